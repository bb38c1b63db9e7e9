#pragma once

#include "widgets/view_area.h"

namespace phaselab {

/// Opening, saving and exporting, with their dialogs and their errors.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, Presenter& presenter, ViewArea& views);

    // Those that return a bool tell whether the user's wish was carried out.
    void startNew();
    void chooseAndOpen();
    void chooseFromLibrary();
    /// A file, or a model of the library.
    bool open(const QString& source);
    bool save();
    bool saveAs();
    /// As model text if the name ends in .model, else as a study.
    bool saveTo(const QString& path);
    /// Offers to save unsaved work.
    bool mayDiscard();

    void chooseAndExport();
    /// The active view as it is on screen, on white paper, from final answers.
    void exportTo(const QString& path);
    void copyFigure();

Q_SIGNALS:
    void reported(const QString& status);

private:
    /// Empty if the user cancels.
    QString askWhereToSave(const QString& title, const QStringList& filters);
    void showError(const QString& path, const Diagnostic& error);
    void withFinalPanel(const std::function<Scheduler::Delivery(const Panel&)>& use);

    Document& document_;
    Presenter& presenter_;
    ViewArea& views_;
    QString folder_;
};

} // namespace phaselab
