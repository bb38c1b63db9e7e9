#include "core/study/outcome_reader.h"

#include "core/algebra/totals.h"
#include "core/base/names.h"
#include "core/language/lexer.h"
#include "core/model/compile.h"
#include "core/study/formulas.h"
#include "core/study/threshold_requests.h"

namespace phaselab {
namespace {

class OutcomeReader {
public:
    OutcomeReader(Scene& scene, std::string text) : scene_(scene), scope_(scene.model.scope), text_(std::move(text)) {}

    Outcome run() && {
        while (takeCallOnOrbit()) {
        }
        for (const EquilibriumReference& one : equilibriumReferences(scene_.model, text_))
            take(one.whole, coordinateOf(one));
        for (const Span place : thresholdReferences(scene_.model, text_)) {
            const Threshold found = orRefuse(thresholdOf(scene_.study, scene_.solver));
            take(place, Outcome::Threshold{found.next, found.free});
        }
        outcome_.formula = compiled(text_);
        if (scope_.varies(outcome_.formula))
            refuse(message("a variable is no single number: write final(x), peak(x), integral(x) or x(E*)"));
        outcome_.graph = std::move(scope_.graph);
        return std::move(outcome_);
    }

private:
    Node compiled(const std::string& text) {
        outcome_.texts.push_back(text);
        const auto node = compileExpression(scope_, text);
        // The places are those of the rewritten text.
        return node ? *node : orRefuse<Node>(refused(node.error().cause));
    }

    /// Puts a new name in the place, which stands for the part.
    void take(Span place, Outcome::Part part) {
        std::string name = "part";
        while (scope_.knows(name) || text_.find(name) != std::string::npos)
            name += 'x';
        scope_.symbols[name] = {Symbol::Kind::Quantity, name,
                                scope_.graph.input(scope_.firstExtra + outcome_.parts.size())};
        text_.replace(place.begin, place.end - place.begin, '(' + name + ')');
        outcome_.parts.push_back(std::move(part));
    }

    std::vector<Node> firstStart() {
        return mapped(formulasOfFirstStart(scene_.study), [&](const std::string& text) { return compiled(text); });
    }

    Outcome::Coordinate coordinateOf(const EquilibriumReference& reference) {
        const std::string& key = reference.key;
        const NamedEquilibria& equilibria = scene_.equilibria();
        const auto named = std::ranges::find(equilibria.names, key, nameKey);
        std::vector<Node> rates = scene_.model.rates;
        if (named == equilibria.names.end() && equilibria.withTotals && key == nameKey("E*")) {
            drawTotals(scope_.graph, rates, conservedTotals(scope_.graph, rates), firstStart());
            return {equilibria.withTotals->state, reference.variable, rates};
        }
        if (named == equilibria.names.end())
            refuse(equilibria.names.empty()
                       ? message("there is no equilibrium %1 in the range", key)
                       : message("no equilibrium is called %1; there are %2", key, joined(equilibria.names)));
        return {equilibria.found->isolated[named - equilibria.names.begin()].state, reference.variable, rates};
    }

    bool takeCallOnOrbit() {
        using Kind = Outcome::OfOrbit::Kind;
        const std::map<std::string, Kind> kinds{
            {"final", Kind::Final}, {"peak", Kind::Peak}, {"integral", Kind::Integral}};
        const std::vector<Token> tokens = tokenizeWithinLimits(text_);
        const auto call = std::ranges::adjacent_find(tokens, [&](const Token& name, const Token& open) {
            return kinds.contains(name.text) && !scope_.knows(name.text) && open.kind == TokenKind::Open;
        });
        if (call == tokens.end())
            return false;
        int depth = 0;
        const auto close = std::find_if(call + 1, tokens.end(), [&](const Token& token) {
            depth += token.kind == TokenKind::Open ? 1 : token.kind == TokenKind::Close ? -1 : 0;
            return depth == 0;
        });
        if (close == tokens.end())
            refuse(message("the bracket after “%1” is not closed", call->text));
        if (scene_.study.starts.empty())
            refuse(message("“%1” is of an orbit: give a start", call->text));
        outcome_.start = firstStart();
        outcome_.times = {scene_.study.starts.front().timeIn(scene_.model),
                          scene_.rangeOf(scene_.model.dimension()).high};
        const Node quantity = compiled(text_.substr(call[1].span.begin, close->span.end - call[1].span.begin));
        take({call->span.begin, close->span.end}, Outcome::OfOrbit{kinds.at(call->text), quantity});
        return true;
    }

    Scene& scene_;
    Scope scope_;
    std::string text_;
    Outcome outcome_{scene_.study.model, scene_.study.values};
};

} // namespace

Outcome readOutcome(Scene& scene, std::string text) {
    return OutcomeReader(scene, std::move(text)).run();
}

} // namespace phaselab
