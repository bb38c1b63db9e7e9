#include "core/findings/sentences.h"

#include "core/base/names.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"

namespace phaselab {
namespace {

/// A traced end is only near its limit, so what is tiny beside the curve's size is shown as 0.
std::string pointOnCurve(State point, const std::vector<State>& curve) {
    for (std::size_t i = 0; i < point.size(); ++i) {
        Range covered{point[i], point[i]};
        for (const State& other : curve)
            covered = covered.including(other[i]);
        point[i] = std::abs(point[i]) < 1e-6 * covered.width() ? 0 : point[i];
    }
    return readableNumbers(point, 4);
}

std::string superscript(std::size_t power) {
    std::string text;
    for (const char digit : std::to_string(power))
        text += toUtf8(std::u32string_view(U"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit - '0']);
    return text;
}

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

std::string pointsText(const std::vector<State>& states) {
    constexpr std::size_t mostListed = 4;
    std::vector<std::string> parts;
    for (const State& state : std::span(states).first(std::min(states.size(), mostListed)))
        parts.push_back(readableNumbers(state, 4));
    return joined(parts, listSeparator()) + (states.size() > mostListed ? listSeparator() + "…" : "");
}

Message describe(const SingularPoint& point) {
    const std::string place = readableNumbers(point.state, 4);
    return !point.attracts
               ? message("At %1 the rates have no value but tend to 0; whether it attracts is undecided", place)
           : *point.attracts
               ? message("At %1 the rates have no value but tend to 0; it attracts orbits (numerical)", place)
               : message("At %1 the rates have no value but tend to 0; no orbit was found to end there", place);
}

} // namespace

std::vector<Message> remarksOn(const NamedEquilibria& equilibria) {
    const Equilibria& found = *equilibria.found;
    std::vector<Message> remarks;
    if (const auto& selection = equilibria.withTotals) {
        remarks.push_back(
            message("Totals are conserved. Those of the first start select %1, which is %2 within them (numerical)",
                    readableNumbers(selection->state, 6), toText(nameOf(selection->stability))));
        if (!selection->others.empty())
            remarks.push_back(message("With the same totals: %1", pointsText(selection->others)));
    }
    for (const SingularPoint& point : found.singular)
        remarks.push_back(describe(point));
    std::vector<State> meaningful;
    std::vector<State> negative;
    for (const Equilibrium& one : found.outside)
        (isMeaningful(one.state, equilibria.populations) ? meaningful : negative).push_back(one.state);
    if (!meaningful.empty())
        remarks.push_back(message("Equilibria beyond the range: %1", pointsText(meaningful)));
    if (!negative.empty())
        remarks.push_back(message("Left out, with a negative population: %1", pointsText(negative)));
    if (found.everywhere)
        remarks.push_back(equilibria.populations
                              ? message("No other equilibrium is free of negative populations (proved)")
                              : message("There is no other equilibrium anywhere (proved)"));
    return remarks;
}

Message whyNoEquilibria(const Model& model) {
    if (!model.usesTime)
        return message(
            "The model has events, so the rates alone do not tell where orbits go. Remove them to analyse the rates.");
    return message("The equations contain t, so the field changes with time and there are no equilibria to classify.");
}

Message headline(const Model& model, const Equilibria& equilibria) {
    if (!model.autonomous)
        return whyNoEquilibria(model);
    if (model.dimension() > mostVariablesForEquilibria)
        return message("Equilibria are not sought in more than %1 variables", mostVariablesForEquilibria);
    const std::size_t count = equilibria.isolated.size();
    if (equilibria.evidence == Evidence::Undecided && equilibria.continua.empty())
        return count == 0   ? message("No equilibrium found, but the search could not rule one out (undecided)")
               : count == 1 ? message("1 equilibrium found; whether there are more is undecided")
                            : message("%1 equilibria found; whether there are more is undecided", count);
    if (!equilibria.continua.empty())
        return count == 0 ? message("Infinitely many equilibria (numerical)")
                          : message("Infinitely many equilibria, %1 of them isolated (numerical)", count);
    if (equilibria.evidence == Evidence::Proved)
        return count == 0   ? message("No equilibrium (proved)")
               : count == 1 ? message("1 equilibrium and no other (proved)")
                            : message("%1 equilibria, all found (proved)", count);
    return count == 0   ? message("No equilibrium (numerical)")
           : count == 1 ? message("1 equilibrium (numerical)")
                        : message("%1 equilibria (numerical)", count);
}

Message describe(const Continuum& continuum) {
    const auto& [dimension, points] = continuum;
    const std::string first = pointOnCurve(points.front(), points);
    if (dimension > 1)
        return message("a %1-dimensional set of equilibria through %2", dimension, first);
    if (points.front() == points.back())
        return message("a closed curve of equilibria through %1", first);
    return message("a curve of equilibria from %1 to %2", first, pointOnCurve(points.back(), points));
}

std::string boxText(const Model& model, const Box& box) {
    constexpr std::size_t mostListed = 6;
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < std::min(box.size(), mostListed); ++i) {
        const double size = std::max(std::abs(box[i].low), std::abs(box[i].high));
        const int digits = 4 + static_cast<int>(std::fmin(std::fmax(std::log10(size / box[i].width()), 0.0), 12.0));
        parts.push_back(toText(
            message("%1 in [%2]", model.variables[i].name,
                    readableNumbers(box[i].low, digits) + listSeparator() + readableNumbers(box[i].high, digits))));
    }
    return joined(parts) + (box.size() > mostListed ? ", …" : "");
}

std::string eigenvaluesText(const std::vector<Complex>& eigenvalues, int digits) {
    std::vector<std::string> parts;
    for (const Complex value : eigenvalues) {
        const std::string real = readableNumbers(value.real(), digits);
        if (value.imag() == 0)
            parts.push_back(real);
        else if (value.imag() > 0)
            parts.push_back((value.real() == 0 ? "±" : real + " ± ") + readableNumbers(value.imag(), digits) + 'i');
    }
    return joined(parts, listSeparator());
}

Message describe(const Stretch& stretch) {
    const std::string from = pointOnCurve(stretch.points.front(), stretch.points);
    const std::string to = pointOnCurve(stretch.points.back(), stretch.points);
    return stretch.across == Stability::Stable     ? message("it attracts from %1 to %2", from, to)
           : stretch.across == Stability::Unstable ? message("it repels from %1 to %2", from, to)
                                                   : message("from %1 to %2 its attraction is undecided", from, to);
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
    case Fate::Kind::Stops: break;
    }
    return fate.whyStopped.value_or(Message());
}

Message stabilityWithEvidence(const Linearisation& linear) {
    const Message stability = nameOf(linear.stability);
    return linear.stability == Stability::Undecided ? stability
           : linear.evidence == Evidence::Proved    ? message("%1 (proved)", toText(stability))
                                                    : message("%1 (numerical)", toText(stability));
}

std::vector<Message> describeTimeScales(const Linearisation& linear) {
    if (linear.eigenvalues.empty())
        return {};
    const auto [eFolding, period, factorPerTurn] = timeScalesOf(linear.eigenvalues);
    std::vector<Message> sentences;
    if (linear.attracts())
        sentences.push_back(
            message("Decay time %1: in that time the distance shrinks by the factor e.", rounded(eFolding, 4)));
    else if (linear.eigenvalues.front().real() > 0)
        sentences.push_back(
            message("Growth time %1: in that time the distance grows by the factor e.", rounded(eFolding, 4)));
    if (!period)
        return sentences;
    const double change = 100 * std::abs(factorPerTurn - 1);
    sentences.push_back(
        factorPerTurn == 1  ? message("Period %1.", rounded(*period, 5))
        : factorPerTurn < 1 ? message("Period %1; each turn is %2% smaller than the last.", rounded(*period, 5),
                                      rounded(change, change > 99 ? 5 : 2))
        : factorPerTurn < 2
            ? message("Period %1; each turn is %2% larger than the last.", rounded(*period, 5), rounded(change, 2))
            : message("Period %1; each turn is %2 times the last.", rounded(*period, 5), rounded(factorPerTurn, 2)));
    if ((linear.stability == Stability::Stable || linear.stability == Stability::Unstable) && change < 10)
        sentences.push_back(message("So slow a spiral is easily taken for a cycle."));
    return sentences;
}

std::string polynomialText(const std::vector<double>& coefficients, int digits) {
    const auto power = [](std::size_t exponent) {
        return exponent == 0 ? "" : exponent == 1 ? "λ" : "λ" + superscript(exponent);
    };
    const auto times = [&](double size, std::size_t exponent) {
        const std::string number = readableNumbers(size, digits);
        return exponent == 0 ? number : size == 1 ? power(exponent) : number + ' ' + power(exponent);
    };
    std::string text = power(coefficients.size());
    for (std::size_t k = 0; k < coefficients.size(); ++k)
        if (const std::size_t exponent = coefficients.size() - 1 - k; coefficients[k] != 0)
            text += (coefficients[k] < 0 ? " − " : " + ") + times(std::abs(coefficients[k]), exponent);
    return text;
}

std::string conditionName(const HurwitzCondition& condition) {
    if (condition.kind == HurwitzCondition::Kind::LastCoefficient || condition.order == 1)
        return prettyName("a" + std::to_string(condition.order));
    return condition.order == 2 ? "a₁a₂ − a₃" : prettyName("Delta" + std::to_string(condition.order));
}

Message nameOf(HurwitzCondition::Verdict verdict) {
    switch (verdict) {
    case HurwitzCondition::Verdict::Holds: return message("holds");
    case HurwitzCondition::Verdict::Fails: return message("fails");
    case HurwitzCondition::Verdict::Zero: return message("zero within rounding");
    case HurwitzCondition::Verdict::NotReached: return message("not reached");
    }
    return {};
}

Message fullNameOf(BifurcationType type, std::optional<Criticality> criticality) {
    const std::string kind = criticality ? toText(nameOf(*criticality)) : "";
    switch (type) {
    case BifurcationType::Fold: return message("saddle-node bifurcation");
    case BifurcationType::Transcritical: return message("transcritical bifurcation");
    case BifurcationType::Pitchfork:
        return criticality ? message("%1 pitchfork bifurcation", kind) : message("pitchfork bifurcation");
    case BifurcationType::Hopf: return criticality ? message("%1 Hopf bifurcation", kind) : message("Hopf bifurcation");
    case BifurcationType::Degenerate: return message("degenerate branch point");
    case BifurcationType::CycleFold: return message("fold of cycles");
    case BifurcationType::PeriodDoubling: return message("period doubling");
    case BifurcationType::Torus: return message("torus bifurcation");
    case BifurcationType::Homoclinic: return message("homoclinic bifurcation");
    case BifurcationType::Cusp: return message("cusp point");
    case BifurcationType::BogdanovTakens: return message("Bogdanov–Takens point");
    case BifurcationType::Bautin: return message("Bautin point");
    }
    return {};
}

Message describe(const SpecialPoint& point) {
    if (point.firstLyapunov && point.criticality)
        return message("%1 Hopf point, first Lyapunov coefficient %2", toText(nameOf(*point.criticality)),
                       rounded(*point.firstLyapunov, 3));
    return point.criticality ? fullNameOf(point.type, point.criticality) : nameOf(point.type);
}

std::vector<Message> describe(const Cycles& cycles, std::size_t dimension) {
    const std::size_t count = cycles.isolated.size();
    std::vector<Message> sentences{!cycles.searched ? message("Cycles are not sought in so large a model")
                                   : cycles.pending ? message("Cycles: the search is not finished")
                                   : count == 0     ? message("No isolated cycle found (numerical)")
                                   : count == 1     ? message("1 cycle found (numerical)")
                                                    : message("%1 cycles found (numerical)", count)};
    for (const State& point : cycles.families)
        sentences.push_back(
            dimension == 2
                ? message("A family of closed orbits surrounds %1", readableNumbers(point, 4))
                : message("A closed orbit that is not isolated passes through %1", readableNumbers(point, 4)));
    if (cycles.undecided && cycles.searched && !cycles.pending)
        sentences.push_back(message("The search could not follow every orbit to its end, so it may miss a cycle"));
    if (cycles.unconfirmed > 0)
        sentences.push_back(message("Orbits suggest another cycle, which could not be confirmed"));
    return sentences;
}

} // namespace phaselab
