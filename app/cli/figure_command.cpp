#include "app/cli/commands.h"
#include "app/export_formats.h"
#include "app/platform.h"
#include "app/study_files.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/figure/latex_text.h"
#include "core/findings/json_values.h"
#include "core/language/lists.h"
#include "core/model/compile.h"
#include "core/numeric/usable_range.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/study/data/data_options.h"
#include "core/study/view_catalogue.h"
#include "widgets/translation.h"

#include <QGuiApplication>

#include <ostream>

namespace phaselab {
namespace {

const Option fontSizeOption{"--font-size", "POINTS", "The size of the text (10)"};
const Option languageOption{"--language", "en|fr", "en or fr"};
const Option commaOption{"--decimal-comma", "", "Write 0,5 for 0.5"};
const Option pointOption{"--decimal-point", "", "Write 0.5"};
const Option greyOption{"--black-and-white", "", "Draw without colour"};
const Option colourOption{"--colour", "", "Draw in colour"};
const Option widthOption{"--width", "SIZE", "In mm, cm, in or pt (120mm)"};
const Option heightOption{"--height", "SIZE", "In mm, cm, in or pt (90mm)"};
const Option dpiOption{"--dpi", "N", "The resolution of a .png or .gif (300)"};
const Option titleOption{"--title", "TEXT", "Words above the figure"};
const Option legendOption{"--legend", "PLACE",
                          "above, below, right, top-right, top-left, bottom-right, bottom-left or none"};
const Option panelsOption{
    "--panels", "K=2,3,4",
    "A panel at each value; K=hopf takes three round that bifurcation; regions, a map's portraits"};
const Option columnsOption{"--columns", "N", "How many panels stand side by side"};
const Option sweepOption{"--sweep", "K=1:6", "Write numbered frames or an animation; K alone takes its slider's span"};
const Option framesOption{"--frames", "N", "How many frames a sweep has (41)"};
const Option fpsOption{"--fps", "N", "Frames per second of an animation (10)"};
const Option studyOption{"--study", "", "Carry the study in a .pdf, .svg or .png"};
const Option noStudyOption{"--no-study", "", "Leave the study out"};
const Option captionOption{"--caption", "", "Print a suggested caption, as LaTeX"};
const Option fragmentOption{"--fragment", "", "Write a part to \\input, not a whole document"};

std::vector<Option> withPrinting(std::vector<Option> own) {
    own = withDataOptions(std::move(own));
    own.insert(own.begin(), {outputOption, forceOption, fontSizeOption, languageOption, commaOption, pointOption,
                             greyOption, colourOption, varyOption, effortOption, initOption, timeOption});
    return own;
}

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

/// Qt's fonts need an application object. This one needs no display.
std::unique_ptr<QGuiApplication> headlessApplication() {
    static std::array<std::string, 3> words{"phaselab", "-platform", headlessPlatform()};
    static std::array<char*, 3> arguments{words[0].data(), words[1].data(), words[2].data()};
    static int count = arguments.size();
    if (QCoreApplication::instance() != nullptr)
        return nullptr;
    // Qt warns of a missing runtime folder, which drawing does not use.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& text) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            std::fprintf(stderr, "phaselab: %s\n", qPrintable(text));
    });
    auto application = std::make_unique<QGuiApplication>(count, arguments.data());
    loadBundledFonts();
    return application;
}

Study printedStudyFor(Invocation invocation) {
    invocation.drawsViews = true;
    const std::string panels = invocation.last(panelsOption).value_or("");
    invocation.panelsAlong = panels.substr(0, panels.find('='));
    Study study = studyFor(invocation);
    if (study.duration && faultOf({0, std::abs(*study.duration)}))
        throw BadInput("phaselab: --time", message("the time must be positive, and below 1e100"));
    PrintStyle& style = study.print;
    if (invocation.has(dpiOption))
        style.dotsPerInch = numberWithin(limits::resolution, *invocation.last(dpiOption), "--dpi");
    if (invocation.has(fontSizeOption))
        style.fontSize = numberWithin(
            limits::fontSize, invocation.last(fontSizeOption)->substr(0, invocation.last(fontSizeOption)->find("pt")),
            "--font-size");
    if (invocation.has(languageOption))
        style.language = orBadInput(chosenBy(languages(), *invocation.last(languageOption)),
                                    placeOf("--language", *invocation.last(languageOption)));
    const auto turn = [&](bool& setting, const Option& on, const Option& off) {
        setting = (setting || invocation.has(on)) && !invocation.has(off);
    };
    turn(style.decimalComma, commaOption, pointOption);
    turn(style.blackAndWhite, greyOption, colourOption);
    turn(style.carriesStudy, studyOption, noStudyOption);
    if (isInLibrary(invocation.file))
        translateNotes(study, style.language);
    return study;
}

/// "K=2,3,4", or "K=hopf" for the values round the first bifurcation of that type.
void applyPanels(Study& study, FigureSpec& figure, const std::string& word, Solver& solver) {
    const std::string place = placeOf("--panels", word);
    if (word == "regions") {
        if (figure.arrangement != Arrangement::Regions)
            figure = {.arrangement = Arrangement::Regions, .sweep = figure.sweep};
        return;
    }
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
    const Range span = spanOf(study, parameter);
    for (const auto& [point, values] : crossingsOf(scene, parameter))
        if (types.emplace_back(toText(nameOf(point.type))) == asciiLowerCase(figure.values)) {
            figure.values = values;
            return;
        }
    const Message cause = types.empty() ? message("there is no bifurcation in the span of %1", parameter.name)
                                        : message("give values, or one of the bifurcations in the span of %1: %2",
                                                  parameter.name, joined(types));
    throw BadInput(
        place, message("%1. That span is from %2 to %3, and --vary sets another", toText(cause), span.low, span.high));
}

