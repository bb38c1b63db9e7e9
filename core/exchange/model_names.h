#pragma once

#include <map>
#include <set>
#include <string>

namespace phaselab {

/// Spells another program's names so that a model takes each for a name of its own.
class ModelNames {
public:
    /// A name that has been given gets a number: k, k_2.
    std::string claim(std::string wanted);

private:
    std::set<std::string> keys_{"t", "pi"};
    std::map<std::string, std::size_t> lastNumbers_;
};

} // namespace phaselab
