#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/findings/bifurcations_finding.h"
#include "core/study/view_catalogue.h"
#include "widgets/export/figure_forms.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QStandardItemModel>

namespace phaselab {
namespace {

struct SizePreset {
    double width;
    std::optional<double> height; ///< For a single panel. Several take what suits them, except on a slide.
    bool fixedHeight = false;
};

// An A4 thesis with margins of 30 mm; two figures side by side in it; Beamer's wide slide under its title.
constexpr std::array<SizePreset, 3> sizePresets{{{150, 95}, {73, 68}, {140, 68, true}}};

void applyPreset(Study& study, std::size_t view, const SizePreset& preset) {
    FigureSpec& figure = study.views[view].figure;
    figure.width = preset.width;
    figure.height = preset.fixedHeight || gridOf(study, view).panels == 1 ? preset.height : std::nullopt;
}

} // namespace

LayoutForm::LayoutForm(Document& document, std::size_t view) : StudyForm(document), view_(view) {
    addPanels();
    addSize();
    addStyle();
    setFocusProxy(panels_);
}

void LayoutForm::addSize() {
    addHeading(tr("Size"));
    auto* presets = new QComboBox;
    presets->addItems({tr("Text width"), tr("Half the text width"), tr("Slide")});
    presets->setPlaceholderText(tr("Custom"));
    addRow(tr("Made for"), presets);
    connect(presets, &QComboBox::activated, this, [this](int row) {
        edit([&](Study& study) { applyPreset(study, view_, sizePresets.at(static_cast<std::size_t>(row))); });
    });
    follow([this, presets](Study& study) {
        const auto* same = std::ranges::find(sizePresets, gridOf(study, view_).size.x, &SizePreset::width);
        presets->setCurrentIndex(same == sizePresets.end() ? -1 : static_cast<int>(same - sizePresets.begin()));
    });
    const NumberRules side{limits::figureSide, 1, tr("mm")};
    addNumber(
        tr("Width"), side, [this](Study& study) { return gridOf(study, view_).size.x; },
        [this](Study& study, double width) { study.views[view_].figure.width = width; });
    addNumber(
        tr("Height"), side, [this](Study& study) { return gridOf(study, view_).size.y; },
        [this](Study& study, double height) { study.views[view_].figure.height = height; });
}

void LayoutForm::addPanels() {
    const auto figure = [this](Study& study) -> FigureSpec& { return study.views[view_].figure; };
    const auto is = [figure](Arrangement arrangement) {
        return [=](Study& study) { return figure(study).arrangement == arrangement; };
    };
    addHeading(tr("Panels"));
    addRow(tr("Show"), panels_);
    offer({}, {});
    connect(panels_, &QComboBox::activated, this, &LayoutForm::arrange);
    follow([=, this](Study& study) { showChoice(*panels_, arrangements(), figure(study).arrangement); });

    const Study& present = document_.study();
    for (std::size_t other = 0; other < present.views.size(); ++other)
        if (other != view_)
            showWhen(addFlag(toQt(titleOf(present.views[other].kind, *present.model)),
                             [other](Study& study) -> bool& { return study.views[other].figure.joinsPanels; }),
                     is(Arrangement::Views));
    showWhen(addParameter(
                 tr("Parameter"), [=](Study& study) { return figure(study).parameter; },
                 [=](Study& study, const std::string& key) { figure(study).parameter = key; }),
             is(Arrangement::Values));
    showWhen(addText(
                 tr("Values"), [=](Study& study) -> std::string& { return figure(study).values; }, "2; 3; 4"),
             is(Arrangement::Values));
    showWhen(addNumber(
                 tr("Columns"), {limits::panels}, [this](Study& study) { return gridOf(study, view_).columns; },
                 [=](Study& study, double columns) {
                     figure(study).columns = static_cast<std::size_t>(columns);
                     figure(study).height.reset();
                 }),
             std::not_fn(is(Arrangement::Single)));
}

void LayoutForm::offer(const std::string& parameter, std::vector<Crossing> crossings) {
    QStringList labels;
    for (const Choice<Arrangement>& choice : arrangements())
        labels << toQt(choice.label);
    for (const auto& [point, values] : crossings)
        labels << tr("Before, at and after %1 = %2: %3")
                      .arg(toQt(prettyName(parameter)), withMinusSigns(roundedText(point.parameter, 4)),
                           toQt(fullNameOf(point.type, std::nullopt)));
    crossed_ = parameter;
    crossings_ = std::move(crossings);
    for (int row = 0; row < labels.size(); ++row) {
        if (row == panels_->count())
            panels_->addItem({});
        panels_->setItemText(row, labels[row]);
    }
    while (panels_->count() > labels.size())
        panels_->removeItem(panels_->count() - 1);
    // Only a map has regions.
    const bool isMap = std::holds_alternative<TwoParameterView>(document_.study().views[view_].kind);
    qobject_cast<QStandardItemModel*>(panels_->model())
        ->item(static_cast<int>(Arrangement::Regions))
        ->setEnabled(isMap);
    panels_->view()->setMinimumWidth(panels_->view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
}

void LayoutForm::arrange(int choice) {
    const auto row = static_cast<std::size_t>(choice);
    edit([&](Study& study) {
        FigureSpec& figure = study.views[view_].figure;
        const Arrangement chosen = row < arrangements().size() ? arrangements()[row].value : Arrangement::Values;
        if (std::exchange(figure.arrangement, chosen) != chosen) {
            figure.width = figure.height = std::nullopt;
            figure.columns.reset();
        }
        const Parameter* parameter = variedParameter(study, figure.parameter);
        if (row >= arrangements().size()) {
            figure.parameter = crossed_;
            figure.values = crossings_[row - arrangements().size()].values;
        } else if (chosen == Arrangement::Values && figure.values.empty() && parameter != nullptr) {
            const Range span = spanOf(study, *parameter);
            const auto near = [&](double share) {
                return exactText(simplestBetween(span.at(share - 0.08), span.at(share + 0.08)));
            };
            figure.parameter = parameter->key;
            figure.values = joined({near(0.2), near(0.5), near(0.8)}, "; ");
        }
    });
    showStudy();
}

void LayoutForm::addStyle() {
    addHeading(tr("All figures of this study"));
    addNumber(tr("Text size"), {limits::fontSize, 1, tr("pt")},
              [](Study& study) -> double& { return study.print.fontSize; });
    addChoice(tr("Language"), languages(), [](Study& study) -> Language& { return study.print.language; });
    addFlag(tr("Decimal comma"), [](Study& study) -> bool& { return study.print.decimalComma; });
    addNumber(tr("PNG and GIF"), {limits::resolution, 0, tr("dpi")}, [](Study& study) -> double& {
        return study.print.dotsPerInch;
    })->setSingleStep(50);
    addFlag(tr("Black and white"), [](Study& study) -> bool& { return study.print.blackAndWhite; });
    addFlag(tr("Carry the study in the file"), [](Study& study) -> bool& {
        return study.print.carriesStudy;
    })->setToolTip(tr("Opening the PDF, SVG or PNG in phaselab then brings the work back, with its notes"));
}

} // namespace phaselab
