#pragma once

#include "core/base/mapped.h"

#include <span>

namespace phaselab {

/// A square matrix, stored by rows. It keeps Eigen, which is slow to compile, out of the headers.
template <class Entry>
class SquareMatrix {
public:
    SquareMatrix() = default;
    explicit SquareMatrix(std::size_t size) : size_(size), entries_(size * size) {}
    /// What the function makes of each entry of another.
    template <class Other, class Function>
    SquareMatrix(const SquareMatrix<Other>& source, const Function& function)
        : size_(source.size()), entries_(mapped(source.entries(), function)) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    Entry& operator()(std::size_t row, std::size_t column) { return entries_[row * size_ + column]; }
    const Entry& operator()(std::size_t row, std::size_t column) const { return entries_[row * size_ + column]; }
    std::span<Entry> entries() { return entries_; }
    [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

    [[nodiscard]] SquareMatrix transposed() const {
        SquareMatrix other(size_);
        for (std::size_t k = 0; k < entries_.size(); ++k)
            other(k % size_, k / size_) = entries_[k];
        return other;
    }

private:
    std::size_t size_ = 0;
    std::vector<Entry> entries_;
};

using Matrix = SquareMatrix<double>;

} // namespace phaselab
