morpheme_folder(widgets/art USES core/runtime PUBLIC Qt6::Gui PRIVATE GIF::GIF)
morpheme_folder(widgets MOC USES widgets/art PUBLIC Qt6::Widgets PRIVATE Qt6::Multimedia)
morpheme_folder(widgets/charts MOC USES widgets PUBLIC Qt6::Charts PRIVATE Qt6::Svg)
