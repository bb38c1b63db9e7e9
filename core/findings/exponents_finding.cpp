#include "core/analysis/chaos/exponents.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/findings/orbit_finding.h"

namespace phaselab {
namespace {

struct ExponentsRequest {
    using Answer = Exponents;

    CensusRequest census;
    State start;
    double firstTime = 0;

    [[nodiscard]] Answer compute(Solver& solver) const {
        if (const Fate fate =
                offers<Flow>(*census.instance.model) ? solver(FatesRequest{census, {start}})->front() : Fate();
            fate.kind == Fate::Kind::Equilibrium || fate.kind == Fate::Kind::OnContinuum) {
            Matrix jacobian(start.size());
            std::ranges::copy(Evaluator<double>(solver(census.instance)->jacobianTape())(fate.state),
                              jacobian.entries().begin());
            const State rates = mapped(eigenvalues(jacobian), [](Complex value) { return value.real(); });
            return {rates, State(rates.size()), Exponents::Motion::Regular};
        }
        return findExponents(*solver(As<StepMap>{census.instance}), start, firstTime, solver(census)->units,
                             solver.stop());
    }
    bool operator==(const ExponentsRequest&) const = default;
};

/// For the start in focus, else for a point of the range.
ExponentsRequest exponentsRequest(Scene& scene) {
    if (const auto focus = scene.startInFocus()) {
        const Start& start = scene.starts()[*focus];
        return {scene.censusRequest(), scene.model.stateOf(start.coordinates), start.timeIn(scene.model)};
    }
    return {scene.censusRequest(), spreadPoint(partInDomain(scene.range(), scene.equilibria().populations), 0),
            scene.model.firstTime};
}

/// In English these are also the words of the JSON.
Message nameOf(Exponents::Motion motion) {
    return motion == Exponents::Motion::Chaotic   ? message("chaotic")
           : motion == Exponents::Motion::Regular ? message("regular")
                                                  : message("undecided");
}

Sheet exponentsSheet(Scene& scene, const Query& query) {
    const ExponentsRequest request = exponentsRequest(scene);
    const auto found = scene.solver.eventually(request);
    Sheet sheet;
    if (!found) {
        sheet.aside(message("pending"));
        return sheet;
    }
    const MathText start = joined(stateCell(scene.model, request.start, 4), listSeparator());
    if (found->doubt)
        sheet.say(message("Whether the motion from %1 is chaotic is undecided: %2."), {start, wordsOf(*found->doubt)});
    else
        sheet.say(message("The motion from %1 is %2 (numerical)."), {start, wordsOf(nameOf(found->motion))});
    Table table;
    table.addColumn(message("Exponent"));
    for (std::size_t k = 0; k < found->values.size(); ++k) {
        const double doubt = found->uncertainties[k];
        // The value ends at the first digit of its uncertainty.
        const double unit = std::pow(10, std::floor(std::log10(doubt)));
        const MathText value = doubt == 0 ? mathNumber(found->values[k], query.digits())
                                          : mathNumber(unit * std::round(found->values[k] / unit) + 0.0, 12) +
                                                words(" ± ") + mathNumber(doubt, 1);
        table.rows.push_back({{mathName("lambda" + std::to_string(k + 1)) + words(" = ") + value}});
    }
    sheet.show(std::move(table));
    if (!found->values.empty() && found->values.size() < request.start.size())
        sheet.say(message("The others are too negative to measure."));
    return sheet;
}

Json exponentsData(Scene& scene, const Query& /*query*/) {
    const ExponentsRequest request = exponentsRequest(scene);
    const auto found = scene.solver(request);
    return {{"variables", variableNames(scene.model)},
            {"start", request.start},
            {"exponents", found->values},
            {"uncertainties", found->uncertainties},
            {"verdict", toText(nameOf(found->motion))},
            {"reason", found->doubt ? Json(toText(*found->doubt)) : Json()}};
}

/// Chaos needs three dimensions, of which time can be one, and an orbit that does not come to rest.
bool mayBeChaotic(Scene& scene, Medium /*medium*/) {
    const auto focus = scene.startInFocus();
    if (scene.model.dimension() + (scene.model.usesTime() ? 1 : 0) < 3 || scene.isLarge() || !focus)
        return false;
    const std::optional<Fate> fate = reportsOn(scene)[*focus].fate;
    return scene.model.usesTime() || (fate && (fate->kind == Fate::Kind::Undecided || !fate->loop.means.empty()));
}

} // namespace

Analysis exponentsAnalysis() {
    return {.title = message("Lyapunov exponents"),
            .needs = {.lack = whyNot<StepMap>, .mostVariables = 20},
            .sheet = exponentsSheet,
            .command = {{"exponents",
                         "Measure the Lyapunov exponents, and tell chaos from order",
                         "lorenz --init x=1,y=1,z=20",
                         {initOption},
                         exponentsData}},
            .page = FindingsPage::Numbers,
            .isTelling = mayBeChaotic,
            .excerpts = {{message("Lyapunov Exponents"), exponentsSheet}},
            .methods = {
                message("Lyapunov exponents are measured by the QR method along 16 orbits that start close together, "
                        "after a transient. Each is given with twice its standard error, widened for the finite length "
                        "of the orbits.")}};
}

} // namespace phaselab
