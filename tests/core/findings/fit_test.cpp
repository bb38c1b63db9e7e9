#include "core/base/number_text.h"
#include "core/study/data/fit_requests.h"
#include "core/study/study_file.h"
#include "tests/support/answers.h"
#include "tests/support/suite.h"

#include <boost/math/distributions/students_t.hpp>
#include <numbers>

namespace phaselab::test {
namespace {

using DataChange = std::function<void(DataSet&)>;

Json fitOf(const std::string& text, const std::string& table, std::vector<std::string> free,
           const DataChange& change = {}) {
    Typed typed(text);
    takeTable(typed.study, table);
    typed.study.data->free = std::move(free);
    if (change)
        change(*typed.study.data);
    return answerTo("fit", typed);
}

/// With a ripple of that share in place of noise.
std::string tableOfCurve(const char* heading, int last, const std::function<double(double)>& curve, double ripple = 0) {
    std::string table = std::string("t,") + heading + '\n';
    for (int time = 1; time <= last; ++time)
        table += std::to_string(time) + ',' + exactText(curve(time) * (1 + ripple * std::sin(time * time))) + '\n';
    return table;
}

Expected<Observations> readAsData(const std::string& table, const DataChange& change = {}) {
    DataSet data{std::make_shared<const std::string>(table)};
    if (change)
        change(data);
    return observationsOf(data, *must(compile("N' = -N; P' = N; init N = 1")), {});
}

Path pointsIn(const Observed& observed) {
    return mapped(observed.rows, [](const Observed::Row& row) { return Point{row.times.high, row.value}; });
}

} // namespace

class FitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aTableIsReadAsPeopleSaveIt() {
        const Path clean{{0, 1500}, {1, 2.5}, {3, 4}};
        for (const char* table :
             {"t,N\n0,1500\n1,2.5\n3,4",
              "Comptage;;\n\nTemps (j);n (ind.);\n3;4;\n0;1 500;\n2;NA;\n1;2,5;\nTotal;1506,5\nSource : moi",
              "year\tN\n(a)\t(kg)\n1900\t1500\n1901\t2.5\n1903\t4\n",
              "\"\",\"time\",\"N\"\n\"1\",0,1500\n\"2\",1,2.5\n\"3\",3,4\n", "# t,N\n0,1500\n1,2.5\n3,4",
              "t   N\n0  1500\n1  2,5\n3  4\n", "N,date\n1500,2020-02-28\n2.5,2020-02-29\n4,2020-03-02",
              "jour;N\n31/12/2020;1500\n01/01/2021;2,5\n03/01/2021;4",
              "when;N\n28 févr. 2021;1500\n1er mars 2021;2,5\n3 mars 2021;4"}) {
            const auto read = readAsData(table);
            QVERIFY2(read && read->observed.size() == 1 && pointsIn(read->observed[0]) == clean, table);
        }
    }

    void whatReadsTwoWaysIsAsked() {
        const std::string dated = "date,N\n01/02/2021,1\n01/03/2021,2";
        QVERIFY(toText(readAsData(dated).error(), "f").starts_with("f:2:1: the date “01/02/2021” reads two ways"));
        QCOMPARE(must(readAsData(dated, [](DataSet& data) { data.dates = DateOrder::DayFirst; })).times.high, 28.0);
        QCOMPARE(must(readAsData(dated, [](DataSet& data) { data.dates = DateOrder::MonthFirst; })).times.high, 1.0);
        QCOMPARE(must(readAsData("week,N\n202053,1\n202101,2")).times.high, 7.0);
        QCOMPARE(must(readAsData("t,N\n0,\"1,131\"\n1,\"3,929,214\"")).observed[0].rows[0].value, 1131.0);
        QVERIFY(toText(readAsData("year,week,N\n2020,52,1\n2020,53,2\n2021,1,3").error().cause).find("year, week") !=
                std::string::npos);
        QVERIFY(toText(readAsData("date,N\n28-Jan,1\n29-Jan,2").error(), "f").starts_with("f:2:1:"));
        QVERIFY(toText(readAsData("t,cases\n0,1\n1,2").error().cause).find("cases") != std::string::npos);
        QVERIFY(toText(readAsData("t,N\n0,1\n1,x2\n2,3").error(), "f").starts_with("f:3:3:"));
    }

    void aStraightLineHasTheTextbookErrors() {
        const Json found = fitOf("x' = a; a = 0; init x = -1", "t,x\n0,1\n1,3\n2,2\n3,5\n4,4", {"a", "x"});
        const Json& slope = found["parameters"]["a"];
        const double error = std::sqrt(3.6 / 3 / 10);
        const double reach = quantile(boost::math::students_t(3), 0.975) * error;
        QVERIFY(isAbout(found["rss"], 3.6) && isAbout(slope["value"], 0.8, 1e-7) &&
                isAbout(slope["error"], error, 1e-7));
        QVERIFY(isAbout(slope["interval"][0], 0.8 - reach, 2e-3) && isAbout(slope["interval"][1], 0.8 + reach, 2e-3));
        QVERIFY(isAbout(found["aic"], 5 * (std::log(2 * std::numbers::pi * 3.6 / 5) + 1) + 6));
    }

