<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>morpheme::AlleleCharts</name>
    <message>
        <source>Allele %1</source>
        <translation>Allel %1</translation>
    </message>
    <message>
        <source>%1, drift band</source>
        <translation>%1, Driftband</translation>
    </message>
    <message>
        <source>Where luck alone would lead (95%)</source>
        <translation>Wohin Zufall allein führte (95 %)</translation>
    </message>
    <message>
        <source>Theory for a lethal</source>
        <translation>Theorie für ein Letalallel</translation>
    </message>
    <message>
        <source>Allele frequencies at %1</source>
        <translation>Allelfrequenzen bei %1</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>Other runs: %1. Allele %2 is fixed in %3, lost in %4, and neither in %5.</source>
        <translation>Weitere Läufe: %1. Allel %2 ist in %3 fixiert, in %4 verloren und in %5 keines von beidem.</translation>
    </message>
    <message>
        <source>Genotypes at %1</source>
        <translation>Genotypen bei %1</translation>
    </message>
    <message>
        <source>Nobody is alive.</source>
        <translation>Niemand lebt.</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotyp</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>Expected by Hardy-Weinberg</source>
        <translation>Nach Hardy-Weinberg erwartet</translation>
    </message>
    <message>
        <source>The gap is more than chance would usually give (P = %1).</source>
        <translation>Die Abweichung ist größer, als der Zufall meist ergäbe (P = %1).</translation>
    </message>
    <message>
        <source>Chance could explain the gap (P = %1).</source>
        <translation>Zufall könnte die Abweichung erklären (P = %1).</translation>
    </message>
    <message>
        <source>De Finetti triangle at %1</source>
        <translation>De-Finetti-Dreieck bei %1</translation>
    </message>
    <message>
        <source>Frequency of %1</source>
        <translation>Häufigkeit von %1</translation>
    </message>
    <message>
        <source>Share of heterozygotes</source>
        <translation>Anteil der Heterozygoten</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Kein %1</translation>
    </message>
    <message>
        <source>One %1</source>
        <translation>Ein %1</translation>
    </message>
    <message>
        <source>Hardy-Weinberg</source>
        <translation>Hardy-Weinberg</translation>
    </message>
    <message>
        <source>Its way so far</source>
        <translation>Bisheriger Weg</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Allele %1 is at %L2, and %L3 of the living have one copy.</source>
        <translation>Allel %1 liegt bei %L2, und %L3 der Lebenden haben eine Kopie.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Umriss</translation>
    </message>
    <message>
        <source>Linkage with %1</source>
        <translation>Kopplung mit %1</translation>
    </message>
    <message>
        <source>Linkage is followed among the first %1 genes only.</source>
        <translation>Die Kopplung wird nur unter den ersten %1 Genen verfolgt.</translation>
    </message>
    <message>
        <source>Linkage</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>r² with %1</source>
        <translation>r² mit %1</translation>
    </message>
    <message>
        <source>D with %1</source>
        <translation>D mit %1</translation>
    </message>
    <message>
        <source>The chance that it is fixed by then is %L1, with a 95% interval of %L2 to %L3.</source>
        <translation>Die Wahrscheinlichkeit, dass es bis dahin fixiert ist, beträgt %L1, mit einem 95-%-Intervall von %L2 bis %L3.</translation>
    </message>
</context>
<context>
    <name>morpheme::AlphabetList</name>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>Starr</translation>
    </message>
    <message>
        <source>Floppy or unfinished</source>
        <translation>Wacklig oder unfertig</translation>
    </message>
</context>
<context>
    <name>morpheme::AnimationPlayer</name>
    <message>
        <source>Pla&amp;y the Trial</source>
        <translation>&amp;Versuch abspielen</translation>
    </message>
    <message>
        <source>Moment of the trial</source>
        <translation>Zeitpunkt im Versuch</translation>
    </message>
    <message>
        <source>Speed of the replay</source>
        <translation>Tempo der Wiedergabe</translation>
    </message>
    <message>
        <source>Follow it</source>
        <translation>Folgen</translation>
    </message>
</context>
<context>
    <name>morpheme::Appearance</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Text &amp;Size</source>
        <translation>&amp;Schriftgröße</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Größer</translation>
    </message>
</context>
<context>
    <name>morpheme::BackgroundRuns</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>morpheme::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>morpheme::BeforeAndAfterPanel</name>
    <message>
        <source>The species to compare</source>
        <translation>Die Art, die verglichen wird</translation>
    </message>
    <message>
        <source>Let them compete with their founders on the desk as it is now</source>
        <translation>Lass sie auf dem heutigen Tisch gegen ihre Gründer antreten</translation>
    </message>
    <message>
        <source>Progress of the contest</source>
        <translation>Fortschritt des Wettstreits</translation>
    </message>
    <message>
        <source>A founder: %1</source>
        <translation>Ein Gründer: %1</translation>
    </message>
    <message>
        <source>Generation %1: %2</source>
        <translation>Generation %1: %2</translation>
    </message>
    <message>
        <source>Nobody is alive whose founders are on record.</source>
        <translation>Es lebt niemand, dessen Gründer bekannt sind.</translation>
    </message>
    <message>
        <source>Both sides died out in %1 of %2 runs, so there is no telling.</source>
        <translation>In %1 von %2 Läufen starben beide Seiten aus, also lässt sich nichts sagen.</translation>
    </message>
    <message>
        <source>The descendants win.</source>
        <translation>Die Nachkommen gewinnen.</translation>
    </message>
    <message>
        <source>The founders win.</source>
        <translation>Die Gründer gewinnen.</translation>
    </message>
    <message>
        <source>Why? Test It Against Its Founders</source>
        <translation>Warum? Gegen die Gründer testen</translation>
    </message>
    <message>
        <source>Neither is clearly ahead, so these changes may be luck.</source>
        <translation>Keine Seite liegt klar vorn, diese Änderungen können also Zufall sein.</translation>
    </message>
    <message>
        <source>In %6 contests that began even, generation %1 made up %2% (%3% to %4%) of the two after %5 minutes.</source>
        <translation>In %6 Wettstreiten, die gleich stark begannen, stellte Generation %1 nach %5 Minuten %2 % (%3 % bis %4 %) der beiden.</translation>
    </message>
</context>
<context>
    <name>morpheme::BeforeAndAfterText</name>
    <message>
        <source>It is spelt as it was.</source>
        <translation>Es wird geschrieben wie früher.</translation>
    </message>
    <message>
        <source>%1 has become %2.</source>
        <translation>Aus %1 ist %2 geworden.</translation>
    </message>
    <message>
        <source>The gene %1 went from %L2 to %L3.</source>
        <translation>Das Gen %1 ging von %L2 auf %L3.</translation>
    </message>
    <message>
        <source>That costs food.</source>
        <translation>Das kostet Futter.</translation>
    </message>
    <message>
        <source>That saves food.</source>
        <translation>Das spart Futter.</translation>
    </message>
    <message>
        <source>That sharpens its blows.</source>
        <translation>Das macht seine Schläge schärfer.</translation>
    </message>
    <message>
        <source>That blunts its blows.</source>
        <translation>Das macht seine Schläge stumpfer.</translation>
    </message>
    <message>
        <source>Blows hurt it less.</source>
        <translation>Schläge schaden ihm weniger.</translation>
    </message>
    <message>
        <source>Blows hurt it more.</source>
        <translation>Schläge schaden ihm mehr.</translation>
    </message>
    <message>
        <source>Its walk carries it %L1 units in a trial, against %L2 at first.</source>
        <translation>Sein Gang trägt es in einem Versuch %L1 Einheiten weit, anfangs waren es %L2.</translation>
    </message>
    <message>
        <source>Its stroke carries it %L1 units in a trial, against %L2 at first.</source>
        <translation>Sein Schwimmzug trägt es in einem Versuch %L1 Einheiten weit, anfangs waren es %L2.</translation>
    </message>
    <message>
        <source>It gives more weight to “%1”</source>
        <translation>Es gibt mehr auf „%1“</translation>
    </message>
    <message>
        <source>It gives less weight to “%1”</source>
        <translation>Es gibt weniger auf „%1“</translation>
    </message>
    <message>
        <source>It has lost the rule “%1”</source>
        <translation>Es hat diese Regel verloren: „%1“</translation>
    </message>
    <message>
        <source>%1% of them are in the coffee now, and %2% of their food is meat.</source>
        <translation>%1 % von ihnen sind jetzt im Kaffee, und %2 % ihres Futters ist Fleisch.</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Leben</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Gangart</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Denkweise</translation>
    </message>
    <message>
        <source>Much as it was.</source>
        <translation>Etwa wie früher.</translation>
    </message>
    <message>
        <source>It has a long new rule under “%1”.</source>
        <translation>Es hat eine lange neue Regel unter „%1“.</translation>
    </message>
</context>
<context>
    <name>morpheme::BenchOpener</name>
    <message>
        <source>Open an Alphabet</source>
        <translation>Alphabet öffnen</translation>
    </message>
    <message>
        <source>Watch a Run</source>
        <translation>Lauf ansehen</translation>
    </message>
    <message>
        <source>Open Rules</source>
        <translation>Regeln öffnen</translation>
    </message>
    <message>
        <source>This replaces the rules that are open, which are not the built-in ones.</source>
        <translation>Das ersetzt die geöffneten Regeln, die nicht die eingebauten sind.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>This replaces your drawing of: %1</source>
        <translation>Das ersetzt deine Zeichnung von: %1</translation>
    </message>
</context>
<context>
    <name>morpheme::BenchSwitcher</name>
    <message>
        <source>&amp;Edit</source>
        <translation>Be&amp;arbeiten</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Apply to the Desk</source>
        <translation>Auf den Tisch &amp;anwenden</translation>
    </message>
    <message>
        <source>Changes also reach the desk when you go back to it, or save</source>
        <translation>Änderungen erreichen den Tisch auch, wenn du zu ihm zurückkehrst oder speicherst</translation>
    </message>
    <message>
        <source>Benches</source>
        <translation>Werkbänke</translation>
    </message>
    <message>
        <source>Your letters or rules are newer than this moment.</source>
        <translation>Deine Buchstaben oder Regeln sind neuer als dieser Moment.</translation>
    </message>
    <message>
        <source>&amp;Bring Back Rewound Changes</source>
        <translation>&amp;Zurückgespulte Änderungen wiederholen</translation>
    </message>
    <message>
        <source>Settings, Furniture and Founders of %1</source>
        <translation>Einstellungen, Gegenstände und Gründer von %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
</context>
<context>
    <name>morpheme::ChartPane</name>
    <message>
        <source>What this chart shows</source>
        <translation>Was dieses Diagramm zeigt</translation>
    </message>
    <message>
        <source>Export this chart</source>
        <translation>Dieses Diagramm exportieren</translation>
    </message>
    <message>
        <source>Back to the Bench (Esc)</source>
        <translation>Zurück zur Übersicht (Esc)</translation>
    </message>
    <message>
        <source>Fill the Screen</source>
        <translation>Bildschirm füllen</translation>
    </message>
</context>
<context>
    <name>morpheme::ClassDialog</name>
    <message>
        <source>Predictions</source>
        <translation>Vorhersagen</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Lernende</translation>
    </message>
    <message>
        <source>Files that do not count</source>
        <translation>Dateien, die nicht zählen</translation>
    </message>
    <message>
        <source>The Class&apos;s Results</source>
        <translation>Die Ergebnisse der Klasse</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Students and Answers</source>
        <translation>Lernende und Antworten</translation>
    </message>
    <message>
        <source>Files That Do Not Count</source>
        <translation>Dateien, die nicht zählen</translation>
    </message>
    <message>
        <source>Save the Report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Save the Table…</source>
        <translation>Tabelle speichern…</translation>
    </message>
    <message>
        <source>Add a Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>The Folder of Results</source>
        <translation>Der Ordner mit den Ergebnissen</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Files that do not count: %1. The last tab names them.</source>
        <translation>Dateien, die nicht zählen: %1. Der letzte Reiter nennt sie.</translation>
    </message>
    <message>
        <source>Drop the files that your students handed in here, or their folder.</source>
        <translation>Ziehe die abgegebenen Dateien oder ihren Ordner hierher.</translation>
    </message>
</context>
<context>
    <name>morpheme::Clauses</name>
    <message>
        <source>a little</source>
        <translation>ein wenig</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>When %1.</source>
        <translation>Wenn %1.</translation>
    </message>
    <message>
        <source>Next it would %1.</source>
        <translation>Als Nächstes würde es %1.</translation>
    </message>
    <message>
        <source>very</source>
        <translation>sehr</translation>
    </message>
    <message>
        <source>somewhat</source>
        <translation>etwas</translation>
    </message>
    <message>
        <source>extremely</source>
        <translation>äußerst</translation>
    </message>
    <message>
        <source>%3 is %1 in sight</source>
        <translation>%3 %1 in Sicht ist</translation>
    </message>
    <message>
        <source>%3 is %1 %2 near</source>
        <translation>%3 %1 %2 nah ist</translation>
    </message>
    <message>
        <source>%3 is %1 %2 close</source>
        <translation>%3 %1 %2 dicht bei ihm ist</translation>
    </message>
    <message>
        <source>not</source>
        <translation>nicht</translation>
    </message>
    <message>
        <source>it does not know where to find %1</source>
        <translation>es nicht weiß, wo %1 zu finden ist</translation>
    </message>
    <message>
        <source>it knows where to find %1</source>
        <translation>es weiß, wo %1 zu finden ist</translation>
    </message>
    <message>
        <source>fairly</source>
        <translation>ziemlich</translation>
    </message>
    <message>
        <source>hardly</source>
        <translation>kaum</translation>
    </message>
    <message>
        <source>at least a little</source>
        <translation>wenigstens ein wenig</translation>
    </message>
    <message>
        <source>“%1” is %2</source>
        <translation>„%1“ %2 ist</translation>
    </message>
</context>
<context>
    <name>morpheme::ContestForm</name>
    <message>
        <source>A word in my letters</source>
        <translation>Ein Wort in meinen Buchstaben</translation>
    </message>
    <message>
        <source>A word in the stock letters</source>
        <translation>Ein Wort in den Standardbuchstaben</translation>
    </message>
    <message>
        <source>%1 in the stock letters</source>
        <translation>%1 in den Standardbuchstaben</translation>
    </message>
    <message>
        <source>%1 in my letters</source>
        <translation>%1 in meinen Buchstaben</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hold the Contest</source>
        <translation>Wettstreit austragen</translation>
    </message>
    <message>
        <source>First side</source>
        <translation>Erste Seite</translation>
    </message>
    <message>
        <source>Second side</source>
        <translation>Zweite Seite</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Type a word…</source>
        <translation>Tippe ein Wort…</translation>
    </message>
    <message>
        <source>The same word</source>
        <translation>Dasselbe Wort</translation>
    </message>
    <message>
        <source>Equal numbers start on this desk, and never interbreed. Who leaves more descendants?</source>
        <translation>Gleich viele beginnen auf diesem Tisch und kreuzen sich nie. Wer hinterlässt mehr Nachkommen?</translation>
    </message>
    <message>
        <source>against</source>
        <translation>gegen</translation>
    </message>
    <message>
        <source>Progress of the contest</source>
        <translation>Fortschritt des Wettstreits</translation>
    </message>
    <message>
        <source>Time Shift</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>Take every sample from the one side to the other. The last meets each of its ancestors, and the hosts of each meet the typos of all.</source>
        <translation>Nimmt alle Proben von der einen Seite bis zur anderen. Die letzte trifft auf jeden ihrer Vorfahren, und die Wirte jeder Probe treffen auf die Tippfehler aller.</translation>
    </message>
</context>
<context>
    <name>morpheme::DesignDocument</name>
    <message>
        <source>Follow the Timeline</source>
        <translation>Der Zeitleiste folgen</translation>
    </message>
    <message>
        <source>Bring Back Rewound Changes</source>
        <translation>Zurückgespulte Änderungen wiederholen</translation>
    </message>
    <message>
        <source>Add a Sample&apos;s Genes and Rules</source>
        <translation>Gene und Regeln einer Probe hinzufügen</translation>
    </message>
    <message>
        <source>Fork the Run</source>
        <translation>Lauf verzweigen</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskBench</name>
    <message>
        <source>So&amp;und</source>
        <translation>T&amp;on</translation>
    </message>
    <message>
        <source>Day %1    %2 alive    %3 species</source>
        <translation>Tag %1    %2 leben    %3 Arten</translation>
    </message>
    <message>
        <source>Start &amp;Again</source>
        <translation>&amp;Neustart</translation>
    </message>
    <message>
        <source>Run the scenario from its first tick, with its founders</source>
        <translation>Das Szenario mit seinen Gründern von vorn laufen lassen</translation>
    </message>
    <message>
        <source>Show the Rule Be&amp;hind It</source>
        <translation>Die Regel da&amp;hinter zeigen</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>%1 freilassen</translation>
    </message>
    <message>
        <source>Going to %1…</source>
        <translation>Gehe zu %1…</translation>
    </message>
    <message>
        <source>Rewind to %1</source>
        <translation>Zurück zu %1</translation>
    </message>
    <message>
        <source>News</source>
        <translation>Neuigkeiten</translation>
    </message>
    <message>
        <source>Edit Its &amp;Gait in the Nursery</source>
        <translation>Seine &amp;Gangart in der Kinderstube bearbeiten</translation>
    </message>
    <message>
        <source>Stor&amp;y of Your Word</source>
        <translation>Ges&amp;chichte deines Wortes</translation>
    </message>
    <message>
        <source>The last creature died at %1.</source>
        <translation>Das letzte Wesen starb bei %1.</translation>
    </message>
    <message>
        <source>Deaths since %1 – %2.</source>
        <translation>Todesfälle seit %1 – %2.</translation>
    </message>
    <message>
        <source>A possible cause, at %1: %2.</source>
        <translation>Eine mögliche Ursache, bei %1: %2.</translation>
    </message>
    <message>
        <source>Add Founders</source>
        <translation>Gründer hinzufügen</translation>
    </message>
    <message>
        <source>The words that you released are not among the founders, so they are gone: %1.</source>
        <translation>Die Wörter, die du freigelassen hast, gehören nicht zu den Gründern und sind daher fort: %1.</translation>
    </message>
    <message>
        <source>Start Again with Them</source>
        <translation>Mit ihnen neu beginnen</translation>
    </message>
    <message>
        <source>Let a T&amp;ypo Loose…</source>
        <translation>Einen Ti&amp;ppfehler loslassen…</translation>
    </message>
    <message>
        <source>Let %1 Loose</source>
        <translation>%1 loslassen</translation>
    </message>
    <message>
        <source>Before and After</source>
        <translation>Vorher und nachher</translation>
    </message>
    <message>
        <source>Esc leaves this view.</source>
        <translation>Esc beendet diese Ansicht.</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskChartData</name>
    <message>
        <source>Population, and the largest species</source>
        <translation>Population und die größten Arten</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Genes: mean and standard deviation</source>
        <translation>Gene: Mittel und Standardabweichung</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>%1, spread</source>
        <translation>%1, Streuung</translation>
    </message>
    <message>
        <source>Letter frequencies</source>
        <translation>Häufigkeit der Buchstaben</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>Diversity: the chance that two drawn at random differ</source>
        <translation>Vielfalt: die Chance, dass zwei zufällig Gezogene verschieden sind</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Chance</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Needs of the living</source>
        <translation>Bedürfnisse der Lebenden</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Time in each state</source>
        <translation>Zeit in jedem Zustand</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Geburten</translation>
    </message>
    <message>
        <source>Births, and deaths by cause</source>
        <translation>Geburten und Todesfälle nach Ursache</translation>
    </message>
    <message>
        <source>A minute</source>
        <translation>Pro Minute</translation>
    </message>
    <message>
        <source>Followers of each mind</source>
        <translation>Anhänger jeder Denkweise</translation>
    </message>
    <message>
        <source>The living, by one gene</source>
        <translation>Die Lebenden nach einem Gen</translation>
    </message>
    <message>
        <source>The living words, by two genes</source>
        <translation>Die lebenden Wörter nach zwei Genen</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>One gene in the largest species</source>
        <translation>Ein Gen in den größten Arten</translation>
    </message>
    <message>
        <source>Speed of the gaits in use</source>
        <translation>Tempo der benutzten Gangarten</translation>
    </message>
    <message>
        <source>Units in 400 ticks</source>
        <translation>Einheiten in 400 Ticks</translation>
    </message>
    <message>
        <source>On land</source>
        <translation>An Land</translation>
    </message>
    <message>
        <source>In coffee</source>
        <translation>Im Kaffee</translation>
    </message>
    <message>
        <source>%1 and descendants</source>
        <translation>%1 und Nachkommen</translation>
    </message>
    <message>
        <source>At the start, to scale</source>
        <translation>Am Anfang, maßstäblich</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskChartTabs</name>
    <message>
        <source>&amp;Charts</source>
        <translation>Dia&amp;gramme</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>Vielfalt</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedürfnisse</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Births and Deaths</source>
        <translation>Geburt und Tod</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Denkweisen</translation>
    </message>
    <message>
        <source>Family Tree</source>
        <translation>Stammbaum</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Gene across</source>
        <translation>Gen waagrecht</translation>
    </message>
    <message>
        <source>Gene up</source>
        <translation>Gen senkrecht</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>&amp;Next Chart</source>
        <translation>&amp;Nächstes Diagramm</translation>
    </message>
    <message>
        <source>&amp;Previous Chart</source>
        <translation>&amp;Voriges Diagramm</translation>
    </message>
    <message>
        <source>Export the chart. To zoom in, drag across it; to see all again, double-click.</source>
        <translation>Das Diagramm exportieren. Zum Vergrößern darüberziehen; ein Doppelklick zeigt wieder alles.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Gene to follow</source>
        <translation>Verfolgtes Gen</translation>
    </message>
    <message>
        <source>By Species</source>
        <translation>Nach Arten</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Häufigkeiten</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Letters: %1</source>
        <translation>Buchstaben: %1</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Verhalten</translation>
    </message>
    <message>
        <source>Food Web</source>
        <translation>Nahrungsnetz</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskControls</name>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulation</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>%1× speed</source>
        <translation>Tempo %1×</translation>
    </message>
    <message>
        <source>Flat out</source>
        <translation>Vollgas</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>&amp;Step One Tick</source>
        <translation>Einen &amp;Takt weiter</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>&amp;Schneller</translation>
    </message>
    <message>
        <source>Slo&amp;wer</source>
        <translation>Lang&amp;samer</translation>
    </message>
    <message>
        <source>&amp;Back 30 Seconds</source>
        <translation>30 Sekunden &amp;zurück</translation>
    </message>
    <message>
        <source>&amp;On 30 Seconds</source>
        <translation>30 Sekunden &amp;vor</translation>
    </message>
    <message>
        <source>Switch the &amp;Lamp</source>
        <translation>&amp;Lampe schalten</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Whole Desk</source>
        <translation>Ganzer &amp;Tisch</translation>
    </message>
    <message>
        <source>Select &amp;Next Creature</source>
        <translation>&amp;Nächstes Wesen wählen</translation>
    </message>
    <message>
        <source>Select &amp;Previous Creature</source>
        <translation>&amp;Voriges Wesen wählen</translation>
    </message>
    <message>
        <source>&amp;Follow the Creature</source>
        <translation>Dem Wesen &amp;folgen</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>F&amp;ärben nach</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Nahrung</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Parent of Each Letter</source>
        <translation>Elternteil jedes Buchstabens</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Denkweise</translation>
    </message>
    <message>
        <source>Show &amp;Braces</source>
        <translation>Stre&amp;ben zeigen</translation>
    </message>
    <message>
        <source>Show &amp;Territory</source>
        <translation>&amp;Reviere zeigen</translation>
    </message>
    <message>
        <source>Show &amp;Depth</source>
        <translation>T&amp;iefe zeigen</translation>
    </message>
    <message>
        <source>Show &amp;Sight</source>
        <translation>&amp;Sicht zeigen</translation>
    </message>
    <message>
        <source>Show &amp;Routes</source>
        <translation>&amp;Wege zeigen</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Abspielen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>Gene: %1</source>
        <translation>Gen: %1</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskDocument</name>
    <message>
        <source>Opening %1…</source>
        <translation>Öffne %1…</translation>
    </message>
    <message>
        <source>Setting out the desk…</source>
        <translation>Richte den Tisch ein…</translation>
    </message>
    <message>
        <source>There is no desk to save yet.</source>
        <translation>Es gibt noch keinen Tisch zum Speichern.</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Speichere %1…</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskFooter</name>
    <message>
        <source>Arrange</source>
        <translation>Einrichten</translation>
    </message>
    <message>
        <source>Place paper and coffee, and move things</source>
        <translation>Papier und Kaffee hinstellen und Dinge verschieben</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Charts, before and after, and the news</source>
        <translation>Diagramme, Vorher und nachher sowie die Neuigkeiten</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskOverview</name>
    <message>
        <source>Colour the desk by</source>
        <translation>Den Tisch färben nach</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>Their own ink</source>
        <translation>Eigene Tinte</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Gene: %1</source>
        <translation>Gen: %1</translation>
    </message>
    <message>
        <source>Lit up: %1 of %2. %3</source>
        <translation>Markiert: %1 von %2. %3</translation>
    </message>
    <message>
        <source>%1 alive. Click a line or a bar to light them up.</source>
        <translation>%1 leben. Ein Klick auf eine Linie markiert sie.</translation>
    </message>
    <message>
        <source>%1 alive.</source>
        <translation>%1 leben.</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskView</name>
    <message>
        <source>The desk</source>
        <translation>Der Tisch</translation>
    </message>
    <message>
        <source>Click the lamp to make it night</source>
        <translation>Klicke die Lampe an, damit es Nacht wird</translation>
    </message>
    <message>
        <source>Click the lamp to make it day</source>
        <translation>Klicke die Lampe an, damit es Tag wird</translation>
    </message>
