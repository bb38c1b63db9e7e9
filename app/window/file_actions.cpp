#include "app/window/file_actions.h"

#include "app/own_files.h"
#include "app/study_files.h"
#include "app/window/gallery.h"
#include "core/base/files.h"
#include "core/study/data/fit_requests.h"
#include "core/study/study_file.h"
#include "widgets/qt_text.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace phaselab {
namespace {

constexpr const char* recentKey = "recentFiles";

void noteAsRecent(const QString& path) {
    constexpr qsizetype most = 10;
    QSettings settings;
    QStringList paths = settings.value(recentKey).toStringList();
    paths.removeAll(path);
    paths.prepend(path);
    settings.setValue(recentKey, paths.mid(0, most));
}

bool isTable(const QString& path) {
    const auto text = readTextFile(path.toStdString(), limits::dataBytes);
    return text && !studyOf(*text) && catchRefusal(*text, [&] { cutTable(*text); }).has_value();
}

/// Figures of a new study follow the window.
Study printedLikeWindow(Study study) {
    study.print.language = windowLanguage();
    study.print.decimalComma = windowLanguage() == Language::French;
    return study;
}

} // namespace

FileActions::FileActions(Document& document, FileDialogs& dialogs) : document_(document), dialogs_(dialogs) {
    connect(&recovery_, &Recovery::failed, this, &FileActions::reported);
}

