#include "core/exchange/scripts/indexing.h"

namespace phaselab::script {
namespace {

using Places = std::vector<std::size_t>;

Places placesInSlice(Store& store, const std::vector<Value>& ends, long size) {
    const long step = ends[2].kind == Value::Kind::Nothing ? 1 : store.wholeNumberOf(ends[2]);
    const auto endAt = [&](std::size_t which, long otherwise) {
        const long given = ends[which].kind == Value::Kind::Nothing ? 0 : store.wholeNumberOf(ends[which]);
        return ends[which].kind == Value::Kind::Nothing
                   ? otherwise
                   : std::clamp(given < 0 ? given + size : given, step < 0 ? -1L : 0L, step < 0 ? size - 1 : size);
    };
    Places places;
    for (long place = endAt(0, step < 0 ? size - 1 : 0), end = endAt(1, step < 0 ? -1 : size);
         step != 0 && (step < 0 ? place > end : place < end); place += step)
        places.push_back(static_cast<std::size_t>(place));
    return places;
}

/// A mask is refused.
Places placesAlong(Store& store, const Value& index, std::size_t size, const std::vector<std::string_view>& names) {
    if (known(index).kind == Value::Kind::Slice)
        return placesInSlice(store, index.collection->items, static_cast<long>(size));
    const std::vector<Value> items = index.kind == Value::Kind::Text ? std::vector{index} : store.arrayOf(index).items;
    if (!items.empty() && items.front().kind == Value::Kind::Text)
        return mapped(items, [&](const Value& name) {
            const auto found = std::ranges::find(names, name.text);
            return found == names.end() ? size : static_cast<std::size_t>(found - names.begin());
        });
    const std::vector<long> numbers = mapped(items, [&](const Value& item) { return store.wholeNumberOf(item); });
    const bool isMask =
        std::ranges::any_of(items, [&](const Value& item) { return store.formulas[store.formulaOf(item)].isTruth; });
    Places places;
    if (store.tongue == Tongue::R && !numbers.empty() && std::ranges::max(numbers) < 0) {
        for (std::size_t place = 0; place < size; ++place)
            if (std::ranges::count(numbers, -static_cast<long>(place) - 1) == 0)
                places.push_back(place);
        return places;
    }
    for (const long number : numbers) {
        const long place = store.tongue != Tongue::Python ? number - 1
                           : number < 0                   ? number + static_cast<long>(size)
                                                          : number;
        if (place < 0 || isMask)
            refuseUnread();
        places.push_back(static_cast<std::size_t>(place));
    }
    return places;
}

/// The rows and the columns that the indices choose. A single index into a NumPy matrix chooses rows.
std::array<Places, 2> chosenBy(Store& store, const Collection& whole, const std::vector<Value>& indices) {
    const bool byRows = store.tongue == Tongue::Python && whole.rows > 0;
    if (indices.empty() || indices.size() > 2 ||
        (indices.size() == 2 && store.tongue != Tongue::Matlab && whole.rows == 0) ||
        (byRows && indices.size() == 2 && indices[0].kind == Value::Kind::Collection &&
         indices[1].kind == Value::Kind::Collection))
        refuseUnread();
    if (indices.size() == 1 && !byRows)
        return {placesAlong(store, indices[0], whole.items.size(), whole.names), Places{0}};
    std::array<Places, 2> chosen{placesAlong(store, indices[0], whole.height(), {}),
                                 indices.size() == 2
                                     ? placesAlong(store, indices[1], whole.width(), {})
                                     : placesInSlice(store, std::vector<Value>(3), static_cast<long>(whole.width()))};
    store.spend(chosen[0].size() * chosen[1].size());
    return chosen;
}

Collection collectionOf(Store& store, const Value& whole) {
    if (known(whole).kind != Value::Kind::Collection)
        return store.arrayOf(whole);
    if (whole.collection->isOutline)
        refuse(message("this is too large to follow"));
    return *whole.collection;
}

/// Of MATLAB's matrix, so that it has that many rows and columns.
void growTo(Store& store, Collection& matrix, std::size_t height, std::size_t width) {
    store.spend(height * width);
    std::vector items(height * width, store.number(0));
    for (std::size_t k = 0; k < matrix.items.size(); ++k)
        items[k % matrix.height() + k / matrix.height() * height] = matrix.items[k];
    matrix.items = std::move(items);
    matrix.rows = height;
}

} // namespace

Value indexed(Store& store, const Value& whole, const std::vector<Value>& indices, bool picksOne) {
    const bool isPython = store.tongue == Tongue::Python;
    if (known(whole).kind == Value::Kind::Collection && whole.collection->isOutline && indices.size() == 1)
        if (const long place = store.wholeNumberOf(indices[0]);
            place == (isPython ? 0 : 1) || (isPython && place == -1))
            return whole.collection->items[place < 0 ? 1 : 0];
    const Collection single = whole.kind == Value::Kind::Collection && !whole.collection->isOutline
                                  ? Collection()
                                  : collectionOf(store, whole);
    const Collection& source = single.items.empty() ? *whole.collection : single;
    const auto [rows, columns] = chosenBy(store, source, indices);
    const bool isLinear = indices.size() == 1 && !(isPython && source.rows > 0);
    Collection part{.isArray = source.isArray};
    for (std::size_t k = 0; k < rows.size() * columns.size(); ++k) {
        const std::size_t place = rows[k % rows.size()] + columns[k / rows.size()] * source.height();
        if (place >= source.items.size() || (!isLinear && rows[k % rows.size()] >= source.height()))
            refuse(message("this index lies outside its vector"));
        part.set(place < source.names.size() && store.tongue == Tongue::R && !source.isArray ? source.names[place] : "",
                 source.items[place]);
    }
    const auto isSingle = [](const Value& index) {
        return index.kind == Value::Kind::Number || index.kind == Value::Kind::Text;
    };
    if (part.items.size() == 1 &&
        (isPython ? std::ranges::all_of(indices, isSingle) && (isLinear || indices.size() == 2)
                  : picksOne || source.isArray)) {
        Value item = part.items.front();
        if (store.tongue == Tongue::R && item.kind == Value::Kind::Number && source.isArray)
            item.text = !picksOne && isLinear && rows[0] < source.names.size() ? source.names[rows[0]] : "";
        return item;
    }
    if (store.tongue == Tongue::Matlab)
        part.rows = !isLinear ? rows.size()
                    : indices[0].kind == Value::Kind::Slice || (source.width() == 1 && source.items.size() > 1)
                        ? rows.size()
                    : source.height() == 1 && source.items.size() > 1 ? 1
                                                                      : store.arrayOf(indices[0]).height();
    else if (!isLinear && std::ranges::none_of(indices, isSingle))
        part.rows = rows.size();
    if (store.tongue == Tongue::R && isLinear)
        part.names =
            mapped(rows, [&](std::size_t place) { return place < source.names.size() ? source.names[place] : ""; });
    return store.sharing(whole, store.made(std::move(part)));
}

Collection withPart(Store& store, const Value& whole, const std::vector<Value>& indices, const Value& part,
                    bool picksOne) {
    Collection target =
        whole.kind == Value::Kind::Nothing ? Collection{.isArray = !picksOne} : collectionOf(store, whole);
    if (indices.size() == 1 && indices[0].kind == Value::Kind::Text) {
        target.set(indices[0].text, part);
        return target;
    }
    const auto [rows, columns] = chosenBy(store, target, indices);
    if (rows.empty() || columns.empty())
        return target;
    const std::size_t height = std::ranges::max(rows) + 1;
    const bool isLinear = indices.size() == 1 && !(store.tongue == Tongue::Python && target.rows > 0);
    if (isLinear ? height > target.items.size()
                 : height > target.height() || std::ranges::max(columns) >= target.width() || target.items.empty()) {
        if (store.tongue == Tongue::Python ||
            (isLinear ? target.height() > 1 && target.width() > 1 : store.tongue == Tongue::R))
            refuse(message("this index lies outside its vector"));
        if (!isLinear)
            growTo(store, target, std::max(height, target.height()),
                   std::max(std::ranges::max(columns) + 1, target.width()));
        else if (store.tongue == Tongue::Matlab && target.height() <= 1)
            growTo(store, target, 1, height);
        else
            growTo(store, target, height, 1);
        target.rows = store.tongue == Tongue::R ? 0 : target.rows;
    }
    const bool isWhole = part.kind != Value::Kind::Collection ||
                         (!target.isArray && rows.size() == 1 && indices[0].kind == Value::Kind::Number);
    const Collection given = isWhole ? Collection{.items = {part}} : store.arrayOf(part);
    if ((given.items.size() != 1 && given.items.size() != rows.size() * columns.size()) ||
        (rows.size() > 1 && columns.size() > 1 && given.items.size() > 1 && given.height() != rows.size()))
        refuseUnread();
    if (target.holdsIntegers)
        for (const Value& item : given.items)
            store.wholeNumberOf(item);
    for (std::size_t k = 0; k < rows.size() * columns.size(); ++k)
        target.items[rows[k % rows.size()] + columns[k / rows.size()] * target.height()] =
            given.items[k % given.items.size()];
    return target;
}

std::vector<Value> itemsOf(Store& store, const Value& whole) {
    const Collection source = collectionOf(store, whole);
    store.spend(source.items.size());
    if (store.tongue == Tongue::Python && !source.names.empty() && !source.names.front().empty())
        return mapped(source.names,
                      [](std::string_view name) { return Value{.kind = Value::Kind::Text, .text = name}; });
    if (source.rows == 0 || store.tongue == Tongue::R)
        return source.items;
    const Value all{.kind = Value::Kind::Slice, .collection = store.list(std::vector<Value>(3)).collection};
    std::vector<Value> items;
    for (std::size_t k = 0; k < (store.tongue == Tongue::Python ? source.height() : source.width()); ++k)
        items.push_back(indexed(store, whole,
                                store.tongue == Tongue::Python
                                    ? std::vector{store.number(static_cast<double>(k))}
                                    : std::vector{all, store.number(static_cast<double>(k + 1))},
                                false));
    return items;
}

} // namespace phaselab::script
