#include "widgets/scheduler.h"

#include "core/study/solver.h"

#include <chrono>
#include <utility>

#include <QCoreApplication>

namespace phaselab {
namespace {

void deliverAny(const Scheduler::Delivery& delivery) {
    if (delivery)
        delivery();
}

} // namespace

using namespace std::chrono_literals;

Scheduler::Scheduler(Executor executor) : executor_(std::move(executor)) {
    // One thread each for a draft, a preview, a final, a final that is stopping, a task and two long jobs, whatever the
    // number of cores.
    pool_.setMaxThreadCount(7);
    pool_.setExpiryTimeout(-1);
    if (!executor_)
        executor_ = [this](std::function<void()> work) { pool_.start(std::move(work)); };
    pause_.setSingleShot(true);
    pause_.setInterval(150ms);
    connect(&pause_, &QTimer::timeout, this, &Scheduler::settle);
    patience_.setSingleShot(true);
    patience_.setInterval(500ms);
    connect(&patience_, &QTimer::timeout, this, [this] { Q_EMIT busyChanged(true); });
}

Scheduler::~Scheduler() {
    stop();
}

void Scheduler::stop() {
    for (const std::stop_source* source : {&finalStop_, &taskStop_, &longStop_, &shutdown_})
        source->request_stop();
    pool_.waitForDone();
    QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
}

void Scheduler::start(Job job, Quality quality, std::stop_token stop, std::function<void(const Delivery&)> done) {
    if (running_++ == 0)
        patience_.start();
    executor_([this, job = std::move(job), quality, stop = std::move(stop), done = std::move(done)]() mutable {
        Delivery delivery;
        try {
            delivery = std::exchange(job, nullptr)(quality, std::exchange(stop, {}));
        } catch (const Cancelled&) {
            delivery = nullptr;
        } catch (const std::exception& error) {
            delivery = [this, reason = std::string(error.what())] { Q_EMIT failed(QString::fromStdString(reason)); };
        }
        post([this, done = std::move(done), delivery = std::move(delivery)] {
            if (--running_ == 0) {
                patience_.stop();
                Q_EMIT busyChanged(false);
            }
            done(delivery);
        });
    });
}

void Scheduler::post(Delivery delivery) {
    QMetaObject::invokeMethod(this, std::move(delivery), Qt::QueuedConnection);
}

void Scheduler::deliverIfNewer(Rank rank, const Delivery& delivery) {
    if (!delivery || rank <= shown_)
        return;
    shown_ = rank;
    delivery();
}

void Scheduler::show(Job job) {
    ++generation_;
    finalStop_.request_stop();
    drafts_.waiting = newest_ = std::move(job);
    pause_.start();
    startWaitingDraft();
}

void Scheduler::showFinal(Job job) {
    // A final picture that is due anyway will show the new answer too.
    if (pause_.isActive())
        return;
    ++generation_;
    finalStop_.request_stop();
    newest_ = std::move(job);
    settle();
}

void Scheduler::startWaitingDraft() {
    if (drafts_.running || !drafts_.waiting)
        return;
    drafts_.running = true;
    start(std::exchange(drafts_.waiting, nullptr), Quality::Draft, shutdown_.get_token(),
          [this, generation = generation_](const Delivery& delivery) {
              drafts_.running = false;
              // The next draft computes while this one is painted.
              startWaitingDraft();
              deliverIfNewer({generation, Quality::Draft}, delivery);
          });
}

void Scheduler::settle() {
    pause_.stop();
    if (std::exchange(settled_, generation_) == generation_)
        return;
    finalStop_ = {};
    start(newest_, Quality::Final, finalStop_.get_token(), [this, generation = generation_](const Delivery& delivery) {
        deliverIfNewer({generation, Quality::Final}, delivery);
    });
}

void Scheduler::preview(Job job) {
    previewWanted_ = job != nullptr;
    previews_.waiting = std::move(job);
    startWaitingPreview();
}

void Scheduler::startWaitingPreview() {
    if (previews_.running || !previews_.waiting)
        return;
    previews_.running = true;
    start(std::exchange(previews_.waiting, nullptr), Quality::Draft, shutdown_.get_token(),
          [this](const Delivery& delivery) {
              previews_.running = false;
              startWaitingPreview();
              if (delivery && previewWanted_)
                  delivery();
          });
}

void Scheduler::run(Job job) {
    start(std::move(job), Quality::Final, taskStop_.get_token(), deliverAny);
}

void Scheduler::runLong(Job job) {
    std::exchange(longStop_, {}).request_stop();
    if (job)
        start(std::move(job), Quality::Final, longStop_.get_token(), deliverAny);
}

void Scheduler::cancel() {
    if (!isIdle())
        Q_EMIT cancelled();
    pause_.stop();
    finalStop_.request_stop();
    std::exchange(taskStop_, {}).request_stop();
    longStop_.request_stop();
}

} // namespace phaselab
