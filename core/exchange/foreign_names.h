#pragma once

#include "core/model/model.h"

#include <set>

namespace phaselab {

/// An orbit that another program is to reproduce.
struct ExportedOrbit {
    const Model& model;
    const ParameterValues& values;
    State start;
    Range times; ///< From the first to the last, which may be earlier.
};

/// Our names, spelt in ASCII so that another language takes them.
class ForeignNames {
public:
    struct Rules {
        std::string_view reserved; ///< Between blanks.
        std::size_t longest = 0;
        bool ignoresCase = false;
    };

    /// The variables choose first.
    ForeignNames(const Model& model, Rules rules);

    /// The same spelling each time, for any way to write the name.
    const std::string& operator()(const std::string& spelling);
    /// The stem and a number, as a name of our own language that is not yet known here.
    std::string unusedSpelling(const std::string& stem);

private:
    std::string fresh(const std::string& wanted);

    Rules rules_;
    std::map<std::string, std::string> byKey_{{"t", "t"}};
    std::set<std::string> taken_;
};

/// The text on one line, without what could end or continue a comment.
std::string harmlessComment(std::string_view text);

} // namespace phaselab
