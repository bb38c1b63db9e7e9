#include "core/exchange/scripts/library_calls.h"

#include "core/exchange/scripts/indexing.h"

namespace phaselab::script {
namespace {

Value diagonalOf(Store& store, const Values& items) {
    store.spend(items.size() * items.size());
    Values all(items.size() * items.size(), store.number(0));
    for (std::size_t k = 0; k < items.size(); ++k)
        all[k * (items.size() + 1)] = items[k];
    return store.array(std::move(all), items.size());
}

} // namespace

bool holdsIntegers(Store& store, const Arguments& arguments) {
    const Values given = arguments.matched({"", "dtype"});
    return !isGiven(given[1]) && (given[0].kind != Value::Kind::Collection || !given[0].collection->isArray
                                      ? std::ranges::all_of(store.arrayOf(given[0]).items,
                                                            [&](const Value& item) {
                                                                return item.kind == Value::Kind::Number &&
                                                                       store.formulas[item.formula].isInteger;
                                                            })
                                      : given[0].collection->holdsIntegers);
}

Value combined(Store& store, const Arguments& arguments) {
    Collection whole;
    for (std::size_t k = 0; k < arguments.values.size(); ++k) {
        const Value& part = arguments.values[k];
        if (part.kind == Value::Kind::Collection && part.collection->isOutline)
            refuse(message("this is too large to follow"));
        // What is not known may be many items, and would shift the rest.
        const Collection own = !isGiven(part) ? Collection()
                               : part.kind == Value::Kind::Collection
                                   ? *part.collection
                                   : Collection{.items = {arguments.names[k].empty() ? known(part) : part}};
        for (std::size_t item = 0; item < own.items.size(); ++item) {
            const std::string_view inner = part.kind == Value::Kind::Number ? part.text
                                           : item < own.names.size()        ? own.names[item]
                                                                            : "";
            // R joins two names, so that c(k = p["b"]) has no k.
            whole.names.push_back(arguments.names[k].empty()               ? inner
                                  : own.items.size() == 1 && inner.empty() ? arguments.names[k]
                                                                           : "");
            whole.items.push_back(part.kind == Value::Kind::Number ? Value{part.kind, part.formula} : own.items[item]);
        }
        whole.isArray = whole.isArray && (own.isArray || store.tongue == Tongue::Python);
        if (own.rows > 0 && store.tongue == Tongue::Python)
            refuseUnread();
        store.spend(own.items.size());
    }
    if (std::ranges::all_of(whole.names, &std::string_view::empty))
        whole.names.clear();
    return store.made(std::move(whole));
}

Value filled(Store& store, Values sizes, const Value& item) {
    if (sizes.size() == 1 && sizes[0].kind == Value::Kind::Collection)
        sizes = sizes[0].collection->items;
    if (sizes.size() == 1 && store.tongue == Tongue::Matlab)
        sizes.push_back(sizes[0]);
    if (sizes.empty() || sizes.size() > 2)
        refuseUnread();
    const auto sizeAt = [&](std::size_t k) {
        return static_cast<std::size_t>(k < sizes.size() ? std::max(store.wholeNumberOf(sizes[k]), 0L) : 1);
    };
    store.spend(sizeAt(0) * sizeAt(1) / 2);
    return store.array(Values(sizeAt(0) * sizeAt(1), item), sizes.size() == 2 ? sizeAt(0) : 0);
}

std::optional<Value> rangeCall(Store& store, std::string_view name, const Arguments& arguments) {
    const auto numberOr = [&](const Value& value, double otherwise) {
        return isGiven(value) ? store.constantOf(value) : otherwise;
    };
    if (name == "linspace") {
        const Values given = arguments.matched({"start", "stop", "num", "endpoint"});
        const double count = numberOr(given[2], store.tongue == Tongue::Python ? 50 : 100);
        const double first = store.constantOf(given[0]);
        return store.progression(first, (store.constantOf(given[1]) - first) / (count - numberOr(given[3], 1)), count);
    }
    if ((name == "arange" || name == "range") && store.tongue == Tongue::Python) {
        const Values given = arguments.matched({"start", "stop", "step"});
        const double first = isGiven(given[1]) ? numberOr(given[0], 0) : 0;
        const double step = numberOr(given[2], 1);
        return store.progression(first, step,
                                 std::ceil((store.constantOf(given[isGiven(given[1]) ? 1 : 0]) - first) / step));
    }
    if (name == "seq_len" || name == "seq_along")
        return store.progression(1, 1,
                                 name == "seq_len"
                                     ? store.constantOf(arguments.matched({""})[0])
                                     : static_cast<double>(store.arrayOf(arguments.matched({""})[0]).items.size()));
    if (name != "seq")
        return std::nullopt;
    const Values given = arguments.matched({"from", "to", "by"});
    const auto lengthName = std::ranges::find_if(arguments.names, [](std::string_view one) {
        return !one.empty() && std::string_view("length.out").starts_with(one);
    });
    const double first = numberOr(given[0], 1);
    if (lengthName != arguments.names.end()) {
        const double count = store.constantOf(arguments.named(*lengthName));
        return store.progression(
            first, numberOr(given[2], isGiven(given[1]) ? (store.constantOf(given[1]) - first) / (count - 1) : 1),
            count);
    }
    const double step = numberOr(given[2], store.constantOf(given[1]) < first ? -1 : 1);
    return store.progression(first, step, std::floor((store.constantOf(given[1]) - first) / step + 1e-10) + 1);
}

std::optional<Value> buildingCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    if (name == "c" && store.tongue == Tongue::R)
        return combined(store, arguments);
    if (name == "dict" || (name == "list" && store.tongue == Tongue::R))
        return name == "dict" && isGiven(given[0])
                   ? std::nullopt
                   : std::optional(store.made({arguments.values, arguments.names, false}));
    if (name == "struct" || name == "odeset") {
        Collection fields{.isArray = false};
        for (std::size_t k = 0; k + 1 < arguments.values.size(); k += 2)
            fields.set(arguments.values[k].text, arguments.values[k + 1]);
        return arguments.values.size() % 2 == 0 ? std::optional(store.made(std::move(fields))) : std::nullopt;
    }
    return std::nullopt;
}

