find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test LinguistTools)
include(GoogleTest)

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

morpheme_folder(tests/support USES core/runtime)
target_compile_definitions(tests_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
                           LOCALE_FOLDER="${CMAKE_CURRENT_BINARY_DIR}/locales")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS core/*.cpp app/cli/*.cpp editors/*.cpp widgets/*.cpp)
add_executable(headless_tests ${sources})
target_link_libraries(headless_tests PRIVATE tests_support editors_rules Qt6::Gui GTest::gtest_main rapidcheck)
target_compile_definitions(headless_tests PRIVATE PROGRAM="$<TARGET_FILE:morpheme>")
add_dependencies(headless_tests morpheme test_locales)
gtest_discover_tests(headless_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                     PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1 max_success=30")

add_library(window_driver STATIC app/window_driver.cpp app/window_driver.h)
target_link_libraries(window_driver PUBLIC app tests_support Qt6::Test)
set_target_properties(window_driver PROPERTIES AUTOMOC ON)
foreach(suite Window Editors Watching Languages)
  string(TOLOWER ${suite}_test name)
  add_executable(${name} app/${name}.cpp app/${name}.h)
  target_link_libraries(${name} PRIVATE window_driver)
  set_target_properties(${name} PROPERTIES AUTOMOC ON)
  add_test(NAME ${suite} COMMAND ${name} -platform offscreen)
endforeach()

target_link_libraries(watching_test PRIVATE Qt6::Multimedia)
target_compile_definitions(languages_test PRIVATE LUPDATE="$<TARGET_FILE:Qt6::lupdate>")

# Without libFuzzer these are only compiled, so that they keep up with the code.
foreach(name files rules state words)
  if(MORPHEME_FUZZ)
    add_executable(fuzz_${name} fuzz/${name}.cpp)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_${name} OBJECT fuzz/${name}.cpp)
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
  target_link_options(window_driver INTERFACE ${wrapped})
  target_link_libraries(window_driver INTERFACE $<TARGET_OBJECTS:qt_handovers>)
endif()
