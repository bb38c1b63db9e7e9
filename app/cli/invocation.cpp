#include "app/cli/invocation.h"

#include "app/own_files.h"
#include "app/study_files.h"
#include "core/base/files.h"
#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/language/first_order.h"
#include "core/language/lexer.h"
#include "core/model/compile.h"
#include "core/print/figure_plan.h"
#include "core/study/data/data_options.h"
#include "core/study/data/fit_requests.h"
#include "core/study/formulas.h"
#include "core/study/view_axes.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

/// XPPAUT's names ignore case.
std::string inDeclaredCase(const Model& model, std::string word) {
    for (const Token& token : tokenize(word))
        for (const auto& [key, symbol] : model.scope.symbols)
            if (token.kind == TokenKind::Name && symbol.spelling.size() == token.span.end - token.span.begin &&
                asciiLowerCase(symbol.spelling) == asciiLowerCase(token.text))
                word.replace(token.span.begin, symbol.spelling.size(), symbol.spelling);
    return word;
}

void applySettings(Study& study, const std::vector<std::string>& words) {
    for (const std::string& word : words) {
        const std::string place = placeOf("--set", word);
        for (const auto& [name, value] : assignmentsIn(word, place))
            setValue(study, parameterIn(*study.model, name, place), constantIn(value, place));
        study.fittedTo = study.values;
    }
}

/// Gives the sliders their spans, and returns their keys.
std::vector<std::string> applySpans(Study& study, const std::vector<std::string>& words) {
    std::vector<std::string> keys;
    for (const std::string& word : words) {
        const std::string place = placeOf("--vary", word);
        const bool hasSpan = word.find('=') != std::string::npos;
        for (const auto& [name, span] : hasSpan ? assignmentsIn(word, place) : std::vector<NamedWord>{{word}}) {
            const std::string& key = parameterIn(*study.model, name, place).key;
            if (std::ranges::count(keys, key) > 0)
                throw BadInput(place, message("each axis needs a parameter of its own"));
            keys.push_back(key);
            if (hasSpan)
                study.sliders[key].span = rangeIn(name, span, place);
        }
    }
    return keys;
}

/// Gives the parameters to the first view that takes so many.
void applyVaried(Study& study, const std::vector<std::string>& keys) {
    for (const std::size_t view : viewsInFigure(study, 0)) {
        std::vector<ParameterChoice*> axes;
        for (const ViewSetting& setting : settingsOf(study.views[view].kind))
            if (auto* const* choice = std::get_if<ParameterChoice*>(&setting.value))
                axes.push_back(*choice);
        if (axes.size() != keys.size())
            continue;
        for (std::size_t k = 0; k < keys.size(); ++k)
            axes[k]->key = keys[k];
        study.views[view].zoom.reset();
        return;
    }
    throw BadInput("phaselab: --vary",
                   message("a bifurcation diagram varies one parameter, a map two, and other views none"));
}

void applyRanges(Study& study, const std::vector<std::string>& words) {
    for (const std::string& word : words) {
        const std::string place = placeOf("--range", word);
        for (const auto& [name, value] : assignmentsIn(word, place)) {
            const std::string& key = variableIn(*study.model, name, place).key;
            study.ranges[key] = rangeIn(name, value, place);
            study.frames.erase(key);
        }
        for (ViewSpec& view : study.views)
            view.zoom.reset();
    }
}

/// An --init that gives a variable again opens another start. What it leaves out is as in the first start.
void applyInit(Study& study, const std::vector<std::string>& words) {
    if (words.empty())
        return;
    std::vector<Start> starts(1);
    for (const std::string& word : words) {
        const std::string place = placeOf("--init", word);
        for (const auto& [name, value] : assignmentsIn(word, place)) {
            const std::string& key = variableIn(*study.model, name, place).key;
            if (starts.back().coordinates.contains(key))
                starts.emplace_back();
            starts.back().coordinates[key] = nearestDouble(constantIn(value, place));
        }
    }
    const Start first = study.starts.empty() ? Start() : study.starts.front();
    for (Start& start : starts) {
        std::ranges::copy_if(first.formulas, std::inserter(start.formulas, start.formulas.end()),
                             [&](const auto& formula) { return !start.coordinates.contains(formula.first); });
        start.coordinates.merge(Coordinates(first.coordinates));
    }
    study.selectedStart.reset();
    study.starts = std::move(starts);
}

