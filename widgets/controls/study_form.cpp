#include "widgets/controls/study_form.h"

#include "core/base/names.h"
#include "core/print/figure_plan.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace phaselab {

StudyForm::StudyForm(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), rows_(new QFormLayout(this)) {
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void StudyForm::showStudy() {
    Study study = document_.study();
    for (const auto& update : updaters_)
        update(study);
}

void StudyForm::edit(const Document::Change& change, Gesture gesture) {
    document_.edit(change, gesture);
    Q_EMIT edited();
}

void StudyForm::showWhen(QWidget* field, std::function<bool(Study&)> condition) {
    follow([this, field, condition = std::move(condition)](Study& study) {
        rows_->setRowVisible(field, condition(study));
    });
}

void StudyForm::addRow(const QString& label, QWidget* field) {
    field->setAccessibleName(label);
    if (auto* box = qobject_cast<QComboBox*>(field)) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(8);
    }
    rows_->addRow(label, field);
}

void StudyForm::addHeading(const QString& text) {
    auto* label = new QLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    label->setContentsMargins(0, rows_->rowCount() > 0 ? 8 : 0, 0, 0);
    rows_->addRow(label);
}

QLineEdit* StudyForm::textBox(const Part<std::string>& part) {
    auto* box = new QLineEdit;
    box->setMaxLength(limits::figureText);
    connect(box, &QLineEdit::textEdited, this, [this, part](const QString& text) {
        edit([&](Study& study) { part(study) = text.toStdString(); }, Gesture::Notes);
    });
    connect(box, &QLineEdit::editingFinished, &document_, &Document::endGesture);
    return box;
}

void StudyForm::showText(QLineEdit& box, const std::string& text) {
    if (box.text() != toQt(text)) {
        box.setText(toQt(text));
        box.setCursorPosition(0);
    }
}

QLineEdit* StudyForm::addText(const QString& label, const Part<std::string>& part, const QString& placeholder) {
    QLineEdit* box = textBox(part);
    box->setPlaceholderText(placeholder);
    addRow(label, box);
    follow([box, part](Study& study) { showText(*box, part(study)); });
    return box;
}

QCheckBox* StudyForm::addFlag(const QString& label, const Part<bool>& part) {
    auto* box = new QCheckBox(label);
    box->setAccessibleName(label);
    rows_->addRow(QString(), box);
    connect(box, &QCheckBox::clicked, this, [this, part](bool on) { edit([&](Study& study) { part(study) = on; }); });
    follow([box, part](Study& study) { box->setChecked(part(study)); });
    return box;
}

QDoubleSpinBox* StudyForm::addNumber(const QString& label, const NumberRules& rules,
                                     const std::function<double(Study&)>& get,
                                     const std::function<void(Study&, double)>& set) {
    auto* box = new QDoubleSpinBox;
    box->setDecimals(rules.decimals);
    box->setRange(rules.limits.low, rules.limits.high);
    box->setSuffix(rules.unit.isEmpty() ? rules.unit : ' ' + rules.unit);
    box->setKeyboardTracking(false);
    addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this,
            [this, set](double value) { edit([&](Study& study) { set(study, value); }); });
    follow([box, get](Study& study) {
        const QSignalBlocker quiet(box);
        if (box->value() != get(study))
            box->setValue(get(study));
    });
    return box;
}

QDoubleSpinBox* StudyForm::addNumber(const QString& label, const NumberRules& rules, const Part<double>& part) {
    return addNumber(label, rules, part, [part](Study& study, double value) { part(study) = value; });
}

QComboBox* StudyForm::addParameter(const QString& label, const std::function<std::string(Study&)>& get,
                                   const std::function<void(Study&, const std::string&)>& set) {
    auto* box = new QComboBox;
    addRow(label, box);
    connect(box, &QComboBox::activated, this,
            [this, box, set] { edit([&](Study& study) { set(study, box->currentData().toString().toStdString()); }); });
    follow([box, get, listed = ModelPtr()](Study& study) mutable {
        if (std::exchange(listed, study.model) != study.model) {
            box->clear();
            for (const Parameter& parameter : listed->parameters)
                box->addItem(toQt(prettyName(parameter.name)), toQt(parameter.key));
        }
        if (const Parameter* parameter = variedParameter(study, get(study)))
            box->setCurrentIndex(box->findData(toQt(parameter->key)));
    });
    return box;
}

} // namespace phaselab
