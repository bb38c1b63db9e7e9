#include "widgets/findings/finding_delegate.h"

#include "core/base/names.h"
#include "widgets/qt_text.h"
#include "widgets/render/painter_surface.h"
#include "widgets/render/theme.h"

#include <QPainter>

namespace phaselab {
namespace {

constexpr int padding = 3;
constexpr int markerColumn = 26;

} // namespace

void FindingDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const Theme theme = themeOf(option.palette);
    const int lineHeight = option.fontMetrics.height();
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, resolve({Ink::Highlight, 0, 0.14}, theme));

    const QRect first(option.rect.left() + markerColumn, option.rect.top() + padding,
                      option.rect.width() - markerColumn - padding, lineHeight);
    // Writes from the left of the room, and leaves the rest of it.
    const auto write = [&](QRect& room, const QString& text, Ink ink, bool bold) {
        QFont font = option.font;
        font.setBold(bold);
        painter->setFont(font);
        painter->setPen(resolve({ink}, theme));
        const QFontMetrics metrics(font);
        painter->drawText(room, Qt::AlignVCenter, metrics.elidedText(text, Qt::ElideRight, room.width()));
        room.setLeft(room.left() + (text.isEmpty() ? 0 : metrics.horizontalAdvance(text) + 9));
    };
    QRect room = first;
    write(room, toQt(prettyName(index.data().toString().toStdString())), Ink::Text, true);
    write(room, index.data(PlaceRole).toString(), Ink::Text, false);
    room = first.translated(0, lineHeight);
    write(room, index.data(TypeRole).toString(), Ink::Text, false);
    write(room, index.data(DetailRole).toString(), Ink::Muted, false);

    if (const QVariant shape = index.data(ShapeRole); shape.isValid()) {
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(option.rect.left() + markerColumn / 2.0, first.center().y() + 1);
        painter->scale(pixelsPerPoint, pixelsPerPoint);
        PainterSurface surface(*painter, 0, theme, Strokes::Raster);
        surface.marker({{}, static_cast<Shape>(shape.toInt())});
    }
    painter->restore();
}

QSize FindingDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    return {markerColumn, 2 * (option.fontMetrics.height() + padding)};
}

} // namespace phaselab
