#pragma once

#include "core/base/message.h"

#include <array>
#include <optional>

namespace phaselab {

enum class Verdict { Undecided, Proved, Refuted };

/// docs/proofs.md defines each.
enum class ClaimKind { Lyapunov, Instability, Integral, Dulac, Trapping, Inequality, Edges, Orthant };

struct ClaimKindEntry {
    ClaimKind kind = ClaimKind::Lyapunov;
    std::string_view word; ///< In files and on the command line.
    Message title;
    std::string_view example; ///< Empty if the kind takes no formula.
};

/// In the order of ClaimKind.
const std::array<ClaimKindEntry, 8>& claimKinds();

inline const ClaimKindEntry& entryOf(ClaimKind kind) {
    return claimKinds()[static_cast<std::size_t>(kind)];
}

inline bool needsEquilibrium(ClaimKind kind) {
    return kind == ClaimKind::Lyapunov || kind == ClaimKind::Instability;
}

/// Something that the author asserts of the model.
struct Claim {
    ClaimKind kind = ClaimKind::Lyapunov;
    /// A list: definitions and ranges, if any, and the formula. "W = S + T; W' + d W <= 5; S in [0, K]"
    std::string text;
    std::string at; ///< The name of the equilibrium that it is about.
    bool drawn = true;

    bool operator==(const Claim&) const = default;
};

/// In English these are also the words of the command line's JSON.
Message nameOf(Verdict verdict);

} // namespace phaselab
