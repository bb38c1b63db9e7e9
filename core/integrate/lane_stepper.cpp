#include "core/integrate/lane_stepper.h"

#include "core/integrate/dopri5_step.h"
#include "core/integrate/event_watch.h"

namespace phaselab {
namespace {

constexpr double safety = 0.88;
constexpr double mostGrowth = 5;
constexpr double mostShrinking = 0.2;

// Dormand–Prince is stable up to |step · λ| = 3.3. Steps that keep near this bound are held by stiffness, not by
// accuracy; the implicit method repays its cost if many of them remain.
constexpr double stiffProduct = 2.4;
constexpr std::size_t stepsBetweenStiffnessChecks = 8;
constexpr int stiffChecksToSwitch = 4;
constexpr double stepsWorthSwitching = 600;

constexpr std::size_t stepsBetweenStuckChecks = 256;
constexpr int stuckChecksToEnd = 8;
constexpr double stepsWorthGivingUp = 3e6;

// A population this small moves to logarithms well before smallestPopulation would cost it digits.
constexpr double smallEnoughForLogarithms = 1e-80;

class LaneStepper {
public:
    explicit LaneStepper(const Course& course)
        : course_(course), options_(course.options), dimension_(course.system.dimension()), dopri_(course.system),
          field_(course.system.tapeOf(course.system.rates)), slopes_(dimension_), bulges_(dimension_) {
        // An absolute error in a logarithm is a relative one in the population.
        for (std::size_t i = 0; i < dimension_; ++i)
            dopri_.relativeTolerances[i] = isPlain(i) ? options_.relativeTolerance : 4 * epsilon;
    }

    void run(std::span<Leg* const> legs) {
        auto waiting = legs.begin();
        while (waiting != legs.end() || width_ > 0) {
            while (width_ < laneCount && waiting != legs.end())
                width_ += load(width_, **waiting++) ? 1 : 0;
            dopri_.attempt(width_);
            const bool cancelled = course_.stop.stop_requested();
            for (std::size_t lane = width_; lane-- > 0;)
                if (!(cancelled ? finish(lane, Ending::Cancelled) : settle(lane)))
                    moveLane(--width_, lane);
        }
    }

private:
    struct Control {
        Leg* leg = nullptr;
        std::size_t accepted = 0;
        int stiffChecks = 0;
        int stuckChecks = 0;
        double timeChecked = 0;
        bool justRejected = false;
        bool relaxed = false;
    };

    [[nodiscard]] bool isPlain(std::size_t variable) const { return course_.encodings[variable] == Encoding::Plain; }

    // The functions that return a bool tell whether the lane goes on.
    bool load(std::size_t lane, Leg& leg) {
        controls_[lane] = {&leg};
        leg.handover = Handover::Done;
        field_.input(dimension_) = dopri_.time[lane] = leg.time;
        const auto slopes = field_(leg.state);
        leg.trajectory.append(leg.time, leg.state, slopes);
        double rate = 0;
        for (std::size_t i = 0; i < dimension_; ++i) {
            dopri_.values[i][lane] = leg.state[i];
            dopri_.slopes()[i][lane] = slopes[i];
            // A population that starts from zero has no digits to keep until it has grown.
            const bool relative =
                leg.rules[i] == SignRule::KeepsSign || (leg.rules[i] != SignRule::Free && leg.state[i] != 0);
            dopri_.absoluteTolerances[i][lane] = !isPlain(i) ? options_.relativeTolerance
                                                 : relative  ? smallestPopulation
                                                             : std::max(options_.absoluteTolerance, smallestPopulation);
            if (!std::isfinite(slopes[i]))
                return finish(lane, Ending::Undefined);
            rate = std::max(rate, std::abs(slopes[i]) / (isPlain(i) ? std::abs(leg.state[i]) + 1e-3 : 1));
        }
        const double remaining = leg.endTime - leg.time;
        const double first = std::max(std::min(0.01 / rate, 1e-3 * std::abs(remaining)), 4 * smallestStep(lane));
        return remaining != 0 && setStep(lane, std::copysign(first, remaining));
    }

