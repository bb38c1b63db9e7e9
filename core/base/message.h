#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace phaselab {

/// A sentence for people, kept apart from its values so that it can be translated.
struct Message {
    using Argument = std::variant<std::string, double, std::int64_t>;

    std::string_view pattern; ///< An English literal, with %1 to %9 for the arguments.
    std::vector<Argument> arguments;

    bool operator==(const Message&) const = default;
};

template <class Value>
Message::Argument toArgument(const Value& value) {
    if constexpr (std::integral<Value>)
        return static_cast<std::int64_t>(value);
    else if constexpr (std::floating_point<Value>)
        return value;
    else
        return std::string(value);
}

template <class... Values>
Message message(const char* pattern, const Values&... values) {
    return {pattern, {toArgument(values)...}};
}

/// Gives the pattern in another language, or as it is.
using Translator = std::function<std::string(std::string_view pattern)>;

enum class DecimalMark { Point, Comma };

/// While it lives, this thread's messages are put into text through the translator; without one, in English.
class Translation {
public:
    explicit Translation(Translator translator, DecimalMark mark = DecimalMark::Point);
    ~Translation();
    Translation(const Translation&) = delete;
    Translation& operator=(const Translation&) = delete;

    /// For all threads, wherever no Translation lives.
    static void setDefault(Translator translator);
    /// The pattern, or any other fixed text, in this thread's language.
    static std::string of(std::string_view english);
    /// That of the numbers which this thread sets for people to read.
    static DecimalMark decimalMark();

private:
    Translator translator_;
    DecimalMark mark_;
    const Translation* outer_;
};

/// The sentence with its arguments in place. Long arguments are cut short.
std::string toText(const Message& sentence);

/// The items with `separator` between them.
std::string joined(const std::vector<std::string>& items, std::string_view separator = ", ");

} // namespace phaselab
