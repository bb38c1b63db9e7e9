#include "app/window/export_dialog.h"
#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/regimes_dialog.h"
#include "core/study/threshold_requests.h"
#include "core/study/view_catalogue.h"
#include "core/views/layers/legends.h"
#include "widgets/findings/findings_panel.h"
#include "widgets/findings/findings_tabs.h"
#include "widgets/model/starts_panel.h"
#include "widgets/qt_text.h"
#include "widgets/views/views_menu.h"

#include "core/study/scheme_map.h"
#include <QActionGroup>
#include <QApplication>
#include <QCheckBox>
#include <QDockWidget>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace phaselab {
namespace {

bool hasModel(const Study& study) {
    return study.model != nullptr;
}

bool hasMap(const Study& study) {
    return study.model && mapNeeds.areMetBy(*study.model);
}

bool hasStarts(const Study& study) {
    return !study.starts.empty();
}
bool hasOrbits(const Study& study) {
    return hasStarts(study) || (study.model && study.showsSamples);
}

/// Gives an action the short text of its button.
QAction* labelled(QAction* action, const QString& buttonText) {
    action->setToolTip(action->iconText());
    action->setIconText(buttonText);
    return action;
}

} // namespace

QAction* MainWindow::inToolbar(QAction* action, const QString& text) {
    toolbar_->addAction(labelled(action, text));
    toolbar_->widgetForAction(action)->setFocusPolicy(Qt::NoFocus);
    return action;
}

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(tr("&New"), QKeySequence::New, this, [this] {
        if (files_.startNew())
            goToModel();
    });
    menu->addAction(tr("&Open…"), QKeySequence::Open, &files_, &FileActions::chooseAndOpen);
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] { files_.listRecentFiles(*recent); });
    enableWhen(menu->addAction(tr("Open a &Table of Data…"), &files_, &FileActions::chooseAndOpenData), hasModel);
    inToolbar(menu->addAction(tr("&Library…"), Qt::CTRL | Qt::Key_G, &files_, &FileActions::chooseFromLibrary),
              tr("Library"));
    inToolbar(menu->addAction(tr("&Save"), QKeySequence::Save, &files_, &FileActions::save), tr("Save"));
    menu->addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &files_, &FileActions::saveAs);
    menu->addSeparator();
    QAction* figure = menu->addAction(tr("&Export Figure…"), Qt::CTRL | Qt::Key_E, this,
                                      [this] { showDialog<ExportDialog>(exports_, views_->activeIndex()); });
    enableWhen(inToolbar(figure, tr("Export")), hasModel);
    views_->addToMenus(figure);
    enableWhen(
        menu->addAction(tr("Export &Data…"), this, [this] { exports_.chooseAndExportData(views_->activeIndex()); }),
        hasModel);
    enableWhen(
        menu->addAction(tr("Export Re&port…"), Qt::CTRL | Qt::Key_R, &exports_, &ExportActions::chooseAndExportReport),
        hasModel);
    enableWhen(menu->addAction(tr("Export &Model…"), &exports_, &ExportActions::chooseAndExportModel), hasModel);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    enableWhen(inToolbar(menu->addAction(tr("&Undo"), QKeySequence::Undo, &document_, &Document::undo), tr("Undo")),
               [this](const Study&) { return document_.canUndo(); });
    QAction* redo = menu->addAction(tr("&Redo"), &document_, &Document::redo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    enableWhen(redo, [this](const Study&) { return document_.canRedo(); });
    menu->addSeparator();
    QAction* copy = menu->addAction(tr("&Copy Figure"), QKeySequence::Copy, this,
                                    [this] { exports_.copyFigure(views_->activeIndex()); });
    enableWhen(copy, hasModel);
    views_->addToMenus(copy);
    enableWhen(menu->addMenu(findings_->numbers().latexMenu()), hasModel);
    enableWhen(menu->addAction(tr("Paste a &Table of Data"), QKeySequence::Paste, &files_, &FileActions::pasteData),
               hasModel);
    menu->addSeparator();
    menu->addAction(tr("Go to the &Model"), Qt::CTRL | Qt::Key_M, this, &MainWindow::goToModel);
    enableWhen(menu->addAction(tr("Reset &Parameters to the Text"), this,
                               [this] { document_.edit([](Study& study) { study.values.clear(); }); }),
               [](const Study& study) { return !study.values.empty(); });
    enableWhen(menu->addAction(tr("&Keep as a Preset…"), this, &MainWindow::keepAsPreset), hasModel);
    const auto present = [](const Study& study) {
        return std::ranges::find_if(study.presets, [&](const Preset& preset) { return isAtPreset(study, preset); });
    };
    enableWhen(menu->addAction(
                   tr("Remo&ve This Preset"), this,
                   [this, present] { document_.edit([&](Study& study) { study.presets.erase(present(study)); }); }),
               [present](const Study& study) { return present(study) != study.presets.end(); });
    enableWhen(menu->addAction(tr("Re&name the Equilibrium"), this,
                               [this] {
                                   findings_->turnTo(FindingsPage::Numbers);
                                   findings_->numbers().renameSelected();
                               }),
               [](const Study& study) { return !study.selected.empty(); });
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    const auto zoomBy = [this](double factor) {
        return [this, factor] { views_->view(views_->activeIndex()).zoom(factor); };
    };
    menu->addAction(tr("Zoom &In"), this, zoomBy(0.7))
        ->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    menu->addAction(tr("Zoom &Out"), QKeySequence::ZoomOut, this, zoomBy(1 / 0.7));
    QAction* reset = menu->addAction(tr("&Reset View"), Qt::Key_Home, this, &MainWindow::fitViews);
    QAction* fit = menu->addAction(tr("&Fit to the Orbits"), Qt::SHIFT | Qt::Key_Home, this, &MainWindow::fitToOrbits);
    enableWhen(inToolbar(fit, tr("Fit View")), hasOrbits);
    QAction* maximise = menu->addAction(tr("&Maximise the View"), Qt::Key_F11, views_, &ViewArea::setMaximised);
    maximise->setCheckable(true);
    connect(views_, &ViewArea::maximisedChanged, maximise, &QAction::setChecked);
    for (QAction* action : {reset, fit, maximise})
        views_->addToMenus(action);
    menu->addMenu(new ViewsMenu(document_, menu))->setText(tr("&Views"));
    QMenu* layers = menu->addMenu(tr("&Layers"));
    connect(layers, &QMenu::aboutToShow, this, [this, layers] {
        layers->clear();
        layers->addActions(views_->controls(views_->activeIndex()).switches());
    });
    menu->addSeparator();
    QMenu* panels = menu->addMenu(tr("&Panels"));
    for (const QDockWidget* dock : docks_)
        panels->addAction(dock->toggleViewAction());
    panels->addSeparator();
    panels->addAction(tr("&Next Panel"), Qt::Key_F6, this, [this] { focusNextPanel(panelsInOrder(), 1); });
    panels->addAction(tr("&Previous Panel"), Qt::SHIFT | Qt::Key_F6, this,
                      [this] { focusNextPanel(panelsInOrder(), -1); });
    panels->addAction(tr("&Restore the Layout"), this, [this] { restoreState(defaultLayout_); });
    QAction* dark = menu->addAction(tr("&Dark Theme"), this, [](bool on) {
        QSettings().setValue("darkTheme", on);
        QApplication::setPalette(paletteFor(on ? Theme::Dark : Theme::Light));
    });
    dark->setCheckable(true);
    dark->setChecked(themeOf(QApplication::palette()) == Theme::Dark);
    addLanguageMenu(*menu->addMenu(tr("Lan&guage")));
}

