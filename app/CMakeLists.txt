morpheme_folder(app/cli USES widgets/art tests/bench PRIVATE CLI11::CLI11)
morpheme_folder(app MOC USES editors/desk editors/letters editors/rules app/cli PRIVATE translations)
foreach(target app app_cli)
  target_compile_definitions(${target} PRIVATE MORPHEME_VERSION="${PROJECT_VERSION}")
endforeach()

morpheme_folder(tests/bench/window USES app)

add_executable(morpheme main.cpp)
target_link_libraries(morpheme PRIVATE app tests_bench_window)
set_target_properties(morpheme PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
