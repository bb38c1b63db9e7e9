#include "app/cli/commands.h"
#include "app/export_formats.h"
#include "app/study_files.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/figure/latex_text.h"
#include "core/findings/json_values.h"
#include "core/language/lists.h"
#include "core/model/compile.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/study/view_catalogue.h"
#include "widgets/translation.h"

#include <QGuiApplication>

#include <ostream>

namespace phaselab {
namespace {

/// In millimetres, as a bare number is.
double lengthIn(std::string word, std::string_view option) {
    const std::string place = placeOf(option, word);
    double unit = 1;
    for (const auto& [suffix, millimetres] :
         {std::pair{"mm", 1.0}, {"cm", 10}, {"in", 25.4}, {"pt", 1 / pointsPerMillimetre}})
        if (word.ends_with(suffix)) {
            word.resize(word.size() - 2);
            unit = millimetres;
            break;
        }
    const auto count = parseNumber(word);
    if (!count || !limits::figureSide.padded(1e-9).contains(*count * unit))
        throw BadInput(place, message("give a length from %1 to %2 mm, in mm, cm, in or pt", limits::figureSide.low,
                                      limits::figureSide.high));
    return limits::figureSide.clamped(rounded(*count * unit, 9));
}

double numberWithin(Range limit, const std::string& word, std::string_view option) {
    const double value = numberIn(word, option);
    if (!limit.contains(value))
        throw BadInput(placeOf(option, word), message("this must lie between %1 and %2", limit.low, limit.high));
    return value;
}

/// Qt's fonts need an application object. This one needs no display.
std::unique_ptr<QGuiApplication> headlessApplication() {
    static std::array<std::string, 3> words{"phaselab", "-platform", "offscreen"};
    static std::array<char*, 3> arguments{words[0].data(), words[1].data(), words[2].data()};
    static int count = arguments.size();
    if (QCoreApplication::instance() != nullptr)
        return nullptr;
    // Qt warns of a missing runtime folder, which drawing does not use.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            std::fprintf(stderr, "phaselab: %s\n", qPrintable(text));
    });
    return std::make_unique<QGuiApplication>(count, arguments.data());
}

Study printedStudyFor(Invocation invocation) {
    invocation.drawsViews = true;
    const PrintOptions& given = invocation.print;
    Study study = studyFor(invocation);
    if (study.duration && faultOf({0, std::abs(*study.duration)}))
        throw BadInput("phaselab: --time", message("the time must be positive, and below 1e100"));
    PrintStyle& style = study.print;
    if (given.dotsPerInch)
        style.dotsPerInch = numberWithin(limits::resolution, *given.dotsPerInch, "--dpi");
    if (given.fontSize)
        style.fontSize =
            numberWithin(limits::fontSize, given.fontSize->substr(0, given.fontSize->find("pt")), "--font-size");
    if (given.language)
        style.language = orBadInput(chosenBy(languages(), *given.language), placeOf("--language", *given.language));
    style.decimalComma = given.decimalComma.value_or(style.decimalComma);
    style.blackAndWhite = given.blackAndWhite.value_or(style.blackAndWhite);
    style.carriesStudy = given.carriesStudy.value_or(style.carriesStudy);
    if (isInLibrary(invocation.file))
        translateNotes(study, style.language);
    return study;
}

/// "K=2,3,4", or "K=hopf" for the values round the first bifurcation of that type.
void applyPanels(Study& study, FigureSpec& figure, const std::string& word, Solver& solver) {
    const std::string place = placeOf("--panels", word);
    const std::size_t equals = word.find('=');
    if (equals == std::string::npos)
        throw BadInput(place, message("write K=2,3,4, or K=hopf for the values round a bifurcation"));
    const Parameter& parameter = parameterIn(*study.model, word.substr(0, equals), place);
    if (figure.arrangement != Arrangement::Values)
        figure = {.arrangement = Arrangement::Values, .sweep = figure.sweep};
    figure.parameter = parameter.key;
    figure.values = word.substr(equals + 1);
    if (parseConstant(figure.values) || splitValues(figure.values).size() != 1)
        return;
    Scene scene(study, solver);
    std::vector<std::string> types;
    for (const auto& [point, values] : crossingsOf(scene, parameter))
        if (types.emplace_back(toText(nameOf(point.type))) == asciiLowerCase(figure.values)) {
            figure.values = values;
            return;
        }
    throw BadInput(place, types.empty() ? message("there is no bifurcation in the span of %1", parameter.name)
                                        : message("give values, or one of the bifurcations in the span of %1: %2",
                                                  parameter.name, joined(types)));
}