void MainWindow::addLanguageMenu(QMenu& menu) {
    auto* group = new QActionGroup(&menu);
    // Each language bears its own name, so that it can be found from any other.
    for (const auto& [word, name] : {std::pair{"", tr("As the &System")}, {"en", "&English"}, {"fr", "&Français"}}) {
        QAction* action = group->addAction(menu.addAction(name, this, [this, chosen = QString(word)] {
            QSettings().setValue(languageKey, chosen);
            Q_EMIT languageChosen();
        }));
        action->setCheckable(true);
        action->setChecked(QSettings().value(languageKey).toString() == word);
    }
}

void MainWindow::addAnalysisMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Analysis"));
    const auto editing = [this](const Document::Change& change) { return [this, change] { document_.edit(change); }; };

    QAction* add = menu->addAction(tr("&Add a Start"), Qt::CTRL | Qt::Key_T, this, &MainWindow::addStartInMiddle);
    QAction* fill = menu->addAction(tr("Fi&ll with Orbits"), Qt::CTRL | Qt::Key_L, this, &MainWindow::fillWithOrbits);
    QAction* remove = menu->addAction(tr("&Remove the Selected Start"), this, [this] {
        if (const auto selected = document_.selectedStart())
            document_.removeStart(*selected);
    });
    remove->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    QAction* clear =
        menu->addAction(tr("&Clear All Starts"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, this, editing([](Study& study) {
                            study.starts.clear();
                            study.showsSamples = false;
                        }));
    enableWhen(add, hasModel);
    enableWhen(fill, hasModel);
    enableWhen(remove, [this](const Study&) { return document_.selectedStart().has_value(); });
    enableWhen(clear, hasOrbits);
    starts_->addButton(labelled(add, tr("Add")));
    starts_->addButton(labelled(fill, tr("Fill")));
    starts_->addButton(labelled(clear, tr("Clear")));

    menu->addSeparator();
    enableWhen(menu->addAction(tr("&Freeze the Present Curves"), Qt::CTRL | Qt::Key_F, this, editing(freeze)),
               hasOrbits);
    addFrozenMenu(*menu->addMenu(tr("Remove a Fr&ozen Curve")));
    enableWhen(menu->addAction(tr("Clear Fro&zen Curves"), Qt::CTRL | Qt::SHIFT | Qt::Key_F, this,
                               editing([](Study& study) { study.frozen.clear(); })),
               [](const Study& study) { return !study.frozen.empty(); });
    menu->addSeparator();
    addDiagramActions(*menu);
    menu->addSeparator();
    const auto turningTo = [this](FindingsPage page) { return [this, page] { findings_->turnTo(page); }; };
    menu->addAction(tr("Findings in &Numbers"), Qt::CTRL | Qt::Key_1, this, turningTo(FindingsPage::Numbers));
    menu->addAction(tr("Findings in L&etters"), Qt::CTRL | Qt::Key_2, this, turningTo(FindingsPage::Letters));
    menu->addAction(tr("Chec&k a Formula"), Qt::CTRL | Qt::Key_3, this, turningTo(FindingsPage::Checks));
    menu->addAction(tr("Prove a Cla&im"), Qt::CTRL | Qt::Key_4, this, turningTo(FindingsPage::Claims));
    enableWhen(
        menu->addAction(tr("&Table of Regimes…"), Qt::CTRL | Qt::Key_5, this, [this] { showDialog<RegimesDialog>(); }),
        hasModel);
    enableWhen(menu->addAction(tr("Change of &Variables…"), Qt::CTRL | Qt::Key_6, this, &MainWindow::showChangeDialog),
               hasModel);
    QMenu* schemes = menu->addMenu(tr("Open a Sc&heme as a Map"));
    enableWhen(schemes->menuAction(), [](const Study& study) {
        return study.model && (study.model->is<Autonomous>() || study.model->is<Forced>());
    });
    for (const Method scheme : explicitSchemes)
        schemes->addAction(capitalised(toQt(titleOf(scheme))), this, [this, scheme] { openScheme(scheme); });
    menu->addSeparator();
    QAction* populations = menu->addAction(tr("Variables Are &Populations"), this, [this](bool on) {
        document_.edit([&](Study& study) { study.populations = on; });
    });
    populations->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, this, [this, populations] {
        populations->setChecked(presenter_.rendering() && presenter_.rendering()->frame.equilibria.populations);
    });
    addInfectedMenu(*menu->addMenu(tr("Infecte&d or Invaders")));
    menu->addAction(tr("&Stop Computing"), Qt::CTRL | Qt::Key_Period, &presenter_.scheduler(), &Scheduler::cancel);
}

