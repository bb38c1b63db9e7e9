#include "core/findings/orbit_finding.h"
#include "core/base/names.h"
#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/model_words.h"
#include "core/study/return_requests.h"

namespace phaselab {
namespace {

std::string equilibriumText(const State& state, const NamedEquilibria& equilibria) {
    for (std::size_t index = 0; index < equilibria.names.size(); ++index) {
        bool same = true;
        for (std::size_t i = 0; i < state.size(); ++i)
            same = same && std::abs(state[i] - equilibria.found->isolated[index].state[i]) <=
                               1e-9 * equilibria.found->units.scales().at(i, state[i]);
        if (same)
            return prettyName(equilibria.names[index]);
    }
    return readableNumbers(state, 4);
}

Sheet orbitSheet(Scene& scene, const Query& /*query*/) {
    constexpr std::size_t mostValues = 8;
    const auto brief = [&](const State& state, int digits) {
        Table::Cell values = stateCell(scene.model, state, digits);
        if (values.size() > mostValues) {
            values.resize(mostValues);
            values.push_back(words("…"));
        }
        return joined(values, listSeparator());
    };
    const auto [start, fault, fate] = reportsOn(scene)[*scene.startInFocus()];
    Sheet sheet;
    sheet.heading(filledIn(message("Orbit from %1"), {brief(scene.model.stateOf(start.coordinates), 4)}));
    if (fault)
        sheet.state(*fault);
    else if (!fate)
        sheet.aside(message("pending"));
    else
        sheet.say(fate->kind == Fate::Kind::Undecided ? message("Where it ends up is %1.")
                                                      : message("It %1 (numerical)."),
                  {wordsOf(describe(*fate, scene.equilibria()))});
    if (!fault && fate && !fate->loop.means.empty())
        sheet.say(message("Means over a period: %1"), {brief(fate->loop.means, 5)});
    return sheet;
}

std::shared_ptr<const std::vector<Fate>> fatesOf(Scene& scene, const FatesRequest& request) {
    if (!offers<Flow>(scene.model)) {
        ReturnFatesRequest returns{periodicRequestOf(scene)};
        returns.periodic.starts = request.starts;
        return !returnNeeds.areMetBy(scene.model) ? nullptr
               : scene.model.is<Iterated>()       ? scene.solver(returns)
                                                  : scene.solver.eventually(returns);
    }
    // Telling an orbit's end takes eigenvalues, as the search for equilibria does.
    return scene.model.dimension() > mostVariablesForEquilibria
               ? std::make_shared<const std::vector<Fate>>(request.starts.size())
           : scene.isLarge() ? scene.solver.eventually(request)
                             : scene.solver(request);
}

void tellChaos(Scene& scene, Fate& fate) {
    if (fate.kind != Fate::Kind::Undecided || !mayBeChaotic(scene))
        return;
    if (const auto exponents = scene.solver.eventually(exponentsRequestOf(scene)))
        fate.kind = exponents->motion == Exponents::Motion::Chaotic ? Fate::Kind::Chaotic
                    : exponents->isOnTorus                          ? Fate::Kind::OnTorus
                                                                    : fate.kind;
}

} // namespace

bool mayBeChaotic(const Scene& scene) {
    const Model& model = scene.model;
    return (model.is<Iterated>() || model.isPulsed() || model.dimension() + (model.usesTime() ? 1 : 0) >= 3) &&
           !scene.isLarge() && exponentNeeds.areMetBy(model);
}

std::vector<OrbitReport> reportsOn(Scene& scene) {
    const OrbitsPtr all = scene.orbits();
    const std::vector<Trajectory>& orbits = *all;
    // Fates take longer than the orbits that are drawn, so a crowd of starts gets none past this many.
    constexpr std::size_t mostFates = 64;
    std::vector<OrbitReport> reports;
    FatesRequest request{scene.censusRequest()};
    for (std::size_t index = 0; index < orbits.size(); ++index) {
        const bool cutByDraft = scene.solver.isDraft() && orbits[index].ending == Ending::OutOfSteps;
        const auto& fault = scene.faultOfStart(index);
        reports.push_back({scene.starts()[index], fault || cutByDraft ? fault : whyStopped(orbits[index])});
        if (index < mostFates)
            request.starts.push_back(orbits[index].state(0));
    }
    const auto fates = scene.solver.isDraft() ? nullptr : fatesOf(scene, request);
    for (std::size_t index = 0; fates && index < fates->size(); ++index)
        if (!scene.faultOfStart(index)) {
            // The returns of a forced model are counted from the time 0.
            const bool isInPhase = offers<SteadyStates>(scene.model) || orbits[index].time(0) == 0;
            reports[index].fate = isInPhase ? (*fates)[index] : Fate{.time = orbits[index].endTime()};
            if (index == scene.startInFocus())
                tellChaos(scene, *reports[index].fate);
        }
    return reports;
}

Message describe(const Fate& fate, const NamedEquilibria& equilibria) {
    switch (fate.kind) {
    case Fate::Kind::Undecided: return message("undecided by t = %1", rounded(fate.time, 3));
    case Fate::Kind::Equilibrium: return message("ends at %1", equilibriumText(fate.state, equilibria));
    case Fate::Kind::OnContinuum:
        return message("ends at %1, one of a continuum of equilibria", readableNumbers(fate.state, 4));
    case Fate::Kind::Closed: return message("is closed, with period %1", rounded(fate.loop.period, 5));
    case Fate::Kind::NearsClosed: return message("nears a closed orbit of period %1", rounded(fate.loop.period, 5));
    case Fate::Kind::Escapes: return message("grows a million times beyond the range by t = %1", rounded(fate.time, 3));
    case Fate::Kind::Chaotic: return message("is chaotic");
    case Fate::Kind::OnTorus: return message("is quasi-periodic");
    case Fate::Kind::Stops: break;
    }
    return fate.whyStopped.value_or(Message());
}

Analysis orbitAnalysis() {
    return {.title = message("Orbits"),
            .needs = {whyNoAttractors},
            .sheet = orbitSheet,
            .page = FindingsPage::Numbers,
            .isTelling = [](Scene& scene, Medium medium) { return medium == Medium::Panel && scene.startInFocus(); }};
}

} // namespace phaselab
