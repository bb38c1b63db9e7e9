find_package(CLI11 2.1 REQUIRED)

# A library, so that the tests can drive the real window and command line.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
add_library(phaselab_app STATIC ${sources})
join_by_folder(phaselab_app)
set_target_properties(phaselab_app PROPERTIES AUTOMOC ON)
target_compile_definitions(phaselab_app PUBLIC PHASELAB_VERSION="${PROJECT_VERSION}")
target_precompile_headers(phaselab_app PRIVATE ${COMMON_HEADERS} <QWidget> <nlohmann/json.hpp>)
target_link_libraries(phaselab_app PUBLIC phaselab_widgets PRIVATE CLI11::CLI11)

file(GLOB library CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/library/*)
qt_add_resources(phaselab_app resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${library}
    ${PROJECT_SOURCE_DIR}/resources/icon/phaselab.png)
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(phaselab_app manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

add_executable(phaselab main.cpp)
set_target_properties(phaselab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(phaselab PRIVATE phaselab_app)

# On Windows a program either has a console or has none. The shell prefers phaselab.com, and shortcuts name phaselab.exe.
if(WIN32)
    enable_language(RC)
    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/phaselab.rc.in phaselab.rc)
    target_sources(phaselab PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/phaselab.rc)
    set_target_properties(phaselab PROPERTIES SUFFIX .com)
    add_custom_command(TARGET phaselab POST_BUILD WORKING_DIRECTORY ${PROJECT_BINARY_DIR}
        COMMAND ${CMAKE_OBJCOPY} --subsystem windows phaselab.com phaselab.exe)
endif()
