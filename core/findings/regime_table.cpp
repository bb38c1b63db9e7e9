#include "core/findings/regime_table.h"

#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/numeric/bracket.h"
#include "core/study/view_catalogue.h"

namespace phaselab {
namespace {

using Row = RegimeTable::Row;

void addEquilibria(Row& row, const NamedEquilibria& equilibria) {
    for (std::size_t index = 0; index < equilibria.names.size(); ++index)
        if (!equilibria.isMeaningless(index))
            row.types[equilibria.names[index]] = equilibria.found->isolated[index].linear.type;
    row.continuum = !equilibria.found->continua.empty();
    row.undecided = equilibria.found->evidence == Evidence::Undecided;
}

void listNames(RegimeTable& table) {
    std::set<std::pair<bool, std::string>> names;
    for (const Row& row : table.rows)
        for (const auto& [name, type] : row.types)
            names.emplace(name.ends_with('*'), name);
    for (const auto& [starred, name] : names)
        table.names.push_back(name);
}

BranchPoint between(const BranchPoint& a, const BranchPoint& b, double fraction) {
    BranchPoint point = a;
    point.period = std::lerp(a.period, b.period, fraction);
    for (std::size_t i = 0; i < a.extent.size(); ++i)
        point.extent[i] = {std::lerp(a.extent[i].low, b.extent[i].low, fraction),
                           std::lerp(a.extent[i].high, b.extent[i].high, fraction)};
    return point;
}

bool isSameCycle(const BranchPoint& a, const BranchPoint& b) {
    constexpr double tolerance = 0.03; // What reading a branch between its points can be off by.
    const auto alike = [&](Range one, Range other) {
        return std::max(std::abs(one.low - other.low), std::abs(one.high - other.high)) <=
               tolerance * one.width() + 1e-9;
    };
    return a.stability == b.stability && std::abs(a.period - b.period) <= tolerance * a.period &&
           std::ranges::equal(a.extent, b.extent, alike);
}

/// Each once, though branches may run over the same cycles.
std::vector<BranchPoint> distinctCycles(const Diagram& diagram, double value) {
    std::vector<BranchPoint> cycles;
    for (const Branch& branch : diagram.branches)
        for (std::size_t k = 1; branch.kind == Branch::Kind::Cycles && k < branch.points.size(); ++k) {
            const BranchPoint& a = branch.points[k - 1];
            const BranchPoint& b = branch.points[k];
            if ((a.parameter < value) == (b.parameter < value))
                continue;
            const BranchPoint cycle = between(a, b, Range{a.parameter, b.parameter}.fractionOf(value));
            if (std::ranges::none_of(cycles, [&](const BranchPoint& known) { return isSameCycle(known, cycle); }))
                cycles.push_back(cycle);
        }
    return cycles;
}

class Survey {
public:
    Survey(Scene& scene, const Parameter& parameter)
        : solver_(scene.solver), parameter_(parameter), study_(scene.study), span_(spanOf(scene.study, parameter)),
          diagram_(scene.solver(DiagramRequest{scene.variationOf({&parameter})})) {
        // A population that outgrows its range has not ceased to exist.
        constexpr double reach = 1e9;
        study_.views = {ViewSpec()};
        study_.starts.clear();
        study_.frames.clear();
        study_.names = scene.withinRange().equilibria().remembered;
        study_.populations = scene.variationOf({&parameter}).populations;
        for (std::size_t i = 0; i < scene.model.dimension(); ++i) {
            const Range range = diagram_->range[i];
            study_.ranges[scene.model.variables[i].key] = *study_.populations ? Range{0, reach * std::abs(range.high)}
                                                          : scene.hasChosenRange(i) ? range.padded(1)
                                                                                    : range;
        }
    }

    std::vector<Row> rows() {
        std::vector<double> edges{span_.low};
        for (const double point : breaks()) {
            const double previous = edges.back();
            if (point - previous > narrowest * span_.width()) {
                addChanges({previous, point}, edges);
                edges.push_back(point);
            }
        }
        std::vector<Row> all(edges.size() - 1);
        // Names pass outward from the present value, through the ends of each stretch.
        const double present = nearestDouble(valueOf(parameter_, study_.values));
        const auto home = std::min(static_cast<std::size_t>(std::max<std::ptrdiff_t>(
                                       std::ranges::upper_bound(edges, present) - edges.begin() - 1, 0)),
                                   all.size() - 1);
        std::vector<EquilibriumName> atHome;
        for (std::size_t k = home; k < all.size(); ++k) {
            all[k] = rowOver({edges[k], edges[k + 1]}, k == home ? 0.5 : 0.02);
            atHome = k == home ? study_.names : atHome;
        }
        for (const EquilibriumName& one : atHome)
            *std::ranges::find(study_.names, one.name, &EquilibriumName::name) = one;
        for (std::size_t k = home; k-- > 0;)
            all[k] = rowOver({edges[k], edges[k + 1]}, 0.98);
        for (std::size_t k = 1; k < all.size(); ++k)
            noteEscapes(all[k - 1], edges[k], all[k]);
        for (std::size_t k = all.size(); --k > 0;)
            noteEscapes(all[k], edges[k], all[k - 1]);
        return all;
    }

private:
    static constexpr double narrowest = 1e-6;
    using Signature = std::multiset<std::pair<Support, EquilibriumType>>;

