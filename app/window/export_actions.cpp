#include "app/window/export_actions.h"

#include "app/export_formats.h"
#include "app/own_files.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/study/view_catalogue.h"
#include "widgets/qt_text.h"
#include "widgets/translation.h"

#include "app/study_files.h"
#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>

namespace phaselab {
namespace {

using enum ExportFormat::Holds;

QStringList filtersFor(std::initializer_list<ExportFormat::Holds> kinds) {
    QStringList filters;
    for (const ExportFormat::Holds kind : kinds)
        for (const ExportFormat& format : exportFormats())
            if (format.holds == kind)
                filters << toQt(format.name) + " (*" + toQt(format.suffix) + ')';
    return filters;
}

QString endingFor(const Study& study, std::size_t view) {
    return '-' + (study.views[view].figure.arrangement == Arrangement::Single
                      ? toQt(entryOf(study.views[view].kind).name)
                      : "panels");
}

} // namespace

ExportActions::ExportActions(Document& document, Presenter& presenter, FileDialogs& dialogs)
    : document_(document), presenter_(presenter), dialogs_(dialogs) {}

void ExportActions::write(const QString& path,
                          const std::function<Expected<QString>(Scene&, const std::string&)>& work) {
    if (path.isEmpty())
        return;
    presenter_.run([this, path, work](Scene& scene) {
        return [this, path, outcome = work(scene, path.toStdString())] {
            if (outcome)
                Q_EMIT reported(*outcome);
            else
                dialogs_.showError(path, outcome.error());
        };
    });
}

void ExportActions::exportTo(const QString& path, std::size_t view) {
    write(path, [view, done = tr("Exported %1").arg(path)](Scene& scene, const std::string& file) {
        return exportFigure(scene.study, view, file, scene.solver).map([&](const auto&) { return done; });
    });
}

QStringList ExportActions::figureFilters() {
    return filtersFor({Drawing, Data});
}

QString& ExportActions::figureFilter() {
    return dialogs_.lastFilter(tr("Export Figure"));
}

void ExportActions::chooseAndExportFigure(std::size_t view) {
    const QString path =
        dialogs_.askWhereToSave(tr("Export Figure"), figureFilters(), endingFor(document_.study(), view));
    if (path.isEmpty())
        return;
    lastFigure_ = path;
    document_.remember([&](Study& study) { markExported(study, view); });
    exportTo(path, view);
}

void ExportActions::chooseAndExportData(std::size_t view) {
    exportTo(dialogs_.askWhereToSave(tr("Export Data"), filtersFor({Data}), endingFor(document_.study(), view)), view);
}

void ExportActions::chooseAndExportSweep(std::size_t view) {
    const QString path = dialogs_.askWhereToSave(tr("Export Sweep"), filtersFor({Animation, Drawing}), "-sweep");
    for (const auto& frame : filesOfSweep(document_.study().views[view].figure.sweep, path.toStdString()))
        if (frame != path.toStdString() && holdsOtherWork(frame) && !dialogs_.mayReplace(toQt(frame)))
            return;
    write(path, [this, view, path](Scene& scene, const std::string& file) {
        const auto progress = [&](std::size_t done) {
            Q_EMIT reported(tr("Frame %1 of %2").arg(done).arg(scene.study.views[view].figure.sweep.frames));
        };
        return exportSweep(scene.study, view, file, scene.solver, progress).map([&](const auto& files) {
            return files.size() == 1
                       ? tr("Exported %1").arg(path)
                       : tr("Exported %1 to %2").arg(toQt(files.front()), QFileInfo(toQt(files.back())).fileName());
        });
    });
}

void ExportActions::chooseAndExportReport() {
    const QString whole = tr("LaTeX document (*.tex)");
    const QString path =
        dialogs_.askWhereToSave(tr("Export Report"), {whole, tr("Part to \\input into a thesis (*.tex)")}, "-report");
    const ReportForm form =
        dialogs_.lastFilter(tr("Export Report")) == whole ? ReportForm::Document : ReportForm::Fragment;
    write(path, [form, done = tr("Exported %1").arg(path)](Scene& scene, const std::string& file) {
        return exportReport(scene.study, form, file, scene.solver).map([&] { return done; });
    });
}

void ExportActions::chooseAndExportModel() {
    const QString path = dialogs_.askWhereToSave(
        tr("Export Model"), {tr("XPPAUT model (*.ode)"), tr("SciPy script of the orbit (*.py)")}, "-export");
    write(path, [done = tr("Exported %1").arg(path)](Scene& scene, const std::string& file) {
        return exportModel(scene, file).map([&] { return done; });
    });
}

void ExportActions::copyFigure(std::size_t view) {
    presenter_.run([this, view](Scene& scene) -> Scheduler::Delivery {
        const Translation translation = translationFor(scene.study.print);
        const FileContext context = contextFor(scene.study, view);
        const auto printed = composeFigure(scene.study, view, scene.solver);
        const auto image =
            printed.and_then([&](const PrintedFigure& one) { return printImage(one.figure, context.dotsPerInch); });
        if (!image)
            return [this, cause = image.error().cause] { Q_EMIT reported(capitalised(toQt(cause))); };
        return
            [this, image = *image, svg = svgBytes(printed->figure, context), pdf = pdfBytes(printed->figure, context)] {
                auto* data = new QMimeData;
                data->setImageData(image);
                data->setData("image/svg+xml", QByteArray::fromStdString(svg));
                data->setData("application/pdf", QByteArray::fromStdString(pdf));
                QGuiApplication::clipboard()->setMimeData(data);
                Q_EMIT reported(tr("Copied the figure"));
            };
    });
}

} // namespace phaselab
