#include "core/integrate/lane_stepper.h"

#include "core/base/mapped.h"
#include "core/integrate/event_watch.h"
#include "core/integrate/pair_step.h"
#include "core/integrate/pulse_guard.h"
#include "core/integrate/rounding_noise.h"

#include <bit>

namespace phaselab {
namespace {

constexpr Range stiffnessCheckSpacing{8, 216};
constexpr std::size_t stepsBetweenReviews = 256;

/// An absolute error in a logarithm is a relative one in the population.
std::vector<double> relativeTolerances(const Course& course) {
    return mapped(course.encodings, [&](Encoding encoding) {
        return encoding == Encoding::Plain ? course.options.relativeTolerance : 4 * epsilon;
    });
}

/// A fractional power of what may vanish has a kink there, or no value beyond, and a long step would see neither.
bool hasBranchPoint(const System& system) {
    return std::ranges::any_of(system.graph.partsOf(system.rates), [&](Node part) {
        const Graph::Entry entry = system.graph[part];
        if (entry.op != Op::Power && entry.op != Op::Sqrt && entry.op != Op::Log)
            return false;
        const auto exponent = entry.op == Op::Power ? system.graph.exactValue(entry.operands[1]) : std::nullopt;
        return !(exponent && exponent->get_den() == 1) && !system.graph.inputsOf({entry.operands.data(), 1}).empty();
    });
}

/// The pair of high order where nothing is drawn or sought between the ends of a step.
const EmbeddedPair& pairFor(const Course& course) {
    const IntegrationOptions& options = course.options;
    const bool strides =
        options.mayStride && options.method == Method::Auto && options.keep == Keep::Ends && !options.bounds;
    return strides && !hasBranchPoint(course.system) ? verner() : dormandPrince();
}

/// PairStep settles the routine steps in SIMD. This class takes all others, one lane at a time, and says which steps
/// may count as routine.
class LaneStepper {
public:
    explicit LaneStepper(const Course& course)
        : course_(course), options_(course.options), method_(pairFor(course)), dimension_(course.system.dimension()),
          field_(course.system.tapeOf(course.system.rates)), guard_(course.system.graph, course.system.rates),
          pair_(method_, field_.tape(), guard_.isNeeded() ? &guard_.screen() : nullptr, relativeTolerances(course),
                options_),
          tried_(dimension_), slopes_(dimension_), bulges_(dimension_) {
        for (std::size_t i = 0; i < dimension_; ++i)
            room_.push_back(course.roomOf(i));
    }

