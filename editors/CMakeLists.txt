morpheme_folder(editors MOC USES widgets/charts)
foreach(subject desk experiments grammar letters rules spotlights tank)
  morpheme_folder(editors/${subject} MOC USES editors)
endforeach()
