#include "core/integrate/stiff_stepper.h"

#include "core/integrate/sparse_solver.h"

#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>
#include <sunmatrix/sunmatrix_sparse.h>

namespace phaselab {
namespace {

// At equal tolerance CVODE's global error is some ten times that of the explicit method.
constexpr double tightening = 0.1;
constexpr double tightestTolerance = 1e-14;

template <class Handle>
using Owned = std::unique_ptr<std::remove_pointer_t<Handle>, void (*)(Handle)>;

Owned<SUNContext> newContext() {
    SUNContext context = nullptr;
#if SUNDIALS_VERSION_MAJOR >= 7
    SUNContext_Create(SUN_COMM_NULL, &context);
    SUNContext_ClearErrHandlers(context);
#else
    SUNContext_Create(nullptr, &context);
#endif

    return {context, [](SUNContext owned) { SUNContext_Free(&owned); }};
}

std::span<double> valuesOf(N_Vector vector) {
    return {N_VGetArrayPointer(vector), static_cast<std::size_t>(N_VGetLength(vector))};
}

// CVODE's C interface dictates the untyped pointers in this class.
class StiffStepper final : public Stepper {
public:
    StiffStepper(Field& field, double relativeTolerance)
        : field_(field), dimension_(field.encodings.size()),
          tolerance_(std::max(tightening * relativeTolerance, tightestTolerance)) {
        CVodeInit(cvode_.get(), computeRates, 0, state_.get());
        CVodeSetUserData(cvode_.get(), this);

#if SUNDIALS_VERSION_MAJOR < 7
        CVodeSetErrFile(cvode_.get(), nullptr);
#endif
        CVodeSetMaxHnilWarns(cvode_.get(), -1);
        CVodeWFtolerances(cvode_.get(), computeWeights);
        CVodeSetLinearSolver(cvode_.get(), solver_.get(), matrix_.get());
        CVodeSetMaxConvFails(cvode_.get(), 40);
        CVodeSetMaxErrTestFails(cvode_.get(), 40);
    }

    void start(const StepCurve::End& from, double size) override {
        std::ranges::copy(from.values, valuesOf(state_.get()).begin());
        CVodeReInit(cvode_.get(), from.time, state_.get());
        CVodeSetJacFn(cvode_.get(), field_.sliding.empty() ? computeJacobian : nullptr);
        // The first step has order 1.
        lastStep_ = std::copysign(std::max(1e-3 * std::abs(size), 16 * epsilon * std::abs(from.time)), size);
        CVodeSetInitStep(cvode_.get(), lastStep_);
        for (std::size_t i = 0; i < dimension_; ++i)
            strides_[i] = 1e-3 * std::abs(lastStep_ * from.slopes[i]);
        std::ranges::fill(dampings_, 0);
    }

    Result attempt(StepCurve& step, double until) override {
        metUndefinedRate_ = false;
        CVodeSetStopTime(cvode_.get(), until);
        if (CVode(cvode_.get(), until, state_.get(), &step.to.time, CV_ONE_STEP) < 0 || step.length() == 0)
            return metUndefinedRate_ ? Result::MetUndefinedRate : Result::Stalled;
        complete(step);
        return Result::Stepped;
    }

    [[nodiscard]] double memoryOf(std::size_t variable) const override {
        // The tolerances are tightened, and the noise must still pass.
        return std::min(std::abs(lastStep_), 1 / dampings_[variable]) / tightening;
    }

private:
    static int computeRates(double time, N_Vector state, N_Vector rates, void* data) {
        auto& self = *static_cast<StiffStepper*>(data);
        const bool finite = self.field_.rates(time, valuesOf(state), valuesOf(rates));
        self.metUndefinedRate_ = self.metUndefinedRate_ || !finite;
        return finite ? 0 : 1;
    }

