#include "core/language/definition_order.h"

#include <map>

namespace phaselab {
namespace {

using Uses = std::vector<std::vector<std::size_t>>;

Uses usesOf(const std::vector<syntax::Definition>& definitions) {
    std::map<std::string, std::size_t> indexOf;
    for (std::size_t i = 0; i < definitions.size(); ++i)
        indexOf[definitions[i].name.key] = i;
    Uses uses;
    for (const syntax::Definition& defined : definitions) {
        std::vector<std::size_t>& used = uses.emplace_back();
        const auto note = [&](const syntax::Name& name) {
            if (const auto found = indexOf.find(name.key); found != indexOf.end())
                used.push_back(found->second);
        };
        for (const auto& term : defined.value.terms) {
            if (const auto* call = std::get_if<syntax::Call>(&term))
                note(call->name);
            const auto* reference = std::get_if<syntax::Reference>(&term);
            if (reference != nullptr &&
                (reference->followed == syntax::Followed::ByTime ||
                 std::ranges::count(defined.arguments, reference->name.key, &syntax::Name::key) == 0))
                note(reference->name);
        }
    }
    return uses;
}

} // namespace

// Depth-first search, with a stack of its own since chains of definitions can be long.
std::vector<const syntax::Definition*> inDependencyOrder(const std::vector<syntax::Definition>& definitions) {
    enum class Mark { New, OnPath, Done };
    Uses uses = usesOf(definitions);
    std::vector<Mark> marks(definitions.size());
    std::vector<const syntax::Definition*> order;
    std::vector<std::size_t> path;
    const auto enter = [&](std::size_t next) {
        if (marks[next] == Mark::OnPath) {
            std::vector<std::string> members;
            for (auto member = std::ranges::find(path, next); member != path.end(); ++member)
                members.push_back(definitions[*member].name.spelling);
            members.push_back(members.front());
            refuseAt(definitions[next].name.span, message("circular definition: %1", joined(members, " → ")));
        }
        if (marks[next] == Mark::New) {
            marks[next] = Mark::OnPath;
            path.push_back(next);
        }
    };
    for (std::size_t root = 0; root < definitions.size(); ++root)
        for (enter(root); !path.empty();) {
            const std::size_t current = path.back();
            if (uses[current].empty()) {
                marks[current] = Mark::Done;
                order.push_back(&definitions[current]);
                path.pop_back();
            } else {
                enter(uses[current].back());
                uses[current].pop_back();
            }
        }
    return order;
}

} // namespace phaselab
