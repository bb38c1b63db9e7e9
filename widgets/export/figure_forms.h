#pragma once

#include "core/figure/panel.h"
#include "core/print/figure_plan.h"
#include "widgets/controls/study_form.h"

class QTableWidget;

// The pages of the export dialog. Each is about the figure of one view.
namespace phaselab {

class LayoutForm : public StudyForm {
    Q_OBJECT

public:
    LayoutForm(Document& document, std::size_t view);

    /// Offers panels round each of these bifurcations of that parameter.
    void offer(const std::string& parameter, std::vector<Crossing> crossings);

private:
    void addSize();
    void addPanels();
    void addStyle();
    void arrange(int choice);

    std::size_t view_;
    QComboBox* panels_ = new QComboBox;
    std::string crossed_;
    std::vector<Crossing> crossings_;
};

class LabelsForm : public StudyForm {
    Q_OBJECT

public:
    LabelsForm(Document& document, std::size_t view);

    /// Turns to that view's labels.
    void showView(std::size_t view);
    /// Learns the entries of the legends, and where notes can go.
    void showFigure(std::shared_ptr<const Figure> figure);
    /// At a point of the view's axes, with the cursor in its text.
    void addNote(Point at);

private:
    Markup& markup(Study& study) const { return study.views[shown_].markup; }
    void addViewChoice();
    void addAxis(std::size_t axis);
    void addLegend();
    void addNotes();
    void listLegend();

    std::size_t view_;
    std::size_t shown_;
    std::shared_ptr<const Figure> figure_;
    QTableWidget* legend_ = nullptr;
    QTableWidget* notes_ = nullptr;
};

class OrbitsForm : public StudyForm {
    Q_OBJECT

public:
    explicit OrbitsForm(Document& document);

private:
    void addOrbit(QTableWidget& table, std::size_t start);
};

class SweepForm : public StudyForm {
    Q_OBJECT

public:
    SweepForm(Document& document, std::size_t view);

Q_SIGNALS:
    void exportAsked();
};

} // namespace phaselab
