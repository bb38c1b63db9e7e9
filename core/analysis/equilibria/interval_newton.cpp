#include "core/analysis/equilibria/interval_newton.h"

#include "core/numeric/linear_algebra.h"

namespace phaselab {
namespace {

/// The mean-value form Y·f(x) ∈ residual + slopes·(x − centre), with Y near the Jacobian's inverse.
/// It holds for functions with kinks too, whose slopes lie between the one-sided derivatives.
struct LinearForm {
    State centre;
    IntervalBox residual;
    IntervalMatrix slopes;
};

std::optional<LinearForm> linearForm(Equations& equations, const IntervalBox& box) {
    if (!allContinuous(equations.enclose(box)))
        return std::nullopt;
    const IntervalMatrix& jacobian = equations.encloseJacobian(box);
    if (!std::ranges::all_of(jacobian.entries(), &Interval::isBounded))
        return std::nullopt;

    const std::size_t size = box.size();
    const State scales = equations.scales().at(middleOf(box));
    Matrix middle(size);
    for (std::size_t k = 0; k < size * size; ++k)
        middle.entries()[k] = jacobian.entries()[k].middle() * scales[k % size];
    const Matrix inverse = preconditioner(middle);
    LinearForm form{middleOf(box), IntervalBox(size), IntervalMatrix(size)};
    const auto values = equations.enclose(pointBox(form.centre));
    for (std::size_t row = 0; row < size; ++row)
        for (std::size_t k = 0; k < size; ++k) {
            const Interval weight(inverse(row, k) * scales[row]);
            if (!weight.isBounded())
                return std::nullopt;
            if (weight.isZero())
                continue;
            form.residual[row] = form.residual[row] + weight * values[k];
            for (std::size_t column = 0; column < size; ++column)
                form.slopes(row, column) = form.slopes(row, column) + weight * jacobian(k, column);
        }
    return form;
}

/// Holds every zero that the box does. If it lies strictly inside the box, there is exactly one.
IntervalBox krawczykImage(const LinearForm& form, const IntervalBox& box) {
    IntervalBox image(box.size());
    for (std::size_t row = 0; row < box.size(); ++row) {
        Interval shift = -form.residual[row];
        for (std::size_t column = 0; column < box.size(); ++column)
            shift = shift + (Interval(row == column ? 1 : 0) - form.slopes(row, column)) *
                                (box[column] - Interval(form.centre[column]));
        image[row] = Interval(form.centre[row]) + shift;
        image[row].regularity = Regularity::Smooth;
    }
    return image;
}

/// Narrows the enclosure of a proved zero to rounding error, or to a point where the zero is a double.
Root tightened(Equations& equations, IntervalBox enclosure, IntervalBox aloneIn) {
    constexpr int mostRounds = 60;
    for (int round = 0; round < mostRounds; ++round) {
        const auto form = linearForm(equations, enclosure);
        if (!form)
            break;
        const IntervalBox image = krawczykImage(*form, enclosure);
        bool shrank = false;
        for (std::size_t i = 0; i < enclosure.size(); ++i) {
            const Interval next = intersection(enclosure[i], image[i]);
            shrank = shrank || (next.width() < 0.99 * enclosure[i].width() &&
                                enclosure[i].width() > 1e-40 * equations.scales().at(i, 0));
            enclosure[i] = next;
        }
        if (!shrank)
            break;
    }
    State point = simplestIn(enclosure);
    if (std::ranges::all_of(equations.enclose(pointBox(point)), &Interval::isZero))
        enclosure = pointBox(point);
    return {std::move(point), std::move(enclosure), std::move(aloneIn)};
}

BoxVerdict sweep(const LinearForm& form, IntervalBox& box) {
    bool onlyNoise = true;
    for (std::size_t row = 0; row < box.size(); ++row) {
        Interval others;
        for (std::size_t column = 0; column < box.size(); ++column)
            if (column != row)
                others = others + form.slopes(row, column) * (box[column] - Interval(form.centre[column]));
        const Interval centre(form.centre[row]);
        const Interval pivot = form.slopes(row, row);
        const Interval variation = others + pivot * (box[row] - centre);
        if (!(form.residual[row] + variation).contains(0))
            return BoxVerdict::NoZero;
        onlyNoise = onlyNoise && variation.width() <= 2 * form.residual[row].width();
        if (!pivot.contains(0))
            box[row] = intersection(box[row], centre - (form.residual[row] + others) / pivot);
        if (box[row].isEmpty())
            return BoxVerdict::NoZero;
        box[row].regularity = Regularity::Smooth;
    }
    return onlyNoise ? BoxVerdict::Noise : BoxVerdict::Unknown;
}

} // namespace

BoxTest testBox(Equations& equations, IntervalBox& box) {
    if (!allContainZero(equations.enclose(box)))
        return {BoxVerdict::NoZero};
    // The margin lets a zero on the box's edge be strictly inside.
    IntervalBox wider = box;
    for (Interval& side : wider)
        side = widened(side, 0.05 * side.width());
    const auto form = linearForm(equations, wider);
    if (!form)
        return {};
    if (IntervalBox image = krawczykImage(*form, wider); liesWithin(image, wider))
        return {BoxVerdict::OneZero, tightened(equations, std::move(image), std::move(wider))};
    return {sweep(*form, box)};
}

std::optional<Root> certify(Equations& equations, const State& point) {
    const auto atPoint = linearForm(equations, pointBox(point));
    if (!atPoint)
        return std::nullopt;
    // One radius for all unknowns, in units of their scales, is tried beside one for each.
    const State scales = equations.scales().at(point);
    State errors(point.size());
    double common = 1e-100;
    for (std::size_t i = 0; i < point.size(); ++i) {
        errors[i] = atPoint->residual[i].magnitude() + epsilon * std::abs(point[i]);
        common = std::max(common, errors[i] / scales[i]);
    }
    for (const auto& [factor, shared] : {std::pair{1e6, 1.0}, {1e3, 1.0}, {8, 1.0}, {1e3, 1e-12}, {4, 1e-12}}) {
        IntervalBox box = pointBox(point);
        for (std::size_t i = 0; i < point.size(); ++i)
            box[i] = widened(box[i], factor * (errors[i] + shared * common * scales[i]));
        if (const auto form = linearForm(equations, box))
            if (IntervalBox image = krawczykImage(*form, box); liesWithin(image, box))
                return tightened(equations, std::move(image), std::move(box));
    }
    return std::nullopt;
}

} // namespace phaselab
