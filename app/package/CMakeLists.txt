include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME lab)
set(docs ${CMAKE_INSTALL_DATAROOTDIR}/doc/morpheme)

# The program holds its translations and shipped files. The copies of those files are for people.
install(TARGETS morpheme)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/ DESTINATION ${CMAKE_INSTALL_DATADIR}/morpheme)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs} PATTERN *.sh EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/README.md copyright DESTINATION ${docs})
install(FILES morpheme.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES morpheme-mime.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/mime/packages RENAME morpheme.xml)
install(FILES morpheme.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo
        RENAME org.morpheme.Morpheme.metainfo.xml)
install(FILES morpheme.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)

find_program(GZIP gzip REQUIRED)
add_custom_command(OUTPUT morpheme.1.gz DEPENDS morpheme.1
                   COMMAND ${GZIP} -9nc ${CMAKE_CURRENT_SOURCE_DIR}/morpheme.1 > morpheme.1.gz)
add_custom_target(man_page ALL DEPENDS morpheme.1.gz)
add_dependencies(morpheme man_page)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/morpheme.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

# It belongs with a cluster's own MPI, so it is installed only on request and is not in the package.
if(TARGET morpheme-mpi)
  install(TARGETS morpheme-mpi COMPONENT mpi EXCLUDE_FROM_ALL)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME morpheme)
set(CPACK_PACKAGE_CONTACT "The Morpheme project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "desktop laboratory for evolution")
set(CPACK_PACKAGE_DESCRIPTION
    "Type a word: its letters become a body of springs, learn to walk and live on\n"
    "an office desk. Design letters, edit fuzzy rules, chart population genetics\n"
    "and run experiments, or evolve bar creatures, swimmers and swarms.")
string(JOIN "" CPACK_PACKAGE_DESCRIPTION ${CPACK_PACKAGE_DESCRIPTION})
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-dejavu-core, fonts-wqy-microhei, shared-mime-info")
include(CPack)
