#include "app/window/change_dialog.h"

#include "core/findings/changed_study.h"
#include "core/sheet/latex_sheet.h"
#include "widgets/findings/sheet_view.h"
#include "widgets/qt_text.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace phaselab {

ChangeDialog::ChangeDialog(Document& document, Presenter& presenter, QWidget* parent)
    : LiveDialog(document, presenter, tr("Change of Variables"), parent), editor_(new QPlainTextEdit),
      sheet_(new SheetView(tr("New system"))),
      copy_(buttons_->addButton(tr("Copy as La&TeX"), QDialogButtonBox::ActionRole)),
      open_(buttons_->addButton(tr("&Open as a Model"), QDialogButtonBox::ActionRole)) {
    resize(780, 380);
    editor_->setAccessibleName(tr("Substitution"));
    editor_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    editor_->setTabChangesFocus(true);
    editor_->setPlaceholderText(tr("x = K u\nv = y - y(E*)\ntau = r t\nalpha = d/r"));
    auto* sides = new QHBoxLayout;
    sides->addWidget(editor_, 2);
    sides->addWidget(sheet_, 3);
    rows_->addLayout(sides, 1);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        document_.edit(
            [&](Study& study) { study.substitution = editor_->toPlainText().left(limits::checkText).toStdString(); },
            Gesture::Notes);
        refresh();
    });
    connect(sheet_, &SheetView::reported, status_, &QLabel::setText);
    connect(copy_, &QPushButton::clicked, this, [this] { copyLatex(latex_); });
    connect(open_, &QPushButton::clicked, this, [this] { Q_EMIT openAsked(modelText_); });
    finishLayout();
    editor_->setFocus();
}

Presenter::Task ChangeDialog::task() {
    if (const QString text = toQt(document_.study().substitution);
        text != editor_->toPlainText().left(limits::checkText)) {
        const QSignalBlocker quiet(editor_);
        editor_->setPlainText(text);
    }
    return [this](Scene& scene) -> Scheduler::Delivery {
        const auto changed = changeStudy(scene, scene.study.substitution);
        const QString status = scene.study.substitution.empty()
                                   ? tr("Define the new variables, time and parameters, an equation to a line.")
                               : changed ? QString()
                                         : capitalised(toQt(changed.error().cause));
        return
            [this, status, result = changed.value_or(ChangedStudy()), latex = changed ? latexOf(changed->sheet) : ""] {
                status_->setText(status);
                sheet_->showSheet(result.sheet);
                latex_ = latex;
                modelText_ = result.modelText;
                for (QPushButton* button : {copy_, open_})
                    button->setEnabled(!latex.empty());
            };
    };
}

} // namespace phaselab
