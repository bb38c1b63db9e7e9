#pragma once

#include <functional>
#include <numeric>
#include <vector>

namespace phaselab {

/// What the function makes of each item, in order.
template <class Items, class Function>
auto mapped(const Items& items, const Function& function) {
    std::vector<std::remove_cvref_t<std::invoke_result_t<Function, decltype(*std::begin(items))>>> results;
    results.reserve(std::size(items));
    for (const auto& item : items)
        results.push_back(std::invoke(function, item));
    return results;
}

/// The whole numbers from `first` on.
inline std::vector<std::size_t> indices(std::size_t count, std::size_t first = 0) {
    std::vector<std::size_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), first);
    return numbers;
}

} // namespace phaselab