bool FileActions::mayDiscard() {
    if (!document_.isModified())
        return true;
    const auto answer = QMessageBox::question(&dialogs_.parent(), "phaselab", tr("Save your changes first?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileActions::mayQuit() {
    const bool may = mayDiscard();
    if (may)
        recovery_.release();
    return may;
}

void FileActions::takeOver(FileActions& other) {
    document_.adopt(other.document_);
    if (recovery_.flush())
        other.recovery_.release();
}

bool FileActions::startNew() {
    if (!mayDiscard())
        return false;
    document_.open(printedLikeWindow({}));
    return true;
}

void FileActions::chooseAndOpen() {
    const QString path =
        dialogs_.askWhatToOpen(tr("Open"), tr("Studies, models and figures (*.phaselab *.model *.ode *.m *.py *.R "
                                              "*.xml *.sbml *.tex *.pdf *.svg *.png);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void FileActions::chooseFromLibrary() {
    Gallery gallery(&dialogs_.parent());
    if (gallery.exec() == QDialog::Accepted && gallery.chosen() != nullptr && mayDiscard())
        document_.open(printedLikeWindow(*gallery.chosen()));
}

void FileActions::chooseAndOpenData() {
    const QString path =
        dialogs_.askWhatToOpen(tr("Open a Table of Data"), tr("Tables (*.csv *.tsv *.txt *.dat);;All files (*)"));
    if (!path.isEmpty())
        openData(path);
}

bool FileActions::openData(const QString& path) {
    dialogs_.rememberFolderOf(path);
    return takeData(readTextFile(path.toStdString(), limits::dataBytes), path);
}

void FileActions::pasteData() {
    takeData(QApplication::clipboard()->text().replace("\r\n", "\n").toStdString(), tr("The clipboard"));
}

bool FileActions::takeData(const Expected<std::string>& text, const QString& source) {
    Study changed = document_.study();
    const auto taken = changed.model ? text.and_then([&](const std::string& table) {
        return catchRefusal(table, [&] { takeTable(changed, table); });
    })
                                     : refused(message("write a model first, and then give it data"));
    if (taken)
        document_.edit([&](Study& study) { study = changed; });
    else
        dialogs_.showError(source, taken.error());
    return taken.has_value();
}

bool FileActions::open(const QString& source) {
    const QString suffix = QFileInfo(source).suffix().toLower();
    if (QStringList{"xlsx", "xls", "ods"}.contains(suffix))
        return takeData(
            refused(message("a workbook is not read: copy its cells and paste them here, or save them as CSV")),
            source);
    if (QStringList{"csv", "tsv"}.contains(suffix) || (QStringList{"txt", "dat"}.contains(suffix) && isTable(source)))
        return openData(source);
    // The file is read first, so that a bad one asks no question, and again in case the answer was to save over it.
    auto opened = openStudy(source.toStdString());
    if (opened && document_.isModified()) {
        if (!mayDiscard())
            return false;
        opened = openStudy(source.toStdString());
    }
    if (!opened) {
        dialogs_.showError(source, opened.error());
        return false;
    }
    const QString path = opened->fromLibrary ? QString() : QFileInfo(source).absoluteFilePath();
    if (!path.isEmpty()) {
        dialogs_.rememberFolderOf(path);
        noteAsRecent(path);
    }
    if (opened->fromLibrary)
        translateNotes(opened->study, windowLanguage());
    const bool isNew = opened->fromLibrary || opened->isImported || path.endsWith(".model", Qt::CaseInsensitive);
    document_.open(isNew ? printedLikeWindow(std::move(opened->study)) : std::move(opened->study), path);
    if (opened->isImported)
        Q_EMIT reported(opened->warnings.empty() ? tr("Translated into a model; the file itself is left as it is")
                                                 : tr("Translated, with warnings: they head the model’s text"));
    return true;
}

void FileActions::listRecentFiles(QMenu& menu) {
    menu.clear();
    for (const QString& path : QSettings().value(recentKey).toStringList()) {
        const QFileInfo file(path);
        menu.addAction(QString(file.fileName() + "  —  " + file.path()).replace('&', "&&"), this,
                       [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No Recent Files"))->setEnabled(false);
        return;
    }
    menu.addSeparator();
    menu.addAction(tr("&Clear the List"), this, [] { QSettings().remove(recentKey); });
}

bool FileActions::restore(const Recovery::Orphan& orphan) {
    auto opened = openStudy(orphan.file.toStdString());
    if (!opened)
        dialogs_.showError(orphan.file, opened.error());
    if (!opened || !mayDiscard())
        return false;
    document_.open(std::move(opened->study), orphan.origin);
    document_.markUnsaved();
    if (recovery_.flush())
        Recovery::discard(orphan);
    return true;
}

void FileActions::offerRecovery() {
    for (const Recovery::Orphan& orphan : Recovery::orphans()) {
        const QString name = orphan.origin.isEmpty() ? tr("an untitled study") : QFileInfo(orphan.origin).fileName();
        QMessageBox box(QMessageBox::Question, "phaselab",
                        tr("phaselab was interrupted with unsaved work on %1, last changed %2.")
                            .arg(name, QLocale().toString(orphan.time, QLocale::ShortFormat)),
                        {}, &dialogs_.parent());
        box.setTextFormat(Qt::PlainText);
        QPushButton* take = box.addButton(tr("&Restore"), QMessageBox::AcceptRole);
        const QPushButton* drop = box.addButton(tr("&Discard"), QMessageBox::DestructiveRole);
        box.addButton(tr("&Later"), QMessageBox::RejectRole);
        box.setDefaultButton(take);
        box.exec();
        if (box.clickedButton() == drop)
            Recovery::discard(orphan);
        if (box.clickedButton() == take && restore(orphan))
            return;
    }
}

bool FileActions::save() {
    // Under another suffix it is not clear which of the two forms the file should keep.
    const QString suffix = QFileInfo(document_.path()).suffix().toLower();
    const bool fits =
        suffix == "phaselab" || (suffix == "model" && !outgrowsText(document_.study(), printedLikeWindow({}).print));
    return fits ? saveTo(document_.path()) : saveAs();
}

bool FileActions::saveAs() {
    const QString path =
        dialogs_.askWhereToSave(tr("Save"), {tr("Study (*.phaselab)"), tr("Model text only (*.model)")});
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
    const bool textOnly = path.endsWith(".model", Qt::CaseInsensitive);
    const std::string text = textOnly ? textWithChoices(document_.study()) : writeStudy(document_.study());
    if (const auto written = writeFile(path.toStdString(), text); !written) {
        dialogs_.showError(path, written.error());
        return false;
    }
    if (textOnly)
        document_.edit([&](Study& study) { adoptOwnText(study, text); });
    document_.markSaved(path);
    noteAsRecent(QFileInfo(path).absoluteFilePath());
    const QString name = QFileInfo(path).fileName();
    Q_EMIT reported(!textOnly ? tr("Saved %1").arg(name)
                    : document_.error()
                        ? tr("Saved the text alone, since it has an error")
                        : tr("Saved %1 with its values and starts; save as a study to keep the views too").arg(name));
    return true;
}

} // namespace phaselab