    void moveLane(std::size_t from, std::size_t to) {
        controls_[to] = controls_[from];
        dopri_.time[to] = dopri_.time[from];
        dopri_.step[to] = dopri_.step[from];
        for (auto* rows : {&dopri_.values, &dopri_.slopes(), &dopri_.absoluteTolerances})
            for (Lanes& row : *rows)
                row[to] = row[from];
    }

    [[nodiscard]] double smallestStep(std::size_t lane) const {
        return std::max(4 * epsilon * std::abs(dopri_.time[lane]), 1e-290);
    }

    bool setStep(std::size_t lane, double step) {
        const double remaining = controls_[lane].leg->endTime - dopri_.time[lane];
        dopri_.step[lane] = std::abs(step) * 1.01 >= std::abs(remaining) ? remaining : step;
        return true;
    }

    /// Copies the lane back into its leg.
    Leg& unload(std::size_t lane) {
        Leg& leg = *controls_[lane].leg;
        leg.time = dopri_.time[lane];
        for (std::size_t i = 0; i < dimension_; ++i) {
            leg.state[i] = dopri_.values[i][lane];
            slopes_[i] = dopri_.slopes()[i][lane];
        }
        if (options_.keep == Keep::Ends)
            leg.trajectory.append(leg.time, leg.state, slopes_);
        return leg;
    }

    bool finish(std::size_t lane, Ending ending) {
        unload(lane).trajectory.ending = ending;
        return false;
    }

    bool handOver(std::size_t lane, Handover next) {
        unload(lane).handover = next;
        return false;
    }

    bool settle(std::size_t lane) {
        if (++controls_[lane].leg->trajectory.steps > options_.mostSteps)
            return finish(lane, Ending::OutOfSteps);
        if (controls_[lane].leg->trajectory.steps % stepsBetweenStuckChecks == 0 && isStuck(lane))
            return finish(lane, Ending::Sticks);
        if (!(dopri_.errorSquared[lane] <= 1))
            return reject(lane, std::isfinite(dopri_.errorSquared[lane]) ? safety * dopri_.errorPower[lane] : 0);
        return keepsSigns(lane) ? accept(lane) : reject(lane, 0.5);
    }

    /// An orbit that slides along a jump crosses it at every step, and would take millions of them.
    bool isStuck(std::size_t lane) {
        Control& control = controls_[lane];
        Leg& leg = *control.leg;
        leg.time = dopri_.time[lane];
        const double step = (leg.time - std::exchange(control.timeChecked, leg.time)) / stepsBetweenStuckChecks;
        const bool crawls = std::abs(leg.endTime - leg.time) > stepsWorthGivingUp * std::abs(step);
        control.stuckChecks = crawls && isBesideJump(course_, leg, step) ? control.stuckChecks + 1 : 0;
        return control.stuckChecks == stuckChecksToEnd;
    }

    /// Whether no population crosses zero. One that does so within its absolute tolerance is put on zero.
    bool keepsSigns(std::size_t lane) {
        const Leg& leg = *controls_[lane].leg;
        for (std::size_t i = 0; i < dimension_; ++i) {
            double& next = dopri_.nextValues[i][lane];
            if (leg.rules[i] == SignRule::Free || (next < 0) == (dopri_.values[i][lane] < 0))
                continue;
            if (std::abs(next) > dopri_.absoluteTolerances[i][lane])
                return false;
            next = 0;
        }
        return true;
    }

    bool reject(std::size_t lane, double factor) {
        controls_[lane].justRejected = true;
        const double step = dopri_.step[lane] * std::clamp(factor, mostShrinking, safety);
        return std::abs(step) >= smallestStep(lane) ? setStep(lane, step) : stall(lane);
    }

