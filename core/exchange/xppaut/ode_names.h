#pragma once

#include "core/exchange/xppaut/ode_file.h"

#include <set>

namespace phaselab {

/// An .ode file's names, which ignore case, and how our language spells each.
class OdeNames {
public:
    enum class Kind { Variable, Quantity, Parameter, Number, Derived, Function };
    struct Entry {
        Kind kind = Kind::Variable;
        std::string spelling;
        std::optional<double> value; ///< If it is a plain number.
        std::size_t position = 0;    ///< Among those that `shift` steps through.
    };

    /// Refuses a name that is declared twice.
    explicit OdeNames(const OdeFile& file);

    [[nodiscard]] const Entry* find(std::string_view spelling) const;
    /// The one declared so many places later. Null if there is none.
    [[nodiscard]] const Entry* shifted(const Entry& from, double places) const;
    /// A spelling like this one that nothing else has.
    std::string claim(std::string_view wanted);
    /// The same for a function's argument, which may hide the name that it is spelt as.
    [[nodiscard]] std::string argument(std::string_view wanted, std::size_t position) const;

private:
    void declare(const std::string& spelling, Entry entry, Span span);

    std::map<std::string, Entry> entries_;
    std::vector<const Entry*> changing_; ///< The variables, then the fixed quantities.
    std::vector<const Entry*> constant_;
    std::set<std::string> keys_{"t", "pi"};
};

} // namespace phaselab
