morpheme_folder(app/cli USES widgets/art tests/bench PRIVATE CLI11::CLI11)
morpheme_folder(app MOC USES editors/desk editors/experiments editors/grammar editors/letters editors/rules
                editors/spotlights editors/tank app/cli PRIVATE translations)
foreach(target app app_cli)
  target_compile_definitions(${target} PRIVATE MORPHEME_VERSION="${PROJECT_VERSION}")
endforeach()

morpheme_folder(tests/bench/window USES app)

add_executable(morpheme main.cpp)
target_link_libraries(morpheme PRIVATE app tests_bench_window)
set_target_properties(morpheme PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(MPI_CXX_FOUND)
  add_executable(morpheme-mpi mpi/main.cpp)
  target_link_libraries(morpheme-mpi PRIVATE app_cli MPI::MPI_CXX)
  set_target_properties(morpheme-mpi PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()

add_subdirectory(package)
