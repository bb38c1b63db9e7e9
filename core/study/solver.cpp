#include "core/study/solver.h"

namespace phaselab {

void Results::insert(std::unique_ptr<Entry> entry) {
    constexpr std::size_t mostEntries = 200;
    constexpr std::size_t mostBytes = 40'000'000;
    // A draft is seldom asked for again once the hand has moved on, so it counts for more than its size.
    constexpr std::size_t weightOfDraft = 5;
    // One picture needs several answers at once, however large they are.
    constexpr std::size_t fewestEntries = 12;
    const auto weightOf = [](const Entry& one) {
        return one.bytes * (one.quality == Quality::Draft ? weightOfDraft : 1);
    };

    // They are freed after the lock.
    std::list<std::unique_ptr<Entry>> dropped;
    const std::scoped_lock lock(mutex_);
    entries_.push_front(std::move(entry));
    std::size_t bytes = 0;
    for (const auto& kept : entries_)
        bytes += weightOf(*kept);
    while (entries_.size() > mostEntries || (bytes > mostBytes && entries_.size() > fewestEntries)) {
        bytes -= weightOf(*entries_.back());
        dropped.splice(dropped.end(), entries_, std::prev(entries_.end()));
    }
}

} // namespace phaselab
