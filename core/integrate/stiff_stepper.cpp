#include "core/integrate/stiff_stepper.h"

#include <cvode/cvode.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_dense.h>
#include <sunmatrix/sunmatrix_dense.h>

#include "core/integrate/event_watch.h"
#include <memory>

namespace phaselab {
namespace {

// At equal tolerance CVODE's global error is some ten times that of the explicit method.
constexpr double tightening = 0.1;
constexpr double tightestTolerance = 1e-14;
constexpr int mostRestarts = 50;

template <class Handle>
using Owned = std::unique_ptr<std::remove_pointer_t<Handle>, void (*)(Handle)>;

Owned<SUNContext> newContext() {
    SUNContext context = nullptr;
    SUNContext_Create(nullptr, &context);
    return {context, [](SUNContext owned) { SUNContext_Free(&owned); }};
}

std::span<double> valuesOf(N_Vector vector) {
    return {N_VGetArrayPointer(vector), static_cast<std::size_t>(N_VGetLength(vector))};
}

// CVODE's C interface dictates the untyped pointers in this class.
class StiffStepper {
public:
    explicit StiffStepper(const Course& course)
        : course_(course), dimension_(course.system.dimension()), field_(course.system.tapeOf(course.system.rates)),
          jacobian_(course.system.jacobianTape()) {
        CVodeInit(cvode_.get(), computeRates, 0, state_.get());
        CVodeSetUserData(cvode_.get(), this);
        CVodeSetErrFile(cvode_.get(), nullptr);
        CVodeWFtolerances(cvode_.get(), computeWeights);
        CVodeSetLinearSolver(cvode_.get(), solver_.get(), matrix_.get());
        CVodeSetJacFn(cvode_.get(), computeJacobian);
        CVodeSetMaxConvFails(cvode_.get(), 40);
        CVodeSetMaxErrTestFails(cvode_.get(), 20);
    }

    void run(Leg& leg) {
        leg_ = &leg;
        leg.handover = Handover::Done;
        leg.trajectory.stiffFrom = leg.time;
        relaxed_.assign(dimension_, false);
        for (std::size_t i = 0; i < dimension_; ++i)
            relaxed_[i] = leg.state[i] == 0;
        Ending ending = Ending::Singular;
        for (int restarts = 0; restarts < mostRestarts; ++restarts) {
            const double from = leg.time;
            ending = advance();
            if (ending != Ending::Singular)
                break;
            ending = diagnoseStall(course_, leg, metUndefinedRate_);
            // The history of a multistep method is worthless past a jump, so a fresh start may get through.
            const bool landed = course_.options.method == Method::Auto && landOnAxis(course_, leg);
            if (!landed && (ending == Ending::BlowUp || (restarts > 0 && leg.time == from)))
                break;
            relaxed_.assign(dimension_, true);
        }
        leg.trajectory.ending = ending;
    }

private:
    static int computeRates(double time, N_Vector state, N_Vector rates, void* data) {
        auto& self = *static_cast<StiffStepper*>(data);
        const bool finite = self.ratesAt(time, valuesOf(state), valuesOf(rates));
        self.metUndefinedRate_ = self.metUndefinedRate_ || !finite;
        return finite ? 0 : 1;
    }

    static int computeJacobian(double time, N_Vector state, N_Vector /*rates*/, SUNMatrix matrix, void* data,
                               N_Vector /*work*/, N_Vector /*work*/, N_Vector /*work*/) {
        auto& self = *static_cast<StiffStepper*>(data);
        const std::size_t size = self.dimension_;
        self.jacobian_.input(size) = time;
        const auto entries = self.jacobian_(valuesOf(state));
        double* byColumns = SUNDenseMatrix_Data(matrix);
        // Newton's iteration can do without an entry that is infinite, as that of √x at 0.
        for (std::size_t k = 0; k < entries.size(); ++k)
            byColumns[k % size * size + k / size] = std::isfinite(entries[k]) ? entries[k] : 0;
        return 0;
    }

    static int computeWeights(N_Vector state, N_Vector weights, void* data) {
        auto& self = *static_cast<StiffStepper*>(data);
        for (std::size_t i = 0; i < self.dimension_; ++i)
            valuesOf(weights)[i] = 1 / self.allowedError(i, std::abs(valuesOf(state)[i]));
        return 0;
    }

    double allowedError(std::size_t variable, double size) {
        const double relative = std::max(tightening * course_.options.relativeTolerance, tightestTolerance);
        const double absolute = std::max(tightening * course_.options.absoluteTolerance, smallestPopulation);
        if (course_.encodings[variable] != Encoding::Plain)
            return relative + tightestTolerance * size;
        relaxed_[variable] = relaxed_[variable] && size <= absolute;
        const bool population = leg_->rules[variable] != SignRule::Free && !relaxed_[variable];
        return relative * size + (population ? smallestPopulation : absolute);
    }

