#include "core/study/solver.h"
#include "tests/support/suite.h"
#include "widgets/scheduler.h"

#include <deque>

namespace phaselab::test {

class SchedulerTest : public QObject {
    Q_OBJECT

    Scheduler::Job job(const QString& name) {
        return [this, name](Quality quality, const std::stop_token& stop) {
            if (stop.stop_requested())
                throw Cancelled();
            return [=, this] { shown_ << name + (quality == Quality::Draft ? " draft" : " final"); };
        };
    }

    /// Runs one of the jobs that have been started, and delivers its result.
    void finish(std::ptrdiff_t position) {
        const std::function<void()> work = started_.at(static_cast<std::size_t>(position));
        started_.erase(started_.begin() + position);
        work();
        QCoreApplication::sendPostedEvents();
    }

    std::deque<std::function<void()>> started_;
    QStringList shown_;
    std::unique_ptr<Scheduler> scheduler_;

private Q_SLOTS:
    void init() {
        started_.clear();
        shown_.clear();
        scheduler_ =
            std::make_unique<Scheduler>([this](std::function<void()> work) { started_.push_back(std::move(work)); });
    }

    void aDragNeitherStarvesNorPilesUp() {
        for (const char* name : {"a", "b", "c", "d"})
            scheduler_->show(job(name));
        QCOMPARE(started_.size(), 1);
        finish(0);
        finish(0);
        QCOMPARE(shown_, (QStringList{"a draft", "d draft"}));
        QVERIFY(started_.empty());
    }

    void aDraftNeverReplacesItsFinal() {
        scheduler_->show(job("a"));
        scheduler_->settle();
        scheduler_->settle();
        QCOMPARE(started_.size(), 2);
        finish(1);
        finish(0);
        QCOMPARE(shown_, QStringList{"a final"});
        QVERIFY(scheduler_->isIdle());
    }

    void aNewerJobCancelsTheFinal() {
        scheduler_->show(job("a"));
        finish(0);
        scheduler_->settle();
        scheduler_->show(job("b"));
        finish(0);
        finish(0);
        QCOMPARE(shown_, (QStringList{"a draft", "b draft"}));
    }

    void aPauseStartsTheFinal() {
        scheduler_->show(job("a"));
        QTRY_COMPARE(started_.size(), 2);
    }

    void aWithdrawnPreviewIsNotShown() {
        scheduler_->preview(job("hover"));
        scheduler_->preview(nullptr);
        finish(0);
        QVERIFY(shown_.isEmpty());
    }

    void tasksOutliveEditsButNotCancelling() {
        scheduler_->run(job("export"));
        scheduler_->show(job("a"));
        finish(0);
        scheduler_->run(job("second export"));
        scheduler_->cancel();
        finish(1);
        QCOMPARE(shown_, QStringList{"export final"});
    }
};

const bool schedulerTest = registerSuite<SchedulerTest>();

} // namespace phaselab::test

#include "scheduler_test.moc"
