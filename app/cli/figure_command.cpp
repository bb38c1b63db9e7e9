#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "app/export_formats.h"
#include "core/base/number_text.h"
#include "core/model/compile.h"
#include "core/views/frame.h"

#include <QGuiApplication>

#include <ostream>

namespace phaselab {
namespace {

/// In points. A bare number is in millimetres.
double lengthIn(std::string word, std::string_view option) {
    constexpr double millimetre = 72 / 25.4;
    constexpr Range millimetres{20, 2000};
    const std::string place = "phaselab: " + std::string(option) + ' ' + word;
    double unit = millimetre;
    for (const auto& [suffix, points] : {std::pair{"mm", millimetre}, {"cm", 10 * millimetre}, {"in", 72}, {"pt", 1}})
        if (word.ends_with(suffix)) {
            word.resize(word.size() - 2);
            unit = points;
            break;
        }
    const auto count = parseNumber(word);
    if (!count || !millimetres.padded(1e-9).contains(*count * unit / millimetre))
        throw BadInput(
            place, message("give a length from %1 to %2 mm, in mm, cm, in or pt", millimetres.low, millimetres.high));
    return *count * unit;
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

} // namespace

ExitCode figureCommand(const Invocation& invocation, Console console) {
    constexpr Range resolutions{10, 4800};
    const Study study = studyFor(invocation);
    orBadInput(formatFor(invocation.output), invocation.output);
    const Canvas canvas{lengthIn(invocation.width, "--width"), lengthIn(invocation.height, "--height")};
    const ExportSettings settings{study.model->title, numberIn(invocation.dotsPerInch, "--dpi")};
    if (!resolutions.contains(settings.dotsPerInch))
        throw BadInput("phaselab: --dpi",
                       message("the resolution must lie between %1 and %2", resolutions.low, resolutions.high));
    if (study.duration && faultOf({0, std::abs(*study.duration)}))
        throw BadInput("phaselab: --time", message("the time must be positive, and below 1e100"));

    Results results;
    Solver solver(results, Quality::Final);
    Scene scene(study, solver);
    const Picture picture = composePicture(scene, study.views.front(), canvas);
    const auto application = headlessApplication();
    orBadInput(exportPanel(picture.panel, invocation.output, settings), invocation.output);
    if (invocation.json)
        console.out << Json{{"file", invocation.output}}.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
    return ExitCode::Answered;
}

} // namespace phaselab
