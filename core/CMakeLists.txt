find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(tl-expected REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET mpfr)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
# SUNDIALS' own CMake package asks for MPI and PETSc, which these two libraries do not need.
find_library(CVODE_LIBRARY sundials_cvode REQUIRED)
find_library(NVECTOR_LIBRARY sundials_nvecserial REQUIRED)
# FLINT 2 has no package file.
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(phaselab_core STATIC ${sources})
join_by_folder(phaselab_core)
target_include_directories(phaselab_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(phaselab_core
    PUBLIC tl::expected PkgConfig::GMP nlohmann_json::nlohmann_json
    PRIVATE Threads::Threads Boost::headers ICU::uc ICU::i18n Eigen3::Eigen PkgConfig::MPFR ${CVODE_LIBRARY} ${NVECTOR_LIBRARY}
            ${ARB_LIBRARY} ${FLINT_LIBRARY})

target_precompile_headers(phaselab_core PRIVATE ${COMMON_HEADERS})
set_source_files_properties(expr/lane_kernels.cpp integrate/dopri5_step.cpp numeric/vector_functions_avx2.cpp
    numeric/vector_functions_avx512.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

# A comparison that may not trap can be turned into SIMD.
set_source_files_properties(expr/lane_kernels.cpp integrate/dopri5_step.cpp PROPERTIES COMPILE_OPTIONS -fno-trapping-math)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
    pkg_check_modules(SLEEF REQUIRED IMPORTED_TARGET sleef)
    target_link_libraries(phaselab_core PRIVATE PkgConfig::SLEEF)
    set_source_files_properties(numeric/vector_functions_avx2.cpp PROPERTIES COMPILE_OPTIONS -mavx2)
    set_source_files_properties(numeric/vector_functions_avx512.cpp PROPERTIES COMPILE_OPTIONS -mavx512f)
    if(UNIX)
        find_library(ASMJIT_LIBRARY asmjit REQUIRED)
        target_link_libraries(phaselab_core PRIVATE ${ASMJIT_LIBRARY})
        set_source_files_properties(expr/machine_code.cpp PROPERTIES COMPILE_DEFINITIONS PHASELAB_MACHINE_CODE)
    endif()
endif()