    static int computeJacobian(double time, N_Vector state, N_Vector /*rates*/, SUNMatrix matrix, void* data,
                               N_Vector /*work*/, N_Vector /*work*/, N_Vector /*work*/) {
        auto& self = *static_cast<StiffStepper*>(data);
        self.field_.jacobian(time, valuesOf(state), self.entries_);
        for (std::size_t k = 0; const auto [column, row] : self.field_.jacobianPlaces()) {
            // Newton's iteration can do without an entry that is infinite, as that of √x at 0.
            const double entry = std::isfinite(self.entries_[k]) ? self.entries_[k] : 0;
            if (row == column)
                self.dampings_[row] = std::abs(entry);
            if (self.isSparse_) {
                SUNSparseMatrix_Data(matrix)[k] = entry;
                SUNSparseMatrix_IndexValues(matrix)[k] = static_cast<sunindextype>(row);
                SUNSparseMatrix_IndexPointers(matrix)[column + 1] = static_cast<sunindextype>(k + 1);
            } else {
                SUNDenseMatrix_Data(matrix)[column * self.dimension_ + row] = entry;
            }
            ++k;
        }
        return 0;
    }

    static int computeWeights(N_Vector state, N_Vector weights, void* data) {
        auto& self = *static_cast<StiffStepper*>(data);
        for (std::size_t i = 0; i < self.dimension_; ++i)
            valuesOf(weights)[i] = 1 / self.allowedError(i, std::abs(valuesOf(state)[i]));
        return 0;
    }

    [[nodiscard]] double allowedError(std::size_t variable, double size) const {
        const double absolute = tightening * absoluteTolerances[variable];
        if (field_.encodings[variable] != Encoding::Plain)
            return tolerance_ + tightestTolerance * size;
        return absolute + tolerance_ * std::max(size, strides_[variable]);
    }

    /// Gives the step its end, and the bulge that makes its polynomial meet CVODE's own in the middle.
    void complete(StepCurve& step) {
        lastStep_ = step.length();
        const auto interpolated = valuesOf(work_.get());
        std::ranges::copy(valuesOf(state_.get()), step.to.values.begin());
        CVodeGetDky(cvode_.get(), step.to.time, 1, work_.get());
        std::ranges::copy(interpolated, step.to.slopes.begin());
        CVodeGetDky(cvode_.get(), step.timeAt(0.5), 0, work_.get());
        for (std::size_t i = 0; i < dimension_; ++i) {
            step.bulges[i] = 16 * (interpolated[i] - std::midpoint(step.from.values[i], step.to.values[i])) +
                             2 * lastStep_ * (step.to.slopes[i] - step.from.slopes[i]);
            strides_[i] = std::abs(lastStep_ * step.to.slopes[i]);
        }
    }

    [[nodiscard]] sunindextype size() const { return static_cast<sunindextype>(dimension_); }
    [[nodiscard]] Owned<N_Vector> newVector() const {
        Owned<N_Vector> vector(N_VNew_Serial(size(), context_.get()), N_VDestroy);
        N_VConst(0, vector.get());
        return vector;
    }

    Field& field_;
    std::size_t dimension_;
    double tolerance_;
    double lastStep_ = 0;
    State strides_ = State(dimension_); ///< How far a step moves each variable, which is its size where it crosses 0.
    State dampings_ = State(dimension_);
    bool metUndefinedRate_ = false;
    State entries_ = State(field_.jacobianPlaces().size());
    /// An orbit that slides needs CVODE's differences, which are dense.
    bool isSparse_ = dimension_ >= 50 && 10 * entries_.size() < dimension_ * dimension_ &&
                     std::ranges::none_of(field_.system().switches, &Switch::mayHold);

    Owned<SUNContext> context_ = newContext();
    Owned<N_Vector> state_ = newVector();
    Owned<N_Vector> work_ = newVector();
    Owned<SUNMatrix> matrix_{
        isSparse_ ? SUNSparseMatrix(size(), size(), static_cast<sunindextype>(entries_.size()), CSC_MAT, context_.get())
                  : SUNDenseMatrix(size(), size(), context_.get()),
        SUNMatDestroy};
    Owned<SUNLinearSolver> solver_{isSparse_ ? newSparseSolver(context_.get())
                                             : SUNLinSol_Dense(state_.get(), matrix_.get(), context_.get()),
                                   [](SUNLinearSolver owned) { SUNLinSolFree(owned); }};
    Owned<void*> cvode_{CVodeCreate(CV_BDF, context_.get()), [](void* owned) { CVodeFree(&owned); }};
};

} // namespace

std::unique_ptr<Stepper> newStiffStepper(Field& field, double relativeTolerance) {
    return std::make_unique<StiffStepper>(field, relativeTolerance);
}

} // namespace phaselab
