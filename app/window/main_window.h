#pragma once

#include "app/window/file_actions.h"

#include <QMainWindow>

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
    void showTitle();

    Document document_;
    Presenter presenter_{document_};
    ViewArea* views_;
    FileActions files_;
    FindingsPanel* findings_ = nullptr;
    StartsPanel* starts_ = nullptr;
    QList<QDockWidget*> docks_;
    QByteArray defaultLayout_;
};

} // namespace phaselab
