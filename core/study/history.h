#pragma once

#include "core/study/study.h"

#include <deque>

namespace phaselab {

/// Edits in a row that belong to one of these make one step of undo.
enum class Gesture { None, Typing, Slider, Start, View, Notes, Label };

/// The present study, with those before and after it for undo and redo.
class History {
public:
    explicit History(Study first = {}) : studies_{std::move(first)} {}

    [[nodiscard]] const Study& current() const { return studies_[position_]; }
    void record(Study next, Gesture gesture = Gesture::None);
    /// Changes the present study without making a step.
    void amend(Study next) { studies_[position_] = std::move(next); }
    void endGesture() { open_ = Gesture::None; }

    [[nodiscard]] bool canUndo() const { return position_ > 0; }
    [[nodiscard]] bool canRedo() const { return position_ + 1 < studies_.size(); }
    void undo();
    void redo();

private:
    std::deque<Study> studies_;
    std::size_t position_ = 0;
    Gesture open_ = Gesture::None;
};

} // namespace phaselab
