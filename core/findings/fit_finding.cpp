#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/findings/model_words.h"
#include "core/study/data/data_options.h"
#include "core/study/data/fit_requests.h"

namespace phaselab {
namespace {

std::string nameOfUnknown(const Model& model, const std::string& key) {
    return model.scope.find(key)->spelling;
}

class FitWriter {
public:
    FitWriter(const Study& study, Solver& solver, const Query& query)
        : model_(*study.model), solver_(solver), query_(query), ground_(fitGroundOf(study, solver)),
          problem_(ground_.problem(solver)) {}

    Sheet run(const FitSearch* search) && {
        const AppraisalRequest request{ground_};
        const auto found = problem_.unknowns.empty() ? nullptr : solver_.eventually(request);
        if (found && *found && !(*found)->better)
            addFit(**found, search);
        else
            addMisfit(found, search);
        for (const Message& note : orRefuse(*solver_.final()(ground_.observations)).notes) {
            sheet_.state(note);
            sheet_.lines.back().role = SheetLine::Role::Aside;
        }
        return std::move(sheet_);
    }

private:
    [[nodiscard]] MathText nameOf(std::size_t unknown) const {
        const bool isStart = problem_.unknowns[unknown].input < model_.dimension();
        return mathName(nameOfUnknown(model_, ground_.free[unknown])) +
               (isStart ? words("(") + mathNumber(model_.firstTime, 7) + words(")") : MathText());
    }

    void sayCost(double cost, std::size_t count) {
        sheet_.say(problem_.errors == ErrorLaw::Poisson ? message("The deviance is %1, over %2 counts.")
                   : problem_.errors == ErrorLaw::Logarithmic
                       ? message("The squared residuals of the logarithms sum to %1, over %2 values.")
                       : message("The squared residuals sum to %1, over %2 values."),
                   {mathNumber(cost, query_.digits()), words(std::to_string(count))});
    }

