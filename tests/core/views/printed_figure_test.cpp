#include "core/figure/regions.h"
#include "core/figure/tikz.h"
#include "core/language/lists.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/study/study_file.h"
#include "core/views/markup.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <set>

namespace phaselab::test {

class PrintedFigureTest : public QObject {
    Q_OBJECT

    Results results_;
    Solver solver_{results_, Quality::Final};

    static Study predatorAndPrey() { return must(studyOf(enrichment + "init S = 2, T = 1\ntime 30")); }

private Q_SLOTS:
    void theCaptionNamesEveryValueThatIsDrawn() {
        Study study = predatorAndPrey();
        compareValues(study, *study.model->findParameter("K"), {decimalOf(5), decimalOf(2), decimalOf(3.5)});
        QCOMPARE(study.frozen.size(), 2);
        QVERIFY(plainText(must(composeFigure(study, 1, solver_)).caption).find("K ∈ {2, 3.5, 5}") != std::string::npos);
    }

    void aMapStandsOverAPortraitOfEachRegion() {
        Study study = must(studyOf("x' = g x - y\ny' = g y + x\nq = x^2 + y^2; g = p + s q - q^2\n"
                                   "par p = 0.1 in [-1, 1], s = 0.1 in [-1, 1.8]"));
        study.views = {{.kind = TwoParameterView(), .figure = {.arrangement = Arrangement::Regions}}};
        const PrintedFigure printed = must(composeFigure(study, 0, solver_));
        QCOMPARE(printed.regions.size(), 3);
        QVERIFY(plainText(printed.caption).find("in region 3") != std::string::npos);
        // The map and its banner come first.
        for (std::size_t k = 0; k < printed.regions.size(); ++k) {
            const auto [p, s] = printed.regions[k];
            const std::size_t cycles = p > 0 ? 1 : s > 0 && s * s > -4 * p ? 2 : 0;
            QCOMPARE(curvesIn(printed.figure.parts.at(k + 2).panel, seriesColour(2)).size(), cycles);
        }
    }

    void onePanelShowsTheCycleBeforeItCollapses() {
        // The Hopf point is at m = (1 + A)/2, which no short decimal hits, and is supercritical.
        const Study study = must(studyOf("x' = x (1 - x)(x - A) - x y\ny' = y (x - m)\npar m = 0.7, A = 1/7"));
        Scene scene(study, solver_);
        const Parameter& parameter = *study.model->findParameter("m");
        const auto crossings = crossingsOf(scene, parameter);
        const auto hopf =
            std::ranges::find(crossings, BifurcationType::Hopf, [](const Crossing& one) { return one.point.type; });
        QVERIFY(hopf != crossings.end());
        const auto frames = mapped(splitValues(hopf->values), [&](const std::string& value) {
            Study there = study;
            enterValue(there, parameter, must(parseDecimal(value)));
            return frameOf(there);
        });
        QCOMPARE(frames[0].cycles->isolated.size(), 1);
        const NamedEquilibria& middle = frames[1].equilibria;
        const Equilibrium& interior = middle.found->isolated[must(middle.inFocus())];
        VERIFY_NEAR(interior.state[0], 4.0 / 7, 1e-6);
        QCOMPARE(interior.linear.stability, Stability::Stable);
    }

    void aKeptFigureIsDrawnAgainAfterEditsAndSaving() {
        Study study = predatorAndPrey();
        compareValues(study, *study.model->findParameter("K"), {decimalOf(2), decimalOf(5)});
        study.views[0].zoom = Rectangle{{0, 3}, {0, 2}};
        study.views[0].figure.caption = "At $K$ = 5";
        const PrintedFigure before = must(composeFigure(study, 0, solver_));
        storeFigure(study, "Figure 3");
        study.frozen.clear();
        study.views = {{TimeView()}};
        std::string text = study.modelText;
        setModelText(study, text.replace(text.find("d = 0.5"), 7, "d = 0.3"));
        Study reopened = must(readStudy(writeStudy(study)));
        applyPreset(reopened, reopened.presets.at(0));
        const PrintedFigure after = must(composeFigure(reopened, 0, solver_));
        QCOMPARE(tikzOf(after.figure), tikzOf(before.figure));
        QCOMPARE(plainText(after.caption), "At K = 5");
    }

    void aSuggestedCaptionSurvivesBeingEdited() {
        const Study study = must(studyOf("x_1' = beta_2 - x_1 k\npar beta_2 = 2, k = 3\ninit x_1 = 1"));
        Scene scene(study, solver_);
        const MathText caption = must(composeFigure(study, 0, solver_)).caption;
        QCOMPARE(plainText(authorText(scene, typedText(caption))), plainText(caption));
    }

