#include "core/exchange/xppaut/ode_file.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"

#include <algorithm>
#include <array>

namespace phaselab {
namespace {

using Item = OdeFile::Item;
using Statement = OdeFile::Statement;
constexpr std::size_t nowhere = std::string::npos;

std::vector<Item> itemsOf(std::string_view text, std::string_view separators) {
    std::vector<Item> items;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
        const std::string_view item = trimmed(text.substr(at, end - at));
        const std::size_t equals = item.find('=');
        if (!item.empty())
            items.push_back({std::string(trimmed(item.substr(0, equals))),
                             equals == nowhere ? "" : std::string(item.substr(equals + 1))});
        at = end + 1;
    }
    return items;
}

/// Version 8 allows blanks round the equals signs.
std::vector<Item> valuesOf(std::string_view text) {
    std::string tight;
    for (const char character : text) {
        while (character == '=' && !tight.empty() && (tight.back() == ' ' || tight.back() == '\t'))
            tight.pop_back();
        if (!tight.ends_with('=') || (character != ' ' && character != '\t'))
            tight += character;
    }
    return itemsOf(tight, ", \t");
}

bool isName(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isOdeNameCharacter) &&
           !leadingNumber(text.substr(0, isDigit(text[0]) || text[0] == '.' ? nowhere : 0)).isWhole;
}

class OdeParser {
    using enum Statement::Kind;

public:
    explicit OdeParser(OdeWarnings& warnings) : warnings_(warnings) {}

    void read(const OdeLine& line) {
        line_ = &line;
        switch (line.kind) {
        case OdeLine::Kind::Comment:
            return add({Comment, {}, {}, std::string(trimmed(line.text).substr(line.text.empty() ? 0 : 1))});
        case OdeLine::Kind::Options: return options();
        case OdeLine::Kind::Command: return command();
        case OdeLine::Kind::Equation:
            if (line.text.find("''") < line.text.find('='))
                warn(message("XPPAUT reads %1'' as a first derivative", line.head));
            return add({Equation, {}, named(line.head), line.rest});
        case OdeLine::Kind::Quantity:
            return line.head.starts_with('!') ? add({Derived, {}, named(line.head.substr(1)), line.rest})
                                              : add({Quantity, {}, named(line.head), line.rest});
        case OdeLine::Kind::Bracketed: return bracketed();
        case OdeLine::Kind::Other: warn(message("XPPAUT skips this line"));
        }
    }

    OdeFile file;

private:
    void warn(Message cause) { warnings_.add(line_->span, std::move(cause)); }

    void add(Statement statement) {
        statement.span = line_->span;
        file.statements.push_back(std::move(statement));
    }

    [[nodiscard]] std::string named(std::string_view spelling) const {
        if (!isName(spelling))
            refuseAt(line_->span, message("“%1” is not a name", spelling));
        return std::string(spelling);
    }

    std::string numberOf(const Item& item) {
        const auto [value, isWhole] = leadingNumber(item.value);
        if (!isWhole && !item.value.empty())
            warn(message("XPPAUT takes only the number that a value begins with, so %1=%2 is %3", item.spelling,
                         item.value, value));
        return exactText(value);
    }

    std::vector<Item> values() {
        std::vector<Item> items;
        bool isCommented = false;
        for (const Item& item : valuesOf(line_->rest)) {
            isCommented = isCommented || item.spelling.starts_with('#') || item.spelling.starts_with('%');
            if (isCommented && (item.value.empty() || !isName(item.spelling)))
                continue;
            if (isCommented)
                warn(message("XPPAUT has no comments after a statement, so %1=%2 counts", item.spelling, item.value));
            if (isName(item.spelling))
                items.push_back({item.spelling, numberOf(item)});
            else
                warn(message("a blank ends a value for XPPAUT, so “%1” is left out", item.spelling));
        }
        return items;
    }

    void setInitial(const std::string& spelling, OdeFile::Initial value) {
        OdeFile::Initial& known = file.initials[asciiLowerCase(spelling)];
        if (value.isFormula || !known.isFormula)
            known = std::move(value);
    }

    void command() {
        const std::string& word = line_->head;
        const std::string& rest = line_->rest;
        if (word.starts_with('p') || word.starts_with('n')) {
            add({.kind = word.starts_with('p') ? Parameters : Numbers, .items = values()});
        } else if (word.starts_with('i')) {
            for (const Item& item : values())
                setInitial(item.spelling, {item.value, line_->span});
        } else if (word.starts_with("au")) {
            const std::vector<Item> items = itemsOf(rest, "");
            if (items.empty() || items[0].value.empty())
                refuseAt(line_->span, message("write an output as aux NAME=FORMULA"));
            add({Output, {}, items[0].spelling, items[0].value});
        } else if (word.starts_with('w')) {
            file.hasNoise = true;
            for (const Item& item : itemsOf(rest, ", \t"))
                add({Noise, {}, named(item.spelling)});
        } else if (word.starts_with('g')) {
            event();
        } else if (word.starts_with("se") && rest.find('{') != nowhere) {
            const std::string_view inside = std::string_view(rest).substr(rest.find('{') + 1);
            file.sets.push_back(
                {std::string(trimmed(rest.substr(0, rest.find('{')))), valuesOf(inside.substr(0, inside.find('}')))});
        } else if (!word.starts_with('b') && !word.starts_with("on") && word != "end") {
            warn(message("XPPAUT skips this line"));
        }
    }

