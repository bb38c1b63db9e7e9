#pragma once

namespace phaselab {

/// How far an answer can be trusted, weakest first.
enum class Evidence {
    Undecided, ///< No test passed.
    Numerical, ///< A floating-point method met its tolerance.
    Proved,    ///< A test in interval arithmetic passed.
};

/// Drafts have small budgets and follow the hand; exports and the command line use only final answers.
enum class Quality { Draft, Final };

} // namespace phaselab
