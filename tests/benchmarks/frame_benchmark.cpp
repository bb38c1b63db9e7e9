#include "app/study_files.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "tests/benchmarks/timed_window.h"

#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>
#include <fstream>

// Measures the real window. docs/performance.md says what each figure means.
//   frame-benchmark [PART…]                 the parts in the table below, or all of them
//   frame-benchmark --drag FILE PARAMETER   one slider of any model
namespace phaselab::test {
namespace {

constexpr std::size_t stepsPerDrag = 220;
constexpr std::string_view firstPictureFlag = "--quit-at-first-picture";

Study studyWith(const std::string& name, std::size_t orbits) {
    Study study = orRefuse(openStudy(name)).study;
    const Box box = mapped(study.model->variables, [](const Variable& one) { return one.range->padded(-0.02); });
    study.starts.clear();
    for (std::size_t k = 0; k < orbits; ++k)
        study.starts.push_back({study.model->coordinatesOf(spreadPoint(box, k))});
    return study;
}

/// With the field, nullclines, equilibria, separatrices, cycles and the time plot.
Study enrichment(std::size_t orbits) {
    Study study = studyWith("rosenzweig-macarthur", orbits);
    study.views = {{PlaneView{.backward = false, .separatrices = true}}, {TimeView()}};
    study.followed.clear();
    return study;
}

/// Also with each orbit's past, and the diagram in K.
Study fullEnrichment(std::size_t orbits) {
    Study study = enrichment(orbits);
    std::get<PlaneView>(study.views.front().kind).backward = true;
    showDiagramIn(study, "K");
    followDiagrams(study);
    return study;
}

/// The box in three dimensions, a plane with all those layers, and the time plot.
Study cannibalism(std::size_t orbits) {
    Study study = studyWith("cannibalism", orbits);
    study.views = {{SpaceView()}, {PlaneView{.separatrices = true}}, {TimeView()}};
    study.followed.clear();
    return study;
}

double open(TimedWindow& user, const Study& study) {
    return user.timeUntilComplete([&] { user.window.document().open(study); });
}

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    return values[std::min(static_cast<std::size_t>(share * static_cast<double>(values.size())), values.size() - 1)];
}

/// VmRSS is the memory held now, and VmHWM the most so far.
double megabytes(std::string_view field) {
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word;)
        if (word.starts_with(field))
            status >> kilobytes;
    return kilobytes * 1024 / 1e6;
}

void reportDrag(const Study& study, const char* parameter) {
    TimedWindow user;
    const double complete = open(user, study);
    const double openingStall = std::exchange(user.longestStall, 0);
    const std::vector<double> times = user.drag(parameter, stepsPerDrag);
    const double rest = user.timeUntilComplete([] {});
    std::printf("%s, %zu orbits, %s: median %.1f ms, 95%% within %.1f ms, slowest %.1f ms\n"
                "  all answers %.0f ms after opening and %.0f ms after release; longest stall %.0f ms, and %.0f ms on "
                "opening; peak %.0f MB\n",
                study.model->title.c_str(), study.starts.size(), parameter, quantile(times, 0.5), quantile(times, 0.95),
                quantile(times, 1), complete, rest, user.longestStall, openingStall, megabytes("VmHWM"));
}

/// From a picture at rest until all that the change asks for is painted, each time in a new window.
void reportJob(const char* title, const Study& before, const Document::Change& change) {
    std::vector<double> times;
    double stall = 0;
    for (int run = 0; run < 5; ++run) {
        TimedWindow user;
        open(user, before);
        user.longestStall = 0;
        times.push_back(user.timeUntilComplete([&] { user.window.document().edit(change); }));
        stall = std::max(stall, user.longestStall);
    }
    std::printf("%s: median %.0f ms; longest stall %.0f ms\n", title, quantile(times, 0.5), stall);
}

