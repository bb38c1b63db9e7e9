#include "core/exchange/scripts/walker.h"

#include "core/exchange/scripts/indexing.h"
#include "core/exchange/scripts/library.h"

#include <ranges>

namespace phaselab::script {

Arguments Walker::argumentsOf(std::span<const Phrase> phrases) {
    Arguments arguments;
    for (const Phrase& phrase : phrases) {
        const bool isNamed = phrase.kind == Phrase::Kind::Keyword;
        const Value value = valueOf(isNamed ? phrase.parts[0] : phrase);
        if (!isNamed || !phrase.text.starts_with('*')) {
            arguments.add(value, isNamed ? std::string_view(phrase.text) : "");
            continue;
        }
        for (const Value& item : itemsOf(store, value))
            arguments.add(phrase.text == "*" ? item : indexed(store, value, {item}, true),
                          phrase.text == "*" ? "" : item.text);
    }
    return arguments;
}

Value Walker::ofCall(const Phrase& phrase) {
    const Phrase& head = phrase.parts.front();
    const auto given = std::span(phrase.parts).subspan(1);
    const bool isName = head.kind == Phrase::Kind::Name;
    Value callee = isName                             ? lookUp(head.text)
                   : head.kind == Phrase::Kind::Field ? valueOf(head.parts[0])
                                                      : valueOf(head);
    if (head.kind == Phrase::Kind::Field && store.tongue == Tongue::Python && callee.kind == Value::Kind::Collection &&
        callee.collection->find(head.text) == nullptr)
        return ofMethod(phrase, callee);
    if (head.kind == Phrase::Kind::Field)
        callee = callee.kind == Value::Kind::Unknown ? callee : ofField(callee, head.text);
    // R looks past a value that is no function, so c may be a parameter too.
    if (isName && (callee == Value() || (store.tongue == Tongue::R && callee.kind != Value::Kind::Function)))
        callee = {.kind = Value::Kind::Library, .text = head.text};
    if (store.tongue == Tongue::Matlab &&
        (callee.kind == Value::Kind::Number || callee.kind == Value::Kind::Collection)) {
        const bool wantsEnd = callee.kind == Value::Kind::Collection && callee.collection->isOutline &&
                              given.size() == 1 && given[0].text == "end";
        return wantsEnd        ? callee.collection->items.back()
               : given.empty() ? callee
                               : indexed(store, callee, indicesOf(phrase, callee), false);
    }
    if (callee.kind == Value::Kind::Library && store.tongue == Tongue::R && callee.text == "with" && given.size() == 2)
        return ofWith(phrase);
    const Arguments arguments = argumentsOf(given);
    if (callee.kind == Value::Kind::Library &&
        isAmong(store.tongue == Tongue::R ? " return stop " : " error ", callee.text)) {
        call_.exit = callee.text == "return" ? Exit::Return : Exit::Raise;
        return call_.result = arguments.matched({""}).front();
    }
    place_ = phrase.span;
    return called(callee, arguments);
}

/// Any that is not known may change its object.
Value Walker::ofMethod(const Phrase& phrase, const Value& owner) {
    const std::string& name = phrase.parts[0].text;
    Arguments arguments = argumentsOf(std::span(phrase.parts).subspan(1));
    Collection changed = *owner.collection;
    if (name == "append" && !changed.isArray && arguments.values.size() == 1) {
        changed.items.push_back(arguments.values.front());
        if (call_.guard.kind == Value::Kind::Nothing)
            owner.collection->items = std::move(changed.items);
        else
            assign(phrase.parts[0].parts[0], store.made(std::move(changed)));
        return {};
    }
    if (name == "values" && arguments.values.empty())
        return store.list(changed.items);
    if (name == "get" && !arguments.values.empty() && arguments.values[0].kind == Value::Kind::Text)
        return changed.find(arguments.values[0].text) != nullptr ? *changed.find(arguments.values[0].text)
                                                                 : arguments.matched({"", ""})[1];
    arguments.values.insert(arguments.values.begin(), owner);
    arguments.names.insert(arguments.names.begin(), "");
    if (isAmong(" copy dot sum max min mean flatten ravel reshape tolist transpose ", name))
        return ofLibrary(name == "max" ? "amax" : name == "min" ? "amin" : name, arguments);
    const Value unknown = store.unknown({message("this call of “%1” is not read", name), phrase.span});
    if (!isAmong(" items keys index count astype ", name))
        std::ranges::fill(owner.collection->items, unknown);
    return unknown;
}

Value Walker::ofWith(const Phrase& phrase) {
    const Value data = known(valueOf(phrase.parts[1]));
    if (data.kind != Value::Kind::Collection)
        refuseUnread();
    return within({here_}, phrase.parts[2], [&] {
        for (std::size_t k = 0; const std::string_view name : data.collection->names)
            if (const Value& item = data.collection->items[k++]; !name.empty() && !here_->names.contains(name))
                here_->names[name] = withNames(item, std::string(name), false);
    });
}

Value Walker::ofLibrary(std::string_view name, const Arguments& arguments) {
    const Span place = place_;
    onCall_(name, arguments, place);
    if (name == "feval" && !arguments.values.empty())
        return called(arguments.values[0], {{arguments.values.begin() + 1, arguments.values.end()},
                                            {arguments.names.begin() + 1, arguments.names.end()}});
    if (const auto value = libraryCall(store, name, arguments))
        return *value;
    if (name == "import *" || (store.tongue == Tongue::Matlab && isAmong(" clear clearvars ", name))) {
        clear(arguments);
        return {};
    }
    if (isAmong(" sapply lapply arrayfun ", name) && arguments.values.size() > 1) {
        const std::vector<Value> given = name == "arrayfun" ? std::vector{arguments.values[1], arguments.values[0]}
                                                            : arguments.matched({"X", "FUN"});
        const Value results = ofEach(given[1], given[0],
                                     {{arguments.values.begin() + 2, arguments.values.end()},
                                      {arguments.names.begin() + 2, arguments.names.end()}});
        const bool areNumbers = std::ranges::all_of(results.collection->items,
                                                    [](const Value& one) { return one.kind == Value::Kind::Number; });
        if (name == "sapply" && areNumbers &&
            (given[0].kind != Value::Kind::Collection || given[0].collection->names.empty()))
            return store.array(results.collection->items);
    }
    if (isAmong(" load eval exec source run attach assign assignin list2env locals globals ", name) &&
        !arguments.matched({""})[0].text.ends_with("grind.R"))
        note(message("“%1” is not followed, and may change the values", name), place);
    const Value changed = isAmong(" fill_diagonal put putmask place copyto shuffle setattr ", name)
                              ? arguments.matched({""})[0]
                              : arguments.named("out");
    if (store.tongue == Tongue::Python && changed.kind == Value::Kind::Collection) {
        store.spoilSharers(*changed.collection, place);
        std::ranges::fill(changed.collection->items,
                          store.unknown({message("this call of “%1” is not read", name), place}));
    }
    refuseAt(place, message("this call of “%1” is not read", name));
}

Value Walker::ofEach(const Value& function, const Value& items, const Arguments& extra) {
    if (function.kind != Value::Kind::Function || function.function->parts[0].parts.empty())
        refuseUnread();
    const bool isOutline = items.kind == Value::Kind::Collection && items.collection->isOutline;
    const bool isKnown = !isOutline && (items.kind == Value::Kind::Collection || items.kind == Value::Kind::Number);
    const std::vector<Value> each =
        isKnown ? (items.kind == Value::Kind::Number ? std::vector{items} : items.collection->items)
                : std::vector{isOutline ? items.collection->items.front() : items};
    sweeps.push_back(&function.function->parts[0].parts.front());
    std::vector<Value> results;
    for (const Value& item : each) {
        Arguments arguments = extra;
        arguments.values.insert(arguments.values.begin(), item);
        arguments.names.insert(arguments.names.begin(), "");
        results.push_back(called(function, arguments));
    }
    sweeps.pop_back();
    if (!isKnown)
        refuseUnread();
    return store.list(std::move(results));
}

void Walker::clear(const Arguments& names) {
    const std::string_view first = names.matched({""})[0].text;
    const auto goes = [&](const auto& entry) {
        return isAmong(" all variables ", first) || first.empty() ||
               std::ranges::count(names.values, entry.first, &Value::text) > 0;
    };
    if (first != "global")
        std::erase_if(here_->names, [&](const auto& entry) { return entry.second.text != "function" && goes(entry); });
    std::erase_if(here_->shared, goes);
    if (first == "all" || first == "global")
        std::erase_if(workspaces_[0].names, [&](const auto& entry) { return names.values.size() == 1 || goes(entry); });
}

void Walker::bind(const Value& callee, const Arguments& given) {
    Arguments arguments = callee.collection != nullptr
                              ? Arguments{{{.kind = Value::Kind::Collection, .collection = callee.collection}}, {""}}
                              : Arguments();
    for (std::size_t k = 0; k < given.values.size(); ++k)
        arguments.add(given.values[k], given.names[k]);
    const std::vector<Phrase>& parameters = callee.function->parts[0].parts;
    const std::vector<Value> values =
        arguments.matched(mapped(parameters, [](const Phrase& one) { return std::string_view(one.text); }));
    if (store.tongue == Tongue::Matlab)
        here_->names["nargin"] = store.number(static_cast<double>(arguments.values.size()));
    for (std::size_t k = 0; k < parameters.size(); ++k) {
        const Phrase& parameter = parameters[k];
        const bool isGiven = values[k].kind != Value::Kind::Nothing ||
                             std::ranges::count(arguments.names, parameter.text) > 0 ||
                             (k < arguments.names.size() && arguments.names[k].empty());
        const bool hasDefault = parameter.kind == Phrase::Kind::Keyword;
        if (parameter.text.starts_with('*')) {
            const auto first =
                arguments.values.begin() +
                std::min<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(k), std::ranges::count(arguments.names, ""));
            here_->names[parameter.parts[0].text] =
                parameter.text == "*"
                    ? store.list({first, arguments.values.begin() + std::ranges::count(arguments.names, "")})
                    : store.made({arguments.values, arguments.names, false});
            continue;
        }
        Value value = isGiven ? values[k]
                      : !hasDefault
                          ? store.unknown({message("the call gives no value for the argument “%1”", parameter.text),
                                           parameter.span})
                      : store.tongue == Tongue::R ? valueOf(parameter.parts[0])
                                                  : callee.scope->names[parameter.text];
        // A helper's arguments are not named, or its formula would fall into pieces.
        if (value.kind == Value::Kind::Number && !store.formulas[value.formula].varies &&
            (!isInRates || call_.loops == 0))
            value = withNames(value, parameter.text, false);
        here_->names[parameter.text] = value;
    }
}