</context>
<context>
    <name>morpheme::EventEditor</name>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>The setting that the event changes</source>
        <translation>Die Einstellung, die das Ereignis ändert</translation>
    </message>
    <message>
        <source>The event&apos;s choice of value or mind</source>
        <translation>Wert oder Denkweise für das Ereignis</translation>
    </message>
    <message>
        <source>Remove the Selected Event</source>
        <translation>Ausgewähltes Ereignis entfernen</translation>
    </message>
    <message>
        <source>Add an Event</source>
        <translation>Ereignis hinzufügen</translation>
    </message>
    <message>
        <source>Change a Setting</source>
        <translation>Einstellung ändern</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Flaschenhals</translation>
    </message>
    <message>
        <source>Release a Word</source>
        <translation>Wort aussetzen</translation>
    </message>
    <message>
        <source>Place a Thing</source>
        <translation>Gegenstand hinstellen</translation>
    </message>
    <message>
        <source>Take a Thing Away</source>
        <translation>Gegenstand wegnehmen</translation>
    </message>
    <message>
        <source>Remove an Event</source>
        <translation>Ereignis entfernen</translation>
    </message>
    <message>
        <source>%1 over %L2 min</source>
        <translation>%1 im Lauf von %L2 min</translation>
    </message>
    <message>
        <source>%1 × %2 released</source>
        <translation>%1 × %2 ausgesetzt</translation>
    </message>
    <message>
        <source>Placed: %1</source>
        <translation>Hingestellt: %1</translation>
    </message>
    <message>
        <source>Taken away: %1</source>
        <translation>Weggenommen: %1</translation>
    </message>
    <message>
        <source>Minute %L1: %2</source>
        <translation>Minute %L1: %2</translation>
    </message>
    <message>
        <source>Change an Event</source>
        <translation>Ereignis ändern</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>That minute is past, so this will happen only if you start again.</source>
        <translation>Diese Minute liegt zurück, also tritt das erst nach einem Neustart ein.</translation>
    </message>
    <message>
        <source>An event happens when the desk reaches its minute. For one that is past, start again.</source>
        <translation>Ein Ereignis tritt ein, wenn der Schreibtisch seine Minute erreicht. Liegt sie zurück, hilft ein Neustart.</translation>
    </message>
    <message>
        <source>%1 for each %2 alive</source>
        <translation>%1 je %2 Lebende</translation>
    </message>
    <message>
        <source>Minute %L1, and every %L2: %3</source>
        <translation>Minute %L1 und dann alle %L2: %3</translation>
    </message>
    <message>
        <source>Let a Typo Loose</source>
        <translation>Einen Tippfehler loslassen</translation>
    </message>
</context>
<context>
    <name>morpheme::EvolvedRuleList</name>
    <message>
        <source>Adopt</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Write this rule into the mind, for all who follow it</source>
        <translation>Diese Regel in die Denkweise schreiben, für alle, die ihr folgen</translation>
    </message>
    <message>
        <source>%1 of %2 have it, and %3 have acted on it.</source>
        <translation>%1 von %2 haben sie, und %3 haben schon danach gehandelt.</translation>
    </message>
    <message>
        <source>It arose at %1.</source>
        <translation>Sie entstand um %1.</translation>
    </message>
    <message>
        <source>It replaces rule %1.</source>
        <translation>Sie ersetzt Regel %1.</translation>
    </message>
    <message>
        <source>These rules arose by mutation. Many spread by mere chance, so adopt one and see what it is worth.</source>
        <translation>Diese Regeln sind durch Mutation entstanden. Viele verbreiten sich nur durch Zufall. Übernimm eine und sieh nach, was sie wert ist.</translation>
    </message>
    <message>
        <source>None of those who follow this mind has a rule of its own yet. Let the desk run.</source>
        <translation>Noch hat niemand mit dieser Denkweise eine eigene Regel. Lass den Tisch laufen.</translation>
    </message>
</context>
<context>
    <name>morpheme::ExperimentForm</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Was verglichen wird</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Startwerte</translation>
    </message>
    <message>
        <source>First seed</source>
        <translation>Erster Startwert</translation>
    </message>
    <message>
        <source>Change the Measures</source>
        <translation>Messgrößen ändern</translation>
    </message>
    <message>
        <source>Length in %1</source>
        <translation>Dauer (%1)</translation>
    </message>
    <message>
        <source>The desk that is open</source>
        <translation>Der geöffnete Tisch</translation>
    </message>
    <message>
        <source>The experiment&apos;s own</source>
        <translation>Die eigene des Experiments</translation>
    </message>
</context>
<context>
    <name>morpheme::ExperimentLabels</name>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Generation, longest line</source>
        <translation>Generation, längste Linie</translation>
    </message>
    <message>
        <source>Generation, mean line</source>
        <translation>Generation, mittlere Linie</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Geburten</translation>
    </message>
    <message>
        <source>Births refused</source>
        <translation>Verweigerte Geburten</translation>
    </message>
    <message>
        <source>Food gathered</source>
        <translation>Gesammelte Nahrung</translation>
    </message>
    <message>
        <source>Paper on the desk</source>
        <translation>Papier auf dem Tisch</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Number of species</source>
        <translation>Zahl der Arten</translation>
    </message>
    <message>
        <source>Number of words</source>
        <translation>Zahl der Wörter</translation>
    </message>
    <message>
        <source>Diversity of words</source>
        <translation>Vielfalt der Wörter</translation>
    </message>
    <message>
        <source>Share of new words</source>
        <translation>Anteil neuer Wörter</translation>
    </message>
    <message>
        <source>Speed on land</source>
        <translation>Tempo an Land</translation>
    </message>
    <message>
        <source>Speed in coffee</source>
        <translation>Tempo im Kaffee</translation>
    </message>
    <message>
        <source>Heterozygosity, observed</source>
        <translation>Heterozygotie, beobachtet</translation>
    </message>
    <message>
        <source>Heterozygosity, expected</source>
        <translation>Heterozygotie, erwartet</translation>
    </message>
    <message>
        <source>Lack of heterozygotes (Fis)</source>
        <translation>Mangel an Heterozygoten (Fis)</translation>
    </message>
    <message>
        <source>Difference of regions (Fst)</source>
        <translation>Unterschied der Regionen (Fst)</translation>
    </message>
    <message>
        <source>Markers&apos; drift band, low</source>
        <translation>Driftband der Marker, unten</translation>
    </message>
    <message>
        <source>Markers&apos; drift band, high</source>
        <translation>Driftband der Marker, oben</translation>
    </message>
    <message>
        <source>Markers in the drift band</source>
        <translation>Marker im Driftband</translation>
    </message>
    <message>
        <source>Kinship</source>
        <translation>Verwandtschaft</translation>
    </message>
    <message>
        <source>Inbreeding</source>
        <translation>Inzucht</translation>
    </message>
    <message>
        <source>Effective population size</source>
        <translation>Effektive Populationsgröße</translation>
    </message>
    <message>
        <source>Kinship is estimated</source>
        <translation>Verwandtschaft ist geschätzt</translation>
    </message>
    <message>
        <source>Frequency of the first allele</source>
        <translation>Häufigkeit des ersten Allels</translation>
    </message>
    <message>
        <source>Allele&apos;s drift band, low</source>
        <translation>Driftband des Allels, unten</translation>
    </message>
    <message>
        <source>Allele&apos;s drift band, high</source>
        <translation>Driftband des Allels, oben</translation>
    </message>
    <message>
        <source>Share of heterozygotes</source>
        <translation>Anteil der Heterozygoten</translation>
    </message>
    <message>
        <source>Hardy–Weinberg test (p)</source>
        <translation>Hardy-Weinberg-Test (p)</translation>
    </message>
    <message>
        <source>Linkage (D)</source>
        <translation>Kopplung (D)</translation>
    </message>
    <message>
        <source>Linkage (r²)</source>
        <translation>Kopplung (r²)</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Mean distance</source>
        <translation>Mittlere Strecke</translation>
    </message>
    <message>
        <source>Greatest strain</source>
        <translation>Größte Dehnung</translation>
    </message>
    <message>
        <source>Best fitness</source>
        <translation>Beste Fitness</translation>
    </message>
    <message>
        <source>Mean fitness</source>
        <translation>Mittlere Fitness</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Stäbe</translation>
    </message>
    <message>
        <source>Moving joints</source>
        <translation>Bewegte Gelenke</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Mean size</source>
        <translation>Mittlere Größe</translation>
    </message>
    <message>
        <source>Mean size above</source>
        <translation>Mittlere Größe oben</translation>
    </message>
    <message>
        <source>Mean size below</source>
        <translation>Mittlere Größe unten</translation>
    </message>
    <message>
        <source>Difference in size</source>
        <translation>Größenunterschied</translation>
    </message>
    <message>
        <source>Swarms</source>
        <translation>Schwärme</translation>
    </message>
    <message>
        <source>Number above</source>
        <translation>Anzahl oben</translation>
    </message>
    <message>
        <source>Number below</source>
        <translation>Anzahl unten</translation>
    </message>
    <message>
        <source>Hybrids</source>
        <translation>Hybriden</translation>
    </message>
    <message>
        <source>Need: %1</source>
        <translation>Bedürfnis: %1</translation>
    </message>
    <message>
        <source>State: %1</source>
        <translation>Zustand: %1</translation>
    </message>
    <message>
        <source>Deaths: %1</source>
        <translation>Todesfälle: %1</translation>
    </message>
    <message>
        <source>Allele</source>
        <translation>Allel</translation>
    </message>
    <message>
        <source>%1 gene, mean</source>
        <translation>Gen %1, Mittel</translation>
    </message>
    <message>
        <source>%1 gene, spread</source>
        <translation>Gen %1, Streuung</translation>
    </message>
    <message>
        <source>%1: heritability</source>
        <translation>%1: Erblichkeit</translation>
    </message>
    <message>
        <source>%1: selection within species</source>
        <translation>%1: Selektion innerhalb der Arten</translation>
    </message>
    <message>
        <source>%1: selection between species</source>
        <translation>%1: Selektion zwischen den Arten</translation>
    </message>
    <message>
        <source>%1: change in inheritance</source>
        <translation>%1: Änderung bei der Vererbung</translation>
    </message>
    <message>
        <source>%1: change by migration</source>
        <translation>%1: Änderung durch Migration</translation>
    </message>
    <message>
        <source>Distance in body lengths</source>
        <translation>Strecke in Körperlängen</translation>
    </message>
    <message>
        <source>Share that the feet slide</source>
        <translation>Anteil, den die Füße rutschen</translation>
    </message>
    <message>
        <source>Cells of the map filled</source>
        <translation>Gefüllte Felder der Karte</translation>
    </message>
    <message>
        <source>Best distance</source>
        <translation>Beste Strecke</translation>
    </message>
    <message>
        <source>Shape: %1</source>
        <translation>Form: %1</translation>
    </message>
    <message>
        <source>Clauses in a mind</source>
        <translation>Bedingungen in einer Denkweise</translation>
    </message>
    <message>
        <source>Evolved rules in a mind</source>
        <translation>Evolvierte Regeln in einer Denkweise</translation>
    </message>
    <message>
        <source>Replacements of the leading word</source>
        <translation>Ablösungen des führenden Worts</translation>
    </message>
    <message>
        <source>Hunters</source>
        <translation>Jäger</translation>
    </message>
    <message>
        <source>Share of food: paper</source>
        <translation>Anteil der Nahrung: Papier</translation>
    </message>
    <message>
        <source>Share of food: carrion</source>
        <translation>Anteil der Nahrung: Aas</translation>
    </message>
    <message>
        <source>Share of food: kills</source>
        <translation>Anteil der Nahrung: Erlegtes</translation>
    </message>
    <message>
        <source>Susceptible to a typo</source>
        <translation>Anfällig für einen Tippfehler</translation>
    </message>
    <message>
        <source>Infected by a typo</source>
        <translation>Von einem Tippfehler befallen</translation>
    </message>
    <message>
        <source>Immune to typos</source>
        <translation>Immun gegen Tippfehler</translation>
    </message>
    <message>
        <source>Resistant to every typo</source>
        <translation>Resistent gegen jeden Tippfehler</translation>
    </message>
    <message>
        <source>Infections</source>
        <translation>Ansteckungen</translation>
    </message>
    <message>
        <source>Number of typos</source>
        <translation>Zahl der Tippfehler</translation>
    </message>
    <message>
        <source>Resistance to past typos</source>
        <translation>Resistenz gegen frühere Tippfehler</translation>
    </message>
    <message>
        <source>Resistance to present typos</source>
        <translation>Resistenz gegen heutige Tippfehler</translation>
    </message>
    <message>
        <source>Resistance to future typos</source>
        <translation>Resistenz gegen künftige Tippfehler</translation>
    </message>
    <message>
        <source>Resistance: past less present</source>
        <translation>Resistenz: frühere minus heutige</translation>
    </message>
    <message>
        <source>Share against the founders</source>
        <translation>Anteil gegen die Gründer</translation>
    </message>
    <message>
        <source>Share against the date before</source>
        <translation>Anteil gegen den Zeitpunkt davor</translation>
    </message>
</context>
<context>
    <name>morpheme::ExperimentsBench</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>E&amp;xperiment</translation>
    </message>
    <message>
        <source>Shipped &amp;Experiments</source>
        <translation>Mitgelieferte &amp;Experimente</translation>
    </message>
    <message>
        <source>Open an Experiment</source>
        <translation>Experiment öffnen</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Speichern…</translation>
    </message>
    <message>
        <source>Choose Where Results &amp;Go…</source>
        <translation>Ort der Er&amp;gebnisse wählen…</translation>
    </message>
    <message>
        <source>Where Results Go</source>
        <translation>Ort der Ergebnisse</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>S&amp;tarten</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Watch the Selected Run</source>
        <translation>Gewählten &amp;Lauf ansehen</translation>
    </message>
    <message>
        <source>No program could open %1.</source>
        <translation>Kein Programm konnte %1 öffnen.</translation>
    </message>
    <message>
        <source>Open the Repor&amp;t</source>
        <translation>&amp;Bericht öffnen</translation>
    </message>
    <message>
        <source>Open the &amp;Folder of Tables</source>
        <translation>&amp;Ordner der Tabellen öffnen</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>noch etwa %1</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>%1 runs to make.</source>
        <translation>%1 Läufe stehen an.</translation>
    </message>
    <message>
        <source>%1 of %2 runs finished.</source>
        <translation>%1 von %2 Läufen fertig.</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Fehlgeschlagen: %1.</translation>
    </message>
    <message>
        <source>The tables are in %1</source>
        <translation>Die Tabellen liegen in %1</translation>
    </message>
    <message>
        <source>The results below are from before the form changed.</source>
        <translation>Die Ergebnisse unten sind älter als die letzte Änderung.</translation>
    </message>
    <message>
        <source>The experiment is still running. Its finished runs are kept, and Run goes on from them. Quit now?</source>
        <translation>Das Experiment läuft noch. Seine fertigen Läufe bleiben erhalten, und der nächste Start macht dort weiter. Jetzt beenden?</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>morpheme::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xport</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Als %1 exportieren</translation>
    </message>
</context>
<context>
    <name>morpheme::FamilyCharts</name>
    <message>
        <source>Children against their parents: %1</source>
        <translation>Kinder und ihre Eltern: %1</translation>
    </message>
    <message>
        <source>None of the living was born here yet. Let the desk run.</source>
        <translation>Noch niemand von den Lebenden wurde hier geboren. Lass den Tisch laufen.</translation>
    </message>
    <message>
        <source>The living</source>
        <translation>Die Lebenden</translation>
    </message>
    <message>
        <source>Mean of the two parents</source>
        <translation>Mittel der beiden Eltern</translation>
    </message>
    <message>
        <source>Child</source>
        <translation>Kind</translation>
    </message>
    <message>
        <source>The parents do not differ, so there is no slope.</source>
        <translation>Die Eltern unterscheiden sich nicht, also gibt es keine Steigung.</translation>
    </message>
    <message>
        <source>Best straight line</source>
        <translation>Ausgleichsgerade</translation>
    </message>
    <message>
        <source>The slope, which is the heritability, is %L1.</source>
        <translation>Die Steigung, also die Heritabilität, ist %L1.</translation>
    </message>
    <message>
        <source>Children in a lifetime</source>
        <translation>Kinder in einem Leben</translation>
    </message>
    <message>
        <source>No life has ended yet. Let the desk run.</source>
        <translation>Noch kein Leben ist zu Ende. Lass den Tisch laufen.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Kinder</translation>
    </message>
    <message>
        <source>Lives</source>
        <translation>Leben</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Gezählt</translation>
    </message>
    <message>
        <source>If all had the same chance</source>
        <translation>Bei gleichen Chancen für alle</translation>
    </message>
    <message>
        <source>Of the last %1 to die. The mean is %L2, and the variance %L3.</source>
        <translation>Von den letzten %1 Gestorbenen. Das Mittel ist %L2, die Varianz %L3.</translation>
    </message>
    <message>
        <source>Pedigree</source>
        <translation>Ahnentafel</translation>
    </message>
    <message>
        <source>Nobody is alive.</source>
        <translation>Niemand lebt.</translation>
    </message>
    <message>
        <source>Pedigree of %1</source>
        <translation>Ahnentafel von %1</translation>
    </message>
    <message>
        <source>Circles are females, and squares are males.</source>
        <translation>Kreise sind Weibchen, Quadrate Männchen.</translation>
    </message>
    <message>
        <source>This is the youngest. Click a creature on the desk to see its own.</source>
        <translation>Dies ist das jüngste. Klicke auf dem Tisch auf ein anderes Wesen.</translation>
    </message>
    <message>
        <source>No genotype on record</source>
        <translation>Kein Genotyp verzeichnet</translation>
    </message>
</context>
<context>
    <name>morpheme::FamilyTreePanel</name>
    <message>
        <source>Kind of tree</source>
        <translation>Art des Stammbaums</translation>
    </message>
    <message>
        <source>&amp;Release the Ancestor</source>
        <translation>Den Vorfahren &amp;freilassen</translation>
    </message>
    <message>
        <source>Race Its &amp;Descendant</source>
        <translation>Gegen den Nachfahren &amp;laufen</translation>
    </message>
    <message>
        <source>Tree of words</source>
        <translation>Baum der Wörter</translation>
    </message>
    <message>
        <source>Tree of species</source>
        <translation>Baum der Arten</translation>
    </message>
    <message>
        <source>No ancestor is on record here.</source>
        <translation>Hier ist kein Vorfahr verzeichnet.</translation>
    </message>
    <message>
        <source>%1, generation %2</source>
        <translation>%1, Generation %2</translation>
    </message>
    <message>
        <source>First seen at %1. Most alive at once: %2.</source>
        <translation>Zuerst gesehen bei %1. Höchstens gleichzeitig: %2.</translation>
    </message>
</context>
<context>
    <name>morpheme::FamilyTreeView</name>
    <message>
        <source>Family tree</source>
        <translation>Stammbaum</translation>
    </message>
</context>
<context>
    <name>morpheme::FileBench</name>
    <message>
        <source>This would replace work on this bench that is not saved. Save it first?</source>
        <translation>Das würde ungespeicherte Arbeit auf dieser Werkbank ersetzen. Vorher speichern?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Another window has changed what this bench will open with, and the work here is not saved. Save it first?</source>
        <translation>Ein anderes Fenster hat geändert, womit diese Werkbank startet, und die Arbeit hier ist nicht gespeichert. Vorher speichern?</translation>
    </message>
</context>
<context>
    <name>morpheme::FileDialogs</name>
    <message>
        <source>Morpheme files (*.yaml *.yml)</source>
        <translation>Morpheme-Dateien (*.yaml *.yml)</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>„%1“ gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>morpheme::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;New Desk</source>
        <translation>&amp;Neuer Tisch</translation>
    </message>
    <message>
        <source>New &amp;Empty Desk</source>
        <translation>Neuer &amp;leerer Tisch</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Gallery of Desks…</source>
        <translation>&amp;Galerie der Tische…</translation>
    </message>
    <message>
        <source>&amp;Save World</source>
        <translation>Welt &amp;speichern</translation>
    </message>
    <message>
        <source>Save World &amp;As…</source>
        <translation>Welt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Export S&amp;cenario</source>
        <translation>Sz&amp;enario exportieren</translation>
    </message>
    <message>
        <source>Export A&amp;lphabet</source>
        <translation>&amp;Alphabet exportieren</translation>
    </message>
    <message>
        <source>Export R&amp;ules</source>
        <translation>&amp;Regeln exportieren</translation>
    </message>
    <message>
        <source>E&amp;xport Selected Creature…</source>
        <translation>Gewähltes &amp;Wesen exportieren…</translation>
    </message>
    <message>
        <source>Save World</source>
        <translation>Welt speichern</translation>
    </message>
    <message>
        <source>Export Creature</source>
        <translation>Wesen exportieren</translation>
    </message>
    <message>
        <source>This desk has changes that are not saved. Save them first?</source>
        <translation>Dieser Tisch hat ungespeicherte Änderungen. Zuerst speichern?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Starting again keeps your scenario, letters and rules, but drops this run. Save it first?</source>
        <translation>Ein Neustart behält dein Szenario, deine Buchstaben und Regeln, verwirft aber diesen Lauf. Vorher speichern?</translation>
    </message>
    <message>
        <source>New Desk &amp;Without Creatures</source>
        <translation>Neuer Tisch ohne &amp;Wesen</translation>
    </message>
    <message>
        <source>Furniture, coffee and paper, waiting for your words</source>
        <translation>Gegenstände, Kaffee und Papier, die auf deine Wörter warten</translation>
    </message>
    <message>
        <source>Only paper; you place the coffee and all else</source>
        <translation>Nur Papier; den Kaffee und alles andere stellst du selbst hin</translation>
    </message>
    <message>
        <source>Save the set-up, with your words, so that anyone can start this desk afresh</source>
        <translation>Den Aufbau samt deinen Wörtern speichern, damit jeder diesen Tisch von vorn beginnen kann</translation>
    </message>
    <message>
        <source>The office desk, with other luck</source>
        <translation>Der Bürotisch, mit anderem Zufall</translation>
    </message>
    <message>
        <source>Click a creature first, and then export it.</source>
        <translation>Klicke zuerst auf ein Wesen und exportiere es dann.</translation>
    </message>
    <message>
        <source>&amp;My Library…</source>
        <translation>Meine &amp;Bibliothek…</translation>
    </message>
    <message>
        <source>Your own letters, minds and creatures, for every desk</source>
        <translation>Deine eigenen Buchstaben, Denkweisen und Wesen, für jeden Tisch</translation>
    </message>
