#include "app/window/gallery.h"
#include "core/base/files.h"
#include "core/study/study_file.h"
#include "core/study/view_catalogue.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"
#include "widgets/parameters/landmark_strip.h"
#include "widgets/views/views_menu.h"

#include "app/own_files.h"
#include <QAbstractButton>
#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QMessageBox>
#include <QStandardPaths>
#include <QTableView>
#include <QTemporaryDir>

namespace phaselab::test {

class StudyWindowTest : public QObject {
    Q_OBJECT

    /// Returns whether the menu offered it.
    bool toggleView(const QString& title) {
        auto* views = user_->window.views().controls(0).findChild<ViewsMenu*>();
        // Later versions of Qt ignore a click unless the pointer has moved since the menu opened.
        QTest::mouseMove(user_->window.windowHandle(), user_->window.rect().center());
        views->popup({});
        for (QMenu* menu : {static_cast<QMenu*>(views), views->findChild<QMenu*>()})
            for (QAction* action : menu->actions()) {
                if (action->text() != title)
                    continue;
                if (menu != views)
                    QTest::mouseClick(views, Qt::LeftButton, {}, views->actionGeometry(menu->menuAction()).center());
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                return true;
            }
        views->hide();
        return false;
    }

    std::unique_ptr<WindowDriver> user_;

private Q_SLOTS:
    void init() { user_ = std::make_unique<WindowDriver>(); }
    void cleanup() { user_.reset(); }

    void theGalleryFindsAndOpensAnEntry() {
        whenDialogOpens<Gallery>([](Gallery& gallery) {
            auto* search = gallery.findChild<QLineEdit*>();
            QTest::keyClicks(search, "outbreak BIRDS");
            QTest::keyClick(search, Qt::Key_Return);
        });
        user_->press(Qt::Key_G, Qt::ControlModifier);
        QCOMPARE(user_->settle().study.model->title, "Spruce budworm");
        QVERIFY(user_->find<ValueSlider>("q").parentWidget()->toolTip().contains("carrying capacity"));
    }

    void aPresetIsOneStepOfUndo() {
        auto& presets = user_->find<QComboBox>("Preset");
        QCOMPARE(presets.currentText(), "Stable coexistence");
        QTest::keyClick(&presets, Qt::Key_Down);
        QVERIFY(user_->study().values.at("K") == 3);
        user_->press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(presets.currentText(), "Stable coexistence");
    }

    void onlyFittingViewsAreOfferedAndTypingBreaksNone() {
        QVERIFY(toggleView("Trace–determinant") && toggleView("Schemes"));
        QVERIFY(!toggleView("Space") && !toggleView("Phase line"));
        QCOMPARE(user_->settle().pictures.size(), 5);
        auto& editor = user_->find<QPlainTextEdit>("Model text");
        editor.moveCursor(QTextCursor::End);
        QTest::keyClick(&editor, Qt::Key_Return);
        QTest::keyClicks(&editor, "U' = tanh(S) - U");
        QCOMPARE(user_->settle().pictures.size(), 4);
        QVERIFY(toggleView("Space"));
        QCOMPARE(user_->typeModel("S' = -S").pictures.size(), 4);
        while (user_->window.document().canUndo())
            user_->press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user_->settle().pictures.size(), 3);
    }

    void spaceTurnsAndTakesStarts() {
        user_->window.files().open("lorenz");
        user_->settle();
        WindowDriver::drag(user_->view(), {20, 20}, {100, 40});
        const auto& view = std::get<SpaceView>(user_->settle().study.views[0].kind);
        QVERIFY(view.azimuth < -70 && view.elevation > 18);
        user_->click({0.5, -0.4});
        const Coordinates placed = user_->study().starts.at(1).coordinates;
        QCOMPARE(placed.at("z"), 16.5);
        VERIFY_NEAR(length(user_->view().picture()->handles.at(1).at - Point{0.5, -0.4}), 0, 0.02);
    }

    void hoveringOverTimeMarksThePlane() {
        std::size_t marks = 0;
        connect(&user_->window.presenter(), &Presenter::previewed,
                [&](const auto& items) { marks = items.empty() ? 0 : itemsOf<Marker>(items[0]).size(); });
        WindowDriver::move(user_->view(1), user_->view(1).pixelOf({20, 1}));
        QTRY_COMPARE(marks, 2);
        user_.reset();
    }

