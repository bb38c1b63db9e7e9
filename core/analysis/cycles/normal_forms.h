#pragma once

#include "core/expr/tape.h"
#include "core/numeric/range.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

using ComplexVector = std::vector<Complex>;

/// The left eigenvector w with w·right = 1.
ComplexVector dualEigenvector(const Matrix& jacobian, Complex eigenvalue, const ComplexVector& right);

/// A coefficient of a normal form. One that is lost in the cancellation of its terms is exactly 0.
struct HopfForm {
    double firstLyapunov = 0; ///< Negative: supercritical. For an eigenvector of length 1.
    ComplexVector eigenvector;
};

/// u' = quadratic·u² + cubic·u³ along a zero eigenvalue's eigenvector. The cubic holds where the quadratic is 0.
struct ZeroEigenvalueForm {
    double quadratic = 0;
    double cubic = 0;
};

/// u' = v, v' = a·u² + b·u·v at a double zero, with u along an eigenvector of length 1.
struct DoubleZeroForm {
    double a = 0;
    double b = 0;
};

/// Normal forms from exact second and third derivatives.
/// Kuznetsov, Elements of Applied Bifurcation Theory, section 5.4.
class NormalForms {
public:
    /// The graph's inputs are the variables, then `extraInputs` that are held fixed.
    NormalForms(Graph graph, const std::vector<Node>& rates, std::size_t extraInputs);

    // A point is the variables, then the extra inputs.
    HopfForm atHopf(const State& point, const Matrix& jacobian, Complex eigenvalue);
    /// `scales` are the sizes of the variables, against which a coefficient is judged to vanish.
    ZeroEigenvalueForm atZeroEigenvalue(const State& point, const Matrix& jacobian, const State& scales);

    /// Nothing unless there is one eigenvector.
    std::optional<DoubleZeroForm> atDoubleZero(const State& point, const Matrix& jacobian, const State& scales);

private:
    /// The derivative of the rates along two or three directions.
    ComplexVector form(std::initializer_list<ComplexVector> directions);

    std::size_t dimension_;
    std::size_t firstDirection_;
    Evaluator<double> forms_;
    State inputs_;
};

} // namespace phaselab
