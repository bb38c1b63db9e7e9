#include "core/proof/exact_claim.h"

#include "core/algebra/printed_values.h"
#include "core/proof/exact_matrix.h"

namespace phaselab {
namespace {

constexpr std::size_t workInLetters = 12'000'000;

void replace(ExactClaim& setting, Letter letter, Node value) {
    ExactGraph& exact = setting.exact;
    std::vector<Node> inputs = exact.graph.firstInputs(exact.inputCount());
    inputs[letter] = value;
    exact.rates = exact.at(exact.rates, inputs);
    setting.point = exact.at(setting.point, inputs);
    setting.subject = exact.at(setting.subject, inputs);
    setting.differentiated = exact.at(setting.differentiated, inputs);
}

/// Solves one equation of the equilibrium for an unknown, if the solution evidently has that unknown's sign. Then
/// nothing is lost by putting it in.
bool eliminates(ExactClaim& setting, SignReader& reader, std::size_t rate, std::size_t mostTerms) {
    ExactGraph& exact = setting.exact;
    const Fraction whole = exact.fractionOf(exact.at(exact.rates[rate], setting.point));
    if (whole.isZero())
        return true;
    std::vector<Factored::Factor> factors = whole.above().factored().factors;
    std::erase_if(factors,
                  [&](const Factored::Factor& one) { return reader.isEvidentlyPositive(one.base * one.base); });
    std::vector<Letter> letters = factors.size() == 1 && factors[0].base.length() <= mostTerms
                                      ? factors[0].base.letters()
                                      : std::vector<Letter>();
    // On an axis the coordinates are simple, as K is, and read better than the parameters would in terms of them.
    if (std::ranges::count(setting.point, Graph::zero) > 0)
        std::ranges::reverse(letters);
    for (const Letter letter : letters) {
        const Polynomial& relation = factors[0].base;
        if (letter >= exact.inputCount() || setting.unsignedLetters.contains(letter) || relation.degree(letter) != 1)
            continue;
        const Fraction value(-relation.coefficient(letter, 0), relation.coefficient(letter, 1));
        if (std::ranges::count(exact.algebra().inputsOf(value), letter) == 0 &&
            reader.isEvidentlyPositive(value * exact.algebra().letter(letter))) {
            replace(setting, letter, exact.nodeOf(value));
            return true;
        }
    }
    return false;
}

void useEquilibrium(ExactClaim& setting, const LetterPlan& lettering) {
    const std::vector<LinePart>& domain = lettering.domain;
    ExactGraph& exact = setting.exact;
    Graph& graph = exact.graph;
    SignReader reader = setting.readerOn(domain);
    std::vector<bool> used(exact.dimension());
    for (int round = 0; round < 2; ++round)
        for (std::size_t i = 0; i < used.size(); ++i)
            used[i] = used[i] || eliminates(setting, reader, i, lettering.mostTerms);
    const std::vector<Node> zeros = exact.at(exact.rates, setting.point);
    for (std::size_t i = 0; i < used.size(); ++i) {
        const Node share = domain[i] == LinePart::OpenHalfLine && setting.point[i] != Graph::zero
                               ? graph.divide(graph.input(i), setting.point[i])
                               : Graph::one;
        exact.rates[i] = used[i] ? exact.rates[i] : graph.subtract(exact.rates[i], graph.multiply(share, zeros[i]));
    }
}

} // namespace

void ExactClaim::bind(const StatedClaim& claim, const std::vector<Node>& inputs) {
    differentiated = exact.graph.substitute(claim.graph, claim.functions(), inputs);
    subject = differentiated.back();
    differentiated.pop_back();
}

Node ExactClaim::marginFor(ClaimKind kind) {
    switch (kind) {
    case ClaimKind::Lyapunov:
    case ClaimKind::Trapping: return exact.graph.negate(exact.alongOrbits(subject));
    case ClaimKind::Instability:
    case ClaimKind::Integral: return exact.alongOrbits(subject);
    case ClaimKind::Dulac:
        return divergenceOf(exact.graph,
                            mapped(exact.rates, [&](Node rate) { return exact.graph.multiply(subject, rate); }));
    case ClaimKind::Inequality:
    case ClaimKind::Edges:
    case ClaimKind::Orthant: break;
    }
    return subject;
}

std::vector<Node> ExactClaim::smoothPartsFor(ClaimKind kind) const {
    std::vector<Node> parts = kind == ClaimKind::Dulac ? exact.rates : std::vector<Node>();
    parts.insert(parts.end(), differentiated.begin(), differentiated.end());
    if (kind != ClaimKind::Inequality)
        parts.push_back(subject);
    return parts;
}

std::unique_ptr<ExactClaim> inLetters(const Model& model, const ParameterValues& values, const StatedClaim& claim,
                                      ExactClaim& present, const LetterPlan& lettering) {
    const std::size_t size = model.dimension();
    std::vector<Node> roots = model.rates;
    std::ranges::copy(claim.functions(), std::back_inserter(roots));
    const std::vector<std::size_t> used = claim.graph.inputsOf(roots);
    auto setting = std::make_unique<ExactClaim>(Flow({Graph(), std::vector(size, Graph::zero)}), workInLetters,
                                                present.exact.stop(), used.size());
    ExactGraph& exact = setting->exact;
    setting->names.assign(claim.letters.begin(), claim.letters.begin() + static_cast<std::ptrdiff_t>(size));
    std::vector<Node> inputs = exact.variables();
    inputs.resize(claim.letters.size(), Graph::zero);
    const auto add = [&](Letter letter, Node value, bool isUnsigned) {
        const int sign = knownSignOf(present.exact, value);
        const Interval enclosure = present.exact.enclose(present.exact.settled(value));
        if (isUnsigned)
            setting->unsignedLetters.insert(exact.inputCount());
        if (sign != 0 || isUnsigned) {
            inputs[letter] = exact.addUnknown(enclosure);
            setting->names.push_back({claim.letters[letter].spelling, letter < model.scope.firstExtra
                                                                          ? std::optional(enclosure.middle())
                                                                          : std::nullopt});
        }
        return sign;
    };
    const std::vector<Node> bound = boundInputs(present.exact.graph, model, values);
    for (const Parameter& parameter : model.parameters)
        if (const Letter letter = model.inputOf(parameter); std::ranges::binary_search(used, letter)) {
            const bool isUnsigned = lettering.unsignedParameters.contains(&parameter);
            if (const int sign = add(letter, bound[letter], isUnsigned);
                !isUnsigned && (sign <= 0 || !isTakenPositive(parameter)))
                setting->conditions.push_back(relationOf(nameTerm(parameter.name),
                                                         sign == 0  ? "="
                                                         : sign < 0 ? "<"
                                                                    : ">",
                                                         {}));
        }
    for (std::size_t i = 0; i < present.point.size(); ++i) {
        add(model.scope.firstExtra + i, present.point[i], false);
        setting->point.push_back(inputs[model.scope.firstExtra + i]);
    }
    exact.rates = exact.graph.substitute(claim.graph, model.rates, inputs);
    setting->bind(claim, inputs);
    if (!setting->point.empty() && lettering.mostTerms > 0)
        useEquilibrium(*setting, lettering);
    return setting;
}

} // namespace phaselab
