# Eigen 5 would refuse a request for 3.4.
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(tl-expected REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
pkg_check_modules(MPFR REQUIRED IMPORTED_TARGET mpfr)
find_package(Threads REQUIRED)
find_path(BOOST_HEADERS boost/math/special_functions/bessel.hpp REQUIRED)
# Ceres' dense solver needs only its header, so none of the libraries that its package asks for.
find_path(CERES_HEADERS ceres/tiny_solver.h REQUIRED)
find_library(NLOPT_LIBRARY nlopt REQUIRED)
find_library(SBML_LIBRARY NAMES sbml sbml-static REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
# SUNDIALS' own CMake package asks for PETSc and much else that these libraries do not need. The last is new in version 7.
find_library(CVODE_LIBRARY sundials_cvode REQUIRED)
find_library(NVECTOR_LIBRARY sundials_nvecserial REQUIRED)
find_library(SUNDIALS_CORE_LIBRARY sundials_core)
# FLINT 2 has no package file, and Arb apart. FLINT 3 includes Arb, with its headers in FLINT's folder.
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(ARB_LIBRARY NAMES flint-arb arb)
find_path(ARB_HEADERS arb_fmpz_poly.h PATH_SUFFIXES flint REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(phaselab_core STATIC ${sources})
join_by_folder(phaselab_core)
target_include_directories(phaselab_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(phaselab_core SYSTEM PRIVATE ${BOOST_HEADERS} ${ARB_HEADERS} ${CERES_HEADERS})
target_link_libraries(phaselab_core
    PUBLIC tl::expected nlohmann_json::nlohmann_json
    PRIVATE Threads::Threads ICU::i18n ICU::uc Eigen3::Eigen ${CVODE_LIBRARY} ${NVECTOR_LIBRARY}
            $<$<BOOL:${SUNDIALS_CORE_LIBRARY}>:${SUNDIALS_CORE_LIBRARY}> $<$<BOOL:${ARB_LIBRARY}>:${ARB_LIBRARY}>
            ${FLINT_LIBRARY} ${NLOPT_LIBRARY} ${SBML_LIBRARY} PkgConfig::MPFR
    PUBLIC PkgConfig::GMP)

# For Windows libsbml is built static, on Expat.
if(MINGW)
    find_package(EXPAT REQUIRED)
    target_link_libraries(phaselab_core PRIVATE EXPAT::EXPAT)
    file(GLOB sbml_sources exchange/sbml/*.cpp)
    set_source_files_properties(${sbml_sources} PROPERTIES COMPILE_DEFINITIONS "LIBSBML_STATIC;LIBLAX_STATIC")
endif()

# Debian builds SUNDIALS 7 so that even its serial parts name MPI's types. MPI is never started.
find_file(SUNDIALS_SETTINGS sundials/sundials_config.h REQUIRED)
file(STRINGS ${SUNDIALS_SETTINGS} names_mpi REGEX "^#define SUNDIALS_MPI_ENABLED 1")
if(SUNDIALS_CORE_LIBRARY AND names_mpi)
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI REQUIRED COMPONENTS CXX)
    target_link_libraries(phaselab_core PRIVATE MPI::MPI_CXX)
endif()

target_precompile_headers(phaselab_core PRIVATE ${COMMON_HEADERS})
set_source_files_properties(expr/lane_kernels.cpp integrate/pair_step.cpp numeric/vector_functions_avx2.cpp
    numeric/vector_functions_avx512.cpp numeric/mingw_functions.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

# A comparison that may not trap can be turned into SIMD. A loop that calls the C library cannot, and Clang says so.
set_source_files_properties(expr/lane_kernels.cpp integrate/pair_step.cpp PROPERTIES
    COMPILE_OPTIONS "-fno-trapping-math;$<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-pass-failed>")

# Without these two the answers are the same to rounding error, and orbits are slower.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
    option(PHASELAB_SLEEF "Use SLEEF, if it is found, for functions of many numbers at once" ON)
    option(PHASELAB_ASMJIT "Use AsmJit, if it is found, to turn a model into machine code" ON)
    find_library(SLEEF_LIBRARY sleef)
    find_library(ASMJIT_LIBRARY asmjit)
endif()
if(PHASELAB_SLEEF AND SLEEF_LIBRARY)
    target_link_libraries(phaselab_core PRIVATE ${SLEEF_LIBRARY})
    set_source_files_properties(expr/lane_kernels.cpp numeric/vector_functions_avx2.cpp numeric/vector_functions_avx512.cpp
        numeric/mingw_functions.cpp PROPERTIES COMPILE_DEFINITIONS PHASELAB_SLEEF)
    set_source_files_properties(numeric/vector_functions_avx2.cpp PROPERTIES COMPILE_OPTIONS -mavx2)
    set_source_files_properties(numeric/vector_functions_avx512.cpp PROPERTIES COMPILE_OPTIONS -mavx512f)
    target_link_options(phaselab_core INTERFACE $<$<BOOL:${MINGW}>:LINKER:--wrap=sincos>)
endif()
if(PHASELAB_ASMJIT AND ASMJIT_LIBRARY)
    target_link_libraries(phaselab_core PRIVATE ${ASMJIT_LIBRARY})
    set_source_files_properties(expr/machine_code.cpp PROPERTIES COMPILE_DEFINITIONS PHASELAB_MACHINE_CODE)
endif()
