#pragma once

#include "core/views/frame.h"
#include "widgets/render/theme.h"

#include <QCoreApplication>
#include <QString>

namespace phaselab {

/// What Findings says below its list, as rich text: the orbit in focus, the selected equilibrium, and any continua.
class FindingDetails {
    Q_DECLARE_TR_FUNCTIONS(FindingDetails)

public:
    static QString html(const Frame& frame, Theme theme);

private:
    static QString orbit(const Frame& frame, std::size_t index);
    static QString equilibrium(const Frame& frame, std::size_t index, Theme theme);
    static QString cyclesAndBifurcations(const Frame& frame);
    static QString linearPart(const Linearisation& linear);
    static QString conditions(const Linearisation& linear, Theme theme);
};

} // namespace phaselab
