<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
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
    <name>morpheme::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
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
        <source>Side panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspector</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Escenario</translation>
    </message>
    <message>
        <source>&amp;Scenario Settings</source>
        <translation>Ajustes del e&amp;scenario</translation>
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
        <source>The last creature died at %1. %2.</source>
        <translation>La última criatura murió en %1. %2.</translation>
    </message>
    <message>
        <source>Rewind to %1</source>
        <translation>Retroceder a %1</translation>
    </message>
    <message>
        <source>News</source>
        <translation>Novedades</translation>
    </message>
</context>
<context>
    <name>morpheme::DeskChartData</name>
    <message>
        <source>Simulated minutes</source>
        <translation>Minutos simulados</translation>
    </message>
    <message>
        <source>%1, abandoned</source>
        <translation>%1, abandonado</translation>
    </message>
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
        <source>Export as %1</source>
        <translation>Exportar como %1</translation>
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
    <name>morpheme::DeskView</name>
    <message>
        <source>The desk</source>
        <translation>La mesa</translation>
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
        <source>An event happens when the desk reaches its minute. For one that is past, rewind or start again.</source>
        <translation>Un evento ocurre cuando el escritorio llega a su minuto. Si ya pasó, rebobina o empieza de nuevo.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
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
        <source>Bars</source>
        <translation>Barras</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Gramática</translation>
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
        <source>it comes first in the crisp machine&apos;s ranking</source>
        <translation>es lo primero en el orden del autómata nítido</translation>
    </message>
    <message>
        <source>no rule fires</source>
        <translation>no se activa ninguna regla</translation>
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
        <source>A meal of paper</source>
        <translation>Una comida de papel</translation>
    </message>
    <message>
        <source>A meal of meat</source>
        <translation>Una comida de carne</translation>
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
        <source>Click a creature to see why it does what it does.</source>
        <translation>Haz clic en una criatura para ver por qué hace lo que hace.</translation>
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
</context>
<context>
    <name>morpheme::Labels</name>
    <message>
        <source>Injury</source>
        <translation>Heridas</translation>
    </message>
    <message>
        <source>Hunger</source>
        <translation>Hambre</translation>
    </message>
    <message>
        <source>Thirst</source>
        <translation>Sed</translation>
    </message>
    <message>
        <source>Tiredness</source>
        <translation>Cansancio</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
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
        <source>Mass</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>Tierra</translation>
    </message>
    <message>
        <source>Carnivore</source>
        <translation>Carnívoro</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Ataque</translation>
    </message>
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
        <source>Idling</source>
        <translation>Inactividad</translation>
    </message>
    <message>
        <source>Exploring</source>
        <translation>Exploración</translation>
    </message>
    <message>
        <source>Grazing</source>
        <translation>Pastoreo</translation>
    </message>
    <message>
        <source>Hunting</source>
        <translation>Caza</translation>
    </message>
    <message>
        <source>Fighting</source>
        <translation>Lucha</translation>
    </message>
    <message>
        <source>Scavenging</source>
        <translation>Carroñeo</translation>
    </message>
    <message>
        <source>Drinking</source>
        <translation>Bebida</translation>
    </message>
    <message>
        <source>Resting</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>Fleeing</source>
        <translation>Huida</translation>
    </message>
    <message>
        <source>Courting</source>
        <translation>Cortejo</translation>
    </message>
    <message>
        <source>Defending</source>
        <translation>Defensa</translation>
    </message>
    <message>
        <source>Culled</source>
        <translation>Descartadas</translation>
    </message>
    <message>
        <source>The setting “%2” goes to %3</source>
        <translation>El ajuste «%2» pasa a %3</translation>
    </message>
    <message>
        <source>Bottleneck of %3</source>
        <translation>Cuello de botella de %3</translation>
    </message>
