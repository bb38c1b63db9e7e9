#include "app/window/main_window.h"

#include "app/study_files.h"
#include "app/window/change_dialog.h"
#include "app/window/status_bar.h"
#include "core/views/refit.h"
#include "core/views/spread_starts.h"
#include "widgets/findings/findings_tabs.h"
#include "widgets/model/model_panel.h"
#include "widgets/model/notes_panel.h"
#include "widgets/model/starts_panel.h"
#include "widgets/parameters/parameter_panel.h"
#include "widgets/qt_text.h"
#include "widgets/window_style.h"

#include "core/study/scheme_map.h"
#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QInputDialog>
#include <QLayout>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace phaselab {

MainWindow::MainWindow() : views_(new ViewArea(document_, presenter_)) {
    const QSettings settings;
    QApplication::setStyle(new WindowStyle);
    const bool dark = settings.value("darkTheme", themeOf(QApplication::palette()) == Theme::Dark).toBool();
    QApplication::setPalette(paletteFor(dark ? Theme::Dark : Theme::Light));

    setCentralWidget(views_);
    auto* status = new StatusBar(document_, presenter_.scheduler());
    setStatusBar(status);
    connect(views_, &ViewArea::pointed, status, &StatusBar::showPointer);
    connect(&files_, &FileActions::reported, status, &StatusBar::report);
    connect(&exports_, &ExportActions::reported, status, &StatusBar::report);
    connect(&document_, &Document::changed, this, &MainWindow::showTitle);
    setAcceptDrops(true);

    resize(QSize(1500, 900).boundedTo(screen()->availableSize() - QSize(8, 40)));
    addPanels();
    connect(findings_, &FindingsTabs::reported, status, &StatusBar::report);
    toolbar_ = new QToolBar(this);
    toolbar_->layout()->setContentsMargins({});
    addFileMenu();
    addEditMenu();
    addViewMenu();
    addAnalysisMenu();
    addHelpMenu();
    // Beside the menus it takes no height from the plots.
    menuBar()->setCornerWidget(toolbar_);
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("layout").toByteArray());
    files_.open(toQt(openingModel));
    views_->view(0).setFocus();
}

// The panels refer to the document, which goes before QWidget would delete them.
MainWindow::~MainWindow() {
    document_.blockSignals(true);
    presenter_.scheduler().stop();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    qDeleteAll(docks_);
    delete takeCentralWidget();
}

void MainWindow::addPanels() {
    const auto dock = [&](const char* name, const QString& title, QWidget* panel, Qt::DockWidgetArea area) {
        auto* added = docks_.emplace_back(new QDockWidget(title, this));
        added->setObjectName(name);
        added->setWidget(panel);
        addDockWidget(area, added);
        return added;
    };
    starts_ = new StartsPanel(document_, presenter_);
    auto* model = dock("model", tr("Model"), new ModelPanel(document_, presenter_), Qt::LeftDockWidgetArea);
    auto* parameters =
        dock("parameters", tr("Parameters"), new ParameterPanel(document_, presenter_), Qt::LeftDockWidgetArea);
    auto* notes = dock("notes", tr("Notes"), new NotesPanel(document_), Qt::LeftDockWidgetArea);
    findings_ = new FindingsTabs(document_, presenter_);
    auto* findings = dock("findings", tr("Findings"), findings_, Qt::RightDockWidgetArea);
    auto* starts = dock("starts", tr("Starts"), starts_, Qt::RightDockWidgetArea);
    const int character = fontMetrics().horizontalAdvance('0');
    resizeDocks({model, findings}, {42 * character, 39 * character}, Qt::Horizontal);
    resizeDocks({model, parameters, notes, findings, starts}, {440, 340, 220, 760, 240}, Qt::Vertical);
    defaultLayout_ = saveState();
    connect(&document_, &Document::settled, notes, [this, notes] {
        // Empty notes keep just the room to start typing in.
        const bool empty = document_.study().explanation.empty();
        const int most = empty ? 3 * fontMetrics().lineSpacing() : QWIDGETSIZE_MAX;
        if (notes->widget()->maximumHeight() == most)
            return;
        notes->widget()->setMaximumHeight(most);
        if (!empty)
            resizeDocks({notes}, {height() / 5}, Qt::Vertical);
    });
}

