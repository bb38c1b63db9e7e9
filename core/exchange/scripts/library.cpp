#include "core/exchange/scripts/library.h"

#include "core/exchange/scripts/indexing.h"
#include "core/language/builtins.h"

#include <numbers>

namespace phaselab::script {
namespace {

using Values = std::vector<Value>;

bool isGiven(const Value& value) {
    return value.kind != Value::Kind::Nothing;
}

/// Whether NumPy makes an array of integers of the first argument.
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

/// R's c(…), with the names of its items.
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

Value reshaped(Store& store, const Value& value, long height, long width, bool byRows) {
    const Collection source = store.arrayOf(store.tongue == Tongue::Python ? store.transposed(value) : value);
    const long size = std::ssize(source.items);
    height = height < 0 && width > 0 ? size / width : height;
    width = width < 0 && height > 0 ? size / height : width;
    if (size == 1)
        return filled(store, {store.number(static_cast<double>(height)), store.number(static_cast<double>(width))},
                      source.items[0]);
    if (height <= 0 || width <= 0 || height != size / width || size % width != 0)
        refuseUnread();
    return byRows ? store.transposed(store.array(source.items, width)) : store.array(source.items, height);
}

Value diagonalOf(Store& store, const Values& items) {
    store.spend(items.size() * items.size());
    Values all(items.size() * items.size(), store.number(0));
    for (std::size_t k = 0; k < items.size(); ++k)
        all[k * (items.size() + 1)] = items[k];
    return store.array(std::move(all), items.size());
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

std::optional<Value> shapingCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    const Value& subject = given[0];
    const auto sizeOr = [&](const Value& size) {
        return !isGiven(size) || (size.kind == Value::Kind::Collection && size.collection->items.empty())
                   ? -1
                   : store.wholeNumberOf(size);
    };
    if (isAmong(" float float64 double as.numeric as.double unname ", name) && known(subject).kind != Value::Kind::Text)
        return subject.kind == Value::Kind::Number ? Value{subject.kind, subject.formula}
               : subject.kind != Value::Kind::Collection || subject.collection->isOutline
                   ? subject
                   : store.array(store.arrayOf(subject).items,
                                 store.tongue == Tongue::R ? 0 : store.arrayOf(subject).rows);
    if (isAmong(" array asarray unlist as.list copy list tuple tolist ", name) &&
        known(subject).kind == Value::Kind::Collection && (name != "array" || store.tongue == Tongue::Python)) {
        if (name == "asarray" && subject.collection->isArray && arguments.values.size() == 1)
            return subject;
        Collection own =
            name.ends_with("array") && !subject.collection->isOutline ? store.arrayOf(subject) : *subject.collection;
        own.isArray = name == "copy" ? own.isArray : name.ends_with("array") || name == "unlist";
        own.viewed = nullptr;
        own.views.clear();
        own.holdsIntegers =
            store.tongue == Tongue::Python && own.isArray && !own.isOutline && holdsIntegers(store, arguments);
        return own.isArray || own.rows == 0 ? std::optional(store.made(std::move(own))) : std::nullopt;
    }
    if (isAmong(" flatten ravel as.vector ", name) && arguments.values.size() == 1)
        return store.array(store.arrayOf(store.tongue == Tongue::Python ? store.transposed(subject) : subject).items);
    if (isAmong(" transpose t ", name) && arguments.values.size() == 1)
        return store.transposed(subject);
    if (name == "matrix" && store.tongue == Tongue::R) {
        const Values own = arguments.matched({"data", "nrow", "ncol", "byrow"});
        if (std::ranges::any_of(arguments.names, [](std::string_view one) {
                return !one.empty() && !isAmong(" data nrow ncol byrow dimnames ", one);
            }))
            return std::nullopt;
        return reshaped(store, own[0], sizeOr(own[1]), isGiven(own[1]) || isGiven(own[2]) ? sizeOr(own[2]) : 1,
                        isGiven(own[3]) && store.constantOf(own[3]) != 0);
    }
    if (const Values sizes = given[1].kind == Value::Kind::Collection && !isGiven(given[2])
                                 ? given[1].collection->items
                                 : Values{given[1], given[2]};
        name == "reshape" && sizes.size() == 2 && isGiven(sizes[1]) && !isGiven(arguments.named("order")))
        return reshaped(store, subject, sizeOr(sizes[0]), sizeOr(sizes[1]), store.tongue == Tongue::Python);
    if (!isAmong(" len length numel size shape nrow ncol isempty ", name))
        return std::nullopt;
    const Collection own = known(subject).kind == Value::Kind::Collection && !subject.collection->isOutline
                               ? *subject.collection
                               : store.arrayOf(subject);
    const auto count = [&](std::size_t size) { return store.number(static_cast<double>(size)); };
    if (name == "shape" || (name == "size" && store.tongue == Tongue::Matlab)) {
        const Value sizes = own.rows == 0
                                ? store.array({count(own.items.size())})
                                : store.array({count(own.height()), count(own.width())}, name == "size" ? 1 : 0);
        return isGiven(given[1]) ? indexed(store, sizes, {given[1]}, false) : sizes;
    }
    return count(name == "isempty"                 ? (own.items.empty() ? 1 : 0)
                 : name == "len" || name == "nrow" ? own.height()
                 : name == "ncol"                  ? own.width()
                 : name == "length" && store.tongue == Tongue::Matlab && !own.items.empty()
                     ? std::max(own.height(), own.width())
                     : own.items.size());
}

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
        return store.applied("heav", {given[0]});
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

} // namespace

std::optional<Value> libraryCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Value type = isAmong(" array asarray zeros ones zeros_like ", name) && store.tongue == Tongue::Python
                           ? arguments.matched({"", "dtype"})[1]
                           : arguments.named("dtype");
    if (isGiven(type) && !isAmong(" float float64 float32 double d ", type.text))
        return std::nullopt;
    for (const auto call : {rangeCall, buildingCall, shapingCall, reducingCall})
        if (const auto value = call(store, name, arguments))
            return isAmong(" ravel reshape transpose ", name) ? store.sharing(arguments.values.front(), *value) : value;
    return name == "max" || name == "min" ? std::nullopt : elementCall(store, name, arguments);
}

