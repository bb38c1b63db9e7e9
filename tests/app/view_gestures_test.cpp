#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QLineEdit>
#include <QToolButton>

namespace phaselab::test {

class ViewGesturesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

    Rectangle shown() { return user_->settle().pictures[0].panel.window(); }
    QPoint underTheAxis() { return user_->view().pixelOf(shown().at({0.5, 0})) + QPoint(0, 12); }

private Q_SLOTS:
    void init() {
        user_ = std::make_unique<WindowDriver>();
        user_->window.document().open(must(studyOf(enrichment)));
        user_->settle();
    }
    void cleanup() { user_.reset(); }

    void limitsAreTypedAtTheAxis() {
        const Range up = shown().y;
        QTest::mouseClick(&user_->view(), Qt::LeftButton, {}, underTheAxis());
        WindowDriver::typeOver(user_->find<QLineEdit>("Upper end of the axis"), "2,5\n");
        QCOMPARE(shown().x.high, 2.5);
        QCOMPARE(shown().y, up);
    }

    void oneAxisIsDraggedAlone() {
        const Rectangle before = shown();
        WindowDriver::drag(user_->view(), underTheAxis(), underTheAxis() + QPoint(-60, -60));
        QVERIFY(shown().x.low > before.x.low + 0.1);
        VERIFY_NEAR(shown().y.low, before.y.low, 1e-12);
    }

    void aRectangleZooms() {
        ViewWidget& view = user_->view();
        const QPoint to = view.pixelOf({3, 1});
        const Point pixel{2.0 / (to - view.pixelOf({1, 4})).x(), 3.0 / (to - view.pixelOf({1, 4})).y()};
        QTest::mousePress(&view, Qt::LeftButton, Qt::ControlModifier, view.pixelOf({1, 4}));
        WindowDriver::move(view, to, Qt::LeftButton);
        QTest::mouseRelease(&view, Qt::LeftButton, Qt::ControlModifier, to);
        VERIFY_NEAR(shown().x.low, 1, 3 * pixel.x);
        VERIFY_NEAR(shown().x.high, 3, 3 * pixel.x);
        VERIFY_NEAR(shown().y.low, 1, 3 * pixel.y);
        VERIFY_NEAR(shown().y.high, 4, 3 * pixel.y);
        QVERIFY(user_->study().starts.empty());
    }

    void aViewIsMaximisedAndGivenBack() {
        const int height = user_->view().height();
        user_->press(Qt::Key_F11);
        user_->settle();
        QVERIFY(!user_->view(1).isVisible() && user_->view().height() > height + 200);
        user_->press(Qt::Key_F11);
        user_->settle();
        QCOMPARE(user_->view().height(), height);
    }

    void severalValuesAreTypedInOneField() {
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "5; 2; 3,5\n");
        const Panel panel = user_->settle().pictures[1].panel;
        QVERIFY(says(panel, "K = 2") && says(panel, "K = 3.5") && says(panel, "K = 5"));
    }

    void aButtonOpensTheDiagramAndAnotherNarrowsIt() {
        QTest::mouseClick(&user_->find<QToolButton>("Bifurcation diagram in K"), Qt::LeftButton);
        user_->settle();
        QTest::mouseClick(&user_->find<QToolButton>("Zoom the slider of K to its bifurcations"), Qt::LeftButton);
        const Range span = spanOf(user_->study(), *user_->study().model->findParameter("K"));
        QVERIFY(span.contains(1) && span.contains(3) && span.high < 4);
    }

    void theMapOpensOnTheLastTwoSlidersMoved() {
        for (const char* name : {"Value of r", "Value of d", "Value of K"})
            WindowDriver::typeOver(user_->find<QLineEdit>(name), "0.7\n");
        user_->press(Qt::Key_B, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(user_->settle().pictures.back().parameters, (std::vector<std::string>{"d", "K"}));
    }
};

const bool viewGesturesTest = registerSuite<ViewGesturesTest>();

} // namespace phaselab::test

#include "view_gestures_test.moc"
