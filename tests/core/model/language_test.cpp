#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <numbers>
#include <random>

namespace phaselab::test {

class LanguageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsAsMeant_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("rateAtThree");
        const auto row = [](const char* text, double rate) { QTest::newRow(text) << text << rate; };
        row("x' = 2^3^2 + -2^2 - 1/2/2", 507.75);
        row("x' = r x(1 - x/K)\npar r = 2, K = 6", 3);
        row("x' = x(1 - x)^2", 12);
        row("x' = 0.25x^2 + 2e-1", 2.45);
        row("x' = 2e - 1\ne = 5", 9);
        row("dx/dt = x(t)", 3);
        row("dx(t)/dt = -x(t)", -3);
        row("x'(t) = N(t)\nN = 2x", 6);
        row("ẋ = −β₁·x² + x⁻¹×3\nbeta_1 = 2", -17);
        row("x' = h(x)^2 + F\nF = a h(1)\nh(u) = u/(a + u); a = 1;", 0.5625 + 0.5);
        row("x' = f(x, 2)\nf(y, x) = y - x", 1);
        row("x' = 0,5 x + x(1 - 0,5) + min(1,5) + max(0,5; 0,25)", 4.5);
        row("x' = x**2 .* [x - 1] ./ 2", 9);
        row("x' = x +\n  1 # note\n  - 2 % note", 2);
        row("PAR a = 1/2 b = 4\nx' = a b", 2);
        row("x' = sin^2(x) + cos(x)^2 + sin x - sin(x)", 1);
        row("x' = if(x > 2, 1, 5) + if(x == 3, 10, 0) + if(x != 3, 100, 0) + (x >= 4) + (x <= 3)", 12);
        row("x' = mod(-x, 2) + heav(0) + floor(2.5) + sign(-x) + log10(1000) + ln(exp(1))", 7);
        row("x' = pi + min\nmin = 1", std::numbers::pi + 1);
        row("time' = time", 3);
        row("x' = x^{2}(t) + x^2(t) + x²(t) + x^-1(t) + x^{n}(t)\nn = 0", 28 + 1.0 / 3);
        row("x' = 0,125 + 1234,500 + min(1,500) + 2,5000", 1238.125);
        row("x' = a\na = 5 % a comment", 5);
        row("x' = x^3/3 + x^2/2 + x**2/3 + x^{2}/3 + x²/3 + x^2 / 3", 25.5);
        row("x' = x^2y + 10^-1 x + e^(-2)x + e^x/(1 + e^x)\ny = 2; e = 1", 21.8);
    }

    void readsAsMeant() {
        QFETCH(QString, text);
        QFETCH(double, rateAtThree);
        VERIFY_NEAR(ratesAt(systemOf(text.toStdString()), {3})[0], rateAtThree, 1e-13);
    }

    void statementsFillTheModel() {
        const ModelPtr model = must(compile("title 50% of #1; ok\nrange y in [0; 7,5], x in [-K, K]\ny' = K\nx' = t\n"
                                            "par K = 4 in [0.5, 6]\ninit x = 1, y = 2\nx(0) = 3, y(0) = K\ntime 2K"));
        QCOMPARE(model->title, "50% of #1; ok");
        QCOMPARE(model->variables[0].name, "y");
        QVERIFY(model->variables[0].range == (Range{0, 7.5}) && model->variables[1].range == (Range{-4, 4}));
        QVERIFY(model->parameters[0].slider == (Range{0.5, 6}));
        QVERIFY(model->starts == (std::vector<Coordinates>{{{"x", 1}, {"y", 2}}, {{"x", 3}, {"y", 4}}}));
        QVERIFY(model->duration == 8 && model->is<Forced>());
    }

    void refusesWithPlaceAndCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("words");
        const auto row = [](const QString& text, const char* place, const char* words) {
            QTest::newRow(qPrintable(text.left(40))) << text << place << words;
        };
        row("x' = x - xy\ny' = y", "1:10", "x*y");
        row("x' = e^x", "1:6", "exp");
        row("x' = β - death\nbeta = 1", "1:10", "death");
        row("x' = 1/2x", "1:9", "two ways");
        row("x' = sin 2x", "1:11", "two ways");
        row("x' = -x(t + 1)", "1:7", "future");
        row("x' = a(t)\na = 1", "1:6", "a*t");
        row("x' = x*(1 - x\ny' = 1", "1:8", "never closed");
        row("x' = 1\nx' = 2", "2:1", "two equations");
        row("x' = a\na = b\nb = a + x", "2:1", "a → b → a");
        row("x' = f(x)\nf(u) = f(u)", "2:1", "circular");
        row("# nothing", "1:1", "no equation");
        row("x' = x +", "1:8", "missing");
        row("x' = 1 000", "1:8", "two numbers");
        row("x' = 1,000,000", "1:6", "write 1000000");
        row("x' = -x^2(t - 1)", "1:7", "delay");
        row("x' = x (1 - 5%)", "1:13", "0.05");
        row("x' = exp(0,5)", "1:6", "0.5");
        row("x' = x/0", "1:6", "divides by zero");
        row("x' = 1e999", "1:6", "not a number");
        row("x' = x\nrange x in [2, 1]", "2:13", "empty");
        row("x' = x\ninit y = 1", "2:6", "not a variable");
        row("x' = x $", "1:8", "$");
        row("x' = " + QString(200'000, '('), "1:206", "limit");
        row("x' = " + QString("\\sqrt{").repeated(1000) + QString(1000, '}'), "1:2406", "limit");
        row(QString("ÿ").repeated(100'000) + " = 1", "1:1", "limit");
        row("x' = 0" + QString("+x").repeated(200'000), "1:300003", "limit");
        row("x' = " + QString("x^").repeated(100'000) + 'x', "1:806", "limit");
    }

    void refusesWithPlaceAndCause() {
        QFETCH(QString, text);
        QFETCH(QString, place);
        QFETCH(QString, words);
        const auto model = compile(text.toStdString());
        QVERIFY(!model);
        const QString said = QString::fromStdString(toText(model.error(), "m"));
        QVERIFY2(said.startsWith("m:" + place + ": ") && said.contains(words), qPrintable(said));
    }

    // The rate at x = 3 under each reading.
    void whatReadsTwoWaysIsRefusedWithBoth() {
        for (const auto& [rate, meant, byTheRule] : {std::tuple{"10,000", 10000.0, 10.0},
                                                     {"10{,}000 x", 30000, 30},
                                                     {"max(x, 0,5)", 3, 5},
                                                     {"min(2000, 1,500)", 1500, 1},
                                                     {"5%", 0.05, 5},
                                                     {"2,5 %", 0.025, 2.5},
                                                     {"5\u202F% # a year", 0.05, 5},
                                                     {"e^-2x", 1.0 / 64, 0.75},
                                                     {"e^-e x", 1.0 / 64, 0.75},
                                                     {"e^-e*x", 1.0 / 64, 0.75},
                                                     {"e^-x/3", 0.5, 1.0 / 24},
                                                     {"e^e(1 - x)", 1.0 / 16, -8},
                                                     {"2^3x", 512, 24},
                                                     {"(x + 1)^1/2", 2, 2},
                                                     {"x^1/e", std::sqrt(3), 1.5},
                                                     {"x^3/4", std::pow(3, 0.75), 6.75},
                                                     {"ln 6/x", std::log(2), std::log(6) / 3},
                                                     {"\\cos e \\cdot x", std::cos(6), 3 * std::cos(2)},
                                                     {"(x + 1)^2(t)", 16, 0},
                                                     {"\\frac{x}{2}(t)", 1.5, 0},
                                                     {"2.10^-1", 0.2, 1 / 2.1},
                                                     {"2 x 10^2", 200, 600},
                                                     {"x.2", 6, 0.6}}) {
            const std::string text = std::string("x' = ") + rate + "\ne = 2";
            const auto model = compile(text);
            QVERIFY2(!model && model.error().fixes.size() == 2 &&
                         toText(model.error().cause).find("two ways") != std::string::npos,
                     rate);
            for (const std::size_t reading : {0, 1}) {
                const auto& [label, span, replacement] = model.error().fixes[reading];
                const std::string mended = std::string(text).replace(span.begin, span.end - span.begin, replacement);
                QVERIFY2(std::abs(ratesAt(systemOf(mended), {3})[0] - (reading == 0 ? meant : byTheRule)) < 1e-12,
                         mended.c_str());
            }
        }
        QVERIFY(!parseConstant("10,000") && !parseConstant("5%") && must(parseConstant("0,125")) == Rational(1, 8));
    }

    void everyOfferedFixMendsTheText() {
        for (const std::string text : {"x' = xy\ny' = 1", "x' = 1/2x", "x' = (x", "x' = x)", "x' = e^(-x)", "x' = k x",
                                       "x' = x^2(t - 1)", "x' = a^2(t); a = 1", "x' = 1 000 000", "x' = 1,000,000"}) {
            const Diagnostic error = compile(text).error();
            QVERIFY(!error.fixes.empty());
            for (const Fix& fix : error.fixes)
                QVERIFY2(
                    compile(std::string(text).replace(fix.span.begin, fix.span.end - fix.span.begin, fix.replacement)),
                    text.c_str());
        }
    }

    void longSumsWorkAndExplodingFunctionsAreRefused() {
        QCOMPARE(ratesAt(systemOf("x' = 0" + QString(" + x").repeated(20'000).toStdString()), {2})[0], 40'000);
        QString text = "x' = f40(x)\nf0(u) = sin(u)\n";
        for (int k = 1; k <= 40; ++k)
            text += QString("f%1(u) = f%2(f%2(u))\n").arg(k).arg(k - 1);
        QVERIFY(toText(compile(text.toStdString()).error().cause).find("limit") != std::string::npos);
    }

    void damagedTextIsReadOrRefusedWithAPlace() {
        const std::string whole = enrichment + "h(u, v) = if(u < v, u², 0,5)\ndz/dt = h(S, T) z(t)\nz(0) = 1\ntime 3";
        const std::string_view alphabet = "()[],;='^/ \n0etdx.\xC2";
        std::mt19937 random(5);
        for (int trial = 0; trial < 4000; ++trial) {
            std::string text = whole;
            for (int edit = 0; edit < 3; ++edit)
                text.replace(random() % text.size(), random() % 4, random() % 2, alphabet[random() % alphabet.size()]);
            const auto model = compile(text);
            QVERIFY2(model || must(model.error().span).end <= text.size(), text.c_str());
        }
    }
};

const bool languageTest = registerSuite<LanguageTest>();

} // namespace phaselab::test

#include "language_test.moc"
