#include "core/dynamics/step_map.h"
#include "core/findings/catalogue.h"
#include "core/sheet/latex_sheet.h"
#include "core/sheet/text_sheet.h"
#include "core/study/study_file.h"
#include "tests/support/suite.h"
#include "tests/support/unframed.h"

#include <nlohmann/json.hpp>
#include <set>

namespace phaselab::test {
namespace {

static_assert(!std::is_convertible_v<System, Flow> && !std::is_convertible_v<System, SteadyStates>);
static_assert(!std::is_convertible_v<System, StepMap> && !std::is_convertible_v<Evolution, StepMap>);

/// One for each kind, in the order of Law.
const std::array<std::string, std::variant_size_v<Law>> modelOfKind{
    "x' = x (a - x - y); y' = y (x - b); par a = 2 in [0, 3], b = 1; init x = 1, y = 0.5",
    "x' = x (a - x - y); y' = y (x - b + sin(t)); par a = 2 in [0, 3], b = 1; init x = 1, y = 0.5",
    "x' = x (a - x - y); y' = y (x - b); when y > 0.9: y = 0.1; par a = 2 in [0, 3], b = 1; init x = 1, y = 0.5",
    "x(n+1) = x (a - x - y); y(n+1) = x y/b; par a = 2 in [0, 3], b = 1; init x = 1, y = 0.5",
    "x' = x (a - x(t - 1) - y); y' = y (x - b); par a = 1.2 in [1.1, 1.3], b = 1 in [0.9, 1]; init x = 1, y = 0.5",
    "D^0.9 x = x (a - x - y); y' = y (x - b); par a = 2 in [0, 3], b = 1; init x = 1, y = 0.5",
    "dx = x (a - x - y) dt + 0.1 x dW; y' = y (x - b); par a = 2 in [0, 3], b = 1; init x = 1, y = 0.5",
    "-> x: a; x -> y: b x; par a = 2 in [0, 3], b = 1; init x = 1, y = 0; method jumps"};

const Query terminal{.medium = Medium::Terminal, .words = {{{"--grid", {"8"}}, {"--of", {"final(x)"}}}}};

const Analysis& commandNamed(std::string_view name) {
    return *std::ranges::find_if(analyses(),
                                 [&](const Analysis& one) { return one.command && one.command->name == name; });
}

std::string outputOf(const Analysis& analysis, Typed& typed) {
    Scene scene = typed.scene();
    const auto text = catchRefusal({}, [&] { return plainText(sheetOf(analysis, analysis.sheet, scene, terminal)); });
    return text ? *text : "refused: " + toText(text.error().cause);
}

} // namespace

class CatalogueTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyKindIsAnsweredOrRefusedByName() {
        const std::array<std::set<std::string>, std::variant_size_v<Law>> answered{
            {{"equilibria", "formulas", "cycles", "basins", "exponents", "bifurcations", "map", "regimes", "check",
              "threshold", "sensitivity", "yield"},
             {"cycles", "basins", "exponents", "bifurcations", "map", "sensitivity"},
             {},
             {"equilibria", "formulas", "cycles", "basins", "exponents", "bifurcations", "map"},
             {"equilibria", "formulas", "cycles", "bifurcations", "map"},
             {"equilibria", "formulas", "bifurcations", "map"},
             {"ensemble"},
             {"ensemble"}}};
        const std::array<const char*, std::variant_size_v<Law>> cause{
            "", "contain t", "has events", "iterated map", "a delay", "fractional order", "has noise", "random jumps"};
        for (std::size_t kind = 0; kind < modelOfKind.size(); ++kind) {
            Typed typed(modelOfKind.at(kind));
            QCOMPARE(typed.study.model->law.index(), kind);
            Scene scene = typed.scene();
            for (const Analysis& analysis : analyses()) {
                // These two need more than a kind: data, or an objective.
                if (!analysis.command || analysis.command->name == "fit" || analysis.command->name == "control")
                    continue;
                const std::string text = outputOf(analysis, typed);
                const auto data = catchRefusal({}, [&] { return dataOf(analysis, scene, terminal); });
                const bool answers = answered.at(kind).contains(analysis.command->name);
                QVERIFY2(data.has_value() == answers && text.starts_with("refused") != answers, text.c_str());
                QVERIFY2(answers ? text.size() > 20 && !data->empty()
                                 : text.find(analysis.command->name == "ensemble" ? "no noise" : cause.at(kind)) !=
                                       std::string::npos,
                         text.c_str());
            }
            for (const auto& [page, name] :
                 {std::pair{FindingsPage::Letters, "formulas"}, {FindingsPage::Claims, "check"}})
                QVERIFY(answered.at(kind).contains(name) ||
                        plainText(sheetOfPage(page, scene, 30)).find(cause.at(kind)) != std::string::npos);
        }
    }

