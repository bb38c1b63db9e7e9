#pragma once

#include "core/expr/tape.h"

namespace phaselab {

/// Steps to be run on many lanes at once, over rows that hold one number for each lane.
class LaneProgram {
public:
    using Row = Tape::Slot;
    static constexpr Row unused = 0;

    enum class Use : std::uint8_t {
        Kept,    ///< The caller may read and write it between runs.
        Scratch, ///< It has no value after a run.
        Constant,
    };
    struct RowInfo {
        Use use;
        double value = 0; ///< Of a constant.
    };

    /// Steps that run on one register's lanes after another. Short passes let the processor overlap several registers.
    using Pass = std::vector<Tape::Step>;

    Row addRow(Use use = Use::Kept);
    Row constant(double value);

    /// Returns `out`. A square, a small whole or half power, or a division by a power of two, becomes products.
    Row add(Op op, Row out, Row a, Row b = unused, Row c = unused);
    /// a · b + c, rounded once on a processor that can. A model's own arithmetic never goes through this.
    Row addProduct(Row out, Row a, Row b, Row c) { return add(Op::Multiply, out, a, b, c); }
    /// The outputs must differ from each other and from the inputs.
    void add(const Tape& tape, std::span<const Row> inputs, std::span<const Row> outputs);
    void endPass() { passes_.emplace_back(); }

    [[nodiscard]] const std::vector<RowInfo>& rows() const { return rows_; }
    [[nodiscard]] const std::vector<Pass>& passes() const { return passes_; }

private:
    static constexpr Row partialPower = 1;
    static constexpr Row squareRoot = 2;

    void addWholePower(Row out, Row base, int exponent);

    std::vector<RowInfo> rows_{{Use::Constant}, {Use::Scratch}, {Use::Scratch}};
    std::vector<Pass> passes_{1};
    std::unordered_map<std::uint64_t, Row> constants_; ///< By their bits.
    std::vector<Row> tapeScratch_;                     ///< Shared by all tapes.
};

/// A step, with what later steps still need.
struct LiveStep : Tape::Step {
    std::array<bool, 3> lastUse{}; ///< Of the values of a, b and c.
    bool endsPass = false;

    [[nodiscard]] bool isProductSum() const { return op == Op::Multiply && c != LaneProgram::unused; }
    bool operator==(const LiveStep&) const = default;
};

/// The steps of all passes, without those whose result nothing needs.
std::vector<LiveStep> liveSteps(const LaneProgram& program);

} // namespace phaselab
