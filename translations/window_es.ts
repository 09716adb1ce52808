<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>morpheme::AlleleCharts</name>
    <message>
        <source>Allele %1</source>
        <translation>Alelo %1</translation>
    </message>
    <message>
        <source>%1, drift band</source>
        <translation>%1, banda de deriva</translation>
    </message>
    <message>
        <source>Where luck alone would lead (95%)</source>
        <translation>Adónde llevaría el azar solo (95 %)</translation>
    </message>
    <message>
        <source>Theory for a lethal</source>
        <translation>Teoría para un letal</translation>
    </message>
    <message>
        <source>Allele frequencies at %1</source>
        <translation>Frecuencias alélicas en %1</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Other runs: %1. Allele %2 is fixed in %3, lost in %4, and neither in %5.</source>
        <translation>Otras ejecuciones: %1. El alelo %2 se fija en %3, se pierde en %4 y sigue variando en %5.</translation>
    </message>
    <message>
        <source>Genotypes at %1</source>
        <translation>Genotipos en %1</translation>
    </message>
    <message>
        <source>Nobody is alive.</source>
        <translation>No vive nadie.</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotipo</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Criaturas</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Contados</translation>
    </message>
    <message>
        <source>Expected by Hardy-Weinberg</source>
        <translation>Esperados según Hardy-Weinberg</translation>
    </message>
    <message>
        <source>The gap is more than chance would usually give (P = %1).</source>
        <translation>La diferencia es mayor de lo que suele dar el azar (P = %1).</translation>
    </message>
    <message>
        <source>Chance could explain the gap (P = %1).</source>
        <translation>El azar podría explicar la diferencia (P = %1).</translation>
    </message>
    <message>
        <source>De Finetti triangle at %1</source>
        <translation>Triángulo de De Finetti en %1</translation>
    </message>
    <message>
        <source>Frequency of %1</source>
        <translation>Frecuencia de %1</translation>
    </message>
    <message>
        <source>Share of heterozygotes</source>
        <translation>Proporción de heterocigotos</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Ningún %1</translation>
    </message>
    <message>
        <source>One %1</source>
        <translation>Un %1</translation>
    </message>
    <message>
        <source>Hardy-Weinberg</source>
        <translation>Hardy-Weinberg</translation>
    </message>
    <message>
        <source>Its way so far</source>
        <translation>Su camino hasta ahora</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Allele %1 is at %L2, and %L3 of the living have one copy.</source>
        <translation>El alelo %1 está en %L2, y %L3 de los vivos tienen una copia.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contorno</translation>
    </message>
    <message>
        <source>Linkage with %1</source>
        <translation>Ligamiento con %1</translation>
    </message>
    <message>
        <source>Linkage is followed among the first %1 genes only.</source>
        <translation>El ligamiento solo se sigue entre los primeros %1 genes.</translation>
    </message>
    <message>
        <source>Linkage</source>
        <translation>Ligamiento</translation>
    </message>
    <message>
        <source>r² with %1</source>
        <translation>r² con %1</translation>
    </message>
    <message>
        <source>D with %1</source>
        <translation>D con %1</translation>
    </message>
    <message>
        <source>The chance that it is fixed by then is %L1, with a 95% interval of %L2 to %L3.</source>
        <translation>La probabilidad de que esté fijado para entonces es %L1, con un intervalo del 95 % de %L2 a %L3.</translation>
    </message>
</context>
<context>
    <name>morpheme::AlphabetList</name>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>Rigid</source>
        <translation>Rígida</translation>
    </message>
    <message>
        <source>Floppy or unfinished</source>
        <translation>Floja o sin terminar</translation>
    </message>
</context>
<context>
    <name>morpheme::AnimationPlayer</name>
    <message>
        <source>Pla&amp;y the Trial</source>
        <translation>Reproducir la prue&amp;ba</translation>
    </message>
    <message>
        <source>Moment of the trial</source>
        <translation>Momento de la prueba</translation>
    </message>
    <message>
        <source>Speed of the replay</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message>
        <source>Follow it</source>
        <translation>Seguirlo</translation>
    </message>
</context>
<context>
    <name>morpheme::Appearance</name>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Text &amp;Size</source>
        <translation>Tamaño del te&amp;xto</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grande</translation>
    </message>
    <message>
        <source>Larger</source>
        <translation>Más grande</translation>
    </message>
</context>
<context>
    <name>morpheme::BackgroundRuns</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>morpheme::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>morpheme::BeforeAndAfterPanel</name>
    <message>
        <source>The species to compare</source>
        <translation>La especie que se compara</translation>
    </message>
    <message>
        <source>Let them compete with their founders on the desk as it is now</source>
        <translation>Haz que compitan con sus fundadores en la mesa tal como está ahora</translation>
    </message>
    <message>
        <source>Progress of the contest</source>
        <translation>Progreso de la competición</translation>
    </message>
    <message>
        <source>A founder: %1</source>
        <translation>Un fundador: %1</translation>
    </message>
    <message>
        <source>Generation %1: %2</source>
        <translation>Generación %1: %2</translation>
    </message>
    <message>
        <source>Nobody is alive whose founders are on record.</source>
        <translation>No vive nadie cuyos fundadores estén registrados.</translation>
    </message>
    <message>
        <source>Both sides died out in %1 of %2 runs, so there is no telling.</source>
        <translation>Ambos bandos se extinguieron en %1 de %2 ejecuciones, así que no se puede saber.</translation>
    </message>
    <message>
        <source>The descendants win.</source>
        <translation>Ganan los descendientes.</translation>
    </message>
    <message>
        <source>The founders win.</source>
        <translation>Ganan los fundadores.</translation>
    </message>
    <message>
        <source>Why? Test It Against Its Founders</source>
        <translation>¿Por qué? Probar contra sus fundadores</translation>
    </message>
    <message>
        <source>Neither is clearly ahead, so these changes may be luck.</source>
        <translation>Nadie va claramente por delante, así que estos cambios pueden ser azar.</translation>
    </message>
    <message>
        <source>In %6 contests that began even, generation %1 made up %2% (%3% to %4%) of the two after %5 minutes.</source>
        <translation>En %6 competiciones que empezaron igualadas, la generación %1 era el %2 % (del %3 % al %4 %) de ambos tras %5 minutos.</translation>
    </message>
</context>
<context>
    <name>morpheme::BeforeAndAfterText</name>
    <message>
        <source>It is spelt as it was.</source>
        <translation>Se escribe igual que antes.</translation>
    </message>
    <message>
        <source>%1 has become %2.</source>
        <translation>%1 se ha convertido en %2.</translation>
    </message>
    <message>
        <source>The gene %1 went from %L2 to %L3.</source>
        <translation>El gen %1 pasó de %L2 a %L3.</translation>
    </message>
    <message>
        <source>That costs food.</source>
        <translation>Eso cuesta comida.</translation>
    </message>
    <message>
        <source>That saves food.</source>
        <translation>Eso ahorra comida.</translation>
    </message>
    <message>
        <source>That sharpens its blows.</source>
        <translation>Eso afila sus golpes.</translation>
    </message>
    <message>
        <source>That blunts its blows.</source>
        <translation>Eso embota sus golpes.</translation>
    </message>
    <message>
        <source>Blows hurt it less.</source>
        <translation>Los golpes le dañan menos.</translation>
    </message>
    <message>
        <source>Blows hurt it more.</source>
        <translation>Los golpes le dañan más.</translation>
    </message>
    <message>
        <source>Its walk carries it %L1 units in a trial, against %L2 at first.</source>
        <translation>Su paso lo lleva %L1 unidades en una prueba, frente a %L2 al principio.</translation>
    </message>
    <message>
        <source>Its stroke carries it %L1 units in a trial, against %L2 at first.</source>
        <translation>Su brazada lo lleva %L1 unidades en una prueba, frente a %L2 al principio.</translation>
    </message>
    <message>
        <source>It gives more weight to “%1”</source>
        <translation>Da más peso a «%1»</translation>
    </message>
    <message>
        <source>It gives less weight to “%1”</source>
        <translation>Da menos peso a «%1»</translation>
    </message>
    <message>
        <source>It has lost the rule “%1”</source>
        <translation>Ha perdido la regla «%1»</translation>
    </message>
    <message>
        <source>%1% of them are in the coffee now, and %2% of their food is meat.</source>
        <translation>El %1 % está ahora en el café, y el %2 % de su comida es carne.</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Vida</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Mente</translation>
    </message>
    <message>
        <source>Much as it was.</source>
        <translation>Casi igual que antes.</translation>
    </message>
    <message>
        <source>It has a long new rule under “%1”.</source>
        <translation>Tiene una regla nueva y larga en «%1».</translation>
    </message>
</context>
<context>
    <name>morpheme::BenchOpener</name>
    <message>
        <source>Open an Alphabet</source>
        <translation>Abrir un alfabeto</translation>
    </message>
    <message>
        <source>Watch a Run</source>
        <translation>Ver una ejecución</translation>
    </message>
    <message>
        <source>Open Rules</source>
        <translation>Abrir reglas</translation>
    </message>
    <message>
        <source>This replaces the rules that are open, which are not the built-in ones.</source>
        <translation>Esto reemplaza las reglas abiertas, que no son las incorporadas.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>This replaces your drawing of: %1</source>
        <translation>Esto reemplaza tu dibujo de: %1</translation>
    </message>
</context>
<context>
    <name>morpheme::BenchSwitcher</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>Ve&amp;ntana</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Apply to the Desk</source>
        <translation>&amp;Aplicar a la mesa</translation>
    </message>
    <message>
        <source>Changes also reach the desk when you go back to it, or save</source>
        <translation>Los cambios también llegan a la mesa cuando vuelves a ella o guardas</translation>
    </message>
    <message>
        <source>Benches</source>
        <translation>Bancos de trabajo</translation>
    </message>
    <message>
        <source>Your letters or rules are newer than this moment.</source>
        <translation>Tus letras o reglas son posteriores a este momento.</translation>
    </message>
    <message>
        <source>&amp;Bring Back Rewound Changes</source>
        <translation>Recuperar cam&amp;bios rebobinados</translation>
    </message>
    <message>
        <source>Settings, Furniture and Founders of %1</source>
        <translation>Ajustes, objetos y fundadores de %1</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
</context>
<context>
    <name>morpheme::ChartPane</name>
    <message>
        <source>What this chart shows</source>
        <translation>Qué muestra este gráfico</translation>
    </message>
    <message>
        <source>Export this chart</source>
        <translation>Exportar este gráfico</translation>
    </message>
    <message>
        <source>Back to the Bench (Esc)</source>
        <translation>Volver a la vista general (Esc)</translation>
    </message>
    <message>
        <source>Fill the Screen</source>
        <translation>Llenar la pantalla</translation>
    </message>
</context>
<context>
    <name>morpheme::ClassDialog</name>
    <message>
        <source>Predictions</source>
        <translation>Predicciones</translation>
    </message>
    <message>
        <source>Students</source>
        <translation>Estudiantes</translation>
    </message>
    <message>
        <source>Files that do not count</source>
        <translation>Archivos que no cuentan</translation>
    </message>
    <message>
        <source>The Class&apos;s Results</source>
        <translation>Los resultados de la clase</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Students and Answers</source>
        <translation>Estudiantes y respuestas</translation>
    </message>
    <message>
        <source>Files That Do Not Count</source>
        <translation>Archivos que no cuentan</translation>
    </message>
    <message>
        <source>Save the Report…</source>
        <translation>Guardar el informe…</translation>
    </message>
    <message>
        <source>Save the Table…</source>
        <translation>Guardar la tabla…</translation>
    </message>
    <message>
        <source>Add a Folder…</source>
        <translation>Añadir una carpeta…</translation>
    </message>
    <message>
        <source>The Folder of Results</source>
        <translation>La carpeta de los resultados</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Añadir archivos…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Files that do not count: %1. The last tab names them.</source>
        <translation>Archivos que no cuentan: %1. La última pestaña los nombra.</translation>
    </message>
    <message>
        <source>Drop the files that your students handed in here, or their folder.</source>
        <translation>Suelta aquí los archivos que ha entregado la clase, o su carpeta.</translation>
    </message>
</context>
<context>
    <name>morpheme::Clauses</name>
    <message>
        <source>a little</source>
        <translation>un poco</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>When %1.</source>
        <translation>Cuando %1.</translation>
    </message>
    <message>
        <source>Next it would %1.</source>
        <translation>Después pasaría a %1.</translation>
    </message>
    <message>
        <source>very</source>
        <translation>muy</translation>
    </message>
    <message>
        <source>somewhat</source>
        <translation>algo</translation>
    </message>
    <message>
        <source>extremely</source>
        <translation>sumamente</translation>
    </message>
    <message>
        <source>%3 is %1 in sight</source>
        <translation>%1 hay %3 a la vista</translation>
    </message>
    <message>
        <source>%3 is %1 %2 near</source>
        <translation>%1 hay %3 %2 cerca</translation>
    </message>
    <message>
        <source>%3 is %1 %2 close</source>
        <translation>%1 tiene %3 %2 a su alcance</translation>
    </message>
    <message>
        <source>not</source>
        <translation>no</translation>
    </message>
    <message>
        <source>it does not know where to find %1</source>
        <translation>no sabe dónde encontrar %1</translation>
    </message>
    <message>
        <source>it knows where to find %1</source>
        <translation>sabe dónde encontrar %1</translation>
    </message>
    <message>
        <source>fairly</source>
        <translation>bastante</translation>
    </message>
    <message>
        <source>hardly</source>
        <translation>apenas</translation>
    </message>
    <message>
        <source>at least a little</source>
        <translation>al menos un poco</translation>
    </message>
    <message>
        <source>“%1” is %2</source>
        <translation>«%1» es %2</translation>
    </message>
</context>
<context>
    <name>morpheme::ContestForm</name>
    <message>
        <source>A word in my letters</source>
        <translation>Una palabra con mis letras</translation>
    </message>
    <message>
        <source>A word in the stock letters</source>
        <translation>Una palabra con las letras de serie</translation>
    </message>
    <message>
        <source>%1 in the stock letters</source>
        <translation>%1 con las letras de serie</translation>
    </message>
    <message>
        <source>%1 in my letters</source>
        <translation>%1 con mis letras</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Hold the Contest</source>
        <translation>Celebrar la competición</translation>
    </message>
    <message>
        <source>First side</source>
        <translation>Primer bando</translation>
    </message>
    <message>
        <source>Second side</source>
        <translation>Segundo bando</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Type a word…</source>
        <translation>Escribe una palabra…</translation>
    </message>
    <message>
        <source>The same word</source>
        <translation>La misma palabra</translation>
    </message>
    <message>
        <source>Equal numbers start on this desk, and never interbreed. Who leaves more descendants?</source>
        <translation>Empiezan en igual número en esta mesa y nunca se cruzan. ¿Quién deja más descendientes?</translation>
    </message>
    <message>
        <source>against</source>
        <translation>contra</translation>
    </message>
    <message>
        <source>Progress of the contest</source>
        <translation>Progreso de la competición</translation>
    </message>
    <message>
        <source>Time Shift</source>
        <translation>Desfase temporal</translation>
    </message>
    <message>
        <source>Take every sample from the one side to the other. The last meets each of its ancestors, and the hosts of each meet the typos of all.</source>
        <translation>Toma todas las muestras de un bando al otro. La última se enfrenta a cada uno de sus antepasados, y los huéspedes de cada una a las erratas de todas.</translation>
    </message>
</context>
<context>
    <name>morpheme::DesignDocument</name>
    <message>
        <source>Follow the Timeline</source>
        <translation>Seguir la línea de tiempo</translation>
    </message>
    <message>
        <source>Bring Back Rewound Changes</source>
        <translation>Recuperar cambios rebobinados</translation>
    </message>
    <message>
        <source>Add a Sample&apos;s Genes and Rules</source>
        <translation>Añadir los genes y las reglas de una muestra</translation>
    </message>
    <message>
        <source>Fork the Run</source>
        <translation>Bifurcar la ejecución</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskBench</name>
    <message>
        <source>So&amp;und</source>
        <translation>S&amp;onido</translation>
    </message>
    <message>
        <source>Day %1    %2 alive    %3 species</source>
        <translation>Día %1    %2 vivos    %3 especies</translation>
    </message>
    <message>
        <source>Start &amp;Again</source>
        <translation>Re&amp;iniciar</translation>
    </message>
    <message>
        <source>Run the scenario from its first tick, with its founders</source>
        <translation>Ejecuta el escenario desde el principio, con sus fundadores</translation>
    </message>
    <message>
        <source>Show the Rule Be&amp;hind It</source>
        <translation>Mostrar la regla &amp;que sigue</translation>
    </message>
    <message>
        <source>Release %1</source>
        <translation>Soltar %1</translation>
    </message>
    <message>
        <source>Going to %1…</source>
        <translation>Yendo a %1…</translation>
    </message>
    <message>
        <source>Rewind to %1</source>
        <translation>Retroceder a %1</translation>
    </message>
    <message>
        <source>News</source>
        <translation>Novedades</translation>
    </message>
    <message>
        <source>Edit Its &amp;Gait in the Nursery</source>
        <translation>Editar su marcha en la &amp;Guardería</translation>
    </message>
    <message>
        <source>Stor&amp;y of Your Word</source>
        <translation>&amp;Historia de tu palabra</translation>
    </message>
    <message>
        <source>The last creature died at %1.</source>
        <translation>La última criatura murió en %1.</translation>
    </message>
    <message>
        <source>Deaths since %1 – %2.</source>
        <translation>Muertes desde %1 – %2.</translation>
    </message>
    <message>
        <source>A possible cause, at %1: %2.</source>
        <translation>Una posible causa, en %1: %2.</translation>
    </message>
    <message>
        <source>Add Founders</source>
        <translation>Añadir fundadores</translation>
    </message>
    <message>
        <source>The words that you released are not among the founders, so they are gone: %1.</source>
        <translation>Las palabras que soltaste no están entre los fundadores, así que ya no están: %1.</translation>
    </message>
    <message>
        <source>Start Again with Them</source>
        <translation>Empezar de nuevo con ellas</translation>
    </message>
    <message>
        <source>Let a T&amp;ypo Loose…</source>
        <translation>Soltar una &amp;errata…</translation>
    </message>
    <message>
        <source>Let %1 Loose</source>
        <translation>Soltar %1</translation>
    </message>
    <message>
        <source>Before and After</source>
        <translation>Antes y después</translation>
    </message>
    <message>
        <source>Esc leaves this view.</source>
        <translation>Esc sale de esta vista.</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskChartData</name>
    <message>
        <source>Population, and the largest species</source>
        <translation>Población y especies más numerosas</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Criaturas</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Genes: mean and standard deviation</source>
        <translation>Genes: media y desviación típica</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>%1, spread</source>
        <translation>%1, dispersión</translation>
    </message>
    <message>
        <source>Letter frequencies</source>
        <translation>Frecuencia de las letras</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Porcentaje</translation>
    </message>
    <message>
        <source>Diversity: the chance that two drawn at random differ</source>
        <translation>Diversidad: probabilidad de que dos elegidos al azar difieran</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Probabilidad</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>Needs of the living</source>
        <translation>Necesidades de los vivos</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Time in each state</source>
        <translation>Tiempo en cada estado</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Nacimientos</translation>
    </message>
    <message>
        <source>Births, and deaths by cause</source>
        <translation>Nacimientos y muertes por causa</translation>
    </message>
    <message>
        <source>A minute</source>
        <translation>Por minuto</translation>
    </message>
    <message>
        <source>Followers of each mind</source>
        <translation>Seguidores de cada mente</translation>
    </message>
    <message>
        <source>The living, by one gene</source>
        <translation>Los vivos, según un gen</translation>
    </message>
    <message>
        <source>The living words, by two genes</source>
        <translation>Las palabras vivas, según dos genes</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Otras</translation>
    </message>
    <message>
        <source>One gene in the largest species</source>
        <translation>Un gen en las especies más numerosas</translation>
    </message>
    <message>
        <source>Speed of the gaits in use</source>
        <translation>Velocidad de las marchas en uso</translation>
    </message>
    <message>
        <source>Units in 400 ticks</source>
        <translation>Unidades en 400 tics</translation>
    </message>
    <message>
        <source>On land</source>
        <translation>En tierra</translation>
    </message>
    <message>
        <source>In coffee</source>
        <translation>En el café</translation>
    </message>
    <message>
        <source>%1 and descendants</source>
        <translation>%1 y descendientes</translation>
    </message>
    <message>
        <source>At the start, to scale</source>
        <translation>Al principio, a escala</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskChartTabs</name>
    <message>
        <source>&amp;Charts</source>
        <translation>&amp;Gráficos</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Diversity</source>
        <translation>Diversidad</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Necesidades</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Births and Deaths</source>
        <translation>Nacer y morir</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Mentes</translation>
    </message>
    <message>
        <source>Family Tree</source>
        <translation>Árbol genealógico</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Gene across</source>
        <translation>Gen horizontal</translation>
    </message>
    <message>
        <source>Gene up</source>
        <translation>Gen vertical</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histograma</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersión</translation>
    </message>
    <message>
        <source>&amp;Next Chart</source>
        <translation>Gráfico &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous Chart</source>
        <translation>Gráfico &amp;anterior</translation>
    </message>
    <message>
        <source>Export the chart. To zoom in, drag across it; to see all again, double-click.</source>
        <translation>Exporta el gráfico. Arrastra sobre él para ampliar; haz doble clic para verlo todo.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Gene to follow</source>
        <translation>Gen que seguir</translation>
    </message>
    <message>
        <source>By Species</source>
        <translation>Por especie</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frecuencias</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Letters: %1</source>
        <translation>Letras: %1</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Qué mostrar</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Conducta</translation>
    </message>
    <message>
        <source>Food Web</source>
        <translation>Red trófica</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskControls</name>
    <message>
        <source>&amp;Simulation</source>
        <translation>&amp;Simulación</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>%1× speed</source>
        <translation>Velocidad %1×</translation>
    </message>
    <message>
        <source>Flat out</source>
        <translation>Al máximo</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>&amp;Step One Tick</source>
        <translation>Avanzar un &amp;paso</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>Más &amp;rápido</translation>
    </message>
    <message>
        <source>Slo&amp;wer</source>
        <translation>Más &amp;lento</translation>
    </message>
    <message>
        <source>&amp;Back 30 Seconds</source>
        <translation>30 segundos &amp;atrás</translation>
    </message>
    <message>
        <source>&amp;On 30 Seconds</source>
        <translation>30 segundos a&amp;delante</translation>
    </message>
    <message>
        <source>Switch the &amp;Lamp</source>
        <translation>Conmutar la lá&amp;mpara</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>A&amp;cercar</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ale&amp;jar</translation>
    </message>
    <message>
        <source>&amp;Whole Desk</source>
        <translation>&amp;Toda la mesa</translation>
    </message>
    <message>
        <source>Select &amp;Next Creature</source>
        <translation>Elegir la criatura &amp;siguiente</translation>
    </message>
    <message>
        <source>Select &amp;Previous Creature</source>
        <translation>Elegir la criatura &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Follow the Creature</source>
        <translation>Se&amp;guir a la criatura</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>Co&amp;lorear por</translation>
    </message>
    <message>
        <source>Diet</source>
        <translation>Dieta</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>Parent of Each Letter</source>
        <translation>Progenitor de cada letra</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Mente</translation>
    </message>
    <message>
        <source>Show &amp;Braces</source>
        <translation>Mostrar r&amp;iostras</translation>
    </message>
    <message>
        <source>Show &amp;Territory</source>
        <translation>Mostrar t&amp;erritorio</translation>
    </message>
    <message>
        <source>Show &amp;Depth</source>
        <translation>Mostrar &amp;profundidad</translation>
    </message>
    <message>
        <source>Show &amp;Sight</source>
        <translation>Mostrar &amp;visión</translation>
    </message>
    <message>
        <source>Show &amp;Routes</source>
        <translation>Mostrar &amp;rutas</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>Pa&amp;usar</translation>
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
        <translation>Abriendo %1…</translation>
    </message>
    <message>
        <source>Setting out the desk…</source>
        <translation>Preparando la mesa…</translation>
    </message>
    <message>
        <source>There is no desk to save yet.</source>
        <translation>Todavía no hay ninguna mesa que guardar.</translation>
    </message>
    <message>
        <source>Saving %1…</source>
        <translation>Guardando %1…</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskFooter</name>
    <message>
        <source>Arrange</source>
        <translation>Colocar</translation>
    </message>
    <message>
        <source>Place paper and coffee, and move things</source>
        <translation>Pon papel y café, y mueve cosas</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Charts, before and after, and the news</source>
        <translation>Gráficos, antes y después, y las noticias</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskOverview</name>
    <message>
        <source>Colour the desk by</source>
        <translation>Colorear la mesa por</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Colorear por</translation>
    </message>
    <message>
        <source>Their own ink</source>
        <translation>Su propia tinta</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>Gene: %1</source>
        <translation>Gen: %1</translation>
    </message>
    <message>
        <source>Lit up: %1 of %2. %3</source>
        <translation>Iluminados: %1 de %2. %3</translation>
    </message>
    <message>
        <source>%1 alive. Click a line or a bar to light them up.</source>
        <translation>%1 vivos. Pulsa una línea para iluminarlos.</translation>
    </message>
    <message>
        <source>%1 alive.</source>
        <translation>%1 con vida.</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskView</name>
    <message>
        <source>The desk</source>
        <translation>La mesa</translation>
    </message>
    <message>
        <source>Click the lamp to make it night</source>
        <translation>Haz clic en la lámpara para que anochezca</translation>
    </message>
    <message>
        <source>Click the lamp to make it day</source>
        <translation>Haz clic en la lámpara para que amanezca</translation>
    </message>
