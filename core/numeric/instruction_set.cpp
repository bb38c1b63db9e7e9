#include "core/numeric/instruction_set.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>

namespace phaselab {

std::vector<LanePath> availableLanePaths() {
    using enum LanePath;
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512bw"))
        return {Portable, Avx2, Avx2Code, Avx512Code};
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return {Portable, Avx2, Avx2Code};
#endif
    return {Portable};
}

LanePath defaultLanePath() {
    static const LanePath path = [] {
        const char* setting = std::getenv("PHASELAB_LANES");
        const std::string_view name = setting != nullptr ? setting : "";
        const LanePath most = name == "portable"    ? LanePath::Portable
                              : name == "avx2"      ? LanePath::Avx2
                              : name == "avx2-code" ? LanePath::Avx2Code
                                                    : LanePath::Avx512Code;
        return std::min(most, availableLanePaths().back());
    }();
    return path;
}

} // namespace phaselab