std::optional<Value> fillingCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    if (name == "mat.or.vec" && store.tongue == Tongue::R) {
        const Values sizes = arguments.matched({"nr", "nc"});
        return filled(store, store.wholeNumberOf(sizes[1]) == 1 ? Values{sizes[0]} : sizes, store.number(0));
    }
    if (isAmong(" zeros ones empty numeric ", name))
        return filled(store,
                      store.tongue == Tongue::Matlab
                          ? arguments.values
                          : arguments.matched({store.tongue == Tongue::R ? "length" : "shape"}),
                      store.number(name == "ones" ? 1 : 0));
    if (isAmong(" rand randn ", name) && store.tongue == Tongue::Matlab && !arguments.values.empty())
        return filled(store, arguments.values, store.unknown({message("this call of “%1” is not read", name)}));
    if (isAmong(" zeros_like empty_like ones_like ", name))
        return store.made(
            {.items = Values(store.arrayOf(given[0]).items.size(), store.number(name == "ones_like" ? 1 : 0)),
             .rows = store.arrayOf(given[0]).rows,
             .holdsIntegers = holdsIntegers(store, arguments)});
    if (name == "full" && store.tongue == Tongue::Python && !holdsIntegers(store, {{given[1]}, {""}}))
        return filled(store, {given[0]}, {Value::Kind::Number, store.formulaOf(given[1])});
    if (name == "rep" && !isGiven(arguments.named("each")))
        return filled(store, {arguments.matched({"x", "times"})[1]}, {Value::Kind::Number, store.formulaOf(given[0])});
    if (isAmong(" eye identity ", name) && arguments.values.size() == 1)
        return diagonalOf(store, store.arrayOf(filled(store, {given[0], store.number(1)}, store.number(1))).items);
    if (name == "diag" && arguments.values.size() == 1 && store.arrayOf(given[0]).items.size() > 1 &&
        std::min(store.arrayOf(given[0]).height(), store.arrayOf(given[0]).width()) == 1)
        return diagonalOf(store, store.arrayOf(given[0]).items);
    return std::nullopt;
}

std::optional<Value> joiningCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    if (isAmong(" concatenate hstack append ", name) && store.tongue == Tongue::Python) {
        const Values parts = name == "append" ? Values{given[0], given[1]} : itemsOf(store, given[0]);
        return combined(store, {parts, std::vector<std::string_view>(parts.size())});
    }
    if (isAmong(" vertcat horzcat ", name))
        return store.joined(arguments.values, name == "horzcat");
    if (name == "deal")
        return arguments.values.size() > 1
                   ? std::optional(store.made({.items = arguments.values, .isArray = false, .isResults = true}))
                   : std::nullopt;
    if (name != "enumerate" && name != "zip")
        return std::nullopt;
    const Values second = itemsOf(store, given[name == "zip" ? 1 : 0]);
    const Values first =
        itemsOf(store, name == "zip" ? given[0] : store.progression(0, 1, static_cast<double>(second.size())));
    Values pairs;
    for (std::size_t k = 0; k < std::min(first.size(), second.size()); ++k)
        pairs.push_back(store.list({first[k], second[k]}));
    return arguments.values.size() == (name == "zip" ? 2 : 1) ? std::optional(store.list(std::move(pairs)))
                                                              : std::nullopt;
}

} // namespace phaselab::script
