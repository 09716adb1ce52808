morpheme_folder(core/base PUBLIC Threads::Threads)
target_include_directories(core_base SYSTEM PUBLIC ${PCG_INCLUDE_DIR})

morpheme_folder(core/files USES core/base PRIVATE Qt6::Core yaml-cpp::yaml-cpp Eigen3::Eigen
                TinyGLTF::TinyGLTF LIGHT)
file(GLOB_RECURSE shipped CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(core_files shipped PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shipped})

morpheme_folder(core/legacy USES core/files PRIVATE Qt6::Core LIGHT)
qt_add_resources(core_legacy legacy PREFIX / FILES legacy/frozen_schemas.yaml)
morpheme_folder(core/evolve USES core/files)
morpheme_folder(core/sound USES core/base)
morpheme_folder(core/grammar USES core/files core/evolve PRIVATE Eigen3::Eigen)
morpheme_folder(core/swimmers USES core/files core/evolve PRIVATE Eigen3::Eigen)
morpheme_folder(core/spotlights USES core/legacy PRIVATE Eigen3::Eigen)
target_include_directories(core_spotlights SYSTEM PRIVATE ${NANOFLANN_INCLUDE_DIR})
morpheme_folder(core/letters USES core/files PRIVATE Qt6::Core Eigen3::Eigen)
# Highway includes the vector kernels again for each target.
morpheme_folder(core/gait USES core/letters core/evolve PRIVATE hwy::hwy
                ALONE vector_kernel.cpp vector_body_kernel.cpp)
morpheme_folder(core/mind USES core/letters core/sound)
morpheme_folder(core/terrain USES core/base PRIVATE chipmunk)
morpheme_folder(core/genetics USES core/gait)
morpheme_folder(core/ecology USES core/terrain core/mind core/genetics
                ROOMS creature scenario world behaviour states life_cycle)
morpheme_folder(core/history USES core/ecology core/legacy)
morpheme_folder(core/exports USES core/history PRIVATE Qt6::Core LIGHT)
morpheme_folder(core/experiment USES core/history HIDES core/grammar core/swimmers core/spotlights
                PRIVATE Qt6::Core Boost::headers LIGHT
                ALONE distributions.cpp grammar_model.cpp spotlights_model.cpp swimmer_model.cpp)
morpheme_folder(core/lessons USES core/experiment PRIVATE Qt6::Core LIGHT)
morpheme_folder(core/formats USES core/experiment
                HIDES core/lessons core/grammar core/swimmers core/spotlights PRIVATE Qt6::Core LIGHT)
morpheme_folder(core/runtime MOC USES core/history PUBLIC Qt6::Core)
