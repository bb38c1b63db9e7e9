#pragma once

#include "core/base/notation.h"
#include "core/model/model.h"

namespace phaselab {

/// Reads formulas back from their printed form with the model's own parser, so that what is evaluated is exactly
/// what is shown.
class PrintedFormulas {
public:
    explicit PrintedFormulas(const Model& model) : scope_(model.scope) {}

    /// A relation is added as its two sides. Throws a Refusal if the formula cannot be read back.
    void add(const Term& term);
    /// The formula must have been added.
    [[nodiscard]] Node nodeOf(const Term& term) const { return nodes_.at(plainOf(term)); }
    [[nodiscard]] const Graph& graph() const { return scope_.graph; }

private:
    Scope scope_;
    std::map<std::string, Node> nodes_;
};

enum class Truth { Holds, Fails, OnEdge, Undefined };

/// Those formulas at given parameter values, exactly where they are rational.
class PrintedValues {
public:
    PrintedValues(const PrintedFormulas& formulas, const Model& model, const ParameterValues& values);

    Interval enclosure(const Term& term);
    /// NaN where it is undefined or not real.
    double value(const Term& term);
    std::optional<Rational> exactValue(const Term& term) { return graph_.exactValue(bound(term)); }
    Truth truthOf(const Term& relation);
    Truth signOf(const Term& quantity) { return truthOf(relationOf(quantity, ">", {})); }

private:
    Node bound(const Term& term);

    const PrintedFormulas& formulas_;
    Graph graph_;
    std::vector<Node> inputs_;
};

/// Parameter values to try a formula at: the given ones first, then others of few digits, ever farther from them.
/// They differ from each other, so that a swap of letters shows.
ParameterValues trialValues(const Model& model, const ParameterValues& near, std::size_t trial, int leastDigits = 1);

/// Those that are negative neither in the text, nor on their slider, nor among the values. Conditions are for positive
/// values of these.
bool isTakenPositive(const Parameter& parameter, const ParameterValues& values = {});

/// The same for each of the model's inputs.
std::vector<bool> positiveInputs(const Model& model, const ParameterValues& usual);

} // namespace phaselab
