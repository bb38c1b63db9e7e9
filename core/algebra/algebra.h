#pragma once

#include "core/algebra/fraction.h"
#include "core/expr/graph.h"

namespace phaselab {

/// Expressions as fractions in a graph's inputs. What is no fraction, such as exp(x) or √D, becomes a further letter,
/// a kernel. So a fraction that is zero shows an identity, but one that is not may still hide one among its kernels.
class Algebra {
public:
    struct Kernel {
        Op op = Op::Pi;
        std::vector<Fraction> arguments;

        bool operator==(const Kernel&) const = default;
    };

    /// Letter i is input i. Everything here may throw an AlgebraFailure.
    Algebra(std::size_t inputs, std::size_t work, const std::stop_token& stop = {});

    /// Rewrites exponentials and trigonometric functions so that their usual identities cancel, at some cost in looks.
    bool usesIdentities = false;

    Ring& ring() { return ring_; }
    [[nodiscard]] std::size_t inputs() const { return inputs_; }
    Fraction letter(Letter letter) { return Polynomial::letter(ring_, letter); }
    Fraction constant(const Rational& value) { return {ring_, value}; }
    [[nodiscard]] std::size_t kernelCount() const { return kernels_.size(); }
    /// Null for an input.
    [[nodiscard]] const Kernel* kernelOf(Letter letter) const {
        return letter < inputs_ ? nullptr : &kernels_[letter - inputs_];
    }

    std::vector<Fraction> of(const Graph& graph, std::span<const Node> roots);
    Fraction of(const Graph& graph, Node root) { return of(graph, {&root, 1}).front(); }
    Fraction apply(Op op, std::vector<Fraction> operands);
    /// With no square root squared, and none in the denominator. With identities, no cosine is squared either.
    Fraction withPlainRoots(Fraction fraction);
    /// Also inside kernels. `values` has an entry for each of the first inputs; those without a value stay.
    Fraction substitute(const Fraction& fraction, const std::vector<std::optional<Fraction>>& values);
    /// The inputs that it depends on, also through kernels.
    [[nodiscard]] std::vector<Letter> inputsOf(const Fraction& fraction) const;

    /// Adds the fraction to a graph with the same inputs.
    Node nodeOf(Graph& graph, const Fraction& fraction) const;
    Node nodeOf(Graph& graph, const Polynomial& polynomial) const;

private:
    Fraction kernel(Op op, std::vector<Fraction> arguments);
    std::optional<Fraction> byIdentity(Op op, const Fraction& argument);
    /// A sine or cosine at a multiple of π/2.
    std::optional<Fraction> atQuarterTurn(Op op, const Fraction& argument);
    Fraction exponential(const Fraction& argument);
    Fraction raised(const Fraction& base, const Fraction& exponent);

    std::size_t inputs_;
    Ring ring_;
    std::vector<Kernel> kernels_;
};

} // namespace phaselab
