#include "core/proof/flow/bifurcation_proof.h"

#include "core/expr/derivative.h"
#include "core/numeric/inertia.h"
#include "core/numeric/interval_box.h"
#include "core/numeric/interval_solve.h"

#include <bit>

namespace phaselab {
namespace {

bool areSmooth(std::span<const Interval> values) {
    return std::ranges::all_of(
        values, [](Interval value) { return value.regularity == Regularity::Smooth && !value.isEmpty(); });
}

/// The only zero of as many equations as inputs in a small box near the guess.
std::optional<IntervalBox> provedZero(Graph& graph, const std::vector<Node>& equations, State guess) {
    const std::size_t size = guess.size();
    Evaluator<Interval> values(graph, equations, size);
    const std::vector<Node> entries = jacobian(graph, equations, size);
    Evaluator<Interval> slopes(graph, entries, size);
    IntervalBox box = pointBox(guess);
    for (int round = 0; round < 10; ++round) {
        IntervalMatrix matrix(size);
        std::ranges::copy(slopes(box), matrix.entries().begin());
        const bool isSmooth = areSmooth(matrix.entries()) && areSmooth(values(box));
        const auto step =
            isSmooth ? enclosedSolution(matrix, mapped(values(pointBox(guess)), std::negate())) : std::nullopt;
        if (!step)
            return std::nullopt;
        IntervalBox next = pointBox(guess);
        std::ranges::transform(next, *step, next.begin(), std::plus());
        if (liesWithin(next, box))
            return next;
        guess = middleOf(next);
        box = mapped(next, [&](Interval part) {
            return widened(part, (2 + round) * part.width() + 1e-13 * part.magnitude() + 1e-100);
        });
    }
    return std::nullopt;
}

struct ComplexBox {
    IntervalBox real;
    IntervalBox imaginary;

    [[nodiscard]] ComplexBox conjugate() const { return {real, mapped(imaginary, std::negate())}; }
};

/// The derivatives of a family at a point of it, whose last coordinate is the parameter.
class LocalForms {
public:
    LocalForms(Rates family, IntervalBox point)
        : size_(family.dimension()), point_(std::move(point)), forms_(tapeOfForms(family)), jacobian(size_) {
        for (std::size_t column = 0; column < size_; ++column)
            for (std::size_t row = 0; const Interval entry : slopeBy(column))
                jacobian(row++, column) = entry;
    }

    IntervalBox slopeBy(std::size_t input) {
        ComplexBox direction{IntervalBox(size_ + 1), IntervalBox(size_ + 1)};
        direction.real[input] = Interval(1);
        return along({direction}).real;
    }

    /// The derivative of the order of their number. It is linear in each, so it is summed over their two parts.
    ComplexBox along(const std::vector<ComplexBox>& directions) {
        ComplexBox sum{IntervalBox(size_), IntervalBox(size_)};
        for (unsigned choice = 0; choice < 1U << directions.size(); ++choice) {
            IntervalBox inputs = point_;
            for (std::size_t k = 0; k < directions.size(); ++k) {
                std::ranges::copy((choice >> k & 1U) != 0 ? directions[k].imaginary : directions[k].real,
                                  std::back_inserter(inputs));
                inputs.resize((k + 2) * (size_ + 1));
            }
            const auto form = forms_(inputs).subspan((directions.size() - 1) * size_, size_);
            const int turns = std::popcount(choice);
            IntervalBox& part = turns % 2 == 0 ? sum.real : sum.imaginary;
            for (std::size_t i = 0; i < size_; ++i)
                part[i] = !areSmooth(form) ? Interval(-infinity, infinity)
                          : turns < 2      ? part[i] + form[i]
                                           : part[i] - form[i];
        }
        return sum;
    }