bool isSolver(std::string_view name, Tongue tongue) {
    return isAmong(tongue == Tongue::Matlab   ? " ode45 ode23 ode113 ode78 ode89 ode15s ode23s ode23t ode23tb lsode "
                   : tongue == Tongue::Python ? " odeint solve_ivp "
                                              : " ode lsoda lsode lsodes lsodar vode radau rk rk4 euler ode.1D ",
                   name);
}

bool callsSolver(std::string_view text, Tongue tongue) {
    const std::vector<Piece> pieces = piecesOf(text, tongue);
    return std::ranges::adjacent_find(pieces, [&](const Piece& name, const Piece& next) {
               return name.kind == Piece::Kind::Name && next.text == "(" && isSolver(name.text, tongue);
           }) != pieces.end();
}

std::optional<Value> libraryConstant(Store& store, std::string_view name) {
    if (name == "pi" || (name == "e" && store.tongue == Tongue::Python))
        return name == "pi" ? store.number(std::numbers::pi) : store.applied("exp", {store.number(1)});
    if (name == "eps" && store.tongue == Tongue::Matlab)
        return store.number(std::numeric_limits<double>::epsilon());
    if (isAmong(" true True TRUE false False FALSE ", name) || (store.tongue == Tongue::R && isAmong(" T F ", name)))
        return Value{Value::Kind::Number, store.formulas.truth(name[0] == 't' || name[0] == 'T')};
    if (name == "__name__")
        return Value{.kind = Value::Kind::Text, .text = "__main__"};
    return isAmong(" None NULL ", name) ? std::optional(Value()) : std::nullopt;
}

} // namespace phaselab::script
