find_package(GIF 5 REQUIRED)
find_package(ZLIB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(phaselab_widgets STATIC ${sources})
join_by_folder(phaselab_widgets)
set_target_properties(phaselab_widgets PROPERTIES AUTOMOC ON)
target_compile_definitions(phaselab_widgets PRIVATE QCUSTOMPLOT_USE_LIBRARY)
target_precompile_headers(phaselab_widgets PRIVATE ${COMMON_HEADERS} <QWidget> <QPainter>)
target_include_directories(phaselab_widgets SYSTEM PRIVATE ${QCUSTOMPLOT_HEADERS})
target_link_libraries(phaselab_widgets PUBLIC phaselab_core Qt6::Widgets
    PRIVATE ${QCUSTOMPLOT_LIBRARY} Qt6::PrintSupport GIF::GIF ZLIB::ZLIB)

# Qt's CMake package for Linguist would need all of Qt's tools, so lrelease is called by itself.
find_program(LRELEASE NAMES lrelease-qt6 lrelease NAMES_PER_DIR
    HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT_HOST_PATH}/${QT6_HOST_INFO_BINDIR} REQUIRED)
file(GLOB french CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/translations/*_fr.ts)
add_custom_command(OUTPUT phaselab_fr.qm COMMAND ${LRELEASE} -silent ${french} -qm phaselab_fr.qm DEPENDS ${french})
qt_add_resources(phaselab_widgets translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${CMAKE_CURRENT_BINARY_DIR}/phaselab_fr.qm)
