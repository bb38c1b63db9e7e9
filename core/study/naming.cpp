#include "core/study/naming.h"

#include <set>

namespace phaselab {
namespace {

// Names of equilibria that have left are kept for their return, up to this many names in all.
constexpr std::size_t mostRemembered = 200;

bool isZero(double value) {
    return value == 0;
}

struct Pairing {
    bool otherAxes;
    double distance;
    std::size_t name;
    std::size_t equilibrium;

    auto operator<=>(const Pairing&) const = default;
};

std::vector<Pairing> pairings(const std::vector<Equilibrium>& equilibria, const Scales& scales,
                              const std::vector<EquilibriumName>& known) {
    std::vector<Pairing> all;
    for (std::size_t name = 0; name < std::min(known.size(), mostRemembered); ++name)
        for (std::size_t k = 0; k < equilibria.size(); ++k) {
            const State& state = equilibria[k].state;
            const double distance = scales.distance(state, known[name].state);
            all.push_back({!std::ranges::equal(state, known[name].state, {}, isZero, isZero), distance, name, k});
        }
    std::ranges::sort(all);
    return all;
}

} // namespace

std::vector<std::string> nameEquilibria(const std::vector<Equilibrium>& equilibria, const Scales& scales,
                                        bool populations, std::vector<EquilibriumName>& known) {
    constexpr double stepOntoAxis = 0.03;
    std::erase_if(known, [&](const EquilibriumName& one) { return one.state.size() != scales.box.size(); });
    std::vector<std::string> names(equilibria.size());
    std::set<std::string> given;
    for (const auto& [otherAxes, distance, name, equilibrium] : pairings(equilibria, scales, known)) {
        const bool fits = !otherAxes || distance < stepOntoAxis || (!populations && known.size() == equilibria.size());
        if (fits && names[equilibrium].empty() && given.insert(known[name].name).second) {
            names[equilibrium] = known[name].name;
            known[name].state = equilibria[equilibrium].state;
        }
    }

    for (const EquilibriumName& one : known)
        given.insert(one.name);
    const auto isInterior = [](const Equilibrium& one) { return std::ranges::min(one.state) > 0; };
    const bool oneInterior = populations && std::ranges::count_if(equilibria, isInterior) == 1;
    std::size_t number = 0;
    for (std::size_t k = 0; k < equilibria.size(); ++k) {
        if (!names[k].empty())
            continue;
        names[k] = std::ranges::all_of(equilibria[k].state, isZero) ? "E0"
                   : oneInterior && isInterior(equilibria[k])       ? "E*"
                                                                    : "E" + std::to_string(++number);
        while (!given.insert(names[k]).second)
            names[k] = "E" + std::to_string(++number);
        if (known.size() < mostRemembered)
            known.push_back({names[k], equilibria[k].state});
    }
    return names;
}

} // namespace phaselab
