pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET mpfr)

# One executable for each folder, and one CTest test for each file in it.
function(add_test_folder folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    add_executable(${folder}_tests support/main.cpp ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
    target_compile_definitions(${folder}_tests PRIVATE PHASELAB_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_compile_options(${folder}_tests PRIVATE -O0)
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

add_executable(frame-benchmark benchmarks/frame_benchmark.cpp)
set_target_properties(frame-benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(frame-benchmark PRIVATE phaselab_app Qt6::Test)
