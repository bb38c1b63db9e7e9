#pragma once

#include "core/base/evidence.h"

#include <QObject>
#include <QTimer>

#include <QThreadPool>
#include <functional>
#include <stop_token>

namespace phaselab {

/// The program's only job queues. Jobs run on workers; what they return runs on the scheduler's thread.
///
/// A running draft always finishes and is shown, and only the newest job waits behind it, so a drag can neither starve
/// nor pile up work. The final version starts after a pause, and any newer job cancels it.
class Scheduler : public QObject {
    Q_OBJECT

public:
    using Delivery = std::function<void()>;
    /// It may throw Cancelled once the token has fired.
    using Job = std::function<Delivery(Quality, const std::stop_token&)>;
    /// Starts some work. Tests pass one that they step by hand.
    using Executor = std::function<void(std::function<void()>)>;

    explicit Scheduler(Executor executor = {});
    ~Scheduler() override;

    /// Makes the job the picture that is wanted: first as a draft, then final.
    void show(Job job);
    /// The same without a draft, for when only a long job's answer has changed.
    void showFinal(Job job);
    /// Starts the final version now, as when the hand lets go.
    void settle();
    /// A draft in a queue of its own, for what follows the pointer. An empty job withdraws it.
    void preview(Job job);
    /// A final job that no later one replaces, such as an export.
    void run(Job job);
    /// A final job that ends the one before it. An empty job only does that.
    void runLong(Job job);
    /// Lets go of it on a worker: freeing a crowd of curves would delay the next picture.
    template <class Value>
    void discard(std::shared_ptr<Value> value) {
        executor_([value = std::move(value)] {});
    }
    /// For a running job to report progress. Any thread may call it.
    void post(Delivery delivery);
    /// Stops all final work.
    void cancel();

    /// Stops everything for good, and waits for the workers.
    void stop();

    /// Whether no work is running or due.
    [[nodiscard]] bool isIdle() const { return running_ == 0 && !pause_.isActive(); }

Q_SIGNALS:
    /// Work has gone on for long enough to deserve a sign, or has ended.
    void busyChanged(bool busy);
    void cancelled();
    void failed(const QString& reason);

private:
    struct Queue {
        Job waiting;
        bool running = false;
    };
    /// The order in which pictures supersede each other.
    using Rank = std::pair<std::uint64_t, Quality>;

    void start(Job job, Quality quality, std::stop_token stop, std::function<void(const Delivery&)> done);
    void startWaitingDraft();
    void startWaitingPreview();
    void deliverIfNewer(Rank rank, const Delivery& delivery);

    Executor executor_;
    Job newest_;
    std::uint64_t generation_ = 0;
    std::uint64_t settled_ = 0;
    Rank shown_{0, Quality::Final};
    Queue drafts_;
    Queue previews_;
    bool previewWanted_ = false;
    int running_ = 0;
    std::stop_source finalStop_;
    std::stop_source taskStop_;
    std::stop_source longStop_;
    std::stop_source shutdown_;
    QTimer pause_;
    QTimer patience_;

    QThreadPool pool_;
};

} // namespace phaselab
