#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <mutex>

namespace phaselab {

/// Keeps the last few values that were made, each under its key. Threads may share it.
template <class Key, class Value>
class Memo {
public:
    explicit Memo(std::size_t most) : most_(most) {}

    /// `make` returns a shared pointer. No other thread waits for it.
    template <class Make>
    std::shared_ptr<Value> get(const Key& key, const Make& make) {
        std::unique_lock lock(mutex_);
        if (const auto found = std::ranges::find(known_, key, &Entry::first); found != known_.end())
            return found->second;
        lock.unlock();
        std::shared_ptr<Value> made = make();
        lock.lock();
        if (known_.size() == most_)
            known_.pop_back();
        return known_.emplace_front(key, std::move(made)).second;
    }

private:
    using Entry = std::pair<Key, std::shared_ptr<Value>>;

    std::size_t most_;
    std::mutex mutex_;
    std::deque<Entry> known_;
};

} // namespace phaselab
