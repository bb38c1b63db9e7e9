cmake_minimum_required(VERSION 3.25)
project(phaselab VERSION 0.1.0 DESCRIPTION "Phase-plane explorer" LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# Interval arithmetic needs each operation rounded by itself, and so do results that agree on every processor.
add_compile_options(-ffp-contract=off -fno-math-errno -fopenmp-simd)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

add_subdirectory(core)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets PrintSupport Test)
# The package without the suffix is built for Qt 5.
find_package(QCustomPlotQt6 REQUIRED)
# Qt 6.4's moc cannot parse GCC's <concepts>, so it is told that it has already seen it.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
add_subdirectory(widgets)
add_subdirectory(app)

option(BUILD_TESTING "Build the tests and benchmarks" ON)
if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
