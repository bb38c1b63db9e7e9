#include "core/analysis/cycles/condensation.h"

#include <cmath>

namespace phaselab {
namespace {

constexpr std::size_t stages = Loop::degree;
/// The start of an interval, then its Radau points.
constexpr Loop::Weights radauNodes{0, 0.088587959512703947, 0.40946686444073471, 0.78765946176084706, 1};
constexpr std::array<double, stages> radauWeights{0.22046221117676838, 0.38819346884317188, 0.32884431998005974,
                                                  0.0625};

/// Lagrange's polynomial of one of those nodes, with the factor of the node `skipped` replaced by its slope.
double radauProduct(double at, std::size_t node, std::size_t skipped) {
    double product = 1;
    for (std::size_t j = 0; j <= stages; ++j)
        if (j != node)
            product *= (j == skipped ? 1 : at - radauNodes[j]) / (radauNodes[node] - radauNodes[j]);
    return product;
}

struct Stage {
    Loop::Weights value;      ///< At the stage, from the loop's points.
    Loop::Weights slope;      ///< The same.
    Loop::Weights radauSlope; ///< At the stage, from the values at the nodes.
    Loop::Weights toPoint;    ///< The loop's point of that number, from the values at the nodes.
};

const std::array<Stage, stages> stageWeights = [] {
    std::array<Stage, stages> made{};
    for (std::size_t stage = 0; stage < stages; ++stage) {
        const double at = radauNodes[stage + 1];
        made[stage] = {Loop::valueWeights(at), Loop::slopeWeights(at)};
        for (std::size_t node = 0; node <= stages; ++node) {
            made[stage].toPoint[node] = radauProduct(static_cast<double>(stage) / stages, node, node);
            for (std::size_t skipped = 0; skipped <= stages; ++skipped)
                made[stage].radauSlope[node] += skipped == node ? 0 : radauProduct(at, node, skipped);
        }
    }
    return made;
}();

template <class Operation>
void forPack(const Operation& operation) {
#pragma omp simd
    for (std::size_t lane = 0; lane < laneCount / stages; ++lane)
        operation(lane);
}

template <class Pack>
bool isAllZero(const Pack& pack) {
    return std::ranges::all_of(pack, [](double value) { return value == 0; });
}

template <class Pack>
void subtractMultiple(Pack* row, Pack factor, const Pack* other, std::size_t count) {
    for (std::size_t k = 0; k < count; ++k)
        forPack([&](std::size_t lane) { row[k][lane] -= factor[lane] * other[k][lane]; });
}

/// Exchanges rows, lane by lane, where the pivot is far from the largest of its column.
template <class Pack>
void choosePivot(Pack* corner, std::size_t rows, std::size_t columns, std::size_t stride) {
    Pack largest{};
    for (std::size_t row = 1; row < rows; ++row)
        forPack([&](std::size_t lane) {
            const double size = std::abs(corner[row * stride][lane]);
            largest[lane] = size > largest[lane] ? size : largest[lane];
        });
    for (std::size_t lane = 0; lane < largest.size(); ++lane) {
        if (!(std::abs((*corner)[lane]) < 0.02 * largest[lane]))
            continue;
        std::size_t row = 1;
        while (std::abs(corner[row * stride][lane]) != largest[lane])
            ++row;
        for (std::size_t k = 0; k < columns; ++k)
            std::swap(corner[k][lane], corner[row * stride + k][lane]);
    }
}

} // namespace

struct Condensation::Solve {
    void operator()(Condensation& self, const Loop& loop, std::size_t first) const { self.solveGroup(loop, first); }
};

struct Condensation::Expand {
    void operator()(const Condensation& self, Loop& change, std::span<const double> atMesh, double constant) const {
        for (std::size_t first = 0; first < change.intervals(); first += packWidth)
            self.expandGroup(change, atMesh, constant, first);
    }
};

Condensation::Rows Condensation::rowsFor(const Tape& derivatives) {
    Rows rows;
    while (rows.inputs.size() < derivatives.inputCount)
        rows.inputs.push_back(rows.program.addRow());
    while (rows.outputs.size() < derivatives.outputs.size())
        rows.outputs.push_back(rows.program.addRow());
    rows.program.add(derivatives, rows.inputs, rows.outputs);
    return rows;
}

Condensation::Condensation(const Tape& derivatives, std::size_t dimension)
    : dimension_(dimension), unknowns_(stages * dimension), sources_(dimension + sharedCount),
      rows_(rowsFor(derivatives)), machine_(rows_.program, std::min(defaultLanePath(), LanePath::Avx2)),
      matrix_(unknowns_ * (unknowns_ + sources_)) {}

void Condensation::setUpGroup(const Loop& loop, std::size_t first) {
    const std::size_t n = dimension_;
    const std::size_t stride = unknowns_ + sources_;
    // Lanes beyond the last interval repeat it.
    const auto intervalOf = [&](std::size_t lane) { return std::min(first + lane, loop.intervals() - 1); };
    std::ranges::fill(matrix_, Pack{});
    for (std::size_t i = 0; i < n; ++i) {
        std::array<Pack, stages + 1> points{};
        for (std::size_t lane = 0; lane < packWidth; ++lane)
            for (std::size_t k = 0; k <= stages; ++k)
                points[k][lane] = loop.point(intervalOf(lane), k)[i];
        for (std::size_t stage = 0; stage < stages; ++stage) {
            Pack value = points[0];
            Pack& residual = matrix_[(i * stages + stage + 1) * stride - 1];
            // Differences keep the digits of a small loop that lies far from 0.
            for (std::size_t k = 1; k <= stages; ++k)
                forPack([&](std::size_t lane) {
                    const double difference = points[k][lane] - points[0][lane];
                    value[lane] += stageWeights[stage].value[k] * difference;
                    residual[lane] -= stageWeights[stage].slope[k] * difference;
                });
            std::ranges::copy(value,
                              machine_[rows_.inputs[i]].begin() + static_cast<std::ptrdiff_t>(stage * packWidth));
        }
    }
    machine_.run(laneCount);

    Pack time{};
    const double period = std::exp(loop.logPeriod);
    for (std::size_t lane = 0; lane < packWidth; ++lane)
        time[lane] = period * loop.width(intervalOf(lane));
    for (std::size_t i = 0; i < n; ++i)
        for (std::size_t stage = 0; stage < stages; ++stage) {
            Pack* row = &matrix_[(i * stages + stage) * stride];
            const auto addOutput = [&](Pack& entry, double sign, std::size_t output) {
                const double* from = &machine_[rows_.outputs[output]][stage * packWidth];
                forPack([&](std::size_t lane) { entry[lane] += sign * time[lane] * from[lane]; });
            };
            for (std::size_t node = 1; node <= stages; ++node)
                row[i * stages + node - 1].fill(stageWeights[stage].radauSlope[node]);
            row[unknowns_ + i].fill(-stageWeights[stage].radauSlope[0]);
            const std::size_t slopes = n + i * (n + 2);
            for (std::size_t k = 0; k < n; ++k)
                addOutput(row[k * stages + stage], -1, slopes + k);
            Pack* shared = row + unknowns_ + n;
            addOutput(shared[0], 1, i);
            addOutput(shared[1], 1, slopes + n);
            addOutput(shared[2], 1, slopes + n + 1);
            addOutput(shared[3], 1, i);
        }
}

// Gauss's method. It skips what is zero in every lane, so a sparse Jacobian is cheap.
void Condensation::eliminate() {
    const std::size_t stride = unknowns_ + sources_;
    for (std::size_t k = 0; k < unknowns_; ++k) {
        Pack* pivot = &matrix_[k * stride + k];
        choosePivot(pivot, unknowns_ - k, stride - k, stride);
        Pack inverse{};
        forPack([&](std::size_t lane) { inverse[lane] = 1 / (*pivot)[lane]; });
        for (std::size_t column = 1; column < stride - k; ++column)
            forPack([&](std::size_t lane) { pivot[column][lane] *= inverse[lane]; });
        for (std::size_t below = 1; below < unknowns_ - k; ++below)
            if (Pack* row = pivot + below * stride; !isAllZero(*row))
                subtractMultiple(row + 1, *row, pivot + 1, stride - k - 1);
    }
    for (std::size_t k = unknowns_; k-- > 0;)
        for (std::size_t above = 0; above < k; ++above)
            if (Pack* row = &matrix_[above * stride]; !isAllZero(row[k]))
                subtractMultiple(row + unknowns_, row[k], &matrix_[k * stride + unknowns_], sources_);
}

void Condensation::solveGroup(const Loop& loop, std::size_t first) {
    setUpGroup(loop, first);
    eliminate();
    const std::size_t n = dimension_;
    Pack* responses = &responses_[first / packWidth * unknowns_ * sources_];
    for (std::size_t row = 0; row < unknowns_; ++row)
        std::copy_n(&matrix_[row * (unknowns_ + sources_) + unknowns_], sources_, responses + row * sources_);
    for (std::size_t lane = 0, j = first; lane < packWidth && j < loop.intervals(); ++lane, ++j)
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t k = 0; k < sources_; ++k)
                transfers_[(j * n + i) * sources_ + k] = responses[(i * stages + stages - 1) * sources_ + k][lane];
            endRates_[j * n + i] = machine_[rows_.outputs[i]][(stages - 1) * packWidth + lane];
            const Lanes& own = machine_[rows_.outputs[n + i * (n + 2) + i]];
            for (std::size_t stage = 0; stage < stages; ++stage)
                selfGrowth_[i] += loop.width(j) * radauWeights[stage] * own[stage * packWidth + lane];
        }
}

