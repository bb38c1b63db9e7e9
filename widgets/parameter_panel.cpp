#include "widgets/parameter_panel.h"

#include "core/base/names.h"
#include "widgets/preset_bar.h"
#include "widgets/qt_text.h"

#include <QLabel>
#include <QVBoxLayout>

namespace phaselab {

ParameterPanel::ParameterPanel(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), scroller_(new QScrollArea) {
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setMinimumHeight(40);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 2, 0);
    layout->setSpacing(0);
    layout->addWidget(new PresetBar(document));
    layout->addWidget(scroller_);
    connect(&document, &Document::changed, this, &ParameterPanel::showStudy);
    connect(&presenter, &Presenter::rendered, this, [this, &presenter] {
        std::vector<Landmark> landmarks;
        if (const RenderingPtr& rendering = presenter.rendering())
            for (const Picture& picture : rendering->frame.pictures)
                std::ranges::copy(picture.landmarks, std::back_inserter(landmarks));
        for (ParameterRow* row : rows_)
            row->showLandmarks(landmarks);
    });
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
    layout->setContentsMargins(2, 4, 0, 2);
    layout->setSpacing(2);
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
    scroller_->setWidget(list);
}

} // namespace phaselab
