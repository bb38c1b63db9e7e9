#include "widgets/findings/finding_details.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/findings/sentences.h"
#include "widgets/qt_text.h"

namespace phaselab {
namespace {

// A larger matrix would not fit the panel; the command line prints it.
constexpr std::size_t largestShownMatrix = 6;

QString heading(const QString& text) {
    return "<p style='margin: 8px 0 1px 0'><b>" + text + "</b></p>";
}

QString line(const QString& html) {
    return "<p style='margin: 2px 0'>" + html + "</p>";
}

template <class Text>
QString escaped(const Text& text) {
    return toQt(text).toHtmlEscaped();
}

QString coloured(const QString& html, Ink ink, Theme theme) {
    return "<span style='color: " + resolve({ink}, theme).name() + "'>" + html + "</span>";
}

/// "S = 1, T = 1.5"
QString valuesHtml(const Model& model, const State& values, int digits) {
    QStringList parts;
    for (std::size_t i = 0; i < std::min(values.size(), 2 * largestShownMatrix); ++i)
        parts << escaped(prettyName(model.variables[i].name)) + "&nbsp;=&nbsp;" +
                     withMinusSigns(roundedText(values[i], digits));
    return parts.join(", ");
}

QString matrixHtml(const Matrix& matrix) {
    QString html = "<table cellspacing='0' cellpadding='1'>";
    for (std::size_t row = 0; row < matrix.size(); ++row) {
        html += "<tr>";
        for (std::size_t column = 0; column < matrix.size(); ++column)
            html += "<td align='right' style='padding-left: 12px; white-space: nowrap'>" +
                    withMinusSigns(roundedText(matrix(row, column), 4)) + "</td>";
        html += "</tr>";
    }
    return html + "</table>";
}

} // namespace

QString FindingDetails::linearPart(const Linearisation& linear) {
    const std::size_t size = linear.eigenvalues.size();
    const bool fits = size <= largestShownMatrix;
    QString html = fits ? heading(tr("Jacobian")) + matrixHtml(linear.jacobian) : QString();
    html += heading(fits ? tr("Eigenvalues and eigenvectors") : tr("Leading eigenvalues"));
    for (std::size_t k = 0; k < std::min(size, 2 * largestShownMatrix); ++k) {
        QString text = "λ = " + withMinusSigns(roundedText(linear.eigenvalues[k], 5));
        std::vector<std::string> components;
        for (std::size_t i = 0; fits && i < size; ++i) {
            const Complex value = linear.eigenvectors[k][i];
            const auto cleaned = [](double part) { return std::abs(part) < 1e-14 ? 0 : part; };
            components.push_back(roundedText(Complex(cleaned(value.real()), cleaned(value.imag())), 3));
        }
        if (fits && size > 1)
            text += "<br>&nbsp;&nbsp;&nbsp;v = (" + withMinusSigns(joined(components)) + ')';
        html += line(text);
    }
    return html;
}

QString FindingDetails::conditions(const Linearisation& linear, Theme theme) {
    const auto [coefficients, all] = routhHurwitz(linear.eigenvalues);
    QString html = heading(tr("Characteristic polynomial")) + line(withMinusSigns(polynomialText(coefficients, 4)));
    html += heading(tr("Routh–Hurwitz conditions")) + "<table cellspacing='0' cellpadding='1'>";
    for (const HurwitzCondition& condition : all) {
        QString name = toQt(conditionName(condition));
        if (all.size() == 2)
            name += &condition == all.data() ? " = −tr J" : " = det J";
        const bool reached = condition.verdict != HurwitzCondition::Verdict::NotReached;
        const QString verdict = escaped(nameOf(condition.verdict));
        html += "<tr><td style='white-space: nowrap'>" + name +
                " &gt; 0</td><td align='right' style='padding-left: 8px; padding-right: 8px; white-space: nowrap'>" +
                (reached ? withMinusSigns(roundedText(condition.value, 4)) : QString()) + "</td><td>" +
                (condition.verdict == HurwitzCondition::Verdict::Fails
                     ? coloured("<b>" + verdict + "</b>", Ink::Warning, theme)
                     : verdict) +
                "</td></tr>";
    }
    return html + "</table>";
}

QString FindingDetails::equilibrium(const Frame& frame, std::size_t index, Theme theme) {
    const auto& [state, enclosure, evidence, linear] = frame.equilibria.found->isolated[index];
    QString html = heading(escaped(prettyName(frame.equilibria.names[index])) + colon() + escaped(fullNameOf(linear)));
    if (frame.equilibria.isMeaningless(index))
        html +=
            line(coloured(tr("A population is negative here, so it has no biological meaning."), Ink::Warning, theme));
    html += line(escaped(reasonFor(linear)));
    QStringList scales;
    for (const Message& sentence : describeTimeScales(linear))
        scales << escaped(sentence);
    html += line(scales.join(' '));
    html += line(valuesHtml(*frame.study.model, state, evidence == Evidence::Proved ? 10 : 5));
    html += line(coloured(
        tr("Existence: %1.").arg(escaped(nameOf(evidence))) + ' ' +
            tr("Stability: %1.")
                .arg(escaped(nameOf(linear.stability == Stability::Undecided ? Evidence::Undecided : linear.evidence))),
        Ink::Muted, theme));
    if (linear.eigenvalues.size() > 1)
        html += conditions(linear, theme);
    return linear.eigenvalues.empty() ? html : html + linearPart(linear);
}

QString FindingDetails::orbit(const Frame& frame, std::size_t index) {
    const auto& [start, fault, fate] = frame.reports[index];
    const Model& model = *frame.study.model;
    if (!model.autonomous)
        return {};
    const QString title = heading(tr("Orbit from %1").arg(briefPoint(model.stateOf(start.coordinates))));
    if (fault)
        return title + line(capitalised(escaped(*fault)) + '.');
    if (!fate)
        return title + line("…");
    const QString verdict = escaped(describe(*fate, frame.equilibria));
    if (fate->kind == Fate::Kind::Undecided)
        return title + line(tr("Where it ends up is %1.").arg(verdict));
    const QString html = title + line(tr("It %1 (numerical).").arg(verdict));
    return fate->loop.means.empty()
               ? html
               : html + line(tr("Means over a period: %1").arg(valuesHtml(model, fate->loop.means, 5)));
}

QString FindingDetails::cyclesAndBifurcations(const Frame& frame) {
    const Model& model = *frame.study.model;
    QString html;
    if (model.autonomous && model.dimension() > 1)
        for (const Message& sentence : describe(*frame.cycles, model.dimension()))
            html += html.isEmpty() ? heading(escaped(sentence)) : line(escaped(sentence) + '.');
    for (const Cycle& cycle : frame.cycles->isolated)
        html += line((cycle.multipliers.size() == 1 ? tr("%1, period %2, multiplier %3; %4.")
                                                    : tr("%1, period %2, multipliers %3; %4."))
                         .arg(capitalised(escaped(nameOf(cycle.stability()))), toQt(roundedText(cycle.period(), 6)),
                              withMinusSigns(eigenvaluesText(cycle.multipliers, 4)),
                              withMinusSigns(boxText(model, cycle.extent())).toHtmlEscaped()));
    for (const Picture& picture : frame.pictures)
        for (const Landmark& one : picture.landmarks)
            html += (&one == picture.landmarks.data() ? heading(tr("Bifurcations (numerical)")) : QString()) +
                    line(escaped(prettyName(one.parameter)) + " = " + withMinusSigns(roundedText(one.value, 7)) +
                         colon() + escaped(one.description).replace(" -", " −") + " (" + toQt(one.label) + ')');
    return html;
}

QString FindingDetails::html(const Frame& frame, Theme theme) {
    constexpr std::size_t mostListed = 8;
    const NamedEquilibria& equilibria = frame.equilibria;
    const Equilibria& found = *equilibria.found;
    QString html;
    if (equilibria.selected)
        html += equilibrium(frame, *equilibria.selected, theme);
    for (const Message& remark : remarksOn(equilibria))
        html += line(withMinusSigns(toText(remark)).toHtmlEscaped() + '.');
    html += cyclesAndBifurcations(frame);
    if (!found.continua.empty())
        html += heading(tr("Equilibria that are not isolated"));
    for (std::size_t k = 0; k < std::min(found.continua.size(), mostListed); ++k)
        html += line(capitalised(escaped(describe(found.continua[k]))) + '.');
    for (std::size_t k = 0; k < std::min(found.stretches.size(), mostListed); ++k)
        html += line(capitalised(escaped(describe(found.stretches[k]))) + '.');
    // The orbit comes first once the user has chosen it.
    if (frame.startInFocus)
        html.insert(frame.study.selectedStart ? 0 : html.size(), orbit(frame, *frame.startInFocus));
    if (!frame.outOfSight.empty())
        return line(coloured(tr("An equilibrium now lies outside the view, near %1. Home fits the view again.")
                                 .arg(briefPoint(frame.outOfSight.front())),
                             Ink::Warning, theme)) +
               html;
    if (!equilibria.selected && !equilibria.names.empty())
        return line(coloured(tr("Select an equilibrium to see why it has its type. Double-click renames it."),
                             Ink::Muted, theme)) +
               html;
    return html;
}

} // namespace phaselab
