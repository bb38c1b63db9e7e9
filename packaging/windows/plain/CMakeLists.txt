# The libraries whose own build files do not cross-build, or build far more than phaselab uses.
cmake_minimum_required(VERSION 3.25)
project(plain LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 17)

set(gif ${SOURCES}/giflib)
add_library(gif STATIC ${gif}/dgif_lib.c ${gif}/egif_lib.c ${gif}/gif_err.c ${gif}/gif_hash.c ${gif}/gifalloc.c
    ${gif}/openbsd-reallocarray.c)
install(FILES ${gif}/gif_lib.h TYPE INCLUDE)

find_package(Qt6 REQUIRED COMPONENTS PrintSupport)
add_library(QCustomPlotQt6 SHARED ${SOURCES}/qcustomplot/qcustomplot.cpp ${SOURCES}/qcustomplot/qcustomplot.h)
set_target_properties(QCustomPlotQt6 PROPERTIES AUTOMOC ON PREFIX "")
target_compile_definitions(QCustomPlotQt6 PRIVATE QCUSTOMPLOT_COMPILE_LIBRARY)
target_link_libraries(QCustomPlotQt6 PRIVATE Qt6::PrintSupport)
install(FILES ${SOURCES}/qcustomplot/qcustomplot.h TYPE INCLUDE)

# Of ICU, only what recognises and converts encodings: its other data would double the download.
set(icu ${SOURCES}/icu/source)
execute_process(COMMAND icupkg --list ${icu}/data/in/icudt72l.dat OUTPUT_VARIABLE items COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "[^\n]*(\\.cnv|cnvalias\\.icu)\n" "" unused "${items}")
file(WRITE ${PROJECT_BINARY_DIR}/unused.txt "${unused}")
add_custom_command(OUTPUT icudt72_dat.c
    COMMAND icupkg --remove unused.txt ${icu}/data/in/icudt72l.dat icudt72l.dat
    # The array takes its name from the file.
    COMMAND mv icudt72l.dat icudt72.dat
    COMMAND /usr/sbin/genccode icudt72.dat)
file(GLOB common ${icu}/common/*.cpp)
file(GLOB detection ${icu}/i18n/csr*.cpp ${icu}/i18n/csdetect.cpp ${icu}/i18n/csmatch.cpp ${icu}/i18n/inputext.cpp
    ${icu}/i18n/ucsdet.cpp ${icu}/i18n/ucln_in.cpp)
add_library(icuuc STATIC ${common} icudt72_dat.c)
add_library(icuin STATIC ${detection})
target_compile_definitions(icuuc PRIVATE U_STATIC_IMPLEMENTATION $<$<COMPILE_LANGUAGE:CXX>:U_COMMON_IMPLEMENTATION>)
target_compile_definitions(icuin PRIVATE U_STATIC_IMPLEMENTATION U_I18N_IMPLEMENTATION)
include_directories(${icu}/common ${icu}/i18n)
install(DIRECTORY ${icu}/common/unicode ${icu}/i18n/unicode TYPE INCLUDE)

install(TARGETS gif QCustomPlotQt6 icuuc icuin)
