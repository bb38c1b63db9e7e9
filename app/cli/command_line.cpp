#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/study_files.h"
#include "core/findings/catalogue.h"
#include "core/study/solver.h"
#include "core/study/view_catalogue.h"
#include "widgets/translation.h"

#include <CLI/CLI.hpp>

namespace phaselab {
namespace {

constexpr const char* examples = R"(Examples:
  phaselab
  phaselab prey.model
  phaselab equilibria rosenzweig-macarthur --set K=4
  phaselab simulate prey.model --init x=1,y=2 --time 50 > orbit.csv
  phaselab figure prey.model --range x=0:3 -o plane.pdf

“phaselab COMMAND --help” lists a command's options.
Exit codes: 0 answered, 1 the computation stopped, 2 bad input.)";

class Parser {
public:
    Parser() {
        app_.set_version_flag("--version", "phaselab " PHASELAB_VERSION);
        app_.add_option("FILE", windowFile_, "Open this file, or this model of the library, in the window")
            ->type_name("");
        app_.require_subcommand(0, 1);
        for (const Analysis& analysis : analyses())
            if (analysis.command)
                addAnalysis(analysis);
        addSimulate();
        addNullclines();
        addTransform();
        addFigure();
        addReport();
        addExport();
        addModels();
        app_.footer(examples);
    }

    Outcome run(std::vector<std::string> words, Console console) {
        const std::string first = words.empty() ? "" : words.front();
        std::ranges::reverse(words);
        try {
            app_.parse(words);
        } catch (const CLI::Success& done) {
            app_.exit(done, console.out, console.messages);
            return {};
        } catch (const CLI::ParseError& error) {
            if (app_.get_subcommands().empty() && !first.starts_with('-'))
                throw BadInput("phaselab", message("“%1” is not a command; “phaselab --help” lists them", first));
            throw BadInput("phaselab", message("%1; see --help", error.what()));
        }
        if (app_.get_subcommands().empty()) {
            if (!windowFile_.empty())
                orBadInput(openStudy(windowFile_), windowFile_);
            return {ExitCode::Answered, windowFile_};
        }
        if (!windowFile_.empty())
            throw BadInput("phaselab", message("the command comes first, then the file"));
        given_.warnings = &console.messages;
        Results results;
        Solver solver(results, Quality::Final);
        try {
            return {commands_.at(app_.get_subcommands().front())(given_, solver, console)};
        } catch (const BadInput&) {
            throw;
        } catch (const Refusal& refusal) {
            throw BadInput(given_.file, refusal.diagnostic);
        }
    }

private:
    using Command = std::function<ExitCode(const Invocation&, Solver&, Console)>;

    CLI::App& add(const std::string& name, const std::string& purpose, Command command, const std::string& example) {
        CLI::App& added = *app_.add_subcommand(name, purpose);
        commands_[&added] = std::move(command);
        added.group("Commands")->footer("Example:\n  phaselab " + name + ' ' + example);
        added.add_option("FILE", given_.file, "A file, or the name of a model of the library")
            ->required()
            ->type_name("");
        added.add_option("--preset", given_.preset, "Begin from one of the study's presets")->type_name("NAME");
        addRepeatable(added, "--set", given_.settings, "K=4", "Give a parameter another value");
        addRepeatable(added, "--range", given_.ranges, "S=0.5:3", "Give a variable another range");
        added
            .add_option("--domain", given_.domain,
                        "Whether negative values have a meaning; left out, the equations tell")
            ->check(CLI::IsMember({"orthant", "space"}))
            ->type_name("");
        added.add_flag("--json", given_.json, "Print JSON");
        return added;
    }

    static void addRepeatable(CLI::App& command, const std::string& name, std::vector<std::string>& words,
                              const std::string& sample, const std::string& purpose) {
        command.add_option(name, words, purpose)->type_name(sample)->allow_extra_args(false);
    }

    void addStarts(CLI::App& command) {
        addOption(command, initOption);
        command.add_option("--time", given_.time, "Follow orbits for this long")->type_name("T");
    }

