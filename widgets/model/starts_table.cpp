#include "widgets/model/starts_table.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/model/compile.h"
#include "core/views/layers/orbit_layer.h"
#include "widgets/qt_text.h"

namespace phaselab {

StartsTable::StartsTable(Document& document, const Presenter& presenter, QObject* parent)
    : QAbstractTableModel(parent), document_(document), presenter_(presenter) {
    connect(&presenter, &Presenter::rendered, this, [this] {
        if (!starts_.empty())
            Q_EMIT dataChanged(index(0, orbitColumn()), index(rowCount({}) - 1, orbitColumn()));
    });
}

bool StartsTable::follow() {
    const Study& study = document_.study();
    if (study.model == model_ && study.starts == starts_)
        return false;
    // A reset would close the editor, so it is kept for a change of shape.
    const bool reshaped = study.model != model_ || study.starts.size() != starts_.size();
    if (reshaped)
        beginResetModel();
    model_ = study.model;
    starts_ = study.starts;
    titles_.clear();
    for (std::size_t i = 0; model_ && i < model_->dimension(); ++i)
        titles_ << toQt(prettyName(model_->variables[i].name));
    if (titles_.size() == 1)
        titles_ << "t";
    if (reshaped)
        endResetModel();
    else
        Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, orbitColumn()));
    return true;
}

int StartsTable::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !model_ ? 0 : static_cast<int>(starts_.size());
}

int StartsTable::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : orbitColumn() + 1;
}

QVariant StartsTable::headerData(int column, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return titles_.value(column, tr("Orbit"));
}

Qt::ItemFlags StartsTable::flags(const QModelIndex& cell) const {
    return QAbstractTableModel::flags(cell).setFlag(Qt::ItemIsEditable, cell.column() != orbitColumn());
}

QVariant StartsTable::data(const QModelIndex& cell, int role) const {
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole)
        return {};
    const auto row = static_cast<std::size_t>(cell.row());
    const QString text = cell.column() == orbitColumn()
                             ? orbitText(row)
                             : valueText(starts_[row], static_cast<std::size_t>(cell.column()));
    return role == Qt::ToolTipRole ? plainTooltip(text) : text;
}

QString StartsTable::valueText(const Start& start, std::size_t column) const {
    if (column < model_->dimension())
        if (const auto formula = start.formulas.find(model_->variables[column].key); formula != start.formulas.end())
            return toQt(formula->second);
    return toQt(roundedText(valuesOf(*model_, start)[column], 15));
}

QString StartsTable::orbitText(std::size_t row) const {
    const RenderingPtr& rendering = presenter_.rendering();
    if (!rendering || rendering->frame.reports.size() != starts_.size())
        return {};
    const auto& [start, fault, fate] = rendering->frame.reports[row];
    return fault ? toQt(*fault) : fate ? toQt(describe(*fate, rendering->frame.equilibria)) : QString();
}

bool StartsTable::setData(const QModelIndex& cell, const QVariant& typed, int /*role*/) {
    const auto column = static_cast<std::size_t>(cell.column());
    const std::string text = typed.toString().trimmed().toStdString();
    // The cell shows fewer digits than the start has, and leaving it as it is should lose none.
    if (typed == data(cell, Qt::EditRole))
        return true;
    const auto value = parseConstant(text);
    const bool isTime = column == model_->dimension();
    if (!value && (text.empty() || isTime)) {
        Q_EMIT refused(value.error().cause);
        return false;
    }
    document_.edit([&](Study& study) {
        Start& start = study.starts[static_cast<std::size_t>(cell.row())];
        if (isTime) {
            start.time = nearestDouble(*value);
            return;
        }
        // What is no constant is kept as a formula, and the list then says if it has no value.
        const std::string& key = model_->variables[column].key;
        double& coordinate = start.coordinates[key];
        start.formulas[key] = text;
        if (value) {
            coordinate = nearestDouble(*value);
            start.formulas.erase(key);
        }
    });
    return true;
}

} // namespace phaselab
