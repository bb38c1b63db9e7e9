#include "app/cli/commands.h"
#include "app/cli/number_rows.h"
#include "core/base/files.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/findings/json_values.h"
#include "core/numeric/lanes.h"
#include "core/study/scene.h"
#include "core/study/starts_table.h"

#include <sstream>

namespace phaselab {
namespace {

const Option startsOption{"--starts", "FILE.csv", "Start from each row of a table of variables and any parameters",
                          false, "--init"};
const Option methodOption{"--method", "NAME",
                          "auto (unless the model names another), dopri5, stiff; with --step: euler, implicit-euler, "
                          "heun, midpoint, crank-nicolson, rk4"};
const Option rtolOption{"--rtol", "R", "Relative tolerance (1e-8)"};
const Option atolOption{"--atol", "A", "Absolute tolerance (none)"};
const Option everyOption{"--every", "DT", "Print rows this far apart in time, not at each step"};
const Option finalOption{"--final", "", "Print only the last row", false, "--every"};

constexpr std::size_t mostStopsReported = 10;

IntegrationOptions optionsFor(const Invocation& invocation, const Model& model) {
    for (const Option* option : {&methodOption, &stepOption, &rtolOption, &atolOption})
        if (const auto why = whyNot<System>(model);
            why && invocation.has(*option) && !(option == &rtolOption && model.hasMemory()))
            throw BadInput("phaselab: " + option->name, *why);
    // A tolerance asks for an adaptive method, whatever the model names.
    const bool asksAdaptive = hasFixedStep(model.method) && !invocation.has(stepOption) &&
                              (invocation.has(rtolOption) || invocation.has(atolOption));
    const auto method = invocation.has(methodOption) ? methodNamed(*invocation.last(methodOption))
                        : asksAdaptive               ? Method::Auto
                                                     : model.method;
    if (!method)
        throw BadInput("phaselab: --method", message("there is no such method; choose among %1", allMethodNames()));
    IntegrationOptions options{.method = *method, .step = model.step.value_or(0)};
    if (hasFixedStep(*method) && !invocation.has(stepOption) && !model.step)
        throw BadInput("phaselab: --method", message("%1 needs a step, such as --step 0.05", nameOf(*method)));
    if (!hasFixedStep(*method) && invocation.has(stepOption))
        throw BadInput("phaselab: --step", message("%1 chooses its own steps; name a fixed-step scheme, as in --method "
                                                   "rk4, or space the rows with --every",
                                                   nameOf(*method)));
    if (invocation.has(stepOption))
        options.step = positiveNumberIn(*invocation.last(stepOption), "--step");
    if (invocation.has(rtolOption)) {
        options.relativeTolerance = numberIn(*invocation.last(rtolOption), "--rtol");
        options.absoluteTolerance = std::min(options.absoluteTolerance, options.relativeTolerance / 100);
    }
    if (!Range{1e-15, 0.1}.contains(options.relativeTolerance))
        throw BadInput("phaselab: --rtol", message("the relative tolerance must lie between 1e-15 and 0.1"));
    if (invocation.has(atolOption))
        options.absoluteTolerance = numberIn(*invocation.last(atolOption), "--atol");
    if (options.absoluteTolerance < 0)
        throw BadInput("phaselab: --atol", message("the absolute tolerance cannot be negative"));
    options.keep = invocation.has(finalOption) ? Keep::Ends : Keep::EveryStep;
    options.mayStride = true;
    return options;
}

/// The orbits to follow. A table can give each start its own values of some parameters.
struct Runs {
    Instance instance;
    std::vector<InitialValue> starts;
    std::vector<std::string> parameters;
    std::vector<State> values;

    [[nodiscard]] Instance instanceOf(std::size_t start) const {
        Instance own = instance;
        for (std::size_t k = 0; k < parameters.size(); ++k)
            own.values[parameters[k]] = decimalOf(values[start][k]);
        return own;
    }