    /// Solves (J − i shift) x = side. With a border, that is the eigenvector, and its factor takes the place of x's
    /// `pivot`: the part of `side` along the eigenvector.
    [[nodiscard]] std::optional<ComplexBox> solved(Interval shift, const ComplexBox& side,
                                                   const ComplexBox* border = nullptr, std::size_t pivot = 0) const {
        IntervalMatrix matrix(2 * size_);
        for (std::size_t k = 0; k < size_ * size_; ++k) {
            const std::size_t row = k / size_;
            const std::size_t column = k % size_;
            const bool isBorder = border != nullptr && column == pivot;
            matrix(row, column) = matrix(size_ + row, size_ + column) =
                isBorder ? border->real[row] : jacobian(row, column);
            matrix(size_ + row, column) = isBorder ? border->imaginary[row] : row == column ? -shift : Interval();
            matrix(row, size_ + column) = -matrix(size_ + row, column);
        }
        IntervalBox both = side.real;
        both.insert(both.end(), side.imaginary.begin(), side.imaginary.end());
        const auto found = enclosedSolution(matrix, both);
        const auto half = static_cast<std::ptrdiff_t>(size_);
        return found ? std::optional(
                           ComplexBox{{found->begin(), found->begin() + half}, {found->begin() + half, found->end()}})
                     : std::nullopt;
    }

private:
    static Tape tapeOfForms(Rates& family) {
        const std::size_t count = family.dimension() + 1;
        const std::vector<Node> inputs = family.graph.firstInputs(4 * count);
        std::vector<Node> forms = family.rates;
        std::vector<Node> roots;
        for (std::size_t order = 1; order <= 3; ++order) {
            forms = derivativesAlong(family.graph, forms, std::span(inputs).subspan(order * count, count));
            roots.insert(roots.end(), forms.begin(), forms.end());
        }
        return compileTape(family.graph, roots, inputs.size());
    }

    std::size_t size_;
    IntervalBox point_;
    Evaluator<Interval> forms_;

public:
    IntervalMatrix jacobian;
};

/// The unknowns are the variables, the parameter, and then an eigenvector whose largest component is 1.
struct EigenEquations {
    EigenEquations(const Rates& family, State state, double parameter, double frequency)
        : graph(family.graph), equations(family.rates), guess(std::move(state)) {
        const std::size_t size = family.dimension();
        guess.push_back(parameter);
        const LocalForms forms(family, pointBox(guess));
        const std::vector<Complex> vector =
            eigenvector(Matrix(forms.jacobian, [](Interval entry) { return entry.middle(); }), {0, frequency});
        pivot = std::ranges::max_element(vector, {}, [](Complex part) { return std::abs(part); }) - vector.begin();
        for (std::size_t k = 0; k < (frequency == 0 ? size : 2 * size); ++k) {
            parts.at(k / size).push_back(k % size != pivot ? graph.input(guess.size())
                                         : k < size        ? Graph::one
                                                           : Graph::zero);
            if (k % size != pivot)
                guess.push_back(k < size ? vector[k].real() : vector[k - size].imag());
        }
        std::ranges::copy(derivativesAlong(graph, family.rates, parts[0]), std::back_inserter(equations));
        if (frequency == 0)
            return;
        const Node turning = graph.input(guess.size());
        guess.push_back(frequency);
        for (std::size_t i = 0; const Node slope : derivativesAlong(graph, family.rates, parts[1])) {
            equations[size + i] = graph.add(equations[size + i], graph.multiply(turning, parts[1][i]));
            equations.push_back(graph.subtract(slope, graph.multiply(turning, parts[0][i++])));
        }
    }

