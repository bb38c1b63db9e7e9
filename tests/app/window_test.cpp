#include "core/base/files.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QToolButton>

namespace phaselab::test {

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;
    QTemporaryDir folder_;

private Q_SLOTS:
    void init() { user_ = std::make_unique<WindowDriver>(); }
    void cleanup() { user_.reset(); }

    void opensOnTwoOrbitsWithMostRoomForThePlots() {
        QCOMPARE(user_->study().starts.size(), 2);
        QCOMPARE(user_->find<QLabel>("headline").text(), "3 equilibria, all found (proved)");
        QCOMPARE(user_->window.size(), QSize(1366, 768));
        QVERIFY(2 * user_->window.views().width() > user_->window.width());
        QVERIFY(!user_->window.isWindowModified());
    }

    void startsAreClickedDraggedAndRemoved() {
        user_->click({3, 3});
        QCOMPARE(user_->study().starts.size(), 3);
        VERIFY_NEAR(user_->study().starts[2].coordinates.at("S"), 3, 0.02);
        WindowDriver::drag(user_->view(), user_->view().pixelOf({3, 3}), user_->view().pixelOf({5, 2}));
        user_->settle();
        VERIFY_NEAR(user_->study().starts[2].coordinates.at("T"), 2, 0.02);
        user_->click({5, 2}, Qt::RightButton);
        QCOMPARE(user_->study().starts.size(), 2);
        user_->click({3.5, 2.5});
        user_->press(Qt::Key_Delete);
        QCOMPARE(user_->study().starts.size(), 1);
        QCOMPARE(user_->study().starts[0].coordinates.at("S"), 1.3);
    }