void applySweep(const Study& study, SweepSpec& sweep, const PrintOptions& given) {
    if (given.frames)
        sweep.frames = static_cast<std::size_t>(numberWithin(limits::frames, *given.frames, "--frames"));
    if (given.framesPerSecond)
        sweep.framesPerSecond = numberWithin(limits::framesPerSecond, *given.framesPerSecond, "--fps");
    if (!given.sweep)
        return;
    const std::string place = placeOf("--sweep", *given.sweep);
    const std::size_t equals = given.sweep->find('=');
    const Parameter& parameter = parameterIn(*study.model, given.sweep->substr(0, equals), place);
    if (equals != std::string::npos)
        sweep.span = rangeIn(parameter.name, given.sweep->substr(equals + 1), place);
    else if (sweep.parameter != parameter.key)
        sweep.span.reset();
    sweep.parameter = parameter.key;
}

void applyFigureOptions(Study& study, std::size_t view, const PrintOptions& given, Solver& solver) {
    FigureSpec& figure = study.views[view].figure;
    if (given.panels)
        applyPanels(study, figure, *given.panels, solver);
    if (given.width)
        figure.width = lengthIn(*given.width, "--width");
    if (given.height)
        figure.height = lengthIn(*given.height, "--height");
    if (given.columns)
        figure.columns = static_cast<std::size_t>(numberWithin(limits::panels, *given.columns, "--columns"));
    applySweep(study, figure.sweep, given);
    Markup& markup = study.views[view].markup;
    if (given.title && characterCount(*given.title) > limits::figureText)
        throw BadInput("phaselab: --title",
                       message("this text is longer than the limit of %1 characters", limits::figureText));
    markup.title = given.title.value_or(markup.title);
    if (given.legend)
        markup.legend = orBadInput(chosenBy(legendPlaces(), *given.legend), placeOf("--legend", *given.legend));
}

} // namespace

ExitCode figureCommand(const Invocation& invocation, Solver& solver, Console console) {
    const PrintOptions& given = invocation.print;
    Study study = printedStudyFor(invocation);
    orBadInput(formatFor(given.output), given.output);
    const std::size_t view = invocation.view || invocation.words.has(varyOption) ? 0 : exportedView(study);
    applyFigureOptions(study, view, given, solver);
    for (const std::filesystem::path& file : given.sweep ? filesOfSweep(study.views[view].figure.sweep, given.output)
                                                         : std::vector<std::filesystem::path>{given.output})
        guardOutput(invocation, file);

    const auto application = headlessApplication();
    Json answer{{"file", given.output}};
    if (given.sweep)
        answer["files"] = orBadInput(exportSweep(study, view, given.output, solver), given.output);
    else
        orBadInput(exportFigure(study, view, given.output, solver), given.output);
    if (!invocation.json && !given.printsCaption)
        return ExitCode::Answered;
    const Translation translation = translationFor(study.print);
    const std::string caption = latexOf(orBadInput(composeFigure(study, view, solver), invocation.file).caption);
    answer["caption"] = caption;
    if (invocation.json)
        printJson(answer, console.out);
    else
        console.out << caption << '\n';
    return ExitCode::Answered;
}

ExitCode reportCommand(const Invocation& invocation, Solver& solver, Console console) {
    const PrintOptions& given = invocation.print;
    const Study study = printedStudyFor(invocation);
    guardOutput(invocation, given.output);
    orBadInput(exportReport(study, given.fragment ? ReportForm::Fragment : ReportForm::Document, given.output, solver),
               given.output);
    if (invocation.json)
        printJson({{"file", given.output}}, console.out);
    return ExitCode::Answered;
}

} // namespace phaselab
