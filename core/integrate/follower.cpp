#include "core/integrate/follower.h"

#include "core/base/mapped.h"
#include "core/integrate/event_watch.h"
#include "core/integrate/explicit_stepper.h"
#include "core/integrate/pulse_guard.h"
#include "core/integrate/rounding_noise.h"
#include "core/integrate/stalls.h"
#include "core/integrate/step_control.h"
#include "core/integrate/stiff_stepper.h"

namespace phaselab {
namespace {

constexpr std::size_t stepsBetweenNoiseChecks = 32;
constexpr std::size_t stepsBetweenStiffnessChecks = 4;
// Restarts in a row that hardly move the time.
constexpr int mostIdleRestarts = 1000;
constexpr int mostIdleStalls = 50;
constexpr std::size_t crossingsInBatch = 1000;
constexpr double batchesWorthGivingUp = 200;
// Well above tinyValue, so that a variable does not keep changing its encoding.
constexpr double highestLogarithm = -140;

/// Functions that return an ending return nothing while the orbit goes on.
class Follower {
public:
    explicit Follower(const Course& course)
        : course_(course), options_(course.options), dimension_(course.system.dimension()), field_(course.system),
          switches_(field_, options_.relativeTolerance),
          guard_(field_.system().graph, field_.system().rates, field_.modes.size()),
          noise_(field_.system().tapeOf(field_.system().rates), options_.relativeTolerance),
          explicit_(field_, options_.relativeTolerance), step_(dimension_) {}

    Ending run(Leg& leg) {
        leg_ = &leg;
        stepper_ = &explicit_;
        stiffChecks_ = idleRestarts_ = idleStalls_ = 0;
        lastRestart_ = lastStall_ = leg.time;
        crossings_ = {leg.time};
        if (leg.handover == Handover::ToStiff)
            turnStiff();
        if (leg.trajectory.size() == 0)
            leg.trajectory.append(leg.time, leg.state, State(dimension_));
        switches_.begin(leg);
        std::optional<Ending> ending = restart();
        while (!ending)
            ending = advance();
        return *ending;
    }

private:
    struct Crossings {
        double batchBegan = 0;
        double lastBatchLasted = 0;
        std::size_t count = 0;
    };

    [[nodiscard]] bool isPlain(std::size_t variable) const { return leg_->encodings[variable] == Encoding::Plain; }

    [[nodiscard]] bool hasReached(double time) const {
        return std::abs(time - leg_->time) <= 4 * epsilon * std::abs(time);
    }

    [[nodiscard]] bool isIdleSince(double time) const {
        return std::abs(leg_->time - time) <= 1e-9 * std::abs(leg_->time - leg_->trajectory.time(0));
    }

    void turnStiff() {
        if (!stiff_)
            stiff_ = newStiffStepper(field_, options_.relativeTolerance);
        stepper_ = stiff_.get();
        leg_->trajectory.stiffFrom = leg_->time;
    }

    /// Moves variables to logarithms and back. Returns whether any moved.
    bool reencode() {
        Leg& leg = *leg_;
        bool moved = false;
        for (std::size_t i = 0; i < dimension_; ++i) {
            const bool matters = leg.rules[i] != SignRule::Free || options_.absoluteTolerance == 0;
            const bool hasRisen = !isPlain(i) && leg.rules[i] != SignRule::KeepsSign && leg.state[i] > highestLogarithm;
            if (hasRisen || (matters && leg.hasSunk(i, leg.state[i]))) {
                leg.store(i, leg.valueOf(i));
                moved = true;
            }
        }
        return moved;
    }

    /// Makes the leg's state a node, and the start of the next step. False if a rate is not finite there.
    bool record() {
        Leg& leg = *leg_;
        field_.encodings = step_.encodings = leg.encodings;
        step_.from.time = leg.time;
        step_.from.values = leg.state;
        const bool defined = field_.rates(leg.time, leg.state, step_.from.slopes);
        leg.trajectory.encodeFromHere(leg.encodings);
        leg.trajectory.append(leg.time, leg.state, defined ? step_.from.slopes : State(dimension_));
        return defined;
    }