    void aPrintedLegendIsWhole() {
        Study study = predatorAndPrey();
        for (int k = 0; k < 30; ++k)
            study.starts.push_back(
                {{{"S", 1 + 0.1 * k}, {"T", 1}}, 0, {}, {.label = "a long name for orbit " + std::to_string(k)}});
        const Panel panel = must(composeFigure(study, 0, solver_)).figure.parts[0].panel;
        QVERIFY(says(panel, "orbit 29") && !says(panel, "…"));
        QVERIFY(panel.frame.y.width() > 100);
    }

    void dollarsHoldMathematicsButNotPrices() {
        const Study study = predatorAndPrey();
        Scene scene(study, solver_);
        QCOMPARE(authorText(scene, "prey $S_1$ at $\\beta$"), authorText(scene, "prey `S_1` at `beta`"));
        QCOMPARE(authorText(scene, "from $5 to $6"), words("from $5 to $6"));
    }

    void aFrenchSpreadsheetOpensTheData() {
        DataTable table;
        table.add("orbit 1.5", {"x", "y"}, Path{{0.5, -1.25}});
        QCOMPARE(table.csv(DecimalMark::Comma), "\uFEFFcurve;part;x;y\norbit 1.5;1;0,5;-1,25\n");
    }

    void theCaptionNamesTheMarkerThatIsDrawn() {
        for (const auto& [rate, marker] :
             {std::pair{"-x", "circled dot"}, {"x", "half-filled"}, {"-x - y", "A filled"}}) {
            const Study study = must(studyOf(std::string("x' = y\ny' = ") + rate));
            const std::string words = plainText(must(composeFigure(study, 0, solver_)).caption);
            QVERIFY2(words.find(marker) != std::string::npos && words.find("diamond") == std::string::npos,
                     words.c_str());
        }
    }

    void theCaptionGivesTheFirstAndLastTimes() {
        const Study study = must(studyOf("x' = y\ny' = -x\ninit x = 1, y = 2\ntime in [5, 25]"));
        const std::string words = plainText(must(composeFigure(study, 0, solver_)).caption);
        QVERIFY2(words.find("(1, 2) at t = 5 and runs to t = 25") != std::string::npos, words.c_str());
    }

    void panelsRoundTheHopfPointShareAxesAndOneLegend() {
        Study study = predatorAndPrey();
        Scene scene(study, solver_);
        const std::vector<Crossing> crossings = crossingsOf(scene, *study.model->findParameter("K"));
        QCOMPARE(crossings.at(1).values, "2; 3; 4");
        for (const std::size_t view : {0, 1}) {
            study.views[view].figure = {
                .arrangement = Arrangement::Values, .parameter = "K", .values = crossings[1].values, .columns = 3};
            const auto [figure, caption, unfinished, key, regions] = must(composeFigure(study, view, solver_));
            for (const Figure::Part& part : std::span(figure.parts).first(3)) {
                QVERIFY(part.panel.window() == figure.parts[0].panel.window() && !says(part.panel, "stable cycle"));
                VERIFY_NEAR(part.panel.frame.x.width(), figure.parts[0].panel.frame.x.width(), 1e-9);
                VERIFY_NEAR(part.panel.frame.y.high, figure.parts[0].panel.frame.y.high, 1e-9);
            }
            VERIFY_NEAR(figure.parts[2].corner.x + figure.parts[2].panel.canvas.width, 150 * 72 / 25.4, 1e-9);
            QCOMPARE(says(figure.parts[3].panel, "stable cycle"), view == 0);
            const std::string words = plainText(caption);
            QVERIFY(QChar(words.front()).isUpper());
            QVERIFY(words.find("K = 4. Parameters: r = 1, a = 1") != std::string::npos &&
                    words.find("(S, T) = (2, 1)") != std::string::npos);
        }
    }

    void panelsKeepClickedStartsInView() {
        Study study = must(studyOf("x' = a - x\ny' = a - y\npar a = 50"));
        study.starts = {{{{"x", 60}, {"y", 70}}}};
        study.views[0].figure = {.arrangement = Arrangement::Values, .parameter = "a", .values = "1; 2"};
        QVERIFY(must(composeFigure(study, 0, solver_)).figure.parts[0].panel.window().contains({60, 70}));
    }

    void aSharedLegendSaysToWhichPanelAnEntryBelongs() {
        Study study = must(studyOf("x' = (x - a)(1 - x^2)\ny' = -y\npar a = 0\nrange x in [-1, 1], y in [-1, 1]"));
        study.populations = false;
        study.views = {
            {.kind = PlaneView{.basins = true}, .figure = {.arrangement = Arrangement::Values, .values = "0; 0,5"}}};
        const Figure figure = must(composeFigure(study, 0, solver_)).figure;
        QVERIFY(!says(figure.parts[0].panel, "%") && !says(figure.parts[1].panel, "%"));
        QVERIFY(says(figure.parts[2].panel, "(a) basin of E_1, 50%") &&
                says(figure.parts[2].panel, "(b) basin of E_1, 75%"));
    }