void Condensation::linearise(const Loop& loop) {
    static const auto solve =
        Versions<Solve, Condensation&, const Loop&, std::size_t>::choose(instructionSetOf(defaultLanePath()));
    responses_.resize((loop.intervals() + packWidth - 1) / packWidth * unknowns_ * sources_);
    transfers_.resize(loop.intervals() * dimension_ * sources_);
    endRates_.resize(loop.intervals() * dimension_);
    for (std::size_t k = 0; k < loop.parameters.size(); ++k)
        machine_[rows_.inputs[dimension_ + k]].fill(loop.parameters[k]);
    selfGrowth_.assign(dimension_, 0);
    for (std::size_t first = 0; first < loop.intervals(); first += packWidth)
        solve(*this, loop, first);
    for (double& growth : selfGrowth_)
        growth *= std::exp(loop.logPeriod);
}

void Condensation::expandGroup(Loop& change, std::span<const double> atMesh, double constant, std::size_t first) const {
    const std::size_t n = dimension_;
    const std::size_t used = std::min(packWidth, change.intervals() - first);
    const std::array shared{change.logPeriod, change.parameters[0], change.parameters[1], constant};
    const Pack* responses = &responses_[first / packWidth * unknowns_ * sources_];
    std::vector<Pack> sources(sources_);
    for (std::size_t k = 0; k < sources_; ++k)
        for (std::size_t lane = 0; lane < packWidth; ++lane)
            sources[k][lane] = k >= n ? shared[k - n] : lane < used ? atMesh[(first + lane) * n + k] : 0;
    for (std::size_t i = 0; i < n; ++i) {
        std::array<Pack, stages + 1> nodes{sources[i]};
        for (std::size_t stage = 0; stage < stages; ++stage)
            for (std::size_t k = 0; k < sources_; ++k) {
                const Pack& response = responses[(i * stages + stage) * sources_ + k];
                const Pack& source = sources[k];
                forPack([&](std::size_t lane) { nodes[stage + 1][lane] += response[lane] * source[lane]; });
            }
        for (std::size_t k = 0; k < stages; ++k) {
            Pack point{};
            for (std::size_t node = 0; node <= stages; ++node)
                forPack([&](std::size_t lane) { point[lane] += stageWeights[k].toPoint[node] * nodes[node][lane]; });
            for (std::size_t lane = 0; lane < used; ++lane)
                change.values[((first + lane) * stages + k) * n + i] = point[lane];
        }
    }
}