    void addAxes(CLI::App& command) {
        command.add_option("--axes", given_.axes, "The variables along the axes")->type_name("x,y");
    }

    void addOption(CLI::App& command, const Option& option) {
        std::vector<std::string>& words = given_.words.byName[option.name];
        if (option.sample.empty())
            command.add_flag_callback(
                option.name, [&words] { words.emplace_back(); }, option.purpose);
        else if (option.repeats)
            addRepeatable(command, option.name, words, option.sample, option.purpose);
        else
            command
                .add_option_function<std::string>(
                    option.name, [&words](const std::string& word) { words = {word}; }, option.purpose)
                ->type_name(option.sample);
    }

    void addAnalysis(const Analysis& analysis) {
        const auto& [name, purpose, example, options, data] = *analysis.command;
        CLI::App& command = add(name, purpose, std::bind_front(analysisCommand, std::cref(analysis)), example);
        for (const Option& option : options)
            addOption(command, option);
        command.add_flag("--latex", given_.latex, "Print LaTeX")->excludes("--json");
    }

    void addSimulate() {
        CLI::App& command = add("simulate", "Print an orbit as CSV; a negative time goes backward", simulateCommand,
                                "rosenzweig-macarthur --init S=2,T=1 --time 10 --method rk4 --step 0.05");
        addStarts(command);
        command.add_option("--starts", given_.starts, "Start from each row of a table of variables and any parameters")
            ->type_name("FILE.csv")
            ->excludes("--init");
        command
            .add_option("--method", given_.method,
                        "auto (unless the model names another), dopri5, stiff; with --step: euler, implicit-euler, "
                        "heun, midpoint, "
                        "crank-nicolson, rk4")
            ->type_name("NAME");
        command.add_option("--step", given_.step, "The step of a fixed-step scheme")->type_name("H");
        command.add_option("--rtol", given_.relativeTolerance, "Relative tolerance (1e-8)")->type_name("R");
        command.add_option("--atol", given_.absoluteTolerance, "Absolute tolerance (none)")->type_name("A");
        command.add_option("--every", given_.every, "Print rows this far apart in time, not at each step")
            ->type_name("DT");
        command.add_flag("--final", given_.finalOnly, "Print only the last row")->excludes("--every");
    }

    void addNullclines() {
        CLI::App& command = add("nullclines", "Print the curves on which each rate vanishes", nullclinesCommand,
                                "rosenzweig-macarthur --json");
        addAxes(command);
        addOption(command, {initOption.name, "z=2", "With more than two variables, slice at these values", true});
    }

    void addTransform() {
        CLI::App& command = add("transform", "Print the model after a change of variables", transformCommand,
                                "verhulst --by \"N = K u; tau = r t\"");
        command.add_option("--by", given_.substitution, "The new variables, time and parameters")
            ->type_name("EQUATIONS");
        command.add_flag("--latex", given_.latex, "Print LaTeX")->excludes("--json");
    }

    void addModels() {
        CLI::App& command =
            *app_.add_subcommand("models", "List the library's studies, which open by name")->group("Commands");
        command.add_flag("--json", given_.json, "Print JSON");
        commands_[&command] = modelsCommand;
    }

    void addOutput(CLI::App& command, const std::string& formats) {
        PrintOptions& print = given_.print;
        command.add_option("-o,--output", print.output, "The file to write: " + formats)->required()->type_name("FILE");
        command.add_flag("--force", print.force, "Replace the input, or a file that phaselab did not write");
    }

    void addPrinting(CLI::App& command, const std::string& formats) {
        PrintOptions& print = given_.print;
        addOutput(command, formats);
        command.add_option("--font-size", print.fontSize, "The size of the text (10)")->type_name("POINTS");
        command.add_option("--language", print.language, "en or fr")->type_name("en|fr");
        command.add_flag_callback(
            "--decimal-comma", [&print] { print.decimalComma = true; }, "Write 0,5 for 0.5");
        command.add_flag_callback(
            "--decimal-point", [&print] { print.decimalComma = false; }, "Write 0.5");
        command.add_flag_callback(
            "--black-and-white", [&print] { print.blackAndWhite = true; }, "Draw without colour");
        command.add_flag_callback(
            "--colour", [&print] { print.blackAndWhite = false; }, "Draw in colour");
        addOption(command, varyOption);
        addStarts(command);
    }