</context>
<context>
    <name>morpheme::EventEditor</name>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>The setting that the event changes</source>
        <translation>El ajuste que cambia el evento</translation>
    </message>
    <message>
        <source>The event&apos;s choice of value or mind</source>
        <translation>Valor o mente para el evento</translation>
    </message>
    <message>
        <source>Remove the Selected Event</source>
        <translation>Quitar el evento seleccionado</translation>
    </message>
    <message>
        <source>Add an Event</source>
        <translation>Añadir un evento</translation>
    </message>
    <message>
        <source>Change a Setting</source>
        <translation>Cambiar un ajuste</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>Cuello de botella</translation>
    </message>
    <message>
        <source>Release a Word</source>
        <translation>Soltar una palabra</translation>
    </message>
    <message>
        <source>Place a Thing</source>
        <translation>Colocar un objeto</translation>
    </message>
    <message>
        <source>Take a Thing Away</source>
        <translation>Retirar un objeto</translation>
    </message>
    <message>
        <source>Remove an Event</source>
        <translation>Quitar un evento</translation>
    </message>
    <message>
        <source>%1 over %L2 min</source>
        <translation>%1 a lo largo de %L2 min</translation>
    </message>
    <message>
        <source>%1 × %2 released</source>
        <translation>Se sueltan %1 × %2</translation>
    </message>
    <message>
        <source>Placed: %1</source>
        <translation>Se coloca: %1</translation>
    </message>
    <message>
        <source>Taken away: %1</source>
        <translation>Se retira: %1</translation>
    </message>
    <message>
        <source>Minute %L1: %2</source>
        <translation>Minuto %L1: %2</translation>
    </message>
    <message>
        <source>Change an Event</source>
        <translation>Cambiar un evento</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>That minute is past, so this will happen only if you start again.</source>
        <translation>Ese minuto ya pasó, así que esto solo ocurrirá si empiezas de nuevo.</translation>
    </message>
    <message>
        <source>An event happens when the desk reaches its minute. For one that is past, start again.</source>
        <translation>Un evento ocurre cuando el escritorio llega a su minuto. Si ya pasó, empieza de nuevo.</translation>
    </message>
    <message>
        <source>%1 for each %2 alive</source>
        <translation>%1 por cada %2 vivas</translation>
    </message>
    <message>
        <source>Minute %L1, and every %L2: %3</source>
        <translation>Minuto %L1, y cada %L2: %3</translation>
    </message>
    <message>
        <source>Let a Typo Loose</source>
        <translation>Soltar una errata</translation>
    </message>
</context>
<context>
    <name>morpheme::EvolvedRuleList</name>
    <message>
        <source>Adopt</source>
        <translation>Adoptar</translation>
    </message>
    <message>
        <source>Write this rule into the mind, for all who follow it</source>
        <translation>Escribir esta regla en la mente, para todas las que la siguen</translation>
    </message>
    <message>
        <source>%1 of %2 have it, and %3 have acted on it.</source>
        <translation>La tienen %1 de %2, y %3 ya han actuado según ella.</translation>
    </message>
    <message>
        <source>It arose at %1.</source>
        <translation>Surgió en %1.</translation>
    </message>
    <message>
        <source>It replaces rule %1.</source>
        <translation>Sustituye a la regla %1.</translation>
    </message>
    <message>
        <source>These rules arose by mutation. Many spread by mere chance, so adopt one and see what it is worth.</source>
        <translation>Estas reglas surgieron por mutación. Muchas se extienden por puro azar, así que adopta una y mira cuánto vale.</translation>
    </message>
    <message>
        <source>None of those who follow this mind has a rule of its own yet. Let the desk run.</source>
        <translation>Ninguna de las que siguen esta mente tiene aún una regla propia. Deja correr el escritorio.</translation>
    </message>
</context>
<context>
    <name>morpheme::ExperimentForm</name>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Qué medir</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Predicción</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Qué comparar</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Largo</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Semillas</translation>
    </message>
    <message>
        <source>First seed</source>
        <translation>Primera semilla</translation>
    </message>
    <message>
        <source>Change the Measures</source>
        <translation>Cambiar las medidas</translation>
    </message>
    <message>
        <source>Length in %1</source>
        <translation>Duración (%1)</translation>
    </message>
    <message>
        <source>The desk that is open</source>
        <translation>La mesa abierta</translation>
    </message>
    <message>
        <source>The experiment&apos;s own</source>
        <translation>La propia del experimento</translation>
    </message>
</context>
<context>
    <name>morpheme::ExperimentLabels</name>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Generation, longest line</source>
        <translation>Generación, línea más larga</translation>
    </message>
    <message>
        <source>Generation, mean line</source>
        <translation>Generación, línea media</translation>
    </message>
    <message>
        <source>Births</source>
        <translation>Nacimientos</translation>
    </message>
    <message>
        <source>Births refused</source>
        <translation>Nacimientos rechazados</translation>
    </message>
    <message>
        <source>Food gathered</source>
        <translation>Alimento reunido</translation>
    </message>
    <message>
        <source>Paper on the desk</source>
        <translation>Papel en la mesa</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Luz</translation>
    </message>
    <message>
        <source>Number of species</source>
        <translation>Número de especies</translation>
    </message>
    <message>
        <source>Number of words</source>
        <translation>Número de palabras</translation>
    </message>
    <message>
        <source>Diversity of words</source>
        <translation>Diversidad de palabras</translation>
    </message>
    <message>
        <source>Share of new words</source>
        <translation>Proporción de palabras nuevas</translation>
    </message>
    <message>
        <source>Speed on land</source>
        <translation>Velocidad en tierra</translation>
    </message>
    <message>
        <source>Speed in coffee</source>
        <translation>Velocidad en el café</translation>
    </message>
    <message>
        <source>Heterozygosity, observed</source>
        <translation>Heterocigosidad observada</translation>
    </message>
    <message>
        <source>Heterozygosity, expected</source>
        <translation>Heterocigosidad esperada</translation>
    </message>
    <message>
        <source>Lack of heterozygotes (Fis)</source>
        <translation>Déficit de heterocigotos (Fis)</translation>
    </message>
    <message>
        <source>Difference of regions (Fst)</source>
        <translation>Diferencia entre regiones (Fst)</translation>
    </message>
    <message>
        <source>Markers&apos; drift band, low</source>
        <translation>Banda de deriva de los marcadores, inferior</translation>
    </message>
    <message>
        <source>Markers&apos; drift band, high</source>
        <translation>Banda de deriva de los marcadores, superior</translation>
    </message>
    <message>
        <source>Markers in the drift band</source>
        <translation>Marcadores en la banda de deriva</translation>
    </message>
    <message>
        <source>Kinship</source>
        <translation>Parentesco</translation>
    </message>
    <message>
        <source>Inbreeding</source>
        <translation>Endogamia</translation>
    </message>
    <message>
        <source>Effective population size</source>
        <translation>Tamaño efectivo de la población</translation>
    </message>
    <message>
        <source>Kinship is estimated</source>
        <translation>El parentesco es estimado</translation>
    </message>
    <message>
        <source>Frequency of the first allele</source>
        <translation>Frecuencia del primer alelo</translation>
    </message>
    <message>
        <source>Allele&apos;s drift band, low</source>
        <translation>Banda de deriva del alelo, inferior</translation>
    </message>
    <message>
        <source>Allele&apos;s drift band, high</source>
        <translation>Banda de deriva del alelo, superior</translation>
    </message>
    <message>
        <source>Share of heterozygotes</source>
        <translation>Proporción de heterocigotos</translation>
    </message>
    <message>
        <source>Hardy–Weinberg test (p)</source>
        <translation>Prueba de Hardy-Weinberg (p)</translation>
    </message>
    <message>
        <source>Linkage (D)</source>
        <translation>Ligamiento (D)</translation>
    </message>
    <message>
        <source>Linkage (r²)</source>
        <translation>Ligamiento (r²)</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Mean distance</source>
        <translation>Distancia media</translation>
    </message>
    <message>
        <source>Greatest strain</source>
        <translation>Mayor deformación</translation>
    </message>
    <message>
        <source>Best fitness</source>
        <translation>Mejor aptitud</translation>
    </message>
    <message>
        <source>Mean fitness</source>
        <translation>Aptitud media</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Moving joints</source>
        <translation>Articulaciones móviles</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Partes</translation>
    </message>
    <message>
        <source>Mean size</source>
        <translation>Tamaño medio</translation>
    </message>
    <message>
        <source>Mean size above</source>
        <translation>Tamaño medio arriba</translation>
    </message>
    <message>
        <source>Mean size below</source>
        <translation>Tamaño medio abajo</translation>
    </message>
    <message>
        <source>Difference in size</source>
        <translation>Diferencia de tamaño</translation>
    </message>
    <message>
        <source>Swarms</source>
        <translation>Enjambres</translation>
    </message>
    <message>
        <source>Number above</source>
        <translation>Número arriba</translation>
    </message>
    <message>
        <source>Number below</source>
        <translation>Número abajo</translation>
    </message>
    <message>
        <source>Hybrids</source>
        <translation>Híbridos</translation>
    </message>
    <message>
        <source>Need: %1</source>
        <translation>Necesidad: %1</translation>
    </message>
    <message>
        <source>State: %1</source>
        <translation>Estado: %1</translation>
    </message>
    <message>
        <source>Deaths: %1</source>
        <translation>Muertes: %1</translation>
    </message>
    <message>
        <source>Allele</source>
        <translation>Alelo</translation>
    </message>
    <message>
        <source>%1 gene, mean</source>
        <translation>Gen %1, media</translation>
    </message>
    <message>
        <source>%1 gene, spread</source>
        <translation>Gen %1, dispersión</translation>
    </message>
    <message>
        <source>%1: heritability</source>
        <translation>%1: heredabilidad</translation>
    </message>
    <message>
        <source>%1: selection within species</source>
        <translation>%1: selección dentro de las especies</translation>
    </message>
    <message>
        <source>%1: selection between species</source>
        <translation>%1: selección entre especies</translation>
    </message>
    <message>
        <source>%1: change in inheritance</source>
        <translation>%1: cambio en la herencia</translation>
    </message>
    <message>
        <source>%1: change by migration</source>
        <translation>%1: cambio por migración</translation>
    </message>
    <message>
        <source>Distance in body lengths</source>
        <translation>Distancia en longitudes de cuerpo</translation>
    </message>
    <message>
        <source>Share that the feet slide</source>
        <translation>Parte que resbalan los pies</translation>
    </message>
    <message>
        <source>Cells of the map filled</source>
        <translation>Casillas llenas del mapa</translation>
    </message>
    <message>
        <source>Best distance</source>
        <translation>Mejor distancia</translation>
    </message>
    <message>
        <source>Shape: %1</source>
        <translation>Forma: %1</translation>
    </message>
    <message>
        <source>Clauses in a mind</source>
        <translation>Condiciones de una mente</translation>
    </message>
    <message>
        <source>Evolved rules in a mind</source>
        <translation>Reglas evolucionadas de una mente</translation>
    </message>
    <message>
        <source>Replacements of the leading word</source>
        <translation>Relevos de la palabra dominante</translation>
    </message>
    <message>
        <source>Hunters</source>
        <translation>Cazadores</translation>
    </message>
    <message>
        <source>Share of food: paper</source>
        <translation>Parte del alimento: papel</translation>
    </message>
    <message>
        <source>Share of food: carrion</source>
        <translation>Parte del alimento: carroña</translation>
    </message>
    <message>
        <source>Share of food: kills</source>
        <translation>Parte del alimento: caza</translation>
    </message>
    <message>
        <source>Susceptible to a typo</source>
        <translation>Susceptibles a una errata</translation>
    </message>
    <message>
        <source>Infected by a typo</source>
        <translation>Infectados por una errata</translation>
    </message>
    <message>
        <source>Immune to typos</source>
        <translation>Inmunes a las erratas</translation>
    </message>
    <message>
        <source>Resistant to every typo</source>
        <translation>Resistentes a todas las erratas</translation>
    </message>
    <message>
        <source>Infections</source>
        <translation>Contagios</translation>
    </message>
    <message>
        <source>Number of typos</source>
        <translation>Número de erratas</translation>
    </message>
    <message>
        <source>Resistance to past typos</source>
        <translation>Resistencia a las erratas pasadas</translation>
    </message>
    <message>
        <source>Resistance to present typos</source>
        <translation>Resistencia a las erratas presentes</translation>
    </message>
    <message>
        <source>Resistance to future typos</source>
        <translation>Resistencia a las erratas futuras</translation>
    </message>
    <message>
        <source>Resistance: past less present</source>
        <translation>Resistencia: pasadas menos presentes</translation>
    </message>
    <message>
        <source>Share against the founders</source>
        <translation>Proporción frente a los fundadores</translation>
    </message>
    <message>
        <source>Share against the date before</source>
        <translation>Proporción frente a la fecha anterior</translation>
    </message>
</context>
<context>
    <name>morpheme::ExperimentsBench</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>E&amp;xperiment</source>
        <translation>E&amp;xperimento</translation>
    </message>
    <message>
        <source>Shipped &amp;Experiments</source>
        <translation>&amp;Experimentos incluidos</translation>
    </message>
    <message>
        <source>Open an Experiment</source>
        <translation>Abrir un experimento</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Guardar…</translation>
    </message>
    <message>
        <source>Choose Where Results &amp;Go…</source>
        <translation>Elegir &amp;dónde van los resultados…</translation>
    </message>
    <message>
        <source>Where Results Go</source>
        <translation>Dónde van los resultados</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>E&amp;jecutar</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Cancelar</translation>
    </message>
    <message>
        <source>&amp;Watch the Selected Run</source>
        <translation>&amp;Ver la ejecución elegida</translation>
    </message>
    <message>
        <source>No program could open %1.</source>
        <translation>Ningún programa pudo abrir %1.</translation>
    </message>
    <message>
        <source>Open the Repor&amp;t</source>
        <translation>Abrir el &amp;informe</translation>
    </message>
    <message>
        <source>Open the &amp;Folder of Tables</source>
        <translation>Abrir la carpeta de &amp;tablas</translation>
    </message>
    <message>
        <source>about %1 left</source>
        <translation>quedan unos %1</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Reanudar</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>Pa&amp;usar</translation>
    </message>
    <message>
        <source>%1 runs to make.</source>
        <translation>%1 ejecuciones por hacer.</translation>
    </message>
    <message>
        <source>%1 of %2 runs finished.</source>
        <translation>%1 de %2 ejecuciones terminadas.</translation>
    </message>
    <message>
        <source>Failed: %1.</source>
        <translation>Fallidas: %1.</translation>
    </message>
    <message>
        <source>The tables are in %1</source>
        <translation>Las tablas están en %1</translation>
    </message>
    <message>
        <source>The results below are from before the form changed.</source>
        <translation>Los resultados de abajo son anteriores al último cambio.</translation>
    </message>
    <message>
        <source>The experiment is still running. Its finished runs are kept, and Run goes on from them. Quit now?</source>
        <translation>El experimento sigue en marcha. Las ejecuciones terminadas se conservan, y al repetirlo continúa desde ellas. ¿Salir ahora?</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
</context>
<context>
    <name>morpheme::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>Export as %1</source>
        <translation>Exportar como %1</translation>
    </message>
</context>
<context>
    <name>morpheme::FamilyCharts</name>
    <message>
        <source>Children against their parents: %1</source>
        <translation>Hijos frente a sus padres: %1</translation>
    </message>
    <message>
        <source>None of the living was born here yet. Let the desk run.</source>
        <translation>Ninguno de los vivos ha nacido aún aquí. Deja correr la mesa.</translation>
    </message>
    <message>
        <source>The living</source>
        <translation>Los vivos</translation>
    </message>
    <message>
        <source>Mean of the two parents</source>
        <translation>Media de los dos padres</translation>
    </message>
    <message>
        <source>Child</source>
        <translation>Hijo</translation>
    </message>
    <message>
        <source>The parents do not differ, so there is no slope.</source>
        <translation>Los padres no difieren, así que no hay pendiente.</translation>
    </message>
    <message>
        <source>Best straight line</source>
        <translation>Recta de mejor ajuste</translation>
    </message>
    <message>
        <source>The slope, which is the heritability, is %L1.</source>
        <translation>La pendiente, que es la heredabilidad, es %L1.</translation>
    </message>
    <message>
        <source>Children in a lifetime</source>
        <translation>Hijos en una vida</translation>
    </message>
    <message>
        <source>No life has ended yet. Let the desk run.</source>
        <translation>Aún no ha terminado ninguna vida. Deja correr la mesa.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Hijos</translation>
    </message>
    <message>
        <source>Lives</source>
        <translation>Vidas</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Contados</translation>
    </message>
    <message>
        <source>If all had the same chance</source>
        <translation>Si todos tuvieran la misma suerte</translation>
    </message>
    <message>
        <source>Of the last %1 to die. The mean is %L2, and the variance %L3.</source>
        <translation>De los últimos %1 que murieron. La media es %L2, y la varianza %L3.</translation>
    </message>
    <message>
        <source>Pedigree</source>
        <translation>Pedigrí</translation>
    </message>
    <message>
        <source>Nobody is alive.</source>
        <translation>No vive nadie.</translation>
    </message>
    <message>
        <source>Pedigree of %1</source>
        <translation>Pedigrí de %1</translation>
    </message>
    <message>
        <source>Circles are females, and squares are males.</source>
        <translation>Los círculos son hembras, y los cuadrados, machos.</translation>
    </message>
    <message>
        <source>This is the youngest. Click a creature on the desk to see its own.</source>
        <translation>Esta es la más joven. Pulsa una criatura en la mesa para ver el suyo.</translation>
    </message>
    <message>
        <source>No genotype on record</source>
        <translation>Sin genotipo registrado</translation>
    </message>
</context>
<context>
    <name>morpheme::FamilyTreePanel</name>
    <message>
        <source>Kind of tree</source>
        <translation>Tipo de árbol</translation>
    </message>
    <message>
        <source>&amp;Release the Ancestor</source>
        <translation>Sol&amp;tar al antepasado</translation>
    </message>
    <message>
        <source>Race Its &amp;Descendant</source>
        <translation>Competir con su &amp;descendiente</translation>
    </message>
    <message>
        <source>Tree of words</source>
        <translation>Árbol de palabras</translation>
    </message>
    <message>
        <source>Tree of species</source>
        <translation>Árbol de especies</translation>
    </message>
    <message>
        <source>No ancestor is on record here.</source>
        <translation>Aquí no consta ningún antepasado.</translation>
    </message>
    <message>
        <source>%1, generation %2</source>
        <translation>%1, generación %2</translation>
    </message>
    <message>
        <source>First seen at %1. Most alive at once: %2.</source>
        <translation>Apareció en %1. Máximo de vivos a la vez: %2.</translation>
    </message>
</context>
<context>
    <name>morpheme::FamilyTreeView</name>
    <message>
        <source>Family tree</source>
        <translation>Árbol genealógico</translation>
    </message>
</context>
<context>
    <name>morpheme::FileBench</name>
    <message>
        <source>This would replace work on this bench that is not saved. Save it first?</source>
        <translation>Esto reemplazaría trabajo sin guardar de este banco. ¿Guardarlo antes?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Another window has changed what this bench will open with, and the work here is not saved. Save it first?</source>
        <translation>Otra ventana ha cambiado aquello con lo que se abrirá este banco, y el trabajo de aquí no está guardado. ¿Guardarlo antes?</translation>
    </message>
</context>
<context>
    <name>morpheme::FileDialogs</name>
    <message>
        <source>Morpheme files (*.yaml *.yml)</source>
        <translation>Archivos de Morpheme (*.yaml *.yml)</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>Archivos %1 (*.%2)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>«%1» ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
</context>
<context>
    <name>morpheme::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;New Desk</source>
        <translation>&amp;Nueva mesa</translation>
    </message>
    <message>
        <source>New &amp;Empty Desk</source>
        <translation>Nueva mesa &amp;vacía</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Gallery of Desks…</source>
        <translation>Ga&amp;lería de mesas…</translation>
    </message>
    <message>
        <source>&amp;Save World</source>
        <translation>&amp;Guardar el mundo</translation>
    </message>
    <message>
        <source>Save World &amp;As…</source>
        <translation>Guardar el mundo &amp;como…</translation>
    </message>
    <message>
        <source>Export S&amp;cenario</source>
        <translation>Exportar el &amp;escenario</translation>
    </message>
    <message>
        <source>Export A&amp;lphabet</source>
        <translation>Exportar el al&amp;fabeto</translation>
    </message>
    <message>
        <source>Export R&amp;ules</source>
        <translation>Ex&amp;portar las reglas</translation>
    </message>
    <message>
        <source>E&amp;xport Selected Creature…</source>
        <translation>E&amp;xportar la criatura elegida…</translation>
    </message>
    <message>
        <source>Save World</source>
        <translation>Guardar el mundo</translation>
    </message>
    <message>
        <source>Export Creature</source>
        <translation>Exportar la criatura</translation>
    </message>
    <message>
        <source>This desk has changes that are not saved. Save them first?</source>
        <translation>Esta mesa tiene cambios sin guardar. ¿Guardarlos antes?</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Starting again keeps your scenario, letters and rules, but drops this run. Save it first?</source>
        <translation>Reiniciar conserva tu escenario, tus letras y tus reglas, pero descarta esta ejecución. ¿Guardarla antes?</translation>
    </message>
    <message>
        <source>New Desk &amp;Without Creatures</source>
        <translation>Nueva mesa sin cria&amp;turas</translation>
    </message>
    <message>
        <source>Furniture, coffee and paper, waiting for your words</source>
        <translation>Objetos, café y papel, a la espera de tus palabras</translation>
    </message>
    <message>
        <source>Only paper; you place the coffee and all else</source>
        <translation>Solo papel; tú colocas el café y todo lo demás</translation>
    </message>
    <message>
        <source>Save the set-up, with your words, so that anyone can start this desk afresh</source>
        <translation>Guarda el montaje, con tus palabras, para que cualquiera pueda empezar esta mesa desde el principio</translation>
    </message>
    <message>
        <source>The office desk, with other luck</source>
        <translation>La mesa de oficina, con otra suerte</translation>
    </message>
    <message>
        <source>Click a creature first, and then export it.</source>
        <translation>Haz clic primero en una criatura y luego expórtala.</translation>
    </message>
    <message>
        <source>&amp;My Library…</source>
        <translation>Mi &amp;biblioteca…</translation>
    </message>
    <message>
        <source>Your own letters, minds and creatures, for every desk</source>
        <translation>Tus propias letras, mentes y criaturas, para cualquier mesa</translation>
    </message>
