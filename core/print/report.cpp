#include "core/print/report.h"

#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"
#include "core/figure/latex_text.h"
#include "core/figure/thinning.h"
#include "core/figure/tikz.h"
#include "core/findings/excerpts.h"
#include "core/findings/formula_verdict.h"
#include "core/findings/sentences.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/sheet/latex_blocks.h"
#include "core/sheet/latex_sheet.h"

namespace phaselab {
namespace {

std::string paragraph(const std::string& latex) {
    return latex.empty() ? latex : latex + "\n\n";
}

/// A sentence of Findings, which has no full stop, and hyphens for its minus signs.
std::string finding(const Message& sentence) {
    std::string text = toText(sentence);
    for (std::size_t at = 1; (at = text.find('-', at)) != std::string::npos; ++at)
        if (text[at - 1] == ' ' || text[at - 1] == '(')
            text.replace(at, 1, "−");
    return latexText(capitalised(text)) + (text.ends_with('.') ? " " : ". ");
}

class Report {
public:
    Report(Scene& scene, ReportForm form) : scene_(scene), model_(scene.model), form_(form) {}

    std::string text(std::string_view program) {
        std::string body = section(message("The model"), modelPart());
        body += section(message("Equilibria"), equilibriaPart());
        body += section(message("Equilibria in letters"), lettersLatex(scene_));
        body += section(message("Cycles"), cyclesPart());
        body += section(message("Bifurcations"), bifurcationsPart());
        body += section(message("Regimes"), regimesPart());
        body += section(message("Claims"), claimsLatex(scene_));
        body += section(message("Checks"), scene_.study.checks.empty() ? "" : latexOf(checksSheet(scene_)));
        body += section(message("Methods"), methodsPart(program));
        if (const std::string figures = figuresPart(); !figures.empty())
            body += "\\clearpage\n" + section(message("Figures"), figures);
        return form_ == ReportForm::Fragment ? "% Needs \\usepackage{amsmath,tikz}.\n" + body
                                             : preamble() + body + "\\end{document}\n";
    }

private:
    [[nodiscard]] std::string preamble() const {
        const std::string title =
            model_.title.empty() ? latexSentence(message("Analysis of a dynamical system")) : latexText(model_.title);
        const double size = scene_.study.print.fontSize;
        return std::string("\\documentclass[a4paper,") +
               (size < 10.5   ? "10"
                : size < 11.5 ? "11"
                              : "12") +
               "pt]{article}\n" + "\\IfFileExists{lmodern.sty}{\\usepackage[T1]{fontenc}\\usepackage{lmodern}}{}\n" +
               (scene_.study.print.language == Language::French
                    ? "\\IfFileExists{french.ldf}{\\usepackage[french]{babel}}{}\n"
                    : "") +
               "\\IfFileExists{booktabs.sty}{\\usepackage{booktabs}}{}\n"
               "\\usepackage[margin=25mm]{geometry}\n\\usepackage{amsmath,tikz}\n\\allowdisplaybreaks\n"
               "\\title{" +
               title + "}\n\\author{}\n\\date{}\n\\begin{document}\n\\maketitle\n\n";
    }

    [[nodiscard]] std::string section(const Message& title, const std::string& body) const {
        return body.empty() ? body
                            : (form_ == ReportForm::Fragment ? "\\subsection{" : "\\section{") + latexSentence(title) +
                                  "}\n" + body + '\n';
    }

    [[nodiscard]] std::string rangesText(const Box& box) const {
        constexpr std::size_t most = 8;
        std::vector<std::string> parts;
        for (std::size_t i = 0; i < std::min(box.size(), most); ++i)
            parts.push_back(inMath(latexValue(box[i].low) + " \\leq " + latexName(model_.variables[i].name) +
                                   " \\leq " + latexValue(box[i].high)));
        return joined(parts, listSeparator()) + (box.size() > most ? ", \\dots" : "");
    }

    std::string modelPart() {
        std::string latex = latexSentence(message("The system is")) + '\n' + systemLatex(scene_);
        std::vector<std::string> meanings;
        for (const Variable& variable : model_.variables)
            if (const auto meaning = scene_.study.meanings.find(variable.key); meaning != scene_.study.meanings.end())
                meanings.push_back(inMath(latexName(variable.name)) + " (" + latexText(meaning->second) + ')');
        if (!meanings.empty())
            latex += latexSentence(message("Its variables are %1."), {joined(meanings)}) + '\n';
        if (!model_.parameters.empty())
            latex += latexSentence(message("All numerical results are for these values of the parameters.")) + '\n' +
                     parametersLatex(scene_);
        const std::string jacobian = jacobianLatex(scene_);
        return latex + (jacobian.empty()
                            ? latexSentence(message("The Jacobian is too large to print in letters.")) + '\n'
                            : latexSentence(message("The Jacobian is")) + '\n' + jacobian);
    }

