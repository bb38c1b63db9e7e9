#include "core/expr/dependence.h"
#include "core/figure/drawing.h"
#include "core/study/formulas.h"
#include "core/study/view_settings.h"
#include "core/views/layers/formula_list.h"
#include "core/views/layers/function_graph.h"
#include "core/views/layers/legends.h"
#include "core/views/views.h"

#include <set>

namespace phaselab {
namespace {

/// The model's functions of one argument or of all the variables, and its named quantities that vary.
std::vector<std::string> modelFunctions(const Model& model, std::size_t along) {
    constexpr std::size_t most = 6;
    const std::vector<std::string> variables = mapped(model.variables, &Variable::name);
    std::vector<std::string> texts;
    for (const std::string& key : model.functions) {
        const Symbol& function = *model.scope.find(key);
        if (function.arguments.size() == 1 || function.arguments.size() == variables.size())
            texts.push_back(function.spelling + '(' +
                            (function.arguments.size() == 1 ? variables[along] : joined(variables)) + ')');
    }
    const std::vector<bool> varies = nodesUsing(model.scope.graph, 0, model.dimension());
    for (const std::string& key : model.quantities)
        if (const Symbol& quantity = *model.scope.find(key); varies[indexOf(quantity.node)])
            texts.push_back(quantity.spelling);
    texts.resize(std::min(texts.size(), most));
    return texts;
}

} // namespace

Picture composeView(Scene& scene, const GraphView& view, const Framing& framing) {
    const std::size_t along = chosenVariables(scene.model, {view.along}).front();
    const auto texts =
        view.functions.text.empty() ? modelFunctions(scene.model, along) : splitFormulas(view.functions.text);
    if (texts.empty())
        return notice(framing.canvas, message("Define a function in the model, or type an expression under “More”."));
    std::vector<LegendEntry> legend;
    const std::vector<Series> series = seriesOf(scene, texts, legend);
    const State slice = scene.slice();
    std::vector<FunctionGraph> graphs;
    std::set<std::size_t> held;
    AxisFitter fitter;
    fitter.add(0);
    for (const Series& one : series) {
        const auto formula = scene.solver(one.request);
        graphs.emplace_back((*formula)->tape(), slice, along).fit(fitter, scene.rangeOf(along));
        std::ranges::copy((*formula)->graph.inputsOf({&(*formula)->root, 1}), std::inserter(held, held.end()));
    }
    held.erase(along);
    if (!held.empty())
        legend.push_back(
            {words(toText(message("at")) + ' ') + heldValues(scene.model, {held.begin(), held.end()}, slice)});

    const Rectangle window = framing.zoom.value_or(Rectangle{scene.rangeOf(along), fitter.range()});
    Picture picture{framing.panelFor({{window.x, inputName(scene.model, along)}, {window.y}, legend})};
    addLevel(picture.panel, 0, {{Ink::Field}, 0.6});
    for (std::size_t k = 0; k < series.size(); ++k) {
        const Path path = graphs[k].pathIn(picture.panel);
        addCurve(picture.panel, path, series[k].stroke);
        framing.recorder.curve(series[k].text, {framing.recorder.columnOf(along), "value"}, path);
    }
    return picture;
}

} // namespace phaselab
