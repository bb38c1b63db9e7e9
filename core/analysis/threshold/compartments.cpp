#include "core/analysis/threshold/compartments.h"

#include "core/base/mapped.h"
#include "core/expr/derivative.h"
#include "core/expr/tape.h"

#include <numeric>
#include <set>

namespace phaselab {
namespace {

/// Inputs at which nothing cancels by chance. The variables are small, so that a bracket such as 1 − I − R is positive.
State genericInputs(const Model& model, double variant = 0) {
    State inputs(model.scope.firstExtra);
    for (std::size_t i = 0; i < model.dimension(); ++i)
        inputs[i] = 1e-6 * (2 + std::sin(1 + variant + (1.3 + variant) * static_cast<double>(i)));
    for (const Parameter& parameter : model.parameters)
        inputs[model.inputOf(parameter)] = (parameter.value == 0 ? 1e-3 : nearestDouble(parameter.value)) *
                                           (0.99 + 0.005 * std::sin(static_cast<double>(model.inputOf(parameter))));
    return inputs;
}

State withZeros(State inputs, const Compartments& absent) {
    for (const std::size_t i : absent)
        inputs[i] = 0;
    return inputs;
}

/// Finds sets of variables that stay at 0 once they all are, which the theory of Petri nets calls siphons.
class Siphons {
public:
    explicit Siphons(const Model& model)
        : inputs_(genericInputs(model)), rates_(model.scope.graph, model.rates, inputs_.size()) {}

    Compartments largestIn(Compartments set) {
        for (std::size_t removed = 1; removed > 0;) {
            const auto rates = rates_(withZeros(inputs_, set));
            // Where everyone is absent, S I/N has no value, and is no reason to leave 0.
            removed = std::erase_if(set, [&](std::size_t i) { return rates[i] != 0 && !std::isnan(rates[i]); });
        }
        return set;
    }

    /// The smallest of those that are larger than `base`.
    std::set<Compartments> smallestIn(const Compartments& whole, const Compartments& base = {}) {
        std::set<Compartments> found;
        for (const std::size_t kept : whole) {
            if (std::ranges::binary_search(base, kept))
                continue;
            Compartments set = whole;
            for (const std::size_t dropped : whole) {
                Compartments fewer = set;
                std::erase(fewer, dropped);
                if (fewer = largestIn(fewer);
                    std::ranges::binary_search(fewer, kept) && std::ranges::includes(fewer, base))
                    set = fewer;
            }
            found.insert(set);
        }
        std::erase_if(found, [all = found](const Compartments& set) {
            return std::ranges::any_of(
                all, [&](const Compartments& other) { return other != set && std::ranges::includes(set, other); });
        });
        return found;
    }

private:
    State inputs_;
    Evaluator<double> rates_;
};

class Splitter {
public:
    enum class Pools { Kept, Expanded };

    Splitter(Graph& graph, const Model& model, const Compartments& infected, Pools pools)
        : graph_(graph), model_(model), infected_(infected), pools_(pools) {
        for (std::size_t row = 0; row < model.dimension(); ++row)
            for (const Node node : termsOf(model.rates[row]))
                flows_.push_back({row, node});
        measureSlopes(0);
        measureSlopes(1);
    }

    [[nodiscard]] bool everyoneLeaves() const {
        return std::ranges::all_of(infected_, [&](std::size_t row) {
            return std::ranges::any_of(flows_, [&](const Flux& one) { return one.row == row && one.slopes[0] < 0; });
        });
    }

    RateSplit split() {
        const auto isContact = [&](const Flux& one) { return isGain(one) && holdsUninfected(one) && !isMove(one); };
        const bool hasContacts = std::ranges::any_of(flows_, isContact);
        std::vector<Flux> gains;
        std::ranges::copy_if(flows_, std::back_inserter(gains), [&](const Flux& one) {
            if (!isGain(one) || isContact(one))
                return isGain(one);
            if (pools_ == Pools::Expanded)
                return !hasContacts && !isMove(one);
            return holdsPool(one) && !isMove(one) && (!hasContacts || variablesOf(one.node) != Compartments{one.row});
        });
        RateSplit parts{std::vector(infected_.size(), Graph::zero), std::vector(infected_.size(), Graph::zero)};
        for (const Flux& one : flows_) {
            if (!isInfected(one.row))
                continue;
            // Of β S I − p β S I, the second term is part of the new infections too.
            const bool isNew = std::ranges::any_of(gains, [&](const Flux& gain) {
                return gain.row == one.row && (gain.node == one.node || (holdsUninfected(one) && areAlike(gain, one)));
            });
            Node& sum = (isNew ? parts.newInfections
                               : parts.transitions)[std::ranges::find(infected_, one.row) - infected_.begin()];
            sum = graph_.add(sum, one.node);
        }
        for (const Flux& gain : gains)
            parts.recruitment = std::max(parts.recruitment, isTransfer(gain)        ? Recruitment::Transfer
                                                            : holdsUninfected(gain) ? Recruitment::Contact
                                                                                    : Recruitment::Growth);
        for (const Flux& gain : gains)
            for (const std::size_t variable : isTransfer(gain) ? variablesOf(gain.node) : Compartments())
                parts.transfers.emplace(gain.row, variable);
        return parts;
    }

private:
    /// A term of a rate, with its slope as the infection appears, at two generic points.
    struct Flux {
        std::size_t row = 0;
        Node node{};
        std::array<double, 2> slopes{};
    };