    void theFramesOfASweepDoNotJump() {
        Study study = predatorAndPrey();
        study.views[0].figure = {.arrangement = Arrangement::Views, .sweep = {"K", Range{2, 4}, 5}};
        std::vector<Figure> frames;
        QVERIFY(composeSweep(study, 0, solver_, [&](const Figure& frame) { frames.push_back(frame); }));
        QVERIFY(frames.size() == 5 && says(frames[0].parts[2].panel, "K = 2.0") &&
                says(frames[3].parts[2].panel, "K = 3.5"));
        for (const Figure& frame : frames)
            for (const std::size_t part : {0, 1})
                QVERIFY(frame.parts[part].panel.frame == frames[0].parts[part].panel.frame &&
                        frame.parts[part].panel.window() == frames[0].parts[part].panel.window());
    }

    void ticksFollowTheirFormulasAndDisplaceRoundOnes() {
        Study study = predatorAndPrey();
        study.views[0].markup.axes[0].ticks = "K; S* = S(E*); nope";
        const Panel panel = must(composeFigure(study, 0, solver_)).figure.parts[0].panel;
        std::map<double, std::string> ticks;
        for (const Tick& tick : panel.horizontal.ticks)
            QVERIFY(ticks.emplace(std::round(1e9 * tick.position) / 1e9, plainText(tick.label)).second);
        QVERIFY(ticks.at(4) == "K" && ticks.at(1) == "S^∗" && ticks.at(2) == "2" && says(panel, "unknown name"));
    }

    void onlyFormulasAreSetAsMathematics() {
        const Study study = predatorAndPrey();
        Scene scene(study, solver_);
        const auto italics = [&](const char* text) {
            return std::ranges::count(authorText(scene, text).runs, true, &MathText::Run::italic);
        };
        QCOMPARE(italics("il y a d'autres proies"), 0);
        QCOMPARE(italics("S % of K"), 0);
        QCOMPARE(italics("S/K"), 2);
        QCOMPARE(italics("E*"), 1);
        QCOMPARE(italics("a prey `S`, and a lone `"), 1);
    }

    void blackAndWhiteKeepsEveryLegendEntryApart() {
        Study study = predatorAndPrey();
        study.print.blackAndWhite = true;
        study.views = {{PlaneView{.separatrices = true, .signs = true}}, {DiagramView{.parameter = {"K"}}}};
        for (const std::size_t view : {0, 1}) {
            const Panel panel = must(composeFigure(study, view, solver_)).figure.parts[0].panel;
            std::set<std::tuple<Rgb, Dash, bool>> keys;
            for (const Polyline& line : itemsOf<Polyline>(panel.margin))
                QVERIFY(line.points.size() > 2 ||
                        keys.emplace(rgbOf(line.stroke.colour, Theme::Print), line.stroke.dash, line.stroke.width > 1.7)
                            .second);
            for (const Area& patch : itemsOf<Area>(panel.margin))
                QVERIFY(keys.emplace(rgbOf(patch.colour, Theme::Print), Dash::Solid, false).second);
            QCOMPARE(keys.size(), panel.legend.size());
            for (const auto& [rgb, dash, bold] : keys)
                QVERIFY(static_cast<std::uint32_t>(rgb) % 0x010101 == 0);
        }
    }

    void aRegionsEdgeIsSmootherThanItsGrid() {
        constexpr std::size_t side = 64;
        RegionGrid grid{{}, side};
        for (std::size_t k = 0; k < side * side; ++k) {
            const std::size_t row = k / side;
            grid.cells.push_back(std::hypot(k % side - 31.5, row - 31.5) < 20 ? 1 : 0);
        }
        Panel panel = layOut({}, {});
        addRegions(panel, grid, {seriesColour(0), seriesColour(1)});
        const Path disc = itemsOf<Area>(panel.items).at(1).outlines.at(0);
        QVERIFY(disc.size() > 20);
        for (const Point point : disc)
            VERIFY_NEAR(side * length(point - Point{0.5, 0.5}), 20, 0.4);
    }

    void textInATableStaysText() {
        DataTable table;
        table.add("=cmd, \"x\"", {"-x"}, std::vector<State>{{-1}, {notANumber}, {0.1}});
        QCOMPARE(table.csv(), "curve,part,'-x\n\"'=cmd, \"\"x\"\"\",1,-1\n\"'=cmd, \"\"x\"\"\",2,0.1\n");
    }
};

const bool printedFigureTest = registerSuite<PrintedFigureTest>();

} // namespace phaselab::test

#include "printed_figure_test.moc"
