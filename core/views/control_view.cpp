#include "core/study/control_requests.h"
#include "core/views/layers/formula_list.h"
#include "core/views/layers/legends.h"
#include "core/views/layers/series_plot.h"
#include "core/views/views.h"

#include "core/language/lists.h"
#include "core/model/compile.h"

namespace phaselab {
namespace {

constexpr std::size_t mostControlledSeries = 12;

class ControlComposer {
public:
    ControlComposer(Scene& scene, const OptimalControl& found, const Framing& framing)
        : scene_(scene), model_(scene.model), found_(found), framing_(framing) {}

    Picture run(const ControlView& view) && {
        if (view.adjoints)
            addAdjoints();
        else if (view.states)
            addStates(view.series.text.empty() ? mapped(model_.variables, &Variable::name)
                                               : splitFormulas(view.series.text));
        else
            addControls();
        if (series_.empty())
            return notice(framing_.canvas, message("None of these formulas can be drawn."));
        const std::vector<Message> unfinished(found_.isFinished && !found_.isConverged ? 1 : 0,
                                              message("the search for the optimal control did not converge"));
        noteUnfinished(legend_, unfinished, framing_);
        Picture picture =
            plotSeries(series_, {found_.times.front(), found_.times.back()}, std::move(legend_), false, framing_);
        picture.unfinished = unfinished;
        return picture;
    }

private:
    [[nodiscard]] Path pathOf(const std::vector<State>& rows,
                              const std::function<double(const State&, double)>& value) const {
        Path path;
        for (std::size_t k = 0; k < rows.size(); ++k)
            path.push_back({found_.times[k], value(rows[k], found_.times[k])});
        return path;
    }

    void addColumn(const std::string& name, const std::vector<State>& rows, std::size_t column, const Stroke& stroke,
                   bool isAlone) {
        const Path path = pathOf(rows, [&](const State& row, double /*time*/) { return row[column]; });
        series_.push_back({mathName(name), stroke.colour, {{path, stroke}}, {}, {}, {0}});
        if (!isAlone)
            legend_.push_back({mathName(name), stroke});
        framing_.recorder.curve("optimal", {"t", name}, path);
    }

    void addControls() {
        for (std::size_t k = 0; k < model_.controls.size(); ++k)
            addColumn(model_.parameters[model_.controls[k].parameter].name, found_.controls, k,
                      {seriesColour(model_.dimension() + k), 1.3, seriesDash(k)}, model_.controls.size() == 1);
    }

    void addAdjoints() {
        const std::vector<std::string> names = adjointNamesOf(model_);
        for (std::size_t i = 0; i < std::min(names.size(), mostControlledSeries); ++i)
            addColumn(names[i], found_.adjoints, i, {seriesColour(i), 1.2, seriesDash(i)}, names.size() == 1);
    }

    void addStates(std::vector<std::string> texts) {
        texts.resize(std::min(texts.size(), mostControlledSeries));
        for (const Series& one : seriesOf(scene_, texts, legend_)) {
            PlottedSeries& plotted =
                series_.emplace_back(PlottedSeries{.name = one.name, .colour = one.stroke.colour, .alsoShown = {0}});
            Evaluator<double> evaluate = withControlsFree(one.request.text);
            for (const bool isControlled : {false, true}) {
                std::size_t node = 0;
                const Path path =
                    pathOf(isControlled ? found_.states : found_.uncontrolled, [&](const State& state, double time) {
                        for (std::size_t k = 0; k < model_.controls.size(); ++k)
                            evaluate.input(model_.inputOf(model_.parameters[model_.controls[k].parameter])) =
                                isControlled ? found_.controls[node][k] : found_.bounds[k].clamped(0);
                        evaluate.input(model_.dimension()) = time;
                        ++node;
                        return evaluate(state).front();
                    });
                plotted.curves.push_back(
                    {path, {one.stroke.colour, isControlled ? 1.3 : 0.8, isControlled ? Dash::Solid : Dash::Dashed}});
                framing_.recorder.curve(isControlled ? "optimal" : "without control", {"t", one.text}, path);
            }
        }
        for (LegendEntry& entry : legend_)
            if (entry.line)
                entry.line->dash = Dash::Solid;
        if (!found_.uncontrolled.empty())
            legend_.push_back(
                {words(toText(message("without control"))),
                 Stroke{series_.size() == 1 ? series_.front().colour : Colour{Ink::Muted}, 0.8, Dash::Dashed}});
    }

    /// Its inputs are the model's, with the parameters set.
    [[nodiscard]] Evaluator<double> withControlsFree(const std::string& text) const {
        Scope scope = model_.scope;
        const Node root = orRefuse(compileExpression(scope, text));
        Evaluator<double> evaluate(scope.graph, {&root, 1}, scope.firstExtra);
        evaluate(inputValues(model_, scene_.study.values));
        return evaluate;
    }

    Scene& scene_;
    const Model& model_;
    const OptimalControl& found_;
    const Framing& framing_;
    std::vector<PlottedSeries> series_;
    std::vector<LegendEntry> legend_;
};

} // namespace

Picture composeView(Scene& scene, const ControlView& view, const Framing& framing) {
    const auto found = optimalControlOf(scene);
    return found ? ControlComposer(scene, *found, framing).run(view) : notice(framing.canvas, message("pending"));
}

} // namespace phaselab