void applyPresetNamed(Study& study, const std::string& name) {
    std::vector<std::string> names;
    for (const Preset& preset : study.presets) {
        if (asciiLowerCase(preset.name) == asciiLowerCase(name))
            return applyPreset(study, preset);
        names.push_back("“" + preset.name + "”");
    }
    throw BadInput(placeOf("--preset", name), names.empty()
                                                  ? message("the study has no presets")
                                                  : message("there is no such preset; choose among %1", joined(names)));
}

/// Puts first the study's views of those kinds, or new ones. Several make one figure.
void applyViews(Study& study, const std::string& word) {
    const std::vector<std::string> names = splitFormulas(word);
    if (names.empty() || names.size() > mostViews)
        throw BadInput(placeOf("--view", word), message("a study has from 1 to %1 views", mostViews));
    std::vector<ViewSpec>& views = study.views;
    auto next = views.begin();
    for (const std::string& name : names) {
        const ViewEntry& entry = *orBadInput(findView(name, *study.model), placeOf("--view", name));
        const auto own = std::ranges::find(next, views.end(), entry.blank.index(),
                                           [](const ViewSpec& view) { return view.kind.index(); });
        if (own == views.end())
            next = views.insert(next, {opened(entry.blank, *study.model)});
        else
            std::swap(*next, *own);
        ++next;
    }
    views.resize(std::min(views.size(), mostViews));
    FigureSpec& figure = views.front().figure;
    if ((figure.arrangement == Arrangement::Views) != (names.size() > 1))
        figure = {.arrangement = names.size() > 1 ? Arrangement::Views : Arrangement::Single, .sweep = figure.sweep};
    for (std::size_t index = 0; index < views.size() && names.size() > 1; ++index)
        views[index].figure.joinsPanels = index < names.size();
}

void applyAxes(Study& study, const std::string& word) {
    const std::string place = placeOf("--axes", word);
    std::vector<std::string> keys;
    for (std::size_t begin = 0; begin <= word.size();) {
        const std::size_t end = std::min(word.find(',', begin), word.size());
        const std::string& key =
            variableIn(*study.model, std::string(trimmed(word.substr(begin, end - begin))), place).key;
        if (std::ranges::count(keys, key) > 0)
            throw BadInput(place, message("each axis needs a variable of its own"));
        keys.push_back(key);
        begin = end + 1;
    }
    for (ViewSpec& view : study.views) {
        const ViewKind before = view.kind;
        auto key = keys.begin();
        for (const ViewSetting& setting : settingsOf(view.kind))
            if (auto* const* choice = std::get_if<VariableChoice*>(&setting.value);
                choice != nullptr && key != keys.end()) {
                (*choice)->key = *key++;
                view.zoom.reset();
            }
        followAxes(view, before, *study.model);
    }
}

/// "basins", "field=no" or "of=peak(I)": a setting of the view, by its key in a study's file.
void applyShown(ViewSpec& view, const std::string& word) {
    const std::size_t equals = std::min(word.find('='), word.size());
    const std::string value = equals < word.size() ? word.substr(equals + 1) : "";
    std::vector<std::string> keys;
    for (const ViewSetting& setting : settingsOf(view.kind)) {
        auto* const* flag = std::get_if<bool*>(&setting.value);
        auto* const* formulas = std::get_if<Formulas*>(&setting.value);
        if (flag != nullptr || formulas != nullptr)
            keys.emplace_back(setting.key);
        if (setting.key != word.substr(0, equals))
            continue;
        if (formulas != nullptr)
            (*formulas)->text = value;
        else if (flag != nullptr && (value.empty() || value == "yes" || value == "no"))
            **flag = value != "no";
        else
            throw BadInput(placeOf(showOption.name, word), message("this should be one of %1", "yes, no"));
        return;
    }
    throw BadInput(placeOf(showOption.name, word), keys.empty() ? message("this view has no settings")
                                                                : message("this should be one of %1", joined(keys)));
}

/// A figure or a report with --free is of the best fit.
void applyData(Study& study, const Invocation& invocation) {
    applyDataOptions(study, invocation);
    if (!invocation.drawsViews || !invocation.has(freeOption))
        return;
    Results results;
    Solver solver(results, Quality::Final);
    study = fitted(study, solver).study;
    showFit(study);
}

