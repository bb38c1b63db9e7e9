#pragma once

#include "widgets/presenter.h"

#include <QAbstractTableModel>

namespace phaselab {

/// A row for each start: its values, then what became of its orbit. Only the cells in view are ever written out.
class StartsTable : public QAbstractTableModel {
    Q_OBJECT

public:
    StartsTable(Document& document, const Presenter& presenter, QObject* parent);

    /// Takes up the document's starts. Returns whether they had changed.
    bool follow();

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant headerData(int column, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& typed, int role) override;

Q_SIGNALS:
    void refused(const Message& cause);

private:
    [[nodiscard]] QString valueText(const Start& start, std::size_t column) const;
    [[nodiscard]] QString orbitText(std::size_t row) const;
    [[nodiscard]] int orbitColumn() const { return static_cast<int>(titles_.size()); }

    Document& document_;
    const Presenter& presenter_;
    ModelPtr model_;
    std::vector<Start> starts_;
    QStringList titles_; ///< Of the columns that hold values.
};

} // namespace phaselab