    void draggingPastTheHopfPointIsLiveAndOneUndo() {
        auto& slider = user_->find<ValueSlider>("K");
        const auto innerType = [&] {
            return user_->window.presenter().rendering()->frame.equilibria.found->isolated.at(1).linear.type;
        };
        QCOMPARE(innerType(), EquilibriumType::StableFocus);
        QTest::mousePress(&slider, Qt::LeftButton, {}, WindowDriver::along(slider, 0.4));
        for (const double fraction : {0.5, 0.6, 0.7})
            WindowDriver::move(slider, WindowDriver::along(slider, fraction), Qt::LeftButton);
        QTRY_COMPARE(innerType(), EquilibriumType::UnstableFocus);
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, WindowDriver::along(slider, 0.7));
        QCOMPARE(user_->settle().quality, Quality::Final);
        user_->press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user_->study().values.empty() && !user_->window.document().canUndo());
    }

    void slidersTakeKeysAndTypedValues() {
        QTest::keyClick(&user_->find<ValueSlider>("K"), Qt::Key_Right);
        QVERIFY(user_->study().values.at("K") == Rational(251, 100));
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "7/0,5\n");
        QVERIFY(user_->study().values.at("K") == 14 && user_->study().sliders.at("K").span == (Range{0.5, 14}));
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "oops\n");
        QCOMPARE(user_->find<QLineEdit>("Value of K").text(), "14");

        QTest::mouseClick(&user_->find<QToolButton>("Ends and scale of K"), Qt::LeftButton);
        WindowDriver::typeOver(user_->find<QLineEdit>("Upper end of K"), "50\n");
        user_->find<QAbstractButton>("Logarithmic slider for K").click();
        const auto& slider = user_->find<ValueSlider>("K");
        QCOMPARE(slider.valueAt(slider.maximum() / 2), 5);
        QTest::mouseClick(&user_->find<QToolButton>("Sweep K"), Qt::LeftButton);
        QTRY_VERIFY(user_->study().values.at("K") > 15);
    }

    void hoveringShowsAnOrbitAndCoordinates() {
        bool previewed = false;
        connect(&user_->window.presenter(), &Presenter::previewed,
                [&](const auto& items) { previewed = !items.empty() && !items[0].empty(); });
        WindowDriver::move(user_->view(), user_->view().pixelOf({3, 3}));
        QTRY_VERIFY(previewed);
        QVERIFY(user_->find<QLabel>("coordinates").text().startsWith("S = "));
        QCOMPARE(user_->study().starts.size(), 2);
        user_.reset();
    }

    void theWheelZoomsAboutThePointerAndHomeResets() {
        ViewWidget& view = user_->view();
        const Rectangle home = view.picture()->panel.window();
        const QPoint pixel = view.pixelOf({1, 3});
        const Point fraction = home.fractionOf({1, 3});
        QWheelEvent wheel(pixel, view.mapToGlobal(pixel), {}, {0, 360}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&view, &wheel);
        const Rectangle zoomed = user_->settle().pictures[0].panel.window();
        QVERIFY(zoomed.x.width() < 0.6 * home.x.width());
        VERIFY_NEAR(length(zoomed.at(fraction) - Point{1, 3}), 0, 0.02);
        WindowDriver::drag(view, view.pixelOf({1, 3}), view.pixelOf({2, 3}));
        VERIFY_NEAR(user_->settle().pictures[0].panel.window().x.low, zoomed.x.low - 1, 0.02);
        QCOMPARE(user_->study().starts.size(), 2);
        user_->press(Qt::Key_Home);
        QVERIFY(user_->settle().pictures[0].panel.window() == home);
    }

    void clickingAnEquilibriumExplainsIt() {
        user_->click({2.5, 0});
        QCOMPARE(user_->find<QListWidget>("Equilibria").currentRow(), 2);
        const QString details = user_->details();
        QVERIFY2(details.contains("saddle") && details.contains("Jacobian") && details.contains("v = (1, 0)"),
                 qPrintable(details));
    }

    void layersHaveSwitches() {
        QTest::mouseClick(
            user_->window.views().controls(0).widgetForAction(user_->window.findChild<QAction*>("nullclines")),
            Qt::LeftButton);
        QVERIFY(curvesIn(user_->settle().pictures[0].panel, seriesColour(0)).empty());
    }

    void typingAnotherModelOffersSliders() {
        user_->typeModel("x' = y\ny' = mu (1 - x^2) y - x");
        QVERIFY(user_->study().isStale() && user_->view().picture() != nullptr);
        QVERIFY(user_->find<QLabel>("modelError").text().startsWith("Line 2: unknown name “mu”"));
        QVERIFY(user_->find<QPlainTextEdit>("Model text").extraSelections().at(0).cursor.selectedText() == "mu");
        for (QPushButton* button : user_->window.findChildren<QPushButton*>())
            if (button->isVisible() && button->text() == "Make “mu” a slider")
                QTest::mouseClick(button, Qt::LeftButton);
        QCOMPARE(user_->settle().equilibria.found->isolated.at(0).linear.type, EquilibriumType::UnstableFocus);
        QVERIFY(user_->find<ValueSlider>("μ").isEnabled());
        user_->press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user_->find<QPlainTextEdit>("Model text").toPlainText().endsWith("- x"));
    }

    void aNewModelIsTypedAtOnceAndItsAxesFollowTypedValues() {
        user_->press(Qt::Key_N, Qt::ControlModifier);
        WindowDriver::typeOver(*QApplication::focusWidget(), "x' = x (1 - x/K)\ny' = -y\npar K = 1");
        user_->settle();
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "100\n");
        QCOMPARE(user_->settle().equilibria.found->isolated.size(), 2);
        QVERIFY(user_->study().sliders.at("K").span == (Range{0, 200}));

        QTest::keyClick(&user_->find<ValueSlider>("K"), Qt::Key_End);
        QCOMPARE(user_->settle().equilibria.found->isolated.size(), 2);
        QVERIFY(user_->details().contains("outside the view, near (200"));
        user_->window.document().addStart({{{"x", 900}, {"y", 1}}});
        user_->view().setFocus();
        user_->press(Qt::Key_Home);
        QVERIFY(user_->settle().pictures[0].panel.window().contains({900, 1}));
        QVERIFY(!user_->details().contains("outside the view"));
    }

    void theRangesFitTheOrbitsAndComeBack() {
        user_->typeModel("x' = -x\ny' = -y\nrange x in [0, 100], y in [0, 100]\ninit x = 1.8, y = 0.7");
        user_->view().setFocus();
        user_->press(Qt::Key_Home, Qt::ShiftModifier);
        QVERIFY(user_->settle().extent.box == (Box{{0, 2}, {0, 0.8}}));
        user_->press(Qt::Key_Home);
        QVERIFY(user_->settle().extent.box == (Box{{0, 100}, {0, 100}}));
    }

    void oneKeyGoesRoundThePanels() {
        user_->press(Qt::Key_M, Qt::ControlModifier);
        user_->press(Qt::Key_F6);
        QVERIFY(user_->find<ValueSlider>("r").hasFocus());
        user_->press(Qt::Key_F6);
        user_->press(Qt::Key_F6);
        QVERIFY(user_->view().hasFocus());
        for (int step = 0; step < 4; ++step)
            user_->press(Qt::Key_F6, Qt::ShiftModifier);
        QCOMPARE(QApplication::focusWidget()->accessibleName(), "Starts");
    }

    void aFieldLeavesTheWindowTheKeysThatItCannotUse() {
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "4\n");
        user_->press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user_->study().values.empty());
        user_->press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(user_->study().values.at("K") == 4);
        user_->press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(user_->window.findChild<QDialog*>() != nullptr);
    }

    void anyNumberOfVariablesCanBeTypedAndClicked() {
        for (const char* text :
             {"x' = x (1 - x)", "x' = t - x", "x' = y\ny' = z\nz' = -x\nw' = -w", "x' = 0\ny' = 0"}) {
            const Rectangle window = user_->typeModel(text).pictures.at(0).panel.window();
            user_->press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
            user_->settle();
            user_->click(window.at({0.3, 0.8}));
            QCOMPARE(user_->study().starts.size(), 1);
        }
    }

    void theStartsListTakesExactValues() {
        user_->press(Qt::Key_T, Qt::ControlModifier);
        WindowDriver::typeOver(*QApplication::focusWidget(), "1/8\n");
        QTRY_COMPARE(user_->study().starts.at(2).coordinates.at("S"), 0.125);
    }

    void fillingAndFreezingHaveKeys() {
        user_->press(Qt::Key_L, Qt::ControlModifier);
        user_->settle();
        QVERIFY(user_->study().starts.size() > 5);
        user_->press(Qt::Key_F, Qt::ControlModifier);
        QCOMPARE(user_->study().frozen.size(), 1);
    }

    void aSavedModelOpensAsItWas() {
        const QString path = folder_.filePath("proie é.model");
        user_->click({3, 3});
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "4\n");
        const std::vector<Start> starts = user_->study().starts;
        answerFileDialog(path);
        user_->press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user_->window.isWindowModified());
        user_->press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(!user_->study().model);
        answerFileDialog(path);
        user_->press(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(user_->settle().study.starts == starts);
        QCOMPARE(user_->find<QLineEdit>("Value of K").text(), "4");
    }

    void unsavedWorkIsNotDiscardedUnasked() {
        user_->click({3, 3});
        whenDialogOpens<QMessageBox>([](QMessageBox& box) { box.button(QMessageBox::Cancel)->click(); });
        QVERIFY(!user_->window.close());
    }
};

const bool windowTest = registerSuite<WindowTest>();

} // namespace phaselab::test

#include "window_test.moc"
