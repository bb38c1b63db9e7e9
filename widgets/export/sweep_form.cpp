#include "core/numeric/usable_range.h"
#include "widgets/controls/number_field.h"
#include "widgets/export/figure_forms.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace phaselab {

SweepForm::SweepForm(Document& document, std::size_t view) : StudyForm(document) {
    const auto sweep = [view](Study& study) -> SweepSpec& { return study.views[view].figure.sweep; };
    const auto span = [view](const Study& study) {
        const SweepSpec& own = study.views[view].figure.sweep;
        const Parameter* parameter = variedParameter(study, own.parameter);
        return own.span.value_or(parameter == nullptr ? Range() : spanOf(study, *parameter));
    };
    addParameter(
        tr("Sweep"), [=](Study& study) { return sweep(study).parameter; },
        [=](Study& study, const std::string& key) {
            sweep(study).parameter = key;
            sweep(study).span.reset();
        });
    for (const auto& [label, member] : {std::pair{tr("From"), &Range::low}, {tr("To"), &Range::high}}) {
        auto* field = new NumberField(label, [=, this, end = member](const Rational& value) {
            Range changed = span(document_.study());
            changed.*end = nearestDouble(value);
            if (!faultOf(changed))
                edit([&](Study& study) { sweep(study).span = changed; });
            return faultOf(changed);
        });
        addRow(label, field);
        follow([=, end = member](Study& study) { field->showValue(decimalOf(span(study).*end)); });
    }
    addNumber(
        tr("Frames"), {limits::frames}, [=](Study& study) { return sweep(study).frames; },
        [=](Study& study, double frames) { sweep(study).frames = static_cast<std::size_t>(frames); });
    addNumber(tr("Frames per second"), {limits::framesPerSecond, 1},
              [=](Study& study) -> double& { return sweep(study).framesPerSecond; });
    auto* hint = new QLabel(
        tr("A GIF is one animation. Any other format gives numbered frames, such as LaTeX’s animate package plays."));
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    rows_->addRow(hint);
    auto* button = new QPushButton(tr("Export the Sweep…"));
    button->setAutoDefault(false);
    rows_->addRow(QString(), button);
    connect(button, &QPushButton::clicked, this, &SweepForm::exportAsked);
    follow([this](Study& study) { setEnabled(!study.model->parameters.empty()); });
}

} // namespace phaselab
