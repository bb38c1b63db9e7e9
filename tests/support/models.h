#pragma once

#include "core/dynamics/capabilities.h"
#include "core/dynamics/flow.h"
#include "core/model/compile.h"
#include "core/model/system.h"

#include <QString>
#include <stdexcept>

namespace phaselab::test {

inline const std::string enrichment = "S' = r S (1 - S/K) - a S T/(b + S)\n"
                                      "T' = T (c S/(b + S) - d)\n"
                                      "par r = 1, K = 4 in [0.5, 6], a = 1, b = 1, c = 1, d = 0.5\n"
                                      "range S in [0, 7], T in [0, 5]\n";

/// The value, or an exception that fails the test with the reason.
template <class T>
T must(Expected<T> outcome) {
    if (!outcome)
        throw std::runtime_error(toText(outcome.error(), "input"));
    return std::move(*outcome);
}

template <class T>
T must(std::optional<T> outcome) {
    if (!outcome)
        throw std::runtime_error("a value is missing");
    return std::move(*outcome);
}

/// r' = r·growth and θ' = 1, where q is r².
inline std::string radial(const QString& growth) {
    return "x' = g x - y\ny' = g y + x\nq = x^2 + y^2\ng = 0 q + " + growth.toStdString();
}

inline System systemOf(const std::string& text, const ParameterValues& values = {}) {
    return bindParameters(*must(compile(text)), values);
}

inline Flow flowOf(const std::string& text, const ParameterValues& values = {}) {
    return bindAs<Flow>(*must(compile(text)), values);
}

inline State ratesAt(const System& system, const State& state) {
    Evaluator<double> field(system.tapeOf(system.rates));
    const auto rates = field(state);
    return {rates.begin(), rates.end()};
}

} // namespace phaselab::test