Value Walker::resultsOf(const Phrase& function) {
    const std::vector<Value> results =
        mapped(function.parts[2].parts, [&](const Phrase& name) { return valueOf(name); });
    return results.size() == 1 ? results.front() : store.made({.items = results, .isArray = false, .isResults = true});
}

Value Walker::within(Workspace workspace, const Phrase& body, const std::function<void()>& prepare) {
    store.spend(5);
    Workspace* const outer = std::exchange(here_, &workspaces_.emplace_back(std::move(workspace)));
    Call caller = std::exchange(call_, {.guard = call_.guard, .loops = call_.loops});
    const Phrase* function = here_->function;
    prepare();
    Value result = valueOf(body);
    const bool isStatement = function != nullptr && function->text != "@";
    result = call_.exit == Exit::Return                      ? call_.result
             : isStatement && store.tongue == Tongue::Matlab ? resultsOf(*function)
             : isStatement                                   ? Value()
                                                             : result;
    for (const auto& [condition, early] : call_.earlyResults | std::views::reverse)
        result = store.merged(condition, early, result);
    caller.exit = call_.exit == Exit::Raise ? Exit::Raise : caller.exit;
    call_ = std::move(caller);
    here_ = outer;
    return result;
}

Value Walker::called(const Value& callee, const Arguments& arguments) {
    if (callee.kind == Value::Kind::Library)
        return ofLibrary(callee.text, arguments);
    if (callee.kind == Value::Kind::Text && store.tongue == Tongue::Matlab) {
        const Value named = lookUp(callee.text);
        return named.kind == Value::Kind::Function ? called(named, arguments) : ofLibrary(callee.text, arguments);
    }
    if (known(callee).kind == Value::Kind::Collection && callee.collection->isClass && store.tongue == Tongue::Python) {
        const Value object = store.made({callee.collection->items, callee.collection->names, false});
        callee.collection->views.push_back(object.collection);
        if (object.collection->find("__init__") == nullptr && !arguments.values.empty())
            refuseUnread();
        if (object.collection->find("__init__") != nullptr)
            called(ofField(object, "__init__"), arguments);
        return object;
    }
    if (callee.kind != Value::Kind::Function || callee.function->parts[0].kind == Phrase::Kind::Unread)
        refuseUnread();
    return within({.outer = callee.scope, .function = callee.function}, callee.function->parts[1],
                  [&] { bind(callee, arguments); });
}

} // namespace phaselab::script