    void countsPerIntervalGiveTheirMean() {
        const Json found =
            fitOf("C' = a; a = 1; init C = 0", "t,cases\n2,9\n4,12\n6,10\n8,9", {"a"}, [](DataSet& data) {
                data.errors = ErrorLaw::Poisson;
                data.columns["cases"] = "integral(a)";
            });
        QVERIFY(isAbout(found["parameters"]["a"]["value"], 5, 1e-6) &&
                isAbout(found["parameters"]["a"]["error"], std::sqrt(40) / 8, 1e-6));
    }

    void anOscillationIsFoundFromTheWrongPeriod() {
        const Json found = fitOf("x' = y; y' = -w^2 x; w = 0.1; init x = 1, y = 0",
                                 tableOfCurve("x", 60, [](double time) { return std::cos(0.9 * time); }), {"w"});
        QVERIFY(isAbout(found["parameters"]["w"]["value"], 0.9, 1e-6));
    }

    void onlyASumOrAProductCanBeKnown() {
        const std::string decay = tableOfCurve(
            "x", 9, [](double time) { return std::exp(-0.5 * time); }, 0.01);
        for (const auto& [rate, kind] : {std::pair{"(m + g)", "factors"}, {"m g", "powers"}}) {
            const Json found =
                fitOf(std::string("x' = -") + rate + " x; m = 0.4; g = 0.4; init x = 1", decay, {"m", "g", "x"});
            QVERIFY(found["parameters"]["m"]["error"].is_null() && found["parameters"]["x"]["identifiable"] == true);
            QVERIFY2(found["combinations"].at(0).value(kind, Json()) == Json({1, 1, 0}) &&
                         isAbout(found["combinations"][0]["value"], 0.5, 0.02),
                     rate);
        }
    }

    void growthThatNeverSlowsOnlyBoundsTheCapacity() {
        const Json capacity = fitOf("x' = r x (1 - x/K); r = 1; K = 10; init x = 1",
                                    tableOfCurve(
                                        "x", 9, [](double time) { return std::exp(0.2 * time); }, 0.03),
                                    {"r", "K", "x"})["parameters"]["K"];
        QVERIFY(capacity["identifiable"] == false && capacity["error"].is_null() && capacity["interval"][0] > 10);
    }

    void aProfileBringsBackWhatHasRunOff() {
        const std::string text = "x' = r x (1 - x/K); r = 1; K = 100; init x = 1";
        const std::string table = "t,x\n0,2\n2,14\n3,34\n4,56\n5,94\n6,189";
        const Json found = fitOf(text, table, {"r", "K", "x"});
        const double upper = found["parameters"]["r"]["interval"][1];
        const Json held = fitOf("x' = r x (1 - x/K); K = 100; init x = 1; r = " + exactText(upper), table, {"K", "x"});
        const auto freedom = found["freedom"].get<double>();
        const double rise = std::pow(quantile(boost::math::students_t(freedom), 0.975), 2) / freedom;
        QVERIFY(isAbout(held["rss"], found["rss"].get<double>() * (1 + rise), 0.01));
    }

    void everyKindWithoutChanceIsFitted() {
        const auto valueFound = [](const char* text, const std::function<double(double)>& curve) {
            return fitOf(text, tableOfCurve("x", 6, curve), {"k"})["parameters"]["k"]["value"];
        };
        QVERIFY(
            isAbout(valueFound("x(n+1) = k x(n); k = 2; init x = 1", [](double time) { return std::pow(0.7, time); }),
                    0.7, 1e-6));
        QVERIFY(isAbout(
            valueFound("x' = heav(t - k); k = 1; init x = 0", [](double time) { return std::max(time - 2.5, 0.0); }),
            2.5, 1e-6));
        QVERIFY(isAbout(valueFound("D^k x = 1; k = 0.9; init x = 0",
                                   [](double time) { return std::pow(time, 0.6) / std::tgamma(1.6); }),
                        0.6, 1e-4));
        QVERIFY(isAbout(
            valueFound("x' = x(t - k) exp(0.8); k = 2; history x = exp(t)", [](double time) { return std::exp(time); }),
            0.8, 1e-5));
    }

    void aFitIsSavedWithItsTableAndAStartThatFollowsIt() {
        Typed typed("x' = -x; a = 3; init x = 2 a");
        takeTable(typed.study, tableOfCurve(
                                   "x", 5, [](double time) { return 10 * std::exp(-time); }, 0.01));
        typed.study.data->free = {"a"};
        const Study saved = must(readStudy(writeStudy(fitted(typed.study, typed.solver).study)));
        QVERIFY(*saved.data->text == *typed.study.data->text && saved.starts.at(0).formulas.at("x") == "2 a");
        const Appraisal found = must(*typed.solver(AppraisalRequest{fitGroundOf(saved, typed.solver)}));
        QVERIFY(!found.better && std::abs(found.estimates.at(0).value - 5) < 0.1);
    }

    void aColumnFollowsItsVariableToANewName() {
        Typed typed("x' = -k x; y' = x; k = 1; init x = 1");
        takeTable(typed.study, "t,x\n0,1\n1,0.5");
        setModelText(typed.study, "z' = -k z; y' = z; k = 1; init z = 1");
        QCOMPARE(must(*observationsIn(typed.study, typed.solver)).observed.at(0).formula, "z");
    }
};

const bool fitTest = registerSuite<FitTest>();

} // namespace phaselab::test

#include "fit_test.moc"
