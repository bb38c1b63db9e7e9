#include "core/algebra/algebra.h"

#include <set>

namespace phaselab {
namespace {

constexpr std::size_t mostKernels = 48;
constexpr std::size_t mostInputs = 200;
constexpr long highestPower = 60;

std::size_t lettersFor(std::size_t inputs) {
    if (inputs > mostInputs)
        throw OverBudget();
    return inputs + mostKernels;
}

/// The even and the odd part of the polynomial in a letter whose square is `square`.
std::pair<Fraction, Fraction> splitByParity(const Polynomial& polynomial, Letter root, const Fraction& square) {
    std::array<Fraction, 2> parts{Fraction(polynomial.ring(), 0), Fraction(polynomial.ring(), 0)};
    for (std::size_t power = polynomial.degree(root) + 1; power-- > 0;)
        parts[power % 2] = parts[power % 2] * square + polynomial.coefficient(root, power);
    return {parts[0], parts[1]};
}

} // namespace

Algebra::Algebra(std::size_t inputs, std::size_t work, const std::stop_token& stop)
    : inputs_(inputs), ring_(lettersFor(inputs), work, stop) {}

Fraction Algebra::kernel(Op op, std::vector<Fraction> arguments) {
    Kernel wanted{op, std::move(arguments)};
    const auto index = static_cast<std::size_t>(std::ranges::find(kernels_, wanted) - kernels_.begin());
    if (index == mostKernels)
        throw OverBudget();
    if (index == kernels_.size())
        kernels_.push_back(std::move(wanted));
    return letter(inputs_ + index);
}

Fraction Algebra::raised(const Fraction& base, const Fraction& exponent) {
    // The whole part of the exponent is taken out, so that x^m and x^(m − 1) share a kernel.
    mpz_class whole = 0;
    if (const auto below = exponent.below().constant(); below && !exponent.isZero()) {
        const Monomial last = exponent.above().terms().back();
        if (std::ranges::max(last.powers) == 0)
            mpz_fdiv_q(whole.get_mpz_t(), last.coefficient.get_mpz_t(), below->get_mpz_t());
    }
    if (abs(whole) > highestPower)
        return kernel(Op::Power, {base, exponent});
    const Fraction rest = exponent - constant(whole);
    Fraction power = base.power(whole.get_si());
    if (rest.isZero())
        return power;
    return power * (rest.constant() == Rational(1, 2) ? apply(Op::Sqrt, {base}) : kernel(Op::Power, {base, rest}));
}

Fraction Algebra::exponential(const Fraction& argument) {
    Fraction product = constant(1);
    for (Monomial term : argument.above().terms()) {
        const mpz_class times =
            abs(term.coefficient) > highestPower ? mpz_class(sgn(term.coefficient)) : term.coefficient;
        term.coefficient /= times;
        const Fraction part(Polynomial(ring_, term), argument.below());
        const std::vector<Letter> letters = part.letters();
        const Kernel* inner = letters.size() == 1 && part == letter(letters[0]) ? kernelOf(letters[0]) : nullptr;
        product = product *
                  (inner != nullptr && inner->op == Op::Log ? Fraction(inner->arguments[0]) : kernel(Op::Exp, {part}))
                      .power(times.get_si());
    }
    return product;
}

std::optional<Fraction> Algebra::byIdentity(Op op, const Fraction& argument) {
    const bool backward = argument.above().leadingSign() < 0;
    switch (op) {
    case Op::Exp: return exponential(argument);
    case Op::Sinh: return Rational(1, 2) * (exponential(argument) - exponential(-argument));
    case Op::Cosh: return Rational(1, 2) * (exponential(argument) + exponential(-argument));
    case Op::Tanh: return apply(Op::Sinh, {argument}) / apply(Op::Cosh, {argument});
    case Op::Tan: return apply(Op::Sin, {argument}) / apply(Op::Cos, {argument});
    case Op::Sin: return backward ? -kernel(op, {-argument}) : kernel(op, {argument});
    case Op::Cos:
        // The sine comes first, since a cosine's square is rewritten with it.
        apply(Op::Sin, {argument});
        return kernel(op, {backward ? -argument : argument});
    default: return std::nullopt;
    }
}

std::optional<Fraction> Algebra::atQuarterTurn(Op op, const Fraction& argument) {
    const std::vector<Letter> letters = argument.letters();
    if (letters.size() != 1 || kernelOf(letters[0]) == nullptr || kernelOf(letters[0])->op != Op::Pi)
        return std::nullopt;
    const std::optional<Rational> turns = (2 * argument / letter(letters[0])).constant();
    if (!turns || !isInteger(*turns))
        return std::nullopt;
    constexpr std::array sines{0, 1, 0, -1, 0};
    return constant(sines[mpz_fdiv_ui(turns->get_num_mpz_t(), 4) + (op == Op::Cos ? 1 : 0)]);
}

Fraction Algebra::apply(Op op, std::vector<Fraction> operands) {
    switch (op) {
    case Op::Negate: return -operands[0];
    case Op::Square: return operands[0].power(2);
    case Op::Add: return operands[0] + operands[1];
    case Op::Subtract: return operands[0] - operands[1];
    case Op::Multiply: return operands[0] * operands[1];
    case Op::Divide: return operands[0] / operands[1];
    case Op::Power: return raised(operands[0], operands[1]);
    default: break;
    }
    if (lacksEnclosure(op))
        throw OverBudget();
    const std::optional<Rational> value = operands.empty() ? std::nullopt : operands[0].constant();
    if (op == Op::Select && value)
        return operands[*value != 0 ? 1 : 2];
    if (value && (operands.size() == 1 || operands[1].constant())) {
        Graph scratch;
        const Node second = operands.size() == 1 ? Graph::zero : scratch.constant(*operands[1].constant());
        if (const auto folded = scratch.exactValue(scratch.make(op, scratch.constant(*value), second)))
            return constant(*folded);
    }
    constexpr std::array oneAtZero{Op::Exp, Op::Cos, Op::Cosh};
    constexpr std::array zeroAtZero{Op::Sin, Op::Tan, Op::Asin, Op::Atan, Op::Sinh, Op::Tanh, Op::Asinh, Op::Atanh};
    if (value == 0 && std::ranges::count(oneAtZero, op) > 0)
        return constant(1);
    if ((value == 0 && std::ranges::count(zeroAtZero, op) > 0) || (value == 1 && op == Op::Log))
        return constant(0);
    if (const auto known = op == Op::Sin || op == Op::Cos ? atQuarterTurn(op, operands[0]) : std::nullopt)
        return *known;
    const auto rewritten = usesIdentities && operands.size() == 1 ? byIdentity(op, operands[0]) : std::nullopt;
    return rewritten ? *rewritten : kernel(op, std::move(operands));
}

std::vector<Fraction> Algebra::of(const Graph& graph, std::span<const Node> roots) {
    std::map<Node, Fraction> known;
    for (const Node part : graph.partsOf(roots)) {
        const Graph::Entry entry = graph[part];
        std::vector<Fraction> operands;
        for (const Node operand : entry.used())
            operands.push_back(known.at(operand));
        known.emplace(part, entry.op == Op::Constant ? constant(*graph.exactValue(part))
                            : entry.op == Op::Input  ? letter(entry.number)
                                                     : apply(entry.op, std::move(operands)));
    }
    return mapped(roots, [&](Node root) { return known.at(root); });
}

Fraction Algebra::withPlainRoots(Fraction fraction) {
    // A kernel's arguments hold only earlier letters.
    for (Letter root = inputs_ + kernels_.size(); root-- > inputs_;) {
        const auto [op, arguments] = *kernelOf(root);
        if ((op != Op::Sqrt && (op != Op::Cos || !usesIdentities)) ||
            (fraction.above().degree(root) < 2 && fraction.below().degree(root) == 0))
            continue;
        const Fraction square = op == Op::Sqrt ? arguments[0] : constant(1) - apply(Op::Sin, arguments).power(2);
        const auto [a, b] = splitByParity(fraction.above(), root, square);
        const auto [c, d] = splitByParity(fraction.below(), root, square);
        const Fraction value = letter(root);
        fraction = d.isZero() ? (a + b * value) / c
                              : (a * c - b * d * square + (b * c - a * d) * value) / (c * c - d * d * square);
    }
    return fraction;
}

Fraction Algebra::substitute(const Fraction& fraction, const std::vector<std::optional<Fraction>>& values) {
    std::map<Letter, Fraction> images;
    for (const Letter one : fraction.letters()) {
        if (one < values.size() && values[one]) {
            images.emplace(one, *values[one]);
        } else if (one >= inputs_) {
            Kernel changed = *kernelOf(one);
            for (Fraction& argument : changed.arguments)
                argument = withPlainRoots(substitute(argument, values));
            if (changed != *kernelOf(one))
                images.emplace(one, apply(changed.op, changed.arguments));
        }
    }
    // All letters change at once: each coefficient is done before the letter's own image comes in.
    const auto image = [&](const auto& self, const Polynomial& polynomial, auto next) -> Fraction {
        if (next == images.end() || polynomial.isZero())
            return polynomial;
        const std::size_t degree = polynomial.degree(next->first);
        Fraction sum = self(self, polynomial.coefficient(next->first, degree), std::next(next));
        for (std::size_t power = degree; power-- > 0;)
            sum = sum * next->second + self(self, polynomial.coefficient(next->first, power), std::next(next));
        return sum;
    };
    return images.empty()
               ? fraction
               : image(image, fraction.above(), images.begin()) / image(image, fraction.below(), images.begin());
}

std::vector<Letter> Algebra::inputsOf(const Fraction& fraction) const {
    const std::vector<Letter> direct = fraction.letters();
    std::set<Letter> found(direct.begin(), direct.end());
    while (!found.empty() && *found.rbegin() >= inputs_) {
        const Kernel& last = *kernelOf(found.extract(std::prev(found.end())).value());
        for (const Fraction& argument : last.arguments)
            std::ranges::copy(argument.letters(), std::inserter(found, found.end()));
    }
    return {found.begin(), found.end()};
}

Node Algebra::nodeOf(Graph& graph, const Polynomial& polynomial) const {
    std::map<Letter, Node> letters;
    for (const Letter one : polynomial.letters()) {
        std::array<Node, 3> operands{};
        for (std::size_t k = 0; one >= inputs_ && k < kernelOf(one)->arguments.size(); ++k)
            operands[k] = nodeOf(graph, kernelOf(one)->arguments[k]);
        letters[one] =
            one < inputs_ ? graph.input(one) : graph.make(kernelOf(one)->op, operands[0], operands[1], operands[2]);
    }
    Node sum = Graph::zero;
    for (const auto& [coefficient, powers] : polynomial.terms()) {
        Node term = graph.constant(coefficient);
        for (const auto& [one, node] : letters)
            term = graph.multiply(term, graph.power(node, static_cast<long>(powers[one])));
        sum = graph.add(sum, term);
    }
    return sum;
}

Node Algebra::nodeOf(Graph& graph, const Fraction& fraction) const {
    return graph.divide(nodeOf(graph, fraction.above()), nodeOf(graph, fraction.below()));
}

} // namespace phaselab