    std::string equilibriaPart() {
        constexpr std::size_t mostExplained = 8;
        if (!model_.autonomous)
            return finding(whyNoEquilibria(model_));
        const NamedEquilibria& equilibria = scene_.equilibria();
        const Equilibria& found = *equilibria.found;
        std::string latex = finding(headline(model_, found)) +
                            latexSentence(message("The search covers %1."), {rangesText(equilibria.box)}) + ' ';
        for (const Message& remark : remarksOn(equilibria))
            latex += finding(remark);
        for (const Continuum& continuum : found.continua)
            latex += finding(describe(continuum));
        for (const Stretch& stretch : found.stretches)
            latex += finding(describe(stretch));
        latex += '\n' + equilibriaLatex(scene_);
        for (std::size_t index = 0; index < equilibria.names.size() && equilibria.names.size() <= mostExplained;
             ++index)
            latex += "\n\\noindent " +
                     latexSentence(message("%1: %2"), {inMath(latexName(equilibria.names[index])),
                                                       latexSentence(fullNameOf(found.isolated[index].linear))}) +
                     ". " + finding(reasonFor(found.isolated[index].linear)) + '\n' + linearisationLatex(scene_, index);
        if (const std::string conditions = hurwitzLatex(scene_); !conditions.empty())
            latex += "\n\\medskip\\noindent " +
                     latexSentence(message("With %1, all eigenvalues have negative real parts exactly when these "
                                           "Routh–Hurwitz conditions hold."),
                                   {"$\\det(\\lambda I - J) = \\lambda^n + a_1 \\lambda^{n-1} + \\dots + a_n$"}) +
                     ' ' +
                     (model_.dimension() > 3
                          ? latexSentence(message("%1 is the Hurwitz minor of order %2."), {"$\\Delta_k$", "$k$"})
                          : "") +
                     '\n' + conditions;
        return latex;
    }

    std::string cyclesPart() {
        if (!model_.autonomous || model_.dimension() < 2)
            return {};
        std::string latex;
        for (const Message& sentence : describe(*scene_.cycles(), model_.dimension()))
            latex += finding(sentence);
        return latex + latexSentence(message("The search cannot show that there is no other cycle.")) + '\n' +
               cyclesLatex(scene_);
    }

    std::string bifurcationsPart() {
        std::string latex;
        bool anyHopf = false;
        for (const Parameter* parameter : reportedParameters(scene_.study)) {
            const Range span = spanOf(scene_.study, *parameter);
            const auto diagram = scene_.solver(DiagramRequest{scene_.variationOf({parameter})});
            latex += latexSentence(diagram->points.empty() ? message("No bifurcation was found for %1.")
                                                           : message("Branches were followed for %1."),
                                   {inMath(latexValue(span.low) + " \\leq " + latexName(parameter->name) + " \\leq " +
                                           latexValue(span.high))}) +
                     ' ';
            for (const Message& why : diagram->unfinished())
                latex += finding(why);
            anyHopf = anyHopf || std::ranges::count(diagram->points, BifurcationType::Hopf, &SpecialPoint::type) > 0;
        }
        if (anyHopf)
            latex += latexSentence(message("At a Hopf point, %1 is the frequency and %2 the first Lyapunov "
                                           "coefficient, for an eigenvector of length 1."),
                                   {"$\\omega$", "$\\ell_1$"});
        return latex.empty() ? latex : latex + '\n' + bifurcationsLatex(scene_);
    }

    std::string regimesPart() {
        std::string latex;
        for (const Parameter* parameter : reportedParameters(scene_.study))
            latex += regimesAlong(scene_, *parameter)
                         .map([](const RegimeTable& table) { return latexOf(table); })
                         .value_or("");
        latex += regimesOfPresets(scene_).map([](const RegimeTable& table) { return latexOf(table); }).value_or("");
        return latex.empty() ? latex
                             : latexSentence(message("These tables are numerical. A dash marks an equilibrium that was "
                                                     "not found, or has a negative population. One that is out of "
                                                     "range left the search and may still exist.")) +
                                   '\n' + latex;
    }

