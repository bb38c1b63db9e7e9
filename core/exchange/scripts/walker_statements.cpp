#include "core/exchange/scripts/walker.h"

#include "core/exchange/scripts/indexing.h"

namespace phaselab::script {
namespace {

/// Whether it leaves a loop that is not within it.
bool leavesLoop(const Phrase& phrase) {
    if (phrase.kind == Phrase::Kind::Leave)
        return phrase.text == "break" || phrase.text == "continue";
    return phrase.kind != Phrase::Kind::For && phrase.kind != Phrase::Kind::While &&
           std::ranges::any_of(phrase.parts, leavesLoop);
}

bool returns(const Phrase& phrase) {
    return phrase.text == "return" ||
           (phrase.kind != Phrase::Kind::Function && std::ranges::any_of(phrase.parts, returns));
}

bool mentions(const Phrase& phrase, const std::string& name) {
    return (phrase.kind == Phrase::Kind::Name && phrase.text == name) ||
           std::ranges::any_of(phrase.parts, [&](const Phrase& part) { return mentions(part, name); });
}

/// Whether it lists its items one by one, so that each may become a slider.
bool isWrittenOut(const Phrase& phrase) {
    if (phrase.kind == Phrase::Kind::Call)
        return isAmong(" c list dict struct array asarray matrix ", phrase.parts[0].text);
    return phrase.kind == Phrase::Kind::List || phrase.kind == Phrase::Kind::Rows ||
           (phrase.text == "'" && !phrase.parts.empty() && isWrittenOut(phrase.parts[0]));
}

} // namespace

Value Walker::ofBlock(const Phrase& phrase) {
    for (const Phrase& statement : phrase.parts)
        if (statement.kind == Phrase::Kind::Assign && statement.text == "function")
            (here_->names[statement.parts[0].text] = ofFunction(statement.parts[1])).text = "function";
    Value last;
    for (const Phrase& statement : phrase.parts) {
        if (call_.exit != Exit::None)
            break;
        last = statement.text == "function" ? Value() : valueOf(statement);
        if (store.tongue == Tongue::Matlab && statement.kind == Phrase::Kind::Name &&
            last.kind == Value::Kind::Library && isAmong(" clear clearvars ", statement.text))
            clear({});
        else if (store.tongue == Tongue::Matlab && statement.kind == Phrase::Kind::Name &&
                 last.kind == Value::Kind::Library &&
                 !isAmong(" clc close figure clf cla tic toc grid hold legend drawnow pause format shg box colorbar "
                          "end endfunction ",
                          statement.text))
            note(message("“%1” is not followed, and may change the values", statement.text), statement.span);
    }
    return last;
}

Value Walker::ofChoice(const Phrase& phrase) {
    Value condition = valueOf(phrase.parts[0]);
    if (condition.kind == Value::Kind::Collection && condition.collection->items.size() == 1 &&
        condition.collection->isArray)
        condition = condition.collection->items.front();
    if (condition.kind == Value::Kind::Nothing ||
        (condition.kind == Value::Kind::Number && !store.formulas[condition.formula].varies))
        return valueOf(phrase.parts[condition.kind == Value::Kind::Number && store.constantOf(condition) != 0 ? 1 : 2]);
    if (condition.kind != Value::Kind::Number)
        condition =
            store.unknown(condition.why != nullptr
                              ? *condition.why
                              : Diagnostic{message("the condition of this branch is not read"), phrase.parts[0].span});
    return ofBoth(phrase, condition);
}

Value Walker::ofBoth(const Phrase& phrase, const Value& condition) {
    const Value outerGuard = call_.guard;
    const auto before = here_->names;
    std::array<Value, 2> values;
    std::array<Exit, 2> exits{};
    std::array<decltype(here_->names), 2> names;
    store.spend(4 * before.size());
    for (std::size_t side = 0; side < 2; ++side) {
        const Value own = side == 0 || condition.why != nullptr ? condition : store.applied("not", {condition});
        call_.guard = outerGuard.kind == Value::Kind::Nothing || own.why != nullptr ? own
                      : outerGuard.why != nullptr                                   ? outerGuard
                                                  : store.applied("and", {outerGuard, own});
        values.at(side) = valueOf(phrase.parts[1 + side]);
        exits.at(side) = std::exchange(call_.exit, Exit::None);
        if (exits.at(side) == Exit::Return)
            call_.earlyResults.emplace_back(call_.guard, call_.result);
        names.at(side) = std::exchange(here_->names, before);
    }
    call_.guard = outerGuard;
    if (leavesLoop(phrase))
        call_.isLoopLost = true;
    if (exits[0] >= Exit::Return && exits[1] >= Exit::Return) {
        call_.exit = std::min(exits[0], exits[1]);
        if (call_.exit == Exit::Return)
            call_.earlyResults.pop_back();
    }
    if (exits[0] >= Exit::Return || exits[1] >= Exit::Return) {
        here_->names = std::move(names.at(exits[0] >= Exit::Return ? 1 : 0));
        return values.at(exits[0] >= Exit::Return ? 1 : 0);
    }
    for (const auto& side : names)
        for (const auto& [name, value] : side) {
            const Value both = store.merged(condition, names[0][name], names[1][name]);
            here_->names[name] = names[0][name] == names[1][name] ? both : withNames(both, std::string(name), false);
        }
    return store.merged(condition, values[0], values[1]);
}

bool Walker::loopedThrough(const Phrase& phrase, std::vector<Value>& results) {
    constexpr std::size_t mostWork = 250'000;
    const bool isWhile = phrase.kind == Phrase::Kind::While;
    const bool isListed = phrase.kind == Phrase::Kind::Comprehension;
    const Value range = isWhile ? store.list({}) : valueOf(phrase.parts[isListed ? 2 : 1]);
    const bool isOutline = range.kind == Value::Kind::Collection && range.collection->isOutline;
    if (range.kind != Value::Kind::Number && range.kind != Value::Kind::Collection)
        return false;
    const std::vector<Value> items = isOutline ? std::vector{range.collection->items.front()} : itemsOf(store, range);
    for (std::size_t turn = 0, first = store.spent(); isWhile || turn < items.size(); ++turn) {
        const Value condition = isWhile ? valueOf(phrase.parts[0]) : store.number(1);
        if (condition.kind != Value::Kind::Number || store.formulas[condition.formula].varies ||
            store.spent() - first > mostWork || call_.isLoopLost)
            return false;
        if (store.constantOf(condition) == 0)
            break;
        if (!isWhile)
            assign(phrase.parts[isListed ? 1 : 0], items[turn]);
        results.push_back(valueOf(isListed ? phrase.parts[0] : phrase.parts.back()));
        if (const Exit exit = call_.exit >= Exit::Return ? call_.exit : std::exchange(call_.exit, Exit::None);
            exit >= Exit::Break)
            return !call_.isLoopLost;
    }
    return !isOutline && !call_.isLoopLost;
}

Value Walker::ofLoop(const Phrase& phrase) {
    const bool isListed = phrase.kind == Phrase::Kind::Comprehension;
    if (isListed)
        here_ = &workspaces_.emplace_back(Workspace{here_});
    const bool wasLost = std::exchange(call_.isLoopLost, false);
    sweeps.push_back(&phrase.parts[isListed ? 1 : 0]);
    ++call_.loops;
    std::vector<Value> results;
    Value value;
    if (loopedThrough(phrase, results)) {
        value = isListed ? store.list(std::move(results)) : Value();
    } else {
        value = store.unknown(
            {message("this loop is not followed: it is too long, or its course is not known"), phrase.parts[0].span});
        forget(phrase, value);
        // The solver's call may yet be in it.
        if (results.empty() && !isListed && !isInRates)
            valueOf(phrase.parts.back());
        forget(phrase, value);
        call_.exit = returns(phrase) && isInRates ? Exit::Return : Exit::None;
        call_.result = value;
    }
    --call_.loops;
    sweeps.pop_back();
    call_.isLoopLost = wasLost;
    return value;
}

Value Walker::ofLeave(const Phrase& phrase) {
    const Value value = phrase.parts.empty() ? Value() : valueOf(phrase.parts[0]);
    call_.result = store.tongue == Tongue::Matlab && here_->function != nullptr && phrase.parts.empty()
                       ? resultsOf(*here_->function)
                       : value;
    call_.exit = phrase.text == "return"  ? Exit::Return
                 : phrase.text == "raise" ? Exit::Raise
                 : phrase.text == "break" ? Exit::Break
                                          : Exit::Continue;
    return value;
}

Value Walker::withNames(Value value, const std::string& name, bool isWeak, int depth) {
    constexpr std::size_t mostNamed = 100;
    if (value.kind == Value::Kind::Number) {
        const Formulas::Entry& entry = store.formulas[value.formula];
        if (entry.kind == Formulas::Entry::Kind::Input ||
            !(isInRates && (call_.loops > 0 || (call_.guard.kind != Value::Kind::Nothing && !entry.varies))))
            value.formula = store.formulas.named(value.formula, name, isWeak);
    }
    if (!isWeak || value.kind != Value::Kind::Collection || value.collection->items.size() > mostNamed ||
        value.collection->isOutline || depth > 1)
        return value;
    Collection& whole = *value.collection;
    const std::size_t first = store.tongue == Tongue::Python ? 0 : 1;
    for (std::size_t k = 0; Value & item : whole.items) {
        const bool isMatrix = whole.height() > 1 && whole.width() > 1;
        const std::string place =
            isMatrix ? std::to_string(k % whole.rows + first) + '_' + std::to_string(k / whole.rows + first)
                     : std::to_string(k + first);
        const bool hasOwn = k < whole.names.size() && !whole.names[k].empty();
        const bool isConstant = item.kind == Value::Kind::Number && !store.formulas[item.formula].varies &&
                                !(isMatrix && store.constantOf(item) == 0);
        if (isConstant || item.kind == Value::Kind::Collection)
            item = withNames(item,
                             hasOwn ? std::string(whole.names[k])
                                    : std::string(name).append(depth > 0 ? "_" : "").append(place),
                             !hasOwn || !isConstant, depth + 1);
        ++k;
    }
    return value;
}

Value Walker::ofAssign(const Phrase& phrase) {
    const Phrase& target = phrase.parts[0];
    const Value old = target.kind == Phrase::Kind::Name ? lookUp(target.text) : Value();
    unpacked_ = target.kind == Phrase::Kind::Rows ? &phrase.parts[1] : nullptr;
    Value value = valueOf(phrase.parts[1]);
    // What a sum starts from is no parameter.
    if (old.kind == Value::Kind::Number && isInRates && mentions(phrase.parts[1], target.text) &&
        store.formulas[old.formula].kind == Formulas::Entry::Kind::Named &&
        (store.formulas[old.formula].varies || store.formulas[old.formula].value == 0) &&
        store.formulas[store.formulas[old.formula].parts[0]].size < 30 &&
        store.formulas[old.formula].text == target.text)
        store.formulas[old.formula].text.clear();
    if (value.kind == Value::Kind::Collection && isWrittenOut(phrase.parts[1]) && target.kind != Phrase::Kind::List)
        value = withNames(value, target.text, true);
    // NumPy's += changes the array itself.
    if (store.tongue == Tongue::Python && phrase.text != "=" && old.kind == Value::Kind::Collection &&
        call_.guard.kind == Value::Kind::Nothing) {
        store.spoilSharers(*old.collection, target.span);
        old.collection->items =
            value.kind == Value::Kind::Collection && value.collection->items.size() == old.collection->items.size()
                ? value.collection->items
                : std::vector(old.collection->items.size(),
                              store.unknown({message("this assignment is not read"), target.span}));
        value = value.kind == Value::Kind::Collection && value.collection->items == old.collection->items ? old : value;
    }
    try {
        assign(target, value, phrase.text == "<<-");
    } catch (const Abandoned&) {
        throw;
    } catch (const Refusal& refusal) {
        Diagnostic why = refusal.diagnostic;
        why.cause = why.cause.pattern.empty() ? message("this assignment is not read") : why.cause;
        why.span = why.span.value_or(target.span);
        forget(target, store.unknown(std::move(why)), true);
    }
    return value;
}

void Walker::assign(const Phrase& target, Value value, bool isOuter) {
    if (target.kind == Phrase::Kind::List || (target.kind == Phrase::Kind::Rows && target.parts.size() == 1)) {
        const std::vector<Phrase>& targets = target.kind == Phrase::Kind::List ? target.parts : target.parts[0].parts;
        const bool isMany = store.tongue == Tongue::Python ||
                            (known(value).kind == Value::Kind::Collection && value.collection->isResults);
        const std::vector<Value> items = isMany ? itemsOf(store, value) : std::vector{value};
        if (store.tongue == Tongue::Python ? items.size() != targets.size() : items.size() < targets.size())
            refuseUnread();
        for (std::size_t k = 0; k < targets.size(); ++k)
            assign(targets[k], items[k]);
        return;
    }
    if (target.kind != Phrase::Kind::Name && target.kind != Phrase::Kind::Text)
        return assignPart(target, value, isOuter);
    const auto shared = here_->shared.find(target.text);
    Workspace* home = shared != here_->shared.end() ? shared->second : here_;
    // A nested function of MATLAB's shares the names of the one that holds it.
    const bool isNested = store.tongue == Tongue::Matlab && here_->function != nullptr &&
                          !here_->names.contains(target.text) && !mentions(here_->function->parts[2], target.text);
    for (Workspace* outer = here_->outer; outer != nullptr && home == here_ && (isOuter || isNested);
         outer = outer->outer)
        if (isOuter ? outer->names.contains(target.text) || outer->outer == nullptr
                    : outer->function != nullptr && outer->names.contains(target.text))
            home = outer;
    const bool isUnsure = home != here_ && call_.guard.kind != Value::Kind::Nothing;
    home->names[target.text] =
        isUnsure ? store.merged(call_.guard, value, home->names[target.text]) : withNames(value, target.text, false);
}

void Walker::assignPart(const Phrase& target, const Value& value, bool isOuter) {
    if (target.parts.empty() ||
        (target.kind != Phrase::Kind::Field && target.kind != Phrase::Kind::Index && target.kind != Phrase::Kind::Call))
        refuseUnread();
    const bool setsNames = store.tongue == Tongue::R && target.kind == Phrase::Kind::Call;
    if (setsNames && (target.parts.size() != 2 || !isAmong(" names colnames rownames ", target.parts[0].text)))
        refuseUnread();
    const Phrase& owner = target.parts[setsNames ? 1 : 0];
    Value whole = valueOf(owner);
    const bool isNew =
        whole.kind == Value::Kind::Library || (whole.why != nullptr && owner.kind == Phrase::Kind::Field &&
                                               valueOf(owner.parts[0]).kind != Value::Kind::Unknown);
    whole = isNew && store.tongue == Tongue::Matlab ? Value() : known(whole);
    Collection changed;
    if (setsNames) {
        changed = whole.kind == Value::Kind::Collection ? *whole.collection : store.arrayOf(whole);
        if (target.parts[0].text == "names")
            changed.names =
                mapped(value.kind == Value::Kind::Text ? std::vector{value} : itemsOf(store, value), &Value::text);
        changed.names.resize(std::min(changed.names.size(), changed.items.size()));
    } else if (target.kind == Phrase::Kind::Field) {
        changed = withPart(store, whole, {{.kind = Value::Kind::Text, .text = target.text}},
                           withNames(value, target.text, false), true);
    } else {
        const std::vector<Value> indices = indicesOf(target, whole);
        const bool isSlider = !isInRates && call_.loops == 0 && indices.size() == 1 &&
                              value.kind == Value::Kind::Number && indices[0].kind <= Value::Kind::Text;
        const bool isKeyed = isSlider && indices[0].kind == Value::Kind::Text;
        changed = withPart(store, whole, indices,
                           !isSlider ? value
                                     : withNames(value,
                                                 isKeyed ? std::string(indices[0].text)
                                                         : owner.text + std::to_string(store.wholeNumberOf(indices[0])),
                                                 !isKeyed),
                           target.text == "[[");
    }
    if (whole.kind == Value::Kind::Collection)
        store.spoilSharers(*whole.collection, target.span);
    changed.views.clear();
    if (store.tongue != Tongue::Python || call_.guard.kind != Value::Kind::Nothing || whole.collection == nullptr)
        return assign(owner, store.made(std::move(changed)), isOuter);
    store.spend(changed.items.size());
    *whole.collection = std::move(changed);
}

void Walker::forget(const Phrase& phrase, const Value& unknown, bool isTarget) {
    using enum Phrase::Kind;
    store.spend(1);
    if (phrase.kind == Name && isTarget) {
        assign(phrase, unknown);
        return;
    }
    const bool isMethod = store.tongue == Tongue::Python && phrase.kind == Field &&
                          isAmong(" append extend update insert pop fill ", phrase.text);
    for (std::size_t k = 0; k < phrase.parts.size() && phrase.kind != Function; ++k) {
        const bool ownsTarget =
            isTarget && (phrase.kind == List || phrase.kind == Rows ||
                         k == (store.tongue == Tongue::R && phrase.kind == Phrase::Kind::Call ? 1 : 0));
        const bool isSet = phrase.kind == Unread || ownsTarget || isMethod ||
                           (k == 0 && (phrase.kind == Assign || phrase.kind == For));
        const bool changesObject = store.tongue == Tongue::Python && phrase.parts[k].kind == Name &&
                                   (ownsTarget || isMethod) && phrase.kind != List;
        const Value old = changesObject ? lookUp(phrase.parts[k].text) : Value();
        if (old.kind == Value::Kind::Collection && phrase.kind == Field && !isMethod)
            old.collection->set(phrase.text, unknown);
        else
            forget(phrase.parts[k], unknown, isSet);
        // Other names may stand for the same list.
        if (old.kind == Value::Kind::Collection && (phrase.kind != Field || isMethod))
            std::ranges::fill(old.collection->items, unknown);
    }
}

} // namespace phaselab::script
