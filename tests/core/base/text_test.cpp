#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "tests/support/models.h"
#include "tests/support/suite.h"

#include <bit>
#include <random>

#include <QTemporaryDir>

namespace phaselab::test {

class TextTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFileIsFoundWhateverItsAccents() {
        const QTemporaryDir home;
        QVERIFY(QDir(home.path()).mkdir("Mémoire de thèse"));
        QFile file(home.filePath("Mémoire de thèse/modèle β.model"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write("x' = 1") > 0 && file.flush());
        QVERIFY(isFile(file.fileName().toStdString()));
        QCOMPARE(must(readTextFile(file.fileName().toStdString(), 100)), "x' = 1");
    }

    void exactTextReadsBack() {
        std::mt19937_64 random(1);
        for (int trial = 0; trial < 3000; ++trial) {
            const auto value = std::bit_cast<double>(random());
            if (!std::isnormal(value))
                continue;
            QVERIFY(parseNumber(exactText(value)) == value);
            QVERIFY(nearestDouble(decimalOf(value)) == value);
        }
    }

    void decimalsAreExact() {
        QVERIFY(parseDecimal("0.1") == Rational(1, 10));
        QVERIFY(parseDecimal("-1,25e-2") == Rational(-1, 80));
        QVERIFY(!parseDecimal("1e999999999"));
        QCOMPARE(exactText(Rational(8, 3)), "8/3");
        QCOMPARE(exactText(Rational(1, 8)), "0.125");
    }

    void roundingKeepsFewDigits() {
        QCOMPARE(roundedText(1234.56, 3), "1230");
        QCOMPARE(roundedText(-2e-9, 3), "-2e-9");
        QCOMPARE(roundedText(-0.0, 3), "0");
        QVERIFY(simplestBetween(1.4999, 1.5002) == 1.5);
        QVERIFY(simplestBetween(-1e-17, 3e-17) == 0);
    }

    void spellingsOfANameShareAKey() {
        for (const char* spelling : {"β₁", "beta_1", "beta1", "β_1"})
            QCOMPARE(nameKey(spelling), "beta1");
        QVERIFY(nameKey("a1_23") != nameKey("a12_3"));
        QCOMPARE(prettyName("theta12"), "θ₁₂");
    }

    void encodingsGiveTheSameText() {
        using namespace std::string_view_literals;
        for (const auto bytes : {"é’\n"sv, "\xEF\xBB\xBFé’\r\n"sv, "\xE9\x92\r"sv, "\xFF\xFE\xE9\0\x19\x20\n\0"sv,
                                 "\xFE\xFF\0\xE9\x20\x19\0\n"sv})
            QCOMPARE(must(decodeText(bytes)), "é’\n");
        QVERIFY(!decodeText("%PDF-1.4 binary \0 data"sv));
    }

    void placesCountCharacters() {
        const Place place = placeOf("a\nββx", 6);
        QCOMPARE(place.line, 2);
        QCOMPARE(place.column, 3);
    }

    void oneAccentAmongProseOrFormulasKeepsItsEncoding() {
        for (const std::string rest : {"x' = x - x", "# the prey and the predator are in the range of the model"}) {
            QCOMPARE(must(decodeText(rest + "²")), rest + "²");
            QCOMPARE(must(decodeText(rest + "\xB2")), rest + "²");
        }
        QCOMPARE(must(decodeText("proie;prédateur\n1,5;2")), "proie;prédateur\n1,5;2");
        QCOMPARE(must(decodeText("")), "");
    }
};

const bool textTest = registerSuite<TextTest>();

} // namespace phaselab::test

#include "text_test.moc"
