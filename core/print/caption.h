#pragma once

#include "core/study/scene.h"
#include "core/views/picture.h"

#include <set>

namespace phaselab {

/// Gathers what the panels of a figure show, and says it in a few sentences.
class Caption {
public:
    /// `value` is what sets the panel apart from the others, if anything does.
    void add(Scene& scene, const ViewSpec& view, const Picture& picture, const MathText& value);

    /// `varied` is the parameter that differs among the panels, if one does.
    [[nodiscard]] MathText text(const Study& study, const Parameter* varied) const;

    /// What the markers mean.
    [[nodiscard]] MathText key() const;

private:
    void addControl(Scene& scene);
    void addStarts(Scene& scene, const ViewSpec& view);
    [[nodiscard]] MathText subject(bool byValue) const;
    [[nodiscard]] MathText parameters(const Study& study, const Parameter* varied) const;
    [[nodiscard]] std::vector<MathText> keys() const;

    std::vector<MathText> subjects_;
    std::vector<MathText> values_;
    std::map<std::string, std::size_t> panelsAlong_; ///< How many panels have that parameter along an axis.
    std::map<std::size_t, MathText> starts_;
    double lastTime_ = 0;
    bool showsPast_ = false;
    bool showsFrozen_ = false;
    std::set<Shape> shapes_;
    std::vector<MathText> landmarks_;
    std::vector<std::string> unfinished_;
};

} // namespace phaselab
