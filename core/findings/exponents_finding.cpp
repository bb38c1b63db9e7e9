#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/findings/orbit_finding.h"
#include "core/study/return_requests.h"

namespace phaselab {
namespace {

/// In English these are also the words of the JSON.
Message nameOf(Exponents::Motion motion) {
    return motion == Exponents::Motion::Chaotic   ? message("chaotic")
           : motion == Exponents::Motion::Regular ? message("regular")
                                                  : message("undecided");
}

Sheet exponentsSheet(Scene& scene, const Query& query) {
    const ExponentsRequest request = exponentsRequestOf(scene);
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
        sheet.say(message("The motion from %1 is %2 (numerical)."),
                  {start, wordsOf(found->isOnTorus ? message("quasi-periodic") : nameOf(found->motion))});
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
    if (const auto dimension = found->dimension(request.start.size());
        dimension && found->motion == Exponents::Motion::Chaotic)
        sheet.say(scene.model.usesTime() || scene.model.isPulsed()
                      ? message("At a fixed time, the Kaplan–Yorke dimension is %1.")
                      : message("The Kaplan–Yorke dimension is %1."),
                  {mathNumber(*dimension, 3)});
    return sheet;
}

Json exponentsData(Scene& scene, const Query& /*query*/) {
    const ExponentsRequest request = exponentsRequestOf(scene);
    const auto found = scene.solver(request);
    return {{"variables", variableNames(scene.model)},
            {"start", request.start},
            {"exponents", found->values},
            {"uncertainties", found->uncertainties},
            {"verdict", toText(nameOf(found->motion))},
            {"torus", found->isOnTorus},
            {"dimension", orNull(found->dimension(request.start.size()))},
            {"reason", found->doubt ? Json(toText(*found->doubt)) : Json()}};
}

bool isRestless(Scene& scene, Medium /*medium*/) {
    using enum Fate::Kind;
    const auto focus = scene.startInFocus();
    if (!mayBeChaotic(scene) || !focus)
        return false;
    const std::optional<Fate> fate = reportsOn(scene)[*focus].fate;
    return fate ? fate->kind == Undecided || fate->kind == Chaotic || fate->kind == OnTorus || !fate->loop.means.empty()
                : whyNoAttractors(scene.model).has_value();
}

} // namespace

Analysis exponentsAnalysis() {
    return {.title = message("Lyapunov exponents"),
            .needs = exponentNeeds,
            .sheet = exponentsSheet,
            .command = {{"exponents",
                         "Measure the Lyapunov exponents, and tell chaos from order",
                         "lorenz --init x=1,y=1,z=20",
                         {initOption},
                         exponentsData}},
            .page = FindingsPage::Numbers,
            .isTelling = isRestless,
            .excerpts = {{message("Lyapunov Exponents"), exponentsSheet}},
            .methods = {
                message("Lyapunov exponents are measured by the QR method along 16 orbits that start close together, "
                        "after a transient. Each is given with twice its standard error, widened for the finite length "
                        "of the orbits.")}};
}

} // namespace phaselab
