#include "app/study_files.h"
#include "app/window/change_dialog.h"
#include "app/window/regimes_dialog.h"
#include "tests/support/command.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>

namespace phaselab::test {

class FormulaWindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> user_;

private Q_SLOTS:
    void init() { user_ = std::make_unique<WindowDriver>(); }
    void cleanup() { user_.reset(); }

    void aConditionIsLiveAndCopiesAsLatex() {
        user_->press(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(user_->lineWith("Results in letters", "holds: 2.5 < 3"));
        WindowDriver::typeOver(user_->find<QLineEdit>("Value of K"), "4\n");
        QListWidgetItem* condition = user_->lineWith("Results in letters", "fails: 4 > 3");
        QVERIFY(condition);
        WindowDriver::click(condition);
        user_->press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "\\[ K < \\frac{b (c + d)}{c - d} \\]");
    }

    void aFormulaIsCheckedDrawnAndRemoved() {
        user_->press(Qt::Key_3, Qt::ControlModifier);
        WindowDriver::typeOver(user_->find<QLineEdit>("Formula to check"), "K = 4 b\n");
        QListWidgetItem* verdict = user_->lineWith("Checked formulas", "Wrong at");
        QVERIFY(verdict);
        VERIFY_NEAR(curvesIn(user_->settle().pictures[2].panel, {Ink::Highlight}).at(0).at(0).x, 4, 1e-9);
        WindowDriver::click(verdict);
        user_->clickButton("Draw");
        QVERIFY(curvesIn(user_->settle().pictures[2].panel, {Ink::Highlight}).empty());
        user_->clickButton("Edit");
        WindowDriver::typeOver(user_->find<QLineEdit>("Formula to check"), "K = b d/(c - d)\n");
        QVERIFY(user_->lineWith("Checked formulas", "Identical") && user_->study().checks.size() == 1);
        WindowDriver::click(user_->lineWith("Checked formulas", "Identical"));
        user_->clickButton("Remove");
        QVERIFY(user_->study().checks.empty());
    }

    void theTableOfRegimesIsShownAndCopied() {
        user_->press(Qt::Key_5, Qt::ControlModifier);
        const auto& table = user_->find<QTableWidget>("Table of regimes");
        QTRY_COMPARE_WITH_TIMEOUT(table.rowCount(), 4, 60'000);
        QCOMPARE(table.item(3, 3)->text(), "unstable focus");
        QTest::mouseClick(user_->window.findChild<RegimesDialog*>()->findChildren<QPushButton*>().back(),
                          Qt::LeftButton);
        QVERIFY(QApplication::clipboard()->text().contains("$3 < K < 6$ & saddle"));
    }

    void aChangedSystemOpensAsAModel() {
        user_->press(Qt::Key_6, Qt::ControlModifier);
        WindowDriver::typeOver(user_->find<QPlainTextEdit>("Substitution"), "S = K x\ntau = r t");
        QTRY_VERIFY_WITH_TIMEOUT(user_->window.findChild<ChangeDialog*>()->isUpToDate(), 60'000);
        whenDialogOpens<QMessageBox>([](QMessageBox& box) { box.button(QMessageBox::Discard)->click(); });
        user_->clickButton("Open as a Model");
        QVERIFY(user_->study().model->variables[0].name == "x" && user_->window.isWindowModified());
        VERIFY_NEAR(user_->settle().equilibria.found->isolated.back().state[0], 1, 1e-12);
    }

    void noModelOfTheLibraryFailsItsOwnCheck() {
        int forms = 0;
        for (const auto& [name, study] : library()) {
            const auto answer = offers<Flow>(*study.model)
                                    ? run("formulas --json " + QString::fromStdString(name)).json()
                                    : nlohmann::json();
            if (answer.is_null() || answer["shortfall"].dump().find("not rational") != std::string::npos)
                continue;
            QVERIFY2(answer["shortfall"].is_null(), name.c_str());
            for (const auto& form : answer["equilibria"]) {
                QVERIFY2(form["stable"].is_array() || form["alwaysNegative"] == true, name.c_str());
                ++forms;
            }
        }
        QVERIFY(forms > 60);
    }
};

const bool formulaWindowTest = registerSuite<FormulaWindowTest>();

} // namespace phaselab::test

#include "formula_window_test.moc"
