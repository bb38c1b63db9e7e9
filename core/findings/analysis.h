#pragma once

#include "core/sheet/sheet.h"
#include "core/study/option_words.h"
#include "core/study/scene.h"

#include <nlohmann/json_fwd.hpp>

namespace phaselab {

using Json = nlohmann::ordered_json;

/// Where a finding is read. It decides how much is said and to how many digits, never what is found.
enum class Medium { Panel, Terminal, Print };

enum class FindingsPage { Numbers, Letters, Checks, Claims, Data };

/// What is asked of an analysis beside the study.
struct Query {
    Medium medium = Medium::Print;
    double widest = 34; ///< Of a formula, in ems.
    OptionWords words;
    bool isReport = false; ///< It gives all that the study holds of the kind, where a command answers one question.

    [[nodiscard]] int digits() const { return medium == Medium::Terminal ? 7 : 5; }
};

/// One kind of finding, written once. Its command with its options and help, its place in the Findings panel and in the
/// report, and its entries under Copy as LaTeX are all made from this.
///
/// Its functions are called only for a model that meets its needs, and with a scene that knows of no view. In the
/// panel they run on a worker for every frame, so what is slow must be asked for with Solver::eventually. They may
/// throw BadInput for an option's word.
struct Analysis {
    using Compose = Sheet (*)(Scene&, const Query&);

    struct Command {
        std::string name;
        std::string purpose;
        std::string example;
        std::vector<Option> options;
        Json (*data)(Scene&, const Query&) = nullptr;
    };
    /// A table or formula that can be pasted by itself. Its sheet is empty if there is nothing of the kind.
    struct Excerpt {
        Message title;
        Compose sheet = nullptr;
    };

    Message title;
    Needs needs;
    Compose sheet = nullptr;
    std::optional<Command> command;
    std::optional<FindingsPage> page;
    /// Whether its page or the report gives it unasked. Without this they always do.
    bool (*isTelling)(Scene&, Medium) = nullptr;
    std::vector<Excerpt> excerpts;
    std::vector<Message> methods;            ///< For the report.
    std::vector<Message> methodsWithoutFlow; ///< In their place, if there are any, where the model is no flow.
};

} // namespace phaselab
