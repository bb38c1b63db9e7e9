#pragma once

#include "widgets/document.h"
#include "widgets/qt_text.h"

#include <QComboBox>

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace phaselab {

/// A form whose controls each stand for a part of the study: they edit it, and follow it through undo.
class StudyForm : public QWidget {
    Q_OBJECT

public:
    template <class Value>
    using Part = std::function<Value&(Study&)>;

    explicit StudyForm(Document& document, QWidget* parent = nullptr);

    /// Brings the controls up to date. The study must still have the parts that they stand for.
    void showStudy();

Q_SIGNALS:
    void edited();

protected:
    struct NumberRules {
        Range limits;
        int decimals = 0;
        QString unit;
    };

    void edit(const Document::Change& change, Gesture gesture = Gesture::None);
    void follow(std::function<void(Study&)> update) { updaters_.push_back(std::move(update)); }
    /// The row is there only while the condition holds.
    void showWhen(QWidget* field, std::function<bool(Study&)> condition);

    // The label is also the control's accessible name.
    void addRow(const QString& label, QWidget* field);
    void addHeading(const QString& text);
    QLineEdit* addText(const QString& label, const Part<std::string>& part, const QString& placeholder = {});
    QCheckBox* addFlag(const QString& label, const Part<bool>& part);
    QDoubleSpinBox* addNumber(const QString& label, const NumberRules& rules, const std::function<double(Study&)>& get,
                              const std::function<void(Study&, double)>& set);
    QDoubleSpinBox* addNumber(const QString& label, const NumberRules& rules, const Part<double>& part);
    /// `set` is given the key of the parameter chosen.
    QComboBox* addParameter(const QString& label, const std::function<std::string(Study&)>& get,
                            const std::function<void(Study&, const std::string&)>& set);

    template <class Value>
    QComboBox* choiceBox(const Choices<Value>& choices, const std::type_identity_t<Part<Value>>& part) {
        auto* box = new QComboBox;
        for (const Choice<Value>& choice : choices)
            box->addItem(toQt(choice.label));
        connect(box, &QComboBox::activated, this, [this, part, &choices](int row) {
            edit([&](Study& study) { part(study) = choices[static_cast<std::size_t>(row)].value; });
        });
        return box;
    }

    template <class Value>
    static void showChoice(QComboBox& box, const Choices<Value>& choices, const Value& value) {
        box.setCurrentIndex(
            static_cast<int>(std::ranges::find(choices, value, &Choice<Value>::value) - choices.begin()));
    }

    template <class Value>
    QComboBox* addChoice(const QString& label, const Choices<Value>& choices,
                         const std::type_identity_t<Part<Value>>& part) {
        QComboBox* box = choiceBox(choices, part);
        addRow(label, box);
        follow([box, part, &choices](Study& study) { showChoice(*box, choices, part(study)); });
        return box;
    }

    /// A text box that is not yet in the form, and does not follow the study.
    QLineEdit* textBox(const Part<std::string>& part);
    static void showText(QLineEdit& box, const std::string& text);

    Document& document_;
    QFormLayout* rows_;

private:
    std::vector<std::function<void(Study&)>> updaters_;
};

} // namespace phaselab
