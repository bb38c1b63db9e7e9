#include "app/cli/command_line.h"

#include "app/cli/commands.h"
#include "app/study_files.h"
#include "core/base/files.h"
#include "core/findings/catalogue.h"
#include "core/study/solver.h"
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
                add(commandOf(analysis));
        for (const auto make : {simulateCommand, sectionCommand, nullclinesCommand, transformCommand, figureCommand,
                                reportCommand, exportCommand, modelsCommand})
            add(make());
        app_.footer(examples);
    }

    CommandOutcome run(std::vector<std::string> words, Console console) {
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
            // A file may have been double-clicked, with no console in sight, so the window tells of its faults.
            if (!windowFile_.empty() && !isFile(windowFile_))
                orBadInput(openStudy(windowFile_), windowFile_);
            return {ExitCode::Answered, windowFile_};
        }
        if (!windowFile_.empty())
            throw BadInput("phaselab", message("the command comes first, then the file"));
        given_.warnings = &console.messages;
        Results results;
        Solver solver(results, Quality::Final);
        try {
            return {commands_.at(app_.get_subcommands().front()).run(given_, solver, console)};
        } catch (const BadInput&) {
            throw;
        } catch (const Refusal& refusal) {
            throw BadInput(given_.file, refusal.diagnostic);
        }
    }

private:
    void add(Command command) {
        CLI::App& added = *app_.add_subcommand(command.name, command.purpose)->group("Commands");
        if (!command.example.empty()) {
            added.footer("Example:\n  phaselab " + command.name + ' ' + command.example);
            added.add_option("FILE", given_.file, "A file, or the name of a model of the library")
                ->required()
                ->type_name("");
            for (const Option& option : {presetOption, setOption, rangeOption, domainOption})
                add(added, option);
        }
        add(added, jsonOption);
        for (const Option& option : command.options)
            add(added, option);
        commands_[&added] = std::move(command);
    }

    void add(CLI::App& command, const Option& option) {
        std::vector<std::string>& words = given_.byName[option.name];
        const auto raise = [&words] { words.emplace_back(); };
        const auto take = [&words](const std::string& word) { words = {word}; };
        CLI::Option* added = option.sample.empty() ? command.add_flag_callback(option.name, raise, option.purpose)
                             : option.repeats
                                 ? command.add_option(option.name, words, option.purpose)->allow_extra_args(false)
                                 : command.add_option_function<std::string>(option.name, take, option.purpose);
        added->type_name(option.sample)->required(option.name == outputOption.name);
        if (!option.excludes.empty())
            added->excludes(option.excludes);
    }

    CLI::App app_{"phaselab explores the phase plane of differential equations.\n"
                  "Without a command it opens the window. The commands need no display.",
                  "phaselab"};
    Invocation given_;
    std::string windowFile_;
    std::map<const CLI::App*, Command> commands_;
};

} // namespace

CommandOutcome runCommandLine(std::vector<std::string> words, Console console) {
    try {
        CommandOutcome outcome = Parser().run(std::move(words), console);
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
