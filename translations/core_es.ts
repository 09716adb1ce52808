<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Core</name>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
    <message>
        <source>%1 at [%2, %3] is off the desk of %4 by %5; move it, or enlarge the desk</source>
        <translation>%1 en [%2, %3] queda fuera de la mesa de %4 por %5; muévelo o agranda la mesa</translation>
    </message>
    <message>
        <source>%1 belongs under %2; indent it</source>
        <translation>%1 va dentro de %2; ponle sangría</translation>
    </message>
    <message>
        <source>%1 cannot be a name here; use one short word of letters, digits, _, + or -</source>
        <translation>%1 no sirve aquí como nombre; usa una palabra corta de letras, cifras, _, + o -</translation>
    </message>
    <message>
        <source>%1 cannot change gradually to %2; leave out 'over'</source>
        <translation>%1 no puede cambiar gradualmente a %2; omite 'over'</translation>
    </message>
    <message>
        <source>%1 cannot name a letter; give one visible character</source>
        <translation>%1 no sirve como letra; indica un carácter visible</translation>
    </message>
    <message>
        <source>%1 cannot name a mind; use one short word</source>
        <translation>%1 no sirve como nombre de una mente; usa una palabra corta</translation>
    </message>
    <message>
        <source>%1 cannot name a region; use a few words</source>
        <translation>%1 no sirve como nombre de una región; usa unas pocas palabras</translation>
    </message>
    <message>
        <source>%1 cannot name a term; use one short word that is no part of a rule's grammar</source>
        <translation>%1 no sirve como nombre de un término; usa una palabra corta ajena a la gramática de las reglas</translation>
    </message>
    <message>
        <source>%1 comes from a newer version of Morpheme; update to open it</source>
        <translation>%1 procede de una versión más reciente de Morpheme; actualiza para abrirlo</translation>
    </message>
    <message>
        <source>%1 could mean %2 or %3; write one of them</source>
        <translation>%1 puede ser %2 o %3; escribe uno de los dos</translation>
    </message>
    <message>
        <source>%1 creatures are more than the limit of %2 (population.limit)</source>
        <translation>%1 criaturas superan el límite de %2 (population.limit)</translation>
    </message>
    <message>
        <source>%1 creatures do not fit on this desk: the limit is one for each 25 square units; enlarge the desk</source>
        <translation>%1 criaturas no caben en esta mesa: el límite es una por cada 25 unidades cuadradas; agranda la mesa</translation>
    </message>
    <message>
        <source>%1 divides by zero; give it a condition that rules that out</source>
        <translation>%1 divide por cero; ponle una condición que lo impida</translation>
    </message>
    <message>
        <source>%1 does not belong under %2; take away its indent</source>
        <translation>%1 no va dentro de %2; quítale la sangría</translation>
    </message>
    <message>
        <source>%1 goes on after its closing quote; put the whole text in one pair of quotes</source>
        <translation>%1 sigue tras la comilla de cierre; pon todo el texto entre un solo par de comillas</translation>
    </message>
    <message>
        <source>%1 has a decimal comma; write %2</source>
        <translation>%1 tiene una coma decimal; escribe %2</translation>
    </message>
    <message>
        <source>%1 has a mark between thousands; write %2</source>
        <translation>%1 lleva separador de miles; escribe %2</translation>
    </message>
    <message>
        <source>%1 has a second colon; put the text in quotes, or give each key its own line</source>
        <translation>%1 tiene dos puntos de más; pon el texto entre comillas o da a cada clave su propia línea</translation>
    </message>
    <message>
        <source>%1 has no '='; write KEY=VALUE, such as %2</source>
        <translation>%1 no tiene '='; escribe CLAVE=VALOR, como %2</translation>
    </message>
    <message>
        <source>%1 has no length; join two different points</source>
        <translation>%1 no tiene longitud; une dos puntos distintos</translation>
    </message>
    <message>
        <source>%1 is a command of the turtle; give the production another name</source>
        <translation>%1 es una orden de la tortuga; dale otro nombre a la producción</translation>
    </message>
    <message>
        <source>%1 is a percentage, but this is no share; give %2 to %3</source>
        <translation>%1 es un porcentaje, pero esto no es una proporción; indica de %2 a %3</translation>
    </message>
    <message>
        <source>%1 is ambiguous: it may be one number or two; write one without a comma, or put a space after the comma</source>
        <translation>%1 es ambiguo: puede ser un número o dos; escribe uno sin coma o pon un espacio tras la coma</translation>
    </message>
    <message>
        <source>%1 is ambiguous; write %2, or %3 if that is a decimal comma</source>
        <translation>%1 es ambiguo; escribe %2, o %3 si es una coma decimal</translation>
    </message>
    <message>
        <source>%1 is empty; say what, or remove the event</source>
        <translation>%1 está vacío; indica qué, o quita el evento</translation>
    </message>
    <message>
        <source>%1 is listed twice; keep one</source>
        <translation>%1 aparece dos veces; deja uno</translation>
    </message>
    <message>
        <source>%1 is missing at the end</source>
        <translation>falta %1 al final</translation>
    </message>
    <message>
        <source>%1 is neither true nor false</source>
        <translation>%1 no es ni true ni false</translation>
    </message>
    <message>
        <source>%1 is no 'key: value' pair; put # before a title or a remark</source>
        <translation>%1 no es un par 'clave: valor'; pon # delante de un título o de un comentario</translation>
    </message>
    <message>
        <source>%1 is no 'key: value' pair; put a colon and a space after a key, and # before a remark</source>
        <translation>%1 no es un par 'clave: valor'; pon dos puntos y un espacio tras una clave, y # delante de un comentario</translation>
    </message>
    <message>
        <source>%1 is no format of Morpheme's; they read like morpheme-scenario/1</source>
        <translation>%1 no es un formato de Morpheme; se escriben como morpheme-scenario/1</translation>
    </message>
    <message>
        <source>%1 is no genotype; write two alleles, such as %2</source>
        <translation>%1 no es un genotipo; escribe dos alelos, como %2</translation>
    </message>
    <message>
        <source>%1 is no seed; give a whole number from 0 to 2^64 - 1</source>
        <translation>%1 no es una semilla; indica un entero de 0 a 2^64 - 1</translation>
    </message>
    <message>
        <source>%1 is no setting here, since each run has its own seed; give 'seeds' and 'first_seed' at the top</source>
        <translation>%1 no es un ajuste aquí, pues cada ejecución tiene su semilla; indica arriba 'seeds' y 'first_seed'</translation>
    </message>
    <message>
        <source>%1 is not a finite number</source>
        <translation>%1 no es un número finito</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 no es un número entero</translation>
    </message>
    <message>
        <source>%1 is not a whole number; if it means %2, write that</source>
        <translation>%1 no es un número entero; si quiere decir %2, escríbelo así</translation>
    </message>
    <message>
        <source>%1 is off the grid, or its stiffness or damping out of range</source>
        <translation>%1 queda fuera de la cuadrícula, o su rigidez o amortiguación está fuera de rango</translation>
    </message>
    <message>
        <source>%1 is out of range; give %2 to %3</source>
        <translation>%1 está fuera de rango; indica de %2 a %3</translation>
    </message>
    <message>
        <source>%1 is taken; choose another name</source>
        <translation>%1 ya está en uso; elige otro nombre</translation>
    </message>
    <message>
        <source>%1 is the name of a marker; choose another</source>
        <translation>%1 es el nombre de un marcador; elige otro</translation>
    </message>
    <message>
        <source>%1 is too large</source>
        <translation>%1 es demasiado grande</translation>
    </message>
    <message>
        <source>%1 is too long: it has %2 letters, and a word has at most %3</source>
        <translation>%1 es demasiado larga: tiene %2 letras, y una palabra tiene como mucho %3</translation>
    </message>
    <message>
        <source>%1 must rise, over at most %2 seeds</source>
        <translation>%1 debe ser ascendente, con %2 semillas como mucho</translation>
    </message>
    <message>
        <source>%1 needs a colon and a space after its key</source>
        <translation>%1 necesita dos puntos y un espacio tras la clave</translation>
    </message>
    <message>
        <source>%1 seeds from %2 would pass the last, 2^64 - 1; start lower</source>
        <translation>%1 semillas desde %2 pasarían de la última, 2^64 - 1; empieza más abajo</translation>
    </message>
    <message>
        <source>%1 starts with a bullet or a long dash; start an item with '- '</source>
        <translation>%1 empieza con una viñeta o una raya; empieza cada elemento con '- '</translation>
    </message>
    <message>
        <source>%1 takes %2 in its brackets, not %3</source>
        <translation>%1 lleva %2 entre paréntesis, no %3</translation>
    </message>
    <message>
        <source>%1. Theory was given %2.</source>
        <translation>%1. A la teoría se le dio: %2.</translation>
    </message>
    <message>
        <source>%1: cannot make a folder for autosaves there</source>
        <translation>%1: no se puede crear ahí una carpeta de copias automáticas</translation>
    </message>
    <message>
        <source>%1: cannot write it: %2</source>
        <translation>%1: no se puede escribir: %2</translation>
    </message>
    <message>
        <source>%1: no such file</source>
        <translation>%1: no existe ese archivo</translation>
    </message>
    <message>
        <source>%1; a rule reads like 'if hunger is high then graze with 0.8'</source>
        <translation>%1; una regla se escribe como 'if hunger is high then graze with 0.8'</translation>
    </message>
    <message>
        <source>%1; its contents are in %2</source>
        <translation>%1; su contenido está en %2</translation>
    </message>
    <message>
        <source>%1; its folder takes no new file, so it cannot be replaced safely</source>
        <translation>%1; su carpeta no admite archivos nuevos, así que no se puede reemplazar con seguridad</translation>
    </message>
    <message>
        <source>'at' is a place on a chromosome; add 'chromosome: 1', or remove it</source>
        <translation>'at' es un lugar de un cromosoma; añade 'chromosome: 1' o quítalo</translation>
    </message>
    <message>
        <source>; did you mean %1?</source>
        <translation>; ¿querías decir %1?</translation>
    </message>
    <message>
        <source>; write a decimal comma as a point</source>
        <translation>; escribe la coma decimal como punto</translation>
    </message>
    <message>
        <source>A body of fewer parts is drawn again</source>
        <translation>Un cuerpo con menos partes se sortea de nuevo</translation>
    </message>
    <message>
        <source>A body of more bars scores nothing</source>
        <translation>Un cuerpo con más barras no puntúa</translation>
    </message>
    <message>
        <source>A body of more parts is drawn again</source>
        <translation>Un cuerpo con más partes se sortea de nuevo</translation>
    </message>
    <message>
        <source>A bottleneck</source>
        <translation>Un cuello de botella</translation>
    </message>
    <message>
        <source>A clear stretch of the green axis this long parts two swarms</source>
        <translation>Un tramo libre del eje verde de esta longitud separa dos enjambres</translation>
    </message>
    <message>
        <source>A disaster leaves only twelve of the herd, and the herd soon grows back. Does its variation come back too?</source>
        <translation>Un desastre deja solo a doce del rebaño, y el rebaño pronto vuelve a crecer. ¿Vuelve también su variación?</translation>
    </message>
    <message>
        <source>A dominant and a recessive sweep</source>
        <translation>Un barrido dominante y uno recesivo</translation>
    </message>
    <message>
        <source>A founder with less fitness is drawn again, up to 100 times</source>
        <translation>Un fundador con menos aptitud se sortea de nuevo, hasta 100 veces</translation>
    </message>
    <message>
        <source>A full drink</source>
        <translation>Beber hasta saciarse</translation>
    </message>
    <message>
        <source>A full meal of meat, for a pure carnivore</source>
        <translation>Una comida entera de carne, para un carnívoro puro</translation>
    </message>
    <message>
        <source>A full meal of paper, for a pure herbivore</source>
        <translation>Una comida entera de papel, para un herbívoro puro</translation>
    </message>
    <message>
        <source>A joint with a greater speed swings at this one</source>
        <translation>Una articulación más rápida oscila a esta velocidad</translation>
    </message>
    <message>
        <source>A joint's greatest torque, over the square of its thinner radius</source>
        <translation>Par máximo de una articulación, entre el cuadrado de su radio menor</translation>
    </message>
    <message>
        <source>A middling rate beats both none and a high one.</source>
        <translation>Una tasa intermedia supera tanto a la nula como a una alta.</translation>
    </message>
    <message>
        <source>A mother's wait after a birth; a father's is half</source>
        <translation>Espera de una madre tras el parto; la de un padre es la mitad</translation>
    </message>
    <message>
        <source>A pure carnivore's hunger, against a pure herbivore's</source>
        <translation>El hambre de un carnívoro puro, frente a la de un herbívoro puro</translation>
    </message>
    <message>
        <source>A pure swimmer's pace on wood, against a pure walker's</source>
        <translation>El ritmo de un nadador puro sobre madera, frente al de un caminante puro</translation>
    </message>
    <message>
        <source>A pure walker's hunger, against a pure swimmer's</source>
        <translation>El hambre de un caminante puro, frente a la de un nadador puro</translation>
    </message>
    <message>
        <source>A pure walker's pace in coffee, against a pure swimmer's</source>
        <translation>El ritmo de un caminante puro en el café, frente al de un nadador puro</translation>
    </message>
    <message>
        <source>A pure walker's thirst, against a pure swimmer's</source>
        <translation>La sed de un caminante puro, frente a la de un nadador puro</translation>
    </message>
    <message>
        <source>A quarter of a herd differs from the rest by one letter. Where does that small step pay?</source>
        <translation>Una cuarta parte de un rebaño difiere del resto en una letra. ¿Dónde compensa ese pequeño paso?</translation>
    </message>
    <message>
        <source>A quick herd</source>
        <translation>Un rebaño rápido</translation>
    </message>
    <message>
        <source>A rare allele halves hunger. Does it spread sooner if it is dominant, or if it is recessive?</source>
        <translation>Un alelo raro reduce el hambre a la mitad. ¿Se extiende antes si es dominante o si es recesivo?</translation>
    </message>
    <message>
        <source>A rare allele is mostly in heterozygotes, which do best, so it rises. A common one is often in homozygotes, so it falls. Selection keeps both alleles, and the herd can never be all of the best kind. The sickle-cell allele lasts in the same way where there is malaria.</source>
        <translation>Un alelo raro está sobre todo en heterocigotos, a los que les va mejor, así que sube. Uno común está a menudo en homocigotos, así que baja. La selección conserva ambos alelos, y el rebaño nunca puede ser todo del mejor tipo. El alelo falciforme perdura del mismo modo donde hay malaria.</translation>
    </message>
    <message>
        <source>A rare allele is nearly always in heterozygotes. If it is dominant they all gain, and it rises at once. If it is recessive they gain nothing, so selection can hardly see it, and chance decides when it takes off. The dominant allele slows down near the top, where the last copies of the other hide in heterozygotes. The recessive one tends to do better than theory says, since mates here are often kin.</source>
        <translation>Un alelo raro está casi siempre en heterocigotos. Si es dominante, todos ganan, y sube enseguida. Si es recesivo, no ganan nada, así que la selección apenas lo ve, y el azar decide cuándo despega. El alelo dominante se frena cerca del máximo, donde las últimas copias del otro se esconden en heterocigotos. Al recesivo suele irle mejor de lo que dice la teoría, porque aquí las parejas son a menudo parientes.</translation>
    </message>
    <message>
        <source>A spill refills when it is drunk down to this much of its reach</source>
        <translation>Un charco se rellena cuando se bebe hasta esta fracción de su alcance</translation>
    </message>
    <message>
        <source>A step toward the water pays only in a flood, and a step toward meat only in a famine.</source>
        <translation>Un paso hacia el agua solo compensa en una inundación, y un paso hacia la carne solo en una hambruna.</translation>
    </message>
    <message>
        <source>A thin line is one run, a bold line is their mean, and a dashed line is theory.</source>
        <translation>Una línea fina es una ejecución, una gruesa es su media, y una discontinua es la teoría.</translation>
    </message>
    <message>
        <source>A trial fails this far from the path</source>
        <translation>A esta distancia del camino la prueba fracasa</translation>
    </message>
    <message>
        <source>About half, and then it stays so.</source>
        <translation>Más o menos la mitad, y así se queda.</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Above 1 the spill is at full depth over a wider part</source>
        <translation>Por encima de 1 el charco alcanza toda su hondura en más superficie</translation>
    </message>
    <message>
        <source>Across its angle</source>
        <translation>A través de su ángulo</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Aim x</source>
        <translation>Blanco x</translation>
    </message>
    <message>
        <source>Aim y</source>
        <translation>Blanco y</translation>
    </message>
    <message>
        <source>Alignment</source>
        <translation>Alineación</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Las tres</translation>
    </message>
    <message>
        <source>Allele B does nothing, but it starts in the same few creatures as a useful allele. What happens to B if the two lie side by side on a chromosome?</source>
        <translation>El alelo B no hace nada, pero empieza en las mismas pocas criaturas que un alelo útil. ¿Qué le pasa a B si los dos están juntos en un cromosoma?</translation>
    </message>
    <message>
        <source>Alleles do not blend. Each parent passes on one of its two, so two A/a parents have children in the ratio 1 to 2 to 1. Once the herd has mixed, the share of A/a is close to 2pq, as Hardy and Weinberg showed, and it stays there. It takes more than one generation here, because the founders live on beside their children.</source>
        <translation>Los alelos no se funden. Cada progenitor transmite uno de sus dos, así que dos padres A/a tienen hijos en proporción de 1 a 2 a 1. Una vez mezclado el rebaño, la proporción de A/a se acerca a 2pq, como mostraron Hardy y Weinberg, y ahí se queda. Aquí tarda más de una generación, porque los fundadores siguen viviendo junto a sus hijos.</translation>
    </message>
    <message>
        <source>Along its angle</source>
        <translation>A lo largo de su ángulo</translation>
    </message>
    <message>
        <source>Along the chromosome; genes one centimorgan apart are parted in one gamete of a hundred</source>
        <translation>A lo largo del cromosoma; dos genes a un centimorgan se separan en un gameto de cada cien</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Any one of them.</source>
        <translation>Cualquiera de ellas.</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Siempre</translation>
    </message>
    <message>
        <source>Anywhere</source>
        <translation>En cualquier lugar</translation>
    </message>
    <message>
        <source>Apex push</source>
        <translation>Empuje en el vértice</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Ataque</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>B spreads much further if it lies beside the useful allele.</source>
        <translation>B se extiende mucho más si está junto al alelo útil.</translation>
    </message>
    <message>
        <source>B spreads, wherever it lies.</source>
        <translation>B se extiende, esté donde esté.</translation>
    </message>
    <message>
        <source>B stays rare, since it does nothing.</source>
        <translation>B sigue siendo raro, porque no hace nada.</translation>
    </message>
    <message>
        <source>Band 1</source>
        <translation>Franja 1</translation>
    </message>
    <message>
        <source>Band 2</source>
        <translation>Franja 2</translation>
    </message>
    <message>
        <source>Band 3</source>
        <translation>Franja 3</translation>
    </message>
    <message>
        <source>Band 4</source>
        <translation>Franja 4</translation>
    </message>
    <message>
        <source>Band 5</source>
        <translation>Franja 5</translation>
    </message>
    <message>
        <source>Band 6</source>
        <translation>Franja 6</translation>
    </message>
    <message>
        <source>Batches of 16 gaits that a child tries before birth; it hands on the best, as Lamarck supposed</source>
        <translation>Tandas de 16 marchas que una cría prueba antes de nacer; transmite la mejor, como supuso Lamarck</translation>
    </message>
    <message>
        <source>Best fed</source>
        <translation>El mejor nutrido</translation>
    </message>
    <message>
        <source>Between the cone's axis and its side</source>
        <translation>Entre el eje del cono y su lado</translation>
    </message>
    <message>
        <source>Births past this many are refused</source>
        <translation>Se rechazan los nacimientos por encima de este número</translation>
    </message>
    <message>
        <source>Blows</source>
        <translation>Golpes</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Cuerpos</translation>
    </message>
    <message>
        <source>Bonus</source>
        <translation>Bonificación</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Cuello de botella</translation>
    </message>
    <message>
        <source>Breeding</source>
        <translation>Reproducción</translation>
    </message>
    <message>
        <source>Breeding strategies</source>
        <translation>Estrategias de reproducción</translation>
    </message>
    <message>
        <source>Calculator</source>
        <translation>Calculadora</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Llamada</translation>
    </message>
    <message>
        <source>Can one word part into walkers and swimmers when nothing keeps them apart?</source>
        <translation>¿Puede una palabra dividirse en caminantes y nadadores cuando nada los separa?</translation>
    </message>
    <message>
        <source>Candidates in each generation</source>
        <translation>Candidatos en cada generación</translation>
    </message>
    <message>
        <source>Carnivore</source>
        <translation>Carnívoro</translation>
    </message>
    <message>
        <source>Chance that one takes a mate of any population, and not only of its own</source>
        <translation>Probabilidad de aceptar pareja de cualquier población, y no solo de la propia</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Change in “%1”</source>
        <translation>Cambio en «%1»</translation>
    </message>
    <message>
        <source>Change in “%1”, less that in “%2”</source>
        <translation>Cambio en «%1», menos el de «%2»</translation>
    </message>
    <message>
        <source>Choose from:</source>
        <translation>Elige entre:</translation>
    </message>
    <message>
        <source>Choosiness</source>
        <translation>Exigencia</translation>
    </message>
    <message>
        <source>Chromosome</source>
        <translation>Cromosoma</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Clásico</translation>
    </message>
    <message>
        <source>Classic method: the chance that a gene is drawn afresh; waves nudges genes in proportion</source>
        <translation>Método clásico: probabilidad de sortear de nuevo un gen; el de ondas retoca genes en proporción</translation>
    </message>
    <message>
        <source>Classic method: the chance that two parents are crossed</source>
        <translation>Método clásico: probabilidad de cruzar dos progenitores</translation>
    </message>
    <message>
        <source>Clean desk</source>
        <translation>Mesa limpia</translation>
    </message>
    <message>
        <source>Clockwise; a mug spills this way</source>
        <translation>En sentido horario; una taza se derrama hacia ahí</translation>
    </message>
    <message>
        <source>Clones of one clumsy walker, on a kind desk. Watch the Speed chart as the quick get to the paper first.</source>
        <translation>Clones de un caminante torpe, en una mesa benigna. Mira en la gráfica de velocidad cómo los rápidos llegan antes al papel.</translation>
    </message>
    <message>
        <source>Close the word into a ring or leave it open; auto closes an even number from four up</source>
        <translation>Cerrar la palabra en anillo o dejarla abierta; en automático se cierran las pares de cuatro en adelante</translation>
    </message>
    <message>
        <source>Coffee</source>
        <translation>Café</translation>
    </message>
    <message>
        <source>Coffee speed</source>
        <translation>Velocidad en el café</translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation>Cohesión</translation>
    </message>
    <message>
        <source>Common at first</source>
        <translation>Común al principio</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Courtship</source>
        <translation>Cortejo</translation>
    </message>
    <message>
        <source>Creatures differ, children take after their parents, and the difference affects who survives. Which of these can be switched off, and a thrifty allele still spread?</source>
        <translation>Las criaturas difieren, los hijos se parecen a sus padres, y la diferencia influye en quién sobrevive. ¿Cuál de estas condiciones se puede quitar sin que un alelo ahorrador deje de extenderse?</translation>
    </message>
    <message>
        <source>Creatures with one A and one S need less food than those with two of either. Where does S end up, if it starts rare, or if it starts common?</source>
        <translation>Las criaturas con un A y un S necesitan menos comida que las que tienen dos iguales. ¿Dónde acaba S si empieza siendo raro, o si empieza siendo común?</translation>
    </message>
    <message>
        <source>Crisp</source>
        <translation>Nítida</translation>
    </message>
    <message>
        <source>Crisp minds gather less food than fuzzy ones, and learning ones gather more.</source>
        <translation>Las mentes nítidas reúnen menos comida que las difusas, y las que aprenden, más.</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>Cruce</translation>
    </message>
    <message>
        <source>Dark ink on a darkening desk</source>
        <translation>Tinta oscura en una mesa que se oscurece</translation>
    </message>
    <message>
        <source>Darkening desk</source>
        <translation>Mesa que se oscurece</translation>
    </message>
    <message>
        <source>Darkness</source>
        <translation>Oscuridad</translation>
    </message>
    <message>
        <source>Darwin&apos;s three conditions</source>
        <translation>Las tres condiciones de Darwin</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Día</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Putrefacción</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Espera</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Hondura</translation>
    </message>
    <message>
        <source>Desk</source>
        <translation>Mesa</translation>
    </message>
    <message>
        <source>Diagonals</source>
        <translation>Diagonales</translation>
    </message>
    <message>
        <source>Difference between regions (FST)</source>
        <translation>Diferencia entre regiones (FST)</translation>
    </message>
    <message>
        <source>Different bodies among the founders; with one, its luck decides the word's fate</source>
        <translation>Cuerpos distintos entre los fundadores; con uno solo, su suerte decide el destino de la palabra</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>Directa</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Do clumsy walkers become quick sooner if what each one learns is inherited?</source>
        <translation>¿Se vuelven rápidos antes los caminantes torpes si se hereda lo que cada uno aprende?</translation>
    </message>
    <message>
        <source>Do creatures that weigh their needs do better than those with hard thresholds, and does learning help?</source>
        <translation>¿Les va mejor a las criaturas que sopesan sus necesidades que a las de umbrales fijos, y ayuda aprender?</translation>
    </message>
    <message>
        <source>Do the prey above the predators become smaller than prey with no predators?</source>
        <translation>¿Se vuelven las presas sobre los depredadores más pequeñas que las presas sin depredadores?</translation>
    </message>
    <message>
        <source>Does a chasm between two herds of one word split them into species?</source>
        <translation>¿Divide un abismo en especies a dos manadas de la misma palabra?</translation>
    </message>
    <message>
        <source>Does a famine turn one word of grazers into meat eaters?</source>
        <translation>¿Convierte una hambruna a una palabra de herbívoros en carnívoros?</translation>
    </message>
    <message>
        <source>Does a word swim further as an open snake or as a closed ring?</source>
        <translation>¿Nada más lejos una palabra como serpiente abierta o como anillo cerrado?</translation>
    </message>
    <message>
        <source>Does it matter when creatures mate, or with whom, for the food that each gathers?</source>
        <translation>¿Influye cuándo y con quién se aparean las criaturas en la comida que reúne cada una?</translation>
    </message>
    <message>
        <source>Dominant</source>
        <translation>Dominante</translation>
    </message>
    <message>
        <source>Drag penalty</source>
        <translation>Castigo por arrastre</translation>
    </message>
    <message>
        <source>Drift in small and large herds</source>
        <translation>Deriva en rebaños pequeños y grandes</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Perder</translation>
    </message>
    <message>
        <source>Drowning</source>
        <translation>Ahogo</translation>
    </message>
    <message>
        <source>Each desk ran %1 times, for %2 minutes. The brackets are 95% intervals.</source>
        <translation>Cada mesa se ejecutó %1 veces, durante %2 minutos. Entre paréntesis van intervalos del 95 %.</translation>
    </message>
    <message>
        <source>Each generation is a sample of the last, and a small sample strays further. Which allele wins in any one herd is pure chance. Both herds lose variation faster than their head count predicts, because a few parents have most of the children. Buri saw the same in 1956: his bottles of 16 fruit flies drifted as about 10 would. After 19 generations, 30 of his 107 lines had lost the allele and 28 had nothing else.</source>
        <translation>Cada generación es una muestra de la anterior, y una muestra pequeña se desvía más. Qué alelo gana en un rebaño concreto es puro azar. Ambos rebaños pierden variación más deprisa de lo que predice su censo, porque unos pocos padres tienen la mayoría de los hijos. Buri vio lo mismo en 1956: sus frascos de 16 moscas de la fruta derivaban como unas 10. Tras 19 generaciones, 30 de sus 107 líneas habían perdido el alelo y 28 no tenían otro.</translation>
    </message>
    <message>
        <source>Each herd drifts in its own direction, and FST measures how far apart they have come. Migrants carry alleles across and undo that, and a few in each generation are enough. The parted herds drift apart faster than their head count predicts, because a few parents have most of the children.</source>
        <translation>Cada rebaño deriva en su propia dirección, y FST mide cuánto se han separado. Los migrantes llevan alelos de un lado a otro y lo deshacen; bastan unos pocos por generación. Los rebaños separados divergen más deprisa de lo que predice su censo, porque unos pocos padres tienen la mayoría de los hijos.</translation>
    </message>
    <message>
        <source>Each sheet comes in up to this many pieces, which land apart and spread the herds</source>
        <translation>Cada hoja llega en hasta tantos trozos, que caen separados y dispersan los rebaños</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Equally soon, since it does the same good.</source>
        <translation>Igual de pronto, porque hace el mismo bien.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Evolution</source>
        <translation>Evolución</translation>
    </message>
    <message>
        <source>Evolve a grammar, or the commands themselves</source>
        <translation>Evolucionar una gramática, o las órdenes mismas</translation>
    </message>
    <message>
        <source>Evolve body</source>
        <translation>Variar cuerpo</translation>
    </message>
    <message>
        <source>Famine</source>
        <translation>Hambruna</translation>
    </message>
    <message>
        <source>Famine and carnivory</source>
        <translation>Hambruna y carnivorismo</translation>
    </message>
    <message>
        <source>Fax</source>
        <translation>Fax</translation>
    </message>
    <message>
        <source>Fewest parts</source>
        <translation>Mínimo de partes</translation>
    </message>
    <message>
        <source>Fineness</source>
        <translation>Finura</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Aptitud</translation>
    </message>
    <message>
        <source>Fitness lost for each bar length that the feet slide</source>
        <translation>Aptitud perdida por cada barra que resbalan los pies</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>Huida</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>Inundación</translation>
    </message>
    <message>
        <source>Flood and the land gene</source>
        <translation>La inundación y el gen de tierra</translation>
    </message>
    <message>
        <source>Food</source>
        <translation>Comida</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Founders get a clumsy stroke that swims about this far in a trial; auto takes the best found</source>
        <translation>Los fundadores nadan con torpeza, más o menos esta distancia en una prueba; auto toma lo mejor que se encuentre</translation>
    </message>
    <message>
        <source>Founders get a clumsy walk that goes about this far in a trial; auto takes the best found</source>
        <translation>Los fundadores caminan con torpeza, más o menos esta distancia en una prueba; auto toma lo mejor que se encuentre</translation>
    </message>
    <message>
        <source>Four grazers start in four corners, each on ground of its own colour. Watch the borders move as they fight over paper.</source>
        <translation>Cuatro herbívoros parten de cuatro esquinas, cada uno en terreno de su color. Mira cómo se mueven las fronteras al disputarse el papel.</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Free to cross</source>
        <translation>Paso libre</translation>
    </message>
    <message>
        <source>Frequency of the allele</source>
        <translation>Frecuencia del alelo</translation>
    </message>
    <message>
        <source>Frequency of the neutral allele</source>
        <translation>Frecuencia del alelo neutro</translation>
    </message>
    <message>
        <source>From first touch to conception</source>
        <translation>Del primer contacto a la concepción</translation>
    </message>
    <message>
        <source>From fresh to halted, walking</source>
        <translation>De fresco a agotado, andando</translation>
    </message>
    <message>
        <source>From full to starving, with middling genes</source>
        <translation>De saciado a famélico, con genes medios</translation>
    </message>
    <message>
        <source>From grazers to meat eaters</source>
        <translation>De herbívoros a carnívoros</translation>
    </message>
    <message>
        <source>From halted to fresh, resting</source>
        <translation>De agotado a fresco, descansando</translation>
    </message>
    <message>
        <source>From left to right</source>
        <translation>De izquierda a derecha</translation>
    </message>
    <message>
        <source>From near death to unhurt</source>
        <translation>De moribundo a ileso</translation>
    </message>
    <message>
        <source>From quenched to parched, with middling genes</source>
        <translation>De saciado a sediento, con genes medios</translation>
    </message>
    <message>
        <source>From top to bottom</source>
        <translation>De arriba abajo</translation>
    </message>
    <message>
        <source>From unhurt to dead on an empty stomach</source>
        <translation>De ileso a muerto con el estómago vacío</translation>
    </message>
    <message>
        <source>From unhurt to dead under an equal's blows</source>
        <translation>De ileso a muerto bajo los golpes de un igual</translation>
    </message>
    <message>
        <source>From unhurt to dead when parched</source>
        <translation>De ileso a muerto por la sed</translation>
    </message>
    <message>
        <source>From unhurt to dead, well out of its depth</source>
        <translation>De ileso a muerto, muy lejos de hacer pie</translation>
    </message>
    <message>
        <source>From walkers to swimmers</source>
        <translation>De caminantes a nadadores</translation>
    </message>
    <message>
        <source>Fuzzy</source>
        <translation>Difusa</translation>
    </message>
    <message>
        <source>Fuzzy minds come to favour the states that relieved their needs</source>
        <translation>Las mentes difusas acaban prefiriendo los estados que aliviaron sus necesidades</translation>
    </message>
    <message>
        <source>Fuzzy, crisp and learning minds</source>
        <translation>Mentes difusas, nítidas y que aprenden</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Hueco</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>Generations to breed</source>
        <translation>Generaciones que se crían</translation>
    </message>
    <message>
        <source>Generations to run from the command line</source>
        <translation>Generaciones al ejecutar desde la línea de órdenes</translation>
    </message>
    <message>
        <source>Generations, the random first one included</source>
        <translation>Generaciones, incluida la primera, aleatoria</translation>
    </message>
    <message>
        <source>Genes on one chromosome are linked; 0 is a chromosome of its own</source>
        <translation>Los genes de un mismo cromosoma están ligados; 0 es un cromosoma propio</translation>
    </message>
    <message>
        <source>Gestation</source>
        <translation>Gestación</translation>
    </message>
    <message>
        <source>Greatest change of size from parent to child</source>
        <translation>Cambio máximo de tamaño de progenitor a cría</translation>
    </message>
    <message>
        <source>Greatest difference of a founder's sight from that</source>
        <translation>Diferencia máxima de la vista de un fundador respecto a ese valor</translation>
    </message>
    <message>
        <source>Greatest error of a joint in the second and third trials</source>
        <translation>Error máximo de una articulación en la segunda y tercera prueba</translation>
    </message>
    <message>
        <source>Greatest size of a founder</source>
        <translation>Tamaño máximo de un fundador</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Half of the herd is A/A and half is a/a, and neither allele does anything. After some generations, how many will be A/a?</source>
        <translation>La mitad del rebaño es A/A y la otra mitad a/a, y ningún alelo hace nada. Tras unas generaciones, ¿cuántos serán A/a?</translation>
    </message>
    <message>
        <source>Half of them are female</source>
        <translation>La mitad son hembras</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>A medio camino</translation>
    </message>
    <message>
        <source>Halfway meat</source>
        <translation>Carne, a medio camino</translation>
    </message>
    <message>
        <source>Halfway paper</source>
        <translation>Papel, a medio camino</translation>
    </message>
    <message>
        <source>Harm</source>
        <translation>Daño</translation>
    </message>
    <message>
        <source>Healing</source>
        <translation>Curación</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Height of the desk</source>
        <translation>Alto de la mesa</translation>
    </message>
    <message>
        <source>Heterozygote advantage</source>
        <translation>Ventaja del heterocigoto</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ocultas</translation>
    </message>
    <message>
        <source>Hidden units for each input of the network</source>
        <translation>Unidades ocultas por cada entrada de la red</translation>
    </message>
    <message>
        <source>Hitchhiking</source>
        <translation>Autoestop genético</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Agujero</translation>
    </message>
    <message>
        <source>How bright the lamp is</source>
        <translation>Cuánto brilla la lámpara</translation>
    </message>
    <message>
        <source>How common this sixth of the sizes is</source>
        <translation>Frecuencia de este sexto de los tamaños</translation>
    </message>
    <message>
        <source>How far a female who sees no mate can hear one</source>
        <translation>A qué distancia oye a una pareja una hembra que no ve ninguna</translation>
    </message>
    <message>
        <source>How far a half swimmer's pace falls short of the mean of the two specialists'</source>
        <translation>Cuánto queda el ritmo de un medio nadador por debajo de la media de los dos especialistas</translation>
    </message>
    <message>
        <source>How far an omnivore falls short of the mean of the two specialists at eating meat</source>
        <translation>Cuánto queda un omnívoro por debajo de la media de los dos especialistas al comer carne</translation>
    </message>
    <message>
        <source>How far an omnivore falls short of the mean of the two specialists at eating paper</source>
        <translation>Cuánto queda un omnívoro por debajo de la media de los dos especialistas al comer papel</translation>
    </message>
    <message>
        <source>How far five letters see by day</source>
        <translation>Hasta dónde ven cinco letras de día</translation>
    </message>
    <message>
        <source>How far off prey see a predator</source>
        <translation>A qué distancia ven las presas a un depredador</translation>
    </message>
    <message>
        <source>How far the turtle turns for a count of 1</source>
        <translation>Cuánto gira la tortuga con un 1</translation>
    </message>
    <message>
        <source>How fast a pure carnivore eats paper, against a pure herbivore</source>
        <translation>Con qué rapidez come papel un carnívoro puro, frente a un herbívoro puro</translation>
    </message>
    <message>
        <source>How fast a pure herbivore eats meat, against a pure carnivore</source>
        <translation>Con qué rapidez come carne un herbívoro puro, frente a un carnívoro puro</translation>
    </message>
    <message>
        <source>How fast meat is torn from a carcass at an attack gene of 1, against 0</source>
        <translation>Con qué rapidez se arranca carne de un cadáver con un gen de ataque de 1, frente a 0</translation>
    </message>
    <message>
        <source>How fast that gain falls with distance</source>
        <translation>Con qué rapidez cae esa ganancia con la distancia</translation>
    </message>
    <message>
        <source>How fast they do</source>
        <translation>Con qué rapidez lo hacen</translation>
    </message>
    <message>
        <source>How letters are joined where the joins are not inherited</source>
        <translation>Cómo se unen las letras cuando las uniones no se heredan</translation>
    </message>
    <message>
        <source>How long it stays off; 0 for endless day</source>
        <translation>Cuánto tiempo está apagada; 0 para un día sin fin</translation>
    </message>
    <message>
        <source>How long it takes to get there; 0 is at once</source>
        <translation>Cuánto tarda en llegar; 0 es de inmediato</translation>
    </message>
    <message>
        <source>How long the lamp stays on</source>
        <translation>Cuánto tiempo está encendida la lámpara</translation>
    </message>
    <message>
        <source>How much a wide crossing steepens the fall</source>
        <translation>Cuánto acentúa la caída un cruce amplio</translation>
    </message>
    <message>
        <source>How much each creature's taste for each state differs</source>
        <translation>Cuánto varía el gusto de cada criatura por cada estado</translation>
    </message>
    <message>
        <source>How much of the excess slides at each step</source>
        <translation>Cuánto del exceso resbala en cada paso</translation>
    </message>
    <message>
        <source>Hunger</source>
        <translation>Hambre</translation>
    </message>
    <message>
        <source>Hunger at an attack gene of 1, against 0</source>
        <translation>El hambre con un gen de ataque de 1, frente a 0</translation>
    </message>
    <message>
        <source>Immigrants</source>
        <translation>Inmigrantes</translation>
    </message>
    <message>
        <source>In season</source>
        <translation>En temporada</translation>
    </message>
    <message>
        <source>Individuals in each generation</source>
        <translation>Individuos en cada generación</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Inercia</translation>
    </message>
    <message>
        <source>Inherited learning takes a few generations for what mutation and selection do in many.</source>
        <translation>El aprendizaje heredado logra en pocas generaciones lo que la mutación y la selección logran en muchas.</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Interbreeding</source>
        <translation>Mestizaje</translation>
    </message>
    <message>
        <source>Islands and speciation</source>
        <translation>Islas y especiación</translation>
    </message>
    <message>
        <source>It parts if only the alike may mate, and stays one herd if anyone may.</source>
        <translation>Se divide si solo pueden aparearse los parecidos, y sigue siendo un rebaño si pueden todos.</translation>
    </message>
    <message>
        <source>It spreads on both desks, since it is dominant.</source>
        <translation>Se extiende en las dos mesas, porque es dominante.</translation>
    </message>
    <message>
        <source>It spreads, and on a clean desk it dwindles.</source>
        <translation>Se extiende, y en una mesa limpia disminuye.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Unión</translation>
    </message>
    <message>
        <source>Join letters along matching springs, or upright from left to right</source>
        <translation>Unir las letras por muelles iguales, o derechas de izquierda a derecha</translation>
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
        <translation>Quedan</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Lamarck against Darwin</source>
        <translation>Lamarck contra Darwin</translation>
    </message>
    <message>
        <source>Lamp</source>
        <translation>Lámpara</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>Land speed</source>
        <translation>Velocidad en tierra</translation>
    </message>
    <message>
        <source>Large herd</source>
        <translation>Rebaño grande</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Mayor</translation>
    </message>
    <message>
        <source>Laws</source>
        <translation>Leyes</translation>
    </message>
    <message>
        <source>Learn to walk or to swim</source>
        <translation>Aprender a andar o a nadar</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Aprendizaje</translation>
    </message>
    <message>
        <source>Learning rate</source>
        <translation>Tasa de aprend.</translation>
    </message>
    <message>
        <source>Least alike</source>
        <translation>El menos parecido</translation>
    </message>
    <message>
        <source>Least check</source>
        <translation>Control mínimo</translation>
    </message>
    <message>
        <source>Least distance</source>
        <translation>Distancia mínima</translation>
    </message>
    <message>
        <source>Least size</source>
        <translation>Tamaño mínimo</translation>
    </message>
    <message>
        <source>Least size of a founder</source>
        <translation>Tamaño mínimo de un fundador</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Length and width of a new sheet, against 24 by 32 units</source>
        <translation>Largo y ancho de una hoja nueva, respecto a 24 por 32 unidades</translation>
    </message>
    <message>
        <source>Length of a generation</source>
        <translation>Duración de una generación</translation>
    </message>
    <message>
        <source>Length of a trial</source>
        <translation>Duración de una prueba</translation>
    </message>
    <message>
        <source>Length of one step</source>
        <translation>Duración de un paso</translation>
    </message>
    <message>
        <source>Length of the season, and of the wait for the next</source>
        <translation>Duración de la temporada y de la espera hasta la siguiente</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Lifetime</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Límite</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>En línea</translation>
    </message>
    <message>
        <source>Litter</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Locus</source>
        <translation>Locus</translation>
    </message>
    <message>
        <source>Look ahead</source>
        <translation>Anticipación</translation>
    </message>
    <message>
        <source>Lsystem</source>
        <translation>Sistema L</translation>
    </message>
    <message>
        <source>M, the gain for being near the crossing</source>
        <translation>M, la ganancia por estar cerca del cruce</translation>
    </message>
    <message>
        <source>Make a rare. On the Scenario bench, give the first group 72 founders and the second 8. What share of A/a do you expect now?</source>
        <translation>Haz que a sea raro. En Escenario, da 72 fundadores al primer grupo y 8 al segundo. ¿Qué proporción de A/a esperas ahora?</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Mass of every particle</source>
        <translation>Masa de cada partícula</translation>
    </message>
    <message>
        <source>Maturity</source>
        <translation>Madurez</translation>
    </message>
    <message>
        <source>Mean wait before a finished sheet is replaced</source>
        <translation>Espera media hasta reponer una hoja acabada</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Meat</source>
        <translation>Carne</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>Mendel&apos;s ratios and Hardy-Weinberg</source>
        <translation>Las proporciones de Mendel y Hardy-Weinberg</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Migration and FST</source>
        <translation>Migración y FST</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Mente</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Minuto</translation>
    </message>
    <message>
        <source>Most alike</source>
        <translation>El más parecido</translation>
    </message>
    <message>
        <source>Most bars</source>
        <translation>Máximo de barras</translation>
    </message>
    <message>
        <source>Most paper now falls in deep coffee. Watch the land gene sink as swimmers take over.</source>
        <translation>Casi todo el papel cae ahora en café hondo. Mira cómo baja el gen de tierra al imponerse los nadadores.</translation>
    </message>
    <message>
        <source>Most parts</source>
        <translation>Máximo de partes</translation>
    </message>
    <message>
        <source>Mug</source>
        <translation>Taza</translation>
    </message>
    <message>
        <source>Multiplies the chance of every kind of mutation; at 0 nothing new arises</source>
        <translation>Multiplica la probabilidad de todo tipo de mutación; con 0 no surge nada nuevo</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Mutación</translation>
    </message>
    <message>
        <source>Mutation rate</source>
        <translation>Tasa de mutación</translation>
    </message>
    <message>
        <source>My desk</source>
        <translation>Mi mesa</translation>
    </message>
    <message>
        <source>My prediction</source>
        <translation>Mi predicción</translation>
    </message>
    <message>
        <source>N/m</source>
        <translation>N/m</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nombre: %1</translation>
    </message>
    <message>
        <source>Near one half in both herds.</source>
        <translation>Cerca de un medio en los dos rebaños.</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>El más cercano</translation>
    </message>
    <message>
        <source>Nearly all, since the two kinds blend.</source>
        <translation>Casi todos, porque los dos tipos se funden.</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Necesidades</translation>
    </message>
    <message>
        <source>Neighbours on a chromosome are passed on together until a crossover parts them, so B rides along as the useful allele spreads. On another chromosome it is left behind within a few generations. An allele that has spread need not be good for anything.</source>
        <translation>Los vecinos de un cromosoma se heredan juntos hasta que un entrecruzamiento los separa, así que B viaja con el alelo útil mientras este se extiende. En otro cromosoma se queda atrás en pocas generaciones. Un alelo que se ha extendido no tiene por qué servir para nada.</translation>
    </message>
    <message>
        <source>Neither loses any, since nothing is selected.</source>
        <translation>Ninguno pierde nada, porque nada se selecciona.</translation>
    </message>
    <message>
        <source>Newcomers, drawn from the founders' words</source>
        <translation>Recién llegados, elegidos entre las palabras fundadoras</translation>
    </message>
    <message>
        <source>Niches under two spotlights</source>
        <translation>Nichos bajo dos focos</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Noche</translation>
    </message>
    <message>
        <source>Night sight</source>
        <translation>Visión nocturna</translation>
    </message>
    <message>
        <source>No allele is better than another. Which herd loses its variation sooner, one of about 25 or one of about 100?</source>
        <translation>Ningún alelo es mejor que otro. ¿Qué rebaño pierde antes su variación, uno de unos 25 o uno de unos 100?</translation>
    </message>
    <message>
        <source>No child is smaller</source>
        <translation>Ninguna cría es más pequeña</translation>
    </message>
    <message>
        <source>No creature changes its ink. Hunters catch those that they can see, and the hidden ones leave more children. Neither allele is better in itself: the desk decides. The peppered moth turned dark in England&apos;s sooty woods in this way, and pale again when the air was cleaned.</source>
        <translation>Ninguna criatura cambia su tinta. Los cazadores atrapan a las que ven, y las ocultas dejan más hijos. Ningún alelo es mejor en sí: decide la mesa. Así se oscureció la polilla del abedul en los bosques tiznados de Inglaterra, y volvió a aclararse cuando se limpió el aire.</translation>
    </message>
    <message>
        <source>No difference in survival</source>
        <translation>Sin diferencia en la supervivencia</translation>
    </message>
    <message>
        <source>No disaster</source>
        <translation>Sin desastre</translation>
    </message>
    <message>
        <source>No heredity</source>
        <translation>Sin herencia</translation>
    </message>
    <message>
        <source>No variation</source>
        <translation>Sin variación</translation>
    </message>
    <message>
        <source>No velocity is greater</source>
        <translation>Ninguna velocidad es mayor</translation>
    </message>
    <message>
        <source>No, since the two sides are alike and nothing is selected.</source>
        <translation>No, porque los dos lados son iguales y nada se selecciona.</translation>
    </message>
    <message>
        <source>No, the herds that meet grow more different.</source>
        <translation>No, los rebaños que se encuentran se vuelven más distintos.</translation>
    </message>
    <message>
        <source>No, what was lost stays lost.</source>
        <translation>No, lo perdido sigue perdido.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>None is lost, since the survivors are drawn at random.</source>
        <translation>No se pierde nada, porque los supervivientes salen al azar.</translation>
    </message>
    <message>
        <source>None of them.</source>
        <translation>Ninguna de ellas.</translation>
    </message>
    <message>
        <source>None, since there were none at first.</source>
        <translation>Ninguno, porque al principio no había.</translation>
    </message>
    <message>
        <source>Nothing, since ink does not help to find food.</source>
        <translation>Nada, porque la tinta no ayuda a encontrar comida.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Of full speed, when neither chasing nor fleeing</source>
        <translation>De la velocidad máxima, cuando ni persigue ni huye</translation>
    </message>
    <message>
        <source>Of its middle, from the left</source>
        <translation>De su centro, desde la izquierda</translation>
    </message>
    <message>
        <source>Of its middle, from the top</source>
        <translation>De su centro, desde arriba</translation>
    </message>
    <message>
        <source>Of that, by night</source>
        <translation>De eso, por la noche</translation>
    </message>
    <message>
        <source>Of the food that built a body, left as meat</source>
        <translation>De la comida que formó un cuerpo, lo que queda como carne</translation>
    </message>
    <message>
        <source>Of the spill; 0 is an empty mug</source>
        <translation>Del charco; 0 es una taza vacía</translation>
    </message>
    <message>
        <source>Of the water; a body has 1000</source>
        <translation>Del agua; un cuerpo tiene 1000</translation>
    </message>
    <message>
        <source>Old age at five letters, give or take a fifth</source>
        <translation>Edad máxima con cinco letras, con un quinto de margen</translation>
    </message>
    <message>
        <source>On another chromosome</source>
        <translation>En otro cromosoma</translation>
    </message>
    <message>
        <source>On the Desk bench, press Arrange, and lay a ruler across the chasm. Is one narrow bridge enough to keep the herds alike?</source>
        <translation>En Mesa, pulsa «Colocar» y tiende una regla sobre el abismo. ¿Basta un puente estrecho para que los rebaños sigan parecidos?</translation>
    </message>
    <message>
        <source>On the Scenario bench, add a second bottleneck at minute 5. Do the two losses add up?</source>
        <translation>En Escenario, añade un segundo cuello de botella en el minuto 5. ¿Se suman las dos pérdidas?</translation>
    </message>
    <message>
        <source>On the Scenario bench, add an event that sets the wood&apos;s darkness back to 0 at minute 4. Does the pale allele return?</source>
        <translation>En Escenario, añade un evento que devuelva la oscuridad de la madera a 0 en el minuto 4. ¿Regresa el alelo pálido?</translation>
    </message>
    <message>
        <source>Once</source>
        <translation>Una vez</translation>
    </message>
    <message>
        <source>One herd lives in the west and one in the east. Do they grow more different if a chasm parts them than if they can walk across?</source>
        <translation>Un rebaño vive al oeste y otro al este. ¿Se vuelven más distintos si los separa un abismo que si pueden cruzar?</translation>
    </message>
    <message>
        <source>One word on both sides of a chasm, and one ruler between. Watch whether the shores drift into two species.</source>
        <translation>Una palabra a ambos lados de un abismo, y una regla entre ellos. Mira si las orillas derivan en dos especies.</translation>
    </message>
    <message>
        <source>One word with two sets of rules. The thrifty eat and drink only when they must. Watch the Minds chart to see which lasts.</source>
        <translation>Una palabra con dos juegos de reglas. Los frugales (thrifty) comen y beben solo cuando deben. El gráfico «Mentes» muestra cuál perdura.</translation>
    </message>
    <message>
        <source>One word, with wood and deep coffee to live on, and no barrier. Watch in the genes by species whether walkers and swimmers part.</source>
        <translation>Una palabra, madera y café profundo donde vivir, y ninguna barrera. Mira en los genes por especie si se separan caminantes y nadadores.</translation>
    </message>
    <message>
        <source>Only the likeness of children to their parents.</source>
        <translation>Solo el parecido de los hijos con sus padres.</translation>
    </message>
    <message>
        <source>Open-plan office</source>
        <translation>Oficina diáfana</translation>
    </message>
    <message>
        <source>Otherwise only the one nearest to a place</source>
        <translation>Si no, solo el más cercano a un lugar</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Paper comes only in scraps. Watch the carnivore gene rise as the living turn to the dead.</source>
        <translation>El papel llega solo en trozos. Mira cómo sube el gen carnívoro cuando los vivos recurren a los muertos.</translation>
    </message>
    <message>
        <source>Parted by a chasm</source>
        <translation>Separados por un abismo</translation>
    </message>
    <message>
        <source>Pen holder</source>
        <translation>Portalápices</translation>
    </message>
    <message>
        <source>Pencil</source>
        <translation>Lápiz</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Trozos</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Populations</source>
        <translation>Poblaciones</translation>
    </message>
    <message>
        <source>Populations of prey, each a flock of its own</source>
        <translation>Poblaciones de presas, cada una con su bandada</translation>
    </message>
    <message>
        <source>Predators</source>
        <translation>Depredadores</translation>
    </message>
    <message>
        <source>Pregnancy at five letters</source>
        <translation>Gestación con cinco letras</translation>
    </message>
    <message>
        <source>On the Genetics bench, press Run 20 More Like This. In how many herds is the allele fixed, and in how many lost?</source>
        <translation>En Genética, pulsa «Otras 20 iguales». ¿En cuántos rebaños se fija el alelo, y en cuántos se pierde?</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Presas</translation>
    </message>
    <message>
        <source>Prey that are nearer the lamp count as this far</source>
        <translation>Las presas más cerca de la lámpara cuentan como a esta distancia</translation>
    </message>
    <message>
        <source>Pull along the flock's mean heading</source>
        <translation>Atracción hacia el rumbo medio de la bandada</translation>
    </message>
    <message>
        <source>Pull back into its cone</source>
        <translation>Atracción de vuelta a su cono</translation>
    </message>
    <message>
        <source>Pull toward its own lamp</source>
        <translation>Atracción hacia su lámpara</translation>
    </message>
    <message>
        <source>Pull toward the flock's centre</source>
        <translation>Atracción hacia el centro de la bandada</translation>
    </message>
    <message>
        <source>Pull toward where the cones cross</source>
        <translation>Atracción hacia el cruce de los conos</translation>
    </message>
    <message>
        <source>Push along the light, at the lamp</source>
        <translation>Empuje en el sentido de la luz, junto a la lámpara</translation>
    </message>
    <message>
        <source>Push away from the nearest flockmate</source>
        <translation>Empuje lejos del compañero más cercano</translation>
    </message>
    <message>
        <source>Push away from the nearest predator in view</source>
        <translation>Empuje lejos del depredador visible más cercano</translation>
    </message>
    <message>
        <source>R, as a share of the way to the furthest point in both cones</source>
        <translation>R, como fracción de la distancia al punto más lejano en ambos conos</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Radiación</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>Al azar</translation>
    </message>
    <message>
        <source>Rare at first</source>
        <translation>Raro al principio</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Reach and width of every spill</source>
        <translation>Alcance y ancho de cada charco</translation>
    </message>
    <message>
        <source>Recessive</source>
        <translation>Recesivo</translation>
    </message>
    <message>
        <source>Recombination</source>
        <translation>Recombinación</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Refill</source>
        <translation>Rellenado</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Anillo</translation>
    </message>
    <message>
        <source>Rings against snakes in coffee</source>
        <translation>Anillos contra serpientes en el café</translation>
    </message>
    <message>
        <source>Rising flood</source>
        <translation>Inundación creciente</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>S takes over in both herds.</source>
        <translation>S se impone en los dos rebaños.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Search the joins as well as the gait</source>
        <translation>Buscar las uniones además de la marcha</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Temporada</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Seed of the random numbers</source>
        <translation>Semilla de los números aleatorios</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Separación</translation>
    </message>
    <message>
        <source>Share of %1 among %2 children of two heterozygotes</source>
        <translation>Proporción de %1 entre %2 hijos de dos heterocigotos</translation>
    </message>
    <message>
        <source>Share of a trial in which it can fail, while none survives</source>
        <translation>Parte de la prueba en que puede fracasar, mientras nadie la supera</translation>
    </message>
    <message>
        <source>Share of children that have two parents; the rest are mutants</source>
        <translation>Fracción de crías con dos progenitores; el resto son mutantes</translation>
    </message>
    <message>
        <source>Share of heterozygotes</source>
        <translation>Proporción de heterocigotos</translation>
    </message>
    <message>
        <source>Share of its velocity that an organism moves in a step</source>
        <translation>Fracción de su velocidad que avanza un organismo en un paso</translation>
    </message>
    <message>
        <source>Share of the old velocity that is kept</source>
        <translation>Fracción de la velocidad anterior que se conserva</translation>
    </message>
    <message>
        <source>Share of the prey that start above the crossing</source>
        <translation>Fracción de presas que empieza sobre el cruce</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Hojas</translation>
    </message>
    <message>
        <source>Sheets that the fax machine keeps up; auto suits the area</source>
        <translation>Hojas que mantiene el fax; auto se ajusta al área</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Uno junto al otro</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Visión</translation>
    </message>
    <message>
        <source>Sight spread</source>
        <translation>Dispersión de la vista</translation>
    </message>
    <message>
        <source>Sight, lifespan, youth and pregnancy at a mass gene of 1, against 0</source>
        <translation>Visión, longevidad, juventud y gestación con un gen de masa de 1, frente a 0</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Size of the flock</source>
        <translation>Tamaño de la bandada</translation>
    </message>
    <message>
        <source>Size of the whole body</source>
        <translation>Tamaño de todo el cuerpo</translation>
    </message>
    <message>
        <source>Slow famine</source>
        <translation>Hambruna lenta</translation>
    </message>
    <message>
        <source>Slump</source>
        <translation>Derrumbe</translation>
    </message>
    <message>
        <source>Small clones with short lives, so that a generation takes about a minute. Add a gene on the Genetics bench, and follow it.</source>
        <translation>Clones pequeños de vida corta, de modo que una generación dura cerca de un minuto. Añade un gen en Genética y síguelo.</translation>
    </message>
    <message>
        <source>Small herd</source>
        <translation>Rebaño pequeño</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Snake</source>
        <translation>Serpiente</translation>
    </message>
    <message>
        <source>So many stay, drawn at random; the rest are culled</source>
        <translation>Quedan tantas, elegidas al azar; las demás se descartan</translation>
    </message>
    <message>
        <source>Some of the herd are written in dark ink and some in pale, and hunters keep arriving. What happens to the dark allele when soot darkens the desk?</source>
        <translation>Parte del rebaño está escrita con tinta oscura y parte con tinta pálida, y no dejan de llegar cazadores. ¿Qué le pasa al alelo oscuro cuando el hollín oscurece la mesa?</translation>
    </message>
    <message>
        <source>Sooner if it is dominant.</source>
        <translation>Antes si es dominante.</translation>
    </message>
    <message>
        <source>Sooner if it is recessive.</source>
        <translation>Antes si es recesivo.</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Species hold ground, and drive others off it</source>
        <translation>Las especies ocupan terreno y expulsan de él a las demás</translation>
    </message>
    <message>
        <source>Species without a barrier</source>
        <translation>Especies sin barrera</translation>
    </message>
    <message>
        <source>Speed by size</source>
        <translation>Velocidad según tamaño</translation>
    </message>
    <message>
        <source>Speed goes as size to minus this power, so smaller is faster</source>
        <translation>La velocidad va como el tamaño elevado a menos este valor: más pequeño, más rápido</translation>
    </message>
    <message>
        <source>Spill depth</source>
        <translation>Profundidad del charco</translation>
    </message>
    <message>
        <source>Spill reach</source>
        <translation>Alcance del charco</translation>
    </message>
    <message>
        <source>Spill width</source>
        <translation>Anchura del charco</translation>
    </message>
    <message>
        <source>Stapler</source>
        <translation>Grapadora</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Starving</source>
        <translation>Inanición</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Steps in one swing of the fastest joint</source>
        <translation>Pasos en una oscilación de la articulación más rápida</translation>
    </message>
    <message>
        <source>Stray</source>
        <translation>Desvío</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Fuerza</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>Zancada</translation>
    </message>
    <message>
        <source>Stroll</source>
        <translation>Paseo</translation>
    </message>
    <message>
        <source>Sugar</source>
        <translation>Azúcar</translation>
    </message>
    <message>
        <source>Sugar slides to eight neighbours, not four</source>
        <translation>El azúcar resbala hacia ocho vecinos, no cuatro</translation>
    </message>
    <message>
        <source>Swimming</source>
        <translation>Nado</translation>
    </message>
    <message>
        <source>Swing</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Talus</source>
        <translation>Talud</translation>
    </message>
    <message>
        <source>Temperament</source>
        <translation>Temperamento</translation>
    </message>
    <message>
        <source>Territories</source>
        <translation>Territorios</translation>
    </message>
    <message>
        <source>Territory</source>
        <translation>Territorio</translation>
    </message>
    <message>
        <source>The angle that a curve asks for at its peak</source>
        <translation>El ángulo que pide una curva en su máximo</translation>
    </message>
    <message>
        <source>The carnivore gene rises only if there is a famine and there is mutation.</source>
        <translation>El gen carnívoro solo sube si hay hambruna y hay mutación.</translation>
    </message>
    <message>
        <source>The chance of a small change, in each of its two gaits</source>
        <translation>La probabilidad de un pequeño cambio en cada una de sus dos marchas</translation>
    </message>
    <message>
        <source>The chance of one letter fewer</source>
        <translation>Probabilidad de una letra menos</translation>
    </message>
    <message>
        <source>The chance of one letter more</source>
        <translation>Probabilidad de una letra más</translation>
    </message>
    <message>
        <source>The chance that a child's letter is a random one</source>
        <translation>Probabilidad de que una letra de la cría sea aleatoria</translation>
    </message>
    <message>
        <source>The chance that a letter is a little bolder or lighter</source>
        <translation>La probabilidad de que una letra sea algo más gruesa o más fina</translation>
    </message>
    <message>
        <source>The chance that an allele is passed on as one of the others</source>
        <translation>La probabilidad de que un alelo se transmita como uno de los otros</translation>
    </message>
    <message>
        <source>The chance that it is a little more or less choosy about mates</source>
        <translation>La probabilidad de que sea algo más o menos exigente con su pareja</translation>
    </message>
    <message>
        <source>The chance that one rule weighs a little more or less</source>
        <translation>La probabilidad de que una regla pese algo más o menos</translation>
    </message>
    <message>
        <source>The chance that two letters are joined in another way</source>
        <translation>La probabilidad de que dos letras se unan de otro modo</translation>
    </message>
    <message>
        <source>The coffee rises for eight hours. Watch the land gene sink, and the walkers learn to swim.</source>
        <translation>El café sube durante ocho horas. Mira cómo baja el gen terrestre y los caminantes aprenden a nadar.</translation>
    </message>
    <message>
        <source>The deepest coffee that a pure walker can bear; a pure swimmer bears any</source>
        <translation>El café más profundo que soporta un caminante puro; un nadador puro soporta cualquiera</translation>
    </message>
    <message>
        <source>The fate of one changed letter</source>
        <translation>El destino de una letra cambiada</translation>
    </message>
    <message>
        <source>The force of blows at an attack gene of 1, against 0</source>
        <translation>La fuerza de los golpes con un gen de ataque de 1, frente a 0</translation>
    </message>
    <message>
        <source>The fuzzy rules, or a state machine with hard thresholds</source>
        <translation>Las reglas difusas, o un autómata con umbrales fijos</translation>
    </message>
    <message>
        <source>The greatest genetic distance between mates; it also draws the species</source>
        <translation>La mayor distancia genética entre parejas; también delimita las especies</translation>
    </message>
    <message>
        <source>The harder the crossing, the more species there are at the end.</source>
        <translation>Cuanto más difícil es cruzar, más especies hay al final.</translation>
    </message>
    <message>
        <source>The land gene falls only if there is a flood, there is mutation, and the flood comes slowly.</source>
        <translation>El gen de tierra solo baja si hay inundación, hay mutación y la inundación llega despacio.</translation>
    </message>
    <message>
        <source>The large herd.</source>
        <translation>El rebaño grande.</translation>
    </message>
    <message>
        <source>The largest litter; well-fed mothers have more</source>
        <translation>La camada más grande; las madres bien nutridas tienen más</translation>
    </message>
    <message>
        <source>The mean carnivore gene rises above the control's, and fewer live.</source>
        <translation>La media del gen carnívoro supera a la del control, y viven menos.</translation>
    </message>
    <message>
        <source>The mean land gene falls below the control's.</source>
        <translation>La media del gen de tierra cae por debajo de la del control.</translation>
    </message>
    <message>
        <source>The most hunger that counts as well fed</source>
        <translation>El hambre máxima que cuenta como bien nutrido</translation>
    </message>
    <message>
        <source>The most injury that counts as unhurt</source>
        <translation>Las heridas máximas que cuentan como ileso</translation>
    </message>
    <message>
        <source>The office desk</source>
        <translation>La mesa de oficina</translation>
    </message>
    <message>
        <source>The result beside theory</source>
        <translation>El resultado junto a la teoría</translation>
    </message>
    <message>
        <source>The seed was %1.</source>
        <translation>La semilla fue %1.</translation>
    </message>
    <message>
        <source>The size of those small changes</source>
        <translation>El tamaño de esos pequeños cambios</translation>
    </message>
    <message>
        <source>The small herd.</source>
        <translation>El rebaño pequeño.</translation>
    </message>
    <message>
        <source>The snake swims further, since it can bend more.</source>
        <translation>La serpiente nada más lejos, porque puede doblarse más.</translation>
    </message>
    <message>
        <source>The steepest slope at which sugar lies still</source>
        <translation>La mayor pendiente en que el azúcar se queda quieto</translation>
    </message>
    <message>
        <source>The target lies as far ahead as it swims in this time</source>
        <translation>El objetivo está tan adelante como lo que nada en este tiempo</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Teoría</translation>
    </message>
    <message>
        <source>Theory&apos;s answer: %1</source>
        <translation>La respuesta de la teoría: %1</translation>
    </message>
    <message>
        <source>These runs clearly show the effect that theory expects.</source>
        <translation>Estas ejecuciones muestran con claridad el efecto que espera la teoría.</translation>
    </message>
    <message>
        <source>These runs do not settle it: chance had too large a say. Run the lesson again with another seed.</source>
        <translation>Estas ejecuciones no lo deciden: el azar ha pesado demasiado. Ejecuta otra vez la lección con otra semilla.</translation>
    </message>
    <message>
        <source>They are adjusted for making %1 comparisons, by Bonferroni&apos;s rule.</source>
        <translation>Están ajustados para %1 comparaciones, por la regla de Bonferroni.</translation>
    </message>
    <message>
        <source>They are spread over the whole desk</source>
        <translation>Se reparten por todo el escritorio</translation>
    </message>
    <message>
        <source>Thing</source>
        <translation>Objeto</translation>
    </message>
    <message>
        <source>Thirst</source>
        <translation>Sed</translation>
    </message>
    <message>
        <source>Thirst at a mass gene of 1, against 0</source>
        <translation>La sed con un gen de masa de 1, frente a 0</translation>
    </message>
    <message>
        <source>Those above become smaller.</source>
        <translation>Las de arriba se vuelven más pequeñas.</translation>
    </message>
    <message>
        <source>Those that breed only when well fed gather more each; the choice of mate matters little.</source>
        <translation>Las que crían solo bien nutridas reúnen más cada una; la elección de pareja importa poco.</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Time from the smallest size back to full</source>
        <translation>Tiempo desde el tamaño mínimo hasta llenarse</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Paso de tiempo</translation>
    </message>
    <message>
        <source>Tiredness</source>
        <translation>Cansancio</translation>
    </message>
    <message>
        <source>Tiring at an attack gene of 1, against 0</source>
        <translation>El cansancio con un gen de ataque de 1, frente a 0</translation>
    </message>
    <message>
        <source>To axis</source>
        <translation>Hacia el eje</translation>
    </message>
    <message>
        <source>To crossing</source>
        <translation>Hacia el cruce</translation>
    </message>
    <message>
        <source>To lamp</source>
        <translation>Hacia la lámpara</translation>
    </message>
    <message>
        <source>Top speed</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>Twelve survivors carry only 24 copies of each gene, and not all of them breed. The herd that grows from them has their alleles and no others. Numbers recover in a few generations, but only mutation or migration can bring variation back.</source>
        <translation>Doce supervivientes llevan solo 24 copias de cada gen, y no todos se reproducen. El rebaño que nace de ellos tiene sus alelos y ningún otro. El número se recupera en pocas generaciones, pero solo la mutación o la migración pueden devolver la variación.</translation>
    </message>
    <message>
        <source>Two minds</source>
        <translation>Dos mentes</translation>
    </message>
    <message>
        <source>Two pure lines</source>
        <translation>Dos líneas puras</translation>
    </message>
    <message>
        <source>Two shores</source>
        <translation>Dos orillas</translation>
    </message>
    <message>
        <source>Two thousand creatures on twenty desks' worth of wood. Zoom in anywhere, and see each corner go its own way.</source>
        <translation>Dos mil criaturas sobre la madera de veinte mesas. Acércate a cualquier sitio y verás que cada rincón sigue su camino.</translation>
    </message>
    <message>
        <source>Under Genes, give the heterozygote a hunger of 0.75, half way between the others. Where will its curve lie?</source>
        <translation>En Genes, da al heterocigoto un hambre de 0,75, a medio camino entre los otros. ¿Dónde quedará su curva?</translation>
    </message>
    <message>
        <source>Under Genes, make S/S lethal by giving it a lifespan of 0. Does S vanish, or settle lower?</source>
        <translation>En Genes, haz letal a S/S dándole una duración de vida de 0. ¿Desaparece S, o se estabiliza más abajo?</translation>
    </message>
    <message>
        <source>Under Genes, make the advantage smaller, with a hunger of 0.9 for A/A and 0.95 for A/a. Can you still tell selection from luck?</source>
        <translation>En Genes, reduce la ventaja, con un hambre de 0,9 para A/A y 0,95 para A/a. ¿Aún puedes distinguir la selección de la suerte?</translation>
    </message>
    <message>
        <source>Under Genes, move the gene named tag to 20 centimorgans. How far does B get now?</source>
        <translation>En Genes, mueve el gen llamado tag a 20 centimorgans. ¿Hasta dónde llega B ahora?</translation>
    </message>
    <message>
        <source>Under one half the wood hides pale ink from hunters, and over it dark ink</source>
        <translation>Por debajo de un medio, la madera oculta de los cazadores la tinta pálida; por encima, la oscura</translation>
    </message>
    <message>
        <source>Unhurt</source>
        <translation>Ileso</translation>
    </message>
    <message>
        <source>Unlinked loci with no effect, by which drift and kinship are measured</source>
        <translation>Loci no ligados y sin efecto, con los que se miden la deriva y el parentesco</translation>
    </message>
    <message>
        <source>Until an untouched carcass is gone</source>
        <translation>Hasta que desaparece un cadáver intacto</translation>
    </message>
    <message>
        <source>Untitled desk</source>
        <translation>Mesa sin título</translation>
    </message>
    <message>
        <source>Untitled experiment</source>
        <translation>Experimento sin título</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Variation (He)</source>
        <translation>Variación (He)</translation>
    </message>
    <message>
        <source>Wading</source>
        <translation>Vadeo</translation>
    </message>
    <message>
        <source>Walking</source>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Waves</source>
        <translation>Ondas</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Well fed</source>
        <translation>Bien nutrido</translation>
    </message>
    <message>
        <source>What I found</source>
        <translation>Lo que he descubierto</translation>
    </message>
    <message>
        <source>What does one word need in order to follow a flood?</source>
        <translation>¿Qué necesita una palabra para adaptarse a una inundación?</translation>
    </message>
    <message>
        <source>What is left of a sheet blows away after this long</source>
        <translation>Lo que queda de una hoja se vuela tras este tiempo</translation>
    </message>
    <message>
        <source>What is placed or taken away</source>
        <translation>Lo que se coloca o se retira</translation>
    </message>
    <message>
        <source>What the setting becomes</source>
        <translation>El nuevo valor del ajuste</translation>
    </message>
    <message>
        <source>What to change next</source>
        <translation>Qué cambiar ahora</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>When an adult is ready to mate</source>
        <translation>Cuándo está listo un adulto para aparearse</translation>
    </message>
    <message>
        <source>When coffee covers most of the desk, does the population turn to swimming?</source>
        <translation>Cuando el café cubre casi toda la mesa, ¿se vuelve nadadora la población?</translation>
    </message>
    <message>
        <source>When it happens, in simulated minutes from the start</source>
        <translation>Cuándo ocurre, en minutos simulados desde el inicio</translation>
    </message>
    <message>
        <source>When paper comes only in scraps, does the population turn to meat?</source>
        <translation>Cuando el papel llega solo en trozos, ¿se pasa la población a la carne?</translation>
    </message>
    <message>
        <source>Where its axis meets the stage</source>
        <translation>Dónde toca su eje el escenario</translation>
    </message>
    <message>
        <source>Where the lamp hangs</source>
        <translation>Dónde cuelga la lámpara</translation>
    </message>
    <message>
        <source>Which mutation rate teaches the letter E to walk best in the classic incubator?</source>
        <translation>¿Con qué tasa de mutación aprende mejor a andar la letra E en la incubadora clásica?</translation>
    </message>
    <message>
        <source>Which of the mates in sight it courts</source>
        <translation>A cuál de las parejas a la vista corteja</translation>
    </message>
    <message>
        <source>Whichever allele is commoner at first takes over.</source>
        <translation>Se impone el alelo que es más común al principio.</translation>
    </message>
    <message>
        <source>Who is released</source>
        <translation>A quién se suelta</translation>
    </message>
    <message>
        <source>Why I think so:</source>
        <translation>Por qué lo creo:</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Width of the desk; a letter is 2 by 3</source>
        <translation>Ancho de la mesa; una letra mide 2 por 3</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Con quién</translation>
    </message>
    <message>
        <source>With no variation there is nothing to choose between. With no heredity the thrifty still survive, but their children draw their alleles afresh. With no difference in survival the allele only drifts, and chance decides which way. Natural selection needs all three, and where all three hold it follows.</source>
        <translation>Sin variación no hay nada entre lo que elegir. Sin herencia los ahorradores siguen sobreviviendo, pero sus hijos sacan sus alelos de nuevo. Sin diferencia en la supervivencia el alelo solo deriva, y el azar decide hacia dónde. La selección natural necesita las tres, y donde se dan las tres, ocurre.</translation>
    </message>
    <message>
        <source>Within an hour the paper dwindles to scraps. Watch the carnivore gene for the day when grazers turn to meat.</source>
        <translation>En una hora el papel se reduce a trozos. Mira en el gen carnívoro el día en que los herbívoros se pasan a la carne.</translation>
    </message>
    <message>
        <source>Womb</source>
        <translation>Útero</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Madera</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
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
        <translation>YAML toma %1 por una etiqueta; pon el texto entre comillas</translation>
    </message>
    <message>
        <source>YAML would skip this line; start a remark with #</source>
        <translation>YAML se saltaría esta línea; empieza un comentario con #</translation>
    </message>
    <message>
        <source>Yes, as soon as the herd is large again.</source>
        <translation>Sí, en cuanto el rebaño vuelve a ser grande.</translation>
    </message>
    <message>
        <source>Yes, the parted herds drift apart.</source>
        <translation>Sí, los rebaños separados divergen.</translation>
    </message>
    <message>
        <source>Yield</source>
        <translation>Rendimiento</translation>
    </message>
    <message>
        <source>Youngest age to breed at five letters, if fed enough to grow</source>
        <translation>Edad mínima para criar con cinco letras, si come bastante para crecer</translation>
    </message>
    <message>
        <source>[1 for a foot or 0, plants, lifts]</source>
        <translation>[1 si es pie o 0, se apoya, se levanta]</translation>
    </message>
    <message>
        <source>[length, width]</source>
        <translation>[largo, ancho]</translation>
    </message>
    <message>
        <source>[reach, width]</source>
        <translation>[alcance, ancho]</translation>
    </message>
    <message>
        <source>[shortest, longest, phase]</source>
        <translation>[mínima, máxima, fase]</translation>
    </message>
    <message>
        <source>[starts, reaches 1, leaves 1, ends]</source>
        <translation>[empieza, llega a 1, deja 1, termina]</translation>
    </message>
    <message>
        <source>[width, height]</source>
        <translation>[ancho, alto]</translation>
    </message>
    <message>
        <source>a built-in letter cannot be removed; reset it instead</source>
        <translation>una letra de serie no se puede quitar; restablécela</translation>
    </message>
    <message>
        <source>a built-in term cannot be removed</source>
        <translation>un término de serie no se puede quitar</translation>
    </message>
    <message>
        <source>a byte that is not UTF-8</source>
        <translation>un byte que no es UTF-8</translation>
    </message>
    <message>
        <source>a child</source>
        <translation>por cría</translation>
    </message>
    <message>
        <source>a command</source>
        <translation>una orden</translation>
    </message>
    <message>
        <source>a foot's ticks must lie from 0 to 39</source>
        <translation>los pasos de un pie deben ir de 0 a 39</translation>
    </message>
    <message>
        <source>a gamete</source>
        <translation>por gameto</translation>
    </message>
    <message>
        <source>a gene needs two alleles or more</source>
        <translation>un gen necesita dos alelos o más</translation>
    </message>
    <message>
        <source>a grammar has up to %1 characters</source>
        <translation>una gramática tiene hasta %1 caracteres</translation>
    </message>
    <message>
        <source>a group is of a word or from a sample; give one of the two</source>
        <translation>un grupo es de una palabra o de una muestra; indica una de las dos</translation>
    </message>
    <message>
        <source>a join ties a point that its letter does not have</source>
        <translation>una unión ata un punto que su letra no tiene</translation>
    </message>
    <message>
        <source>a letter</source>
        <translation>por letra</translation>
    </message>
    <message>
        <source>a letter is stretched, or far from the others</source>
        <translation>una letra está estirada o lejos de las demás</translation>
    </message>
    <message>
        <source>a letter's weight, a rule's factor or the choosiness is out of range</source>
        <translation>el peso de una letra, el factor de una regla o la exigencia está fuera de rango</translation>
    </message>
    <message>
        <source>a locus needs two alleles or more, such as {A: 0.5, a: 0.5}</source>
        <translation>un locus necesita dos alelos o más, como {A: 0.5, a: 0.5}</translation>
    </message>
    <message>
        <source>a mass or gene of the letter is out of range</source>
        <translation>una masa o un gen de la letra está fuera de rango</translation>
    </message>
    <message>
        <source>a minute</source>
        <translation>por minuto</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nombre</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a number in %1 grows without bound; use fewer rewrites</source>
        <translation>un número de %1 crece sin límite; usa menos reescrituras</translation>
    </message>
    <message>
        <source>a path has up to %1 points; leave some out</source>
        <translation>un camino tiene hasta %1 puntos; quita algunos</translation>
    </message>
    <message>
        <source>a path needs two different points or more; add one</source>
        <translation>un camino necesita al menos dos puntos distintos; añade uno</translation>
    </message>
    <message>
        <source>a production has up to 3 parameters, each with a name of its own</source>
        <translation>una producción tiene hasta 3 parámetros, cada uno con su nombre</translation>
    </message>
    <message>
        <source>a race needs 2 to 8 words, with spaces between</source>
        <translation>una carrera necesita de 2 a 8 palabras, separadas por espacios</translation>
    </message>
    <message>
        <source>a second</source>
        <translation>por segundo</translation>
    </message>
    <message>
        <source>a sheet</source>
        <translation>por hoja</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>un espacio</translation>
    </message>
    <message>
        <source>a state</source>
        <translation>un estado</translation>
    </message>
    <message>
        <source>a stroke's lengths must lie from 0.6 to 1 and from 1 to 1.4</source>
        <translation>las longitudes de un trazo deben ir de 0.6 a 1 y de 1 a 1.4</translation>
    </message>
    <message>
        <source>a term</source>
        <translation>un término</translation>
    </message>
    <message>
        <source>a value is missing; give one, or remove the key</source>
        <translation>falta un valor; indica uno o quita la clave</translation>
    </message>
    <message>
        <source>a wave's amplitudes must lie from 0 to 1</source>
        <translation>las amplitudes de una onda deben ir de 0 a 1</translation>
    </message>
    <message>
        <source>a weight</source>
        <translation>un peso</translation>
    </message>
    <message>
        <source>a word</source>
        <translation>por palabra</translation>
    </message>
    <message>
        <source>an event cannot change the size of the desk; place a hole instead</source>
        <translation>un evento no puede cambiar el tamaño del escritorio; coloca un agujero en su lugar</translation>
    </message>
    <message>
        <source>an input</source>
        <translation>una entrada</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
    <message>
        <source>attack</source>
        <translation>ataque</translation>
    </message>
    <message>
        <source>attacked</source>
        <translation>agresión</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>barras</translation>
    </message>
    <message>
        <source>batches</source>
        <translation>tandas</translation>
    </message>
    <message>
        <source>body lengths</source>
        <translation>cuerpos</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>los corchetes se anidan más allá del límite de %1</translation>
    </message>
    <message>
        <source>brackets nested deeper than the limit of 64 levels</source>
        <translation>los paréntesis superan el límite de 64 niveles</translation>
    </message>
    <message>
        <source>cM</source>
        <translation>cM</translation>
    </message>
    <message>
        <source>candidates</source>
        <translation>candidatos</translation>
    </message>
    <message>
        <source>cannot make a folder there: %1</source>
        <translation>no se puede crear ahí una carpeta: %1</translation>
    </message>
    <message>
        <source>cannot make the GIF: giflib's error %1</source>
        <translation>no se puede crear el GIF: error %1 de giflib</translation>
    </message>
    <message>
        <source>cannot read it: %1</source>
        <translation>no se puede leer: %1</translation>
    </message>
    <message>
        <source>cannot write it: its folder does not exist</source>
        <translation>no se puede escribir: su carpeta no existe</translation>
    </message>
    <message>
        <source>cannot write it: this is no file name</source>
        <translation>no se puede escribir: no es un nombre de archivo</translation>
    </message>
    <message>
        <source>carnivore</source>
        <translation>carnívoro</translation>
    </message>
    <message>
        <source>check the indents, colons, brackets and quotes at or before %1</source>
        <translation>revisa sangrías, dos puntos, corchetes y comillas en o antes de %1</translation>
    </message>
    <message>
        <source>children</source>
        <translation>crías</translation>
    </message>
    <message>
        <source>choice</source>
        <translation>la opción</translation>
    </message>
    <message>
        <source>close</source>
        <translation>inmediato</translation>
    </message>
    <message>
        <source>coffee</source>
        <translation>café</translation>
    </message>
    <message>
        <source>command or production</source>
        <translation>orden o producción</translation>
    </message>
    <message>
        <source>court</source>
        <translation>cortejar</translation>
    </message>
    <message>
        <source>courting</source>
        <translation>cortejo</translation>
    </message>
    <message>
        <source>creature</source>
        <translation>criatura</translation>
    </message>
    <message>
        <source>creatures</source>
        <translation>criaturas</translation>
    </message>
    <message>
        <source>deep</source>
        <translation>hondo</translation>
    </message>
    <message>
        <source>default</source>
        <translation>de serie</translation>
    </message>
    <message>
        <source>defend</source>
        <translation>defender</translation>
    </message>
    <message>
        <source>defending</source>
        <translation>defensa</translation>
    </message>
    <message>
        <source>degree</source>
        <translation>grado</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>grados</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>hondura</translation>
    </message>
    <message>
        <source>desk</source>
        <translation>mesa</translation>
    </message>
    <message>
        <source>desperate</source>
        <translation>extremo</translation>
    </message>
    <message>
        <source>drink</source>
        <translation>beber</translation>
    </message>
    <message>
        <source>drinking</source>
        <translation>bebida</translation>
    </message>
    <message>
        <source>drowning</source>
        <translation>ahogo</translation>
    </message>
    <message>
        <source>duplicate key %1; keep one</source>
        <translation>clave duplicada %1; deja una</translation>
    </message>
    <message>
        <source>each gait of this word needs %1 strokes and %2 feet</source>
        <translation>cada marcha de esta palabra necesita %1 trazos y %2 pies</translation>
    </message>
    <message>
        <source>each letter needs a glyph</source>
        <translation>cada letra necesita una forma</translation>
    </message>
    <message>
        <source>each letter needs a place, and each but the first a join</source>
        <translation>cada letra necesita un lugar, y todas salvo la primera una unión</translation>
    </message>
    <message>
        <source>every band of sizes is 0; raise one</source>
        <translation>todas las franjas de tamaño son 0; sube una</translation>
    </message>
    <message>
        <source>expected %1 numbers here, as %2%3</source>
        <translation>aquí se esperan %1 números, como %2%3</translation>
    </message>
    <message>
        <source>expected %1, but the rule ends</source>
        <translation>se esperaba %1, pero la regla termina</translation>
    </message>
    <message>
        <source>expected %1, not %2</source>
        <translation>se esperaba %1, no %2</translation>
    </message>
    <message>
        <source>expected 'key: value' pairs here</source>
        <translation>aquí se esperan pares 'clave: valor'</translation>
    </message>
    <message>
        <source>expected a list here, such as [a, b] or lines that start with '- '</source>
        <translation>aquí se espera una lista, como [a, b] o líneas que empiecen por '- '</translation>
    </message>
    <message>
        <source>expected a single value here, not a list or a map</source>
        <translation>aquí se espera un solo valor, no una lista ni un mapa</translation>
    </message>
    <message>
        <source>experiment</source>
        <translation>el experimento</translation>
    </message>
    <message>
        <source>explore</source>
        <translation>explorar</translation>
    </message>
    <message>
        <source>exploring</source>
        <translation>exploración</translation>
    </message>
    <message>
        <source>extremely</source>
        <translation>extremadamente</translation>
    </message>
    <message>
        <source>fertility</source>
        <translation>fertilidad</translation>
    </message>
    <message>
        <source>fight</source>
        <translation>luchar</translation>
    </message>
    <message>
        <source>fighting</source>
        <translation>lucha</translation>
    </message>
    <message>
        <source>fitnesses of %1, %2 and %3 for two, one and no copies of %4</source>
        <translation>eficacias de %1, %2 y %3 para dos, una y ninguna copia de %4</translation>
    </message>
    <message>
        <source>flee</source>
        <translation>huir</translation>
    </message>
    <message>
        <source>fleeing</source>
        <translation>huida</translation>
    </message>
    <message>
        <source>foreign</source>
        <translation>ajeno</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>generaciones</translation>
    </message>
    <message>
        <source>good</source>
        <translation>bueno</translation>
    </message>
    <message>
        <source>grammar</source>
        <translation>gramática</translation>
    </message>
    <message>
        <source>graze</source>
        <translation>pastar</translation>
    </message>
    <message>
        <source>grazing</source>
        <translation>pastoreo</translation>
    </message>
    <message>
        <source>head counts from %1 to %2</source>
        <translation>censos de %1 a %2</translation>
    </message>
    <message>
        <source>head counts from %1 to %2, and %3 migrants in 100 parents</source>
        <translation>censos de %1 a %2, y %3 migrantes por cada 100 padres</translation>
    </message>
    <message>
        <source>high</source>
        <translation>alto</translation>
    </message>
    <message>
        <source>hunger</source>
        <translation>hambre</translation>
    </message>
    <message>
        <source>hunt</source>
        <translation>cazar</translation>
    </message>
    <message>
        <source>hunting</source>
        <translation>caza</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>esperar</translation>
    </message>
    <message>
        <source>idling</source>
        <translation>inactividad</translation>
    </message>
    <message>
        <source>incubator</source>
        <translation>incubadora</translation>
    </message>
    <message>
        <source>injury</source>
        <translation>heridas</translation>
    </message>
    <message>
        <source>input</source>
        <translation>la entrada</translation>
    </message>
    <message>
        <source>intruder</source>
        <translation>intruso</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>key</source>
        <translation>la clave</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>kin</source>
        <translation>parentesco</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>el tipo</translation>
    </message>
    <message>
        <source>kind of file</source>
        <translation>el tipo de archivo</translation>
    </message>
    <message>
        <source>known</source>
        <translation>conocido</translation>
    </message>
    <message>
        <source>land</source>
        <translation>tierra</translation>
    </message>
    <message>
        <source>lately</source>
        <translation>reciente</translation>
    </message>
    <message>
        <source>lesson</source>
        <translation>lección</translation>
    </message>
    <message>
        <source>light</source>
        <translation>luz</translation>
    </message>
    <message>
        <source>loci</source>
        <translation>loci</translation>
    </message>
    <message>
        <source>low</source>
        <translation>bajo</translation>
    </message>
    <message>
        <source>mass</source>
        <translation>masa</translation>
    </message>
    <message>
        <source>mate</source>
        <translation>pareja</translation>
    </message>
    <message>
        <source>measure</source>
        <translation>la medida</translation>
    </message>
    <message>
        <source>meat</source>
        <translation>carne</translation>
    </message>
    <message>
        <source>mind</source>
        <translation>la mente</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>model</source>
        <translation>el modelo</translation>
    </message>
    <message>
        <source>more than the limit of %1 alleles</source>
        <translation>se supera el límite de %1 alelos</translation>
    </message>
    <message>
        <source>more than the limit of %1 events</source>
        <translation>más del límite de %1 eventos</translation>
    </message>
    <message>
        <source>more than the limit of %1 loci</source>
        <translation>se supera el límite de %1 loci</translation>
    </message>
    <message>
        <source>more than the limit of %1 minds</source>
        <translation>se supera el límite de %1 mentes</translation>
    </message>
    <message>
        <source>more than the limit of %1 pieces of furniture</source>
        <translation>se supera el límite de %1 objetos</translation>
    </message>
    <message>
        <source>more than the limit of %1 productions</source>
        <translation>más del límite de %1 producciones</translation>
    </message>
    <message>
        <source>more than the limit of %1 regions</source>
        <translation>se supera el límite de %1 regiones</translation>
    </message>
    <message>
        <source>more than the limit of %1 rules</source>
        <translation>se supera el límite de %1 reglas</translation>
    </message>
    <message>
        <source>more than the limit of %1 seeds</source>
        <translation>más que el límite de %1 semillas</translation>
    </message>
    <message>
        <source>more than the limit of %1 terms</source>
        <translation>se supera el límite de %1 términos</translation>
    </message>
    <message>
        <source>more than the limit of %1 treatments</source>
        <translation>se supera el límite de %1 tratamientos</translation>
    </message>
    <message>
        <source>more than the limit of %1 values, with aliases expanded</source>
        <translation>se supera el límite de %1 valores, con los alias expandidos</translation>
    </message>
    <message>
        <source>near</source>
        <translation>cercano</translation>
    </message>
    <message>
        <source>nested deeper than the limit of %1 levels</source>
        <translation>el anidamiento supera el límite de %1 niveles</translation>
    </message>
    <message>
        <source>no spring of the letter ends at point %1; its points are %2</source>
        <translation>ningún muelle de la letra acaba en el punto %1; sus puntos son %2</translation>
    </message>
    <message>
        <source>nobody is alive, so there is no sample to freeze</source>
        <translation>no queda nadie vivo, así que no hay muestra que congelar</translation>
    </message>
    <message>
        <source>not</source>
        <translation>no</translation>
    </message>
    <message>
        <source>odds</source>
        <translation>ventaja</translation>
    </message>
    <message>
        <source>one for each slant</source>
        <translation>uno por cada inclinación</translation>
    </message>
    <message>
        <source>only 'set' can be gradual; remove 'over'</source>
        <translation>solo 'set' puede ser gradual; quita 'over'</translation>
    </message>
    <message>
        <source>only a mug has a %1; remove the key</source>
        <translation>solo una taza tiene %1; quita la clave</translation>
    </message>
    <message>
        <source>or</source>
        <translation>o</translation>
    </message>
    <message>
        <source>out of memory; allow the program more, or give it less to do</source>
        <translation>no queda memoria; concede más al programa o dale menos trabajo</translation>
    </message>
    <message>
        <source>own</source>
        <translation>propio</translation>
    </message>
    <message>
        <source>paper</source>
        <translation>papel</translation>
    </message>
    <message>
        <source>parameter</source>
        <translation>parámetro</translation>
    </message>
    <message>
        <source>path</source>
        <translation>camino</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>malo</translation>
    </message>
    <message>
        <source>pregnancy</source>
        <translation>preñez</translation>
    </message>
    <message>
        <source>prey</source>
        <comment>in a sentence</comment>
        <translation>una presa</translation>
    </message>
    <message>
        <source>pure</source>
        <translation>puro</translation>
    </message>
    <message>
        <source>rest</source>
        <translation>descansar</translation>
    </message>
    <message>
        <source>resting</source>
        <translation>descanso</translation>
    </message>
    <message>
        <source>rule %1 uses this term; change that first</source>
        <translation>la regla %1 usa este término; cámbiala antes</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>scavenge</source>
        <translation>carroñear</translation>
    </message>
    <message>
        <source>scavenging</source>
        <translation>carroñeo</translation>
    </message>
    <message>
        <source>scenario</source>
        <translation>el escenario</translation>
    </message>
    <message>
        <source>seen</source>
        <translation>visible</translation>
    </message>
    <message>
        <source>seldom</source>
        <translation>rara vez</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>sexo</translation>
    </message>
    <message>
        <source>shadow</source>
        <translation>sombra</translation>
    </message>
    <message>
        <source>shallow</source>
        <translation>somero</translation>
    </message>
    <message>
        <source>share</source>
        <translation>fracción</translation>
    </message>
    <message>
        <source>sheets</source>
        <translation>hojas</translation>
    </message>
    <message>
        <source>side</source>
        <translation>el lado</translation>
    </message>
    <message>
        <source>slope</source>
        <translation>pendiente</translation>
    </message>
    <message>
        <source>some</source>
        <translation>notable</translation>
    </message>
    <message>
        <source>somewhat</source>
        <translation>algo</translation>
    </message>
    <message>
        <source>spotlights</source>
        <translation>focos</translation>
    </message>
    <message>
        <source>standard output</source>
        <translation>salida estándar</translation>
    </message>
    <message>
        <source>state</source>
        <translation>el estado</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>sure</source>
        <translation>seguro</translation>
    </message>
    <message>
        <source>swimmer</source>
        <translation>nadador</translation>
    </message>
    <message>
        <source>term of %1</source>
        <translation>para %1 el término</translation>
    </message>
    <message>
        <source>territory</source>
        <translation>territorio</translation>
    </message>
    <message>
        <source>that creature is already on the desk</source>
        <translation>esa criatura ya está en la mesa</translation>
    </message>
    <message>
        <source>that creature is no longer on the desk</source>
        <translation>esa criatura ya no está en la mesa</translation>
    </message>
    <message>
        <source>that step belonged to a future which has since been replaced</source>
        <translation>ese paso pertenecía a un futuro que ya ha sido reemplazado</translation>
    </message>
    <message>
        <source>the body has more than the limit of %1 bars</source>
        <translation>el cuerpo supera el límite de %1 barras</translation>
    </message>
    <message>
        <source>the bracket %1 that opens here is not closed; add %2</source>
        <translation>el signo %1 que se abre aquí no se cierra; añade %2</translation>
    </message>
    <message>
        <source>the desk has too many shapes of the letter %1</source>
        <translation>la mesa tiene demasiadas formas de la letra %1</translation>
    </message>
    <message>
        <source>the end of the rule</source>
        <translation>el final de la regla</translation>
    </message>
    <message>
        <source>the event of minute %1</source>
        <translation>el evento del minuto %1</translation>
    </message>
    <message>
        <source>the experiment has %1 runs, and may have 1 to %2; change its seeds or treatments</source>
        <translation>el experimento tiene %1 ejecuciones y puede tener de 1 a %2; cambia sus semillas o tratamientos</translation>
    </message>
    <message>
        <source>the experiment measures nothing; choose a measure</source>
        <translation>el experimento no mide nada; elige una medida</translation>
    </message>
    <message>
        <source>the fewest parts are more than the most; change one of them</source>
        <translation>el mínimo de partes supera al máximo; cambia uno de los dos</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB</source>
        <translation>el archivo supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>the format is %1, but %2%3 is needed here</source>
        <translation>el formato es %1, pero aquí se necesita %2%3</translation>
    </message>
    <message>
        <source>the founders %1 use this letter; remove them first</source>
        <translation>los fundadores %1 usan esta letra; quítalos antes</translation>
    </message>
    <message>
        <source>the four numbers of %1 must not fall from one to the next</source>
        <translation>los cuatro números de %1 no deben decrecer</translation>
    </message>
    <message>
        <source>the frequencies of %1 add up to %2; make them add up to 1</source>
        <translation>las frecuencias de %1 suman %2; haz que sumen 1</translation>
    </message>
    <message>
        <source>the frequencies of the alleles</source>
        <translation>las frecuencias de los alelos</translation>
    </message>
    <message>
        <source>the grammar grows past the limit of %1 symbols; use fewer rewrites</source>
        <translation>la gramática supera el límite de %1 símbolos; usa menos reescrituras</translation>
    </message>
    <message>
        <source>the grid has no values for %1; list some, or remove it</source>
        <translation>la rejilla no tiene valores para %1; indica alguno o quítalo</translation>
    </message>
    <message>
        <source>the invisible character %1</source>
        <translation>el carácter invisible %1</translation>
    </message>
    <message>
        <source>the key %1 is missing</source>
        <translation>falta la clave %1</translation>
    </message>
    <message>
        <source>the letter has no strokes; give it at least one</source>
        <translation>la letra no tiene trazos; dale al menos uno</translation>
    </message>
    <message>
        <source>the letter is a mechanism: it folds without stretching a spring, so it cannot bear a load (free motions: %1); add braces or pins</source>
        <translation>la letra es un mecanismo: se pliega sin estirar ningún muelle y no soporta carga (movimientos libres: %1); añade riostras o fijaciones</translation>
    </message>
    <message>
        <source>the letter is in separate pieces; tie them together with braces (a spring touches only its two ends)</source>
        <translation>la letra está en piezas sueltas; átalas con riostras (un muelle solo toca sus dos extremos)</translation>
    </message>
    <message>
        <source>the letter swings round its one pin, as a mechanism; pin a second point</source>
        <translation>la letra gira en torno a su única fijación, como un mecanismo; fija un segundo punto</translation>
    </message>
    <message>
        <source>the locus %1 has no allele %2; use one of: %3</source>
        <translation>el locus %1 no tiene el alelo %2; usa uno de estos: %3</translation>
    </message>
    <message>
        <source>the network is for a body with other joints; remove it, and train again</source>
        <translation>la red es de un cuerpo con otras articulaciones; quítala y entrena de nuevo</translation>
    </message>
    <message>
        <source>the path is longer than the limit of %1 points</source>
        <translation>el camino supera el límite de %1 puntos</translation>
    </message>
    <message>
        <source>the picture is too large to make</source>
        <translation>la imagen es demasiado grande para crearla</translation>
    </message>
    <message>
        <source>the piece %1</source>
        <translation>el objeto %1</translation>
    </message>
    <message>
        <source>the quote that opens here is never closed; close it or remove it</source>
        <translation>la comilla que se abre aquí nunca se cierra; ciérrala o quítala</translation>
    </message>
    <message>
        <source>the quote that opens here runs on over %1; close it or remove it</source>
        <translation>la comilla que se abre aquí abarca también %1; ciérrala o quítala</translation>
    </message>
    <message>
        <source>the region %1</source>
        <translation>la región %1</translation>
    </message>
    <message>
        <source>the rule is longer than the limit of %1 characters</source>
        <translation>la regla supera el límite de %1 caracteres</translation>
    </message>
    <message>
        <source>the sample among the founders carries %1; remove those founders first</source>
        <translation>la muestra que hay entre los fundadores lleva %1; quita primero esos fundadores</translation>
    </message>
    <message>
        <source>the sample's creatures do not carry the loci and markers that it lists; use a copy that has not been edited</source>
        <translation>las criaturas de la muestra no llevan los loci y marcadores que esta enumera; usa una copia sin editar</translation>
    </message>
    <message>
        <source>the samples are larger than the limit of 12 MB; use fewer</source>
        <translation>las muestras superan el límite de 12 MB; usa menos</translation>
    </message>
    <message>
        <source>the scale or mass is out of range</source>
        <translation>la escala o la masa está fuera de rango</translation>
    </message>
    <message>
        <source>the seeds are listed, so this does nothing; remove it</source>
        <translation>las semillas están enumeradas, así que esto no hace nada; quítalo</translation>
    </message>
    <message>
        <source>the smallest size is over the largest; change one of them</source>
        <translation>el tamaño menor supera al mayor; cambia uno de los dos</translation>
    </message>
    <message>
        <source>the spring [%1, %2]</source>
        <translation>el muelle [%1, %2]</translation>
    </message>
    <message>
        <source>the stored state is damaged (%1); use another copy</source>
        <translation>el estado guardado está dañado (%1); usa otra copia</translation>
    </message>
    <message>
        <source>the text has a line that cannot be read; mend it or discard it first</source>
        <translation>el texto tiene una línea que no se puede leer; corrígelo o descártalo primero</translation>
    </message>
    <message>
        <source>the treatment name %1 is empty or used twice; give each its own</source>
        <translation>el nombre de tratamiento %1 está vacío o repetido; da a cada uno el suyo</translation>
    </message>
    <message>
        <source>the turtle needs more than the limit of %1 moves; use smaller counts</source>
        <translation>la tortuga supera el límite de %1 movimientos; usa números menores</translation>
    </message>
    <message>
        <source>the two ends of a spring, such as [0, 9]</source>
        <translation>los dos extremos de un muelle, como [0, 9]</translation>
    </message>
    <message>
        <source>the word has a letter with no glyph</source>
        <translation>la palabra tiene una letra sin forma</translation>
    </message>
    <message>
        <source>the word holds %1, which is not in the alphabet; use one word of its letters</source>
        <translation>la palabra contiene %1, que no está en el alfabeto; usa una sola palabra con sus letras</translation>
    </message>
    <message>
        <source>the word is %1, but its letters spell %2; make them agree, or remove 'letters' and 'gaits'</source>
        <translation>la palabra es %1, pero sus letras forman %2; haz que coincidan o quita 'letters' y 'gaits'</translation>
    </message>
    <message>
        <source>the word is empty; type 1 to %1 letters</source>
        <translation>la palabra está vacía; escribe de 1 a %1 letras</translation>
    </message>
    <message>
        <source>the word needs 1 to 20 letters</source>
        <translation>la palabra necesita de 1 a 20 letras</translation>
    </message>
    <message>
        <source>the world is larger than the limit of 1 GB for a saved one</source>
        <translation>el mundo supera el límite de 1 GB para guardarlo</translation>
    </message>
    <message>
        <source>there are no parameters here; give a number in place of %1</source>
        <translation>aquí no hay parámetros; pon un número en lugar de %1</translation>
    </message>
    <message>
        <source>there is already a mind named %1; choose another name</source>
        <translation>ya hay una mente llamada %1; elige otro nombre</translation>
    </message>
    <message>
        <source>there is no autosave</source>
        <translation>no hay ninguna copia automática</translation>
    </message>
    <message>
        <source>there is no body to export</source>
        <translation>no hay cuerpo que exportar</translation>
    </message>
    <message>
        <source>there is no built-in letter %1</source>
        <translation>no hay ninguna letra de serie %1</translation>
    </message>
    <message>
        <source>there is no locus %1; declare it under 'loci', or mend the name</source>
        <translation>no existe el locus %1; decláralo en 'loci' o corrige el nombre</translation>
    </message>
    <message>
        <source>there is no room for %1 more: the desk's limit is %2 creatures</source>
        <translation>no hay sitio para %1 más: el límite de la mesa es de %2 criaturas</translation>
    </message>
    <message>
        <source>there is not enough memory to make the GIF</source>
        <translation>no hay memoria suficiente para crear el GIF</translation>
    </message>
    <message>
        <source>thirst</source>
        <translation>sed</translation>
    </message>
    <message>
        <source>this alias refers to the node that contains it</source>
        <translation>este alias remite al nodo que lo contiene</translation>
    </message>
    <message>
        <source>this bracket closes nothing</source>
        <translation>este corchete no cierra nada</translation>
    </message>
    <message>
        <source>this bracket is never closed; add %1</source>
        <translation>este corchete nunca se cierra; añade %1</translation>
    </message>
    <message>
        <source>this desk has no founders to take the word; list some under 'creatures'</source>
        <translation>esta mesa no tiene fundadores que tomen la palabra; indica algunos en 'creatures'</translation>
    </message>
    <message>
        <source>this divides by zero</source>
        <translation>esto divide por cero</translation>
    </message>
    <message>
        <source>this file&apos;s kind is %1; give a sample, a creature or a saved world</source>
        <translation>este archivo es del tipo %1; indica una muestra, una criatura o un mundo guardado</translation>
    </message>
    <message>
        <source>this folder holds tables or a report that the sweep would replace; choose another</source>
        <translation>esta carpeta contiene tablas o un informe que se reemplazarían; elige otra</translation>
    </message>
    <message>
        <source>this folder holds the results of a different experiment, or of another version of Morpheme, and they cannot be mixed; choose a new folder, or go on with its runs/experiment.yaml</source>
        <translation>esta carpeta contiene resultados de otro experimento o de otra versión de Morpheme, y no se pueden mezclar; elige una carpeta nueva o continúa con su runs/experiment.yaml</translation>
    </message>
    <message>
        <source>this input already has a term named %1</source>
        <translation>esta entrada ya tiene un término llamado %1</translation>
    </message>
    <message>
        <source>this is a folder; name a file</source>
        <translation>esto es una carpeta; indica un archivo</translation>
    </message>
    <message>
        <source>this is not the folder of a sweep</source>
        <translation>esta no es la carpeta de un experimento</translation>
    </message>
    <message>
        <source>this is not valid YAML (%1): %2</source>
        <translation>esto no es YAML válido (%1): %2</translation>
    </message>
    <message>
        <source>this line is indented with a tab; use spaces</source>
        <translation>esta línea está sangrada con un tabulador; usa espacios</translation>
    </message>
    <message>
        <source>this list has %1 items; give %2 to %3</source>
        <translation>esta lista tiene %1 elementos; pon de %2 a %3</translation>
    </message>
    <message>
        <source>this model has no base; use set</source>
        <translation>este modelo no tiene base; usa set</translation>
    </message>
    <message>
        <source>this saved world is cut off, damaged or edited: its checksum does not match; use another copy, or save its scenario from the window to edit that</source>
        <translation>este mundo guardado está cortado, dañado o editado: su suma de control no coincide; usa otra copia, o exporta su escenario desde la ventana para editarlo</translation>
    </message>
    <message>
        <source>this saved world is cut off: its closing checksum is missing; use another copy</source>
        <translation>este mundo guardado está cortado: falta su suma de control final; usa otra copia</translation>
    </message>
    <message>
        <source>this version of Morpheme cannot read the stored %1; the file comes from a newer version, so update to open it</source>
        <translation>esta versión de Morpheme no puede leer el dato guardado %1; el archivo viene de una versión más nueva, así que actualiza para abrirlo</translation>
    </message>
    <message>
        <source>threat</source>
        <translation>amenaza</translation>
    </message>
    <message>
        <source>times</source>
        <translation>veces</translation>
    </message>
    <message>
        <source>tiredness</source>
        <translation>cansancio</translation>
    </message>
    <message>
        <source>too many values: more than the limit of %1 commas, brackets and other marks</source>
        <translation>demasiados valores: se supera el límite de %1 comas, corchetes y otros signos</translation>
    </message>
    <message>
        <source>trait</source>
        <translation>el rasgo</translation>
    </message>
    <message>
        <source>two grid points</source>
        <translation>dos puntos de la cuadrícula</translation>
    </message>
    <message>
        <source>type one or more values, with semicolons between</source>
        <translation>escribe uno o más valores, separados por punto y coma</translation>
    </message>
    <message>
        <source>unexpected text after the end of the document; a file holds one</source>
        <translation>texto inesperado tras el final del documento; un archivo contiene solo uno</translation>
    </message>
    <message>
        <source>units</source>
        <translation>unidades</translation>
    </message>
    <message>
        <source>unknown %1 %2</source>
        <translation>no se conoce %1 %2</translation>
    </message>
    <message>
        <source>unknown key %1; if it belongs under %2, indent it</source>
        <translation>clave desconocida %1; si va dentro de %2, ponle sangría</translation>
    </message>
    <message>
        <source>very</source>
        <translation>muy</translation>
    </message>
    <message>
        <source>with %1 the grid has %2 cells, and the limit is %3 treatments; list fewer values</source>
        <translation>con %1 la rejilla tiene %2 celdas, y el límite es de %3 tratamientos; indica menos valores</translation>
    </message>
    <message>
        <source>with no pin the letter slides away, as a mechanism; pin two points</source>
        <translation>sin fijaciones la letra se desliza, como un mecanismo; fija dos puntos</translation>
    </message>
    <message>
        <source>write a place as x, y, or leave it empty for anywhere</source>
        <translation>escribe un lugar como x, y, o déjalo vacío para cualquier sitio</translation>
    </message>
    <message>
        <source>dry</source>
        <translation>seco</translation>
    </message>
    <message>
        <source>dry: more land</source>
        <translation>seco: más tierra</translation>
    </message>
    <message>
        <source>dry: more mass</source>
        <translation>seco: más masa</translation>
    </message>
    <message>
        <source>dry: more attack</source>
        <translation>seco: más ataque</translation>
    </message>
    <message>
        <source>dry: more carnivore</source>
        <translation>seco: más carnívoro</translation>
    </message>
    <message>
        <source>dry: less land</source>
        <translation>seco: menos tierra</translation>
    </message>
    <message>
        <source>dry: less mass</source>
        <translation>seco: menos masa</translation>
    </message>
    <message>
        <source>dry: less attack</source>
        <translation>seco: menos ataque</translation>
    </message>
    <message>
        <source>dry: less carnivore</source>
        <translation>seco: menos carnívoro</translation>
    </message>
    <message>
        <source>famine</source>
        <translation>hambruna</translation>
    </message>
    <message>
        <source>famine: more land</source>
        <translation>hambruna: más tierra</translation>
    </message>
    <message>
        <source>famine: more mass</source>
        <translation>hambruna: más masa</translation>
    </message>
    <message>
        <source>famine: more attack</source>
        <translation>hambruna: más ataque</translation>
    </message>
    <message>
        <source>famine: more carnivore</source>
        <translation>hambruna: más carnívoro</translation>
    </message>
    <message>
        <source>famine: less land</source>
        <translation>hambruna: menos tierra</translation>
    </message>
    <message>
        <source>famine: less mass</source>
        <translation>hambruna: menos masa</translation>
    </message>
    <message>
        <source>famine: less attack</source>
        <translation>hambruna: menos ataque</translation>
    </message>
    <message>
        <source>famine: less carnivore</source>
        <translation>hambruna: menos carnívoro</translation>
    </message>
    <message>
        <source>flood</source>
        <translation>inundación</translation>
    </message>
    <message>
        <source>flood: more land</source>
        <translation>inundación: más tierra</translation>
    </message>
    <message>
        <source>flood: more mass</source>
        <translation>inundación: más masa</translation>
    </message>
    <message>
        <source>flood: more attack</source>
        <translation>inundación: más ataque</translation>
    </message>
    <message>
        <source>flood: more carnivore</source>
        <translation>inundación: más carnívoro</translation>
    </message>
    <message>
        <source>flood: less land</source>
        <translation>inundación: menos tierra</translation>
    </message>
    <message>
        <source>flood: less mass</source>
        <translation>inundación: menos masa</translation>
    </message>
    <message>
        <source>flood: less attack</source>
        <translation>inundación: menos ataque</translation>
    </message>
    <message>
        <source>flood: less carnivore</source>
        <translation>inundación: menos carnívoro</translation>
    </message>
    <message>
        <source>dry: same genes</source>
        <translation>seco: mismos genes</translation>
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
        <translation>cualquiera puede aparearse</translation>
    </message>
    <message>
        <source>crisp</source>
        <translation>nítida</translation>
    </message>
    <message>
        <source>fuzzy</source>
        <translation>difusa</translation>
    </message>
    <message>
        <source>learning</source>
        <translation>con aprendizaje</translation>
    </message>
    <message>
        <source>neither</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>no crossing</source>
        <translation>sin paso</translation>
    </message>
    <message>
        <source>no famine</source>
        <translation>sin hambruna</translation>
    </message>
    <message>
        <source>no flood</source>
        <translation>sin inundación</translation>
    </message>
    <message>
        <source>no mutation</source>
        <translation>sin mutación</translation>
    </message>
    <message>
        <source>no predators</source>
        <translation>sin depredadores</translation>
    </message>
    <message>
        <source>one ruler</source>
        <translation>una regla</translation>
    </message>
    <message>
        <source>one shore</source>
        <translation>una orilla</translation>
    </message>
    <message>
        <source>only the alike</source>
        <translation>solo los parecidos</translation>
    </message>
    <message>
        <source>plenty</source>
        <translation>abundancia</translation>
    </message>
    <message>
        <source>predators</source>
        <translation>depredadores</translation>
    </message>
    <message>
        <source>ring</source>
        <translation>anillo</translation>
    </message>
    <message>
        <source>snake</source>
        <translation>serpiente</translation>
    </message>
    <message>
        <source>slow flood</source>
        <translation>inundación lenta</translation>
    </message>
    <message>
        <source>sudden flood</source>
        <translation>inundación repentina</translation>
    </message>
    <message>
        <source>control</source>
        <translation>control</translation>
    </message>
    <message>
        <source>Upright</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Creatures walk backward, if they can, rather than turn their word upside down</source>
        <translation>Las criaturas andan hacia atrás, si pueden, en vez de poner su palabra cabeza abajo</translation>
    </message>
    <message>
        <source>A bonus for the state that a creature is already in, so that it does not dither</source>
        <translation>Una ventaja para el estado en que ya está una criatura, para que no vacile</translation>
    </message>
    <message>
        <source>this desk has no founders to follow the rules; release a word, or add some</source>
        <translation>esta mesa no tiene fundadores que sigan las reglas; suelta una palabra o añade algunos</translation>
    </message>
    <message>
        <source>that is %1 words; type at most %2 at a time</source>
        <translation>son %1 palabras; escribe como máximo %2 cada vez</translation>
    </message>
    <message>
        <source>TREE, slow flood</source>
        <translation>TREE, inundación lenta</translation>
    </message>
    <message>
        <source>TREE, sudden flood</source>
        <translation>TREE, inundación repentina</translation>
    </message>
    <message>
        <source>each size must be greater than the one before it</source>
        <translation>cada tamaño debe ser mayor que el anterior</translation>
    </message>
    <message>
        <source>the cell %1 is empty; choose another</source>
        <translation>la casilla %1 está vacía; elige otra</translation>
    </message>
    <message>
        <source>%1 is no cell; write a size and a way of moving, such as %2</source>
        <translation>%1 no es una casilla; escribe un tamaño y una forma de moverse, como %2</translation>
    </message>
    <message>
        <source>the cell %1 has two champions; remove one</source>
        <translation>la casilla %1 tiene dos campeones; quita uno</translation>
    </message>
    <message>
        <source>no body was found with an allowed number of parts, all clear of each other; allow other numbers, or start from another body</source>
        <translation>no se encontró ningún cuerpo con un número permitido de partes que no se solapen; permite otros números o empieza con otro cuerpo</translation>
    </message>
    <message>
        <source>way of moving</source>
        <translation>forma de moverse</translation>
    </message>
    <message>
        <source>Crawls</source>
        <translation>Repta</translation>
    </message>
    <message>
        <source>Walks</source>
        <translation>Camina</translation>
    </message>
    <message>
        <source>Rocks</source>
        <translation>Se mece</translation>
    </message>
    <message>
        <source>Rolls</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Tumbles</source>
        <translation>Voltea</translation>
    </message>
    <message>
        <source>Undulates</source>
        <translation>Ondula</translation>
    </message>
    <message>
        <source>Darts</source>
        <translation>A tirones</translation>
    </message>
    <message>
        <source>Paddles</source>
        <translation>Aletea</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Rema</translation>
    </message>
    <message>
        <source>Corkscrews</source>
        <translation>En espiral</translation>
    </message>
    <message>
        <source>Backward ripple</source>
        <translation>Onda corta atrás</translation>
    </message>
    <message>
        <source>Backward wave</source>
        <translation>Onda hacia atrás</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulso</translation>
    </message>
    <message>
        <source>Forward wave</source>
        <translation>Onda hacia delante</translation>
    </message>
    <message>
        <source>Forward ripple</source>
        <translation>Onda corta adelante</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genética</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Búsqueda</translation>
    </message>
    <message>
        <source>Body lengths</source>
        <translation>Longitudes de cuerpo</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>La publicada</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>Paciencia</translation>
    </message>
    <message>
        <source>Bar cost</source>
        <translation>Coste por barra</translation>
    </message>
    <message>
        <source>Part cost</source>
        <translation>Coste por parte</translation>
    </message>
    <message>
        <source>Physics</source>
        <translation>Física</translation>
    </message>
    <message>
        <source>Joint stop</source>
        <translation>Tope articular</translation>
    </message>
    <message>
        <source>Measure distance in body lengths, or in bars, which favours the largest</source>
        <translation>Medir la distancia en longitudes de cuerpo o en barras, lo que favorece a los mayores</translation>
    </message>
    <message>
        <source>The score is divided by 1 plus this much for each bar</source>
        <translation>La puntuación se divide entre 1 más esta cantidad por cada barra</translation>
    </message>
    <message>
        <source>Breed from a map of different champions, or from the last generation</source>
        <translation>Criar a partir de un mapa de campeones distintos o de la última generación</translation>
    </message>
    <message>
        <source>Start afresh after so long with less than a fifth gained; 0 for never</source>
        <translation>Empezar de nuevo tras este tiempo con menos de un quinto de mejora; 0 para nunca</translation>
    </message>
    <message>
        <source>Share of the score that each part after the first costs</source>
        <translation>Parte de la puntuación que cuesta cada parte después de la primera</translation>
    </message>
    <message>
        <source>How far a joint of solid parts can turn each way</source>
        <translation>Cuánto puede girar hacia cada lado una articulación de partes sólidas</translation>
    </message>
    <message>
        <source>Search waves through the body and refine them, run the original genetic algorithm, or fill a map of different bodies and gaits</source>
        <translation>Buscar ondas por el cuerpo y refinarlas, usar el algoritmo genético original o llenar un mapa de cuerpos y marchas distintos</translation>
    </message>
    <message>
        <source>Start angle</source>
        <translation>Ángulo inicial</translation>
    </message>
    <message>
        <source>A trial starts facing up to this far off the path, which teaches sharp turns</source>
        <translation>Una prueba empieza desviada hasta este ángulo del camino, lo que enseña giros cerrados</translation>
    </message>
    <message>
        <source>this line is not Unicode text; open the file in the program that made it, and save it as UTF-8</source>
        <translation>esta línea no es texto Unicode; abre el archivo en el programa que lo creó y guárdalo como UTF-8</translation>
    </message>
    <message>
        <source>this swimmer was made for permeable parts, and now has solid ones; it may be slower, and its network may want training again</source>
        <translation>este nadador se creó para partes permeables y ahora las tiene sólidas; puede ser más lento, y quizá haya que volver a entrenar su red</translation>
    </message>
    <message>
        <source>control character %1 found; if this is a text file, save it as UTF-8</source>
        <translation>se encontró el carácter de control %1; si es un archivo de texto, guárdalo como UTF-8</translation>
    </message>
    <message>
        <source>only a sample brings %1; those who lack it carry the further allele %2, which has no effect</source>
        <translation>solo una muestra aporta %1; quienes no lo tienen llevan el alelo adicional %2, que no tiene efecto</translation>
    </message>
    <message>
        <source>%1 is no longer a setting, and does nothing</source>
        <translation>%1 ya no es un ajuste y no hace nada</translation>
    </message>
    <message>
        <source>Runs that died out: %1, which is a share of %2, after %3 %4.</source>
        <translation>Ejecuciones extinguidas: %1, es decir, una proporción de %2, tras %3 %4.</translation>
    </message>
    <message>
        <source>The brackets are 95% intervals.</source>
        <translation>Entre paréntesis van los intervalos del 95 %.</translation>
    </message>
    <message>
        <source>The lesson was stopped after %1 of its %2 runs. Run it again to the end.</source>
        <translation>La lección se detuvo tras %1 de sus %2 ejecuciones. Ejecútala de nuevo hasta el final.</translation>
    </message>
    <message>
        <source>The other figures are of the runs that lasted.</source>
        <translation>Las demás cifras son de las ejecuciones que sobrevivieron.</translation>
    </message>
    <message>
        <source>the saved result does not fit this lesson; run it again</source>
        <translation>el resultado guardado no corresponde a esta lección; ejecútala de nuevo</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Pequeña</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grande</translation>
    </message>
    <message>
        <source>Swimmer</source>
        <translation>Nadadora</translation>
    </message>
    <message>
        <source>Walker</source>
        <translation>Andadora</translation>
    </message>
    <message>
        <source>Enduring</source>
        <translation>Resistente</translation>
    </message>
    <message>
        <source>Hard-hitting</source>
        <translation>Contundente</translation>
    </message>
    <message>
        <source>Injury</source>
        <translation>Heridas</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>a mate</source>
        <translation>una pareja</translation>
    </message>
    <message>
        <source>an enemy</source>
        <translation>un enemigo</translation>
    </message>
    <message>
        <source>an intruder</source>
        <translation>un intruso</translation>
    </message>
    <message>
        <source>Idling</source>
        <translation>Inactividad</translation>
    </message>
    <message>
        <source>Idling, because %1.</source>
        <translation>Espera, porque %1.</translation>
    </message>
    <message>
        <source>Exploring</source>
        <translation>Exploración</translation>
    </message>
    <message>
        <source>Exploring, because %1.</source>
        <translation>Explora, porque %1.</translation>
    </message>
    <message>
        <source>Grazing</source>
        <translation>Pastoreo</translation>
    </message>
    <message>
        <source>Grazing, because %1.</source>
        <translation>Pasta, porque %1.</translation>
    </message>
    <message>
        <source>Hunting</source>
        <translation>Caza</translation>
    </message>
    <message>
        <source>Hunting, because %1.</source>
        <translation>Caza, porque %1.</translation>
    </message>
    <message>
        <source>Fighting</source>
        <translation>Lucha</translation>
    </message>
    <message>
        <source>Fighting, because %1.</source>
        <translation>Lucha, porque %1.</translation>
    </message>
    <message>
        <source>Scavenging</source>
        <translation>Carroñeo</translation>
    </message>
    <message>
        <source>Scavenging, because %1.</source>
        <translation>Come carroña, porque %1.</translation>
    </message>
    <message>
        <source>Drinking</source>
        <translation>Bebida</translation>
    </message>
    <message>
        <source>Drinking, because %1.</source>
        <translation>Bebe, porque %1.</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>Resting, because %1.</source>
        <translation>Descansa, porque %1.</translation>
    </message>
    <message>
        <source>Fleeing</source>
        <translation>Huida</translation>
    </message>
    <message>
        <source>Fleeing, because %1.</source>
        <translation>Huye, porque %1.</translation>
    </message>
    <message>
        <source>Courting</source>
        <translation>Cortejo</translation>
    </message>
    <message>
        <source>Courting, because %1.</source>
        <translation>Corteja, porque %1.</translation>
    </message>
    <message>
        <source>Defending</source>
        <translation>Defensa</translation>
    </message>
    <message>
        <source>Defending its ground, because %1.</source>
        <translation>Defiende su territorio, porque %1.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Life span</source>
        <translation>Longevidad</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Resistencia</translation>
    </message>
    <message>
        <source>Litter size</source>
        <translation>Tamaño de la camada</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilidad</translation>
    </message>
    <message>
        <source>Darkness of ink</source>
        <translation>Oscuridad de la tinta</translation>
    </message>
    <message>
        <source>A meal of paper</source>
        <translation>Una comida de papel</translation>
    </message>
    <message>
        <source>A meal of meat</source>
        <translation>Una comida de carne</translation>
    </message>
    <message>
        <source>Killed</source>
        <translation>Abatidos</translation>
    </message>
    <message>
        <source>Starved</source>
        <translation>Inanición</translation>
    </message>
    <message>
        <source>Drowned</source>
        <translation>Ahogados</translation>
    </message>
    <message>
        <source>Old age</source>
        <translation>Vejez</translation>
    </message>
    <message>
        <source>Culled</source>
        <translation>Descartadas</translation>
    </message>
    <message>
        <source>it is %1 %2 small</source>
        <translation>%1 es %2 pequeña</translation>
    </message>
    <message>
        <source>it is %1 %2 large</source>
        <translation>%1 es %2 grande</translation>
    </message>
    <message>
        <source>it is %1 %2 suited to swimming</source>
        <translation>%1 es %2 apta para nadar</translation>
    </message>
    <message>
        <source>it is %1 %2 suited to land</source>
        <translation>%1 es %2 apta para la tierra</translation>
    </message>
    <message>
        <source>it is %1 %2 carnivorous</source>
        <translation>%1 es %2 carnívora</translation>
    </message>
    <message>
        <source>it is %1 a pure carnivore</source>
        <translation>%1 es carnívora pura</translation>
    </message>
    <message>
        <source>it is %1 %2 fierce</source>
        <translation>%1 es %2 feroz</translation>
    </message>
    <message>
        <source>it is %1 %2 hurt</source>
        <translation>%1 está %2 herida</translation>
    </message>
    <message>
        <source>it is %1 %2 hungry</source>
        <translation>%1 está %2 hambrienta</translation>
    </message>
    <message>
        <source>it is %1 starving</source>
        <translation>%1 se muere de hambre</translation>
    </message>
    <message>
        <source>it is %1 %2 thirsty</source>
        <translation>%1 está %2 sedienta</translation>
    </message>
    <message>
        <source>it is %1 %2 tired</source>
        <translation>%1 está %2 cansada</translation>
    </message>
    <message>
        <source>it is %1 %2 dark</source>
        <translation>%1 está %2 oscuro</translation>
    </message>
    <message>
        <source>it is %1 %2 light</source>
        <translation>%1 está %2 claro el día</translation>
    </message>
    <message>
        <source>the coffee is %1 %2 shallow</source>
        <translation>el café %1 es %2 somero</translation>
    </message>
    <message>
        <source>the coffee is %1 %2 deep</source>
        <translation>el café %1 es %2 profundo</translation>
    </message>
    <message>
        <source>it is %1 drowning</source>
        <translation>%1 se está ahogando</translation>
    </message>
    <message>
        <source>it is %1 under a falling sheet</source>
        <translation>%1 está bajo una hoja que cae</translation>
    </message>
    <message>
        <source>it is %1 under attack</source>
        <translation>%1 la están atacando</translation>
    </message>
    <message>
        <source>its odds in a fight are %1 %2 poor</source>
        <translation>sus opciones en una pelea %1 son %2 malas</translation>
    </message>
    <message>
        <source>its odds in a fight are %1 %2 good</source>
        <translation>sus opciones en una pelea %1 son %2 buenas</translation>
    </message>
    <message>
        <source>it is %1 sure to win</source>
        <translation>%1 está segura de ganar</translation>
    </message>
    <message>
        <source>its prey is %1 of its own species</source>
        <translation>su presa %1 es de su misma especie</translation>
    </message>
    <message>
        <source>it is %1 pregnant</source>
        <translation>%1 está preñada</translation>
    </message>
    <message>
        <source>it is %1 ready to mate</source>
        <translation>%1 está lista para aparearse</translation>
    </message>
    <message>
        <source>it is %1 on foreign ground</source>
        <translation>%1 está en territorio ajeno</translation>
    </message>
    <message>
        <source>it is %1 on its own ground</source>
        <translation>%1 está en su territorio</translation>
    </message>
    <message>
        <source>it is %1 already idling</source>
        <translation>%1 está ya esperando</translation>
    </message>
    <message>
        <source>it has %1 just been idling</source>
        <translation>%1 estaba esperando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already exploring</source>
        <translation>%1 está ya explorando</translation>
    </message>
    <message>
        <source>it has %1 just been exploring</source>
        <translation>%1 estaba explorando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already grazing</source>
        <translation>%1 está ya pastando</translation>
    </message>
    <message>
        <source>it has %1 just been grazing</source>
        <translation>%1 estaba pastando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already hunting</source>
        <translation>%1 está ya cazando</translation>
    </message>
    <message>
        <source>it has %1 just been hunting</source>
        <translation>%1 estaba cazando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already fighting</source>
        <translation>%1 está ya luchando</translation>
    </message>
    <message>
        <source>it has %1 just been fighting</source>
        <translation>%1 estaba luchando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already scavenging</source>
        <translation>%1 está ya carroñeando</translation>
    </message>
    <message>
        <source>it has %1 just been scavenging</source>
        <translation>%1 estaba carroñeando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already drinking</source>
        <translation>%1 está ya bebiendo</translation>
    </message>
    <message>
        <source>it has %1 just been drinking</source>
        <translation>%1 estaba bebiendo hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already resting</source>
        <translation>%1 está ya descansando</translation>
    </message>
    <message>
        <source>it has %1 just been resting</source>
        <translation>%1 estaba descansando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already fleeing</source>
        <translation>%1 está ya huyendo</translation>
    </message>
    <message>
        <source>it has %1 just been fleeing</source>
        <translation>%1 estaba huyendo hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already courting</source>
        <translation>%1 está ya cortejando</translation>
    </message>
    <message>
        <source>it has %1 just been courting</source>
        <translation>%1 estaba cortejando hace un momento</translation>
    </message>
    <message>
        <source>it is %1 already defending its ground</source>
        <translation>%1 está ya defendiendo su territorio</translation>
    </message>
    <message>
        <source>it has %1 just been defending its ground</source>
        <translation>%1 estaba defendiendo su territorio hace un momento</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>Tinta</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntas</translation>
    </message>
    <message>
        <source>Armour</source>
        <translation>Armadura</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>Crecimiento</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Cada</translation>
    </message>
    <message>
        <source>Per</source>
        <translation>Por cada</translation>
    </message>
    <message>
        <source>Hunted</source>
        <translation>Perseguidos</translation>
    </message>
    <message>
        <source>Hunters keep coming for a herd of grazers. Watch the Letters chart as its strokes grow bold and its armour rises.</source>
        <translation>No dejan de llegar cazadores a por un rebaño. Mira en la gráfica Letras cómo engordan sus trazos y crece su armadura.</translation>
    </message>
    <message>
        <source>Of the food that builds a body, and so of its meat, the part that goes with its ink</source>
        <translation>De la comida que forma un cuerpo, y por tanto de su carne, la parte que depende de su tinta</translation>
    </message>
    <message>
        <source>Of hunger, the part that goes with ink</source>
        <translation>Del hambre, la parte que depende de la tinta</translation>
    </message>
    <message>
        <source>Of a blow, the part that goes with the ink behind it</source>
        <translation>De un golpe, la parte que depende de la tinta que lleva detrás</translation>
    </message>
    <message>
        <source>Of a blow, the part that goes with the points of the letter that deals it</source>
        <translation>De un golpe, la parte que depende de las puntas de la letra que lo da</translation>
    </message>
    <message>
        <source>Of what a body can bear, the part that goes with the armour of the letter that is struck</source>
        <translation>De lo que aguanta un cuerpo, la parte que depende de la armadura de la letra golpeada</translation>
    </message>
    <message>
        <source>The hunger that a usual gait adds at full pace</source>
        <translation>El hambre que añade una marcha corriente a pleno ritmo</translation>
    </message>
    <message>
        <source>The chance that a letter changes its shape a little, or rarely a ring opens or a snake closes</source>
        <translation>La probabilidad de que una letra cambie un poco de forma o, rara vez, un anillo se abra o una serpiente se cierre</translation>
    </message>
    <message>
        <source>Whether they close into rings; under auto a child has a parent&apos;s form</source>
        <translation>Si se cierran en anillos; con auto, una cría tiene la forma de un progenitor</translation>
    </message>
    <message>
        <source>It happens again after this long; 0 is never</source>
        <translation>Vuelve a ocurrir tras este tiempo; 0 es nunca</translation>
    </message>
    <message>
        <source>That number comes for each so many who are alive; with 0 it comes once</source>
        <translation>Llega ese número por cada tantas vivas; con 0 llega una vez</translation>
    </message>
    <message>
        <source>a point is nudged further than the limit of %1 units</source>
        <translation>un punto se desvía más que el límite de %1 unidades</translation>
    </message>
    <message>
        <source>an inherited nudge or stiffness is out of range</source>
        <translation>un desvío o una rigidez heredados están fuera de rango</translation>
    </message>
    <message>
        <source>a gained brace must join two points of its letter that nothing joins yet</source>
        <translation>una riostra ganada debe unir dos puntos de su letra que nada una todavía</translation>
    </message>
    <message>
        <source>a lost brace must be one that its letter has, and can do without</source>
        <translation>una riostra perdida debe ser una que su letra tenga y de la que pueda prescindir</translation>
    </message>
    <message>
        <source>an event can come again after %1 minutes at the soonest; 0 is never</source>
        <translation>un evento puede repetirse como pronto a los %1 minutos; 0 es nunca</translation>
    </message>
    <message>
        <source>only &apos;release&apos; can go by the population; remove &apos;per&apos;</source>
        <translation>solo &apos;release&apos; puede depender de la población; quita &apos;per&apos;</translation>
    </message>
    <message>
        <source>%1 already has a mind; list a word under one mind only</source>
        <translation>%1 ya tiene una mente; pon cada palabra bajo una sola</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Condición</translation>
    </message>
    <message>
        <source>Confusion</source>
        <translation>Confusión</translation>
    </message>
    <message>
        <source>Distraction</source>
        <translation>Distracción</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Ojos</translation>
    </message>
    <message>
        <source>Flee</source>
        <translation>Huir</translation>
    </message>
    <message>
        <source>Glance</source>
        <translation>Vistazo</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Proteger</translation>
    </message>
    <message>
        <source>Guarding</source>
        <translation>Protección</translation>
    </message>
    <message>
        <source>Guarding its young, because %1.</source>
        <translation>Protege a sus crías, porque %1.</translation>
    </message>
    <message>
        <source>Herd</source>
        <translation>Manada</translation>
    </message>
    <message>
        <source>Herding</source>
        <translation>En manada</translation>
    </message>
    <message>
        <source>Hiding</source>
        <translation>Escondite</translation>
    </message>
    <message>
        <source>Hiding, because %1.</source>
        <translation>Se esconde, porque %1.</translation>
    </message>
    <message>
        <source>How far company makes up for distraction, and lets a herd search as explorers do</source>
        <translation>Cuánto compensa la compañía la distracción, y deja a una manada buscar como las que exploran</translation>
    </message>
    <message>
        <source>How far its kind hear a warning</source>
        <translation>Hasta dónde oyen un aviso las de su especie</translation>
    </message>
    <message>
        <source>How far off hunters notice one who warns, against one who is silent</source>
        <translation>Desde qué distancia notan las cazadoras a la que avisa, frente a una callada</translation>
    </message>
    <message>
        <source>How far off one who lies in cover is noticed, against one who does not hide</source>
        <translation>Desde qué distancia se nota a la que está a cubierto, frente a una que no se esconde</translation>
    </message>
    <message>
        <source>How long a grown female must have been well fed, in all, before each litter</source>
        <translation>Cuánto tiempo en total debe haber estado bien alimentada una hembra adulta antes de cada camada</translation>
    </message>
    <message>
        <source>How much longer paper takes to eat in full company</source>
        <translation>Cuánto más se tarda en comer papel en plena compañía</translation>
    </message>
    <message>
        <source>How much more one who keeps with the herd can bear, in full company</source>
        <translation>Cuánto más aguanta la que va con la manada, en plena compañía</translation>
    </message>
    <message>
        <source>How near a parent must be to guard a child</source>
        <translation>A qué distancia debe estar un progenitor para proteger a una cría</translation>
    </message>
    <message>
        <source>Hunters live among the stationery, on deer that keep arriving and are quick to run. Give the hunters a mind that lies in ambush.</source>
        <translation>Las cazadoras viven entre el material de oficina, de ciervos que siguen llegando y huyen enseguida. Dales una mente que aceche escondida.</translation>
    </message>
    <message>
        <source>Its pace in a chase, against one who flees, as far as its gait can be hurried</source>
        <translation>Su ritmo en una persecución, frente a la que huye, hasta donde su marcha se pueda apresurar</translation>
    </message>
    <message>
        <source>Jostling</source>
        <translation>Empujones</translation>
    </message>
    <message>
        <source>Keeping with the herd, because %1.</source>
        <translation>Va con la manada, porque %1.</translation>
    </message>
    <message>
        <source>Of a blow at a guarded child, the part that its parent takes instead</source>
        <translation>De un golpe a una cría protegida, la parte que recibe su progenitor</translation>
    </message>
    <message>
        <source>Of a blow, the part that lands on one who is running away</source>
        <translation>De un golpe, la parte que alcanza a la que huye</translation>
    </message>
    <message>
        <source>Of its own sight, the part that is left to one who lies in cover</source>
        <translation>De su propia vista, la parte que le queda a la que está a cubierto</translation>
    </message>
    <message>
        <source>Of its sight for enemies, the part that is lost while it eats, drinks, mates or rests</source>
        <translation>De su vista para los enemigos, la parte que pierde mientras come, bebe, se aparea o descansa</translation>
    </message>
    <message>
        <source>Of its sight, the part within which it notices new paper when it is not exploring</source>
        <translation>De su vista, la parte en la que nota papel nuevo cuando no explora</translation>
    </message>
    <message>
        <source>Of its usual hunger, while it rests or lies in cover</source>
        <translation>De su hambre habitual, mientras descansa o está a cubierto</translation>
    </message>
    <message>
        <source>Owls keep coming for the young, and leave the grown alone. Give the herd a mind that guards its young, and watch the deaths fall.</source>
        <translation>Los búhos siguen viniendo a por las crías, y dejan en paz a las adultas. Dale a la manada una mente que proteja a sus crías, y mira cómo bajan las muertes.</translation>
    </message>
    <message>
        <source>Raiders</source>
        <translation>Saqueadores</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Visible</translation>
    </message>
    <message>
        <source>Surprise</source>
        <translation>Sorpresa</translation>
    </message>
    <message>
        <source>The chance that a rule is gained, changed, copied or lost</source>
        <translation>La probabilidad de que una regla se gane, cambie, se copie o se pierda</translation>
    </message>
    <message>
        <source>The force of a blow from hiding; it fades in a few seconds</source>
        <translation>La fuerza de un golpe desde el escondite; se desvanece en unos segundos</translation>
    </message>
    <message>
        <source>The hunger that each clause of its rules adds, up to the two hundredth</source>
        <translation>El hambre que añade cada condición de sus reglas, hasta la número doscientos</translation>
    </message>
    <message>
        <source>Thicket</source>
        <translation>Espesura</translation>
    </message>
    <message>
        <source>Tiring in a chase, against walking; fighting and fleeing tire 2.5 times as fast</source>
        <translation>Cansancio en una persecución, frente a andar; luchar y huir cansan 2,5 veces más deprisa</translation>
    </message>
    <message>
        <source>Warn</source>
        <translation>Avisar</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Warning the others, because %1.</source>
        <translation>Avisa a las demás, porque %1.</translation>
    </message>
    <message>
        <source>a child of its own</source>
        <translation>una cría suya</translation>
    </message>
    <message>
        <source>a comment needs a rule after it</source>
        <translation>un comentario necesita una regla detrás</translation>
    </message>
    <message>
        <source>a warning can %1 be heard</source>
        <translation>%1 se oye un aviso</translation>
    </message>
    <message>
        <source>age</source>
        <translation>edad</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>alarma</translation>
    </message>
    <message>
        <source>company</source>
        <translation>compañía</translation>
    </message>
    <message>
        <source>cover</source>
        <translation>refugio</translation>
    </message>
    <message>
        <source>guard</source>
        <translation>proteger</translation>
    </message>
    <message>
        <source>guarding</source>
        <translation>protección</translation>
    </message>
    <message>
        <source>herd</source>
        <translation>agruparse</translation>
    </message>
    <message>
        <source>herding</source>
        <translation>agrupación</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>oculta</translation>
    </message>
    <message>
        <source>hide</source>
        <translation>esconderse</translation>
    </message>
    <message>
        <source>hiding</source>
        <translation>escondite</translation>
    </message>
    <message>
        <source>it has %1 just been guarding its young</source>
        <translation>%1 estaba protegiendo a sus crías hace un momento</translation>
    </message>
    <message>
        <source>it has %1 just been hiding</source>
        <translation>%1 estaba escondiéndose hace un momento</translation>
    </message>
    <message>
        <source>it has %1 just been keeping with the herd</source>
        <translation>%1 iba con la manada hace un momento</translation>
    </message>
    <message>
        <source>it has %1 just been warning the others</source>
        <translation>%1 estaba avisando a las demás hace un momento</translation>
    </message>
    <message>
        <source>it is %1 %2 old</source>
        <translation>%1 es %2 vieja</translation>
    </message>
    <message>
        <source>it is %1 a child</source>
        <translation>%1 es una cría</translation>
    </message>
    <message>
        <source>it is %1 alone</source>
        <translation>%1 está sola</translation>
    </message>
    <message>
        <source>it is %1 already guarding its young</source>
        <translation>%1 está ya protegiendo a sus crías</translation>
    </message>
    <message>
        <source>it is %1 already hiding</source>
        <translation>%1 está ya escondiéndose</translation>
    </message>
    <message>
        <source>it is %1 already keeping with the herd</source>
        <translation>%1 va ya con la manada</translation>
    </message>
    <message>
        <source>it is %1 already warning the others</source>
        <translation>%1 está ya avisando a las demás</translation>
    </message>
    <message>
        <source>it is %1 hidden</source>
        <translation>%1 está oculta</translation>
    </message>
    <message>
        <source>it is %1 in a crowd of its kind</source>
        <translation>%1 está rodeada de las suyas</translation>
    </message>
    <message>
        <source>it is %1 in company</source>
        <translation>%1 está acompañada</translation>
    </message>
    <message>
        <source>more than the limit of %1 rules of its own</source>
        <translation>más del límite de %1 reglas propias</translation>
    </message>
    <message>
        <source>more than the limit of %1 words</source>
        <translation>más del límite de %1 palabras</translation>
    </message>
    <message>
        <source>old</source>
        <translation>vieja</translation>
    </message>
    <message>
        <source>the comment is longer than the limit of %1 bytes</source>
        <translation>el comentario supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>two of its own rules stand at one locus</source>
        <translation>dos de sus reglas propias están en un mismo locus</translation>
    </message>
    <message>
        <source>warn</source>
        <translation>avisar</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>young</source>
        <translation>cría</translation>
    </message>
    <message>
        <source>A close herd confuses a hunter, who turns to a straggler.</source>
        <translation>Una manada apretada confunde a la cazadora, que se vuelve hacia una rezagada.</translation>
    </message>
    <message>
        <source>Unless they are hungry they keep together, so that they have company when a hunter comes.</source>
        <translation>Si no tienen hambre van juntas, para estar acompañadas cuando llegue una cazadora.</translation>
    </message>
    <message>
        <source>A parent takes most of the blows that are meant for its young, and strikes back.</source>
        <translation>El progenitor recibe casi todos los golpes dirigidos a sus crías, y los devuelve.</translation>
    </message>
    <message>
        <source>%1 now idles when %2.</source>
        <translation>%1 ahora no hace nada cuando %2.</translation>
    </message>
    <message>
        <source>%1 now explores when %2.</source>
        <translation>%1 ahora explora cuando %2.</translation>
    </message>
    <message>
        <source>%1 now grazes when %2.</source>
        <translation>%1 ahora pasta cuando %2.</translation>
    </message>
    <message>
        <source>%1 now hunts when %2.</source>
        <translation>%1 ahora caza cuando %2.</translation>
    </message>
    <message>
        <source>%1 now fights when %2.</source>
        <translation>%1 ahora lucha cuando %2.</translation>
    </message>
    <message>
        <source>%1 now scavenges when %2.</source>
        <translation>%1 ahora come carroña cuando %2.</translation>
    </message>
    <message>
        <source>%1 now drinks when %2.</source>
        <translation>%1 ahora bebe cuando %2.</translation>
    </message>
    <message>
        <source>%1 now rests when %2.</source>
        <translation>%1 ahora descansa cuando %2.</translation>
    </message>
    <message>
        <source>%1 now flees when %2.</source>
        <translation>%1 ahora huye cuando %2.</translation>
    </message>
    <message>
        <source>%1 now courts when %2.</source>
        <translation>%1 ahora corteja cuando %2.</translation>
    </message>
    <message>
        <source>%1 now defends its ground when %2.</source>
        <translation>%1 ahora defiende su territorio cuando %2.</translation>
    </message>
    <message>
        <source>%1 now keeps with the herd when %2.</source>
        <translation>%1 ahora va con la manada cuando %2.</translation>
    </message>
    <message>
        <source>%1 now hides when %2.</source>
        <translation>%1 ahora se esconde cuando %2.</translation>
    </message>
    <message>
        <source>%1 now guards its young when %2.</source>
        <translation>%1 ahora protege a sus crías cuando %2.</translation>
    </message>
    <message>
        <source>%1 now warns the others when %2.</source>
        <translation>%1 ahora avisa a las demás cuando %2.</translation>
    </message>
    <message>
        <source>Chase</source>
        <translation>Persecución</translation>
    </message>
    <message>
        <source>Founder mind</source>
        <translation>Mente de las fundadoras</translation>
    </message>
    <message>
        <source>A hunter in cover spares its strength, is seen too late, and strikes harder.</source>
        <translation>A cubierto, la cazadora ahorra fuerzas, la ven demasiado tarde y golpea más fuerte.</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>Derecho a la presa</translation>
    </message>
    <message>
        <source>Defend</source>
        <translation>Defender</translation>
    </message>
    <message>
        <source>Fight</source>
        <translation>Luchar</translation>
    </message>
    <message>
        <source>Pounce</source>
        <translation>Embestida</translation>
    </message>
    <message>
        <source>Spoils</source>
        <translation>Botín</translation>
    </message>
    <message>
        <source>bites</source>
        <translation>bocados</translation>
    </message>
    <message>
        <source>How long a kill is left to its killer, and to the killer&apos;s children</source>
        <translation>Cuánto tiempo se deja una presa a quien la mató y a sus crías</translation>
    </message>
    <message>
        <source>The force of a blow at the end of a chase; it fades in three seconds</source>
        <translation>La fuerza de un golpe al final de una persecución; se desvanece en tres segundos</translation>
    </message>
    <message>
        <source>What each blow of a defender snatches from an intruder who has been grazing</source>
        <translation>Lo que cada golpe de un defensor arrebata a un intruso que ha estado pastando</translation>
    </message>
    <message>
        <source>%1 is too long: a typo has at most %2 letters</source>
        <translation>%1 es demasiado largo: una errata tiene como mucho %2 letras</translation>
    </message>
    <message>
        <source>Do parasites keep a herd changing its spelling?</source>
        <translation>¿Hacen los parásitos que un rebaño siga cambiando su grafía?</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Each further letter of a typo multiplies that chance</source>
        <translation>Cada letra más de una errata multiplica esa probabilidad</translation>
    </message>
    <message>
        <source>Hosts</source>
        <translation>Huéspedes</translation>
    </message>
    <message>
        <source>How long it is then immune to all</source>
        <translation>Cuánto tiempo es después inmune a todas</translation>
    </message>
    <message>
        <source>Immunity</source>
        <translation>Inmunidad</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>One to four letters; with auto, each host gets two of its own</source>
        <translation>De una a cuatro letras; con auto, cada huésped recibe dos de las suyas</translation>
    </message>
    <message>
        <source>Plague</source>
        <translation>Plaga</translation>
    </message>
    <message>
        <source>Running to stay in place</source>
        <translation>Correr para quedarse en el sitio</translation>
    </message>
    <message>
        <source>So many catch it, of those whose words contain it</source>
        <translation>Tantos se contagian, de aquellos cuyas palabras la contienen</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Contagio</translation>
    </message>
    <message>
        <source>The chance that a typo changes as it passes from one word to another</source>
        <translation>La probabilidad de que una errata cambie al pasar de una palabra a otra</translation>
    </message>
    <message>
        <source>The chance that a typo of one letter passes to a word that touches its host</source>
        <translation>La probabilidad de que una errata de una letra pase a una palabra que toca a su huésped</translation>
    </message>
    <message>
        <source>The hunger that each letter of a typo adds to its host&apos;s</source>
        <translation>El hambre que cada letra de una errata añade a la de su huésped</translation>
    </message>
    <message>
        <source>Typo</source>
        <translation>Errata</translation>
    </message>
    <message>
        <source>Typos infect the words that contain them, and are underlined. Watch the herd change its spelling, and the typos follow.</source>
        <translation>Las erratas infectan a las palabras que las contienen, y aparecen subrayadas. El rebaño cambia su grafía, y las erratas lo siguen.</translation>
    </message>
    <message>
        <source>Until a host is over its typo, give or take a half</source>
        <translation>Hasta que un huésped supera su errata, más o menos la mitad</translation>
    </message>
    <message>
        <source>With typos the leading word is replaced more often, and hosts resist past typos better than present ones.</source>
        <translation>Con erratas la palabra dominante se releva más a menudo, y los huéspedes resisten mejor las erratas pasadas que las presentes.</translation>
    </message>
    <message>
        <source>a passing</source>
        <translation>por contagio</translation>
    </message>
    <message>
        <source>a time shift takes from 2 to %1 samples, and not %2</source>
        <translation>un desfase temporal necesita de 2 a %1 muestras, y no %2</translation>
    </message>
    <message>
        <source>for a time shift, choose the oldest sample as one side and the newest as the other</source>
        <translation>para un desfase temporal, hay que elegir la muestra más antigua como un bando y la más reciente como el otro</translation>
    </message>
    <message>
        <source>it is %1 sick</source>
        <translation>%1 está enferma</translation>
    </message>
    <message>
        <source>no founder&apos;s word contains the typo %1, so it could infect nobody</source>
        <translation>ninguna palabra de los fundadores contiene la errata %1, así que no podría infectar a nadie</translation>
    </message>
    <message>
        <source>no typos</source>
        <translation>sin erratas</translation>
    </message>
    <message>
        <source>sickness</source>
        <translation>enfermedad</translation>
    </message>
    <message>
        <source>the event does nothing; give it set, keep, release, place, remove or infect</source>
        <translation>el evento no hace nada; necesita set, keep, release, place, remove o infect</translation>
    </message>
    <message>
        <source>there is no healthy word on the desk that contains %1</source>
        <translation>no hay en la mesa ninguna palabra sana que contenga %1</translation>
    </message>
    <message>
        <source>this run has no two dates at which the founders&apos; line was alive; let it run for longer</source>
        <translation>esta ejecución no tiene dos fechas en las que viviera el linaje de los fundadores; debe durar más</translation>
    </message>
    <message>
        <source>timeshift</source>
        <translation>desfase temporal</translation>
    </message>
    <message>
        <source>typos</source>
        <translation>erratas</translation>
    </message>
    <message>
        <source>The length of each contest with ancestors; with 0 none is held</source>
        <translation>La duración de cada competición con antepasados; con 0 no se celebra ninguna</translation>
    </message>
    <message>
        <source>A meat eater builds up those reserves only while she sees no more other meat eaters than this</source>
        <translation>Una carnívora solo acumula esas reservas mientras no ve más carnívoros que estos</translation>
    </message>
    <message>
        <source>Barren</source>
        <translation>Yermo</translation>
    </message>
    <message>
        <source>Continent</source>
        <translation>Continente</translation>
    </message>
    <message>
        <source>Frailty</source>
        <translation>Fragilidad</translation>
    </message>
    <message>
        <source>How much more of a blow lands on one who is starving or at the end of its life, even if it runs</source>
        <translation>Cuánto más de un golpe recibe quien se muere de hambre o está al final de su vida, aunque huya</translation>
    </message>
    <message>
        <source>Lynx and hare</source>
        <translation>Lince y liebre</translation>
    </message>
    <message>
        <source>Lynxes multiply while hares are many, and starve when they are few. Watch the Food Web charts for a cycle of about half an hour.</source>
        <translation>Los linces se multiplican mientras hay muchas liebres, y pasan hambre cuando hay pocas. Los gráficos de Red trófica muestran un ciclo de una media hora.</translation>
    </message>
    <message>
        <source>One word has a sea, fields and a barren island to live on. Over many hours, watch the Food Web chart as it splits into grazers and swimmers.</source>
        <translation>Una palabra tiene un mar, campos y una isla yerma donde vivir. Con el paso de muchas horas, la red trófica puede mostrar cómo se divide en herbívoros y nadadores.</translation>
    </message>
    <message>
        <source>Rivals</source>
        <translation>Rivales</translation>
    </message>
    <message>
        <source>Scraps</source>
        <translation>Trozos</translation>
    </message>
    <message>
        <source>The force of a pure carnivore&apos;s blows, against a pure herbivore&apos;s</source>
        <translation>La fuerza de los golpes de un carnívoro puro, frente a la de un herbívoro puro</translation>
    </message>
    <message>
        <source>The part of the desk, at its right, that gets all the scraps and no sheets</source>
        <translation>La parte de la mesa, a la derecha, que recibe todos los trozos y ninguna hoja</translation>
    </message>
    <message>
        <source>Paper that comes besides in scraps of four bites, against that in the sheets; at most 20,000 scraps</source>
        <translation>Papel que llega además en trozos de cuatro bocados, frente al de las hojas; como mucho 20.000 trozos</translation>
    </message>
    <message>
        <source>Herds graze the sheets, clowns pick off the old and the starving, and squid swim for paper in the coffee. Zoom out to find the boxes beyond the gap.</source>
        <translation>Las manadas pacen en las hojas, los payasos cazan a los viejos y a los hambrientos, y los calamares nadan por el papel del café. Aléjate para encontrar las cajas al otro lado de la grieta.</translation>
    </message>
    <message>
        <source>The explanation</source>
        <translation>La explicación</translation>
    </message>
    <message>
        <source>an MP4 needs the program ffmpeg; install it, or make a GIF</source>
        <translation>un MP4 necesita el programa ffmpeg; instálalo o haz un GIF</translation>
    </message>
    <message>
        <source>born</source>
        <translation>nace</translation>
    </message>
    <message>
        <source>ffmpeg could not make the MP4: %1</source>
        <translation>ffmpeg no pudo hacer el MP4: %1</translation>
    </message>
    <message>
        <source>infected</source>
        <translation>contagio</translation>
    </message>
    <message>
        <source>killed</source>
        <translation>cazado</translation>
    </message>
    <message>
        <source>mating</source>
        <translation>apareamiento</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especie</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Dieta</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>By species</source>
        <translation>Por especie</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Food web</source>
        <translation>Red trófica</translation>
    </message>
    <message>
        <source>Hunters</source>
        <translation>Cazadores</translation>
    </message>
    <message>
        <source>Epidemic</source>
        <translation>Epidemia</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Nacimientos</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Mentes</translation>
    </message>
    <message>
        <source>What the colours of the creatures stand for when the desk opens</source>
        <translation>Qué indican los colores de las criaturas al abrir la mesa</translation>
    </message>
    <message>
        <source>The chart that opens with the desk</source>
        <translation>El gráfico que se abre con la mesa</translation>
    </message>
    <message>
        <source>The gene that those colours and that chart are of, if they need one</source>
        <translation>El gen que muestran esos colores y ese gráfico, si necesitan uno</translation>
    </message>
    <message>
        <source>the library&apos;s folder %1 cannot be made</source>
        <translation>no se puede crear la carpeta %1 de la biblioteca</translation>
    </message>
    <message>
        <source>the library has room for %1 letters; remove some first</source>
        <translation>en la biblioteca caben %1 letras; quita antes algunas</translation>
    </message>
    <message>
        <source>the library has room for %1 minds and as many creatures; remove some first</source>
        <translation>en la biblioteca caben %1 mentes y otras tantas criaturas; quita antes algunas</translation>
    </message>
    <message>
        <source>this file&apos;s kind is %1; give an alphabet, rules or a creature</source>
        <translation>este archivo es de tipo %1; indica un alfabeto, reglas o una criatura</translation>
    </message>
    <message>
        <source>no free point can reach that crossing; erase a stroke nearby to free one</source>
        <translation>ningún punto libre llega a ese cruce; borra un trazo cercano para liberar uno</translation>
    </message>
    <message>
        <source>%1 cannot name a font; give 1 to %2 visible characters</source>
        <translation>%1 no sirve como nombre de una fuente; indica de 1 a %2 caracteres visibles</translation>
    </message>
    <message>
        <source>a font has room for %1 letters, and this alphabet has more</source>
        <translation>en una fuente caben %1 letras, y este alfabeto tiene más</translation>
    </message>
    <message>
        <source>, or trace it with &apos;morpheme letters trace&apos;</source>
        <translation>, o cálcalo con &apos;morpheme letters trace&apos;</translation>
    </message>
    <message>
        <source>that is %1 new characters; type at most %2 at a time</source>
        <translation>son %1 caracteres nuevos; escribe como mucho %2 a la vez</translation>
    </message>
    <message>
        <source>no font named %1 is installed</source>
        <translation>no hay ninguna fuente instalada que se llame %1</translation>
    </message>
    <message>
        <source>no installed font has an outline of %1; install one that does, or draw the character</source>
        <translation>ninguna fuente instalada tiene el contorno de %1; instala una que lo tenga o dibuja el carácter</translation>
    </message>
    <message>
        <source>the font %1 has no outline of %2; choose another</source>
        <translation>la fuente %1 no tiene el contorno de %2; elige otra</translation>
    </message>
    <message>
        <source>a tournament needs 2 to %1 entrants</source>
        <translation>un torneo necesita de 2 a %1 participantes</translation>
    </message>
    <message>
        <source>%1 wins: over %2 runs, it is clearly ahead of every other.</source>
        <translation>Gana %1: en %2 ejecuciones va claramente por delante de todos los demás.</translation>
    </message>
    <message>
        <source>There is no winner: over %1 runs, nobody is clearly ahead of all the others.</source>
        <translation>No hay ganador: en %1 ejecuciones nadie va claramente por delante de todos los demás.</translation>
    </message>
    <message>
        <source>In %1 of them, every entrant died out.</source>
        <translation>En %1 de ellas se extinguieron todos los participantes.</translation>
    </message>
    <message>
        <source>Simulated minutes</source>
        <translation>Minutos simulados</translation>
    </message>
    <message>
        <source>Student</source>
        <translation>Estudiante</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <source>Clear effect</source>
        <translation>Efecto claro</translation>
    </message>
    <message>
        <source>%1, not their own</source>
        <translation>%1, no es la suya</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Estudiantes</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperada</translation>
    </message>
    <message>
        <source>The predictions</source>
        <translation>Las predicciones</translation>
    </message>
    <message>
        <source>The students</source>
        <translation>Los estudiantes</translation>
    </message>
    <message>
        <source>Files that do not count</source>
        <translation>Archivos que no cuentan</translation>
    </message>
    <message>
        <source>more than the limit of %1 files; choose the folder that holds only the results</source>
        <translation>se supera el límite de %1 archivos; elige la carpeta que solo contiene los resultados</translation>
    </message>
    <message>
        <source>Some ran the same seed, so the means are of %1 different ones.</source>
        <translation>Algunos usaron la misma semilla, así que las medias son de %1 distintas.</translation>
    </message>
    <message>
        <source>it is a copy of another result</source>
        <translation>es una copia de otro resultado</translation>
    </message>
    <message>
        <source>it is of another lesson, or of another version of it: %1</source>
        <translation>es de otra lección, o de otra versión de ella: %1</translation>
    </message>
    <message>
        <source>%1 has %2; give %3 to %4</source>
        <translation>%1 tiene %2; indica de %3 a %4</translation>
    </message>
    <message>
        <source>a text of the lesson is empty; write one</source>
        <translation>un texto de la lección está vacío; escribe uno</translation>
    </message>
    <message>
        <source>say in which desk the measure rises or falls, or give two different ones as &apos;above&apos; and &apos;below&apos;</source>
        <translation>di en qué mesa sube o baja la medida, o indica dos distintas como &apos;above&apos; y &apos;below&apos;</translation>
    </message>
    <message>
        <source>two desks are named %1; rename one</source>
        <translation>dos mesas se llaman %1; cambia el nombre de una</translation>
    </message>
    <message>
        <source>a text is longer than the limit of %1 bytes</source>
        <translation>un texto supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>crosses are counted at a first locus that has two alleles</source>
        <translation>los cruces se cuentan en un primer locus que tenga dos alelos</translation>
    </message>
    <message>
        <source>Number of creatures</source>
        <translation>Número de criaturas</translation>
    </message>
    <message>
        <source>Number of hunters</source>
        <translation>Número de cazadores</translation>
    </message>
    <message>
        <source>Number with a typo</source>
        <translation>Número con una errata</translation>
    </message>
    <message>
        <source>Number of species</source>
        <translation>Número de especies</translation>
    </message>
    <message>
        <source>Letters in a word</source>
        <translation>Letras de una palabra</translation>
    </message>
    <message>
        <source>The land gene</source>
        <translation>El gen de tierra</translation>
    </message>
    <message>
        <source>The carnivore gene</source>
        <translation>El gen carnívoro</translation>
    </message>
    <message>
        <source>The attack gene</source>
        <translation>El gen de ataque</translation>
    </message>
    <message>
        <source>this measure needs a desk with a locus</source>
        <translation>esta medida necesita una mesa con un locus</translation>
    </message>
    <message>
        <source>this measure needs a desk with two loci</source>
        <translation>esta medida necesita una mesa con dos loci</translation>
    </message>
    <message>
        <source>this measure needs a desk with markers</source>
        <translation>esta medida necesita una mesa con marcadores</translation>
    </message>
    <message>
        <source>this measure needs a desk with two regions</source>
        <translation>esta medida necesita una mesa con dos regiones</translation>
    </message>
    <message>
        <source>The effect shows on %1 of %2 seeds. A student waits about %3 s on this computer.</source>
        <translation>El efecto se ve con %1 de %2 semillas. En este ordenador se espera unos %3 s.</translation>
    </message>
    <message>
        <source>a result needs the student&apos;s name, of at most %1 bytes</source>
        <translation>un resultado necesita el nombre del estudiante, de %1 bytes como mucho</translation>
    </message>
    <message>
        <source>a value for each moment of the lesson</source>
        <translation>un valor para cada momento de la lección</translation>
    </message>
    <message>
        <source>the lesson has not run to its end, so there is no result to hand in</source>
        <translation>la lección no ha llegado al final, así que no hay resultado que entregar</translation>
    </message>
    <message>
        <source>no lesson has that many desks or choices; hand the result in again</source>
        <translation>ninguna lección tiene ese número de mesas u opciones; entrega el resultado de nuevo</translation>
    </message>
    <message>
        <source>a lesson needs a title, a question, and 2 to %1 predictions to choose from</source>
        <translation>una lección necesita un título, una pregunta y de 2 a %1 predicciones para elegir</translation>
    </message>
    <message>
        <source>this desk is the same as the first; change it, or remove it</source>
        <translation>esta mesa es igual que la primera; cámbiala o quítala</translation>
    </message>
    <message>
        <source>These runs clearly show the opposite of what the lesson expects.</source>
        <translation>Estas ejecuciones muestran claramente lo contrario de lo que espera la lección.</translation>
    </message>
    <message>
        <source>Theory gives %1.</source>
        <translation>La teoría da %1.</translation>
    </message>
    <message>
        <source>In “%1” they all died out.</source>
        <translation>En «%1» se extinguieron todos.</translation>
    </message>
    <message>
        <source>In “%1” it went from %2 to %3.</source>
        <translation>En «%1» pasó de %2 a %3.</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>Al final</translation>
    </message>
    <message>
        <source>Lowest run at the end</source>
        <translation>Ejecución más baja al final</translation>
    </message>
    <message>
        <source>Highest run at the end</source>
        <translation>Ejecución más alta al final</translation>
    </message>
    <message>
        <source>Read the chart</source>
        <translation>Lee el gráfico</translation>
    </message>
    <message>
        <source>Take the first two figures from the bold lines, and the last two from the thin ones.</source>
        <translation>Toma las dos primeras cifras de las líneas gruesas y las dos últimas de las finas.</translation>
    </message>
    <message>
        <source>The runs of one desk had the same settings. Why do they end differently, and why is one run not enough?</source>
        <translation>Las ejecuciones de una mesa tenían los mismos ajustes. ¿Por qué acaban de forma distinta y por qué no basta con una?</translation>
    </message>
    <message>
        <source>Who meets whom, who finds food and which allele a child gets are matters of luck. One run cannot tell luck from a cause. Many runs show how far luck alone can go.</source>
        <translation>Quién se encuentra con quién, quién halla comida y qué alelo recibe un hijo es cuestión de suerte. Una ejecución no distingue la suerte de una causa. Muchas muestran hasta dónde llega la suerte sola.</translation>
    </message>
    <message>
        <source>Compare your table with a neighbour&apos;s. What is the same, and what differs?</source>
        <translation>Compara tu tabla con la de quien tienes al lado. ¿Qué es igual y qué cambia?</translation>
    </message>
    <message>
        <source>Each name gives other luck, so the figures differ. A real effect goes the same way for nearly everyone.</source>
        <translation>Cada nombre da otra suerte, así que las cifras difieren. Un efecto real va en el mismo sentido para casi todos.</translation>
    </message>
    <message>
        <source>Work it out</source>
        <translation>Calcula y razona</translation>
    </message>
    <message>
        <source>these runs had the seed that everyone starts with; run the lesson again with your own</source>
        <translation>estas ejecuciones usaron la semilla con la que empiezan todos; ejecuta la lección otra vez con la tuya</translation>
    </message>
    <message>
        <source>In a herd of 200, 98 are A/A, 84 are A/a and 18 are a/a. What is the frequency of A, and how many A/a does Hardy-Weinberg expect?</source>
        <translation>En una manada de 200, 98 son A/A, 84 son A/a y 18 son a/a. ¿Cuál es la frecuencia de A y cuántos A/a espera Hardy-Weinberg?</translation>
    </message>
    <message>
        <source>A is (196 + 84) / 400 = 0.7. That gives 2 × 0.7 × 0.3 × 200 = 84, as was counted.</source>
        <translation>A es (196 + 84) / 400 = 0,7. Eso da 2 × 0,7 × 0,3 × 200 = 84, como se contó.</translation>
    </message>
    <message>
        <source>An ideal herd of N keeps 1 − 1 / 2N of its variation in each generation. What share is left after ten generations if N is 25, and if it is 100?</source>
        <translation>Una manada ideal de N conserva 1 − 1 / 2N de su variación en cada generación. ¿Qué parte queda tras diez generaciones si N es 25, y si es 100?</translation>
    </message>
    <message>
        <source>0.98 to the tenth power is 0.82, and 0.995 to the tenth is 0.95.</source>
        <translation>0,98 elevado a diez es 0,82, y 0,995 elevado a diez es 0,95.</translation>
    </message>
    <message>
        <source>An allele has a frequency of 0.1. Twelve survivors carry 24 copies of its gene. What is the chance that none of those is this allele?</source>
        <translation>Un alelo tiene una frecuencia de 0,1. Doce supervivientes llevan 24 copias de su gen. ¿Qué probabilidad hay de que ninguna sea este alelo?</translation>
    </message>
    <message>
        <source>0.9 to the 24th power, which is 0.08. About one such allele in twelve is lost at once.</source>
        <translation>0,9 elevado a 24, es decir, 0,08. Se pierde de golpe uno de cada doce alelos así.</translation>
    </message>
    <message>
        <source>An allele has a frequency of 0.05. What share of the herd gains from it if it is dominant, and what share if it is recessive?</source>
        <translation>Un alelo tiene una frecuencia de 0,05. ¿Qué parte de la manada se beneficia si es dominante, y qué parte si es recesivo?</translation>
    </message>
    <message>
        <source>If dominant, 1 − 0.95 × 0.95, or nearly one in ten. If recessive, 0.05 × 0.05, or one in 400, so selection can hardly see it.</source>
        <translation>Si es dominante, 1 − 0,95 × 0,95, casi uno de cada diez. Si es recesivo, 0,05 × 0,05, uno de cada 400, así que la selección apenas lo ve.</translation>
    </message>
    <message>
        <source>If A/A leaves a share s fewer children than A/S, and S/S a share t fewer, S settles at s / (s + t). Where is that if s is 0.2 and t is 0.6, and where if S/S is lethal?</source>
        <translation>Si A/A deja una parte s menos de hijos que A/S, y S/S una parte t menos, S se estabiliza en s / (s + t). ¿Dónde queda si s es 0,2 y t es 0,6, y dónde si S/S es letal?</translation>
    </message>
    <message>
        <source>At 0.2 / 0.8 = 0.25. A lethal S/S has t = 1, and S still stays, at 0.2 / 1.2 = 0.17.</source>
        <translation>En 0,2 / 0,8 = 0,25. Si S/S es letal, t = 1, y aun así S se mantiene, en 0,2 / 1,2 = 0,17.</translation>
    </message>
    <message>
        <source>A herd has 100 pale and 100 dark creatures. Hunters catch 30 pale ones and 10 dark ones. What share of the survivors is dark, and did any creature change?</source>
        <translation>Una manada tiene 100 criaturas claras y 100 oscuras. Los cazadores atrapan 30 claras y 10 oscuras. ¿Qué parte de los supervivientes es oscura, y cambió alguna criatura?</translation>
    </message>
    <message>
        <source>90 / 160 = 0.56, up from 0.5. No creature changed; only the herd did.</source>
        <translation>90 / 160 = 0,56, frente a 0,5. Ninguna criatura cambió; solo la manada.</translation>
    </message>
    <message>
        <source>An allele has a frequency of 0.8 in one herd and 0.2 in another of the same size. Work out 2pq within a herd (S) and for both together (T). What is FST, which is (T − S) / T?</source>
        <translation>Un alelo tiene una frecuencia de 0,8 en una manada y de 0,2 en otra del mismo tamaño. Calcula 2pq dentro de una manada (S) y para las dos juntas (T). ¿Cuánto vale FST, que es (T − S) / T?</translation>
    </message>
    <message>
        <source>S is 0.32 and T is 0.5, so FST is 0.18 / 0.5 = 0.36.</source>
        <translation>S es 0,32 y T es 0,5, así que FST es 0,18 / 0,5 = 0,36.</translation>
    </message>
    <message>
        <source>Crossing over parts two close genes in one gamete of 100. Genes on different chromosomes part in one of two. In each case, what share of the first pairs has never been parted after ten generations?</source>
        <translation>El entrecruzamiento separa dos genes cercanos en un gameto de cada 100. Los genes de cromosomas distintos se separan en uno de cada dos. En cada caso, ¿qué parte de las primeras parejas no se ha separado nunca tras diez generaciones?</translation>
    </message>
    <message>
        <source>0.99 to the tenth power is 0.90, and 0.5 to the tenth is 0.001.</source>
        <translation>0,99 elevado a diez es 0,90, y 0,5 elevado a diez es 0,001.</translation>
    </message>
    <message>
        <source>Sixty thrifty creatures leave three children each, and sixty wasteful ones leave two each. What share of the children is thrifty if they take after their parents, and what share if a coin decides?</source>
        <translation>Sesenta criaturas ahorradoras dejan tres hijos cada una, y sesenta derrochadoras dejan dos. ¿Qué parte de los hijos es ahorradora si salen a sus padres, y qué parte si lo decide una moneda?</translation>
    </message>
    <message>
        <source>180 / 300 = 0.6 if they take after them. With a coin it stays at 0.5, so selection without heredity changes nothing.</source>
        <translation>180 / 300 = 0,6 si salen a ellos. Con la moneda se queda en 0,5: la selección sin herencia no cambia nada.</translation>
    </message>
    <message>
        <source>These runs all ended alike, or died out, so they cannot say how far luck could go.</source>
        <translation>Estas ejecuciones acabaron todas igual o se extinguieron, así que no dicen hasta dónde podría llegar la suerte.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>El resultado</translation>
    </message>
    <message>
        <source>More or longer runs could find one, if they differ.</source>
        <translation>Más ejecuciones, o más largas, podrían encontrarlo, si es que difieren.</translation>
    </message>
    <message>
        <source>A thin line is one student, and a bold line is the class. Any dashed line is theory.</source>
        <translation>Una línea fina es un estudiante y una gruesa es la clase. Si hay una discontinua, es la teoría.</translation>
    </message>
    <message>
        <source>The answers</source>
        <translation>Las respuestas</translation>
    </message>
    <message>
        <source>Over the whole class, “%1” clearly differs from “%2”: its change is %3 beside that one&apos;s.</source>
        <translation>En toda la clase, «%1» difiere claramente de «%2»: su cambio se aparta en %3.</translation>
    </message>
    <message>
        <source>Even over the whole class, luck could explain the gap between “%1” and “%2”.</source>
        <translation>Incluso en toda la clase, la suerte podría explicar la diferencia entre «%1» y «%2».</translation>
    </message>
    <message>
        <source>Taken alone, the runs showed the effect clearly for %1 of %2 students.</source>
        <translation>Por separado, las ejecuciones mostraron el efecto con claridad a %1 de %2 estudiantes.</translation>
    </message>
    <message>
        <source>For a surer lesson, check what should happen, make the desks differ more, or give them more minutes or runs.</source>
        <translation>Para una lección más segura, revisa qué debería pasar, haz que las mesas difieran más o dales más minutos o ejecuciones.</translation>
    </message>
    <message>
        <source>choose the right prediction, and what should happen</source>
        <translation>elige la predicción correcta y qué debería pasar</translation>
    </message>
    <message>
        <source>How many can a desk feed?</source>
        <translation>¿A cuántos puede alimentar una mesa?</translation>
    </message>
    <message>
        <source>One desk starts with 20 creatures, and another just like it with 200. How many will each have after some generations?</source>
        <translation>Una mesa empieza con 20 criaturas, y otra igual con 200. ¿Cuántas tendrá cada una tras varias generaciones?</translation>
    </message>
    <message>
        <source>The second will still have about ten times as many.</source>
        <translation>La segunda seguirá teniendo unas diez veces más.</translation>
    </message>
    <message>
        <source>Both will come to about the same number.</source>
        <translation>Las dos llegarán más o menos al mismo número.</translation>
    </message>
    <message>
        <source>Both will grow without end.</source>
        <translation>Las dos crecerán sin fin.</translation>
    </message>
    <message>
        <source>Each pair could have many children, but the paper feeds only so many. A small herd grows and a large one starves, until births and deaths are equal. That number is the carrying capacity, and it rises with the food. A herd often overshoots it first, since hunger takes time to kill.</source>
        <translation>Cada pareja podría tener muchos hijos, pero el papel solo alimenta a cierto número. Una manada pequeña crece y una grande pasa hambre, hasta que nacimientos y muertes se igualan. Ese número es la capacidad de carga, y sube con la comida. A menudo una manada lo rebasa primero, porque el hambre tarda en matar.</translation>
    </message>
    <message>
        <source>On the Scenario bench, set the number of sheets of paper to 6. Where does the herd settle now?</source>
        <translation>En Escenario, pon el número de hojas de papel en 6. ¿Dónde se estabiliza ahora la manada?</translation>
    </message>
    <message>
        <source>A herd of 20 doubles in each generation. How large would it be after ten generations, if nothing held it back?</source>
        <translation>Una manada de 20 se duplica en cada generación. ¿Qué tamaño tendría tras diez generaciones si nada la frenara?</translation>
    </message>
    <message>
        <source>20 × 1,024, which is 20,480. Darwin saw that most of those who are born must therefore die young.</source>
        <translation>20 × 1024, es decir, 20 480. Darwin vio que, por eso, la mayoría de los que nacen tienen que morir jóvenes.</translation>
    </message>
    <message>
        <source>Few at first</source>
        <translation>Pocos al principio</translation>
    </message>
    <message>
        <source>Many at first</source>
        <translation>Muchos al principio</translation>
    </message>
    <message>
        <source>An epidemic and immunity</source>
        <translation>Una epidemia y la inmunidad</translation>
    </message>
    <message>
        <source>Five of a herd catch a typo, which passes on by touch. What happens if those who get over it are immune for life, and what if they are not?</source>
        <translation>Cinco de una manada contraen una errata, que se transmite por contacto. ¿Qué pasa si quienes se curan quedan inmunes de por vida, y qué si no?</translation>
    </message>
    <message>
        <source>Either way, most of the herd is ill in the end.</source>
        <translation>En ambos casos, al final casi toda la manada está enferma.</translation>
    </message>
    <message>
        <source>Either way, it soon disappears.</source>
        <translation>En ambos casos, desaparece pronto.</translation>
    </message>
    <message>
        <source>With immunity it flares up and dies down. Without, it stays.</source>
        <translation>Con inmunidad, estalla y se apaga. Sin ella, se queda.</translation>
    </message>
    <message>
        <source>An illness spreads while each case causes more than one other. As the immune grow common, it meets fewer whom it can infect, and it dies down before it has run out of creatures. Only the newborn can feed it then. Without immunity, everyone who recovers is a new host.</source>
        <translation>Una enfermedad se extiende mientras cada caso causa más de otro. Cuando los inmunes abundan, encuentra a menos a quienes contagiar, y se apaga antes de quedarse sin criaturas. Entonces solo los recién nacidos pueden alimentarla. Sin inmunidad, todo el que se cura es un nuevo huésped.</translation>
    </message>
    <message>
        <source>On the Scenario bench, set the typo&apos;s immunity to 30 seconds. Which of the two desks does yours resemble?</source>
        <translation>En Escenario, pon la inmunidad de la errata en 30 segundos. ¿A cuál de las dos mesas se parece la tuya?</translation>
    </message>
    <message>
        <source>In a herd where nobody is immune, each case causes four more. What share must be immune, so that each causes only one?</source>
        <translation>En una manada sin inmunes, cada caso causa cuatro más. ¿Qué parte debe ser inmune para que cada uno cause solo uno?</translation>
    </message>
    <message>
        <source>Three quarters, since then three of its four chances are wasted. This is called herd immunity.</source>
        <translation>Tres cuartos, porque entonces se pierden tres de sus cuatro ocasiones. Se llama inmunidad de grupo.</translation>
    </message>
    <message>
        <source>Immune for life</source>
        <translation>Inmunes de por vida</translation>
    </message>
    <message>
        <source>No immunity</source>
        <translation>Sin inmunidad</translation>
    </message>
    <message>
        <source>Hunters and their prey</source>
        <translation>Los cazadores y sus presas</translation>
    </message>
    <message>
        <source>Lynxes eat hares, and hares eat paper. What happens to the lynxes if there is half as much paper, which they never eat?</source>
        <translation>Los linces comen liebres, y las liebres comen papel. ¿Qué les pasa a los linces si hay la mitad de papel, que ellos nunca comen?</translation>
    </message>
    <message>
        <source>Nothing, since they do not eat it.</source>
        <translation>Nada, porque no lo comen.</translation>
    </message>
    <message>
        <source>There are more of them, since hungry hares are easy to catch.</source>
        <translation>Hay más, porque las liebres hambrientas son fáciles de atrapar.</translation>
    </message>
    <message>
        <source>There are fewer of them.</source>
        <translation>Hay menos.</translation>
    </message>
    <message>
        <source>All that a lynx eats was paper first. Less paper feeds fewer hares, who have fewer young, and those feed fewer lynxes. The lynxes&apos; numbers follow the hares&apos; with a delay, because it takes time to raise young and time to starve.</source>
        <translation>Todo lo que come un lince fue antes papel. Menos papel alimenta a menos liebres, que tienen menos crías, y estas alimentan a menos linces. El número de linces sigue al de liebres con retraso, porque criar y morir de hambre llevan tiempo.</translation>
    </message>
    <message>
        <source>On the Scenario bench, set the number of sheets of paper to 12. Where will the lynxes end up, beside the other two desks?</source>
        <translation>En Escenario, pon el número de hojas de papel en 12. ¿Dónde acabarán los linces, frente a las otras dos mesas?</translation>
    </message>
    <message>
        <source>Suppose that a tenth of what an animal eats becomes its own body. How much paper lies behind one gram of lynx?</source>
        <translation>Supón que una décima parte de lo que come un animal pasa a ser su cuerpo. ¿Cuánto papel hay detrás de un gramo de lince?</translation>
    </message>
    <message>
        <source>Ten grams of hare, and so a hundred grams of paper. That is why hunters are rarer than their prey.</source>
        <translation>Diez gramos de liebre y, por tanto, cien gramos de papel. Por eso los cazadores son más escasos que sus presas.</translation>
    </message>
    <message>
        <source>Plenty of paper</source>
        <translation>Mucho papel</translation>
    </message>
    <message>
        <source>Half the paper</source>
        <translation>La mitad de papel</translation>
    </message>
    <message>
        <source>One word evolves</source>
        <translation>Una palabra evoluciona</translation>
    </message>
    <message>
        <source>Each letter of a word carries genes. PEON is half a meat eater, on a desk with little but paper. If children are sometimes misspelt at random, what becomes of the herd?</source>
        <translation>Cada letra de una palabra lleva genes. PEON es medio carnívoro, en una mesa con poco más que papel. Si a veces los hijos salen mal escritos al azar, ¿qué es de la manada?</translation>
    </message>
    <message>
        <source>It comes to suit paper better.</source>
        <translation>Acaba más adaptada al papel.</translation>
    </message>
    <message>
        <source>It gets worse, since misspellings are mistakes.</source>
        <translation>Empeora, porque las faltas son errores.</translation>
    </message>
    <message>
        <source>Nothing, since random changes cancel out.</source>
        <translation>Nada, porque los cambios al azar se compensan.</translation>
    </message>
    <message>
        <source>A misspelling is as likely to give a meat eater&apos;s letter as a grazer&apos;s, and no creature aims at anything. But those who happen to digest paper better leave more children, and so their spelling spreads. Without mutation there is nothing new to select, and the herd stays as it began.</source>
        <translation>Una falta puede dar igual una letra de carnívoro que una de herbívoro, y ninguna criatura persigue un fin. Pero quienes por azar digieren mejor el papel dejan más hijos, y así se extiende su grafía. Sin mutación no hay nada nuevo que seleccionar, y la manada sigue como empezó.</translation>
    </message>
    <message>
        <source>On the Scenario bench, give the founders the word PEER, which has no meat eater&apos;s letters. What does its carnivore gene do?</source>
        <translation>En Escenario, da a los fundadores la palabra PEER, que no tiene letras de carnívoro. ¿Qué hace su gen carnívoro?</translation>
    </message>
    <message>
        <source>Each of four letters has a chance of 0.06 to be misspelt. Of 1,000 children, about how many have a new spelling?</source>
        <translation>Cada una de cuatro letras tiene una probabilidad de 0,06 de salir mal escrita. De 1000 hijos, ¿cuántos tienen una grafía nueva, más o menos?</translation>
    </message>
    <message>
        <source>1 − 0.94 to the fourth power is 0.22, so about 220.</source>
        <translation>1 − 0,94 elevado a cuatro es 0,22, es decir, unos 220.</translation>
    </message>
    <message>
        <source>With mutation</source>
        <translation>Con mutación</translation>
    </message>
    <message>
        <source>No mutation</source>
        <translation>Sin mutación</translation>
    </message>
</context>
</TS>
