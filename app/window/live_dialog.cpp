#include "app/window/live_dialog.h"

#include "widgets/qt_text.h"
#include "widgets/translation.h"

#include <QClipboard>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QLabel>
#include <QVBoxLayout>

namespace phaselab {

LiveDialog::LiveDialog(Document& document, Presenter& presenter, const QString& title, QWidget* parent)
    : QDialog(parent), document_(document), rows_(new QVBoxLayout(this)), status_(new QLabel),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Close)), results_(presenter.results()) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::close);
    connect(&document, &Document::settled, this, &LiveDialog::refresh);
    connect(&scheduler_, &Scheduler::failed, status_, &QLabel::setText);
    connect(&scheduler_, &Scheduler::busyChanged, this, [this](bool busy) {
        if (busy)
            status_->setText(tr("Working…"));
    });
}

void LiveDialog::finishLayout() {
    rows_->addWidget(status_);
    rows_->addWidget(buttons_);
    refresh();
}

void LiveDialog::refresh() {
    if (!document_.study().model) {
        close();
        return;
    }
    scheduler_.showFinal(
        [&results = results_, study = document_.study(), work = task()](Quality quality, const std::stop_token& stop) {
            const Translation translation = translationFor(study.print);
            Solver solver(results, quality, stop);
            Scene scene(study, solver);
            return work(scene);
        });
}

void LiveDialog::copyLatex(const std::string& latex) {
    QGuiApplication::clipboard()->setText(toQt(latex));
    status_->setText(tr("Copied as LaTeX"));
}

} // namespace phaselab
