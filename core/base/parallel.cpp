#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#include <utility>
#endif

namespace phaselab {
namespace {

struct Loop;
thread_local const Loop* innermostLoop = nullptr;

struct Loop {
    const std::function<void(std::size_t)>& work;
    std::vector<std::exception_ptr> failures; ///< One place for each index.
    const Loop* outer = innermostLoop;
    std::atomic<std::size_t> next = 0;
    int helpers = 0;

    /// Every loop lies within the null one.
    [[nodiscard]] bool liesWithin(const Loop* other) const {
        return outer == other || (outer != nullptr && outer->liesWithin(other));
    }

    void run() {
        const Loop* const before = std::exchange(innermostLoop, this);
        for (std::size_t index = next++; index < failures.size(); index = next++) {
            try {
                work(index);
            } catch (...) {
                failures[index] = std::current_exception();
                next = failures.size();
            }
        }
        innermostLoop = before;
    }
};

/// A thread for each core but one. They sleep until some loop has work left, and keep their caches between loops.
class Helpers {
public:
    Helpers() {
        for (std::size_t core = 1; core < coreCount(); ++core)
            std::thread([this] {
                for (std::unique_lock lock(mutex_);;)
                    helpOrWait(lock, nullptr);
            }).detach();
    }

    void run(Loop& loop) {
        std::unique_lock lock(mutex_);
        open_.push_back(&loop);
        lock.unlock();
        changed_.notify_all();
        loop.run();
        lock.lock();
        std::erase(open_, &loop);
        // The caller helps only with its own work, so that a draft is never caught in a long job.
        while (loop.helpers > 0)
            helpOrWait(lock, &loop);
    }

private:
    void helpOrWait(std::unique_lock<std::mutex>& lock, const Loop* within) {
        const auto found = std::ranges::find_if(
            open_, [&](const Loop* loop) { return loop->next < loop->failures.size() && loop->liesWithin(within); });
        if (found == open_.end())
            return changed_.wait(lock);
        Loop& loop = **found;
        ++loop.helpers;
        lock.unlock();
        loop.run();
        lock.lock();
        --loop.helpers;
        changed_.notify_all();
    }

    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Loop*> open_;
};

} // namespace

std::size_t coreCount() {
#ifdef __linux__
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return std::max(std::thread::hardware_concurrency(), 1U);
}

void forEachInParallel(std::size_t count, const std::function<void(std::size_t)>& work) {
    if (count == 1)
        return work(0);
    // Never destroyed: a thread that has drawn text could not end safely once Qt has shut down.
    static Helpers& helpers = *new Helpers;
    Loop loop{work, std::vector<std::exception_ptr>(count)};
    helpers.run(loop);
    for (const std::exception_ptr& failure : loop.failures)
        if (failure)
            std::rethrow_exception(failure);
}

} // namespace phaselab