</context>
<context>
    <name>morpheme::FoodWebCharts</name>
    <message>
        <source>Who eats whom</source>
        <translation>Quién come a quién</translation>
    </message>
    <message>
        <source>Hunters and prey</source>
        <translation>Cazadores y presas</translation>
    </message>
    <message>
        <source>Hunters against prey</source>
        <translation>Cazadores frente a presas</translation>
    </message>
    <message>
        <source>Epidemic</source>
        <translation>Epidemia</translation>
    </message>
    <message>
        <source>Typos</source>
        <translation>Erratas</translation>
    </message>
    <message>
        <source>Who has eaten and infected whom in the last half hour</source>
        <translation>Quién ha comido e infectado a quién en la última media hora</translation>
    </message>
    <message>
        <source>Nobody has eaten yet.</source>
        <translation>Nadie ha comido todavía.</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Criaturas</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Presas</translation>
    </message>
    <message>
        <source>Hunters</source>
        <translation>Cazadores</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Last ten minutes</source>
        <translation>Últimos diez minutos</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>This desk has had no typos. You can let one loose from the Simulation menu.</source>
        <translation>En esta mesa no ha habido erratas. Se puede soltar una desde el menú Simulación.</translation>
    </message>
    <message>
        <source>Susceptible</source>
        <translation>Susceptibles</translation>
    </message>
    <message>
        <source>Infected</source>
        <translation>Infectados</translation>
    </message>
    <message>
        <source>Immune</source>
        <translation>Inmunes</translation>
    </message>
    <message>
        <source>Resistant</source>
        <translation>Resistentes</translation>
    </message>
    <message>
        <source>The commonest typos</source>
        <translation>Las erratas más comunes</translation>
    </message>
</context>
<context>
    <name>morpheme::FootChart</name>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>Drag a bar or its ends; double-click to remove or add one. With the keys: Up and Down choose, Left and Right move, with Shift they resize, and Space removes or adds.</source>
        <translation>Arrastra una barra o sus extremos; con doble clic la quitas o la añades. Con el teclado: Arriba y Abajo eligen, Izquierda y Derecha mueven, con Mayús cambian la longitud, y Espacio quita o añade.</translation>
    </message>
</context>
<context>
    <name>morpheme::FounderTable</name>
    <message>
        <source>%1 (sample)</source>
        <translation>%1 (muestra)</translation>
    </message>
    <message>
        <source>A word to add to the founders; press Enter</source>
        <translation>Una palabra que añadir a los fundadores; pulsa Intro</translation>
    </message>
    <message>
        <source>Founders</source>
        <translation>Fundadores</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>At x, y</source>
        <translation>En x, y</translation>
    </message>
    <message>
        <source>Mind</source>
        <translation>Mente</translation>
    </message>
    <message>
        <source>Add a word…</source>
        <translation>Añadir una palabra…</translation>
    </message>
    <message>
        <source>Remove the Selected Founders</source>
        <translation>Quitar los fundadores elegidos</translation>
    </message>
    <message>
        <source>Add Founders</source>
        <translation>Añadir fundadores</translation>
    </message>
    <message>
        <source>Remove Founders</source>
        <translation>Quitar fundadores</translation>
    </message>
    <message>
        <source>Change Founders</source>
        <translation>Cambiar fundadores</translation>
    </message>
</context>
<context>
    <name>morpheme::FreezerDocument</name>
    <message>
        <source>Thaw %1</source>
        <translation>Descongelar %1</translation>
    </message>
    <message>
        <source>Start with a Sample</source>
        <translation>Empezar con una muestra</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
</context>
<context>
    <name>morpheme::FreezerPanel</name>
    <message>
        <source>&amp;Freeze the Living</source>
        <translation>Con&amp;gelar a los vivos</translation>
    </message>
    <message>
        <source>Frozen samples</source>
        <translation>Muestras congeladas</translation>
    </message>
    <message>
        <source>How many to thaw</source>
        <translation>Cuántos descongelar</translation>
    </message>
    <message>
        <source>Thaw on This Desk</source>
        <translation>Descongelar en esta mesa</translation>
    </message>
    <message>
        <source>A sample keeps whole genomes. It stays here when you open another desk, or quit.</source>
        <translation>Una muestra guarda genomas enteros. Sigue aquí aunque abras otra mesa o salgas.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Freeze the Founders</source>
        <translation>Congelar a los fundadores</translation>
    </message>
    <message>
        <source>Add from a File…</source>
        <translation>Añadir desde un archivo…</translation>
    </message>
    <message>
        <source>Add a Sample, a Creature or a Saved World</source>
        <translation>Añadir una muestra, una criatura o un mundo guardado</translation>
    </message>
    <message>
        <source>Start the Desk Again with This Sample</source>
        <translation>Reiniciar la mesa con esta muestra</translation>
    </message>
    <message>
        <source>Export This Sample…</source>
        <translation>Exportar esta muestra…</translation>
    </message>
    <message>
        <source>Export a Sample</source>
        <translation>Exportar una muestra</translation>
    </message>
    <message>
        <source>Delete This Sample…</source>
        <translation>Borrar esta muestra…</translation>
    </message>
    <message>
        <source>This deletes the sample “%1” for good.</source>
        <translation>Esto borra la muestra «%1» para siempre.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Founders of “%1”</source>
        <translation>Fundadores de «%1»</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Freeze Six Dates of This Run</source>
        <translation>Congelar seis fechas de esta ejecución</translation>
    </message>
</context>
<context>
    <name>morpheme::FurnitureEditor</name>
    <message>
        <source>Place a Thing</source>
        <translation>Colocar un objeto</translation>
    </message>
    <message>
        <source>Remove a Thing</source>
        <translation>Quitar un objeto</translation>
    </message>
    <message>
        <source>Carry a Creature</source>
        <translation>Llevar una criatura</translation>
    </message>
    <message>
        <source>Turn a Thing</source>
        <translation>Girar un objeto</translation>
    </message>
    <message>
        <source>Move a Thing</source>
        <translation>Mover un objeto</translation>
    </message>
    <message>
        <source>Draw a Path</source>
        <translation>Dibujar un camino</translation>
    </message>
</context>
<context>
    <name>morpheme::GaitEditor</name>
    <message>
        <source>Feet</source>
        <translation>Pies</translation>
    </message>
    <message>
        <source>A bar shows the ticks of the cycle in which a joint holds the ground. Drag it, or its ends.</source>
        <translation>Una barra muestra los tics del ciclo en que una articulación se agarra al suelo. Arrástrala, o arrastra sus extremos.</translation>
    </message>
    <message>
        <source>Generations so far</source>
        <translation>Generaciones hasta ahora</translation>
    </message>
    <message>
        <source>Muscles</source>
        <translation>Músculos</translation>
    </message>
    <message>
        <source>Each dot is a stroke, which is longest as the crest passes. Drag it sideways to change when, and up to make it swing further.</source>
        <translation>Cada punto es un trazo, que es más largo cuando pasa la cresta. Arrástralo a un lado para cambiar cuándo, y hacia arriba para que oscile más.</translation>
    </message>
    <message>
        <source>Move a Muscle</source>
        <translation>Mover un músculo</translation>
    </message>
    <message>
        <source>Time a Foot</source>
        <translation>Ajustar un pie</translation>
    </message>
    <message>
        <source>&amp;Improve from Here</source>
        <translation>&amp;Mejorar desde aquí</translation>
    </message>
    <message>
        <source>Let evolution go on from your gait</source>
        <translation>Deja que la evolución siga a partir de tu marcha</translation>
    </message>
    <message>
        <source>Race the E&amp;volved One</source>
        <translation>Competir con la e&amp;volucionada</translation>
    </message>
    <message>
        <source>Your gait</source>
        <translation>Tu marcha</translation>
    </message>
    <message>
        <source>Start from &amp;Nothing</source>
        <translation>Empezar de c&amp;ero</translation>
    </message>
    <message>
        <source>Clear the Gait</source>
        <translation>Vaciar la marcha</translation>
    </message>
    <message>
        <source>Relax every muscle and lift every foot</source>
        <translation>Relajar todos los músculos y levantar todos los pies</translation>
    </message>
    <message>
        <source>&amp;Back to the Evolved One</source>
        <translation>V&amp;olver a la evolucionada</translation>
    </message>
    <message>
        <source>Reset the Gait</source>
        <translation>Restablecer la marcha</translation>
    </message>
    <message>
        <source>The evolved gait</source>
        <translation>La marcha evolucionada</translation>
    </message>
    <message>
        <source>Teach a word first.</source>
        <translation>Enseña primero a una palabra.</translation>
    </message>
    <message>
        <source>With its evolved gait, %1 goes %2 grid units in a trial. Drag a dot to change it.</source>
        <translation>Con su marcha evolucionada, %1 avanza %2 unidades por prueba. Arrastra un punto para cambiarla.</translation>
    </message>
    <message>
        <source>With your gait, %1 goes %2 grid units in a trial. The evolved one goes %3.</source>
        <translation>Con tu marcha, %1 avanza %2 unidades por prueba. La evolucionada avanza %3.</translation>
    </message>
    <message>
        <source>Evolution found nothing better this time.</source>
        <translation>Esta vez la evolución no encontró nada mejor.</translation>
    </message>
    <message>
        <source>Improve the Gait</source>
        <translation>Mejorar la marcha</translation>
    </message>
    <message>
        <source>Yours bends a letter out of shape, which evolution would count against it.</source>
        <translation>La tuya deforma una letra, cosa que la evolución penalizaría.</translation>
    </message>
</context>
<context>
    <name>morpheme::GaitMapPage</name>
    <message>
        <source>Map the &amp;Word Again</source>
        <translation>Re&amp;hacer el mapa</translation>
    </message>
    <message>
        <source>Grid units</source>
        <translation>Unidades de cuadrícula</translation>
    </message>
</context>
<context>
    <name>morpheme::GeneticsBench</name>
    <message>
        <source>&amp;Genetics</source>
        <translation>Gené&amp;tica</translation>
    </message>
    <message>
        <source>How time is counted</source>
        <translation>Cómo se cuenta el tiempo</translation>
    </message>
    <message>
        <source>How many charts</source>
        <translation>Cuántos gráficos</translation>
    </message>
    <message>
        <source>&amp;Run %1 Minutes</source>
        <translation>&amp;Correr %1 minutos</translation>
    </message>
    <message>
        <source>Run the desk as fast as it can for %1 simulated minutes, and then pause</source>
        <translation>Correr la mesa lo más rápido posible %1 minutos simulados, y luego pausar</translation>
    </message>
    <message>
        <source>Run %1 &amp;More Like This</source>
        <translation>Otras %1 &amp;iguales</translation>
    </message>
    <message>
        <source>Repeat this run with other luck, from when its genes were added. Each becomes a thin line.</source>
        <translation>Repetir esta ejecución con otra suerte, desde que se añadieron sus genes. Cada una será una línea fina.</translation>
    </message>
    <message>
        <source>&amp;Clear the Other Runs</source>
        <translation>&amp;Quitar las otras ejecuciones</translation>
    </message>
    <message>
        <source>&amp;Charts</source>
        <translation>&amp;Gráficos</translation>
    </message>
    <message>
        <source>&amp;One Chart</source>
        <translation>&amp;Un gráfico</translation>
    </message>
    <message>
        <source>&amp;Two Charts</source>
        <translation>&amp;Dos gráficos</translation>
    </message>
    <message>
        <source>&amp;Four Charts</source>
        <translation>&amp;Cuatro gráficos</translation>
    </message>
    <message>
        <source>&amp;Next Chart</source>
        <translation>Gráfico &amp;siguiente</translation>
    </message>
    <message>
        <source>Fill the &amp;Screen</source>
        <translation>Llenar la &amp;pantalla</translation>
    </message>
    <message>
        <source>&amp;Back, or Light Nobody</source>
        <translation>&amp;Volver, o no iluminar a nadie</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>Progress of the other runs</source>
        <translation>Progreso de las otras ejecuciones</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regiones</translation>
    </message>
    <message>
        <source>Freezer</source>
        <translation>Congelador</translation>
    </message>
    <message>
        <source>Contest</source>
        <translation>Competición</translation>
    </message>
    <message>
        <source>Add Markers</source>
        <translation>Añadir marcadores</translation>
    </message>
    <message>
        <source>&amp;Watch Another Run…</source>
        <translation>&amp;Ver otra ejecución…</translation>
    </message>
    <message>
        <source>Watch Another Run</source>
        <translation>Ver otra ejecución</translation>
    </message>
    <message>
        <source>The number of the run, which takes this desk&apos;s place:</source>
        <translation>El número de la ejecución, que ocupará el lugar de este escritorio:</translation>
    </message>
</context>
<context>
    <name>morpheme::GenotypeView</name>
    <message>
        <source>The genotype&apos;s graph</source>
        <translation>El grafo del genotipo</translation>
    </message>
    <message>
        <source>Each part grows from a node, along the arrows. Pick a node to see its curves.</source>
        <translation>Cada parte crece de un nodo, siguiendo las flechas. Elige un nodo para ver sus curvas.</translation>
    </message>
    <message>
        <source>Node %1: length %L2 m, radius %L3 m, before the edges scale them</source>
        <translation>Nodo %1: longitud %L2 m, radio %L3 m, antes de que las aristas los escalen</translation>
    </message>
</context>
<context>
    <name>morpheme::GlyphCanvas</name>
    <message>
        <source>The letter&apos;s grid</source>
        <translation>La cuadrícula de la letra</translation>
    </message>
    <message>
        <source>Move with the arrow keys, and press Space at each end of a spring.</source>
        <translation>Muévete con las flechas y pulsa Espacio en cada extremo de un muelle.</translation>
    </message>
</context>
<context>
    <name>morpheme::GrammarBench</name>
    <message>
        <source>Bars: %1. Moving joints: %2 of %3.</source>
        <translation>Barras: %1. Articulaciones móviles: %2 de %3.</translation>
    </message>
    <message>
        <source>It passes through itself, so it scores nothing.</source>
        <translation>Se atraviesa a sí mismo, así que no puntúa.</translation>
    </message>
    <message>
        <source>It goes %L1 bars, or %L2 body lengths, in a trial.</source>
        <translation>Recorre %L1 barras, o %L2 cuerpos, en una prueba.</translation>
    </message>
    <message>
        <source>&amp;Grammar</source>
        <translation>&amp;Gramática</translation>
    </message>
    <message>
        <source>&amp;Evolve from Scratch</source>
        <translation>&amp;Evolucionar desde cero</translation>
    </message>
    <message>
        <source>Evolve from &amp;This One</source>
        <translation>Evolucionar desde es&amp;te</translation>
    </message>
    <message>
        <source>Productions</source>
        <translation>Producciones</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Open a Grammar</source>
        <translation>Abrir una gramática</translation>
    </message>
</context>
<context>
    <name>morpheme::GrammarEditor</name>
    <message>
        <source>The string that is rewritten first</source>
        <translation>La cadena que se reescribe primero</translation>
    </message>
    <message>
        <source>Productions</source>
        <translation>Producciones</translation>
    </message>
    <message>
        <source>Rewrites</source>
        <translation>Reescrituras</translation>
    </message>
    <message>
        <source>The commands after rewriting</source>
        <translation>Las órdenes tras reescribir</translation>
    </message>
    <message>
        <source>The turtle&apos;s commands: %1</source>
        <translation>Las órdenes de la tortuga: %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Edit the Grammar</source>
        <translation>Editar la gramática</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
</context>
<context>
    <name>morpheme::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>T&amp;utorial</source>
        <translation>&amp;Tutorial</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glosario</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>Te&amp;clas</translation>
    </message>
    <message>
        <source>&amp;Tour</source>
        <translation>&amp;Recorrido</translation>
    </message>
    <message>
        <source>&amp;About Morpheme</source>
        <translation>&amp;Acerca de Morpheme</translation>
    </message>
    <message>
        <source>About Morpheme</source>
        <translation>Acerca de Morpheme</translation>
    </message>
    <message>
        <source>Morpheme %1, a laboratory for evolution.

The German and Spanish texts are model-translated.

It uses Qt Charts, so this program is under the GNU GPL, version 3.</source>
        <translation>Morpheme %1, un laboratorio de evolución.

Los textos en alemán y español los ha traducido un modelo de lenguaje.

Usa Qt Charts, por lo que está bajo la GNU GPL, versión 3.</translation>
    </message>
</context>
<context>
    <name>morpheme::InputPanel</name>
    <message>
        <source>Live values</source>
        <translation>Valores en vivo</translation>
    </message>
    <message>
        <source>Take the inputs from the selected creature</source>
        <translation>Tomar las entradas de la criatura elegida</translation>
    </message>
    <message>
        <source>Degrees of the states</source>
        <translation>Grados de los estados</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>Grados</translation>
    </message>
    <message>
        <source>Live values of %1</source>
        <translation>Valores de %1</translation>
    </message>
    <message>
        <source>For %1, the rules give %L2, times %L3 for its temperament, plus %L4 of inertia.</source>
        <translation>Para «%1», las reglas dan %L2, por %L3 de su temperamento, más %L4 de inercia.</translation>
    </message>
</context>
<context>
    <name>morpheme::Inspector</name>
    <message>
        <source>Inbreeding</source>
        <translation>Consanguinidad</translation>
    </message>
    <message>
        <source>Needs or species</source>
        <translation>Necesidades o especies</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familia</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspector</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Hembra</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Macho</translation>
    </message>
    <message>
        <source>Young female</source>
        <translation>Hembra joven</translation>
    </message>
    <message>
        <source>Young male</source>
        <translation>Macho joven</translation>
    </message>
    <message>
        <source>%1, generation %2, age %3</source>
        <translation>%1, generación %2, edad %3</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regla %1</translation>
    </message>
    <message>
        <source>it follows the path that you drew</source>
        <translation>sigue el camino que dibujaste</translation>
    </message>
    <message>
        <source>it has yet to think again</source>
        <translation>aún tiene que volver a pensar</translation>
    </message>
    <message>
        <source>Litter</source>
        <translation>Camada</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recuperación</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Necesidades</translation>
    </message>
    <message>
        <source>It was not born on this desk.</source>
        <translation>No nació en esta mesa.</translation>
    </message>
    <message>
        <source>Children: %1, living: %2</source>
        <translation>Crías: %1, vivas: %2</translation>
    </message>
    <message>
        <source>Sight</source>
        <translation>Visión</translation>
    </message>
    <message>
        <source>%L1 units</source>
        <translation>%L1 unidades</translation>
    </message>
    <message>
        <source>Pace on land</source>
        <translation>Ritmo en tierra</translation>
    </message>
    <message>
        <source>Pace in coffee</source>
        <translation>Ritmo en el café</translation>
    </message>
    <message>
        <source>Safe depth</source>
        <translation>Profundidad segura</translation>
    </message>
    <message>
        <source>Injury dealt in a second</source>
        <translation>Daño por segundo</translation>
    </message>
    <message>
        <source>Toughness</source>
        <translation>Resistencia</translation>
    </message>
    <message>
        <source>Life span</source>
        <translation>Longevidad</translation>
    </message>
    <message>
        <source>The desk is empty. Type a word, and press Enter.</source>
        <translation>La mesa está vacía. Escribe una palabra y pulsa Intro.</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>Mean genes</source>
        <translation>Genes medios</translation>
    </message>
    <message>
        <source>Choosiness</source>
        <translation>Exigencia</translation>
    </message>
    <message>
        <source>Letter weights</source>
        <translation>Pesos de las letras</translation>
    </message>
    <message>
        <source>that comes first in its fixed list of things to do</source>
        <translation>es lo primero en su lista fija de tareas</translation>
    </message>
    <message>
        <source>none of its rules applies</source>
        <translation>ninguna de sus reglas se cumple</translation>
    </message>
    <message>
        <source>Click a creature to see why it does what it does, or a species to light it up.</source>
        <translation>Haz clic en una criatura para ver por qué hace lo que hace, o en una especie para resaltarla.</translation>
    </message>
    <message>
        <source>%1 now – %2.</source>
        <translation>%1 ahora – %2.</translation>
    </message>
    <message>
        <source>Its own letters, with their braces</source>
        <translation>Sus propias letras, con sus riostras</translation>
    </message>
    <message>
        <source>An evolved rule</source>
        <translation>Una regla evolucionada</translation>
    </message>
    <message>
        <source>Typo</source>
        <translation>Errata</translation>
    </message>
    <message>
        <source>Immune</source>
        <translation>Inmunes</translation>
    </message>
</context>
<context>
    <name>morpheme::Labels</name>
    <message>
        <source>Founder or mutation</source>
        <translation>Fundador o mutación</translation>
    </message>
    <message>
        <source>Mother</source>
        <translation>Madre</translation>
    </message>
    <message>
        <source>Father</source>
        <translation>Padre</translation>
    </message>
    <message>
        <source>%1 released</source>
        <translation>Se suelta %1</translation>
    </message>
    <message>
        <source>Creature removed</source>
        <translation>Criatura retirada</translation>
    </message>
    <message>
        <source>Rules changed</source>
        <translation>Cambio de reglas</translation>
    </message>
    <message>
        <source>Letters changed</source>
        <translation>Cambio de letras</translation>
    </message>
    <message>
        <source>Desk rearranged</source>
        <translation>Mesa reordenada</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Cambio de ajustes</translation>
    </message>
    <message>
        <source>Flood</source>
        <translation>Inundación</translation>
    </message>
    <message>
        <source>%1 died out</source>
        <translation>%1 se extingue</translation>
    </message>
    <message>
        <source>The setting “%2” goes to %3</source>
        <translation>El ajuste «%2» pasa a %3</translation>
    </message>
    <message>
        <source>Bottleneck of %3</source>
        <translation>Cuello de botella de %3</translation>
    </message>
    <message>
        <source>Genes changed</source>
        <translation>Genes cambiados</translation>
    </message>
    <message>
        <source>Typo %1 let loose</source>
        <translation>Errata %1 soltada</translation>
    </message>
