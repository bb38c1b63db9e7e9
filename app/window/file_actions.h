#pragma once

#include "app/window/file_dialogs.h"
#include "app/window/recovery.h"

class QMenu;

namespace phaselab {

/// Opening and saving, with the questions that keep work from being lost.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, FileDialogs& dialogs);

    /// Goes on with the work of a window that is about to go.
    void takeOver(FileActions& other);
    // Those that return a bool tell whether the user's wish was carried out.
    bool startNew();
    void chooseAndOpen();
    void chooseFromLibrary();
    // These give the study a table of data.
    void chooseAndOpenData();
    void pasteData();
    /// A file, or a model of the library.
    bool open(const QString& source);
    bool save();
    bool saveAs();
    /// As model text if the name ends in .model, else as a study.
    bool saveTo(const QString& path);
    /// Offers to save unsaved work.
    bool mayDiscard();
    bool mayQuit();
    /// Offers the work that killed programs left, until the user takes one.
    void offerRecovery();
    void listRecentFiles(QMenu& menu);

Q_SIGNALS:
    void reported(const QString& status);

private:
    bool openData(const QString& path);
    bool takeData(const Expected<std::string>& text, const QString& source);
    bool restore(const Recovery::Orphan& orphan);

    Document& document_;
    FileDialogs& dialogs_;
    Recovery recovery_{document_};
};

} // namespace phaselab