    [[nodiscard]] std::vector<double> breaks() const {
        std::vector<double> points = mapped(diagram_->points, [&](const SpecialPoint& point) {
            return std::abs(point.parameter) < 1e-9 * span_.width() ? 0 : span_.clamped(point.parameter);
        });
        points.push_back(span_.high);
        return points;
    }

    NamedEquilibria equilibriaAt(double value) {
        setValue(study_, parameter_, decimalOf(rounded(value, 12)));
        return Scene(study_, solver_).equilibria();
    }

    Signature signatureAt(double value) {
        const NamedEquilibria equilibria = equilibriaAt(value);
        Signature signature;
        for (std::size_t index = 0; index < equilibria.names.size(); ++index)
            if (const Equilibrium& one = equilibria.found->isolated[index]; !equilibria.isMeaningless(index))
                signature.emplace(supportOf(one.state), one.linear.type);
        return signature;
    }

    /// Whether an equilibrium lies on a side of the searched box. A population's 0 is a true end, so it does not count.
    bool touchesRimAt(double value) {
        const NamedEquilibria equilibria = equilibriaAt(value);
        const Box box = Scene(study_, solver_).extent().box;
        return std::ranges::any_of(equilibria.found->isolated, [&](const Equilibrium& one) {
            for (std::size_t i = 0; i < box.size(); ++i)
                if (one.state[i] > box[i].at(0.99) || (!equilibria.populations && one.state[i] < box[i].at(0.01)))
                    return true;
            return false;
        });
    }

    void noteEscapes(const Row& from, double edge, Row& to) const {
        to.outOfRange.insert(from.outOfRange.begin(), from.outOfRange.end());
        if (escapes_.contains(edge))
            for (const auto& [name, type] : from.types)
                to.outOfRange.insert(name);
        std::erase_if(to.outOfRange, [&](const std::string& name) { return to.types.contains(name); });
    }

    /// Adds the values at which something changes that is no bifurcation, as a node's turning into a focus is not.
    void addChanges(Range stretch, std::vector<double>& edges) {
        constexpr std::size_t mostEdges = 60;
        constexpr std::array shares{0.0003, 0.003, 0.021, 0.083, 0.17,  0.29,  0.41,  0.53,
                                    0.64,   0.76,  0.87,  0.947, 0.983, 0.997, 0.9997};
        double low = stretch.at(shares.front());
        Signature before = signatureAt(low);
        for (const double share : shares)
            while (edges.size() < mostEdges && signatureAt(stretch.at(share)) != before) {
                const Range change = narrowed(
                    {low, stretch.at(share)}, [&](double value) { return signatureAt(value) != before; },
                    0.01 * narrowest * span_.width());
                const double high = change.high;
                low = change.low;
                if (high - edges.back() > narrowest * span_.width())
                    edges.push_back(simplestBetween(2 * low - high, 2 * high - low));
                if (touchesRimAt(low) || touchesRimAt(high))
                    escapes_.insert(edges.back());
                low = std::min(high + narrowest * span_.width(), stretch.at(share));
                before = signatureAt(low);
            }
    }

    Row rowOver(Range stretch, double entry) {
        constexpr int steps = 8;
        Row row{.label = mathNumber(stretch.low, 5) + words(" < ") + mathName(parameter_.name) + words(" < ") +
                         mathNumber(stretch.high, 5),
                .span = stretch};
        for (int step = 0; step <= steps; ++step) {
            const NamedEquilibria equilibria =
                equilibriaAt(stretch.at(std::lerp(entry, 1 - entry, static_cast<double>(step) / steps) + 0.0013));
            study_.names = equilibria.remembered;
            if (step == steps / 2)
                addEquilibria(row, equilibria);
        }
        addCycles(row, stretch);
        return row;
    }