    bool stall(std::size_t lane) {
        Control& control = controls_[lane];
        Leg& leg = unload(lane);
        if (options_.method == Method::Auto && landOnAxis(course_, leg))
            return load(lane, leg);
        if (control.relaxed)
            return finish(lane, diagnoseStall(course_, leg, std::isnan(dopri_.errorSquared[lane])));
        // No step can carry a tiny population through a jump in its inflow and keep its digits.
        control.relaxed = true;
        for (std::size_t i = 0; i < dimension_; ++i)
            if (isPlain(i) && leg.rules[i] == SignRule::StaysPositive)
                dopri_.absoluteTolerances[i][lane] = std::max(options_.absoluteTolerance, smallestPopulation);
        return setStep(lane, std::copysign(4 * smallestStep(lane), dopri_.step[lane]));
    }

    bool hasTurnedStiff(std::size_t lane) {
        Control& control = controls_[lane];
        if (options_.method != Method::Auto || ++control.accepted % stepsBetweenStiffnessChecks != 0)
            return false;
        const bool held = dopri_.stiffnessSquared(lane) > stiffProduct * stiffProduct;
        control.stiffChecks = held ? control.stiffChecks + 1 : std::max(control.stiffChecks - 1, 0);
        const double stepsLeft = (control.leg->endTime - dopri_.time[lane]) / dopri_.step[lane];
        return control.stiffChecks >= stiffChecksToSwitch && stepsLeft > stepsWorthSwitching;
    }

    bool accept(std::size_t lane) {
        Control& control = controls_[lane];
        Leg& leg = *control.leg;
        const bool stiff = hasTurnedStiff(lane);
        const bool last = dopri_.step[lane] == leg.endTime - dopri_.time[lane];
        dopri_.time[lane] = last ? leg.endTime : dopri_.time[lane] + dopri_.step[lane];
        bool tiny = false;
        bool huge = false;
        for (std::size_t i = 0; i < dimension_; ++i) {
            if (options_.keep != Keep::Ends)
                bulges_[i] = dopri_.bulge(i, lane);
            leg.state[i] = dopri_.values[i][lane] = dopri_.nextValues[i][lane];
            slopes_[i] = dopri_.slopes()[i][lane] = dopri_.nextSlopes()[i][lane];
            const double size = std::abs(leg.state[i]);
            huge = huge || (isPlain(i) ? size > largestValue : leg.state[i] > std::log(largestValue));
            tiny = tiny || (leg.rules[i] == SignRule::KeepsSign && size < smallEnoughForLogarithms && size > 0);
            if (leg.rules[i] == SignRule::StaysPositive && size > dopri_.absoluteTolerances[i][lane])
                dopri_.absoluteTolerances[i][lane] = smallestPopulation;
        }
        if (options_.keep != Keep::Ends)
            leg.trajectory.append(dopri_.time[lane], leg.state, slopes_, bulges_);

        if (course_.watch != nullptr && !huge) {
            if (const auto outcome = course_.watch->afterStep(leg); outcome != EventWatch::Outcome::Nothing)
                return outcome == EventWatch::Outcome::Jumped && load(lane, leg);
            tiny = false;
        }
        if (last || huge)
            return finish(lane, last ? Ending::Finished : Ending::Overflow);
        if (options_.bounds && course_.isOutOfBounds(leg.state))
            return finish(lane, Ending::LeftBounds);
        if (stiff || tiny)
            return handOver(lane, stiff ? Handover::ToStiff : Handover::ToLogarithms);
        const double growth = std::min(safety * dopri_.errorPower[lane], control.justRejected ? 1 : mostGrowth);
        control.justRejected = false;
        const double step = dopri_.step[lane] * growth;
        if (std::abs(step) < smallestStep(lane))
            return stall(lane);
        control.relaxed = control.relaxed && std::abs(step) < 1e3 * smallestStep(lane);
        return setStep(lane, step);
    }

    const Course& course_;
    const IntegrationOptions& options_;
    std::size_t dimension_;
    std::size_t width_ = 0;
    Dopri5Step dopri_;
    Evaluator<double> field_;
    std::array<Control, laneCount> controls_;
    State slopes_;
    State bulges_;
};

} // namespace

void advanceInLanes(const Course& course, std::span<Leg* const> legs) {
    if (!legs.empty())
        LaneStepper(course).run(legs);
}

} // namespace phaselab