    void aStartBesideARenamedEquilibriumFollowsIt() {
        auto& table = user_->find<QTableView>("Starts");
        table.edit(table.model()->index(1, 1));
        WindowDriver::typeOver(*QApplication::focusWidget(), "T(E*) + 0.5\n");
        QTRY_VERIFY(!user_->study().starts[1].formulas.empty());
        user_->settle();
        user_->click({1, 1.2});
        QVERIFY(user_->details().contains("Routh–Hurwitz"));
        user_->find<QListWidget>("Equilibria").setFocus();
        user_->press(Qt::Key_F2);
        WindowDriver::typeOver(*QApplication::focusWidget(), "P\n");
        QTRY_COMPARE(user_->study().starts[1].formulas.at("T"), "T(P) + 0.5");
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "4\n");
        const Frame& frame = user_->settle();
        QCOMPARE(frame.equilibria.names.at(1), "P");
        QCOMPARE(frame.reports[1].start.coordinates.at("T"), 2);
        QVERIFY(table.model()->index(1, 2).data().toString().startsWith("nears a closed orbit"));
    }

    void aTickOnTheSliderGoesExactlyToTheHopfPoint() {
        auto& strip = user_->find<LandmarkStrip>("Bifurcation points of K");
        QTest::mouseClick(&strip, Qt::LeftButton, {}, {strip.pixelOf(3) + 3, 5});
        QVERIFY(user_->study().values.at("K") == 3);
        QCOMPARE(user_->settle().equilibria.found->isolated.at(1).linear.type, EquilibriumType::Centre);
        WindowDriver::drag(user_->view(2), user_->view(2).pixelOf({3, 1}), user_->view(2).pixelOf({5, 1}));
        QCOMPARE(user_->settle().cycles->isolated.size(), 1);
        VERIFY_NEAR(user_->study().values.at("K").get_d(), 5, 0.05);
    }

    void oneClickOnAParameterGivesItsDiagram() {
        QTest::mouseClick(&user_->find<QAbstractButton>("Bifurcations in d"), Qt::LeftButton);
        const Picture& diagram = user_->settle().pictures.at(2);
        QVERIFY(diagram.landmarks.size() == 2 && !says(diagram.panel, "pending"));
        VERIFY_NEAR(diagram.landmarks[0].value, 1.5 / 3.5, 1e-9);
    }

    void aPointInTheMapSetsBothSliders() {
        user_->window.files().open("cannibalism");
        QVERIFY(says(user_->settle().pictures.at(1).panel, "GH"));
        user_->click({4, 1.5}, Qt::LeftButton, 1);
        VERIFY_NEAR(user_->study().values.at("d").get_d(), 4, 0.05);
        VERIFY_NEAR(user_->study().values.at("e").get_d(), 1.5, 0.05);
    }

    void anUnfinishedDiagramIsFollowedFurther() {
        user_->typeModel("x' = -y - z\ny' = x + y/5\nz' = 1/5 + z (x - c)\npar c = 3 in [2, 4.202]");
        user_->press(Qt::Key_B, Qt::ControlModifier);
        const auto doublings = [&] { return user_->details().count("period doubling"); };
        QCOMPARE(doublings(), 4);
        QVERIFY(user_->details().contains("Follow Branches Further"));
        user_->press(Qt::Key_A, Qt::AltModifier);
        QTRY_VERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_U);
        QCOMPARE(doublings(), 5);
        QCOMPARE(must(readStudy(writeStudy(user_->study()))).effort, 2);
    }

    void aFormulaIsTypedIntoAViewsMenu() {
        auto* field = user_->window.views().controls(1).findChild<QMenu*>()->findChild<QLineEdit*>("series");
        field->window()->show();
        QTest::mouseClick(field, Qt::LeftButton);
        QCOMPARE(field->window()->focusWidget(), field);
        QTest::keyClicks(field, "S + T");
        field->window()->hide();
        QVERIFY(says(user_->settle().pictures.at(1).panel, "S + T"));
    }

    void anInvaderIsTickedInTheMenu() {
        user_->typeModel("x' = x (1 - x - y/2)\ny' = y (3 - y - 2 x)");
        const auto menus = user_->window.findChildren<QMenu*>();
        QMenu* menu = *std::ranges::find(menus, "Infecte&d or Invaders", &QMenu::title);
        menu->popup({});
        QCheckBox* box = menu->findChildren<QCheckBox*>().at(1);
        QTest::mouseClick(box, Qt::LeftButton, {}, {14, box->height() / 2});
        QVERIFY(menu->isVisible());
        menu->hide();
        QTRY_VERIFY(user_->details().contains("= 1.5: when rare, y can invade"));
    }

    void chaosIsReportedUnasked() {
        QVERIFY(!user_->details().contains("Lyapunov exponents"));
        user_->window.files().open("lorenz");
        QTRY_VERIFY_WITH_TIMEOUT(user_->details().contains("is chaotic (numerical)"), 60'000);
    }

    void renamingAVariableAsItIsTypedKeepsItsStarts() {
        user_->typeModel("y' = -y\nx' = y");
        user_->click({0.25, 0.5});
        QCOMPARE(user_->study().starts.size(), 1);
        const double clicked = user_->study().starts.back().coordinates.at("x");
        auto& editor = user_->find<QPlainTextEdit>("Model text");
        QTest::keyClick(&editor, Qt::Key_End, Qt::ControlModifier);
        QTest::keyClick(&editor, Qt::Key_Home);
        QTest::keyClick(&editor, Qt::Key_Delete);
        QTest::keyClicks(&editor, "prey");
        QVERIFY(clicked != 0 && user_->settle().study.starts.back().coordinates.at("prey") == clicked);
    }

    void aNameThatGetsItsSuffixReplacesNothingUnasked() {
        const QTemporaryDir folder;
        const std::string file = folder.filePath("work.phaselab").toStdString();
        QVERIFY(writeFile(file, "mine"));
        for (const auto answer : {QMessageBox::No, QMessageBox::Yes}) {
            QCOMPARE(must(readTextFile(file, 100)), "mine");
            answerFileDialog(folder.filePath("work"));
            whenDialogOpens<QMessageBox>([answer](QMessageBox& box) {
                if (answer == QMessageBox::No)
                    whenDialogOpens<QFileDialog>([](QFileDialog& again) { QTest::keyClick(&again, Qt::Key_Escape); });
                QTest::mouseClick(box.button(answer), Qt::LeftButton);
            });
            user_->press(Qt::Key_S, Qt::ControlModifier);
        }
        QVERIFY(user_->window.files().open(QString::fromStdString(file)) && user_->study().model);
    }

    void workLeftOnAnotherHostIsOfferedButARunningProgramsIsNot() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/phaselab/recovery");
        user_->click({3, 3});
        Recovery running(user_->window.document());
        const std::size_t known = Recovery::orphans().size();
        QVERIFY(running.flush());
        QVERIFY(writeFile(folder.filePath("away.phaselab").toStdString(), writeStudy(user_->study())));
        QVERIFY(writeFile(folder.filePath("away.lock").toStdString(), "4321\nphaselab\nanother-host\n\n\n"));
        QTest::qWait(20);
        const std::vector<Recovery::Orphan> orphans = Recovery::orphans();
        QVERIFY(orphans.size() == known + 1 && orphans.front().file.endsWith("away.phaselab"));
        Recovery::discard(orphans.front());
        running.release();
    }

    void aSavedStudyOpensAsItWas() {
        const QTemporaryDir folder;
        toggleView("Eigenvalues");
        user_->settle();
        user_->click({3, 3});
        user_->view().zoom(0.5);
        QTest::keyClicks(&user_->find<QPlainTextEdit>("Notes"), "Mine. ");
        user_->press(Qt::Key_F, Qt::ControlModifier);
        user_->settle();
        Study saved = user_->study();
        answerFileDialog(folder.filePath("work"));
        user_->press(Qt::Key_S, Qt::ControlModifier);
        user_->press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user_->window.files().open(folder.filePath("work.phaselab")));
        saved.model = user_->study().model;
        QVERIFY(user_->study() == saved && saved.explanation.starts_with("Mine. "));
        user_->settle();
        QVERIFY(!user_->window.isWindowModified());
    }
};

const bool studyWindowTest = registerSuite<StudyWindowTest>();

} // namespace phaselab::test

#include "study_window_test.moc"
