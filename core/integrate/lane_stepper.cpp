#include "core/integrate/lane_stepper.h"

#include "core/base/mapped.h"
#include "core/integrate/dopri5_step.h"
#include "core/integrate/event_watch.h"

#include <bit>

namespace phaselab {
namespace {

// Dormand–Prince is stable up to |step · λ| = 3.3. Steps that keep near this bound are held by stiffness, not by
// accuracy; the implicit method repays its cost if many of them remain.
constexpr double stiffProduct = 2.4;
constexpr Range stepsBetweenStiffnessChecks{8, 216};
constexpr int stiffChecksToSwitch = 4;
constexpr double stepsWorthSwitching = 600;

constexpr std::size_t stepsBetweenStuckChecks = 256;
constexpr int stuckChecksToEnd = 8;
constexpr double stepsWorthGivingUp = 3e6;

// A population this small moves to logarithms well before smallestPopulation would cost it digits.
constexpr double smallEnoughForLogarithms = 1e-80;

/// An absolute error in a logarithm is a relative one in the population.
std::vector<double> relativeTolerances(const Course& course) {
    return mapped(course.encodings, [&](Encoding encoding) {
        return encoding == Encoding::Plain ? course.options.relativeTolerance : 4 * epsilon;
    });
}

/// Dopri5Step settles the routine steps in SIMD. This class takes all others, one lane at a time, and says which steps
/// may count as routine.
class LaneStepper {
public:
    explicit LaneStepper(const Course& course)
        : course_(course), options_(course.options), dimension_(course.system.dimension()),
          field_(course.system.tapeOf(course.system.rates)),
          dopri_(field_.tape(), relativeTolerances(course), options_), slopes_(dimension_), bulges_(dimension_) {
        for (std::size_t i = 0; i < dimension_; ++i)
            room_.push_back(course.roomOf(i));
    }

    void run(std::span<Leg* const> legs) {
        auto waiting = legs.begin();
        while (waiting != legs.end() || width_ > 0) {
            while (width_ < laneCount && waiting != legs.end())
                if (load(width_, **waiting++))
                    allowRoutine(width_++);
            LaneSet open = width_ > 0 ? dopri_.attempt(width_) : 0;
            if (options_.keep != Keep::Ends)
                recordRoutineSteps();
            while (course_.stop.stop_requested() && width_ > 0) {
                finish(--width_, Ending::Cancelled);
                open = 0;
            }
            while (open != 0) {
                const std::size_t lane = std::bit_width(open) - 1;
                open -= LaneSet{1} << lane;
                if (settle(lane))
                    allowRoutine(lane);
                else
                    moveLane(--width_, lane);
            }
        }
    }

private:
    struct Control {
        Leg* leg = nullptr;
        double nextStiffnessCheck = 0;
        double stepsToStiffnessCheck = stepsBetweenStiffnessChecks.low;
        int stiffChecks = 0;
        int stuckChecks = 0;
        double timeChecked = 0;
        bool relaxed = false;
    };

    [[nodiscard]] bool isPlain(std::size_t variable) const { return course_.encodings[variable] == Encoding::Plain; }

