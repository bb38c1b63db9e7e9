#include "widgets/parameter_panel.h"

#include "core/base/names.h"
#include "widgets/qt_text.h"

#include <QLabel>
#include <QVBoxLayout>

namespace phaselab {

ParameterPanel::ParameterPanel(Document& document, QWidget* parent) : QScrollArea(parent), document_(document) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    connect(&document, &Document::changed, this, &ParameterPanel::showStudy);
    rebuild({});
    showStudy();
}

void ParameterPanel::showStudy() {
    const ModelPtr& model = document_.study().model;
    const auto parameters = model ? std::span(model->parameters) : std::span<const Parameter>();
    if (!std::ranges::equal(rows_, parameters, {}, &ParameterRow::name, &Parameter::name))
        rebuild(parameters);
    for (ParameterRow* row : rows_)
        row->showStudy();
}

void ParameterPanel::rebuild(std::span<const Parameter> parameters) {
    // A field that loses the focus as it goes must not write to a parameter that is gone.
    for (const ParameterRow* row : std::exchange(rows_, {}))
        for (NumberField* field : row->findChildren<NumberField*>())
            field->setModified(false);
    auto* list = new QWidget;
    auto* layout = new QVBoxLayout(list);
    layout->setContentsMargins(8, 6, 2, 6);
    layout->setSpacing(4);
    int nameWidth = 0;
    for (const Parameter& parameter : parameters)
        nameWidth = std::max(nameWidth, fontMetrics().horizontalAdvance(toQt(prettyName(parameter.name))));
    for (const Parameter& parameter : parameters)
        layout->addWidget(rows_.emplace_back(new ParameterRow(document_, parameter, std::min(nameWidth + 6, 110))));
    if (parameters.empty()) {
        auto* hint = new QLabel(tr("A line such as “par a = 1” in the model makes a slider here."));
        hint->setWordWrap(true);
        hint->setForegroundRole(QPalette::PlaceholderText);
        layout->addWidget(hint);
    }
    layout->addStretch();
    setWidget(list);
}

} // namespace phaselab
