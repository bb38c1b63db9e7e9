#pragma once

#include "app/window/file_dialogs.h"
#include "widgets/presenter.h"

namespace phaselab {

/// Writes and copies figures and reports, on a worker and from final answers. A view is named by its position.
class ExportActions : public QObject {
    Q_OBJECT

public:
    ExportActions(Document& document, Presenter& presenter, FileDialogs& dialogs);

    void chooseAndExportFigure(std::size_t view);
    void chooseAndExportData(std::size_t view);
    void chooseAndExportSweep(std::size_t view);
    void chooseAndExportReport();
    void chooseAndExportModel();
    /// As an image, SVG and PDF at once, for each program to take what it can.
    void copyFigure(std::size_t view);

    [[nodiscard]] static QStringList figureFilters();
    /// The one among them that is offered first.
    [[nodiscard]] QString& figureFilter();
    /// The file that a figure last went to.
    [[nodiscard]] const QString& lastFigure() const { return lastFigure_; }

Q_SIGNALS:
    void reported(const QString& status);

private:
    /// `work` returns what to report.
    void write(const QString& path, const std::function<Expected<QString>(Scene&, const std::string&)>& work);
    void exportTo(const QString& path, std::size_t view);

    Document& document_;
    Presenter& presenter_;
    FileDialogs& dialogs_;
    QString lastFigure_;
};

} // namespace phaselab