    std::string figuresPart() {
        // Floats wait in pdflatex's memory until their page is shipped.
        constexpr std::size_t mostWaiting = 8'000;
        Study study = scene_.study;
        for (const Parameter* parameter : reportedParameters(study))
            if (std::ranges::none_of(
                    study.views, [](const ViewSpec& view) { return std::holds_alternative<DiagramView>(view.kind); }))
                study.views.push_back({DiagramView{.parameter = {parameter->key}}});
        std::string latex;
        std::size_t waiting = 0;
        for (std::size_t view = 0; view < study.views.size(); ++view) {
            fitToPage(study, view);
            const auto [figure, caption] = orRefuse(composeFigure(study, view, scene_.solver));
            if (std::ranges::all_of(figure.parts, [](const Figure::Part& part) { return part.panel.items.empty(); }))
                continue;
            if (waiting > 0 && waiting + pointCount(figure) > mostTikzPoints)
                latex += "\\clearpage\n";
            latex += figureEnvironment(tikzOf(figure), caption, "");
            waiting = pointCount(figure) > mostWaiting ? mostTikzPoints : waiting + pointCount(figure);
        }
        return latex.empty() ? latex : latex + "\\clearpage\n";
    }

    /// Each view is shown once, and no figure is larger than the page.
    static void fitToPage(Study& study, std::size_t view) {
        constexpr Point largest{158, 190};
        FigureSpec& figure = study.views[view].figure;
        if (figure.arrangement == Arrangement::Views)
            figure = {};
        if (figure.arrangement == Arrangement::Single && !figure.height && !figure.width)
            figure.height = std::holds_alternative<TimeView>(study.views[view].kind) ? 55 : 80;
        const Point size = gridOf(study, view).size;
        figure.width = std::min(size.x, largest.x);
        figure.height = std::min(size.y, largest.y);
    }

    std::string methodsPart(std::string_view program) {
        const IntegrationOptions options = scene_.orbitOptions();
        const auto power = [](double value) { return inMath(latexNumber(roundedText(value, 2))); };
        std::string latex = paragraph(latexSentence(
            message("The results come from %1. “Proved” means shown by interval arithmetic or exact algebra, "
                    "for the exact decimals given; “numerical”, that a floating-point method met its tolerance; "
                    "“undecided”, neither. "
                    "Numbers are rounded to five significant digits."),
            {latexText(program)}));
        if (options.method != Method::Auto)
            latex += paragraph(latexSentence(
                hasFixedStep(options.method)
                    ? message("The orbits drawn use the method that the model names, %1, with the step %2.")
                    : message("The orbits drawn use the method that the model names, %1."),
                {latexSentence(titleOf(options.method)), inMath(latexNumber(roundedText(options.step, 6)))}));
        else
            latex += paragraph(latexSentence(
                message(
                    "Orbits are integrated by the Dormand–Prince pair of orders 5 and 4, or by backward "
                    "differentiation formulas once they turn stiff. The tolerances on each step are %1 (relative) and "
                    "%2 (absolute); a variable that the equations keep positive is held to the relative one alone."),
                {power(options.relativeTolerance), power(options.absoluteTolerance)}));
        if (!model_.autonomous)
            return latex;
        latex += paragraph(latexSentence(
            message("Equilibria of rational rates are found by exact elimination where that is feasible. Otherwise the "
                    "range is subdivided: interval arithmetic excludes boxes, and "
                    "Krawczyk’s test proves that a box holds exactly one. Eigenvalues are those of the exact Jacobian, "
                    "computed in double precision; a real part counts as zero when rounding error could make it so.")));
        latex += paragraph(latexSentence(
            message("Stability is proved by enclosing the signs of those real parts or, where one is exactly zero, "
                    "from the nonlinear terms on the centre manifold. A claim is proved by the evident sign of its "
                    "simplified form, or by subdividing the range in interval arithmetic; never by sampling.")));
        if (model_.dimension() > 1)
            latex += paragraph(latexSentence(
                message("Cycles are located by return maps or long orbits, then solved by collocation with polynomials "
                        "of degree 4 on an adaptive mesh. A cycle is listed only if a second computation agrees and "
                        "none of its nontrivial Floquet multipliers is 1.")));
        if (!reportedParameters(scene_.study).empty())
            latex += paragraph(
                latexSentence(message("Branches are followed by pseudo-arclength continuation, and bifurcations are "
                                      "classified by the coefficients of their normal forms.")));
        return latex;
    }

    Scene& scene_;
    const Model& model_;
    ReportForm form_;
};

} // namespace

std::string figureEnvironment(const std::string& picture, const MathText& caption, const std::string& label) {
    return "\\begin{figure}[!ht]\n\\centering\n" + picture + "\\caption{" + latexOf(caption) + "}\n" +
           (label.empty() ? "" : "\\label{fig:" + label + "}\n") + "\\end{figure}\n";
}

Expected<std::string> reportOf(Scene& scene, ReportForm form, std::string_view program) {
    return catchRefusal({}, [&] { return Report(scene, form).text(program); });
}

} // namespace phaselab
