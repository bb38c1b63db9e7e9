#pragma once

#include "widgets/parameters/parameter_row.h"
#include "widgets/presenter.h"

#include <QScrollArea>

class QLineEdit;
class QVBoxLayout;

namespace phaselab {

/// The presets, and a row for each of the model's parameters. A long list can be searched.
class ParameterPanel : public QWidget {
    Q_OBJECT

public:
    ParameterPanel(Document& document, Presenter& presenter, QWidget* parent = nullptr);

private:
    void showStudy();
    [[nodiscard]] std::vector<std::string> matchingNames() const;
    void rebuild();
    /// Rows are made as they are scrolled to, since a model may have thousands of parameters.
    void addRows();

    Document& document_;
    QScrollArea* scroller_;
    QLineEdit* search_;
    QVBoxLayout* list_ = nullptr;
    std::vector<std::string> names_; ///< Those that match the search.
    std::vector<ParameterRow*> rows_;
};

} // namespace phaselab
