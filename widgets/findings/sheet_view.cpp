#include "widgets/findings/sheet_view.h"

#include "core/figure/latex_formula.h"
#include "core/figure/latex_text.h"
#include "core/sheet/text_sheet.h"
#include "widgets/qt_text.h"
#include "widgets/render/theme.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace phaselab {
namespace {

using Role = SheetLine::Role;
using Tone = SheetLine::Tone;

constexpr double margin = 8;

double indentOf(const SheetLine& line) {
    return line.formula ? 2 * margin : margin;
}

Colour colourOf(Tone tone, Ink plain) {
    return tone == Tone::Good ? seriesColour(2) : Colour{tone == Tone::Bad ? Ink::Warning : plain};
}

} // namespace

class SheetView::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(SheetView* view) : QStyledItemDelegate(view), view_(*view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return static_cast<std::size_t>(index.row()) < view_.rows_.size()
                   ? view_.rows_[static_cast<std::size_t>(index.row())].size
                   : QSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const auto& [line, body, status, statusAt, top, size] = view_.rows_[static_cast<std::size_t>(index.row())];
        const Theme theme = themeOf(option.palette);
        painter->save();
        painter->setOpacity(view_.faded_ || !view_.isEnabled() ? 0.35 : 1);
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, resolve(seriesColour(0).faded(0.14), theme));
        if (top > margin)
            painter->fillRect(QRect(option.rect.topLeft() + QPoint(0, 3), QSize(option.rect.width(), 1)),
                              resolve({Ink::Field}, theme));
        painter->setRenderHint(QPainter::Antialiasing);
        const QPointF baseline = option.rect.topLeft() + QPointF(indentOf(line), std::round(top + body.ascent));
        painter->setPen(resolve(line.formula || line.role == Role::Heading
                                    ? Colour()
                                    : colourOf(line.tone, line.role == Role::Aside ? Ink::Muted : Ink::Text),
                                theme));
        body.draw(*painter, baseline);
        if (line.role == Role::Heading)
            body.draw(*painter, baseline + QPointF(0.6, 0));
        painter->setPen(resolve(colourOf(line.tone, Ink::Muted), theme));
        status.draw(*painter, baseline + statusAt);
        painter->restore();
    }

private:
    const SheetView& view_;
};

SheetView::SheetView(const QString& name, QWidget* parent) : QListWidget(parent) {
    setAccessibleName(name);
    setItemDelegate(new Delegate(this));
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(ExtendedSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("Copy as &LaTeX"), this, [this] { copy(true); });
    addAction(tr("Copy as &Text"), this, [this] { copy(false); });
}

void SheetView::setFaded(bool faded) {
    if (std::exchange(faded_, faded) != faded)
        viewport()->update();
}

double SheetView::em() const {
    return 1.22 * fontInfo().pixelSize();
}

double SheetView::room() const {
    return (width() - verticalScrollBar()->sizeHint().width() - 3 * margin) / em();
}

const SheetLine* SheetView::currentLine() const {
    return currentRow() < 0 ? nullptr : &rows_[static_cast<std::size_t>(currentRow())].line;
}

void SheetView::setBody(Row& row) const {
    // A formula that cannot be broken shrinks this far, and then scrolls.
    constexpr double smallest = 0.72;
    const double width = room() * em();
    if (!row.line.formula) {
        row.body =
            typeset(row.line.words, row.line.role == Role::Heading ? 1.1 * em() : 0.95 * em(), width + margin / 2);
        return;
    }
    row.body = typeset(*row.line.formula, em(), width);
    if (row.body.width > width)
        row.body = typeset(*row.line.formula, em() * std::max(width / row.body.width, smallest), width);
}

void SheetView::setStatus(Row& row, int index) {
    // A status has room for its longest form, so that rows do not jump about during a drag.
    const double reserved = (!row.line.formula ? 3 : row.line.formula->text != "=" ? 10.5 : 5.5) * em();
    const double width = room() * em();
    row.status = typeset(row.line.status, 0.9 * em(), width);
    const bool beside =
        row.line.status.runs.empty() || row.body.width + std::max(reserved, row.status.width + em()) < width;
    row.statusAt = beside ? QPointF(width - row.status.width, 0)
                          : QPointF(em(), row.body.descent + 0.25 * em() + row.status.ascent);
    const bool opens = index > 0 && (row.line.role == Role::Heading ||
                                     row.line.owner != rows_[static_cast<std::size_t>(index) - 1].line.owner);
    row.top = opens ? 1.5 * margin : 3;
    const double depth = beside ? row.body.descent : row.statusAt.y() + row.status.descent;
    row.size = {qCeil(indentOf(row.line) + row.body.width + margin), qCeil(row.top + row.body.ascent + depth + 3)};
    item(index)->setText(toQt(plainText(Sheet{{row.line}})).trimmed());
}

void SheetView::showSheet(const Sheet& sheet) {
    const bool resized = std::exchange(typesetWidth_, width()) != width();
    while (static_cast<std::size_t>(count()) > sheet.lines.size())
        delete takeItem(count() - 1);
    rows_.resize(sheet.lines.size());
    while (static_cast<std::size_t>(count()) < sheet.lines.size())
        addItem(QString());
    bool reflows = false;
    for (int index = 0; index < count(); ++index) {
        Row& row = rows_[static_cast<std::size_t>(index)];
        const SheetLine old = std::exchange(row.line, sheet.lines[static_cast<std::size_t>(index)]);
        const QSize before = row.size;
        if (!resized && old == row.line && before.isValid() && !row.line.owner)
            continue;
        if (resized || old.formula != row.line.formula || old.words != row.line.words || old.role != row.line.role)
            setBody(row);
        setStatus(row, index);
        reflows = reflows || row.size != before;
    }
    if (reflows)
        scheduleDelayedItemsLayout();
    viewport()->update();
    Q_EMIT shown();
}

void SheetView::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    Sheet shown;
    for (const Row& row : rows_)
        shown.lines.push_back(row.line);
    showSheet(shown);
}

bool SheetView::event(QEvent* event) {
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy) || selectedItems().empty())
        return QListWidget::event(event);
    if (event->type() == QEvent::KeyPress)
        copy(true);
    event->accept();
    return true;
}

void SheetView::copy(bool asLatex) {
    QStringList parts;
    for (int index = 0; index < count(); ++index)
        if (const SheetLine& line = rows_[static_cast<std::size_t>(index)].line; item(index)->isSelected())
            parts << toQt(line.formula ? (asLatex ? "\\[ " + latexOf(*line.formula) + " \\]" : plainOf(*line.formula))
                          : asLatex    ? latexOf(line.words)
                                       : plainText(line.words));
    if (parts.empty())
        return;
    QGuiApplication::clipboard()->setText(parts.join(u'\n'));
    Q_EMIT reported(asLatex ? tr("Copied as LaTeX") : tr("Copied as text"));
}

} // namespace phaselab
