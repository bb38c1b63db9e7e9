#include "core/print/report.h"

#include "core/base/number_text.h"
#include "core/figure/latex_text.h"
#include "core/figure/thinning.h"
#include "core/figure/tikz.h"
#include "core/findings/bifurcations_finding.h"
#include "core/findings/catalogue.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/sheet/latex_sheet.h"
#include "core/study/control_requests.h"
#include "core/study/threshold_requests.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

class Report {
public:
    Report(Scene& scene, ReportForm form) : scene_(scene), model_(scene.model), form_(form) {}

    std::string text(std::string_view program) {
        std::string body;
        Sheet methods = generalMethods(program);
        for (const Analysis& analysis : analyses()) {
            if (!isGiven(analysis, scene_, Medium::Print))
                continue;
            const Sheet sheet = sheetOf(analysis, analysis.sheet, scene_, {.widest = widestFormula, .isReport = true});
            body += section(analysis.title, latexOf(sheet));
            const bool differ = !offers<Flow>(scene_.model) && !analysis.methodsWithoutFlow.empty();
            for (const Message& method : sheet.lines.empty() ? std::vector<Message>()
                                         : differ            ? analysis.methodsWithoutFlow
                                                             : analysis.methods)
                methods.say(method);
        }
        std::string paragraphs;
        for (const SheetLine& line : methods.lines)
            paragraphs += latexOf(line.words) + "\n\n";
        body += section(message("Methods"), paragraphs);
        if (const std::string figures = figuresPart(); !figures.empty())
            body += "\\clearpage\n" + section(message("Figures"), figures);
        return form_ == ReportForm::Fragment ? "% Needs \\usepackage{amsmath,tikz}.\n" + body
                                             : preamble() + body + "\\end{document}\n";
    }

private:
    [[nodiscard]] std::string preamble() const {
        const std::string title = model_.title.empty() ? latexText(toText(message("Analysis of a dynamical system")))
                                                       : latexText(model_.title);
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
                            : (form_ == ReportForm::Fragment ? "\\subsection{" : "\\section{") +
                                  latexText(toText(title)) + "}\n" + body + '\n';
    }

    std::string figuresPart() {
        // Floats wait in pdflatex's memory until their page is shipped.
        constexpr std::size_t mostWaiting = 8'000;
        Study study = scene_.study;
        study.trail = {};
        const auto showsControlled = [](const ViewSpec& view) {
            return std::holds_alternative<ControlView>(view.kind) && std::get<ControlView>(view.kind).states;
        };
        if (controlNeeds.areMetBy(model_) && std::ranges::none_of(study.views, showsControlled))
            study.views.push_back({ControlView{.states = true}});
        const auto isChart = [](const ViewSpec& view) { return std::holds_alternative<CompartmentsView>(view.kind); };
        if (model_.dimension() > 2 && isEpidemic(study, scene_.solver) && std::ranges::none_of(study.views, isChart))
            study.views.insert(study.views.begin(), {CompartmentsView()});
        for (const Parameter* parameter : reportedParameters(study))
            if (diagramNeeds.areMetBy(model_) && std::ranges::none_of(study.views, [](const ViewSpec& view) {
                    return std::holds_alternative<DiagramView>(view.kind);
                }))
                study.views.push_back({opened(DiagramView{.parameter = {parameter->key}}, model_)});
        std::string latex;
        std::size_t waiting = 0;
        for (std::size_t view = 0; view < study.views.size(); ++view) {
            fitToPage(study, view);
            const PrintedFigure printed = orRefuse(composeFigure(study, view, scene_.solver));
            const Figure& figure = printed.figure;
            if (std::ranges::all_of(figure.parts, [](const Figure::Part& part) { return part.panel.items.empty(); }))
                continue;
            if (waiting > 0 && waiting + pointCount(figure) > mostTikzPoints)
                latex += "\\clearpage\n";
            latex += figureEnvironment(tikzOf(figure), printed.caption, "");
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
        if (figure.arrangement == Arrangement::Single && !figure.height && !figure.width &&
            !std::holds_alternative<CompartmentsView>(study.views[view].kind))
            figure.height = std::holds_alternative<TimeView>(study.views[view].kind) ? 55 : 80;
        const Point size = gridOf(study, view).size;
        figure.width = std::min(size.x, largest.x);
        figure.height = std::min(size.y, largest.y);
    }

    [[nodiscard]] Sheet generalMethods(std::string_view program) const {
        const IntegrationOptions options = scene_.orbitOptions();
        Sheet sheet;
        sheet.say(message("The results come from %1. “Proved” means shown by interval arithmetic or exact algebra, "
                          "for the exact decimals given; “numerical”, that a floating-point method met its tolerance; "
                          "“undecided”, neither. "
                          "Numbers are rounded to five significant digits."),
                  {words(std::string(program))});
        if (const auto why = whyNot<SteadyStates>(model_))
            sheet.say(message("Equilibria are not sought: %1."), {wordsOf(*why)});
        if (model_.is<Iterated>())
            sheet.say(message("The map is iterated in double precision."));
        else if (model_.is<Delayed>())
            sheet.say(
                message("Orbits are integrated by the Dormand–Prince pair on its own dense output, with steps that end "
                        "at the breakpoints. Unstable characteristic roots are counted by the argument principle."));
        else if (model_.is<Fractional>())
            sheet.say(message("The derivatives are Caputo’s. Orbits are integrated by the product trapezoidal rule, "
                              "with adaptive steps."));
        else if (model_.isRandom())
            sheet.say(model_.is<Jumps>() ? message("Paths are exact, by the next reaction method, from the seed %1.")
                                         : message("The equations are Itô’s. Paths take fixed steps, with Maruyama’s "
                                                   "rule for the noise, from the seed %1."),
                      {mathNumber(static_cast<double>(model_.seed), 16)});
        else if (options.method != Method::Auto)
            sheet.say(hasFixedStep(options.method)
                          ? message("The orbits drawn use the method that the model names, %1, with the step %2.")
                          : message("The orbits drawn use the method that the model names, %1."),
                      {wordsOf(titleOf(options.method)), mathNumber(options.step, 6)});
        else
            sheet.say(
                message("Orbits are integrated by the Dormand–Prince pair of orders 5 and 4, or by backward "
                        "differentiation formulas once they turn stiff. The relative tolerance on each step is %1."),
                {mathNumber(options.relativeTolerance, 2)});
        return sheet;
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
