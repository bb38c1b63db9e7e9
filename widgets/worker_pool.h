#pragma once

#include "core/base/mailbox.h"

#include <QThreadPool>

#include <atomic>

namespace phaselab {

/// Threads that start work in the order given. Qt only wakes them: the work itself, and the news that it is done, pass
/// through what the thread sanitizer can follow.
class WorkerPool {
public:
    explicit WorkerPool(int threads) {
        pool_.setMaxThreadCount(threads);
        pool_.setExpiryTimeout(-1);
    }
    ~WorkerPool() { wait(); }

    void start(std::function<void()> work) {
        waiting_.post(std::move(work));
        pool_.start([this] {
            waiting_.take()();
            ++finished_;
        });
    }

    void wait() {
        pool_.waitForDone();
        finished_.exchange(0);
    }

private:
    Mailbox waiting_;
    std::atomic<std::size_t> finished_ = 0;
    QThreadPool pool_;
};

} // namespace phaselab