void Condensation::fillIn(Loop& change, std::span<const double> atMesh, double constant) const {
    static const auto expand = Versions<Expand, const Condensation&, Loop&, std::span<const double>, double>::choose(
        instructionSetOf(defaultLanePath()));
    change.values.resize(change.points() * dimension_);
    expand(*this, change, atMesh, constant);
}

std::vector<Matrix> Condensation::jacobiansAlong(const Loop& loop) {
    const std::size_t n = dimension_;
    std::vector<Matrix> jacobians(loop.intervals(), Matrix(n));
    for (std::size_t k = 0; k < loop.parameters.size(); ++k)
        machine_[rows_.inputs[n + k]].fill(loop.parameters[k]);
    for (std::size_t first = 0; first < loop.intervals(); first += laneCount) {
        const std::size_t used = std::min(laneCount, loop.intervals() - first);
        for (std::size_t lane = 0; lane < used; ++lane)
            for (std::size_t i = 0; i < n; ++i)
                machine_[rows_.inputs[i]][lane] = loop.point(first + lane, stages / 2)[i];
        machine_.run(used);
        for (std::size_t lane = 0; lane < used; ++lane)
            for (std::size_t i = 0; i < n; ++i)
                for (std::size_t k = 0; k < n; ++k)
                    jacobians[first + lane](i, k) = machine_[rows_.outputs[n + i * (n + 2) + k]][lane];
    }
    return jacobians;
}

} // namespace phaselab
