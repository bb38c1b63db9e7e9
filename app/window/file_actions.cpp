#include "app/window/file_actions.h"

#include "app/export_formats.h"
#include "app/study_files.h"
#include "app/window/gallery.h"
#include "core/base/files.h"
#include "core/study/study_file.h"
#include "widgets/panel_output.h"
#include "widgets/qt_text.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QRegularExpression>

namespace phaselab {
namespace {

std::string nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

/// "pdf" for "PDF (*.pdf)".
QString suffixIn(const QString& filter) {
    return filter.section("*.", 1, 1).remove(u')').trimmed();
}

} // namespace

FileActions::FileActions(Document& document, Presenter& presenter, ViewArea& views)
    : document_(document), presenter_(presenter), views_(views), folder_(QDir::currentPath()) {}

void FileActions::showError(const QString& path, const Diagnostic& error) {
    QMessageBox box(QMessageBox::Warning, "phaselab", toQt(toText(error, path.toStdString())), QMessageBox::Ok,
                    &views_);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool FileActions::mayDiscard() {
    if (!document_.isModified())
        return true;
    const auto answer = QMessageBox::question(&views_, "phaselab", tr("Save your changes first?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileActions::startNew() {
    if (mayDiscard())
        document_.open({});
}

void FileActions::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&views_, tr("Open"), folder_,
                                                      tr("Studies and models (*.phaselab *.model);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void FileActions::chooseFromLibrary() {
    Gallery gallery(&views_);
    if (gallery.exec() == QDialog::Accepted && gallery.chosen() != nullptr && mayDiscard())
        document_.open(*gallery.chosen());
}

bool FileActions::open(const QString& source) {
    auto opened = openStudy(nativePath(source));
    if (!opened)
        showError(source, opened.error());
    if (!opened || !mayDiscard())
        return false;
    const QFileInfo file(source);
    if (!opened->fromLibrary)
        folder_ = file.absolutePath();
    document_.open(std::move(opened->study), opened->fromLibrary ? QString() : file.absoluteFilePath());
    return true;
}

QString FileActions::askWhereToSave(const QString& title, const QStringList& filters) {
    const Study& study = document_.study();
    QString name = QFileInfo(document_.path()).completeBaseName();
    if (name.isEmpty() && study.model)
        name = toQt(study.model->title).toLower().replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-").left(60);
    QFileDialog dialog(&views_, title, folder_);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixIn(filters.front()));
    dialog.selectFile((name.isEmpty() ? tr("untitled") : name) + '.' + dialog.defaultSuffix());
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&](const QString& filter) { dialog.setDefaultSuffix(suffixIn(filter)); });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    folder_ = dialog.directory().absolutePath();
    return dialog.selectedFiles().front();
}

bool FileActions::save() {
    // Under another suffix it is not clear which of the two forms the file should keep.
    const QString suffix = QFileInfo(document_.path()).suffix().toLower();
    return suffix == "model" || suffix == "phaselab" ? saveTo(document_.path()) : saveAs();
}

bool FileActions::saveAs() {
    const QString path = askWhereToSave(tr("Save"), {tr("Study (*.phaselab)"), tr("Model text only (*.model)")});
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
    const bool textOnly = path.endsWith(".model", Qt::CaseInsensitive);
    const std::string text = textOnly ? textWithChoices(document_.study()) : writeStudy(document_.study());
    if (const auto written = writeFile(nativePath(path), text); !written) {
        showError(path, written.error());
        return false;
    }
    if (textOnly)
        document_.edit([&](Study& study) { adoptOwnText(study, text); });
    document_.markSaved(path);
    const QString name = QFileInfo(path).fileName();
    Q_EMIT reported(!textOnly ? tr("Saved %1").arg(name)
                    : document_.error()
                        ? tr("Saved the text alone, since it has an error")
                        : tr("Saved %1 with its values and starts; save as a study to keep the views too").arg(name));
    return true;
}

void FileActions::withFinalPanel(const std::function<Scheduler::Delivery(const Panel&)>& use) {
    const std::size_t index = views_.activeIndex();
    presenter_.run([use, index, canvas = views_.view(index).canvas()](Scene& scene) {
        return use(composePicture(scene, scene.study.views[index], canvas).panel);
    });
}

void FileActions::chooseAndExport() {
    QStringList filters;
    for (const ExportFormat& format : exportFormats())
        filters << toQt(format.name) + " (*" + toQt(format.suffix) + ')';
    if (const QString path = askWhereToSave(tr("Export figure"), filters); !path.isEmpty())
        exportTo(path);
}

void FileActions::exportTo(const QString& path) {
    const ModelPtr& model = document_.study().model;
    withFinalPanel([this, path, settings = ExportSettings{model ? model->title : ""}](const Panel& panel) {
        return [this, path, outcome = exportPanel(panel, nativePath(path), settings)] {
            if (outcome)
                Q_EMIT reported(tr("Exported %1").arg(path));
            else
                showError(path, outcome.error());
        };
    });
}

void FileActions::copyFigure() {
    withFinalPanel([this](const Panel& panel) {
        return [this, image = printImage(panel, ExportSettings().dotsPerInch)] {
            QGuiApplication::clipboard()->setImage(image);
            Q_EMIT reported(tr("Copied the figure"));
        };
    });
}

} // namespace phaselab
