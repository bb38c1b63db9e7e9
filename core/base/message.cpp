#include "core/base/message.h"

#include "core/base/number_text.h"
#include "core/base/overloaded.h"
#include "core/base/unicode.h"

#include <utility>

namespace phaselab {
namespace {

constexpr std::size_t longestArgument = 300;

thread_local Translator translate;

std::string argumentText(const Message::Argument& argument) {
    return std::visit(Overloaded{[](const std::string& text) { return shortened(text, longestArgument); },
                                 [](double value) { return roundedText(value, 6); },
                                 [](std::int64_t value) { return std::to_string(value); }},
                      argument);
}

} // namespace

Translation::Translation(Translator translator) : outer_(std::exchange(translate, std::move(translator))) {}

Translation::~Translation() {
    translate = std::move(outer_);
}

std::string toText(const Message& sentence) {
    const std::string pattern = translate ? translate(sentence.pattern) : std::string(sentence.pattern);
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const bool isSlot = pattern[at] == '%' && at + 1 < pattern.size() &&
                            static_cast<std::size_t>(pattern[at + 1] - '1') < sentence.arguments.size();
        if (isSlot)
            text += argumentText(sentence.arguments[pattern[++at] - '1']);
        else
            text += pattern[at];
    }
    return text;
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
    std::string text;
    for (const std::string& item : items) {
        if (&item != items.data())
            text += separator;
        text += item;
    }
    return text;
}

} // namespace phaselab
