find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test LinguistTools)
pkg_check_modules(ODE REQUIRED IMPORTED_TARGET ode>=0.16)
include(GoogleTest)
set(MORPHEME_PROPERTY_CASES 30 CACHE STRING "How many cases each property test tries")

# German and Turkish locales of the tests' own, so that the system needs none.
find_program(LOCALEDEF localedef)
add_custom_target(test_locales)
if(LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/locales)
  foreach(name de_DE tr_TR)
    set(folder ${CMAKE_CURRENT_BINARY_DIR}/locales/${name}.UTF-8)
    add_custom_command(OUTPUT ${folder}/LC_CTYPE COMMAND ${LOCALEDEF} -i ${name} -f UTF-8 ${folder})
    target_sources(test_locales PRIVATE ${folder}/LC_CTYPE)
  endforeach()
endif()

morpheme_folder(tests/support LIGHT
                USES core/runtime core/exports core/formats core/lessons core/grammar core/swimmers core/spotlights)
target_compile_definitions(tests_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
                           LOCALE_FOLDER="${CMAKE_CURRENT_BINARY_DIR}/locales")

# Makes a GoogleTest program of the sources under some folders, with a label for `ctest -L`.
function(morpheme_tests target label)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  add_executable(${target} ${sources})
  target_link_libraries(${target} PRIVATE tests_support GTest::gtest_main)
  # The linker takes shared templates from these objects first, so they are optimised a little.
  target_compile_options(${target} PRIVATE -Og)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES LABELS ${label}
                       ENVIRONMENT "RC_PARAMS=seed=1 max_success=${MORPHEME_PROPERTY_CASES}")
endfunction()

morpheme_tests(core_tests core core)
target_link_libraries(core_tests PRIVATE core_sound rapidcheck Eigen3::Eigen PkgConfig::ODE)
add_dependencies(core_tests test_locales)

morpheme_tests(headless_tests headless app/cli editors widgets)
target_link_libraries(headless_tests PRIVATE editors_gait editors_genetics editors_rules)
target_compile_definitions(headless_tests PRIVATE PROGRAM="$<TARGET_FILE:morpheme>")
add_dependencies(headless_tests morpheme)
if(TARGET morpheme-mpi)
  target_compile_definitions(headless_tests PRIVATE MPI_PROGRAM="$<TARGET_FILE:morpheme-mpi>")
  add_dependencies(headless_tests morpheme-mpi)
else()
  target_compile_definitions(headless_tests PRIVATE MPI_PROGRAM="")
endif()

file(GLOB sources CONFIGURE_DEPENDS app/*.cpp app/*.h)
list(FILTER sources EXCLUDE REGEX qt_handovers)
add_executable(window_tests ${sources})
target_link_libraries(window_tests PRIVATE app tests_support Qt6::Test)
target_compile_definitions(window_tests PRIVATE LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
target_compile_options(window_tests PRIVATE -Og)
set_target_properties(window_tests PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
foreach(suite Window Editors Watching Classroom Newcomer Manual Genetics GeneticCharts Experiments Benches Keeping
              OwnLetters RandomWork Showing Sound Languages)
  add_test(NAME ${suite} COMMAND window_tests ${suite} -platform offscreen)
  set_tests_properties(${suite} PROPERTIES LABELS window)
endforeach()

get_property(layers GLOBAL PROPERTY MORPHEME_LAYERS)
file(CONFIGURE OUTPUT layers.cmake CONTENT "${layers}layer(app/mpi USES app/cli)\n")
set(check_layers ${CMAKE_COMMAND} -DLAYERS=${CMAKE_CURRENT_BINARY_DIR}/layers.cmake)
set(script -P ${CMAKE_CURRENT_SOURCE_DIR}/check_layers.cmake)
add_test(NAME Layers COMMAND ${check_layers} -DROOT=${PROJECT_SOURCE_DIR} ${script})
set(faulty ${CMAKE_CURRENT_BINARY_DIR}/faulty_layers)
file(CONFIGURE OUTPUT ${faulty}/core/gait/a.cpp CONTENT "#include \"core/ecology/world.h\"\n")
file(CONFIGURE OUTPUT ${faulty}/widgets/b.h CONTENT "#include \"core/grammar/grammar.h\"\n")
add_test(NAME Layers.FindsFaults COMMAND ${check_layers} -DROOT=${faulty} ${script})
set_tests_properties(Layers.FindsFaults PROPERTIES PASS_REGULAR_EXPRESSION
                     "core/gait may not use core/ecology.*widgets may not use core/grammar")

# Sound, glTF and the intervals of experiments decide no run, so they may use the C library's maths.
set(simulation base evolve grammar swimmers spotlights letters gait mind terrain genetics ecology history)
list(TRANSFORM simulation REPLACE "(.+)" "$<TARGET_FILE:core_\\1>")
set(check_maths ${CMAKE_COMMAND} -DNM=${CMAKE_NM})
set(script -P ${CMAKE_CURRENT_SOURCE_DIR}/check_maths.cmake)
add_test(NAME PortableMaths COMMAND ${check_maths} "-DLIBRARIES=${simulation}" ${script})
add_test(NAME PortableMaths.FindsFaults COMMAND ${check_maths} -DLIBRARIES=$<TARGET_FILE:core_sound> ${script})
set_tests_properties(PortableMaths.FindsFaults PROPERTIES PASS_REGULAR_EXPRESSION "and not .*expf")

# Without libFuzzer these are only compiled, so that they keep up with the code.
foreach(name files grammar rules state words)
  if(MORPHEME_FUZZ)
    add_executable(fuzz_${name} fuzz/${name}.cpp)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_${name} OBJECT fuzz/${name}.cpp)
    target_compile_options(fuzz_${name} PRIVATE -O0)
  endif()
  target_link_libraries(fuzz_${name} PRIVATE tests_support)
endforeach()

add_library(qt_handovers OBJECT app/qt_handovers.cpp)
target_link_libraries(qt_handovers PRIVATE Qt6::Core)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
  file(READ app/qt_handovers.cpp text)
  string(REGEX REPLACE "\"[ \n]+\"" "" text "${text}") # long names are split over lines
  string(REGEX MATCHALL "__wrap_[A-Za-z0-9_]+" wrapped "${text}")
  list(TRANSFORM wrapped REPLACE "^__wrap_" "LINKER:--wrap=")
  target_link_options(window_tests PRIVATE ${wrapped})
  target_link_libraries(window_tests PRIVATE $<TARGET_OBJECTS:qt_handovers>)
endif()
