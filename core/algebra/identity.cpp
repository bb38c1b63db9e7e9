#include "core/algebra/identity.h"

#include "core/algebra/printed_values.h"
#include "core/base/number_text.h"

#include <random>

namespace phaselab {

bool isSurelyNotZero(Interval value) {
    return value.regularity > Regularity::Partial && value.isBounded() && !value.contains(0);
}

IdentityTest::IdentityTest(const Model& model, WiderScope& scope, ParameterValues present, Box box,
                           std::stop_token stop)
    : model_(model), scope_(scope), present_(std::move(present)), box_(std::move(box)), stop_(std::move(stop)) {}

bool IdentityTest::provesZero(std::span<const Node> roots) {
    constexpr std::size_t work = 10'000'000;
    try {
        Algebra algebra(scope_.letters().size(), work, stop_);
        algebra.usesIdentities = true;
        return std::ranges::all_of(algebra.of(scope_.graph(), roots),
                                   [&](const Fraction& one) { return algebra.withPlainRoots(one).isZero(); });
    } catch (const AlgebraFailure&) {
        return false;
    }
}

Assignment IdentityTest::assignment(std::size_t trial) const {
    const ParameterValues parameters = trialValues(model_, present_, trial);
    std::mt19937 random(trial + trials);
    Assignment values;
    for (Letter letter = 0; letter < scope_.letters().size(); ++letter) {
        const Range range = letter < box_.size() ? box_[letter] : Range{0, 3};
        const double share = 0.1 + 0.8 * random() / std::mt19937::max();
        values.push_back(scope_.isParameter(letter)
                             ? valueOf(model_.parameters[letter - model_.dimension() - 1], parameters)
                             : decimalOf(simplestBetween(range.at(share - 0.02), range.at(share + 0.02))));
    }
    return values;
}

ParameterValues IdentityTest::parametersOf(const Assignment& values) const {
    ParameterValues parameters;
    for (const Parameter& parameter : model_.parameters)
        parameters[parameter.key] = values[model_.inputOf(parameter)];
    return parameters;
}

std::vector<Interval> IdentityTest::enclose(std::span<const Node> roots, const Assignment& values) {
    Evaluator<Interval> evaluate(scope_.graph(), roots, values.size());
    const auto outputs = evaluate(mapped(values, Interval::enclosing));
    return {outputs.begin(), outputs.end()};
}

bool IdentityTest::areDefinedAt(std::span<const Node> roots, const std::map<Letter, Node>& given,
                                const Assignment& values) {
    IntervalBox inputs = mapped(values, Interval::enclosing);
    for (const auto& [letter, node] : given)
        inputs[letter] = enclose({&node, 1}, values).front();
    Evaluator<Interval> evaluate(scope_.graph(), roots, values.size());
    return std::ranges::none_of(evaluate(inputs),
                                [](Interval value) { return value.regularity == Regularity::Partial; });
}

IdentityTest::Search IdentityTest::search(std::span<const Node> roots, std::size_t firstTrial) {
    Search found;
    for (std::size_t trial = firstTrial; trial < trials && !found.refutingTrial && !stop_.stop_requested(); ++trial) {
        const std::vector<Interval> values = enclose(roots, assignment(trial));
        const auto isDefined = [](Interval value) {
            return value.regularity > Regularity::Partial && value.isBounded();
        };
        if (!std::ranges::all_of(values, isDefined))
            continue;
        if (std::ranges::any_of(values, isSurelyNotZero))
            found.refutingTrial = trial;
        else
            ++found.agreements;
    }
    return found;
}

} // namespace phaselab
