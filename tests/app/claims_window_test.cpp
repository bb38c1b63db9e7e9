#include "app/study_files.h"
#include "tests/support/command.h"
#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

namespace phaselab::test {

class ClaimsWindowTest : public QObject {
    Q_OBJECT

    static QListWidgetItem* lineWith(WindowDriver& user, const QString& words) {
        return user.lineWith("Claims and their verdicts", words);
    }

private Q_SLOTS:
    void claimsAboutPopulationsLeaveOutTheNegativeSide() {
        WindowDriver user;
        const Box box = user.typeModel("u' = 1 - u^2\nv' = u - v").extent.box;
        QCOMPARE(box[0].low, 0);
        user.press(Qt::Key_4, Qt::ControlModifier);
        QVERIFY(user.find<QLineEdit>("Claim to prove").placeholderText().contains("(v - v_eq)^2"));
        // The divergence is −2u − 1, which changes sign at u = −1/2.
        QVERIFY(lineWith(user, "Dulac function") && lineWith(user, "attracts every orbit"));
    }

    void theCycleIsProvedWhenTheHandRests() {
        WindowDriver user;
        WindowDriver::typeOver(user.find<QLineEdit>("Value of K"), "4\n");
        QVERIFY(user.details().contains("1 stable cycle (proved)") && user.details().contains("No other cycle"));
    }

    void aClaimIsTypedRecheckedAndRemoved() {
        WindowDriver user;
        user.typeModel("x' = a x - y - x^3\ny' = x - y^3\npar a = -1 in [-2, 2]\nrange x in [-2, 2], y in [-2, 2]");
        user.press(Qt::Key_4, Qt::ControlModifier);
        WindowDriver::typeOver(user.find<QLineEdit>("Claim to prove"), "x^2 + y^2\n");
        QVERIFY(lineWith(user, "It attracts every orbit") && user.study().claims.size() == 1);
        WindowDriver::typeOver(user.find<QLineEdit>("Value of a"), "1\n");
        QListWidgetItem* refutation = lineWith(user, "rises along the orbit through");
        QVERIFY(refutation);
        WindowDriver::click(refutation);
        user.clickButton("Draw");
        QVERIFY(!user.study().claims.at(0).drawn);
        WindowDriver::click(lineWith(user, "rises along the orbit through"));
        user.clickButton("Remove");
        QVERIFY(user.study().claims.empty());
    }

    void theKindOfAClaimIsChosenByKeyboard() {
        WindowDriver user;
        user.press(Qt::Key_4, Qt::ControlModifier);
        user.settle();
        user.press(Qt::Key_Backtab, Qt::ShiftModifier);
        user.press(Qt::Key_Backtab, Qt::ShiftModifier);
        QCOMPARE(QApplication::focusWidget()->accessibleName(), "Kind of claim");
    }

    void anOfferedClaimIsKept() {
        WindowDriver user;
        user.typeModel("x' = y\ny' = -x - y\nrange x in [-2, 2], y in [-2, 2]");
        user.press(Qt::Key_4, Qt::ControlModifier);
        QListWidgetItem* offer = lineWith(user, "Bendixson–Dulac");
        QVERIFY(offer);
        WindowDriver::click(offer);
        user.clickButton("Keep");
        QVERIFY(user.study().claims.at(0).kind == ClaimKind::Dulac);
    }

    void theLibrarysClaimsHold() {
        int claims = 0;
        for (const auto& [name, study] : library()) {
            if (study.claims.empty())
                continue;
            const auto answer = run("check --json " + QString::fromStdString(name)).json();
            for (const auto& claim : answer["claims"]) {
                QVERIFY2(claim["verdict"] == "proved" || claim["offAxes"] == true, claim.dump().c_str());
                ++claims;
            }
        }
        QVERIFY(claims > 30);
    }

    void checkAnswersForAnyVerdictAndRefusesBadInput() {
        const CommandRun refuted = run("check lotka-volterra --integral \"x + z\" --json");
        QVERIFY(refuted.code == ExitCode::Answered && refuted.json()["counterexample"].size() == 2);
        const CommandRun bad = run("check lotka-volterra --integral \"x + w\"");
        QVERIFY(bad.code == ExitCode::BadInput && bad.messages.contains("--integral"));
    }
};

const bool claimsWindowTest = registerSuite<ClaimsWindowTest>();

} // namespace phaselab::test

#include "claims_window_test.moc"
