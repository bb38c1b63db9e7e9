find_package(PkgConfig REQUIRED)
pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET mpfr)

# One executable for each folder, and one CTest test for each file in it.
function(add_test_folder folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(${folder}_tests support/main.cpp ${sources})
    join_by_folder(${folder}_tests)
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
    target_compile_definitions(${folder}_tests PRIVATE PHASELAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_compile_options(${folder}_tests PRIVATE -O0)
    target_precompile_headers(${folder}_tests PRIVATE ${COMMON_HEADERS} <QTest>)
    target_link_libraries(${folder}_tests PRIVATE Qt6::Test Qt6::Widgets ${ARGN})
    foreach(source ${sources})
        cmake_path(GET source STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${folder}_tests ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 300)
    endforeach()
endfunction()

add_test_folder(core phaselab_core PkgConfig::MPFR)
add_test_folder(widgets phaselab_widgets)
add_test_folder(app phaselab_app)

# It is always compiled, so that it keeps up with the code.
add_library(visible-handovers OBJECT support/visible_handovers.cpp)
target_link_libraries(visible-handovers PRIVATE Qt6::Core)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
    target_link_options(visible-handovers INTERFACE LINKER:--wrap=_ZN11QThreadPool5startESt8functionIFvvEEi
        LINKER:--wrap=_ZN11QThreadPool11waitForDoneEi
        LINKER:--wrap=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
    target_link_libraries(widgets_tests PRIVATE visible-handovers)
    target_link_libraries(app_tests PRIVATE visible-handovers)
endif()

add_executable(frame-benchmark benchmarks/frame_benchmark.cpp)
add_executable(sweep-benchmark benchmarks/sweep_benchmark.cpp)
target_link_libraries(sweep-benchmark PRIVATE phaselab_core)
set_target_properties(frame-benchmark sweep-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(frame-benchmark PRIVATE phaselab_app Qt6::Test)

# Without libFuzzer the targets are only compiled, so that they keep up with the code.
option(PHASELAB_FUZZ "Link the fuzz targets with libFuzzer" OFF)
add_custom_target(fuzzers)
foreach(reader model ode script sbml study starts data)
    if(PHASELAB_FUZZ)
        add_executable(fuzz-${reader} fuzz/${reader}_fuzzer.cpp)
        target_link_options(fuzz-${reader} PRIVATE -fsanitize=fuzzer)
    else()
        add_library(fuzz-${reader} OBJECT fuzz/${reader}_fuzzer.cpp)
    endif()
    target_link_libraries(fuzz-${reader} PRIVATE phaselab_core)
    add_dependencies(fuzzers fuzz-${reader})
endforeach()
