#include "core/base/overloaded.h"
#include "core/study/figure_fields.h"
#include "core/study/study_file.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

// What is empty or at its default is left out, to keep the file short enough to read.
namespace phaselab {
namespace {

void put(Json& object, const char* key, Json value) {
    if (!(value.is_string() ? value.get<std::string>().empty() : value.empty()))
        object[key] = std::move(value);
}

template <class Value>
void put(Json& object, const char* key, const std::optional<Value>& value) {
    if (value)
        object[key] = *value;
}

template <class Map, class Convert>
Json objectOf(const Map& map, const Convert& convert) {
    Json members = Json::object();
    for (const auto& [key, item] : map)
        members[key] = convert(item);
    return members;
}

Json linesOf(std::string_view text) {
    Json lines = Json::array();
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t end = std::min(text.find('\n', begin), text.size());
        lines.push_back(text.substr(begin, end - begin));
        begin = end + 1;
    }
    return lines;
}

Json rangeJson(Range range) {
    return {range.low, range.high};
}

Json valuesJson(const ParameterValues& values) {
    return objectOf(values, [](const Rational& value) {
        return decimalOf(nearestDouble(value)) == value ? Json(nearestDouble(value)) : Json(exactText(value));
    });
}

Json startsJson(const std::vector<Start>& starts) {
    return mapped(starts, [](const Start& start) {
        Json written(start.coordinates);
        for (const auto& [key, formula] : start.formulas)
            written[key] = formula;
        if (start.time != 0)
            written["t"] = start.time;
        put(written, "@look", toJson(start.look));
        return written;
    });
}

Json settingsJson(const std::vector<ViewSetting>& settings, const std::vector<ViewSetting>& defaults, Json object) {
    const Overloaded valueOf{[](const bool* flag) { return Json(*flag); },
                             [](const VariableChoice* choice) { return Json(choice->key); },
                             [](const ParameterChoice* choice) { return Json(choice->key); },
                             [](const Formulas* formulas) { return Json(formulas->text); },
                             [](const ViewSetting::Number& number) { return Json(*number.value); }};
    for (std::size_t k = 0; k < settings.size(); ++k)
        if (Json value = std::visit(valueOf, settings[k].value); value != std::visit(valueOf, defaults[k].value))
            object[std::string(settings[k].key)] = std::move(value);
    return object;
}

Json viewJson(ViewSpec view) {
    ViewKind blank = entryOf(view.kind).blank;
    Json written = settingsJson(settingsOf(view.kind), settingsOf(blank), {{"kind", entryOf(blank).name}});
    if (view.zoom)
        written["zoom"] = {rangeJson(view.zoom->x), rangeJson(view.zoom->y)};
    put(written, "markup", toJson(view.markup));
    put(written, "figure", toJson(view.figure));
    return written;
}

Json comparisonJson(Comparison comparison) {
    Comparison blank;
    return settingsJson(settingsOf(comparison), settingsOf(blank), Json::object());
}

Json sliderJson(const SliderSettings& slider) {
    Json written{{"logarithmic", slider.logarithmic}};
    if (slider.span)
        written["span"] = rangeJson(*slider.span);
    return written;
}

Json frozenJson(const Frozen& frozen) {
    return {{"values", valuesJson(frozen.values)}, {"starts", startsJson(frozen.starts)}};
}

Json keptJson(const KeptFigure& figure) {
    Json written{{"views", mapped(figure.views, viewJson)}, {"samples", figure.showsSamples}};
    put(written, "frozen", mapped(figure.frozen, frozenJson));
    put(written, "sliders", objectOf(figure.sliders, sliderJson));
    put(written, "fittedTo", valuesJson(figure.fittedTo));
    return written;
}

Json presetJson(const Preset& preset) {
    Json written{{"name", preset.name}};
    put(written, "values", valuesJson(preset.values));
    put(written, "starts", startsJson(preset.starts));
    put(written, "ranges", objectOf(preset.ranges, rangeJson));
    put(written, "frames", objectOf(preset.frames, rangeJson));
    put(written, "time", preset.duration);
    if (preset.figure)
        written["figure"] = keptJson(*preset.figure);
    return written;
}

Json claimJson(const Claim& claim) {
    Json written{{"kind", entryOf(claim.kind).word}};
    put(written, "formula", claim.text);
    put(written, "at", claim.at);
    written["drawn"] = claim.drawn;
    return written;
}

Json dataJson(const DataSet& data) {
    Json written{{"table", linesOf(*data.text)}};
    put(written, "columns", Json(data.columns));
    put(written, "free", data.free);
    written["dates"] = wordFor(dateOrders(), data.dates);
    written["unit"] = wordFor(dateUnits(), data.unit);
    written["errors"] = wordFor(errorLaws(), data.errors);
    return written;
}

Json trailJson(const Trail& trail) {
    const auto pairs = [](const auto& values) {
        return mapped(values, [](std::complex<double> value) { return Json{value.real(), value.imag()}; });
    };
    return trail.name.empty() ? Json() : Json{{"name", trail.name}, {"eigenvalues", mapped(trail.eigenvalues, pairs)}};
}

} // namespace

std::string writeStudy(const Study& study) {
    Json file{{"format", studyFormatName}, {"version", studyFormatVersion}, {"model", linesOf(study.modelText)}};
    if (study.model && study.isStale())
        file["lastGoodModel"] = linesOf(study.model->text);
    put(file, "explanation", study.explanation);
    put(file, "keywords", Json(study.keywords));
    put(file, "meanings", Json(study.meanings));
    put(file, "populations", study.populations);
    put(file, "values", valuesJson(study.values));
    if (study.fittedTo != study.values)
        file["fittedTo"] = valuesJson(study.fittedTo);
    put(file, "sliders", objectOf(study.sliders, sliderJson));
    put(file, "ranges", objectOf(study.ranges, rangeJson));
    put(file, "frames", objectOf(study.frames, rangeJson));
    put(file, "time", study.duration);
    file["starts"] = startsJson(study.starts);
    if (study.effort > 1)
        file["effort"] = study.effort;
    if (study.showsSamples)
        file["samples"] = true;
    put(file, "selectedStart", study.selectedStart);
    put(file, "frozen", mapped(study.frozen, frozenJson));
    put(file, "presets", mapped(study.presets, presetJson));
    file["views"] = mapped(study.views, viewJson);
    Study implied = study;
    implied.followed.clear();
    followDiagrams(implied);
    if (study.followed != implied.followed)
        file["followed"] = study.followed;
    if (!study.infected.empty())
        file["infected"] = study.infected;
    put(file, "solvedFor", study.solvedFor);
    put(file, "checks", mapped(study.checks, [](const Check& check) {
            return Json{{"formula", check.text}, {"drawn", check.drawn}};
        }));
    put(file, "claims", mapped(study.claims, claimJson));
    put(file, "substitution", study.substitution);
    if (study.data)
        file["data"] = dataJson(*study.data);
    put(file, "print", toJson(study.print));
    put(file, "comparison", comparisonJson(study.comparison));
    put(file, "names", mapped(study.names, [](const EquilibriumName& one) {
            return Json{{"name", one.name}, {"state", one.state}, {"chosen", one.chosen}};
        }));
    put(file, "selected", study.selected);
    put(file, "trail", trailJson(study.trail));
    return readableText(file);
}

} // namespace phaselab
