#include "core/findings/theorems.h"

#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/findings/model_words.h"

namespace phaselab {
namespace {

/// Rounded down, or with `side` 1 up.
MathText boundOf(double value, int side, int digits) {
    const double unit = value == 0 ? 0 : std::pow(10, std::floor(std::log10(std::abs(value))) - digits + 1);
    double bound = rounded(value, digits);
    while (side * cmp(decimalOf(bound), value) < 0)
        bound = rounded(bound + side * unit, digits);
    return mathNumber(bound, digits);
}

/// "[1.23, 1.24]", with no more digits than tell the ends apart.
MathText boundsText(Interval values, int mostDigits) {
    const int digits = static_cast<int>(
        std::clamp(2 + std::log10(values.magnitude() / values.width() + 1e-9), 2.0, static_cast<double>(mostDigits)));
    return words("[") + boundOf(values.low, -1, values.width() > 0 ? digits : mostDigits) + words(listSeparator()) +
           boundOf(values.high, 1, values.width() > 0 ? digits : mostDigits) + words("]");
}

/// The state's bounds, under the others.
Table boundsTable(const std::vector<std::pair<MathText, MathText>>& others, const Model& model,
                  const IntervalBox& state) {
    Table table{{{}, {wordsOf(message("Bounds"))}}};
    for (const auto& [name, bounds] : others)
        table.rows.push_back({{name}, {bounds}});
    for (std::size_t i = 0; i < state.size(); ++i)
        table.rows.push_back({{inputName(model, i)},
                              {boundsText(state[i].magnitude() < 1e-30 ? Interval(-1e-30, 1e-30) : state[i], 12)}});
    return table;
}

} // namespace

bool wantsProofs(const Scene& scene, const Query& query) {
    return offers<Flow>(scene.model) &&
           (query.medium == Medium::Panel ? !scene.solver.isDraft() : query.isReport || query.words.has(proveOption));
}

Sheet theoremOf(const Model& model, const CycleProof& proof, Medium medium) {
    Sheet sheet;
    if (medium == Medium::Panel) {
        sheet.aside(message("Its period lies in %1."), {boundsText(proof.period, 9)});
        return sheet;
    }
    sheet.say(message("Theorem. There is a periodic orbit with a point and a least period within these bounds."));
    sheet.say(proof.unstableMultipliers == 0
                  ? message("It is hyperbolic and attracts, so a tube round it holds no other.")
                  : message("It is hyperbolic and unstable, with %1 of its multipliers outside the unit circle. Close "
                            "to it, no other has about its period.",
                            proof.unstableMultipliers));
    std::vector bounds{std::pair{wordsOf(message("Period")), boundsText(proof.period, 13)}};
    if (proof.multiplier && proof.multiplier->isBounded())
        bounds.emplace_back(wordsOf(message("Multiplier")), boundsText(*proof.multiplier, 5));
    sheet.show(boundsTable(bounds, model, proof.piece));
    return sheet;
}

Sheet theoremOf(const Model& model, const Parameter& parameter, const BifurcationProof& proof) {
    Sheet sheet;
    std::vector bounds{std::pair{mathName(parameter.name), boundsText(proof.parameter, 13)}};
    if (proof.frequency)
        bounds.insert(bounds.end(), {{mathName("omega"), boundsText(*proof.frequency, 7)},
                                     {wordsOf(message("Speed of crossing")), boundsText(*proof.crossing, 5)},
                                     {mathName("l1"), boundsText(*proof.firstLyapunov, 5)}});
    sheet.say(proof.frequency ? message("Theorem. There is a Hopf bifurcation within these bounds: one simple pair of "
                                        "eigenvalues crosses the imaginary axis, and no other lies on it.")
                              : message("Theorem. Two equilibria meet in a quadratic fold within these bounds."));
    sheet.show(boundsTable(bounds, model, proof.state));
    return sheet;
}

} // namespace phaselab
