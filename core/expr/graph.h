#pragma once

#include "core/base/mapped.h"
#include "core/expr/operations.h"

#include <array>
#include <map>
#include <span>
#include <unordered_map>

namespace phaselab {

/// An expression in a Graph. Operands come before their users, so no algorithm needs to recurse.
enum class Node : std::uint32_t {};

constexpr std::size_t indexOf(Node node) {
    return static_cast<std::size_t>(node);
}

/// Expressions in which equal parts are stored once. Arithmetic on constants is done exactly or not at all.
class Graph {
public:
    struct Entry {
        Op op = Op::Constant;
        std::array<Node, 3> operands{};
        std::uint32_t number = 0; ///< Which input, or which constant.

        [[nodiscard]] std::span<const Node> used() const { return {operands.data(), operandCount(op)}; }
        bool operator==(const Entry&) const = default;
    };

    static constexpr Node zero{0};
    static constexpr Node one{1};

    Graph();

    Node constant(const Rational& value);
    Node input(std::size_t number);
    std::vector<Node> firstInputs(std::size_t count);
    /// Folds constants and drops neutral operands. A term with the factor 0 is dropped whole; x/x is never cancelled.
    Node make(Op op, Node a = zero, Node b = zero, Node c = zero);

    Node add(Node a, Node b) { return make(Op::Add, a, b); }
    Node subtract(Node a, Node b) { return make(Op::Subtract, a, b); }
    Node multiply(Node a, Node b) { return make(Op::Multiply, a, b); }
    Node divide(Node a, Node b) { return make(Op::Divide, a, b); }
    Node negate(Node a) { return make(Op::Negate, a); }
    Node power(Node base, const Rational& exponent) { return make(Op::Power, base, constant(exponent)); }
    /// Σ aₖ·bₖ
    Node dot(std::span<const Node> a, std::span<const Node> b);

    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    Entry operator[](Node node) const { return entries_[indexOf(node)]; }
    [[nodiscard]] std::optional<Rational> exactValue(Node node) const;

    /// All that the roots are made of, themselves included, operands first.
    [[nodiscard]] std::vector<Node> partsOf(std::span<const Node> roots) const;
    /// The inputs that the roots use, in rising order.
    [[nodiscard]] std::vector<std::size_t> inputsOf(std::span<const Node> roots) const;

    /// Rebuilds expressions of `source`, which may be this graph, with `inputs[i]` in place of input i.
    std::vector<Node> substitute(const Graph& source, std::span<const Node> roots, std::span<const Node> inputs);

private:
    struct Hash {
        std::size_t operator()(const Entry& entry) const;
    };

    Node intern(const Entry& entry);
    [[nodiscard]] std::optional<Rational> folded(Op op, Node a, Node b) const;
    std::optional<Node> reduced(Op op, Node a, Node b, Node c);

    std::vector<Entry> entries_;
    std::vector<Rational> constants_;
    std::unordered_map<Entry, Node, Hash> nodes_;
    std::map<Rational, Node> constantNodes_;
};

} // namespace phaselab