    /// Starts the stepper afresh from the leg's state, with the size of an earlier step if that is of any use.
    std::optional<Ending> restart(std::optional<double> size = {}) {
        Leg& leg = *leg_;
        idleRestarts_ = isIdleSince(std::exchange(lastRestart_, leg.time)) ? idleRestarts_ + 1 : 0;
        if (idleRestarts_ > mostIdleRestarts)
            return Ending::Sticks;
        if (hasReached(leg.endTime)) {
            leg.time = leg.endTime;
            record();
            return Ending::Finished;
        }
        reencode();
        bool defined = record();
        // Neither a logarithm nor a formula of order 1 can follow a variable out of nothing.
        if ((leg.hasLogarithms() || stepper_ != &explicit_) && liftOff(field_, switches_, leg)) {
            defined = recordLeap();
            size = 1e3 * (leg.time - lastRestart_);
        }
        if (!defined)
            return Ending::Undefined;
        stepper_->absoluteTolerances.resize(dimension_);
        for (std::size_t i = 0; i < dimension_; ++i)
            stepper_->absoluteTolerances[i] = absoluteToleranceOf(options_, leg, i);
        until_ = leg.endTime;
        stepsSinceRestart_ = 0;
        stepper_->start(step_.from, size ? *size : firstStep(leg, step_.from.slopes));
        return std::nullopt;
    }

    /// Records a state that the leg has reached without a step. Level slopes keep the curve between its ends.
    bool recordLeap() {
        Leg& leg = *leg_;
        const State level(dimension_);
        leg.trajectory.append(step_.from.time, step_.from.values, level);
        leg.trajectory.encodeFromHere(leg.encodings);
        leg.trajectory.append(leg.time, leg.state, level);
        return record();
    }

    std::optional<Ending> advance() {
        Leg& leg = *leg_;
        if (course_.stop.stop_requested())
            return Ending::Cancelled;
        if (++leg.trajectory.steps > options_.mostSteps)
            return Ending::OutOfSteps;
        // The first steps after a restart are guesses, and the noise over one that is too long could hide a pole.
        if (++stepsSinceRestart_ % stepsBetweenNoiseChecks == 0 && options_.absoluteTolerance == 0)
            allowNoise();
        field_.borrowedRates = false;
        const Stepper::Result result = stepper_->attempt(step_, until_);
        if (result != Stepper::Result::Stepped)
            return result == Stepper::Result::Rejected ? std::nullopt
                                                       : recover(result == Stepper::Result::MetUndefinedRate);
        const double size = step_.length();
        const bool borrowed = field_.borrowedRates;
        if (const auto place = guard_.hiddenPlace(step_, field_.modes))
            return retake(*place * size);
        const bool turnsStiff = hasTurnedStiff();
        const auto meeting = switches_.cutAtFirst(step_);
        // Rates from beyond the switch say nothing about the part of the step before it.
        if (meeting && borrowed && step_.length() / size < 0.9 && !isIdleSince(step_.to.time))
            return retake(step_.length());
        if (!keepsSigns())
            return retake(step_.length() / 2);
        return accept(meeting, turnsStiff, size);
    }

    std::optional<Ending> retake(double size) {
        if (std::abs(size) < 4 * step_control::smallest(leg_->time))
            return recover(false);
        until_ = leg_->time + size;
        stepper_->start(step_.from, size);
        return std::nullopt;
    }

    std::optional<Ending> accept(std::optional<SwitchWatch::Meeting> meeting, bool turnsStiff, double size) {
        Leg& leg = *leg_;
        for (std::size_t i = 0; i < dimension_; ++i)
            if (!(std::abs(decode(step_.to.values[i], leg.encodings[i])) <= largestValue))
                return Ending::Overflow;
        leg.trajectory.slides |= !field_.sliding.empty();
        leg.time = step_.to.time;
        leg.state = step_.to.values;
        leg.trajectory.append(leg.time, leg.state, step_.to.slopes, step_.bulges);
        const auto outcome = course_.watch != nullptr ? course_.watch->afterStep(leg) : EventWatch::Outcome::Nothing;
        if (outcome == EventWatch::Outcome::Ended)
            return leg.trajectory.ending;
        if (outcome == EventWatch::Outcome::Jumped) {
            switches_.begin(leg);
            return restart();
        }
        if (leg.time == leg.endTime)
            return Ending::Finished;
        if (options_.bounds && !contains(*options_.bounds, mapped(leg.values(), &Wide::narrow)))
            return Ending::LeftBounds;
        if (meeting && chatters(meeting->index))
            return Ending::Sticks;
        if (meeting)
            switches_.pass(*meeting, leg);
        if (turnsStiff)
            turnStiff();
        if (reencode() || meeting || turnsStiff || hasReached(leg.endTime))
            return restart(size);
        until_ = hasReached(until_) ? leg.endTime : until_;
        std::swap(step_.from, step_.to);
        return std::nullopt;
    }

