<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Core</name>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>%1 at [%2, %3] is off the desk of %4 by %5; move it, or enlarge the desk</source>
        <translation>%1 bei [%2, %3] liegt außerhalb des Tisches von %4 mal %5; verschiebe es oder vergrößere den Tisch</translation>
    </message>
    <message>
        <source>%1 belongs under %2; indent it</source>
        <translation>%1 gehört unter %2; rücke es ein</translation>
    </message>
    <message>
        <source>%1 cannot be a name here; use one short word of letters, digits, _, + or -</source>
        <translation>%1 taugt hier nicht als Name; nimm ein kurzes Wort aus Buchstaben, Ziffern, _, + oder -</translation>
    </message>
    <message>
        <source>%1 cannot change gradually to %2; leave out 'over'</source>
        <translation>%1 kann nicht allmählich zu %2 werden; 'over' weglassen</translation>
    </message>
    <message>
        <source>%1 cannot name a letter; give one visible character</source>
        <translation>%1 taugt nicht als Buchstabe; gib ein sichtbares Zeichen an</translation>
    </message>
    <message>
        <source>%1 cannot name a mind; use one short word</source>
        <translation>%1 taugt nicht als Name einer Denkweise; nimm ein kurzes Wort</translation>
    </message>
    <message>
        <source>%1 cannot name a region; use a few words</source>
        <translation>%1 taugt nicht als Name einer Region; nimm wenige Wörter</translation>
    </message>
    <message>
        <source>%1 cannot name a term; use one short word that is no part of a rule's grammar</source>
        <translation>%1 taugt nicht als Name eines Begriffs; nimm ein kurzes Wort, das nicht zur Grammatik der Regeln gehört</translation>
    </message>
    <message>
        <source>%1 comes from a newer version of Morpheme; update to open it</source>
        <translation>%1 stammt aus einer neueren Version von Morpheme; aktualisiere, um es zu öffnen</translation>
    </message>
    <message>
        <source>%1 could mean %2 or %3; write one of them</source>
        <translation>%1 kann %2 oder %3 heißen; schreib eines von beiden</translation>
    </message>
    <message>
        <source>%1 creatures are more than the limit of %2 (population.limit)</source>
        <translation>%1 Wesen sind mehr als die Grenze von %2 (population.limit)</translation>
    </message>
    <message>
        <source>%1 creatures do not fit on this desk: the limit is one for each 25 square units; enlarge the desk</source>
        <translation>%1 Wesen passen nicht auf diesen Tisch: Die Grenze ist eines je 25 Quadrateinheiten; vergrößere den Tisch</translation>
    </message>
    <message>
        <source>%1 divides by zero; give it a condition that rules that out</source>
        <translation>%1 teilt durch null; schließe das mit einer Bedingung aus</translation>
    </message>
    <message>
        <source>%1 does not belong under %2; take away its indent</source>
        <translation>%1 gehört nicht unter %2; nimm die Einrückung weg</translation>
    </message>
    <message>
        <source>%1 goes on after its closing quote; put the whole text in one pair of quotes</source>
        <translation>%1 geht nach dem schließenden Anführungszeichen weiter; setze den ganzen Text in ein Paar Anführungszeichen</translation>
    </message>
    <message>
        <source>%1 has a decimal comma; write %2</source>
        <translation>%1 hat ein Dezimalkomma; schreibe %2</translation>
    </message>
    <message>
        <source>%1 has a mark between thousands; write %2</source>
        <translation>%1 hat ein Tausendertrennzeichen; schreib %2</translation>
    </message>
    <message>
        <source>%1 has a second colon; put the text in quotes, or give each key its own line</source>
        <translation>%1 hat einen zweiten Doppelpunkt; setze den Text in Anführungszeichen oder gib jedem Schlüssel eine eigene Zeile</translation>
    </message>
    <message>
        <source>%1 has no '='; write KEY=VALUE, such as %2</source>
        <translation>%1 hat kein '='; schreibe SCHLÜSSEL=WERT, etwa %2</translation>
    </message>
    <message>
        <source>%1 has no length; join two different points</source>
        <translation>%1 hat keine Länge; verbinde zwei verschiedene Punkte</translation>
    </message>
    <message>
        <source>%1 is a command of the turtle; give the production another name</source>
        <translation>%1 ist ein Befehl der Schildkröte; gib der Produktion einen anderen Namen</translation>
    </message>
    <message>
        <source>%1 is a percentage, but this is no share; give %2 to %3</source>
        <translation>%1 ist eine Prozentangabe, aber das hier ist kein Anteil; gib %2 bis %3 an</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be one number or two; write one without a comma, or put a space after the comma</source>
        <translation>%1 ist mehrdeutig: Es kann eine Zahl sein oder zwei; schreib eine ohne Komma oder setze ein Leerzeichen nach dem Komma</translation>
    </message>
    <message>
        <source>%1 is ambiguous; write %2, or %3 if that is a decimal comma</source>
        <translation>%1 ist mehrdeutig; schreib %2, oder %3, wenn das ein Dezimalkomma ist</translation>
    </message>
    <message>
        <source>%1 is empty; say what, or remove the event</source>
        <translation>%1 ist leer; angeben, was geschieht, oder das Ereignis entfernen</translation>
    </message>
    <message>
        <source>%1 is listed twice; keep one</source>
        <translation>%1 steht doppelt da; behalte eine</translation>
    </message>
    <message>
        <source>%1 is missing at the end</source>
        <translation>am Ende fehlt %1</translation>
    </message>
    <message>
        <source>%1 is neither true nor false</source>
        <translation>%1 ist weder true noch false</translation>
    </message>
    <message>
        <source>%1 is no 'key: value' pair; put # before a title or a remark</source>
        <translation>%1 ist kein Paar 'Schlüssel: Wert'; setze # vor einen Titel oder eine Bemerkung</translation>
    </message>
    <message>
        <source>%1 is no 'key: value' pair; put a colon and a space after a key, and # before a remark</source>
        <translation>%1 ist kein Paar 'Schlüssel: Wert'; setze Doppelpunkt und Leerzeichen nach einem Schlüssel und # vor eine Bemerkung</translation>
    </message>
    <message>
        <source>%1 is no format of Morpheme's; they read like morpheme-scenario/1</source>
        <translation>%1 ist kein Format von Morpheme; sie lauten wie morpheme-scenario/1</translation>
    </message>
    <message>
        <source>%1 is no genotype; write two alleles, such as %2</source>
        <translation>%1 ist kein Genotyp; schreibe zwei Allele, etwa %2</translation>
    </message>
    <message>
        <source>%1 is no seed; give a whole number from 0 to 2^64 - 1</source>
        <translation>%1 ist kein Startwert; gib eine ganze Zahl von 0 bis 2^64 - 1 an</translation>
    </message>
    <message>
        <source>%1 is no setting here, since each run has its own seed; give 'seeds' and 'first_seed' at the top</source>
        <translation>%1 ist hier keine Einstellung, denn jeder Lauf hat seinen eigenen Startwert; gib oben 'seeds' und 'first_seed' an</translation>
    </message>
    <message>
        <source>%1 is not a finite number</source>
        <translation>%1 ist keine endliche Zahl</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>%1 is not a whole number; if it means %2, write that</source>
        <translation>%1 ist keine ganze Zahl; wenn %2 gemeint ist, schreib das</translation>
    </message>
    <message>
        <source>%1 is off the grid, or its stiffness or damping out of range</source>
        <translation>%1 liegt außerhalb des Rasters, oder Steifigkeit oder Dämpfung außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>%1 is out of range; give %2 to %3</source>
        <translation>%1 liegt außerhalb des Bereichs; gib %2 bis %3 an</translation>
    </message>
    <message>
        <source>%1 is taken; choose another name</source>
        <translation>%1 ist schon vergeben; wähle einen anderen Namen</translation>
    </message>
    <message>
        <source>%1 is the name of a marker; choose another</source>
        <translation>%1 ist der Name eines Markers; wähle einen anderen</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 ist zu groß</translation>
    </message>
    <message>
        <source>%1 is too long: it has %2 letters, and a word has at most %3</source>
        <translation>%1 ist zu lang: Es hat %2 Buchstaben, und ein Wort hat höchstens %3</translation>
    </message>
    <message>
        <source>%1 must rise, over at most %2 seeds</source>
        <translation>%1 muss aufsteigen, über höchstens %2 Startwerte</translation>
    </message>
    <message>
        <source>%1 needs a colon and a space after its key</source>
        <translation>%1 braucht nach dem Schlüssel einen Doppelpunkt und ein Leerzeichen</translation>
    </message>
    <message>
        <source>%1 seeds from %2 would pass the last, 2^64 - 1; start lower</source>
        <translation>%1 Startwerte ab %2 gingen über den letzten, 2^64 - 1, hinaus; fang niedriger an</translation>
    </message>
    <message>
        <source>%1 starts with a bullet or a long dash; start an item with '- '</source>
        <translation>%1 beginnt mit einem Aufzählungszeichen oder Gedankenstrich; beginne einen Eintrag mit '- '</translation>
    </message>
    <message>
        <source>%1 takes %2 in its brackets, not %3</source>
        <translation>%1 nimmt %2 in seinen Klammern, nicht %3</translation>
    </message>
    <message>
        <source>%1. Theory was given %2.</source>
        <translation>%1. Der Theorie wurde vorgegeben: %2.</translation>
    </message>
    <message>
        <source>%1: cannot make a folder for autosaves there</source>
        <translation>%1: Dort lässt sich kein Ordner für automatische Sicherungen anlegen</translation>
    </message>
    <message>
        <source>%1: cannot write it: %2</source>
        <translation>%1: nicht schreibbar: %2</translation>
    </message>
    <message>
        <source>%1: no such file</source>
        <translation>%1: Diese Datei gibt es nicht</translation>
    </message>
    <message>
        <source>%1; a rule reads like 'if hunger is high then graze with 0.8'</source>
        <translation>%1; eine Regel lautet wie 'if hunger is high then graze with 0.8'</translation>
    </message>
    <message>
        <source>%1; its contents are in %2</source>
        <translation>%1; der Inhalt liegt in %2</translation>
    </message>
    <message>
        <source>%1; its folder takes no new file, so it cannot be replaced safely</source>
        <translation>%1; der Ordner nimmt keine neue Datei an, also lässt sie sich nicht sicher ersetzen</translation>
    </message>
    <message>
        <source>'at' is a place on a chromosome; add 'chromosome: 1', or remove it</source>
        <translation>'at' ist ein Ort auf einem Chromosom; füge 'chromosome: 1' hinzu oder entferne es</translation>
    </message>
    <message>
        <source>; did you mean %1?</source>
        <translation>; meintest du %1?</translation>
    </message>
    <message>
        <source>; write a decimal comma as a point</source>
        <translation>; schreibe ein Dezimalkomma als Punkt</translation>
    </message>
    <message>
        <source>A body of fewer parts is drawn again</source>
        <translation>Ein Körper mit weniger Teilen wird neu gezogen</translation>
    </message>
    <message>
        <source>A body of more bars scores nothing</source>
        <translation>Ein Körper mit mehr Stäben bekommt keine Punkte</translation>
    </message>
    <message>
        <source>A body of more parts is drawn again</source>
        <translation>Ein Körper mit mehr Teilen wird neu gezogen</translation>
    </message>
    <message>
        <source>A bottleneck</source>
        <translation>Ein Flaschenhals</translation>
    </message>
    <message>
        <source>A clear stretch of the green axis this long parts two swarms</source>
        <translation>Ein so langes freies Stück der grünen Achse trennt zwei Schwärme</translation>
    </message>
    <message>
        <source>A disaster leaves only twelve of the herd, and the herd soon grows back. Does its variation come back too?</source>
        <translation>Eine Katastrophe lässt nur zwölf der Herde übrig, und die Herde wächst bald wieder. Kommt auch ihre Variation zurück?</translation>
    </message>
    <message>
        <source>A dominant and a recessive sweep</source>
        <translation>Dominant oder rezessiv: ein Allel setzt sich durch</translation>
    </message>
    <message>
        <source>A founder with less fitness is drawn again, up to 100 times</source>
        <translation>Ein Gründer mit weniger Fitness wird neu gezogen, bis zu 100-mal</translation>
    </message>
    <message>
        <source>A full drink</source>
        <translation>Einmal satt trinken</translation>
    </message>
    <message>
        <source>A full meal of meat, for a pure carnivore</source>
        <translation>Eine volle Mahlzeit Fleisch, für einen reinen Fleischfresser</translation>
    </message>
    <message>
        <source>A full meal of paper, for a pure herbivore</source>
        <translation>Eine volle Mahlzeit Papier, für einen reinen Pflanzenfresser</translation>
    </message>
    <message>
        <source>A joint with a greater speed swings at this one</source>
        <translation>Ein schnelleres Gelenk schwingt mit diesem Tempo</translation>
    </message>
    <message>
        <source>A joint's greatest torque, over the square of its thinner radius</source>
        <translation>Größtes Drehmoment eines Gelenks, geteilt durch das Quadrat seines dünneren Radius</translation>
    </message>
    <message>
        <source>A middling rate beats both none and a high one.</source>
        <translation>Eine mittlere Rate schlägt sowohl keine als auch eine hohe.</translation>
    </message>
    <message>
        <source>A mother's wait after a birth; a father's is half</source>
        <translation>Pause einer Mutter nach der Geburt; die eines Vaters ist halb so lang</translation>
    </message>
    <message>
        <source>A pure carnivore's hunger, against a pure herbivore's</source>
        <translation>Der Hunger eines reinen Fleischfressers, verglichen mit dem eines reinen Pflanzenfressers</translation>
    </message>
    <message>
        <source>A pure swimmer's pace on wood, against a pure walker's</source>
        <translation>Das Tempo eines reinen Schwimmers auf Holz, verglichen mit dem eines reinen Läufers</translation>
    </message>
    <message>
        <source>A pure walker's hunger, against a pure swimmer's</source>
        <translation>Der Hunger eines reinen Läufers, verglichen mit dem eines reinen Schwimmers</translation>
    </message>
    <message>
        <source>A pure walker's pace in coffee, against a pure swimmer's</source>
        <translation>Das Tempo eines reinen Läufers im Kaffee, verglichen mit dem eines reinen Schwimmers</translation>
    </message>
    <message>
        <source>A pure walker's thirst, against a pure swimmer's</source>
        <translation>Der Durst eines reinen Läufers, verglichen mit dem eines reinen Schwimmers</translation>
    </message>
    <message>
        <source>A quarter of a herd differs from the rest by one letter. Where does that small step pay?</source>
        <translation>Ein Viertel einer Herde weicht in einem Buchstaben vom Rest ab. Wo zahlt sich dieser kleine Schritt aus?</translation>
    </message>
    <message>
        <source>A quick herd</source>
        <translation>Eine schnelle Herde</translation>
    </message>
    <message>
        <source>A rare allele halves hunger. Does it spread sooner if it is dominant, or if it is recessive?</source>
        <translation>Ein seltenes Allel halbiert den Hunger. Breitet es sich früher aus, wenn es dominant ist oder wenn es rezessiv ist?</translation>
    </message>
    <message>
        <source>A rare allele is mostly in heterozygotes, which do best, so it rises. A common one is often in homozygotes, so it falls. Selection keeps both alleles, and the herd can never be all of the best kind. The sickle-cell allele lasts in the same way where there is malaria.</source>
        <translation>Ein seltenes Allel steckt meist in Heterozygoten, denen es am besten geht, also nimmt es zu. Ein häufiges steckt oft in Homozygoten, also nimmt es ab. Die Selektion erhält beide Allele, und die Herde kann nie ganz aus der besten Sorte bestehen. Genauso hält sich das Sichelzellallel dort, wo es Malaria gibt.</translation>
    </message>
    <message>
        <source>A rare allele is nearly always in heterozygotes. If it is dominant they all gain, and it rises at once. If it is recessive they gain nothing, so selection can hardly see it, and chance decides when it takes off. The dominant allele slows down near the top, where the last copies of the other hide in heterozygotes. The recessive one tends to do better than theory says, since mates here are often kin.</source>
        <translation>Ein seltenes Allel steckt fast immer in Heterozygoten. Ist es dominant, gewinnen sie alle, und es nimmt sofort zu. Ist es rezessiv, gewinnen sie nichts; die Selektion sieht es kaum, und der Zufall entscheidet, wann es loslegt. Das dominante Allel wird nahe der Spitze langsamer, weil sich die letzten Kopien des anderen in Heterozygoten verstecken. Dem rezessiven geht es oft besser, als die Theorie sagt, denn Partner sind hier häufig verwandt.</translation>
    </message>
    <message>
        <source>A spill refills when it is drunk down to this much of its reach</source>
        <translation>Eine Pfütze füllt sich, wenn sie auf diesen Anteil ihrer Reichweite leergetrunken ist</translation>
    </message>
    <message>
        <source>A step toward the water pays only in a flood, and a step toward meat only in a famine.</source>
        <translation>Ein Schritt zum Wasser lohnt sich nur bei Flut, ein Schritt zum Fleisch nur in einer Hungersnot.</translation>
    </message>
    <message>
        <source>A thin line is one run, a bold line is their mean, and a dashed line is theory.</source>
        <translation>Eine dünne Linie ist ein Lauf, eine dicke ihr Mittel, und eine gestrichelte ist die Theorie.</translation>
    </message>
    <message>
        <source>A trial fails this far from the path</source>
        <translation>So weit vom Pfad scheitert ein Versuch</translation>
    </message>
    <message>
        <source>About half, and then it stays so.</source>
        <translation>Etwa die Hälfte, und dabei bleibt es.</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Above 1 the spill is at full depth over a wider part</source>
        <translation>Über 1 hat die Pfütze auf größerer Fläche volle Tiefe</translation>
    </message>
    <message>
        <source>Across its angle</source>
        <translation>Quer zu seinem Winkel</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Aim x</source>
        <translation>Ziel x</translation>
    </message>
    <message>
        <source>Aim y</source>
        <translation>Ziel y</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Ausrichtung</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alle drei</translation>
    </message>
    <message>
        <source>Allele B does nothing, but it starts in the same few creatures as a useful allele. What happens to B if the two lie side by side on a chromosome?</source>
        <translation>Allel B tut nichts, aber es beginnt in denselben wenigen Wesen wie ein nützliches Allel. Was geschieht mit B, wenn die beiden auf einem Chromosom nebeneinanderliegen?</translation>
    </message>
    <message>
        <source>Alleles do not blend. Each parent passes on one of its two, so two A/a parents have children in the ratio 1 to 2 to 1. Once the herd has mixed, the share of A/a is close to 2pq, as Hardy and Weinberg showed, and it stays there. It takes more than one generation here, because the founders live on beside their children.</source>
        <translation>Allele vermischen sich nicht. Jeder Elternteil gibt eines seiner beiden weiter, also haben zwei A/a-Eltern Kinder im Verhältnis 1 zu 2 zu 1. Ist die Herde durchmischt, liegt der Anteil von A/a nahe bei 2pq, wie Hardy und Weinberg zeigten, und bleibt dort. Hier dauert das länger als eine Generation, weil die Gründer neben ihren Kindern weiterleben.</translation>
    </message>
    <message>
        <source>Along its angle</source>
        <translation>Entlang seines Winkels</translation>
    </message>
    <message>
        <source>Along the chromosome; genes one centimorgan apart are parted in one gamete of a hundred</source>
        <translation>Entlang des Chromosoms; Gene im Abstand von einem Centimorgan werden in einer von hundert Keimzellen getrennt</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Any one of them.</source>
        <translation>Jede beliebige.</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Jederzeit</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>Irgendwo</translation>
    </message>
    <message>
        <source>Apex push</source>
        <translation>Schub an der Spitze</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Angriff</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>B spreads much further if it lies beside the useful allele.</source>
        <translation>B kommt viel weiter, wenn es neben dem nützlichen Allel liegt.</translation>
    </message>
    <message>
        <source>B spreads, wherever it lies.</source>
        <translation>B breitet sich aus, wo immer es liegt.</translation>
    </message>
    <message>
        <source>B stays rare, since it does nothing.</source>
        <translation>B bleibt selten, weil es nichts tut.</translation>
    </message>
    <message>
        <source>Band 1</source>
        <translation>Bereich 1</translation>
    </message>
    <message>
        <source>Band 2</source>
        <translation>Bereich 2</translation>
    </message>
    <message>
        <source>Band 3</source>
        <translation>Bereich 3</translation>
    </message>
    <message>
        <source>Band 4</source>
        <translation>Bereich 4</translation>
    </message>
    <message>
        <source>Band 5</source>
        <translation>Bereich 5</translation>
    </message>
    <message>
        <source>Band 6</source>
        <translation>Bereich 6</translation>
    </message>
    <message>
        <source>Batches of 16 gaits that a child tries before birth; it hands on the best, as Lamarck supposed</source>
        <translation>Runden von 16 Gangarten, die ein Kind vor der Geburt probiert; die beste vererbt es, wie Lamarck annahm</translation>
    </message>
    <message>
        <source>Best fed</source>
        <translation>Dem Sattesten</translation>
    </message>
    <message>
        <source>Between the cone's axis and its side</source>
        <translation>Zwischen Achse und Mantel des Kegels</translation>
    </message>
    <message>
        <source>Births past this many are refused</source>
        <translation>Geburten über diese Zahl hinaus werden verweigert</translation>
    </message>
    <message>
        <source>Blows</source>
        <translation>Schläge</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Körper</translation>
    </message>
    <message>
        <source>Bonus</source>
        <translation>Bonus</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Flaschenhals</translation>
    </message>
    <message>
        <source>Breeding</source>
        <translation>Fortpflanzung</translation>
    </message>
    <message>
        <source>Breeding strategies</source>
        <translation>Strategien der Fortpflanzung</translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation>Taschenrechner</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Ruf</translation>
    </message>
    <message>
        <source>Can one word part into walkers and swimmers when nothing keeps them apart?</source>
        <translation>Kann sich ein Wort in Läufer und Schwimmer teilen, wenn nichts sie trennt?</translation>
    </message>
    <message>
        <source>Candidates in each generation</source>
        <translation>Kandidaten in jeder Generation</translation>
    </message>
    <message>
        <source>Carnivore</source>
        <translation>Fleischfresser</translation>
    </message>
    <message>
        <source>Chance that one takes a mate of any population, and not only of its own</source>
        <translation>Chance, einen Partner aus jeder Population zu nehmen, nicht nur aus der eigenen</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change in “%1”</source>
        <translation>Änderung bei „%1“</translation>
    </message>
    <message>
        <source>Change in “%1”, less that in “%2”</source>
        <translation>Änderung bei „%1“ minus der bei „%2“</translation>
    </message>
    <message>
        <source>Choose from:</source>
        <translation>Zur Wahl stehen:</translation>
    </message>
    <message>
        <source>Choosiness</source>
        <translation>Wählerisch</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>Chromosom</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>Classic method: the chance that a gene is drawn afresh; waves nudges genes in proportion</source>
        <translation>Klassisch: die Chance, dass ein Gen neu gezogen wird; Wellen verschiebt Gene im selben Verhältnis</translation>
    </message>
    <message>
        <source>Classic method: the chance that two parents are crossed</source>
        <translation>Klassisch: die Chance, dass zwei Eltern gekreuzt werden</translation>
    </message>
    <message>
        <source>Clean desk</source>
        <translation>Sauberer Tisch</translation>
    </message>
    <message>
        <source>Clockwise; a mug spills this way</source>
        <translation>Im Uhrzeigersinn; eine Tasse läuft in diese Richtung aus</translation>
    </message>
    <message>
        <source>Clones of one clumsy walker, on a kind desk. Watch the Speed chart as the quick get to the paper first.</source>
        <translation>Klone eines unbeholfenen Läufers auf einem freundlichen Tisch. Sieh im Tempo-Diagramm, wie die Schnellen zuerst ans Papier kommen.</translation>
    </message>
    <message>
        <source>Close the word into a ring or leave it open; auto closes an even number from four up</source>
        <translation>Das Wort zum Ring schließen oder offen lassen; automatisch schließt gerade Anzahlen ab vier</translation>
    </message>
    <message>
        <source>Coffee</source>
        <translation>Kaffee</translation>
    </message>
    <message>
        <source>Coffee speed</source>
        <translation>Tempo im Kaffee</translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation>Zusammenhalt</translation>
    </message>
    <message>
        <source>Common at first</source>
        <translation>Anfangs häufig</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Courtship</source>
        <translation>Werbung</translation>
    </message>
    <message>
        <source>Creatures differ, children take after their parents, and the difference affects who survives. Which of these can be switched off, and a thrifty allele still spread?</source>
        <translation>Wesen unterscheiden sich, Kinder ähneln ihren Eltern, und der Unterschied wirkt darauf, wer überlebt. Welche dieser Bedingungen darf fehlen, ohne dass ein sparsames Allel aufhört, sich auszubreiten?</translation>
    </message>
    <message>
        <source>Creatures with one A and one S need less food than those with two of either. Where does S end up, if it starts rare, or if it starts common?</source>
        <translation>Wesen mit einem A und einem S brauchen weniger Nahrung als solche mit zwei gleichen. Wo landet S, wenn es selten beginnt, und wo, wenn es häufig beginnt?</translation>
    </message>
    <message>
        <source>Crisp</source>
        <translation>Scharf</translation>
    </message>
    <message>
        <source>Crisp minds gather less food than fuzzy ones, and learning ones gather more.</source>
        <translation>Scharf Denkende sammeln weniger Nahrung als unscharf Denkende, Lernende mehr.</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>Kreuzung</translation>
    </message>
    <message>
        <source>Dark ink on a darkening desk</source>
        <translation>Dunkle Tinte auf einem dunkler werdenden Tisch</translation>
    </message>
    <message>
        <source>Darkening desk</source>
        <translation>Dunkler werdender Tisch</translation>
    </message>
    <message>
        <source>Darkness</source>
        <translation>Dunkelheit</translation>
    </message>
    <message>
        <source>Darwin&apos;s three conditions</source>
        <translation>Darwins drei Bedingungen</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Verwesung</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Tisch</translation>
    </message>
    <message>
        <source>Diagonals</source>
        <translation>Diagonalen</translation>
    </message>
    <message>
        <source>Difference between regions (FST)</source>
        <translation>Unterschied der Gebiete (FST)</translation>
    </message>
    <message>
        <source>Different bodies among the founders; with one, its luck decides the word's fate</source>
        <translation>Verschiedene Körper unter den Gründern; bei nur einem entscheidet dessen Glück über das Wort</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>Direkt</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Do clumsy walkers become quick sooner if what each one learns is inherited?</source>
        <translation>Werden ungeschickte Läufer früher schnell, wenn vererbt wird, was jeder lernt?</translation>
    </message>
    <message>
        <source>Do creatures that weigh their needs do better than those with hard thresholds, and does learning help?</source>
        <translation>Geht es Wesen, die ihre Bedürfnisse abwägen, besser als solchen mit harten Schwellen, und hilft Lernen?</translation>
    </message>
    <message>
        <source>Do the prey above the predators become smaller than prey with no predators?</source>
        <translation>Wird die Beute über den Räubern kleiner als Beute ohne Räuber?</translation>
    </message>
    <message>
        <source>Does a chasm between two herds of one word split them into species?</source>
        <translation>Spaltet eine Kluft zwei Herden desselben Wortes in Arten?</translation>
    </message>
    <message>
        <source>Does a famine turn one word of grazers into meat eaters?</source>
        <translation>Macht eine Hungersnot aus einem Wort von Weidetieren Fleischfresser?</translation>
    </message>
    <message>
        <source>Does a word swim further as an open snake or as a closed ring?</source>
        <translation>Schwimmt ein Wort als offene Schlange oder als geschlossener Ring weiter?</translation>
    </message>
    <message>
        <source>Does it matter when creatures mate, or with whom, for the food that each gathers?</source>
        <translation>Hängt die Nahrung, die jedes Wesen sammelt, davon ab, wann und mit wem es sich paart?</translation>
    </message>
    <message>
        <source>Dominant</source>
        <translation>Dominant</translation>
    </message>
    <message>
        <source>Drag penalty</source>
        <translation>Strafe fürs Schleifen</translation>
    </message>
    <message>
        <source>Drift in small and large herds</source>
        <translation>Drift in kleinen und großen Herden</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Drowning</source>
        <translation>Ertrinken</translation>
    </message>
    <message>
        <source>Each desk ran %1 times, for %2 minutes. The brackets are 95% intervals.</source>
        <translation>Jeder Tisch lief %1-mal, je %2 Minuten. In Klammern stehen 95-%-Intervalle.</translation>
    </message>
    <message>
        <source>Each generation is a sample of the last, and a small sample strays further. Which allele wins in any one herd is pure chance. Both herds lose variation faster than their head count predicts, because a few parents have most of the children. Buri saw the same in 1956: his bottles of 16 fruit flies drifted as about 10 would. After 19 generations, 30 of his 107 lines had lost the allele and 28 had nothing else.</source>
        <translation>Jede Generation ist eine Stichprobe der vorigen, und eine kleine Stichprobe weicht weiter ab. Welches Allel in einer einzelnen Herde gewinnt, ist reiner Zufall. Beide Herden verlieren ihre Variation schneller, als ihre Kopfzahl erwarten lässt, weil wenige Eltern die meisten Kinder haben. Buri sah 1956 dasselbe: Seine Flaschen mit 16 Taufliegen drifteten wie etwa 10. Nach 19 Generationen hatten 30 seiner 107 Linien das Allel verloren, und 28 hatten kein anderes mehr.</translation>
    </message>
    <message>
        <source>Each herd drifts in its own direction, and FST measures how far apart they have come. Migrants carry alleles across and undo that, and a few in each generation are enough. The parted herds drift apart faster than their head count predicts, because a few parents have most of the children.</source>
        <translation>Jede Herde driftet in ihre eigene Richtung, und FST misst, wie weit sie auseinandergeraten sind. Wanderer tragen Allele hinüber und machen das rückgängig; wenige in jeder Generation genügen. Die getrennten Herden driften schneller auseinander, als ihre Kopfzahl erwarten lässt, weil wenige Eltern die meisten Kinder haben.</translation>
    </message>
    <message>
        <source>Each sheet comes in up to this many pieces, which land apart and spread the herds</source>
        <translation>Jedes Blatt kommt in bis zu so vielen Stücken, die getrennt landen und die Herden verteilen</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Equally soon, since it does the same good.</source>
        <translation>Gleich früh, weil es gleich viel nützt.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Evolution</source>
        <translation>Evolution</translation>
    </message>
    <message>
        <source>Evolve a grammar, or the commands themselves</source>
        <translation>Eine Grammatik entwickeln oder die Befehle selbst</translation>
    </message>
    <message>
        <source>Evolve body</source>
        <translation>Körper suchen</translation>
    </message>
    <message>
        <source>Famine</source>
        <translation>Hungersnot</translation>
    </message>
    <message>
        <source>Famine and carnivory</source>
        <translation>Hungersnot und Fleischfressen</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Faxgerät</translation>
    </message>
    <message>
        <source>Fewest parts</source>
        <translation>Mindestzahl Teile</translation>
    </message>
    <message>
        <source>Fineness</source>
        <translation>Feinheit</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Fitness</translation>
    </message>
    <message>
        <source>Fitness lost for each bar length that the feet slide</source>
        <translation>Verlorene Fitness je Stablänge, die die Füße rutschen</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>Flucht</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>Flut</translation>
    </message>
    <message>
        <source>Flood and the land gene</source>
        <translation>Die Flut und das Land-Gen</translation>
    </message>
    <message>
        <source>Food</source>
        <translation>Nahrung</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Founders get a clumsy stroke that swims about this far in a trial; auto takes the best found</source>
        <translation>Die Gründer schwimmen unbeholfen, in einem Probelauf etwa so weit; auto nimmt das Beste, was gefunden wird</translation>
    </message>
    <message>
        <source>Founders get a clumsy walk that goes about this far in a trial; auto takes the best found</source>
        <translation>Die Gründer laufen unbeholfen, in einem Probelauf etwa so weit; auto nimmt das Beste, was gefunden wird</translation>
    </message>
    <message>
        <source>Four grazers start in four corners, each on ground of its own colour. Watch the borders move as they fight over paper.</source>
        <translation>Vier Weidetiere beginnen in vier Ecken, jedes auf Boden seiner Farbe. Sieh, wie die Grenzen im Kampf um Papier wandern.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Free to cross</source>
        <translation>Freier Übergang</translation>
    </message>
    <message>
        <source>Frequency of the allele</source>
        <translation>Häufigkeit des Allels</translation>
    </message>
    <message>
        <source>Frequency of the neutral allele</source>
        <translation>Häufigkeit des neutralen Allels</translation>
    </message>
    <message>
        <source>From first touch to conception</source>
        <translation>Von der ersten Berührung bis zur Empfängnis</translation>
    </message>
    <message>
        <source>From fresh to halted, walking</source>
        <translation>Von frisch bis erschöpft, beim Laufen</translation>
    </message>
    <message>
        <source>From full to starving, with middling genes</source>
        <translation>Von satt bis ausgehungert, bei mittleren Genen</translation>
    </message>
    <message>
        <source>From grazers to meat eaters</source>
        <translation>Von Weidetieren zu Fleischfressern</translation>
    </message>
    <message>
        <source>From halted to fresh, resting</source>
        <translation>Von erschöpft bis frisch, beim Ruhen</translation>
    </message>
    <message>
        <source>From left to right</source>
        <translation>Von links nach rechts</translation>
    </message>
    <message>
        <source>From near death to unhurt</source>
        <translation>Von fast tot bis unverletzt</translation>
    </message>
    <message>
        <source>From quenched to parched, with middling genes</source>
        <translation>Von getränkt bis ausgedörrt, bei mittleren Genen</translation>
    </message>
    <message>
        <source>From top to bottom</source>
        <translation>Von oben nach unten</translation>
    </message>
    <message>
        <source>From unhurt to dead on an empty stomach</source>
        <translation>Von unverletzt bis tot, mit leerem Magen</translation>
    </message>
    <message>
        <source>From unhurt to dead under an equal's blows</source>
        <translation>Von unverletzt bis tot, unter den Schlägen eines Ebenbürtigen</translation>
    </message>
    <message>
        <source>From unhurt to dead when parched</source>
        <translation>Von unverletzt bis tot, wenn ausgedörrt</translation>
    </message>
    <message>
        <source>From unhurt to dead, well out of its depth</source>
        <translation>Von unverletzt bis tot, in viel zu tiefem Kaffee</translation>
    </message>
    <message>
        <source>From walkers to swimmers</source>
        <translation>Von Läufern zu Schwimmern</translation>
    </message>
    <message>
        <source>Fuzzy</source>
        <translation>Unscharf</translation>
    </message>
    <message>
        <source>Fuzzy minds come to favour the states that relieved their needs</source>
        <translation>Unscharf Denkende lernen die Zustände zu bevorzugen, die ihre Bedürfnisse stillten</translation>
    </message>
    <message>
        <source>Fuzzy, crisp and learning minds</source>
        <translation>Unscharfes, scharfes und lernendes Denken</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Gangart</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>Generations to breed</source>
        <translation>Zu züchtende Generationen</translation>
    </message>
    <message>
        <source>Generations to run from the command line</source>
        <translation>Generationen bei einem Lauf von der Befehlszeile</translation>
    </message>
    <message>
        <source>Generations, the random first one included</source>
        <translation>Generationen, die zufällige erste eingeschlossen</translation>
    </message>
    <message>
        <source>Genes on one chromosome are linked; 0 is a chromosome of its own</source>
        <translation>Gene auf einem Chromosom sind gekoppelt; 0 ist ein eigenes Chromosom</translation>
    </message>
    <message>
        <source>Gestation</source>
        <translation>Tragzeit</translation>
    </message>
    <message>
        <source>Greatest change of size from parent to child</source>
        <translation>Größte Änderung der Größe von Elternteil zu Kind</translation>
    </message>
    <message>
        <source>Greatest difference of a founder's sight from that</source>
        <translation>Größte Abweichung der Sichtweite eines Gründers davon</translation>
    </message>
    <message>
        <source>Greatest error of a joint in the second and third trials</source>
        <translation>Größter Fehler eines Gelenks im zweiten und dritten Versuch</translation>
    </message>
    <message>
        <source>Greatest size of a founder</source>
        <translation>Höchste Größe eines Gründers</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Half of the herd is A/A and half is a/a, and neither allele does anything. After some generations, how many will be A/a?</source>
        <translation>Die halbe Herde ist A/A, die andere Hälfte a/a, und keines der Allele tut etwas. Wie viele sind nach einigen Generationen A/a?</translation>
    </message>
    <message>
        <source>Half of them are female</source>
        <translation>Die Hälfte davon sind Weibchen</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>Auf halbem Weg</translation>
    </message>
    <message>
        <source>Halfway meat</source>
        <translation>Fleisch, auf halbem Weg</translation>
    </message>
    <message>
        <source>Halfway paper</source>
        <translation>Papier, auf halbem Weg</translation>
    </message>
    <message>
        <source>Harm</source>
        <translation>Schaden</translation>
    </message>
    <message>
        <source>Healing</source>
        <translation>Heilung</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Height of the desk</source>
        <translation>Höhe des Tisches</translation>
    </message>
    <message>
        <source>Heterozygote advantage</source>
        <translation>Heterozygotenvorteil</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Verborgen</translation>
    </message>
    <message>
        <source>Hidden units for each input of the network</source>
        <translation>Verborgene Einheiten je Eingang des Netzes</translation>
    </message>
    <message>
        <source>Hitchhiking</source>
        <translation>Genetisches Trittbrettfahren</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Loch</translation>
    </message>
    <message>
        <source>How bright the lamp is</source>
        <translation>Wie hell die Lampe ist</translation>
    </message>
    <message>
        <source>How common this sixth of the sizes is</source>
        <translation>Wie häufig dieses Sechstel der Größen ist</translation>
    </message>
    <message>
        <source>How far a female who sees no mate can hear one</source>
        <translation>Wie weit ein Weibchen, das keinen Partner sieht, einen hören kann</translation>
    </message>
    <message>
        <source>How far a half swimmer's pace falls short of the mean of the two specialists'</source>
        <translation>Wie weit das Tempo eines halben Schwimmers unter dem Mittel der beiden Spezialisten bleibt</translation>
    </message>
    <message>
        <source>How far an omnivore falls short of the mean of the two specialists at eating meat</source>
        <translation>Wie weit ein Allesfresser beim Fressen von Fleisch unter dem Mittel der beiden Spezialisten bleibt</translation>
    </message>
    <message>
        <source>How far an omnivore falls short of the mean of the two specialists at eating paper</source>
        <translation>Wie weit ein Allesfresser beim Fressen von Papier unter dem Mittel der beiden Spezialisten bleibt</translation>
    </message>
    <message>
        <source>How far five letters see by day</source>
        <translation>Wie weit fünf Buchstaben bei Tag sehen</translation>
    </message>
    <message>
        <source>How far off prey see a predator</source>
        <translation>Aus welcher Entfernung die Beute einen Räuber sieht</translation>
    </message>
    <message>
        <source>How far the turtle turns for a count of 1</source>
        <translation>Wie weit sich die Schildkröte bei 1 dreht</translation>
    </message>
    <message>
        <source>How fast a pure carnivore eats paper, against a pure herbivore</source>
        <translation>Wie schnell ein reiner Fleischfresser Papier frisst, verglichen mit einem reinen Pflanzenfresser</translation>
    </message>
    <message>
        <source>How fast a pure herbivore eats meat, against a pure carnivore</source>
        <translation>Wie schnell ein reiner Pflanzenfresser Fleisch frisst, verglichen mit einem reinen Fleischfresser</translation>
    </message>
    <message>
        <source>How fast meat is torn from a carcass at an attack gene of 1, against 0</source>
        <translation>Wie schnell Fleisch aus einem Kadaver gerissen wird, bei einem Angriffs-Gen von 1 gegenüber 0</translation>
    </message>
    <message>
        <source>How fast that gain falls with distance</source>
        <translation>Wie schnell dieser Gewinn mit dem Abstand fällt</translation>
    </message>
    <message>
        <source>How fast they do</source>
        <translation>Wie schnell sie das tun</translation>
    </message>
    <message>
        <source>How letters are joined where the joins are not inherited</source>
        <translation>Wie Buchstaben verbunden werden, wo die Verbindungen nicht geerbt sind</translation>
    </message>
    <message>
        <source>How long it stays off; 0 for endless day</source>
        <translation>Wie lange sie aus bleibt; 0 für ewigen Tag</translation>
    </message>
    <message>
        <source>How long it takes to get there; 0 is at once</source>
        <translation>Wie lange es bis dahin dauert; 0 heißt sofort</translation>
    </message>
    <message>
        <source>How long the lamp stays on</source>
        <translation>Wie lange die Lampe brennt</translation>
    </message>
    <message>
        <source>How much a wide crossing steepens the fall</source>
        <translation>Wie sehr eine weite Kreuzung den Abfall verstärkt</translation>
    </message>
    <message>
        <source>How much each creature's taste for each state differs</source>
        <translation>Wie sehr sich die Vorliebe jedes Wesens für jeden Zustand unterscheidet</translation>
    </message>
    <message>
        <source>How much of the excess slides at each step</source>
        <translation>Wie viel vom Überschuss in jedem Schritt rutscht</translation>
    </message>
    <message>
        <source>Hunger</source>
        <translation>Hunger</translation>
    </message>
    <message>
        <source>Hunger at an attack gene of 1, against 0</source>
        <translation>Der Hunger bei einem Angriffs-Gen von 1 gegenüber 0</translation>
    </message>
    <message>
        <source>Immigrants</source>
        <translation>Zuwanderer</translation>
    </message>
    <message>
        <source>In season</source>
        <translation>In der Saison</translation>
    </message>
    <message>
        <source>Individuals in each generation</source>
        <translation>Individuen je Generation</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Trägheit</translation>
    </message>
    <message>
        <source>Inherited learning takes a few generations for what mutation and selection do in many.</source>
        <translation>Vererbtes Lernen braucht wenige Generationen für das, was Mutation und Selektion in vielen schaffen.</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Interbreeding</source>
        <translation>Vermischung</translation>
    </message>
    <message>
        <source>Islands and speciation</source>
        <translation>Inseln und Artbildung</translation>
    </message>
    <message>
        <source>It parts if only the alike may mate, and stays one herd if anyone may.</source>
        <translation>Es teilt sich, wenn sich nur Ähnliche paaren dürfen, und bleibt eine Herde, wenn alle es dürfen.</translation>
    </message>
    <message>
        <source>It spreads on both desks, since it is dominant.</source>
        <translation>Es breitet sich auf beiden Tischen aus, weil es dominant ist.</translation>
    </message>
    <message>
        <source>It spreads, and on a clean desk it dwindles.</source>
        <translation>Es breitet sich aus, und auf einem sauberen Tisch schwindet es.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Join letters along matching springs, or upright from left to right</source>
        <translation>Buchstaben an passenden Federn verbinden, oder aufrecht von links nach rechts</translation>
    </message>
    <message>
        <source>K1</source>
        <translation>K1</translation>
    </message>
    <message>
        <source>K2</source>
        <translation>K2</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Es bleiben</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Lamarck against Darwin</source>
        <translation>Lamarck gegen Darwin</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lampe</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Land speed</source>
        <translation>Tempo an Land</translation>
    </message>
    <message>
        <source>Large herd</source>
        <translation>Große Herde</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Größte</translation>
    </message>
    <message>
        <source>Laws</source>
        <translation>Gesetze</translation>
    </message>
    <message>
        <source>Learn to walk or to swim</source>
        <translation>Laufen oder schwimmen lernen</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Lernrate</translation>
    </message>
    <message>
        <source>Least alike</source>
        <translation>Dem Unähnlichsten</translation>
    </message>
    <message>
        <source>Least check</source>
        <translation>Mindestprüfung</translation>
    </message>
    <message>
        <source>Least distance</source>
        <translation>Mindestabstand</translation>
    </message>
    <message>
        <source>Least size</source>
        <translation>Mindestgröße</translation>
    </message>
    <message>
        <source>Least size of a founder</source>
        <translation>Geringste Größe eines Gründers</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Length and width of a new sheet, against 24 by 32 units</source>
        <translation>Länge und Breite eines neuen Blatts, bezogen auf 24 mal 32 Einheiten</translation>
    </message>
    <message>
        <source>Length of a generation</source>
        <translation>Dauer einer Generation</translation>
    </message>
    <message>
        <source>Length of a trial</source>
        <translation>Dauer eines Versuchs</translation>
    </message>
    <message>
        <source>Length of one step</source>
        <translation>Dauer eines Schritts</translation>
    </message>
    <message>
        <source>Length of the season, and of the wait for the next</source>
        <translation>Länge der Saison und der Pause bis zur nächsten</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Leben</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Liegezeit</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Litter</source>
        <translation>Wurf</translation>
    </message>
    <message>
        <source>Locus</source>
        <translation>Locus</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>Lsystem</source>
        <translation>L-System</translation>
    </message>
    <message>
        <source>M, the gain for being near the crossing</source>
        <translation>M, der Gewinn für die Nähe zur Kreuzung</translation>
    </message>
    <message>
        <source>Make a rare. On the Scenario bench, give the first group 72 founders and the second 8. What share of A/a do you expect now?</source>
        <translation>Mach a selten. Gib auf der Seite Szenario der ersten Gruppe 72 Gründer und der zweiten 8. Welchen Anteil von A/a erwartest du jetzt?</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Mass of every particle</source>
        <translation>Masse jedes Teilchens</translation>
    </message>
    <message>
        <source>Maturity</source>
        <translation>Reife</translation>
    </message>
    <message>
        <source>Mean wait before a finished sheet is replaced</source>
        <translation>Mittlere Wartezeit, bis ein aufgefressenes Blatt ersetzt wird</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Meat</source>
        <translation>Fleisch</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>Mendel&apos;s ratios and Hardy-Weinberg</source>
        <translation>Mendels Verhältnisse und Hardy-Weinberg</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Migration and FST</source>
        <translation>Migration und FST</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Denkweise</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Most alike</source>
        <translation>Dem Ähnlichsten</translation>
    </message>
    <message>
        <source>Most bars</source>
        <translation>Höchstzahl Stäbe</translation>
    </message>
    <message>
        <source>Most paper now falls in deep coffee. Watch the land gene sink as swimmers take over.</source>
        <translation>Das meiste Papier fällt nun in tiefen Kaffee. Sieh, wie das Land-Gen sinkt, wenn die Schwimmer übernehmen.</translation>
    </message>
    <message>
        <source>Most parts</source>
        <translation>Höchstzahl Teile</translation>
    </message>
    <message>
        <source>Mug</source>
        <translation>Tasse</translation>
    </message>
    <message>
        <source>Multiplies the chance of every kind of mutation; at 0 nothing new arises</source>
        <translation>Multipliziert die Wahrscheinlichkeit jeder Art von Mutation; bei 0 entsteht nichts Neues</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Mutation</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>Mutationsrate</translation>
    </message>
    <message>
        <source>My desk</source>
        <translation>Mein Tisch</translation>
    </message>
    <message>
        <source>My prediction</source>
        <translation>Meine Vorhersage</translation>
    </message>
    <message>
        <source>N/m</source>
        <translation>N/m</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Name: %1</translation>
    </message>
    <message>
        <source>Near one half in both herds.</source>
        <translation>In beiden Herden nahe bei einhalb.</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Dem Nächsten</translation>
    </message>
    <message>
        <source>Nearly all, since the two kinds blend.</source>
        <translation>Fast alle, weil sich die beiden Sorten vermischen.</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedürfnisse</translation>
    </message>
    <message>
        <source>Neighbours on a chromosome are passed on together until a crossover parts them, so B rides along as the useful allele spreads. On another chromosome it is left behind within a few generations. An allele that has spread need not be good for anything.</source>
        <translation>Nachbarn auf einem Chromosom werden zusammen vererbt, bis ein Crossing-over sie trennt; also fährt B mit, während sich das nützliche Allel ausbreitet. Auf einem anderen Chromosom bleibt es nach wenigen Generationen zurück. Ein Allel, das sich ausgebreitet hat, muss zu nichts gut sein.</translation>
    </message>
    <message>
        <source>Neither loses any, since nothing is selected.</source>
        <translation>Keine verliert etwas, weil nichts selektiert wird.</translation>
    </message>
    <message>
        <source>Newcomers, drawn from the founders' words</source>
        <translation>Neuankömmlinge, aus den Wörtern der Gründer gezogen</translation>
    </message>
    <message>
        <source>Niches under two spotlights</source>
        <translation>Nischen unter zwei Scheinwerfern</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Nacht</translation>
    </message>
    <message>
        <source>Night sight</source>
        <translation>Nachtsicht</translation>
    </message>
    <message>
        <source>No allele is better than another. Which herd loses its variation sooner, one of about 25 or one of about 100?</source>
        <translation>Kein Allel ist besser als ein anderes. Welche Herde verliert ihre Variation früher, eine von etwa 25 oder eine von etwa 100?</translation>
    </message>
    <message>
        <source>No child is smaller</source>
        <translation>Kein Kind ist kleiner</translation>
    </message>
    <message>
        <source>No creature changes its ink. Hunters catch those that they can see, and the hidden ones leave more children. Neither allele is better in itself: the desk decides. The peppered moth turned dark in England&apos;s sooty woods in this way, and pale again when the air was cleaned.</source>
        <translation>Kein Wesen ändert seine Tinte. Jäger fangen, wen sie sehen, und die Verborgenen hinterlassen mehr Kinder. Keines der Allele ist an sich besser: Der Tisch entscheidet. So wurde der Birkenspanner in Englands rußigen Wäldern dunkel, und wieder hell, als die Luft sauber wurde.</translation>
    </message>
    <message>
        <source>No difference in survival</source>
        <translation>Kein Unterschied im Überleben</translation>
    </message>
    <message>
        <source>No disaster</source>
        <translation>Keine Katastrophe</translation>
    </message>
    <message>
        <source>No heredity</source>
        <translation>Keine Vererbung</translation>
    </message>
    <message>
        <source>No variation</source>
        <translation>Keine Variation</translation>
    </message>
    <message>
        <source>No velocity is greater</source>
        <translation>Keine Geschwindigkeit ist größer</translation>
    </message>
    <message>
        <source>No, since the two sides are alike and nothing is selected.</source>
        <translation>Nein, denn beide Seiten sind gleich, und nichts wird selektiert.</translation>
    </message>
    <message>
        <source>No, the herds that meet grow more different.</source>
        <translation>Nein, die Herden, die sich treffen, werden verschiedener.</translation>
    </message>
    <message>
        <source>No, what was lost stays lost.</source>
        <translation>Nein, was verloren ist, bleibt verloren.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>None is lost, since the survivors are drawn at random.</source>
        <translation>Es geht keine verloren, weil die Überlebenden zufällig gezogen werden.</translation>
    </message>
    <message>
        <source>None of them.</source>
        <translation>Keine von ihnen.</translation>
    </message>
    <message>
        <source>None, since there were none at first.</source>
        <translation>Keine, weil es anfangs keine gab.</translation>
    </message>
    <message>
        <source>Nothing, since ink does not help to find food.</source>
        <translation>Nichts, weil Tinte nicht hilft, Nahrung zu finden.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Of full speed, when neither chasing nor fleeing</source>
        <translation>Vom vollen Tempo, wenn es weder jagt noch flieht</translation>
    </message>
    <message>
        <source>Of its middle, from the left</source>
        <translation>Seiner Mitte, von links</translation>
    </message>
    <message>
        <source>Of its middle, from the top</source>
        <translation>Seiner Mitte, von oben</translation>
    </message>
    <message>
        <source>Of that, by night</source>
        <translation>Davon bei Nacht</translation>
    </message>
    <message>
        <source>Of the food that built a body, left as meat</source>
        <translation>Von der Nahrung, die einen Körper aufbaute, bleibt so viel als Fleisch</translation>
    </message>
    <message>
        <source>Of the spill; 0 is an empty mug</source>
        <translation>Der Pfütze; 0 ist eine leere Tasse</translation>
    </message>
    <message>
        <source>Of the water; a body has 1000</source>
        <translation>Des Wassers; ein Körper hat 1000</translation>
    </message>
    <message>
        <source>Old age at five letters, give or take a fifth</source>
        <translation>Höchstalter bei fünf Buchstaben, plus oder minus ein Fünftel</translation>
    </message>
    <message>
        <source>On another chromosome</source>
        <translation>Auf einem anderen Chromosom</translation>
    </message>
    <message>
        <source>On the Desk bench, press Arrange, and lay a ruler across the chasm. Is one narrow bridge enough to keep the herds alike?</source>
        <translation>Drücke auf der Seite Tisch „Einrichten“ und lege ein Lineal über den Abgrund. Genügt eine schmale Brücke, damit die Herden ähnlich bleiben?</translation>
    </message>
    <message>
        <source>On the Scenario bench, add a second bottleneck at minute 5. Do the two losses add up?</source>
        <translation>Füge auf der Seite Szenario einen zweiten Flaschenhals bei Minute 5 hinzu. Addieren sich die beiden Verluste?</translation>
    </message>
    <message>
        <source>On the Scenario bench, add an event that sets the wood&apos;s darkness back to 0 at minute 4. Does the pale allele return?</source>
        <translation>Füge auf der Seite Szenario ein Ereignis hinzu, das die Dunkelheit des Holzes bei Minute 4 wieder auf 0 setzt. Kehrt das blasse Allel zurück?</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Einmal</translation>
    </message>
    <message>
        <source>One herd lives in the west and one in the east. Do they grow more different if a chasm parts them than if they can walk across?</source>
        <translation>Eine Herde lebt im Westen, eine im Osten. Werden sie verschiedener, wenn ein Abgrund sie trennt, als wenn sie hinübergehen können?</translation>
    </message>
    <message>
        <source>One word on both sides of a chasm, and one ruler between. Watch whether the shores drift into two species.</source>
        <translation>Ein Wort auf beiden Seiten einer Kluft, dazwischen ein Lineal. Sieh, ob die Ufer zu zwei Arten auseinanderdriften.</translation>
    </message>
    <message>
        <source>One word with two sets of rules. The thrifty eat and drink only when they must. Watch the Minds chart to see which lasts.</source>
        <translation>Ein Wort mit zwei Regelsätzen. Die Genügsamen (thrifty) fressen und trinken nur, wenn sie müssen. Das Diagramm „Denkweisen“ zeigt, wer bleibt.</translation>
    </message>
    <message>
        <source>One word, with wood and deep coffee to live on, and no barrier. Watch in the genes by species whether walkers and swimmers part.</source>
        <translation>Ein Wort, Holz und tiefer Kaffee zum Leben, und keine Schranke. Sieh an den Genen nach Arten, ob sich Läufer und Schwimmer trennen.</translation>
    </message>
    <message>
        <source>Only the likeness of children to their parents.</source>
        <translation>Nur die Ähnlichkeit der Kinder mit ihren Eltern.</translation>
    </message>
    <message>
        <source>Open-plan office</source>
        <translation>Großraumbüro</translation>
    </message>
    <message>
        <source>Otherwise only the one nearest to a place</source>
        <translation>Sonst nur der, der einem Ort am nächsten ist</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.</source>
        <translation>Papier kommt nur in Fetzen. Sieh, wie das Fleischfresser-Gen steigt, wenn die Lebenden sich an die Toten halten.</translation>
    </message>
    <message>
        <source>Parted by a chasm</source>
        <translation>Durch einen Abgrund getrennt</translation>
    </message>
    <message>
        <source>Pen holder</source>
        <translation>Stiftebecher</translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation>Bleistift</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Populations</source>
        <translation>Populationen</translation>
    </message>
    <message>
        <source>Populations of prey, each a flock of its own</source>
        <translation>Populationen der Beute, jede ein eigener Schwarm</translation>
    </message>
    <message>
        <source>Predators</source>
        <translation>Räuber</translation>
    </message>
    <message>
        <source>Pregnancy at five letters</source>
        <translation>Tragzeit bei fünf Buchstaben</translation>
    </message>
    <message>
        <source>On the Genetics bench, press Run 20 More Like This. In how many herds is the allele fixed, and in how many lost?</source>
        <translation>Drücke auf der Seite Genetik „20 weitere Läufe“. In wie vielen Herden ist das Allel fixiert, in wie vielen verloren?</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Beute</translation>
    </message>
    <message>
        <source>Prey that are nearer the lamp count as this far</source>
        <translation>Beute näher an der Lampe gilt als so weit entfernt</translation>
    </message>
    <message>
        <source>Pull along the flock's mean heading</source>
        <translation>Zug in die mittlere Richtung des Schwarms</translation>
    </message>
    <message>
        <source>Pull back into its cone</source>
        <translation>Zug zurück in den eigenen Kegel</translation>
    </message>
    <message>
        <source>Pull toward its own lamp</source>
        <translation>Zug zur eigenen Lampe</translation>
    </message>
    <message>
        <source>Pull toward the flock's centre</source>
        <translation>Zug zur Mitte des Schwarms</translation>
    </message>
    <message>
        <source>Pull toward where the cones cross</source>
        <translation>Zug zur Kreuzung der Kegel</translation>
    </message>
    <message>
        <source>Push along the light, at the lamp</source>
        <translation>Schub in Lichtrichtung, an der Lampe</translation>
    </message>
    <message>
        <source>Push away from the nearest flockmate</source>
        <translation>Schub weg vom nächsten Artgenossen</translation>
    </message>
    <message>
        <source>Push away from the nearest predator in view</source>
        <translation>Schub weg vom nächsten sichtbaren Räuber</translation>
    </message>
    <message>
        <source>R, as a share of the way to the furthest point in both cones</source>
        <translation>R, als Anteil des Wegs zum fernsten Punkt in beiden Kegeln</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Radiation</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Rare at first</source>
        <translation>Anfangs selten</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Reach and width of every spill</source>
        <translation>Reichweite und Breite jeder Pfütze</translation>
    </message>
    <message>
        <source>Recessive</source>
        <translation>Rezessiv</translation>
    </message>
    <message>
        <source>Recombination</source>
        <translation>Rekombination</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Erholung</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Refill</source>
        <translation>Nachfüllen</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Gebiet</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Ruhe</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>Rings against snakes in coffee</source>
        <translation>Ringe gegen Schlangen im Kaffee</translation>
    </message>
    <message>
        <source>Rising flood</source>
        <translation>Steigende Flut</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>S takes over in both herds.</source>
        <translation>S setzt sich in beiden Herden durch.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Search the joins as well as the gait</source>
        <translation>Neben der Gangart auch die Verbindungen suchen</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Saison</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Seed of the random numbers</source>
        <translation>Startwert der Zufallszahlen</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Share of %1 among %2 children of two heterozygotes</source>
        <translation>Anteil von %1 unter %2 Kindern zweier Heterozygoter</translation>
    </message>
    <message>
        <source>Share of a trial in which it can fail, while none survives</source>
        <translation>Anteil eines Versuchs, in dem er scheitern kann, solange keiner besteht</translation>
    </message>
    <message>
        <source>Share of children that have two parents; the rest are mutants</source>
        <translation>Anteil der Kinder mit zwei Eltern; der Rest sind Mutanten</translation>
    </message>
    <message>
        <source>Share of heterozygotes</source>
        <translation>Anteil der Heterozygoten</translation>
    </message>
    <message>
        <source>Share of its velocity that an organism moves in a step</source>
        <translation>Anteil seiner Geschwindigkeit, den ein Wesen je Schritt zurücklegt</translation>
    </message>
    <message>
        <source>Share of the old velocity that is kept</source>
        <translation>Anteil der alten Geschwindigkeit, der bleibt</translation>
    </message>
    <message>
        <source>Share of the prey that start above the crossing</source>
        <translation>Anteil der Beute, der über der Kreuzung beginnt</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Sheets that the fax machine keeps up; auto suits the area</source>
        <translation>Blätter, die das Faxgerät nachliefert; auto passt zur Fläche</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Sicht</translation>
    </message>
    <message>
        <source>Sight spread</source>
        <translation>Streuung der Sicht</translation>
    </message>
    <message>
        <source>Sight, lifespan, youth and pregnancy at a mass gene of 1, against 0</source>
        <translation>Sicht, Lebensdauer, Jugend und Tragzeit bei einem Masse-Gen von 1 gegenüber 0</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Size of the flock</source>
        <translation>Größe des Schwarms</translation>
    </message>
    <message>
        <source>Size of the whole body</source>
        <translation>Größe des ganzen Körpers</translation>
    </message>
    <message>
        <source>Slow famine</source>
        <translation>Schleichende Hungersnot</translation>
    </message>
    <message>
        <source>Slump</source>
        <translation>Rutschen</translation>
    </message>
    <message>
        <source>Small clones with short lives, so that a generation takes about a minute. Add a gene on the Genetics bench, and follow it.</source>
        <translation>Kleine Klone mit kurzem Leben, sodass eine Generation etwa eine Minute dauert. Füge auf der Seite Genetik ein Gen hinzu und verfolge es.</translation>
    </message>
    <message>
        <source>Small herd</source>
        <translation>Kleine Herde</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Kleinste</translation>
    </message>
    <message>
        <source>Snake</source>
        <translation>Schlange</translation>
    </message>
    <message>
        <source>So many stay, drawn at random; the rest are culled</source>
        <translation>So viele bleiben, durch das Los bestimmt; die übrigen werden entfernt</translation>
    </message>
    <message>
        <source>Some of the herd are written in dark ink and some in pale, and hunters keep arriving. What happens to the dark allele when soot darkens the desk?</source>
        <translation>Ein Teil der Herde ist mit dunkler Tinte geschrieben, ein Teil mit blasser, und immer wieder kommen Jäger. Was geschieht mit dem dunklen Allel, wenn Ruß den Tisch verdunkelt?</translation>
    </message>
    <message>
        <source>Sooner if it is dominant.</source>
        <translation>Früher, wenn es dominant ist.</translation>
    </message>
    <message>
        <source>Sooner if it is recessive.</source>
        <translation>Früher, wenn es rezessiv ist.</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Species hold ground, and drive others off it</source>
        <translation>Arten halten Boden und vertreiben andere davon</translation>
    </message>
    <message>
        <source>Species without a barrier</source>
        <translation>Arten ohne Barriere</translation>
    </message>
    <message>
        <source>Speed by size</source>
        <translation>Tempo nach Größe</translation>
    </message>
    <message>
        <source>Speed goes as size to minus this power, so smaller is faster</source>
        <translation>Das Tempo geht mit der Größe hoch minus diesem Wert; kleiner ist schneller</translation>
    </message>
    <message>
        <source>Spill depth</source>
        <translation>Tiefe der Lache</translation>
    </message>
    <message>
        <source>Spill reach</source>
        <translation>Reichweite der Lache</translation>
    </message>
    <message>
        <source>Spill width</source>
        <translation>Breite der Lache</translation>
    </message>
    <message>
        <source>Stapler</source>
        <translation>Tacker</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Starving</source>
        <translation>Verhungern</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Steps in one swing of the fastest joint</source>
        <translation>Schritte in einer Schwingung des schnellsten Gelenks</translation>
    </message>
    <message>
        <source>Stray</source>
        <translation>Abirren</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Kraft</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>Schrittweite</translation>
    </message>
    <message>
        <source>Stroll</source>
        <translation>Schlendern</translation>
    </message>
    <message>
        <source>Sugar</source>
        <translation>Zucker</translation>
    </message>
    <message>
        <source>Sugar slides to eight neighbours, not four</source>
        <translation>Zucker rutscht zu acht Nachbarn statt zu vier</translation>
    </message>
    <message>
        <source>Swimming</source>
        <translation>Schwimmen</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Ausschlag</translation>
    </message>
    <message>
        <source>Talus</source>
        <translation>Böschung</translation>
    </message>
    <message>
        <source>Temperament</source>
        <translation>Temperament</translation>
    </message>
    <message>
        <source>Territories</source>
        <translation>Reviere</translation>
    </message>
    <message>
        <source>Territory</source>
        <translation>Revier</translation>
    </message>
    <message>
        <source>The angle that a curve asks for at its peak</source>
        <translation>Der Winkel, den eine Kurve an ihrem Gipfel verlangt</translation>
    </message>
    <message>
        <source>The carnivore gene rises only if there is a famine and there is mutation.</source>
        <translation>Das Fleischfresser-Gen steigt nur, wenn es eine Hungersnot und Mutation gibt.</translation>
    </message>
    <message>
        <source>The chance of a small change, in each of its two gaits</source>
        <translation>Die Wahrscheinlichkeit einer kleinen Änderung, in jeder seiner beiden Gangarten</translation>
    </message>
    <message>
        <source>The chance of one letter fewer</source>
        <translation>Die Chance auf einen Buchstaben weniger</translation>
    </message>
    <message>
        <source>The chance of one letter more</source>
        <translation>Die Chance auf einen Buchstaben mehr</translation>
    </message>
    <message>
        <source>The chance that a child's letter is a random one</source>
        <translation>Die Chance, dass der Buchstabe eines Kindes ein zufälliger ist</translation>
    </message>
    <message>
        <source>The chance that a letter is a little bolder or lighter</source>
        <translation>Die Wahrscheinlichkeit, dass ein Buchstabe etwas fetter oder magerer ist</translation>
    </message>
    <message>
        <source>The chance that an allele is passed on as one of the others</source>
        <translation>Die Wahrscheinlichkeit, dass ein Allel als eines der anderen weitergegeben wird</translation>
    </message>
    <message>
        <source>The chance that it is a little more or less choosy about mates</source>
        <translation>Die Wahrscheinlichkeit, dass es bei Partnern etwas mehr oder weniger wählerisch ist</translation>
    </message>
    <message>
        <source>The chance that one rule weighs a little more or less</source>
        <translation>Die Wahrscheinlichkeit, dass eine Regel etwas mehr oder weniger wiegt</translation>
    </message>
    <message>
        <source>The chance that two letters are joined in another way</source>
        <translation>Die Wahrscheinlichkeit, dass zwei Buchstaben anders verbunden sind</translation>
    </message>
    <message>
        <source>The coffee rises for eight hours. Watch the land gene sink, and the walkers learn to swim.</source>
        <translation>Der Kaffee steigt acht Stunden lang. Sieh, wie das Land-Gen sinkt und die Läufer schwimmen lernen.</translation>
    </message>
    <message>
        <source>The deepest coffee that a pure walker can bear; a pure swimmer bears any</source>
        <translation>Der tiefste Kaffee, den ein reiner Läufer aushält; ein reiner Schwimmer hält jeden aus</translation>
    </message>
    <message>
        <source>The fate of one changed letter</source>
        <translation>Das Schicksal eines geänderten Buchstabens</translation>
    </message>
    <message>
        <source>The force of blows at an attack gene of 1, against 0</source>
        <translation>Die Wucht der Schläge bei einem Angriffs-Gen von 1 gegenüber 0</translation>
    </message>
    <message>
        <source>The fuzzy rules, or a state machine with hard thresholds</source>
        <translation>Die unscharfen Regeln, oder ein Automat mit harten Schwellen</translation>
    </message>
    <message>
        <source>The greatest genetic distance between mates; it also draws the species</source>
        <translation>Der größte genetische Abstand zwischen Partnern; er grenzt auch die Arten ab</translation>
    </message>
    <message>
        <source>The harder the crossing, the more species there are at the end.</source>
        <translation>Je schwerer der Übergang, desto mehr Arten gibt es am Ende.</translation>
    </message>
    <message>
        <source>The land gene falls only if there is a flood, there is mutation, and the flood comes slowly.</source>
        <translation>Das Land-Gen sinkt nur, wenn es eine Flut und Mutation gibt und die Flut langsam kommt.</translation>
    </message>
    <message>
        <source>The large herd.</source>
        <translation>Die große Herde.</translation>
    </message>
    <message>
        <source>The largest litter; well-fed mothers have more</source>
        <translation>Der größte Wurf; satte Mütter bekommen mehr</translation>
    </message>
    <message>
        <source>The mean carnivore gene rises above the control's, and fewer live.</source>
        <translation>Das mittlere Fleischfresser-Gen steigt über das der Kontrolle, und es leben weniger.</translation>
    </message>
    <message>
        <source>The mean land gene falls below the control's.</source>
        <translation>Das mittlere Land-Gen sinkt unter das der Kontrolle.</translation>
    </message>
    <message>
        <source>The most hunger that counts as well fed</source>
        <translation>Der größte Hunger, der noch als satt gilt</translation>
    </message>
    <message>
        <source>The most injury that counts as unhurt</source>
        <translation>Die größte Verletzung, die noch als unverletzt gilt</translation>
    </message>
    <message>
        <source>The office desk</source>
        <translation>Der Bürotisch</translation>
    </message>
    <message>
        <source>The result beside theory</source>
        <translation>Das Ergebnis neben der Theorie</translation>
    </message>
    <message>
        <source>The seed was %1.</source>
        <translation>Der Startwert war %1.</translation>
    </message>
    <message>
        <source>The size of those small changes</source>
        <translation>Die Größe dieser kleinen Änderungen</translation>
    </message>
    <message>
        <source>The small herd.</source>
        <translation>Die kleine Herde.</translation>
    </message>
    <message>
        <source>The snake swims further, since it can bend more.</source>
        <translation>Die Schlange schwimmt weiter, weil sie sich stärker biegen kann.</translation>
    </message>
    <message>
        <source>The steepest slope at which sugar lies still</source>
        <translation>Das steilste Gefälle, bei dem Zucker liegen bleibt</translation>
    </message>
    <message>
        <source>The target lies as far ahead as it swims in this time</source>
        <translation>Das Ziel liegt so weit voraus, wie es in dieser Zeit schwimmt</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>Theory&apos;s answer: %1</source>
        <translation>Die Antwort der Theorie: %1</translation>
    </message>
    <message>
        <source>These runs clearly show the effect that theory expects.</source>
        <translation>Diese Läufe zeigen klar die Wirkung, die die Theorie erwartet.</translation>
    </message>
    <message>
        <source>These runs do not settle it: chance had too large a say. Run the lesson again with another seed.</source>
        <translation>Diese Läufe entscheiden es nicht: Der Zufall hatte zu viel zu sagen. Starte die Lektion noch einmal mit einem anderen Startwert.</translation>
    </message>
    <message>
        <source>They are adjusted for making %1 comparisons, by Bonferroni&apos;s rule.</source>
        <translation>Sie sind nach Bonferroni für %1 Vergleiche korrigiert.</translation>
    </message>
    <message>
        <source>They are spread over the whole desk</source>
        <translation>Sie werden über den ganzen Schreibtisch verteilt</translation>
    </message>
    <message>
        <source>Thing</source>
        <translation>Gegenstand</translation>
    </message>
    <message>
        <source>Thirst</source>
        <translation>Durst</translation>
    </message>
    <message>
        <source>Thirst at a mass gene of 1, against 0</source>
        <translation>Der Durst bei einem Masse-Gen von 1 gegenüber 0</translation>
    </message>
    <message>
        <source>Those above become smaller.</source>
        <translation>Die oberen werden kleiner.</translation>
    </message>
    <message>
        <source>Those that breed only when well fed gather more each; the choice of mate matters little.</source>
        <translation>Wer sich nur satt fortpflanzt, sammelt mehr; die Partnerwahl macht wenig aus.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Time from the smallest size back to full</source>
        <translation>Zeit von der kleinsten bis zur vollen Größe</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>Tiredness</source>
        <translation>Müdigkeit</translation>
    </message>
    <message>
        <source>Tiring at an attack gene of 1, against 0</source>
        <translation>Die Ermüdung bei einem Angriffs-Gen von 1 gegenüber 0</translation>
    </message>
    <message>
        <source>To axis</source>
        <translation>Zur Achse</translation>
    </message>
    <message>
        <source>To crossing</source>
        <translation>Zur Kreuzung</translation>
    </message>
    <message>
        <source>To lamp</source>
        <translation>Zur Lampe</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Höchsttempo</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Twelve survivors carry only 24 copies of each gene, and not all of them breed. The herd that grows from them has their alleles and no others. Numbers recover in a few generations, but only mutation or migration can bring variation back.</source>
        <translation>Zwölf Überlebende tragen nur 24 Kopien jedes Gens, und nicht alle pflanzen sich fort. Die Herde, die aus ihnen wächst, hat ihre Allele und keine anderen. Die Zahl erholt sich in wenigen Generationen, doch nur Mutation oder Migration bringen die Variation zurück.</translation>
    </message>
    <message>
        <source>Two minds</source>
        <translation>Zwei Denkweisen</translation>
    </message>
    <message>
        <source>Two pure lines</source>
        <translation>Zwei reine Linien</translation>
    </message>
    <message>
        <source>Two shores</source>
        <translation>Zwei Ufer</translation>
    </message>
    <message>
        <source>Two thousand creatures on twenty desks' worth of wood. Zoom in anywhere, and see each corner go its own way.</source>
        <translation>Zweitausend Wesen auf der Fläche von zwanzig Tischen. Zoome irgendwo hinein und sieh, wie jede Ecke ihren eigenen Weg geht.</translation>
    </message>
    <message>
        <source>Under Genes, give the heterozygote a hunger of 0.75, half way between the others. Where will its curve lie?</source>
        <translation>Gib unter Gene den Heterozygoten einen Hunger von 0,75, halbwegs zwischen den anderen. Wo wird ihre Kurve liegen?</translation>
    </message>
    <message>
        <source>Under Genes, make S/S lethal by giving it a lifespan of 0. Does S vanish, or settle lower?</source>
        <translation>Mach unter Gene S/S letal, indem du ihm eine Lebensspanne von 0 gibst. Verschwindet S, oder pendelt es sich tiefer ein?</translation>
    </message>
    <message>
        <source>Under Genes, make the advantage smaller, with a hunger of 0.9 for A/A and 0.95 for A/a. Can you still tell selection from luck?</source>
        <translation>Verkleinere unter Gene den Vorteil, mit einem Hunger von 0,9 für A/A und 0,95 für A/a. Kannst du Selektion noch von Zufall unterscheiden?</translation>
    </message>
    <message>
        <source>Under Genes, move the gene named tag to 20 centimorgans. How far does B get now?</source>
        <translation>Verschiebe unter Gene das Gen namens tag auf 20 Centimorgan. Wie weit kommt B jetzt?</translation>
    </message>
    <message>
        <source>Under one half the wood hides pale ink from hunters, and over it dark ink</source>
        <translation>Unter einhalb verbirgt das Holz blasse Tinte vor Jägern, darüber dunkle</translation>
    </message>
    <message>
        <source>Unhurt</source>
        <translation>Unverletzt</translation>
    </message>
    <message>
        <source>Unlinked loci with no effect, by which drift and kinship are measured</source>
        <translation>Ungekoppelte Loci ohne Wirkung, an denen Drift und Verwandtschaft gemessen werden</translation>
    </message>
    <message>
        <source>Until an untouched carcass is gone</source>
        <translation>Bis ein unberührter Kadaver verschwunden ist</translation>
    </message>
    <message>
        <source>Untitled desk</source>
        <translation>Tisch ohne Namen</translation>
    </message>
    <message>
        <source>Untitled experiment</source>
        <translation>Experiment ohne Namen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Variation (He)</source>
        <translation>Variation (He)</translation>
    </message>
    <message>
        <source>Wading</source>
        <translation>Waten</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>Laufen</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Well fed</source>
        <translation>Satt</translation>
    </message>
    <message>
        <source>What I found</source>
        <translation>Was ich herausgefunden habe</translation>
    </message>
    <message>
        <source>What does one word need in order to follow a flood?</source>
        <translation>Was braucht ein Wort, um einer Flut zu folgen?</translation>
    </message>
    <message>
        <source>What is left of a sheet blows away after this long</source>
        <translation>Der Rest eines Blatts weht nach dieser Zeit davon</translation>
    </message>
    <message>
        <source>What is placed or taken away</source>
        <translation>Was hingestellt oder weggenommen wird</translation>
    </message>
    <message>
        <source>What the setting becomes</source>
        <translation>Der neue Wert der Einstellung</translation>
    </message>
    <message>
        <source>What to change next</source>
        <translation>Was als Nächstes zu ändern ist</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>When an adult is ready to mate</source>
        <translation>Wann ein Erwachsener zur Paarung bereit ist</translation>
    </message>
    <message>
        <source>When coffee covers most of the desk, does the population turn to swimming?</source>
        <translation>Geht die Population zum Schwimmen über, wenn Kaffee den größten Teil des Tisches bedeckt?</translation>
    </message>
    <message>
        <source>When it happens, in simulated minutes from the start</source>
        <translation>Wann es geschieht, in simulierten Minuten ab dem Start</translation>
    </message>
    <message>
        <source>When paper comes only in scraps, does the population turn to meat?</source>
        <translation>Geht die Population zu Fleisch über, wenn Papier nur in Fetzen kommt?</translation>
    </message>
    <message>
        <source>Where its axis meets the stage</source>
        <translation>Wo die Achse die Bühne trifft</translation>
    </message>
    <message>
        <source>Where the lamp hangs</source>
        <translation>Wo die Lampe hängt</translation>
    </message>
    <message>
        <source>Which mutation rate teaches the letter E to walk best in the classic incubator?</source>
        <translation>Mit welcher Mutationsrate lernt der Buchstabe E im klassischen Brutkasten am besten laufen?</translation>
    </message>
    <message>
        <source>Which of the mates in sight it courts</source>
        <translation>Um welchen Partner in Sichtweite es wirbt</translation>
    </message>
    <message>
        <source>Whichever allele is commoner at first takes over.</source>
        <translation>Das anfangs häufigere Allel setzt sich durch.</translation>
    </message>
    <message>
        <source>Who is released</source>
        <translation>Wer ausgesetzt wird</translation>
    </message>
    <message>
        <source>Why I think so:</source>
        <translation>Warum ich das meine:</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Width of the desk; a letter is 2 by 3</source>
        <translation>Breite des Tisches; ein Buchstabe misst 2 mal 3</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Mit wem</translation>
    </message>
    <message>
        <source>With no variation there is nothing to choose between. With no heredity the thrifty still survive, but their children draw their alleles afresh. With no difference in survival the allele only drifts, and chance decides which way. Natural selection needs all three, and where all three hold it follows.</source>
        <translation>Ohne Variation gibt es nichts auszuwählen. Ohne Vererbung überleben die Sparsamen zwar, aber ihre Kinder ziehen ihre Allele neu. Ohne Unterschied im Überleben driftet das Allel nur, und der Zufall entscheidet, wohin. Natürliche Selektion braucht alle drei, und wo alle drei gelten, folgt sie.</translation>
    </message>
    <message>
        <source>Within an hour the paper dwindles to scraps. Watch the carnivore gene for the day when grazers turn to meat.</source>
        <translation>Binnen einer Stunde schrumpft das Papier zu Fetzen. Sieh am Fleischfresser-Gen, wann die Weidetiere zu Fleisch übergehen.</translation>
    </message>
    <message>
        <source>Womb</source>
        <translation>Mutterleib</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>YAML takes %1 for a tag; put the text in quotes</source>
        <translation>YAML hält %1 für ein Tag; setze den Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>YAML would skip this line; start a remark with #</source>
        <translation>YAML würde diese Zeile überspringen; beginne eine Bemerkung mit #</translation>
    </message>
    <message>
        <source>Yes, as soon as the herd is large again.</source>
        <translation>Ja, sobald die Herde wieder groß ist.</translation>
    </message>
    <message>
        <source>Yes, the parted herds drift apart.</source>
        <translation>Ja, die getrennten Herden driften auseinander.</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Ausbeute</translation>
    </message>
    <message>
        <source>Youngest age to breed at five letters, if fed enough to grow</source>
        <translation>Frühestes Alter zur Fortpflanzung bei fünf Buchstaben, wenn das Futter zum Wachsen reicht</translation>
    </message>
    <message>
        <source>[1 for a foot or 0, plants, lifts]</source>
        <translation>[1 für einen Fuß oder 0, setzt auf, hebt ab]</translation>
    </message>
    <message>
        <source>[length, width]</source>
        <translation>[Länge, Breite]</translation>
    </message>
    <message>
        <source>[reach, width]</source>
        <translation>[Reichweite, Breite]</translation>
    </message>
    <message>
        <source>[shortest, longest, phase]</source>
        <translation>[kürzeste, längste, Phase]</translation>
    </message>
    <message>
        <source>[starts, reaches 1, leaves 1, ends]</source>
        <translation>[beginnt, erreicht 1, verlässt 1, endet]</translation>
    </message>
    <message>
        <source>[width, height]</source>
        <translation>[Breite, Höhe]</translation>
    </message>
    <message>
        <source>a built-in letter cannot be removed; reset it instead</source>
        <translation>ein eingebauter Buchstabe lässt sich nicht entfernen; setze ihn stattdessen zurück</translation>
    </message>
    <message>
        <source>a built-in term cannot be removed</source>
        <translation>ein eingebauter Begriff lässt sich nicht entfernen</translation>
    </message>
    <message>
        <source>a byte that is not UTF-8</source>
        <translation>ein Byte, das kein UTF-8 ist</translation>
    </message>
    <message>
        <source>a child</source>
        <translation>je Kind</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>ein Befehl</translation>
    </message>
    <message>
        <source>a foot's ticks must lie from 0 to 39</source>
        <translation>die Takte eines Fußes müssen zwischen 0 und 39 liegen</translation>
    </message>
    <message>
        <source>a gamete</source>
        <translation>je Keimzelle</translation>
    </message>
    <message>
        <source>a gene needs two alleles or more</source>
        <translation>ein Gen braucht mindestens zwei Allele</translation>
    </message>
    <message>
        <source>a grammar has up to %1 characters</source>
        <translation>eine Grammatik hat bis zu %1 Zeichen</translation>
    </message>
    <message>
        <source>a group is of a word or from a sample; give one of the two</source>
        <translation>eine Gruppe hat ein Wort oder stammt aus einer Probe; gib eines von beiden an</translation>
    </message>
    <message>
        <source>a join ties a point that its letter does not have</source>
        <translation>eine Verbindung greift an einem Punkt an, den ihr Buchstabe nicht hat</translation>
    </message>
    <message>
        <source>a letter</source>
        <translation>je Buchstabe</translation>
    </message>
    <message>
        <source>a letter is stretched, or far from the others</source>
        <translation>ein Buchstabe ist verzerrt oder weit von den anderen entfernt</translation>
    </message>
    <message>
        <source>a letter's weight, a rule's factor or the choosiness is out of range</source>
        <translation>das Gewicht eines Buchstabens, der Faktor einer Regel oder der Wert für „wählerisch“ liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>a locus needs two alleles or more, such as {A: 0.5, a: 0.5}</source>
        <translation>ein Locus braucht mindestens zwei Allele, etwa {A: 0.5, a: 0.5}</translation>
    </message>
    <message>
        <source>a mass or gene of the letter is out of range</source>
        <translation>eine Masse oder ein Gen des Buchstabens liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>a minute</source>
        <translation>pro Minute</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>a number in %1 grows without bound; use fewer rewrites</source>
        <translation>eine Zahl in %1 wächst unbegrenzt; nimm weniger Ersetzungen</translation>
    </message>
    <message>
        <source>a path has up to %1 points; leave some out</source>
        <translation>ein Pfad hat bis zu %1 Punkte; lass einige weg</translation>
    </message>
    <message>
        <source>a path needs two different points or more; add one</source>
        <translation>ein Pfad braucht mindestens zwei verschiedene Punkte; füge einen hinzu</translation>
    </message>
    <message>
        <source>a production has up to 3 parameters, each with a name of its own</source>
        <translation>eine Produktion hat bis zu 3 Parameter, jeden mit eigenem Namen</translation>
    </message>
    <message>
        <source>a race needs 2 to 8 words, with spaces between</source>
        <translation>ein Rennen braucht 2 bis 8 Wörter, durch Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>a second</source>
        <translation>pro Sekunde</translation>
    </message>
    <message>
        <source>a sheet</source>
        <translation>je Blatt</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>ein Leerzeichen</translation>
    </message>
    <message>
        <source>a state</source>
        <translation>ein Zustand</translation>
    </message>
    <message>
        <source>a stroke's lengths must lie from 0.6 to 1 and from 1 to 1.4</source>
        <translation>die Längen eines Strichs müssen von 0.6 bis 1 und von 1 bis 1.4 reichen</translation>
    </message>
    <message>
        <source>a term</source>
        <translation>ein Begriff</translation>
    </message>
    <message>
        <source>a value is missing; give one, or remove the key</source>
        <translation>ein Wert fehlt; gib einen an oder entferne den Schlüssel</translation>
    </message>
    <message>
        <source>a wave's amplitudes must lie from 0 to 1</source>
        <translation>die Amplituden einer Welle müssen zwischen 0 und 1 liegen</translation>
    </message>
    <message>
        <source>a weight</source>
        <translation>ein Gewicht</translation>
    </message>
    <message>
        <source>a word</source>
        <translation>je Wort</translation>
    </message>
    <message>
        <source>an event cannot change the size of the desk; place a hole instead</source>
        <translation>ein Ereignis kann die Größe des Schreibtischs nicht ändern; stattdessen ein Loch setzen</translation>
    </message>
    <message>
        <source>an input</source>
        <translation>eine Eingabe</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>attack</source>
        <translation>Angriff</translation>
    </message>
    <message>
        <source>attacked</source>
        <translation>Bedrängnis</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>Stäbe</translation>
    </message>
    <message>
        <source>batches</source>
        <translation>Schübe</translation>
    </message>
    <message>
        <source>body lengths</source>
        <translation>Körperlängen</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>die Klammern sind tiefer als %1 geschachtelt</translation>
    </message>
    <message>
        <source>brackets nested deeper than the limit of 64 levels</source>
        <translation>Klammern tiefer verschachtelt als die Grenze von 64 Ebenen</translation>
    </message>
    <message>
        <source>cM</source>
        <translation>cM</translation>
    </message>
    <message>
        <source>candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>cannot make a folder there: %1</source>
        <translation>dort lässt sich kein Ordner anlegen: %1</translation>
    </message>
    <message>
        <source>cannot make the GIF: giflib's error %1</source>
        <translation>das GIF lässt sich nicht erstellen: Fehler %1 von giflib</translation>
    </message>
    <message>
        <source>cannot read it: %1</source>
        <translation>nicht lesbar: %1</translation>
    </message>
    <message>
        <source>cannot write it: its folder does not exist</source>
        <translation>nicht schreibbar: Der Ordner existiert nicht</translation>
    </message>
    <message>
        <source>cannot write it: this is no file name</source>
        <translation>nicht schreibbar: Dies ist kein Dateiname</translation>
    </message>
    <message>
        <source>carnivore</source>
        <translation>Fleischgen</translation>
    </message>
    <message>
        <source>check the indents, colons, brackets and quotes at or before %1</source>
        <translation>prüfe Einrückungen, Doppelpunkte, Klammern und Anführungszeichen bei oder vor %1</translation>
    </message>
    <message>
        <source>children</source>
        <translation>Kinder</translation>
    </message>
    <message>
        <source>choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>close</source>
        <translation>dicht</translation>
    </message>
    <message>
        <source>coffee</source>
        <translation>Kaffee</translation>
    </message>
    <message>
        <source>command or production</source>
        <translation>Befehl oder Produktion</translation>
    </message>
    <message>
        <source>court</source>
        <translation>werben</translation>
    </message>
    <message>
        <source>courting</source>
        <translation>Werben</translation>
    </message>
    <message>
        <source>creature</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>deep</source>
        <translation>tief</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>defend</source>
        <translation>abwehren</translation>
    </message>
    <message>
        <source>defending</source>
        <translation>Abwehren</translation>
    </message>
    <message>
        <source>degree</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>desk</source>
        <translation>Tisch</translation>
    </message>
    <message>
        <source>desperate</source>
        <translation>extrem</translation>
    </message>
    <message>
        <source>drink</source>
        <translation>trinken</translation>
    </message>
    <message>
        <source>drinking</source>
        <translation>Trinken</translation>
    </message>
    <message>
        <source>drowning</source>
        <translation>Ertrinken</translation>
    </message>
    <message>
        <source>duplicate key %1; keep one</source>
        <translation>doppelter Schlüssel %1; behalte einen</translation>
    </message>
    <message>
        <source>each gait of this word needs %1 strokes and %2 feet</source>
        <translation>jede Gangart dieses Wortes braucht %1 Striche und %2 Füße</translation>
    </message>
    <message>
        <source>each letter needs a glyph</source>
        <translation>jeder Buchstabe braucht eine Form</translation>
    </message>
    <message>
        <source>each letter needs a place, and each but the first a join</source>
        <translation>jeder Buchstabe braucht einen Ort, und jeder außer dem ersten eine Verbindung</translation>
    </message>
    <message>
        <source>every band of sizes is 0; raise one</source>
        <translation>jeder Größenbereich ist 0; erhöhe einen</translation>
    </message>
    <message>
        <source>expected %1 numbers here, as %2%3</source>
        <translation>hier werden %1 Zahlen erwartet, als %2%3</translation>
    </message>
    <message>
        <source>expected %1, but the rule ends</source>
        <translation>erwartet wird %1, aber die Regel endet</translation>
    </message>
    <message>
        <source>expected %1, not %2</source>
        <translation>erwartet wird %1, nicht %2</translation>
    </message>
    <message>
        <source>expected 'key: value' pairs here</source>
        <translation>hier werden Paare 'Schlüssel: Wert' erwartet</translation>
    </message>
    <message>
        <source>expected a list here, such as [a, b] or lines that start with '- '</source>
        <translation>hier wird eine Liste erwartet, etwa [a, b] oder Zeilen, die mit '- ' beginnen</translation>
    </message>
    <message>
        <source>expected a single value here, not a list or a map</source>
        <translation>hier wird ein einzelner Wert erwartet, keine Liste oder Zuordnung</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>explore</source>
        <translation>erkunden</translation>
    </message>
    <message>
        <source>exploring</source>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>extremely</source>
        <translation>äußerst</translation>
    </message>
    <message>
        <source>fertility</source>
        <translation>Fruchtbar</translation>
    </message>
    <message>
        <source>fight</source>
        <translation>kämpfen</translation>
    </message>
    <message>
        <source>fighting</source>
        <translation>Kämpfen</translation>
    </message>
    <message>
        <source>fitnesses of %1, %2 and %3 for two, one and no copies of %4</source>
        <translation>Fitnesswerte von %1, %2 und %3 für zwei, eine und keine Kopie von %4</translation>
    </message>
    <message>
        <source>flee</source>
        <translation>fliehen</translation>
    </message>
    <message>
        <source>fleeing</source>
        <translation>Fliehen</translation>
    </message>
    <message>
        <source>foreign</source>
        <translation>fremd</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>good</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>graze</source>
        <translation>grasen</translation>
    </message>
    <message>
        <source>grazing</source>
        <translation>Grasen</translation>
    </message>
    <message>
        <source>head counts from %1 to %2</source>
        <translation>Kopfzahlen von %1 bis %2</translation>
    </message>
    <message>
        <source>head counts from %1 to %2, and %3 migrants in 100 parents</source>
        <translation>Kopfzahlen von %1 bis %2 und %3 Wanderer auf 100 Eltern</translation>
    </message>
    <message>
        <source>high</source>
        <translation>hoch</translation>
    </message>
    <message>
        <source>hunger</source>
        <translation>Hunger</translation>
    </message>
    <message>
        <source>hunt</source>
        <translation>jagen</translation>
    </message>
    <message>
        <source>hunting</source>
        <translation>Jagen</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>warten</translation>
    </message>
    <message>
        <source>idling</source>
        <translation>Nichtstun</translation>
    </message>
    <message>
        <source>incubator</source>
        <translation>Brutkasten</translation>
    </message>
    <message>
        <source>injury</source>
        <translation>Verletzung</translation>
    </message>
    <message>
        <source>input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>intruder</source>
        <translation>Eindringling</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>kin</source>
        <translation>Verwandt</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>kind of file</source>
        <translation>Dateiart</translation>
    </message>
    <message>
        <source>known</source>
        <translation>bekannt</translation>
    </message>
    <message>
        <source>land</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>lately</source>
        <translation>kürzlich</translation>
    </message>
    <message>
        <source>lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>loci</source>
        <translation>Loci</translation>
    </message>
    <message>
        <source>low</source>
        <translation>niedrig</translation>
    </message>
    <message>
        <source>mass</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>mate</source>
        <translation>Partner</translation>
    </message>
    <message>
        <source>measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>meat</source>
        <translation>Fleisch</translation>
    </message>
    <message>
        <source>mind</source>
        <translation>Denkweise</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>more than the limit of %1 alleles</source>
        <translation>mehr als die Grenze von %1 Allelen</translation>
    </message>
    <message>
        <source>more than the limit of %1 events</source>
        <translation>mehr als die Grenze von %1 Ereignissen</translation>
    </message>
    <message>
        <source>more than the limit of %1 loci</source>
        <translation>mehr als die Grenze von %1 Loci</translation>
    </message>
    <message>
        <source>more than the limit of %1 minds</source>
        <translation>mehr als die Grenze von %1 Denkweisen</translation>
    </message>
    <message>
        <source>more than the limit of %1 pieces of furniture</source>
        <translation>mehr als die Grenze von %1 Gegenständen</translation>
    </message>
    <message>
        <source>more than the limit of %1 productions</source>
        <translation>mehr als die erlaubten %1 Produktionen</translation>
    </message>
    <message>
        <source>more than the limit of %1 regions</source>
        <translation>mehr als die Grenze von %1 Regionen</translation>
    </message>
    <message>
        <source>more than the limit of %1 rules</source>
        <translation>mehr als die Grenze von %1 Regeln</translation>
    </message>
    <message>
        <source>more than the limit of %1 seeds</source>
        <translation>mehr als die Grenze von %1 Startwerten</translation>
    </message>
    <message>
        <source>more than the limit of %1 terms</source>
        <translation>mehr als die Grenze von %1 Begriffen</translation>
    </message>
    <message>
        <source>more than the limit of %1 treatments</source>
        <translation>mehr als die Grenze von %1 Behandlungen</translation>
    </message>
    <message>
        <source>more than the limit of %1 values, with aliases expanded</source>
        <translation>mehr als die Grenze von %1 Werten, Aliase ausgeschrieben</translation>
    </message>
    <message>
        <source>near</source>
        <translation>nah</translation>
    </message>
    <message>
        <source>nested deeper than the limit of %1 levels</source>
        <translation>tiefer verschachtelt als die Grenze von %1 Ebenen</translation>
    </message>
    <message>
        <source>no spring of the letter ends at point %1; its points are %2</source>
        <translation>keine Feder des Buchstabens endet bei Punkt %1; seine Punkte sind %2</translation>
    </message>
    <message>
        <source>nobody is alive, so there is no sample to freeze</source>
        <translation>niemand lebt, also gibt es keine Probe zum Einfrieren</translation>
    </message>
    <message>
        <source>not</source>
        <translation>nicht</translation>
    </message>
    <message>
        <source>odds</source>
        <translation>Aussicht</translation>
    </message>
    <message>
        <source>one for each slant</source>
        <translation>eine je Neigung</translation>
    </message>
    <message>
        <source>only 'set' can be gradual; remove 'over'</source>
        <translation>nur 'set' kann allmählich geschehen; 'over' entfernen</translation>
    </message>
    <message>
        <source>only a mug has a %1; remove the key</source>
        <translation>nur eine Tasse hat %1; entferne den Schlüssel</translation>
    </message>
    <message>
        <source>or</source>
        <translation>oder</translation>
    </message>
    <message>
        <source>out of memory; allow the program more, or give it less to do</source>
        <translation>der Arbeitsspeicher reicht nicht; erlaube dem Programm mehr oder gib ihm weniger zu tun</translation>
    </message>
    <message>
        <source>own</source>
        <translation>eigen</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>schlecht</translation>
    </message>
    <message>
        <source>pregnancy</source>
        <translation>Trächtig</translation>
    </message>
    <message>
        <source>prey</source>
        <translation>Beute</translation>
    </message>
    <message>
        <source>pure</source>
        <translation>rein</translation>
    </message>
    <message>
        <source>rest</source>
        <translation>ruhen</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>Ruhen</translation>
    </message>
    <message>
        <source>rule %1 uses this term; change that first</source>
        <translation>Regel %1 nutzt diesen Begriff; ändere sie zuerst</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>scavenge</source>
        <translation>Aas fressen</translation>
    </message>
    <message>
        <source>scavenging</source>
        <translation>Aasfressen</translation>
    </message>
    <message>
        <source>scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>seen</source>
        <translation>sichtbar</translation>
    </message>
    <message>
        <source>seldom</source>
        <translation>selten</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>Paarung</translation>
    </message>
    <message>
        <source>shadow</source>
        <translation>Schatten</translation>
    </message>
    <message>
        <source>shallow</source>
        <translation>seicht</translation>
    </message>
    <message>
        <source>share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>sheets</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>side</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>Gefälle</translation>
    </message>
    <message>
        <source>some</source>
        <translation>spürbar</translation>
    </message>
    <message>
        <source>somewhat</source>
        <translation>eher</translation>
    </message>
    <message>
        <source>spotlights</source>
        <translation>Scheinwerfer</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>state</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>sure</source>
        <translation>sicher</translation>
    </message>
    <message>
        <source>swimmer</source>
        <translation>Schwimmer</translation>
    </message>
    <message>
        <source>term of %1</source>
        <translation>für %1: Begriff</translation>
    </message>
    <message>
        <source>territory</source>
        <translation>Revier</translation>
    </message>
    <message>
        <source>that creature is already on the desk</source>
        <translation>dieses Wesen ist schon auf dem Tisch</translation>
    </message>
    <message>
        <source>that creature is no longer on the desk</source>
        <translation>dieses Wesen ist nicht mehr auf dem Tisch</translation>
    </message>
    <message>
        <source>that step belonged to a future which has since been replaced</source>
        <translation>dieser Schritt gehörte zu einer Zukunft, die inzwischen ersetzt wurde</translation>
    </message>
    <message>
        <source>the body has more than the limit of %1 bars</source>
        <translation>der Körper hat mehr als die erlaubten %1 Stäbe</translation>
    </message>
    <message>
        <source>the bracket %1 that opens here is not closed; add %2</source>
        <translation>die Klammer %1, die hier beginnt, wird nicht geschlossen; ergänze %2</translation>
    </message>
    <message>
        <source>the desk has too many shapes of the letter %1</source>
        <translation>der Tisch hat zu viele Formen des Buchstabens %1</translation>
    </message>
    <message>
        <source>the end of the rule</source>
        <translation>das Ende der Regel</translation>
    </message>
    <message>
        <source>the event of minute %1</source>
        <translation>das Ereignis der Minute %1</translation>
    </message>
    <message>
        <source>the experiment has %1 runs, and may have 1 to %2; change its seeds or treatments</source>
        <translation>das Experiment hat %1 Läufe und darf 1 bis %2 haben; ändere Startwerte oder Behandlungen</translation>
    </message>
    <message>
        <source>the experiment measures nothing; choose a measure</source>
        <translation>das Experiment misst nichts; wähle eine Messgröße</translation>
    </message>
    <message>
        <source>the fewest parts are more than the most; change one of them</source>
        <translation>die Mindestzahl der Teile liegt über der Höchstzahl; ändere eine davon</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>die Datei ist größer als die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>the format is %1, but %2%3 is needed here</source>
        <translation>das Format ist %1, aber hier wird %2%3 gebraucht</translation>
    </message>
    <message>
        <source>the founders %1 use this letter; remove them first</source>
        <translation>die Gründer %1 nutzen diesen Buchstaben; entferne sie zuerst</translation>
    </message>
    <message>
        <source>the four numbers of %1 must not fall from one to the next</source>
        <translation>die vier Zahlen von %1 dürfen von einer zur nächsten nicht fallen</translation>
    </message>
    <message>
        <source>the frequencies of %1 add up to %2; make them add up to 1</source>
        <translation>die Häufigkeiten von %1 ergeben zusammen %2; sie müssen 1 ergeben</translation>
    </message>
    <message>
        <source>the frequencies of the alleles</source>
        <translation>die Häufigkeiten der Allele</translation>
    </message>
    <message>
        <source>the grammar grows past the limit of %1 symbols; use fewer rewrites</source>
        <translation>die Grammatik wächst über die erlaubten %1 Symbole; nimm weniger Ersetzungen</translation>
    </message>
    <message>
        <source>the grid has no values for %1; list some, or remove it</source>
        <translation>das Raster hat keine Werte für %1; nenne welche oder entferne es</translation>
    </message>
    <message>
        <source>the invisible character %1</source>
        <translation>das unsichtbare Zeichen %1</translation>
    </message>
    <message>
        <source>the key %1 is missing</source>
        <translation>der Schlüssel %1 fehlt</translation>
    </message>
    <message>
        <source>the letter has no strokes; give it at least one</source>
        <translation>der Buchstabe hat keine Striche; gib ihm mindestens einen</translation>
    </message>
    <message>
        <source>the letter is a mechanism: it folds without stretching a spring, so it cannot bear a load (free motions: %1); add braces or pins</source>
        <translation>der Buchstabe ist ein Mechanismus: Er knickt ein, ohne eine Feder zu dehnen, und trägt keine Last (freie Bewegungen: %1); ergänze Streben oder Halt</translation>
    </message>
    <message>
        <source>the letter is in separate pieces; tie them together with braces (a spring touches only its two ends)</source>
        <translation>der Buchstabe besteht aus getrennten Teilen; verbinde sie mit Streben (eine Feder berührt nur ihre beiden Enden)</translation>
    </message>
    <message>
        <source>the letter swings round its one pin, as a mechanism; pin a second point</source>
        <translation>der Buchstabe dreht sich als Mechanismus um seinen einzigen Halt; halte einen zweiten Punkt fest</translation>
    </message>
    <message>
        <source>the locus %1 has no allele %2; use one of: %3</source>
        <translation>der Locus %1 hat kein Allel %2; nimm eines von diesen: %3</translation>
    </message>
    <message>
        <source>the network is for a body with other joints; remove it, and train again</source>
        <translation>das Netz gehört zu einem Körper mit anderen Gelenken; entferne es und trainiere neu</translation>
    </message>
    <message>
        <source>the path is longer than the limit of %1 points</source>
        <translation>der Weg ist länger als die Grenze von %1 Punkten</translation>
    </message>
    <message>
        <source>the picture is too large to make</source>
        <translation>das Bild ist zu groß, um es zu erstellen</translation>
    </message>
    <message>
        <source>the piece %1</source>
        <translation>der Gegenstand %1</translation>
    </message>
    <message>
        <source>the quote that opens here is never closed; close it or remove it</source>
        <translation>das Anführungszeichen, das hier beginnt, wird nie geschlossen; schließe oder entferne es</translation>
    </message>
    <message>
        <source>the quote that opens here runs on over %1; close it or remove it</source>
        <translation>das Anführungszeichen, das hier beginnt, reicht über %1 hinweg; schließe oder entferne es</translation>
    </message>
    <message>
        <source>the region %1</source>
        <translation>die Region %1</translation>
    </message>
    <message>
        <source>the rule is longer than the limit of %1 characters</source>
        <translation>die Regel ist länger als die Grenze von %1 Zeichen</translation>
    </message>
    <message>
        <source>the sample among the founders carries %1; remove those founders first</source>
        <translation>die Probe unter den Gründern trägt %1; entferne zuerst diese Gründer</translation>
    </message>
    <message>
        <source>the sample's creatures do not carry the loci and markers that it lists; use a copy that has not been edited</source>
        <translation>die Wesen der Probe tragen nicht die Loci und Marker, die sie aufführt; nimm eine unveränderte Kopie</translation>
    </message>
    <message>
        <source>the samples are larger than the limit of 12 MB; use fewer</source>
        <translation>die Proben sind größer als die Grenze von 12 MB; nimm weniger</translation>
    </message>
    <message>
        <source>the scale or mass is out of range</source>
        <translation>Größe oder Masse liegen außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>the seeds are listed, so this does nothing; remove it</source>
        <translation>die Startwerte sind aufgezählt, dies ist daher wirkungslos; entferne es</translation>
    </message>
    <message>
        <source>the smallest size is over the largest; change one of them</source>
        <translation>die kleinste Größe liegt über der größten; ändere eine davon</translation>
    </message>
    <message>
        <source>the spring [%1, %2]</source>
        <translation>die Feder [%1, %2]</translation>
    </message>
    <message>
        <source>the stored state is damaged (%1); use another copy</source>
        <translation>der gespeicherte Zustand ist beschädigt (%1); nimm eine andere Kopie</translation>
    </message>
    <message>
        <source>the text has a line that cannot be read; mend it or discard it first</source>
        <translation>der Text hat eine Zeile, die sich nicht lesen lässt; verbessere oder verwirf ihn zuerst</translation>
    </message>
    <message>
        <source>the treatment name %1 is empty or used twice; give each its own</source>
        <translation>der Name %1 einer Behandlung ist leer oder doppelt; gib jeder einen eigenen</translation>
    </message>
    <message>
        <source>the turtle needs more than the limit of %1 moves; use smaller counts</source>
        <translation>die Schildkröte braucht mehr als die erlaubten %1 Züge; nimm kleinere Zahlen</translation>
    </message>
    <message>
        <source>the two ends of a spring, such as [0, 9]</source>
        <translation>die zwei Enden einer Feder, etwa [0, 9]</translation>
    </message>
    <message>
        <source>the word has a letter with no glyph</source>
        <translation>das Wort hat einen Buchstaben ohne Form</translation>
    </message>
    <message>
        <source>the word holds %1, which is not in the alphabet; use one word of its letters</source>
        <translation>das Wort enthält %1, was nicht im Alphabet ist; nimm ein Wort aus dessen Buchstaben</translation>
    </message>
    <message>
        <source>the word is %1, but its letters spell %2; make them agree, or remove 'letters' and 'gaits'</source>
        <translation>das Wort ist %1, aber seine Buchstaben ergeben %2; gleiche sie an oder entferne 'letters' und 'gaits'</translation>
    </message>
    <message>
        <source>the word is empty; type 1 to %1 letters</source>
        <translation>das Wort ist leer; tippe 1 bis %1 Buchstaben</translation>
    </message>
    <message>
        <source>the word needs 1 to 20 letters</source>
        <translation>das Wort braucht 1 bis 20 Buchstaben</translation>
    </message>
    <message>
        <source>the world is larger than the limit of 1 GB for a saved one</source>
        <translation>die Welt ist größer als die Grenze von 1 GB für eine gespeicherte</translation>
    </message>
    <message>
        <source>there are no parameters here; give a number in place of %1</source>
        <translation>hier gibt es keine Parameter; gib statt %1 eine Zahl an</translation>
    </message>
    <message>
        <source>there is already a mind named %1; choose another name</source>
        <translation>es gibt schon eine Denkweise namens %1; wähle einen anderen Namen</translation>
    </message>
    <message>
        <source>there is no autosave</source>
        <translation>es gibt keine automatische Sicherung</translation>
    </message>
    <message>
        <source>there is no body to export</source>
        <translation>es gibt keinen Körper zum Exportieren</translation>
    </message>
    <message>
        <source>there is no built-in letter %1</source>
        <translation>es gibt keinen eingebauten Buchstaben %1</translation>
    </message>
    <message>
        <source>there is no locus %1; declare it under 'loci', or mend the name</source>
        <translation>es gibt keinen Locus %1; führe ihn unter 'loci' auf oder berichtige den Namen</translation>
    </message>
    <message>
        <source>there is no room for %1 more: the desk's limit is %2 creatures</source>
        <translation>für %1 weitere ist kein Platz: Die Grenze des Tisches liegt bei %2 Wesen</translation>
    </message>
    <message>
        <source>there is not enough memory to make the GIF</source>
        <translation>für das GIF reicht der Speicher nicht</translation>
    </message>
    <message>
        <source>thirst</source>
        <translation>Durst</translation>
    </message>
    <message>
        <source>this alias refers to the node that contains it</source>
        <translation>dieser Alias verweist auf den Knoten, der ihn enthält</translation>
    </message>
    <message>
        <source>this bracket closes nothing</source>
        <translation>diese Klammer schließt nichts</translation>
    </message>
    <message>
        <source>this bracket is never closed; add %1</source>
        <translation>diese Klammer wird nie geschlossen; ergänze %1</translation>
    </message>
    <message>
        <source>this desk has no founders to take the word; list some under 'creatures'</source>
        <translation>dieser Tisch hat keine Gründer, die das Wort annehmen könnten; nenne welche unter 'creatures'</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>das teilt durch null</translation>
    </message>
    <message>
        <source>this file&apos;s kind is %1; give a sample, a creature or a saved world</source>
        <translation>diese Datei ist von der Art %1; gib eine Probe, ein Wesen oder eine gespeicherte Welt an</translation>
    </message>
    <message>
        <source>this folder holds tables or a report that the sweep would replace; choose another</source>
        <translation>dieser Ordner enthält Tabellen oder einen Bericht, die ersetzt würden; wähle einen anderen</translation>
    </message>
    <message>
        <source>this folder holds the results of a different experiment, or of another version of Morpheme, and they cannot be mixed; choose a new folder, or go on with its runs/experiment.yaml</source>
        <translation>dieser Ordner enthält Ergebnisse eines anderen Experiments oder einer anderen Version von Morpheme, die sich nicht mischen lassen; wähle einen neuen Ordner oder fahre mit seiner runs/experiment.yaml fort</translation>
    </message>
    <message>
        <source>this input already has a term named %1</source>
        <translation>diese Eingabe hat schon einen Begriff namens %1</translation>
    </message>
    <message>
        <source>this is a folder; name a file</source>
        <translation>dies ist ein Ordner; nenne eine Datei</translation>
    </message>
    <message>
        <source>this is not the folder of a sweep</source>
        <translation>dies ist kein Ordner eines Experiments</translation>
    </message>
    <message>
        <source>this is not valid YAML (%1): %2</source>
        <translation>dies ist kein gültiges YAML (%1): %2</translation>
    </message>
    <message>
        <source>this line is indented with a tab; use spaces</source>
        <translation>diese Zeile ist mit einem Tabulator eingerückt; nimm Leerzeichen</translation>
    </message>
    <message>
        <source>this list has %1 items; give %2 to %3</source>
        <translation>diese Liste hat %1 Einträge; gib %2 bis %3 an</translation>
    </message>
    <message>
        <source>this model has no base; use set</source>
        <translation>dieses Modell hat keine Basis; nimm set</translation>
    </message>
    <message>
        <source>this saved world is cut off, damaged or edited: its checksum does not match; use another copy, or save its scenario from the window to edit that</source>
        <translation>diese gespeicherte Welt ist abgeschnitten, beschädigt oder bearbeitet: Ihre Prüfsumme stimmt nicht; nimm eine andere Kopie, oder exportiere ihr Szenario aus dem Fenster und bearbeite dieses</translation>
    </message>
    <message>
        <source>this saved world is cut off: its closing checksum is missing; use another copy</source>
        <translation>diese gespeicherte Welt ist abgeschnitten: Ihre Prüfsumme am Ende fehlt; nimm eine andere Kopie</translation>
    </message>
    <message>
        <source>this version of Morpheme cannot read the stored %1; the file comes from a newer version, so update to open it</source>
        <translation>diese Version von Morpheme kann den gespeicherten Eintrag %1 nicht lesen; die Datei stammt aus einer neueren Version, aktualisiere also, um sie zu öffnen</translation>
    </message>
    <message>
        <source>threat</source>
        <translation>Gefahr</translation>
    </message>
    <message>
        <source>times</source>
        <translation>-fach</translation>
    </message>
    <message>
        <source>tiredness</source>
        <translation>Müdigkeit</translation>
    </message>
    <message>
        <source>too many values: more than the limit of %1 commas, brackets and other marks</source>
        <translation>zu viele Werte: mehr als die Grenze von %1 Kommas, Klammern und anderen Zeichen</translation>
    </message>
    <message>
        <source>trait</source>
        <translation>Merkmal</translation>
    </message>
    <message>
        <source>two grid points</source>
        <translation>zwei Rasterpunkte</translation>
    </message>
    <message>
        <source>type one or more values, with semicolons between</source>
        <translation>tippe einen oder mehrere Werte, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>unexpected text after the end of the document; a file holds one</source>
        <translation>unerwarteter Text nach dem Ende des Dokuments; eine Datei enthält nur eines</translation>
    </message>
    <message>
        <source>units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>unknown %1 %2</source>
        <translation>%1 %2 ist unbekannt</translation>
    </message>
    <message>
        <source>unknown key %1; if it belongs under %2, indent it</source>
        <translation>unbekannter Schlüssel %1; wenn er unter %2 gehört, rücke ihn ein</translation>
    </message>
    <message>
        <source>very</source>
        <translation>sehr</translation>
    </message>
    <message>
        <source>with %1 the grid has %2 cells, and the limit is %3 treatments; list fewer values</source>
        <translation>mit %1 hat das Raster %2 Zellen, und die Grenze sind %3 Behandlungen; nenne weniger Werte</translation>
    </message>
    <message>
        <source>with no pin the letter slides away, as a mechanism; pin two points</source>
        <translation>ohne Halt gleitet der Buchstabe als Mechanismus davon; halte zwei Punkte fest</translation>
    </message>
    <message>
        <source>write a place as x, y, or leave it empty for anywhere</source>
        <translation>schreibe einen Ort als x, y, oder lass ihn leer für irgendwo</translation>
    </message>
    <message>
        <source>dry</source>
        <translation>trocken</translation>
    </message>
    <message>
        <source>dry: more land</source>
        <translation>trocken: mehr Land</translation>
    </message>
    <message>
        <source>dry: more mass</source>
        <translation>trocken: mehr Masse</translation>
    </message>
    <message>
        <source>dry: more attack</source>
        <translation>trocken: mehr Angriff</translation>
    </message>
    <message>
        <source>dry: more carnivore</source>
        <translation>trocken: mehr Fleischfresser</translation>
    </message>
    <message>
        <source>dry: less land</source>
        <translation>trocken: weniger Land</translation>
    </message>
    <message>
        <source>dry: less mass</source>
        <translation>trocken: weniger Masse</translation>
    </message>
    <message>
        <source>dry: less attack</source>
        <translation>trocken: weniger Angriff</translation>
    </message>
    <message>
        <source>dry: less carnivore</source>
        <translation>trocken: weniger Fleischfresser</translation>
    </message>
    <message>
        <source>famine</source>
        <translation>Hungersnot</translation>
    </message>
    <message>
        <source>famine: more land</source>
        <translation>Hungersnot: mehr Land</translation>
    </message>
    <message>
        <source>famine: more mass</source>
        <translation>Hungersnot: mehr Masse</translation>
    </message>
    <message>
        <source>famine: more attack</source>
        <translation>Hungersnot: mehr Angriff</translation>
    </message>
    <message>
        <source>famine: more carnivore</source>
        <translation>Hungersnot: mehr Fleischfresser</translation>
    </message>
    <message>
        <source>famine: less land</source>
        <translation>Hungersnot: weniger Land</translation>
    </message>
    <message>
        <source>famine: less mass</source>
        <translation>Hungersnot: weniger Masse</translation>
    </message>
    <message>
        <source>famine: less attack</source>
        <translation>Hungersnot: weniger Angriff</translation>
    </message>
    <message>
        <source>famine: less carnivore</source>
        <translation>Hungersnot: weniger Fleischfresser</translation>
    </message>
    <message>
        <source>flood</source>
        <translation>Flut</translation>
    </message>
    <message>
        <source>flood: more land</source>
        <translation>Flut: mehr Land</translation>
    </message>
    <message>
        <source>flood: more mass</source>
        <translation>Flut: mehr Masse</translation>
    </message>
    <message>
        <source>flood: more attack</source>
        <translation>Flut: mehr Angriff</translation>
    </message>
    <message>
        <source>flood: more carnivore</source>
        <translation>Flut: mehr Fleischfresser</translation>
    </message>
    <message>
        <source>flood: less land</source>
        <translation>Flut: weniger Land</translation>
    </message>
    <message>
        <source>flood: less mass</source>
        <translation>Flut: weniger Masse</translation>
    </message>
    <message>
        <source>flood: less attack</source>
        <translation>Flut: weniger Angriff</translation>
    </message>
    <message>
        <source>flood: less carnivore</source>
        <translation>Flut: weniger Fleischfresser</translation>
    </message>
    <message>
        <source>dry: same genes</source>
        <translation>trocken: gleiche Gene</translation>
    </message>
    <message>
        <source>Darwin</source>
        <translation>Darwin</translation>
    </message>
    <message>
        <source>Lamarck</source>
        <translation>Lamarck</translation>
    </message>
    <message>
        <source>anyone may mate</source>
        <translation>jeder darf sich paaren</translation>
    </message>
    <message>
        <source>crisp</source>
        <translation>scharf</translation>
    </message>
    <message>
        <source>fuzzy</source>
        <translation>unscharf</translation>
    </message>
    <message>
        <source>learning</source>
        <translation>lernend</translation>
    </message>
    <message>
        <source>neither</source>
        <translation>keines von beiden</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>kein Übergang</translation>
    </message>
    <message>
        <source>no famine</source>
        <translation>keine Hungersnot</translation>
    </message>
    <message>
        <source>no flood</source>
        <translation>keine Flut</translation>
    </message>
    <message>
        <source>no mutation</source>
        <translation>keine Mutation</translation>
    </message>
    <message>
        <source>no predators</source>
        <translation>keine Räuber</translation>
    </message>
    <message>
        <source>one ruler</source>
        <translation>ein Lineal</translation>
    </message>
    <message>
        <source>one shore</source>
        <translation>ein Ufer</translation>
    </message>
    <message>
        <source>only the alike</source>
        <translation>nur Ähnliche</translation>
    </message>
    <message>
        <source>plenty</source>
        <translation>Überfluss</translation>
    </message>
    <message>
        <source>predators</source>
        <translation>Räuber</translation>
    </message>
    <message>
        <source>ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>snake</source>
        <translation>Schlange</translation>
    </message>
    <message>
        <source>slow flood</source>
        <translation>langsame Flut</translation>
    </message>
    <message>
        <source>sudden flood</source>
        <translation>plötzliche Flut</translation>
    </message>
    <message>
        <source>control</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Aufrecht</translation>
    </message>
    <message>
        <source>Creatures walk backward, if they can, rather than turn their word upside down</source>
        <translation>Wesen laufen rückwärts, wenn sie können, statt ihr Wort auf den Kopf zu stellen</translation>
    </message>
    <message>
        <source>A bonus for the state that a creature is already in, so that it does not dither</source>
        <translation>Ein Bonus für den Zustand, in dem ein Wesen schon ist, damit es nicht hin und her schwankt</translation>
    </message>
    <message>
        <source>this desk has no founders to follow the rules; release a word, or add some</source>
        <translation>dieser Tisch hat keine Gründer, die den Regeln folgen könnten; lass ein Wort frei oder füge welche hinzu</translation>
    </message>
    <message>
        <source>that is %1 words; type at most %2 at a time</source>
        <translation>das sind %1 Wörter; tippe höchstens %2 auf einmal</translation>
    </message>
    <message>
        <source>TREE, slow flood</source>
        <translation>TREE, langsame Flut</translation>
    </message>
    <message>
        <source>TREE, sudden flood</source>
        <translation>TREE, plötzliche Flut</translation>
    </message>
    <message>
        <source>each size must be greater than the one before it</source>
        <translation>jede Größe muss größer sein als die vorige</translation>
    </message>
    <message>
        <source>the cell %1 is empty; choose another</source>
        <translation>das Feld %1 ist leer; wähle ein anderes</translation>
    </message>
    <message>
        <source>%1 is no cell; write a size and a way of moving, such as %2</source>
        <translation>%1 ist kein Feld; schreibe eine Größe und eine Art der Bewegung, etwa %2</translation>
    </message>
    <message>
        <source>the cell %1 has two champions; remove one</source>
        <translation>das Feld %1 hat zwei Sieger; entferne einen</translation>
    </message>
    <message>
        <source>no body was found with an allowed number of parts, all clear of each other; allow other numbers, or start from another body</source>
        <translation>kein Körper mit einer erlaubten Zahl von Teilen, die einander nicht überlappen, wurde gefunden; erlaube andere Zahlen oder beginne mit einem anderen Körper</translation>
    </message>
    <message>
        <source>way of moving</source>
        <translation>Art der Bewegung</translation>
    </message>
    <message>
        <source>Crawls</source>
        <translation>Kriecht</translation>
    </message>
    <message>
        <source>Walks</source>
        <translation>Geht</translation>
    </message>
    <message>
        <source>Rocks</source>
        <translation>Schaukelt</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Rollt</translation>
    </message>
    <message>
        <source>Tumbles</source>
        <translation>Purzelt</translation>
    </message>
    <message>
        <source>Undulates</source>
        <translation>Schlängelt</translation>
    </message>
    <message>
        <source>Darts</source>
        <translation>Schnellt</translation>
    </message>
    <message>
        <source>Paddles</source>
        <translation>Paddelt</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Rudert</translation>
    </message>
    <message>
        <source>Corkscrews</source>
        <translation>Schraubt</translation>
    </message>
    <message>
        <source>Backward ripple</source>
        <translation>Kurze Welle rückwärts</translation>
    </message>
    <message>
        <source>Backward wave</source>
        <translation>Welle rückwärts</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Puls</translation>
    </message>
    <message>
        <source>Forward wave</source>
        <translation>Welle vorwärts</translation>
    </message>
    <message>
        <source>Forward ripple</source>
        <translation>Kurze Welle vorwärts</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genetisch</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Body lengths</source>
        <translation>Körperlängen</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Wie veröffentlicht</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>Geduld</translation>
    </message>
    <message>
        <source>Bar cost</source>
        <translation>Kosten je Stab</translation>
    </message>
    <message>
        <source>Part cost</source>
        <translation>Kosten je Teil</translation>
    </message>
    <message>
        <source>Physics</source>
        <translation>Physik</translation>
    </message>
    <message>
        <source>Joint stop</source>
        <translation>Gelenkanschlag</translation>
    </message>
    <message>
        <source>Measure distance in body lengths, or in bars, which favours the largest</source>
        <translation>Die Strecke in Körperlängen messen oder in Stäben, was die Größten bevorzugt</translation>
    </message>
    <message>
        <source>The score is divided by 1 plus this much for each bar</source>
        <translation>Die Punkte werden durch 1 plus so viel je Stab geteilt</translation>
    </message>
    <message>
        <source>Breed from a map of different champions, or from the last generation</source>
        <translation>Aus einer Karte verschiedener Sieger züchten oder aus der letzten Generation</translation>
    </message>
    <message>
        <source>Start afresh after so long with less than a fifth gained; 0 for never</source>
        <translation>Neu beginnen, wenn so lange weniger als ein Fünftel gewonnen wurde; 0 für nie</translation>
    </message>
    <message>
        <source>Share of the score that each part after the first costs</source>
        <translation>Anteil der Punkte, den jedes Teil nach dem ersten kostet</translation>
    </message>
    <message>
        <source>How far a joint of solid parts can turn each way</source>
        <translation>Wie weit sich ein Gelenk fester Teile nach jeder Seite drehen kann</translation>
    </message>
    <message>
        <source>Search waves through the body and refine them, run the original genetic algorithm, or fill a map of different bodies and gaits</source>
        <translation>Wellen durch den Körper suchen und verfeinern, den ursprünglichen genetischen Algorithmus ausführen oder eine Karte verschiedener Körper und Gangarten füllen</translation>
    </message>
    <message>
        <source>Start angle</source>
        <translation>Startwinkel</translation>
    </message>
    <message>
        <source>A trial starts facing up to this far off the path, which teaches sharp turns</source>
        <translation>Ein Versuch beginnt um bis zu so viel vom Pfad abgewandt, was scharfe Kurven lehrt</translation>
    </message>
    <message>
        <source>this line is not Unicode text; open the file in the program that made it, and save it as UTF-8</source>
        <translation>diese Zeile ist kein Unicode-Text; öffne die Datei in dem Programm, das sie erstellt hat, und speichere sie als UTF-8</translation>
    </message>
    <message>
        <source>this swimmer was made for permeable parts, and now has solid ones; it may be slower, and its network may want training again</source>
        <translation>dieser Schwimmer wurde für durchlässige Teile gemacht und hat jetzt feste; er kann langsamer sein, und sein Netz muss vielleicht neu trainiert werden</translation>
    </message>
    <message>
        <source>control character %1 found; if this is a text file, save it as UTF-8</source>
        <translation>Steuerzeichen %1 gefunden; wenn dies eine Textdatei ist, speichere sie als UTF-8</translation>
    </message>
    <message>
        <source>only a sample brings %1; those who lack it carry the further allele %2, which has no effect</source>
        <translation>nur eine Probe bringt %1 mit; wem es fehlt, der trägt das zusätzliche Allel %2, das keine Wirkung hat</translation>
    </message>
    <message>
        <source>%1 is no longer a setting, and does nothing</source>
        <translation>%1 ist keine Einstellung mehr und bewirkt nichts</translation>
    </message>
    <message>
        <source>Runs that died out: %1, which is a share of %2, after %3 %4.</source>
        <translation>Ausgestorbene Läufe: %1, also ein Anteil von %2, nach %3 %4.</translation>
    </message>
    <message>
        <source>The brackets are 95% intervals.</source>
        <translation>In Klammern stehen 95-%-Intervalle.</translation>
    </message>
    <message>
        <source>The lesson was stopped after %1 of its %2 runs. Run it again to the end.</source>
        <translation>Die Lektion wurde nach %1 von %2 Läufen angehalten. Lass sie noch einmal bis zum Ende laufen.</translation>
    </message>
    <message>
        <source>The other figures are of the runs that lasted.</source>
        <translation>Die übrigen Zahlen gelten für die Läufe, die überlebt haben.</translation>
    </message>
    <message>
        <source>the saved result does not fit this lesson; run it again</source>
        <translation>das gespeicherte Ergebnis passt nicht zu dieser Lektion; starte sie noch einmal</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Klein</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Swimmer</source>
        <translation>Schwimmer</translation>
    </message>
    <message>
        <source>Walker</source>
        <translation>Läufer</translation>
    </message>
    <message>
        <source>Enduring</source>
        <translation>Ausdauernd</translation>
    </message>
    <message>
        <source>Hard-hitting</source>
        <translation>Schlagkräftig</translation>
    </message>
    <message>
        <source>Injury</source>
        <translation>Verletzung</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Paarung</translation>
    </message>
    <message>
        <source>a mate</source>
        <translation>ein Partner</translation>
    </message>
    <message>
        <source>an enemy</source>
        <translation>ein Feind</translation>
    </message>
    <message>
        <source>an intruder</source>
        <translation>ein Eindringling</translation>
    </message>
    <message>
        <source>Idling</source>
        <translation>Untätig</translation>
    </message>
    <message>
        <source>Idling, because %1.</source>
        <translation>Es wartet, weil %1.</translation>
    </message>
    <message>
        <source>Exploring</source>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>Exploring, because %1.</source>
        <translation>Es erkundet, weil %1.</translation>
    </message>
    <message>
        <source>Grazing</source>
        <translation>Grasen</translation>
    </message>
    <message>
        <source>Grazing, because %1.</source>
        <translation>Es grast, weil %1.</translation>
    </message>
    <message>
        <source>Hunting</source>
        <translation>Jagen</translation>
    </message>
    <message>
        <source>Hunting, because %1.</source>
        <translation>Es jagt, weil %1.</translation>
    </message>
    <message>
        <source>Fighting</source>
        <translation>Kämpfen</translation>
    </message>
    <message>
        <source>Fighting, because %1.</source>
        <translation>Es kämpft, weil %1.</translation>
    </message>
    <message>
        <source>Scavenging</source>
        <translation>Aas fressen</translation>
    </message>
    <message>
        <source>Scavenging, because %1.</source>
        <translation>Es frisst Aas, weil %1.</translation>
    </message>
    <message>
        <source>Drinking</source>
        <translation>Trinken</translation>
    </message>
    <message>
        <source>Drinking, because %1.</source>
        <translation>Es trinkt, weil %1.</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Ruhen</translation>
    </message>
    <message>
        <source>Resting, because %1.</source>
        <translation>Es ruht, weil %1.</translation>
    </message>
    <message>
        <source>Fleeing</source>
        <translation>Fliehen</translation>
    </message>
    <message>
        <source>Fleeing, because %1.</source>
        <translation>Es flieht, weil %1.</translation>
    </message>
    <message>
        <source>Courting</source>
        <translation>Werben</translation>
    </message>
    <message>
        <source>Courting, because %1.</source>
        <translation>Es wirbt, weil %1.</translation>
    </message>
    <message>
        <source>Defending</source>
        <translation>Verteidigen</translation>
    </message>
    <message>
        <source>Defending its ground, because %1.</source>
        <translation>Es verteidigt sein Revier, weil %1.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Life span</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Zähigkeit</translation>
    </message>
    <message>
        <source>Litter size</source>
        <translation>Wurfgröße</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Sichtbarkeit</translation>
    </message>
    <message>
        <source>Darkness of ink</source>
        <translation>Dunkelheit der Tinte</translation>
    </message>
    <message>
        <source>A meal of paper</source>
        <translation>Eine Mahlzeit Papier</translation>
    </message>
    <message>
        <source>A meal of meat</source>
        <translation>Eine Mahlzeit Fleisch</translation>
    </message>
    <message>
        <source>Killed</source>
        <translation>Getötet</translation>
    </message>
    <message>
        <source>Starved</source>
        <translation>Verhungert</translation>
    </message>
    <message>
        <source>Drowned</source>
        <translation>Ertrunken</translation>
    </message>
    <message>
        <source>Old age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Culled</source>
        <translation>Ausgelost</translation>
    </message>
    <message>
        <source>it is %1 %2 small</source>
        <translation>es %1 %2 klein ist</translation>
    </message>
    <message>
        <source>it is %1 %2 large</source>
        <translation>es %1 %2 groß ist</translation>
    </message>
    <message>
        <source>it is %1 %2 suited to swimming</source>
        <translation>es %1 %2 ans Schwimmen angepasst ist</translation>
    </message>
    <message>
        <source>it is %1 %2 suited to land</source>
        <translation>es %1 %2 ans Land angepasst ist</translation>
    </message>
    <message>
        <source>it is %1 %2 carnivorous</source>
        <translation>es %1 %2 auf Fleisch aus ist</translation>
    </message>
    <message>
        <source>it is %1 a pure carnivore</source>
        <translation>es %1 ausschließlich Fleisch frisst</translation>
    </message>
    <message>
        <source>it is %1 %2 fierce</source>
        <translation>es %1 %2 angriffslustig ist</translation>
    </message>
    <message>
        <source>it is %1 %2 hurt</source>
        <translation>es %1 %2 verletzt ist</translation>
    </message>
    <message>
        <source>it is %1 %2 hungry</source>
        <translation>es %1 %2 hungrig ist</translation>
    </message>
    <message>
        <source>it is %1 starving</source>
        <translation>es %1 am Verhungern ist</translation>
    </message>
    <message>
        <source>it is %1 %2 thirsty</source>
        <translation>es %1 %2 durstig ist</translation>
    </message>
    <message>
        <source>it is %1 %2 tired</source>
        <translation>es %1 %2 müde ist</translation>
    </message>
    <message>
        <source>it is %1 %2 dark</source>
        <translation>es %1 %2 dunkel ist</translation>
    </message>
    <message>
        <source>it is %1 %2 light</source>
        <translation>es %1 %2 hell ist</translation>
    </message>
    <message>
        <source>the coffee is %1 %2 shallow</source>
        <translation>der Kaffee %1 %2 flach ist</translation>
    </message>
    <message>
        <source>the coffee is %1 %2 deep</source>
        <translation>der Kaffee %1 %2 tief ist</translation>
    </message>
    <message>
        <source>it is %1 drowning</source>
        <translation>es %1 ertrinkt</translation>
    </message>
    <message>
        <source>it is %1 under a falling sheet</source>
        <translation>es %1 unter einem fallenden Blatt ist</translation>
    </message>
    <message>
        <source>it is %1 under attack</source>
        <translation>es %1 angegriffen wird</translation>
    </message>
    <message>
        <source>its odds in a fight are %1 %2 poor</source>
        <translation>seine Chancen im Kampf %1 %2 schlecht sind</translation>
    </message>
    <message>
        <source>its odds in a fight are %1 %2 good</source>
        <translation>seine Chancen im Kampf %1 %2 gut sind</translation>
    </message>
    <message>
        <source>it is %1 sure to win</source>
        <translation>es %1 sicher gewinnen würde</translation>
    </message>
    <message>
        <source>its prey is %1 of its own species</source>
        <translation>seine Beute %1 zur eigenen Art gehört</translation>
    </message>
    <message>
        <source>it is %1 pregnant</source>
        <translation>es %1 trächtig ist</translation>
    </message>
    <message>
        <source>it is %1 ready to mate</source>
        <translation>es %1 paarungsbereit ist</translation>
    </message>
    <message>
        <source>it is %1 on foreign ground</source>
        <translation>es %1 in fremdem Revier ist</translation>
    </message>
    <message>
        <source>it is %1 on its own ground</source>
        <translation>es %1 im eigenen Revier ist</translation>
    </message>
    <message>
        <source>it is %1 already idling</source>
        <translation>es %1 schon beim Warten ist</translation>
    </message>
    <message>
        <source>it has %1 just been idling</source>
        <translation>es %1 gerade noch beim Warten war</translation>
    </message>
    <message>
        <source>it is %1 already exploring</source>
        <translation>es %1 schon beim Erkunden ist</translation>
    </message>
    <message>
        <source>it has %1 just been exploring</source>
        <translation>es %1 gerade noch beim Erkunden war</translation>
    </message>
    <message>
        <source>it is %1 already grazing</source>
        <translation>es %1 schon beim Grasen ist</translation>
    </message>
    <message>
        <source>it has %1 just been grazing</source>
        <translation>es %1 gerade noch beim Grasen war</translation>
    </message>
    <message>
        <source>it is %1 already hunting</source>
        <translation>es %1 schon auf der Jagd ist</translation>
    </message>
    <message>
        <source>it has %1 just been hunting</source>
        <translation>es %1 gerade noch auf der Jagd war</translation>
    </message>
    <message>
        <source>it is %1 already fighting</source>
        <translation>es %1 schon im Kampf ist</translation>
    </message>
    <message>
        <source>it has %1 just been fighting</source>
        <translation>es %1 gerade noch im Kampf war</translation>
    </message>
    <message>
        <source>it is %1 already scavenging</source>
        <translation>es %1 schon beim Aasfressen ist</translation>
    </message>
    <message>
        <source>it has %1 just been scavenging</source>
        <translation>es %1 gerade noch beim Aasfressen war</translation>
    </message>
    <message>
        <source>it is %1 already drinking</source>
        <translation>es %1 schon beim Trinken ist</translation>
    </message>
    <message>
        <source>it has %1 just been drinking</source>
        <translation>es %1 gerade noch beim Trinken war</translation>
    </message>
    <message>
        <source>it is %1 already resting</source>
        <translation>es %1 schon beim Ausruhen ist</translation>
    </message>
    <message>
        <source>it has %1 just been resting</source>
        <translation>es %1 gerade noch beim Ausruhen war</translation>
    </message>
    <message>
        <source>it is %1 already fleeing</source>
        <translation>es %1 schon auf der Flucht ist</translation>
    </message>
    <message>
        <source>it has %1 just been fleeing</source>
        <translation>es %1 gerade noch auf der Flucht war</translation>
    </message>
    <message>
        <source>it is %1 already courting</source>
        <translation>es %1 schon beim Werben ist</translation>
    </message>
    <message>
        <source>it has %1 just been courting</source>
        <translation>es %1 gerade noch beim Werben war</translation>
    </message>
    <message>
        <source>it is %1 already defending its ground</source>
        <translation>es %1 schon beim Verteidigen seines Reviers ist</translation>
    </message>
    <message>
        <source>it has %1 just been defending its ground</source>
        <translation>es %1 gerade noch beim Verteidigen seines Reviers war</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinte</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Spitzen</translation>
    </message>
    <message>
        <source>Armour</source>
        <translation>Panzerung</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Wachstum</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Per</source>
        <translation>Je</translation>
    </message>
    <message>
        <source>Hunted</source>
        <translation>Gejagt</translation>
    </message>
    <message>
        <source>Hunters keep coming for a herd of grazers. Watch the Letters chart as its strokes grow bold and its armour rises.</source>
        <translation>Immer neue Jäger fallen über eine Herde her. Sieh im Diagramm Buchstaben zu, wie ihre Striche fett werden und ihre Panzerung wächst.</translation>
    </message>
    <message>
        <source>Of the food that builds a body, and so of its meat, the part that goes with its ink</source>
        <translation>Von der Nahrung, die einen Körper aufbaut, und damit von seinem Fleisch, der Teil, der von der Tinte abhängt</translation>
    </message>
    <message>
        <source>Of hunger, the part that goes with ink</source>
        <translation>Vom Hunger der Teil, der von der Tinte abhängt</translation>
    </message>
    <message>
        <source>Of a blow, the part that goes with the ink behind it</source>
        <translation>Von einem Schlag der Teil, der von der Tinte dahinter abhängt</translation>
    </message>
    <message>
        <source>Of a blow, the part that goes with the points of the letter that deals it</source>
        <translation>Von einem Schlag der Teil, der von den Spitzen des schlagenden Buchstabens abhängt</translation>
    </message>
    <message>
        <source>Of what a body can bear, the part that goes with the armour of the letter that is struck</source>
        <translation>Von dem, was ein Körper aushält, der Teil, der von der Panzerung des getroffenen Buchstabens abhängt</translation>
    </message>
    <message>
        <source>The hunger that a usual gait adds at full pace</source>
        <translation>Der Hunger, den eine übliche Gangart bei vollem Tempo hinzufügt</translation>
    </message>
    <message>
        <source>The chance that a letter changes its shape a little, or rarely a ring opens or a snake closes</source>
        <translation>Die Wahrscheinlichkeit, dass ein Buchstabe seine Form ein wenig ändert oder, selten, ein Ring sich öffnet oder eine Schlange sich schließt</translation>
    </message>
    <message>
        <source>Whether they close into rings; under auto a child has a parent&apos;s form</source>
        <translation>Ob sie sich zu Ringen schließen; bei auto hat ein Kind die Form eines Elternteils</translation>
    </message>
    <message>
        <source>It happens again after this long; 0 is never</source>
        <translation>Nach dieser Zeit geschieht es wieder; 0 heißt nie</translation>
    </message>
    <message>
        <source>That number comes for each so many who are alive; with 0 it comes once</source>
        <translation>Diese Anzahl kommt je so viele Lebende; bei 0 kommt sie einmal</translation>
    </message>
    <message>
        <source>a point is nudged further than the limit of %1 units</source>
        <translation>ein Punkt ist weiter gerückt als die Grenze von %1 Einheiten</translation>
    </message>
    <message>
        <source>an inherited nudge or stiffness is out of range</source>
        <translation>eine geerbte Verschiebung oder Steifigkeit liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>a gained brace must join two points of its letter that nothing joins yet</source>
        <translation>eine hinzugekommene Strebe muss zwei Punkte ihres Buchstabens verbinden, die noch nichts verbindet</translation>
    </message>
    <message>
        <source>a lost brace must be one that its letter has, and can do without</source>
        <translation>eine verlorene Strebe muss eine sein, die ihr Buchstabe hat und entbehren kann</translation>
    </message>
    <message>
        <source>an event can come again after %1 minutes at the soonest; 0 is never</source>
        <translation>ein Ereignis kann frühestens nach %1 Minuten wiederkehren; 0 heißt nie</translation>
    </message>
    <message>
        <source>only &apos;release&apos; can go by the population; remove &apos;per&apos;</source>
        <translation>nur &apos;release&apos; kann sich nach der Population richten; entferne &apos;per&apos;</translation>
    </message>
    <message>
        <source>%1 already has a mind; list a word under one mind only</source>
        <translation>%1 hat schon eine Denkweise; führe ein Wort nur unter einer auf</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>Verwirrung</translation>
    </message>
    <message>
        <source>Distraction</source>
        <translation>Ablenkung</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Erkunden</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Augen</translation>
    </message>
    <message>
        <source>Flee</source>
        <translation>Fliehen</translation>
    </message>
    <message>
        <source>Glance</source>
        <translation>Blick</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Beschützen</translation>
    </message>
    <message>
        <source>Guarding</source>
        <translation>Beschützen</translation>
    </message>
    <message>
        <source>Guarding its young, because %1.</source>
        <translation>Es beschützt seine Jungen, weil %1.</translation>
    </message>
    <message>
        <source>Herd</source>
        <translation>Herde</translation>
    </message>
    <message>
        <source>Herding</source>
        <translation>In der Herde</translation>
    </message>
    <message>
        <source>Hiding</source>
        <translation>Verstecken</translation>
    </message>
    <message>
        <source>Hiding, because %1.</source>
        <translation>Es versteckt sich, weil %1.</translation>
    </message>
    <message>
        <source>How far company makes up for distraction, and lets a herd search as explorers do</source>
        <translation>Wie weit Gesellschaft die Ablenkung ausgleicht und eine Herde wie Erkundende suchen lässt</translation>
    </message>
    <message>
        <source>How far its kind hear a warning</source>
        <translation>Wie weit seine Art eine Warnung hört</translation>
    </message>
    <message>
        <source>How far off hunters notice one who warns, against one who is silent</source>
        <translation>Aus welcher Ferne Jäger ein warnendes Wesen bemerken, gegenüber einem stillen</translation>
    </message>
    <message>
        <source>How far off one who lies in cover is noticed, against one who does not hide</source>
        <translation>Aus welcher Ferne ein Wesen in Deckung bemerkt wird, gegenüber einem, das sich nicht versteckt</translation>
    </message>
    <message>
        <source>How long a grown female must have been well fed, in all, before each litter</source>
        <translation>Wie lange ein erwachsenes Weibchen vor jedem Wurf insgesamt gut genährt gewesen sein muss</translation>
    </message>
    <message>
        <source>How much longer paper takes to eat in full company</source>
        <translation>Wie viel länger das Fressen von Papier in voller Gesellschaft dauert</translation>
    </message>
    <message>
        <source>How much more one who keeps with the herd can bear, in full company</source>
        <translation>Wie viel mehr aushält, wer in voller Gesellschaft bei der Herde bleibt</translation>
    </message>
    <message>
        <source>How near a parent must be to guard a child</source>
        <translation>Wie nah ein Elternteil sein muss, um ein Junges zu beschützen</translation>
    </message>
    <message>
        <source>Hunters live among the stationery, on deer that keep arriving and are quick to run. Give the hunters a mind that lies in ambush.</source>
        <translation>Jäger leben zwischen dem Bürozeug von Rehen, die immer wieder kommen und schnell davonlaufen. Gib den Jägern eine Denkweise, die im Hinterhalt lauert.</translation>
    </message>
    <message>
        <source>Its pace in a chase, against one who flees, as far as its gait can be hurried</source>
        <translation>Sein Tempo bei der Jagd gegenüber einem Fliehenden, soweit sich sein Gang beschleunigen lässt</translation>
    </message>
    <message>
        <source>Jostling</source>
        <translation>Gedränge</translation>
    </message>
    <message>
        <source>Keeping with the herd, because %1.</source>
        <translation>Es bleibt bei der Herde, weil %1.</translation>
    </message>
    <message>
        <source>Of a blow at a guarded child, the part that its parent takes instead</source>
        <translation>Der Teil eines Schlags gegen ein beschütztes Junges, den sein Elternteil abfängt</translation>
    </message>
    <message>
        <source>Of a blow, the part that lands on one who is running away</source>
        <translation>Der Teil eines Schlags, der ein davonlaufendes Wesen trifft</translation>
    </message>
    <message>
        <source>Of its own sight, the part that is left to one who lies in cover</source>
        <translation>Der Teil der eigenen Sicht, der einem Wesen in Deckung bleibt</translation>
    </message>
    <message>
        <source>Of its sight for enemies, the part that is lost while it eats, drinks, mates or rests</source>
        <translation>Der Teil der Sicht auf Feinde, der beim Fressen, Trinken, Paaren oder Ruhen verloren geht</translation>
    </message>
    <message>
        <source>Of its sight, the part within which it notices new paper when it is not exploring</source>
        <translation>Der Teil seiner Sicht, in dem es neues Papier bemerkt, wenn es nicht erkundet</translation>
    </message>
    <message>
        <source>Of its usual hunger, while it rests or lies in cover</source>
        <translation>Von seinem üblichen Hunger, während es ruht oder in Deckung liegt</translation>
    </message>
    <message>
        <source>Owls keep coming for the young, and leave the grown alone. Give the herd a mind that guards its young, and watch the deaths fall.</source>
        <translation>Immer wieder holen Eulen die Jungen und lassen die Erwachsenen in Ruhe. Gib der Herde eine Denkweise, die ihre Jungen beschützt, und sieh, wie weniger sterben.</translation>
    </message>
    <message>
        <source>Raiders</source>
        <translation>Nesträuber</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>Reserven</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Gesehen</translation>
    </message>
    <message>
        <source>Surprise</source>
        <translation>Überraschung</translation>
    </message>
    <message>
        <source>The chance that a rule is gained, changed, copied or lost</source>
        <translation>Die Wahrscheinlichkeit, dass eine Regel hinzukommt, sich ändert, kopiert wird oder verloren geht</translation>
    </message>
    <message>
        <source>The force of a blow from hiding; it fades in a few seconds</source>
        <translation>Die Wucht eines Schlags aus dem Versteck; sie schwindet in wenigen Sekunden</translation>
    </message>
    <message>
        <source>The hunger that each clause of its rules adds, up to the two hundredth</source>
        <translation>Der Hunger, den jede Bedingung seiner Regeln hinzufügt, bis zur zweihundertsten</translation>
    </message>
    <message>
        <source>Thicket</source>
        <translation>Dickicht</translation>
    </message>
    <message>
        <source>Tiring in a chase, against walking; fighting and fleeing tire 2.5 times as fast</source>
        <translation>Ermüdung bei der Jagd gegenüber dem Gehen; Kämpfen und Fliehen ermüden 2,5-mal so schnell</translation>
    </message>
    <message>
        <source>Warn</source>
        <translation>Warnen</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnen</translation>
    </message>
    <message>
        <source>Warning the others, because %1.</source>
        <translation>Es warnt die anderen, weil %1.</translation>
    </message>
    <message>
        <source>a child of its own</source>
        <translation>ein eigenes Junges</translation>
    </message>
    <message>
        <source>a comment needs a rule after it</source>
        <translation>nach einem Kommentar muss eine Regel stehen</translation>
    </message>
    <message>
        <source>a warning can %1 be heard</source>
        <translation>eine Warnung %1 zu hören ist</translation>
    </message>
    <message>
        <source>age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>company</source>
        <translation>Gesellschaft</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>Deckung</translation>
    </message>
    <message>
        <source>guard</source>
        <translation>beschützen</translation>
    </message>
    <message>
        <source>guarding</source>
        <translation>Beschützen</translation>
    </message>
    <message>
        <source>herd</source>
        <translation>sich scharen</translation>
    </message>
    <message>
        <source>herding</source>
        <translation>Scharen</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>Versteckt</translation>
    </message>
    <message>
        <source>hide</source>
        <translation>sich verstecken</translation>
    </message>
    <message>
        <source>hiding</source>
        <translation>Verstecken</translation>
    </message>
    <message>
        <source>it has %1 just been guarding its young</source>
        <translation>es %1 gerade noch beim Beschützen seiner Jungen war</translation>
    </message>
    <message>
        <source>it has %1 just been hiding</source>
        <translation>es %1 gerade noch beim Verstecken war</translation>
    </message>
    <message>
        <source>it has %1 just been keeping with the herd</source>
        <translation>es %1 gerade noch bei der Herde war</translation>
    </message>
    <message>
        <source>it has %1 just been warning the others</source>
        <translation>es %1 gerade noch beim Warnen war</translation>
    </message>
    <message>
        <source>it is %1 %2 old</source>
        <translation>es %1 %2 alt ist</translation>
    </message>
    <message>
        <source>it is %1 a child</source>
        <translation>es %1 ein Junges ist</translation>
    </message>
    <message>
        <source>it is %1 alone</source>
        <translation>es %1 allein ist</translation>
    </message>
    <message>
        <source>it is %1 already guarding its young</source>
        <translation>es %1 schon beim Beschützen seiner Jungen ist</translation>
    </message>
    <message>
        <source>it is %1 already hiding</source>
        <translation>es %1 schon beim Verstecken ist</translation>
    </message>
    <message>
        <source>it is %1 already keeping with the herd</source>
        <translation>es %1 schon bei der Herde bleibt</translation>
    </message>
    <message>
        <source>it is %1 already warning the others</source>
        <translation>es %1 schon beim Warnen ist</translation>
    </message>
    <message>
        <source>it is %1 hidden</source>
        <translation>es %1 versteckt ist</translation>
    </message>
    <message>
        <source>it is %1 in a crowd of its kind</source>
        <translation>es %1 mitten unter seinesgleichen ist</translation>
    </message>
    <message>
        <source>it is %1 in company</source>
        <translation>es %1 in Gesellschaft ist</translation>
    </message>
    <message>
        <source>more than the limit of %1 rules of its own</source>
        <translation>mehr als die Höchstzahl von %1 eigenen Regeln</translation>
    </message>
    <message>
        <source>more than the limit of %1 words</source>
        <translation>mehr als die Höchstzahl von %1 Wörtern</translation>
    </message>
    <message>
        <source>old</source>
        <translation>alt</translation>
    </message>
    <message>
        <source>the comment is longer than the limit of %1 bytes</source>
        <translation>der Kommentar ist länger als die Höchstlänge von %1 Bytes</translation>
    </message>
    <message>
        <source>two of its own rules stand at one locus</source>
        <translation>zwei seiner eigenen Regeln stehen am selben Locus</translation>
    </message>
    <message>
        <source>warn</source>
        <translation>warnen</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnen</translation>
    </message>
    <message>
        <source>young</source>
        <translation>jung</translation>
    </message>
    <message>
        <source>A close herd confuses a hunter, who turns to a straggler.</source>
        <translation>Eine dichte Herde verwirrt einen Jäger, der sich dann an einen Nachzügler hält.</translation>
    </message>
    <message>
        <source>Unless they are hungry they keep together, so that they have company when a hunter comes.</source>
        <translation>Solange sie nicht hungrig sind, bleiben sie beisammen und haben so Gesellschaft, wenn ein Jäger kommt.</translation>
    </message>
    <message>
        <source>A parent takes most of the blows that are meant for its young, and strikes back.</source>
        <translation>Ein Elternteil fängt die meisten Schläge ab, die seinen Jungen gelten, und schlägt zurück.</translation>
    </message>
    <message>
        <source>%1 now idles when %2.</source>
        <translation>%1 tut jetzt nichts, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now explores when %2.</source>
        <translation>%1 erkundet jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now grazes when %2.</source>
        <translation>%1 grast jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now hunts when %2.</source>
        <translation>%1 jagt jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now fights when %2.</source>
        <translation>%1 kämpft jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now scavenges when %2.</source>
        <translation>%1 frisst jetzt Aas, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now drinks when %2.</source>
        <translation>%1 trinkt jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now rests when %2.</source>
        <translation>%1 ruht jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now flees when %2.</source>
        <translation>%1 flieht jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now courts when %2.</source>
        <translation>%1 wirbt jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now defends its ground when %2.</source>
        <translation>%1 verteidigt jetzt sein Revier, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now keeps with the herd when %2.</source>
        <translation>%1 bleibt jetzt bei der Herde, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now hides when %2.</source>
        <translation>%1 versteckt sich jetzt, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now guards its young when %2.</source>
        <translation>%1 beschützt jetzt seine Jungen, wenn %2.</translation>
    </message>
    <message>
        <source>%1 now warns the others when %2.</source>
        <translation>%1 warnt jetzt die anderen, wenn %2.</translation>
    </message>
    <message>
        <source>Chase</source>
        <translation>Verfolgung</translation>
    </message>
    <message>
        <source>Founder mind</source>
        <translation>Denkweise der Gründer</translation>
    </message>
    <message>
        <source>A hunter in cover spares its strength, is seen too late, and strikes harder.</source>
        <translation>Ein Jäger in Deckung schont seine Kräfte, wird zu spät gesehen und schlägt härter zu.</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>Anspruch</translation>
    </message>
    <message>
        <source>Defend</source>
        <translation>Verteidigen</translation>
    </message>
    <message>
        <source>Fight</source>
        <translation>Kämpfen</translation>
    </message>
    <message>
        <source>Pounce</source>
        <translation>Ansprung</translation>
    </message>
    <message>
        <source>Spoils</source>
        <translation>Beute</translation>
    </message>
    <message>
        <source>bites</source>
        <translation>Bissen</translation>
    </message>
    <message>
        <source>How long a kill is left to its killer, and to the killer&apos;s children</source>
        <translation>Wie lange eine Beute dem Jäger und seinen Kindern überlassen bleibt</translation>
    </message>
    <message>
        <source>The force of a blow at the end of a chase; it fades in three seconds</source>
        <translation>Die Wucht eines Schlags am Ende einer Verfolgung; sie klingt in drei Sekunden ab</translation>
    </message>
    <message>
        <source>What each blow of a defender snatches from an intruder who has been grazing</source>
        <translation>Was jeder Schlag eines Verteidigers einem Eindringling abnimmt, der gerade geweidet hat</translation>
    </message>
    <message>
        <source>%1 is too long: a typo has at most %2 letters</source>
        <translation>%1 ist zu lang: Ein Tippfehler hat höchstens %2 Buchstaben</translation>
    </message>
    <message>
        <source>Do parasites keep a herd changing its spelling?</source>
        <translation>Bringen Parasiten eine Herde dazu, ihre Schreibweise immer wieder zu ändern?</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Each further letter of a typo multiplies that chance</source>
        <translation>Jeder weitere Buchstabe eines Tippfehlers multipliziert diese Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation>Wirte</translation>
    </message>
    <message>
        <source>How long it is then immune to all</source>
        <translation>Wie lange er danach gegen alle immun ist</translation>
    </message>
    <message>
        <source>Immunity</source>
        <translation>Immunität</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>One to four letters; with auto, each host gets two of its own</source>
        <translation>Ein bis vier Buchstaben; mit auto bekommt jeder Wirt zwei seiner eigenen</translation>
    </message>
    <message>
        <source>Plague</source>
        <translation>Seuche</translation>
    </message>
    <message>
        <source>Running to stay in place</source>
        <translation>Rennen, um auf der Stelle zu bleiben</translation>
    </message>
    <message>
        <source>So many catch it, of those whose words contain it</source>
        <translation>So viele stecken sich an, von denen, deren Wörter ihn enthalten</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Ansteckung</translation>
    </message>
    <message>
        <source>The chance that a typo changes as it passes from one word to another</source>
        <translation>Die Wahrscheinlichkeit, dass sich ein Tippfehler ändert, wenn er auf ein anderes Wort übergeht</translation>
    </message>
    <message>
        <source>The chance that a typo of one letter passes to a word that touches its host</source>
        <translation>Die Wahrscheinlichkeit, dass ein Tippfehler aus einem Buchstaben auf ein Wort übergeht, das seinen Wirt berührt</translation>
    </message>
    <message>
        <source>The hunger that each letter of a typo adds to its host&apos;s</source>
        <translation>Der Hunger, den jeder Buchstabe eines Tippfehlers dem seines Wirts hinzufügt</translation>
    </message>
    <message>
        <source>Typo</source>
        <translation>Tippfehler</translation>
    </message>
    <message>
        <source>Typos infect the words that contain them, and are underlined. Watch the herd change its spelling, and the typos follow.</source>
        <translation>Tippfehler befallen die Wörter, die sie enthalten, und sind unterstrichen. Die Herde ändert ihre Schreibweise, und die Tippfehler folgen ihr.</translation>
    </message>
    <message>
        <source>Until a host is over its typo, give or take a half</source>
        <translation>Bis ein Wirt seinen Tippfehler überstanden hat, plus oder minus die Hälfte</translation>
    </message>
    <message>
        <source>With typos the leading word is replaced more often, and hosts resist past typos better than present ones.</source>
        <translation>Mit Tippfehlern wird das führende Wort öfter abgelöst, und Wirte wehren frühere Tippfehler besser ab als heutige.</translation>
    </message>
    <message>
        <source>a passing</source>
        <translation>je Übergang</translation>
    </message>
    <message>
        <source>a time shift takes from 2 to %1 samples, and not %2</source>
        <translation>ein Zeitversatz braucht 2 bis %1 Proben, nicht %2</translation>
    </message>
    <message>
        <source>for a time shift, choose the oldest sample as one side and the newest as the other</source>
        <translation>für einen Zeitversatz die älteste Probe als eine Seite wählen und die neueste als die andere</translation>
    </message>
    <message>
        <source>it is %1 sick</source>
        <translation>es %1 krank ist</translation>
    </message>
    <message>
        <source>no founder&apos;s word contains the typo %1, so it could infect nobody</source>
        <translation>kein Wort der Gründer enthält den Tippfehler %1, also könnte er niemanden befallen</translation>
    </message>
    <message>
        <source>no typos</source>
        <translation>keine Tippfehler</translation>
    </message>
    <message>
        <source>sickness</source>
        <translation>Krankheit</translation>
    </message>
    <message>
        <source>the event does nothing; give it set, keep, release, place, remove or infect</source>
        <translation>das Ereignis tut nichts; es braucht set, keep, release, place, remove oder infect</translation>
    </message>
    <message>
        <source>there is no healthy word on the desk that contains %1</source>
        <translation>auf dem Tisch gibt es kein gesundes Wort, das %1 enthält</translation>
    </message>
    <message>
        <source>this run has no two dates at which the founders&apos; line was alive; let it run for longer</source>
        <translation>dieser Lauf hat keine zwei Zeitpunkte, an denen die Linie der Gründer lebte; er muss länger laufen</translation>
    </message>
    <message>
        <source>timeshift</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>typos</source>
        <translation>Tippfehler</translation>
    </message>
    <message>
        <source>The length of each contest with ancestors; with 0 none is held</source>
        <translation>Die Dauer jedes Wettstreits mit Vorfahren; bei 0 findet keiner statt</translation>
    </message>
    <message>
        <source>A meat eater builds up those reserves only while she sees no more other meat eaters than this</source>
        <translation>Eine Fleischfresserin baut diese Reserven nur auf, solange sie nicht mehr andere Fleischfresser sieht als so viele</translation>
    </message>
    <message>
        <source>Barren</source>
        <translation>Ödland</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>Kontinent</translation>
    </message>
    <message>
        <source>Frailty</source>
        <translation>Gebrechlichkeit</translation>
    </message>
    <message>
        <source>How much more of a blow lands on one who is starving or at the end of its life, even if it runs</source>
        <translation>Wie viel mehr von einem Schlag ein Wesen trifft, das verhungert oder am Ende seines Lebens steht, auch wenn es flieht</translation>
    </message>
    <message>
        <source>Lynx and hare</source>
        <translation>Luchs und Hase</translation>
    </message>
    <message>
        <source>Lynxes multiply while hares are many, and starve when they are few. Watch the Food Web charts for a cycle of about half an hour.</source>
        <translation>Die Luchse vermehren sich, solange es viele Hasen gibt, und verhungern, wenn es wenige sind. Die Diagramme unter Nahrungsnetz zeigen einen Zyklus von etwa einer halben Stunde.</translation>
    </message>
    <message>
        <source>One word has a sea, fields and a barren island to live on. Over many hours, watch the Food Web chart as it splits into grazers and swimmers.</source>
        <translation>Ein Wort hat ein Meer, Felder und eine karge Insel zum Leben. Im Lauf vieler Stunden kann das Nahrungsnetz zeigen, wie es sich in Weidetiere und Schwimmer teilt.</translation>
    </message>
    <message>
        <source>Rivals</source>
        <translation>Rivalen</translation>
    </message>
    <message>
        <source>Scraps</source>
        <translation>Fetzen</translation>
    </message>
    <message>
        <source>The force of a pure carnivore&apos;s blows, against a pure herbivore&apos;s</source>
        <translation>Die Wucht der Schläge eines reinen Fleischfressers, gegenüber der eines reinen Pflanzenfressers</translation>
    </message>
    <message>
        <source>The part of the desk, at its right, that gets all the scraps and no sheets</source>
        <translation>Der Teil des Tisches, rechts, der alle Fetzen und keine Blätter bekommt</translation>
    </message>
    <message>
        <source>Paper that comes besides in scraps of four bites, against that in the sheets; at most 20,000 scraps</source>
        <translation>Papier, das zusätzlich in Fetzen von vier Bissen kommt, gegenüber dem in den Blättern; höchstens 20.000 Fetzen</translation>
    </message>
    <message>
        <source>Herds graze the sheets, clowns pick off the old and the starving, and squid swim for paper in the coffee. Zoom out to find the boxes beyond the gap.</source>
        <translation>Herden weiden die Blätter ab, Clowns reißen Alte und Hungernde, und Kalmare schwimmen nach dem Papier im Kaffee. Zoome heraus, um die Kisten jenseits der Kluft zu finden.</translation>
    </message>
    <message>
        <source>The explanation</source>
        <translation>Die Erklärung</translation>
    </message>
    <message>
        <source>an MP4 needs the program ffmpeg; install it, or make a GIF</source>
        <translation>für MP4 wird das Programm ffmpeg gebraucht; installiere es oder mach ein GIF</translation>
    </message>
    <message>
        <source>born</source>
        <translation>geboren</translation>
    </message>
    <message>
        <source>ffmpeg could not make the MP4: %1</source>
        <translation>ffmpeg konnte das MP4 nicht erstellen: %1</translation>
    </message>
    <message>
        <source>infected</source>
        <translation>angesteckt</translation>
    </message>
    <message>
        <source>killed</source>
        <translation>getötet</translation>
    </message>
    <message>
        <source>mating</source>
        <translation>Paarung</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Nahrung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>By species</source>
        <translation>Nach Arten</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Food web</source>
        <translation>Nahrungsnetz</translation>
    </message>
    <message>
        <source>Hunters</source>
        <translation>Jäger</translation>
    </message>
    <message>
        <source>Epidemic</source>
        <translation>Epidemie</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Geburten</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Denkweisen</translation>
    </message>
    <message>
        <source>What the colours of the creatures stand for when the desk opens</source>
        <translation>Wofür die Farben der Wesen stehen, wenn der Tisch geöffnet wird</translation>
    </message>
    <message>
        <source>The chart that opens with the desk</source>
        <translation>Das Diagramm, das sich mit dem Tisch öffnet</translation>
    </message>
    <message>
        <source>The gene that those colours and that chart are of, if they need one</source>
        <translation>Das Gen, das diese Farben und dieses Diagramm zeigen, falls sie eines brauchen</translation>
    </message>
    <message>
        <source>the library&apos;s folder %1 cannot be made</source>
        <translation>der Ordner %1 der Bibliothek lässt sich nicht anlegen</translation>
    </message>
    <message>
        <source>the library has room for %1 letters; remove some first</source>
        <translation>die Bibliothek hat Platz für %1 Buchstaben; entferne erst einige</translation>
    </message>
    <message>
        <source>the library has room for %1 minds and as many creatures; remove some first</source>
        <translation>die Bibliothek hat Platz für %1 Denkweisen und ebenso viele Wesen; entferne erst einige</translation>
    </message>
    <message>
        <source>this file&apos;s kind is %1; give an alphabet, rules or a creature</source>
        <translation>diese Datei ist von der Art %1; gib ein Alphabet, Regeln oder ein Wesen an</translation>
    </message>
    <message>
        <source>no free point can reach that crossing; erase a stroke nearby to free one</source>
        <translation>kein freier Punkt erreicht diese Kreuzung; radiere einen Strich in der Nähe, damit einer frei wird</translation>
    </message>
    <message>
        <source>%1 cannot name a font; give 1 to %2 visible characters</source>
        <translation>%1 taugt nicht als Name einer Schrift; gib 1 bis %2 sichtbare Zeichen an</translation>
    </message>
    <message>
        <source>a font has room for %1 letters, and this alphabet has more</source>
        <translation>eine Schrift hat Platz für %1 Buchstaben, und dieses Alphabet hat mehr</translation>
    </message>
    <message>
        <source>, or trace it with &apos;morpheme letters trace&apos;</source>
        <translation>, oder pause es mit &apos;morpheme letters trace&apos; ab</translation>
    </message>
    <message>
        <source>that is %1 new characters; type at most %2 at a time</source>
        <translation>das sind %1 neue Zeichen; tippe höchstens %2 auf einmal</translation>
    </message>
    <message>
        <source>no font named %1 is installed</source>
        <translation>es ist keine Schrift namens %1 installiert</translation>
    </message>
    <message>
        <source>no installed font has an outline of %1; install one that does, or draw the character</source>
        <translation>keine installierte Schrift hat einen Umriss von %1; installiere eine passende oder zeichne das Zeichen</translation>
    </message>
    <message>
        <source>the font %1 has no outline of %2; choose another</source>
        <translation>die Schrift %1 hat keinen Umriss von %2; wähle eine andere</translation>
    </message>
    <message>
        <source>a tournament needs 2 to %1 entrants</source>
        <translation>ein Turnier braucht 2 bis %1 Teilnehmer</translation>
    </message>
    <message>
        <source>%1 wins: over %2 runs, it is clearly ahead of every other.</source>
        <translation>%1 gewinnt: Über %2 Läufe liegt es klar vor allen anderen.</translation>
    </message>
    <message>
        <source>There is no winner: over %1 runs, nobody is clearly ahead of all the others.</source>
        <translation>Es gibt keinen Sieger: Über %1 Läufe liegt niemand klar vor allen anderen.</translation>
    </message>
    <message>
        <source>In %1 of them, every entrant died out.</source>
        <translation>In %1 davon starben alle Teilnehmer aus.</translation>
    </message>
    <message>
        <source>Simulated minutes</source>
        <translation>Simulierte Minuten</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Clear effect</source>
        <translation>Klarer Effekt</translation>
    </message>
    <message>
        <source>%1, not their own</source>
        <translation>%1, nicht der eigene</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Lernende</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>The predictions</source>
        <translation>Die Vorhersagen</translation>
    </message>
    <message>
        <source>The students</source>
        <translation>Die Lernenden</translation>
    </message>
    <message>
        <source>Files that do not count</source>
        <translation>Dateien, die nicht zählen</translation>
    </message>
    <message>
        <source>more than the limit of %1 files; choose the folder that holds only the results</source>
        <translation>mehr als die Grenze von %1 Dateien; wähle den Ordner, der nur die Ergebnisse enthält</translation>
    </message>
    <message>
        <source>Some ran the same seed, so the means are of %1 different ones.</source>
        <translation>Einige hatten denselben Startwert; die Mittel stammen daher von %1 verschiedenen.</translation>
    </message>
    <message>
        <source>it is a copy of another result</source>
        <translation>sie ist eine Kopie eines anderen Ergebnisses</translation>
    </message>
    <message>
        <source>it is of another lesson, or of another version of it: %1</source>
        <translation>sie gehört zu einer anderen Lektion oder einer anderen Fassung davon: %1</translation>
    </message>
    <message>
        <source>%1 has %2; give %3 to %4</source>
        <translation>%1 hat %2; gib %3 bis %4 an</translation>
    </message>
    <message>
        <source>a text of the lesson is empty; write one</source>
        <translation>ein Text der Lektion ist leer; schreibe einen</translation>
    </message>
    <message>
        <source>say in which desk the measure rises or falls, or give two different ones as &apos;above&apos; and &apos;below&apos;</source>
        <translation>gib an, auf welchem Tisch die Messgröße steigt oder fällt, oder nenne zwei verschiedene als &apos;above&apos; und &apos;below&apos;</translation>
    </message>
    <message>
        <source>two desks are named %1; rename one</source>
        <translation>zwei Tische heißen %1; benenne einen um</translation>
    </message>
    <message>
        <source>a text is longer than the limit of %1 bytes</source>
        <translation>ein Text ist länger als die Grenze von %1 Bytes</translation>
    </message>
    <message>
        <source>crosses are counted at a first locus that has two alleles</source>
        <translation>Kreuzungen werden an einem ersten Genort mit zwei Allelen gezählt</translation>
    </message>
    <message>
        <source>Number of creatures</source>
        <translation>Zahl der Wesen</translation>
    </message>
    <message>
        <source>Number of hunters</source>
        <translation>Zahl der Jäger</translation>
    </message>
    <message>
        <source>Number with a typo</source>
        <translation>Zahl derer mit Tippfehler</translation>
    </message>
    <message>
        <source>Number of species</source>
        <translation>Zahl der Arten</translation>
    </message>
    <message>
        <source>Letters in a word</source>
        <translation>Buchstaben in einem Wort</translation>
    </message>
    <message>
        <source>The land gene</source>
        <translation>Das Land-Gen</translation>
    </message>
    <message>
        <source>The carnivore gene</source>
        <translation>Das Fleischfresser-Gen</translation>
    </message>
    <message>
        <source>The attack gene</source>
        <translation>Das Angriffs-Gen</translation>
    </message>
    <message>
        <source>this measure needs a desk with a locus</source>
        <translation>diese Messgröße braucht einen Tisch mit einem Genort</translation>
    </message>
    <message>
        <source>this measure needs a desk with two loci</source>
        <translation>diese Messgröße braucht einen Tisch mit zwei Genorten</translation>
    </message>
    <message>
        <source>this measure needs a desk with markers</source>
        <translation>diese Messgröße braucht einen Tisch mit Markern</translation>
    </message>
    <message>
        <source>this measure needs a desk with two regions</source>
        <translation>diese Messgröße braucht einen Tisch mit zwei Regionen</translation>
    </message>
    <message>
        <source>The effect shows on %1 of %2 seeds. A student waits about %3 s on this computer.</source>
        <translation>Der Effekt zeigt sich bei %1 von %2 Startwerten. Auf diesem Rechner wartet man etwa %3 s.</translation>
    </message>
    <message>
        <source>a result needs the student&apos;s name, of at most %1 bytes</source>
        <translation>ein Ergebnis braucht einen Namen von höchstens %1 Bytes</translation>
    </message>
    <message>
        <source>a value for each moment of the lesson</source>
        <translation>einen Wert für jeden Augenblick der Lektion</translation>
    </message>
    <message>
        <source>the lesson has not run to its end, so there is no result to hand in</source>
        <translation>die Lektion ist nicht zu Ende gelaufen, daher gibt es nichts abzugeben</translation>
    </message>
    <message>
        <source>no lesson has that many desks or choices; hand the result in again</source>
        <translation>keine Lektion hat so viele Tische oder Antworten; gib das Ergebnis noch einmal ab</translation>
    </message>
    <message>
        <source>a lesson needs a title, a question, and 2 to %1 predictions to choose from</source>
        <translation>eine Lektion braucht einen Titel, eine Frage und 2 bis %1 Vorhersagen zur Auswahl</translation>
    </message>
    <message>
        <source>this desk is the same as the first; change it, or remove it</source>
        <translation>dieser Tisch gleicht dem ersten; ändere oder entferne ihn</translation>
    </message>
    <message>
        <source>These runs clearly show the opposite of what the lesson expects.</source>
        <translation>Diese Läufe zeigen deutlich das Gegenteil dessen, was die Lektion erwartet.</translation>
    </message>
    <message>
        <source>Theory gives %1.</source>
        <translation>Die Theorie ergibt %1.</translation>
    </message>
    <message>
        <source>In “%1” they all died out.</source>
        <translation>In „%1“ starben alle aus.</translation>
    </message>
    <message>
        <source>In “%1” it went from %2 to %3.</source>
        <translation>In „%1“ ging der Wert von %2 auf %3.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Am Anfang</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Am Ende</translation>
    </message>
    <message>
        <source>Lowest run at the end</source>
        <translation>Niedrigster Lauf am Ende</translation>
    </message>
    <message>
        <source>Highest run at the end</source>
        <translation>Höchster Lauf am Ende</translation>
    </message>
    <message>
        <source>Read the chart</source>
        <translation>Lies das Diagramm</translation>
    </message>
    <message>
        <source>Take the first two figures from the bold lines, and the last two from the thin ones.</source>
        <translation>Lies die ersten beiden Zahlen an den fetten Linien ab und die letzten beiden an den dünnen.</translation>
    </message>
    <message>
        <source>The runs of one desk had the same settings. Why do they end differently, and why is one run not enough?</source>
        <translation>Die Läufe eines Tisches hatten dieselben Einstellungen. Warum enden sie verschieden, und warum genügt ein Lauf nicht?</translation>
    </message>
    <message>
        <source>Who meets whom, who finds food and which allele a child gets are matters of luck. One run cannot tell luck from a cause. Many runs show how far luck alone can go.</source>
        <translation>Wer wen trifft, wer Futter findet und welches Allel ein Kind erhält, ist Glückssache. Ein Lauf kann Glück nicht von einer Ursache trennen. Viele Läufe zeigen, wie weit das Glück allein reicht.</translation>
    </message>
    <message>
        <source>Compare your table with a neighbour&apos;s. What is the same, and what differs?</source>
        <translation>Vergleiche deine Tabelle mit der von nebenan. Was ist gleich, und was ist anders?</translation>
    </message>
    <message>
        <source>Each name gives other luck, so the figures differ. A real effect goes the same way for nearly everyone.</source>
        <translation>Jeder Name bringt anderes Glück, daher weichen die Zahlen ab. Ein echter Effekt geht bei fast allen in dieselbe Richtung.</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>Rechne und überlege</translation>
    </message>
    <message>
        <source>these runs had the seed that everyone starts with; run the lesson again with your own</source>
        <translation>diese Läufe hatten den Startwert, mit dem alle beginnen; lass die Lektion mit deinem eigenen noch einmal laufen</translation>
    </message>
    <message>
        <source>In a herd of 200, 98 are A/A, 84 are A/a and 18 are a/a. What is the frequency of A, and how many A/a does Hardy-Weinberg expect?</source>
        <translation>In einer Herde von 200 sind 98 A/A, 84 A/a und 18 a/a. Wie häufig ist A, und wie viele A/a erwartet Hardy-Weinberg?</translation>
    </message>
    <message>
        <source>A is (196 + 84) / 400 = 0.7. That gives 2 × 0.7 × 0.3 × 200 = 84, as was counted.</source>
        <translation>A ist (196 + 84) / 400 = 0,7. Das ergibt 2 × 0,7 × 0,3 × 200 = 84, wie gezählt.</translation>
    </message>
    <message>
        <source>An ideal herd of N keeps 1 − 1 / 2N of its variation in each generation. What share is left after ten generations if N is 25, and if it is 100?</source>
        <translation>Eine ideale Herde von N behält in jeder Generation 1 − 1 / 2N ihrer Variation. Welcher Anteil bleibt nach zehn Generationen bei N = 25 und bei N = 100?</translation>
    </message>
    <message>
        <source>0.98 to the tenth power is 0.82, and 0.995 to the tenth is 0.95.</source>
        <translation>0,98 hoch zehn ist 0,82, und 0,995 hoch zehn ist 0,95.</translation>
    </message>
    <message>
        <source>An allele has a frequency of 0.1. Twelve survivors carry 24 copies of its gene. What is the chance that none of those is this allele?</source>
        <translation>Ein Allel hat die Häufigkeit 0,1. Zwölf Überlebende tragen 24 Kopien seines Gens. Wie wahrscheinlich ist es, dass keine davon dieses Allel ist?</translation>
    </message>
    <message>
        <source>0.9 to the 24th power, which is 0.08. About one such allele in twelve is lost at once.</source>
        <translation>0,9 hoch 24, also 0,08. Etwa jedes zwölfte solche Allel geht sofort verloren.</translation>
    </message>
    <message>
        <source>An allele has a frequency of 0.05. What share of the herd gains from it if it is dominant, and what share if it is recessive?</source>
        <translation>Ein Allel hat die Häufigkeit 0,05. Welchem Anteil der Herde nützt es, wenn es dominant ist, und welchem, wenn es rezessiv ist?</translation>
    </message>
    <message>
        <source>If dominant, 1 − 0.95 × 0.95, or nearly one in ten. If recessive, 0.05 × 0.05, or one in 400, so selection can hardly see it.</source>
        <translation>Dominant: 1 − 0,95 × 0,95, fast jedem zehnten. Rezessiv: 0,05 × 0,05, einem von 400; die Selektion sieht es also kaum.</translation>
    </message>
    <message>
        <source>If A/A leaves a share s fewer children than A/S, and S/S a share t fewer, S settles at s / (s + t). Where is that if s is 0.2 and t is 0.6, and where if S/S is lethal?</source>
        <translation>Hat A/A um den Anteil s weniger Kinder als A/S und S/S um t weniger, pendelt sich S bei s / (s + t) ein. Wo ist das für s = 0,2 und t = 0,6, und wo, wenn S/S tödlich ist?</translation>
    </message>
    <message>
        <source>At 0.2 / 0.8 = 0.25. A lethal S/S has t = 1, and S still stays, at 0.2 / 1.2 = 0.17.</source>
        <translation>Bei 0,2 / 0,8 = 0,25. Für tödliches S/S ist t = 1, und S bleibt dennoch, bei 0,2 / 1,2 = 0,17.</translation>
    </message>
    <message>
        <source>A herd has 100 pale and 100 dark creatures. Hunters catch 30 pale ones and 10 dark ones. What share of the survivors is dark, and did any creature change?</source>
        <translation>Eine Herde hat 100 helle und 100 dunkle Wesen. Jäger fangen 30 helle und 10 dunkle. Welcher Anteil der Überlebenden ist dunkel, und hat sich ein Wesen verändert?</translation>
    </message>
    <message>
        <source>90 / 160 = 0.56, up from 0.5. No creature changed; only the herd did.</source>
        <translation>90 / 160 = 0,56 statt 0,5. Kein Wesen hat sich verändert, nur die Herde.</translation>
    </message>
    <message>
        <source>An allele has a frequency of 0.8 in one herd and 0.2 in another of the same size. Work out 2pq within a herd (S) and for both together (T). What is FST, which is (T − S) / T?</source>
        <translation>Ein Allel hat in einer Herde die Häufigkeit 0,8 und in einer gleich großen 0,2. Berechne 2pq innerhalb einer Herde (S) und für beide zusammen (T). Wie groß ist FST, also (T − S) / T?</translation>
    </message>
    <message>
        <source>S is 0.32 and T is 0.5, so FST is 0.18 / 0.5 = 0.36.</source>
        <translation>S ist 0,32 und T ist 0,5, also ist FST 0,18 / 0,5 = 0,36.</translation>
    </message>
    <message>
        <source>Crossing over parts two close genes in one gamete of 100. Genes on different chromosomes part in one of two. In each case, what share of the first pairs has never been parted after ten generations?</source>
        <translation>Crossing-over trennt zwei nahe Gene in einer von 100 Keimzellen. Gene auf verschiedenen Chromosomen trennen sich in jeder zweiten. Welcher Anteil der ersten Paare ist jeweils nach zehn Generationen nie getrennt worden?</translation>
    </message>
    <message>
        <source>0.99 to the tenth power is 0.90, and 0.5 to the tenth is 0.001.</source>
        <translation>0,99 hoch zehn ist 0,90, und 0,5 hoch zehn ist 0,001.</translation>
    </message>
    <message>
        <source>Sixty thrifty creatures leave three children each, and sixty wasteful ones leave two each. What share of the children is thrifty if they take after their parents, and what share if a coin decides?</source>
        <translation>Sechzig sparsame Wesen hinterlassen je drei Kinder, sechzig verschwenderische je zwei. Welcher Anteil der Kinder ist sparsam, wenn sie nach den Eltern kommen, und welcher, wenn eine Münze entscheidet?</translation>
    </message>
    <message>
        <source>180 / 300 = 0.6 if they take after them. With a coin it stays at 0.5, so selection without heredity changes nothing.</source>
        <translation>180 / 300 = 0,6, wenn sie nach ihnen kommen. Mit der Münze bleibt es bei 0,5: Selektion ohne Vererbung ändert nichts.</translation>
    </message>
    <message>
        <source>These runs all ended alike, or died out, so they cannot say how far luck could go.</source>
        <translation>Diese Läufe endeten alle gleich oder starben aus; sie sagen daher nicht, wie weit das Glück reichen könnte.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>More or longer runs could find one, if they differ.</source>
        <translation>Mehr oder längere Läufe könnten einen finden, falls sie sich unterscheiden.</translation>
    </message>
    <message>
        <source>A thin line is one student, and a bold line is the class. Any dashed line is theory.</source>
        <translation>Eine dünne Linie ist eine Person, eine fette die Klasse. Eine gestrichelte ist die Theorie.</translation>
    </message>
    <message>
        <source>The answers</source>
        <translation>Die Antworten</translation>
    </message>
    <message>
        <source>Over the whole class, “%1” clearly differs from “%2”: its change is %3 beside that one&apos;s.</source>
        <translation>Über die ganze Klasse unterscheidet sich „%1“ klar von „%2“: Die Änderung weicht um %3 ab.</translation>
    </message>
    <message>
        <source>Even over the whole class, luck could explain the gap between “%1” and “%2”.</source>
        <translation>Auch über die ganze Klasse könnte der Zufall den Abstand zwischen „%1“ und „%2“ erklären.</translation>
    </message>
    <message>
        <source>Taken alone, the runs showed the effect clearly for %1 of %2 students.</source>
        <translation>Für sich genommen zeigten die Läufe den Effekt bei %1 von %2 Lernenden deutlich.</translation>
    </message>
    <message>
        <source>For a surer lesson, check what should happen, make the desks differ more, or give them more minutes or runs.</source>
        <translation>Für eine sicherere Lektion prüfe, was geschehen soll, mache die Tische verschiedener oder gib ihnen mehr Minuten oder Läufe.</translation>
    </message>
    <message>
        <source>choose the right prediction, and what should happen</source>
        <translation>wähle die richtige Vorhersage und das, was geschehen soll</translation>
    </message>
    <message>
        <source>How many can a desk feed?</source>
        <translation>Wie viele kann ein Tisch ernähren?</translation>
    </message>
    <message>
        <source>One desk starts with 20 creatures, and another just like it with 200. How many will each have after some generations?</source>
        <translation>Ein Tisch beginnt mit 20 Wesen, ein ganz gleicher mit 200. Wie viele hat jeder nach einigen Generationen?</translation>
    </message>
    <message>
        <source>The second will still have about ten times as many.</source>
        <translation>Der zweite hat immer noch etwa zehnmal so viele.</translation>
    </message>
    <message>
        <source>Both will come to about the same number.</source>
        <translation>Beide kommen auf etwa dieselbe Zahl.</translation>
    </message>
    <message>
        <source>Both will grow without end.</source>
        <translation>Beide wachsen ohne Ende.</translation>
    </message>
    <message>
        <source>Each pair could have many children, but the paper feeds only so many. A small herd grows and a large one starves, until births and deaths are equal. That number is the carrying capacity, and it rises with the food. A herd often overshoots it first, since hunger takes time to kill.</source>
        <translation>Jedes Paar könnte viele Kinder haben, doch das Papier ernährt nur eine bestimmte Zahl. Eine kleine Herde wächst und eine große hungert, bis Geburten und Todesfälle gleich sind. Diese Zahl ist die Kapazitätsgrenze, und sie steigt mit dem Futter. Oft schießt eine Herde zuerst darüber hinaus, weil Hunger Zeit braucht, um zu töten.</translation>
    </message>
    <message>
        <source>On the Scenario bench, set the number of sheets of paper to 6. Where does the herd settle now?</source>
        <translation>Stelle im Szenario die Zahl der Papierblätter auf 6. Wo pendelt sich die Herde jetzt ein?</translation>
    </message>
    <message>
        <source>A herd of 20 doubles in each generation. How large would it be after ten generations, if nothing held it back?</source>
        <translation>Eine Herde von 20 verdoppelt sich in jeder Generation. Wie groß wäre sie nach zehn Generationen, wenn nichts sie bremste?</translation>
    </message>
    <message>
        <source>20 × 1,024, which is 20,480. Darwin saw that most of those who are born must therefore die young.</source>
        <translation>20 × 1024, also 20 480. Darwin erkannte, dass deshalb die meisten, die geboren werden, jung sterben müssen.</translation>
    </message>
    <message>
        <source>Few at first</source>
        <translation>Anfangs wenige</translation>
    </message>
    <message>
        <source>Many at first</source>
        <translation>Anfangs viele</translation>
    </message>
    <message>
        <source>An epidemic and immunity</source>
        <translation>Eine Epidemie und Immunität</translation>
    </message>
    <message>
        <source>Five of a herd catch a typo, which passes on by touch. What happens if those who get over it are immune for life, and what if they are not?</source>
        <translation>Fünf aus einer Herde fangen sich einen Tippfehler, der durch Berührung weitergeht. Was geschieht, wenn Genesene lebenslang immun sind, und was, wenn nicht?</translation>
    </message>
    <message>
        <source>Either way, most of the herd is ill in the end.</source>
        <translation>So oder so ist am Ende der Großteil der Herde krank.</translation>
    </message>
    <message>
        <source>Either way, it soon disappears.</source>
        <translation>So oder so verschwindet er bald.</translation>
    </message>
    <message>
        <source>With immunity it flares up and dies down. Without, it stays.</source>
        <translation>Mit Immunität flammt er auf und ebbt ab. Ohne bleibt er.</translation>
    </message>
    <message>
        <source>An illness spreads while each case causes more than one other. As the immune grow common, it meets fewer whom it can infect, and it dies down before it has run out of creatures. Only the newborn can feed it then. Without immunity, everyone who recovers is a new host.</source>
        <translation>Eine Krankheit breitet sich aus, solange jeder Fall mehr als einen weiteren verursacht. Je häufiger die Immunen werden, desto weniger Ansteckbare trifft sie, und sie ebbt ab, bevor ihr die Wesen ausgehen. Nur Neugeborene können sie dann noch nähren. Ohne Immunität ist jeder Genesene ein neuer Wirt.</translation>
    </message>
    <message>
        <source>On the Scenario bench, set the typo&apos;s immunity to 30 seconds. Which of the two desks does yours resemble?</source>
        <translation>Stelle im Szenario die Immunität des Tippfehlers auf 30 Sekunden. Welchem der beiden Tische ähnelt deiner?</translation>
    </message>
    <message>
        <source>In a herd where nobody is immune, each case causes four more. What share must be immune, so that each causes only one?</source>
        <translation>In einer Herde ohne Immune verursacht jeder Fall vier weitere. Welcher Anteil muss immun sein, damit jeder nur einen verursacht?</translation>
    </message>
    <message>
        <source>Three quarters, since then three of its four chances are wasted. This is called herd immunity.</source>
        <translation>Drei Viertel, denn dann sind drei seiner vier Gelegenheiten vertan. Das nennt man Herdenimmunität.</translation>
    </message>
    <message>
        <source>Immune for life</source>
        <translation>Lebenslang immun</translation>
    </message>
    <message>
        <source>No immunity</source>
        <translation>Keine Immunität</translation>
    </message>
    <message>
        <source>Hunters and their prey</source>
        <translation>Jäger und ihre Beute</translation>
    </message>
    <message>
        <source>Lynxes eat hares, and hares eat paper. What happens to the lynxes if there is half as much paper, which they never eat?</source>
        <translation>Luchse fressen Hasen, und Hasen fressen Papier. Was wird aus den Luchsen, wenn es nur halb so viel Papier gibt, das sie nie fressen?</translation>
    </message>
    <message>
        <source>Nothing, since they do not eat it.</source>
        <translation>Nichts, denn sie fressen es nicht.</translation>
    </message>
    <message>
        <source>There are more of them, since hungry hares are easy to catch.</source>
        <translation>Es gibt mehr, denn hungrige Hasen sind leicht zu fangen.</translation>
    </message>
    <message>
        <source>There are fewer of them.</source>
        <translation>Es gibt weniger von ihnen.</translation>
    </message>
    <message>
        <source>All that a lynx eats was paper first. Less paper feeds fewer hares, who have fewer young, and those feed fewer lynxes. The lynxes&apos; numbers follow the hares&apos; with a delay, because it takes time to raise young and time to starve.</source>
        <translation>Alles, was ein Luchs frisst, war zuvor Papier. Weniger Papier ernährt weniger Hasen, die weniger Junge haben, und die ernähren weniger Luchse. Die Zahl der Luchse folgt der der Hasen mit Verzug, weil Aufziehen und Verhungern Zeit brauchen.</translation>
    </message>
    <message>
        <source>On the Scenario bench, set the number of sheets of paper to 12. Where will the lynxes end up, beside the other two desks?</source>
        <translation>Stelle im Szenario die Zahl der Papierblätter auf 12. Wo landen die Luchse, verglichen mit den anderen beiden Tischen?</translation>
    </message>
    <message>
        <source>Suppose that a tenth of what an animal eats becomes its own body. How much paper lies behind one gram of lynx?</source>
        <translation>Angenommen, ein Zehntel dessen, was ein Tier frisst, wird zu seinem Körper. Wie viel Papier steckt hinter einem Gramm Luchs?</translation>
    </message>
    <message>
        <source>Ten grams of hare, and so a hundred grams of paper. That is why hunters are rarer than their prey.</source>
        <translation>Zehn Gramm Hase und damit hundert Gramm Papier. Darum sind Jäger seltener als ihre Beute.</translation>
    </message>
    <message>
        <source>Plenty of paper</source>
        <translation>Reichlich Papier</translation>
    </message>
    <message>
        <source>Half the paper</source>
        <translation>Halb so viel Papier</translation>
    </message>
    <message>
        <source>One word evolves</source>
        <translation>Ein Wort evolviert</translation>
    </message>
    <message>
        <source>Each letter of a word carries genes. PEON is half a meat eater, on a desk with little but paper. If children are sometimes misspelt at random, what becomes of the herd?</source>
        <translation>Jeder Buchstabe eines Wortes trägt Gene. PEON ist halb Fleischfresser, auf einem Tisch mit fast nur Papier. Was wird aus der Herde, wenn Kinder manchmal zufällig falsch geschrieben werden?</translation>
    </message>
    <message>
        <source>It comes to suit paper better.</source>
        <translation>Sie passt sich dem Papier besser an.</translation>
    </message>
    <message>
        <source>It gets worse, since misspellings are mistakes.</source>
        <translation>Sie wird schlechter, denn Schreibfehler sind Fehler.</translation>
    </message>
    <message>
        <source>Nothing, since random changes cancel out.</source>
        <translation>Nichts, denn zufällige Änderungen heben sich auf.</translation>
    </message>
    <message>
        <source>A misspelling is as likely to give a meat eater&apos;s letter as a grazer&apos;s, and no creature aims at anything. But those who happen to digest paper better leave more children, and so their spelling spreads. Without mutation there is nothing new to select, and the herd stays as it began.</source>
        <translation>Ein Schreibfehler bringt ebenso leicht den Buchstaben eines Fleischfressers wie den eines Weidetiers, und kein Wesen strebt nach etwas. Doch wer zufällig Papier besser verdaut, hinterlässt mehr Kinder, und so verbreitet sich seine Schreibweise. Ohne Mutation gibt es nichts Neues auszulesen, und die Herde bleibt, wie sie war.</translation>
    </message>
    <message>
        <source>On the Scenario bench, give the founders the word PEER, which has no meat eater&apos;s letters. What does its carnivore gene do?</source>
        <translation>Gib den Gründern im Szenario das Wort PEER, das keine Fleischfresser-Buchstaben hat. Was macht sein Fleischfresser-Gen?</translation>
    </message>
    <message>
        <source>Each of four letters has a chance of 0.06 to be misspelt. Of 1,000 children, about how many have a new spelling?</source>
        <translation>Jeder von vier Buchstaben wird mit der Wahrscheinlichkeit 0,06 falsch geschrieben. Wie viele von 1000 Kindern haben etwa eine neue Schreibweise?</translation>
    </message>
    <message>
        <source>1 − 0.94 to the fourth power is 0.22, so about 220.</source>
        <translation>1 − 0,94 hoch vier ist 0,22, also etwa 220.</translation>
    </message>
    <message>
        <source>With mutation</source>
        <translation>Mit Mutation</translation>
    </message>
    <message>
        <source>No mutation</source>
        <translation>Keine Mutation</translation>
    </message>
</context>
</TS>
