#include "core/integrate/switch_watch.h"

namespace phaselab {
namespace {

// Each surface doubles the corners of the blend.
constexpr std::size_t mostSlidingSurfaces = 10;
constexpr int flickersToIgnore = 3;

} // namespace

SwitchWatch::SwitchWatch(Field& field, double relativeTolerance)
    : field_(field), tolerance_(relativeTolerance), here_(field.encodings.size()) {
    for (const Switch& one : field.system().switches)
        watched_.push_back({Trace(field.system().graph, one.level, here_.dimension())});
}

Range SwitchWatch::roomOf(std::size_t index) const {
    const Range room = switchAt(index).roomOf(field_.modes[index]);
    return {room.low - watched_[index].slack, room.high + watched_[index].slack};
}

void SwitchWatch::standAt(const Leg& leg) {
    here_.from.time = here_.to.time = leg.time;
    here_.from.values = here_.to.values = leg.state;
    field_.encodings = here_.encodings = leg.encodings;
}

double SwitchWatch::pushOf(std::size_t index, double mode, double side, const StepCurve& step, double fraction) {
    return side * direction_ * field_.speedOf(index, mode, step.timeAt(fraction), step.storedAt(fraction));
}

double SwitchWatch::sideLeft(std::size_t index, const StepCurve& step, double fraction) {
    const double mode = field_.modes[index];
    if (slidesOn(index)) {
        if (pushOf(index, mode, -1, step, fraction) > 0)
            return -1;
        return pushOf(index, switchAt(index).beyond(mode, 1), 1, step, fraction) > 0 ? 1 : 0;
    }
    const double level = watched_[index].level.at(step, fraction, field_.modes);
    if (std::isnan(mode))
        return std::isnan(level) ? 0 : 1;
    const Range room = roomOf(index);
    const double side = level > room.high ? 1 : level < room.low ? -1 : 0;
    return side != 0 && watched_[index].leaving && pushOf(index, mode, side, step, fraction) <= 0 ? 0 : side;
}

bool SwitchWatch::mayHide(std::size_t index, const StepCurve& step, Range piece) {
    Watched& own = watched_[index];
    if (!slidesOn(index))
        return !std::isnan(field_.modes[index]) && own.level.mayStray(step, piece, roomOf(index), modes_);
    if (!own.speed)
        own.speed.emplace(field_.system().graph, field_.speeds()[index], step.dimension());
    const Interval both = modes_[index];
    const auto mayLeave = [&](double mode, double side) {
        modes_[index] = Interval(mode);
        return own.speed->mayStray(step, piece, side * direction_ > 0 ? Range{-infinity, 0} : Range{0, infinity},
                                   modes_);
    };
    const bool may = mayLeave(both.low, -1) || mayLeave(both.high, 1);
    modes_[index] = both;
    return may;
}

std::optional<SwitchWatch::Meeting> SwitchWatch::cutAtFirst(StepCurve& step) {
    std::optional<Meeting> first;
    Range firstPlace{1, 1};
    for (std::size_t index = 0; index < watched_.size(); ++index) {
        const auto hasLeft = [&](double fraction) { return sideLeft(index, step, fraction) != 0; };
        const auto piece =
            firstPiece(hasLeft, [&](Range part) { return part.low < firstPlace.high && mayHide(index, step, part); });
        if (!piece || piece->low >= firstPlace.high)
            continue;
        if (const Range place = narrowed(*piece, hasLeft); !first || place.high < firstPlace.high) {
            first = {index, sideLeft(index, step, place.high)};
            firstPlace = place;
        }
    }
    if (first) {
        // A wall at a round time or at a variable's zero is met exactly.
        const Range room = roomOf(first->index);
        const double levelBefore = watched_[first->index].level.at(step, firstPlace.low, field_.modes);
        const bool exact = !slidesOn(first->index) && levelBefore == (first->side > 0 ? room.high : room.low);
        const State before = step.storedAt(firstPlace.low);
        step.cut(exact && firstPlace.low > 0 ? firstPlace.low : firstPlace.high);
        for (std::size_t i = 0; i < before.size(); ++i)
            if ((before[i] > 0 && step.to.values[i] < 0) || (before[i] < 0 && step.to.values[i] > 0))
                step.to.values[i] = 0;
    }
    noteClearance(step);
    return first;
}

void SwitchWatch::noteClearance(const StepCurve& step) {
    for (std::size_t index = 0; index < watched_.size(); ++index) {
        Watched& own = watched_[index];
        if (own.flickers == 0)
            continue;
        const Range room = switchAt(index).roomOf(field_.modes[index]);
        const auto clearance = [&](double fraction) {
            const double level = own.level.at(step, fraction, field_.modes);
            return std::min(level - room.low, room.high - level);
        };
        const double band = own.level.spreadAtEnd(step, tolerance_, field_.modes);
        if (std::max(clearance(0.5), clearance(1)) > band) {
            own.flickers = 0;
            own.leaving = false;
        }
        own.slack = own.flickers >= flickersToIgnore && !own.leaving ? band : 0;
    }
}

void SwitchWatch::change(Meeting meeting) {
    const auto [index, side] = meeting;
    const Switch& met = switchAt(index);
    Watched& own = watched_[index];
    double& mode = field_.modes[index];
    ++own.flickers;
    own.leaving = std::erase(field_.sliding, index) > 0;
    if (own.leaving || std::isnan(mode)) {
        mode = !own.leaving ? met.modeAt(levelHere(index)) : side > 0 ? met.beyond(mode, 1) : mode;
        return;
    }
    const double ahead = met.beyond(mode, side);
    const double behind = met.beyond(ahead, -side);
    const bool held = met.mayHold && field_.sliding.size() < mostSlidingSurfaces &&
                      pushOf(index, ahead, side, here_, 1) <= 0 && pushOf(index, behind, side, here_, 1) >= 0 &&
                      pushOf(index, ahead, side, here_, 1) != pushOf(index, behind, side, here_, 1);
    mode = held ? std::min(ahead, behind) : ahead;
    if (held)
        field_.sliding.push_back(index);
    // A level can leap over several walls at once, as at a pole.
    else if (met.counts && !met.roomOf(mode).padded(0.5).contains(levelHere(index)))
        mode = met.modeAt(levelHere(index));
}

void SwitchWatch::pass(Meeting meeting, const Leg& leg) {
    standAt(leg);
    // One change can move later levels at a stroke, bring others due, and end the sliding on others again.
    std::optional<Meeting> next = meeting;
    for (std::size_t round = 0; next && round < 4 * watched_.size(); ++round) {
        State before(watched_.size());
        for (std::size_t index = next->index + 1; index < watched_.size(); ++index)
            before[index] = levelHere(index);
        change(*next);
        for (std::size_t index = next->index + 1; index < watched_.size(); ++index)
            if (const double level = levelHere(index); level != before[index]) {
                field_.modes[index] = switchAt(index).modeAt(level);
                std::erase(field_.sliding, index);
            }
        const std::size_t changed = std::exchange(next, std::nullopt)->index;
        for (std::size_t index = 0; index < watched_.size() && !next; ++index)
            if (const double side = index == changed ? 0 : sideLeft(index, here_, 1); side != 0)
                next = {index, side};
    }
    encloseModes();
}

void SwitchWatch::begin(const Leg& leg) {
    standAt(leg);
    direction_ = leg.endTime < leg.time ? -1 : 1;
    field_.sliding.clear();
    for (std::size_t index = 0; index < watched_.size(); ++index) {
        Watched& own = watched_[index];
        own.leaving = false;
        own.flickers = 0;
        own.slack = 0;
        field_.modes[index] = switchAt(index).modeAt(levelHere(index));
    }
    // An orbit that starts on a wall stays there only while the rates as typed keep it there.
    for (std::size_t index = 0; index < watched_.size(); ++index)
        if (field_.modes[index] == 0 && !switchAt(index).counts && switchAt(index).mayHold)
            if (const double push = pushOf(index, 0, 1, here_, 1); push > 0 || push < 0)
                pass({index, pointwise::sign(push)}, leg);
    encloseModes();
}

void SwitchWatch::encloseModes() {
    modes_ = IntervalBox(field_.modes.begin(), field_.modes.end());
    for (const std::size_t index : field_.sliding)
        modes_[index].high = switchAt(index).beyond(field_.modes[index], 1);
}

bool SwitchWatch::allows(double time, const State& state) {
    StepCurve there(state.size());
    there.to.time = time;
    there.to.values = state;
    for (std::size_t index = 0; index < watched_.size(); ++index) {
        const Range room = roomOf(index);
        const double level = watched_[index].level.at(there, 1, field_.modes);
        if (!slidesOn(index) && !watched_[index].leaving && room.width() > 0 && (level < room.low || level > room.high))
            return false;
    }
    return true;
}

} // namespace phaselab
