#include "core/study/view_settings.h"

#include "core/base/overloaded.h"
#include "core/dynamics/capabilities.h"

namespace phaselab {
namespace {

using Role = ViewSetting::Role;
using enum ViewSetting::Role;
using Number = ViewSetting::Number;
using Settings = std::vector<ViewSetting>;

std::optional<Message> whyNoPast(const Model& model) {
    return hasPast(model) ? std::nullopt : whyNot<Flow>(model);
}

Settings planeSettings(PlaneView& view) {
    return {
        {"horizontal", message("Horizontal axis"), &view.horizontal, Role::Axis, 2},
        {"vertical", message("Vertical axis"), &view.vertical, Role::Axis, 2},
        {"field", message("Field"), &view.field, Layer, 1, {}, whyNoField},
        {"nullclines", message("Nullclines"), &view.nullclines, Layer, 1, {}, whyNoField},
        {"orbits", message("Orbits"), &view.orbits, Layer},
        {"equilibria", message("Equilibria"), &view.equilibria, Layer},
        {"backward", message("Orbits backward in time"), &view.backward, Detail, 1, {}, whyNoPast},
        {"names", message("Names of equilibria"), &view.names},
        {"crossings", message("Arrows across nullclines"), &view.crossings, Detail, 2, {}, whyNoField},
        {"eigenvectors", message("Eigenvector lines"), &view.eigenvectors, Detail, 2, {}, whyNoField},
        {"cycles", message("Cycles"), &view.cycles, Detail, 2},
        {"separatrices", message("Separatrices"), &view.separatrices, Detail, 2, {}, whyNot<Flow>},
        {"basins", message("Basins"), &view.basins, Detail, 2, {}, whyNoAttractors},
        {"signs", message("Shade by the signs of the rates"), &view.signs, Detail, 1, {}, whyNoField},
        {"equalScales", message("Equal scales"), &view.equalScales, Framing},
        {"logHorizontal", message("Logarithmic horizontal axis"), &view.logHorizontal, Framing, 2},
        {"logVertical", message("Logarithmic vertical axis"), &view.logVertical, Framing},
        {"levels", message("Level curves of"), &view.levels, Detail, 1, "x^2 + y^2; x + y = 1"},
        {"slice", message("Slice at"), &view.slice, Detail, 3, "z = z(E*)"},
    };
}

Settings timeSettings(TimeView& view) {
    return {
        {"series", message("Show"), &view.series, Framing, 1, "x; x + y"},
        {"levels", message("Lines at"), &view.levels, Detail, 1, "K; x(E*)"},
        {"allStarts", message("All starts"), &view.allStarts, Layer},
        {"logVertical", message("Logarithmic"), &view.logVertical, Role::Axis},
        {"stacked", message("Stack unlike scales"), &view.stacked, Framing, 2},
        {"peaks", message("Peaks"), &view.peaks, Layer},
    };
}

Settings spaceSettings(SpaceView& view) {
    return {
        {"first", message("First axis"), &view.first, Role::Axis},
        {"second", message("Second axis"), &view.second, Role::Axis},
        {"third", message("Upright axis"), &view.third, Role::Axis},
        {"level", message("Height of clicks"), Number{&view.level, {0, 1}}, Layer},
        {"transient", message("Transient"), &view.transient, Layer},
        {"equilibria", message("Equilibria"), &view.equilibria},
        {"cycles", message("Cycles"), &view.cycles},
        {"shadows", message("Shadows on the floor"), &view.shadows},
        {"fitted", message("Fit the box to the orbits"), &view.fitted, Framing},
        {"azimuth", message("Azimuth"), Number{&view.azimuth, {-180, 180}}, Pointer},
        {"elevation", message("Elevation"), Number{&view.elevation, {-89, 89}}, Pointer},
    };
}

Settings diagramSettings(DiagramView& view) {
    return {{"parameter", message("Parameter"), &view.parameter, Role::Axis},
            {"vertical", message("Vertical axis"), &view.vertical, Role::Axis, 2},
            {"period", message("Period"), &view.period, Role::Axis, 2},
            {"threshold", message("R₀ as the horizontal axis"), &view.threshold, Framing, 1, {}, whyNot<Flow>},
            {"attractors", message("Orbit diagram"), &view.attractors, Role::Axis, 1, {}, whyNoCycles},
            {"branches", message("Branches"), &view.branches},
            {"exponent", message("Largest Lyapunov exponent"), &view.exponent, Framing, 1, {}, whyNoAttractors}};
}

Settings mapSettings(TwoParameterView& view) {
    return {{"horizontal", message("Horizontal axis"), &view.horizontal, Role::Axis},
            {"vertical", message("Vertical axis"), &view.vertical, Role::Axis},
            {"selectedOnly", message("Only the selected equilibrium"), &view.selectedOnly, Detail, 1, {}, whyNot<Flow>},
            {"numbered", message("Numbered regions"), &view.numbered, Detail, 1, {}, whyNot<Flow>},
            {"threshold", message("Level curves of R₀"), &view.threshold, Detail, 1, {}, whyNot<Flow>},
            {"periods", message("Periods and chaos"), &view.periods, Detail, 2, {}, whyNot<Flow>}};
}

Settings fitSettings(FitView& view) {
    return {{"residuals", message("Residuals"), &view.residuals, Role::Axis},
            {"logVertical", message("Logarithmic"), &view.logVertical, Role::Axis}};
}

Settings controlSettings(ControlView& view) {
    return {{"states", message("States"), &view.states, Role::Axis},
            {"adjoints", message("Adjoints"), &view.adjoints, Role::Axis},
            {"series", message("States to show"), &view.series, Framing, 2, "x; x + y"}};
}

} // namespace

std::vector<ViewSetting> settingsOf(ViewKind& kind) {
    const Overloaded list{
        [](PlaneView& view) { return planeSettings(view); },
        [](TimeView& view) { return timeSettings(view); },
        [](RateView&) { return Settings(); },
        [](SpaceView& view) { return spaceSettings(view); },
        [](TraceView&) { return Settings(); },
        [](EigenvalueView&) { return Settings(); },
        [](GraphView& view) {
            return Settings{{"along", message("Against"), &view.along, Role::Axis, 2},
                            {"functions", message("Show"), &view.functions, Framing, 1, "h(x); x/(1 + x)"}};
        },
        [](SchemesView& view) {
            return Settings{{"horizontal", message("Horizontal axis"), &view.horizontal, Role::Axis, 2},
                            {"vertical", message("Vertical axis"), &view.vertical, Role::Axis, 2},
                            {"equalScales", message("Equal scales"), &view.equalScales, Framing, 2}};
        },
        [](DriftView& view) {
            return Settings{{"quantity", message("Drift of"), &view.quantity, Framing, 1, "x^2 + y^2"}};
        },
        [](OrderView&) { return Settings(); },
        [](DiagramView& view) { return diagramSettings(view); },
        [](TwoParameterView& view) { return mapSettings(view); },
        [](SectionView& view) {
            return Settings{{"horizontal", message("Horizontal axis"), &view.horizontal, Role::Axis},
                            {"vertical", message("Vertical axis"), &view.vertical, Role::Axis},
                            {"returns", message("Return map"), &view.returns, Role::Axis},
                            {"where", message("Crossing upward"), &view.where, Framing, 1, "y = 0"}};
        },
        [](LagView& view) {
            return Settings{{"vertical", message("Variable"), &view.vertical, Role::Axis, 2}};
        },
        [](EnsembleView& view) {
            return Settings{{"vertical", message("Variable"), &view.vertical, Role::Axis, 2},
                            {"distribution", message("Distribution at the end"), &view.distribution, Role::Axis},
                            {"extinction", message("Extinction"), &view.extinction, Role::Axis}};
        },
        [](FitView& view) { return fitSettings(view); },
        [](ControlView& view) { return controlSettings(view); },
        [](YieldView& view) {
            return Settings{{"effort", message("Effort"), &view.effort, Role::Axis}};
        },
        [](CompartmentsView&) { return Settings(); },
        [](SensitivityView& view) {
            return Settings{{"of", message("Sensitivity of"), &view.of, Framing, 1, "R0; I(E*); peak(I)"},
                            {"ranks", message("Rank correlations"), &view.ranks, Role::Axis},
                            {"variances", message("Sobol’s indices"), &view.variances, Role::Axis},
                            {"spans", message("Over the spans"), &view.spans, Framing, 1, "a = 0.2:0.9; b"}};
        },
    };
    return std::visit(list, kind);
}

std::vector<ViewSetting> settingsOf(Comparison& comparison) {
    Settings settings{{"step", message("Step"), Number{&comparison.step, {1e-3, 2}, true}, Layer}};
    for (auto& [scheme, shown] : comparison.schemes)
        settings.push_back({nameOf(scheme), titleOf(scheme), &shown});
    return settings;
}

std::vector<ViewSetting> settingsOf(Study& study, std::size_t view) {
    ViewKind& kind = study.views[view].kind;
    Settings settings = settingsOf(kind);
    if (std::holds_alternative<SchemesView>(kind) || std::holds_alternative<DriftView>(kind) ||
        std::holds_alternative<OrderView>(kind))
        std::ranges::move(settingsOf(study.comparison), std::back_inserter(settings));
    return settings;
}

std::vector<std::size_t> chosenVariables(const Model& model, const std::vector<VariableChoice>& choices) {
    const std::size_t none = model.dimension();
    std::vector<std::size_t> chosen;
    for (const VariableChoice& choice : choices) {
        const std::size_t named = model.variableIndex(choice.key).value_or(none);
        chosen.push_back(std::ranges::count(chosen, named) == 0 ? named : none);
    }
    for (std::size_t& index : chosen)
        for (std::size_t candidate = 0; index == none && candidate < none; ++candidate)
            if (std::ranges::count(chosen, candidate) == 0)
                index = candidate;
    return chosen;
}

std::vector<const Parameter*> chosenParameters(const Model& model, const std::vector<ParameterChoice>& choices) {
    std::vector<const Parameter*> chosen;
    for (const ParameterChoice& choice : choices) {
        const Parameter* named = model.findParameter(choice.key);
        chosen.push_back(std::ranges::count(chosen, named) == 0 ? named : nullptr);
    }
    for (const Parameter& candidate : model.parameters)
        if (const auto open = std::ranges::find(chosen, nullptr);
            open != chosen.end() && std::ranges::count(chosen, &candidate) == 0)
            *open = &candidate;
    std::erase(chosen, nullptr);
    return chosen;
}

const Parameter* variedParameter(const Study& study, const std::string& key) {
    if (const Parameter* named = study.model->findParameter(key); named != nullptr || study.model->parameters.empty())
        return named;
    if (!study.followed.empty())
        return study.model->findParameter(study.followed.front());
    const auto spanned =
        std::ranges::find_if(study.model->parameters, [](const Parameter& one) { return one.slider.has_value(); });
    return spanned == study.model->parameters.end() ? study.model->parameters.data() : &*spanned;
}

} // namespace phaselab
