#include "tests/support/window_driver.h"

#include <QElapsedTimer>
#include <QTemporaryDir>

#include "app/study_files.h"
#include <cstdio>

// Drags the slider of K through the Hopf point in the real window, and times each step from the mouse event to the
// moment when every view has painted the picture of the new value. With a file and a parameter as arguments, it drags
// that one.
namespace phaselab::test {
namespace {

void setStarts(Document& document, int count) {
    document.edit([&](Study& study) {
        study.starts.clear();
        // An additive recurrence spreads any number of starts evenly.
        for (int k = 1; k <= count; ++k)
            study.starts.push_back({{{"S", 0.1 + 5.5 * std::fmod(k * 0.7548776662, 1)},
                                     {"T", 0.1 + 3.5 * std::fmod(k * 0.5698402910, 1)}}});
    });
}

std::vector<double> timeDrag(WindowDriver& user, const QString& parameter) {
    auto& slider = user.find<ValueSlider>(parameter);
    QEventLoop untilPainted;
    std::size_t painted = 0;
    for (std::size_t index = 0; index < user.study().views.size(); ++index)
        QObject::connect(&user.view(index), &PlotCanvas::painted, &untilPainted, [&] {
            if (user.window.presenter().rendering()->frame.study.values == user.study().values &&
                ++painted == user.study().views.size())
                untilPainted.quit();
        });
    const QPoint from = WindowDriver::along(slider, 0.25);
    const int reach = WindowDriver::along(slider, 0.85).x() - from.x();
    QTest::mousePress(&slider, Qt::LeftButton, {}, from);
    user.settle();
    std::vector<double> milliseconds;
    for (int step = 1; step <= reach; ++step) {
        const ParameterValues before = user.study().values;
        painted = 0;
        QElapsedTimer clock;
        clock.start();
        WindowDriver::move(slider, from + QPoint(step, 0), Qt::LeftButton);
        if (user.study().values == before)
            continue;
        untilPainted.exec();
        milliseconds.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, from);
    std::ranges::sort(milliseconds);
    return milliseconds;
}

void report(WindowDriver& user, const QString& parameter) {
    const std::vector<double> times = timeDrag(user, parameter);
    std::printf("%4zu orbits, %zu steps: median %.1f ms, 95%% within %.1f ms, slowest %.1f ms\n",
                user.study().starts.size(), times.size(), times[times.size() / 2], times[times.size() * 95 / 100],
                times.back());
}

void reportOnOpeningModel(int orbits) {
    WindowDriver user({1600, 1000});
    setStarts(user.window.document(), orbits);
    report(user, "K");
}

void reportOnFile(const std::string& file, const QString& parameter) {
    WindowDriver user({1600, 1000});
    QElapsedTimer clock;
    clock.start();
    user.window.document().open(orRefuse(openStudy(file)).study);
    const auto isShown = [&] { return user.window.presenter().rendering()->frame.study.model == user.study().model; };
    if (QTest::qWaitFor(isShown, 60'000))
        std::printf("%zu variables: first picture after %lld ms\n", user.study().model->dimension(), clock.elapsed());
    report(user, parameter);
}

} // namespace
} // namespace phaselab::test

int main(int count, char** arguments) {
    const QTemporaryDir settings;
    qputenv("XDG_CONFIG_HOME", settings.path().toUtf8());
    const QApplication application(count, arguments);
    try {
        if (count == 3)
            phaselab::test::reportOnFile(arguments[1], arguments[2]);
        else
            std::ranges::for_each(std::array{2, 20, 100}, phaselab::test::reportOnOpeningModel);
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "%s\n", failure.what());
        return 1;
    }
}
