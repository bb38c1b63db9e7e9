#include "core/study/json_field.h"

#include "core/model/compile.h"
#include "core/numeric/usable_range.h"

namespace phaselab {
namespace {

std::string compactText(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string laidOut(const Json& value, const std::string& indent, bool oneLine) {
    constexpr std::size_t longestLine = 90;
    if (value.is_number_float() && std::abs(value.get<double>()) < 1e15 && value == std::floor(value.get<double>()))
        return std::to_string(value.get<std::int64_t>());
    if (!value.is_structured() || value.empty())
        return compactText(value);
    const bool lines = value.is_array() && value.front().is_string();
    oneLine = oneLine || (!indent.empty() && !lines && compactText(value).size() + indent.size() < longestLine);
    const std::string inner = indent + "  ";
    std::vector<std::string> parts;
    for (const auto& [key, item] : value.items())
        parts.push_back((value.is_object() ? compactText(key) + ": " : "") + laidOut(item, inner, oneLine));
    const std::string body = oneLine ? joined(parts) : '\n' + inner + joined(parts, ",\n" + inner) + '\n' + indent;
    return value.is_object() ? '{' + body + '}' : '[' + body + ']';
}

} // namespace

void JsonField::refuseBecause(const Message& cause) const {
    refuse(path_.empty() ? cause : message("in “%1”: %2", path_, toText(cause)));
}

bool JsonField::flag() const {
    if (!value_.is_boolean())
        refuseBecause(message("this should be true or false"));
    return value_.get<bool>();
}

double JsonField::number() const {
    if (!value_.is_number())
        refuseBecause(message("this should be a number"));
    return value_.get<double>();
}

std::string JsonField::text() const {
    if (!isText())
        refuseBecause(message("this should be text in quotes"));
    return value_.get<std::string>();
}

Rational JsonField::rational() const {
    const auto value = isText() ? parseConstant(text()) : decimalOf(number());
    if (!value)
        refuseBecause(value.error().cause);
    return *value;
}

std::pair<JsonField, JsonField> JsonField::pair() const {
    const std::vector<JsonField> both = items();
    if (both.size() != 2)
        refuseBecause(message("this should be two numbers, as in [0, 5]"));
    return {both[0], both[1]};
}

Range JsonField::range() const {
    const auto [low, high] = pair();
    const Range result{low.number(), high.number()};
    if (const auto fault = faultOf(result))
        refuseBecause(*fault);
    return result;
}

std::vector<JsonField> JsonField::items() const {
    if (!value_.is_array())
        refuseBecause(message("this should be a list in [ ]"));
    std::vector<JsonField> fields;
    for (const Json& item : value_)
        fields.emplace_back(item, path_ + '[' + std::to_string(fields.size()) + ']');
    return fields;
}

std::vector<JsonField> JsonField::members() const {
    if (!value_.is_object())
        refuseBecause(message("this should be an object in { }"));
    std::vector<JsonField> fields;
    for (const auto& [name, item] : value_.items())
        fields.emplace_back(item, path_.empty() ? name : path_ + '.' + name, name);
    return fields;
}

std::optional<JsonField> JsonField::find(const std::string& key) const {
    for (const JsonField& member : members())
        if (member.key() == key)
            return member;
    return std::nullopt;
}

JsonField JsonField::at(const std::string& key) const {
    const auto member = find(key);
    if (!member)
        refuseBecause(message("the field “%1” is missing", key));
    return *member;
}

void JsonField::allowOnly(const std::vector<std::string_view>& keys) const {
    for (const JsonField& member : members())
        if (std::ranges::find(keys, member.key()) == keys.end())
            member.refuseBecause(message("there is no such field"));
}

Json parseJson(std::string_view text) {
    constexpr int deepest = 20;
    constexpr std::size_t mostMembers = 50'000;
    // An ordered object finds a key by search, so a huge one would take quadratic time.
    std::array<std::size_t, deepest + 1> members{};
    const auto withinLimits = [&](int depth, Json::parse_event_t event, const Json&) {
        if (depth >= deepest || (event == Json::parse_event_t::key && ++members[depth] > mostMembers))
            refuse(message("this is not a study: it is nested too deeply, or has too many fields"));
        if (event == Json::parse_event_t::object_start)
            members[depth + 1] = 0;
        return true;
    };
    try {
        return Json::parse(text, withinLimits);
    } catch (const Json::parse_error& error) {
        const std::size_t at = std::min(error.byte - 1, text.size());
        refuseAt({at, at}, at == text.size() ? message("the study is cut short")
                                             : message("the study is damaged: this is not valid JSON"));
    } catch (const Json::out_of_range&) {
        refuse(message("the study holds a number that is too large"));
    }
}

std::string readableText(const Json& value) {
    return laidOut(value, "", false) + '\n';
}

} // namespace phaselab
