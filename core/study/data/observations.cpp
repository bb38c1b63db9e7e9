#include "core/study/data/observations.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/expr/dependence.h"
#include "core/model/compile.h"
#include "core/study/data/table_times.h"

#include <ranges>
#include <set>

namespace phaselab {
namespace {

std::string_view withoutUnits(std::string_view heading) {
    return trimmed(heading.substr(0, heading.find_first_of("([")));
}

/// The variable or named quantity of that name or meaning, if need be in another case.
std::string symbolHeaded(std::string_view heading, const Model& model,
                         const std::map<std::string, std::string>& meanings) {
    const std::string key = nameKey(withoutUnits(heading));
    std::vector<std::string> alike;
    const std::vector<bool> varies = nodesUsing(model.scope.graph, 0, model.dimension());
    for (const auto& [own, symbol] : model.scope.symbols) {
        if (symbol.kind == Symbol::Kind::Function || symbol.isInnerPart || !varies[indexOf(symbol.node)])
            continue;
        if (own == key)
            return symbol.spelling;
        const auto meaning = meanings.find(own);
        if ((asciiLowerCase(own) == asciiLowerCase(key) && !model.scope.knows(key)) ||
            (meaning != meanings.end() && asciiLowerCase(meaning->second) == asciiLowerCase(withoutUnits(heading))))
            alike.push_back(symbol.spelling);
    }
    return alike.size() == 1 ? alike.front() : "";
}

bool isNamedLikeTime(std::string_view heading) {
    constexpr auto names =
        std::to_array<std::string_view>({"t", "time", "temps", "date", "day", "days", "jour", "jours", "week",
                                         "semaine", "month", "mois", "year", "année", "annee"});
    return std::ranges::count(names, asciiLowerCase(withoutUnits(heading))) > 0;
}

/// The column t; else one that is named like a time or holds dates; else the first, past any numbers of rows.
std::size_t timeColumnOf(const CutTable& table, const std::vector<std::string>& formulas) {
    const auto rank = [&](std::size_t column) {
        const std::string_view name = withoutUnits(table.headings[column]);
        const bool isIndex = column == 0 && name == "#1" && table.headings.size() > 2 && table.headings[1] != "#2";
        return name == "t"                                          ? 0
               : !formulas[column].empty()                          ? 4
               : isNamedLikeTime(name) || holdsDates(table, column) ? 1
               : isIndex                                            ? 3
                                                                    : 2;
    };
    return std::ranges::min(std::views::iota(std::size_t{0}, formulas.size()), {}, rank);
}

class ObservationReader {
public:
    ObservationReader(const DataSet& data, const Model& model, const std::map<std::string, std::string>& meanings)
        : data_(data), model_(model), scope_(model.scope), table_(cutTable(*data.text)),
          formulas_(formulasOfColumns(table_, data, model, meanings)) {
        numberIn_.commaIsDecimal = table_.separator == ';';
        for (const std::vector<TableCell>& row : table_.rows)
            for (const auto& [text, span] : row)
                numberIn_.commaPartsThousands =
                    numberIn_.commaPartsThousands ||
                    (groupedNumberIn(text) &&
                     (!numberInCell(text) || (data.errors == ErrorLaw::Poisson && table_.separator != ';')));
    }

    Observations run() && {
        if (std::ranges::count(formulas_, "t") != 1)
            refuse(message("exactly one column must be the time t"));
        timeColumn_ = std::ranges::find(formulas_, "t") - formulas_.begin();
        std::vector<std::string> unused;
        std::vector<std::size_t> used;
        for (std::size_t column = 0; column < formulas_.size(); ++column) {
            const bool isFilled =
                std::ranges::any_of(table_.rows, [&](const auto& row) { return !isGap(row[column].text); });
            if (isFilled && column != timeColumn_ && !formulas_[column].empty()) {
                used.push_back(column);
                found_.observed.push_back(quantityOf(column));
            } else if (isFilled && column != timeColumn_ && !data_.columns.contains(table_.headings[column])) {
                unused.push_back(table_.headings[column]);
            }
        }
        if (used.empty())
            refuse(unused.empty() ? message("no column of the table is in use")
                                  : message("no column names a variable or a quantity of the model: %1. Say what one "
                                            "measures (--observe \"%2 = %3\")",
                                            joined(unused), unused.front(), model_.variables.back().name));
        if (!unused.empty())
            found_.notes.push_back(
                message("these columns name nothing in the model, and are not used: %1", joined(unused)));
        readTimes();
        if (const auto other = std::ranges::find_if(unused, isNamedLikeTime);
            other != unused.end() &&
            std::ranges::adjacent_find(order_, {}, [](const auto& entry) { return entry.first; }) != order_.end())
            refuse(message("the time is spread over the columns %1: join them in one, as in 2020-03-14 or 2020-W11",
                           joined({table_.headings[timeColumn_], *other})));
        for (std::size_t k = 0; k < used.size(); ++k)
            readRows(used[k], found_.observed[k]);
        numberIn_.refuseDoubtfulComma();
        found_.graph = std::move(scope_.graph);
        return std::move(found_);
    }

private:
    Observed quantityOf(std::size_t column) {
        Observed observed{table_.headings[column], formulas_[column]};
        Expected<Node> quantity = compileExpression(scope_, observed.formula);
        for (const auto& [word, kind] : {std::pair<std::string, Observed::Kind>{"integral", Observed::Kind::Integral},
                                         {"increase", Observed::Kind::Increase}}) {
            if (quantity || observed.formula.find(word) == std::string::npos)
                continue;
            const std::string_view inner =
                trimmed(std::string_view(observed.formula).substr(std::min(word.size(), observed.formula.size())));
            if (!observed.formula.starts_with(word) || !inner.starts_with('(') || !inner.ends_with(')'))
                refuse(message("“%1”: put the whole formula inside %2(…)", observed.heading, word));
            observed.kind = kind;
            quantity = compileExpression(scope_, inner.substr(1, inner.size() - 2));
        }
        if (!quantity)
            refuse(message("“%1”: %2", observed.heading, toText(quantity.error().cause)));
        observed.quantity = *quantity;
        return observed;
    }

