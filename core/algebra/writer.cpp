#include "core/algebra/writer.h"

#include "core/base/names.h"
#include "core/expr/derivative.h"
#include "core/expr/tape.h"

namespace phaselab {
namespace {

using Kind = Term::Kind;

constexpr int deepestCollection = 3;

std::string functionName(Op op) {
    static const std::map<Op, std::string> names{
        {Op::Sqrt, "sqrt"}, {Op::Exp, "exp"},   {Op::Log, "log"},     {Op::Sin, "sin"},     {Op::Cos, "cos"},
        {Op::Tan, "tan"},   {Op::Asin, "asin"}, {Op::Acos, "acos"},   {Op::Atan, "atan"},   {Op::Sinh, "sinh"},
        {Op::Cosh, "cosh"}, {Op::Tanh, "tanh"}, {Op::Asinh, "asinh"}, {Op::Acosh, "acosh"}, {Op::Atanh, "atanh"},
        {Op::Abs, "abs"},   {Op::Sign, "sign"}, {Op::Floor, "floor"}, {Op::Min, "min"},     {Op::Max, "max"},
        {Op::Erf, "erf"},   {Op::Erfc, "erfc"}, {Op::Select, "if"}};
    return names.at(op);
}

/// Brackets and fraction bars tire the eye too.
std::size_t costOf(const Term& term) {
    std::size_t cost = term.parts.empty() ? 4 : term.kind == Kind::Quotient ? 2 : 0;
    for (std::size_t k = 0; k < term.parts.size(); ++k)
        cost += (term.kind == Kind::Power && k == 1 ? 1 : costOf(term.parts[k])) + (needsBrackets(term, k) ? 3 : 0);
    return cost;
}

void keepShorter(Term& best, Term other) {
    if (costOf(other) < costOf(best))
        best = std::move(other);
}

Term positivesFirst(Term sum) {
    if (sum.kind == Kind::Sum)
        std::ranges::stable_partition(sum.parts, [](const Term& part) { return part.kind != Kind::Negative; });
    return sum;
}

/// −(a + b) as −a − b.
Term withSignInside(Term term) {
    if (term.kind != Kind::Negative || term.parts[0].kind != Kind::Sum)
        return term;
    Term sum = negated(std::move(term));
    for (Term& part : sum.parts)
        part = negated(std::move(part));
    return positivesFirst(std::move(sum));
}

/// x^m/x as x^(m − 1).
void mergePowers(std::vector<Term>& above, std::vector<Term>& below) {
    for (Term& factor : above) {
        if (factor.kind != Kind::Power || factor.parts[1].kind == Kind::Number)
            continue;
        const auto same = std::ranges::find(below, factor.parts[0]);
        if (same == below.end() || factor.parts[1].kind == Kind::Quotient)
            continue;
        factor.parts[1] = sumOf({factor.parts[1], numberTerm("-1")});
        below.erase(same);
    }
}

} // namespace

std::vector<LetterName> lettersOf(const Model& model, const ParameterValues& usual) {
    auto names = mapped(model.variables, [](const Variable& variable) { return LetterName{variable.name}; });
    names.push_back({"t"});
    for (const Parameter& parameter : model.parameters)
        names.push_back({parameter.name, nearestDouble(valueOf(parameter, usual))});
    return names;
}

Writer::Writer(Algebra& algebra, std::vector<LetterName> names) : algebra_(algebra), names_(std::move(names)) {}

bool Writer::comesBefore(Letter a, Letter b) const {
    // Parameters come first: small letters, Greek ones, capitals. Variables and kernels follow in their own order.
    const auto rank = [&](Letter letter) {
        if (letter >= names_.size() || !names_[letter].usualValue)
            return std::tuple(3, std::string(), letter);
        const std::string name = prettyName(names_[letter].spelling);
        return std::tuple(name[0] >= 'a' && name[0] <= 'z'   ? 0
                          : name[0] >= 'A' && name[0] <= 'Z' ? 2
                                                             : 1,
                          name, letter);
    };
    return rank(a) < rank(b);
}

Term Writer::kernelTerm(const Algebra::Kernel& kernel) {
    std::vector<Term> arguments = mapped(kernel.arguments, [&](const Fraction& argument) { return termOf(argument); });
    if (kernel.op == Op::Pi)
        return nameTerm("pi");
    if (kernel.op == Op::Power)
        return powerOf(arguments[0], arguments[1]);
    if (kernel.op == Op::Less || kernel.op == Op::LessOrEqual)
        return relationOf(arguments[0], kernel.op == Op::Less ? "<" : "≤", arguments[1]);
    return callOf(functionName(kernel.op), std::move(arguments));
}

Term Writer::letterTerm(Letter letter) {
    const Algebra::Kernel* kernel = algebra_.kernelOf(letter);
    if (kernel == nullptr)
        return nameTerm(names_[letter].spelling);
    if (!kernelTerms_.contains(letter))
        kernelTerms_[letter] = kernelTerm(*kernel);
    algebra_.ring().spend(10 * sizeOf(kernelTerms_[letter]));
    return kernelTerms_[letter];
}

Term Writer::expanded(const Polynomial& polynomial) {
    std::vector<Letter> letters = polynomial.letters();
    std::ranges::sort(letters, [&](Letter a, Letter b) { return comesBefore(a, b); });
    const auto order = [&](const Monomial& term) {
        // By rising degree in the variables, then in all letters; then as in a dictionary.
        std::vector<long> key{0, 0};
        for (const Letter letter : letters) {
            const auto power = static_cast<long>(term.powers[letter]);
            key[0] += letter < names_.size() && names_[letter].usualValue ? 0 : power;
            key[1] += power;
            key.push_back(-power);
        }
        return key;
    };
    std::vector<Monomial> terms = polynomial.terms();
    std::ranges::sort(terms, {}, order);
    std::vector<Term> parts;
    for (const auto& [coefficient, powers] : terms) {
        std::vector<Term> factors{numberTerm(coefficient.get_str())};
        for (const Letter letter : letters)
            if (powers[letter] > 0)
                factors.push_back(powerOf(letterTerm(letter), numberTerm(std::to_string(powers[letter]))));
        parts.push_back(productOf(std::move(factors)));
    }
    return positivesFirst(phaselab::sumOf(std::move(parts)));
}

Term Writer::collected(const Polynomial& polynomial, Letter letter, int depth) {
    std::vector<Term> parts;
    for (std::size_t power = 0; power <= polynomial.degree(letter); ++power)
        if (const Fraction part = Fraction(polynomial.coefficient(letter, power)) *
                                  algebra_.letter(letter).power(static_cast<long>(power));
            !part.isZero())
            parts.push_back(withSignInside(asProduct(part, depth)));
    return positivesFirst(phaselab::sumOf(std::move(parts)));
}

Term Writer::asSum(const Polynomial& polynomial, int depth) {
    constexpr std::size_t mostToCollect = 60;
    if (const auto known = sums_.find(polynomial); known != sums_.end())
        return known->second;
    Term best = expanded(polynomial);
    if (depth >= deepestCollection + (polynomial.length() > 12 ? -1 : 0) || polynomial.length() < 3 ||
        polynomial.length() > mostToCollect)
        return best;
    std::vector<Letter> letters = polynomial.letters();
    std::ranges::stable_sort(letters, {}, [&](Letter letter) { return polynomial.degree(letter); });
    letters.resize(std::min<std::size_t>(letters.size(), polynomial.length() > 12 ? 3 : 8));
    for (const Letter letter : letters)
        keepShorter(best, collected(polynomial, letter, depth + 1));
    return sums_.insert_or_assign(polynomial, best).first->second;
}

double Writer::usualValueOf(Letter letter) {
    if (letter < names_.size())
        return names_[letter].usualValue.value_or(notANumber);
    const auto [known, isNew] = kernelValues_.try_emplace(letter);
    if (isNew) {
        Graph graph;
        const Node root = algebra_.nodeOf(graph, algebra_.letter(letter));
        known->second = Evaluator<double>(graph, {&root, 1}, names_.size())(
            mapped(names_, [](const LetterName& name) { return name.usualValue.value_or(notANumber); }))[0];
    }
    return known->second;
}

Polynomial Writer::oriented(const Polynomial& polynomial) {
    double value = 0;
    double size = 0;
    long balance = 0;
    const std::vector<Letter> letters = polynomial.letters();
    for (const auto& [coefficient, powers] : polynomial.terms()) {
        double term = coefficient.get_d();
        for (const Letter letter : letters)
            term *= std::pow(usualValueOf(letter), powers[letter]);
        // A term with a variable counts for nothing, as it does near the origin.
        value += std::isnan(term) ? 0 : term;
        size += std::isnan(term) ? 0 : std::abs(term);
        balance += sgn(coefficient);
    }
    const bool definite = static_cast<std::size_t>(std::abs(balance)) == polynomial.length();
    return (definite || !(std::abs(value) > 1e-9 * size) ? balance < 0 : value < 0) ? -polynomial : polynomial;
}

Term Writer::asProduct(const Fraction& fraction, int depth) {
    bool negative = false;
    std::array<std::vector<Term>, 2> sides;
    for (std::size_t side = 0; side < 2; ++side) {
        auto [constant, factors] = (side == 0 ? fraction.above() : fraction.below()).factored();
        const auto rank = [&](const Factored::Factor& factor) {
            // A function comes last, so that no bracket after it reads as its argument.
            return factor.base.length() > 1 ? 1 : factor.base.letters().front() < names_.size() ? 0 : 2;
        };
        std::ranges::stable_sort(factors, [&](const auto& a, const auto& b) {
            return rank(a) != rank(b) ? rank(a) < rank(b)
                                      : rank(a) != 1 && comesBefore(a.base.letters().front(), b.base.letters().front());
        });
        negative = negative != (constant < 0);
        sides[side].push_back(numberTerm(mpz_class(abs(constant)).get_str()));
        for (const auto& [base, power] : factors) {
            const Polynomial turned = oriented(base);
            negative = negative != (turned != base && power % 2 == 1);
            sides[side].push_back(powerOf(asSum(turned, depth), numberTerm(std::to_string(power))));
        }
    }
    mergePowers(sides[0], sides[1]);
    // A minus sign goes into a difference, where there is one to take it.
    for (Term& factor : sides[0])
        if (negative && depth == 0 && factor.kind == Kind::Sum && factor.parts.back().kind == Kind::Negative) {
            factor = withSignInside(negated(std::move(factor)));
            negative = false;
        }
    Term term = quotientOf(productOf(std::move(sides[0])), productOf(std::move(sides[1])));
    return negative ? negated(std::move(term)) : term;
}

Term Writer::termOf(const Fraction& fraction) {
    if (fraction.isZero())
        return numberTerm("0");
    Term best = withSignInside(asProduct(fraction, 0));
    if (fraction.below().length() == 1 && fraction.below().constant() != 1 && fraction.above().length() <= 3) {
        std::vector<Term> parts;
        for (const Monomial& term : fraction.above().terms())
            parts.push_back(asProduct({Polynomial(algebra_.ring(), term), fraction.below()}, 0));
        std::ranges::stable_sort(parts, {}, costOf);
        keepShorter(best, positivesFirst(phaselab::sumOf(std::move(parts))));
    }
    return best;
}

Term Writer::sumOf(const std::vector<Fraction>& parts) {
    std::vector<std::pair<Polynomial, Fraction>> groups;
    Fraction whole = algebra_.constant(0);
    for (const Fraction& part : parts) {
        const auto group = std::ranges::find(groups, part.below(), &std::pair<Polynomial, Fraction>::first);
        if (group == groups.end())
            groups.emplace_back(part.below(), part);
        else
            group->second = group->second + part;
        whole = whole + part;
    }
    Term best = phaselab::sumOf(mapped(groups, [&](const auto& group) { return termOf(group.second); }));
    if (best.kind == Kind::Sum && best.parts.front().kind == Kind::Negative)
        best = positivesFirst(std::move(best));
    keepShorter(best, termOf(whole));
    return best;
}

Term Writer::inPowersOf(const Polynomial& polynomial, Letter letter) {
    std::vector<Term> parts;
    for (std::size_t power = polynomial.degree(letter) + 1; power-- > 0;)
        if (const Polynomial coefficient = polynomial.coefficient(letter, power); !coefficient.isZero())
            parts.push_back(power == 0 ? termOf(coefficient)
                                       : productOf({asProduct(coefficient, 1),
                                                    powerOf(letterTerm(letter), numberTerm(std::to_string(power)))}));
    return phaselab::sumOf(std::move(parts));
}

std::vector<Node> summandsOf(Graph& graph, Node root) {
    constexpr std::size_t most = 40;
    std::map<Node, std::vector<Node>> known;
    for (const Node part : graph.partsOf({&root, 1})) {
        const auto [op, operands, number] = graph[part];
        const std::vector<Node> left = known[operands[0]];
        const std::vector<Node> right = known[operands[1]];
        std::vector<Node> terms = op == Op::Add || op == Op::Subtract ? left : std::vector<Node>();
        for (const Node term : op == Op::Add || op == Op::Subtract ? right : std::vector<Node>())
            terms.push_back(op == Op::Add ? term : graph.negate(term));
        for (const Node term : op == Op::Negate || op == Op::Divide ? left : std::vector<Node>())
            terms.push_back(graph.make(op, term, operands[1]));
        for (std::size_t k = 0; op == Op::Multiply && k < std::min(left.size() * right.size(), most + 1); ++k)
            terms.push_back(graph.multiply(left[k / right.size()], right[k % right.size()]));
        known[part] = terms.empty() || terms.size() > most ? std::vector{part} : terms;
    }
    return known[root];
}

std::optional<Term> tidied(Graph& graph, Node root, const std::vector<LetterName>& names, const std::stop_token& stop) {
    constexpr std::size_t workOnTerm = 10'000'000;
    constexpr std::size_t largest = 200;
    try {
        Algebra algebra(names.size(), workOnTerm, stop);
        Term term = Writer(algebra, names).sumOf(algebra.of(graph, summandsOf(graph, root)));
        return sizeOf(term) <= largest ? std::optional(std::move(term)) : std::nullopt;
    } catch (const AlgebraFailure&) {
        return std::nullopt;
    }
}

std::optional<std::vector<Term>> symbolicJacobian(const Model& model, const std::stop_token& stop) {
    constexpr std::size_t largestDimension = 12;
    constexpr std::size_t workOnJacobian = 30'000'000;
    if (model.dimension() > largestDimension)
        return std::nullopt;
    try {
        Graph graph = model.scope.graph;
        Algebra algebra(model.scope.firstExtra, workOnJacobian, stop);
        Writer writer(algebra, lettersOf(model));
        std::vector<Term> entries;
        for (const Node rate : model.rightSides()) {
            const std::vector<Fraction> slopes =
                algebra.of(graph, jacobian(graph, summandsOf(graph, rate), model.dimension()));
            for (std::size_t column = 0; column < model.dimension(); ++column) {
                std::vector<Fraction> parts;
                for (std::size_t k = column; k < slopes.size(); k += model.dimension())
                    if (!slopes[k].isZero())
                        parts.push_back(slopes[k]);
                entries.push_back(writer.sumOf(parts));
            }
        }
        return entries;
    } catch (const AlgebraFailure&) {
        return std::nullopt;
    }
}

} // namespace phaselab
