#include "core/study/history.h"

namespace phaselab {

void History::record(Study next, Gesture gesture) {
    constexpr std::size_t mostSteps = 500;
    studies_.resize(position_ + 1);
    if (gesture != Gesture::None && gesture == open_)
        studies_.pop_back();
    studies_.push_back(std::move(next));
    if (studies_.size() > mostSteps + 1)
        studies_.pop_front();
    position_ = studies_.size() - 1;
    open_ = gesture;
}

void History::undo() {
    position_ -= canUndo() ? 1 : 0;
    endGesture();
}

void History::redo() {
    position_ += canRedo() ? 1 : 0;
    endGesture();
}

} // namespace phaselab
