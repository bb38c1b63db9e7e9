#include "core/study/figure_fields.h"
#include "core/base/mapped.h"

// Each structure lists its fields once, in `fieldsOf`, for the reader and the writer alike.
namespace phaselab {
namespace {

template <class Visit>
void fieldsOf(const OrbitLook& /*kind*/, Visit& visit) {
    visit("colour", &OrbitLook::colour, orbitColours());
    visit("dash", &OrbitLook::dash, dashes());
    visit("label", &OrbitLook::label);
}

template <class Visit>
void fieldsOf(const AxisMarkup& /*kind*/, Visit& visit) {
    visit("label", &AxisMarkup::label);
    visit("ticks", &AxisMarkup::ticks);
    visit("numbered", &AxisMarkup::numbered);
}

template <class Visit>
void fieldsOf(const Note& /*kind*/, Visit& visit) {
    visit("text", &Note::text);
    visit("at", &Note::at);
}

template <class Visit>
void fieldsOf(const Markup& /*kind*/, Visit& visit) {
    visit("title", &Markup::title);
    visit("axes", &Markup::axes);
    visit("shelved", &Markup::shelved);
    visit("legend", &Markup::legend, legendPlaces());
    visit("legendTexts", &Markup::legendTexts);
    visit("labelOffsets", &Markup::labelOffsets);
    visit("notes", &Markup::notes);
}

template <class Visit>
void fieldsOf(const SweepSpec& /*kind*/, Visit& visit) {
    visit("parameter", &SweepSpec::parameter);
    visit("span", &SweepSpec::span);
    visit("frames", &SweepSpec::frames, limits::frames);
    visit("framesPerSecond", &SweepSpec::framesPerSecond, limits::framesPerSecond);
}

template <class Visit>
void fieldsOf(const FigureSpec& /*kind*/, Visit& visit) {
    visit("width", &FigureSpec::width, limits::figureSide);
    visit("height", &FigureSpec::height, limits::figureSide);
    visit("panels", &FigureSpec::arrangement, arrangements());
    visit("parameter", &FigureSpec::parameter);
    visit("values", &FigureSpec::values);
    visit("columns", &FigureSpec::columns, limits::panels);
    visit("sweep", &FigureSpec::sweep);
    visit("joinsPanels", &FigureSpec::joinsPanels);
    visit("exportedLast", &FigureSpec::exportedLast);
    visit("caption", &FigureSpec::caption, limits::caption);
}

template <class Visit>
void fieldsOf(const PrintStyle& /*kind*/, Visit& visit) {
    visit("fontSize", &PrintStyle::fontSize, limits::fontSize);
    visit("blackAndWhite", &PrintStyle::blackAndWhite);
    visit("dpi", &PrintStyle::dotsPerInch, limits::resolution);
    visit("carriesStudy", &PrintStyle::carriesStudy);
    visit("language", &PrintStyle::language, languages());
    visit("decimalComma", &PrintStyle::decimalComma);
}

template <class T>
concept Structure =
    std::same_as<T, OrbitLook> || std::same_as<T, AxisMarkup> || std::same_as<T, Note> || std::same_as<T, Markup> ||
    std::same_as<T, SweepSpec> || std::same_as<T, FigureSpec> || std::same_as<T, PrintStyle>;

struct FieldWriter {
    static Json of(const std::string& text, std::size_t /*longest*/ = 0) { return text; }
    static Json of(bool flag) { return flag; }
    static Json of(Point point) { return {point.x, point.y}; }
    static Json of(const std::optional<Range>& range) { return {range->low, range->high}; }

    template <class Number>
    static Json of(const Number& number, Range /*limit*/) {
        if constexpr (std::is_arithmetic_v<Number>)
            return number;
        else
            return *number;
    }

    template <class Value>
    static Json of(const Value& value, const Choices<Value>& choices) {
        return wordFor(choices, value);
    }

    template <class Value>
    static Json of(const std::map<std::string, Value>& map) {
        Json members = Json::object();
        for (const auto& [key, value] : map)
            members[key] = of(value);
        return members;
    }

