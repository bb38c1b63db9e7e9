#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/overloaded.h"
#include "core/base/unicode.h"
#include "core/numeric/usable_range.h"
#include "core/study/data/cut_table.h"
#include "core/study/figure_fields.h"
#include "core/study/study_file.h"
#include "core/study/study_migration.h"
#include "core/study/view_catalogue.h"
#include "core/study/view_settings.h"

namespace phaselab {
namespace {

std::string textOf(const JsonField& field) {
    return field.isText() ? field.text() : joined(mapped(field.items(), &JsonField::text), "\n");
}

double durationOf(const JsonField& field) {
    if (faultOf({0, std::abs(field.number())}))
        field.refuseBecause(message("the time must be positive, and below 1e100"));
    return field.number();
}

void readSettings(const JsonField& object, const std::vector<ViewSetting>& settings,
                  std::vector<std::string_view> keys) {
    for (const ViewSetting& setting : settings) {
        keys.push_back(setting.key);
        if (const auto field = object.find(std::string(setting.key)))
            std::visit(Overloaded{[&](bool* flag) { *flag = field->flag(); },
                                  [&](VariableChoice* choice) { choice->key = nameKey(field->text()); },
                                  [&](ParameterChoice* choice) { choice->key = nameKey(field->text()); },
                                  [&](Formulas* formulas) { formulas->text = field->text(); },
                                  [&](const ViewSetting::Number& number) {
                                      *number.value = field->number();
                                      if (!number.admits(*number.value))
                                          field->refuseBecause(message("this value is out of range"));
                                  }},
                       setting.value);
    }
    object.allowOnly(keys);
}

/// Reads the parts that name things in the model.
class StudyReader {
public:
    explicit StudyReader(Study& study) : study_(study), model_(*study.model) {}

    void read(const JsonField& field) {
        const std::string& key = field.key();
        if (key == "values")
            study_.fittedTo = study_.values = values(field);
        else if (key == "ranges")
            study_.ranges = ranges(field);
        else if (key == "frames")
            study_.frames = ranges(field);
        else if (key == "starts")
            study_.starts = starts(field);
        else if (key == "sliders")
            readSliders(field);
        else if (key == "frozen")
            study_.frozen = listOf(field, &StudyReader::frozen);
        else if (key == "presets")
            study_.presets = listOf(field, &StudyReader::preset);
        else if (key == "names")
            study_.names = listOf(field, &StudyReader::name);
        else if (key == "views")
            study_.views = listOf(field, &StudyReader::view);
        else if (key == "followed")
            study_.followed =
                mapped(field.items(), [&](const JsonField& item) { return parameterKey(item, item.text()); });
        else if (key == "infected")
            study_.infected =
                mapped(field.items(), [&](const JsonField& item) { return variableKey(item, item.text()); });
        else if (key == "trail")
            study_.trail = {field.at("name").text(), listOf(field.at("eigenvalues"), &StudyReader::eigenvalues)};
        if (study_.views.empty() || study_.views.size() > mostViews)
            field.refuseBecause(message("a study has from 1 to %1 views", mostViews));
    }

    [[nodiscard]] ParameterValues values(const JsonField& field) const {
        ParameterValues read;
        for (const JsonField& member : field.members())
            read[parameterKey(member, member.key())] = member.rational();
        return read;
    }

private:
    template <class Item>
    std::vector<Item> listOf(const JsonField& field, Item (StudyReader::*readItem)(const JsonField&) const) const {
        return mapped(field.items(), std::bind_front(readItem, this));
    }

    [[nodiscard]] std::string parameterKey(const JsonField& field, const std::string& spelling) const {
        if (model_.findParameter(nameKey(spelling)) == nullptr)
            field.refuseBecause(message("the model has no such parameter"));
        return nameKey(spelling);
    }

    [[nodiscard]] std::string variableKey(const JsonField& field, const std::string& spelling) const {
        if (!model_.variableIndex(nameKey(spelling)))
            field.refuseBecause(message("the model has no such variable"));
        return nameKey(spelling);
    }

    [[nodiscard]] std::string variableKey(const JsonField& member) const { return variableKey(member, member.key()); }

    [[nodiscard]] Ranges ranges(const JsonField& field) const {
        Ranges read;
        for (const JsonField& member : field.members())
            read[variableKey(member)] = member.range();
        return read;
    }

    [[nodiscard]] Start start(const JsonField& field) const {
        Start read;
        for (const JsonField& member : field.members()) {
            if (member.key() == "t") {
                read.time = member.number();
                continue;
            }
            if (member.key() == "@look") {
                readInto(read.look, member);
                continue;
            }
            read.coordinates[variableKey(member)] = member.isText() ? 0 : member.number();
            if (member.isText())
                read.formulas[variableKey(member)] = member.text();
        }
        return read;
    }

    [[nodiscard]] std::vector<Start> starts(const JsonField& field) const { return listOf(field, &StudyReader::start); }

