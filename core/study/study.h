#pragma once

#include "core/integrate/options.h"
#include "core/model/model.h"
#include "core/proof/claim.h"
#include "core/study/data/data_set.h"
#include "core/study/view_spec.h"

#include <complex>

namespace phaselab {

struct Start {
    Coordinates coordinates;                     ///< A variable that is left out starts at 0.
    double time = 0;                             ///< 0 stands for the model's first time.
    std::map<std::string, std::string> formulas; ///< In place of coordinates, which then hold their last values.
    OrbitLook look;

    [[nodiscard]] double timeIn(const Model& model) const { return time != 0 ? time : model.firstTime; }
    bool operator==(const Start&) const = default;
};

struct SliderSettings {
    std::optional<Range> span;
    bool logarithmic = false;

    bool operator==(const SliderSettings&) const = default;
};

/// Curves kept for comparison. They are stored as what produces them.
struct Frozen {
    ParameterValues values;
    std::vector<Start> starts;

    bool operator==(const Frozen&) const = default;
};

/// A name, and where the equilibrium that bears it was last seen.
struct EquilibriumName {
    std::string name;
    State state;
    bool chosen = false; ///< By the user.

    bool operator==(const EquilibriumName&) const = default;
};

/// What a preset needs to draw a figure again.
struct KeptFigure {
    std::vector<ViewSpec> views; ///< Never empty.
    std::vector<Frozen> frozen;
    std::map<std::string, SliderSettings> sliders;
    ParameterValues fittedTo;
    bool showsSamples = false;

    bool operator==(const KeptFigure&) const = default;
};

/// A named regime. What it leaves out is as in the model's text, except that without starts the present ones stay.
struct Preset {
    std::string name;
    ParameterValues values;
    std::vector<Start> starts;
    Ranges ranges;
    std::optional<double> duration;
    Ranges frames;
    std::optional<KeptFigure> figure;

    bool operator==(const Preset&) const = default;
};

/// Which fixed-step schemes are compared, and at what step.
struct Comparison {
    double step = 0.05;
    std::map<Method, bool> schemes{{Method::Euler, true},     {Method::ImplicitEuler, true},  {Method::Heun, false},
                                   {Method::Midpoint, false}, {Method::CrankNicolson, false}, {Method::Rk4, true}};

    bool operator==(const Comparison&) const = default;
};

/// The eigenvalues that one equilibrium has had, oldest first.
struct Trail {
    std::string name;
    std::vector<std::vector<std::complex<double>>> eigenvalues;

    bool operator==(const Trail&) const = default;
};

/// One of the author's own formulas, to be checked.
struct Check {
    std::string text;
    bool drawn = true; ///< Over the views that can show it.

    bool operator==(const Check&) const = default;
};

namespace limits {
constexpr Range effort{1, 4};
constexpr std::size_t checks = 50; ///< And as many claims.
constexpr std::size_t checkText = 4000;
} // namespace limits

/// All that the user chose. It is a plain value: an edit makes a new one, and undo brings an old one back.
struct Study {
    std::string modelText;
    ModelPtr model;           ///< Of the last text that had no error. Null if there was none.
    ParameterValues values;   ///< Where they differ from the text's.
    ParameterValues fittedTo; ///< The values for which missing ranges are chosen, so a drag leaves the axes still.
    std::map<std::string, SliderSettings> sliders;
    Ranges ranges;                  ///< In place of the model's.
    Ranges frames;                  ///< What the views show in place of the ranges. They bound no answer.
    std::optional<double> duration; ///< In place of the model's.
    std::vector<Start> starts;
    bool showsSamples = true; ///< While there is no start, a few orbits stand in.
    std::vector<Frozen> frozen;
    std::vector<EquilibriumName> names;
    std::string selected; ///< The name of an equilibrium.
    std::optional<std::size_t> selectedStart;
    Trail trail;
    std::vector<ViewSpec> views{ViewSpec{}}; ///< Never empty.
    Comparison comparison;
    std::optional<bool> populations; ///< Whether negative values are meaningless. Left open, the equations tell.
    std::string explanation;
    std::vector<std::string> keywords;           ///< Its subject, then other words by which the library finds it.
    std::map<std::string, std::string> meanings; ///< By the key of a name.
    std::vector<Preset> presets;
    PrintStyle print;
    std::vector<std::string> followed; ///< The keys of the parameters along which findings seek bifurcations.
    int effort = 1;                    ///< How far branches of cycles are followed.
    std::string solvedFor;             ///< The key of the parameter that conditions are solved for.
    std::vector<std::string> infected; ///< The keys of the variables that R₀ is about. With none they are inferred.
    std::vector<Check> checks;
    std::vector<Claim> claims;
    std::string substitution; ///< For a change of variables.
    std::optional<DataSet> data;

    [[nodiscard]] bool isStale() const { return !model || model->text != modelText; }
    bool operator==(const Study&) const = default;
};

/// Sets the text. If it compiles, what the text now says overrules the choices that it concerns, and choices about
/// names that are gone are dropped. If not, the rest stays, and the error is returned.
std::optional<Diagnostic> setModelText(Study& study, std::string text);

Expected<Study> studyOf(std::string modelText);

void setValue(Study& study, const Parameter& parameter, const Rational& value);

/// Beside those in the model's text.
bool hasOwnStarts(const Study& study);

/// Sets a value that was typed. The slider grows to hold it. The chosen ranges are fitted again, unless the user
/// has started orbits, which should stay in view.
void enterValue(Study& study, const Parameter& parameter, const Rational& value);

/// The ends of the parameter's slider.
Range spanOf(const Study& study, const Parameter& parameter);

/// Opens the bifurcation diagram in that parameter, in place of any other.
void showDiagramIn(Study& study, const std::string& key);

/// Opens the view of the data and their fit, unless it is open.
void showFit(Study& study);

/// Findings follow the parameters of the diagrams, and go on doing so once those are closed.
void followDiagrams(Study& study);

void applyPreset(Study& study, const Preset& preset);

/// Whether the parameters have the preset's values.
bool isAtPreset(const Study& study, const Preset& preset);

/// Keeps the present values, starts, ranges and time under a name, in place of any preset of that name.
void storePreset(Study& study, std::string name);

/// The same, with all that the views and their figures are made of.
void storeFigure(Study& study, std::string name);
/// Keeps the present curves for comparison, once.
void freeze(Study& study);

/// Shows the curves for each of some values, in rising order and in place of any frozen ones. The greatest value
/// becomes the present one. There must be at least one.
void compareValues(Study& study, const Parameter& parameter, std::vector<Rational> values);
/// Opens the map of those two parameters, in place of any other.
void showMapOf(Study& study, const std::vector<std::string>& keys);
/// Ends every zoom, and fits the chosen ranges to the present parameter values.
void resetViews(Study& study);

/// The text with the present values, starts and time written into it, and the rest as it was.
std::string textWithChoices(const Study& study);

/// Whether it holds work that a model's text cannot: notes, presets, names, frozen curves or the settings of figures.
/// `usual` is the style that a model gets when it is opened.
bool outgrowsText(const Study& study, const PrintStyle& usual);

/// Takes the text from textWithChoices as the study's own. The picture does not change.
void adoptOwnText(Study& study, std::string text);

} // namespace phaselab