    /// Up to `most` starts from `first` on, as far as they share their values.
    [[nodiscard]] std::size_t endOfBatch(std::size_t first, std::size_t most) const {
        const std::size_t last = std::min(first + most, starts.size());
        std::size_t end = values.empty() ? last : first;
        while (end < last && values[end] == values[first])
            ++end;
        return end;
    }
};

Runs runsIn(const std::string& file, const Study& study, double duration, std::ostream& messages) {
    const Model& model = *study.model;
    const std::string text = orBadInput(readTextFile(file, mostStartsTableBytes), file);
    TabledStarts table = orBadInput(readStartsTable(text, model), file);
    printWarnings(table.warnings, file, messages);
    Runs runs{{study.model, study.values}, {}, std::move(table.parameters), std::move(table.values)};
    for (State& state : table.states)
        runs.starts.push_back({std::move(state), model.firstTime, model.firstTime + duration});
    return runs;
}

Runs runsFor(const Invocation& invocation, const Study& study, Solver& solver, double duration,
             std::ostream& messages) {
    const Model& model = *study.model;
    if (invocation.has(startsOption))
        return runsIn(*invocation.last(startsOption), study, duration, messages);
    if (study.starts.empty())
        throw BadInput(invocation.file, message("there is no start; give one with --init %1=1, or with an init line",
                                                joined(variableNames(model), "=1,")));
    if (invocation.has(initOption) && study.starts.size() > 1)
        throw BadInput("phaselab: --init", message("a variable is given twice; for several starts use --starts"));
    Start start = study.starts.front();
    if (!start.formulas.empty()) {
        Scene scene(study, solver);
        if (const auto& fault = scene.faultOfStart(0))
            throw BadInput(invocation.file, message("the first start has no value: %1", toText(*fault)));
        start = scene.starts().front();
    }
    std::vector<std::string> unset;
    for (const Variable& variable : model.variables)
        if (!start.coordinates.contains(variable.key))
            unset.push_back(variable.name);
    if (!unset.empty())
        messages << "phaselab: the start gives no value for " << joined(unset, ", ")
                 << (unset.size() == 1 ? ", so it starts at 0\n" : ", so they start at 0\n");
    const InitialValue only{model.stateOf(start.coordinates), start.timeIn(model), start.timeIn(model) + duration};
    return {{study.model, study.values}, {only}};
}

/// Writes orbits as they come, so that memory does not grow with their number.
class OrbitWriter {
public:
    OrbitWriter(const Invocation& invocation, const Study& study, std::optional<double> every, std::ostream& out)
        : asJson_(invocation.has(jsonOption)), isNumbered_(invocation.has(startsOption)),
          lastOnly_(invocation.has(finalOption)), every_(every), outputs_(outputsOf({study.model, study.values})),
          hasJumps_(!study.model->events().empty()) {
        const Model& model = *study.model;
        const auto outputs =
            mapped(model.outputs, [&](const std::string& key) { return model.scope.find(key)->spelling; });
        if (invocation.has(jsonOption))
            out << R"({"variables":)" << Json(variableNames(model)) << R"(,"outputs":)" << Json(outputs)
                << R"(,"orbits":[)";
        else
            out << (invocation.has(startsOption) ? "start,t," : "t,") << joined(variableNames(model), ",")
                << (outputs.empty() ? "" : ",") << joined(outputs, ",") << '\n';
    }

    void useValuesOf(const Instance& instance) { outputs_ = Evaluator<double>(outputsOf(instance)); }

    void write(const Trajectory& orbit, std::size_t number, std::ostream& out) {
        if (asJson_) {
            const auto why = whyStopped(orbit);
            Json written{{"stopped", why ? Json(toText(*why)) : Json()}};
            forRows(orbit, [&](double time, const State& state) {
                written["t"].push_back(time);
                written["states"].push_back(state);
                if (const auto values = outputsAt(time, state); !values.empty())
                    written["outputs"].push_back(State(values.begin(), values.end()));
            });
            out << (number > 1 ? "," : "") << written;
            return;
        }
        constexpr std::size_t mostWaiting = 1U << 16U;
        const std::string opening = isNumbered_ ? std::to_string(number) + ',' : "";
        const std::size_t width = 1 + orbit.dimension() + outputs_.tape().outputs.size();
        State waiting;
        forRows(orbit, [&](double time, const State& state) {
            waiting.push_back(time);
            waiting.insert(waiting.end(), state.begin(), state.end());
            std::ranges::copy(outputsAt(time, state), std::back_inserter(waiting));
            if (waiting.size() > mostWaiting)
                writeNumberRows(std::exchange(waiting, {}), width, opening, out);
        });
        writeNumberRows(waiting, width, opening, out);
    }

    void finish(std::ostream& out) const { out << (asJson_ ? "]}\n" : ""); }

private:
    static Tape outputsOf(const Instance& instance) {
        const Model& model = *instance.model;
        Graph graph;
        const auto nodes = mapped(model.outputs, [&](const std::string& key) { return model.scope.find(key)->node; });
        return compileTape(graph,
                           graph.substitute(model.scope.graph, nodes, boundInputs(graph, model, instance.values)),
                           model.dimension() + 1);
    }

    std::span<const double> outputsAt(double time, const State& state) {
        outputs_.input(state.size()) = time;
        return outputs_(state);
    }

    template <class Write>
    void forRows(const Trajectory& orbit, const Write& write) const {
        const double span = orbit.endTime() - orbit.time(0);
        for (std::size_t k = 0; every_ && static_cast<double>(k) * *every_ < std::abs(span) * (1 - 1e-12); ++k) {
            const double time = rounded(orbit.time(0) + std::copysign(static_cast<double>(k) * *every_, span), 15);
            write(time, orbit.stateAt(time));
        }
        // Where one stepper takes over from another, a time comes twice. At an event both rows count.
        for (std::size_t node = 0; !every_ && !lastOnly_ && node + 1 < orbit.size(); ++node)
            if (orbit.time(node) != orbit.time(node + 1) || (hasJumps_ && orbit.state(node) != orbit.state(node + 1)))
                write(orbit.time(node), orbit.state(node));
        write(orbit.endTime(), orbit.endState());
    }

