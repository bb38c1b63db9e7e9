#include "app/study_files.h"
#include "core/views/frame.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QSignalSpy>

#include <random>

namespace phaselab::test {
namespace {

/// A user who never waits for an answer.
class Storm {
public:
    explicit Storm(unsigned seed) : random_(seed) {}

    void act() {
        constexpr std::array actions{&Storm::dragSlider,  &Storm::dragSlider, &Storm::useView,  &Storm::useView,
                                     &Storm::type,        &Storm::pressKey,   &Storm::pressKey, &Storm::open,
                                     &Storm::toggleLayer, &Storm::useDialog};
        (this->*anyOf(actions))();
        QTest::qWait(anyOf(std::array{0, 0, 0, 1, 5, 30, 170}));
    }

    WindowDriver user;

private:
    template <class Choices>
    typename Choices::value_type anyOf(const Choices& choices) {
        return choices[random_() % choices.size()];
    }

    QPoint pointIn(const QWidget& widget) {
        return {static_cast<int>(random_() % widget.width()), static_cast<int>(random_() % widget.height())};
    }

    std::size_t anyView() { return random_() % user.study().views.size(); }

    void dragSlider() {
        auto sliders = user.window.findChildren<ValueSlider*>();
        sliders.removeIf([](const QWidget* slider) { return !slider->isVisible(); });
        if (ValueSlider* slider = sliders.isEmpty() ? nullptr : anyOf(sliders))
            WindowDriver::drag(*slider, pointIn(*slider), pointIn(*slider));
    }

    void useView() {
        ViewWidget& view = user.view(anyView());
        WindowDriver::move(view, pointIn(view));
        if (random_() % 2 == 0)
            QTest::mouseClick(&view, Qt::LeftButton, {}, pointIn(view));
        else
            WindowDriver::drag(view, pointIn(view), pointIn(view));
    }

    void type() {
        auto& editor = user.find<QPlainTextEdit>("Model text");
        QTest::keyClick(&editor, Qt::Key_Home, Qt::ControlModifier);
        QTest::keyClick(&editor, Qt::Key_Down);
        QTest::keyClick(&editor, Qt::Key_End);
        QTest::keyClicks(&editor, anyOf(std::array{" + 0.1", "*1.5", " - sin(t)/9", " (", "*q"}));
        if (user.study().isStale() && random_() % 3 != 0)
            user.press(Qt::Key_Z, Qt::ControlModifier);
    }

    void pressKey() {
        user.view().setFocus();
        user.press(anyOf(std::array{Qt::Key_Z, Qt::Key_Z, Qt::Key_Z, Qt::Key_Y, Qt::Key_L, Qt::Key_F, Qt::Key_1,
                                    Qt::Key_2, Qt::Key_4, Qt::Key_Period, Qt::Key_Minus}),
                   Qt::ControlModifier);
    }

    void open() {
        constexpr std::array names{"rosenzweig-macarthur", "cannibalism", "verhulst", "competition", "van-der-pol"};
        user.window.document().open(must(openStudy(anyOf(names))).study);
    }

    void toggleLayer() {
        if (const auto switches = user.window.views().controls(anyView()).switches(); !switches.isEmpty())
            anyOf(switches)->trigger();
    }

    void useDialog() {
        user.press(random_() % 2 == 0 ? Qt::Key_E : Qt::Key_5, Qt::ControlModifier);
        QTest::qWait(static_cast<int>(random_() % 40));
        for (QDialog* dialog : user.window.findChildren<QDialog*>())
            dialog->close();
    }

    std::mt19937 random_;
};

} // namespace

// PHASELAB_STORMS asks for more storms than the usual three.
class StormTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theLastPictureIsThatOfTheLastStudy() {
        for (int seed = 1; seed <= std::max(qEnvironmentVariableIntValue("PHASELAB_STORMS"), 3); ++seed) {
            Storm storm(seed);
            WindowDriver& user = storm.user;
            const QSignalSpy failures(&user.window.presenter().scheduler(), &Scheduler::failed);
            for (int step = 0; step < 40; ++step)
                storm.act();
            // The last action may have been to stop computing.
            user.window.document().edit([](Study& study) { study.duration = 7; });
            const Frame& shown = user.settle();
            QVERIFY(shown.quality == Quality::Final && shown.study.model == user.study().model);
            QVERIFY(shown.study.values == user.study().values && shown.study.views == user.study().views);

            Results fresh;
            Solver solver(fresh, Quality::Final);
            const OrbitsPtr orbits = Scene(user.study(), solver).orbits();
            QVERIFY(std::ranges::equal(*orbits, *shown.orbits, {}, &Trajectory::endState, &Trajectory::endState));
            QCOMPARE(failures.count(), 0);

            // The window closes with work under way.
            for (int step = 0; step < 5; ++step)
                storm.act();
        }
    }
};

const bool stormTest = registerSuite<StormTest>();

} // namespace phaselab::test

#include "storm_test.moc"
