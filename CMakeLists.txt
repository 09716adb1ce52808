cmake_minimum_required(VERSION 3.25)
project(Morpheme VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(BUILD_TESTING "Build the tests" ON)
option(MORPHEME_FUZZ "Link the fuzz targets to libFuzzer" OFF)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE})
endif()

# A fused multiply-add rounds once where the scalar twin rounds twice, so it would split the hashes.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow
                    -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 reports an overlap inside std::string's operator+
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg Multimedia)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(hwy REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(CLI11 REQUIRED)
find_package(GIF 5 REQUIRED)
find_package(TinyGLTF REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(ODE REQUIRED IMPORTED_TARGET ode>=0.16)
find_path(PCG_INCLUDE_DIR pcg_random.hpp REQUIRED)

# Chipmunk ships no CMake or pkg-config file.
find_path(CHIPMUNK_INCLUDE_DIR chipmunk/chipmunk.h REQUIRED)
find_library(CHIPMUNK_LIBRARY chipmunk REQUIRED)
add_library(chipmunk UNKNOWN IMPORTED)
set_target_properties(chipmunk PROPERTIES IMPORTED_LOCATION ${CHIPMUNK_LIBRARY}
                      INTERFACE_INCLUDE_DIRECTORIES ${CHIPMUNK_INCLUDE_DIR})

# Makes a library of one folder. It may include headers only from the folders in USES and from
# what those use; anything else stops the configuration.
function(morpheme_folder folder)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "MOC" "" "USES;PUBLIC;PRIVATE")
  string(REPLACE "/" "_" target ${folder})
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp
       ${PROJECT_SOURCE_DIR}/${folder}/*.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(${target} PUBLIC ${ARG_PUBLIC} PRIVATE ${ARG_PRIVATE})

  set(visible ${folder})
  foreach(used IN LISTS ARG_USES)
    string(REPLACE "/" "_" used ${used})
    target_link_libraries(${target} PUBLIC ${used})
    get_target_property(below ${used} VISIBLE_FOLDERS)
    list(APPEND visible ${below})
  endforeach()
  set_target_properties(${target} PROPERTIES VISIBLE_FOLDERS "${visible}" AUTOMOC ${ARG_MOC})

  foreach(source IN LISTS sources)
    file(STRINGS ${source} includes REGEX "^#include \"")
    foreach(line IN LISTS includes)
      string(REGEX REPLACE "^#include \"(.*)/[^/]*\".*" "\\1" included "${line}")
      if(NOT included IN_LIST visible)
        message(FATAL_ERROR "${source}: ${folder} may not use ${included}")
      endif()
    endforeach()
  endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(editors)
add_subdirectory(translations)
add_subdirectory(tests/bench)
add_subdirectory(app)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