void reportBasins() {
    const auto showBasins = [](Study& study) { std::get<PlaneView>(study.views.front().kind).basins = true; };
    Study cycle = enrichment(2);
    reportJob("basins on 256 × 256, of a focus", cycle, showBasins);
    setValue(cycle, *std::ranges::find(cycle.model->parameters, "K", &Parameter::key), 4);
    reportJob("basins on 256 × 256, of a cycle", cycle, showBasins);
    Study nodes = orRefuse(openStudy("competition")).study;
    nodes.views = {{PlaneView()}};
    reportJob("basins on 256 × 256, of competing species", nodes, showBasins);
}

void reportDiagram() {
    Study study = enrichment(2);
    reportJob("the diagram in K with cycles", study, [](Study& changed) { showDiagramIn(changed, "K"); });
}

int quitAtFirstPicture() {
    MainWindow window;
    window.resize(1600, 1000);
    window.show();
    QObject::connect(&window.views().view(0), &PlotCanvas::painted, [&] {
        if (window.presenter().rendering()) {
            std::puts("painted");
            std::fflush(stdout);
            QApplication::exit();
        }
    });
    return QApplication::exec();
}

void reportLaunch() {
    std::vector<double> times;
    for (int run = 0; run < 9; ++run) {
        QProcess child;
        QElapsedTimer clock;
        clock.start();
        child.start(QApplication::applicationFilePath(), {firstPictureFlag.data()});
        if (!child.waitForReadyRead())
            throw std::runtime_error("the window did not open");
        times.push_back(millisecondsOf(clock));
        child.waitForFinished();
    }
    std::printf("launch to first picture: median %.0f ms, slowest %.0f ms\n", quantile(times, 0.5), quantile(times, 1));
}

void reportIdle() {
    TimedWindow user;
    open(user, enrichment(100));
    const auto rest = [](int milliseconds) {
        QEventLoop waiting;
        QTimer::singleShot(milliseconds, &waiting, &QEventLoop::quit);
        waiting.exec();
    };
    rest(2000);
    const std::clock_t before = std::clock();
    rest(5000);
    std::printf("idle for 5 s: %.1f ms of processor time\n",
                1000 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
}

void reportMemory() {
    TimedWindow user;
    open(user, enrichment(100));
    std::printf("memory after each 1,000 of 10,000 steps, in MB:");
    for (int round = 0; round < 10; ++round) {
        user.drag("K", 1000);
        std::printf(" %.0f", megabytes("VmRSS"));
    }
    std::printf("; peak %.0f\n", megabytes("VmHWM"));
}

struct Part {
    std::string_view name;
    void (*report)();
};

// The peak of memory is that of the process, so the crowd comes last.
constexpr std::array<Part, 9> parts{{
    {"launch", reportLaunch},
    {"enrichment", [] { reportDrag(enrichment(100), "K"); }},
    {"full", [] { reportDrag(fullEnrichment(100), "K"); }},
    {"cannibalism", [] { reportDrag(cannibalism(20), "d"); }},
    {"basins", reportBasins},
    {"diagram", reportDiagram},
    {"idle", reportIdle},
    {"memory", reportMemory},
    {"crowd", [] { reportDrag(enrichment(1000), "K"); }},
}};

int run(const std::vector<std::string>& words) {
    if (words.size() == 1 && words[0] == firstPictureFlag)
        return quitAtFirstPicture();
    if (words.size() == 3 && words[0] == "--drag") {
        reportDrag(orRefuse(openStudy(words[1])).study, words[2].c_str());
        return 0;
    }
    for (const std::string& word : words)
        if (std::ranges::count(parts, word, &Part::name) == 0)
            throw std::runtime_error("the parts are " +
                                     joined(mapped(parts, [](Part part) { return std::string(part.name); }), ", "));
    for (const auto& [name, report] : parts)
        if (words.empty() || std::ranges::count(words, name) > 0) {
            report();
            std::fflush(stdout);
        }
    return 0;
}

} // namespace
} // namespace phaselab::test

int main(int count, char** arguments) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty)) {
        std::puts("There is no display, so the window is drawn offscreen.");
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(count, arguments);
    try {
        return phaselab::test::run({arguments + 1, arguments + count});
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "%s\n", failure.what());
        return 1;
    }
}
