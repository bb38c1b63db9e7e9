#include "core/study/data/data_set.h"

namespace phaselab {

const Choices<DateOrder>& dateOrders() {
    static const Choices<DateOrder> all{{DateOrder::Unknown, "auto", message("As the dates tell")},
                                        {DateOrder::DayFirst, "day-first", message("Day, then month")},
                                        {DateOrder::MonthFirst, "month-first", message("Month, then day")}};
    return all;
}

const Choices<DateUnit>& dateUnits() {
    static const Choices<DateUnit> all{{DateUnit::Days, "days", message("days")},
                                       {DateUnit::Weeks, "weeks", message("weeks")},
                                       {DateUnit::Months, "months", message("months")},
                                       {DateUnit::Years, "years", message("years")}};
    return all;
}

const Choices<ErrorLaw>& errorLaws() {
    static const Choices<ErrorLaw> all{{ErrorLaw::Normal, "normal", message("Least squares")},
                                       {ErrorLaw::Logarithmic, "log", message("Least squares of logarithms")},
                                       {ErrorLaw::Poisson, "poisson", message("Poisson counts")}};
    return all;
}

} // namespace phaselab
