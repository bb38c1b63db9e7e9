#include "core/base/dates.h"

#include "core/base/unicode.h"

#include <algorithm>
#include <array>
#include <regex>

namespace phaselab {
namespace {

namespace chrono = std::chrono;

/// From 1, by the beginning of its English or French name; else 0.
int monthNamed(const std::string& word) {
    constexpr auto beginnings = std::to_array<std::array<std::string_view, 3>>({{"jan"},
                                                                                {"feb", "fév", "fev"},
                                                                                {"mar"},
                                                                                {"apr", "avr"},
                                                                                {"may", "mai"},
                                                                                {"jun", "juin"},
                                                                                {"jul", "juil"},
                                                                                {"aug", "aoû", "aou"},
                                                                                {"sep"},
                                                                                {"oct"},
                                                                                {"nov"},
                                                                                {"dec", "déc"}});
    for (int month = 1; const auto& names : beginnings) {
        if (std::ranges::any_of(names, [&](std::string_view name) { return !name.empty() && word.starts_with(name); }))
            return month;
        ++month;
    }
    return 0;
}

chrono::year_month_day dayOf(int year, int month, int day) {
    constexpr int lastOfThisCentury = 68;
    return chrono::year(year >= 100 ? year : year + (year <= lastOfThisCentury ? 2000 : 1900)) / month / day;
}

std::optional<chrono::year_month_day> dayIn(const std::string& text, DateOrder order) {
    static const std::regex yearFirst(R"((\d{4})[-/](\d\d?)(?:[-/](\d\d?))?)");
    static const std::regex yearLast(R"((\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d))");
    static const std::regex monthAndYear(R"((\d\d?)/(\d{4}))");
    static const std::regex week(R"((\d{4})-?[ws](\d\d?))");
    static const std::regex named(R"((?:(\d\d?)(?:er)?[- ])?([^-\d .,]+)\.?[- ](?:(\d\d?),? )?(\d{4}|\d\d))");
    std::smatch parts;
    const auto number = [&](std::size_t part) { return parts[part].matched ? std::stoi(parts[part]) : 1; };
    if (std::regex_match(text, parts, yearFirst))
        return dayOf(number(1), number(2), number(3));
    if (std::regex_match(text, parts, yearLast))
        return order == DateOrder::MonthFirst ? dayOf(number(3), number(1), number(2))
                                              : dayOf(number(3), number(2), number(1));
    if (std::regex_match(text, parts, monthAndYear))
        return dayOf(number(2), number(1), 1);
    if (std::regex_match(text, parts, week)) {
        const chrono::sys_days fourth = dayOf(number(1), 1, 4);
        return fourth - (chrono::weekday(fourth) - chrono::Monday) + chrono::weeks(number(2) - 1);
    }
    // Mar-20 is a month to one reader and a day to another.
    if (std::regex_match(text, parts, named) && (parts[1].matched || parts[3].matched || parts.length(4) == 4))
        return dayOf(number(4), monthNamed(parts[2]), number(parts[1].matched ? 1 : 3));
    return std::nullopt;
}

} // namespace

double Date::inDays() const {
    return static_cast<double>(chrono::sys_days(day).time_since_epoch().count()) + part;
}

double Date::inMonths() const {
    const auto length = static_cast<unsigned>((day.year() / day.month() / chrono::last).day());
    return 12.0 * static_cast<int>(day.year()) + static_cast<unsigned>(day.month()) +
           (static_cast<unsigned>(day.day()) - 1 + part) / length;
}

std::optional<Date> dateIn(std::string_view text, DateOrder order) {
    constexpr std::size_t longest = 40;
    static const std::regex clock(R"((.*\d)[ t](\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?z?)");
    if (text.size() > longest)
        return std::nullopt;
    const std::string lower = asciiLowerCase(text);
    std::smatch parts;
    const bool hasClock = lower.find(':') != std::string::npos && std::regex_match(lower, parts, clock);
    const auto day = dayIn(hasClock ? parts.str(1) : lower, order);
    if (!day || !day->ok())
        return std::nullopt;
    return Date{*day, hasClock
                          ? (std::stod(parts[2]) + (std::stod(parts[3]) + std::stod('0' + parts.str(4)) / 60) / 60) / 24
                          : 0};
}

} // namespace phaselab
