#include "core/analysis/cycles/collocation.h"

#include "core/analysis/equilibria/equations.h"
#include "core/numeric/eigen_bridge.h"

#include <Eigen/LU>
#include <Eigen/QR>

namespace phaselab {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr std::size_t stages = Loop::degree;
constexpr std::array<double, stages> radauPoints{0.088587959512703947, 0.40946686444073471, 0.78765946176084706, 1};
constexpr std::array<double, stages> radauWeights{0.22046221117676838, 0.38819346884317188, 0.32884431998005974,
                                                  0.0625};

struct Stage {
    Loop::Weights value;
    Loop::Weights slope;
};

const std::array<Stage, stages>& stageWeights() {
    static const auto all = [] {
        std::array<Stage, stages> made{};
        std::ranges::transform(radauPoints, made.begin(), [](double at) {
            return Stage{Loop::valueWeights(at), Loop::slopeWeights(at)};
        });
        return made;
    }();
    return all;
}

/// Solves x[j+1] = transfers[j]·(x[j], T, p, 1) round the loop, with two more equations `sides[j]`·x[j] + `corner`·(T,
/// p, 1) = 0. Orthogonal elimination stays accurate where the product of the transfers would not.
std::optional<std::vector<VectorXd>> solveCyclic(const std::vector<MatrixXd>& transfers,
                                                 const std::vector<MatrixXd>& sides, const MatrixXd& corner) {
    const Index n = transfers[0].rows();
    // The columns are the point being eliminated, the next, the first, then T, p and 1.
    MatrixXd open = MatrixXd::Zero(2 * n + 2, 3 * n + 3);
    open.block(0, 0, n, n) = -MatrixXd::Identity(n, n);
    open.block(0, 2 * n, n, n + 3) = transfers[0];
    open.bottomRightCorner(2, n + 3) << sides[0], corner;
    std::vector<MatrixXd> pivots;
    VectorXd work(open.cols());
    for (std::size_t j = 1; j < transfers.size(); ++j) {
        open.middleRows(n, n) << transfers[j].leftCols(n), -MatrixXd::Identity(n, n), MatrixXd::Zero(n, n),
            transfers[j].rightCols(3);
        open.bottomLeftCorner(2, n) += sides[j];
        for (Index k = 0; k < n; ++k) {
            VectorXd essential(2 * n - k - 1);
            double tau = 0;
            double beta = 0;
            open.col(k).segment(k, 2 * n - k).makeHouseholder(essential, tau, beta);
            open.middleRows(k, 2 * n - k).applyHouseholderOnTheLeft(essential, tau, work.data());
            for (const Index side : {2 * n, 2 * n + 1})
                open.row(side) -= open(side, k) / open(k, k) * open.row(k);
        }
        pivots.emplace_back(open.topRows(n));
        open.topRows(n) = open.middleRows(n, n).eval();
        open.leftCols(n) = open.middleCols(n, n).eval();
        open.middleCols(n, n).setZero();
    }
    // The last point is the first.
    open.middleCols(2 * n, n) += open.leftCols(n);
    MatrixXd closed(n + 2, n + 3);
    closed << open.topRightCorner(n, n + 3), open.bottomRightCorner(2, n + 3);
    VectorXd shared(n + 3);
    shared << closed.leftCols(n + 2).partialPivLu().solve(-closed.col(n + 2)), 1;

    std::vector<VectorXd> solution(transfers.size(), shared);
    for (std::size_t j = transfers.size() - 1; j > 0; --j) {
        const MatrixXd& rows = pivots[j - 1];
        const VectorXd known =
            rows.middleCols(n, n) * solution[(j + 1) % solution.size()].head(n) + rows.rightCols(n + 3) * shared;
        solution[j].head(n) = rows.leftCols(n).triangularView<Eigen::Upper>().solve(-known);
    }
    return std::ranges::all_of(solution, [](const VectorXd& one) { return one.allFinite(); }) ? std::optional(solution)
                                                                                              : std::nullopt;
}

/// An orthonormal basis across the flow.
MatrixXd across(const State& flow) {
    const auto size = static_cast<Index>(flow.size());
    return MatrixXd(Eigen::HouseholderQR<MatrixXd>(MatrixXd(toEigen(flow))).householderQ()).rightCols(size - 1);
}

} // namespace

/// The changes of an interval's later points, as a matrix on (change of its first point, of log T, of p, 1).
struct Collocation::Linearised {
    MatrixXd response;
    double divergence = 0; ///< Integrated over the interval's time.
};

Collocation::Collocation(Flow system)
    : dimension_(system.dimension()), derivatives_(tapeWithJacobian(system.graph, system.rates, dimension_ + 1)) {}

State Collocation::rates(const State& point, double parameter) {
    derivatives_.input(dimension_) = parameter;
    const auto values = derivatives_(point).first(dimension_);
    return {values.begin(), values.end()};
}