    Graph graph;
    std::vector<Node> equations;
    State guess;
    std::size_t pivot = 0;
    std::array<std::vector<Node>, 2> parts; ///< Of the eigenvector: real, then imaginary.
};

/// Kuznetsov, Elements of Applied Bifurcation Theory, formula 5.39.
std::optional<Interval> firstLyapunovOn(LocalForms& forms, const ComplexBox& mode, std::size_t pivot,
                                        Interval frequency) {
    const ComplexBox mirror = mode.conjugate();
    const auto mean = forms.solved(Interval(), forms.along({mode, mirror}));
    const auto twice = forms.solved(Interval(2) * frequency, forms.along({mode, mode}));
    if (!mean || !twice)
        return std::nullopt;
    Interval sum;
    for (const auto& [factor, term] : {std::pair{1.0, forms.along({mode, mode, mirror})},
                                       {-2.0, forms.along({mode, *mean})},
                                       {-1.0, forms.along({mirror, *twice})}}) {
        const auto part = forms.solved(frequency, term, &mode, pivot);
        sum = part ? sum + Interval(factor) * part->real[pivot] : Interval(-infinity, infinity);
    }
    Interval length;
    for (std::size_t i = 0; i < mode.real.size(); ++i)
        length = length + square(mode.real[i]) + square(mode.imaginary[i]);
    return sum / (Interval(2) * frequency * length);
}

std::optional<Interval> crossingOn(LocalForms& forms, const ComplexBox& mode, std::size_t pivot, Interval frequency) {
    const std::size_t size = mode.real.size();
    auto drift = forms.solved(Interval(), {mapped(forms.slopeBy(size), std::negate()), IntervalBox(size)});
    if (!drift)
        return std::nullopt;
    drift->real.emplace_back(1);
    const auto part = forms.solved(frequency, forms.along({mode, *drift}), &mode, pivot);
    return part ? std::optional(part->real[pivot]) : std::nullopt;
}

/// Whether all the eigenvalues but ±i·frequency are off the imaginary axis. Adding to J a matrix of rank two whose
/// range is that pair's plane changes only those two.
bool areOthersOffAxis(IntervalMatrix jacobian, const ComplexBox& mode, Interval frequency) {
    const std::size_t size = jacobian.size();
    const State scales = balancingScales(Matrix(jacobian, [](Interval entry) { return entry.middle(); }));
    double length = 0;
    for (std::size_t i = 0; i < size; ++i)
        length += std::norm(Complex(mode.real[i].middle(), mode.imaginary[i].middle()) / scales[i]);
    for (std::size_t k = 0; k < size * size; ++k) {
        const Interval weight(frequency.middle() / (length * scales[k % size] * scales[k % size]));
        jacobian.entries()[k] =
            jacobian.entries()[k] - weight * (mode.real[k / size] * Interval(mode.real[k % size].middle()) +
                                              mode.imaginary[k / size] * Interval(mode.imaginary[k % size].middle()));
    }
    const Inertia signs = inertiaOf(jacobian);
    return size == 2 || signs.negative + signs.positive == size;
}

bool isNear(Interval found, double guess, double span) {
    return std::abs(found.middle() - guess) <= 1e-5 * (std::abs(guess) + span);
}

} // namespace

std::optional<BifurcationProof> proveFold(const Rates& family, const State& state, double parameter) {
    EigenEquations system(family, state, parameter, 0);
    const auto zero = provedZero(system.graph, system.equations, system.guess);
    if (!zero || !isNear((*zero)[state.size()], parameter, 1e-4))
        return std::nullopt;
    return BifurcationProof{(*zero)[state.size()], {zero->begin(), zero->begin() + std::ssize(state)}};
}

std::optional<BifurcationProof> proveHopf(const Rates& family, const State& state, double parameter, double frequency) {
    EigenEquations system(family, state, parameter, frequency);
    const auto zero = provedZero(system.graph, system.equations, system.guess);
    if (!zero || !isNear((*zero)[state.size()], parameter, 1e-4) || !(zero->back().low > 0))
        return std::nullopt;
    const auto partOf = [&](const std::vector<Node>& nodes) {
        return mapped(Evaluator<Interval>(system.graph, nodes, zero->size())(*zero), std::identity());
    };
    const ComplexBox mode{partOf(system.parts[0]), partOf(system.parts[1])};
    LocalForms forms(family, {zero->begin(), zero->begin() + std::ssize(state) + 1});
    const BifurcationProof proof{(*zero)[state.size()],
                                 {zero->begin(), zero->begin() + std::ssize(state)},
                                 zero->back(),
                                 crossingOn(forms, mode, system.pivot, zero->back()),
                                 firstLyapunovOn(forms, mode, system.pivot, zero->back())};
    const auto hasSign = [](const std::optional<Interval>& value) {
        return value && (value->low > 0 || value->high < 0) && !value->isEmpty();
    };
    return hasSign(proof.crossing) && hasSign(proof.firstLyapunov) &&
                   areOthersOffAxis(forms.jacobian, mode, zero->back())
               ? std::optional(proof)
               : std::nullopt;
}

} // namespace phaselab
