#pragma once

#include "tests/support/window_driver.h"

#include <QElapsedTimer>

namespace phaselab::test {

inline double millisecondsOf(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

/// The real window at 1600 × 1000, with a stopwatch.
class TimedWindow : public WindowDriver {
public:
    TimedWindow() : WindowDriver({1600, 1000}) {
        heartbeat_.setTimerType(Qt::PreciseTimer);
        QObject::connect(&heartbeat_, &QTimer::timeout, [this] { noteBeat(); });
    }

    /// Milliseconds from the action until every view has painted a picture that `isWanted`.
    double timeUntil(const std::function<void()>& act, const std::function<bool(const Rendering&)>& isWanted) {
        QEventLoop waiting;
        std::size_t painted = 0;
        QElapsedTimer clock;
        clock.start();
        sinceBeat_.start();
        heartbeat_.start(2);
        act();
        for (std::size_t index = 0; index < study().views.size(); ++index)
            QObject::connect(&view(index), &PlotCanvas::painted, &waiting, [&] {
                if (isWanted(*window.presenter().rendering()) && ++painted == study().views.size())
                    waiting.quit();
            });
        waiting.exec();
        noteBeat();
        heartbeat_.stop();
        return millisecondsOf(clock);
    }

    /// The same until no answer is missing.
    double timeUntilComplete(const std::function<void()>& act) {
        return timeUntil(act, [&](const Rendering& shown) {
            return isCurrent(shown) && shown.frame.quality == Quality::Final && shown.longJobs.empty();
        });
    }

    /// Drags a slider pixel by pixel from a quarter of its length to 85%, over and over. Returns the time of each step.
    std::vector<double> drag(const QString& parameter, std::size_t steps) {
        auto& slider = find<ValueSlider>(parameter);
        const QPoint from = along(slider, 0.25);
        const int reach = along(slider, 0.85).x() - from.x();
        QTest::mousePress(&slider, Qt::LeftButton, {}, from);
        settle();
        std::vector<double> times;
        for (int pixel = 1; times.size() < steps; ++pixel) {
            const ParameterValues before = study().values;
            QElapsedTimer clock;
            clock.start();
            move(slider, from + QPoint(pixel % reach, 0), Qt::LeftButton);
            longestStall = std::max(longestStall, millisecondsOf(clock));
            if (study().values == before)
                continue;
            timeUntil([] {}, [&](const Rendering& shown) { return isCurrent(shown); });
            times.push_back(millisecondsOf(clock));
        }
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, from);
        return times;
    }

    bool isCurrent(const Rendering& shown) {
        const Study& drawn = shown.frame.study;
        return drawn.model == study().model && drawn.values == study().values && drawn.views == study().views &&
               drawn.starts.size() == study().starts.size();
    }

    /// The longest time, in milliseconds, for which the window's thread took no event while something was timed.
    double longestStall = 0;

private:
    void noteBeat() {
        longestStall = std::max(longestStall, millisecondsOf(sinceBeat_));
        sinceBeat_.start();
    }

    QTimer heartbeat_;
    QElapsedTimer sinceBeat_;
};

} // namespace phaselab::test