</context>
<context>
    <name>morpheme::Legend</name>
    <message>
        <source>Eats paper</source>
        <translation>Come papel</translation>
    </message>
    <message>
        <source>Eats both</source>
        <translation>Come de todo</translation>
    </message>
    <message>
        <source>Eats meat</source>
        <translation>Come carne</translation>
    </message>
    <message>
        <source>Shallow</source>
        <translation>Somero</translation>
    </message>
    <message>
        <source>Deep</source>
        <translation>Hondo</translation>
    </message>
    <message>
        <source>Pale ink</source>
        <translation>Tinta pálida</translation>
    </message>
    <message>
        <source>Dark ink</source>
        <translation>Tinta oscura</translation>
    </message>
    <message>
        <source>Has a typo</source>
        <translation>Tiene una errata</translation>
    </message>
    <message>
        <source>In between</source>
        <translation>Intermedio</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonDocument</name>
    <message>
        <source>Set the Seed</source>
        <translation>Fijar la semilla</translation>
    </message>
    <message>
        <source>My desk</source>
        <translation>Mi mesa</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonGallery</name>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Open This Lesson</source>
        <translation>Abrir esta lección</translation>
    </message>
    <message>
        <source>Lessons in genetics and ecology</source>
        <translation>Lecciones de genética y ecología</translation>
    </message>
    <message>
        <source>Each asks for your prediction, runs in under a minute, and shows what luck can and cannot explain.</source>
        <translation>Cada una te pide una predicción, dura menos de un minuto y muestra qué puede explicar la suerte y qué no.</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonMaker</name>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Pregunta</translation>
    </message>
    <message>
        <source>Predictions to choose from</source>
        <translation>Predicciones para elegir</translation>
    </message>
    <message>
        <source>The right one</source>
        <translation>La correcta</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Qué se mide</translation>
    </message>
    <message>
        <source>What should happen</source>
        <translation>Qué debería pasar</translation>
    </message>
    <message>
        <source>The length of each run</source>
        <translation>La duración de cada ejecución</translation>
    </message>
    <message>
        <source>How many runs of each desk</source>
        <translation>Cuántas ejecuciones de cada mesa</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Explicación</translation>
    </message>
    <message>
        <source>What to change next</source>
        <translation>Qué cambiar después</translation>
    </message>
    <message>
        <source>Save the Lesson…</source>
        <translation>Guardar la lección…</translation>
    </message>
    <message>
        <source>Make a Lesson</source>
        <translation>Crear una lección</translation>
    </message>
    <message>
        <source>Try It on Ten Seeds</source>
        <translation>Probarla con diez semillas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Progress of the trial</source>
        <translation>Progreso de la prueba</translation>
    </message>
    <message>
        <source>One to a line</source>
        <translation>Una por línea</translation>
    </message>
    <message>
        <source>Optional. Something for students to try by themselves.</source>
        <translation>Opcional. Algo que cada estudiante puede probar por su cuenta.</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>ejecuciones</translation>
    </message>
    <message>
        <source>Desks to compare</source>
        <translation>Mesas que se comparan</translation>
    </message>
    <message>
        <source>Each desk</source>
        <translation>Cada mesa</translation>
    </message>
    <message>
        <source>It rises in “%1”</source>
        <translation>Sube en «%1»</translation>
    </message>
    <message>
        <source>It falls in “%1”</source>
        <translation>Baja en «%1»</translation>
    </message>
    <message>
        <source>Trying the first seed…</source>
        <translation>Probando la primera semilla…</translation>
    </message>
    <message>
        <source>Save the Lesson</source>
        <translation>Guardar la lección</translation>
    </message>
    <message>
        <source>Saved %1. Give it to your students, who open it from the File menu or drop it on the window.</source>
        <translation>Se ha guardado %1. Dáselo a la clase, que lo abre desde el menú Archivo o lo suelta en la ventana.</translation>
    </message>
    <message>
        <source>This lesson is not saved.</source>
        <translation>Esta lección no está guardada.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Optional. Students can read it after the run.</source>
        <translation>Opcional. La clase puede leerla tras la ejecución.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elige…</translation>
    </message>
    <message>
        <source>Compared with “%1”, it goes up in “%2”</source>
        <translation>Frente a «%1», sube en «%2»</translation>
    </message>
    <message>
        <source>Compared with “%1”, it goes down in “%2”</source>
        <translation>Frente a «%1», baja en «%2»</translation>
    </message>
    <message>
        <source>Luck differs from student to student, so try the lesson before you save it. A seed is the number that decides the luck.</source>
        <translation>La suerte cambia de un estudiante a otro, así que prueba la lección antes de guardarla. La semilla es el número que decide la suerte.</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonPanel</name>
    <message>
        <source>Why do you think so?</source>
        <translation>¿Por qué lo crees?</translation>
    </message>
    <message>
        <source>Run the Lesson</source>
        <translation>Ejecutar la lección</translation>
    </message>
    <message>
        <source>Choose a prediction first.</source>
        <translation>Elige primero una predicción.</translation>
    </message>
    <message>
        <source>What did you find?</source>
        <translation>¿Qué has descubierto?</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Tu nombre</translation>
    </message>
    <message>
        <source>Close the Lesson</source>
        <translation>Cerrar la lección</translation>
    </message>
    <message>
        <source>Save the Worksheet…</source>
        <translation>Guardar la ficha…</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>1. Predict</source>
        <translation>1. Predice</translation>
    </message>
    <message>
        <source>2. Run</source>
        <translation>2. Ejecuta</translation>
    </message>
    <message>
        <source>Progress of the lesson</source>
        <translation>Progreso de la lección</translation>
    </message>
    <message>
        <source>4. Change something</source>
        <translation>4. Cambia algo</translation>
    </message>
    <message>
        <source>Then run the lesson again, and your desk is drawn beside the others.</source>
        <translation>Luego ejecuta otra vez la lección, y tu mesa se dibujará junto a las otras.</translation>
    </message>
    <message>
        <source>%1: %2. Theory gives %3.</source>
        <translation>%1: %2. La teoría da %3.</translation>
    </message>
    <message>
        <source>You predicted what theory does.</source>
        <translation>Has predicho lo mismo que la teoría.</translation>
    </message>
    <message>
        <source>Theory predicts otherwise than you did: %1</source>
        <translation>La teoría predice otra cosa que tú: %1</translation>
    </message>
    <message>
        <source>Start Afresh</source>
        <translation>Empezar de cero</translation>
    </message>
    <message>
        <source>Open this lesson again with no name, answers or result</source>
        <translation>Abrir de nuevo esta lección sin nombre, respuestas ni resultado</translation>
    </message>
    <message>
        <source>They Are Mine</source>
        <translation>Son mías</translation>
    </message>
    <message>
        <source>Delete Them</source>
        <translation>Borrarlas</translation>
    </message>
    <message>
        <source>An earlier version of Morpheme kept someone&apos;s answers to this lesson on this computer.</source>
        <translation>Una versión anterior de Morpheme guardó en este ordenador las respuestas de alguien a esta lección.</translation>
    </message>
    <message>
        <source>Closing the lesson takes your answers and its result out of this world.</source>
        <translation>Al cerrar la lección, este mundo pierde tus respuestas y el resultado.</translation>
    </message>
    <message>
        <source>Show the Explanation</source>
        <translation>Mostrar la explicación</translation>
    </message>
    <message>
        <source>Another seed gives other luck. Your name gives you your own.</source>
        <translation>Otra semilla da otra suerte. Tu nombre te da la tuya.</translation>
    </message>
    <message>
        <source>Hand In…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>Your name, which gives you luck of your own</source>
        <translation>Tu nombre, que te da tu propia suerte</translation>
    </message>
    <message>
        <source>Save your result and your answers as one small file, for your teacher</source>
        <translation>Guardar tu resultado y tus respuestas en un archivo pequeño, para tu docente</translation>
    </message>
    <message>
        <source>Exact Figures</source>
        <translation>Cifras exactas</translation>
    </message>
    <message>
        <source>3. Read the result</source>
        <translation>3. Lee el resultado</translation>
    </message>
    <message>
        <source>The desks: %1. You will watch the first.</source>
        <translation>Las mesas: %1. Verás la primera.</translation>
    </message>
</context>
<context>
    <name>morpheme::LessonsBench</name>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>Save the Worksheet</source>
        <translation>Guardar la ficha</translation>
    </message>
    <message>
        <source>&amp;Class</source>
        <translation>&amp;Clase</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson…</source>
        <translation>&amp;Abrir una lección…</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>Abrir una lección</translation>
    </message>
    <message>
        <source>&amp;Make a Lesson from This Desk…</source>
        <translation>&amp;Crear una lección con esta mesa…</translation>
    </message>
    <message>
        <source>&amp;Gather the Class&apos;s Results…</source>
        <translation>&amp;Reunir los resultados de la clase…</translation>
    </message>
    <message>
        <source>Hold a &amp;Tournament…</source>
        <translation>Celebrar un &amp;torneo…</translation>
    </message>
    <message>
        <source>Save the Worksheet with Its &amp;Key…</source>
        <translation>Guardar la ficha con las &amp;soluciones…</translation>
    </message>
    <message>
        <source>Hand In</source>
        <translation>Entregar</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterCard</name>
    <message>
        <source>What the shape does</source>
        <translation>Lo que hace la forma</translation>
    </message>
    <message>
        <source>Yours</source>
        <translation>Tuya</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>De serie</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Units walked in a trial: the mean of twelve searches, and its 95% interval.</source>
        <translation>Unidades recorridas en una prueba: la media de doce búsquedas y su intervalo del 95 %.</translation>
    </message>
    <message>
        <source>Cost in ink</source>
        <translation>Coste en tinta</translation>
    </message>
    <message>
        <source>The length, stiffness and weight of all springs. Ink takes food to grow and to keep.</source>
        <translation>La longitud, la rigidez y el peso de todos los muelles. Crear y mantener la tinta cuesta comida.</translation>
    </message>
    <message>
        <source>Free ends and sharp corners that face outward. They make blows do more.</source>
        <translation>Extremos libres y esquinas agudas que miran hacia fuera. Con ellos los golpes hacen más daño.</translation>
    </message>
    <message>
        <source>How little it gives when it is pinched. Armour makes blows do less.</source>
        <translation>Lo poco que cede al apretarla. Con armadura los golpes hacen menos daño.</translation>
    </message>
    <message>
        <source>Cost in work</source>
        <translation>Coste en trabajo</translation>
    </message>
    <message>
        <source>What the muscles do in a stride. Work makes it hungry while it moves.</source>
        <translation>Lo que hacen los músculos en un paso. El trabajo da hambre mientras se mueve.</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterPreview</name>
    <message>
        <source>A word to try the letter in</source>
        <translation>Una palabra en la que probar la letra</translation>
    </message>
    <message>
        <source>Try it in a word…</source>
        <translation>Pruébala en una palabra…</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Muestra</translation>
    </message>
    <message>
        <source>It will learn to walk here, once it is drawn in one piece.</source>
        <translation>Aquí aprenderá a andar cuando esté dibujada de una pieza.</translation>
    </message>
    <message>
        <source>%1 is learning to walk…</source>
        <translation>%1 aprende a andar…</translation>
    </message>
    <message>
        <source>%1 cannot walk without losing its shape. Brace it, or make its springs more alike.</source>
        <translation>%1 no puede andar sin deformarse. Ponle riostras o iguala más sus muelles.</translation>
    </message>
    <message>
        <source>%1 walks. Grab it and shake it.</source>
        <translation>%1 camina. Agárralo y sacúdelo.</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterProperties</name>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>Stiffness</source>
        <translation>Rigidez</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortiguación</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>Select a point or a spring</source>
        <translation>Elige un punto o un muelle</translation>
    </message>
    <message>
        <source>Point %1</source>
        <translation>Punto %1</translation>
    </message>
    <message>
        <source>Spring from %1 to %2</source>
        <translation>Muelle de %1 a %2</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterRace</name>
    <message>
        <source>The desk to race on</source>
        <translation>El escritorio de la carrera</translation>
    </message>
    <message>
        <source>Run More</source>
        <translation>Más ejecuciones</translation>
    </message>
    <message>
        <source>On this desk</source>
        <translation>En este escritorio</translation>
    </message>
    <message>
        <source>Among hunters</source>
        <translation>Entre cazadores</translation>
    </message>
    <message>
        <source>With no enemies</source>
        <translation>Sin enemigos</translation>
    </message>
    <message>
        <source>Race on more seeds, which narrows the interval</source>
        <translation>Competir con más semillas, lo que estrecha el intervalo</translation>
    </message>
    <message>
        <source>Progress of the race</source>
        <translation>Progreso de la competición</translation>
    </message>
    <message>
        <source>%1 on “%2”</source>
        <translation>%1 en «%2»</translation>
    </message>
    <message>
        <source>%1: your letters are racing the stock ones.</source>
        <translation>%1: tus letras compiten con las de serie.</translation>
    </message>
    <message>
        <source>Both sides died out in %1 of %2 runs, so there is no telling.</source>
        <translation>Ambos bandos se extinguieron en %1 de %2 ejecuciones, así que no se puede saber.</translation>
    </message>
    <message>
        <source>Neither is clearly ahead.</source>
        <translation>Ninguno va claramente por delante.</translation>
    </message>
    <message>
        <source>Your letters win.</source>
        <translation>Ganan tus letras.</translation>
    </message>
    <message>
        <source>The stock letters win.</source>
        <translation>Ganan las letras de serie.</translation>
    </message>
    <message>
        <source>%1: yours began as half, and were %2% (%3% to %4%) after %5 minutes, over %6 runs.</source>
        <translation>%1: las tuyas empezaron siendo la mitad y eran el %2 % (del %3 % al %4 %) tras %5 minutos, en %6 ejecuciones.</translation>
    </message>
</context>
<context>
    <name>morpheme::LetterSupply</name>
    <message>
        <source>Took %1 from your library.</source>
        <translation>Se ha tomado %1 de tu biblioteca.</translation>
    </message>
    <message>
        <source>Traced %1 from the font %2.</source>
        <translation>Se ha calcado %1 de la fuente %2.</translation>
    </message>
    <message>
        <source>Too intricate for twelve points, and so only rough: %1.</source>
        <translation>Demasiado intrincado para doce puntos, y por eso solo aproximado: %1.</translation>
    </message>
    <message>
        <source>Add a Word&apos;s Letters</source>
        <translation>Añadir las letras de una palabra</translation>
    </message>
</context>
<context>
    <name>morpheme::LettersBench</name>
    <message>
        <source>&amp;Add Braces</source>
        <translation>&amp;Añadir riostras</translation>
    </message>
    <message>
        <source>A character to add to the alphabet; press Enter</source>
        <translation>Un carácter que añadir al alfabeto; pulsa Intro</translation>
    </message>
    <message>
        <source>&amp;Letter</source>
        <translation>&amp;Letra</translation>
    </message>
    <message>
        <source>Alphabet</source>
        <translation>Alfabeto</translation>
    </message>
    <message>
        <source>&amp;Stroke</source>
        <translation>&amp;Trazo</translation>
    </message>
    <message>
        <source>Drag from point to point to draw a stroke, a spring that shows and works as a muscle. Right-click erases.</source>
        <translation>Arrastra de punto a punto para dibujar un trazo: un muelle visible que hace de músculo. El clic derecho borra.</translation>
    </message>
    <message>
        <source>&amp;Brace</source>
        <translation>R&amp;iostra</translation>
    </message>
    <message>
        <source>Drag from point to point to draw a brace, a hidden spring that keeps the shape.</source>
        <translation>Arrastra de punto a punto para dibujar una riostra: un muelle oculto que mantiene la forma.</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Click a stroke or a brace to erase it.</source>
        <translation>Haz clic en un trazo o una riostra para borrarlos.</translation>
    </message>
    <message>
        <source>Se&amp;lect</source>
        <translation>&amp;Elegir</translation>
    </message>
    <message>
        <source>Click a point to set its mass, or a spring to set its stiffness and damping.</source>
        <translation>Haz clic en un punto para ajustar su masa, o en un muelle para su rigidez y amortiguación.</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>&amp;Fijar</translation>
    </message>
    <message>
        <source>Click the points that hold the letter under a load.</source>
        <translation>Haz clic en los puntos que sujetan la letra bajo carga.</translation>
    </message>
    <message>
        <source>P&amp;ull</source>
        <translation>Tira&amp;r</translation>
    </message>
    <message>
        <source>Drag from a point to pull on it, and see which springs take the load.</source>
        <translation>Arrastra desde un punto para tirar de él y ver qué muelles soportan la carga.</translation>
    </message>
    <message>
        <source>Make it rigid with the fewest braces</source>
        <translation>Hacerla rígida con el mínimo de riostras</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>Pas&amp;te</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>Refle&amp;jar</translation>
    </message>
    <message>
        <source>&amp;Flip</source>
        <translation>&amp;Voltear</translation>
    </message>
    <message>
        <source>Cle&amp;ar</source>
        <translation>&amp;Limpiar</translation>
    </message>
    <message>
        <source>&amp;New Character</source>
        <translation>&amp;Nuevo carácter</translation>
    </message>
    <message>
        <source>Draw a Stroke</source>
        <translation>Dibujar un trazo</translation>
    </message>
    <message>
        <source>Draw a Brace</source>
        <translation>Dibujar una riostra</translation>
    </message>
    <message>
        <source>Erase a Spring</source>
        <translation>Borrar un muelle</translation>
    </message>
    <message>
        <source>Add a Character</source>
        <translation>Añadir un carácter</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>Re&amp;stablecer</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Tr&amp;y It</source>
        <translation>&amp;Probar</translation>
    </message>
    <message>
        <source>Race the word in your letters against the same word in the stock letters</source>
        <translation>Enfrentar la palabra con tus letras a la misma palabra con las letras de serie</translation>
    </message>
    <message>
        <source>Nud&amp;ge</source>
        <translation>&amp;Desviar</translation>
    </message>
    <message>
        <source>Drag a point within its circle, or press Space on it and use the arrow keys. Right-click puts it back.</source>
        <translation>Arrastra un punto dentro de su círculo, o pulsa Espacio sobre él y usa las flechas. El clic derecho lo devuelve a su sitio.</translation>
    </message>
    <message>
        <source>St&amp;iffen</source>
        <translation>En&amp;durecer</translation>
    </message>
    <message>
        <source>S&amp;often</source>
        <translation>Ab&amp;landar</translation>
    </message>
    <message>
        <source>Nudge a Point</source>
        <translation>Desviar un punto</translation>
    </message>
    <message>
        <source>New character: Ñ, ね, ♥…</source>
        <translation>Nuevo carácter: Ñ, ね, ♥…</translation>
    </message>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Unir</translation>
    </message>
    <message>
        <source>Click where two strokes cross, and a point is nudged there to join them.</source>
        <translation>Haz clic donde se cruzan dos trazos y un punto se desviará hasta allí para unirlos.</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Calcar</translation>
    </message>
    <message>
        <source>Replace the drawing with one that is traced from the font</source>
        <translation>Sustituir el dibujo por uno calcado de la fuente</translation>
    </message>
    <message>
        <source>S&amp;how the Font&apos;s Character</source>
        <translation>Mostrar el carácter de la fuente</translation>
    </message>
    <message>
        <source>Font to Trace</source>
        <translation>Fuente para calcar</translation>
    </message>
    <message>
        <source>Any That Has the Character</source>
        <translation>Cualquiera que tenga el carácter</translation>
    </message>
    <message>
        <source>Library…</source>
        <translation>Biblioteca…</translation>
    </message>
    <message>
        <source>Trace a Letter</source>
        <translation>Calcar una letra</translation>
    </message>
    <message>
        <source>It is too intricate for twelve points, so this is only rough.</source>
        <translation>Es demasiado intrincado para doce puntos, así que esto es solo aproximado.</translation>
    </message>
    <message>
        <source>Traced from the font %1.</source>
        <translation>Calcado de la fuente %1.</translation>
    </message>
    <message>
        <source>It is kept in your library.</source>
        <translation>Está guardado en tu biblioteca.</translation>
    </message>
    <message>
        <source>Join Strokes</source>
        <translation>Unir trazos</translation>
    </message>
    <message>
        <source>It comes from your library.</source>
        <translation>Viene de tu biblioteca.</translation>
    </message>
    <message>
        <source>Pick a symbol</source>
        <translation>Elegir un símbolo</translation>
    </message>
</context>
<context>
    <name>morpheme::LibraryDialog</name>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Mentes</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Criaturas</translation>
    </message>
    <message>
        <source>My Library</source>
        <translation>Mi biblioteca</translation>
    </message>
    <message>
        <source>Add a Mind</source>
        <translation>Añadir una mente</translation>
    </message>
    <message>
        <source>Add a File…</source>
        <translation>Añadir un archivo…</translation>
    </message>
    <message>
        <source>An alphabet, rules, or a creature with its letters</source>
        <translation>Un alfabeto, reglas o una criatura con sus letras</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>What you keep here is offered on every desk. A new character is kept as you draw it, and is used whenever you type it.</source>
        <translation>Lo que guardes aquí se ofrece en todas las mesas. Un carácter nuevo se guarda mientras lo dibujas y se usa siempre que lo escribes.</translation>
    </message>
    <message>
        <source>Use on This Desk</source>
        <translation>Usar en esta mesa</translation>
    </message>
    <message>
        <source>Keep a Letter</source>
        <translation>Guardar una letra</translation>
    </message>
    <message>
        <source>Add to This Desk</source>
        <translation>Añadir a esta mesa</translation>
    </message>
    <message>
        <source>Keep a Mind</source>
        <translation>Guardar una mente</translation>
    </message>
    <message>
        <source>Release on This Desk</source>
        <translation>Soltar en esta mesa</translation>
    </message>
    <message>
        <source>Keep a Creature</source>
        <translation>Guardar una criatura</translation>
    </message>
    <message>
        <source>Add to My Library</source>
        <translation>Añadir a mi biblioteca</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>This desk has only the built-in letters</source>
        <translation>Esta mesa solo tiene las letras de serie</translation>
    </message>
    <message>
        <source>All That Are Not Built In</source>
        <translation>Todas las que no son de serie</translation>
    </message>
    <message>
        <source>Your library has another drawing of: %1</source>
        <translation>Tu biblioteca tiene otro dibujo de: %1</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Click a creature on the desk first</source>
        <translation>Haz clic primero en una criatura de la mesa</translation>
    </message>
    <message>
        <source>The Selected %1</source>
        <translation>La criatura elegida, %1</translation>
    </message>
    <message>
        <source>Your library keeps its own drawing of: %1</source>
        <translation>Tu biblioteca conserva su propio dibujo de: %1</translation>
    </message>
    <message>
        <source>Export from My Library</source>
        <translation>Exportar de mi biblioteca</translation>
    </message>
    <message>
        <source>Remove %1 from your library? This cannot be undone.</source>
        <translation>¿Quitar %1 de tu biblioteca? No se puede deshacer.</translation>
    </message>
