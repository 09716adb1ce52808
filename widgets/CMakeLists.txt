morpheme_folder(widgets/art USES core/runtime PUBLIC Qt6::Gui)
morpheme_folder(widgets MOC USES widgets/art PUBLIC Qt6::Widgets Qt6::Charts)
