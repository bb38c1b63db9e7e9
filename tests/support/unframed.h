#pragma once

#include "core/base/number_text.h"
#include "core/study/scene.h"
#include "tests/support/models.h"

namespace phaselab::test {

/// A model as it is typed, with the answers that the window and the command line would give.
class Typed {
public:
    explicit Typed(const std::string& text) : study(must(studyOf(text))) {}

    Scene scene() { return {study, solver}; }
    NamedEquilibria equilibria() { return scene().equilibria(); }
    Cycles cycles() { return *scene().cycles(); }

    Diagram diagram(const std::string& key, Range span) {
        study.sliders[key].span = span;
        return *solver(DiagramRequest{scene().variationOf({study.model->findParameter(key)})});
    }

    Study study;
    Results results;
    Solver solver{results, Quality::Final};
};

} // namespace phaselab::test
