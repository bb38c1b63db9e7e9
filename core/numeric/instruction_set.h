#pragma once

#include <cstdint>
#include <vector>

namespace phaselab {

/// Baseline is what the whole program is compiled for. The others include fused multiply-add.
enum class InstructionSet : std::uint8_t { Baseline, Avx2, Avx512 };

/// How lanes are computed: by the interpreter, or by machine code that is written for the model.
enum class LanePath : std::uint8_t { Portable, Avx2, Avx2Code, Avx512Code };

constexpr InstructionSet instructionSetOf(LanePath path) {
    return path == LanePath::Portable     ? InstructionSet::Baseline
           : path == LanePath::Avx512Code ? InstructionSet::Avx512
                                          : InstructionSet::Avx2;
}

/// Those that this processor can take, the fastest last.
std::vector<LanePath> availableLanePaths();

/// The fastest, unless the environment variable PHASELAB_LANES is "portable", "avx2" or "avx2-code".
LanePath defaultLanePath();

/// A function object without state, compiled with all that it calls for each instruction set.
template <class Function, class... Arguments>
class Versions {
public:
    using Pointer = void (*)(Arguments...);

    static Pointer choose([[maybe_unused]] InstructionSet set) {
#ifdef __x86_64__
        if (set != InstructionSet::Baseline)
            return set == InstructionSet::Avx2 ? avx2 : avx512;
#endif
        return baseline;
    }

private:
    [[gnu::flatten]] static void baseline(Arguments... arguments) { Function()(arguments...); }
#ifdef __x86_64__
    [[gnu::flatten, gnu::target("avx2")]] static void avx2(Arguments... arguments) { Function()(arguments...); }
    [[gnu::flatten, gnu::target("avx512f,avx512dq,avx512vl,avx512bw")]] static void avx512(Arguments... arguments) {
        Function()(arguments...);
    }
#endif
};

} // namespace phaselab