</context>
<context>
    <name>morpheme::FoodWebCharts</name>
    <message>
        <source>Who eats whom</source>
        <translation>Wer frisst wen</translation>
    </message>
    <message>
        <source>Hunters and prey</source>
        <translation>Jäger und Beute</translation>
    </message>
    <message>
        <source>Hunters against prey</source>
        <translation>Jäger gegen Beute</translation>
    </message>
    <message>
        <source>Epidemic</source>
        <translation>Epidemie</translation>
    </message>
    <message>
        <source>Typos</source>
        <translation>Tippfehler</translation>
    </message>
    <message>
        <source>Who has eaten and infected whom in the last half hour</source>
        <translation>Wer in der letzten halben Stunde wen gefressen und angesteckt hat</translation>
    </message>
    <message>
        <source>Nobody has eaten yet.</source>
        <translation>Noch hat niemand gefressen.</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Beute</translation>
    </message>
    <message>
        <source>Hunters</source>
        <translation>Jäger</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Last ten minutes</source>
        <translation>Letzte zehn Minuten</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>This desk has had no typos. You can let one loose from the Simulation menu.</source>
        <translation>Auf diesem Tisch gab es keine Tippfehler. Im Menü Simulation lässt sich einer loslassen.</translation>
    </message>
    <message>
        <source>Susceptible</source>
        <translation>Anfällig</translation>
    </message>
    <message>
        <source>Infected</source>
        <translation>Befallen</translation>
    </message>
    <message>
        <source>Immune</source>
        <translation>Immun</translation>
    </message>
    <message>
        <source>Resistant</source>
        <translation>Resistent</translation>
    </message>
    <message>
        <source>The commonest typos</source>
        <translation>Die häufigsten Tippfehler</translation>
    </message>
</context>
<context>
    <name>morpheme::FootChart</name>
    <message>
        <source>Feet</source>
        <translation>Füße</translation>
    </message>
    <message>
        <source>Drag a bar or its ends; double-click to remove or add one. With the keys: Up and Down choose, Left and Right move, with Shift they resize, and Space removes or adds.</source>
        <translation>Ziehe einen Balken oder seine Enden; ein Doppelklick entfernt ihn oder fügt einen hinzu. Mit den Tasten: Auf und Ab wählen, Links und Rechts verschieben, mit Umschalt ändern sie die Länge, und die Leertaste entfernt oder fügt hinzu.</translation>
    </message>
</context>
<context>
    <name>morpheme::FounderTable</name>
    <message>
        <source>%1 (sample)</source>
        <translation>%1 (Probe)</translation>
    </message>
    <message>
        <source>A word to add to the founders; press Enter</source>
        <translation>Ein Wort für die Gründer; Eingabetaste drücken</translation>
    </message>
    <message>
        <source>Founders</source>
        <translation>Gründer</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>At x, y</source>
        <translation>Bei x, y</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Denkweise</translation>
    </message>
    <message>
        <source>Add a word…</source>
        <translation>Wort hinzufügen…</translation>
    </message>
    <message>
        <source>Remove the Selected Founders</source>
        <translation>Die gewählten Gründer entfernen</translation>
    </message>
    <message>
        <source>Add Founders</source>
        <translation>Gründer hinzufügen</translation>
    </message>
    <message>
        <source>Remove Founders</source>
        <translation>Gründer entfernen</translation>
    </message>
    <message>
        <source>Change Founders</source>
        <translation>Gründer ändern</translation>
    </message>
</context>
<context>
    <name>morpheme::FreezerDocument</name>
    <message>
        <source>Thaw %1</source>
        <translation>%1 auftauen</translation>
    </message>
    <message>
        <source>Start with a Sample</source>
        <translation>Mit einer Probe beginnen</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
</context>
<context>
    <name>morpheme::FreezerPanel</name>
    <message>
        <source>&amp;Freeze the Living</source>
        <translation>Die Lebenden ein&amp;frieren</translation>
    </message>
    <message>
        <source>Frozen samples</source>
        <translation>Eingefrorene Proben</translation>
    </message>
    <message>
        <source>How many to thaw</source>
        <translation>Wie viele auftauen</translation>
    </message>
    <message>
        <source>Thaw on This Desk</source>
        <translation>Auf diesem Tisch auftauen</translation>
    </message>
    <message>
        <source>A sample keeps whole genomes. It stays here when you open another desk, or quit.</source>
        <translation>Eine Probe bewahrt ganze Genome. Sie bleibt hier, auch wenn du einen anderen Tisch öffnest oder aufhörst.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Freeze the Founders</source>
        <translation>Die Gründer einfrieren</translation>
    </message>
    <message>
        <source>Add from a File…</source>
        <translation>Aus einer Datei hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Sample, a Creature or a Saved World</source>
        <translation>Eine Probe, ein Wesen oder eine gespeicherte Welt hinzufügen</translation>
    </message>
    <message>
        <source>Start the Desk Again with This Sample</source>
        <translation>Den Tisch mit dieser Probe neu beginnen</translation>
    </message>
    <message>
        <source>Export This Sample…</source>
        <translation>Diese Probe exportieren…</translation>
    </message>
    <message>
        <source>Export a Sample</source>
        <translation>Eine Probe exportieren</translation>
    </message>
    <message>
        <source>Delete This Sample…</source>
        <translation>Diese Probe löschen…</translation>
    </message>
    <message>
        <source>This deletes the sample “%1” for good.</source>
        <translation>Das löscht die Probe „%1“ endgültig.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Founders of “%1”</source>
        <translation>Gründer von „%1“</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Freeze Six Dates of This Run</source>
        <translation>Sechs Zeitpunkte dieses Laufs einfrieren</translation>
    </message>
</context>
<context>
    <name>morpheme::FurnitureEditor</name>
    <message>
        <source>Place a Thing</source>
        <translation>Gegenstand hinstellen</translation>
    </message>
    <message>
        <source>Remove a Thing</source>
        <translation>Gegenstand entfernen</translation>
    </message>
    <message>
        <source>Carry a Creature</source>
        <translation>Wesen tragen</translation>
    </message>
    <message>
        <source>Turn a Thing</source>
        <translation>Gegenstand drehen</translation>
    </message>
    <message>
        <source>Move a Thing</source>
        <translation>Gegenstand verschieben</translation>
    </message>
    <message>
        <source>Draw a Path</source>
        <translation>Weg zeichnen</translation>
    </message>
</context>
<context>
    <name>morpheme::GaitEditor</name>
    <message>
        <source>Feet</source>
        <translation>Füße</translation>
    </message>
    <message>
        <source>A bar shows the ticks of the cycle in which a joint holds the ground. Drag it, or its ends.</source>
        <translation>Ein Balken zeigt die Ticks des Zyklus, in denen ein Gelenk am Boden haftet. Ziehe ihn oder seine Enden.</translation>
    </message>
    <message>
        <source>Generations so far</source>
        <translation>Generationen bisher</translation>
    </message>
    <message>
        <source>Muscles</source>
        <translation>Muskeln</translation>
    </message>
    <message>
        <source>Each dot is a stroke, which is longest as the crest passes. Drag it sideways to change when, and up to make it swing further.</source>
        <translation>Jeder Punkt ist ein Strich, der am längsten ist, wenn der Wellenberg vorbeizieht. Ziehe ihn zur Seite, um den Zeitpunkt zu ändern, und nach oben, damit er weiter schwingt.</translation>
    </message>
    <message>
        <source>Move a Muscle</source>
        <translation>Muskel verschieben</translation>
    </message>
    <message>
        <source>Time a Foot</source>
        <translation>Fuß abstimmen</translation>
    </message>
    <message>
        <source>&amp;Improve from Here</source>
        <translation>Von hier aus &amp;verbessern</translation>
    </message>
    <message>
        <source>Let evolution go on from your gait</source>
        <translation>Lass die Evolution von deiner Gangart aus weitermachen</translation>
    </message>
    <message>
        <source>Race the E&amp;volved One</source>
        <translation>Gegen die evolvierte a&amp;ntreten</translation>
    </message>
    <message>
        <source>Your gait</source>
        <translation>Deine Gangart</translation>
    </message>
    <message>
        <source>Start from &amp;Nothing</source>
        <translation>Bei Nu&amp;ll anfangen</translation>
    </message>
    <message>
        <source>Clear the Gait</source>
        <translation>Gangart leeren</translation>
    </message>
    <message>
        <source>Relax every muscle and lift every foot</source>
        <translation>Jeden Muskel entspannen und jeden Fuß heben</translation>
    </message>
    <message>
        <source>&amp;Back to the Evolved One</source>
        <translation>&amp;Zurück zur evolvierten</translation>
    </message>
    <message>
        <source>Reset the Gait</source>
        <translation>Gangart zurücksetzen</translation>
    </message>
    <message>
        <source>The evolved gait</source>
        <translation>Die evolvierte Gangart</translation>
    </message>
    <message>
        <source>Teach a word first.</source>
        <translation>Bringe zuerst einem Wort das Laufen bei.</translation>
    </message>
    <message>
        <source>With its evolved gait, %1 goes %2 grid units in a trial. Drag a dot to change it.</source>
        <translation>Mit seiner evolvierten Gangart schafft %1 in einem Versuch %2 Einheiten. Ziehe einen Punkt, um sie zu ändern.</translation>
    </message>
    <message>
        <source>With your gait, %1 goes %2 grid units in a trial. The evolved one goes %3.</source>
        <translation>Mit deiner Gangart schafft %1 in einem Versuch %2 Einheiten. Die evolvierte schafft %3.</translation>
    </message>
    <message>
        <source>Evolution found nothing better this time.</source>
        <translation>Diesmal hat die Evolution nichts Besseres gefunden.</translation>
    </message>
    <message>
        <source>Improve the Gait</source>
        <translation>Gangart verbessern</translation>
    </message>
    <message>
        <source>Yours bends a letter out of shape, which evolution would count against it.</source>
        <translation>Deine verbiegt einen Buchstaben, was die Evolution ihr ankreiden würde.</translation>
    </message>
</context>
<context>
    <name>morpheme::GaitMapPage</name>
    <message>
        <source>Map the &amp;Word Again</source>
        <translation>&amp;Wort neu kartieren</translation>
    </message>
    <message>
        <source>Grid units</source>
        <translation>Rastereinheiten</translation>
    </message>
</context>
<context>
    <name>morpheme::GeneticsBench</name>
    <message>
        <source>&amp;Genetics</source>
        <translation>Ge&amp;netik</translation>
    </message>
    <message>
        <source>How time is counted</source>
        <translation>Wie die Zeit gezählt wird</translation>
    </message>
    <message>
        <source>How many charts</source>
        <translation>Wie viele Diagramme</translation>
    </message>
    <message>
        <source>&amp;Run %1 Minutes</source>
        <translation>%1 &amp;Minuten laufen</translation>
    </message>
    <message>
        <source>Run the desk as fast as it can for %1 simulated minutes, and then pause</source>
        <translation>Den Tisch %1 simulierte Minuten so schnell wie möglich laufen lassen und dann anhalten</translation>
    </message>
    <message>
        <source>Run %1 &amp;More Like This</source>
        <translation>%1 &amp;weitere Läufe</translation>
    </message>
    <message>
        <source>Repeat this run with other luck, from when its genes were added. Each becomes a thin line.</source>
        <translation>Diesen Lauf mit anderem Zufall wiederholen, von da an, wo seine Gene hinzukamen. Jeder wird eine dünne Linie.</translation>
    </message>
    <message>
        <source>&amp;Clear the Other Runs</source>
        <translation>Die weiteren Läufe &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Charts</source>
        <translation>Dia&amp;gramme</translation>
    </message>
    <message>
        <source>&amp;One Chart</source>
        <translation>&amp;Ein Diagramm</translation>
    </message>
    <message>
        <source>&amp;Two Charts</source>
        <translation>&amp;Zwei Diagramme</translation>
    </message>
    <message>
        <source>&amp;Four Charts</source>
        <translation>&amp;Vier Diagramme</translation>
    </message>
    <message>
        <source>&amp;Next Chart</source>
        <translation>&amp;Nächstes Diagramm</translation>
    </message>
    <message>
        <source>Fill the &amp;Screen</source>
        <translation>&amp;Bildschirm füllen</translation>
    </message>
    <message>
        <source>&amp;Back, or Light Nobody</source>
        <translation>Z&amp;urück, oder niemanden markieren</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>Progress of the other runs</source>
        <translation>Fortschritt der weiteren Läufe</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>Seitenleiste</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Gebiete</translation>
    </message>
    <message>
        <source>Freezer</source>
        <translation>Gefrierfach</translation>
    </message>
    <message>
        <source>Contest</source>
        <translation>Wettstreit</translation>
    </message>
    <message>
        <source>Add Markers</source>
        <translation>Marker hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Watch Another Run…</source>
        <translation>Anderen Lauf an&amp;sehen…</translation>
    </message>
    <message>
        <source>Watch Another Run</source>
        <translation>Anderen Lauf ansehen</translation>
    </message>
    <message>
        <source>The number of the run, which takes this desk&apos;s place:</source>
        <translation>Die Nummer des Laufs, der an die Stelle dieses Tisches tritt:</translation>
    </message>
</context>
<context>
    <name>morpheme::GenotypeView</name>
    <message>
        <source>The genotype&apos;s graph</source>
        <translation>Der Graph des Genotyps</translation>
    </message>
    <message>
        <source>Each part grows from a node, along the arrows. Pick a node to see its curves.</source>
        <translation>Jedes Teil wächst aus einem Knoten, den Pfeilen nach. Wähle einen Knoten, um seine Kurven zu sehen.</translation>
    </message>
    <message>
        <source>Node %1: length %L2 m, radius %L3 m, before the edges scale them</source>
        <translation>Knoten %1: Länge %L2 m, Radius %L3 m, bevor die Kanten sie skalieren</translation>
    </message>
</context>
<context>
    <name>morpheme::GlyphCanvas</name>
    <message>
        <source>The letter&apos;s grid</source>
        <translation>Das Raster des Buchstabens</translation>
    </message>
    <message>
        <source>Move with the arrow keys, and press Space at each end of a spring.</source>
        <translation>Mit den Pfeiltasten bewegen und an jedem Ende einer Feder die Leertaste drücken.</translation>
    </message>
</context>
<context>
    <name>morpheme::GrammarBench</name>
    <message>
        <source>Bars: %1. Moving joints: %2 of %3.</source>
        <translation>Stäbe: %1. Bewegliche Gelenke: %2 von %3.</translation>
    </message>
    <message>
        <source>It passes through itself, so it scores nothing.</source>
        <translation>Es durchdringt sich selbst und bekommt keine Punkte.</translation>
    </message>
    <message>
        <source>It goes %L1 bars, or %L2 body lengths, in a trial.</source>
        <translation>Es kommt in einem Versuch %L1 Stäbe oder %L2 Körperlängen weit.</translation>
    </message>
    <message>
        <source>&amp;Grammar</source>
        <translation>&amp;Grammatik</translation>
    </message>
    <message>
        <source>&amp;Evolve from Scratch</source>
        <translation>&amp;Neu züchten</translation>
    </message>
    <message>
        <source>Evolve from &amp;This One</source>
        <translation>Aus &amp;diesem züchten</translation>
    </message>
    <message>
        <source>Productions</source>
        <translation>Produktionen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Open a Grammar</source>
        <translation>Grammatik öffnen</translation>
    </message>
</context>
<context>
    <name>morpheme::GrammarEditor</name>
    <message>
        <source>The string that is rewritten first</source>
        <translation>Die Zeichenkette, die zuerst ersetzt wird</translation>
    </message>
    <message>
        <source>Productions</source>
        <translation>Produktionen</translation>
    </message>
    <message>
        <source>Rewrites</source>
        <translation>Ersetzungen</translation>
    </message>
    <message>
        <source>The commands after rewriting</source>
        <translation>Die Befehle nach dem Ersetzen</translation>
    </message>
    <message>
        <source>The turtle&apos;s commands: %1</source>
        <translation>Die Befehle der Schildkröte: %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Edit the Grammar</source>
        <translation>Grammatik bearbeiten</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>morpheme::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>T&amp;utorial</source>
        <translation>&amp;Einführung</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>&amp;Tour</source>
        <translation>&amp;Rundgang</translation>
    </message>
    <message>
        <source>&amp;About Morpheme</source>
        <translation>Ü&amp;ber Morpheme</translation>
    </message>
    <message>
        <source>About Morpheme</source>
        <translation>Über Morpheme</translation>
    </message>
    <message>
        <source>Morpheme %1, a laboratory for evolution.

The German and Spanish texts are model-translated.

It uses Qt Charts, so this program is under the GNU GPL, version 3.</source>
        <translation>Morpheme %1, ein Labor für Evolution.

Die deutschen und spanischen Texte hat ein Sprachmodell übersetzt.

Es nutzt Qt Charts und steht daher unter der GNU GPL, Version 3.</translation>
    </message>
</context>
<context>
    <name>morpheme::InputPanel</name>
    <message>
        <source>Live values</source>
        <translation>Live-Werte</translation>
    </message>
    <message>
        <source>Take the inputs from the selected creature</source>
        <translation>Die Eingaben vom gewählten Wesen nehmen</translation>
    </message>
    <message>
        <source>Degrees of the states</source>
        <translation>Grade der Zustände</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>Live values of %1</source>
        <translation>Live-Werte von %1</translation>
    </message>
    <message>
        <source>For %1, the rules give %L2, times %L3 for its temperament, plus %L4 of inertia.</source>
        <translation>Für „%1“ geben die Regeln %L2, mal %L3 für sein Temperament, plus %L4 Trägheit.</translation>
    </message>
</context>
<context>
    <name>morpheme::Inspector</name>
    <message>
        <source>Inbreeding</source>
        <translation>Inzucht</translation>
    </message>
    <message>
        <source>Needs or species</source>
        <translation>Bedürfnisse oder Arten</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Eigenschaften</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Weibchen</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Männchen</translation>
    </message>
    <message>
        <source>Young female</source>
        <translation>Junges Weibchen</translation>
    </message>
    <message>
        <source>Young male</source>
        <translation>Junges Männchen</translation>
    </message>
    <message>
        <source>%1, generation %2, age %3</source>
        <translation>%1, Generation %2, Alter %3</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>it follows the path that you drew</source>
        <translation>es dem Weg folgt, den du gezeichnet hast</translation>
    </message>
    <message>
        <source>it has yet to think again</source>
        <translation>es erst wieder nachdenken muss</translation>
    </message>
    <message>
        <source>Litter</source>
        <translation>Wurf</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Erholung</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedürfnisse</translation>
    </message>
    <message>
        <source>It was not born on this desk.</source>
        <translation>Es wurde nicht auf diesem Tisch geboren.</translation>
    </message>
    <message>
        <source>Children: %1, living: %2</source>
        <translation>Kinder: %1, am Leben: %2</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Sicht</translation>
    </message>
    <message>
        <source>%L1 units</source>
        <translation>%L1 Einheiten</translation>
    </message>
    <message>
        <source>Pace on land</source>
        <translation>Tempo an Land</translation>
    </message>
    <message>
        <source>Pace in coffee</source>
        <translation>Tempo im Kaffee</translation>
    </message>
    <message>
        <source>Safe depth</source>
        <translation>Sichere Tiefe</translation>
    </message>
    <message>
        <source>Injury dealt in a second</source>
        <translation>Schaden pro Sekunde</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Zähigkeit</translation>
    </message>
    <message>
        <source>Life span</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>The desk is empty. Type a word, and press Enter.</source>
        <translation>Der Tisch ist leer. Tippe ein Wort und drücke die Eingabetaste.</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Mean genes</source>
        <translation>Mittlere Gene</translation>
    </message>
    <message>
        <source>Choosiness</source>
        <translation>Wählerisch</translation>
    </message>
    <message>
        <source>Letter weights</source>
        <translation>Buchstabengewichte</translation>
    </message>
    <message>
        <source>that comes first in its fixed list of things to do</source>
        <translation>das auf seiner festen Liste zuerst kommt</translation>
    </message>
    <message>
        <source>none of its rules applies</source>
        <translation>keine seiner Regeln zutrifft</translation>
    </message>
    <message>
        <source>Click a creature to see why it does what it does, or a species to light it up.</source>
        <translation>Klicke ein Wesen an, um zu sehen, warum es tut, was es tut, oder eine Art, um sie hervorzuheben.</translation>
    </message>
    <message>
        <source>%1 now – %2.</source>
        <translation>%1 jetzt – %2.</translation>
    </message>
    <message>
        <source>Its own letters, with their braces</source>
        <translation>Seine eigenen Buchstaben mit ihren Streben</translation>
    </message>
    <message>
        <source>An evolved rule</source>
        <translation>Eine evolvierte Regel</translation>
    </message>
    <message>
        <source>Typo</source>
        <translation>Tippfehler</translation>
    </message>
    <message>
        <source>Immune</source>
        <translation>Immun</translation>
    </message>
</context>
<context>
    <name>morpheme::Labels</name>
    <message>
        <source>Founder or mutation</source>
        <translation>Gründer oder Mutation</translation>
    </message>
    <message>
        <source>Mother</source>
        <translation>Mutter</translation>
    </message>
    <message>
        <source>Father</source>
        <translation>Vater</translation>
    </message>
    <message>
        <source>%1 released</source>
        <translation>%1 freigelassen</translation>
    </message>
    <message>
        <source>Creature removed</source>
        <translation>Wesen entfernt</translation>
    </message>
    <message>
        <source>Rules changed</source>
        <translation>Regeln geändert</translation>
    </message>
    <message>
        <source>Letters changed</source>
        <translation>Buchstaben geändert</translation>
    </message>
    <message>
        <source>Desk rearranged</source>
        <translation>Tisch umgeräumt</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Einstellungen geändert</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>Flut</translation>
    </message>
    <message>
        <source>%1 died out</source>
        <translation>%1 ausgestorben</translation>
    </message>
    <message>
        <source>The setting “%2” goes to %3</source>
        <translation>Die Einstellung „%2“ geht auf %3</translation>
    </message>
    <message>
        <source>Bottleneck of %3</source>
        <translation>Flaschenhals von %3</translation>
    </message>
    <message>
        <source>Genes changed</source>
        <translation>Gene geändert</translation>
    </message>
    <message>
        <source>Typo %1 let loose</source>
        <translation>Tippfehler %1 losgelassen</translation>
    </message>