void MainWindow::addDiagramActions(QMenu& menu) {
    const auto editing = [this](const Document::Change& change) { return [this, change] { document_.edit(change); }; };
    enableWhen(inToolbar(menu.addAction(
                             tr("&Bifurcation Diagram"), Qt::CTRL | Qt::Key_B, this, editing([this](Study& study) {
                                 const std::vector<std::string>& moved = document_.lastMoved();
                                 showDiagramIn(study, variedParameter(study, moved.empty() ? "" : moved.back())->key);
                             })),
                         tr("Diagram")),
               [](const Study& study) { return study.model && diagramNeeds.areMetBy(*study.model); });
    enableWhen(menu.addAction(tr("&Map of Two Parameters"), Qt::CTRL | Qt::SHIFT | Qt::Key_B, this,
                              editing([this](Study& study) { showMapOf(study, document_.lastMoved()); })),
               hasMap);
    enableWhen(menu.addAction(tr("Map &with Portraits…"), this, &MainWindow::exportMapWithPortraits), hasMap);
    QAction* further = menu.addAction(tr("Follow Branches F&urther"), this, editing([](Study& study) {
                                          study.effort = static_cast<int>(limits::effort.clamped(study.effort + 1));
                                      }));
    further->setEnabled(false);
    views_->addToMenus(further);
    connect(&presenter_, &Presenter::rendered, further, [this, further] {
        further->setEnabled(document_.study().effort < limits::effort.high && presenter_.rendering() &&
                            std::ranges::any_of(presenter_.rendering()->frame.pictures, &Picture::canGoOn));
    });
}

