#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#ifdef __linux__
#include <sched.h>
#endif

namespace phaselab {
namespace {

struct Loop {
    const std::function<void(std::size_t)>& work;
    std::vector<std::exception_ptr> failures; ///< One place for each index.
    std::atomic<std::size_t> next = 0;
    int helpers = 0;

    [[nodiscard]] bool hasWork() const { return next < failures.size(); }

    void run() {
        for (std::size_t index = next++; index < failures.size(); index = next++) {
            try {
                work(index);
            } catch (...) {
                failures[index] = std::current_exception();
                next = failures.size();
            }
        }
    }
};

/// A thread for each core but one. They sleep until some loop has work left, and keep their caches between loops.
class Helpers {
public:
    Helpers() {
        for (std::size_t core = 1; core < coreCount(); ++core)
            std::thread([this] { serve(); }).detach();
    }

    void run(Loop& loop) {
        std::unique_lock lock(mutex_);
        open_.push_back(&loop);
        lock.unlock();
        offered_.notify_all();
        loop.run();
        lock.lock();
        std::erase(open_, &loop);
        left_.wait(lock, [&] { return loop.helpers == 0; });
    }

private:
    [[noreturn]] void serve() {
        std::unique_lock lock(mutex_);
        for (;;) {
            const auto found = std::ranges::find_if(open_, &Loop::hasWork);
            if (found == open_.end()) {
                offered_.wait(lock);
                continue;
            }
            Loop& loop = **found;
            ++loop.helpers;
            lock.unlock();
            loop.run();
            lock.lock();
            --loop.helpers;
            left_.notify_all();
        }
    }

    std::mutex mutex_;
    std::condition_variable offered_;
    std::condition_variable left_;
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
