#pragma once

#include "core/model/scope.h"
#include "core/numeric/range.h"

#include "core/model/law.h"
#include <memory>

namespace phaselab {

/// Values by the key of their name.
using ParameterValues = std::map<std::string, Rational>;
using Coordinates = std::map<std::string, double>;
using Ranges = std::map<std::string, Range>;

struct Variable {
    std::string name;
    std::string key;
    std::optional<Range> range;
};

struct Parameter {
    std::string name;
    std::string key;
    Node written{}; ///< The value in the text, exact even when it is sqrt(2).
    Rational value; ///< The same, rounded if it is irrational.
    std::optional<Range> slider;
    Span valueSpan;
};

/// One way in which individuals come, go or move.
struct Transition {
    Node rate{};
    std::map<std::size_t, int> changes; ///< By variable. None is 0.
};

/// A parameter that the problem of control lets vary in time.
struct Control {
    std::size_t parameter = 0;
    std::array<std::optional<Node>, 2> bounds; ///< In the other parameters.
};

/// The integral of `running` over the time, plus `terminal` at its end.
struct Objective {
    Node running{};
    Node terminal{};
    bool maximises = false;
};

/// A model's text, understood. The graph's inputs are the variables, then time, then the parameters.
struct Model {
    std::string text;
    std::string title;
    Scope scope;
    std::vector<Variable> variables;
    std::vector<Node> rates;
    std::vector<Transition> transitions; ///< Those that are written. They are part of the rates.
    std::vector<Parameter> parameters;
    std::vector<std::string> quantities; ///< The keys of the named quantities, as they come in the text.
    std::vector<std::string> functions;
    std::vector<std::string> outputs; ///< The keys of the names that an orbit's table has beside the variables.
    Law law;
    std::vector<Control> controls;
    std::optional<Objective> objective;
    std::optional<Node> period; ///< Of the forcing, if the text states it.
    std::uint64_t seed = 1;
    std::vector<Coordinates> starts;
    std::vector<Span> startSpans;
    std::optional<double> duration;
    double firstTime = 0;
    std::optional<Span> lastTimeSpan;
    Method method = Method::Auto;
    std::optional<double> step;

    template <class Kind>
    [[nodiscard]] bool is() const {
        return std::holds_alternative<Kind>(law);
    }
    [[nodiscard]] bool hasMemory() const { return is<Delayed>() || is<Fractional>(); }
    [[nodiscard]] bool isRandom() const { return is<Diffusion>() || is<Jumps>(); }
    /// In its rates.
    [[nodiscard]] bool usesTime() const;
    /// The rates, or a map's next values.
    [[nodiscard]] const std::vector<Node>& rightSides() const {
        return is<Iterated>() ? std::get<Iterated>(law).next : rates;
    }
    /// It has events, and all come by the clock.
    [[nodiscard]] bool isPulsed() const;
    [[nodiscard]] std::span<const Event> events() const {
        return is<Hybrid>() ? std::get<Hybrid>(law).events : std::span<const Event>();
    }
    [[nodiscard]] std::size_t dimension() const { return variables.size(); }
    [[nodiscard]] std::optional<std::size_t> variableIndex(const std::string& key) const;
    [[nodiscard]] const Parameter* findParameter(const std::string& key) const;
    /// Which of the graph's inputs one of this model's own parameters is.
    [[nodiscard]] std::size_t inputOf(const Parameter& parameter) const {
        return dimension() + 1 + static_cast<std::size_t>(&parameter - parameters.data());
    }
    /// A variable that the coordinates leave out is 0.
    [[nodiscard]] State stateOf(const Coordinates& coordinates) const;
    [[nodiscard]] Coordinates coordinatesOf(std::span<const double> state) const;
};

using ModelPtr = std::shared_ptr<const Model>;

} // namespace phaselab