</context>
<context>
    <name>morpheme::Legend</name>
    <message>
        <source>Eats paper</source>
        <translation>Frisst Papier</translation>
    </message>
    <message>
        <source>Eats both</source>
        <translation>Frisst beides</translation>
    </message>
    <message>
        <source>Eats meat</source>
        <translation>Frisst Fleisch</translation>
    </message>
    <message>
        <source>Shallow</source>
        <translation>Seicht</translation>
    </message>
    <message>
        <source>Deep</source>
        <translation>Tief</translation>
    </message>
    <message>
        <source>Pale ink</source>
        <translation>Blasse Tinte</translation>
    </message>
    <message>
        <source>Dark ink</source>
        <translation>Dunkle Tinte</translation>
    </message>
    <message>
        <source>Has a typo</source>
        <translation>Hat einen Tippfehler</translation>
    </message>
    <message>
        <source>In between</source>
        <translation>Dazwischen</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonDocument</name>
    <message>
        <source>Set the Seed</source>
        <translation>Startwert setzen</translation>
    </message>
    <message>
        <source>My desk</source>
        <translation>Mein Tisch</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonGallery</name>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Open This Lesson</source>
        <translation>Diese Lektion öffnen</translation>
    </message>
    <message>
        <source>Lessons in genetics and ecology</source>
        <translation>Lektionen in Genetik und Ökologie</translation>
    </message>
    <message>
        <source>Each asks for your prediction, runs in under a minute, and shows what luck can and cannot explain.</source>
        <translation>Jede fragt nach deiner Vorhersage, läuft unter einer Minute und zeigt, was der Zufall erklären kann und was nicht.</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonMaker</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Frage</translation>
    </message>
    <message>
        <source>Predictions to choose from</source>
        <translation>Vorhersagen zur Auswahl</translation>
    </message>
    <message>
        <source>The right one</source>
        <translation>Die richtige</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>What should happen</source>
        <translation>Was geschehen soll</translation>
    </message>
    <message>
        <source>The length of each run</source>
        <translation>Die Dauer jedes Laufs</translation>
    </message>
    <message>
        <source>How many runs of each desk</source>
        <translation>Wie viele Läufe je Tisch</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Erklärung</translation>
    </message>
    <message>
        <source>What to change next</source>
        <translation>Was als Nächstes zu ändern ist</translation>
    </message>
    <message>
        <source>Save the Lesson…</source>
        <translation>Lektion speichern…</translation>
    </message>
    <message>
        <source>Make a Lesson</source>
        <translation>Eine Lektion erstellen</translation>
    </message>
    <message>
        <source>Try It on Ten Seeds</source>
        <translation>Mit zehn Startwerten erproben</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Progress of the trial</source>
        <translation>Fortschritt der Probe</translation>
    </message>
    <message>
        <source>One to a line</source>
        <translation>Eine je Zeile</translation>
    </message>
    <message>
        <source>Optional. Something for students to try by themselves.</source>
        <translation>Freiwillig. Etwas, das die Lernenden selbst ausprobieren.</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Desks to compare</source>
        <translation>Tische zum Vergleich</translation>
    </message>
    <message>
        <source>Each desk</source>
        <translation>Jeder Tisch</translation>
    </message>
    <message>
        <source>It rises in “%1”</source>
        <translation>Es steigt in „%1“</translation>
    </message>
    <message>
        <source>It falls in “%1”</source>
        <translation>Es fällt in „%1“</translation>
    </message>
    <message>
        <source>Trying the first seed…</source>
        <translation>Der erste Startwert wird erprobt…</translation>
    </message>
    <message>
        <source>Save the Lesson</source>
        <translation>Lektion speichern</translation>
    </message>
    <message>
        <source>Saved %1. Give it to your students, who open it from the File menu or drop it on the window.</source>
        <translation>%1 ist gespeichert. Gib die Datei der Klasse; sie öffnet sie im Menü Datei oder zieht sie auf das Fenster.</translation>
    </message>
    <message>
        <source>This lesson is not saved.</source>
        <translation>Diese Lektion ist nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Optional. Students can read it after the run.</source>
        <translation>Freiwillig. Die Lernenden können sie nach dem Lauf lesen.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Compared with “%1”, it goes up in “%2”</source>
        <translation>Verglichen mit „%1“ steigt es in „%2“</translation>
    </message>
    <message>
        <source>Compared with “%1”, it goes down in “%2”</source>
        <translation>Verglichen mit „%1“ sinkt es in „%2“</translation>
    </message>
    <message>
        <source>Luck differs from student to student, so try the lesson before you save it. A seed is the number that decides the luck.</source>
        <translation>Der Zufall fällt bei allen anders aus; erprobe die Lektion daher vor dem Speichern. Der Startwert ist die Zahl, die ihn bestimmt.</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonPanel</name>
    <message>
        <source>Why do you think so?</source>
        <translation>Warum meinst du das?</translation>
    </message>
    <message>
        <source>Run the Lesson</source>
        <translation>Lektion starten</translation>
    </message>
    <message>
        <source>Choose a prediction first.</source>
        <translation>Wähle zuerst eine Vorhersage.</translation>
    </message>
    <message>
        <source>What did you find?</source>
        <translation>Was hast du herausgefunden?</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Dein Name</translation>
    </message>
    <message>
        <source>Close the Lesson</source>
        <translation>Lektion schließen</translation>
    </message>
    <message>
        <source>Save the Worksheet…</source>
        <translation>Arbeitsblatt speichern…</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>1. Predict</source>
        <translation>1. Vorhersagen</translation>
    </message>
    <message>
        <source>2. Run</source>
        <translation>2. Laufen lassen</translation>
    </message>
    <message>
        <source>Progress of the lesson</source>
        <translation>Fortschritt der Lektion</translation>
    </message>
    <message>
        <source>4. Change something</source>
        <translation>4. Etwas ändern</translation>
    </message>
    <message>
        <source>Then run the lesson again, and your desk is drawn beside the others.</source>
        <translation>Starte die Lektion dann noch einmal, und dein Tisch wird neben den anderen gezeichnet.</translation>
    </message>
    <message>
        <source>%1: %2. Theory gives %3.</source>
        <translation>%1: %2. Die Theorie ergibt %3.</translation>
    </message>
    <message>
        <source>You predicted what theory does.</source>
        <translation>Du hast dasselbe vorhergesagt wie die Theorie.</translation>
    </message>
    <message>
        <source>Theory predicts otherwise than you did: %1</source>
        <translation>Die Theorie sagt etwas anderes voraus als du: %1</translation>
    </message>
    <message>
        <source>Start Afresh</source>
        <translation>Neu anfangen</translation>
    </message>
    <message>
        <source>Open this lesson again with no name, answers or result</source>
        <translation>Diese Lektion ohne Namen, Antworten und Ergebnis neu öffnen</translation>
    </message>
    <message>
        <source>They Are Mine</source>
        <translation>Das sind meine</translation>
    </message>
    <message>
        <source>Delete Them</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>An earlier version of Morpheme kept someone&apos;s answers to this lesson on this computer.</source>
        <translation>Eine frühere Version von Morpheme hat auf diesem Computer Antworten zu dieser Lektion aufbewahrt.</translation>
    </message>
    <message>
        <source>Closing the lesson takes your answers and its result out of this world.</source>
        <translation>Wenn du die Lektion schließt, verliert diese Welt deine Antworten und das Ergebnis.</translation>
    </message>
    <message>
        <source>Show the Explanation</source>
        <translation>Erklärung zeigen</translation>
    </message>
    <message>
        <source>Another seed gives other luck. Your name gives you your own.</source>
        <translation>Ein anderer Startwert bringt anderes Glück. Dein Name gibt dir deinen eigenen.</translation>
    </message>
    <message>
        <source>Hand In…</source>
        <translation>Abgeben…</translation>
    </message>
    <message>
        <source>Your name, which gives you luck of your own</source>
        <translation>Dein Name; er gibt dir dein eigenes Glück</translation>
    </message>
    <message>
        <source>Save your result and your answers as one small file, for your teacher</source>
        <translation>Dein Ergebnis und deine Antworten als kleine Datei für die Lehrkraft speichern</translation>
    </message>
    <message>
        <source>Exact Figures</source>
        <translation>Genaue Zahlen</translation>
    </message>
    <message>
        <source>3. Read the result</source>
        <translation>3. Das Ergebnis lesen</translation>
    </message>
    <message>
        <source>The desks: %1. You will watch the first.</source>
        <translation>Die Tische: %1. Du siehst dem ersten zu.</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonsBench</name>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>Save the Worksheet</source>
        <translation>Arbeitsblatt speichern</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Klasse</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation>Eine Lektion &amp;öffnen…</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>Eine Lektion öffnen</translation>
    </message>
    <message>
        <source>&amp;Make a Lesson from This Desk…</source>
        <translation>Aus diesem Tisch eine &amp;Lektion machen…</translation>
    </message>
    <message>
        <source>&amp;Gather the Class&apos;s Results…</source>
        <translation>Die &amp;Ergebnisse der Klasse sammeln…</translation>
    </message>
    <message>
        <source>Hold a &amp;Tournament…</source>
        <translation>Ein &amp;Turnier abhalten…</translation>
    </message>
    <message>
        <source>Save the Worksheet with Its &amp;Key…</source>
        <translation>Das Arbeitsblatt mit Lö&amp;sungen speichern…</translation>
    </message>
    <message>
        <source>Hand In</source>
        <translation>Abgeben</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterCard</name>
    <message>
        <source>What the shape does</source>
        <translation>Was die Form bewirkt</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>Deine</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Units walked in a trial: the mean of twelve searches, and its 95% interval.</source>
        <translation>Einheiten, die es in einem Versuch läuft: das Mittel aus zwölf Suchen mit seinem 95-%-Intervall.</translation>
    </message>
    <message>
        <source>Cost in ink</source>
        <translation>Kosten an Tinte</translation>
    </message>
    <message>
        <source>The length, stiffness and weight of all springs. Ink takes food to grow and to keep.</source>
        <translation>Länge, Steifigkeit und Gewicht aller Federn. Tinte braucht Nahrung, um zu wachsen und erhalten zu bleiben.</translation>
    </message>
    <message>
        <source>Free ends and sharp corners that face outward. They make blows do more.</source>
        <translation>Freie Enden und scharfe Ecken, die nach außen zeigen. Mit ihnen richten Schläge mehr aus.</translation>
    </message>
    <message>
        <source>How little it gives when it is pinched. Armour makes blows do less.</source>
        <translation>Wie wenig es nachgibt, wenn man es zusammendrückt. Gegen Panzerung richten Schläge weniger aus.</translation>
    </message>
    <message>
        <source>Cost in work</source>
        <translation>Kosten an Arbeit</translation>
    </message>
    <message>
        <source>What the muscles do in a stride. Work makes it hungry while it moves.</source>
        <translation>Was die Muskeln in einem Schritt leisten. Arbeit macht hungrig, solange es sich bewegt.</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterPreview</name>
    <message>
        <source>A word to try the letter in</source>
        <translation>Ein Wort, in dem der Buchstabe erprobt wird</translation>
    </message>
    <message>
        <source>Try it in a word…</source>
        <translation>In einem Wort erproben…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>It will learn to walk here, once it is drawn in one piece.</source>
        <translation>Hier lernt er laufen, sobald er aus einem Stück besteht.</translation>
    </message>
    <message>
        <source>%1 is learning to walk…</source>
        <translation>%1 lernt laufen…</translation>
    </message>
    <message>
        <source>%1 cannot walk without losing its shape. Brace it, or make its springs more alike.</source>
        <translation>%1 kann nicht laufen, ohne die Form zu verlieren. Streben oder ähnlichere Federn helfen.</translation>
    </message>
    <message>
        <source>%1 walks. Grab it and shake it.</source>
        <translation>%1 läuft. Pack es und schüttle es.</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterProperties</name>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Steifigkeit</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Dämpfung</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>Select a point or a spring</source>
        <translation>Wähle einen Punkt oder eine Feder</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punkt %1</translation>
    </message>
    <message>
        <source>Spring from %1 to %2</source>
        <translation>Feder von %1 nach %2</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterRace</name>
    <message>
        <source>The desk to race on</source>
        <translation>Der Tisch für das Rennen</translation>
    </message>
    <message>
        <source>Run More</source>
        <translation>Mehr Läufe</translation>
    </message>
    <message>
        <source>On this desk</source>
        <translation>Auf diesem Tisch</translation>
    </message>
    <message>
        <source>Among hunters</source>
        <translation>Unter Jägern</translation>
    </message>
    <message>
        <source>With no enemies</source>
        <translation>Ohne Feinde</translation>
    </message>
    <message>
        <source>Race on more seeds, which narrows the interval</source>
        <translation>Mit weiteren Startwerten antreten, was das Intervall verengt</translation>
    </message>
    <message>
        <source>Progress of the race</source>
        <translation>Fortschritt des Wettstreits</translation>
    </message>
    <message>
        <source>%1 on “%2”</source>
        <translation>%1 auf „%2“</translation>
    </message>
    <message>
        <source>%1: your letters are racing the stock ones.</source>
        <translation>%1: Deine Buchstaben treten gegen die Standardbuchstaben an.</translation>
    </message>
    <message>
        <source>Both sides died out in %1 of %2 runs, so there is no telling.</source>
        <translation>In %1 von %2 Läufen starben beide Seiten aus, also lässt sich nichts sagen.</translation>
    </message>
    <message>
        <source>Neither is clearly ahead.</source>
        <translation>Keine Seite liegt klar vorn.</translation>
    </message>
    <message>
        <source>Your letters win.</source>
        <translation>Deine Buchstaben gewinnen.</translation>
    </message>
    <message>
        <source>The stock letters win.</source>
        <translation>Die Standardbuchstaben gewinnen.</translation>
    </message>
    <message>
        <source>%1: yours began as half, and were %2% (%3% to %4%) after %5 minutes, over %6 runs.</source>
        <translation>%1: Deine begannen als die Hälfte und waren nach %5 Minuten %2 % (%3 % bis %4 %), über %6 Läufe.</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterSupply</name>
    <message>
        <source>Took %1 from your library.</source>
        <translation>%1 kommt aus deiner Bibliothek.</translation>
    </message>
    <message>
        <source>Traced %1 from the font %2.</source>
        <translation>%1 wurde aus der Schrift %2 abgepaust.</translation>
    </message>
    <message>
        <source>Too intricate for twelve points, and so only rough: %1.</source>
        <translation>Zu fein für zwölf Punkte und daher nur grob: %1.</translation>
    </message>
    <message>
        <source>Add a Word&apos;s Letters</source>
        <translation>Buchstaben eines Wortes hinzufügen</translation>
    </message>
</context>
<context>
    <name>morpheme::LettersBench</name>
    <message>
        <source>&amp;Add Braces</source>
        <translation>Streben er&amp;gänzen</translation>
    </message>
    <message>
        <source>A character to add to the alphabet; press Enter</source>
        <translation>Ein Zeichen für das Alphabet; Eingabetaste drücken</translation>
    </message>
    <message>
        <source>&amp;Letter</source>
        <translation>&amp;Buchstabe</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alphabet</translation>
    </message>
    <message>
        <source>&amp;Stroke</source>
        <translation>&amp;Strich</translation>
    </message>
    <message>
        <source>Drag from point to point to draw a stroke, a spring that shows and works as a muscle. Right-click erases.</source>
        <translation>Ziehe von Punkt zu Punkt für einen Strich: eine sichtbare Feder, die als Muskel arbeitet. Rechtsklick radiert.</translation>
    </message>
    <message>
        <source>&amp;Brace</source>
        <translation>Stre&amp;be</translation>
    </message>
    <message>
        <source>Drag from point to point to draw a brace, a hidden spring that keeps the shape.</source>
        <translation>Ziehe von Punkt zu Punkt für eine Strebe: eine verborgene Feder, die die Form hält.</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Radieren</translation>
    </message>
    <message>
        <source>Click a stroke or a brace to erase it.</source>
        <translation>Klicke einen Strich oder eine Strebe an, um sie zu entfernen.</translation>
    </message>
    <message>
        <source>Se&amp;lect</source>
        <translation>&amp;Wählen</translation>
    </message>
    <message>
        <source>Click a point to set its mass, or a spring to set its stiffness and damping.</source>
        <translation>Klicke einen Punkt an für seine Masse, eine Feder für Steifigkeit und Dämpfung.</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Halten</translation>
    </message>
    <message>
        <source>Click the points that hold the letter under a load.</source>
        <translation>Klicke die Punkte an, die den Buchstaben unter Last halten.</translation>
    </message>
    <message>
        <source>P&amp;ull</source>
        <translation>&amp;Ziehen</translation>
    </message>
    <message>
        <source>Drag from a point to pull on it, and see which springs take the load.</source>
        <translation>Ziehe an einem Punkt und sieh, welche Federn die Last tragen.</translation>
    </message>
    <message>
        <source>Make it rigid with the fewest braces</source>
        <translation>Mit den wenigsten Streben starr machen</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>Pas&amp;te</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>S&amp;piegeln</translation>
    </message>
    <message>
        <source>&amp;Flip</source>
        <translation>&amp;Umdrehen</translation>
    </message>
    <message>
        <source>Cle&amp;ar</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>&amp;New Character</source>
        <translation>&amp;Neues Zeichen</translation>
    </message>
    <message>
        <source>Draw a Stroke</source>
        <translation>Strich zeichnen</translation>
    </message>
    <message>
        <source>Draw a Brace</source>
        <translation>Strebe zeichnen</translation>
    </message>
    <message>
        <source>Erase a Spring</source>
        <translation>Feder radieren</translation>
    </message>
    <message>
        <source>Add a Character</source>
        <translation>Zeichen hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>Zurückse&amp;tzen</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Ent&amp;fernen</translation>
    </message>
    <message>
        <source>Tr&amp;y It</source>
        <translation>Aus&amp;probieren</translation>
    </message>
    <message>
        <source>Race the word in your letters against the same word in the stock letters</source>
        <translation>Das Wort in deinen Buchstaben gegen dasselbe Wort in den Standardbuchstaben antreten lassen</translation>
    </message>
    <message>
        <source>Nud&amp;ge</source>
        <translation>&amp;Rücken</translation>
    </message>
    <message>
        <source>Drag a point within its circle, or press Space on it and use the arrow keys. Right-click puts it back.</source>
        <translation>Ziehe einen Punkt innerhalb seines Kreises, oder drücke auf ihm die Leertaste und nimm die Pfeiltasten. Ein Rechtsklick setzt ihn zurück.</translation>
    </message>
    <message>
        <source>St&amp;iffen</source>
        <translation>Ste&amp;ifer</translation>
    </message>
    <message>
        <source>S&amp;often</source>
        <translation>&amp;Weicher</translation>
    </message>
    <message>
        <source>Nudge a Point</source>
        <translation>Einen Punkt rücken</translation>
    </message>
    <message>
        <source>New character: Ñ, ね, ♥…</source>
        <translation>Neues Zeichen: Ñ, ね, ♥…</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Knoten</translation>
    </message>
    <message>
        <source>Click where two strokes cross, and a point is nudged there to join them.</source>
        <translation>Klicke auf die Kreuzung zweier Striche: Ein Punkt rückt dorthin und verbindet sie.</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Abpausen</translation>
    </message>
    <message>
        <source>Replace the drawing with one that is traced from the font</source>
        <translation>Die Zeichnung durch eine aus der Schrift abgepauste ersetzen</translation>
    </message>
    <message>
        <source>S&amp;how the Font&apos;s Character</source>
        <translation>Das Zeichen der Schrift zeigen</translation>
    </message>
    <message>
        <source>Font to Trace</source>
        <translation>Schrift zum Abpausen</translation>
    </message>
    <message>
        <source>Any That Has the Character</source>
        <translation>Irgendeine, die das Zeichen hat</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Bibliothek…</translation>
    </message>
    <message>
        <source>Trace a Letter</source>
        <translation>Einen Buchstaben abpausen</translation>
    </message>
    <message>
        <source>It is too intricate for twelve points, so this is only rough.</source>
        <translation>Es ist zu fein für zwölf Punkte, daher ist dies nur grob.</translation>
    </message>
    <message>
        <source>Traced from the font %1.</source>
        <translation>Aus der Schrift %1 abgepaust.</translation>
    </message>
    <message>
        <source>It is kept in your library.</source>
        <translation>Es liegt in deiner Bibliothek.</translation>
    </message>
    <message>
        <source>Join Strokes</source>
        <translation>Striche verbinden</translation>
    </message>
    <message>
        <source>It comes from your library.</source>
        <translation>Es kommt aus deiner Bibliothek.</translation>
    </message>
    <message>
        <source>Pick a symbol</source>
        <translation>Ein Symbol wählen</translation>
    </message>
</context>
<context>
    <name>morpheme::LibraryDialog</name>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Denkweisen</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>My Library</source>
        <translation>Meine Bibliothek</translation>
    </message>
    <message>
        <source>Add a Mind</source>
        <translation>Denkweise hinzufügen</translation>
    </message>
    <message>
        <source>Add a File…</source>
        <translation>Datei hinzufügen…</translation>
    </message>
    <message>
        <source>An alphabet, rules, or a creature with its letters</source>
        <translation>Ein Alphabet, Regeln oder ein Wesen mit seinen Buchstaben</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>What you keep here is offered on every desk. A new character is kept as you draw it, and is used whenever you type it.</source>
        <translation>Was du hier aufhebst, gibt es auf jedem Tisch. Ein neues Zeichen wird schon beim Zeichnen aufgehoben und verwendet, sooft du es tippst.</translation>
    </message>
    <message>
        <source>Use on This Desk</source>
        <translation>Auf diesem Tisch verwenden</translation>
    </message>
    <message>
        <source>Keep a Letter</source>
        <translation>Buchstaben aufheben</translation>
    </message>
    <message>
        <source>Add to This Desk</source>
        <translation>Zu diesem Tisch hinzufügen</translation>
    </message>
    <message>
        <source>Keep a Mind</source>
        <translation>Denkweise aufheben</translation>
    </message>
    <message>
        <source>Release on This Desk</source>
        <translation>Auf diesem Tisch freilassen</translation>
    </message>
    <message>
        <source>Keep a Creature</source>
        <translation>Wesen aufheben</translation>
    </message>
    <message>
        <source>Add to My Library</source>
        <translation>Zu meiner Bibliothek hinzufügen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>This desk has only the built-in letters</source>
        <translation>Dieser Tisch hat nur die eingebauten Buchstaben</translation>
    </message>
    <message>
        <source>All That Are Not Built In</source>
        <translation>Alle, die nicht eingebaut sind</translation>
    </message>
    <message>
        <source>Your library has another drawing of: %1</source>
        <translation>Deine Bibliothek hat eine andere Zeichnung von: %1</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Click a creature on the desk first</source>
        <translation>Klicke zuerst auf ein Wesen auf dem Tisch</translation>
    </message>
    <message>
        <source>The Selected %1</source>
        <translation>Das gewählte %1</translation>
    </message>
    <message>
        <source>Your library keeps its own drawing of: %1</source>
        <translation>Deine Bibliothek behält ihre eigene Zeichnung von: %1</translation>
    </message>
    <message>
        <source>Export from My Library</source>
        <translation>Aus meiner Bibliothek exportieren</translation>
    </message>
    <message>
        <source>Remove %1 from your library? This cannot be undone.</source>
        <translation>%1 aus deiner Bibliothek entfernen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
