morpheme_folder(core/base PUBLIC Threads::Threads)
target_include_directories(core_base SYSTEM PUBLIC ${PCG_INCLUDE_DIR})

morpheme_folder(core/files USES core/base PRIVATE Qt6::Core yaml-cpp)
file(GLOB_RECURSE shipped CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(core_files shipped PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shipped})

morpheme_folder(core/evolve USES core/base)
morpheme_folder(core/letters USES core/files PRIVATE Qt6::Core Eigen3::Eigen)
morpheme_folder(core/gait USES core/letters core/evolve PRIVATE hwy::hwy)
morpheme_folder(core/mind USES core/files)
morpheme_folder(core/terrain USES core/base PRIVATE chipmunk)
morpheme_folder(core/ecology USES core/terrain core/mind core/gait PRIVATE chipmunk)
