#include "tests/support/command.h"
#include "tests/support/suite.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <numbers>

namespace phaselab::test {
namespace {

/// The pattern for each number from 1 to the count.
QString repeated(const QString& pattern, int count) {
    QString text;
    for (int k = 1; k <= count; ++k)
        text += QString(pattern).replace('@', QString::number(k));
    return text;
}

} // namespace

class ExportedOrbitsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    CommandRun exported(const QString& text, const QString& name) {
        QFile file(folder_.filePath("case.model"));
        if (file.open(QIODevice::WriteOnly))
            file.write(text.toUtf8());
        file.close();
        QFile::remove(folder_.filePath(name));
        return run("export " + file.fileName() + " -o " + folder_.filePath(name));
    }

    /// The first variable at the end of the exported orbit.
    void verifyEnd(const QString& text, const QString& name, double expected, double within) {
        const CommandRun written = exported(text, name);
        QVERIFY2(written.code == ExitCode::Answered, qPrintable(written.messages));
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.start("sh", {"-c", name.endsWith(".py")
                                       ? "/usr/bin/python3 out.py | tail -n 1"
                                       : "rm -f output.dat; xppaut out.ode -silent >log; tail -n 1 output.dat"});
        process.waitForFinished(120'000);
        const QString row = process.readAllStandardOutput();
        QVERIFY2(std::abs(row.section(QRegularExpression("[, ]"), 1, 1).toDouble() / expected - 1) < within,
                 qPrintable(name + " of " + text.right(200) + " ends with " + row.left(100) +
                            process.readAllStandardError()));
    }

    void verifyBoth(const QString& text, double expected, double within = 1e-5) {
        verifyEnd(text, "out.py", expected, within);
        verifyEnd(text, "out.ode", expected, within);
    }

    void verifyRefused(const QString& text, const QString& name, const QString& words) {
        const CommandRun refused = exported(text, name);
        QVERIFY2(refused.code == ExitCode::BadInput && refused.messages.contains(words), qPrintable(refused.messages));
    }

private Q_SLOTS:
    void pulsesAreNotSteppedOver() {
        const double rootOfPi = std::sqrt(std::numbers::pi);
        verifyBoth("x' = heav(t - 50.02) - heav(t - 50.03); init x = 0; time 1000", 0.01);
        verifyBoth("x' = exp(-((t - 50.2)/0.01)^2); init x = 0; time 1000", 0.01 * rootOfPi);
        verifyBoth("x' = (mod(t - 1, 7) < 0.02); init x = 0; time -700", -2);
        verifyBoth("x' = max(0, 1 - 50 abs(y - 30.2)); y' = 1; init x = 0, y = 0; time 1000", 0.02);
        verifyBoth("x' = y; y' = 1e6 ((abs(t - 50.2) < 0.01) - y); init x = 0, y = 0; time 100", 0.02);
        verifyBoth("n' = 0; when abs(t - 50.2) < 0.001: n = n + 1; init n = 0; time 100", 1);
    }

    void slidingTroughsAndUnitsCarryOver() {
        verifyBoth("y' = (x > 1); x' = 1 - 3 (x > 1); init x = 0, y = 0; time 4", 1, 1e-4);
        verifyBoth("x' = y - x + (t - 25) x; y' = x - y + (t - 25) y; init x = 1, y = 0; time 50", 0.5);
        verifyBoth("x' = 1e9 y; y' = -1e9 x; init x = 1e-12, y = 0; time 1e-8", 1e-12 * std::cos(10));
        for (const char* name : {"out.py", "out.ode"})
            verifyRefused("x' = (t - 60) x; init x = 1; time 120", name, "comes back from below");
    }

    void theScriptUsesTheModelsScheme() {
        const QString decay = "x' = -x; init x = 1; time 2; method %1, step = 0.5";
        verifyBoth(decay.arg("euler"), std::pow(0.5, 4));
        verifyBoth(decay.arg("heun"), std::pow(0.625, 4));
        verifyEnd(decay.arg("midpoint"), "out.py", std::pow(0.625, 4), 1e-9);
        verifyEnd(decay.arg("implicit-euler"), "out.py", std::pow(1.5, -4), 1e-9);
        verifyEnd(decay.arg("crank-nicolson"), "out.py", std::pow(0.6, 4), 1e-9);
        verifyRefused(decay.arg("midpoint"), "out.ode", "no method midpoint");
    }

    void wholeNumbersDoNotOverflow() {
        verifyBoth("x' = sqrt(K^n) + sqrt(10^24) + K^(-n); K = 1000; n = 8; init x = 0; time 1", 2e12);
    }

    void largeModelsStayWithinXppautsArrays() {
        const QString rest = "\ninit x = 0; time 1";
        verifyEnd(repeated("k@ = @\n", 600) + "x' = 0" + repeated(" + k@", 600) + rest, "out.ode", 180'300, 1e-6);
        verifyEnd(repeated("f@(u) = u + @\n", 70) + "x' = 0" + repeated(" + f@(1)", 70) + rest, "out.ode", 2555, 1e-6);
        verifyEnd("f(u) = 0" + repeated(" + @ u", 90) + "\nx' = f(2)" + rest, "out.ode", 8190, 1e-6);
        verifyEnd("f(u" + repeated(", a@", 24) + ") = u + a24\nx' = f(1" + repeated(", @", 24) + ')' + rest, "out.ode",
                  25, 1e-6);
        verifyEnd("x' = 0; c = 2; when t > 0.5: x = 0" + repeated(" + @ c", 90) + rest, "out.ode", 8190, 1e-6);
        verifyRefused(repeated("k@ = @\n", 2400) + "x' = k1" + rest, "out.ode", "up to 1940");
        verifyRefused("x' = 1" + repeated("; y@' = 0", 21) + "; when x > 1: x = 0" + repeated(", y@ = 1", 21) + rest,
                      "out.ode", "20 assignments");
    }
};

const bool exportedOrbitsTest = registerSuite<ExportedOrbitsTest>();

} // namespace phaselab::test

#include "exported_orbits_test.moc"