    [[nodiscard]] Compartments variablesOf(Node node) const {
        Compartments inputs = graph_.inputsOf({&node, 1});
        std::erase_if(inputs, [&](std::size_t input) { return input >= model_.dimension(); });
        return inputs;
    }

    /// A constant less some variables, as N − I − R is, stands for the susceptible.
    [[nodiscard]] bool isPool(const std::vector<Node>& terms) const {
        if (pools_ == Pools::Expanded || terms.size() < 2)
            return false;
        Evaluator<double> evaluate(graph_, terms, model_.scope.firstExtra);
        const auto values = evaluate(genericInputs(model_));
        bool hasSupply = false;
        for (std::size_t k = 0; k < terms.size(); ++k) {
            if (values[k] > 0 && !variablesOf(terms[k]).empty())
                return false;
            hasSupply = hasSupply || values[k] > 0;
        }
        return hasSupply;
    }

    /// Products are multiplied out, except for pools and for brackets of parameters such as 1 − p.
    std::vector<Node> termsOf(Node root) {
        constexpr std::size_t most = 400;
        std::map<Node, std::vector<Node>> known;
        std::set<Node> varying;
        const auto asFactor = [&](Node node) {
            return isPool(known[node]) ? std::vector{*poolNodes_.insert(node).first} : known[node];
        };
        for (const Node part : graph_.partsOf({&root, 1})) {
            const Graph::Entry entry = graph_[part];
            const auto [op, operands, number] = entry;
            std::vector<Node> terms;
            if (op == Op::Input ? number < model_.dimension()
                                : std::ranges::any_of(entry.used(), [&](Node one) { return varying.contains(one); }))
                varying.insert(part);
            if (op == Op::Add || op == Op::Subtract)
                terms = known[operands[0]];
            if (op == Op::Add || op == Op::Subtract || op == Op::Negate)
                for (const Node term : known[entry.used().back()])
                    terms.push_back(op == Op::Add ? term : graph_.negate(term));
            if (op == Op::Multiply || op == Op::Divide)
                for (const Node right : op == Op::Multiply ? asFactor(operands[1]) : std::vector{operands[1]})
                    for (const Node left : asFactor(operands[0]))
                        terms.push_back(graph_.make(op, left, right));
            known[part] = terms.empty() || terms.size() > most || !varying.contains(part) ? std::vector{part} : terms;
        }
        return known[root];
    }

    void measureSlopes(std::size_t variant) {
        const State inputs = genericInputs(model_, static_cast<double>(variant));
        std::vector direction(model_.dimension(), Graph::zero);
        for (const std::size_t i : infected_)
            direction[i] = graph_.constant(inputs[i]);
        Evaluator<double> evaluate(graph_, derivativesAlong(graph_, mapped(flows_, &Flux::node), direction),
                                   inputs.size());
        const auto slopes = evaluate(withZeros(inputs, infected_));
        for (std::size_t k = 0; k < flows_.size(); ++k)
            flows_[k].slopes.at(variant) = slopes[k];
    }

    [[nodiscard]] bool isInfected(std::size_t variable) const {
        return std::ranges::binary_search(infected_, variable);
    }
    [[nodiscard]] bool isGain(const Flux& one) const { return isInfected(one.row) && one.slopes[0] > 0; }
    [[nodiscard]] bool holdsUninfected(const Flux& one) const {
        return !std::ranges::includes(infected_, variablesOf(one.node));
    }
    [[nodiscard]] bool holdsPool(const Flux& one) const {
        return std::ranges::any_of(graph_.partsOf({&one.node, 1}),
                                   [&](Node part) { return poolNodes_.contains(part); });
    }

    /// Whether they differ by a factor that holds no variable.
    static bool areAlike(const Flux& a, const Flux& b) {
        const double product = a.slopes[0] * b.slopes[1];
        return std::abs(product - a.slopes[1] * b.slopes[0]) < 1e-11 * std::abs(product);
    }

    /// The sum of the slopes of the terms like this one, of one sign, among the infected or among the others.
    [[nodiscard]] double sumLike(const Flux& one, double sign, bool ofInfected) const {
        double sum = 0;
        for (const Flux& other : flows_)
            if (isInfected(other.row) == ofInfected && sign * other.slopes[0] > 0 && areAlike(one, other) &&
                (sign > 0 || other.row != one.row))
                sum += other.slopes[0];
        return sum;
    }

