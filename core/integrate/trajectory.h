#pragma once

#include "core/base/message.h"
#include "core/integrate/options.h"

#include <array>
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
    Sticks,        ///< Where the rates switch ever faster, and no sliding motion takes over.
    NoSolution,    ///< The equation of an implicit step could not be solved.
    NegativeDelay,
    OrderOutOfRange,
    NegativeRate,  ///< Of a transition.
    NegativeCount, ///< A transition takes from a variable that has nothing left.
    OutOfSteps,
    Cancelled,
};

/// How one variable is stored: as it is, or as u with x = e^u or x = −e^u.
enum class Encoding : std::int8_t { Plain, Log, NegativeLog };

struct StepCurve;

/// A computed orbit, with a polynomial of degree 4 over each step: the Hermite cubic through its ends, plus
/// bulge·θ²(1 − θ)². That is the dense output of Dormand and Prince.
class Trajectory {
public:
    Trajectory(std::size_t dimension, Keep keep) : dimension_(dimension), keep_(keep) {}

    /// Adds the end of a step. Without slopes, as from a fixed-step scheme, the steps are straight lines.
    void append(double time, std::span<const double> values, std::span<const double> slopes = {},
                std::span<const double> bulges = {});
    /// The same for a stepper that writes the values, the slopes and the bulges itself, in that order.
    std::span<double> appendNode(double time);
    /// Gives back the memory that was set aside for further steps.
    void trim();
    [[nodiscard]] StepCurve lastStep() const;
    /// Ends the last step at a fraction of itself, on the same polynomial.
    void cutLastStep(double fraction);
    /// Ends the orbit with other values at the same time.
    void appendJump(std::span<const double> values);
    /// From the next node on, which must repeat the last time, values are stored with these encodings.
    void encodeFromHere(const std::vector<Encoding>& encodings);

    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] double time(std::size_t node) const { return data_[node * stride()]; }
    [[nodiscard]] double endTime() const { return time(size_ - 1); }
    [[nodiscard]] State state(std::size_t node) const;
    [[nodiscard]] State endState() const { return state(size() - 1); }
    /// A variable at the given fraction of the step that starts at `node`.
    [[nodiscard]] double value(std::size_t node, double fraction, std::size_t variable) const;
    /// The same as a polynomial in the fraction, lowest power first. The step must be plain.
    [[nodiscard]] std::array<double, 5> polynomial(std::size_t node, std::size_t variable) const;
    /// Whether the step from `node` is curved and its values are stored as they are.
    [[nodiscard]] bool isPlain(std::size_t node) const { return !polygonal_ && node + 1 < encodedFrom_; }
    /// The state at a time, which is moved into the span covered if it lies outside.
    [[nodiscard]] State stateAt(double when) const;
    /// What a variable spans at the nodes from `first` on.
    [[nodiscard]] Range valuesFrom(std::size_t first, std::size_t variable) const;
    /// Whether nothing ended the orbit but its time or its budget of steps.
    [[nodiscard]] bool couldGoOn() const { return ending == Ending::Finished || ending == Ending::OutOfSteps; }
    [[nodiscard]] bool isPolygonal() const { return polygonal_; }
    [[nodiscard]] std::size_t bytes() const { return sizeof(double) * data_.size(); }

    Ending ending = Ending::Finished;
    bool slides = false;             ///< Along a switch, for some of the time.
    std::size_t steps = 0;           ///< Rejected ones too.
    std::optional<double> stiffFrom; ///< When the implicit method took over.

private:
    [[nodiscard]] std::size_t stride() const { return 3 * dimension_ + 1; }
    [[nodiscard]] const double* nodeData(std::size_t node) const { return &data_[node * stride() + 1]; }
    [[nodiscard]] std::span<const Encoding> encodingsAt(std::size_t node) const;

    std::size_t dimension_;
    Keep keep_;
    bool polygonal_ = false;
    std::size_t size_ = 0;
    std::vector<double> data_;        ///< For each node the time, the values, the slopes and the bulges.
    std::vector<Encoding> encodings_; ///< Those of each node, then those of the next. Empty while all are plain.
    std::size_t encodedFrom_ = SIZE_MAX;
};

double decode(double stored, Encoding encoding);

inline double Trajectory::value(std::size_t node, double fraction, std::size_t variable) const {
    const double* from = nodeData(node) + variable;
    double stored = *from;
    if (fraction > 0 && (node + 1 < encodedFrom_ || std::ranges::equal(encodingsAt(node), encodingsAt(node + 1)))) {
        const double* to = nodeData(node + 1) + variable;
        const double step = time(node + 1) - time(node);
        const double rise = *to - *from;
        const double rest = 1 - fraction;
        const double bend = rest * (step * from[dimension_] - rise) - fraction * (step * to[dimension_] - rise) +
                            fraction * rest * to[2 * dimension_];
        stored += fraction * (rise + (polygonal_ ? 0 : rest * bend));
    }
    return node < encodedFrom_ ? stored : decode(stored, encodingsAt(node)[variable]);
}

/// Lowest power of the fraction first. The slopes are by the fraction too.
inline std::array<double, 5> stepPolynomial(double from, double to, double firstSlope, double lastSlope, double bulge) {
    const double rise = to - from;
    const double early = firstSlope - rise;
    const double late = lastSlope - rise;
    return {from, firstSlope, bulge - 2 * early - late, early + late - 2 * bulge, bulge};
}

inline std::array<double, 5> Trajectory::polynomial(std::size_t node, std::size_t variable) const {
    const double* from = nodeData(node) + variable;
    const double* to = nodeData(node + 1) + variable;
    const double step = time(node + 1) - time(node);
    return stepPolynomial(*from, *to, step * from[dimension_], step * to[dimension_], to[2 * dimension_]);
}

/// Why the orbit ended before its time; nothing if it did not, or only left its bounds.
std::optional<Message> whyStopped(const Trajectory& trajectory);

} // namespace phaselab