    // The functions that return a bool tell whether the lane goes on.
    bool load(std::size_t lane, Leg& leg) {
        dopri_.attempts[lane] = static_cast<double>(leg.trajectory.steps);
        dopri_.endTime[lane] = leg.endTime;
        dopri_.mostGrowth[lane] = step_control::mostGrowth;
        controls_[lane] = {&leg, dopri_.attempts[lane] + stepsBetweenStiffnessChecks.low};
        leg.handover = Handover::Done;
        field_.input(dimension_) = dopri_.time[lane] = leg.time;
        const auto slopes = field_(leg.state);
        leg.trajectory.append(leg.time, leg.state, slopes);
        double rate = 0;
        for (std::size_t i = 0; i < dimension_; ++i) {
            dopri_.rows[i].value[lane] = leg.state[i];
            dopri_.rows[i].slope[lane] = slopes[i];
            // A population that starts from zero has no digits to keep until it has grown.
            const bool relative =
                leg.rules[i] == SignRule::KeepsSign || (leg.rules[i] != SignRule::Free && leg.state[i] != 0);
            dopri_.rows[i].absoluteTolerance[lane] = !isPlain(i) ? options_.relativeTolerance
                                                     : relative
                                                         ? smallestPopulation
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
        for (Lanes* row :
             {&dopri_.time, &dopri_.endTime, &dopri_.step, &dopri_.attempts, &dopri_.routineUntil, &dopri_.mostGrowth})
            (*row)[to] = (*row)[from];
        for (std::size_t i = 0; i < dimension_; ++i) {
            Dopri5Step::Rows& own = dopri_.rows[i];
            for (Lanes* row : {&own.value, &own.slope, &own.absoluteTolerance, &own.low, &own.high})
                (*row)[to] = (*row)[from];
        }
    }

    /// Says until when, and between which values, settle() would do nothing but accept or reject a step.
    void allowRoutine(std::size_t lane) {
        const Control& control = controls_[lane];
        const Leg& leg = *control.leg;
        const std::size_t nextStuckCheck =
            (leg.trajectory.steps / stepsBetweenStuckChecks + 1) * stepsBetweenStuckChecks;
        const double until = std::min(static_cast<double>(std::min(nextStuckCheck - 1, options_.mostSteps) + 1),
                                      options_.method == Method::Auto ? control.nextStiffnessCheck : infinity);
        dopri_.routineUntil[lane] = course_.watch != nullptr || control.relaxed ? 0 : until;
        for (std::size_t i = 0; i < dimension_; ++i) {
            Dopri5Step::Rows& own = dopri_.rows[i];
            const double value = own.value[lane];
            Range room = room_[i];
            if (leg.rules[i] == SignRule::KeepsSign) {
                room.low = value < 0 ? room.low : std::max(room.low, value > 0 ? smallEnoughForLogarithms : 0);
                room.high = value > 0 ? room.high : std::min(room.high, value < 0 ? -smallEnoughForLogarithms : 0);
            } else if (leg.rules[i] == SignRule::StaysPositive) {
                room.low = value < 0 ? infinity : std::max(room.low, 0.0);
                if (own.absoluteTolerance[lane] > smallestPopulation)
                    room.high = std::min(room.high, own.absoluteTolerance[lane]);
            }
            own.low[lane] = room.low;
            own.high[lane] = room.high;
        }
    }

    void recordRoutineSteps() {
        for (std::size_t lane = 0; lane < width_; ++lane) {
            if (dopri_.outcomes[lane] != Dopri5Step::Outcome::Accepted)
                continue;
            const std::span<double> node = controls_[lane].leg->trajectory.appendNode(dopri_.time[lane]);
            for (std::size_t i = 0; i < dimension_; ++i) {
                node[i] = dopri_.rows[i].value[lane];
                node[dimension_ + i] = dopri_.rows[i].slope[lane];
                node[2 * dimension_ + i] = dopri_.rows[i].bulge[lane];
            }
        }
    }

    [[nodiscard]] double smallestStep(std::size_t lane) const { return step_control::smallest(dopri_.time[lane]); }

    bool setStep(std::size_t lane, double step) {
        dopri_.step[lane] = step_control::fitted(step, dopri_.endTime[lane] - dopri_.time[lane]);
        return true;
    }

    /// Copies the lane back into its leg.
    Leg& unload(std::size_t lane) {
        Leg& leg = *controls_[lane].leg;
        leg.time = dopri_.time[lane];
        for (std::size_t i = 0; i < dimension_; ++i) {
            leg.state[i] = dopri_.rows[i].value[lane];
            slopes_[i] = dopri_.rows[i].slope[lane];
        }
        if (options_.keep == Keep::Ends)
            leg.trajectory.append(leg.time, leg.state, slopes_);
        return leg;
    }

    bool finish(std::size_t lane, Ending ending) {
        Trajectory& trajectory = unload(lane).trajectory;
        trajectory.ending = ending;
        // The next orbit then finds this memory in the cache.
        if (options_.keep == Keep::EveryStep)
            trajectory.trim();
        return false;
    }

    bool handOver(std::size_t lane, Handover next) {
        unload(lane).handover = next;
        return false;
    }

    bool settle(std::size_t lane) {
        const std::size_t steps = controls_[lane].leg->trajectory.steps =
            static_cast<std::size_t>(dopri_.attempts[lane]);
        if (steps > options_.mostSteps)
            return finish(lane, Ending::OutOfSteps);
        if (steps % stepsBetweenStuckChecks == 0 && isStuck(lane))
            return finish(lane, Ending::Sticks);
        if (!(dopri_.errorSquared[lane] <= 1))
            return reject(
                lane, std::isfinite(dopri_.errorSquared[lane]) ? step_control::safety * dopri_.errorPower[lane] : 0);
        return keepsSigns(lane) ? accept(lane) : reject(lane, 0.5);
    }

    /// An orbit that slides along a jump crosses it at every step, and would take millions of them.
    bool isStuck(std::size_t lane) {
        Control& control = controls_[lane];
        Leg& leg = *control.leg;
        leg.time = dopri_.time[lane];
        for (std::size_t i = 0; i < dimension_; ++i)
            leg.state[i] = dopri_.rows[i].value[lane];
        const double step = (leg.time - std::exchange(control.timeChecked, leg.time)) / stepsBetweenStuckChecks;
        const bool crawls = std::abs(leg.endTime - leg.time) > stepsWorthGivingUp * std::abs(step);
        control.stuckChecks = crawls && isBesideJump(course_, leg, step) ? control.stuckChecks + 1 : 0;
        return control.stuckChecks == stuckChecksToEnd;
    }

    /// Whether no population crosses zero. One that does so within its absolute tolerance is put on zero.
    bool keepsSigns(std::size_t lane) {
        const Leg& leg = *controls_[lane].leg;
        for (std::size_t i = 0; i < dimension_; ++i) {
            double& next = dopri_.rows[i].next[lane];
            if (leg.rules[i] == SignRule::Free || (next < 0) == (dopri_.rows[i].value[lane] < 0))
                continue;
            if (std::abs(next) > dopri_.rows[i].absoluteTolerance[lane])
                return false;
            next = 0;
        }
        return true;
    }

    bool reject(std::size_t lane, double factor) {
        dopri_.mostGrowth[lane] = 1;
        const double step = dopri_.step[lane] * std::clamp(factor, step_control::mostShrinking, step_control::safety);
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
                dopri_.rows[i].absoluteTolerance[lane] = std::max(options_.absoluteTolerance, smallestPopulation);
        return setStep(lane, std::copysign(4 * smallestStep(lane), dopri_.step[lane]));
    }

    bool hasTurnedStiff(std::size_t lane) {
        Control& control = controls_[lane];
        if (options_.method != Method::Auto || dopri_.attempts[lane] < control.nextStiffnessCheck)
            return false;
        const bool held = dopri_.stiffnessSquared(lane) > stiffProduct * stiffProduct;
        control.stiffChecks = held ? control.stiffChecks + 1 : std::max(control.stiffChecks - 1, 0);
        // The checks grow rarer while they find nothing.
        control.stepsToStiffnessCheck =
            stepsBetweenStiffnessChecks.clamped(control.stiffChecks > 0 ? 0 : 4 * control.stepsToStiffnessCheck);
        control.nextStiffnessCheck = dopri_.attempts[lane] + control.stepsToStiffnessCheck;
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
            bulges_[i] = dopri_.rows[i].bulge[lane];
            leg.state[i] = dopri_.rows[i].value[lane] = dopri_.rows[i].next[lane];
            slopes_[i] = dopri_.rows[i].slope[lane] = dopri_.rows[i].nextSlope[lane];
            const double size = std::abs(leg.state[i]);
            huge = huge || (isPlain(i) ? size > largestValue : leg.state[i] > std::log(largestValue));
            tiny = tiny || (leg.rules[i] == SignRule::KeepsSign && size < smallEnoughForLogarithms && size > 0);
            if (leg.rules[i] == SignRule::StaysPositive && size > dopri_.rows[i].absoluteTolerance[lane])
                dopri_.rows[i].absoluteTolerance[lane] = smallestPopulation;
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
        const double growth = std::min(step_control::safety * dopri_.errorPower[lane],
                                       std::exchange(dopri_.mostGrowth[lane], step_control::mostGrowth));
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
    Evaluator<double> field_;
    Dopri5Step dopri_;
    Box room_;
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
