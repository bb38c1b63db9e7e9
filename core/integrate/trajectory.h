#pragma once

#include "core/base/message.h"
#include "core/integrate/options.h"

#include <cstdint>

namespace phaselab {

enum class Ending {
    Finished,
    LeftBounds,
    Stopped,       ///< By an event.
    EndlessEvents, ///< They come ever faster.
    BlowUp,        ///< The solution becomes infinite in finite time.
    Overflow,      ///< It outgrew the doubles.
    Undefined,     ///< It reached a point where a rate has no value.
    Singular,      ///< No step is small enough: a rate becomes infinite or jumps.
    Sticks,        ///< To a surface across which a rate jumps, and to which both sides lead.
    NoSolution,    ///< The equation of an implicit step could not be solved.
    OutOfSteps,
    Cancelled,
};

/// How one variable is stored: as it is, or as u with x = e^u or x = −e^u.
enum class Encoding : std::int8_t { Plain, Log, NegativeLog };

/// A computed orbit, with a polynomial of degree 4 over each step: the Hermite cubic through its ends, plus
/// bulge·θ²(1 − θ)². That is the dense output of Dormand and Prince.
class Trajectory {
public:
    Trajectory(std::size_t dimension, Keep keep) : dimension_(dimension), keep_(keep) {}

    /// Adds the end of a step. Without slopes, as from a fixed-step scheme, the steps are straight lines.
    void append(double time, std::span<const double> values, std::span<const double> slopes = {},
                std::span<const double> bulges = {});
    /// Ends the last step at a fraction of itself, on the same polynomial.
    void cutLastStep(double fraction);
    /// Ends the orbit with other values at the same time.
    void appendJump(std::span<const double> values);
    /// From the next node on, which must repeat the last time, values are stored with these encodings.
    void encodeFromHere(std::vector<Encoding> encodings);

    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    [[nodiscard]] std::size_t size() const { return times_.size(); }
    [[nodiscard]] double time(std::size_t node) const { return times_[node]; }
    [[nodiscard]] double endTime() const { return times_.back(); }
    [[nodiscard]] State state(std::size_t node) const;
    [[nodiscard]] State endState() const { return state(size() - 1); }
    /// A variable at the given fraction of the step that starts at `node`.
    [[nodiscard]] double value(std::size_t node, double fraction, std::size_t variable) const;
    /// The state at a time, which is moved into the span covered if it lies outside.
    [[nodiscard]] State stateAt(double time) const;
    [[nodiscard]] bool isPolygonal() const { return polygonal_; }
    [[nodiscard]] std::size_t bytes() const { return sizeof(double) * (times_.size() + data_.size()); }

    Ending ending = Ending::Finished;
    std::size_t steps = 0;           ///< Rejected ones too.
    std::optional<double> stiffFrom; ///< When the implicit method took over.

private:
    [[nodiscard]] const double* nodeData(std::size_t node) const { return &data_[node * 3 * dimension_]; }

    std::size_t dimension_;
    Keep keep_;
    bool polygonal_ = false;
    std::vector<double> times_;
    std::vector<double> data_; ///< For each node the values, the slopes and the bulges.
    std::vector<Encoding> encodings_;
    std::size_t encodedFrom_ = SIZE_MAX;
};

double decode(double stored, Encoding encoding);

/// Why the orbit ended before its time; nothing if it did not, or only left its bounds.
std::optional<Message> whyStopped(const Trajectory& trajectory);

} // namespace phaselab
