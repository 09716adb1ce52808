find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

set(compiled)
foreach(name window_de window_es core_de core_es)
  add_custom_command(OUTPUT ${name}.qm DEPENDS ${name}.ts
    COMMAND Qt6::lrelease -silent -nounfinished ${CMAKE_CURRENT_SOURCE_DIR}/${name}.ts -qm ${name}.qm)
  list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
endforeach()
file(CONFIGURE OUTPUT empty.cpp CONTENT "") # a library needs a source
add_library(translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/empty.cpp)
target_link_libraries(translations PRIVATE Qt6::Core)
qt_add_resources(translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
                 FILES ${compiled})

# Brings the window's catalogues up to date with its sources.
add_custom_target(update_translations
  Qt6::lupdate -no-obsolete -locations none -I . app editors widgets
               -ts translations/window_de.ts translations/window_es.ts
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
