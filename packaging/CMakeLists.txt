include(GNUInstallDirs)
set(id org.phaselab.phaselab)
set(data ${CMAKE_INSTALL_DATADIR})

# The library, the manual and the translations are inside the program.
install(TARGETS phaselab)
install(FILES desktop/${id}.desktop DESTINATION ${data}/applications)
install(FILES desktop/${id}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES desktop/${id}.xml DESTINATION ${data}/mime/packages)
install(FILES ../resources/icon/phaselab.svg DESTINATION ${data}/icons/hicolor/scalable/apps RENAME ${id}.svg)
install(FILES ../resources/icon/phaselab.png DESTINATION ${data}/icons/hicolor/128x128/apps RENAME ${id}.png)
install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME phaselab)
install(FILES debian/copyright ../CITATION.cff ../CHANGELOG.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR}/manual FILES_MATCHING PATTERN *.md PATTERN *.png)

# Debian wants these two compressed, with no time stamp.
find_program(GZIP gzip REQUIRED)
foreach(source phaselab.1 debian/changelog)
    cmake_path(GET source FILENAME name)
    add_custom_command(OUTPUT ${name}.gz DEPENDS ${source}
        COMMAND ${GZIP} -9 --no-name --stdout ${CMAKE_CURRENT_SOURCE_DIR}/${source} > ${name}.gz)
endforeach()
add_custom_target(compressed-pages DEPENDS phaselab.1.gz changelog.gz)
add_dependencies(phaselab compressed-pages)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/phaselab.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The phaselab maintainers <maintainers@phaselab.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "phase-plane explorer for differential equations")
set(CPACK_PACKAGE_DESCRIPTION "Type a model as it stands on paper, click to start orbits, drag a slider, and
export the figure. phaselab finds equilibria, cycles and bifurcations unaided,
and says of each answer whether it is proved, numerical or undecided.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded by name, and so is hidden from dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-translations-l10n, fonts-lmodern, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "texlive-latex-base, texlive-pictures")
include(CPack)
