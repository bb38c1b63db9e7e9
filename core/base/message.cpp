#include "core/base/message.h"

#include "core/base/overloaded.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"

#include <mutex>
#include <utility>

namespace phaselab {
namespace {

constexpr std::size_t longestArgument = 300;

thread_local const Translation* innermost = nullptr;
std::mutex defaultMutex;
Translator defaultTranslator;

std::string argumentText(const Message::Argument& argument) {
    return std::visit(Overloaded{[](const std::string& text) { return shortened(text, longestArgument); },
                                 [](double value) { return readableNumbers(value, 6); },
                                 [](std::int64_t value) { return std::to_string(value); }},
                      argument);
}

} // namespace

Translation::Translation(Translator translator, DecimalMark mark)
    : translator_(std::move(translator)), mark_(mark), outer_(std::exchange(innermost, this)) {}

Translation::~Translation() {
    innermost = outer_;
}

void Translation::setDefault(Translator translator) {
    const std::scoped_lock lock(defaultMutex);
    defaultTranslator = std::move(translator);
}

std::string Translation::of(std::string_view english) {
    if (innermost != nullptr)
        return innermost->translator_ ? innermost->translator_(english) : std::string(english);
    const std::scoped_lock lock(defaultMutex);
    return defaultTranslator ? defaultTranslator(english) : std::string(english);
}

DecimalMark Translation::decimalMark() {
    return innermost != nullptr ? innermost->mark_ : DecimalMark::Point;
}

std::string toText(const Message& sentence) {
    const std::string pattern = Translation::of(sentence.pattern);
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