    bool asJson_;
    bool isNumbered_;
    bool lastOnly_;
    std::optional<double> every_;
    Evaluator<double> outputs_;
    bool hasJumps_;
};

/// The starts' numbers, from 1, with why their orbits stopped.
using Stops = std::vector<std::pair<std::size_t, Message>>;

/// Whole orbits go straight to the stream, a few at a time. Last rows are short, so several batches of them are
/// computed and put into text side by side.
Stops writeOrbits(const Runs& runs, const IntegrationOptions& options, const OrbitWriter& writer, Solver& solver,
                  std::ostream& out) {
    const bool endsOnly = options.keep == Keep::Ends;
    const std::size_t batchSize = endsOnly ? 1024 : laneCount;
    const std::size_t together = endsOnly ? 64 : 1;
    Stops stops;
    for (std::size_t done = 0; done < runs.starts.size() && out;) {
        std::vector<std::size_t> edges{done};
        while (edges.size() <= together && done < runs.starts.size())
            edges.push_back(done = runs.endOfBatch(done, batchSize));
        const std::size_t batches = edges.size() - 1;
        std::vector<std::ostringstream> texts(batches);
        std::vector<Stops> found(batches);
        forEachInParallel(batches, [&](std::size_t batch) {
            std::size_t number = edges[batch];
            const auto part = std::span(runs.starts).subspan(number, edges[batch + 1] - number);
            const Instance instance = runs.instanceOf(number);
            OrbitWriter own = writer;
            if (!runs.parameters.empty())
                own.useValuesOf(instance);
            OrbitsRequest request{instance, {part.begin(), part.end()}, options};
            request.options.firstRun = number;
            for (const Trajectory& orbit : request.compute(solver)) {
                own.write(orbit, ++number, endsOnly ? texts[batch] : out);
                if (auto why = whyStopped(orbit))
                    found[batch].emplace_back(number, std::move(*why));
            }
        });
        for (std::size_t batch = 0; batch < batches; ++batch) {
            out << texts[batch].view();
            std::ranges::move(found[batch], std::back_inserter(stops));
        }
    }
    return stops;
}

void checkStepCount(double duration, double step, std::size_t most, const char* place) {
    if (std::abs(duration) / step > static_cast<double>(most))
        throw BadInput(place, message("this would take more than the limit of %1 steps", most));
}

ExitCode runSimulate(const Invocation& invocation, Solver& solver, Console console) {
    constexpr std::size_t mostStoredNumbers = 200'000'000;
    const Study study = studyFor(invocation);
    IntegrationOptions options = optionsFor(invocation, *study.model);
    if (options.keep == Keep::EveryStep)
        options.mostSteps = std::min(options.mostSteps, mostStoredNumbers / (3 * study.model->dimension() + 1));
    else
        options.mostSteps *= 20;
    const std::optional<double> given = study.duration ? study.duration : study.model->duration;
    const double duration = given ? *given : Scene(study, solver).extent().duration;
    const Runs runs = runsFor(invocation, study, solver, duration, console.messages);
    const auto every = invocation.has(everyOption)
                           ? std::optional(positiveNumberIn(*invocation.last(everyOption), "--every"))
                           : std::nullopt;
    if (study.model->is<Iterated>() && (duration < 0 || every.value_or(1) != std::floor(every.value_or(1))))
        refuse(message("a map goes forward, by whole steps"));
    if (whyNoField(*study.model) && duration < 0)
        refuse(message("a model with memory or chance goes only forward in time"));
    if (study.model->is<Iterated>())
        checkStepCount(duration, 1, options.mostSteps, "phaselab: --time");
    if (every)
        checkStepCount(duration, *every, options.mostSteps, "phaselab: --every");
    if (hasFixedStep(options.method))
        checkStepCount(duration, options.step, options.mostSteps,
                       invocation.has(stepOption) ? "phaselab: --step" : invocation.file.c_str());

    const OrbitWriter writer(invocation, study, every, console.out);
    const Stops stops = writeOrbits(runs, options, writer, solver, console.out);
    writer.finish(console.out);
    for (const auto& [number, why] : std::span(stops).first(std::min(stops.size(), mostStopsReported)))
        console.messages << "phaselab: the orbit "
                         << (invocation.has(startsOption) ? "of start " + std::to_string(number) + ' ' : "")
                         << toText(why) << '\n';
    if (stops.size() > mostStopsReported)
        console.messages << "phaselab: in all, " << stops.size() << " orbits stopped early\n";
    return stops.empty() ? ExitCode::Answered : ExitCode::Stopped;
}

} // namespace

Command simulateCommand() {
    return {"simulate",
            "Print an orbit as CSV; a negative time goes backward",
            "rosenzweig-macarthur --init S=2,T=1 --time 10 --method rk4 --step 0.05",
            {initOption, timeOption, startsOption, methodOption, stepOption, rtolOption, atolOption, everyOption,
             finalOption, randomSeedOption, jumpsOption},
            runSimulate};
}

} // namespace phaselab
