#include "widgets/document.h"

namespace phaselab {
namespace {

/// The study without what changes by merely looking at it.
Study choicesOf(Study study) {
    study.model = nullptr;
    study.selected.clear();
    study.selectedStart.reset();
    study.fittedTo.clear();
    study.trail = {};
    for (ViewSpec& view : study.views)
        view.figure.exportedLast = false;
    for (Start& start : study.starts)
        std::erase_if(start.coordinates, [&](const auto& entry) { return start.formulas.contains(entry.first); });
    std::erase_if(study.names, [](const EquilibriumName& one) { return !one.chosen; });
    for (EquilibriumName& one : study.names)
        one.state.clear();
    return study;
}

} // namespace

bool Document::isModified() const {
    // The values come first, since they change most often and need no copy of the study.
    return !saved_ || study().values != saved_->values || choicesOf(study()) != saved_;
}

std::optional<std::size_t> Document::selectedStart() const {
    return study().selectedStart < study().starts.size() ? study().selectedStart : std::nullopt;
}

void Document::open(Study study, QString path) {
    saved_ = choicesOf(study);
    history_ = History(std::move(study));
    lastMoved_.clear();
    path_ = std::move(path);
    announceJump();
}

void Document::adopt(const Document& other) {
    history_ = other.history_;
    saved_ = other.saved_;
    path_ = other.path_;
    announceJump();
}

void Document::markSaved(QString path) {
    saved_ = choicesOf(study());
    path_ = std::move(path);
    announceJump();
}

void Document::markUnsaved() {
    saved_.reset();
    announceJump();
}

void Document::announceJump() {
    Study probe = study();
    error_ = setModelText(probe, probe.modelText);
    Q_EMIT changed();
    Q_EMIT settled();
}

void Document::edit(const Change& change, Gesture gesture) {
    Study next = study();
    change(next);
    if (next == study())
        return;
    followDiagrams(next);
    for (const auto& [key, value] : next.values)
        if (const auto old = study().values.find(key); old == study().values.end() || old->second != value) {
            std::erase(lastMoved_, key);
            lastMoved_.push_back(key);
            if (lastMoved_.size() > 2)
                lastMoved_.erase(lastMoved_.begin());
        }
    history_.record(std::move(next), gesture);
    Q_EMIT changed();
    if (gesture == Gesture::None)
        Q_EMIT settled();
}

void Document::setText(std::string text, Gesture gesture) {
    edit([&](Study& study) { error_ = setModelText(study, std::move(text)); }, gesture);
}

void Document::endGesture() {
    history_.endGesture();
    Q_EMIT settled();
}

void Document::undo() {
    history_.undo();
    announceJump();
}

void Document::redo() {
    history_.redo();
    announceJump();
}

void Document::remember(const Change& change) {
    Study next = study();
    change(next);
    history_.amend(std::move(next));
}

void Document::select(const Change& change) {
    const Study before = study();
    remember(change);
    if (study() == before)
        return;
    Q_EMIT changed();
    Q_EMIT settled();
}

void Document::selectEquilibrium(const std::string& name) {
    select([&](Study& study) { study.selected = name; });
}

void Document::selectStart(std::optional<std::size_t> index) {
    select([&](Study& study) { study.selectedStart = index; });
}

void Document::addStart(const Start& start) {
    edit([&](Study& study) {
        study.selectedStart = study.starts.size();
        study.starts.push_back(start);
    });
}

void Document::removeStart(std::size_t index) {
    if (index >= study().starts.size())
        return;
    edit([&](Study& study) {
        study.starts.erase(study.starts.begin() + static_cast<std::ptrdiff_t>(index));
        study.selectedStart.reset();
    });
}

} // namespace phaselab
