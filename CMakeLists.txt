cmake_minimum_required(VERSION 3.25)
project(phaselab VERSION 0.2.0 DESCRIPTION "Phase-plane explorer" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Interval arithmetic needs each operation rounded by itself, and so do results that agree on every processor.
add_compile_options(-ffp-contract=off -fno-math-errno -fopenmp-simd)
# Position-independent code would otherwise keep GCC from inlining a function that is not static.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)

find_program(CCACHE ccache)
if(CCACHE)
    # What ccache asks for before it caches files that use precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess> "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")
endif()
find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_link_options(-fuse-ld=mold)
endif()

if(WIN32)
    # The stack that Linux gives, on which the limits on nesting rest.
    add_link_options(-Wl,--stack,8388608)
    add_compile_options(-Wa,-mbig-obj)
    # These libraries are linked into the program.
    add_compile_definitions(U_STATIC_IMPLEMENTATION ASMJIT_STATIC SLEEF_STATIC_LIBS SUNDIALS_STATIC_DEFINE)
endif()

# Precompiled, these save a third of the build. clang-tidy runs without them, and so finds a missing include.
set(COMMON_HEADERS <algorithm> <cmath> <complex> <functional> <map> <memory> <numeric> <optional> <ranges> <set> <span>
    <string> <unordered_map> <variant> <vector> <gmpxx.h> <tl/expected.hpp>)

# With CMAKE_UNITY_BUILD, each folder's files are compiled as one, so that its headers and templates are compiled once.
function(join_by_folder target)
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${group}")
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

add_subdirectory(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Test)
# Each distribution has its own name for the library. Debian's without a suffix is built for Qt 5, so that comes last.
find_library(QCUSTOMPLOT_LIBRARY NAMES QCustomPlotQt6 qcustomplot-qt6 qcustomplot6 qcustomplot REQUIRED)
find_path(QCUSTOMPLOT_HEADERS qcustomplot.h PATH_SUFFIXES qt6 REQUIRED)
# Qt 6.4's moc cannot parse GCC's <concepts>, so it is told that it has already seen it.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
add_subdirectory(widgets)
add_subdirectory(app)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_subdirectory(packaging)
endif()

option(BUILD_TESTING "Build the tests and benchmarks" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