</context>
<context>
    <name>morpheme::LocusForm</name>
    <message>
        <source>&amp;Add a Gene</source>
        <translation>&amp;Añadir un gen</translation>
    </message>
    <message>
        <source>The gene to edit</source>
        <translation>El gen que se edita</translation>
    </message>
    <message>
        <source>Remove This Gene</source>
        <translation>Quitar este gen</translation>
    </message>
    <message>
        <source>Name of the gene</source>
        <translation>Nombre del gen</translation>
    </message>
    <message>
        <source>Alleles</source>
        <translation>Alelos</translation>
    </message>
    <message>
        <source>Allele</source>
        <translation>Alelo</translation>
    </message>
    <message>
        <source>Starting frequency</source>
        <translation>Frecuencia inicial</translation>
    </message>
    <message>
        <source>The trait that it affects</source>
        <translation>El rasgo al que afecta</translation>
    </message>
    <message>
        <source>Effects</source>
        <translation>Efectos</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotipo</translation>
    </message>
    <message>
        <source>Multiplies it by</source>
        <translation>Lo multiplica por</translation>
    </message>
    <message>
        <source>Change a Gene</source>
        <translation>Cambiar un gen</translation>
    </message>
    <message>
        <source>Set the Markers</source>
        <translation>Fijar los marcadores</translation>
    </message>
    <message>
        <source>Add a gene of a ready kind</source>
        <translation>Añadir un gen de un tipo ya preparado</translation>
    </message>
    <message>
        <source>Remove a Gene</source>
        <translation>Quitar un gen</translation>
    </message>
    <message>
        <source>&amp;Neutral</source>
        <translation>&amp;Neutro</translation>
    </message>
    <message>
        <source>Two alleles that do nothing, so that only chance moves them</source>
        <translation>Dos alelos que no hacen nada, de modo que solo los mueve el azar</translation>
    </message>
    <message>
        <source>&amp;Dominant</source>
        <translation>&amp;Dominante</translation>
    </message>
    <message>
        <source>A rare allele that lessens hunger, even in one copy</source>
        <translation>Un alelo raro que reduce el hambre incluso con una copia</translation>
    </message>
    <message>
        <source>&amp;Recessive</source>
        <translation>&amp;Recesivo</translation>
    </message>
    <message>
        <source>An allele that lessens hunger, but only in two copies</source>
        <translation>Un alelo que reduce el hambre, pero solo con dos copias</translation>
    </message>
    <message>
        <source>&amp;Heterozygote Advantage</source>
        <translation>Ventaja del &amp;heterocigoto</translation>
    </message>
    <message>
        <source>One of each allele lessens hunger</source>
        <translation>Tener uno de cada alelo reduce el hambre</translation>
    </message>
    <message>
        <source>Recessive &amp;Lethal</source>
        <translation>&amp;Letal recesivo</translation>
    </message>
    <message>
        <source>Two copies kill, and one does no harm</source>
        <translation>Dos copias matan, y una no hace daño</translation>
    </message>
    <message>
        <source>&amp;Camouflage</source>
        <translation>&amp;Camuflaje</translation>
    </message>
    <message>
        <source>Dark or pale ink; the one that matches the wood hides from hunters</source>
        <translation>Tinta oscura o pálida; la que se parece a la madera oculta de los cazadores</translation>
    </message>
    <message>
        <source>Add a Gene</source>
        <translation>Añadir un gen</translation>
    </message>
    <message>
        <source>Add an Allele</source>
        <translation>Añadir un alelo</translation>
    </message>
    <message>
        <source>Remove the Selected Allele</source>
        <translation>Quitar el alelo elegido</translation>
    </message>
    <message>
        <source>Remove an Allele</source>
        <translation>Quitar un alelo</translation>
    </message>
    <message>
        <source>Rename a Gene</source>
        <translation>Renombrar un gen</translation>
    </message>
    <message>
        <source>Effect on</source>
        <translation>Efecto sobre</translation>
    </message>
    <message>
        <source>A new starting frequency counts once the desk starts again.</source>
        <translation>Una nueva frecuencia inicial cuenta cuando la mesa se reinicia.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Beside its word, every creature can carry genes in two copies, one from each parent. Add a gene to follow its alleles.</source>
        <translation>Además de su palabra, cada criatura puede llevar genes en dos copias, una de cada progenitor. Añade un gen para seguir sus alelos.</translation>
    </message>
    <message>
        <source>%1 dies at birth.</source>
        <translation>%1 muere al nacer.</translation>
    </message>
    <message>
        <source>Its alleles have no effect.</source>
        <translation>Sus alelos no tienen efecto.</translation>
    </message>
</context>
<context>
    <name>morpheme::MainWindow</name>
    <message>
        <source>Desk</source>
        <translation>Mesa</translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation>Guardería</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>Experimentos</translation>
    </message>
    <message>
        <source>&amp;Type a Word</source>
        <translation>&amp;Escribir una palabra</translation>
    </message>
    <message>
        <source>&amp;Full Screen</source>
        <translation>&amp;Pantalla completa</translation>
    </message>
    <message>
        <source>The letter %1 is empty or in pieces, so its drawing is not in the file.</source>
        <translation>La letra %1 está vacía o en piezas sueltas, así que su dibujo no está en el archivo.</translation>
    </message>
    <message>
        <source>The old file had comments, so a copy of it is kept as %1.</source>
        <translation>El archivo anterior tenía comentarios; se conserva una copia como %1.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Morpheme did not close properly. An autosave has “%1” at %2.</source>
        <translation>Morpheme no se cerró bien. Una copia automática contiene «%1» en %2.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Morpheme did not close properly, and its autosave cannot be read. %1</source>
        <translation>Morpheme no se cerró bien y su copia automática no se puede leer. %1</translation>
    </message>
    <message>
        <source>Autosave is not working. %1</source>
        <translation>El guardado automático no funciona. %1</translation>
    </message>
    <message>
        <source>%1, seed %2</source>
        <translation>%1, semilla %2</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tanque</translation>
    </message>
    <message>
        <source>Spotlights</source>
        <translation>Focos</translation>
    </message>
    <message>
        <source>Save World keeps it.</source>
        <translation>«Guardar el mundo» lo conserva.</translation>
    </message>
    <message>
        <source>The rules&apos; text has a line that cannot be read, so the file has the rules of the form.</source>
        <translation>El texto de las reglas tiene una línea que no se puede leer, así que el archivo lleva las reglas del formulario.</translation>
    </message>
    <message>
        <source>Morpheme is still open on %1, or did not close properly there. An autosave has “%2” at %3.</source>
        <translation>Morpheme sigue abierto en %1, o no se cerró bien allí. Una copia automática tiene «%2» en %3.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Genetics</source>
        <translation>Genética</translation>
    </message>
    <message>
        <source>Draw “%1” by dragging between the grid&apos;s points, and press Add Braces to make it rigid. Your word is waiting on the desk.</source>
        <translation>Dibuja «%1» arrastrando entre los puntos de la cuadrícula, y añade riostras para que sea rígido. Tu palabra te espera en la mesa.</translation>
    </message>
    <message>
        <source>Back to the Desk</source>
        <translation>Volver a la mesa</translation>
    </message>
    <message>
        <source>The scenario is saved. Open its file to start this desk afresh. Only Save World keeps the run so far as well.</source>
        <translation>El escenario está guardado. Abre su archivo para empezar esta mesa desde el principio. Solo «Guardar mundo» conserva también lo ocurrido hasta ahora.</translation>
    </message>
    <message>
        <source>The run takes a new course from %1, and leaves the future that it had up to %2.</source>
        <translation>La ejecución toma otro rumbo desde %1 y deja el futuro que tenía hasta %2.</translation>
    </message>
    <message>
        <source>Redo brings it back.</source>
        <translation>«Rehacer» lo recupera.</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <translation>«Deshacer» lo recupera.</translation>
    </message>
    <message>
        <source>Bring It Back</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Escenario</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>Put the Last Four Back under More</source>
        <translation>Devolver las cuatro últimas a «Más»</translation>
    </message>
    <message>
        <source>Back to the Lesson</source>
        <translation>Volver a la lección</translation>
    </message>
    <message>
        <source>Your library has them now, for every desk.</source>
        <translation>Tu biblioteca ya las tiene, para cualquier mesa.</translation>
    </message>
    <message>
        <source>Your library keeps its own drawing of: %1</source>
        <translation>Tu biblioteca conserva su propio dibujo de: %1</translation>
    </message>
    <message>
        <source>%1 brings letters of its own: %2</source>
        <translation>%1 trae letras propias: %2</translation>
    </message>
    <message>
        <source>Add Them to My Library</source>
        <translation>Añadirlas a mi biblioteca</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se ha guardado %1.</translation>
    </message>
</context>
<context>
    <name>morpheme::ManualWindow</name>
    <message>
        <source>Search the manual</source>
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Morpheme Manual</source>
        <translation>Manual de Morpheme</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>El manual está en inglés.</translation>
    </message>
    <message>
        <source>Tab moves between controls. On the desk, Space pauses, and with a tool in hand the arrow keys and Enter work it. A bench&apos;s own keys work while that bench is in view.</source>
        <translation>Tab pasa de un control a otro. En la mesa, Espacio pausa, y una herramienta se maneja con las flechas e Intro. Las teclas de cada página funcionan mientras está a la vista.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Tecla</translation>
    </message>
    <message>
        <source>What it does</source>
        <translation>Qué hace</translation>
    </message>
    <message>
        <source>Nothing was found. Try another word.</source>
        <translation>No se encontró nada. Prueba otra palabra en inglés.</translation>
    </message>
    <message>
        <source>%1 comes with Morpheme&apos;s source.</source>
        <translation>%1 viene con el código fuente de Morpheme.</translation>
    </message>
</context>
<context>
    <name>morpheme::MapPanel</name>
    <message>
        <source>Export a Champion</source>
        <translation>Exportar un campeón</translation>
    </message>
    <message>
        <source>Save the Map</source>
        <translation>Guardar el mapa</translation>
    </message>
    <message>
        <source>Map of champions</source>
        <translation>Mapa de campeones</translation>
    </message>
    <message>
        <source>&amp;Breed from the Cell</source>
        <translation>Criar desde la cas&amp;illa</translation>
    </message>
    <message>
        <source>Export the &amp;Cell…</source>
        <translation>Exportar la &amp;casilla…</translation>
    </message>
    <message>
        <source>Save the &amp;Map…</source>
        <translation>Guardar el &amp;mapa…</translation>
    </message>
    <message>
        <source>Save a P&amp;icture of the Map…</source>
        <translation>Guardar &amp;una imagen del mapa…</translation>
    </message>
    <message>
        <source>The best found for each length of body and each kind of wave, with its distance. Pick one to watch it.</source>
        <translation>Lo mejor para cada longitud de cuerpo y cada tipo de onda, con su distancia. Elige uno para verlo.</translation>
    </message>
    <message>
        <source>The best found for each number of bars and each way of moving, with its score. Pick one to watch it.</source>
        <translation>Lo mejor para cada número de barras y cada forma de moverse, con su puntuación. Elige uno para verlo.</translation>
    </message>
    <message>
        <source>The best found for each number of parts and each way of swimming, with its score. Pick one to watch it.</source>
        <translation>Lo mejor para cada número de partes y cada forma de nadar, con su puntuación. Elige uno para verlo.</translation>
    </message>
    <message>
        <source>Nothing of this kind was found.</source>
        <translation>No se encontró nada de este tipo.</translation>
    </message>
    <message>
        <source>%1, size %L2: it scores %3, and was found in generation %4.</source>
        <translation>%1, tamaño %L2: puntúa %3 y se encontró en la generación %4.</translation>
    </message>
</context>
<context>
    <name>morpheme::MindRace</name>
    <message>
        <source>Progress of the race</source>
        <translation>Progreso de la competición</translation>
    </message>
    <message>
        <source>the built-in rules</source>
        <translation>las reglas incorporadas</translation>
    </message>
    <message>
        <source>an exact copy of them</source>
        <translation>una copia exacta de ellas</translation>
    </message>
    <message>
        <source>Racing your rules against %1. Half of their founders follow each, for %2 minutes on %3 seeds.</source>
        <translation>Tus reglas compiten contra %1. La mitad de los fundadores sigue cada una, durante %2 minutos con %3 semillas.</translation>
    </message>
    <message>
        <source>Both sides died out in %1 of %2 runs, so there is no telling.</source>
        <translation>Ambos bandos se extinguieron en %1 de %2 ejecuciones, así que no se puede saber.</translation>
    </message>
    <message>
        <source>Your rules do better than %1.</source>
        <translation>Tus reglas van mejor que %1.</translation>
    </message>
    <message>
        <source>Your rules do worse than %1.</source>
        <translation>Tus reglas van peor que %1.</translation>
    </message>
    <message>
        <source>There is no clear difference between your rules and %1.</source>
        <translation>No hay una diferencia clara entre tus reglas y %1.</translation>
    </message>
    <message>
        <source>Run More</source>
        <translation>Más ejecuciones</translation>
    </message>
    <message>
        <source>Race on more seeds, which narrows the interval</source>
        <translation>Competir con más semillas, lo que estrecha el intervalo</translation>
    </message>
    <message>
        <source>the old rules</source>
        <translation>las reglas anteriores</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Criaturas</translation>
    </message>
    <message>
        <source>%1 with your rules began as half, and were %2% after %3 minutes.</source>
        <translation>%1 con tus reglas empezaron siendo la mitad, y eran el %2 % tras %3 minutos.</translation>
    </message>
    <message>
        <source>That is the mean of %1 runs, and its 95% interval is %2% to %3%.</source>
        <translation>Es la media de %1 ejecuciones, y su intervalo del 95 % va del %2 % al %3 %.</translation>
    </message>
    <message>
        <source>Watch a Run</source>
        <translation>Ver una prueba</translation>
    </message>
    <message>
        <source>Play the first run of the race in a window of its own</source>
        <translation>Reproducir la primera prueba de la carrera en una ventana aparte</translation>
    </message>
    <message>
        <source>The old rules</source>
        <translation>Las reglas antiguas</translation>
    </message>
    <message>
        <source>The built-in rules</source>
        <translation>Las reglas de serie</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>La copia</translation>
    </message>
    <message>
        <source>Your rules</source>
        <translation>Tus reglas</translation>
    </message>
</context>
<context>
    <name>morpheme::MindSelector</name>
    <message>
        <source>Mind</source>
        <translation>Mente</translation>
    </message>
    <message>
        <source>Name of a new mind, which starts as a copy of this one; press Enter to add it</source>
        <translation>Nombre de una mente nueva, que empieza como copia de esta; pulsa Intro para añadirla</translation>
    </message>
    <message>
        <source>Remove the &amp;Mind</source>
        <translation>Quitar la &amp;mente</translation>
    </message>
    <message>
        <source>The founders who follow this mind, with their descendants</source>
        <translation>Los fundadores que siguen esta mente, con sus descendientes</translation>
    </message>
    <message>
        <source>New mind…</source>
        <translation>Nueva mente…</translation>
    </message>
    <message>
        <source>Remove a Mind</source>
        <translation>Quitar una mente</translation>
    </message>
    <message>
        <source>Add a Mind</source>
        <translation>Añadir una mente</translation>
    </message>
    <message>
        <source>Followed by %1</source>
        <translation>La siguen %1</translation>
    </message>
    <message>
        <source>Change a Mind&apos;s Followers</source>
        <translation>Cambiar los seguidores de una mente</translation>
    </message>
    <message>
        <source>Have any word on the desk follow a mind, or rules of its own</source>
        <translation>Hacer que una palabra del escritorio siga una mente, o reglas propias</translation>
    </message>
    <message>
        <source>Give a Word a Mind</source>
        <translation>Mente para una palabra</translation>
    </message>
    <message>
        <source>Followed by no word</source>
        <translation>No la sigue ninguna palabra</translation>
    </message>
    <message>
        <source>Rules of Its Own</source>
        <translation>Reglas propias</translation>
    </message>
    <message>
        <source>Keep with the Herd</source>
        <translation>Ir con la manada</translation>
    </message>
    <message>
        <source>Lie in Ambush</source>
        <translation>Acechar escondida</translation>
    </message>
    <message>
        <source>Guard the Young</source>
        <translation>Proteger a las crías</translation>
    </message>
    <message>
        <source>%1, from My Library</source>
        <translation>%1, de mi biblioteca</translation>
    </message>
</context>
<context>
    <name>morpheme::ModelBench</name>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>S&amp;ave…</source>
        <translation>G&amp;uardar…</translation>
    </message>
    <message>
        <source>Save &amp;GIF…</source>
        <translation>Guardar &amp;GIF…</translation>
    </message>
    <message>
        <source>Save GIF</source>
        <translation>Guardar GIF</translation>
    </message>
    <message>
        <source>Export Animated g&amp;lTF…</source>
        <translation>Exportar g&amp;lTF animado…</translation>
    </message>
    <message>
        <source>Export glTF</source>
        <translation>Exportar glTF</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>A new search replaces the last one, which is not saved. Save its creature first?</source>
        <translation>Una nueva búsqueda reemplaza la anterior, que no está guardada. ¿Guardar antes su criatura?</translation>
    </message>
    <message>
        <source>Quitting ends this bench&apos;s search, and drops its chart and map. Save the creature on show first?</source>
        <translation>Al salir termina la búsqueda y se pierden su gráfica y su mapa. ¿Guardar antes la criatura mostrada?</translation>
    </message>
</context>
<context>
    <name>morpheme::MullerPlot</name>
    <message>
        <source>Words, each inside the one that it came from</source>
        <translation>Palabras, cada una dentro de aquella de la que viene</translation>
    </message>
    <message>
        <source>Species, each inside the one that it came from</source>
        <translation>Especies, cada una dentro de aquella de la que viene</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Otras</translation>
    </message>
    <message>
        <source>Per cent</source>
        <translation>Porcentaje</translation>
    </message>
</context>
<context>
    <name>morpheme::MuscleWave</name>
    <message>
        <source>Muscles</source>
        <translation>Músculos</translation>
    </message>
    <message>
        <source>Drag a dot, or press Space for the next one and move it with the arrow keys.</source>
        <translation>Arrastra un punto, o pulsa Espacio para pasar al siguiente y muévelo con las flechas.</translation>
    </message>
</context>
<context>
    <name>morpheme::NewsFeed</name>
    <message>
        <source>News</source>
        <translation>Novedades</translation>
    </message>
    <message>
        <source>Click a line to go to its moment.</source>
        <translation>Haz clic en una línea para ir a su momento.</translation>
    </message>
    <message>
        <source>It wades %1% deeper.</source>
        <translation>Vadea un %1 % más hondo.</translation>
    </message>
    <message>
        <source>It wades %1% less deep.</source>
        <translation>Vadea un %1 % menos hondo.</translation>
    </message>
    <message>
        <source>It eats paper %1% faster.</source>
        <translation>Come papel un %1 % más deprisa.</translation>
    </message>
    <message>
        <source>It eats paper %1% more slowly.</source>
        <translation>Come papel un %1 % más despacio.</translation>
    </message>
    <message>
        <source>It eats meat %1% faster.</source>
        <translation>Come carne un %1 % más deprisa.</translation>
    </message>
    <message>
        <source>It eats meat %1% more slowly.</source>
        <translation>Come carne un %1 % más despacio.</translation>
    </message>
    <message>
        <source>It hits %1% harder.</source>
        <translation>Golpea un %1 % más fuerte.</translation>
    </message>
    <message>
        <source>It hits %1% less hard.</source>
        <translation>Golpea un %1 % menos fuerte.</translation>
    </message>
    <message>
        <source>It sees %1% further.</source>
        <translation>Ve un %1 % más lejos.</translation>
    </message>
    <message>
        <source>It sees %1% less far.</source>
        <translation>Ve un %1 % menos lejos.</translation>
    </message>
    <message>
        <source>It lives in much the same way.</source>
        <translation>Vive casi de la misma manera.</translation>
    </message>
    <message>
        <source>%1 is on the desk.</source>
        <translation>%1 está en el escritorio.</translation>
    </message>
    <message>
        <source>%1 has died out, or merged with another species.</source>
        <translation>%1 se ha extinguido o se ha fundido con otra especie.</translation>
    </message>
    <message>
        <source>%1 has split from %2 as a new species.</source>
        <translation>%1 se ha separado de %2 como especie nueva.</translation>
    </message>
    <message>
        <source>%1 has replaced %2.</source>
        <translation>%1 ha sustituido a %2.</translation>
    </message>
    <message>
        <source>%1 has changed.</source>
        <translation>%1 ha cambiado.</translation>
    </message>
    <message>
        <source>Generation %1: %2</source>
        <translation>Generación %1: %2</translation>
    </message>
    <message>
        <source>Its letters take %1% more ink.</source>
        <translation>Sus letras llevan un %1 % más de tinta.</translation>
    </message>
    <message>
        <source>Its letters take %1% less ink.</source>
        <translation>Sus letras llevan un %1 % menos de tinta.</translation>
    </message>
    <message>
        <source>Its letters are %1% more pointed.</source>
        <translation>Sus letras son un %1 % más puntiagudas.</translation>
    </message>
    <message>
        <source>Its letters are %1% less pointed.</source>
        <translation>Sus letras son un %1 % menos puntiagudas.</translation>
    </message>
    <message>
        <source>Its letters have %1% more armour.</source>
        <translation>Sus letras tienen un %1 % más de armadura.</translation>
    </message>
    <message>
        <source>Its letters have %1% less armour.</source>
        <translation>Sus letras tienen un %1 % menos de armadura.</translation>
    </message>
    <message>
        <source>%1 has changed its shape.</source>
        <translation>%1 ha cambiado de forma.</translation>
    </message>
    <message>
        <source>%1 has a new rule: %2</source>
        <translation>%1 tiene una regla nueva: %2</translation>
    </message>
    <message>
        <source>The typo %1 is now the commonest. It infects %2% of the desk.</source>
        <translation>La errata %1 es ahora la más común. Infecta al %2 % de la mesa.</translation>
    </message>
    <message>
        <source>No typo is left.</source>
        <translation>Ya no queda ninguna errata.</translation>
    </message>
    <message>
        <source>Its genes suit swimming %1% better.</source>
        <translation>Sus genes son un %1 % más aptos para nadar.</translation>
    </message>
    <message>
        <source>Its genes suit swimming %1% less well.</source>
        <translation>Sus genes son un %1 % menos aptos para nadar.</translation>
    </message>
    <message>
        <source>Its genes suit walking %1% better.</source>
        <translation>Sus genes son un %1 % más aptos para andar.</translation>
    </message>
    <message>
        <source>Its genes suit walking %1% less well.</source>
        <translation>Sus genes son un %1 % menos aptos para andar.</translation>
    </message>
</context>
<context>
    <name>morpheme::NurseryBench</name>
    <message>
        <source>A word to teach</source>
        <translation>Una palabra a la que enseñar</translation>
    </message>
    <message>
        <source>Generations so far</source>
        <translation>Generaciones hasta ahora</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>Race</source>
        <translation>Carrera</translation>
    </message>
    <message>
        <source>Nursery</source>
        <translation>Guardería</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>&amp;Nursery</source>
        <translation>G&amp;uardería</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>&amp;Enseñar</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Play Through the Generations</source>
        <translation>&amp;Recorrer las generaciones</translation>
    </message>
    <message>
        <source>R&amp;ace</source>
        <translation>&amp;Carrera</translation>
    </message>
    <message>
        <source>&amp;Release on the Desk</source>
        <translation>&amp;Soltar en la mesa</translation>
    </message>
    <message>
        <source>&amp;Export Creature…</source>
        <translation>E&amp;xportar criatura…</translation>
    </message>
    <message>
        <source>Export Creature</source>
        <translation>Exportar la criatura</translation>
    </message>
    <message>
        <source>Save &amp;GIF…</source>
        <translation>Guardar &amp;GIF…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>%1 walks %L2 grid units in a trial.</source>
        <translation>%1 anda %L2 unidades por prueba.</translation>
    </message>
    <message>
        <source>%1 swims %L2 grid units in a trial.</source>
        <translation>%1 nada %L2 unidades por prueba.</translation>
    </message>
    <message>
        <source>It loses its shape as it goes.</source>
        <translation>Se deforma al avanzar.</translation>
    </message>
    <message>
        <source>Save GIF</source>
        <translation>Guardar GIF</translation>
    </message>
    <message>
        <source>Gait</source>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Edit the &amp;Gait</source>
        <translation>E&amp;ditar la marcha</translation>
    </message>
    <message>
        <source>&amp;Open a Creature to Edit…</source>
        <translation>A&amp;brir una criatura para editarla…</translation>
    </message>
    <message>
        <source>Open a Creature</source>
        <translation>Abrir una criatura</translation>
    </message>
    <message>
        <source>Teach a Word</source>
        <translation>Enseñar a una palabra</translation>
    </message>
    <message>
        <source>These buttons take %1 with the gait in the editor.</source>
        <translation>Estos botones toman %1 con la marcha del editor.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>These buttons take the creature that is picked on the map.</source>
        <translation>Estos botones toman la criatura elegida en el mapa.</translation>
    </message>
    <message>
        <source>This replaces the gait that you made for %1.</source>
        <translation>Esto reemplaza la marcha que hiciste para %1.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
