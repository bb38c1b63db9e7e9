#pragma once

#include "core/integrate/random/sample_paths.h"
#include "core/model/system.h"

namespace phaselab {

/// Exact paths by the modified next reaction method. Each transition has its own clock, so that a path changes little
/// with a parameter. Anderson, J. Chem. Phys. 127 (2007). A start is rounded to whole numbers.
class JumpSampler {
public:
    JumpSampler(const Model& model, const ParameterValues& values);

    [[nodiscard]] std::vector<SamplePath> paths(const RunBatch& runs, std::size_t mostJumps) const;

private:
    SamplePath pathOf(const RunBatch& runs, std::size_t run, std::size_t mostJumps, Evaluator<double>& rates) const;

    std::uint64_t seed_;
    Tape rates_;
    std::vector<std::vector<std::pair<std::size_t, int>>> changes_;
};

} // namespace phaselab
