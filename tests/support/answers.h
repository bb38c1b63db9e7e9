#pragma once

#include "core/findings/catalogue.h"
#include "tests/support/unframed.h"

#include <nlohmann/json.hpp>

namespace phaselab::test {

/// A refusal comes back as {"refused": its words}.
inline Json answerTo(std::string_view command, Typed& typed, const OptionWords& options = {}) {
    Scene scene = typed.scene();
    const Analysis& analysis = *std::ranges::find_if(
        analyses(), [&](const Analysis& one) { return one.command && one.command->name == command; });
    const auto answer = catchRefusal({}, [&] { return dataOf(analysis, scene, {.words = options}); });
    return answer ? *answer : Json{{"refused", toText(answer.error().cause)}};
}

inline Json answerTo(std::string_view command, const std::string& text, OptionWords options = {},
                     const std::map<std::string, Range>& spans = {}) {
    Typed typed(text);
    for (const auto& [key, span] : spans) {
        typed.study.followed.push_back(key);
        typed.study.sliders[key].span = span;
        options.byName["--vary"] = {key};
    }
    return answerTo(command, typed, options);
}

inline bool isAbout(const Json& found, double expected, double within = 1e-9) {
    return found.is_number() && std::abs(found.get<double>() - expected) <= within * std::max(1.0, std::abs(expected));
}

inline bool refuses(const Json& answer, const char* words) {
    return answer.value("refused", "").find(words) != std::string::npos;
}

} // namespace phaselab::test
