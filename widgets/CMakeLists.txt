morpheme_folder(widgets/sound USES core/runtime core/sound)
morpheme_folder(widgets/painting USES core/runtime PUBLIC Qt6::Gui PRIVATE Qt6::Svg GIF::GIF
                PkgConfig::IMAGEQUANT)
morpheme_folder(widgets/spotlights USES widgets/painting core/spotlights)
morpheme_folder(widgets/maps USES widgets/painting HIDES core/grammar core/swimmers LIGHT)
# Only its library is taken, since its -D_REENTRANT would not match the precompiled headers.
pkg_check_modules(PULSE REQUIRED libpulse)
morpheme_folder(widgets WINDOW USES widgets/painting widgets/sound PUBLIC Qt6::Widgets
                PRIVATE ${PULSE_LINK_LIBRARIES})
morpheme_folder(widgets/charts WINDOW USES widgets PUBLIC Qt6::Charts PRIVATE Qt6::Svg)
morpheme_folder(widgets/genetics WINDOW USES widgets/charts core/lessons)

morpheme_folder(widgets/manual WINDOW USES widgets)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
list(FILTER manual EXCLUDE REGEX "/window\\.png$") # only the README shows it
qt_add_resources(widgets_manual manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
                 FILES ${PROJECT_SOURCE_DIR}/README.md ${manual})
