<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.morpheme.Morpheme</id>
  <name>Morpheme</name>
  <summary>Type a word, and watch it walk, live and evolve</summary>
  <summary xml:lang="de">Tippe ein Wort und sieh es laufen, leben und sich entwickeln</summary>
  <summary xml:lang="es">Escribe una palabra y mírala andar, vivir y evolucionar</summary>
  <!-- Of this file alone, as software centres require. -->
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Morpheme is a laboratory for evolution. The letters of a word become a body of springs, which
      learns to walk and then lives on an office desk: it eats paper, drinks coffee, hunts, mates
      and passes its letters on.
    </p>
    <p>
      Draw your own letters, edit the rules that creatures think by, chart their genes and run
      experiments. Three more benches evolve bar creatures, swimmers and swarms.
    </p>
  </description>
  <launchable type="desktop-id">morpheme.desktop</launchable>
  <provides>
    <binary>morpheme</binary>
    <mediatype>application/x-morpheme+yaml</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