    template <std::ranges::range List>
        requires Structure<typename List::value_type>
    static Json of(const List& list) {
        return mapped(list, [](const auto& item) { return of(item); });
    }

    template <Structure Whole>
    static Json of(const Whole& whole) {
        Json members = Json::object();
        const auto write = [&](const char* key, auto member, const auto&... rules) {
            if (whole.*member != Whole().*member)
                members[key] = of(whole.*member, rules...);
        };
        fieldsOf(whole, write);
        return members;
    }
};

struct FieldReader {
    static void read(std::string& text, const JsonField& field, std::size_t longest = limits::figureText) {
        text = field.text();
        if (text.size() > 4 * longest)
            field.refuseBecause(message("this text is longer than the limit of %1 characters", longest));
    }
    static void read(bool& flag, const JsonField& field) { flag = field.flag(); }
    static void read(std::optional<Range>& range, const JsonField& field) { range = field.range(); }

    static void read(Point& point, const JsonField& field) {
        const auto [x, y] = field.pair();
        read(point.x, x, {-1e100, 1e100});
        read(point.y, y, {-1e100, 1e100});
    }

    template <class Number>
        requires std::is_arithmetic_v<Number>
    static void read(Number& number, const JsonField& field, Range limit) {
        if (!limit.contains(field.number()))
            field.refuseBecause(message("this must lie between %1 and %2", limit.low, limit.high));
        number = static_cast<Number>(field.number());
    }

    template <class Number>
    static void read(std::optional<Number>& number, const JsonField& field, Range limit) {
        read(number.emplace(), field, limit);
    }

    template <class Value>
    static void read(Value& value, const JsonField& field, const Choices<Value>& choices) {
        const auto chosen = chosenBy(choices, field.text());
        if (!chosen)
            field.refuseBecause(chosen.error().cause);
        value = *chosen;
    }

    template <class Value>
    static void read(std::map<std::string, Value>& map, const JsonField& field) {
        for (const JsonField& member : field.members())
            read(map[member.key()], member);
    }

    static void read(std::vector<Note>& notes, const JsonField& field) {
        notes.resize(std::min(field.items().size(), limits::notes));
        readEach(std::span(notes), field);
    }

    static void read(std::array<AxisMarkup, 3>& axes, const JsonField& field) {
        readEach(std::span<AxisMarkup>(axes), field);
    }

    template <class Item>
    static void readEach(std::span<Item> list, const JsonField& field) {
        const std::vector<JsonField> items = field.items();
        if (items.size() > list.size())
            field.refuseBecause(message("this list holds at most %1 entries", list.size()));
        for (std::size_t k = 0; k < items.size(); ++k)
            read(list[k], items[k]);
    }

    template <Structure Whole>
    static void read(Whole& whole, const JsonField& field) {
        std::vector<std::string_view> keys;
        const auto readOne = [&](const char* key, auto member, const auto&... rules) {
            keys.emplace_back(key);
            if (const auto given = field.find(key))
                read(whole.*member, *given, rules...);
        };
        fieldsOf(whole, readOne);
        field.allowOnly(keys);
    }
};

} // namespace

Json toJson(const OrbitLook& look) {
    return FieldWriter::of(look);
}
Json toJson(const Markup& markup) {
    return FieldWriter::of(markup);
}
Json toJson(const FigureSpec& figure) {
    return FieldWriter::of(figure);
}
Json toJson(const PrintStyle& style) {
    return FieldWriter::of(style);
}

void readInto(OrbitLook& look, const JsonField& field) {
    FieldReader::read(look, field);
}
void readInto(Markup& markup, const JsonField& field) {
    FieldReader::read(markup, field);
}
void readInto(FigureSpec& figure, const JsonField& field) {
    FieldReader::read(figure, field);
}
void readInto(PrintStyle& style, const JsonField& field) {
    FieldReader::read(style, field);
}

} // namespace phaselab
