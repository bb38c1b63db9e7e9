#include "core/analysis/compartments/passages.h"

#include "core/algebra/statements.h"
#include "core/expr/tape.h"
#include "core/model/written.h"

#include "core/analysis/equilibria/steady_branch.h"
#include "core/base/mapped.h"
#include <numeric>
#include <set>

namespace phaselab {
namespace {

using Place = std::optional<std::size_t>;

/// Quantities that vary, such as N or a force of infection, keep their names. So do constants other than sums, since
/// only a sum can hide a flow.
WiderScope scopeWithNamedQuantities(const Model& model) {
    WiderScope scope(model);
    for (const std::string& key : model.quantities) {
        const Symbol& symbol = *model.scope.find(key);
        const Op op = model.scope.graph[symbol.node].op;
        if (model.scope.varies(symbol.node)) {
            // With a value it is written before the variables, as a coefficient is.
            scope.add({symbol.spelling, notANumber});
        } else if (op != Op::Add && op != Op::Subtract) {
            const State inputs = inputsAt(model, State(model.dimension()), {});
            scope.add(
                {symbol.spelling, Evaluator<double>(model.scope.graph, {&symbol.node, 1}, inputs.size())(inputs)[0]});
        }
    }
    return scope;
}

/// Pairs the terms of the rates that differ by a constant factor.
class TermMatcher {
public:
    TermMatcher(const Model& model, const std::stop_token& stop)
        : scope_(scopeWithNamedQuantities(model)), algebra_(scope_.letters().size(), 30'000'000, stop),
          writer_(algebra_, scope_.letters()) {}

    void addRate(std::size_t row, const Term& rate) {
        for (const Term& summand : rate.kind == Term::Kind::Sum ? std::span(rate.parts) : std::span(&rate, 1)) {
            std::map<Fraction, Fraction> coefficients;
            for (const Fraction& term :
                 algebra_.of(scope_.graph(), summandsOf(scope_.graph(), scope_.read(plainOf(summand)))))
                if (!term.isZero())
                    addTo(coefficients, varyingPartOf(term), term / varyingPartOf(term));
            for (const auto& [part, coefficient] : coefficients)
                if (isPositive(coefficient))
                    groups_[part].gains.emplace_back(row, coefficient);
                else
                    addTo(groups_[part].losses, row, -coefficient);
        }
    }

    std::vector<Passage> passages() && {
        for (auto& [part, group] : groups_) {
            for (auto& [row, loss] : group.losses) {
                takeMoves(part, row, loss, group.gains);
                if (!loss.isZero())
                    sums_[{row, {}}].push_back(loss * part);
            }
            for (const auto& [row, gain] : group.gains)
                sums_[{{}, row}].push_back(gain * part);
        }
        return mapped(sums_, [&](const auto& sum) {
            return Passage{sum.first.first, sum.first.second, writer_.sumOf(sum.second)};
        });
    }

private:
    using Gains = std::vector<std::pair<std::size_t, Fraction>>;
    struct Group {
        Gains gains;
        std::map<std::size_t, Fraction> losses;
    };

    template <class Key>
    static void addTo(std::map<Key, Fraction>& sums, const Key& key, const Fraction& value) {
        if (const auto [sum, isNew] = sums.try_emplace(key, value); !isNew)
            sum->second = sum->second + value;
    }

    Fraction varyingPartOf(const Fraction& term) {
        Fraction part = algebra_.constant(1);
        for (const long side : {1, -1})
            for (const auto& [base, power] : (side > 0 ? term.above() : term.below()).factored().factors)
                if (std::ranges::any_of(algebra_.inputsOf(base), [&](Letter letter) {
                        return std::isnan(scope_.letters()[letter].usualValue.value_or(notANumber));
                    }))
                    part = part * Fraction(writer_.oriented(base)).power(side * static_cast<long>(power));
        return part;
    }

    /// At the values in the text, where a parameter that is 0 counts as small.
    bool isPositive(const Fraction& constant) {
        Graph graph;
        const Node root = algebra_.nodeOf(graph, constant);
        const State values = mapped(scope_.letters(), [](const LetterName& letter) {
            return letter.usualValue.value_or(0) == 0 ? 1e-9 : *letter.usualValue * (1 - 1e-9);
        });
        return Evaluator<double>(graph, {&root, 1}, values.size())(values)[0] > 0;
    }