</context>
<context>
    <name>morpheme::ParameterForm</name>
    <message>
        <source>From %1 to %2</source>
        <translation>De %1 a %2</translation>
    </message>
</context>
<context>
    <name>morpheme::PathEditor</name>
    <message>
        <source>The path&apos;s points, one on each line</source>
        <translation>Los puntos del camino, uno por línea</translation>
    </message>
    <message>
        <source>Pick a path</source>
        <translation>Elige un camino</translation>
    </message>
    <message>
        <source>Draw a New One</source>
        <translation>Dibujar uno nuevo</translation>
    </message>
    <message>
        <source>Drag a point to move it. Shift-click to add one at the end, or to remove one. Below are x, y and z, in body lengths.</source>
        <translation>Arrastra un punto para moverlo. Mayús-clic añade uno al final o quita uno. Abajo están x, y, z, en cuerpos.</translation>
    </message>
    <message>
        <source>Change the Path</source>
        <translation>Cambiar el camino</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>give three numbers, such as 1.5, 0, -2</source>
        <translation>pon tres números, como 1.5, 0, -2</translation>
    </message>
</context>
<context>
    <name>morpheme::PictureDialog</name>
    <message>
        <source>What to make</source>
        <translation>Qué hacer</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Anchura en píxeles</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Altura en píxeles</translation>
    </message>
    <message>
        <source>What it shows</source>
        <translation>Qué muestra</translation>
    </message>
    <message>
        <source>How close</source>
        <translation>Cuánto acercar</translation>
    </message>
    <message>
        <source>Clean, with no legend or marks</source>
        <translation>Limpio, sin leyenda ni marcas</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Pie de foto</translation>
    </message>
    <message>
        <source>Drag to move the crop</source>
        <translation>Arrastra para mover el encuadre</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Picture or Clip</source>
        <translation>Imagen o clip</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Drag the picture to move the crop. A clip shows the next eight seconds, even if the desk is paused.</source>
        <translation>Arrastra la imagen para mover el encuadre. Un clip muestra los próximos ocho segundos, aunque la mesa esté en pausa.</translation>
    </message>
    <message>
        <source>Progress of the clip</source>
        <translation>Progreso del clip</translation>
    </message>
    <message>
        <source>A picture (PNG)</source>
        <translation>Una imagen (PNG)</translation>
    </message>
    <message>
        <source>A drawing (SVG)</source>
        <translation>Un dibujo (SVG)</translation>
    </message>
    <message>
        <source>A clip (GIF)</source>
        <translation>Un clip (GIF)</translation>
    </message>
    <message>
        <source>A clip (MP4)</source>
        <translation>Un clip (MP4)</translation>
    </message>
    <message>
        <source>A time-lapse of the run (GIF)</source>
        <translation>La ejecución a cámara rápida (GIF)</translation>
    </message>
    <message>
        <source>A time-lapse of the run (MP4)</source>
        <translation>La ejecución a cámara rápida (MP4)</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Cuadrado</translation>
    </message>
    <message>
        <source>Square, large</source>
        <translation>Cuadrado, grande</translation>
    </message>
    <message>
        <source>Wide</source>
        <translation>Apaisado</translation>
    </message>
    <message>
        <source>Wide, large</source>
        <translation>Apaisado, grande</translation>
    </message>
    <message>
        <source>Tall</source>
        <translation>Vertical</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>A tu medida</translation>
    </message>
    <message>
        <source>The whole desk</source>
        <translation>Toda la mesa</translation>
    </message>
    <message>
        <source>What is in view</source>
        <translation>Lo que está a la vista</translation>
    </message>
    <message>
        <source>The selected %1</source>
        <translation>El %1 seleccionado</translation>
    </message>
    <message>
        <source>Your word, %1</source>
        <translation>Tu palabra, %1</translation>
    </message>
    <message>
        <source>It is saved as %1.</source>
        <translation>Se ha guardado como %1.</translation>
    </message>
</context>
<context>
    <name>morpheme::PieceForm</name>
    <message>
        <source>This sheet came from the fax machine, and is no part of the scenario. Drag it, turn it or remove it.</source>
        <translation>Esta hoja salió del fax y no forma parte del escenario. Arrástrala, gírala o quítala.</translation>
    </message>
    <message>
        <source>Change a Thing</source>
        <translation>Cambiar un objeto</translation>
    </message>
</context>
<context>
    <name>morpheme::Plot</name>
    <message>
        <source>Fitness</source>
        <translation>Aptitud</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Generación</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>Sizes now</source>
        <translation>Tamaños ahora</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Prey</source>
        <translation>Presas</translation>
    </message>
    <message>
        <source>Mean size</source>
        <translation>Tamaño medio</translation>
    </message>
    <message>
        <source>Click to switch it on or off</source>
        <translation>Pulsa para mostrarlo u ocultarlo</translation>
    </message>
</context>
<context>
    <name>morpheme::Presentation</name>
    <message>
        <source>Nobody is alive.</source>
        <translation>No vive nadie.</translation>
    </message>
    <message>
        <source>The commonest word: %1 of %2</source>
        <translation>La palabra más común: %1 de %2</translation>
    </message>
    <message>
        <source>%1 · generation %2</source>
        <translation>%1 · generación %2</translation>
    </message>
    <message>
        <source>%1 · paused</source>
        <translation>%1 · en pausa</translation>
    </message>
    <message>
        <source>Esc leaves. Space pauses, Ctrl+Up speeds up, and Ctrl+PgDown shows another chart.</source>
        <translation>Esc sale. Espacio pausa, Ctrl+Arriba acelera y Ctrl+AvPág muestra otro gráfico.</translation>
    </message>
</context>
<context>
    <name>morpheme::RaceText</name>
    <message>
        <source>Fewer of them were killed</source>
        <translation>Mataron a menos de ellas</translation>
    </message>
    <message>
        <source>Fewer of them starved</source>
        <translation>Murieron menos de hambre</translation>
    </message>
    <message>
        <source>Fewer of them died of thirst</source>
        <translation>Murieron menos de sed</translation>
    </message>
    <message>
        <source>Fewer of them drowned</source>
        <translation>Se ahogaron menos</translation>
    </message>
    <message>
        <source>Fewer of them died of old age</source>
        <translation>Murieron menos de vejez</translation>
    </message>
    <message>
        <source>Fewer of them were culled</source>
        <translation>Se descartaron menos</translation>
    </message>
    <message>
        <source>%1: %2 against %3, for each hour of life.</source>
        <translation>%1: %2 frente a %3 por cada hora de vida.</translation>
    </message>
    <message>
        <source>They bore more young</source>
        <translation>Tuvieron más crías</translation>
    </message>
    <message>
        <source>For each hour of life</source>
        <translation>Por hora de vida</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Nacidas</translation>
    </message>
</context>
<context>
    <name>morpheme::RaceTrack</name>
    <message>
        <source>Words to race, with spaces between</source>
        <translation>Palabras para la carrera, separadas por espacios</translation>
    </message>
    <message>
        <source>Race</source>
        <translation>Carrera</translation>
    </message>
    <message>
        <source>%1 of %2 words have learnt…</source>
        <translation>Han aprendido %1 de %2 palabras…</translation>
    </message>
    <message>
        <source>They&apos;re off!</source>
        <translation>¡Han salido!</translation>
    </message>
    <message>
        <source>The words are learning…</source>
        <translation>Las palabras están aprendiendo…</translation>
    </message>
    <message>
        <source>%1 wins, with %L2 grid units.</source>
        <translation>Gana %1, con %L2 unidades.</translation>
    </message>
    <message>
        <source>A dead heat, at %L1 grid units.</source>
        <translation>Empate, con %L1 unidades.</translation>
    </message>
    <message>
        <source>On land: %1</source>
        <translation>En tierra: %1</translation>
    </message>
    <message>
        <source>In coffee: %1</source>
        <translation>En el café: %1</translation>
    </message>
</context>
<context>
    <name>morpheme::RaceViewer</name>
    <message>
        <source>A Run of the Race</source>
        <translation>Una prueba de la carrera</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
</context>
<context>
    <name>morpheme::RegionForm</name>
    <message>
        <source>The region to edit</source>
        <translation>La región que se edita</translation>
    </message>
    <message>
        <source>Add a Re&amp;gion</source>
        <translation>Añadir una &amp;región</translation>
    </message>
    <message>
        <source>Remove This Region</source>
        <translation>Quitar esta región</translation>
    </message>
    <message>
        <source>Name of the region</source>
        <translation>Nombre de la región</translation>
    </message>
    <message>
        <source>Change a Region</source>
        <translation>Cambiar una región</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Or drag across the small desk. Where two overlap, the first in the list counts.</source>
        <translation>O arrastra sobre la mesa pequeña. Donde dos se solapan, cuenta la primera de la lista.</translation>
    </message>
    <message>
        <source>The creatures in a region are counted apart. It is no barrier.</source>
        <translation>Las criaturas de una región se cuentan aparte. No es una barrera.</translation>
    </message>
    <message>
        <source>Add a Region</source>
        <translation>Añadir una región</translation>
    </message>
    <message>
        <source>Remove a Region</source>
        <translation>Quitar una región</translation>
    </message>
</context>
<context>
    <name>morpheme::ResultCharts</name>
    <message>
        <source>“%1” is ahead.</source>
        <translation>«%1» va por delante.</translation>
    </message>
    <message>
        <source>Neither is clearly ahead.</source>
        <translation>Ninguno va claramente por delante.</translation>
    </message>
    <message>
        <source>The first side&apos;s share of the living is %L1, with a 95% interval of %L2 to %L3 over %4 runs.</source>
        <translation>La proporción del primer bando entre los vivos es %L1, con un intervalo del 95 % de %L2 a %L3 en %4 ejecuciones.</translation>
    </message>
    <message>
        <source>“%1” against “%2”</source>
        <translation>«%1» contra «%2»</translation>
    </message>
    <message>
        <source>Simulated minutes</source>
        <translation>Minutos simulados</translation>
    </message>
    <message>
        <source>Share of the first</source>
        <translation>Proporción del primero</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Media</translation>
    </message>
    <message>
        <source>95% interval</source>
        <translation>Intervalo del 95 %</translation>
    </message>
    <message>
        <source>A draw</source>
        <translation>Empate</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <translation>Semilla %1</translation>
    </message>
    <message>
        <source>Single runs</source>
        <translation>Ejecuciones sueltas</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>%1, theory</source>
        <translation>%1, teoría</translation>
    </message>
    <message>
        <source>Theory</source>
        <translation>Teoría</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, ejecución %2</translation>
    </message>
    <message>
        <source>Make your prediction, and run the lesson. Its result will appear here, beside theory.</source>
        <translation>Haz tu predicción y ejecuta la lección. Su resultado aparecerá aquí, junto a la teoría.</translation>
    </message>
    <message>
        <source>“%1” against its ancestors</source>
        <translation>«%1» contra sus antepasados</translation>
    </message>
    <message>
        <source>Ancestors</source>
        <translation>Antepasados</translation>
    </message>
    <message>
        <source>Share of the descendants</source>
        <translation>Proporción de los descendientes</translation>
    </message>
    <message>
        <source>Hosts against the typos of other dates</source>
        <translation>Huéspedes frente a las erratas de otras fechas</translation>
    </message>
    <message>
        <source>Typos</source>
        <translation>Erratas</translation>
    </message>
    <message>
        <source>Share resisted</source>
        <translation>Proporción resistida</translation>
    </message>
    <message>
        <source>None of these samples has typos.</source>
        <translation>Ninguna de estas muestras tiene erratas.</translation>
    </message>
    <message>
        <source>On average, hosts resist %1 of the typos of the date before theirs, %2 of their own, and %3 of the next.</source>
        <translation>De media, los huéspedes resisten %1 de las erratas de la fecha anterior, %2 de la suya y %3 de la siguiente.</translation>
    </message>
    <message>
        <source>Hosts: %1</source>
        <translation>Huéspedes: %1</translation>
    </message>
    <message>
        <source>The whole class</source>
        <translation>Toda la clase</translation>
    </message>
    <message>
        <source>Single students</source>
        <translation>Cada estudiante</translation>
    </message>
</context>
<context>
    <name>morpheme::ResultsView</name>
    <message>
        <source>Press Run. The results appear here as they arrive.</source>
        <translation>Pulsa «Ejecutar». Los resultados aparecen aquí según llegan.</translation>
    </message>
    <message>
        <source>Measure to show</source>
        <translation>Medida que mostrar</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>Died out</source>
        <translation>Extintas</translation>
    </message>
    <message>
        <source>Mean at the end (95%)</source>
        <translation>Media al final (95 %)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Desenlace</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>Huella</translation>
    </message>
    <message>
        <source>Means, with 95% confidence bands</source>
        <translation>Medias, con bandas de confianza del 95 %</translation>
    </message>
    <message>
        <source>unclear</source>
        <translation>incierto</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>menor</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>mayor</translation>
    </message>
    <message>
        <source>control</source>
        <translation>control</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>terminada</translation>
    </message>
    <message>
        <source>died out</source>
        <translation>extinta</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fallida</translation>
    </message>
    <message>
        <source>Against the control (95%, adjusted)</source>
        <translation>Frente al control (95 %, ajustado)</translation>
    </message>
    <message>
        <source>The intervals against the control are adjusted for the number of comparisons, which is %1.</source>
        <translation>Los intervalos frente al control están ajustados por el número de comparaciones, que es %1.</translation>
    </message>
    <message>
        <source>cannot tell</source>
        <translation>no se puede saber</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleForm</name>
    <message>
        <source>Which rules to show</source>
        <translation>Qué reglas mostrar</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Página</translation>
    </message>
    <message>
        <source>All states</source>
        <translation>Todos los estados</translation>
    </message>
    <message>
        <source>Add a Rule: %1</source>
        <translation>Añadir una regla: %1</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Click a rule to change it. Try It shows whether that helps.</source>
        <translation>Haz clic en una regla para cambiarla. «Probar» muestra si sirve de algo.</translation>
    </message>
    <message>
        <source>Rest or sleep</source>
        <translation>Descansar o dormir</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleRow</name>
    <message>
        <source>Switched on</source>
        <translation>Activada</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>How strongly it fires</source>
        <translation>Con qué fuerza se activa</translation>
    </message>
    <message>
        <source>Copy the Rule</source>
        <translation>Copiar la regla</translation>
    </message>
    <message>
        <source>Delete the Rule</source>
        <translation>Eliminar la regla</translation>
    </message>
    <message>
        <source>then</source>
        <translation>luego</translation>
    </message>
    <message>
        <source>if</source>
        <translation>si</translation>
    </message>
    <message>
        <source>And or or</source>
        <translation>Y u o</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Relación</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Término</translation>
    </message>
    <message>
        <source>and</source>
        <translation>y</translation>
    </message>
    <message>
        <source>or</source>
        <translation>o</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>is very</source>
        <translation>es muy</translation>
    </message>
    <message>
        <source>is somewhat</source>
        <translation>es algo</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>no es</translation>
    </message>
    <message>
        <source>is not very</source>
        <translation>no es muy</translation>
    </message>
    <message>
        <source>is not somewhat</source>
        <translation>no es algo</translation>
    </message>
    <message>
        <source>Add or Remove a Condition</source>
        <translation>Añadir o quitar una condición</translation>
    </message>
    <message>
        <source>Add an “&amp;and” Condition</source>
        <translation>Añadir una condición «&amp;y»</translation>
    </message>
    <message>
        <source>Add an “&amp;or” Condition</source>
        <translation>Añadir una condición «&amp;o»</translation>
    </message>
    <message>
        <source>&amp;Remove This Condition</source>
        <translation>&amp;Quitar esta condición</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regla %1</translation>
    </message>
    <message>
        <source>It can never fire: its weight is 0.</source>
        <translation>Nunca puede activarse: su peso es 0.</translation>
    </message>
    <message>
        <source>It can never fire: no inputs meet its conditions.</source>
        <translation>Nunca puede activarse: ninguna entrada cumple sus condiciones.</translation>
    </message>
    <message>
        <source>is extremely</source>
        <translation>es extremadamente</translation>
    </message>
    <message>
        <source>is seldom</source>
        <translation>es rara vez</translation>
    </message>
    <message>
        <source>The weight that evolution has given this rule, as a mean over the living</source>
        <translation>El peso que la evolución ha dado a esta regla, como media de las vivas</translation>
    </message>
    <message>
        <source>In the living: %1</source>
        <translation>En las vivas: %1</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>with weight</source>
        <translation>con peso</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>What Is It Worth?</source>
        <translation>¿Cuánto vale?</translation>
    </message>
    <message>
        <source>Race a mind without this rule against the whole mind</source>
        <translation>Enfrentar una mente sin esta regla a la mente entera</translation>
    </message>
    <message>
        <source>A comment, such as what the rule is for</source>
        <translation>Un comentario, como para qué sirve la regla</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleSentence</name>
    <message>
        <source>(It can never fire.)</source>
        <translation>(Nunca puede cumplirse.)</translation>
    </message>
    <message>
        <source>weight %L1</source>
        <translation>peso %L1</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>desactivada</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regla %1</translation>
    </message>
    <message>
        <source>evolved to %L1</source>
        <translation>evolucionado a %L1</translation>
    </message>
    <message>
        <source>The share that a mind without this rule takes against the whole mind, with its 95% interval</source>
        <translation>La parte que logra una mente sin esta regla frente a la mente entera, con su intervalo del 95 %</translation>
    </message>
    <message>
        <source>Click to change this rule.</source>
        <translation>Haz clic para cambiar esta regla.</translation>
    </message>
    <message>
        <source>Too few runs lasted to tell.</source>
        <translation>Duraron muy pocas pruebas para saberlo.</translation>
    </message>
    <message>
        <source>No clear effect: %1</source>
        <translation>Sin efecto claro: %1</translation>
    </message>
    <message>
        <source>It helps: %1</source>
        <translation>Ayuda: %1</translation>
    </message>
    <message>
        <source>It harms: %1</source>
        <translation>Perjudica: %1</translation>
    </message>
    <message>
        <source>without it, %1% (%2% to %3%)</source>
        <translation>sin ella, %1 % (del %2 % al %3 %)</translation>
    </message>
    <message>
        <source>lost or changed in %1%</source>
        <translation>perdida o cambiada en el %1 %</translation>
    </message>
</context>
<context>
    <name>morpheme::RuleTextEdit</name>
    <message>
        <source>The rules as text</source>
        <translation>Las reglas como texto</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
</context>
<context>
    <name>morpheme::RulesBench</name>
    <message>
        <source>&amp;Add a Rule</source>
        <translation>&amp;Añadir una regla</translation>
    </message>
    <message>
        <source>Show the &amp;Fault</source>
        <translation>Mostrar el &amp;fallo</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Input across the map</source>
        <translation>Entrada horizontal del mapa</translation>
    </message>
    <message>
        <source>Input up the map</source>
        <translation>Entrada vertical del mapa</translation>
    </message>
    <message>
        <source>Which state wins</source>
        <translation>Qué estado gana</translation>
    </message>
    <message>
        <source>&amp;Rules</source>
        <translation>&amp;Reglas</translation>
    </message>
    <message>
        <source>Add a Rule</source>
        <translation>Añadir una regla</translation>
    </message>
    <message>
        <source>&amp;Copy the Rule</source>
        <translation>&amp;Copiar la regla</translation>
    </message>
    <message>
        <source>&amp;Delete the Rule</source>
        <translation>&amp;Eliminar la regla</translation>
    </message>
    <message>
        <source>&amp;Reset to the Built-in Rules</source>
        <translation>&amp;Restablecer las reglas de serie</translation>
    </message>
    <message>
        <source>Reset the Rules</source>
        <translation>Restablecer las reglas</translation>
    </message>
    <message>
        <source>&amp;New Mind</source>
        <translation>&amp;Nueva mente</translation>
    </message>
    <message>
        <source>&amp;Export for fuzzylite…</source>
        <translation>E&amp;xportar para fuzzylite…</translation>
    </message>
    <message>
        <source>Export for fuzzylite</source>
        <translation>Exportar para fuzzylite</translation>
    </message>
    <message>
        <source>Change a Rule</source>
        <translation>Cambiar una regla</translation>
    </message>
    <message>
        <source>Copy a Rule</source>
        <translation>Copiar una regla</translation>
    </message>
    <message>
        <source>Type Rules</source>
        <translation>Escribir reglas</translation>
    </message>
    <message>
        <source>Delete a Rule</source>
        <translation>Eliminar una regla</translation>
    </message>
    <message>
        <source>Rule %1 can never fire.</source>
        <translation>La regla %1 nunca puede activarse.</translation>
    </message>
    <message>
        <source>Rules %1 can never fire.</source>
        <translation>Las reglas %1 nunca pueden activarse.</translation>
    </message>
    <message>
        <source>There are no rules to follow, so the creatures will idle until they die.</source>
        <translation>No hay reglas que seguir: las criaturas estarán quietas hasta morir.</translation>
    </message>
    <message>
        <source>No rule fires when every input is 0, so a creature idles then.</source>
        <translation>Ninguna regla se activa si todas las entradas son 0; entonces la criatura se queda quieta.</translation>
    </message>
    <message>
        <source>No rule fires with %1 and the other inputs 0, so a creature idles then.</source>
        <translation>Ninguna regla se activa con %1 y las demás entradas en 0; entonces la criatura se queda quieta.</translation>
    </message>
    <message>
        <source>This desk&apos;s minds are crisp, so no creature follows these rules.</source>
        <translation>Las mentes de esta mesa son nítidas, así que ninguna criatura sigue estas reglas.</translation>
    </message>
    <message>
        <source>Discard the &amp;Text</source>
        <translation>Descartar el &amp;texto</translation>
    </message>
    <message>
        <source>The text has a line that cannot be read, so the rules are still those of the form.</source>
        <translation>El texto tiene una línea que no se puede leer, así que siguen valiendo las reglas del formulario.</translation>
    </message>
    <message>
        <source>Tr&amp;y It</source>
        <translation>&amp;Probar</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Frases</translation>
    </message>
    <message>
        <source>Race these rules against the old ones on copies of the desk, and see which leave more descendants</source>
        <translation>Haz competir estas reglas con las anteriores en copias de la mesa, y mira cuáles dejan más descendientes</translation>
    </message>
    <message>
        <source>What Is Each &amp;Worth?</source>
        <translation>¿Cuánto &amp;vale cada una?</translation>
    </message>
    <message>
        <source>&amp;Inputs and Terms</source>
        <translation>Entra&amp;das y términos</translation>
    </message>
    <message>
        <source>Evolved</source>
        <translation>Evolucionadas</translation>
    </message>
    <message>
        <source>Progress of the measuring</source>
        <translation>Progreso de la medición</translation>
    </message>
    <message>
        <source>For each rule, race a mind without it against the whole mind</source>
        <translation>Para cada regla, enfrentar una mente sin ella a la mente entera</translation>
    </message>
    <message>
        <source>Show sliders for the inputs, the shapes of the terms, and a map of which state wins</source>
        <translation>Mostrar controles para las entradas, las formas de los términos y un mapa del estado que gana</translation>
    </message>
    <message>
        <source>Ready-&amp;made Minds</source>
        <translation>Mentes &amp;ya hechas</translation>
    </message>
    <message>
        <source>Comment on a Rule</source>
        <translation>Comentar una regla</translation>
    </message>
    <message>
        <source>Adopt a Rule</source>
        <translation>Adoptar una regla</translation>
    </message>
    <message>
        <source>Evolved (%1)</source>
        <translation>Evolucionadas (%1)</translation>
    </message>
</context>
<context>
    <name>morpheme::ScenarioBench</name>
    <message>
        <source>Genes and regions</source>
        <translation>Genes y regiones</translation>
    </message>
    <message>
        <source>Genes</source>
        <translation>Genes</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regiones</translation>
    </message>
