#include "core/numeric/precise_spectrum.h"

#include "core/numeric/arb_owned.h"

#include <acb_mat.h>

namespace phaselab {
namespace {

using BallMatrix = Owned<acb_mat_struct, acb_mat_init, acb_mat_clear>;

Complex nearestTo(const acb_struct* ball) {
    return {arf_get_d(arb_midref(acb_realref(ball)), ARF_RND_NEAR),
            arf_get_d(arb_midref(acb_imagref(ball)), ARF_RND_NEAR)};
}

} // namespace

std::optional<Eigensystem> preciseEigensystem(const Matrix& matrix) {
    const auto size = static_cast<slong>(matrix.size());
    BallMatrix given(size, size);
    BallMatrix values(1, size);
    BallMatrix left(size, size);
    BallMatrix right(size, size);
    for (slong row = 0; row < size; ++row)
        for (slong column = 0; column < size; ++column)
            acb_set_d(acb_mat_entry(given.get(), row, column), matrix(row, column));
    if (acb_mat_approx_eig_qr(values.get()->entries, nullptr, right.get(), given.get(), nullptr, 0, preciseBits) == 0 ||
        acb_mat_approx_inv(left.get(), right.get(), preciseBits) == 0)
        return std::nullopt;
    Eigensystem found{{}, SquareMatrix<Complex>(matrix.size()), SquareMatrix<Complex>(matrix.size())};
    for (slong row = 0; row < size; ++row) {
        found.values.push_back(nearestTo(acb_mat_entry(values.get(), 0, row)));
        for (slong column = 0; column < size; ++column) {
            found.left(row, column) = nearestTo(acb_mat_entry(left.get(), row, column));
            found.right(row, column) = nearestTo(acb_mat_entry(right.get(), row, column));
        }
    }
    return found;
}

} // namespace phaselab
