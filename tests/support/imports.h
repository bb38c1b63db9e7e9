#pragma once

#include "core/base/files.h"
#include "core/integrate/integrate.h"
#include "tests/support/models.h"

namespace phaselab::test {

inline std::string sample(const std::string& name) {
    return must(readTextFile(PHASELAB_SOURCE_DIR "/tests/fuzz/samples/" + name, 100'000));
}

inline State endOf(const Model& model) {
    const InitialValue start{model.stateOf(model.starts.at(0)), model.firstTime,
                             model.firstTime + model.duration.value_or(1)};
    return integrate(bindParameters(model, {}), start, {.method = model.method, .step = model.step.value_or(1)})
        .endState();
}

inline bool says(const Diagnostic& diagnostic, std::size_t line, std::string_view words) {
    return diagnostic.place && diagnostic.place->line == line &&
           toText(diagnostic.cause).find(words) != std::string::npos;
}

} // namespace phaselab::test
