#include "core/exchange/scripts/library_calls.h"

#include "core/language/builtins.h"

#include <numbers>

namespace phaselab::script {
namespace {

Value rowSumsOf(Store& store, const Collection& matrix) {
    Values sums(matrix.items.begin(), matrix.items.begin() + static_cast<std::ptrdiff_t>(matrix.height()));
    for (std::size_t k = matrix.height(); k < matrix.items.size(); ++k)
        sums[k % matrix.height()] = store.applied("+", {sums[k % matrix.height()], matrix.items[k]});
    return store.array(std::move(sums));
}

/// Its value at 0 matters to a variable that rests there.
Value stepOf(Store& store, const Value& argument, double atZero) {
    if (atZero == 0.5)
        return store.applied(
            "/", {store.applied("+", {store.number(1), store.applied("sign", {argument})}), store.number(2)});
    if (atZero != 0 && atZero != 1)
        refuseUnread();
    return store.applied(atZero == 0 ? ">" : ">=", {argument, store.number(0)});
}

} // namespace

std::optional<Value> reducingCall(Store& store, std::string_view name, const Arguments& arguments) {
    // The second argument of NumPy's own is an axis.
    name = isAmong(" amax amin ", name) && arguments.values.size() == 1 ? name.substr(1) : name;
    const bool isExtreme = name == "max" || name == "min";
    if (isAmong(" dot matmul ", name) && arguments.values.size() == 2)
        return store.operated("@", store.tongue != Tongue::Matlab
                                       ? arguments.values
                                       : Values{store.array(store.arrayOf(arguments.values[0]).items, 1),
                                                store.array(store.arrayOf(arguments.values[1]).items,
                                                            store.arrayOf(arguments.values[1]).items.size())});
    if (isAmong(" rowSums colSums ", name) && arguments.values.size() == 1 &&
        store.arrayOf(arguments.values[0]).rows > 0)
        return rowSumsOf(
            store, store.arrayOf(name == "rowSums" ? arguments.values[0] : store.transposed(arguments.values[0])));
    if (isExtreme && arguments.values.size() == 2 && store.tongue == Tongue::Matlab)
        return store.applied(std::string(name), arguments.values);
    if (!isExtreme && !isAmong(" sum prod mean ", name))
        return std::nullopt;
    const bool takesMany = store.tongue == Tongue::R ? name != "mean" : store.tongue == Tongue::Python && isExtreme;
    if (arguments.values.empty() || (arguments.values.size() > 1 && !takesMany) ||
        !std::ranges::all_of(arguments.names, &std::string_view::empty))
        return std::nullopt;
    if (const Value& first = arguments.values[0];
        isExtreme && first.kind == Value::Kind::Collection && first.collection->isOutline)
        return store.applied(std::string(name), first.collection->items);
    const Collection all =
        store.arrayOf(arguments.values.size() == 1 ? arguments.values[0] : combined(store, arguments));
    // On a matrix the languages differ.
    if (all.items.empty() || (std::min(all.height(), all.width()) > 1 && store.tongue != Tongue::R))
        return std::nullopt;
    Value total = all.items.front();
    for (const Value& item : std::span(all.items).subspan(1))
        total = store.applied(isExtreme ? std::string(name) : name == "prod" ? "*" : "+", {total, item});
    total.text = {};
    return name == "mean" ? store.applied("/", {total, store.number(static_cast<double>(all.items.size()))}) : total;
}

std::optional<Value> elementCall(Store& store, std::string_view name, const Arguments& arguments) {
    constexpr auto renamed = std::to_array<std::array<const char*, 2>>({{" maximum pmax fmax ", "max"},
                                                                        {" minimum pmin fmin ", "min"},
                                                                        {" ifelse where ", "if"},
                                                                        {" fabs absolute ", "abs"},
                                                                        {" ceiling ", "ceil"},
                                                                        {" power pow ", "^"},
                                                                        {" multiply times ", "*"},
                                                                        {" arctan2 ", "atan2"}});
    const Values& given = arguments.values;
    if (!std::ranges::all_of(arguments.names, &std::string_view::empty) || given.empty())
        return std::nullopt;
    if (isAmong(" strcmp strcmpi ", name) && given.size() == 2 && given[0].kind == Value::Kind::Text)
        return store.operated("==", given);
    if (name == "square" && given.size() == 1 && store.tongue == Tongue::Python)
        return store.applied("^", {given[0], store.number(2)});
    if (name == "heaviside" && given.size() == (store.tongue == Tongue::Python ? 2 : 1))
        return stepOf(store, given[0], given.size() == 2 ? store.constantOf(given[1]) : 0.5);
    if (isAmong(" int as.integer fix round ", name) && given.size() == 1)
        return store.number(name != "round"                  ? std::trunc(store.constantOf(given[0]))
                            : store.tongue == Tongue::Matlab ? std::round(store.constantOf(given[0]))
                                                             : std::nearbyint(store.constantOf(given[0])));
    if (name == "log" && given.size() == 2 && store.tongue == Tongue::R)
        return store.applied("/", {store.applied("log", {given[0]}), store.applied("log", {given[1]})});
    // R's result is only as long as the test.
    if (name == "ifelse" && std::ranges::any_of(given, [&](const Value& one) {
            return store.arrayOf(one).items.size() > store.arrayOf(given[0]).items.size();
        }))
        return std::nullopt;
    if (isAmong(" radians deg2rad ", name) && given.size() == 1)
        return store.applied("/", {store.applied("*", {given[0], store.number(std::numbers::pi)}), store.number(180)});
    if (name == "clip" && given.size() == 3)
        return store.applied("min", {store.applied("max", {given[0], given[1]}), given[2]});
    const auto* other = std::ranges::find_if(renamed, [&](const auto& pair) { return isAmong(pair[0], name); });
    const std::string own(other == renamed.end() ? name : (*other)[1]);
    const Builtin* builtin = findBuiltin(own);
    return given.size() == (builtin != nullptr       ? builtin->argumentCount
                            : other != renamed.end() ? 2
                                                     : 0)
               ? std::optional(store.applied(own, given))
               : std::nullopt;
}

} // namespace phaselab::script