</context>
<context>
    <name>morpheme::LocusForm</name>
    <message>
        <source>&amp;Add a Gene</source>
        <translation>Gen &amp;hinzufügen</translation>
    </message>
    <message>
        <source>The gene to edit</source>
        <translation>Das Gen, das bearbeitet wird</translation>
    </message>
    <message>
        <source>Remove This Gene</source>
        <translation>Dieses Gen entfernen</translation>
    </message>
    <message>
        <source>Name of the gene</source>
        <translation>Name des Gens</translation>
    </message>
    <message>
        <source>Alleles</source>
        <translation>Allele</translation>
    </message>
    <message>
        <source>Allele</source>
        <translation>Allel</translation>
    </message>
    <message>
        <source>Starting frequency</source>
        <translation>Anfangshäufigkeit</translation>
    </message>
    <message>
        <source>The trait that it affects</source>
        <translation>Das Merkmal, auf das es wirkt</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Wirkungen</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotyp</translation>
    </message>
    <message>
        <source>Multiplies it by</source>
        <translation>Multipliziert es mit</translation>
    </message>
    <message>
        <source>Change a Gene</source>
        <translation>Ein Gen ändern</translation>
    </message>
    <message>
        <source>Set the Markers</source>
        <translation>Die Marker setzen</translation>
    </message>
    <message>
        <source>Add a gene of a ready kind</source>
        <translation>Ein Gen einer fertigen Art hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Gene</source>
        <translation>Ein Gen entfernen</translation>
    </message>
    <message>
        <source>&amp;Neutral</source>
        <translation>&amp;Neutral</translation>
    </message>
    <message>
        <source>Two alleles that do nothing, so that only chance moves them</source>
        <translation>Zwei Allele, die nichts tun, sodass nur der Zufall sie bewegt</translation>
    </message>
    <message>
        <source>&amp;Dominant</source>
        <translation>&amp;Dominant</translation>
    </message>
    <message>
        <source>A rare allele that lessens hunger, even in one copy</source>
        <translation>Ein seltenes Allel, das schon in einer Kopie den Hunger mindert</translation>
    </message>
    <message>
        <source>&amp;Recessive</source>
        <translation>&amp;Rezessiv</translation>
    </message>
    <message>
        <source>An allele that lessens hunger, but only in two copies</source>
        <translation>Ein Allel, das den Hunger mindert, aber nur in zwei Kopien</translation>
    </message>
    <message>
        <source>&amp;Heterozygote Advantage</source>
        <translation>&amp;Heterozygotenvorteil</translation>
    </message>
    <message>
        <source>One of each allele lessens hunger</source>
        <translation>Je eines von beiden Allelen mindert den Hunger</translation>
    </message>
    <message>
        <source>Recessive &amp;Lethal</source>
        <translation>Rezessiv &amp;letal</translation>
    </message>
    <message>
        <source>Two copies kill, and one does no harm</source>
        <translation>Zwei Kopien töten, eine schadet nicht</translation>
    </message>
    <message>
        <source>&amp;Camouflage</source>
        <translation>&amp;Tarnung</translation>
    </message>
    <message>
        <source>Dark or pale ink; the one that matches the wood hides from hunters</source>
        <translation>Dunkle oder blasse Tinte; die zum Holz passende verbirgt vor Jägern</translation>
    </message>
    <message>
        <source>Add a Gene</source>
        <translation>Gen hinzufügen</translation>
    </message>
    <message>
        <source>Add an Allele</source>
        <translation>Ein Allel hinzufügen</translation>
    </message>
    <message>
        <source>Remove the Selected Allele</source>
        <translation>Das gewählte Allel entfernen</translation>
    </message>
    <message>
        <source>Remove an Allele</source>
        <translation>Ein Allel entfernen</translation>
    </message>
    <message>
        <source>Rename a Gene</source>
        <translation>Ein Gen umbenennen</translation>
    </message>
    <message>
        <source>Effect on</source>
        <translation>Wirkung auf</translation>
    </message>
    <message>
        <source>A new starting frequency counts once the desk starts again.</source>
        <translation>Eine neue Anfangshäufigkeit gilt, sobald der Tisch neu beginnt.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Beside its word, every creature can carry genes in two copies, one from each parent. Add a gene to follow its alleles.</source>
        <translation>Neben seinem Wort kann jedes Wesen Gene in zwei Kopien tragen, eine von jedem Elternteil. Füge ein Gen hinzu, um seine Allele zu verfolgen.</translation>
    </message>
    <message>
        <source>%1 dies at birth.</source>
        <translation>%1 stirbt bei der Geburt.</translation>
    </message>
    <message>
        <source>Its alleles have no effect.</source>
        <translation>Seine Allele haben keine Wirkung.</translation>
    </message>
</context>
<context>
    <name>morpheme::MainWindow</name>
    <message>
        <source>Desk</source>
        <translation>Tisch</translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation>Kinderstube</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimente</translation>
    </message>
    <message>
        <source>&amp;Type a Word</source>
        <translation>Ein &amp;Wort tippen</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>The letter %1 is empty or in pieces, so its drawing is not in the file.</source>
        <translation>Der Buchstabe %1 ist leer oder zerstückelt; seine Zeichnung steht daher nicht in der Datei.</translation>
    </message>
    <message>
        <source>The old file had comments, so a copy of it is kept as %1.</source>
        <translation>Die alte Datei enthielt Kommentare; eine Kopie bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Morpheme did not close properly. An autosave has “%1” at %2.</source>
        <translation>Morpheme wurde nicht ordentlich beendet. Eine automatische Sicherung enthält „%1“ bei %2.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Morpheme did not close properly, and its autosave cannot be read. %1</source>
        <translation>Morpheme wurde nicht ordentlich beendet, und die automatische Sicherung ist unlesbar. %1</translation>
    </message>
    <message>
        <source>Autosave is not working. %1</source>
        <translation>Die automatische Sicherung funktioniert nicht. %1</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1, Startwert %2</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Becken</translation>
    </message>
    <message>
        <source>Spotlights</source>
        <translation>Scheinwerfer</translation>
    </message>
    <message>
        <source>Save World keeps it.</source>
        <translation>„Welt speichern“ bewahrt das auf.</translation>
    </message>
    <message>
        <source>The rules&apos; text has a line that cannot be read, so the file has the rules of the form.</source>
        <translation>Der Regeltext hat eine Zeile, die sich nicht lesen lässt, deshalb enthält die Datei die Regeln des Formulars.</translation>
    </message>
    <message>
        <source>Morpheme is still open on %1, or did not close properly there. An autosave has “%2” at %3.</source>
        <translation>Morpheme ist auf %1 noch geöffnet oder wurde dort nicht richtig beendet. Eine automatische Sicherung enthält „%2“ bei %3.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Genetics</source>
        <translation>Genetik</translation>
    </message>
    <message>
        <source>Draw “%1” by dragging between the grid&apos;s points, and press Add Braces to make it rigid. Your word is waiting on the desk.</source>
        <translation>Zeichne „%1“, indem du von Punkt zu Punkt ziehst, und mache es dann mit Streben starr. Dein Wort wartet am Tisch.</translation>
    </message>
    <message>
        <source>Back to the Desk</source>
        <translation>Zurück zum Tisch</translation>
    </message>
    <message>
        <source>The scenario is saved. Open its file to start this desk afresh. Only Save World keeps the run so far as well.</source>
        <translation>Das Szenario ist gespeichert. Öffne seine Datei, um diesen Tisch von vorn zu beginnen. Nur „Welt speichern“ bewahrt auch den bisherigen Lauf.</translation>
    </message>
    <message>
        <source>The run takes a new course from %1, and leaves the future that it had up to %2.</source>
        <translation>Der Lauf nimmt ab %1 einen neuen Weg und verlässt die Zukunft, die er bis %2 hatte.</translation>
    </message>
    <message>
        <source>Redo brings it back.</source>
        <translation>„Wiederholen“ holt sie zurück.</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>„Rückgängig“ holt sie zurück.</translation>
    </message>
    <message>
        <source>Bring It Back</source>
        <translation>Zurückholen</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Put the Last Four Back under More</source>
        <translation>Die letzten vier wieder unter „Mehr“ legen</translation>
    </message>
    <message>
        <source>Back to the Lesson</source>
        <translation>Zurück zur Lektion</translation>
    </message>
    <message>
        <source>Your library has them now, for every desk.</source>
        <translation>Deine Bibliothek hat sie jetzt, für jeden Tisch.</translation>
    </message>
    <message>
        <source>Your library keeps its own drawing of: %1</source>
        <translation>Deine Bibliothek behält ihre eigene Zeichnung von: %1</translation>
    </message>
    <message>
        <source>%1 brings letters of its own: %2</source>
        <translation>%1 bringt eigene Buchstaben mit: %2</translation>
    </message>
    <message>
        <source>Add Them to My Library</source>
        <translation>In meine Bibliothek aufnehmen</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 ist gespeichert.</translation>
    </message>
</context>
<context>
    <name>morpheme::ManualWindow</name>
    <message>
        <source>Search the manual</source>
        <translation>Im Handbuch suchen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Morpheme Manual</source>
        <translation>Morpheme-Handbuch</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Das Handbuch ist auf Englisch.</translation>
    </message>
    <message>
        <source>Tab moves between controls. On the desk, Space pauses, and with a tool in hand the arrow keys and Enter work it. A bench&apos;s own keys work while that bench is in view.</source>
        <translation>Mit Tab wechselst du zwischen den Bedienelementen. Auf dem Tisch hält die Leertaste an, und ein Werkzeug bedienst du mit den Pfeiltasten und der Eingabetaste. Die Tasten einer Seite wirken, solange sie zu sehen ist.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Taste</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Wirkung</translation>
    </message>
    <message>
        <source>Nothing was found. Try another word.</source>
        <translation>Nichts gefunden. Versuche ein anderes englisches Wort.</translation>
    </message>
    <message>
        <source>%1 comes with Morpheme&apos;s source.</source>
        <translation>%1 liegt dem Quelltext von Morpheme bei.</translation>
    </message>
</context>
<context>
    <name>morpheme::MapPanel</name>
    <message>
        <source>Export a Champion</source>
        <translation>Einen Sieger exportieren</translation>
    </message>
    <message>
        <source>Save the Map</source>
        <translation>Karte speichern</translation>
    </message>
    <message>
        <source>Map of champions</source>
        <translation>Karte der Sieger</translation>
    </message>
    <message>
        <source>&amp;Breed from the Cell</source>
        <translation>Aus dem Feld &amp;züchten</translation>
    </message>
    <message>
        <source>Export the &amp;Cell…</source>
        <translation>Fel&amp;d exportieren…</translation>
    </message>
    <message>
        <source>Save the &amp;Map…</source>
        <translation>&amp;Karte speichern…</translation>
    </message>
    <message>
        <source>Save a P&amp;icture of the Map…</source>
        <translation>B&amp;ild der Karte speichern…</translation>
    </message>
    <message>
        <source>The best found for each length of body and each kind of wave, with its distance. Pick one to watch it.</source>
        <translation>Das Beste für jede Körperlänge und jede Art von Welle, mit seiner Strecke. Wähle eines, um ihm zuzusehen.</translation>
    </message>
    <message>
        <source>The best found for each number of bars and each way of moving, with its score. Pick one to watch it.</source>
        <translation>Das Beste für jede Zahl von Stäben und jede Art der Bewegung, mit seinen Punkten. Wähle eines, um ihm zuzusehen.</translation>
    </message>
    <message>
        <source>The best found for each number of parts and each way of swimming, with its score. Pick one to watch it.</source>
        <translation>Das Beste für jede Zahl von Teilen und jede Art zu schwimmen, mit seinen Punkten. Wähle eines, um ihm zuzusehen.</translation>
    </message>
    <message>
        <source>Nothing of this kind was found.</source>
        <translation>Nichts von dieser Art wurde gefunden.</translation>
    </message>
    <message>
        <source>%1, size %L2: it scores %3, and was found in generation %4.</source>
        <translation>%1, Größe %L2: %3 Punkte, gefunden in Generation %4.</translation>
    </message>
</context>
<context>
    <name>morpheme::MindRace</name>
    <message>
        <source>Progress of the race</source>
        <translation>Fortschritt des Wettstreits</translation>
    </message>
    <message>
        <source>the built-in rules</source>
        <translation>die eingebauten Regeln</translation>
    </message>
    <message>
        <source>an exact copy of them</source>
        <translation>ihre genauen Kopien</translation>
    </message>
    <message>
        <source>Racing your rules against %1. Half of their founders follow each, for %2 minutes on %3 seeds.</source>
        <translation>Deine Regeln treten gegen %1 an. Je die Hälfte der Gründer folgt ihnen, %2 Minuten lang mit %3 Startwerten.</translation>
    </message>
    <message>
        <source>Both sides died out in %1 of %2 runs, so there is no telling.</source>
        <translation>In %1 von %2 Läufen starben beide Seiten aus, also lässt sich nichts sagen.</translation>
    </message>
    <message>
        <source>Your rules do better than %1.</source>
        <translation>Deine Regeln sind besser als %1.</translation>
    </message>
    <message>
        <source>Your rules do worse than %1.</source>
        <translation>Deine Regeln sind schlechter als %1.</translation>
    </message>
    <message>
        <source>There is no clear difference between your rules and %1.</source>
        <translation>Deine Regeln und %1 unterscheiden sich nicht deutlich.</translation>
    </message>
    <message>
        <source>Run More</source>
        <translation>Mehr Läufe</translation>
    </message>
    <message>
        <source>Race on more seeds, which narrows the interval</source>
        <translation>Mit weiteren Startwerten antreten, was das Intervall verengt</translation>
    </message>
    <message>
        <source>the old rules</source>
        <translation>die alten Regeln</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>%1 with your rules began as half, and were %2% after %3 minutes.</source>
        <translation>%1 mit deinen Regeln waren anfangs die Hälfte, und %2 % nach %3 Minuten.</translation>
    </message>
    <message>
        <source>That is the mean of %1 runs, and its 95% interval is %2% to %3%.</source>
        <translation>Das ist das Mittel aus %1 Läufen, und sein 95-%-Intervall reicht von %2 % bis %3 %.</translation>
    </message>
    <message>
        <source>Watch a Run</source>
        <translation>Einen Lauf ansehen</translation>
    </message>
    <message>
        <source>Play the first run of the race in a window of its own</source>
        <translation>Den ersten Lauf des Rennens in einem eigenen Fenster abspielen</translation>
    </message>
    <message>
        <source>The old rules</source>
        <translation>Die alten Regeln</translation>
    </message>
    <message>
        <source>The built-in rules</source>
        <translation>Die eingebauten Regeln</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Die Kopie</translation>
    </message>
    <message>
        <source>Your rules</source>
        <translation>Deine Regeln</translation>
    </message>
</context>
<context>
    <name>morpheme::MindSelector</name>
    <message>
        <source>Mind</source>
        <translation>Denkweise</translation>
    </message>
    <message>
        <source>Name of a new mind, which starts as a copy of this one; press Enter to add it</source>
        <translation>Name einer neuen Denkweise, die als Kopie dieser beginnt; die Eingabetaste fügt sie hinzu</translation>
    </message>
    <message>
        <source>Remove the &amp;Mind</source>
        <translation>Denkweise en&amp;tfernen</translation>
    </message>
    <message>
        <source>The founders who follow this mind, with their descendants</source>
        <translation>Die Gründer mit dieser Denkweise, samt ihren Nachfahren</translation>
    </message>
    <message>
        <source>New mind…</source>
        <translation>Neue Denkweise…</translation>
    </message>
    <message>
        <source>Remove a Mind</source>
        <translation>Denkweise entfernen</translation>
    </message>
    <message>
        <source>Add a Mind</source>
        <translation>Denkweise hinzufügen</translation>
    </message>
    <message>
        <source>Followed by %1</source>
        <translation>Gilt für %1</translation>
    </message>
    <message>
        <source>Change a Mind&apos;s Followers</source>
        <translation>Anhänger einer Denkweise ändern</translation>
    </message>
    <message>
        <source>Have any word on the desk follow a mind, or rules of its own</source>
        <translation>Ein Wort auf dem Tisch einer Denkweise oder eigenen Regeln folgen lassen</translation>
    </message>
    <message>
        <source>Give a Word a Mind</source>
        <translation>Denkweise für ein Wort</translation>
    </message>
    <message>
        <source>Followed by no word</source>
        <translation>Kein Wort folgt ihr</translation>
    </message>
    <message>
        <source>Rules of Its Own</source>
        <translation>Eigene Regeln</translation>
    </message>
    <message>
        <source>Keep with the Herd</source>
        <translation>Bei der Herde bleiben</translation>
    </message>
    <message>
        <source>Lie in Ambush</source>
        <translation>Im Hinterhalt lauern</translation>
    </message>
    <message>
        <source>Guard the Young</source>
        <translation>Die Jungen beschützen</translation>
    </message>
    <message>
        <source>%1, from My Library</source>
        <translation>%1, aus meiner Bibliothek</translation>
    </message>
</context>
<context>
    <name>morpheme::ModelBench</name>
    <message>
        <source>E&amp;xamples</source>
        <translation>&amp;Beispiele</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>S&amp;ave…</source>
        <translation>Sp&amp;eichern…</translation>
    </message>
    <message>
        <source>Save &amp;GIF…</source>
        <translation>&amp;GIF speichern…</translation>
    </message>
    <message>
        <source>Save GIF</source>
        <translation>GIF speichern</translation>
    </message>
    <message>
        <source>Export Animated g&amp;lTF…</source>
        <translation>Animiertes g&amp;lTF exportieren…</translation>
    </message>
    <message>
        <source>Export glTF</source>
        <translation>glTF exportieren</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>A new search replaces the last one, which is not saved. Save its creature first?</source>
        <translation>Eine neue Suche ersetzt die letzte, die nicht gespeichert ist. Ihr Wesen vorher speichern?</translation>
    </message>
    <message>
        <source>Quitting ends this bench&apos;s search, and drops its chart and map. Save the creature on show first?</source>
        <translation>Das Beenden bricht die Suche hier ab und verwirft Diagramm und Karte. Das gezeigte Wesen zuerst speichern?</translation>
    </message>
</context>
<context>
    <name>morpheme::MullerPlot</name>
    <message>
        <source>Words, each inside the one that it came from</source>
        <translation>Wörter, jedes in dem, von dem es stammt</translation>
    </message>
    <message>
        <source>Species, each inside the one that it came from</source>
        <translation>Arten, jede in der, von der sie stammt</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Prozent</translation>
    </message>
</context>
<context>
    <name>morpheme::MuscleWave</name>
    <message>
        <source>Muscles</source>
        <translation>Muskeln</translation>
    </message>
    <message>
        <source>Drag a dot, or press Space for the next one and move it with the arrow keys.</source>
        <translation>Ziehe einen Punkt, oder wähle mit der Leertaste den nächsten und bewege ihn mit den Pfeiltasten.</translation>
    </message>
</context>
<context>
    <name>morpheme::NewsFeed</name>
    <message>
        <source>News</source>
        <translation>Neuigkeiten</translation>
    </message>
    <message>
        <source>Click a line to go to its moment.</source>
        <translation>Ein Klick auf eine Zeile führt zu ihrem Zeitpunkt.</translation>
    </message>
    <message>
        <source>It wades %1% deeper.</source>
        <translation>Es watet %1 % tiefer.</translation>
    </message>
    <message>
        <source>It wades %1% less deep.</source>
        <translation>Es watet %1 % weniger tief.</translation>
    </message>
    <message>
        <source>It eats paper %1% faster.</source>
        <translation>Es frisst Papier %1 % schneller.</translation>
    </message>
    <message>
        <source>It eats paper %1% more slowly.</source>
        <translation>Es frisst Papier %1 % langsamer.</translation>
    </message>
    <message>
        <source>It eats meat %1% faster.</source>
        <translation>Es frisst Fleisch %1 % schneller.</translation>
    </message>
    <message>
        <source>It eats meat %1% more slowly.</source>
        <translation>Es frisst Fleisch %1 % langsamer.</translation>
    </message>
    <message>
        <source>It hits %1% harder.</source>
        <translation>Es schlägt %1 % härter zu.</translation>
    </message>
    <message>
        <source>It hits %1% less hard.</source>
        <translation>Es schlägt %1 % weniger hart zu.</translation>
    </message>
    <message>
        <source>It sees %1% further.</source>
        <translation>Es sieht %1 % weiter.</translation>
    </message>
    <message>
        <source>It sees %1% less far.</source>
        <translation>Es sieht %1 % weniger weit.</translation>
    </message>
    <message>
        <source>It lives in much the same way.</source>
        <translation>Es lebt fast genauso.</translation>
    </message>
    <message>
        <source>%1 is on the desk.</source>
        <translation>%1 ist auf dem Schreibtisch.</translation>
    </message>
    <message>
        <source>%1 has died out, or merged with another species.</source>
        <translation>%1 ist ausgestorben oder in einer anderen Art aufgegangen.</translation>
    </message>
    <message>
        <source>%1 has split from %2 as a new species.</source>
        <translation>%1 hat sich als neue Art von %2 abgespalten.</translation>
    </message>
    <message>
        <source>%1 has replaced %2.</source>
        <translation>%1 hat %2 abgelöst.</translation>
    </message>
    <message>
        <source>%1 has changed.</source>
        <translation>%1 hat sich verändert.</translation>
    </message>
    <message>
        <source>Generation %1: %2</source>
        <translation>Generation %1: %2</translation>
    </message>
    <message>
        <source>Its letters take %1% more ink.</source>
        <translation>Seine Buchstaben brauchen %1 % mehr Tinte.</translation>
    </message>
    <message>
        <source>Its letters take %1% less ink.</source>
        <translation>Seine Buchstaben brauchen %1 % weniger Tinte.</translation>
    </message>
    <message>
        <source>Its letters are %1% more pointed.</source>
        <translation>Seine Buchstaben sind %1 % spitzer.</translation>
    </message>
    <message>
        <source>Its letters are %1% less pointed.</source>
        <translation>Seine Buchstaben sind %1 % weniger spitz.</translation>
    </message>
    <message>
        <source>Its letters have %1% more armour.</source>
        <translation>Seine Buchstaben haben %1 % mehr Panzerung.</translation>
    </message>
    <message>
        <source>Its letters have %1% less armour.</source>
        <translation>Seine Buchstaben haben %1 % weniger Panzerung.</translation>
    </message>
    <message>
        <source>%1 has changed its shape.</source>
        <translation>%1 hat seine Form verändert.</translation>
    </message>
    <message>
        <source>%1 has a new rule: %2</source>
        <translation>%1 hat eine neue Regel: %2</translation>
    </message>
    <message>
        <source>The typo %1 is now the commonest. It infects %2% of the desk.</source>
        <translation>Der Tippfehler %1 ist jetzt der häufigste. Er befällt %2 % des Tischs.</translation>
    </message>
    <message>
        <source>No typo is left.</source>
        <translation>Es ist kein Tippfehler mehr übrig.</translation>
    </message>
    <message>
        <source>Its genes suit swimming %1% better.</source>
        <translation>Seine Gene passen %1 % besser zum Schwimmen.</translation>
    </message>
    <message>
        <source>Its genes suit swimming %1% less well.</source>
        <translation>Seine Gene passen %1 % schlechter zum Schwimmen.</translation>
    </message>
    <message>
        <source>Its genes suit walking %1% better.</source>
        <translation>Seine Gene passen %1 % besser zum Gehen.</translation>
    </message>
    <message>
        <source>Its genes suit walking %1% less well.</source>
        <translation>Seine Gene passen %1 % schlechter zum Gehen.</translation>
    </message>
</context>
<context>
    <name>morpheme::NurseryBench</name>
    <message>
        <source>A word to teach</source>
        <translation>Ein Wort, das lernen soll</translation>
    </message>
    <message>
        <source>Generations so far</source>
        <translation>Generationen bisher</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>Race</source>
        <translation>Rennen</translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation>Kinderstube</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>&amp;Nursery</source>
        <translation>&amp;Kinderstube</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>&amp;Lehren</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>An&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Play Through the Generations</source>
        <translation>Die Generationen &amp;abspielen</translation>
    </message>
    <message>
        <source>R&amp;ace</source>
        <translation>&amp;Rennen</translation>
    </message>
    <message>
        <source>&amp;Release on the Desk</source>
        <translation>Auf dem Tisch &amp;freilassen</translation>
    </message>
    <message>
        <source>&amp;Export Creature…</source>
        <translation>Wesen &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export Creature</source>
        <translation>Wesen exportieren</translation>
    </message>
    <message>
        <source>Save &amp;GIF…</source>
        <translation>&amp;GIF speichern…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>%1 walks %L2 grid units in a trial.</source>
        <translation>%1 läuft in einem Versuch %L2 Einheiten.</translation>
    </message>
    <message>
        <source>%1 swims %L2 grid units in a trial.</source>
        <translation>%1 schwimmt in einem Versuch %L2 Einheiten.</translation>
    </message>
    <message>
        <source>It loses its shape as it goes.</source>
        <translation>Dabei verliert es seine Form.</translation>
    </message>
    <message>
        <source>Save GIF</source>
        <translation>GIF speichern</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Gangart</translation>
    </message>
    <message>
        <source>Edit the &amp;Gait</source>
        <translation>&amp;Gangart bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Open a Creature to Edit…</source>
        <translation>Wesen zum Bearbeiten ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a Creature</source>
        <translation>Wesen öffnen</translation>
    </message>
    <message>
        <source>Teach a Word</source>
        <translation>Wort anlernen</translation>
    </message>
    <message>
        <source>These buttons take %1 with the gait in the editor.</source>
        <translation>Diese Knöpfe nehmen %1 mit der Gangart aus dem Editor.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karte</translation>
    </message>
    <message>
        <source>These buttons take the creature that is picked on the map.</source>
        <translation>Diese Knöpfe nehmen das auf der Karte gewählte Wesen.</translation>
    </message>
    <message>
        <source>This replaces the gait that you made for %1.</source>
        <translation>Das ersetzt die Gangart, die du für %1 gemacht hast.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>morpheme::ParameterForm</name>
    <message>
        <source>From %1 to %2</source>
        <translation>Von %1 bis %2</translation>
    </message>
