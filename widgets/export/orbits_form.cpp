#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "widgets/export/figure_forms.h"
#include "widgets/render/theme.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace phaselab {

OrbitsForm::OrbitsForm(Document& document) : StudyForm(document) {
    // More orbits than this could not be told apart.
    static constexpr std::size_t mostListed = 60;
    auto* table = new QTableWidget(0, 3);
    table->setAccessibleName(tr("Orbits"));
    table->setHorizontalHeaderLabels({tr("Colour"), tr("Dash"), tr("In the legend")});
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0") * 12);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setFrameShape(QFrame::NoFrame);
    table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    rows_->addRow(table);
    follow([this, table](Study& study) {
        const int listed = table->rowCount();
        table->setRowCount(static_cast<int>(std::min(study.starts.size(), mostListed)));
        QStringList starts;
        for (int row = 0; row < table->rowCount(); ++row) {
            const Start& start = study.starts[static_cast<std::size_t>(row)];
            if (row >= listed)
                addOrbit(*table, static_cast<std::size_t>(row));
            showChoice(*qobject_cast<QComboBox*>(table->cellWidget(row, 0)), orbitColours(), start.look.colour);
            showChoice(*qobject_cast<QComboBox*>(table->cellWidget(row, 1)), dashes(), start.look.dash);
            showText(*qobject_cast<QLineEdit*>(table->cellWidget(row, 2)), start.look.label);
            starts << withMinusSigns(shortened(roundedText(study.model->stateOf(start.coordinates), 3), 20));
        }
        table->setVerticalHeaderLabels(starts);
    });
}

void OrbitsForm::addOrbit(QTableWidget& table, std::size_t start) {
    const auto look = [start](Study& study) -> OrbitLook& { return study.starts[start].look; };
    QComboBox* colours = choiceBox(orbitColours(), [=](Study& study) -> Colour& { return look(study).colour; });
    for (int row = 0; row < colours->count(); ++row) {
        QPixmap swatch(12, 12);
        swatch.fill(resolve(orbitColours()[static_cast<std::size_t>(row)].value, Theme::Print));
        colours->setItemIcon(row, swatch);
    }
    const std::array<std::pair<QWidget*, QString>, 3> cells{
        {{colours, tr("Colour of orbit %1")},
         {choiceBox(dashes(), [=](Study& study) -> Dash& { return look(study).dash; }), tr("Dash of orbit %1")},
         {textBox([=](Study& study) -> std::string& { return look(study).label; }), tr("Label of orbit %1")}}};
    for (int column = 0; const auto& [widget, name] : cells) {
        widget->setAccessibleName(name.arg(start + 1));
        table.setCellWidget(static_cast<int>(start), column++, widget);
    }
}

} // namespace phaselab