    /// From one infected compartment to another.
    [[nodiscard]] bool isMove(const Flux& gain) const {
        return sumLike(gain, -1, false) == 0 && balance(gain, sumLike(gain, -1, true));
    }
    /// Crowding can take more of the uninfected, in a term of the same form.
    [[nodiscard]] bool isTransfer(const Flux& gain) const {
        const auto isItsSource = [&](const Flux& one) {
            return !isInfected(one.row) && areAlike(gain, one) && balance(gain, one.slopes[0]);
        };
        return holdsUninfected(gain) &&
               (balance(gain, sumLike(gain, -1, false)) || std::ranges::any_of(flows_, isItsSource));
    }
    [[nodiscard]] bool balance(const Flux& gain, double loss) const {
        return std::abs(sumLike(gain, 1, true) + loss) < 1e-9 * gain.slopes[0];
    }

    Graph& graph_;
    const Model& model_;
    const Compartments& infected_;
    Pools pools_;
    std::set<Node> poolNodes_;
    std::vector<Flux> flows_;
};

/// A group or a strain that the infected pass the infection to stays at 0 only with them, but may then keep it up by
/// itself. Those between the two, which only pass it on, are looked through.
Compartments withThoseDownstream(const Model& model, Siphons& siphons, const Compartments& whole,
                                 Compartments infected) {
    Graph graph = model.scope.graph;
    for (Compartments reached = infected; reached != whole;) {
        const std::set<Compartments> larger = siphons.smallestIn(whole, reached);
        const auto spreads = [&](const Compartments& set) {
            const auto isAdded = [&](std::size_t i) {
                return std::ranges::binary_search(set, i) && !std::ranges::binary_search(reached, i);
            };
            return std::ranges::any_of(splitRates(graph, model, set).transfers,
                                       [&](const auto& one) { return isAdded(one.first) && isAdded(one.second); });
        };
        const auto found = std::ranges::find_if(larger, spreads);
        if (larger.empty())
            break;
        const Compartments next = found != larger.end() ? *found : *larger.begin();
        if (found != larger.end()) {
            std::ranges::set_difference(next, reached, std::back_inserter(infected));
            std::ranges::sort(infected);
            // Of those looked through, only the ones that it cannot stay at 0 without are kept.
            Compartments kept = next;
            for (const std::size_t dropped : next) {
                Compartments fewer = kept;
                std::erase(fewer, dropped);
                if (fewer = siphons.largestIn(fewer); std::ranges::includes(fewer, infected))
                    kept = fewer;
            }
            infected = kept;
        }
        reached = next;
    }
    return infected;
}

} // namespace

std::string namesOf(const Model& model, const Compartments& variables) {
    return joined(mapped(variables, [&](std::size_t i) { return model.variables[i].name; }));
}

RateSplit splitRates(Graph& graph, const Model& model, const Compartments& infected) {
    if (Siphons(model).largestIn(infected) != infected)
        refuse(message("there is no state without infection: %1 would not stay at 0; give all the infected variables",
                       namesOf(model, infected)));
    // In x (r − x − a y) the bracket is no pool: it holds all that takes x away.
    if (Splitter kept(graph, model, infected, Splitter::Pools::Kept); kept.everyoneLeaves())
        if (RateSplit parts = kept.split(); parts.recruitment != Recruitment::None)
            return parts;
    Splitter expanded(graph, model, infected, Splitter::Pools::Expanded);
    RateSplit parts = expanded.split();
    parts.recruitment = expanded.everyoneLeaves() ? parts.recruitment : Recruitment::None;
    return parts;
}

Compartments inferInfected(const Model& model) {
    Compartments all = indices(model.dimension());
    Siphons siphons(model);
    std::map<Recruitment, std::vector<Compartments>> candidates{{Recruitment::None, {}}};
    Graph graph = model.scope.graph;
    for (const Compartments& set : siphons.smallestIn(siphons.largestIn(all)))
        candidates[splitRates(graph, model, set).recruitment].push_back(set);
    const auto& [recruitment, best] = *candidates.rbegin();
    if (recruitment == Recruitment::None)
        refuse(message("no variables were found that stay at 0 and could invade; a constant inflow of the infected "
                       "leaves no state without infection"));
    if (best.size() > 1 && recruitment != Recruitment::Transfer)
        refuse(message("both %1 and %2 could invade; say which is meant as the infected", namesOf(model, best[0]),
                       namesOf(model, best[1])));
    std::set<std::size_t> joint;
    for (const Compartments& set : best)
        joint.insert(set.begin(), set.end());
    const Compartments infected(joint.begin(), joint.end());
    return recruitment == Recruitment::Transfer ? withThoseDownstream(model, siphons, siphons.largestIn(all), infected)
                                                : infected;
}

} // namespace phaselab
