#pragma once

#include "core/proof/claim_finding.h"
#include "core/study/scene.h"

namespace phaselab {

struct ClaimRequest {
    using Answer = Expected<ClaimFinding>;
    EquilibriaRequest equilibria;
    Box box;
    ClaimKind kind = ClaimKind::Lyapunov;
    std::string text;              ///< With x_eq in place of x(E*).
    std::optional<std::size_t> at; ///< One of those equilibria.
    bool isBoxChosen = false;      ///< No range was given, so the claim may be settled in a part of the box.

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ClaimRequest&) const = default;
};

/// Where the function of a claim, which must have been judged, takes each of some values.
struct ClaimLevelsRequest {
    using Answer = std::vector<ZeroCurves>;
    ClaimRequest claim;
    Chart chart;
    Rectangle window;
    std::vector<double> levels;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const ClaimLevelsRequest&) const = default;
};

inline Formula functionOf(const ClaimFinding& finding) {
    return {finding.graph, finding.subject, finding.box.size() + 1};
}

/// The standard claims that are proved, or that prove part of a basin.
struct OffersRequest {
    using Answer = std::vector<ClaimRequest>;
    EquilibriaRequest equilibria;
    Box box;
    bool populations = false;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const OffersRequest&) const = default;
};

/// Without a name, the claim is about the equilibrium that its text names, else the one in focus.
Expected<ClaimRequest> requestFor(Scene& scene, const Claim& claim);

/// The claim with x_eq in place of x(E*), and that name as its equilibrium.
Expected<Claim> withPlainCoordinates(const Model& model, Claim claim);

/// Those that the study does not have yet. Nothing while the long job has not finished.
std::optional<std::vector<Claim>> offeredClaims(Scene& scene);

} // namespace phaselab