</context>
<context>
    <name>morpheme::PathEditor</name>
    <message>
        <source>The path&apos;s points, one on each line</source>
        <translation>Die Punkte des Pfads, einer je Zeile</translation>
    </message>
    <message>
        <source>Pick a path</source>
        <translation>Pfad wählen</translation>
    </message>
    <message>
        <source>Draw a New One</source>
        <translation>Neuen zeichnen</translation>
    </message>
    <message>
        <source>Drag a point to move it. Shift-click to add one at the end, or to remove one. Below are x, y and z, in body lengths.</source>
        <translation>Ziehe einen Punkt, um ihn zu bewegen. Umschalt-Klick hängt einen an oder entfernt einen. Unten stehen x, y und z in Körperlängen.</translation>
    </message>
    <message>
        <source>Change the Path</source>
        <translation>Pfad ändern</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>give three numbers, such as 1.5, 0, -2</source>
        <translation>gib drei Zahlen an, etwa 1.5, 0, -2</translation>
    </message>
</context>
<context>
    <name>morpheme::PictureDialog</name>
    <message>
        <source>What to make</source>
        <translation>Was entstehen soll</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Breite in Pixeln</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Höhe in Pixeln</translation>
    </message>
    <message>
        <source>What it shows</source>
        <translation>Was es zeigt</translation>
    </message>
    <message>
        <source>How close</source>
        <translation>Wie nah</translation>
    </message>
    <message>
        <source>Clean, with no legend or marks</source>
        <translation>Schlicht, ohne Legende und Marken</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Bildtext</translation>
    </message>
    <message>
        <source>Drag to move the crop</source>
        <translation>Ziehe, um den Ausschnitt zu verschieben</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Picture or Clip</source>
        <translation>Bild oder Clip</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Drag the picture to move the crop. A clip shows the next eight seconds, even if the desk is paused.</source>
        <translation>Ziehe am Bild, um den Ausschnitt zu verschieben. Ein Clip zeigt die nächsten acht Sekunden, auch wenn der Tisch angehalten ist.</translation>
    </message>
    <message>
        <source>Progress of the clip</source>
        <translation>Fortschritt des Clips</translation>
    </message>
    <message>
        <source>A picture (PNG)</source>
        <translation>Ein Bild (PNG)</translation>
    </message>
    <message>
        <source>A drawing (SVG)</source>
        <translation>Eine Zeichnung (SVG)</translation>
    </message>
    <message>
        <source>A clip (GIF)</source>
        <translation>Ein Clip (GIF)</translation>
    </message>
    <message>
        <source>A clip (MP4)</source>
        <translation>Ein Clip (MP4)</translation>
    </message>
    <message>
        <source>A time-lapse of the run (GIF)</source>
        <translation>Der Lauf im Zeitraffer (GIF)</translation>
    </message>
    <message>
        <source>A time-lapse of the run (MP4)</source>
        <translation>Der Lauf im Zeitraffer (MP4)</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadratisch</translation>
    </message>
    <message>
        <source>Square, large</source>
        <translation>Quadratisch, groß</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Breit</translation>
    </message>
    <message>
        <source>Wide, large</source>
        <translation>Breit, groß</translation>
    </message>
    <message>
        <source>Tall</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>The whole desk</source>
        <translation>Der ganze Tisch</translation>
    </message>
    <message>
        <source>What is in view</source>
        <translation>Was gerade zu sehen ist</translation>
    </message>
    <message>
        <source>The selected %1</source>
        <translation>Das ausgewählte %1</translation>
    </message>
    <message>
        <source>Your word, %1</source>
        <translation>Dein Wort, %1</translation>
    </message>
    <message>
        <source>It is saved as %1.</source>
        <translation>Es ist als %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>morpheme::PieceForm</name>
    <message>
        <source>This sheet came from the fax machine, and is no part of the scenario. Drag it, turn it or remove it.</source>
        <translation>Dieses Blatt kam aus dem Faxgerät und gehört nicht zum Szenario. Du kannst es verschieben, drehen oder entfernen.</translation>
    </message>
    <message>
        <source>Change a Thing</source>
        <translation>Gegenstand ändern</translation>
    </message>
</context>
<context>
    <name>morpheme::Plot</name>
    <message>
        <source>Fitness</source>
        <translation>Fitness</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Generation</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bester</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Unten</translation>
    </message>
    <message>
        <source>Sizes now</source>
        <translation>Größen jetzt</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Beute</translation>
    </message>
    <message>
        <source>Mean size</source>
        <translation>Mittlere Größe</translation>
    </message>
    <message>
        <source>Click to switch it on or off</source>
        <translation>Zum Ein- oder Ausschalten klicken</translation>
    </message>
</context>
<context>
    <name>morpheme::Presentation</name>
    <message>
        <source>Nobody is alive.</source>
        <translation>Niemand lebt.</translation>
    </message>
    <message>
        <source>The commonest word: %1 of %2</source>
        <translation>Das häufigste Wort: %1 von %2</translation>
    </message>
    <message>
        <source>%1 · generation %2</source>
        <translation>%1 · Generation %2</translation>
    </message>
    <message>
        <source>%1 · paused</source>
        <translation>%1 · Pause</translation>
    </message>
    <message>
        <source>Esc leaves. Space pauses, Ctrl+Up speeds up, and Ctrl+PgDown shows another chart.</source>
        <translation>Esc beendet. Die Leertaste hält an, Strg+Auf beschleunigt, und Strg+Bild ab zeigt ein anderes Diagramm.</translation>
    </message>
</context>
<context>
    <name>morpheme::RaceText</name>
    <message>
        <source>Fewer of them were killed</source>
        <translation>Weniger von ihnen wurden getötet</translation>
    </message>
    <message>
        <source>Fewer of them starved</source>
        <translation>Weniger von ihnen verhungerten</translation>
    </message>
    <message>
        <source>Fewer of them died of thirst</source>
        <translation>Weniger von ihnen verdursteten</translation>
    </message>
    <message>
        <source>Fewer of them drowned</source>
        <translation>Weniger von ihnen ertranken</translation>
    </message>
    <message>
        <source>Fewer of them died of old age</source>
        <translation>Weniger von ihnen starben an Altersschwäche</translation>
    </message>
    <message>
        <source>Fewer of them were culled</source>
        <translation>Weniger von ihnen wurden ausgesondert</translation>
    </message>
    <message>
        <source>%1: %2 against %3, for each hour of life.</source>
        <translation>%1: %2 gegenüber %3 je Lebensstunde.</translation>
    </message>
    <message>
        <source>They bore more young</source>
        <translation>Sie bekamen mehr Junge</translation>
    </message>
    <message>
        <source>For each hour of life</source>
        <translation>Je Lebensstunde</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
</context>
<context>
    <name>morpheme::RaceTrack</name>
    <message>
        <source>Words to race, with spaces between</source>
        <translation>Wörter für das Rennen, durch Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>Race</source>
        <translation>Rennen</translation>
    </message>
    <message>
        <source>%1 of %2 words have learnt…</source>
        <translation>%1 von %2 Wörtern haben gelernt…</translation>
    </message>
    <message>
        <source>They&apos;re off!</source>
        <translation>Und los!</translation>
    </message>
    <message>
        <source>The words are learning…</source>
        <translation>Die Wörter lernen…</translation>
    </message>
    <message>
        <source>%1 wins, with %L2 grid units.</source>
        <translation>%1 gewinnt mit %L2 Einheiten.</translation>
    </message>
    <message>
        <source>A dead heat, at %L1 grid units.</source>
        <translation>Gleichstand, bei %L1 Einheiten.</translation>
    </message>
    <message>
        <source>On land: %1</source>
        <translation>An Land: %1</translation>
    </message>
    <message>
        <source>In coffee: %1</source>
        <translation>Im Kaffee: %1</translation>
    </message>
</context>
<context>
    <name>morpheme::RaceViewer</name>
    <message>
        <source>A Run of the Race</source>
        <translation>Ein Lauf des Rennens</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
</context>
<context>
    <name>morpheme::RegionForm</name>
    <message>
        <source>The region to edit</source>
        <translation>Das Gebiet, das bearbeitet wird</translation>
    </message>
    <message>
        <source>Add a Re&amp;gion</source>
        <translation>&amp;Gebiet hinzufügen</translation>
    </message>
    <message>
        <source>Remove This Region</source>
        <translation>Dieses Gebiet entfernen</translation>
    </message>
    <message>
        <source>Name of the region</source>
        <translation>Name des Gebiets</translation>
    </message>
    <message>
        <source>Change a Region</source>
        <translation>Ein Gebiet ändern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Or drag across the small desk. Where two overlap, the first in the list counts.</source>
        <translation>Oder ziehe über den kleinen Tisch. Wo sich zwei überlappen, zählt das erste der Liste.</translation>
    </message>
    <message>
        <source>The creatures in a region are counted apart. It is no barrier.</source>
        <translation>Die Wesen in einem Gebiet werden getrennt gezählt. Es ist keine Schranke.</translation>
    </message>
    <message>
        <source>Add a Region</source>
        <translation>Ein Gebiet hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Region</source>
        <translation>Ein Gebiet entfernen</translation>
    </message>
</context>
<context>
    <name>morpheme::ResultCharts</name>
    <message>
        <source>“%1” is ahead.</source>
        <translation>„%1“ liegt vorn.</translation>
    </message>
    <message>
        <source>Neither is clearly ahead.</source>
        <translation>Keine Seite liegt klar vorn.</translation>
    </message>
    <message>
        <source>The first side&apos;s share of the living is %L1, with a 95% interval of %L2 to %L3 over %4 runs.</source>
        <translation>Der Anteil der ersten Seite an den Lebenden ist %L1, mit einem 95-%-Intervall von %L2 bis %L3 über %4 Läufe.</translation>
    </message>
    <message>
        <source>“%1” against “%2”</source>
        <translation>„%1“ gegen „%2“</translation>
    </message>
    <message>
        <source>Simulated minutes</source>
        <translation>Simulierte Minuten</translation>
    </message>
    <message>
        <source>Share of the first</source>
        <translation>Anteil der ersten</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>95-%-Intervall</translation>
    </message>
    <message>
        <source>A draw</source>
        <translation>Unentschieden</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Startwert %1</translation>
    </message>
    <message>
        <source>Single runs</source>
        <translation>Einzelne Läufe</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>%1, theory</source>
        <translation>%1, Theorie</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Theorie</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, Lauf %2</translation>
    </message>
    <message>
        <source>Make your prediction, and run the lesson. Its result will appear here, beside theory.</source>
        <translation>Triff deine Vorhersage und starte die Lektion. Ihr Ergebnis erscheint hier, neben der Theorie.</translation>
    </message>
    <message>
        <source>“%1” against its ancestors</source>
        <translation>„%1“ gegen die Vorfahren</translation>
    </message>
    <message>
        <source>Ancestors</source>
        <translation>Vorfahren</translation>
    </message>
    <message>
        <source>Share of the descendants</source>
        <translation>Anteil der Nachkommen</translation>
    </message>
    <message>
        <source>Hosts against the typos of other dates</source>
        <translation>Wirte gegen die Tippfehler anderer Zeitpunkte</translation>
    </message>
    <message>
        <source>Typos</source>
        <translation>Tippfehler</translation>
    </message>
    <message>
        <source>Share resisted</source>
        <translation>Abgewehrter Anteil</translation>
    </message>
    <message>
        <source>None of these samples has typos.</source>
        <translation>Keine dieser Proben hat Tippfehler.</translation>
    </message>
    <message>
        <source>On average, hosts resist %1 of the typos of the date before theirs, %2 of their own, and %3 of the next.</source>
        <translation>Im Mittel wehren Wirte %1 der Tippfehler des vorigen Zeitpunkts ab, %2 ihres eigenen und %3 des nächsten.</translation>
    </message>
    <message>
        <source>Hosts: %1</source>
        <translation>Wirte: %1</translation>
    </message>
    <message>
        <source>The whole class</source>
        <translation>Die ganze Klasse</translation>
    </message>
    <message>
        <source>Single students</source>
        <translation>Einzelne Lernende</translation>
    </message>
</context>
<context>
    <name>morpheme::ResultsView</name>
    <message>
        <source>Press Run. The results appear here as they arrive.</source>
        <translation>Drücke „Starten“. Die Ergebnisse erscheinen hier, sobald sie eintreffen.</translation>
    </message>
    <message>
        <source>Measure to show</source>
        <translation>Gezeigte Messgröße</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Behandlung</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Died out</source>
        <translation>Erloschen</translation>
    </message>
    <message>
        <source>Mean at the end (95%)</source>
        <translation>Mittel am Ende (95 %)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>Prüfwert</translation>
    </message>
    <message>
        <source>Means, with 95% confidence bands</source>
        <translation>Mittelwerte mit 95-%-Konfidenzbändern</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>unklar</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>niedriger</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>höher</translation>
    </message>
    <message>
        <source>control</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>died out</source>
        <translation>erloschen</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>Against the control (95%, adjusted)</source>
        <translation>Gegen die Kontrolle (95 %, korrigiert)</translation>
    </message>
    <message>
        <source>The intervals against the control are adjusted for the number of comparisons, which is %1.</source>
        <translation>Die Intervalle gegen die Kontrolle sind für die Zahl der Vergleiche korrigiert; es sind %1.</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>nicht zu sagen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleForm</name>
    <message>
        <source>Which rules to show</source>
        <translation>Welche Regeln gezeigt werden</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>All states</source>
        <translation>Alle Zustände</translation>
    </message>
    <message>
        <source>Add a Rule: %1</source>
        <translation>Regel hinzufügen: %1</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Click a rule to change it. Try It shows whether that helps.</source>
        <translation>Klicke eine Regel an, um sie zu ändern. „Ausprobieren“ zeigt, ob das hilft.</translation>
    </message>
    <message>
        <source>Rest or sleep</source>
        <translation>Ruhen oder schlafen</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleRow</name>
    <message>
        <source>Switched on</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>How strongly it fires</source>
        <translation>Wie stark sie greift</translation>
    </message>
    <message>
        <source>Copy the Rule</source>
        <translation>Die Regel kopieren</translation>
    </message>
    <message>
        <source>Delete the Rule</source>
        <translation>Die Regel löschen</translation>
    </message>
    <message>
        <source>then</source>
        <translation>dann</translation>
    </message>
    <message>
        <source>if</source>
        <translation>wenn</translation>
    </message>
    <message>
        <source>And or or</source>
        <translation>Und oder oder</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Beziehung</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Begriff</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>or</source>
        <translation>oder</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>is very</source>
        <translation>ist sehr</translation>
    </message>
    <message>
        <source>is somewhat</source>
        <translation>ist eher</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ist nicht</translation>
    </message>
    <message>
        <source>is not very</source>
        <translation>ist nicht sehr</translation>
    </message>
    <message>
        <source>is not somewhat</source>
        <translation>ist nicht eher</translation>
    </message>
    <message>
        <source>Add or Remove a Condition</source>
        <translation>Bedingung hinzufügen oder entfernen</translation>
    </message>
    <message>
        <source>Add an “&amp;and” Condition</source>
        <translation>„&amp;und“-Bedingung hinzufügen</translation>
    </message>
    <message>
        <source>Add an “&amp;or” Condition</source>
        <translation>„&amp;oder“-Bedingung hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove This Condition</source>
        <translation>Diese Bedingung &amp;entfernen</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>It can never fire: its weight is 0.</source>
        <translation>Sie kann nie greifen: Ihr Gewicht ist 0.</translation>
    </message>
    <message>
        <source>It can never fire: no inputs meet its conditions.</source>
        <translation>Sie kann nie greifen: Keine Eingaben erfüllen ihre Bedingungen.</translation>
    </message>
    <message>
        <source>is extremely</source>
        <translation>ist äußerst</translation>
    </message>
    <message>
        <source>is seldom</source>
        <translation>ist selten</translation>
    </message>
    <message>
        <source>The weight that evolution has given this rule, as a mean over the living</source>
        <translation>Das Gewicht, das die Evolution dieser Regel gegeben hat, im Mittel der Lebenden</translation>
    </message>
    <message>
        <source>In the living: %1</source>
        <translation>Bei den Lebenden: %1</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>with weight</source>
        <translation>mit Gewicht</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>What Is It Worth?</source>
        <translation>Was ist sie wert?</translation>
    </message>
    <message>
        <source>Race a mind without this rule against the whole mind</source>
        <translation>Eine Denkweise ohne diese Regel gegen die ganze antreten lassen</translation>
    </message>
    <message>
        <source>A comment, such as what the rule is for</source>
        <translation>Ein Kommentar, etwa wozu die Regel dient</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleSentence</name>
    <message>
        <source>(It can never fire.)</source>
        <translation>(Sie kann nie zutreffen.)</translation>
    </message>
    <message>
        <source>weight %L1</source>
        <translation>Gewicht %L1</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>ausgeschaltet</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>evolved to %L1</source>
        <translation>evolviert zu %L1</translation>
    </message>
    <message>
        <source>The share that a mind without this rule takes against the whole mind, with its 95% interval</source>
        <translation>Der Anteil, den eine Denkweise ohne diese Regel gegen die ganze erreicht, mit seinem 95-%-Intervall</translation>
    </message>
    <message>
        <source>Click to change this rule.</source>
        <translation>Klicke, um diese Regel zu ändern.</translation>
    </message>
    <message>
        <source>Too few runs lasted to tell.</source>
        <translation>Zu wenige Läufe hielten durch.</translation>
    </message>
    <message>
        <source>No clear effect: %1</source>
        <translation>Keine klare Wirkung: %1</translation>
    </message>
    <message>
        <source>It helps: %1</source>
        <translation>Sie hilft: %1</translation>
    </message>
    <message>
        <source>It harms: %1</source>
        <translation>Sie schadet: %1</translation>
    </message>
    <message>
        <source>without it, %1% (%2% to %3%)</source>
        <translation>ohne sie %1 % (%2 % bis %3 %)</translation>
    </message>
    <message>
        <source>lost or changed in %1%</source>
        <translation>bei %1 % verloren oder verändert</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleTextEdit</name>
    <message>
        <source>The rules as text</source>
        <translation>Die Regeln als Text</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>morpheme::RulesBench</name>
    <message>
        <source>&amp;Add a Rule</source>
        <translation>Regel &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Show the &amp;Fault</source>
        <translation>&amp;Fehler zeigen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Input across the map</source>
        <translation>Eingabe waagrecht in der Karte</translation>
    </message>
    <message>
        <source>Input up the map</source>
        <translation>Eingabe senkrecht in der Karte</translation>
    </message>
    <message>
        <source>Which state wins</source>
        <translation>Welcher Zustand gewinnt</translation>
    </message>
    <message>
        <source>&amp;Rules</source>
        <translation>&amp;Regeln</translation>
    </message>
    <message>
        <source>Add a Rule</source>
        <translation>Regel hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Copy the Rule</source>
        <translation>Die Regel &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Delete the Rule</source>
        <translation>Die Regel &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Reset to the Built-in Rules</source>
        <translation>Auf die eingebauten Regeln &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the Rules</source>
        <translation>Regeln zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;New Mind</source>
        <translation>&amp;Neue Denkweise</translation>
    </message>
    <message>
        <source>&amp;Export for fuzzylite…</source>
        <translation>Für fuzzylite &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export for fuzzylite</source>
        <translation>Für fuzzylite exportieren</translation>
    </message>
    <message>
        <source>Change a Rule</source>
        <translation>Regel ändern</translation>
    </message>
    <message>
        <source>Copy a Rule</source>
        <translation>Regel kopieren</translation>
    </message>
    <message>
        <source>Type Rules</source>
        <translation>Regeln tippen</translation>
    </message>
    <message>
        <source>Delete a Rule</source>
        <translation>Regel löschen</translation>
    </message>
    <message>
        <source>Rule %1 can never fire.</source>
        <translation>Regel %1 kann nie greifen.</translation>
    </message>
    <message>
        <source>Rules %1 can never fire.</source>
        <translation>Die Regeln %1 können nie greifen.</translation>
    </message>
    <message>
        <source>There are no rules to follow, so the creatures will idle until they die.</source>
        <translation>Es gibt keine Regeln; die Wesen bleiben untätig, bis sie sterben.</translation>
    </message>
    <message>
        <source>No rule fires when every input is 0, so a creature idles then.</source>
        <translation>Keine Regel greift, wenn alle Eingaben 0 sind; ein Wesen bleibt dann untätig.</translation>
    </message>
    <message>
        <source>No rule fires with %1 and the other inputs 0, so a creature idles then.</source>
        <translation>Keine Regel greift bei %1 und den übrigen Eingaben auf 0; ein Wesen bleibt dann untätig.</translation>
    </message>
    <message>
        <source>This desk&apos;s minds are crisp, so no creature follows these rules.</source>
        <translation>Auf diesem Tisch denken alle scharf; kein Wesen folgt daher diesen Regeln.</translation>
    </message>
    <message>
        <source>Discard the &amp;Text</source>
        <translation>&amp;Text verwerfen</translation>
    </message>
    <message>
        <source>The text has a line that cannot be read, so the rules are still those of the form.</source>
        <translation>Der Text hat eine Zeile, die sich nicht lesen lässt, deshalb gelten noch die Regeln des Formulars.</translation>
    </message>
    <message>
        <source>Tr&amp;y It</source>
        <translation>Aus&amp;probieren</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>Race these rules against the old ones on copies of the desk, and see which leave more descendants</source>
        <translation>Lass diese Regeln auf Kopien des Tisches gegen die alten antreten, und sieh, welche mehr Nachkommen hinterlassen</translation>
    </message>
    <message>
        <source>What Is Each &amp;Worth?</source>
        <translation>Was ist &amp;jede wert?</translation>
    </message>
    <message>
        <source>&amp;Inputs and Terms</source>
        <translation>Ein&amp;gaben und Begriffe</translation>
    </message>
    <message>
        <source>Evolved</source>
        <translation>Evolviert</translation>
    </message>
    <message>
        <source>Progress of the measuring</source>
        <translation>Fortschritt der Messung</translation>
    </message>
    <message>
        <source>For each rule, race a mind without it against the whole mind</source>
        <translation>Für jede Regel eine Denkweise ohne sie gegen die ganze antreten lassen</translation>
    </message>
    <message>
        <source>Show sliders for the inputs, the shapes of the terms, and a map of which state wins</source>
        <translation>Regler für die Eingaben, die Formen der Begriffe und eine Karte des siegenden Zustands zeigen</translation>
    </message>
    <message>
        <source>Ready-&amp;made Minds</source>
        <translation>Fert&amp;ige Denkweisen</translation>
    </message>
    <message>
        <source>Comment on a Rule</source>
        <translation>Regel kommentieren</translation>
    </message>
    <message>
        <source>Adopt a Rule</source>
        <translation>Regel übernehmen</translation>
    </message>
    <message>
        <source>Evolved (%1)</source>
        <translation>Evolviert (%1)</translation>
    </message>
</context>
<context>
    <name>morpheme::ScenarioBench</name>
    <message>
        <source>Genes and regions</source>
        <translation>Gene und Gebiete</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Gene</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Gebiete</translation>
    </message>
