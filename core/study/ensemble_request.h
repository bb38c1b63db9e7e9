#pragma once

#include "core/analysis/ensemble.h"
#include "core/study/scene.h"

namespace phaselab {

constexpr Needs ensembleNeeds{.lack = whyNot<Sampler>};

struct EnsembleRequest {
    using Answer = Expected<Ensemble>;
    Instance instance;
    InitialValue start;
    std::size_t runs = 2000;
    std::optional<double> budget; ///< Of steps, for which runs are left out.

    [[nodiscard]] Answer compute(Solver& solver) const;
    static std::size_t bytesOf(const Answer& found) {
        return found ? 16 * (found->runs() + 400) * found->variables.size() : 0;
    }
    bool operator==(const EnsembleRequest&) const = default;
};

/// From the start in focus, else from the sample.
EnsembleRequest ensembleRequestOf(Scene& scene);

/// Of its first runs only, until all are done. Throws a Refusal if one fails.
std::shared_ptr<const Ensemble> ensembleOf(Scene& scene);

} // namespace phaselab