    void addMisfit(const Results::AnswerPtr<AppraisalRequest>& found, const FitSearch* search) {
        const Predictor predictor(problem_, solver_.stop());
        const Misfit misfit(predictor, {1e-8, 20'000});
        if (const double cost = misfit.costAt(mapped(problem_.unknowns, &Unknown::present)); cost < infinity)
            sayCost(cost, misfit.data.size());
        if (found && !*found)
            sheet_.state(found->error().cause, SheetLine::Tone::Bad);
        else if (found)
            sheet_.say(search != nullptr
                           ? message("The fit did not converge: the cost was still falling, so no estimate is given.")
                           : message("The present values are not a best fit."),
                       {}, search != nullptr ? SheetLine::Tone::Bad : SheetLine::Tone::Plain);
    }

    [[nodiscard]] Table::Cell intervalCell(const Appraisal::Estimate& estimate) const {
        if (!estimate.interval)
            return {};
        // With digits enough to tell its ends apart.
        const auto [low, high] = *estimate.interval;
        const int digits =
            static_cast<int>(std::clamp(3 + std::log10(std::abs(estimate.value) / (high - low) + 1), 3.0, 10.0));
        return {high == infinity ? words("≥ ") + mathNumber(low, 3)
                : low == -infinity
                    ? words("≤ ") + mathNumber(high, 3)
                    : filledIn(message("%1 to %2"), {mathNumber(low, digits), mathNumber(high, digits)})};
    }

    void addEstimates(const Appraisal& found) {
        using enum Table::Column::Holds;
        Table table{{{}}};
        for (const Message& heading : {message("Estimate"), message("Standard error"), message("95% interval")})
            table.addColumn(heading, Numbers);
        table.columns.emplace_back();
        for (std::size_t k = 0; const Appraisal::Estimate& one : found.estimates) {
            const MathText name = nameOf(k++);
            const Table::Cell interval = intervalCell(one);
            const Table::Cell remark(
                one.error ? 0 : 1, wordsOf(one.isIdentifiable ? message("at its bound") : message("not identifiable")));
            const MathText value = one.error ? mathWithError(one.value, *one.error) : mathNumber(one.value, 5);
            if (query_.medium != Medium::Panel) {
                table.rows.push_back({{name},
                                      {mathNumber(one.value, query_.digits())},
                                      Table::Cell(one.error ? 1 : 0, mathNumber(one.error.value_or(0), 3)),
                                      interval,
                                      remark});
                continue;
            }
            sheet_.lines.push_back(
                {.words = name + words(" = ") + value,
                 .status = remark.empty() ? filledIn(message("95%: %1"), interval) : remark.front()});
            if (!remark.empty() && !interval.empty())
                sheet_.aside(message("95%: %1"), interval);
        }
        sheet_.show(std::move(table));
    }

    [[nodiscard]] MathText formulaOf(const Combination& combination) const {
        MathText text;
        for (std::size_t k = 0; const int count : combination.counts) {
            const MathText name = nameOf(k++);
            const MathText times = std::abs(count) > 1 ? mathNumber(std::abs(count)) : MathText();
            if (count == 0)
                continue;
            if (!text.runs.empty())
                text = text + words(combination.isProduct ? (count < 0 ? "/" : "·") : count < 0 ? " − " : " + ");
            text = text + (combination.isProduct ? name : times + name);
            if (combination.isProduct && std::abs(count) > 1)
                text.runs.push_back({std::to_string(std::abs(count)), false, MathText::Level::Superscript});
        }
        return text;
    }

    void addFit(const Appraisal& found, const FitSearch* search) {
        sheet_.say(!found.isSettled    ? message("The fit did not converge: these values are the best that were found.")
                   : search != nullptr ? message("The best fit that was found (numerical):")
                                       : message("No values nearby fit better than these (numerical):"),
                   {}, found.isSettled ? SheetLine::Tone::Plain : SheetLine::Tone::Bad);
        addEstimates(found);
        for (const auto& [combination, value, error] : found.combined)
            sheet_.say(message("Only a combination can be known: %1."),
                       {formulaOf(combination) + words(" = ") + mathWithError(value, error)});
        if (found.combined.empty() && !std::ranges::all_of(found.estimates, &Appraisal::Estimate::isIdentifiable))
            sheet_.say(message(
                "Where an unknown is not identifiable, far other values fit as well: fix one, or observe more."));
        if (std::ranges::any_of(found.estimates, &Appraisal::Estimate::isAtLimit))
            sheet_.aside(message(
                "A parameter stays between the ends that the text gives its slider, and else keeps a positive sign."));
        sayCost(found.cost, probesOf(problem_).size());
        if (std::isfinite(found.aic))
            sheet_.say(message("AIC = %1, with %2 degrees of freedom left."),
                       {mathNumber(found.aic, 6), words(std::to_string(found.freedom))});
        if (found.dispersion)
            sheet_.say(message("The counts scatter %1 times as much as Poisson’s law allows, and the errors are "
                               "widened for that."),
                       {mathNumber(*found.dispersion, 3)});
        if (search != nullptr)
            sheet_.aside(message("Of %1 descents from different values, %2 ended this low.", search->origins.size(),
                                 search->agreeing));
    }

    const Model& model_;
    Solver& solver_;
    const Query& query_;
    FitGround ground_;
    FitProblem problem_;
    Sheet sheet_;
};

Sheet presentFitSheet(Scene& scene, const Query& query) {
    auto sheet = catchRefusal(scene.study.data ? *scene.study.data->text : "",
                              [&] { return FitWriter(scene.study, scene.solver, query).run(nullptr); });
    if (sheet || !scene.study.data)
        return sheet.value_or(Sheet());
    Sheet fault;
    const auto& [cause, span, place, fixes] = sheet.error();
    fault.state(place ? message("line %1 of the table", place->line) : cause, SheetLine::Tone::Bad);
    if (place)
        fault.state(cause, SheetLine::Tone::Bad);
    return fault;
}

Sheet fitSheet(Scene& scene, const Query& query) {
    if (query.medium == Medium::Panel || query.isReport)
        return presentFitSheet(scene, query);
    const FittedStudy found = fitted(scene.study, scene.solver);
    return FitWriter(found.study, scene.solver, query).run(&found.search);
}

Json fitData(Scene& scene, const Query& /*query*/) {
    const auto [study, search] = fitted(scene.study, scene.solver);
    const FitGround ground = fitGroundOf(study, scene.solver);
    const Appraisal found = orRefuse(*scene.solver(AppraisalRequest{ground}));
    if (found.better)
        refuse(message("The fit did not converge: the cost was still falling, so no estimate is given."));
    Json answer{{"rss", found.cost},
                {"aic", found.aic},
                {"converged", found.isSettled},
                {"freedom", found.freedom},
                {"dispersion", orNull(found.dispersion)}};
    for (std::size_t k = 0; const auto& [value, error, interval, isIdentifiable, isAtLimit] : found.estimates)
        answer["parameters"][nameOfUnknown(scene.model, ground.free[k++])] = {
            {"value", value},
            {"error", orNull(error)},
            {"identifiable", isIdentifiable},
            {"interval", interval ? Json{interval->low, interval->high} : Json()},
            {"atBound", isAtLimit}};
    answer["combinations"] = mapped(found.combined, [](const Appraisal::Combined& one) {
        return Json{{one.combination.isProduct ? "powers" : "factors", one.combination.counts},
                    {"value", one.value},
                    {"error", one.error}};
    });
    answer["search"] = {{"origins", search.origins}, {"agreeing", search.agreeing}};
    answer["notes"] =
        mapped(orRefuse(*scene.solver(ground.observations)).notes, [](const Message& note) { return toText(note); });
    return answer;
}

} // namespace

Analysis fitAnalysis() {
    return {.title = message("Fit to the data"),
            .needs = fitNeeds,
            .sheet = fitSheet,
            .command = {{"fit", "Fit parameters and starts to a table, with their errors",
                         "hares-and-lynxes --free a,b,c,d,H,L", withDataOptions({initOption}), fitData}},
            .page = FindingsPage::Data,
            .isTelling = [](Scene& scene, Medium /*medium*/) { return scene.study.data.has_value(); },
            .excerpts = {{message("Table of Estimates"), presentFitSheet}},
            .methods = {message("A fit descends by Levenberg and Marquardt’s method from many values. Standard errors "
                                "come from the curvature at "
                                "the optimum, intervals from the profile of the likelihood, and the band from the "
                                "delta method. All take the errors to be independent.")}};
}

} // namespace phaselab
