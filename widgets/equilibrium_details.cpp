#include "widgets/equilibrium_details.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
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

QString EquilibriumDetails::linearPart(const Linearisation& linear) {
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

QString EquilibriumDetails::html(const Frame& frame, std::size_t index) {
    const auto& [state, enclosure, evidence, linear] = frame.equilibria.found->isolated[index];
    const Model& model = *frame.study.model;
    const auto escaped = [](const auto& text) { return toQt(text).toHtmlEscaped(); };
    QString html =
        line("<b>" + escaped(prettyName(frame.equilibria.names[index])) + ": " + escaped(nameOf(linear.type)) + "</b>");
    html += line(escaped(reasonFor(linear)));

    QStringList coordinates;
    for (std::size_t i = 0; i < std::min(state.size(), 2 * largestShownMatrix); ++i)
        coordinates << escaped(prettyName(model.variables[i].name)) + "&nbsp;=&nbsp;" +
                           withMinusSigns(roundedText(state[i], evidence == Evidence::Proved ? 10 : 5));
    html += line(coordinates.join(", "));
    html += line(tr("Existence: %1.").arg(escaped(nameOf(evidence))) + ' ' +
                 (linear.stability == Stability::Undecided
                      ? tr("Stability: undecided.")
                      : tr("Stability: %1 (numerical).").arg(escaped(nameOf(linear.stability)))));
    return linear.eigenvalues.empty() ? html : html + linearPart(linear);
}

} // namespace phaselab
