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
    <!-- Lighter than YAML's own patterns, so that a file is ours only if its contents say so. -->
    <glob pattern="*.yaml" weight="40"/>
    <glob pattern="*.yml" weight="40"/>
    <magic priority="80">
      <match type="string" value="format: morpheme-" offset="0"/>
      <match type="string" value="\xef\xbb\xbfformat: morpheme-" offset="0"/>
      <match type="string" value="\nformat: morpheme-" offset="0:512"/>
    </magic>
  </mime-type>
</mime-info>