    /// Whether the orbit crosses jumps ever faster, and would need millions of crossings more.
    bool chatters(std::size_t index) {
        if (!field_.system().switches[index].mayHold || ++crossings_.count % crossingsInBatch != 0)
            return false;
        const double lasted = std::abs(leg_->time - std::exchange(crossings_.batchBegan, leg_->time));
        return lasted < 0.9 * std::exchange(crossings_.lastBatchLasted, lasted) &&
               std::abs(leg_->endTime - leg_->time) > batchesWorthGivingUp * lasted;
    }

    /// Whether no population crosses zero. One that does so within 100 absolute tolerances is put on zero.
    bool keepsSigns() {
        for (std::size_t i = 0; i < dimension_; ++i) {
            double& next = step_.to.values[i];
            if (!isPlain(i) || leg_->rules[i] == SignRule::Free || (next < 0) == (step_.from.values[i] < 0))
                continue;
            if (std::abs(next) > 100 * stepper_->absoluteTolerances[i])
                return false;
            next = 0;
        }
        return true;
    }

    bool hasTurnedStiff() {
        if (options_.method != Method::Auto || stepper_ != &explicit_ ||
            leg_->trajectory.steps % stepsBetweenStiffnessChecks != 0)
            return false;
        stiffChecks_ = explicit_.wasHeldByStiffness(step_) ? stiffChecks_ + 1 : std::max(stiffChecks_ - 1, 0);
        return stiffChecks_ >= 2 * step_control::stiffChecksToSwitch &&
               (leg_->endTime - leg_->time) / step_.length() > step_control::stepsWorthSwitching;
    }

    void allowNoise() {
        const Leg& leg = *leg_;
        State memories(dimension_);
        for (std::size_t i = 0; i < dimension_; ++i)
            memories[i] = isPlain(i) ? stepper_->memoryOf(i) : 0;
        const State errors = noise_.errors(leg.time, mapped(leg.values(), &Wide::narrow), field_.modes, memories);
        for (std::size_t i = 0; i < dimension_; ++i)
            stepper_->absoluteTolerances[i] = std::max(absoluteToleranceOf(options_, leg, i), errors[i]);
    }

    std::optional<Ending> recover(bool metUndefinedRate) {
        Leg& leg = *leg_;
        const bool moved = leg.time != lastRestart_;
        idleStalls_ = isIdleSince(std::exchange(lastStall_, leg.time)) ? idleStalls_ + 1 : 0;
        if (landOnAxis(course_.system, field_, leg)) {
            switches_.begin(leg);
            return restart();
        }
        if (releaseSigns(field_, leg))
            return restart();
        if (idleStalls_ < mostIdleStalls && liftOff(field_, switches_, leg)) {
            const double instant = leg.time - step_.from.time;
            recordLeap();
            return restart(instant);
        }
        const Ending ending = diagnoseStall(field_, leg, metUndefinedRate);
        // A multistep method may get through once it has forgotten its history.
        const bool worthRetrying =
            stepper_ != &explicit_ && moved && ending != Ending::BlowUp && idleStalls_ < mostIdleStalls;
        return worthRetrying ? restart() : ending;
    }

    const Course& course_;
    const IntegrationOptions& options_;
    std::size_t dimension_;
    Field field_;
    SwitchWatch switches_;
    PulseGuard guard_;
    RoundingNoise noise_;
    ExplicitStepper explicit_;
    std::unique_ptr<Stepper> stiff_;
    Stepper* stepper_ = nullptr;
    Leg* leg_ = nullptr;
    StepCurve step_;
    Crossings crossings_;
    double until_ = 0;
    double lastRestart_ = 0;
    double lastStall_ = 0;
    std::size_t stepsSinceRestart_ = 0;
    int stiffChecks_ = 0;
    int idleRestarts_ = 0;
    int idleStalls_ = 0;
};

} // namespace

void followOneByOne(const Course& course, std::span<Leg* const> legs) {
    if (legs.empty())
        return;
    Follower follower(course);
    for (Leg* leg : legs)
        leg->trajectory.ending = follower.run(*leg);
}

} // namespace phaselab
