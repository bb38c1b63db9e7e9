#pragma once

#include "widgets/parameter_row.h"
#include "widgets/presenter.h"

#include <QScrollArea>

namespace phaselab {

/// The presets, and a row for each of the model's parameters.
class ParameterPanel : public QWidget {
    Q_OBJECT

public:
    ParameterPanel(Document& document, Presenter& presenter, QWidget* parent = nullptr);

private:
    void showStudy();
    void rebuild(std::span<const Parameter> parameters);

    Document& document_;
    QScrollArea* scroller_;
    std::vector<ParameterRow*> rows_;
};

} // namespace phaselab
