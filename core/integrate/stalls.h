#pragma once

#include "core/integrate/switch_watch.h"

// What can be done for an orbit that no step with error control moves on. The field must have the leg's encodings.
namespace phaselab {

/// A variable that starts from nothing has no digits to keep. This takes the orbit through an instant, too short for
/// its error to matter, after which it has. False if no variable does so.
bool liftOff(Field& field, SwitchWatch& switches, Leg& leg);

/// Puts on its axis a variable that dies out in finite time, as with x' = −√x, if the orbit can go on there.
bool landOnAxis(const System& system, Field& field, Leg& leg);

/// Stores as they are the tiny variables that are about to change sign, which a logarithm cannot do.
bool releaseSigns(Field& field, Leg& leg);

/// Why the orbit stops.
Ending diagnoseStall(Field& field, const Leg& leg, bool metUndefinedRate);

} // namespace phaselab
