#include "core/study/solver.h"

namespace phaselab {

void Results::insert(std::unique_ptr<Entry> entry) {
    constexpr std::size_t mostEntries = 200;
    constexpr std::size_t mostBytes = 40'000'000;
    // One picture needs several answers at once, however large they are.
    constexpr std::size_t fewestEntries = 12;

    const std::scoped_lock lock(mutex_);
    entries_.push_front(std::move(entry));
    std::size_t bytes = 0;
    for (const auto& kept : entries_)
        bytes += kept->bytes;
    while (entries_.size() > mostEntries || (bytes > mostBytes && entries_.size() > fewestEntries)) {
        bytes -= entries_.back()->bytes;
        entries_.pop_back();
    }
}

} // namespace phaselab