</context>
<context>
    <name>morpheme::ScenarioForm</name>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>Find a setting</source>
        <translation>Einstellung suchen</translation>
    </message>
    <message>
        <source>Find a setting…</source>
        <translation>Einstellung suchen…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>What to watch for</source>
        <translation>Worauf zu achten ist</translation>
    </message>
    <message>
        <source>Founders</source>
        <translation>Gründer</translation>
    </message>
    <message>
        <source>New founders arrive when the desk starts again. Settings take effect at once.</source>
        <translation>Neue Gründer kommen beim Neustart des Tisches. Einstellungen wirken sofort.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Who lives here</source>
        <translation>Wer hier lebt</translation>
    </message>
</context>
<context>
    <name>morpheme::ScenarioGallery</name>
    <message>
        <source>Gallery of Desks</source>
        <translation>Galerie der Tische</translation>
    </message>
    <message>
        <source>Start with my word</source>
        <translation>Mit meinem Wort beginnen</translation>
    </message>
    <message>
        <source>Type a word…</source>
        <translation>Tippe ein Wort…</translation>
    </message>
    <message>
        <source>Start with my &amp;word:</source>
        <translation>Mit meinem &amp;Wort beginnen:</translation>
    </message>
    <message>
        <source>Evolution from one word</source>
        <translation>Evolution aus einem Wort</translation>
    </message>
    <message>
        <source>Other desks</source>
        <translation>Andere Tische</translation>
    </message>
    <message>
        <source>Leave it empty for the desk&apos;s own word.</source>
        <translation>Lass es leer für das eigene Wort des Tisches.</translation>
    </message>
    <message>
        <source>Its land gene is %1 and its carnivore gene %2. Now pick one of these four desks.</source>
        <translation>Sein Land-Gen ist %1 und sein Fleischfresser-Gen %2. Wähle nun einen dieser vier Tische.</translation>
    </message>
    <message>
        <source>Its new characters will come from your library, or be traced from a font. Now pick a desk.</source>
        <translation>Seine neuen Zeichen kommen aus deiner Bibliothek oder werden aus einer Schrift abgepaust. Wähle jetzt einen Tisch.</translation>
    </message>
</context>
<context>
    <name>morpheme::Scene3DView</name>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>Drag to orbit, scroll to zoom, and double-click to go back</source>
        <translation>Ziehen dreht, das Rad zoomt, ein Doppelklick setzt zurück</translation>
    </message>
</context>
<context>
    <name>morpheme::SearchBench</name>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Pick a Champion</source>
        <translation>Sieger wählen</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>This map replaces the last search, which is not saved. Save its creature first?</source>
        <translation>Diese Karte ersetzt die letzte Suche, die nicht gespeichert ist. Ihr Wesen zuerst speichern?</translation>
    </message>
</context>
<context>
    <name>morpheme::SearchDocument</name>
    <message>
        <source>Evolve</source>
        <translation>Züchten</translation>
    </message>
</context>
<context>
    <name>morpheme::SearchPanel</name>
    <message>
        <source>&amp;Stop</source>
        <translation>An&amp;halten</translation>
    </message>
    <message>
        <source>Generations so far</source>
        <translation>Generationen bisher</translation>
    </message>
    <message>
        <source>Generation %1 of %2</source>
        <translation>Generation %1 von %2</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Weiter</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
</context>
<context>
    <name>morpheme::ShapeCharts</name>
    <message>
        <source>Shape of the living</source>
        <translation>Form der Lebenden</translation>
    </message>
    <message>
        <source>Shape in the largest species</source>
        <translation>Form in den größten Arten</translation>
    </message>
    <message>
        <source>Largest species</source>
        <translation>Größte Art</translation>
    </message>
    <message>
        <source>Second largest</source>
        <translation>Zweitgrößte</translation>
    </message>
    <message>
        <source>Third largest</source>
        <translation>Drittgrößte</translation>
    </message>
    <message>
        <source>Fourth largest</source>
        <translation>Viertgrößte</translation>
    </message>
    <message>
        <source>Letters now, over those at first</source>
        <translation>Die Buchstaben jetzt, über denen vom Anfang</translation>
    </message>
    <message>
        <source>There are not so many species.</source>
        <translation>So viele Arten gibt es nicht.</translation>
    </message>
    <message>
        <source>Nobody here spells %1 now.</source>
        <translation>Hier schreibt sich jetzt niemand %1.</translation>
    </message>
    <message>
        <source>At first</source>
        <translation>Am Anfang</translation>
    </message>
    <message>
        <source>Some others</source>
        <translation>Einige andere</translation>
    </message>
    <message>
        <source>Braces gained</source>
        <translation>Hinzugekommene Streben</translation>
    </message>
    <message>
        <source>Commonest now</source>
        <translation>Jetzt am häufigsten</translation>
    </message>
    <message>
        <source>Usual is 1</source>
        <translation>Üblich ist 1</translation>
    </message>
</context>
<context>
    <name>morpheme::SoundControls</name>
    <message>
        <source>&amp;Mute</source>
        <translation>&amp;Stumm</translation>
    </message>
    <message>
        <source>Hear the Selected Creature &amp;Alone</source>
        <translation>&amp;Nur das gewählte Wesen hören</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>&amp;Louder</source>
        <translation>&amp;Lauter</translation>
    </message>
    <message>
        <source>&amp;Quieter</source>
        <translation>L&amp;eiser</translation>
    </message>
    <message>
        <source>There is no sound device</source>
        <translation>Es gibt kein Audiogerät</translation>
    </message>
</context>
<context>
    <name>morpheme::SpotlightsBench</name>
    <message>
        <source>Spot&amp;lights</source>
        <translation>S&amp;cheinwerfer</translation>
    </message>
    <message>
        <source>Spotlights</source>
        <translation>Scheinwerfer</translation>
    </message>
    <message>
        <source>Lights and flocks</source>
        <translation>Lichter und Schwärme</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Drag a white dot to aim or move a light. Drag elsewhere to orbit.</source>
        <translation>Ziehe einen weißen Punkt, um ein Licht auszurichten oder zu bewegen. Ziehe woanders, um die Ansicht zu drehen.</translation>
    </message>
    <message>
        <source>&amp;Run the Lights</source>
        <translation>&amp;Laufen lassen</translation>
    </message>
    <message>
        <source>&amp;Next Generation</source>
        <translation>&amp;Nächste Generation</translation>
    </message>
    <message>
        <source>&amp;Start Again</source>
        <translation>Neu &amp;starten</translation>
    </message>
    <message>
        <source>Another S&amp;eed</source>
        <translation>&amp;Anderer Startwert</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Export S&amp;cenario…</source>
        <translation>S&amp;zenario exportieren…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Export S&amp;tatistics…</source>
        <translation>S&amp;tatistik exportieren…</translation>
    </message>
    <message>
        <source>No prey</source>
        <translation>Keine Beute</translation>
    </message>
    <message>
        <source>One swarm</source>
        <translation>Ein Schwarm</translation>
    </message>
    <message>
        <source>Two swarms</source>
        <translation>Zwei Schwärme</translation>
    </message>
    <message>
        <source>Generation %1</source>
        <translation>Generation %1</translation>
    </message>
    <message>
        <source>%1 above, %2 below</source>
        <translation>%1 oben, %2 unten</translation>
    </message>
    <message>
        <source>The cones do not cross</source>
        <translation>Die Kegel kreuzen sich nicht</translation>
    </message>
    <message>
        <source>Hybrids: %1</source>
        <translation>Mischlinge: %1</translation>
    </message>
    <message>
        <source>Aim a Light</source>
        <translation>Licht ausrichten</translation>
    </message>
    <message>
        <source>This run of the spotlights is not saved. Save it first?</source>
        <translation>Dieser Lauf der Scheinwerfer ist nicht gespeichert. Vorher speichern?</translation>
    </message>
</context>
<context>
    <name>morpheme::SpotlightsDocument</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
</context>
<context>
    <name>morpheme::SpotlightsForm</name>
    <message>
        <source>Green light and prey</source>
        <translation>Grünes Licht und Beute</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Flock</source>
        <translation>Schwarm</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>Flucht</translation>
    </message>
    <message>
        <source>Red light and predators</source>
        <translation>Rotes Licht und Räuber</translation>
    </message>
    <message>
        <source>Sizes of the founders</source>
        <translation>Größen der Gründer</translation>
    </message>
    <message>
        <source>How common each is, from small to large. Start again to see it.</source>
        <translation>Wie häufig jede ist, von klein bis groß. Wirkt nach einem Neustart.</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>%1 einstellen</translation>
    </message>
</context>
<context>
    <name>morpheme::StoryCard</name>
    <message>
        <source>The word whose story is told</source>
        <translation>Das Wort, dessen Geschichte erzählt wird</translation>
    </message>
    <message>
        <source>Close the Story</source>
        <translation>Geschichte schließen</translation>
    </message>
    <message>
        <source>Find One</source>
        <translation>Eines zeigen</translation>
    </message>
    <message>
        <source>Select the next living member of this family</source>
        <translation>Das nächste lebende Mitglied dieser Familie auswählen</translation>
    </message>
    <message>
        <source>The story of your word</source>
        <translation>Die Geschichte deines Wortes</translation>
    </message>
    <message>
        <source>Type a word and press Enter. Its story will be told here.</source>
        <translation>Tippe ein Wort und drücke die Eingabetaste. Hier steht dann seine Geschichte.</translation>
    </message>
    <message>
        <source>%1 is not on the desk at this moment.</source>
        <translation>%1 ist in diesem Moment nicht auf dem Tisch.</translation>
    </message>
</context>
<context>
    <name>morpheme::StoryText</name>
    <message>
        <source>Alive now: %1.</source>
        <translation>Jetzt am Leben: %1.</translation>
    </message>
    <message>
        <source>It has died out.</source>
        <translation>Es ist ausgestorben.</translation>
    </message>
    <message>
        <source>You took it off the desk.</source>
        <translation>Du hast es vom Tisch genommen.</translation>
    </message>
    <message>
        <source>Released: %1, at %2.</source>
        <translation>Freigelassen: %1, bei %2.</translation>
    </message>
    <message>
        <source>Children: %1, down to generation %2.</source>
        <translation>Kinder: %1, bis zur Generation %2.</translation>
    </message>
    <message>
        <source>It left no children.</source>
        <translation>Es hinterließ keine Kinder.</translation>
    </message>
    <message>
        <source>The latest: %1</source>
        <translation>Zuletzt: %1</translation>
    </message>
    <message>
        <source>The last: %1</source>
        <translation>Das Letzte: %1</translation>
    </message>
    <message>
        <source>New spellings: %1 and %2 more.</source>
        <translation>Neue Schreibweisen: %1 und %2 weitere.</translation>
    </message>
    <message>
        <source>New spellings: %1.</source>
        <translation>Neue Schreibweisen: %1.</translation>
    </message>
    <message>
        <source>%1 killed</source>
        <translation>%1 getötet</translation>
    </message>
    <message>
        <source>%1 of hunger</source>
        <translation>%1 verhungert</translation>
    </message>
    <message>
        <source>%1 of thirst</source>
        <translation>%1 verdurstet</translation>
    </message>
    <message>
        <source>%1 drowned</source>
        <translation>%1 ertrunken</translation>
    </message>
    <message>
        <source>%1 of old age</source>
        <translation>%1 an Altersschwäche</translation>
    </message>
    <message>
        <source>%1 in a bottleneck</source>
        <translation>%1 in einem Flaschenhals</translation>
    </message>
    <message>
        <source>%1 (most by %2)</source>
        <translation>%1 (meist von %2)</translation>
    </message>
    <message>
        <source>Deaths: %1.</source>
        <translation>Todesfälle: %1.</translation>
    </message>
    <message>
        <source>%1 was taken off the desk at %2.</source>
        <translation>%1 wurde bei %2 vom Tisch genommen.</translation>
    </message>
    <message>
        <source>%1 was killed at %2.</source>
        <translation>%1 wurde bei %2 getötet.</translation>
    </message>
    <message>
        <source>%1 starved at %2.</source>
        <translation>%1 verhungerte bei %2.</translation>
    </message>
    <message>
        <source>%1 died of thirst at %2.</source>
        <translation>%1 verdurstete bei %2.</translation>
    </message>
    <message>
        <source>%1 drowned at %2.</source>
        <translation>%1 ertrank bei %2.</translation>
    </message>
    <message>
        <source>%1 was lost in a bottleneck at %2.</source>
        <translation>%1 ging bei %2 in einem Flaschenhals verloren.</translation>
    </message>
    <message>
        <source>%1 was killed by %2 at %3.</source>
        <translation>%1 wurde bei %3 von %2 getötet.</translation>
    </message>
    <message>
        <source>Go to that moment</source>
        <translation>Zu diesem Moment gehen</translation>
    </message>
    <message>
        <source>None of its kin is alive.</source>
        <translation>Keiner seiner Verwandten lebt.</translation>
    </message>
    <message>
        <source>Follow its son, %1</source>
        <translation>Seinem Sohn %1 folgen</translation>
    </message>
    <message>
        <source>Follow its daughter, %1</source>
        <translation>Seiner Tochter %1 folgen</translation>
    </message>
    <message>
        <source>Follow its father, %1</source>
        <translation>Seinem Vater %1 folgen</translation>
    </message>
    <message>
        <source>Follow its mother, %1</source>
        <translation>Seiner Mutter %1 folgen</translation>
    </message>
    <message>
        <source>Follow its brother, %1</source>
        <translation>Seinem Bruder %1 folgen</translation>
    </message>
    <message>
        <source>Follow its sister, %1</source>
        <translation>Seiner Schwester %1 folgen</translation>
    </message>
    <message>
        <source>Follow its half-brother, %1</source>
        <translation>Seinem Halbbruder %1 folgen</translation>
    </message>
    <message>
        <source>Follow its half-sister, %1</source>
        <translation>Seiner Halbschwester %1 folgen</translation>
    </message>
    <message>
        <source>Follow another %1</source>
        <translation>Einem anderen %1 folgen</translation>
    </message>
    <message>
        <source>Follow %1, of its species</source>
        <translation>%1 aus seiner Art folgen</translation>
    </message>
    <message>
        <source>No children yet. Choose a higher speed to see what becomes of it.</source>
        <translation>Noch keine Kinder. Wähle ein höheres Tempo, um zu sehen, was daraus wird.</translation>
    </message>
    <message>
        <source>%1 died of old age, when the clock read %2.</source>
        <translation>%1 starb an Altersschwäche, als die Uhr %2 zeigte.</translation>
    </message>
</context>
<context>
    <name>morpheme::SubpopulationBox</name>
    <message>
        <source>Whom the charts are about</source>
        <translation>Um wen es in den Diagrammen geht</translation>
    </message>
</context>
<context>
    <name>morpheme::TankBench</name>
    <message>
        <source>Parts: %1. It swims %L2 m/s.
Train it, and it will follow the path.</source>
        <translation>Teile: %1. Es schwimmt %L2 m/s.
Trainiere es, dann folgt es dem Pfad.</translation>
    </message>
    <message>
        <source>It completes %1% of the path, with a mean error of %L2 body lengths.</source>
        <translation>Es schafft %1 % des Pfads, mit einem mittleren Fehler von %L2 Körperlängen.</translation>
    </message>
    <message>
        <source>Controller of node %1</source>
        <translation>Steuerung von Knoten %1</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Share of the swing</source>
        <translation>Anteil des Ausschlags</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Beugung</translation>
    </message>
    <message>
        <source>Second bend</source>
        <translation>Zweite Beugung</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>&amp;Tank</source>
        <translation>Be&amp;cken</translation>
    </message>
    <message>
        <source>Export Pat&amp;h…</source>
        <translation>P&amp;fad exportieren…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Steer by the &amp;Network</source>
        <translation>Mit dem &amp;Netz steuern</translation>
    </message>
    <message>
        <source>&amp;Evolve a Body</source>
        <translation>Körper &amp;züchten</translation>
    </message>
    <message>
        <source>&amp;Train It on the Path</source>
        <translation>Auf dem Pfad &amp;trainieren</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotyp</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Evolve &amp;from This One</source>
        <translation>Aus diese&amp;m züchten</translation>
    </message>
</context>
<context>
    <name>morpheme::TermCurves</name>
    <message>
        <source>Membership curves</source>
        <translation>Zugehörigkeitskurven</translation>
    </message>
    <message>
        <source>Drag a handle, or press Space for the next handle and move it with the arrow keys.</source>
        <translation>Ziehe einen Griff, oder wähle mit der Leertaste den nächsten und bewege ihn mit den Pfeiltasten.</translation>
    </message>
</context>
<context>
    <name>morpheme::TermEditor</name>
    <message>
        <source>Input whose terms are shown</source>
        <translation>Eingabe, deren Begriffe gezeigt werden</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Begriff</translation>
    </message>
    <message>
        <source>Name of a new term; press Enter to add it</source>
        <translation>Name eines neuen Begriffs; die Eingabetaste fügt ihn hinzu</translation>
    </message>
    <message>
        <source>Remove the Term</source>
        <translation>Den Begriff entfernen</translation>
    </message>
    <message>
        <source>New term…</source>
        <translation>Neuer Begriff…</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Begriffe</translation>
    </message>
    <message>
        <source>Reshape a Term</source>
        <translation>Begriff umformen</translation>
    </message>
    <message>
        <source>Remove a Term</source>
        <translation>Begriff entfernen</translation>
    </message>
    <message>
        <source>Add a Term</source>
        <translation>Begriff hinzufügen</translation>
    </message>
    <message>
        <source>Where the term starts</source>
        <translation>Wo der Begriff beginnt</translation>
    </message>
    <message>
        <source>Where it is fully true</source>
        <translation>Wo er ganz zutrifft</translation>
    </message>
    <message>
        <source>Where it stops being fully true</source>
        <translation>Wo er aufhört, ganz zuzutreffen</translation>
    </message>
    <message>
        <source>Where it ends</source>
        <translation>Wo er endet</translation>
    </message>
</context>
<context>
    <name>morpheme::TimeChart</name>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>Simulated minutes</source>
        <translation>Simulierte Minuten</translation>
    </message>
    <message>
        <source>%1, abandoned</source>
        <translation>%1, verworfen</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, Lauf %2</translation>
    </message>
    <message>
        <source>Other runs</source>
        <translation>Weitere Läufe</translation>
    </message>
    <message>
        <source>Species %1</source>
        <translation>Art %1</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Gebiet %1</translation>
    </message>
    <message>
        <source>Descendants of %1</source>
        <translation>Nachkommen von %1</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Alle</translation>
    </message>
</context>
<context>
    <name>morpheme::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Drag back to any moment. Play on to see the same again, or change something to fork.</source>
        <translation>Ziehe zu einem beliebigen Moment zurück. Spiele weiter, um dasselbe zu sehen, oder ändere etwas, um abzuzweigen.</translation>
    </message>
</context>
<context>
    <name>morpheme::ToolBox</name>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>&amp;Ansehen</translation>
    </message>
    <message>
        <source>&amp;Move and Turn</source>
        <translation>&amp;Bewegen und drehen</translation>
    </message>
    <message>
        <source>Drag a creature or a thing. Turn a thing by its knob.</source>
        <translation>Ziehe ein Wesen oder einen Gegenstand. Gegenstände drehst du am Knauf.</translation>
    </message>
    <message>
        <source>&amp;Clone</source>
        <translation>&amp;Klonen</translation>
    </message>
    <message>
        <source>Click a creature to clone it.</source>
        <translation>Klicke ein Wesen an, um es zu klonen.</translation>
    </message>
    <message>
        <source>&amp;Feed</source>
        <translation>&amp;Füttern</translation>
    </message>
    <message>
        <source>Click a creature to fill it with food and drink.</source>
        <translation>Klicke ein Wesen an, um es zu sättigen und zu tränken.</translation>
    </message>
    <message>
        <source>Draw a &amp;Path</source>
        <translation>&amp;Weg zeichnen</translation>
    </message>
    <message>
        <source>Drag from a creature to draw a path for it.</source>
        <translation>Ziehe von einem Wesen aus, um ihm einen Weg zu zeichnen.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Ent&amp;fernen</translation>
    </message>
    <message>
        <source>Click a creature or a thing to take it off the desk.</source>
        <translation>Klicke ein Wesen oder einen Gegenstand an, um es vom Tisch zu nehmen.</translation>
    </message>
    <message>
        <source>Pl&amp;ace</source>
        <translation>&amp;Hinstellen</translation>
    </message>
    <message>
        <source>Click where it goes, or drag to turn it as well.</source>
        <translation>Klicke auf die Stelle, oder ziehe, um zugleich zu drehen.</translation>
    </message>
    <message>
        <source>Turn Selected Thing Right</source>
        <translation>Gewählten Gegenstand nach rechts drehen</translation>
    </message>
    <message>
        <source>Turn Selected Thing Left</source>
        <translation>Gewählten Gegenstand nach links drehen</translation>
    </message>
    <message>
        <source>Clone Selected Creature</source>
        <translation>Gewähltes Wesen klonen</translation>
    </message>
    <message>
        <source>Feed Selected Creature</source>
        <translation>Gewähltes Wesen füttern</translation>
    </message>
    <message>
        <source>Free It from Its Path</source>
        <translation>Von seinem Weg befreien</translation>
    </message>
    <message>
        <source>Erase a Path</source>
        <translation>Weg löschen</translation>
    </message>
    <message>
        <source>Remove Selection</source>
        <translation>Auswahl entfernen</translation>
    </message>
    <message>
        <source>Select &amp;Nothing</source>
        <translation>&amp;Nichts wählen</translation>
    </message>
    <message>
        <source>Remove a Creature</source>
        <translation>Wesen entfernen</translation>
    </message>
    <message>
        <source>Clone a Creature</source>
        <translation>Wesen klonen</translation>
    </message>
    <message>
        <source>Feed a Creature</source>
        <translation>Wesen füttern</translation>
    </message>
    <message>
        <source>Turn a Thing</source>
        <translation>Gegenstand drehen</translation>
    </message>
</context>
<context>
    <name>morpheme::Tour</name>
    <message>
        <source>Close the Tour</source>
        <translation>Rundgang schließen</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Rundgang</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Tippe ein Wort</translation>
    </message>
    <message>
        <source>Ask why</source>
        <translation>Frag nach dem Warum</translation>
    </message>
    <message>
        <source>Watch evolution</source>
        <translation>Sieh der Evolution zu</translation>
    </message>
    <message>
        <source>Change the world</source>
        <translation>Verändere die Welt</translation>
    </message>
    <message>
        <source>Find more desks</source>
        <translation>Finde weitere Tische</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Type your name and press Enter. Its letters become a body that learns to walk. They are its genes too.</source>
        <translation>Tippe deinen Namen und drücke die Eingabetaste. Seine Buchstaben werden zu einem Körper, der laufen lernt. Sie sind auch seine Gene.</translation>
    </message>
    <message>
        <source>Click any creature. The panel on the right says what it is doing, and why. Drag to pan, and scroll to zoom.</source>
        <translation>Klicke ein Wesen an. Rechts steht, was es tut und warum. Ziehen verschiebt die Ansicht, und das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>The gallery in the File menu has a flood, a famine, two shores and more. F1 opens the manual.</source>
        <translation>Die Galerie im Menü Datei hat eine Flut, eine Hungersnot, zwei Ufer und mehr. F1 öffnet das Handbuch.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Choose a higher speed at the top. The Watch menu finds you a birth or a kill, and shows what has changed.</source>
        <translation>Wähle oben ein höheres Tempo. Das Menü Beobachten findet dir eine Geburt oder einen Fang und zeigt, was sich verändert hat.</translation>
    </message>
    <message>
        <source>Click the lamp, or press Arrange to place paper or coffee. Letters and Rules, above, change bodies and minds. Ctrl+Z undoes.</source>
        <translation>Klicke auf die Lampe, oder drücke Einrichten, um Papier oder Kaffee hinzustellen. Buchstaben und Regeln, oben, ändern Körper und Denkweisen. Strg+Z macht es rückgängig.</translation>
    </message>
