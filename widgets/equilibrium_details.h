#pragma once

#include "core/views/frame.h"

#include <QCoreApplication>
#include <QString>

namespace phaselab {

/// What Findings says of one equilibrium, as rich text.
class EquilibriumDetails {
    Q_DECLARE_TR_FUNCTIONS(EquilibriumDetails)

public:
    static QString html(const Frame& frame, std::size_t index);

private:
    static QString linearPart(const Linearisation& linear);
};

} // namespace phaselab