    void aModelThatIsTooLargeIsToldItsSize() {
        std::string chain = "x0' = a - x0; a = 1";
        for (int k = 1; k < 100; ++k)
            chain += "; x" + std::to_string(k) + "' = x" + std::to_string(k - 1) + " - x" + std::to_string(k);
        Typed typed(chain);
        for (const char* name : {"cycles", "bifurcations", "exponents", "check"})
            QVERIFY2(outputOf(commandNamed(name), typed).starts_with("refused: the model has 100 variables"), name);
    }

    void noFindingDependsOnAView() {
        Typed typed("x' = y; y' = a - sin(x) - 0.3 y; par a = 0.1 in [0, 2], b = 1 in [0, 1]; range x in [-4, 4], y in "
                    "[-3, 3]");
        const auto all = [&] {
            std::string text;
            for (const char* name : {"equilibria", "cycles", "basins", "bifurcations", "check"})
                text += outputOf(commandNamed(name), typed);
            return QString::fromStdString(text);
        };
        const QString before = all();
        typed.study.frames["y"] = {-50, 0.5};
        typed.study.views = {{PlaneView(), Rectangle{{-20, 1}, {-1, 1}}}, {DiagramView{.parameter = {"b"}}}};
        QCOMPARE(all(), before);
        // The picture has more equilibria, and those of the range keep their names in it.
        const NamedEquilibria inSight = typed.equilibria();
        const NamedEquilibria listed = typed.scene().withinRange().equilibria();
        QVERIFY(listed.names.size() == 3 && inSight.names.size() > 6);
        QVERIFY(std::ranges::equal(listed.names, std::span(inSight.names).last(3)));
    }

    void findingsGoOnFollowingADiagramThatIsClosed() {
        Typed typed(modelOfKind.front());
        showDiagramIn(typed.study, "b");
        followDiagrams(typed.study);
        typed.study.views = {ViewSpec()};
        followDiagrams(typed.study);
        typed.study = must(readStudy(writeStudy(typed.study)));
        QVERIFY(outputOf(commandNamed("bifurcations"), typed).find("for 0 ≤ b ≤ 2") != std::string::npos);
    }

    void oneTableIsWrittenForEachMedium() {
        Table table;
        table.addColumn(message("Stability"));
        table.addColumn(message("Meaning"));
        table.addColumn(message("Period"), Table::Column::Holds::Numbers);
        table.rows = {{{words("50% & more")}, {}, {mathNumber(-2.5e-9)}}};
        Sheet sheet;
        sheet.show(table);
        QCOMPARE(plainText(sheet), "Stability   Period\n50% & more  -2.5e-9\n");
        QCOMPARE(plainText(withoutTables(sheet)), "50% & more; Period: -2.5e-9\n");
        QVERIFY(latexOf(sheet).find("50\\% \\& more & $-2.5") != std::string::npos);
    }
};

const bool catalogueTest = registerSuite<CatalogueTest>();

} // namespace phaselab::test

#include "catalogue_test.moc"
