#pragma once

#include "app/window/export_actions.h"
#include "app/window/file_actions.h"
#include "widgets/views/view_area.h"
#include "widgets/window_keys.h"

#include <QMainWindow>

class QToolBar;

namespace phaselab {

class FindingsTabs;
class StartsPanel;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The setting that holds "en" or "fr". Without it the system chooses.
    static constexpr const char* languageKey = "language";

    MainWindow();
    ~MainWindow() override;

    Document& document() { return document_; }
    Presenter& presenter() { return presenter_; }
    ViewArea& views() { return *views_; }
    FileActions& files() { return files_; }
    void rememberLayout();

Q_SIGNALS:
    void languageChosen();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPanels();
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addLanguageMenu(QMenu& menu);
    void addAnalysisMenu();
    void addFrozenMenu(QMenu& menu);
    void addInfectedMenu(QMenu& menu);
    void addHelpMenu();
    /// Puts an action of the menus among the few that are always in sight.
    QAction* inToolbar(QAction* action, const QString& text);
    /// Keeps the action enabled only while the condition holds.
    void enableWhen(QAction* action, std::function<bool(const Study&)> condition);
    void goToModel();
    /// As they stand in the default layout, from left to right.
    [[nodiscard]] QWidgetList panelsInOrder() const;
    void fitViews();
    void fitToOrbits();
    void addStartInMiddle();
    void fillWithOrbits();
    void keepAsPreset();
    /// Opens a dialog beside the window, in place of any other of its kind.
    template <class Dialog, class... Arguments>
    Dialog* showDialog(Arguments&&... arguments) {
        delete findChild<Dialog*>();
        auto* dialog = new Dialog(document_, presenter_, std::forward<Arguments>(arguments)..., this);
        dialog->show();
        return dialog;
    }
    /// In place of the study, unless the user keeps that.
    bool openDerived(const std::string& text);
    void openScheme(Method scheme);
    void showChangeDialog();
    void addDiagramActions(QMenu& menu);
    void exportMapWithPortraits();
    void showTitle();

    WindowKeys keys_;
    Document document_;
    Presenter presenter_{document_};
    ViewArea* views_;
    FileDialogs dialogs_{document_, *this};
    FileActions files_{document_, dialogs_};
    ExportActions exports_{document_, presenter_, dialogs_};
    FindingsTabs* findings_ = nullptr;
    StartsPanel* starts_ = nullptr;
    QList<QDockWidget*> docks_;
    QToolBar* toolbar_ = nullptr;
    QByteArray defaultLayout_;
};

} // namespace phaselab
