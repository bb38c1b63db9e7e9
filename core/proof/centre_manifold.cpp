#include "core/proof/centre_manifold.h"

#include "core/base/mapped.h"

namespace phaselab {
namespace {

NullSpace centreSpaceOf(ExactGraph& exact, const std::vector<Node>& point, const ExactMatrix& jacobian,
                        const RootPlaces& places) {
    ExactMatrix annihilator =
        shifted(exact, ExactMatrix(point.size(), std::vector(point.size(), Graph::zero)), Graph::one);
    if (places.squaredFrequency)
        annihilator = shifted(exact, product(exact, jacobian, jacobian), *places.squaredFrequency);
    for (std::size_t k = 0; k < places.zeros; ++k)
        annihilator = product(exact, annihilator, jacobian);
    // A variable that is 0 at the point makes the best coordinate: its sign tells whether a population is there.
    std::vector<std::size_t> order = indices(point.size());
    std::ranges::stable_partition(order, [&](std::size_t i) { return point[i] != Graph::zero; });
    return nullSpaceOf(exact, std::move(annihilator), order);
}

} // namespace

CentreManifold::CentreManifold(ExactGraph& exact, const std::vector<Node>& point, const ExactMatrix& jacobian,
                               const RootPlaces& places)
    : exact_(exact), point_(point), jacobian_(jacobian), tangent_(centreSpaceOf(exact, point, jacobian, places)) {
    SeriesRing ring(exact, coordinates().size(), 1);
    for (std::size_t i = 0; i < point.size(); ++i) {
        Series& own = shape_.emplace_back(ring.constant(point[i]));
        for (std::size_t k = 0; k < coordinates().size(); ++k)
            own = ring.sum(own, ring.letter(k), tangent_.basis[k][i]);
        if (std::ranges::count(coordinates(), i) == 0)
            others_.push_back(i);
    }
}

std::vector<Series> CentreManifold::defectOf(SeriesRing& ring, const std::vector<Series>& rates,
                                             const std::vector<Series>& shape) {
    const std::vector<Series> flow = mapped(coordinates(), [&](std::size_t i) { return rates[i]; });
    return mapped(others_, [&](std::size_t i) {
        return ring.sum(rates[i], ring.along(shape[i], flow), exact_.graph.constant(-1));
    });
}

void CentreManifold::addOrder(int order) {
    SeriesRing ring(exact_, coordinates().size(), order);
    const std::vector<Powers> monomials = monomialsOf(coordinates().size(), order);
    const auto listed = [&](const std::vector<Series>& defect) {
        std::vector<Node> entries;
        for (const Series& series : defect)
            std::ranges::transform(monomials, std::back_inserter(entries),
                                   [&](const Powers& powers) { return coefficientOf(series, powers); });
        return entries;
    };
    // The new terms enter the defect of their order through the linear part alone.
    std::vector<Series> flat = shape_;
    for (Series& series : flat)
        std::erase_if(series, [](const auto& term) { return degreeOf(term.first) != 1; });
    ExactMatrix effects;
    for (const std::size_t variable : others_)
        for (const Powers& powers : monomials) {
            std::vector<Series> bent = flat;
            bent[variable][powers] = Graph::one;
            std::vector<Series> rates(bent.size());
            for (std::size_t row = 0; row < bent.size(); ++row)
                for (std::size_t column = 0; column < bent.size(); ++column)
                    rates[row] = ring.sum(std::move(rates[row]), bent[column], jacobian_[row][column]);
            effects.push_back(listed(defectOf(ring, rates, bent)));
        }
    std::vector<Series> rates = ring.expand(exact_.rates, shape_);
    for (Series& rate : rates)
        rate.erase(Powers(coordinates().size()));
    const auto weights = weightsThatCancel(exact_, listed(defectOf(ring, rates, shape_)), effects);
    if (!weights)
        throw UnknownSign();
    for (std::size_t k = 0; k < weights->size(); ++k)
        if ((*weights)[k] != Graph::zero)
            shape_[others_[k / monomials.size()]][monomials[k % monomials.size()]] = (*weights)[k];
}

std::vector<Series> CentreManifold::flow(int order) {
    while (known_ < order && !others_.empty())
        addOrder(++known_);
    SeriesRing ring(exact_, coordinates().size(), order);
    std::vector<Series> rates =
        ring.expand(mapped(coordinates(), [&](std::size_t i) { return exact_.rates[i]; }), shape_);
    for (Series& rate : rates) {
        rate.erase(Powers(coordinates().size()));
        rate = ring.settled(std::move(rate));
    }
    return rates;
}

std::optional<std::vector<Node>> CentreManifold::flatFlow() {
    Graph& graph = exact_.graph;
    const auto combined = [&](std::size_t i, const std::vector<Node>& weights) {
        return graph.dot(mapped(tangent_.basis, [&](const std::vector<Node>& vector) { return vector[i]; }), weights);
    };
    const auto offsets =
        mapped(coordinates(), [&](std::size_t i) { return graph.subtract(graph.input(i), point_[i]); });
    std::vector<Node> place = exact_.variables();
    for (const std::size_t i : others_)
        place[i] = graph.add(point_[i], combined(i, offsets));
    const std::vector<Node> rates = exact_.at(exact_.rates, place);
    const auto flow = mapped(coordinates(), [&](std::size_t i) { return rates[i]; });
    const auto stays = [&](std::size_t i) { return exact_.vanishes(graph.subtract(rates[i], combined(i, flow))); };
    return std::ranges::all_of(others_, stays) ? std::optional(flow) : std::nullopt;
}

} // namespace phaselab