void MainWindow::enableWhen(QAction* action, std::function<bool(const Study&)> condition) {
    const auto update = [this, action, condition = std::move(condition)] {
        action->setEnabled(condition(document_.study()));
    };
    connect(&document_, &Document::changed, action, update);
}

void MainWindow::goToModel() {
    docks_.front()->show();
    docks_.front()->widget()->setFocus();
}

QWidgetList MainWindow::panelsInOrder() const {
    constexpr qsizetype onTheLeft = 3;
    QWidgetList panels(docks_.begin(), docks_.end());
    for (std::size_t index = document_.study().views.size(); index-- > 0;)
        panels.insert(onTheLeft, &views_->view(index));
    return panels;
}

void MainWindow::fitToOrbits() {
    presenter_.run([this](Scene& scene) {
        return [this, ranges = rangesOfOrbits(scene), model = scene.study.model] {
            document_.edit([&](Study& study) {
                if (study.model != model || ranges.empty())
                    return;
                study.frames = ranges;
                resetViews(study);
            });
        };
    });
}

void MainWindow::fitViews() {
    document_.edit([](Study& study) {
        // A preset's ranges are part of its regime.
        if (std::ranges::count(study.presets, study.ranges, &Preset::ranges) == 0)
            study.ranges.clear();
        study.frames.clear();
        resetViews(study);
    });
    presenter_.run([this](Scene& scene) {
        return [this, before = scene.study.views, views = viewsHoldingStarts(scene), model = scene.study.model] {
            document_.edit([&](Study& study) {
                if (study.model == model && study.views == before)
                    study.views = views;
            });
        };
    });
}

void MainWindow::addStartInMiddle() {
    const RenderingPtr& rendering = presenter_.rendering();
    if (!rendering || rendering->frame.study.model != document_.study().model)
        return;
    const State middle = mapped(rendering->frame.extent.box, &Range::middle);
    document_.addStart({document_.study().model->coordinatesOf(middle)});
    starts_->editSelected();
}

void MainWindow::fillWithOrbits() {
    const std::size_t index = views_->activeIndex();
    presenter_.run([this, index, canvas = views_->view(index).canvas()](Scene& scene) {
        const std::vector<Start> starts = spreadStarts(scene, composePicture(scene, scene.study.views[index], canvas));
        return [this, starts, model = scene.study.model] {
            document_.edit([&](Study& study) {
                if (study.model == model)
                    std::ranges::copy(starts, std::back_inserter(study.starts));
            });
        };
    });
}

void MainWindow::keepAsPreset() {
    const QString name =
        QInputDialog::getText(this, tr("Keep as a Preset"), tr("A name for the present values and starts:")).trimmed();
    if (!name.isEmpty())
        document_.edit([&](Study& study) { storePreset(study, name.toStdString()); });
}

bool MainWindow::openDerived(const std::string& text) {
    auto study = studyOf(text);
    if (!study || !files_.mayDiscard())
        return false;
    study->print = document_.study().print;
    document_.open(std::move(*study));
    document_.markUnsaved();
    return true;
}

void MainWindow::openScheme(Method scheme) {
    if (const auto text = schemeAsMap(document_.study(), scheme, document_.study().comparison.step))
        openDerived(*text);
    else
        statusBar()->showMessage(capitalised(toQt(text.error().cause)));
}

void MainWindow::showChangeDialog() {
    auto* dialog = showDialog<ChangeDialog>();
    connect(dialog, &ChangeDialog::openAsked, this, [this, dialog](const std::string& text) {
        if (openDerived(text))
            dialog->close();
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (const QList<QUrl> urls = event->mimeData()->urls(); urls.size() == 1 && urls.front().isLocalFile()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // A question must not hold up the program that the file was dragged from.
    QTimer::singleShot(0, this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_.open(path); });
}

void MainWindow::showTitle() {
    const ModelPtr& model = document_.study().model;
    QString name = QFileInfo(document_.path()).fileName();
    if (name.isEmpty())
        name = model && !model->title.empty() ? toQt(model->title).left(80) : tr("Untitled");
    // Qt reads one [*] as the place of its modified mark, and two as the text itself.
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] — phaselab");
    // Setting it again would have the window manager redraw the title at every step of a drag.
    if (const bool modified = document_.isModified(); modified != isWindowModified())
        setWindowModified(modified);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayQuit());
    rememberLayout();
}

void MainWindow::rememberLayout() {
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    settings.setValue("layout", saveState());
}

} // namespace phaselab
