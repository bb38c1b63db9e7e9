find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(tl-expected REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GMP REQUIRED IMPORTED_TARGET gmpxx)
# SUNDIALS' own CMake package asks for MPI and PETSc, which these two libraries do not need.
find_library(CVODE_LIBRARY sundials_cvode REQUIRED)
find_library(NVECTOR_LIBRARY sundials_nvecserial REQUIRED)
# FLINT 2 has no package file.
find_library(FLINT_LIBRARY flint REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(phaselab_core STATIC ${sources})
target_include_directories(phaselab_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(phaselab_core
    PUBLIC tl::expected PkgConfig::GMP nlohmann_json::nlohmann_json
    PRIVATE Eigen3::Eigen ${CVODE_LIBRARY} ${NVECTOR_LIBRARY} ${FLINT_LIBRARY})
