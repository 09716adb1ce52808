<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-morpheme+yaml">
    <comment>Morpheme file</comment>
    <comment xml:lang="de">Morpheme-Datei</comment>
    <comment xml:lang="es">Archivo de Morpheme</comment>
    <sub-class-of type="application/x-yaml"/>
    <sub-class-of type="application/yaml"/>
    <sub-class-of type="text/plain"/>
    <icon name="morpheme"/>
    <!-- With the same weight as YAML's own patterns, the contents decide between the two. -->
    <glob pattern="*.yaml"/>
    <glob pattern="*.yml"/>
    <magic priority="80">
      <match type="string" value="format: morpheme-" offset="0:512"/>
    </magic>
  </mime-type>
</mime-info>
