#pragma once

#include "app/window/export_actions.h"
#include "core/print/printed_figure.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QPlainTextEdit;
class QTabWidget;

namespace phaselab {

class FigurePreview;
class LabelsForm;
class LayoutForm;
class StudyForm;

/// Shows a view's figure as it will be printed, beside all that can be changed in it. Its changes are the study's, so
/// they are saved and can be undone. The window stays usable, and the dialog closes if its view goes.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(Document& document, Presenter& presenter, ExportActions& exports, std::size_t view, QWidget* parent);

    /// Whether the preview shows the study as it is.
    [[nodiscard]] bool isUpToDate() const { return scheduler_.isIdle(); }

private:
    QLayout* previewSide();
    void addForms();
    QLayout* buttons();
    void followStudy();
    void refresh();
    void findCrossings();
    void showPrinted(const std::shared_ptr<const PrintedFigure>& printed, const QImage& image, double scale);
    void storeCaption();
    void keepFigure();
    void copyLatex();

    Document& document_;
    Results& results_;
    ExportActions& exports_;
    std::size_t view_;
    std::vector<std::size_t> kinds_;
    FigurePreview* preview_;
    QLabel* size_;
    QLabel* unfinished_;
    QCheckBox* enlarged_;
    QPlainTextEdit* caption_;
    QLabel* status_;
    QTabWidget* pages_;
    LayoutForm* layout_;
    LabelsForm* labels_;
    std::vector<StudyForm*> forms_;
    std::shared_ptr<const PrintedFigure> printed_;
    std::optional<Study> crossed_;
    Scheduler scheduler_; ///< Last, so that its workers stop before the rest goes.
};

} // namespace phaselab