</context>
<context>
    <name>morpheme::LanguageAndTheme</name>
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
        <source>Shallow</source>
        <translation>Somero</translation>
    </message>
    <message>
        <source>Deep</source>
        <translation>Hondo</translation>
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
        <source>%1 walks %L2 units in a trial. Grab it and shake it.</source>
        <translation>%1 anda %L2 unidades por prueba. Agárrala y sacúdela.</translation>
    </message>
    <message>
        <source>%1 cannot walk without losing its shape. Brace it, or make its springs more alike.</source>
        <translation>%1 no puede andar sin deformarse. Ponle riostras o iguala más sus muelles.</translation>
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
        <source>New character: Ñ, Ж, 7…</source>
        <translation>Nuevo carácter: Ñ, Ж, 7…</translation>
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
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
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
        <source>Followed by no founders</source>
        <translation>No la sigue ningún fundador</translation>
    </message>
    <message>
        <source>Followed by %1</source>
        <translation>La siguen %1</translation>
    </message>
    <message>
        <source>Change a Mind&apos;s Followers</source>
        <translation>Cambiar los seguidores de una mente</translation>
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
        <source>Quitting ends this bench&apos;s search, and drops its chart and gallery. Save the creature on show first?</source>
        <translation>Al salir termina la búsqueda de este banco y se pierden su gráfico y su galería. ¿Guardar antes la criatura que se muestra?</translation>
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
        <source>Against the control (95%)</source>
        <translation>Frente al control (95 %)</translation>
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
        <source>too few runs</source>
        <translation>faltan ejecuciones</translation>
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
        <source>There is no rule here yet.</source>
        <translation>Aquí todavía no hay ninguna regla.</translation>
    </message>
    <message>
        <source>All states</source>
        <translation>Todos los estados</translation>
    </message>
    <message>
        <source>From rule %1</source>
        <translation>Desde la regla %1</translation>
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
        <source>Form</source>
        <translation>Formulario</translation>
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
    <name>morpheme::ScreenCapture</name>
    <message>
        <source>Save a Pict&amp;ure of the Desk…</source>
        <translation>Guardar &amp;una imagen de la mesa…</translation>
    </message>
    <message>
        <source>Save a Picture of the Window…</source>
        <translation>Guardar una imagen de la ventana…</translation>
    </message>
    <message>
        <source>Record a &amp;GIF Clip…</source>
        <translation>Grabar un clip &amp;GIF…</translation>
    </message>
    <message>
        <source>Save a Picture</source>
        <translation>Guardar una imagen</translation>
    </message>
    <message>
        <source>Record a GIF Clip</source>
        <translation>Grabar un clip GIF</translation>
    </message>
    <message>
        <source>Recording: %1%. Ctrl+G ends the clip.</source>
        <translation>Grabando: %1 %. Ctrl+G termina el clip.</translation>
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
        <source>The best so far, newest first. Pick one to see it.</source>
        <translation>Los mejores hasta ahora, primero los recientes. Elige uno para verlo.</translation>
    </message>
    <message>
        <source>Generation %1 of %2</source>
        <translation>Generación %1 de %2</translation>
    </message>
    <message>
        <source>Pick a Champion</source>
        <translation>Elegir un campeón</translation>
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
        <source>Generation %1</source>
        <translation>Generación %1</translation>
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
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tanque</translation>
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
        <source>Press Enter, and its letters become a body that learns to walk. The letters are its genes too: try WOLF, SHEEP or SHARK.</source>
        <translation>Pulsa Intro y sus letras formarán un cuerpo que aprende a andar. Las letras son también sus genes: prueba WOLF, SHEEP o SHARK.</translation>
    </message>
    <message>
        <source>Ask why</source>
        <translation>Pregunta por qué</translation>
    </message>
    <message>
        <source>Click a creature to see its needs, its family and the rule that it is following. Drag to pan, and scroll to zoom.</source>
        <translation>Haz clic en una criatura para ver sus necesidades, su familia y la regla que sigue. Arrastra para desplazarte y usa la rueda para ampliar.</translation>
    </message>
    <message>
        <source>Watch evolution</source>
        <translation>Observa la evolución</translation>
    </message>
    <message>
        <source>Raise the speed, and watch the charts and the family tree below. Drag the timeline to go back and try something else.</source>
        <translation>Sube la velocidad y mira abajo los gráficos y el árbol genealógico. Arrastra la línea de tiempo para volver y probar otra cosa.</translation>
    </message>
    <message>
        <source>Change the world</source>
        <translation>Cambia el mundo</translation>
    </message>
    <message>
        <source>The tools on the left place paper, coffee and obstacles. Letters and Rules, above, change bodies and minds. Ctrl+Z undoes.</source>
        <translation>Las herramientas de la izquierda colocan papel, café y obstáculos. «Letras» y «Reglas», arriba, cambian cuerpos y mentes. Ctrl+Z deshace.</translation>
    </message>
    <message>
        <source>Find more desks</source>
        <translation>Descubre más mesas</translation>
    </message>
    <message>
        <source>The gallery in the File menu has a flood, a famine, two shores and more.</source>
        <translation>La galería del menú «Archivo» tiene una inundación, una hambruna, dos orillas y más.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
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
    <name>morpheme::WalkerView</name>
    <message>
        <source>Words walking</source>
        <translation>Palabras andando</translation>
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
</context>
</TS>