/// Both options stand for lines of the text.
void applyChance(Study& study, const Invocation& invocation) {
    const auto append = [&, &text = study.modelText](const std::string& line, const std::string& place) {
        if (const auto fault = setModelText(study, text + '\n' + line))
            throw BadInput("phaselab: " + place, fault->cause);
    };
    if (invocation.has(jumpsOption))
        append("method jumps", jumpsOption.name);
    if (const auto seed = invocation.last(randomSeedOption); seed && study.model->isRandom())
        append("seed " + exactText(numberWithin({0, 1e15}, *seed, randomSeedOption.name)), randomSeedOption.name);
}

} // namespace

void printWarnings(const std::vector<Diagnostic>& warnings, std::string_view source, std::ostream& out) {
    for (const auto& [cause, span, place, fixes] : warnings)
        out << toText({message("warning:"), span, place}, source) << ' ' << toText(cause) << '\n';
}

void guardOutput(const Invocation& invocation, const std::string& file) {
    if (invocation.has(forceOption))
        return;
    std::error_code ignored;
    if (std::filesystem::equivalent(pathOf(invocation.file), pathOf(file), ignored))
        throw BadInput(file, message("this is the input file; choose another name, or replace it with --force"));
    if (holdsOtherWork(file))
        throw BadInput(file, message("phaselab did not write this file, or it has been edited since; choose another "
                                     "name, or replace it with --force"));
}

Study studyFor(const Invocation& invocation) {
    auto [study, error, fromLibrary, isImported, warnings] = orBadInput(openStudy(invocation.file), invocation.file);
    if (error)
        throw BadInput(invocation.file, *error);
    if (invocation.warnings != nullptr)
        printWarnings(warnings, invocation.file, *invocation.warnings);
    applyChance(study, invocation);
    if (invocation.has(presetOption))
        applyPresetNamed(study, *invocation.last(presetOption));
    const bool ignoresCase = isImported && suffixOf(invocation.file) == ".ode";
    const auto spelt = [&, &model = *study.model](const std::vector<std::string>& words) {
        return ignoresCase ? mapped(words, [&](const std::string& word) { return inDeclaredCase(model, word); })
                           : words;
    };
    applySettings(study, spelt(invocation.all(setOption)));
    applyRanges(study, spelt(invocation.all(rangeOption)));
    if (const auto domain = invocation.last(domainOption)) {
        if (*domain != "orthant" && *domain != "space")
            throw BadInput(placeOf("--domain", *domain), message("this should be one of %1", "orthant, space"));
        study.populations = *domain == "orthant";
    }
    if (const auto effort = invocation.last(effortOption))
        study.effort = static_cast<int>(numberWithin(limits::effort, *effort, "--effort"));
    applyInit(study, spelt(invocation.all(initOption)));
    applyData(study, invocation);
    if (invocation.has(timeOption))
        study.duration = numberIn(*invocation.last(timeOption), "--time");
    if (std::abs(study.duration.value_or(0)) > 1e100)
        throw BadInput(placeOf("--time", invocation.last(timeOption).value_or("")),
                       message("a range must stay within ±%1", 1e100));
    const std::vector<std::string> varied = applySpans(study, spelt(invocation.all(varyOption)));
    const bool spansPanels = varied == std::vector{nameKey(invocation.panelsAlong)};
    if (invocation.has(viewOption) || (invocation.drawsViews && !varied.empty() && !spansPanels))
        applyViews(study, invocation.last(viewOption).value_or(varied.size() == 1 ? "bifurcation" : "map"));
    else if (invocation.has(axesOption) && std::holds_alternative<TimeView>(study.views.front().kind))
        applyViews(study, "plane");
    const ViewKind& shown = study.views.front().kind;
    const bool takesParameters =
        std::holds_alternative<DiagramView>(shown) || std::holds_alternative<TwoParameterView>(shown);
    if (auto* bars = std::get_if<SensitivityView>(&study.views.front().kind);
        bars != nullptr && invocation.drawsViews && !varied.empty())
        *bars = {bars->of, {joined(varied, "; ")}, bars->ranks || !bars->variances, bars->variances};
    else if (invocation.drawsViews && !varied.empty() && (takesParameters || invocation.panelsAlong.empty()))
        applyVaried(study, varied);
    if (invocation.drawsViews)
        followDiagrams(study);
    else if (!varied.empty())
        study.followed = varied;
    if (invocation.has(stepOption))
        study.comparison.step = positiveNumberIn(*invocation.last(stepOption), "--step");
    if (invocation.has(axesOption))
        applyAxes(study, *invocation.last(axesOption));
    for (const std::string& word : invocation.all(showOption))
        applyShown(study.views.front(), word);
    return study;
}

} // namespace phaselab
