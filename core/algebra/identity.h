#pragma once

#include "core/algebra/statements.h"

namespace phaselab {

/// A value for every letter of a scope.
using Assignment = std::vector<Rational>;

/// Decides whether expressions are zero for all values of their letters.
class IdentityTest {
public:
    /// Trials begin at these parameter values, with the variables in this box.
    IdentityTest(const Model& model, WiderScope& scope, ParameterValues present, Box box, std::stop_token stop);

    /// Exact algebra finds them all zero, wherever they are defined.
    bool provesZero(std::span<const Node> roots);

    struct Search {
        std::optional<std::size_t> refutingTrial; ///< At which interval arithmetic shows that one is not zero.
        std::size_t agreements = 0;               ///< Trials at which all were defined, and zero within rounding.
    };
    Search search(std::span<const Node> roots, std::size_t firstTrial = 0);

    /// Trial 0 has the present parameter values.
    [[nodiscard]] Assignment assignment(std::size_t trial) const;
    [[nodiscard]] ParameterValues parametersOf(const Assignment& values) const;
    std::vector<Interval> enclose(std::span<const Node> roots, const Assignment& values);

    /// Whether the roots surely have values when some letters are given by expressions in the others.
    bool areDefinedAt(std::span<const Node> roots, const std::map<Letter, Node>& given, const Assignment& values);

    static constexpr std::size_t trials = 60;

private:
    const Model& model_;
    WiderScope& scope_;
    ParameterValues present_;
    Box box_;
    std::stop_token stop_;
};

bool isSurelyNotZero(Interval value);

} // namespace phaselab
