#pragma once

#include <QStyledItemDelegate>

namespace phaselab {

/// Draws a row of the findings on two lines: marker, name and place, then type and eigenvalues.
class FindingDelegate : public QStyledItemDelegate {
public:
    /// The item's own text is the name that is shown and edited; NameRole keeps the one in force.
    enum Role { ShapeRole = Qt::UserRole, NameRole, PlaceRole, TypeRole, DetailRole };

    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace phaselab
