include(CMakePackageConfigHelpers)

add_executable(describe_semrun main.cpp)
target_link_libraries(describe_semrun PRIVATE semrun_cli)
set_target_properties(describe_semrun PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_custom_command(OUTPUT semrun.1 semrun.bash
    COMMAND describe_semrun semrun.1 semrun.bash DEPENDS describe_semrun)
add_custom_target(manual ALL DEPENDS semrun.1 semrun.bash)

set(completions ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(TARGETS semrun semcheck)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/semrun.1 semcheck.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/semrun.bash DESTINATION ${completions} RENAME semrun)
install(FILES semcheck.bash DESTINATION ${completions} RENAME semcheck)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/corpus DESTINATION ${CMAKE_INSTALL_DATADIR}/semrun)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/semrun)
install(TARGETS semrun_api semrun_core semrun_semantics semrun_machines semrun_checker
    EXPORT semrunTargets ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/semrun)
target_include_directories(semrun_api INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
install(DIRECTORY ../../api/include/ TYPE INCLUDE)
install(EXPORT semrunTargets NAMESPACE semrun:: DESTINATION ${package_folder})
write_basic_package_version_file(semrunConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES semrunConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/semrunConfigVersion.cmake
    DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The semrun maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Runs Prolog queries on a ladder of abstract machines, draws their derivations,\nand has an independent checker prove each answer.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# No linker sees the font that pictures are set in, or the libraries that are loaded on demand. Debian
# names the package of libNAME.so.N libNAMEN.
set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-dejavu-core)
foreach(library ${SEMRUN_GRAPHVIZ_LIBRARY} ${SEMRUN_EDIT_LIBRARY})
    string(REGEX REPLACE "^.*/(.*)\\.so\\." "\\1" package ${library})
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${package}")
endforeach()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, libgmp-dev, libsimdjson-dev, pkg-config")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "swi-prolog-nox, gprolog, texlive-science, texlive-pictures, texlive-latex-extra")
include(CPack)