    void event() {
        const std::string_view rest = line_->rest;
        const std::size_t blank = rest.find_first_of(" \t{");
        const std::size_t open = rest.rfind('{');
        const std::size_t close = rest.find('}', open);
        const LeadingNumber sign = leadingNumber(rest.substr(0, blank));
        if (close == nowhere || blank >= open || !sign.isWhole)
            refuseAt(line_->span, message("write an event as global SIGN CONDITION {x=…; y=…}"));
        std::string condition(rest.substr(blank, open - blank));
        std::erase_if(condition, [](char character) { return character == '{' || character == '}'; });
        add({Event,
             {},
             sign.value > 0   ? "1"
             : sign.value < 0 ? "-1"
                              : "0",
             condition,
             itemsOf(rest.substr(open + 1, close - open - 1), ";")});
    }

    void bracketed() {
        const std::string& head = line_->head;
        const std::string& rest = line_->rest;
        const std::size_t open = head.find('(');
        const std::string name = named(head.substr(0, open));
        if (!head.ends_with(')'))
            refuseAt(line_->span, message("write a function as f(a,b)=…"));
        if (asciiLowerCase(head.substr(open)) == "(t+1)") {
            file.hasSteps = true;
            add({Equation, {}, name, rest});
        } else if (head.substr(open) != "(0)") {
            std::vector<Item> arguments = itemsOf(head.substr(open + 1, head.size() - open - 2), ",");
            for (Item& argument : arguments)
                argument.spelling = named(argument.spelling);
            add({Function, {}, name, rest, std::move(arguments)});
        } else if (line_->isFromArray) {
            setInitial(name, {rest, line_->span, true});
        } else if (rest.find('#') != nowhere || trimmed(rest).starts_with('+') ||
                   (!rest.starts_with('-') && trimmed(rest).starts_with('-'))) {
            warn(message("XPPAUT starts %1 at 0 here, for the comment, the plus or the blank before the minus", name));
            setInitial(name, {"0", line_->span});
        } else {
            file.pasts[asciiLowerCase(name)] = {rest, line_->span};
            setInitial(name,
                       {file.hasDelays ? exactText(leadingNumber(rest).value) : numberOf({head, rest}), line_->span});
        }
    }

    void options() {
        constexpr std::array known{"total", "t0",  "dt",  "meth", "fold", "axes", "xp",   "yp",   "zp",  "xlo",
                                   "xhi",   "ylo", "yhi", "xmin", "xmax", "ymin", "ymax", "zmin", "zmax"};
        if (!line_->text.starts_with('@'))
            return warn(message("XPPAUT skips an @ line that is indented"));
        for (const auto& [spelling, value] : itemsOf(line_->text, ", \t")) {
            const std::string name = asciiLowerCase(spelling);
            const auto* option = std::ranges::find_if(known, [&](const char* one) { return name.starts_with(one); });
            if (name.size() > 1 && name[0] == '@')
                warn(message("XPPAUT skips “%1”, since no blank follows the @", spelling.substr(1)));
            else if (option != known.end() && value.empty())
                warn(message("XPPAUT skips “%1”, since a blank stands beside its equals sign", spelling));
            else if (option != known.end() && !name.starts_with("dtm"))
                file.options[*option + std::string(name[1] == 'p' && isDigit(name.back()) ? 1 : 0, name.back())] = {
                    value, line_->span};
        }
    }

    OdeWarnings& warnings_;
    const OdeLine* line_ = nullptr;
};

} // namespace

std::optional<double> OdeFile::number(const std::string& option) const {
    return options.contains(option) ? std::optional(leadingNumber(word(option)).value) : std::nullopt;
}

std::string OdeFile::word(const std::string& option) const {
    const auto found = options.find(option);
    return found == options.end() ? "" : asciiLowerCase(found->second.value);
}

OdeFile parseOde(std::string_view text, OdeWarnings& warnings) {
    const std::vector<OdeLine> lines = odeLines(text, warnings);
    refuseWhatIsNoOde(lines);
    OdeParser parser(warnings);
    parser.file.hasDelays = std::ranges::any_of(lines, [](const OdeLine& line) {
        return line.kind != OdeLine::Kind::Comment && asciiLowerCase(line.text).find("delay(") != nowhere;
    });
    for (const OdeLine& line : expandedLines(lines, warnings))
        parser.read(line);
    return std::move(parser.file);
}

} // namespace phaselab
