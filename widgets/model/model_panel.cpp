#include "widgets/model/model_panel.h"

#include "widgets/controls/text_editor.h"
#include "widgets/model/model_highlighter.h"
#include "widgets/qt_text.h"

#include "widgets/findings/sheet_view.h"
#include <QFontDatabase>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace phaselab {
namespace {

int positionOf(std::string_view text, std::size_t offset) {
    return static_cast<int>(toQt(text.substr(0, offset)).size());
}

/// A button does not break its own text.
QString wrapped(const QString& text, const QFontMetrics& metrics, int width) {
    constexpr int narrowest = 260;
    QStringList lines;
    for (const QString& word : text.split(u' ')) {
        if (lines.empty() || metrics.horizontalAdvance(lines.back() + u' ' + word) > std::max(width, narrowest) - 20)
            lines << word;
        else
            lines.back() += u' ' + word;
    }
    return lines.join(u'\n');
}

} // namespace

ModelPanel::ModelPanel(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), editor_(new TextEditor),
      highlighter_(new ModelHighlighter(editor_->document())), error_(new QLabel), fixes_(new QVBoxLayout),
      system_(new SheetView(tr("The system as it was understood"))) {
    editor_->setAccessibleName(tr("Model text"));
    editor_->setPlaceholderText("x' = x (a - y)\ny' = y (x - 1)\npar a = 1");
    QFont font(QStringList{"DejaVu Sans Mono", QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    font.setPointSizeF(editor_->font().pointSizeF());
    editor_->setFont(font);
    error_->setObjectName("modelError");
    error_->setTextFormat(Qt::PlainText);
    error_->setWordWrap(true);
    error_->setContentsMargins(6, 4, 6, 2);
    setFocusProxy(editor_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(editor_, 1);
    layout->addWidget(error_);
    layout->addLayout(fixes_);
    layout->addWidget(system_);
    system_->setToolTip(system_->accessibleName());
    system_->setFocusPolicy(Qt::ClickFocus);
    connect(system_, &SheetView::shown, this, &ModelPanel::fitSystem, Qt::QueuedConnection);
    connect(&presenter, &Presenter::rendered, this, [this, &presenter] {
        const auto sheet = presenter.rendering() ? presenter.rendering()->system : nullptr;
        if (std::exchange(shownSystem_, sheet) != sheet)
            system_->showSheet(sheet ? *sheet : Sheet());
    });

    typingPause_.setSingleShot(true);
    typingPause_.setInterval(900);
    connect(&typingPause_, &QTimer::timeout, &document, &Document::endGesture);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this] {
        if (updating_ || typedText() == shownText_)
            return;
        shownText_ = typedText();
        document_.setText(shownText_, Gesture::Typing);
        showError();
        typingPause_.start();
    });
    connect(&document, &Document::changed, this, &ModelPanel::showStudy);
    showStudy();
    showError();
}

std::string ModelPanel::typedText() const {
    // The raw text keeps no-break spaces as they were pasted.
    QString text = editor_->document()->toRawText();
    return text.replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n').toStdString();
}

void ModelPanel::showStudy() {
    const QScopedValueRollback guard(updating_, true);
    const Study& study = document_.study();
    typingPause_.stop();
    highlighter_->follow(study.model, themeOf(palette()));
    if (study.modelText != shownText_) {
        showText(study.modelText);
        showError();
    }
}

/// Replaces only what differs, so that the cursor lands at the change.
void ModelPanel::showText(const std::string& text) {
    const QString before = toQt(std::exchange(shownText_, text));
    const QString after = toQt(text);
    const qsizetype head = std::ranges::mismatch(before, after).in1 - before.begin();
    const qsizetype tail =
        std::mismatch(before.rbegin(), before.rend() - head, after.rbegin(), after.rend() - head).first -
        before.rbegin();
    QTextCursor cursor(editor_->document());
    cursor.setPosition(static_cast<int>(head));
    cursor.setPosition(static_cast<int>(before.size() - tail), QTextCursor::KeepAnchor);
    cursor.insertText(after.mid(head, after.size() - head - tail));
    if (!document_.canUndo() && !document_.canRedo())
        cursor.movePosition(QTextCursor::Start);
    editor_->setTextCursor(cursor);
}

void ModelPanel::showError() {
    while (const QLayoutItem* item = fixes_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    const auto& error = document_.error();
    const bool shown = error && !toQt(shownText_).trimmed().isEmpty();
    error_->setVisible(shown);
    system_->setVisible(!error);
    editor_->setExtraSelections({});
    if (!error || !shown)
        return;

    const Theme theme = themeOf(palette());
    const QColor warning = resolve({Ink::Warning}, theme);
    QPalette colours;
    // With no place and a way on, it is an offer and no fault.
    if (error->place || error->fixes.empty())
        colours.setColor(QPalette::WindowText, warning);
    error_->setPalette(colours);
    error_->setText(error->place ? tr("Line %1: %2").arg(error->place->line).arg(toQt(error->cause))
                                 : capitalised(toQt(error->cause)));
    if (error->span) {
        QTextEdit::ExtraSelection underline{QTextCursor(editor_->document())};
        underline.cursor.setPosition(positionOf(shownText_, error->span->begin));
        underline.cursor.setPosition(positionOf(shownText_, error->span->end), QTextCursor::KeepAnchor);
        underline.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        underline.format.setUnderlineColor(warning);
        underline.format.setBackground(resolve({Ink::Warning, 0, 0.16}, theme));
        editor_->setExtraSelections({underline});
    }
    offer(error->fixes);
}

void ModelPanel::offer(const std::vector<Fix>& fixes) {
    constexpr std::size_t mostButtons = 4;
    const auto addButton = [this](const QString& label) {
        auto* button = new QPushButton(wrapped(label, fontMetrics(), width()));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        fixes_->addWidget(button);
        return button;
    };
    QMenu* menu = nullptr;
    if (fixes.size() > mostButtons) {
        QPushButton* button = addButton(tr("Choose"));
        menu = new QMenu(button);
        button->setMenu(menu);
    }
    for (const Fix& fix : fixes) {
        const QString label = toQt(fix.label).replace('&', "&&");
        const auto apply = [this, fix] {
            editor_->setFocus();
            document_.setText(
                std::string(shownText_).replace(fix.span.begin, fix.span.end - fix.span.begin, fix.replacement));
        };
        if (menu != nullptr)
            menu->addAction(label, this, apply);
        else
            connect(addButton(label), &QPushButton::clicked, this, apply);
    }
}

/// It takes what it needs, up to half of the panel.
void ModelPanel::fitSystem() {
    int wanted = 6;
    for (int row = 0; row < system_->count(); ++row)
        wanted += system_->sizeHintForRow(row);
    system_->setMinimumHeight(1);
    system_->setMaximumHeight(std::min(wanted, height() / 2));
}

void ModelPanel::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitSystem();
}

void ModelPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        showStudy();
        showError();
    }
    QWidget::changeEvent(event);
}

} // namespace phaselab
