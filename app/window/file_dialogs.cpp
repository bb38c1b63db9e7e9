#include "app/window/file_dialogs.h"

#include "widgets/qt_text.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>

namespace phaselab {
namespace {

/// "pdf" for "PDF (*.pdf)".
QString suffixIn(const QString& filter) {
    return filter.section("*.", 1, 1).remove(u')').trimmed();
}

} // namespace

FileDialogs::FileDialogs(const Document& document, QWidget& parent)
    : document_(document), parent_(parent), folder_(QDir::currentPath()) {}

QWidget* FileDialogs::owner() const {
    QWidget* active = QApplication::activeWindow();
    return active != nullptr && !active->isModal() ? active : &parent_;
}

void FileDialogs::showError(const QString& path, const Diagnostic& error) const {
    QMessageBox box(QMessageBox::Warning, "phaselab", toQt(toText(error, path.toStdString())), QMessageBox::Ok,
                    &parent_);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void FileDialogs::rememberFolderOf(const QString& path) {
    folder_ = QFileInfo(path).absolutePath();
}

QString FileDialogs::askWhatToOpen(const QString& title, const QString& filters) {
    return QFileDialog::getOpenFileName(owner(), title, folder_, filters);
}

QString FileDialogs::askWhereToSave(const QString& title, QStringList filters, const QString& ending) {
    static const QRegularExpression notInName(R"([^\p{L}\p{N}]+)");
    const Study& study = document_.study();
    QString name = QFileInfo(document_.path()).completeBaseName();
    if (name.isEmpty() && study.model)
        name = toQt(study.model->title).toLower().replace(notInName, "-").left(60);
    if (filters.removeOne(lastFilters_[title]))
        filters.prepend(lastFilters_[title]);
    QFileDialog dialog(owner(), title, folder_);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile((name.isEmpty() ? QObject::tr("untitled") : name) + ending + '.' + suffixIn(filters.front()));
    while (dialog.exec() == QDialog::Accepted) {
        // The dialog has asked about the name as typed. Some would add a default suffix only after that.
        const QString typed = dialog.selectedFiles().front();
        const bool hasSuffix = !QFileInfo(typed).suffix().isEmpty();
        QString path = hasSuffix ? typed : typed + '.' + suffixIn(dialog.selectedNameFilter());
        if (!hasSuffix && QFileInfo::exists(path) && !mayReplace(path))
            continue;
        rememberFolderOf(path);
        if (!ending.isEmpty())
            lastFilters_[title] = dialog.selectedNameFilter();
        return path;
    }
    return {};
}

bool FileDialogs::mayReplace(const QString& path) const {
    QMessageBox box(QMessageBox::Warning, "phaselab",
                    QObject::tr("%1 already exists. Replace it?").arg(QFileInfo(path).fileName()),
                    QMessageBox::Yes | QMessageBox::No, owner());
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace phaselab
