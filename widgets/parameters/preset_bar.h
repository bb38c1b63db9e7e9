#pragma once

#include "widgets/document.h"

#include <QComboBox>

namespace phaselab {

/// Chooses among the study's presets, and shows which one the parameters are at. Hidden if there are none.
class PresetBar : public QComboBox {
    Q_OBJECT

public:
    explicit PresetBar(Document& document, QWidget* parent = nullptr);

private:
    void showStudy();

    Document& document_;
};

} // namespace phaselab
