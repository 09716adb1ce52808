morpheme_folder(editors MOC USES widgets)
