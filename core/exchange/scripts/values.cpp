#include "core/exchange/scripts/values.h"

#include "core/base/number_text.h"

namespace phaselab::script {

using Is = Value::Kind;

const Value& known(const Value& value) {
    if (value.why != nullptr)
        throw Refusal(*value.why);
    return value;
}

void refuseUnread() {
    refuse({});
}

const Value* Collection::find(std::string_view name) const {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? nullptr : &items[found - names.begin()];
}

void Collection::set(std::string_view name, Value value) {
    if (const auto found = std::ranges::find(names, name); found != names.end() && !name.empty()) {
        items[found - names.begin()] = value;
        return;
    }
    names.resize(items.size());
    names.push_back(name);
    items.push_back(value);
}

void Arguments::add(Value value, std::string_view name) {
    values.push_back(value);
    names.push_back(name);
}

Value Arguments::named(std::string_view name) const {
    const auto found = std::ranges::find(names, name);
    return found == names.end() ? Value() : values[found - names.begin()];
}

std::vector<Value> Arguments::matched(const std::vector<std::string_view>& wanted) const {
    auto unnamed = names.begin();
    return mapped(wanted, [&](std::string_view name) {
        if (std::ranges::count(names, name) > 0 && !name.empty())
            return named(name);
        unnamed = std::find(unnamed, names.end(), "");
        return unnamed == names.end() ? Value() : values[unnamed++ - names.begin()];
    });
}

void Store::spend(std::size_t work) {
    constexpr std::size_t mostWork = 2'000'000;
    if (work > mostWork / 4)
        refuse(message("this is too large to follow"));
    if (spent_ += work; spent_ > mostWork)
        throw Abandoned(
            {message("the script does too much before it calls the solver: keep only the model and that call")});
}

Value Store::unknown(Diagnostic why) {
    spend(10);
    return {.kind = Is::Unknown, .why = &faults_.emplace_back(std::move(why))};
}

Value Store::made(Collection collection) {
    spend(1 + collection.items.size());
    return {.kind = Is::Collection, .collection = &collections_.emplace_back(std::move(collection))};
}

Value Store::array(std::vector<Value> items, std::size_t rows) {
    if (items.size() == 1 && tongue != Tongue::Python)
        return items.front();
    return made({.items = std::move(items), .rows = rows});
}

Value Store::sharing(const Value& whole, const Value& view) {
    if (tongue != Tongue::Python || whole.kind != Is::Collection || view.kind != Is::Collection ||
        !whole.collection->isArray || view.collection == whole.collection)
        return view;
    Collection* const owner = whole.collection->viewed != nullptr ? whole.collection->viewed : whole.collection;
    view.collection->viewed = owner;
    view.collection->holdsIntegers = owner->holdsIntegers;
    owner->views.push_back(view.collection);
    spend(1);
    return view;
}

void Store::spoilSharers(Collection& changed, Span span) {
    std::vector<Collection*> sharers = std::exchange((changed.viewed != nullptr ? *changed.viewed : changed).views, {});
    sharers.push_back(changed.viewed);
    for (Collection* sharer : sharers)
        if (sharer != nullptr && sharer != &changed)
            std::ranges::fill(sharer->items, unknown({message("this assignment is not read"), span}));
}

Value Store::progression(double first, double step, double count) {
    constexpr double mostListed = 2000;
    if (!std::isfinite(first + step + count))
        refuseUnread();
    const auto at = [&](double place) { return number(rounded(first + place * step, 15)); };
    if (count > mostListed)
        return made({.items = {at(0), at(count - 1)}, .isOutline = true});
    std::vector<Value> items;
    while (static_cast<double>(items.size()) < count)
        items.push_back(at(static_cast<double>(items.size())));
    return array(std::move(items), tongue == Tongue::Matlab ? 1 : 0);
}

Collection Store::arrayOf(const Value& value) {
    if (known(value).kind == Is::Number)
        return {.items = {value}, .rows = tongue == Tongue::Matlab ? 1U : 0U};
    if (value.kind != Is::Collection || value.collection->isOutline ||
        (tongue == Tongue::Matlab && !value.collection->isArray))
        refuseUnread();
    Collection own = *value.collection;
    spend(own.items.size());
    own.isArray = true;
    own.viewed = nullptr;
    own.views.clear();
    if (own.items.empty() || own.items.front().kind != Is::Collection || tongue != Tongue::Python)
        return own;
    const std::size_t width = own.items.front().collection->items.size();
    spend(width * own.items.size());
    Collection matrix{.items = std::vector<Value>(width * own.items.size()), .rows = own.items.size()};
    for (std::size_t k = 0; k < matrix.items.size(); ++k) {
        const Value& row = known(own.items[k % matrix.rows]);
        if (row.kind != Is::Collection || row.collection->items.size() != width || row.collection->isOutline)
            refuseUnread();
        matrix.items[k] = row.collection->items[k / matrix.rows];
    }
    return matrix;
}

FormulaId Store::formulaOf(const Value& value) {
    const bool isSingle = known(value).kind == Is::Collection && value.collection->items.size() == 1;
    const Value& single = isSingle ? known(value.collection->items.front()) : value;
    if (single.kind != Is::Number)
        refuseUnread();
    return single.formula;
}

double Store::constantOf(const Value& value) {
    const Formulas::Entry& entry = formulas[formulaOf(value)];
    if (entry.varies)
        refuseUnread();
    return entry.value;
}

long Store::wholeNumberOf(const Value& value) {
    const double whole = constantOf(value);
    if (whole != std::floor(whole) || std::abs(whole) > 1e9)
        refuseUnread();
    return std::lround(whole);
}

Value Store::applied(const std::string& operation, const std::vector<Value>& operands) {
    spend(2);
    if (std::ranges::all_of(operands, [](const Value& one) { return known(one).kind == Is::Number; })) {
        const bool keepsName = operands.size() == 1 || operation.size() == 1;
        return {Is::Number, formulas.applied(operation, mapped(operands, &Value::formula)),
                !keepsName                      ? ""
                : operands.front().text.empty() ? operands.back().text
                                                : operands.front().text};
    }
    std::vector<Collection> arrays = mapped(operands, [&](const Value& one) { return arrayOf(one); });
    const bool hasMatrix = std::ranges::any_of(arrays, &Collection::rows);
    Collection result;
    std::size_t height = 1;
    std::size_t width = 1;
    for (Collection& one : arrays) {
        one.rows = hasMatrix && one.rows == 0 && tongue == Tongue::Python ? 1 : one.rows;
        height = one.height() == 1 ? height : one.height();
        width = one.width() == 1 ? width : one.width();
    }
    spend(3 * height * width);
    for (std::size_t k = 0; k < height * width; ++k)
        result.items.push_back(
            {Is::Number,
             formulas.applied(
                 operation, mapped(arrays, [&](const Collection& one) {
                     if ((one.height() != 1 && one.height() != height) || (one.width() != 1 && one.width() != width))
                         refuseUnread();
                     return formulaOf(one.items[k % height % one.height() + k / height % one.width() * one.height()]);
                 }))});
    for (const Collection& one : arrays)
        result.names = result.names.empty() && one.items.size() == result.items.size() ? one.names : result.names;
    result.rows = hasMatrix ? height : 0;
    return made(std::move(result));
}

Value Store::matrixProduct(const Value& left, const Value& right) {
    Collection a = arrayOf(left);
    Collection b = arrayOf(right);
    if (tongue == Tongue::Matlab && (a.items.size() == 1 || b.items.size() == 1))
        return applied("*", {left, right});
    const bool isFlat = a.rows == 0 || b.rows == 0;
    a.rows = std::max<std::size_t>(a.rows, 1);
    if (a.width() != b.height())
        refuseUnread();
    spend(a.items.size() * b.width());
    std::vector items(a.height() * b.width(), number(0));
    for (std::size_t k = 0; k < items.size(); ++k)
        for (std::size_t inner = 0; inner < a.width(); ++inner)
            items[k] = applied("+", {items[k], applied("*", {a.items[k % a.rows + inner * a.rows],
                                                             b.items[inner + k / a.rows * b.height()]})});
    return items.size() == 1 ? items.front() : array(std::move(items), isFlat && tongue == Tongue::Python ? 0 : a.rows);
}

Value Store::transposed(const Value& value) {
    const Collection source = arrayOf(value);
    if (source.items.empty() || (source.rows == 0 && tongue == Tongue::Python))
        return value;
    std::vector<Value> items;
    for (std::size_t k = 0; k < source.items.size(); ++k)
        items.push_back(source.items[k % source.width() * source.height() + k / source.width()]);
    return array(std::move(items), source.width());
}

Value Store::joined(const std::vector<Value>& blocks, bool sideBySide) {
    if (blocks.size() == 1)
        return blocks.front();
    Collection whole;
    for (const Value& block : blocks) {
        const Collection part = arrayOf(sideBySide ? block : transposed(block));
        if (!part.items.empty() && std::exchange(whole.rows, part.height()) != part.height() && !whole.items.empty())
            refuseUnread();
        whole.items.insert(whole.items.end(), part.items.begin(), part.items.end());
    }
    const Value result = array(std::move(whole.items), whole.rows);
    return sideBySide ? result : transposed(result);
}

Value Store::operated(const std::string& sign, const std::vector<Value>& operands) {
    const Value& left = known(operands.front());
    const Value& right = known(operands.back());
    const auto isList = [&](const Value& one) {
        return tongue == Tongue::Python && one.kind == Is::Collection && !one.collection->isArray;
    };
    const bool comparesWords = left.kind == right.kind ? left.kind == Is::Text || left.kind == Is::Nothing
                                                       : left.kind == Is::Nothing || right.kind == Is::Nothing;
    if (comparesWords && isAmong(" == != is isnot ", sign))
        return number((left.kind == right.kind && left.text == right.text) == (sign == "==" || sign == "is") ? 1 : 0);
    if (isList(left) && isList(right) && sign == "+") {
        std::vector<Value> items = left.collection->items;
        items.insert(items.end(), right.collection->items.begin(), right.collection->items.end());
        return list(std::move(items));
    }
    if (const Value& repeated = isList(left) ? left : right;
        isList(repeated) && sign == "*" && (isList(left) ? right : left).kind == Is::Number) {
        const auto count = static_cast<std::size_t>(std::max(wholeNumberOf(isList(left) ? right : left), 0L));
        spend(count * (repeated.collection->items.size() + 1));
        std::vector<Value> items;
        for (std::size_t k = 0; k < count; ++k)
            items.insert(items.end(), repeated.collection->items.begin(), repeated.collection->items.end());
        return list(std::move(items));
    }
    // NumPy adds two truths as “or”, and Python as numbers.
    if (tongue == Tongue::Python && sign == "+" && std::ranges::all_of(operands, [&](const Value& one) {
            const Value& first = one.kind == Is::Collection && !isList(one) && !one.collection->items.empty()
                                     ? one.collection->items.front()
                                     : one;
            return first.kind == Is::Number && formulas[first.formula].isTruth;
        }))
        refuseUnread();
    if (sign == "'")
        return left.kind == Is::Collection && left.collection->isOutline ? left : transposed(left);
    if (sign == "@")
        return matrixProduct(left, right);
    if (sign == "m/" || sign == "m^")
        return applied(sign.substr(1),
                       {sign == "m/" ? left : Value{Is::Number, formulaOf(left)}, {Is::Number, formulaOf(right)}});
    // Python's and and or give one of their operands, which is a truth only where that is one.
    if (tongue == Tongue::Python && (sign == "and" || sign == "or") && left.kind == Is::Number)
        return sign == "and" ? applied("if", {left, right, left}) : applied("if", {left, left, right});
    if (!isAmong(" + - * / ^ // mod and or not < <= > >= == != ", sign))
        refuseUnread();
    return applied(sign, operands);
}

Value Store::merged(const Value& condition, const Value& first, const Value& second, int depth) {
    if (first == second)
        return first;
    if (first.kind == Is::Collection && second.kind == Is::Collection && depth < 4 && !first.collection->isOutline &&
        !second.collection->isOutline && first.collection->items.size() == second.collection->items.size() &&
        first.collection->rows == second.collection->rows && first.collection->names == second.collection->names) {
        Collection both = *first.collection;
        for (std::size_t k = 0; k < both.items.size(); ++k)
            both.items[k] = merged(condition, both.items[k], second.collection->items[k], depth + 1);
        return made(std::move(both));
    }
    for (const Value& one : {condition, first, second})
        if (one.kind == Is::Unknown)
            return one;
    if (first.kind != Is::Number || second.kind != Is::Number)
        return unknown({message("a branch gives a value that the other does not")});
    return applied("if", {condition, first, second});
}

} // namespace phaselab::script
