cmake_minimum_required(VERSION 3.25)
project(Morpheme VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(BUILD_TESTING "Build the tests" ON)
option(MORPHEME_FUZZ "Link the fuzz targets to libFuzzer" OFF)

# Each folder compiles as one unit, since most of a small file's time goes on its headers.
option(CMAKE_UNITY_BUILD "Compile each folder as one unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # Without that sloppiness ccache passes over whatever uses a precompiled header.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
      CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

# A switch that misses an enumerator is an error, so that a new one is met wherever it matters.
# A fused multiply-add rounds once where the scalar twin rounds twice, so it would split the hashes.
add_compile_options(-ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow
                    -Wno-missing-field-initializers -Werror=switch)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict) # GCC 12 reports an overlap inside std::string's operator+
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # In kilobytes. With less, GCC spends a tenth of its time collecting its own garbage.
  add_compile_options(--param=ggc-min-heapsize=524288)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_compile_options("SHELL:-Xclang -fno-pch-timestamp") # or ccache's copy would be stale
  # Clang reports a call inside GCC 12's std::stable_sort.
  add_compile_options(-Wno-deprecated-declarations)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg)
find_package(Threads REQUIRED)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp) # its name from 0.8 on
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()
find_package(hwy REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(CLI11 REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(GIF 5 REQUIRED)
find_package(TinyGLTF REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(IMAGEQUANT REQUIRED IMPORTED_TARGET imagequant)
find_path(PCG_INCLUDE_DIR pcg_random.hpp REQUIRED)
find_path(NANOFLANN_INCLUDE_DIR nanoflann.hpp REQUIRED)

# Chipmunk ships no CMake or pkg-config file.
find_path(CHIPMUNK_INCLUDE_DIR chipmunk/chipmunk.h REQUIRED)
find_library(CHIPMUNK_LIBRARY chipmunk REQUIRED)
add_library(chipmunk UNKNOWN IMPORTED)
set_target_properties(chipmunk PROPERTIES IMPORTED_LOCATION ${CHIPMUNK_LIBRARY}
                      INTERFACE_INCLUDE_DIRECTORIES ${CHIPMUNK_INCLUDE_DIR})

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(MORPHEME_VERSION="${PROJECT_VERSION}")

# For code whose speed nobody would notice. Not -O0: the linker may choose any copy of a shared
# template, and an unoptimised one would slow the simulation too.
function(morpheme_optimise_lightly target)
  set(flags -O1)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU) # these passes take a tenth of its time
    list(APPEND flags -fno-inline-functions-called-once -fno-tree-pta -fno-ipa-modref)
  endif()
  target_compile_options(${target} PRIVATE "$<$<CONFIG:Release,RelWithDebInfo>:${flags}>")
endfunction()

# Makes a library that exists only to precompile some headers for other targets.
function(morpheme_precompile target)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "LINKS;HEADERS")
  file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
  add_library(${target} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  target_link_libraries(${target} PRIVATE ${ARG_LINKS})
  list(TRANSFORM ARG_HEADERS REPLACE "^(.+)$" "<\\1>")
  target_precompile_headers(${target} PRIVATE ${ARG_HEADERS})
endfunction()

set(standard_headers algorithm array atomic bitset chrono cmath condition_variable functional map memory
    mutex numeric optional ranges set span sstream string thread variant vector)
morpheme_precompile(window_headers LINKS Qt6::Widgets HEADERS ${standard_headers}
  QAction QApplication QBoxLayout QCheckBox QComboBox QElapsedTimer QKeyEvent QLabel QLineEdit QMenu
  QPainter QPainterPath QPushButton QScrollArea QSettings QSlider QThread QThreadPool QTimer
  QToolButton QUndoStack)
morpheme_optimise_lightly(window_headers) # as its users are, or GCC 13 and later will not use it

# Makes a library of one folder. The Layers test holds its includes to what is declared here.
#   USES    folders that it, and whatever uses it, may include from
#   HIDES   folders that it alone may include from
#   MOC     it has QObjects
#   WINDOW  it has widgets: implies MOC and LIGHT, and takes the precompiled Qt headers
#   LIGHT   optimise it lightly
#   ROOMS   folders inside it, lowest first, each of which may include from those before it
#   ALONE   sources that cannot share a unit with the others
function(morpheme_folder folder)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "MOC;WINDOW;LIGHT" "" "USES;HIDES;PUBLIC;PRIVATE;ROOMS;ALONE")
  string(REPLACE "/" "_" target ${folder})
  list(TRANSFORM ARG_ROOMS PREPEND ${folder}/)
  set(sources)
  set(below ${ARG_USES})
  foreach(room IN LISTS ARG_ROOMS folder)
    file(GLOB own CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${room}/*.cpp ${PROJECT_SOURCE_DIR}/${room}/*.h)
    list(APPEND sources ${own})
    set_property(GLOBAL APPEND_STRING PROPERTY MORPHEME_LAYERS "layer(${room} USES ${below} HIDES ${ARG_HIDES})\n")
    set(below ${room})
  endforeach()
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(${target} STATIC ${sources})

  string(REPLACE "/" "_" used "${ARG_USES}")
  string(REPLACE "/" "_" hidden "${ARG_HIDES}")
  target_link_libraries(${target} PUBLIC ${used} ${ARG_PUBLIC} PRIVATE ${hidden} ${ARG_PRIVATE})
  # With this, a folder need not wait for those below it to be compiled.
  set_target_properties(${target} PROPERTIES OPTIMIZE_DEPENDENCIES ON AUTOGEN_ORIGIN_DEPENDS OFF)
  if(ARG_MOC OR ARG_WINDOW)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    # As a unit of its own, what moc writes would have the folder's headers parsed a second time.
    set(mocs ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/mocs_compilation.cpp)
    get_property(has_configurations GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
    if(CMAKE_UNITY_BUILD AND NOT has_configurations)
      set_source_files_properties(${mocs} PROPERTIES HEADER_FILE_ONLY ON)
      file(CONFIGURE OUTPUT ${target}_mocs.cpp CONTENT "#include \"${target}_autogen/mocs_compilation.cpp\"\n")
      set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${target}_mocs.cpp PROPERTIES SKIP_AUTOGEN ON)
      target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}_mocs.cpp)
    endif()
  endif()
  if(ARG_LIGHT OR ARG_WINDOW)
    morpheme_optimise_lightly(${target})
  endif()
  if(ARG_WINDOW)
    target_precompile_headers(${target} REUSE_FROM window_headers)
  endif()
  list(TRANSFORM ARG_ALONE PREPEND ${PROJECT_SOURCE_DIR}/${folder}/)
  set_source_files_properties(${ARG_ALONE} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(editors)
add_subdirectory(translations)
add_subdirectory(app)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
