#include "widgets/model/notes_panel.h"

#include "core/base/names.h"
#include "widgets/controls/text_editor.h"
#include "widgets/qt_text.h"

#include <QLabel>
#include <QVBoxLayout>

namespace phaselab {

NotesPanel::NotesPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), explanation_(new TextEditor), meanings_(new QLabel) {
    explanation_->setAccessibleName(tr("Notes"));
    explanation_->setPlaceholderText(tr("Notes on this study are saved with it."));
    explanation_->setMinimumHeight(30);
    meanings_->setTextFormat(Qt::PlainText);
    meanings_->setWordWrap(true);
    meanings_->setContentsMargins(4, 2, 4, 2);
    meanings_->setForegroundRole(QPalette::PlaceholderText);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(explanation_, 1);
    layout->addWidget(meanings_);
    connect(explanation_, &QPlainTextEdit::textChanged, this, [this] {
        document_.edit([&](Study& study) { study.explanation = explanation_->toPlainText().toStdString(); },
                       Gesture::Notes);
    });
    connect(&document, &Document::changed, this, &NotesPanel::showStudy);
}

void NotesPanel::showStudy() {
    const Study& study = document_.study();
    if (const QString text = toQt(study.explanation); text != explanation_->toPlainText()) {
        const QSignalBlocker quiet(explanation_);
        explanation_->setPlainText(text);
    }
    std::vector<std::string> lines;
    for (const auto& [key, meaning] : study.meanings)
        if (study.model && study.model->findParameter(key) == nullptr)
            lines.push_back(prettyName(key) + colon().toStdString() + meaning);
    meanings_->setText(toQt(joined(lines, toText(message("; ")))));
    meanings_->setVisible(!lines.empty());
}

} // namespace phaselab