    bool ratesAt(double time, std::span<const double> state, std::span<double> rates) {
        field_.input(dimension_) = time;
        std::ranges::copy(field_(state), rates.begin());
        return std::ranges::all_of(rates, [](double rate) { return std::isfinite(rate); });
    }

    /// Starts afresh from the leg's state, if the rates are defined there.
    bool restart() {
        Leg& leg = *leg_;
        const bool defined = ratesAt(leg.time, leg.state, slopes_);
        leg.trajectory.append(leg.time, leg.state, slopes_);
        std::ranges::copy(leg.state, valuesOf(state_.get()).begin());
        CVodeReInit(cvode_.get(), leg.time, state_.get());
        CVodeSetStopTime(cvode_.get(), leg.endTime);
        return defined;
    }

    /// Ending::Singular stands for any failure to go on.
    Ending advance() {
        Leg& leg = *leg_;
        if (!restart())
            return Ending::Undefined;
        while (std::abs(leg.endTime - leg.time) > 4 * epsilon * std::abs(leg.endTime)) {
            if (course_.stop.stop_requested())
                return Ending::Cancelled;
            if (++leg.trajectory.steps > course_.options.mostSteps)
                return Ending::OutOfSteps;
            double time = leg.time;
            metUndefinedRate_ = false;
            if (CVode(cvode_.get(), leg.endTime, state_.get(), &time, CV_ONE_STEP) < 0 || time == leg.time)
                return Ending::Singular;
            for (std::size_t i = 0; i < dimension_; ++i)
                if (!(std::abs(decode(valuesOf(state_.get())[i], course_.encodings[i])) <= largestValue))
                    return Ending::Overflow;
            record(time);
            const auto outcome =
                course_.watch != nullptr ? course_.watch->afterStep(leg) : EventWatch::Outcome::Nothing;
            if (outcome == EventWatch::Outcome::Ended)
                return leg.trajectory.ending;
            if (outcome == EventWatch::Outcome::Jumped) {
                std::transform(leg.state.begin(), leg.state.end(), relaxed_.begin(),
                               [](double value) { return value == 0; });
                if (!restart())
                    return Ending::Undefined;
            }
            if (course_.isOutOfBounds(leg.state))
                return Ending::LeftBounds;
        }
        return Ending::Finished;
    }

    /// Stores the step, with the bulge that makes its polynomial meet CVODE's own in the middle.
    void record(double time) {
        Leg& leg = *leg_;
        const double step = time - leg.time;
        const auto interpolated = valuesOf(work_.get());
        const auto reached = valuesOf(state_.get());
        CVodeGetDky(cvode_.get(), std::midpoint(leg.time, time), 0, work_.get());
        for (std::size_t i = 0; i < dimension_; ++i)
            bulges_[i] = 16 * (interpolated[i] - std::midpoint(leg.state[i], reached[i])) - 2 * step * slopes_[i];
        CVodeGetDky(cvode_.get(), time, 1, work_.get());
        for (std::size_t i = 0; i < dimension_; ++i) {
            slopes_[i] = interpolated[i];
            bulges_[i] += 2 * step * slopes_[i];
            leg.state[i] = leg.rules[i] == SignRule::StaysPositive ? std::max(reached[i], 0.0) : reached[i];
        }
        leg.time = time;
        leg.trajectory.append(time, leg.state, slopes_, bulges_);
    }

    [[nodiscard]] sunindextype size() const { return static_cast<sunindextype>(dimension_); }
    [[nodiscard]] Owned<N_Vector> newVector() const {
        Owned<N_Vector> vector(N_VNew_Serial(size(), context_.get()), N_VDestroy);
        N_VConst(0, vector.get());
        return vector;
    }

    const Course& course_;
    std::size_t dimension_;
    Evaluator<double> field_;
    Evaluator<double> jacobian_;
    Leg* leg_ = nullptr;
    State slopes_ = State(dimension_);
    State bulges_ = State(dimension_);
    std::vector<bool> relaxed_; ///< Populations that are held only to the absolute tolerance until they pass it.
    bool metUndefinedRate_ = false;

    Owned<SUNContext> context_ = newContext();
    Owned<N_Vector> state_ = newVector();
    Owned<N_Vector> work_ = newVector();
    Owned<SUNMatrix> matrix_{SUNDenseMatrix(size(), size(), context_.get()), SUNMatDestroy};
    Owned<SUNLinearSolver> solver_{SUNLinSol_Dense(state_.get(), matrix_.get(), context_.get()),
                                   [](SUNLinearSolver owned) { SUNLinSolFree(owned); }};
    Owned<void*> cvode_{CVodeCreate(CV_BDF, context_.get()), [](void* owned) { CVodeFree(&owned); }};
};

} // namespace

void advanceStiffly(const Course& course, std::span<Leg* const> legs) {
    if (legs.empty())
        return;
    StiffStepper stepper(course);
    for (Leg* leg : legs)
        stepper.run(*leg);
}

} // namespace phaselab