    void addFigure() {
        CLI::App& command =
            add("figure", "Draw a view to a file; what the options leave out is as in the study", figureCommand,
                "rosenzweig-macarthur --set K=4 --width 120mm --height 90mm -o plane.pdf");
        addPrinting(command, ".pdf, .svg, .png, .tex for TikZ, .csv for its data, or .gif for a sweep");
        PrintOptions& print = given_.print;
        std::vector<std::string> views(viewCatalogue().size());
        std::ranges::transform(viewCatalogue(), views.begin(), &ViewEntry::name);
        command.add_option("--view", given_.view, joined(views) + "; several, with commas, make panels")
            ->type_name("NAME");
        addAxes(command);
        command.add_option("--step", given_.step, "The step at which schemes are compared")->type_name("H");
        command.add_option("--width", print.width, "In mm, cm, in or pt (120mm)")->type_name("SIZE");
        command.add_option("--height", print.height, "In mm, cm, in or pt (90mm)")->type_name("SIZE");
        command.add_option("--dpi", print.dotsPerInch, "The resolution of a .png or .gif (300)")->type_name("N");
        command.add_option("--title", print.title, "Words above the figure")->type_name("TEXT");
        command
            .add_option("--legend", print.legend,
                        "above, below, right, top-right, top-left, bottom-right, bottom-left or none")
            ->type_name("PLACE");
        command
            .add_option("--panels", print.panels, "A panel at each value; K=hopf takes three round that bifurcation")
            ->type_name("K=2,3,4");
        command.add_option("--columns", print.columns, "How many panels stand side by side")->type_name("N");
        command
            .add_option("--sweep", print.sweep,
                        "Write numbered frames or an animation; K alone takes its slider's span")
            ->type_name("K=1:6");
        command.add_option("--frames", print.frames, "How many frames a sweep has (41)")->type_name("N");
        command.add_option("--fps", print.framesPerSecond, "Frames per second of an animation (10)")->type_name("N");
        command.add_flag_callback(
            "--study", [&print] { print.carriesStudy = true; }, "Carry the study in a .pdf, .svg or .png");
        command.add_flag_callback(
            "--no-study", [&print] { print.carriesStudy = false; }, "Leave the study out");
        command.add_flag("--caption", print.printsCaption, "Print a suggested caption, as LaTeX");
    }

    void addReport() {
        CLI::App& command =
            add("report", "Write the analysis as LaTeX", reportCommand, "rosenzweig-macarthur --set K=4 -o report.tex");
        addPrinting(command, ".tex");
        command.add_flag("--fragment", given_.print.fragment, "Write a part to \\input, not a whole document");
    }

    void addExport() {
        CLI::App& command = add("export", "Write the model for XPPAUT, as a SciPy script, or as model text",
                                exportCommand, "rosenzweig-macarthur --set K=4 --init S=2,T=1 -o orbit.py");
        addOutput(command, ".ode, .py or .model");
        addStarts(command);
    }

    CLI::App app_{"phaselab explores the phase plane of differential equations.\n"
                  "Without a command it opens the window. The commands need no display.",
                  "phaselab"};
    Invocation given_;
    std::string windowFile_;
    std::map<const CLI::App*, Command> commands_;
};

} // namespace

Outcome runCommandLine(std::vector<std::string> words, Console console) {
    try {
        Outcome outcome = Parser().run(std::move(words), console);
        if (!console.out.flush())
            throw std::runtime_error("the output could not be written");
        return outcome;
    } catch (const BadInput& bad) {
        const Translation translation(translatorFor(systemLanguage()));
        console.messages << toText(bad.diagnostic, bad.source) << '\n';
        return {ExitCode::BadInput};
    } catch (const std::exception& failure) {
        console.messages << "phaselab: " << failure.what() << '\n';
        return {ExitCode::Stopped};
    }
}

} // namespace phaselab
