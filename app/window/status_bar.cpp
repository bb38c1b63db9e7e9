#include "app/window/status_bar.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace phaselab {

StatusBar::StatusBar(const Document& document, Scheduler& scheduler, QWidget* parent)
    : QStatusBar(parent), coordinates_(new QLabel), hint_(new QLabel) {
    coordinates_->setObjectName("coordinates");
    for (QLabel* label : {coordinates_, hint_}) {
        label->setTextFormat(Qt::PlainText);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setIndent(6);
    }
    hint_->setForegroundRole(QPalette::PlaceholderText);
    addWidget(coordinates_, 1);
    addWidget(hint_, 3);
    connect(&document, &Document::changed, this, [this, &document] {
        if (const bool has = document.study().model != nullptr; std::exchange(hasModel_, has) != has)
            showPointer({}, {});
    });

    auto* progress = new QProgressBar;
    progress->setAccessibleName(tr("Computing"));
    progress->setRange(0, 0);
    progress->setFixedSize(110, 12);
    auto* cancel = new QToolButton;
    cancel->setText(tr("Cancel"));
    // The bar keeps one height, or the views would be resized and their work restarted.
    setFixedHeight(cancel->sizeHint().height() + 4);
    for (QWidget* widget : std::initializer_list<QWidget*>{progress, cancel}) {
        addPermanentWidget(widget);
        widget->hide();
        connect(&scheduler, &Scheduler::busyChanged, widget, &QWidget::setVisible);
    }
    connect(cancel, &QToolButton::clicked, &scheduler, &Scheduler::cancel);
    connect(&scheduler, &Scheduler::cancelled, this, [this] { report(tr("Cancelled: the picture is a draft")); });
    connect(&scheduler, &Scheduler::failed, this,
            [this](const QString& reason) { report(tr("The computation failed: %1").arg(reason)); });
    showPointer({}, {});
}

void StatusBar::showPointer(const QString& coordinates, const QString& hint) {
    coordinates_->setText(coordinates);
    hint_->setText(hint.isEmpty() && coordinates.isEmpty() && hasModel_
                       ? tr("Click in the plane to start an orbit; drag a slider to move it")
                       : hint);
}

void StatusBar::report(const QString& status) {
    showMessage(status, 6000);
}

} // namespace phaselab