    /// A branch may be lost inside the stretch. The row then says how far its cycles are known.
    void addCycles(Row& row, Range stretch) const {
        constexpr double overshoot = 1e-5; // How far a branch may seem to pass its own end.
        Range followed{stretch.high, stretch.low};
        for (const Branch& branch : diagram_->branches)
            for (std::size_t k = 1; branch.kind == Branch::Kind::Cycles && k < branch.points.size(); ++k)
                if (const auto [low, high] = std::minmax(branch.points[k - 1].parameter, branch.points[k].parameter);
                    high > stretch.at(overshoot) && low < stretch.at(1 - overshoot))
                    followed = {std::min(followed.low, stretch.clamped(low)),
                                std::max(followed.high, stretch.clamped(high))};
        if (followed.width() <= 10 * overshoot * stretch.width())
            return;
        for (const BranchPoint& cycle : distinctCycles(*diagram_, followed.middle()))
            ++(cycle.stability == Stability::Stable ? row.stableCycles : row.unstableCycles);
        if (followed.width() < 0.99 * stretch.width())
            row.cyclesFollowed = followed;
    }

    Solver& solver_;
    const Parameter& parameter_;
    Study study_;
    Range span_;
    std::shared_ptr<const Diagram> diagram_;
    std::set<double> escapes_; ///< The edges at which an equilibrium only leaves the search.
};

std::string cyclesText(const Row& row) {
    std::vector<std::string> parts;
    if (row.stableCycles > 0)
        parts.push_back(
            toText(row.stableCycles == 1 ? message("1 stable cycle") : message("%1 stable cycles", row.stableCycles)));
    if (row.unstableCycles > 0)
        parts.push_back(toText(row.unstableCycles == 1 ? message("1 unstable cycle")
                                                       : message("%1 unstable cycles", row.unstableCycles)));
    if (row.closedFamily)
        parts.push_back(toText(message("a family")));
    if (row.cyclesFollowed)
        parts.push_back(toText(message("followed from %1 to %2", rounded(row.cyclesFollowed->low, 3),
                                       rounded(row.cyclesFollowed->high, 3))));
    return parts.empty() ? "–" : joined(parts);
}

} // namespace

Table RegimeTable::table() const {
    const bool anyRemark = std::ranges::any_of(rows, [](const Row& row) { return row.continuum || row.undecided; });
    Table all{{{heading}}};
    for (const std::string& name : names)
        all.columns.push_back({mathName(name)});
    if (seeksCycles)
        all.addColumn(message("Cycles found"));
    if (anyRemark)
        all.addColumn(message("Other equilibria"));
    for (const Row& row : rows) {
        std::vector<Table::Cell>& line = all.rows.emplace_back(1, Table::Cell{row.label});
        for (const std::string& name : names)
            line.push_back({words(row.types.contains(name)        ? toText(nameOf(row.types.at(name)))
                                  : row.outOfRange.contains(name) ? toText(message("out of range"))
                                                                  : "–")});
        if (seeksCycles)
            line.push_back({words(cyclesText(row))});
        if (anyRemark)
            line.push_back({words(row.continuum   ? toText(message("a continuum"))
                                  : row.undecided ? toText(message("undecided"))
                                                  : "–")});
    }
    return all;
}

Expected<RegimeTable> regimesAlong(Scene& scene, const Parameter& parameter) {
    if (auto why = diagramNeeds.unmetBy(scene.model))
        return refused(std::move(*why));
    RegimeTable table{.heading = mathName(parameter.name),
                      .rows = Survey(scene, parameter).rows(),
                      .seeksCycles = scene.model.dimension() > 1};
    listNames(table);
    return table;
}

Expected<RegimeTable> regimesOfPresets(Scene& scene) {
    if (auto why = whyNot<Flow>(scene.model); why || scene.study.presets.empty())
        return refused(why.value_or(message("the study has no presets")));
    RegimeTable table{.heading = words(toText(message("Regime"))), .seeksCycles = scene.model.dimension() > 1};
    Study study = scene.study;
    study.views = {ViewSpec()};
    study.followed.clear();
    study.names = scene.withinRange().equilibria().remembered;
    for (const Preset& preset : scene.study.presets) {
        applyPreset(study, preset);
        Scene own = Scene(study, scene.solver).withinRange();
        Row& row = table.rows.emplace_back(Row{words(preset.name)});
        addEquilibria(row, own.equilibria());
        const auto cycles = own.cycles();
        row.stableCycles =
            static_cast<std::size_t>(std::ranges::count(cycles->isolated, Stability::Stable, &Cycle::stability));
        row.unstableCycles = cycles->isolated.size() - row.stableCycles;
        row.closedFamily = !cycles->families.empty();
        study.names = own.equilibria().remembered;
    }
    listNames(table);
    return table;
}

} // namespace phaselab
