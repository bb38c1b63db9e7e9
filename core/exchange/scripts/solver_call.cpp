#include "core/exchange/scripts/solver_call.h"

#include "core/base/unicode.h"
#include "core/exchange/scripts/indexing.h"
#include "core/exchange/scripts/library.h"

namespace phaselab::script {
namespace {

void refuseOptions(const std::vector<std::string_view>& names, const std::vector<Value>& values,
                   std::string_view unread, Span span) {
    for (std::size_t k = 0; k < names.size(); ++k)
        if (isAmong(unread, asciiLowerCase(names[k])) && values[k].kind != Value::Kind::Nothing)
            throw Abandoned({message("the solver’s option “%1” is not read", names[k]), span});
}

/// These end the orbit, or hold it at 0.
void noteOptions(Walker& walker, const Arguments& arguments, Span span) {
    const Value options = arguments.matched({"", "", "", ""})[3];
    for (const std::string_view name : walker.store.tongue == Tongue::Matlab && options.kind == Value::Kind::Collection
                                           ? options.collection->names
                                           : arguments.names)
        if (isAmong(" events nonnegative rootfun rootfunc ", asciiLowerCase(name)))
            walker.note(message("the solver’s option “%1” is not read", name), span);
}

std::optional<SolverCall> matlabCall(std::string_view name, const Arguments& arguments, Span span) {
    const std::vector<Value> given = arguments.matched({"", "", "", ""});
    if (name == "lsode")
        return SolverCall{given[0], given[1], given[2], {}, false, span};
    if (!isSolver(name, Tongue::Matlab))
        return std::nullopt;
    if (given[3].kind == Value::Kind::Collection)
        refuseOptions(given[3].collection->names, given[3].collection->items, " mass ", span);
    else if (given[3].kind == Value::Kind::Unknown)
        throw Abandoned(*given[3].why);
    SolverCall call{given[0], given[2], given[1], {}, true, span};
    for (std::size_t k = 4; k < arguments.values.size(); ++k)
        call.extra.add(arguments.values[k]);
    return call;
}

std::optional<SolverCall> pythonCall(Store& store, std::string_view name, const Arguments& arguments, Span span) {
    if (!isSolver(name, Tongue::Python))
        return std::nullopt;
    const bool isOld = name == "odeint";
    const std::vector<Value> given =
        isOld ? arguments.matched({"func", "y0", "t", "args"}) : arguments.matched({"fun", "t_span", "y0"});
    const Value first = arguments.named("tfirst");
    SolverCall call{given[0],
                    given[isOld ? 1 : 2],
                    given[isOld ? 2 : 1],
                    {},
                    !isOld || (first.kind != Value::Kind::Nothing && store.constantOf(first) != 0),
                    span};
    const Value extra = isOld ? given[3] : arguments.named("args");
    if (extra.why != nullptr)
        throw Abandoned(*extra.why);
    for (const Value& value : extra.kind == Value::Kind::Nothing ? std::vector<Value>()
                              : extra.kind == Value::Kind::Collection && extra.collection->names.empty()
                                  ? itemsOf(store, extra)
                                  : std::vector{extra})
        call.extra.add(value);
    return call;
}

std::optional<SolverCall> rCall(Walker& walker, std::string_view name, const Arguments& arguments, Span span) {
    const bool isGrind =
        isAmong(" run plane newton ", name) &&
        (arguments.named("odes").kind == Value::Kind::Function || walker.lookUp("model").kind == Value::Kind::Function);
    if (!isGrind && !isSolver(name, Tongue::R))
        return std::nullopt;
    refuseOptions(arguments.names, arguments.values, " events forcings mass after delay tweak ", span);
    const std::string_view method = arguments.named("method").text;
    if (method == "iteration" || method == "discrete" || (isGrind && method == "euler"))
        throw Abandoned({message("the solver’s option “%1” is not read", method), span});
    if (isGrind) {
        const auto ownOr = [&](std::string_view key, const Value& otherwise) {
            return arguments.named(key).kind != Value::Kind::Nothing ? arguments.named(key) : otherwise;
        };
        const Value last = name == "run" ? arguments.matched({"tmax"})[0] : Value();
        const Value times = walker.store.list({ownOr("tmin", walker.store.number(0)),
                                               last.kind == Value::Kind::Nothing ? walker.store.number(100) : last});
        return SolverCall{ownOr("odes", walker.lookUp("model")),
                          ownOr("state", walker.lookUp("s")),
                          times,
                          {{ownOr("parms", walker.lookUp("p"))}, {""}},
                          true,
                          span};
    }
    // R takes the beginning of a name for the whole.
    const std::vector<std::string_view> wanted{"y", "times", "func", "parms"};
    Arguments spelt = arguments;
    for (std::string_view& own : spelt.names)
        if (const auto whole = std::ranges::find_if(
                wanted, [&](std::string_view one) { return !own.empty() && one.starts_with(own); });
            whole != wanted.end())
            own = *whole;
    const std::vector<Value> given = spelt.matched(wanted);
    SolverCall call{given[2], given[0], given[1], {{given[3]}, {""}}, true, span};
    for (std::size_t k = 0; k < spelt.names.size(); ++k)
        if (!spelt.names[k].empty() && std::ranges::count(wanted, spelt.names[k]) == 0)
            call.extra.add(spelt.values[k], spelt.names[k]);
    return call;
}

} // namespace

std::optional<SolverCall> solverCallOf(Walker& walker, std::string_view name, const Arguments& arguments, Span span) {
    if (isAmong(" dde23 ddesd ddeint dede ode15i daspk bvp4c pdepe sdeint ", name))
        throw Abandoned({message("the solver “%1” is not read: only those of ordinary equations are", name), span});
    const Tongue tongue = walker.store.tongue;
    auto call = tongue == Tongue::Matlab   ? matlabCall(name, arguments, span)
                : tongue == Tongue::Python ? pythonCall(walker.store, name, arguments, span)
                                           : rCall(walker, name, arguments, span);
    if (call)
        noteOptions(walker, arguments, span);
    return call;
}

} // namespace phaselab::script
