#pragma once

#include "core/algebra/writer.h"
#include "core/dynamics/capabilities.h"
#include "core/proof/claim.h"

namespace phaselab {

constexpr Needs claimNeeds{.lack = whyNot<Flow>, .mostVariables = 40};

/// A claim's text, understood. The graph's inputs are the model's, then the equilibrium's coordinates.
struct StatedClaim {
    ClaimKind kind = ClaimKind::Lyapunov;
    Graph graph;
    std::vector<LetterName> letters;
    Node subject{};      ///< The function; for an inequality, its greater side less the other.
    bool strict = false; ///< Of an inequality.
    std::string name;    ///< Of the function.
    std::map<std::size_t, std::array<Node, 2>> ranges; ///< Its own, for some variables.
    std::vector<Node> differentiated;                  ///< The functions whose derivatives it uses.
    std::vector<Term> written;
    bool usesEquilibrium = false;

    /// One inequality of a chain, with what the fields above would be if it stood alone.
    struct Link {
        Node subject{};
        bool strict = false;
        std::string name;
        Term written;
    };
    std::vector<Link> links;       ///< Empty unless the formula is a chain, such as 0 ≤ N ≤ 2.
    std::vector<Node> otherBounds; ///< Of a link of a trapping region: the subjects of the others.

    /// Those that are differentiated, then the subject.
    [[nodiscard]] std::vector<Node> functions() const {
        std::vector<Node> all = differentiated;
        all.push_back(subject);
        return all;
    }
};

Expected<StatedClaim> readClaim(const Model& model, ClaimKind kind, std::string_view text);

/// The claims that a chain makes together.
std::vector<StatedClaim> linksOf(const StatedClaim& chain);

/// "x_eq" for x.
std::string nameAtEquilibrium(const Variable& variable);

} // namespace phaselab
