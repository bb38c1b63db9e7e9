#include "core/integrate/sparse_solver.h"

#include <Eigen/SparseLU>
#include <sunmatrix/sunmatrix_sparse.h>

namespace phaselab {
namespace {

using Columns = Eigen::SparseMatrix<double, Eigen::ColMajor, sunindextype>;

struct SparseFactors {
    Eigen::SparseLU<Columns> factors;
    bool isAnalysed = false;
};

int factorSparsely(SUNLinearSolver solver, SUNMatrix matrix) {
    auto& [factors, isAnalysed] = *static_cast<SparseFactors*>(solver->content);
    const sunindextype size = SUNSparseMatrix_Columns(matrix);
    const sunindextype* starts = SUNSparseMatrix_IndexPointers(matrix);
    const Columns entries = Eigen::Map<const Columns>(
        size, size, starts[size], starts, SUNSparseMatrix_IndexValues(matrix), SUNSparseMatrix_Data(matrix));
    if (!std::exchange(isAnalysed, true))
        factors.analyzePattern(entries);
    factors.factorize(entries);
    return factors.info() == Eigen::Success ? 0 : SUNLS_LUFACT_FAIL;
}

int solveSparsely(SUNLinearSolver solver, SUNMatrix matrix, N_Vector solution, N_Vector side, double /*tolerance*/) {
    const auto viewOf = [&](N_Vector vector) {
        return Eigen::Map<Eigen::VectorXd>(N_VGetArrayPointer(vector), SUNSparseMatrix_Columns(matrix));
    };
    viewOf(solution) = static_cast<SparseFactors*>(solver->content)->factors.solve(viewOf(side)).eval();
    return 0;
}

} // namespace

SUNLinearSolver newSparseSolver(SUNContext context) {
    SUNLinearSolver solver = SUNLinSolNewEmpty(context);
    solver->content = new SparseFactors;
    solver->ops->gettype = [](SUNLinearSolver /*self*/) { return SUNLINEARSOLVER_DIRECT; };
    solver->ops->setup = factorSparsely;
    solver->ops->solve = solveSparsely;
    solver->ops->free = [](SUNLinearSolver self) {
        delete static_cast<SparseFactors*>(self->content);
        SUNLinSolFreeEmpty(self);
        return 0;
    };
    return solver;
}

} // namespace phaselab
