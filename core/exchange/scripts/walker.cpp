#include "core/exchange/scripts/walker.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/exchange/scripts/indexing.h"
#include "core/exchange/scripts/library.h"

namespace phaselab::script {
namespace {

Message notRead(std::string_view words) {
    return message("“%1” is not read", shortened(words.substr(0, words.find('\n')), 60));
}

} // namespace

Walker::Walker(std::string_view text, Tongue tongue, OnCall onCall)
    : store(tongue), text_(text), script_(phrasesOf(text, tongue)), onCall_(std::move(onCall)) {}

void Walker::walk() {
    valueOf(script_);
    call_ = {};
}

void Walker::note(Message cause, Span span) {
    constexpr std::size_t mostNotes = 8;
    if (notes.size() < mostNotes &&
        std::ranges::none_of(notes, [&](const Diagnostic& one) { return one.span->begin == span.begin; }))
        notes.push_back({std::move(cause), span});
}

Value Walker::lookUp(std::string_view name) {
    for (const Workspace* workspace = here_; workspace != nullptr; workspace = workspace->outer) {
        const auto shared = workspace->shared.find(name);
        const auto& names = shared != workspace->shared.end() ? shared->second->names : workspace->names;
        if (const auto found = names.find(name); found != names.end())
            return found->second.kind == Value::Kind::Nothing ? Value{.text = name} : found->second;
    }
    return {};
}

std::vector<Value> Walker::functions() {
    std::vector<Value> found;
    for (const auto& [name, value] : workspaces_[1].names)
        if (value.kind == Value::Kind::Function)
            found.push_back(value);
    std::ranges::sort(found, {}, [](const Value& one) { return one.function->span.begin; });
    return found;
}

Value Walker::valueOf(const Phrase& phrase) {
    constexpr std::size_t deepest = 600;
    if (depth_ >= deepest)
        throw Abandoned({message("a function calls itself, or the script is nested too deeply"), phrase.span});
    store.spend(1);
    const auto before = std::tuple(depth_++, here_, ends_.size());
    Value value;
    try {
        value = evaluated(phrase);
    } catch (const Abandoned&) {
        throw;
    } catch (Refusal& refusal) {
        Diagnostic& why = refusal.diagnostic;
        if (why.cause.pattern.empty())
            why.cause = notRead(text_.substr(phrase.span.begin, phrase.span.end - phrase.span.begin));
        why.span = why.span.value_or(phrase.span);
        value = store.unknown(std::move(why));
    }
    std::tie(depth_, here_, std::ignore) = before;
    ends_.resize(std::get<2>(before));
    return value;
}

Value Walker::evaluated(const Phrase& phrase) {
    using enum Phrase::Kind;
    switch (phrase.kind) {
    case Nothing: return {};
    case Number: {
        const Value number = store.number(parseNumber(phrase.text).value_or(std::numeric_limits<double>::infinity()));
        store.formulas[number.formula].isInteger = std::ranges::all_of(phrase.text, isDigit);
        return number;
    }
    case Text: return {.kind = Value::Kind::Text, .text = phrase.text};
    case Name: return ofName(phrase);
    case Operation: return ofOperation(phrase);
    case Phrase::Kind::Call: {
        const Value results = ofCall(phrase);
        const bool takesFirst = results.kind == Value::Kind::Collection && results.collection->isResults &&
                                &phrase != unpacked_ && !results.collection->items.empty();
        return takesFirst ? results.collection->items.front() : results;
    }
    case Index: {
        const Value whole = valueOf(phrase.parts[0]);
        return indexed(store, whole, indicesOf(phrase, whole), phrase.text == "[[");
    }
    case Field: return ofField(valueOf(phrase.parts[0]), phrase.text);
    case Slice: return ofSlice(phrase);
    case List:
    case Rows: return ofList(phrase);
    case Function:
    case Class: return ofFunction(phrase);
    case Block: return ofBlock(phrase);
    case Assign: return ofAssign(phrase);
    case If: return ofChoice(phrase);
    case Comprehension:
    case For:
    case While: return ofLoop(phrase);
    case Leave: return ofLeave(phrase);
    case Global:
        for (const Phrase& name : phrase.parts)
            here_->shared[name.text] = phrase.text == "nonlocal" && here_->outer != nullptr
                                           ? here_->outer
                                           : &workspaces_[store.tongue == Tongue::Matlab ? 0 : 1];
        return {};
    case Keyword:
    case Unread: break;
    }
    const std::string_view words = text_.substr(phrase.span.begin, phrase.span.end - phrase.span.begin);
    const Diagnostic why{notRead(words), phrase.span};
    store.spend(words.size() / 8);
    if (callsSolver(words, store.tongue))
        throw Abandoned(why);
    forget(phrase, store.unknown(why));
    refuseUnread();
}

Value Walker::ofName(const Phrase& phrase) {
    if (phrase.text == "end" && !ends_.empty())
        return ends_.back();
    const Value value = lookUp(phrase.text);
    // MATLAB calls a function by its name alone.
    if (store.tongue == Tongue::Matlab && value.kind == Value::Kind::Function && value.text == "function")
        return called(value, {});
    if (value != Value())
        return value.kind == Value::Kind::Nothing ? Value() : value;
    if (const auto constant = libraryConstant(store, phrase.text))
        return *constant;
    const Value missing =
        store.unknown({message("“%1” has no value at this point of the file", phrase.text), phrase.span});
    return {.kind = Value::Kind::Library, .text = phrase.text, .why = missing.why};
}

Value Walker::ofOperation(const Phrase& phrase) {
    if (phrase.text == "handle") {
        Value function = lookUp(phrase.parts[0].text);
        function.text = {};
        return function.kind == Value::Kind::Function
                   ? function
                   : Value{.kind = Value::Kind::Library, .text = phrase.parts[0].text};
    }
    return store.operated(phrase.text, mapped(phrase.parts, [&](const Phrase& part) { return valueOf(part); }));
}

Value Walker::ofSlice(const Phrase& phrase) {
    std::vector<Value> ends = mapped(phrase.parts, [&](const Phrase& part) { return known(valueOf(part)); });
    if (store.tongue == Tongue::Python || phrase.parts[0].kind == Phrase::Kind::Nothing)
        return {.kind = Value::Kind::Slice, .collection = store.list(std::move(ends)).collection};
    const double first = store.constantOf(ends[0]);
    const double last = store.constantOf(ends[1]);
    const double step = ends[2].kind != Value::Kind::Nothing        ? store.constantOf(ends[2])
                        : store.tongue == Tongue::R && last < first ? -1
                                                                    : 1;
    return store.progression(first, step, std::floor((last - first) / step + 1e-10) + 1);
}

Value Walker::ofList(const Phrase& phrase) {
    if (phrase.kind == Phrase::Kind::Rows)
        return store.joined(mapped(phrase.parts,
                                   [&](const Phrase& row) {
                                       return store.joined(
                                           mapped(row.parts, [&](const Phrase& item) { return valueOf(item); }), true);
                                   }),
                            false);
    Arguments items = argumentsOf(phrase.parts);
    if (std::ranges::all_of(items.names, &std::string_view::empty))
        items.names.clear();
    return store.made({std::move(items.values), std::move(items.names), false});
}

Value Walker::ofField(const Value& owner, std::string_view name) {
    // A function of chance may have the name of another, as numpy.random.power has.
    if (owner.kind == Value::Kind::Library && store.tongue == Tongue::Python &&
        !isAmong(" random signal stats ", owner.text))
        return libraryConstant(store, name)
            .value_or(Value{.kind = Value::Kind::Library,
                            .text = name == "max"   ? "amax"
                                    : name == "min" ? "amin"
                                                    : name,
                            .why = owner.why});
    if (known(owner).kind != Value::Kind::Collection)
        refuseUnread();
    if (const Value* field = owner.collection->find(name)) {
        Value value = *field;
        value.collection = value.kind == Value::Kind::Function && value.text == "method" && !owner.collection->isClass
                               ? owner.collection
                               : value.collection;
        return value;
    }
    if (store.tongue != Tongue::Python || !isAmong(" T shape size ", name))
        refuseUnread();
    return ofLibrary(name == "T" ? "transpose" : name, {{owner}, {""}});
}

Value Walker::ofFunction(const Phrase& phrase) {
    if (phrase.kind == Phrase::Kind::Class) {
        Collection members{.isArray = false, .isClass = true};
        for (const Phrase& statement : phrase.parts[1].parts)
            if (statement.kind == Phrase::Kind::Assign) {
                Value member = statement.parts[1].kind == Phrase::Kind::Function ? ofFunction(statement.parts[1])
                                                                                 : valueOf(statement.parts[1]);
                member.text = member.kind == Value::Kind::Function ? "method" : member.text;
                members.set(statement.parts[0].text, member);
            }
        return store.made(std::move(members));
    }
    Value function{.kind = Value::Kind::Function, .function = &phrase, .scope = here_};
    if (store.tongue == Tongue::R)
        return function;
    // MATLAB's lambdas keep the values that they were made with, and Python's functions their defaults.
    function.scope = &workspaces_.emplace_back(Workspace{here_});
    for (const Phrase& parameter : phrase.parts[0].parts)
        if (parameter.kind == Phrase::Kind::Keyword && !parameter.text.starts_with('*'))
            function.scope->names[parameter.text] = valueOf(parameter.parts[0]);
    const auto keep = [&](const auto& self, const Phrase& part) -> void {
        store.spend(1);
        if (const Value value = part.kind == Phrase::Kind::Name ? lookUp(part.text) : Value();
            value.kind != Value::Kind::Nothing)
            function.scope->names[part.text] = value;
        for (const Phrase& inner : part.parts)
            self(self, inner);
    };
    if (store.tongue == Tongue::Matlab && phrase.text == "@")
        keep(keep, phrase.parts[1]);
    return function;
}

std::vector<Value> Walker::indicesOf(const Phrase& phrase, const Value& whole) {
    std::vector<Value> indices;
    const bool isSized = whole.kind == Value::Kind::Collection;
    for (const Phrase& index : std::span(phrase.parts).subspan(1)) {
        const std::size_t size = !isSized                   ? (whole.kind == Value::Kind::Number ? 1 : 0)
                                 : phrase.parts.size() == 2 ? whole.collection->items.size()
                                 : indices.empty()          ? whole.collection->height()
                                                            : whole.collection->width();
        ends_.push_back(isSized && whole.collection->isOutline
                            ? store.unknown({message("this is too large to follow"), phrase.span})
                            : store.number(static_cast<double>(size)));
        indices.push_back(valueOf(index));
        ends_.pop_back();
    }
    return indices;
}

} // namespace phaselab::script