    void readSliders(const JsonField& field) {
        for (const JsonField& member : field.members()) {
            member.allowOnly({"span", "logarithmic"});
            SliderSettings& slider = study_.sliders[parameterKey(member, member.key())];
            if (const auto span = member.find("span"))
                slider.span = span->range();
            if (const auto logarithmic = member.find("logarithmic"))
                slider.logarithmic = logarithmic->flag();
        }
    }

    [[nodiscard]] Frozen frozen(const JsonField& field) const {
        field.allowOnly({"values", "starts"});
        return {values(field.at("values")), starts(field.at("starts"))};
    }

    [[nodiscard]] Preset preset(const JsonField& field) const {
        field.allowOnly({"name", "values", "starts", "ranges", "frames", "time", "figure"});
        Preset read{field.at("name").text()};
        if (const auto given = field.find("values"))
            read.values = values(*given);
        if (const auto given = field.find("starts"))
            read.starts = starts(*given);
        if (const auto given = field.find("ranges"))
            read.ranges = ranges(*given);
        if (const auto given = field.find("frames"))
            read.frames = ranges(*given);
        if (const auto given = field.find("time"))
            read.duration = durationOf(*given);
        if (const auto given = field.find("figure"))
            read.figure = keptFigure(*given);
        return read;
    }

    [[nodiscard]] KeptFigure keptFigure(const JsonField& field) const {
        field.allowOnly({"views", "frozen", "sliders", "fittedTo", "samples"});
        Study parts{.model = study_.model};
        StudyReader reader(parts);
        for (const JsonField& member : field.members())
            reader.read(member);
        const auto fittedTo = field.find("fittedTo");
        const auto samples = field.find("samples");
        return {parts.views, parts.frozen, parts.sliders, fittedTo ? values(*fittedTo) : ParameterValues(),
                samples && samples->flag()};
    }

    [[nodiscard]] std::vector<JsonField> onePerVariable(const JsonField& field) const {
        if (field.items().size() != model_.dimension())
            field.refuseBecause(message("this should have one entry for each variable"));
        return field.items();
    }

    [[nodiscard]] EquilibriumName name(const JsonField& field) const {
        field.allowOnly({"name", "state", "chosen"});
        EquilibriumName read{field.at("name").text(), mapped(onePerVariable(field.at("state")), &JsonField::number)};
        if (const auto chosen = field.find("chosen"))
            read.chosen = chosen->flag();
        return read;
    }

    [[nodiscard]] std::vector<std::complex<double>> eigenvalues(const JsonField& field) const {
        // With a memory there are more roots than variables, or fewer.
        return mapped(model_.hasMemory() ? field.items() : onePerVariable(field), [](const JsonField& item) {
            const auto [real, imaginary] = item.pair();
            return std::complex<double>{real.number(), imaginary.number()};
        });
    }

    [[nodiscard]] ViewSpec view(const JsonField& field) const {
        const JsonField kind = field.at("kind");
        const auto entry = std::ranges::find(viewCatalogue(), kind.text(), &ViewEntry::name);
        if (entry == viewCatalogue().end() || !entry->needs.suitDimension(model_))
            kind.refuseBecause(findView(kind.text(), model_).error().cause);
        ViewSpec read{entry->blank};
        readSettings(field, settingsOf(read.kind), {"kind", "zoom", "markup", "figure"});
        if (const auto markup = field.find("markup"))
            readInto(read.markup, *markup);
        if (const auto figure = field.find("figure"))
            readInto(read.figure, *figure);
        if (const auto zoom = field.find("zoom")) {
            if (zoom->items().size() != 2)
                zoom->refuseBecause(message("this should be two ranges, as in [[0, 5], [0, 2]]"));
            read.zoom = {zoom->items()[0].range(), zoom->items()[1].range()};
        }
        return read;
    }

