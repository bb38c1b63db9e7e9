#include "core/analysis/cycles/cyclic_system.h"

#include "core/numeric/interval.h"
#include "core/numeric/linear_algebra.h"

#include <cmath>

namespace phaselab {
namespace {

void addMultiple(double* row, double factor, const double* other, std::size_t count) {
#pragma omp simd
    for (std::size_t k = 0; k < count; ++k)
        row[k] += factor * other[k];
}

} // namespace

double LoopForm::of(const Loop& loop) const {
    double sum = logPeriod * loop.logPeriod + parameters[0] * loop.parameters[0] + parameters[1] * loop.parameters[1];
    for (std::size_t j = 0, k = 0; k < atMesh.size(); ++j)
        for (const double value : loop.point(j))
            sum += atMesh[k++] * value;
    return sum;
}

struct CyclicSystem::Eliminate {
    void operator()(CyclicSystem& self, std::span<const double> transfers, const Forms& forms) const {
        self.eliminateAll(transfers, forms);
    }
};

// A reflection of Householder's clears the column among the equations; the forms then lose it by subtraction.
void CyclicSystem::eliminateColumn(std::size_t column) {
    const std::size_t equations = 2 * dimension_;
    const std::size_t width = stride();
    double squared = 0;
    for (std::size_t k = column; k < equations; ++k)
        squared += row(k)[column] * row(k)[column];
    double* pivot = row(column);
    const double diagonal = -std::copysign(std::sqrt(squared), pivot[column]);
    const double head = pivot[column] - diagonal;
    double* sum = work_.data();
    std::fill_n(sum, width, 0.0);
    addMultiple(sum, head, pivot, width);
    for (std::size_t k = column + 1; k < equations; ++k)
        if (row(k)[column] != 0)
            addMultiple(sum, row(k)[column], row(k), width);
    const double factor = 1 / (diagonal * head);
    addMultiple(pivot, factor * head, sum, width);
    for (std::size_t k = column + 1; k < equations + formCount; ++k) {
        const double entry = row(k)[column];
        if (entry != 0)
            addMultiple(row(k), k < equations ? factor * entry : -entry / diagonal, k < equations ? sum : pivot, width);
        row(k)[column] = 0;
    }
}

void CyclicSystem::eliminateAll(std::span<const double> transfers, const Forms& forms) {
    const std::size_t n = dimension_;
    const std::size_t sources = n + Condensation::sharedCount;
    const auto addForms = [&](std::size_t interval, std::size_t column) {
        for (std::size_t k = 0; k < formCount; ++k)
            if (!forms[k]->atMesh.empty())
                addMultiple(row(2 * n + k) + column, 1, &forms[k]->atMesh[interval * n], n);
    };
    for (std::size_t i = 0; i < n; ++i) {
        row(i)[i] = -1;
        std::copy_n(&transfers[i * sources], sources, row(i) + 2 * n);
    }
    addForms(0, 2 * n);
    for (std::size_t k = 0; k < formCount; ++k) {
        row(2 * n + k)[3 * n] = forms[k]->logPeriod;
        std::ranges::copy(forms[k]->parameters, row(2 * n + k) + 3 * n + 1);
    }
    for (std::size_t j = 1; j * n * sources < transfers.size(); ++j) {
        std::fill_n(row(n), n * stride(), 0.0);
        for (std::size_t i = 0; i < n; ++i) {
            const double* transfer = &transfers[(j * n + i) * sources];
            addMultiple(row(n + i), 1, transfer, n);
            row(n + i)[n + i] = -1;
            std::copy_n(transfer + n, Condensation::sharedCount, row(n + i) + 3 * n);
        }
        addForms(j, 0);
        for (std::size_t column = 0; column < n; ++column)
            eliminateColumn(column);
        std::copy_n(row(0), n * stride(), &pivots_[(j - 1) * n * stride()]);
        std::copy_n(row(n), n * stride(), row(0));
        for (std::size_t k = 0; k < n + formCount; ++k)
            for (std::size_t i = 0; i < n; ++i)
                std::swap(row(k < n ? k : n + k)[i], row(k < n ? k : n + k)[n + i]);
    }
}

void CyclicSystem::factor(std::span<const double> transfers, std::size_t dimension, const Forms& forms) {
    static const auto eliminate = Versions<Eliminate, CyclicSystem&, std::span<const double>, const Forms&>::choose(
        instructionSetOf(defaultLanePath()));
    dimension_ = dimension;
    open_.assign((2 * dimension + formCount) * stride(), 0);
    pivots_.resize((transfers.size() / (dimension + Condensation::sharedCount) - dimension) * stride());
    work_.resize(stride());
    eliminate(*this, transfers, forms);
}

Matrix CyclicSystem::closedMatrix() const {
    const std::size_t n = dimension_;
    Matrix closed(n + formCount);
    for (std::size_t k = 0; k < n + formCount; ++k) {
        const double* own = &open_[(k < n ? k : n + k) * stride()];
        // The last point is the first.
        for (std::size_t i = 0; i < n + formCount; ++i)
            closed(k, i) = own[2 * n + i] + (i < n ? own[i] : 0);
    }
    return closed;
}

// Each interval brings as many reflections as it has entries −1, so their signs cancel.
int CyclicSystem::orientation() const {
    int sign = determinantSign(closedMatrix());
    for (std::size_t k = 0; k * stride() < pivots_.size(); ++k)
        sign = pivots_[k * stride() + k % dimension_] < 0 ? -sign : sign;
    return sign;
}

std::vector<double> CyclicSystem::solve(Loop& change, const std::array<double, formCount>& values,
                                        double constant) const {
    const std::size_t n = dimension_;
    State rightSide(n + formCount);
    for (std::size_t k = 0; k < n + formCount; ++k)
        rightSide[k] = (k < n ? 0 : values[k - n]) - constant * open_[((k < n ? k : n + k) + 1) * stride() - 1];
    State shared = phaselab::solve(closedMatrix(), rightSide).value_or(State(n + formCount, notANumber));
    change.logPeriod = shared[n];
    change.parameters = {shared[n + 1], shared[n + 2]};
    shared.push_back(constant);

    const std::size_t intervals = pivots_.size() / (n * stride()) + 1;
    std::vector<double> atMesh((intervals + 1) * n);
    std::copy_n(shared.begin(), n, &atMesh[0]);
    std::copy_n(shared.begin(), n, &atMesh[intervals * n]);
    for (std::size_t j = intervals - 1; j > 0; --j)
        for (std::size_t i = n; i-- > 0;) {
            const double* own = &pivots_[((j - 1) * n + i) * stride()];
            const double known = std::inner_product(own + i + 1, own + 2 * n, &atMesh[j * n + i + 1], 0.0) +
                                 std::inner_product(shared.begin(), shared.end(), own + 2 * n, 0.0);
            atMesh[j * n + i] = -known / own[i];
        }
    atMesh.resize(intervals * n);
    return atMesh;
}

} // namespace phaselab
