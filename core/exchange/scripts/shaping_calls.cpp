#include "core/exchange/scripts/library_calls.h"

#include "core/exchange/scripts/indexing.h"

namespace phaselab::script {
namespace {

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

} // namespace

std::optional<Value> convertingCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    const Value& subject = given[0];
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
    return std::nullopt;
}

std::optional<Value> shapingCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    const Value& subject = given[0];
    const auto sizeOr = [&](const Value& size) {
        return !isGiven(size) || (size.kind == Value::Kind::Collection && size.collection->items.empty())
                   ? -1
                   : store.wholeNumberOf(size);
    };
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
    return std::nullopt;
}

std::optional<Value> measuringCall(Store& store, std::string_view name, const Arguments& arguments) {
    const Values given = arguments.matched({"", "", ""});
    const Value& subject = given[0];
    if (name == "dim" && store.tongue == Tongue::R && store.arrayOf(subject).rows > 0)
        name = "shape";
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

} // namespace phaselab::script