void applySweep(const Study& study, SweepSpec& sweep, const Invocation& invocation) {
    if (invocation.has(framesOption))
        sweep.frames =
            static_cast<std::size_t>(numberWithin(limits::frames, *invocation.last(framesOption), "--frames"));
    if (invocation.has(fpsOption))
        sweep.framesPerSecond = numberWithin(limits::framesPerSecond, *invocation.last(fpsOption), "--fps");
    if (!invocation.has(sweepOption))
        return;
    const std::string place = placeOf("--sweep", *invocation.last(sweepOption));
    const std::size_t equals = invocation.last(sweepOption)->find('=');
    const Parameter& parameter = parameterIn(*study.model, invocation.last(sweepOption)->substr(0, equals), place);
    if (equals != std::string::npos)
        sweep.span = rangeIn(parameter.name, invocation.last(sweepOption)->substr(equals + 1), place);
    else if (sweep.parameter != parameter.key)
        sweep.span.reset();
    sweep.parameter = parameter.key;
}

void applyFigureOptions(Study& study, std::size_t view, const Invocation& invocation, Solver& solver) {
    FigureSpec& figure = study.views[view].figure;
    if (invocation.has(panelsOption))
        applyPanels(study, figure, *invocation.last(panelsOption), solver);
    if (invocation.has(widthOption))
        figure.width = lengthIn(*invocation.last(widthOption), "--width");
    if (invocation.has(heightOption))
        figure.height = lengthIn(*invocation.last(heightOption), "--height");
    if (invocation.has(columnsOption))
        figure.columns =
            static_cast<std::size_t>(numberWithin(limits::panels, *invocation.last(columnsOption), "--columns"));
    applySweep(study, figure.sweep, invocation);
    Markup& markup = study.views[view].markup;
    if (invocation.has(titleOption) && characterCount(*invocation.last(titleOption)) > limits::figureText)
        throw BadInput("phaselab: --title",
                       message("this text is longer than the limit of %1 characters", limits::figureText));
    markup.title = invocation.last(titleOption).value_or(markup.title);
    if (invocation.has(legendOption))
        markup.legend = orBadInput(chosenBy(legendPlaces(), *invocation.last(legendOption)),
                                   placeOf("--legend", *invocation.last(legendOption)));
}

ExitCode runFigure(const Invocation& invocation, Solver& solver, Console console) {
    Study study = printedStudyFor(invocation);
    orBadInput(formatFor(invocation.output()), invocation.output());
    const std::size_t view = invocation.has(viewOption) || invocation.has(varyOption) ? 0 : exportedView(study);
    applyFigureOptions(study, view, invocation, solver);
    for (const std::string& file : invocation.has(sweepOption)
                                       ? filesOfSweep(study.views[view].figure.sweep, invocation.output())
                                       : std::vector<std::string>{invocation.output()})
        guardOutput(invocation, file);

    const auto application = headlessApplication();
    Json answer{{"file", invocation.output()}};
    if (invocation.has(sweepOption))
        answer["files"] = orBadInput(exportSweep(study, view, invocation.output(), solver), invocation.output());
    else
        for (const std::string& why :
             orBadInput(exportFigure(study, view, invocation.output(), solver), invocation.output()))
            console.messages << invocation.output() << ": " << why << '\n';
    if (!invocation.has(jsonOption) && !invocation.has(captionOption))
        return ExitCode::Answered;
    const Translation translation = translationFor(study.print);
    const std::string caption = latexOf(orBadInput(composeFigure(study, view, solver), invocation.file).caption);
    answer["caption"] = caption;
    if (invocation.has(jsonOption))
        printJson(answer, console.out);
    else
        console.out << caption << '\n';
    return ExitCode::Answered;
}

ExitCode runReport(const Invocation& invocation, Solver& solver, Console console) {
    const Study study = printedStudyFor(invocation);
    guardOutput(invocation, invocation.output());
    orBadInput(exportReport(study, invocation.has(fragmentOption) ? ReportForm::Fragment : ReportForm::Document,
                            invocation.output(), solver),
               invocation.output());
    if (invocation.has(jsonOption))
        printJson({{"file", invocation.output()}}, console.out);
    return ExitCode::Answered;
}

} // namespace

Command figureCommand() {
    Option view = viewOption;
    for (const ViewEntry& entry : viewCatalogue())
        view.purpose.append(&entry == viewCatalogue().data() ? ": " : ", ").append(entry.name);
    return {"figure",
            "Draw a view to a .pdf, .svg, .png, .tex, .csv or .gif; what the options leave out is as in the study",
            "rosenzweig-macarthur --set K=4 --width 120mm --height 90mm -o plane.pdf",
            withPrinting({view, showOption, axesOption, stepOption, widthOption, heightOption, dpiOption, titleOption,
                          legendOption, panelsOption, columnsOption, sweepOption, framesOption, fpsOption, studyOption,
                          noStudyOption, captionOption}),
            runFigure};
}

Command reportCommand() {
    return {"report", "Write the analysis as LaTeX", "rosenzweig-macarthur --set K=4 -o report.tex",
            withPrinting({fragmentOption}), runReport};
}

} // namespace phaselab
