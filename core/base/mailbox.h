#pragma once

#include <deque>
#include <functional>
#include <mutex>

namespace phaselab {

/// Passes work from one thread to another, in order.
class Mailbox {
public:
    void post(std::function<void()> work) {
        const std::scoped_lock lock(mutex_);
        waiting_.push_back(std::move(work));
    }

    /// Empty if nothing waits.
    std::function<void()> take() {
        const std::scoped_lock lock(mutex_);
        if (waiting_.empty())
            return {};
        std::function<void()> work = std::move(waiting_.front());
        waiting_.pop_front();
        return work;
    }

private:
    std::mutex mutex_;
    std::deque<std::function<void()>> waiting_;
};

} // namespace phaselab