    Study& study_;
    const Model& model_;
};

int versionOf(const JsonField& file) {
    const auto format = file.find("format");
    if (!format || format->text() != studyFormatName)
        refuse(message("this JSON file is not a phaselab study"));
    const double version = file.at("version").number();
    if (version > studyFormatVersion)
        refuse(message("this study has format version %1, and this phaselab reads up to %2: it needs a newer one",
                       version, studyFormatVersion));
    if (version < 1 || version != std::floor(version))
        file.at("version").refuseBecause(message("this value is out of range"));
    return static_cast<int>(version);
}

std::string formulaIn(const JsonField& field) {
    if (characterCount(field.text()) > limits::checkText)
        field.refuseBecause(message("this text is longer than the limit of %1 characters", limits::checkText));
    return field.text();
}

std::vector<Check> checksIn(const JsonField& field) {
    if (field.items().size() > limits::checks)
        field.refuseBecause(message("a study has up to %1 checks", limits::checks));
    return mapped(field.items(), [](const JsonField& item) {
        item.allowOnly({"formula", "drawn"});
        const auto drawn = item.find("drawn");
        return Check{formulaIn(item.at("formula")), !drawn || drawn->flag()};
    });
}

std::vector<Claim> claimsIn(const JsonField& field) {
    if (field.items().size() > limits::checks)
        field.refuseBecause(message("a study has up to %1 claims", limits::checks));
    return mapped(field.items(), [](const JsonField& item) {
        item.allowOnly({"kind", "formula", "at", "drawn"});
        const auto* entry = std::ranges::find(claimKinds(), item.at("kind").text(), &ClaimKindEntry::word);
        if (entry == claimKinds().end())
            item.at("kind").refuseBecause(
                message("this should be one of %1",
                        joined(mapped(claimKinds(), [](const ClaimKindEntry& one) { return std::string(one.word); }))));
        const auto formula = item.find("formula");
        const auto at = item.find("at");
        const auto drawn = item.find("drawn");
        return Claim{entry->kind, formula ? formulaIn(*formula) : "", at ? formulaIn(*at) : "",
                     !drawn || drawn->flag()};
    });
}

DataSet dataIn(const JsonField& field) {
    field.allowOnly({"table", "columns", "free", "dates", "unit", "errors"});
    DataSet data{std::make_shared<const std::string>(textOf(field.at("table")))};
    if (const auto table = catchRefusal({}, [&] { cutTable(*data.text); }); !table)
        field.at("table").refuseBecause(table.error().cause);
    if (const auto columns = field.find("columns"))
        for (const JsonField& member : columns->members())
            data.columns[member.key()] = formulaIn(member);
    if (const auto free = field.find("free"))
        data.free = mapped(free->items(), [](const JsonField& item) { return nameKey(item.text()); });
    const auto choose = [&](auto& value, const char* key, const auto& choices) {
        if (const auto word = field.find(key))
            value = chosenBy(choices, word->text())
                        .or_else([&](const Diagnostic& fault) { word->refuseBecause(fault.cause); })
                        .value();
    };
    choose(data.dates, "dates", dateOrders());
    choose(data.unit, "unit", dateUnits());
    choose(data.errors, "errors", errorLaws());
    return data;
}

void readPlainFields(const JsonField& file, Study& study) {
    if (const auto field = file.find("explanation"))
        study.explanation = textOf(*field);
    if (const auto field = file.find("keywords"))
        study.keywords = mapped(field->items(), &JsonField::text);
    if (const auto field = file.find("meanings"))
        for (const JsonField& member : field->members())
            study.meanings[nameKey(member.key())] = member.text();
    const auto samples = file.find("samples");
    study.showsSamples = samples && samples->flag();
    if (const auto field = file.find("effort")) {
        if (!limits::effort.contains(field->number()))
            field->refuseBecause(message("this must lie between %1 and %2", limits::effort.low, limits::effort.high));
        study.effort = static_cast<int>(field->number());
    }
    if (const auto field = file.find("populations"))
        study.populations = field->flag();
    if (const auto field = file.find("time"))
        study.duration = durationOf(*field);
    if (const auto field = file.find("selected"))
        study.selected = field->text();
    if (const auto field = file.find("selectedStart"); field && Range{0, 1e9}.contains(field->number()))
        study.selectedStart = static_cast<std::size_t>(field->number());
    if (const auto field = file.find("solvedFor"))
        study.solvedFor = nameKey(field->text());
    if (const auto field = file.find("checks"))
        study.checks = checksIn(*field);
    if (const auto field = file.find("claims"))
        study.claims = claimsIn(*field);
    if (const auto field = file.find("substitution"))
        study.substitution = formulaIn(*field);
    if (const auto field = file.find("data"))
        study.data = dataIn(*field);
    if (const auto field = file.find("print"))
        readInto(study.print, *field);
    if (const auto field = file.find("comparison"))
        readSettings(*field, settingsOf(study.comparison), {});
}

Study studyIn(const JsonField& file) {
    file.allowOnly({"format",      "version",  "model",         "lastGoodModel", "explanation", "meanings",
                    "populations", "values",   "fittedTo",      "sliders",       "ranges",      "frames",
                    "time",        "starts",   "selectedStart", "frozen",        "presets",     "views",
                    "comparison",  "names",    "selected",      "trail",         "print",       "solvedFor",
                    "checks",      "claims",   "substitution",  "followed",      "samples",     "keywords",
                    "effort",      "infected", "data"});
    Study study;
    if (const auto lastGood = file.find("lastGoodModel"))
        setModelText(study, textOf(*lastGood));
    const auto error = setModelText(study, textOf(file.at("model")));
    readPlainFields(file, study);
    if (!study.model) {
        // Without a model the choices about it could not be kept, and saving would lose them.
        const auto starts = file.find("starts");
        if (error && (file.find("values") || file.find("presets") || (starts && !starts->items().empty())))
            refuse(message("%1", toText(*error, "model")));
        return study;
    }
    StudyReader reader(study);
    for (const JsonField& field : file.members())
        reader.read(field);
    if (const auto fittedTo = file.find("fittedTo"))
        study.fittedTo = reader.values(*fittedTo);
    if (!file.find("followed"))
        followDiagrams(study);
    return study;
}

} // namespace

Expected<Study> readStudy(std::string_view text) {
    return catchRefusal(text, [&] {
        Json file = parseJson(text);
        if (versionOf(JsonField(file)) < 4)
            file = inFormatFour(std::move(file));
        return studyIn(JsonField(file));
    });
}

} // namespace phaselab
