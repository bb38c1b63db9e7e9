#include "core/analysis/control/control_forms.h"

#include "core/algebra/writer.h"
#include "core/analysis/control/hamiltonian.h"
#include "core/base/names.h"

namespace phaselab {
namespace {

class ControlWriter {
public:
    ControlWriter(const Model& model, const ParameterValues& values, const std::stop_token& stop)
        : model_(model), values_(values), stop_(stop), hamiltonian_(model), graph_(hamiltonian_.graph),
          letters_(lettersOf(model, values)) {
        forms_.adjoints = adjointNamesOf(model);
        for (const std::size_t input : hamiltonian_.controls)
            letters_[input].usualValue.reset();
        for (const std::string& name : forms_.adjoints)
            letters_.push_back({name});
    }

    ControlForms run() && {
        forms_.hamiltonian = byAdjoints(hamiltonian_.whole);
        forms_.adjointRates = mapped(hamiltonian_.adjointRates, [&](Node rate) { return shortest(rate); });
        forms_.finalAdjoints = mapped(hamiltonian_.finalAdjoints, [&](Node value) { return termOf(value); });
        for (std::size_t k = 0; k < model_.controls.size(); ++k)
            forms_.controls.push_back(characterisationOf(k));
        return std::move(forms_);
    }

private:
    std::optional<Term> termOf(Node node) { return tidied(graph_, node, letters_, stop_); }

    Node withZero(Node node, std::size_t first, std::size_t count) {
        std::vector<Node> inputs = graph_.firstInputs(letters_.size());
        std::fill_n(inputs.begin() + static_cast<std::ptrdiff_t>(first), count, Graph::zero);
        return graph_.substitute(graph_, {&node, 1}, inputs).front();
    }

    /// What is linear in the adjoints, with a term for each.
    std::optional<Term> byAdjoints(Node node) {
        std::vector<Term> parts;
        for (std::size_t i = 0; i <= model_.dimension(); ++i) {
            auto part = termOf(i == 0 ? withZero(node, hamiltonian_.firstAdjoint, model_.dimension())
                                      : hamiltonian_.slopeOf(node, hamiltonian_.firstAdjoint + i - 1));
            if (!part)
                return std::nullopt;
            if (*part == Term())
                continue;
            const bool isNegative = i > 0 && part->kind == Term::Kind::Negative;
            const Term whole =
                i == 0 ? *part
                       : productOf(both(isNegative ? part->parts.front() : *part, nameTerm(forms_.adjoints[i - 1])));
            parts.push_back(isNegative ? negated(whole) : whole);
        }
        return sumOf(std::move(parts));
    }

    std::optional<Term> shortest(Node node) {
        auto collected = byAdjoints(node);
        auto free = termOf(node);
        return collected && (!free || sizeOf(*collected) <= sizeOf(*free) + 2) ? collected : free;
    }

    /// Whether it has the sign of an optimum, unless that depends on the state or the adjoints.
    std::optional<bool> bendsRightly(Node curvature) {
        const std::vector<std::size_t> used = graph_.inputsOf({&curvature, 1});
        if (!used.empty() && (used.front() < model_.dimension() || used.back() >= hamiltonian_.firstAdjoint))
            return std::nullopt;
        const double value =
            Evaluator<double>(graph_, {&curvature, 1}, hamiltonian_.firstAdjoint)(inputValues(model_, values_)).front();
        return model_.objective->maximises ? value < 0 : value > 0;
    }

    /// The control at which something linear in it vanishes.
    std::optional<Term> rootOf(Node linear, std::size_t input) {
        const Node slope = hamiltonian_.slopeOf(linear, input);
        if (hamiltonian_.holds(slope, input) || termOf(slope).value_or(Term()) == Term())
            return std::nullopt;
        try {
            Algebra algebra(letters_.size(), 10'000'000, stop_);
            Term root =
                Writer(algebra, letters_)
                    .termOf(algebra.of(graph_, graph_.negate(graph_.divide(withZero(linear, input, 1), slope))));
            return sizeOf(root) <= 80 ? std::optional(std::move(root)) : std::nullopt;
        } catch (const AlgebraFailure&) {
            return std::nullopt;
        }
    }

    ControlForms::Characterisation characterisationOf(std::size_t control) {
        using enum ControlForms::Characterisation::Kind;
        const std::size_t input = hamiltonian_.controls[control];
        const Node slope = hamiltonian_.slopeOf(hamiltonian_.whole, input);
        const Node curvature = hamiltonian_.slopeOf(slope, input);
        ControlForms::Characterisation found{.slope = termOf(slope)};
        const auto& [low, high] = model_.controls[control].bounds;
        found.low = low ? termOf(*low) : std::nullopt;
        found.high = high ? termOf(*high) : std::nullopt;
        if (hamiltonian_.hasKinkIn(input) || hamiltonian_.holds(curvature, input))
            return found;
        if (hamiltonian_.holds(slope, input)) {
            found.value = rootOf(slope, input);
            found.kind = bendsRightly(curvature) == false ? AtBound : found.value ? Quadratic : Implicit;
            found.curvature = bendsRightly(curvature).has_value() ? std::nullopt : termOf(curvature);
            return found;
        }
        found.kind = Linear;
        if (model_.controls.size() == 1)
            found.value = rootOf(hamiltonian_.rateOf(withZero(hamiltonian_.rateOf(slope), input, 1)), input);
        return found;
    }

    const Model& model_;
    const ParameterValues& values_;
    const std::stop_token& stop_;
    Hamiltonian hamiltonian_;
    Graph& graph_;
    std::vector<LetterName> letters_;
    ControlForms forms_;
};

} // namespace

std::vector<std::string> adjointNamesOf(const Model& model) {
    const auto isFree = [&](const std::string& letter) {
        return std::ranges::none_of(model.scope.symbols, [&](const auto& entry) {
            return splitName(entry.first).stem == splitName(letter).stem;
        });
    };
    const std::array<std::string, 5> letters{"lambda", "psi", "xi", "zeta", "adjoint"};
    const std::string& letter = *std::find_if(letters.begin(), letters.end() - 1, isFree);
    return mapped(model.variables,
                  [&](const Variable& one) { return model.dimension() == 1 ? letter : letter + '_' + one.name; });
}

ControlForms controlFormsOf(const Model& model, const ParameterValues& values, const std::stop_token& stop) {
    return ControlWriter(model, values, stop).run();
}

} // namespace phaselab
