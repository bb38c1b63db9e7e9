#pragma once

#include <sundials/sundials_linearsolver.h>

namespace phaselab {

/// Eigen's sparse LU for SUNDIALS' matrices in compressed columns, whose places must not change. The caller frees it.
SUNLinearSolver newSparseSolver(SUNContext context);

} // namespace phaselab
