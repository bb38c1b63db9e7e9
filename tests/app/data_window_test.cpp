#include "tests/support/suite.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>

namespace phaselab::test {

class DataWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPastedTableIsNamedFittedAndUndone() {
        WindowDriver user;
        user.typeModel("x' = -k x\nk = 3\ninit x = 8");
        QApplication::clipboard()->setText("jour\tcas\r\n0\t8\r\n1\t4,1\r\n2\t1,9\r\n3\t1\r\n");
        user.view().setFocus();
        user.press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(user.lineWith("The fit", "cas"));
        WindowDriver::typeOver(*user.find<QComboBox>("cas").lineEdit(), "x\n");
        QVERIFY(user.lineWith("The fit", "not a best fit"));
        QTest::keyClick(&user.find<QCheckBox>("x"), Qt::Key_Space);
        user.clickButton("Fit the Model");
        QVERIFY(user.lineWith("The fit", "AIC"));
        VERIFY_NEAR(nearestDouble(user.study().values.at("k")), std::log(2), 0.01);
        QCOMPARE(user.study().starts.at(0).coordinates.at("x"), 8.0);
        user.view().setFocus();
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.study().values.empty() && user.study().data);
        user.clickButton("Remove the Data");
        QVERIFY(!user.study().data);
    }

    void aTypedProblemOfControlIsSolvedUnasked() {
        WindowDriver user;
        user.typeModel("x' = u\ncontrol u\nminimise integral(x^2 + u^2)\ninit x = 1\ntime 1");
        QVERIFY(user.details().contains("0.7615"));
    }
};

const bool dataWindowTest = registerSuite<DataWindowTest>();

} // namespace phaselab::test

#include "data_window_test.moc"