    void run(std::span<Leg* const> legs) {
        auto waiting = legs.begin();
        while (waiting != legs.end() || width_ > 0) {
            while (width_ < laneCount && waiting != legs.end())
                if (load(width_, **waiting++))
                    allowRoutine(width_++);
            LaneSet open = width_ > 0 ? pair_.attempt(width_) : 0;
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
        double stepsToStiffnessCheck = stiffnessCheckSpacing.low;
        int stiffChecks = 0;
        double timeReviewed = 0;
        double mostCovered = 0; ///< Between two reviews.
        bool isNoisy = false;
    };

    [[nodiscard]] bool isPlain(std::size_t variable) const { return course_.encodings[variable] == Encoding::Plain; }

    // The functions that return a bool tell whether the lane goes on.
    bool load(std::size_t lane, Leg& leg) {
        pair_.attempts[lane] = static_cast<double>(leg.trajectory.steps);
        pair_.endTime[lane] = leg.endTime;
        pair_.mostGrowth[lane] = step_control::mostGrowth;
        controls_[lane] = {&leg, pair_.attempts[lane] + stiffnessCheckSpacing.low};
        controls_[lane].timeReviewed = leg.time;
        leg.handover = Handover::Done;
        field_.input(dimension_) = pair_.time[lane] = leg.time;
        const auto slopes = field_(leg.state);
        leg.trajectory.append(leg.time, leg.state, slopes);
        for (std::size_t i = 0; i < dimension_; ++i) {
            pair_.rows[i].value[lane] = leg.state[i];
            pair_.rows[i].slope[lane] = slopes[i];
            pair_.rows[i].absoluteTolerance[lane] = absoluteToleranceOf(options_, leg, i);
        }
        if (leg.endTime == leg.time)
            return false;
        const auto isFinite = [](double slope) { return std::isfinite(slope); };
        if (!std::ranges::all_of(slopes, isFinite) || !std::ranges::equal(leg.encodings, course_.encodings))
            return handOver(lane, Handover::ToFollower);
        const Handover next = handoverForDepth(lane);
        return next == Handover::Done ? setStep(lane, firstStep(leg, slopes)) : handOver(lane, next);
    }

    Handover handoverForDepth(std::size_t lane) {
        Leg& leg = *controls_[lane].leg;
        Handover next = Handover::Done;
        for (std::size_t i = 0; i < dimension_ && next != Handover::ToFollower; ++i) {
            const bool matters = leg.rules[i] != SignRule::Free || options_.absoluteTolerance == 0;
            // A growth rate needs no division by the variable, so its logarithm can stay in lanes.
            if (matters && leg.hasSunk(i, pair_.rows[i].value[lane]))
                next = leg.rules[i] == SignRule::KeepsSign && course_.watch == nullptr && !guard_.isNeeded()
                           ? Handover::ToLogarithms
                           : Handover::ToFollower;
        }
        return next;
    }

    void moveLane(std::size_t from, std::size_t to) {
        controls_[to] = controls_[from];
        for (Lanes* row :
             {&pair_.time, &pair_.endTime, &pair_.step, &pair_.attempts, &pair_.routineUntil, &pair_.mostGrowth})
            (*row)[to] = (*row)[from];
        for (std::size_t i = 0; i < dimension_; ++i) {
            PairStep::Rows& own = pair_.rows[i];
            for (Lanes* row : {&own.value, &own.slope, &own.absoluteTolerance, &own.low, &own.high})
                (*row)[to] = (*row)[from];
        }
    }

    /// Says until when, and between which values, settle() would do nothing but accept or reject a step.
    void allowRoutine(std::size_t lane) {
        const Control& control = controls_[lane];
        const Leg& leg = *control.leg;
        const std::size_t nextReview = (leg.trajectory.steps / stepsBetweenReviews + 1) * stepsBetweenReviews;
        const double until = std::min(static_cast<double>(std::min(nextReview - 1, options_.mostSteps) + 1),
                                      options_.method == Method::Auto ? control.nextStiffnessCheck : infinity);
        pair_.routineUntil[lane] = course_.watch != nullptr ? 0 : until;
        for (std::size_t i = 0; i < dimension_; ++i) {
            PairStep::Rows& own = pair_.rows[i];
            const double value = own.value[lane];
            Range room = room_[i];
            if (isPlain(i) && leg.rules[i] != SignRule::Free) {
                const double least = leg.deepens[i] ? tinyValue : 0;
                room.low = value < 0 ? room.low : std::max(room.low, least);
                room.high = value < 0 ? std::min(room.high, -least) : room.high;
            }
            own.low[lane] = room.low;
            own.high[lane] = room.high;
        }
    }

    void recordRoutineSteps() {
        for (std::size_t lane = 0; lane < width_; ++lane) {
            if (pair_.outcomes[lane] != PairStep::Outcome::Accepted)
                continue;
            const std::span<double> node = controls_[lane].leg->trajectory.appendNode(pair_.time[lane]);
            for (std::size_t i = 0; i < dimension_; ++i) {
                node[i] = pair_.rows[i].value[lane];
                node[dimension_ + i] = pair_.rows[i].slope[lane];
                node[2 * dimension_ + i] = pair_.rows[i].bulge[lane];
            }
        }
    }

    [[nodiscard]] double smallestStep(std::size_t lane) const { return step_control::smallest(pair_.time[lane]); }

    bool setStep(std::size_t lane, double step) {
        pair_.step[lane] = step_control::fitted(step, pair_.endTime[lane] - pair_.time[lane]);
        return true;
    }

    /// Copies the lane back into its leg.
    Leg& unload(std::size_t lane) {
        Leg& leg = *controls_[lane].leg;
        leg.time = pair_.time[lane];
        for (std::size_t i = 0; i < dimension_; ++i) {
            leg.state[i] = pair_.rows[i].value[lane];
            slopes_[i] = pair_.rows[i].slope[lane];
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
            static_cast<std::size_t>(pair_.attempts[lane]);
        if (steps > options_.mostSteps)
            return finish(lane, Ending::OutOfSteps);
        if (steps % stepsBetweenReviews == 0 && !review(lane))
            return false;
        if (!(pair_.errorSquared[lane] <= 1))
            return reject(lane, std::isfinite(pair_.errorSquared[lane]) ? method_.safety * pair_.errorPower[lane] : 0);
        if (!keepsSigns(lane))
            return reject(lane, 0.5);
        if (const auto place = pair_.doubt[lane] == 0 ? std::nullopt : guard_.hiddenPlace(triedStep(lane)))
            return setStep(lane, *place * pair_.step[lane]);
        return accept(lane);
    }

    const StepCurve& triedStep(std::size_t lane) {
        tried_.from.time = pair_.time[lane];
        tried_.to.time = pair_.time[lane] + pair_.step[lane];
        for (std::size_t i = 0; i < dimension_; ++i) {
            tried_.from.values[i] = pair_.rows[i].value[lane];
            tried_.from.slopes[i] = pair_.rows[i].slope[lane];
            tried_.to.values[i] = pair_.rows[i].next[lane];
            tried_.to.slopes[i] = pair_.rows[i].nextSlope[lane];
            tried_.bulges[i] = pair_.bulgeOf(i, lane);
        }
        return tried_;
    }

    /// Sees to what changes slowly: how deep the variables are, and how much rounding error their rates have.
    bool review(std::size_t lane) {
        if (const Handover next = handoverForDepth(lane); next != Handover::Done)
            return handOver(lane, next);
        Control& control = controls_[lane];
        Leg& leg = *control.leg;
        // Noise shows as short steps, so an orbit that gets on well is spared the cost.
        const double covered = std::abs(pair_.time[lane] - std::exchange(control.timeReviewed, pair_.time[lane]));
        const bool slowed = covered < 0.6 * control.mostCovered || control.isNoisy;
        control.mostCovered = std::max(control.mostCovered, covered);
        const bool crawls = std::abs(leg.endTime - pair_.time[lane]) > 16 * covered;
        if (options_.absoluteTolerance != 0 || !(slowed || crawls))
            return true;
        for (std::size_t i = 0; i < dimension_; ++i)
            leg.state[i] = pair_.rows[i].value[lane];
        if (!noise_)
            noise_.emplace(field_.tape(), options_.relativeTolerance);
        const State memories(dimension_, std::abs(pair_.step[lane]));
        const State errors = noise_->errors(pair_.time[lane], leg.state, {}, memories);
        control.isNoisy = std::ranges::max(errors) > 0;
        for (std::size_t i = 0; i < dimension_; ++i)
            pair_.rows[i].absoluteTolerance[lane] = std::max(absoluteToleranceOf(options_, leg, i), errors[i]);
        return true;
    }

    /// Whether no population crosses zero. One that does so within its absolute tolerance is put on zero.
    bool keepsSigns(std::size_t lane) {
        const Leg& leg = *controls_[lane].leg;
        for (std::size_t i = 0; i < dimension_; ++i) {
            double& next = pair_.rows[i].next[lane];
            if (!isPlain(i) || leg.rules[i] == SignRule::Free || (next < 0) == (pair_.rows[i].value[lane] < 0))
                continue;
            if (std::abs(next) > pair_.rows[i].absoluteTolerance[lane])
                return false;
            next = 0;
        }
        return true;
    }

    bool reject(std::size_t lane, double factor) {
        pair_.mostGrowth[lane] = 1;
        const double step = pair_.step[lane] * std::clamp(factor, step_control::mostShrinking, method_.safety);
        return std::abs(step) >= smallestStep(lane) ? setStep(lane, step) : handOver(lane, Handover::ToFollower);
    }

    bool hasTurnedStiff(std::size_t lane) {
        Control& control = controls_[lane];
        if (options_.method != Method::Auto || pair_.attempts[lane] < control.nextStiffnessCheck)
            return false;
        const bool held = pair_.stiffnessSquared(lane) > pointwise::square(method_.stiffProduct);
        control.stiffChecks = held ? control.stiffChecks + 1 : std::max(control.stiffChecks - 1, 0);
        // The checks grow rarer while they find nothing.
        control.stepsToStiffnessCheck =
            stiffnessCheckSpacing.clamped(control.stiffChecks > 0 ? 0 : 4 * control.stepsToStiffnessCheck);
        control.nextStiffnessCheck = pair_.attempts[lane] + control.stepsToStiffnessCheck;
        const double stepsLeft = (control.leg->endTime - pair_.time[lane]) / pair_.step[lane];
        return control.stiffChecks >= step_control::stiffChecksToSwitch &&
               stepsLeft > step_control::stepsWorthSwitching;
    }

    bool accept(std::size_t lane) {
        Control& control = controls_[lane];
        Leg& leg = *control.leg;
        const bool stiff = hasTurnedStiff(lane);
        const bool last = pair_.step[lane] == leg.endTime - pair_.time[lane];
        pair_.time[lane] = last ? leg.endTime : pair_.time[lane] + pair_.step[lane];
        bool huge = false;
        for (std::size_t i = 0; i < dimension_; ++i) {
            bulges_[i] = pair_.rows[i].bulge[lane];
            leg.state[i] = pair_.rows[i].value[lane] = pair_.rows[i].next[lane];
            slopes_[i] = pair_.rows[i].slope[lane] = pair_.rows[i].nextSlope[lane];
            const double size = std::abs(leg.state[i]);
            huge = huge || (isPlain(i) ? size > largestValue : leg.state[i] > std::log(largestValue));
        }
        if (options_.keep != Keep::Ends)
            leg.trajectory.append(pair_.time[lane], leg.state, slopes_, bulges_);

        if (course_.watch != nullptr && !huge) {
            if (const auto outcome = course_.watch->afterStep(leg); outcome != EventWatch::Outcome::Nothing)
                return outcome == EventWatch::Outcome::Jumped && load(lane, leg);
        }
        if (last || huge)
            return finish(lane, last ? Ending::Finished : Ending::Overflow);
        if (options_.bounds && course_.isOutOfBounds(leg.state))
            return finish(lane, Ending::LeftBounds);
        if (const Handover next = stiff ? Handover::ToStiff : handoverForDepth(lane); next != Handover::Done)
            return handOver(lane, next);
        const double growth = std::min(method_.safety * pair_.errorPower[lane],
                                       std::exchange(pair_.mostGrowth[lane], step_control::mostGrowth));
        const double step = pair_.step[lane] * growth;
        return std::abs(step) >= smallestStep(lane) ? setStep(lane, step) : handOver(lane, Handover::ToFollower);
    }

    const Course& course_;
    const IntegrationOptions& options_;
    const EmbeddedPair& method_;
    std::size_t dimension_;
    std::size_t width_ = 0;
    Evaluator<double> field_;
    PulseGuard guard_;
    PairStep pair_;
    std::optional<RoundingNoise> noise_;
    StepCurve tried_;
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
