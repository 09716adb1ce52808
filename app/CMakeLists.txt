morpheme_folder(app/benchmarks USES core/formats core/experiment core/grammar core/swimmers core/spotlights
                PRIVATE Qt6::Core chipmunk LIGHT)
morpheme_folder(app/cli USES app/benchmarks core/exports core/lessons widgets/maps widgets/sound
                widgets/spotlights PRIVATE CLI11::CLI11
                LIGHT ALONE grammar.cpp swim.cpp)
morpheme_folder(app/benches WINDOW USES editors/desk editors/experiments editors/gait editors/genetics
                editors/grammar editors/letters
                editors/rules editors/spotlights editors/tank)
morpheme_folder(app WINDOW USES app/benches app/cli widgets/manual PRIVATE translations)

add_executable(morpheme main.cpp)
target_link_libraries(morpheme PRIVATE app)
target_precompile_headers(morpheme REUSE_FROM window_headers)
morpheme_optimise_lightly(morpheme)
set_target_properties(morpheme PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
  add_executable(morpheme-mpi mpi/main.cpp)
  target_link_libraries(morpheme-mpi PRIVATE app_cli MPI::MPI_CXX)
  morpheme_optimise_lightly(morpheme-mpi)
  set_target_properties(morpheme-mpi PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()

add_subdirectory(package)
