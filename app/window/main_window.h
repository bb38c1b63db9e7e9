#pragma once

#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "widgets/view_area.h"

#include <QMainWindow>
#include <QPointer>

namespace phaselab {

class FindingsPanel;
class StartsPanel;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    Presenter& presenter() { return presenter_; }
    ViewArea& views() { return *views_; }
    FileActions& files() { return files_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPanels();
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addAnalysisMenu();
    void addHelpMenu();
    /// Keeps the action enabled only while the condition holds.
    void enableWhen(QAction* action, std::function<bool(const Study&)> condition);
    void addStartInMiddle();
    void fillWithOrbits();
    void keepAsPreset();
    void showExportDialog();
    void showTitle();

    Document document_;
    Presenter presenter_{document_};
    ViewArea* views_;
    FileDialogs dialogs_{document_, *this};
    FileActions files_{document_, dialogs_};
    ExportActions exports_{document_, presenter_, dialogs_};
    QPointer<QWidget> exportDialog_;
    FindingsPanel* findings_ = nullptr;
    StartsPanel* starts_ = nullptr;
    QList<QDockWidget*> docks_;
    QByteArray defaultLayout_;
};

} // namespace phaselab
