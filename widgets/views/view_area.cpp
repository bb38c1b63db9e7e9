#include "widgets/views/view_area.h"

#include "core/study/view_catalogue.h"
#include "widgets/qt_text.h"

#include <QEvent>
#include <QMenu>
#include <QSplitter>
#include <QVBoxLayout>

namespace phaselab {

ViewArea::ViewArea(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), presenter_(presenter), rows_(new QSplitter(Qt::Vertical)),
      lowerRow_(new QSplitter(Qt::Horizontal)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(rows_);
    rows_->addWidget(lowerRow_);
    rows_->setChildrenCollapsible(false);
    lowerRow_->setChildrenCollapsible(false);
    connect(&document, &Document::changed, this, &ViewArea::matchStudy);
    matchStudy();
}

ViewArea::Pane ViewArea::newPane(std::size_t index) {
    const Pane pane{new QWidget, new ViewControls(document_, index), new ViewWidget(document_, presenter_, index),
                    document_.study().views[index].kind.index()};
    auto* layout = new QVBoxLayout(pane.frame);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(pane.controls);
    layout->addWidget(pane.view);
    connect(pane.view, &ViewWidget::resized, this, &ViewArea::announceDisplay);
    connect(pane.view, &ViewWidget::pointed, this, &ViewArea::pointed);
    connect(pane.view, &ViewWidget::focused, this, [this, index] { active_ = index; });
    connect(pane.view, &ViewWidget::menuAsked, this, [this, index](QPoint onScreen) { showMenu(index, onScreen); });
    return pane;
}

void ViewArea::showMenu(std::size_t index, QPoint onScreen) {
    active_ = index;
    ViewWidget* own = &view(index);
    auto* menu = new QMenu(own);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addActions(shared_);
    for (const auto& [axis, text] : {std::pair{Qt::Horizontal, tr("Limits of the &Horizontal Axis…")},
                                     {Qt::Vertical, tr("Limits of the &Vertical Axis…")}})
        if (own->hasLimits(axis))
            menu->addAction(text, own, [own, chosen = axis] { own->editLimits(chosen); });
    menu->addSeparator();
    menu->addActions(controls(index).switches());
    menu->popup(onScreen);
}

void ViewArea::setMaximised(bool on) {
    for (std::size_t index = 0; index < panes_.size(); ++index)
        panes_[index].frame->setVisible(!on || index == active_);
    lowerRow_->setVisible(panes_.size() > 1 && (!on || active_ > 0));
    Q_EMIT maximisedChanged(on);
}

void ViewArea::matchStudy() {
    const Study& study = document_.study();
    const auto variables = study.model ? mapped(study.model->variables, &Variable::name) : std::vector<std::string>();
    const bool sameVariables = std::exchange(variables_, variables) == variables;
    const std::size_t law = study.model ? study.model->law.index() : 0;
    const bool sameLaw = std::exchange(lawIndex_, law) == law;
    const auto kindIndex = [](const ViewSpec& view) { return view.kind.index(); };
    const bool sameViews = std::ranges::equal(panes_, study.views, {}, &Pane::kindIndex, kindIndex);
    if (sameVariables && sameLaw && sameViews)
        return;

    if (sameViews) {
        for (std::size_t index = 0; index < panes_.size(); ++index) {
            Pane& pane = panes_[index];
            ViewControls* old = std::exchange(pane.controls, new ViewControls(document_, index));
            delete pane.frame->layout()->replaceWidget(old, pane.controls);
            delete old;
        }
    } else {
        // One of them may be in the middle of the event that caused this change.
        for (const Pane& pane : std::exchange(panes_, {})) {
            pane.view->disconnect();
            disconnect(&presenter_, nullptr, pane.view, nullptr);
            pane.frame->hide();
            pane.frame->setParent(this);
            pane.frame->deleteLater();
        }
        for (std::size_t index = 0; index < study.views.size(); ++index) {
            panes_.push_back(newPane(index));
            (index == 0 ? rows_ : lowerRow_)->insertWidget(index == 0 ? 0 : -1, panes_.back().frame);
        }
        lowerRow_->setSizes(QList<int>(lowerRow_->count(), 1000));
        rows_->setSizes({5800, 4200});
        active_ = 0;
        setMaximised(false);
    }
    for (std::size_t index = 0; index < panes_.size() && study.model; ++index)
        view(index).setAccessibleName(toQt(titleOf(study.views[index].kind, *study.model)));
    announceDisplay();
}

void ViewArea::announceDisplay() {
    if (!isVisible() || panes_.size() != document_.study().views.size())
        return;
    Display display{{}, themeOf(palette()), devicePixelRatioF()};
    for (const Pane& pane : panes_)
        display.canvases.push_back(pane.view->canvas());
    presenter_.setDisplay(display);
}

bool ViewArea::event(QEvent* event) {
    const bool handled = QWidget::event(event);
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::Show ||
        event->type() == QEvent::ScreenChangeInternal)
        announceDisplay();
    return handled;
}

} // namespace phaselab