</context>
<context>
    <name>morpheme::ScenarioForm</name>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>Find a setting</source>
        <translation>Buscar un ajuste</translation>
    </message>
    <message>
        <source>Find a setting…</source>
        <translation>Buscar un ajuste…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>What to watch for</source>
        <translation>En qué fijarse</translation>
    </message>
    <message>
        <source>Founders</source>
        <translation>Fundadores</translation>
    </message>
    <message>
        <source>New founders arrive when the desk starts again. Settings take effect at once.</source>
        <translation>Los nuevos fundadores llegan al reiniciar la mesa. Los ajustes se aplican al instante.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Eventos</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Who lives here</source>
        <translation>Quién vive aquí</translation>
    </message>
</context>
<context>
    <name>morpheme::ScenarioGallery</name>
    <message>
        <source>Gallery of Desks</source>
        <translation>Galería de mesas</translation>
    </message>
    <message>
        <source>Start with my word</source>
        <translation>Empezar con mi palabra</translation>
    </message>
    <message>
        <source>Type a word…</source>
        <translation>Escribe una palabra…</translation>
    </message>
    <message>
        <source>Start with my &amp;word:</source>
        <translation>Empezar con mi &amp;palabra:</translation>
    </message>
    <message>
        <source>Evolution from one word</source>
        <translation>Evolución a partir de una palabra</translation>
    </message>
    <message>
        <source>Other desks</source>
        <translation>Otras mesas</translation>
    </message>
    <message>
        <source>Leave it empty for the desk&apos;s own word.</source>
        <translation>Déjalo vacío para usar la palabra de la mesa.</translation>
    </message>
    <message>
        <source>Its land gene is %1 and its carnivore gene %2. Now pick one of these four desks.</source>
        <translation>Su gen terrestre es %1 y su gen carnívoro %2. Elige ahora una de estas cuatro mesas.</translation>
    </message>
    <message>
        <source>Its new characters will come from your library, or be traced from a font. Now pick a desk.</source>
        <translation>Sus caracteres nuevos vendrán de tu biblioteca o se calcarán de una fuente. Ahora elige una mesa.</translation>
    </message>
</context>
<context>
    <name>morpheme::Scene3DView</name>
    <message>
        <source>3D view</source>
        <translation>Vista 3D</translation>
    </message>
    <message>
        <source>Drag to orbit, scroll to zoom, and double-click to go back</source>
        <translation>Arrastra para girar, usa la rueda para acercar y haz doble clic para volver</translation>
    </message>
</context>
<context>
    <name>morpheme::SearchBench</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Pick a Champion</source>
        <translation>Elegir un campeón</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>This map replaces the last search, which is not saved. Save its creature first?</source>
        <translation>Este mapa sustituye la última búsqueda, que no está guardada. ¿Guardar antes su criatura?</translation>
    </message>
</context>
<context>
    <name>morpheme::SearchDocument</name>
    <message>
        <source>Evolve</source>
        <translation>Evolucionar</translation>
    </message>
</context>
<context>
    <name>morpheme::SearchPanel</name>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Generations so far</source>
        <translation>Generaciones hasta ahora</translation>
    </message>
    <message>
        <source>Generation %1 of %2</source>
        <translation>Generación %1 de %2</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>&amp;Reanudar</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>Pa&amp;usar</translation>
    </message>
</context>
<context>
    <name>morpheme::ShapeCharts</name>
    <message>
        <source>Shape of the living</source>
        <translation>Forma de las vivas</translation>
    </message>
    <message>
        <source>Shape in the largest species</source>
        <translation>Forma en las especies mayores</translation>
    </message>
    <message>
        <source>Largest species</source>
        <translation>Especie mayor</translation>
    </message>
    <message>
        <source>Second largest</source>
        <translation>Segunda mayor</translation>
    </message>
    <message>
        <source>Third largest</source>
        <translation>Tercera mayor</translation>
    </message>
    <message>
        <source>Fourth largest</source>
        <translation>Cuarta mayor</translation>
    </message>
    <message>
        <source>Letters now, over those at first</source>
        <translation>Las letras de ahora, sobre las del principio</translation>
    </message>
    <message>
        <source>There are not so many species.</source>
        <translation>No hay tantas especies.</translation>
    </message>
    <message>
        <source>Nobody here spells %1 now.</source>
        <translation>Aquí nadie se escribe ahora %1.</translation>
    </message>
    <message>
        <source>At first</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>Some others</source>
        <translation>Algunas otras</translation>
    </message>
    <message>
        <source>Braces gained</source>
        <translation>Riostras ganadas</translation>
    </message>
    <message>
        <source>Commonest now</source>
        <translation>La más común ahora</translation>
    </message>
    <message>
        <source>Usual is 1</source>
        <translation>Lo usual es 1</translation>
    </message>
</context>
<context>
    <name>morpheme::SoundControls</name>
    <message>
        <source>&amp;Mute</source>
        <translation>&amp;Silenciar</translation>
    </message>
    <message>
        <source>Hear the Selected Creature &amp;Alone</source>
        <translation>&amp;Oír solo a la criatura elegida</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>&amp;Louder</source>
        <translation>Más &amp;alto</translation>
    </message>
    <message>
        <source>&amp;Quieter</source>
        <translation>Más &amp;bajo</translation>
    </message>
    <message>
        <source>There is no sound device</source>
        <translation>No hay ningún dispositivo de sonido</translation>
    </message>
</context>
<context>
    <name>morpheme::SpotlightsBench</name>
    <message>
        <source>Spot&amp;lights</source>
        <translation>&amp;Focos</translation>
    </message>
    <message>
        <source>Spotlights</source>
        <translation>Focos</translation>
    </message>
    <message>
        <source>Lights and flocks</source>
        <translation>Luces y bandadas</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Drag a white dot to aim or move a light. Drag elsewhere to orbit.</source>
        <translation>Arrastra un punto blanco para apuntar o mover un foco. Arrastra en otro sitio para girar la vista.</translation>
    </message>
    <message>
        <source>&amp;Run the Lights</source>
        <translation>&amp;Poner en marcha</translation>
    </message>
    <message>
        <source>&amp;Next Generation</source>
        <translation>Generación &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Start Again</source>
        <translation>&amp;Reiniciar</translation>
    </message>
    <message>
        <source>Another S&amp;eed</source>
        <translation>&amp;Otra semilla</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Export S&amp;cenario…</source>
        <translation>Exportar es&amp;cenario…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Export S&amp;tatistics…</source>
        <translation>Exportar es&amp;tadísticas…</translation>
    </message>
    <message>
        <source>No prey</source>
        <translation>Sin presas</translation>
    </message>
    <message>
        <source>One swarm</source>
        <translation>Un enjambre</translation>
    </message>
    <message>
        <source>Two swarms</source>
        <translation>Dos enjambres</translation>
    </message>
    <message>
        <source>Generation %1</source>
        <translation>Generación %1</translation>
    </message>
    <message>
        <source>%1 above, %2 below</source>
        <translation>%1 arriba, %2 abajo</translation>
    </message>
    <message>
        <source>The cones do not cross</source>
        <translation>Los conos no se cruzan</translation>
    </message>
    <message>
        <source>Hybrids: %1</source>
        <translation>Híbridos: %1</translation>
    </message>
    <message>
        <source>Aim a Light</source>
        <translation>Apuntar un foco</translation>
    </message>
    <message>
        <source>This run of the spotlights is not saved. Save it first?</source>
        <translation>Esta ejecución de los focos no está guardada. ¿Guardarla antes?</translation>
    </message>
</context>
<context>
    <name>morpheme::SpotlightsDocument</name>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
</context>
<context>
    <name>morpheme::SpotlightsForm</name>
    <message>
        <source>Green light and prey</source>
        <translation>Luz verde y presas</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Ángulo</translation>
    </message>
    <message>
        <source>Flock</source>
        <translation>Bandada</translation>
    </message>
    <message>
        <source>Flight</source>
        <translation>Huida</translation>
    </message>
    <message>
        <source>Red light and predators</source>
        <translation>Luz roja y depredadores</translation>
    </message>
    <message>
        <source>Sizes of the founders</source>
        <translation>Tamaños de los fundadores</translation>
    </message>
    <message>
        <source>How common each is, from small to large. Start again to see it.</source>
        <translation>Frecuencia de cada uno, de pequeño a grande. Reinicia para verlo.</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Ajustar %1</translation>
    </message>
</context>
<context>
    <name>morpheme::StoryCard</name>
    <message>
        <source>The word whose story is told</source>
        <translation>La palabra cuya historia se cuenta</translation>
    </message>
    <message>
        <source>Close the Story</source>
        <translation>Cerrar la historia</translation>
    </message>
    <message>
        <source>Find One</source>
        <translation>Buscar una</translation>
    </message>
    <message>
        <source>Select the next living member of this family</source>
        <translation>Seleccionar al siguiente miembro vivo de esta familia</translation>
    </message>
    <message>
        <source>The story of your word</source>
        <translation>La historia de tu palabra</translation>
    </message>
    <message>
        <source>Type a word and press Enter. Its story will be told here.</source>
        <translation>Escribe una palabra y pulsa Intro. Aquí se contará su historia.</translation>
    </message>
    <message>
        <source>%1 is not on the desk at this moment.</source>
        <translation>%1 no está en la mesa en este momento.</translation>
    </message>
</context>
<context>
    <name>morpheme::StoryText</name>
    <message>
        <source>Alive now: %1.</source>
        <translation>Vivas ahora: %1.</translation>
    </message>
    <message>
        <source>It has died out.</source>
        <translation>Se ha extinguido.</translation>
    </message>
    <message>
        <source>You took it off the desk.</source>
        <translation>La quitaste de la mesa.</translation>
    </message>
    <message>
        <source>Released: %1, at %2.</source>
        <translation>Soltadas: %1, en %2.</translation>
    </message>
    <message>
        <source>Children: %1, down to generation %2.</source>
        <translation>Crías: %1, hasta la generación %2.</translation>
    </message>
    <message>
        <source>It left no children.</source>
        <translation>No dejó crías.</translation>
    </message>
    <message>
        <source>The latest: %1</source>
        <translation>La más reciente: %1</translation>
    </message>
    <message>
        <source>The last: %1</source>
        <translation>La última: %1</translation>
    </message>
    <message>
        <source>New spellings: %1 and %2 more.</source>
        <translation>Nuevas grafías: %1 y %2 más.</translation>
    </message>
    <message>
        <source>New spellings: %1.</source>
        <translation>Nuevas grafías: %1.</translation>
    </message>
    <message>
        <source>%1 killed</source>
        <translation>%1 por ataques</translation>
    </message>
    <message>
        <source>%1 of hunger</source>
        <translation>%1 de hambre</translation>
    </message>
    <message>
        <source>%1 of thirst</source>
        <translation>%1 de sed</translation>
    </message>
    <message>
        <source>%1 drowned</source>
        <translation>%1 por ahogamiento</translation>
    </message>
    <message>
        <source>%1 of old age</source>
        <translation>%1 de vejez</translation>
    </message>
    <message>
        <source>%1 in a bottleneck</source>
        <translation>%1 en un cuello de botella</translation>
    </message>
    <message>
        <source>%1 (most by %2)</source>
        <translation>%1 (sobre todo de %2)</translation>
    </message>
    <message>
        <source>Deaths: %1.</source>
        <translation>Muertes: %1.</translation>
    </message>
    <message>
        <source>%1 was taken off the desk at %2.</source>
        <translation>%1 fue retirada de la mesa en %2.</translation>
    </message>
    <message>
        <source>%1 was killed at %2.</source>
        <translation>A %1 la mataron en %2.</translation>
    </message>
    <message>
        <source>%1 starved at %2.</source>
        <translation>%1 murió de hambre en %2.</translation>
    </message>
    <message>
        <source>%1 died of thirst at %2.</source>
        <translation>%1 murió de sed en %2.</translation>
    </message>
    <message>
        <source>%1 drowned at %2.</source>
        <translation>%1 se ahogó en %2.</translation>
    </message>
    <message>
        <source>%1 was lost in a bottleneck at %2.</source>
        <translation>%1 se perdió en un cuello de botella en %2.</translation>
    </message>
    <message>
        <source>%1 was killed by %2 at %3.</source>
        <translation>A %1 la mató %2 en %3.</translation>
    </message>
    <message>
        <source>Go to that moment</source>
        <translation>Ir a ese momento</translation>
    </message>
    <message>
        <source>None of its kin is alive.</source>
        <translation>No vive ninguno de sus parientes.</translation>
    </message>
    <message>
        <source>Follow its son, %1</source>
        <translation>Seguir a su hijo, %1</translation>
    </message>
    <message>
        <source>Follow its daughter, %1</source>
        <translation>Seguir a su hija, %1</translation>
    </message>
    <message>
        <source>Follow its father, %1</source>
        <translation>Seguir a su padre, %1</translation>
    </message>
    <message>
        <source>Follow its mother, %1</source>
        <translation>Seguir a su madre, %1</translation>
    </message>
    <message>
        <source>Follow its brother, %1</source>
        <translation>Seguir a su hermano, %1</translation>
    </message>
    <message>
        <source>Follow its sister, %1</source>
        <translation>Seguir a su hermana, %1</translation>
    </message>
    <message>
        <source>Follow its half-brother, %1</source>
        <translation>Seguir a su medio hermano, %1</translation>
    </message>
    <message>
        <source>Follow its half-sister, %1</source>
        <translation>Seguir a su media hermana, %1</translation>
    </message>
    <message>
        <source>Follow another %1</source>
        <translation>Seguir a otra %1</translation>
    </message>
    <message>
        <source>Follow %1, of its species</source>
        <translation>Seguir a %1, de su especie</translation>
    </message>
    <message>
        <source>No children yet. Choose a higher speed to see what becomes of it.</source>
        <translation>Aún no hay crías. Elige una velocidad mayor para ver qué pasa con ella.</translation>
    </message>
    <message>
        <source>%1 died of old age, when the clock read %2.</source>
        <translation>%1 murió de vejez cuando el reloj marcaba %2.</translation>
    </message>
</context>
<context>
    <name>morpheme::SubpopulationBox</name>
    <message>
        <source>Whom the charts are about</source>
        <translation>De quién tratan los gráficos</translation>
    </message>
</context>
<context>
    <name>morpheme::TankBench</name>
    <message>
        <source>Parts: %1. It swims %L2 m/s.
Train it, and it will follow the path.</source>
        <translation>Partes: %1. Nada a %L2 m/s.
Entrénalo y seguirá el camino.</translation>
    </message>
    <message>
        <source>It completes %1% of the path, with a mean error of %L2 body lengths.</source>
        <translation>Completa el %1 % del camino, con un error medio de %L2 cuerpos.</translation>
    </message>
    <message>
        <source>Controller of node %1</source>
        <translation>Controlador del nodo %1</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Share of the swing</source>
        <translation>Fracción de la amplitud</translation>
    </message>
    <message>
        <source>Bend</source>
        <translation>Flexión</translation>
    </message>
    <message>
        <source>Second bend</source>
        <translation>Segunda flexión</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>Torsión</translation>
    </message>
    <message>
        <source>&amp;Tank</source>
        <translation>&amp;Tanque</translation>
    </message>
    <message>
        <source>Export Pat&amp;h…</source>
        <translation>Exportar ca&amp;mino…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Steer by the &amp;Network</source>
        <translation>Guiar con la &amp;red</translation>
    </message>
    <message>
        <source>&amp;Evolve a Body</source>
        <translation>&amp;Evolucionar un cuerpo</translation>
    </message>
    <message>
        <source>&amp;Train It on the Path</source>
        <translation>En&amp;trenar en el camino</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Camino</translation>
    </message>
    <message>
        <source>Genotype</source>
        <translation>Genotipo</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Evolve &amp;from This One</source>
        <translation>Evolucionar desde es&amp;te</translation>
    </message>
</context>
<context>
    <name>morpheme::TermCurves</name>
    <message>
        <source>Membership curves</source>
        <translation>Curvas de pertenencia</translation>
    </message>
    <message>
        <source>Drag a handle, or press Space for the next handle and move it with the arrow keys.</source>
        <translation>Arrastra un tirador, o pulsa Espacio para pasar al siguiente y muévelo con las flechas.</translation>
    </message>
</context>
<context>
    <name>morpheme::TermEditor</name>
    <message>
        <source>Input whose terms are shown</source>
        <translation>Entrada cuyos términos se muestran</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Término</translation>
    </message>
    <message>
        <source>Name of a new term; press Enter to add it</source>
        <translation>Nombre de un término nuevo; pulsa Intro para añadirlo</translation>
    </message>
    <message>
        <source>Remove the Term</source>
        <translation>Quitar el término</translation>
    </message>
    <message>
        <source>New term…</source>
        <translation>Nuevo término…</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Términos</translation>
    </message>
    <message>
        <source>Reshape a Term</source>
        <translation>Remodelar un término</translation>
    </message>
    <message>
        <source>Remove a Term</source>
        <translation>Quitar un término</translation>
    </message>
    <message>
        <source>Add a Term</source>
        <translation>Añadir un término</translation>
    </message>
    <message>
        <source>Where the term starts</source>
        <translation>Dónde empieza el término</translation>
    </message>
    <message>
        <source>Where it is fully true</source>
        <translation>Dónde se cumple del todo</translation>
    </message>
    <message>
        <source>Where it stops being fully true</source>
        <translation>Dónde deja de cumplirse del todo</translation>
    </message>
    <message>
        <source>Where it ends</source>
        <translation>Dónde termina</translation>
    </message>
</context>
<context>
    <name>morpheme::TimeChart</name>
    <message>
        <source>Generations</source>
        <translation>Generaciones</translation>
    </message>
    <message>
        <source>Simulated minutes</source>
        <translation>Minutos simulados</translation>
    </message>
    <message>
        <source>%1, abandoned</source>
        <translation>%1, abandonado</translation>
    </message>
    <message>
        <source>%1, run %2</source>
        <translation>%1, ejecución %2</translation>
    </message>
    <message>
        <source>Other runs</source>
        <translation>Otras ejecuciones</translation>
    </message>
    <message>
        <source>Species %1</source>
        <translation>Especie %1</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Región %1</translation>
    </message>
    <message>
        <source>Descendants of %1</source>
        <translation>Descendientes de %1</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Todos</translation>
    </message>
</context>
<context>
    <name>morpheme::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Línea de tiempo</translation>
    </message>
    <message>
        <source>Drag back to any moment. Play on to see the same again, or change something to fork.</source>
        <translation>Arrastra hasta cualquier momento. Continúa para ver lo mismo, o cambia algo para bifurcar.</translation>
    </message>
</context>
<context>
    <name>morpheme::ToolBox</name>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>M&amp;irar</translation>
    </message>
    <message>
        <source>&amp;Move and Turn</source>
        <translation>&amp;Mover y girar</translation>
    </message>
    <message>
        <source>Drag a creature or a thing. Turn a thing by its knob.</source>
        <translation>Arrastra una criatura o un objeto. Gira un objeto por su tirador.</translation>
    </message>
    <message>
        <source>&amp;Clone</source>
        <translation>&amp;Clonar</translation>
    </message>
    <message>
        <source>Click a creature to clone it.</source>
        <translation>Haz clic en una criatura para clonarla.</translation>
    </message>
    <message>
        <source>&amp;Feed</source>
        <translation>&amp;Alimentar</translation>
    </message>
    <message>
        <source>Click a creature to fill it with food and drink.</source>
        <translation>Haz clic en una criatura para darle de comer y de beber.</translation>
    </message>
    <message>
        <source>Draw a &amp;Path</source>
        <translation>&amp;Dibujar un camino</translation>
    </message>
    <message>
        <source>Drag from a creature to draw a path for it.</source>
        <translation>Arrastra desde una criatura para dibujarle un camino.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>Click a creature or a thing to take it off the desk.</source>
        <translation>Haz clic en una criatura o un objeto para quitarlos de la mesa.</translation>
    </message>
    <message>
        <source>Pl&amp;ace</source>
        <translation>C&amp;olocar</translation>
    </message>
    <message>
        <source>Click where it goes, or drag to turn it as well.</source>
        <translation>Haz clic donde deba ir, o arrastra para girarlo también.</translation>
    </message>
    <message>
        <source>Turn Selected Thing Right</source>
        <translation>Girar el objeto elegido a la derecha</translation>
    </message>
    <message>
        <source>Turn Selected Thing Left</source>
        <translation>Girar el objeto elegido a la izquierda</translation>
    </message>
    <message>
        <source>Clone Selected Creature</source>
        <translation>Clonar la criatura elegida</translation>
    </message>
    <message>
        <source>Feed Selected Creature</source>
        <translation>Alimentar a la criatura elegida</translation>
    </message>
    <message>
        <source>Free It from Its Path</source>
        <translation>Liberarla de su camino</translation>
    </message>
    <message>
        <source>Erase a Path</source>
        <translation>Borrar un camino</translation>
    </message>
    <message>
        <source>Remove Selection</source>
        <translation>Quitar lo elegido</translation>
    </message>
    <message>
        <source>Select &amp;Nothing</source>
        <translation>No elegir &amp;nada</translation>
    </message>
    <message>
        <source>Remove a Creature</source>
        <translation>Quitar una criatura</translation>
    </message>
    <message>
        <source>Clone a Creature</source>
        <translation>Clonar una criatura</translation>
    </message>
    <message>
        <source>Feed a Creature</source>
        <translation>Alimentar a una criatura</translation>
    </message>
    <message>
        <source>Turn a Thing</source>
        <translation>Girar un objeto</translation>
    </message>
</context>
<context>
    <name>morpheme::Tour</name>
    <message>
        <source>Close the Tour</source>
        <translation>Cerrar el recorrido</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Recorrido</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Escribe una palabra</translation>
    </message>
    <message>
        <source>Ask why</source>
        <translation>Pregunta por qué</translation>
    </message>
    <message>
        <source>Watch evolution</source>
        <translation>Observa la evolución</translation>
    </message>
    <message>
        <source>Change the world</source>
        <translation>Cambia el mundo</translation>
    </message>
    <message>
        <source>Find more desks</source>
        <translation>Descubre más mesas</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Type your name and press Enter. Its letters become a body that learns to walk. They are its genes too.</source>
        <translation>Escribe tu nombre y pulsa Intro. Sus letras se convierten en un cuerpo que aprende a andar. También son sus genes.</translation>
    </message>
    <message>
        <source>Click any creature. The panel on the right says what it is doing, and why. Drag to pan, and scroll to zoom.</source>
        <translation>Haz clic en una criatura. El panel de la derecha dice qué hace y por qué. Arrastra para desplazarte y usa la rueda para acercarte.</translation>
    </message>
    <message>
        <source>The gallery in the File menu has a flood, a famine, two shores and more. F1 opens the manual.</source>
        <translation>La galería del menú Archivo tiene una inundación, una hambruna, dos orillas y más. F1 abre el manual.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Choose a higher speed at the top. The Watch menu finds you a birth or a kill, and shows what has changed.</source>
        <translation>Elige arriba una velocidad mayor. El menú Observar te busca un nacimiento o una caza, y muestra qué ha cambiado.</translation>
    </message>
    <message>
        <source>Click the lamp, or press Arrange to place paper or coffee. Letters and Rules, above, change bodies and minds. Ctrl+Z undoes.</source>
        <translation>Haz clic en la lámpara, o pulsa Colocar para poner papel o café. Letras y Reglas, arriba, cambian cuerpos y mentes. Ctrl+Z deshace.</translation>
    </message>