    /// Dates, and years far from the model's own time, are counted from the first row.
    void readTimes() {
        auto [times, areDates] = timesIn(table_, timeColumn_, data_, numberIn_);
        std::set<double> distinct;
        for (const std::optional<double>& time : times)
            if (time)
                distinct.insert(*time);
        if (distinct.size() < 2)
            refuse(message("the table needs rows at two times or more"));
        const Range span{*distinct.begin(), *distinct.rbegin()};
        firstInterval_ = *std::next(distinct.begin()) - span.low;
        const bool isCalendar = areDates || (span.low >= 1000 && span.low - model_.firstTime > 2 * span.width());
        const bool hasIntervals =
            std::ranges::any_of(found_.observed, [](const Observed& one) { return one.kind != Observed::Kind::Value; });
        const double first = isCalendar ? model_.firstTime + (hasIntervals ? firstInterval_ : 0) : span.low;
        const TableCell& firstCell = table_.rows[std::ranges::find(times, span.low) - times.begin()][timeColumn_];
        if (first < model_.firstTime)
            refuseAt(firstCell.span,
                     message("the time %1 is before the model’s start; write time in [%1, %2] in its text", span.low,
                             span.high));
        if (isCalendar)
            found_.notes.push_back(
                areDates ? message("time is counted in %1, with t = %2 at %3",
                                   toText(std::ranges::find(dateUnits(), data_.unit, &Choice<DateUnit>::value)->label),
                                   first, firstCell.text)
                         : message("time is counted with t = %1 at %2", first, firstCell.text));
        for (std::size_t row = 0; row < times.size(); ++row)
            if (times[row])
                order_.emplace(isCalendar ? first + (*times[row] - span.low) : *times[row], row);
        if (order_.size() < times.size())
            found_.notes.push_back(
                message("rows without a time, which are not used: %1", times.size() - order_.size()));
        found_.times = {order_.begin()->first, order_.rbegin()->first};
        for (const auto& [time, row] : order_)
            if (model_.is<Iterated>() && std::abs(std::remainder(time - model_.firstTime, 1)) > 1e-6)
                refuseAt(table_.rows[row][timeColumn_].span, message("the times of an iterated map are whole numbers"));
    }

    void readRows(std::size_t column, Observed& observed) {
        Range interval{0, std::max(found_.times.low - firstInterval_, model_.firstTime)};
        for (const auto& [time, row] : order_) {
            if (time > interval.high || time == model_.firstTime)
                interval = {interval.high, time};
            const TableCell& cell = table_.rows[row][column];
            if (isGap(cell.text))
                continue;
            const double value = numberIn_(cell);
            if (data_.errors == ErrorLaw::Logarithmic && value <= 0)
                refuseAt(
                    cell.span,
                    message("“%1” has no logarithm; leave the cell empty, or choose another law of errors", cell.text));
            if (data_.errors == ErrorLaw::Poisson && (value < 0 || value != std::floor(value)))
                refuseAt(cell.span, message("“%1” is no count; choose another law of errors", cell.text));
            if (std::abs(value) > 1e50)
                refuseAt(cell.span, message("this value is out of range"));
            if (observed.kind == Observed::Kind::Value || interval.width() > 0)
                observed.rows.push_back({interval, value});
            else
                found_.notes.push_back(message(
                    "the first value of “%1” is not used, since no interval ends at the start", observed.heading));
        }
        if (observed.rows.empty())
            refuse(message("“%1” has no value at any time", observed.heading));
    }

    const DataSet& data_;
    const Model& model_;
    Scope scope_;
    CutTable table_;
    std::vector<std::string> formulas_;
    NumberReader numberIn_;
    std::size_t timeColumn_ = 0;
    double firstInterval_ = 0;
    std::multimap<double, std::size_t> order_; ///< The rows, by their time.
    Observations found_;
};

} // namespace

std::vector<std::string> formulasOfColumns(const CutTable& table, const DataSet& data, const Model& model,
                                           const std::map<std::string, std::string>& meanings) {
    std::vector<std::string> formulas = mapped(table.headings, [&](const std::string& heading) {
        const auto given = data.columns.find(heading);
        return given != data.columns.end() ? std::string(trimmed(given->second))
                                           : symbolHeaded(heading, model, meanings);
    });
    if (const std::size_t time = timeColumnOf(table, formulas); std::ranges::count(formulas, "t") == 0 &&
                                                                formulas[time].empty() &&
                                                                !data.columns.contains(table.headings[time]))
        formulas[time] = "t";
    return formulas;
}

Expected<Observations> observationsOf(const DataSet& data, const Model& model,
                                      const std::map<std::string, std::string>& meanings) {
    return catchRefusal(*data.text, [&] { return ObservationReader(data, model, meanings).run(); });
}

std::optional<std::string> headingNamed(const CutTable& table, std::string_view name) {
    auto found = std::ranges::find(table.headings, name);
    if (found == table.headings.end())
        found = std::ranges::find(table.headings, asciiLowerCase(name),
                                  [](const std::string& heading) { return asciiLowerCase(withoutUnits(heading)); });
    return found == table.headings.end() ? std::nullopt : std::optional(*found);
}

} // namespace phaselab