    /// The gains that come from this loss are those that leave the simplest rest, which must be no gain.
    void takeMoves(const Fraction& part, std::size_t row, Fraction& loss, Gains& gains) {
        constexpr std::size_t mostGains = 8;
        const std::size_t count = std::min(gains.size(), mostGains);
        const Fraction whole = loss;
        std::size_t best = 0;
        for (std::size_t set = 1; set < std::size_t{1} << count; ++set) {
            Fraction rest = whole;
            bool staysPut = false;
            for (std::size_t k = 0; k < count; ++k)
                if ((set >> k & 1U) != 0) {
                    rest = rest - gains[k].second;
                    staysPut = staysPut || gains[k].first == row;
                }
            if (!staysPut && rest.above().length() <= loss.above().length() && (rest.isZero() || isPositive(rest))) {
                loss = rest;
                best = set;
            }
        }
        for (std::size_t k = count; k-- > 0;)
            if ((best >> k & 1U) != 0) {
                sums_[{row, gains[k].first}].push_back(gains[k].second * part);
                gains.erase(gains.begin() + static_cast<std::ptrdiff_t>(k));
            }
    }

    WiderScope scope_;
    Algebra algebra_;
    Writer writer_;
    std::map<Fraction, Group> groups_;
    std::map<std::pair<Place, Place>, std::vector<Fraction>> sums_;
};

void addPassage(std::vector<Passage>& passages, Passage added) {
    const auto same = std::ranges::find_if(
        passages, [&](const Passage& one) { return one.from == added.from && one.to == added.to; });
    if (same == passages.end())
        passages.push_back(std::move(added));
    else
        same->rate = sumOf({same->rate, added.rate});
}

void addTransition(std::vector<Passage>& passages, const std::map<std::size_t, int>& jumps, const Term& rate) {
    std::map<std::size_t, int> changes = jumps;
    const auto add = [&](Place from, Place to, int count) {
        if (count > 0)
            addPassage(passages, {from, to, productOf({numberTerm(std::to_string(count)), rate})});
    };
    for (auto& [from, lost] : changes)
        for (auto& [to, gained] : changes)
            if (const int moved = std::min(-lost, gained); moved > 0) {
                add(from, to, moved);
                lost += moved;
                gained -= moved;
            }
    for (const auto& [variable, change] : changes) {
        add(variable, {}, -change);
        add({}, variable, change);
    }
}

/// An inflow that is all due to other variables, each by itself, is drawn from them.
void attributeInflows(std::vector<Passage>& passages, const Model& model) {
    WiderScope scope(model);
    std::vector<Passage> all;
    for (const Passage& one : passages) {
        std::vector<Passage> parts;
        const Term& rate = one.rate;
        for (const Term& term : rate.kind == Term::Kind::Sum ? std::span(rate.parts) : std::span(&rate, 1)) {
            const Node node = scope.read(plainOf(term));
            std::vector<std::size_t> causes = scope.graph().inputsOf({&node, 1});
            std::erase_if(causes, [&](std::size_t input) { return input >= model.dimension(); });
            const bool isAlone = causes.size() == 1 && causes[0] != one.to;
            addPassage(parts, {isAlone ? Place(causes[0]) : Place(), one.to, term, false});
        }
        if (!one.from && std::ranges::all_of(parts, [](const Passage& part) { return part.from.has_value(); }))
            all.insert(all.end(), parts.begin(), parts.end());
        else
            all.push_back(one);
    }
    passages = std::move(all);
}

} // namespace

std::vector<Passage> passagesOf(const Model& model, const std::stop_token& stop) {
    const WrittenModel written = writtenForm(model);
    std::vector<Passage> passages;
    std::set<std::size_t> changed;
    for (std::size_t k = 0; k < model.transitions.size(); ++k) {
        addTransition(passages, model.transitions[k].changes, written.transitions[k]);
        for (const auto& [variable, change] : model.transitions[k].changes)
            changed.insert(variable);
    }
    try {
        TermMatcher matcher(model, stop);
        for (std::size_t i = 0; i < model.dimension(); ++i)
            if (!changed.contains(i))
                matcher.addRate(i, written.rates[i]);
        std::ranges::move(std::move(matcher).passages(), std::back_inserter(passages));
    } catch (const AlgebraFailure&) {
        refuse(message("the rates are too large to be split into flows"));
    }
    attributeInflows(passages, model);
    return passages;
}

std::vector<std::vector<std::size_t>> joinedBy(const std::vector<Passage>& passages, std::size_t count, bool causes) {
    std::vector<std::size_t> leaders = indices(count);
    for (const auto& [from, to, rate, takes] : passages)
        if (from && to && (takes || causes)) {
            const auto [kept, dropped] = std::minmax({leaders[*from], leaders[*to]});
            std::ranges::replace(leaders, dropped, kept);
        }
    std::map<std::size_t, std::vector<std::size_t>> sets;
    for (std::size_t i = 0; i < count; ++i)
        sets[leaders[i]].push_back(i);
    return mapped(sets, [](const auto& set) { return set.second; });
}

} // namespace phaselab
