#include "core/print/caption.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/base/overloaded.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"
#include "core/findings/bifurcations_finding.h"
#include "core/study/control_requests.h"
#include "core/study/sensitivity_requests.h"
#include "core/study/view_settings.h"
#include "core/views/layers/equilibrium_layer.h"
#include "core/views/layers/legends.h"

namespace phaselab {
namespace {

constexpr std::size_t mostValues = 16;
constexpr std::size_t mostStarts = 6;
constexpr std::size_t mostLandmarks = 8;

MathText tupleOf(const std::vector<MathText>& parts) {
    return parts.size() == 1 ? parts.front() : words("(") + joined(parts, listSeparator()) + words(")");
}

/// "a, b and c"
MathText listOf(std::vector<MathText> items) {
    if (items.size() < 2)
        return joined(items, "");
    const MathText last = items.back();
    items.pop_back();
    return filledIn(message("%1 and %2"), {joined(items, ", "), last});
}

MathText sentence(MathText text) {
    if (MathText::Run& first = text.runs.front(); !first.italic)
        first.text = capitalised(first.text);
    return std::move(text) + words(".");
}

MathText subjectOf(Scene& scene, const ViewSpec& view, const Picture& picture) {
    const Model& model = scene.model;
    const auto parameter = [&](std::size_t axis) {
        return axis < picture.parameters.size() ? mathName(model.findParameter(picture.parameters[axis])->name)
                                                : words("?");
    };
    const auto names = [&](const std::vector<VariableChoice>& choices) {
        return tupleOf(mapped(chosenVariables(model, choices), [&](std::size_t one) { return inputName(model, one); }));
    };
    const auto said = [](const Message& phrase) { return words(toText(phrase)); };
    const MathText step = mathName("h") + words(" = ") + mathNumber(scene.study.comparison.step);
    const Overloaded describe{
        [&](const PlaneView& plane) {
            return model.dimension() == 1 ? said(message("solutions against time"))
                   : model.dimension() == 2
                       ? said(message("phase portrait"))
                       : filledIn(message("projection on the plane %1"), {names({plane.horizontal, plane.vertical})});
        },
        [&](const TimeView&) { return said(message("time series")); },
        [&](const RateView&) {
            return said(model.is<Iterated>() ? message("cobweb") : message("rate of change and phase line"));
        },
        [&](const SpaceView& space) {
            return filledIn(message("orbits in the space %1"), {names({space.first, space.second, space.third})});
        },
        [&](const TraceView&) { return said(message("equilibria in the trace–determinant plane")); },
        [&](const EigenvalueView&) {
            return said(model.is<Delayed>() ? message("rightmost characteristic roots")
                                            : message("eigenvalues of the Jacobian"));
        },
        [&](const GraphView& graph) { return filledIn(message("functions of %1"), {names({graph.along})}); },
        [&](const SchemesView&) { return filledIn(message("fixed-step schemes at %1"), {step}); },
        [&](const DriftView&) { return filledIn(message("drift of fixed-step schemes at %1"), {step}); },
        [&](const OrderView&) { return said(message("error of fixed-step schemes against the step")); },
        [&](const DiagramView& diagram) {
            return filledIn(diagram.exponent ? message("largest Lyapunov exponent against %1")
                                             : message("bifurcation diagram in %1"),
                            {parameter(0)});
        },
        [&](const SectionView& section) {
            return said(section.returns ? message("return map") : message("Poincaré section"));
        },
        [&](const LagView&) { return said(message("present against past")); },
        [&](const EnsembleView& runs) {
            return said(runs.extinction     ? message("share of the runs that have died out")
                        : runs.distribution ? message("distribution at the end")
                                            : message("quantiles of many runs"));
        },
        [&](const FitView& fit) {
            return said(fit.residuals ? message("residuals of the model") : message("the model beside the data"));
        },
        [&](const ControlView& control) {
            return said(control.adjoints ? message("adjoints of the optimal control")
                        : control.states ? message("states with the optimal control and without it")
                                         : message("optimal control"));
        },
        [&](const YieldView&) { return filledIn(message("yield at equilibrium against %1"), {parameter(0)}); },
        [&](const CompartmentsView&) { return said(message("compartments and flows")); },
        [&](const SensitivityView& bars) {
            return filledIn(message("sensitivity of %1 to the parameters"),
                            {mathFormula(model, quantityOf(scene, bars))});
        },
        [&](const TwoParameterView&) {
            return filledIn(message("bifurcations and regimes in the plane %1"),
                            {tupleOf({parameter(0), parameter(1)})});
        }};
    return std::visit(describe, view.kind);
}

Message meaningOf(Shape shape) {
    return shape == Shape::Filled   ? message("a filled disc is a stable equilibrium")
           : shape == Shape::Hollow ? message("a hollow disc is an unstable equilibrium")
           : shape == Shape::Half   ? message("a half-filled disc is a saddle")
           : shape == Shape::Dotted ? message("a circled dot is a neutrally stable equilibrium")
                                    : message("a diamond is an equilibrium that is not known to attract or repel");
}

} // namespace

void Caption::add(Scene& scene, const ViewSpec& view, const Picture& picture, const MathText& value) {
    subjects_.push_back(subjectOf(scene, view, picture));
    values_.push_back(value);
    for (const std::string& key : picture.parameters)
        ++panelsAlong_[key];
    for (const Handle& handle : picture.handles)
        if (handle.kind == Handle::Kind::Equilibrium)
            shapes_.insert(shapeOf(scene.equilibria().found->isolated[handle.index].linear));
    for (const Landmark& one : picture.landmarks) {
        const MathText place = mathName(scene.model.findParameter(one.parameter)->name) +
                               words(rounded(one.value, 5) == rounded(one.value, 8) ? " = " : " ≈ ") +
                               mathNumber(one.value, 5);
        const std::vector named{words(std::string(one.label)), words(toText(one.name)), place};
        // Where there are many, their values would drown the caption.
        const MathText entry =
            filledIn(picture.landmarks.size() > mostLandmarks ? message("%1: %2") : message("%1: %2 at %3"), named);
        if (std::ranges::count(landmarks_, entry) == 0)
            landmarks_.push_back(entry);
    }
    for (const BifurcationType type : {BifurcationType::Cusp, BifurcationType::BogdanovTakens, BifurcationType::Bautin,
                                       BifurcationType::ZeroHopf, BifurcationType::HopfHopf}) {
        const std::string label(abbreviationOf(type));
        const MathText entry =
            filledIn(message("%1: %2"), {words(label), words(toText(fullNameOf(type, std::nullopt)))});
        const auto bears = [&](const Movable& one) { return one.which == decltype(one.which)(label); };
        if (std::holds_alternative<TwoParameterView>(view.kind) && std::ranges::any_of(picture.panel.movables, bears) &&
            std::ranges::count(landmarks_, entry) == 0)
            landmarks_.push_back(entry);
    }
    for (const Message& why : picture.unfinished)
        if (std::ranges::count(unfinished_, toText(why)) == 0)
            unfinished_.push_back(toText(why));
    addStarts(scene, view);
    if (std::holds_alternative<ControlView>(view.kind))
        addControl(scene);
}

void Caption::addControl(Scene& scene) {
    const auto found = catchRefusal({}, [&] { return optimalControlOf(scene); }).value_or(nullptr);
    if (!found)
        return;
    const auto within = [](Range range, const std::string& name) {
        return mathNumber(range.low, 6) + words(" ≤ ") + mathName(name) + words(" ≤ ") + mathNumber(range.high, 6);
    };
    std::vector limits{within({found->times.front(), found->times.back()}, "t")};
    for (std::size_t k = 0; const Control& control : scene.model.controls) {
        const Parameter& parameter = scene.model.parameters[control.parameter];
        ++panelsAlong_[parameter.key];
        if (const Range bounds = found->bounds[k++]; std::isfinite(bounds.width()))
            limits.push_back(within(bounds, parameter.name));
    }
    const MathText entry = filledIn(message("the objective is %1 (numerical), with %2"),
                                    {mathName("J") + words(" = ") + mathNumber(found->cost, 5), listOf(limits)});
    if (std::ranges::count(landmarks_, entry) == 0)
        landmarks_.push_back(entry);
}

void Caption::addStarts(Scene& scene, const ViewSpec& view) {
    const auto* plane = std::get_if<PlaneView>(&view.kind);
    const auto* time = std::get_if<TimeView>(&view.kind);
    const bool all = (plane != nullptr && plane->orbits) || (time != nullptr && time->allStarts) ||
                     std::holds_alternative<SpaceView>(view.kind);
    const bool one = time != nullptr || std::holds_alternative<SchemesView>(view.kind) ||
                     std::holds_alternative<DriftView>(view.kind) || std::holds_alternative<OrderView>(view.kind);
    showsPast_ = showsPast_ || (plane != nullptr && plane->orbits && plane->backward && !scene.study.starts.empty() &&
                                hasPast(scene.model) && scene.model.dimension() > 1);
    lastTime_ = scene.model.firstTime + std::abs(scene.extent().duration);
    showsFrozen_ = showsFrozen_ || all || time != nullptr;
    const std::vector<Start> starts = all || time != nullptr ? scene.orSamples(scene.study.starts) : scene.study.starts;
    for (std::size_t index = 0; index < starts.size(); ++index) {
        const bool isFaulty = !scene.study.starts.empty() && scene.faultOfStart(index);
        if (isFaulty || !(all || (one && index == scene.startInFocus().value_or(0))))
            continue;
        // A formula is shown as such, since its value may differ from panel to panel.
        const Start& start = starts[index];
        std::vector<MathText> coordinates;
        for (const double coordinate : scene.model.stateOf(start.coordinates))
            coordinates.push_back(mathNumber(coordinate, 6));
        for (const auto& [key, formula] : start.formulas)
            coordinates[scene.model.variableIndex(key).value_or(0)] = mathFormula(scene.model, formula);
        const double first = start.timeIn(scene.model);
        starts_[index] = first == 0
                             ? tupleOf(coordinates)
                             : filledIn(message("%1 at %2"),
                                        {tupleOf(coordinates), mathName("t") + words(" = ") + mathNumber(first, 10)});
    }
}

MathText Caption::subject(bool byValue) const {
    std::vector<MathText> parts = byValue ? values_ : subjects_;
    for (std::size_t k = 0; k < parts.size() && parts.size() > 1; ++k)
        parts[k] = words(std::string{'(', static_cast<char>('a' + k), ')'} + "\u00A0") + parts[k];
    return byValue ? filledIn(message("%1 for %2"), {subjects_.front(), listOf(parts)}) : listOf(parts);
}

MathText Caption::parameters(const Study& study, const Parameter* varied) const {
    std::vector<MathText> values;
    for (const Parameter& parameter : study.model->parameters) {
        const auto along = panelsAlong_.find(parameter.key);
        if (&parameter == varied || (along != panelsAlong_.end() && along->second >= subjects_.size()))
            continue;
        std::vector<Rational> shown{valueOf(parameter, study.values)};
        for (const Frozen& frozen : showsFrozen_ ? std::span(study.frozen) : std::span<const Frozen>())
            if (std::ranges::count(shown, valueOf(parameter, frozen.values)) == 0)
                shown.push_back(valueOf(parameter, frozen.values));
        std::ranges::sort(shown, {}, [](const Rational& value) { return nearestDouble(value); });
        // A fit leaves more digits than the data can bear.
        if (const double value = nearestDouble(shown[0]);
            study.data && shown.size() == 1 && rounded(value, 6) != value) {
            values.push_back(mathName(parameter.name) + words(" ≈ ") + mathNumber(value, 5));
            continue;
        }
        const auto texts = mapped(shown, [](const Rational& value) { return mathNumber(valueText(value)); });
        values.push_back(mathName(parameter.name) +
                         (texts.size() == 1 ? words(" = ") + texts.front()
                                            : words(" ∈ {") + joined(texts, listSeparator()) + words("}")));
    }
    if (values.size() > mostValues) {
        values.resize(mostValues);
        values.push_back(words("…"));
    }
    return joined(values, listSeparator());
}

std::vector<MathText> Caption::keys() const {
    std::vector<MathText> sentences;
    std::vector<MathText> shapes = mapped(shapes_, [&](const Shape shape) { return words(toText(meaningOf(shape))); });
    for (const std::vector<MathText>& list : {shapes, landmarks_})
        if (!list.empty())
            sentences.push_back(joined(list, toText(message("; "))));
    return sentences;
}

MathText Caption::key() const {
    return joined(mapped(keys(), sentence), " ");
}

MathText Caption::text(const Study& study, const Parameter* varied) const {
    const Model& model = *study.model;
    std::vector<MathText> sentences{subject(varied != nullptr)};
    if (!model.title.empty())
        sentences.front() = filledIn(message("%1: %2"), {words(model.title), sentences.front()});
    if (const MathText values = parameters(study, varied); !values.runs.empty())
        sentences.push_back(filledIn(message("Parameters: %1"), {values}));
    std::vector<MathText> variables;
    for (std::size_t i = 0; i < model.dimension(); ++i)
        variables.push_back(inputName(model, i));
    const std::vector<MathText> starts = mapped(starts_, [](const auto& numbered) { return numbered.second; });
    const MathText begin = mathName("t") + words(" = ") + mathNumber(model.firstTime, 10);
    const MathText end = mathName("t") + words(" = ") + mathNumber(lastTime_, model.firstTime == 0 ? 6 : 10);
    if (starts.size() > mostStarts || (!starts.empty() && model.dimension() > mostStarts))
        sentences.push_back(model.firstTime == 0 ? filledIn(message("Orbits run to %1"), {end})
                                                 : filledIn(message("Orbits run from %1 to %2"), {begin, end}));
    else if (!starts.empty())
        sentences.push_back(filledIn(starts.size() == 1 ? message("The orbit starts from %1 and runs to %2")
                                                        : message("Orbits start from %1 and run to %2"),
                                     {tupleOf(variables) + words(" = ") + listOf(starts), end}));
    if (!starts.empty() && showsPast_)
        sentences.push_back(words(toText(message("Pale curves continue the orbits backward in time"))));
    std::ranges::move(keys(), std::back_inserter(sentences));
    std::ranges::transform(unfinished_, std::back_inserter(sentences), words);
    std::ranges::transform(sentences, sentences.begin(), sentence);
    return joined(sentences, " ");
}

} // namespace phaselab