</context>
<context>
    <name>morpheme::TournamentDialog</name>
    <message>
        <source>Words that enter</source>
        <translation>Palabras que participan</translation>
    </message>
    <message>
        <source>The length of each run</source>
        <translation>La duración de cada ejecución</translation>
    </message>
    <message>
        <source>How many runs</source>
        <translation>Cuántas ejecuciones</translation>
    </message>
    <message>
        <source>Save the Ranking…</source>
        <translation>Guardar la clasificación…</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Clasificación</translation>
    </message>
    <message>
        <source>A Tournament</source>
        <translation>Un torneo</translation>
    </message>
    <message>
        <source>Progress of the tournament</source>
        <translation>Progreso del torneo</translation>
    </message>
    <message>
        <source>Type up to %1 words, and add creatures or rules as files. They all meet on a copy of the open desk.</source>
        <translation>Escribe hasta %1 palabras y añade criaturas o reglas como archivos. Todos se encuentran en una copia de la mesa abierta.</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>minutos</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>ejecuciones</translation>
    </message>
    <message>
        <source>Add Files…</source>
        <translation>Añadir archivos…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Vaciar</translation>
    </message>
    <message>
        <source>Start the Tournament</source>
        <translation>Empezar el torneo</translation>
    </message>
    <message>
        <source>Creatures or Rules</source>
        <translation>Criaturas o reglas</translation>
    </message>
    <message>
        <source>Entrant</source>
        <translation>Participante</translation>
    </message>
    <message>
        <source>The brackets are 95% intervals.</source>
        <translation>Los paréntesis son intervalos del 95 %.</translation>
    </message>
    <message>
        <source>Every entrant starts with the same number of creatures, and mates only with its own. Whoever has the most descendants alive at the end comes first. You watch one run here, and the others are made meanwhile.</source>
        <translation>Cada participante empieza con el mismo número de criaturas y solo se aparea con los suyos. Queda primero quien tiene más descendientes vivos al final. Aquí ves una ejecución, y las demás se hacen mientras tanto.</translation>
    </message>
    <message>
        <source>Came first</source>
        <translation>Primeros puestos</translation>
    </message>
    <message>
        <source>Share of the living</source>
        <translation>Parte de los vivos</translation>
    </message>
    <message>
        <source>Alive at %1</source>
        <translation>Vivos a las %1</translation>
    </message>
    <message>
        <source>%1% (%2 to %3)</source>
        <translation>%1 % (de %2 a %3)</translation>
    </message>
</context>
<context>
    <name>morpheme::TrainingPlayer</name>
    <message>
        <source>Grid units</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Generation to replay</source>
        <translation>Generación que repetir</translation>
    </message>
    <message>
        <source>Champion alone</source>
        <translation>Solo el campeón</translation>
    </message>
    <message>
        <source>Play Through the Generations</source>
        <translation>Recorrer las generaciones</translation>
    </message>
    <message>
        <source>Generation %1 of %2</source>
        <translation>Generación %1 de %2</translation>
    </message>
    <message>
        <source>Champion</source>
        <translation>Campeón</translation>
    </message>
    <message>
        <source>Rank %1</source>
        <translation>Puesto %1</translation>
    </message>
</context>
<context>
    <name>morpheme::TrainingPreviewCard</name>
    <message>
        <source>A word learning to walk</source>
        <translation>Una palabra que aprende a andar</translation>
    </message>
    <message>
        <source>%1 is learning to walk</source>
        <translation>%1 aprende a andar</translation>
    </message>
    <message>
        <source>Generation %1 walks %2 units</source>
        <translation>La generación %1 anda %2 unidades</translation>
    </message>
</context>
<context>
    <name>morpheme::TreatmentRows</name>
    <message>
        <source>Add a Desk with Another Setting</source>
        <translation>Añadir una mesa con otro ajuste</translation>
    </message>
    <message>
        <source>Add the Open Desk as It Is Now</source>
        <translation>Añadir la mesa abierta tal como está</translation>
    </message>
    <message>
        <source>Leave this form open, change the desk in any way, and then press this</source>
        <translation>Deja abierto este formulario, cambia la mesa como quieras y pulsa aquí</translation>
    </message>
    <message>
        <source>Desk %1</source>
        <translation>Mesa %1</translation>
    </message>
    <message>
        <source>The desk as you have changed it</source>
        <translation>La mesa tal como la has cambiado</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>The desk that was open when you began</source>
        <translation>La mesa que estaba abierta al empezar</translation>
    </message>
    <message>
        <source>The setting that differs; type to search</source>
        <translation>El ajuste que cambia; escribe para buscar</translation>
    </message>
    <message>
        <source>Its value on this desk</source>
        <translation>Su valor en esta mesa</translation>
    </message>
    <message>
        <source>%1. Now: %2</source>
        <translation>%1. Ahora: %2</translation>
    </message>
    <message>
        <source>The name of this desk</source>
        <translation>El nombre de esta mesa</translation>
    </message>
    <message>
        <source>Remove This Desk</source>
        <translation>Quitar esta mesa</translation>
    </message>
</context>
<context>
    <name>morpheme::TreatmentTable</name>
    <message>
        <source>Setting to vary</source>
        <translation>Ajuste que variar</translation>
    </message>
    <message>
        <source>Its values, with semicolons between</source>
        <translation>Sus valores, separados por punto y coma</translation>
    </message>
    <message>
        <source>Add as Treatments</source>
        <translation>Como tratamientos</translation>
    </message>
    <message>
        <source>Add to the Grid</source>
        <translation>A la rejilla</translation>
    </message>
    <message>
        <source>Remove the Selected Row</source>
        <translation>Quitar la fila elegida</translation>
    </message>
    <message>
        <source>Treatments</source>
        <translation>Tratamientos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Every run</source>
        <translation>Siempre</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Treatment</source>
        <translation>Tratamiento</translation>
    </message>
    <message>
        <source>%1, own base</source>
        <translation>%1, base propia</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Rejilla</translation>
    </message>
    <message>
        <source>Change a Treatment</source>
        <translation>Cambiar un tratamiento</translation>
    </message>
    <message>
        <source>Add Treatments</source>
        <translation>Añadir tratamientos</translation>
    </message>
    <message>
        <source>Remove a Treatment</source>
        <translation>Quitar un tratamiento</translation>
    </message>
</context>
<context>
    <name>morpheme::TrussPanel</name>
    <message>
        <source>Left to itself</source>
        <translation>Sin sujetar</translation>
    </message>
    <message>
        <source>Finite elements</source>
        <translation>Elementos finitos</translation>
    </message>
    <message>
        <source>Spring simulation</source>
        <translation>Muelles simulados</translation>
    </message>
    <message>
        <source>Rigidity</source>
        <translation>Rigidez</translation>
    </message>
    <message>
        <source>Under a load</source>
        <translation>Bajo carga</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Tracción</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compresión</translation>
    </message>
    <message>
        <source>Rigid: it cannot fold without stretching a spring.</source>
        <translation>Rígida: no puede plegarse sin estirar un muelle.</translation>
    </message>
    <message>
        <source>Floppy: it can fold as shown, and may crumple as it walks. Free motions: %1.</source>
        <translation>Floja: puede plegarse como se ve, y quizá se arrugue al andar. Movimientos libres: %1.</translation>
    </message>
    <message>
        <source>Pull on a point that is not pinned.</source>
        <translation>Tira de un punto que no esté fijado.</translation>
    </message>
    <message>
        <source>Tension reaches %L1 and compression %L2 times the pull. The two methods agree to %L3%.</source>
        <translation>La tracción llega a %L1 y la compresión a %L2 veces la carga. Los dos métodos difieren un %L3 %.</translation>
    </message>
</context>
<context>
    <name>morpheme::TypeMenu</name>
    <message>
        <source>&amp;Font of the Letters as Drawn</source>
        <translation>&amp;Fuente de las letras dibujadas</translation>
    </message>
    <message>
        <source>&amp;Specimen Sheet of the Letters as Drawn</source>
        <translation>&amp;Muestrario de las letras dibujadas</translation>
    </message>
    <message>
        <source>Font of the &amp;Evolved Letters</source>
        <translation>Fuente de las letras &amp;evolucionadas</translation>
    </message>
    <message>
        <source>Specimen Sheet of the E&amp;volved Letters</source>
        <translation>Muestrario de las letras e&amp;volucionadas</translation>
    </message>
    <message>
        <source>&amp;Alphabet of the Evolved Letters</source>
        <translation>&amp;Alfabeto de las letras evolucionadas</translation>
    </message>
    <message>
        <source>Export a Fon&amp;t</source>
        <translation>Exportar una fuente</translation>
    </message>
</context>
<context>
    <name>morpheme::TypoDialog</name>
    <message>
        <source>Typo</source>
        <translation>Errata</translation>
    </message>
    <message>
        <source>How many catch it</source>
        <translation>Cuántos se contagian</translation>
    </message>
    <message>
        <source>Let a Typo Loose</source>
        <translation>Soltar una errata</translation>
    </message>
    <message>
        <source>Let It Loose</source>
        <translation>Soltarla</translation>
    </message>
    <message>
        <source>A typo is a parasite of one to four letters. It infects words that contain it, passes by touch, makes its host hungry, and evolves.</source>
        <translation>Una errata es un parásito de una a cuatro letras. Infecta a las palabras que la contienen, se contagia por contacto, da hambre a su huésped y evoluciona.</translation>
    </message>
    <message>
        <source>Words that contain it: %1 of %2</source>
        <translation>Palabras que la contienen: %1 de %2</translation>
    </message>
    <message>
        <source>No word on the desk contains “%1”.</source>
        <translation>Ninguna palabra de la mesa contiene «%1».</translation>
    </message>
</context>
<context>
    <name>morpheme::VariationCharts</name>
    <message>
        <source>Variation at the markers</source>
        <translation>Variación en los marcadores</translation>
    </message>
    <message>
        <source>Heterozygosity</source>
        <translation>Heterocigosidad</translation>
    </message>
    <message>
        <source>Expected (He)</source>
        <translation>Esperada (He)</translation>
    </message>
    <message>
        <source>Observed (Ho)</source>
        <translation>Observada (Ho)</translation>
    </message>
    <message>
        <source>He by the pedigree</source>
        <translation>He según el pedigrí</translation>
    </message>
    <message>
        <source>Effective size and head count</source>
        <translation>Tamaño efectivo y censo</translation>
    </message>
    <message>
        <source>Creatures</source>
        <translation>Criaturas</translation>
    </message>
    <message>
        <source>Ne is the size of an ideal herd that would have drifted as fast over the last five generations.</source>
        <translation>Ne es el tamaño de un rebaño ideal que habría derivado igual de rápido en las últimas cinco generaciones.</translation>
    </message>
    <message>
        <source>Head count</source>
        <translation>Censo</translation>
    </message>
    <message>
        <source>Effective size (Ne)</source>
        <translation>Tamaño efectivo (Ne)</translation>
    </message>
    <message>
        <source>Difference between the regions</source>
        <translation>Diferencia entre las regiones</translation>
    </message>
    <message>
        <source>This compares the regions, so it needs more than one.</source>
        <translation>Esto compara las regiones, así que necesita más de una.</translation>
    </message>
    <message>
        <source>FST at the markers</source>
        <translation>FST en los marcadores</translation>
    </message>
    <message>
        <source>Frequency spectrum of the markers</source>
        <translation>Espectro de frecuencias de los marcadores</translation>
    </message>
    <message>
        <source>Nobody is alive.</source>
        <translation>No vive nadie.</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>All started near one half. Lost: %1. Fixed: %2.</source>
        <translation>Todos empezaron cerca de un medio. Perdidos: %1. Fijados: %2.</translation>
    </message>
    <message>
        <source>Why the mean has changed: %1</source>
        <translation>Por qué ha cambiado la media: %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Selection within species</source>
        <translation>Selección dentro de las especies</translation>
    </message>
    <message>
        <source>Between species</source>
        <translation>Entre especies</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmisión</translation>
    </message>
    <message>
        <source>Newcomers and edits</source>
        <translation>Llegadas y ediciones</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>It is drawn only for one species, with no newcomers in that time.</source>
        <translation>Solo se dibuja para una especie, sin recién llegados en ese tiempo.</translation>
    </message>
    <message>
        <source>FST at %1</source>
        <translation>FST en %1</translation>
    </message>
    <message>
        <source>The markers were dealt out at random at %1, so they show nothing of what happened before.</source>
        <translation>Los marcadores se repartieron al azar en %1, así que no muestran nada de lo ocurrido antes.</translation>
    </message>
</context>
<context>
    <name>morpheme::Views</name>
    <message>
        <source>Allele frequencies</source>
        <translation>Frecuencias alélicas</translation>
    </message>
    <message>
        <source>Genotypes and Hardy-Weinberg</source>
        <translation>Genotipos y Hardy-Weinberg</translation>
    </message>
    <message>
        <source>De Finetti triangle</source>
        <translation>Triángulo de De Finetti</translation>
    </message>
    <message>
        <source>Linkage</source>
        <translation>Ligamiento</translation>
    </message>
    <message>
        <source>Variation (He and Ho)</source>
        <translation>Variación (He y Ho)</translation>
    </message>
    <message>
        <source>Effective size (Ne)</source>
        <translation>Tamaño efectivo (Ne)</translation>
    </message>
    <message>
        <source>Difference between regions (FST)</source>
        <translation>Diferencia entre regiones (FST)</translation>
    </message>
    <message>
        <source>Frequency spectrum</source>
        <translation>Espectro de frecuencias</translation>
    </message>
    <message>
        <source>Gene</source>
        <translation>Gen</translation>
    </message>
    <message>
        <source>Words or species</source>
        <translation>Palabras o especies</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Palabras</translation>
    </message>
    <message>
        <source>Species</source>
        <translation>Especies</translation>
    </message>
    <message>
        <source>Muller plot</source>
        <translation>Gráfico de Muller</translation>
    </message>
    <message>
        <source>Family tree</source>
        <translation>Árbol genealógico</translation>
    </message>
    <message>
        <source>A creature&apos;s pedigree</source>
        <translation>Pedigrí de una criatura</translation>
    </message>
    <message>
        <source>Selection (Price equation)</source>
        <translation>Selección (ecuación de Price)</translation>
    </message>
    <message>
        <source>Children against parents</source>
        <translation>Hijos frente a padres</translation>
    </message>
    <message>
        <source>Children in a lifetime</source>
        <translation>Hijos en una vida</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Births and deaths</source>
        <translation>Nacimientos y muertes</translation>
    </message>
    <message>
        <source>The four genes of the word</source>
        <translation>Los cuatro genes de la palabra</translation>
    </message>
    <message>
        <source>One gene by species</source>
        <translation>Un gen por especies</translation>
    </message>
    <message>
        <source>Histogram of one gene</source>
        <translation>Histograma de un gen</translation>
    </message>
    <message>
        <source>Scatter of two genes</source>
        <translation>Dispersión de dos genes</translation>
    </message>
    <message>
        <source>Gene across</source>
        <translation>Gen horizontal</translation>
    </message>
    <message>
        <source>Gene up</source>
        <translation>Gen vertical</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Diversity of words</source>
        <translation>Diversidad de palabras</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Necesidades</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Minds</source>
        <translation>Mentes</translation>
    </message>
    <message>
        <source>Contest</source>
        <translation>Competición</translation>
    </message>
    <message>
        <source>Hold one under Contest, and its result will appear here.</source>
        <translation>Celebra una en Competición, y su resultado aparecerá aquí.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>Result of the contest</source>
        <translation>Resultado de la competición</translation>
    </message>
    <message>
        <source>Result of the lesson</source>
        <translation>Resultado de la lección</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>This desk has no genes with alleles yet. Add one, and every creature gets two copies of it.</source>
        <translation>Esta mesa aún no tiene genes con alelos. Añade uno, y cada criatura recibirá dos copias.</translation>
    </message>
    <message>
        <source>Add a Gene</source>
        <translation>Añadir un gen</translation>
    </message>
    <message>
        <source>Linkage is between two genes. Add them, and put them on one chromosome.</source>
        <translation>El ligamiento se da entre dos genes. Añádelos y ponlos en un mismo cromosoma.</translation>
    </message>
    <message>
        <source>Add 200 Markers</source>
        <translation>Añadir 200 marcadores</translation>
    </message>
    <message>
        <source>This compares regions of the desk, and needs two or more.</source>
        <translation>Esto compara regiones de la mesa, y necesita dos o más.</translation>
    </message>
    <message>
        <source>Add Two Regions</source>
        <translation>Añadir dos regiones</translation>
    </message>
    <message>
        <source>This chart is always of the whole desk.</source>
        <translation>Este gráfico es siempre de toda la mesa.</translation>
    </message>
    <message>
        <source>Allele %1</source>
        <translation>Alelo %1</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Shape by species</source>
        <translation>Forma por especies</translation>
    </message>
    <message>
        <source>Letters now and at first</source>
        <translation>Letras de ahora y del principio</translation>
    </message>
    <message>
        <source>Time shift</source>
        <translation>Desfase temporal</translation>
    </message>
    <message>
        <source>Make one under Contest, and its result will appear here.</source>
        <translation>Al hacer uno en Competición, su resultado aparecerá aquí.</translation>
    </message>
    <message>
        <source>Against ancestors</source>
        <translation>Contra antepasados</translation>
    </message>
    <message>
        <source>Against typos</source>
        <translation>Contra erratas</translation>
    </message>
    <message>
        <source>Result of the time shift</source>
        <translation>Resultado del desfase temporal</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Qué mostrar</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>Marcadores</translation>
    </message>
    <message>
        <source>Choose one on the Lessons bench.</source>
        <translation>Elige una en Lecciones.</translation>
    </message>
    <message>
        <source>This is measured at markers, which are many genes with no effect. This desk has none yet. New ones are dealt out at random, and show nothing of its past.</source>
        <translation>Esto se mide en marcadores, que son muchos genes sin efecto. Esta mesa aún no tiene. Los nuevos se reparten al azar y no muestran nada de su pasado.</translation>
    </message>
</context>
<context>
    <name>morpheme::WalkerView</name>
    <message>
        <source>Words walking</source>
        <translation>Palabras andando</translation>
    </message>
</context>
<context>
    <name>morpheme::WatchMenu</name>
    <message>
        <source>W&amp;atch</source>
        <translation>&amp;Observar</translation>
    </message>
    <message>
        <source>&amp;Present to a Room</source>
        <translation>&amp;Presentar en una sala</translation>
    </message>
    <message>
        <source>Before and &amp;After</source>
        <translation>&amp;Antes y después</translation>
    </message>
    <message>
        <source>Ma&amp;rk Births, Matings, Kills and Infections</source>
        <translation>&amp;Marcar nacimientos, apareamientos, cazas y contagios</translation>
    </message>
    <message>
        <source>Show the Ni&amp;ght</source>
        <translation>Mostrar la noc&amp;he</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Birth</source>
        <translation>Ver el próximo &amp;nacimiento</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Mating</source>
        <translation>Ver el próximo apa&amp;reamiento</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Kill</source>
        <translation>Ver la próxima ca&amp;za</translation>
    </message>
    <message>
        <source>Show Me the Next &amp;Infection</source>
        <translation>Ver el próximo con&amp;tagio</translation>
    </message>
    <message>
        <source>&amp;Director&apos;s Camera</source>
        <translation>Cámara del &amp;director</translation>
    </message>
    <message>
        <source>Pause at &amp;News Of</source>
        <translation>Pa&amp;usar ante</translation>
    </message>
    <message>
        <source>A New Commonest Word</source>
        <translation>Una nueva palabra más común</translation>
    </message>
    <message>
        <source>A New Species</source>
        <translation>Una nueva especie</translation>
    </message>
    <message>
        <source>A Change of Genes or Shape</source>
        <translation>Un cambio de genes o de forma</translation>
    </message>
    <message>
        <source>A New Rule</source>
        <translation>Una nueva regla</translation>
    </message>
    <message>
        <source>A Typo</source>
        <translation>Una errata</translation>
    </message>
    <message>
        <source>An Extinction</source>
        <translation>Una extinción</translation>
    </message>
    <message>
        <source>Paused at this news: %1</source>
        <translation>En pausa por esta noticia: %1</translation>
    </message>
    <message>
        <source>Make a Pict&amp;ure…</source>
        <translation>Hacer una &amp;imagen…</translation>
    </message>
    <message>
        <source>Make a &amp;Clip…</source>
        <translation>Hacer un &amp;clip…</translation>
    </message>
    <message>
        <source>Save a Picture of the Window…</source>
        <translation>Guardar una imagen de la ventana…</translation>
    </message>
    <message>
        <source>Save a Picture</source>
        <translation>Guardar una imagen</translation>
    </message>
    <message>
        <source>Nobody is born in the next %1 minutes.</source>
        <translation>Nadie nace en los próximos %1 minutos.</translation>
    </message>
    <message>
        <source>Nobody mates in the next %1 minutes.</source>
        <translation>Nadie se aparea en los próximos %1 minutos.</translation>
    </message>
    <message>
        <source>Nobody is killed in the next %1 minutes.</source>
        <translation>Nadie es cazado en los próximos %1 minutos.</translation>
    </message>
    <message>
        <source>Nobody is infected in the next %1 minutes. The Simulation menu can let a typo loose.</source>
        <translation>Nadie se contagia en los próximos %1 minutos. El menú Simulación puede soltar una errata.</translation>
    </message>
    <message>
        <source>Looking ahead…</source>
        <translation>Mirando hacia delante…</translation>
    </message>
    <message>
        <source>The camera now moves by itself. Drag the desk to take over.</source>
        <translation>La cámara se mueve ahora sola. Arrastra la mesa para tomar el mando.</translation>
    </message>
    <message>
        <source>This %1 is about to give birth.</source>
        <translation>Este %1 está a punto de parir.</translation>
    </message>
    <message>
        <source>This %1 is about to mate.</source>
        <translation>Este %1 está a punto de aparearse.</translation>
    </message>
    <message>
        <source>This %1 is about to kill.</source>
        <translation>Este %1 está a punto de matar.</translation>
    </message>
    <message>
        <source>This %1 is about to catch a typo.</source>
        <translation>Este %1 está a punto de contagiarse de una errata.</translation>
    </message>
</context>
<context>
    <name>morpheme::WebDiagram</name>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Carrion</source>
        <translation>Carroña</translation>
    </message>
    <message>
        <source>Kills</source>
        <translation>Caza</translation>
    </message>
    <message>
        <source>%1 %2%</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>Infections</source>
        <translation>Contagios</translation>
    </message>
</context>
<context>
    <name>morpheme::WinningStatePlot</name>
    <message>
        <source>Map of the winning state</source>
        <translation>Mapa del estado ganador</translation>
    </message>
    <message>
        <source>no rule fires</source>
        <translation>no se activa ninguna regla</translation>
    </message>
</context>
<context>
    <name>morpheme::WordBox</name>
    <message>
        <source>Type a word…</source>
        <translation>Escribe una palabra…</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Palabra</translation>
    </message>
    <message>
        <source>How many to release</source>
        <translation>Cuántas soltar</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Soltar</translation>
    </message>
    <message>
        <source>Teach the word to walk, and put it on the desk (Enter)</source>
        <translation>Enseña a andar a la palabra y la pone en la mesa (Intro)</translation>
    </message>
    <message>
        <source>Draw It</source>
        <translation>Dibujarlo</translation>
    </message>
    <message>
        <source>The alphabet has no “%1” yet.</source>
        <translation>El alfabeto aún no tiene «%1».</translation>
    </message>
    <message>
        <source>Made %1.</source>
        <translation>Creadas: %1.</translation>
    </message>
    <message>
        <source>Made %1, without “%2”.</source>
        <translation>Creadas: %1, sin «%2».</translation>
    </message>
    <message>
        <source>The alphabet has all of your word now. Press Enter.</source>
        <translation>El alfabeto ya tiene toda tu palabra. Pulsa Intro.</translation>
    </message>
</context>
</TS>