void MainWindow::exportMapWithPortraits() {
    std::size_t index = 0;
    document_.edit([&](Study& study) {
        const auto isMap = [](const ViewSpec& view) { return std::holds_alternative<TwoParameterView>(view.kind); };
        if (std::ranges::none_of(study.views, isMap))
            showMapOf(study, document_.lastMoved());
        index = static_cast<std::size_t>(std::ranges::find_if(study.views, isMap) - study.views.begin());
        if (index < study.views.size() && study.views[index].figure.arrangement != Arrangement::Regions)
            study.views[index].figure = {.arrangement = Arrangement::Regions};
    });
    if (index < document_.study().views.size())
        showDialog<ExportDialog>(exports_, index);
}

void MainWindow::addFrozenMenu(QMenu& menu) {
    enableWhen(menu.menuAction(), [](const Study& study) { return !study.frozen.empty(); });
    views_->addToMenus(menu.menuAction());
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu] {
        menu.clear();
        const std::vector<LegendEntry> legend = frozenLegend(document_.study(), {});
        for (std::size_t index = 0; index < document_.study().frozen.size(); ++index)
            menu.addAction(toQt(readableText(legend[index].text)), this, [this, index] {
                document_.edit([&](Study& study) {
                    study.frozen.erase(study.frozen.begin() + static_cast<std::ptrdiff_t>(index));
                });
            });
    });
}

void MainWindow::addInfectedMenu(QMenu& menu) {
    enableWhen(menu.menuAction(),
               [](const Study& study) { return study.model && thresholdNeeds.areMetBy(*study.model); });
    connect(&menu, &QMenu::aboutToShow, this, [this, &menu] {
        menu.clear();
        const Study& present = document_.study();
        QAction* inferred = menu.addAction(tr("As the Equations Tell"), this,
                                           [this] { document_.edit([](Study& study) { study.infected.clear(); }); });
        inferred->setCheckable(true);
        inferred->setChecked(present.infected.empty());
        menu.addSeparator();
        // Unlike an action, a check box leaves the menu open for the next.
        for (const Variable& variable : present.model->variables) {
            auto* box = new QCheckBox(toQt(readableText(mathName(variable.name))));
            box->setChecked(std::ranges::count(present.infected, variable.key) > 0);
            box->setStyleSheet("padding: 3px 8px");
            connect(box, &QCheckBox::clicked, inferred, [this, inferred, key = variable.key] {
                document_.edit([&](Study& study) {
                    if (std::erase(study.infected, key) == 0)
                        study.infected.push_back(key);
                });
                inferred->setChecked(document_.study().infected.empty());
            });
            auto* action = new QWidgetAction(&menu);
            action->setDefaultWidget(box);
            menu.addAction(action);
        }
    });
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Manual"), QKeySequence::HelpContents, this, [this] { Help::showManual(*this); });
    menu->addAction(tr("&About phaselab"), this, [this] { Help::showAbout(*this); });
}

} // namespace phaselab