Collocation::Linearised Collocation::linearised(const Loop& loop, std::size_t interval) {
    const auto n = static_cast<Index>(dimension_);
    const double time = std::exp(loop.logPeriod) * loop.width(interval);
    MatrixXd inner(stages * n, stages * n);
    MatrixXd outer(stages * n, n + 3);
    double divergence = 0;
    derivatives_.input(dimension_) = loop.parameter;
    for (std::size_t stage = 0; stage < stages; ++stage) {
        const auto& [value, slope] = stageWeights()[stage];
        const auto outputs = derivatives_(loop.combined(interval, value));
        const Eigen::Map<const VectorXd> rate(outputs.data(), n);
        const Eigen::Map<const RowMajorMatrix> slopes(outputs.data() + n, n, n + 1);
        const auto row = static_cast<Index>(stage) * n;
        for (std::size_t k = 0; k <= stages; ++k) {
            auto block = k == 0 ? outer.block(row, 0, n, n) : inner.block(row, static_cast<Index>(k - 1) * n, n, n);
            block = -time * value[k] * slopes.leftCols(n);
            block.diagonal().array() += slope[k];
        }
        outer.block(row, n, n, 3) << -time * rate, -time * slopes.col(n),
            toEigen(loop.combined(interval, slope)) - time * rate;
        divergence += time * radauWeights[stage] * slopes.leftCols(n).trace();
    }
    return {inner.partialPivLu().solve(-outer), divergence};
}

std::optional<double> Collocation::improve(Loop& loop, const Loop& guess, const LoopDirection& phase,
                                           const LoopDirection& direction) {
    const auto n = static_cast<Index>(dimension_);
    std::vector<MatrixXd> responses;
    std::vector<MatrixXd> transfers;
    std::vector<MatrixXd> sides;
    MatrixXd corner(2, 3);
    corner << 0, 0, 0, direction.logPeriod, direction.parameter,
        direction.logPeriod * (loop.logPeriod - guess.logPeriod) +
            direction.parameter * (loop.parameter - guess.parameter);
    for (std::size_t j = 0; j < loop.intervals(); ++j) {
        responses.push_back(linearised(loop, j).response);
        transfers.emplace_back(responses.back().bottomRows(n));
        MatrixXd& side = sides.emplace_back(MatrixXd::Zero(2, n));
        side.row(0) = toEigen(phase.atMesh[j]);
        if (!direction.atMesh.empty())
            side.row(1) = toEigen(direction.atMesh[j]);
        corner.col(2) += side * (toEigen(loop.point(j, 0)) - toEigen(guess.point(j, 0)));
    }
    const auto changes = solveCyclic(transfers, sides, corner);
    if (!changes)
        return std::nullopt;

    const Box swing = guess.extent();
    const double widest = std::ranges::max(swing, {}, &Range::width).width();
    double size = std::abs(changes->front()[n]);
    for (std::size_t j = 0; j < loop.intervals(); ++j) {
        VectorXd change(stages * n);
        change << (*changes)[j].head(n), responses[j].topRows((stages - 1) * n) * (*changes)[j];
        for (Index k = 0; k < change.size(); ++k) {
            const auto i = static_cast<std::size_t>(k % n);
            loop.points[j * stages + static_cast<std::size_t>(k / n)][i] += change[k];
            size = std::max(size, std::abs(change[k]) / (swing[i].width() + 1e-6 * widest));
        }
    }
    loop.logPeriod += changes->front()[n];
    loop.parameter += changes->front()[n + 1];
    return size;
}

std::optional<int> Collocation::correct(Loop& loop, const LoopDirection& direction, int mostIterations) {
    // Convergence is quadratic, so after a step this small the error is far smaller still.
    constexpr double settled = 1e-6;
    const Loop guess = loop;
    const Box swing = guess.extent();
    const double widest = std::ranges::max(swing, {}, &Range::width).width();
    // The phase is fixed by moving across the guess's own velocity.
    LoopDirection phase;
    for (std::size_t j = 0; j < guess.intervals(); ++j) {
        State& velocity = phase.atMesh.emplace_back(guess.combined(j, Loop::slopeWeights(0)));
        for (std::size_t i = 0; i < dimension_; ++i)
            velocity[i] /= pointwise::square(swing[i].width() + 1e-6 * widest);
    }
    for (int iteration = 1; iteration <= mostIterations; ++iteration) {
        const auto size = improve(loop, guess, phase, direction);
        if (!size || !(*size < 10))
            break;
        if (*size < settled)
            return iteration;
    }
    return std::nullopt;
}

std::vector<Complex> Collocation::multipliers(const Loop& loop) {
    const auto n = static_cast<Index>(dimension_);
    const MatrixXd first = across(rates(loop.points[0], loop.parameter));
    MatrixXd basis = first;
    MatrixXd product = MatrixXd::Identity(n - 1, n - 1);
    double divergence = 0;
    for (std::size_t j = 0; j < loop.intervals(); ++j) {
        const Linearised local = linearised(loop, j);
        divergence += local.divergence;
        if (n == 2)
            continue;
        // Working across the flow leaves out the trivial multiplier, and its rounding error.
        const MatrixXd next = j + 1 == loop.intervals() ? first : across(rates(loop.point(j + 1, 0), loop.parameter));
        product = next.transpose() * local.response.bottomLeftCorner(n, n) * basis * product;
        basis = next;
    }
    // In the plane, Liouville's formula gives the one multiplier however large or small it is.
    if (n == 2)
        return {std::exp(std::min(divergence, 700.0))};
    Matrix monodromy(dimension_ - 1);
    Eigen::Map<RowMajorMatrix>(monodromy.entries().data(), n - 1, n - 1) = product;
    std::vector<Complex> values = eigenvalues(monodromy);
    std::ranges::stable_sort(values, std::greater(), [](Complex value) { return std::abs(value); });
    return values;
}

} // namespace phaselab