</context>
<context>
    <name>morpheme::TournamentDialog</name>
    <message>
        <source>Words that enter</source>
        <translation>Wörter, die antreten</translation>
    </message>
    <message>
        <source>The length of each run</source>
        <translation>Die Dauer jedes Laufs</translation>
    </message>
    <message>
        <source>How many runs</source>
        <translation>Wie viele Läufe</translation>
    </message>
    <message>
        <source>Save the Ranking…</source>
        <translation>Rangliste speichern…</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Rangliste</translation>
    </message>
    <message>
        <source>A Tournament</source>
        <translation>Ein Turnier</translation>
    </message>
    <message>
        <source>Progress of the tournament</source>
        <translation>Fortschritt des Turniers</translation>
    </message>
    <message>
        <source>Type up to %1 words, and add creatures or rules as files. They all meet on a copy of the open desk.</source>
        <translation>Tippe bis zu %1 Wörter, und füge Wesen oder Regeln als Dateien hinzu. Alle treffen sich auf einer Kopie des offenen Tisches.</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Start the Tournament</source>
        <translation>Turnier starten</translation>
    </message>
    <message>
        <source>Creatures or Rules</source>
        <translation>Wesen oder Regeln</translation>
    </message>
    <message>
        <source>Entrant</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>The brackets are 95% intervals.</source>
        <translation>Die Klammern sind 95-%-Intervalle.</translation>
    </message>
    <message>
        <source>Every entrant starts with the same number of creatures, and mates only with its own. Whoever has the most descendants alive at the end comes first. You watch one run here, and the others are made meanwhile.</source>
        <translation>Alle Teilnehmer beginnen mit gleich vielen Wesen und paaren sich nur untereinander. Wer am Ende die meisten lebenden Nachkommen hat, wird Erster. Hier siehst du einen Lauf, die anderen laufen währenddessen.</translation>
    </message>
    <message>
        <source>Came first</source>
        <translation>Erste Plätze</translation>
    </message>
    <message>
        <source>Share of the living</source>
        <translation>Anteil an den Lebenden</translation>
    </message>
    <message>
        <source>Alive at %1</source>
        <translation>Lebend bei %1</translation>
    </message>
    <message>
        <source>%1% (%2 to %3)</source>
        <translation>%1 % (%2 bis %3)</translation>
    </message>
</context>
<context>
    <name>morpheme::TrainingPlayer</name>
    <message>
        <source>Grid units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Generation to replay</source>
        <translation>Generation für die Wiederholung</translation>
    </message>
    <message>
        <source>Champion alone</source>
        <translation>Nur der Sieger</translation>
    </message>
    <message>
        <source>Play Through the Generations</source>
        <translation>Die Generationen abspielen</translation>
    </message>
    <message>
        <source>Generation %1 of %2</source>
        <translation>Generation %1 von %2</translation>
    </message>
    <message>
        <source>Champion</source>
        <translation>Sieger</translation>
    </message>
    <message>
        <source>Rank %1</source>
        <translation>Rang %1</translation>
    </message>
</context>
<context>
    <name>morpheme::TrainingPreviewCard</name>
    <message>
        <source>A word learning to walk</source>
        <translation>Ein Wort lernt laufen</translation>
    </message>
    <message>
        <source>%1 is learning to walk</source>
        <translation>%1 lernt laufen</translation>
    </message>
    <message>
        <source>Generation %1 walks %2 units</source>
        <translation>Generation %1 läuft %2 Einheiten</translation>
    </message>
</context>
<context>
    <name>morpheme::TreatmentRows</name>
    <message>
        <source>Add a Desk with Another Setting</source>
        <translation>Tisch mit anderer Einstellung hinzufügen</translation>
    </message>
    <message>
        <source>Add the Open Desk as It Is Now</source>
        <translation>Den offenen Tisch hinzufügen, wie er jetzt ist</translation>
    </message>
    <message>
        <source>Leave this form open, change the desk in any way, and then press this</source>
        <translation>Lass dieses Formular offen, ändere den Tisch nach Belieben und drücke dann hier</translation>
    </message>
    <message>
        <source>Desk %1</source>
        <translation>Tisch %1</translation>
    </message>
    <message>
        <source>The desk as you have changed it</source>
        <translation>Der Tisch, wie du ihn geändert hast</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>The desk that was open when you began</source>
        <translation>Der Tisch, der zu Beginn offen war</translation>
    </message>
    <message>
        <source>The setting that differs; type to search</source>
        <translation>Die Einstellung, die abweicht; tippe zum Suchen</translation>
    </message>
    <message>
        <source>Its value on this desk</source>
        <translation>Ihr Wert auf diesem Tisch</translation>
    </message>
    <message>
        <source>%1. Now: %2</source>
        <translation>%1. Jetzt: %2</translation>
    </message>
    <message>
        <source>The name of this desk</source>
        <translation>Der Name dieses Tisches</translation>
    </message>
    <message>
        <source>Remove This Desk</source>
        <translation>Diesen Tisch entfernen</translation>
    </message>
</context>
<context>
    <name>morpheme::TreatmentTable</name>
    <message>
        <source>Setting to vary</source>
        <translation>Einstellung, die variiert wird</translation>
    </message>
    <message>
        <source>Its values, with semicolons between</source>
        <translation>Ihre Werte, durch Semikolons getrennt</translation>
    </message>
    <message>
        <source>Add as Treatments</source>
        <translation>Als Behandlungen</translation>
    </message>
    <message>
        <source>Add to the Grid</source>
        <translation>Ins Raster</translation>
    </message>
    <message>
        <source>Remove the Selected Row</source>
        <translation>Die gewählte Zeile entfernen</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Behandlungen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Every run</source>
        <translation>Jeder Lauf</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Kontrolle</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Behandlung</translation>
    </message>
    <message>
        <source>%1, own base</source>
        <translation>%1, eigene Basis</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>Change a Treatment</source>
        <translation>Behandlung ändern</translation>
    </message>
    <message>
        <source>Add Treatments</source>
        <translation>Behandlungen hinzufügen</translation>
    </message>
    <message>
        <source>Remove a Treatment</source>
        <translation>Behandlung entfernen</translation>
    </message>
</context>
<context>
    <name>morpheme::TrussPanel</name>
    <message>
        <source>Left to itself</source>
        <translation>Sich selbst überlassen</translation>
    </message>
    <message>
        <source>Finite elements</source>
        <translation>Finite Elemente</translation>
    </message>
    <message>
        <source>Spring simulation</source>
        <translation>Federsimulation</translation>
    </message>
    <message>
        <source>Rigidity</source>
        <translation>Starrheit</translation>
    </message>
    <message>
        <source>Under a load</source>
        <translation>Unter Last</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Zug</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Rigid: it cannot fold without stretching a spring.</source>
        <translation>Starr: Er kann nicht einknicken, ohne eine Feder zu dehnen.</translation>
    </message>
    <message>
        <source>Floppy: it can fold as shown, and may crumple as it walks. Free motions: %1.</source>
        <translation>Wacklig: Er kann wie gezeigt einknicken und beim Laufen zerknittern. Freie Bewegungen: %1.</translation>
    </message>
    <message>
        <source>Pull on a point that is not pinned.</source>
        <translation>Ziehe an einem Punkt, der nicht gehalten wird.</translation>
    </message>
    <message>
        <source>Tension reaches %L1 and compression %L2 times the pull. The two methods agree to %L3%.</source>
        <translation>Der Zug erreicht das %L1-Fache der Last, der Druck das %L2-Fache. Die Methoden stimmen auf %L3 % überein.</translation>
    </message>
</context>
<context>
    <name>morpheme::TypeMenu</name>
    <message>
        <source>&amp;Font of the Letters as Drawn</source>
        <translation>&amp;Schrift der gezeichneten Buchstaben</translation>
    </message>
    <message>
        <source>&amp;Specimen Sheet of the Letters as Drawn</source>
        <translation>&amp;Musterblatt der gezeichneten Buchstaben</translation>
    </message>
    <message>
        <source>Font of the &amp;Evolved Letters</source>
        <translation>Schrift der &amp;evolvierten Buchstaben</translation>
    </message>
    <message>
        <source>Specimen Sheet of the E&amp;volved Letters</source>
        <translation>Musterblatt der e&amp;volvierten Buchstaben</translation>
    </message>
    <message>
        <source>&amp;Alphabet of the Evolved Letters</source>
        <translation>&amp;Alphabet der evolvierten Buchstaben</translation>
    </message>
    <message>
        <source>Export a Fon&amp;t</source>
        <translation>Als Schrift exportieren</translation>
    </message>
</context>
<context>
    <name>morpheme::TypoDialog</name>
    <message>
        <source>Typo</source>
        <translation>Tippfehler</translation>
    </message>
    <message>
        <source>How many catch it</source>
        <translation>Wie viele sich anstecken</translation>
    </message>
    <message>
        <source>Let a Typo Loose</source>
        <translation>Einen Tippfehler loslassen</translation>
    </message>
    <message>
        <source>Let It Loose</source>
        <translation>Loslassen</translation>
    </message>
    <message>
        <source>A typo is a parasite of one to four letters. It infects words that contain it, passes by touch, makes its host hungry, and evolves.</source>
        <translation>Ein Tippfehler ist ein Parasit aus einem bis vier Buchstaben. Er befällt Wörter, die ihn enthalten, geht bei Berührung über, macht seinen Wirt hungrig und entwickelt sich weiter.</translation>
    </message>
    <message>
        <source>Words that contain it: %1 of %2</source>
        <translation>Wörter, die ihn enthalten: %1 von %2</translation>
    </message>
    <message>
        <source>No word on the desk contains “%1”.</source>
        <translation>Kein Wort auf dem Tisch enthält „%1“.</translation>
    </message>
</context>
<context>
    <name>morpheme::VariationCharts</name>
    <message>
        <source>Variation at the markers</source>
        <translation>Variation an den Markern</translation>
    </message>
    <message>
        <source>Heterozygosity</source>
        <translation>Heterozygotie</translation>
    </message>
    <message>
        <source>Expected (He)</source>
        <translation>Erwartet (He)</translation>
    </message>
    <message>
        <source>Observed (Ho)</source>
        <translation>Beobachtet (Ho)</translation>
    </message>
    <message>
        <source>He by the pedigree</source>
        <translation>He laut Stammbaum</translation>
    </message>
    <message>
        <source>Effective size and head count</source>
        <translation>Effektive Größe und Kopfzahl</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Wesen</translation>
    </message>
    <message>
        <source>Ne is the size of an ideal herd that would have drifted as fast over the last five generations.</source>
        <translation>Ne ist die Größe einer idealen Herde, die in den letzten fünf Generationen ebenso schnell gedriftet wäre.</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Kopfzahl</translation>
    </message>
    <message>
        <source>Effective size (Ne)</source>
        <translation>Effektive Größe (Ne)</translation>
    </message>
    <message>
        <source>Difference between the regions</source>
        <translation>Unterschied zwischen den Gebieten</translation>
    </message>
    <message>
        <source>This compares the regions, so it needs more than one.</source>
        <translation>Dies vergleicht die Gebiete und braucht daher mehr als eines.</translation>
    </message>
    <message>
        <source>FST at the markers</source>
        <translation>FST an den Markern</translation>
    </message>
    <message>
        <source>Frequency spectrum of the markers</source>
        <translation>Häufigkeitsspektrum der Marker</translation>
    </message>
    <message>
        <source>Nobody is alive.</source>
        <translation>Niemand lebt.</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>All started near one half. Lost: %1. Fixed: %2.</source>
        <translation>Alle begannen nahe bei einhalb. Verloren: %1. Fixiert: %2.</translation>
    </message>
    <message>
        <source>Why the mean has changed: %1</source>
        <translation>Warum sich das Mittel geändert hat: %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>Selection within species</source>
        <translation>Selektion innerhalb der Arten</translation>
    </message>
    <message>
        <source>Between species</source>
        <translation>Zwischen den Arten</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Weitergabe</translation>
    </message>
    <message>
        <source>Newcomers and edits</source>
        <translation>Zuzug und Eingriffe</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>It is drawn only for one species, with no newcomers in that time.</source>
        <translation>Es wird nur für eine einzelne Art gezeichnet, zu der in dieser Zeit niemand hinzukam.</translation>
    </message>
    <message>
        <source>FST at %1</source>
        <translation>FST bei %1</translation>
    </message>
    <message>
        <source>The markers were dealt out at random at %1, so they show nothing of what happened before.</source>
        <translation>Die Marker wurden bei %1 zufällig verteilt und zeigen daher nichts von dem, was vorher geschah.</translation>
    </message>
</context>
<context>
    <name>morpheme::Views</name>
    <message>
        <source>Allele frequencies</source>
        <translation>Allelfrequenzen</translation>
    </message>
    <message>
        <source>Genotypes and Hardy-Weinberg</source>
        <translation>Genotypen und Hardy-Weinberg</translation>
    </message>
    <message>
        <source>De Finetti triangle</source>
        <translation>De-Finetti-Dreieck</translation>
    </message>
    <message>
        <source>Linkage</source>
        <translation>Kopplung</translation>
    </message>
    <message>
        <source>Variation (He and Ho)</source>
        <translation>Variation (He und Ho)</translation>
    </message>
    <message>
        <source>Effective size (Ne)</source>
        <translation>Effektive Größe (Ne)</translation>
    </message>
    <message>
        <source>Difference between regions (FST)</source>
        <translation>Unterschied der Gebiete (FST)</translation>
    </message>
    <message>
        <source>Frequency spectrum</source>
        <translation>Häufigkeitsspektrum</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Words or species</source>
        <translation>Wörter oder Arten</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Arten</translation>
    </message>
    <message>
        <source>Muller plot</source>
        <translation>Muller-Diagramm</translation>
    </message>
    <message>
        <source>Family tree</source>
        <translation>Stammbaum</translation>
    </message>
    <message>
        <source>A creature&apos;s pedigree</source>
        <translation>Ahnentafel eines Wesens</translation>
    </message>
    <message>
        <source>Selection (Price equation)</source>
        <translation>Selektion (Price-Gleichung)</translation>
    </message>
    <message>
        <source>Children against parents</source>
        <translation>Kinder und ihre Eltern</translation>
    </message>
    <message>
        <source>Children in a lifetime</source>
        <translation>Kinder in einem Leben</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Births and deaths</source>
        <translation>Geburten und Todesfälle</translation>
    </message>
    <message>
        <source>The four genes of the word</source>
        <translation>Die vier Gene des Wortes</translation>
    </message>
    <message>
        <source>One gene by species</source>
        <translation>Ein Gen nach Arten</translation>
    </message>
    <message>
        <source>Histogram of one gene</source>
        <translation>Histogramm eines Gens</translation>
    </message>
    <message>
        <source>Scatter of two genes</source>
        <translation>Streuung zweier Gene</translation>
    </message>
    <message>
        <source>Gene across</source>
        <translation>Gen waagrecht</translation>
    </message>
    <message>
        <source>Gene up</source>
        <translation>Gen senkrecht</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Diversity of words</source>
        <translation>Vielfalt der Wörter</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Bedürfnisse</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Zustände</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Denkweisen</translation>
    </message>
    <message>
        <source>Contest</source>
        <translation>Wettstreit</translation>
    </message>
    <message>
        <source>Hold one under Contest, and its result will appear here.</source>
        <translation>Trage unter Wettstreit einen aus, und sein Ergebnis erscheint hier.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Result of the contest</source>
        <translation>Ergebnis des Wettstreits</translation>
    </message>
    <message>
        <source>Result of the lesson</source>
        <translation>Ergebnis der Lektion</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>This desk has no genes with alleles yet. Add one, and every creature gets two copies of it.</source>
        <translation>Dieser Tisch hat noch keine Gene mit Allelen. Füge eines hinzu, und jedes Wesen bekommt zwei Kopien davon.</translation>
    </message>
    <message>
        <source>Add a Gene</source>
        <translation>Gen hinzufügen</translation>
    </message>
    <message>
        <source>Linkage is between two genes. Add them, and put them on one chromosome.</source>
        <translation>Kopplung besteht zwischen zwei Genen. Füge sie hinzu und lege sie auf ein Chromosom.</translation>
    </message>
    <message>
        <source>Add 200 Markers</source>
        <translation>200 Marker hinzufügen</translation>
    </message>
    <message>
        <source>This compares regions of the desk, and needs two or more.</source>
        <translation>Dies vergleicht Gebiete des Tisches und braucht mindestens zwei.</translation>
    </message>
    <message>
        <source>Add Two Regions</source>
        <translation>Zwei Gebiete hinzufügen</translation>
    </message>
    <message>
        <source>This chart is always of the whole desk.</source>
        <translation>Dieses Diagramm gilt immer für den ganzen Tisch.</translation>
    </message>
    <message>
        <source>Allele %1</source>
        <translation>Allel %1</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Shape by species</source>
        <translation>Form nach Arten</translation>
    </message>
    <message>
        <source>Letters now and at first</source>
        <translation>Buchstaben jetzt und am Anfang</translation>
    </message>
    <message>
        <source>Time shift</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>Make one under Contest, and its result will appear here.</source>
        <translation>Wird unter Wettstreit einer gemacht, erscheint sein Ergebnis hier.</translation>
    </message>
    <message>
        <source>Against ancestors</source>
        <translation>Gegen Vorfahren</translation>
    </message>
    <message>
        <source>Against typos</source>
        <translation>Gegen Tippfehler</translation>
    </message>
    <message>
        <source>Result of the time shift</source>
        <translation>Ergebnis des Zeitversatzes</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Was gezeigt wird</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marker</translation>
    </message>
    <message>
        <source>Choose one on the Lessons bench.</source>
        <translation>Wähle eine auf der Seite Lektionen.</translation>
    </message>
    <message>
        <source>This is measured at markers, which are many genes with no effect. This desk has none yet. New ones are dealt out at random, and show nothing of its past.</source>
        <translation>Das wird an Markern gemessen, also an vielen Genen ohne Wirkung. Dieser Tisch hat noch keine. Neue werden zufällig verteilt und zeigen nichts von seiner Vergangenheit.</translation>
    </message>
</context>
<context>
    <name>morpheme::WalkerView</name>
    <message>
        <source>Words walking</source>
        <translation>Laufende Wörter</translation>
    </message>
</context>
<context>
    <name>morpheme::WatchMenu</name>
    <message>
        <source>W&amp;atch</source>
        <translation>&amp;Beobachten</translation>
    </message>
    <message>
        <source>&amp;Present to a Room</source>
        <translation>&amp;Vorführen</translation>
    </message>
    <message>
        <source>Before and &amp;After</source>
        <translation>Vorher und &amp;nachher</translation>
    </message>
    <message>
        <source>Ma&amp;rk Births, Matings, Kills and Infections</source>
        <translation>Geburten, Paarungen, Fänge und Ansteckungen &amp;markieren</translation>
    </message>
    <message>
        <source>Show the Ni&amp;ght</source>
        <translation>Die Nacht &amp;zeigen</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Birth</source>
        <translation>Zeig mir die nächste &amp;Geburt</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Mating</source>
        <translation>Zeig mir die nächste &amp;Paarung</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Kill</source>
        <translation>Zeig mir den nächsten &amp;Fang</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Infection</source>
        <translation>Zeig mir die nächste &amp;Ansteckung</translation>
    </message>
    <message>
        <source>&amp;Director&apos;s Camera</source>
        <translation>&amp;Regiekamera</translation>
    </message>
    <message>
        <source>Pause at &amp;News Of</source>
        <translation>Anha&amp;lten bei</translation>
    </message>
    <message>
        <source>A New Commonest Word</source>
        <translation>Einem neuen häufigsten Wort</translation>
    </message>
    <message>
        <source>A New Species</source>
        <translation>Einer neuen Art</translation>
    </message>
    <message>
        <source>A Change of Genes or Shape</source>
        <translation>Einer Änderung von Genen oder Form</translation>
    </message>
    <message>
        <source>A New Rule</source>
        <translation>Einer neuen Regel</translation>
    </message>
    <message>
        <source>A Typo</source>
        <translation>Einem Tippfehler</translation>
    </message>
    <message>
        <source>An Extinction</source>
        <translation>Einem Aussterben</translation>
    </message>
    <message>
        <source>Paused at this news: %1</source>
        <translation>Angehalten bei dieser Neuigkeit: %1</translation>
    </message>
    <message>
        <source>Make a Pict&amp;ure…</source>
        <translation>Ein &amp;Bild machen…</translation>
    </message>
    <message>
        <source>Make a &amp;Clip…</source>
        <translation>Einen &amp;Clip machen…</translation>
    </message>
    <message>
        <source>Save a Picture of the Window…</source>
        <translation>Bild des Fensters speichern…</translation>
    </message>
    <message>
        <source>Save a Picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>Nobody is born in the next %1 minutes.</source>
        <translation>In den nächsten %1 Minuten wird niemand geboren.</translation>
    </message>
    <message>
        <source>Nobody mates in the next %1 minutes.</source>
        <translation>In den nächsten %1 Minuten paart sich niemand.</translation>
    </message>
    <message>
        <source>Nobody is killed in the next %1 minutes.</source>
        <translation>In den nächsten %1 Minuten wird niemand getötet.</translation>
    </message>
    <message>
        <source>Nobody is infected in the next %1 minutes. The Simulation menu can let a typo loose.</source>
        <translation>In den nächsten %1 Minuten steckt sich niemand an. Das Menü Simulation kann einen Tippfehler loslassen.</translation>
    </message>
    <message>
        <source>Looking ahead…</source>
        <translation>Blick in die Zukunft…</translation>
    </message>
    <message>
        <source>The camera now moves by itself. Drag the desk to take over.</source>
        <translation>Die Kamera bewegt sich jetzt von selbst. Ziehe am Tisch, um sie zu übernehmen.</translation>
    </message>
    <message>
        <source>This %1 is about to give birth.</source>
        <translation>Dieses %1 bekommt gleich Junge.</translation>
    </message>
    <message>
        <source>This %1 is about to mate.</source>
        <translation>Dieses %1 paart sich gleich.</translation>
    </message>
    <message>
        <source>This %1 is about to kill.</source>
        <translation>Dieses %1 tötet gleich.</translation>
    </message>
    <message>
        <source>This %1 is about to catch a typo.</source>
        <translation>Dieses %1 steckt sich gleich mit einem Tippfehler an.</translation>
    </message>
</context>
<context>
    <name>morpheme::WebDiagram</name>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Carrion</source>
        <translation>Aas</translation>
    </message>
    <message>
        <source>Kills</source>
        <translation>Erlegtes</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>Infections</source>
        <translation>Ansteckungen</translation>
    </message>
</context>
<context>
    <name>morpheme::WinningStatePlot</name>
    <message>
        <source>Map of the winning state</source>
        <translation>Karte des siegreichen Zustands</translation>
    </message>
    <message>
        <source>no rule fires</source>
        <translation>keine Regel greift</translation>
    </message>
</context>
<context>
    <name>morpheme::WordBox</name>
    <message>
        <source>Type a word…</source>
        <translation>Tippe ein Wort…</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>How many to release</source>
        <translation>Wie viele freigelassen werden</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freilassen</translation>
    </message>
    <message>
        <source>Teach the word to walk, and put it on the desk (Enter)</source>
        <translation>Dem Wort das Laufen beibringen und es auf den Tisch setzen (Eingabetaste)</translation>
    </message>
    <message>
        <source>Draw It</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>The alphabet has no “%1” yet.</source>
        <translation>Das Alphabet hat noch kein „%1“.</translation>
    </message>
    <message>
        <source>Made %1.</source>
        <translation>Erzeugt: %1.</translation>
    </message>
    <message>
        <source>Made %1, without “%2”.</source>
        <translation>Erzeugt: %1, ohne „%2“.</translation>
    </message>
    <message>
        <source>The alphabet has all of your word now. Press Enter.</source>
        <translation>Das Alphabet hat jetzt dein ganzes Wort. Drücke die Eingabetaste.</translation>
    </message>
</context>
</TS>
