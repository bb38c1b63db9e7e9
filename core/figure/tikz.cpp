#include "core/figure/tikz.h"

#include "core/base/number_text.h"
#include "core/figure/latex_text.h"
#include "core/figure/surface.h"
#include "core/figure/thinning.h"

#include <array>
#include <set>

namespace phaselab {
namespace {

std::string pointText(Point point) {
    return '(' + lengthText(point.x) + ',' + lengthText(point.y) + ')';
}

std::string pathText(std::span<const Point> path) {
    constexpr std::size_t pointsPerLine = 7;
    std::string text;
    for (std::size_t k = 0; k < path.size(); ++k)
        text += (k == 0 ? "" : k % pointsPerLine == 0 ? "\n  --" : "--") + pointText(path[k]);
    return text;
}

/// Computer Modern comes only in these sizes.
double usualFontSize(double size) {
    constexpr std::array sizes{5.0, 6.0, 7.0, 8.0, 9.0, 10.0, 10.95, 12.0, 14.4, 17.28, 20.74, 24.88};
    return std::ranges::min(sizes, {}, [&](double usual) { return std::abs(usual - size); });
}

class TikzSurface final : public Surface {
public:
    void lines(std::span<const Path> paths, const Stroke& stroke) override {
        // TikZ takes quadratic time over one path.
        constexpr std::size_t longest = 200;
        if (paths.size() != 1) {
            inBatches("\\draw[" + optionsOf(stroke) + ']', paths, "");
            return;
        }
        const Path& path = paths.front();
        double drawn = 0;
        for (std::size_t first = 0; first + 1 < path.size(); first += longest) {
            const auto piece = std::span(path).subspan(first, std::min(longest + 1, path.size() - first));
            const std::vector<double> pattern = patternOf(stroke.dash);
            const double period = stroke.width * std::reduce(pattern.begin(), pattern.end());
            const std::string phase =
                first > 0 && period > 0 ? ", dash phase=" + lengthText(std::fmod(drawn, period)) + "bp" : "";
            body_ += "\\draw[" + optionsOf(stroke) + phase + "] " + pathText(piece) + ";\n";
            for (std::size_t k = 1; k < piece.size(); ++k)
                drawn += length(piece[k] - piece[k - 1]);
        }
    }

    void polygons(std::span<const Path> outlines, const Paint& paint) override {
        inBatches("\\path[" + optionsOf(paint) + ']', outlines, "--cycle");
    }

    void area(const Area& area) override {
        body_ += "\\fill[" + nameOf(area.colour) + ", even odd rule]";
        for (const Path& outline : area.outlines)
            body_ += "\n  " + pathText(outline) + "--cycle";
        body_ += ";\n";
    }

    void disc(Point centre, double radius, const Paint& paint) override {
        body_ +=
            "\\path[" + optionsOf(paint) + "] " + pointText(centre) + " circle[radius=" + lengthText(radius) + "];\n";
    }

    void text(const Lettering& lettering) override {
        const auto& [at, alignment, words, colour, size, upright, ground] = lettering;
        const double anchor = std::round(2 * alignment) / 2;
        const Point shift = (anchor - alignment) * estimatedWidth(words, size) * (upright ? Point{1, 0} : Point{0, 1});
        const std::string font = exactText(usualFontSize(size));
        body_ += "\\node[anchor=base" +
                 std::string(anchor == 0   ? " west"
                             : anchor == 1 ? " east"
                                           : "") +
                 ", text=" + nameOf(colour) + (upright ? "" : ", rotate=90") +
                 (ground ? ", fill=" + nameOf(*ground) + ", inner sep=0.6bp" : "") + ", font=\\normalfont\\fontsize{" +
                 font + "}{" + font + "}\\selectfont] at " + pointText(at + shift) + " {" + latexOf(words) + "};\n";
    }

    [[nodiscard]] std::string picture(Point size) const {
        std::string text = "\\begin{tikzpicture}[x=1bp, y=1bp, inner sep=0pt, outer sep=0pt, line join=round]\n";
        for (const std::string& hex : colours_)
            text.append("\\definecolor{c").append(hex).append("}{HTML}{").append(hex).append("}\n");
        return text + "\\useasboundingbox (0,0) rectangle " + pointText(size) + ";\n" + body_ + "\\end{tikzpicture}%\n";
    }

private:
    void inBatches(const std::string& command, std::span<const Path> paths, const char* ending) {
        constexpr std::size_t batch = 60;
        for (std::size_t k = 0; k < paths.size(); ++k)
            body_ += (k % batch == 0 ? command : "") + "\n  " + pathText(paths[k]) + ending +
                     (k % batch + 1 == batch || k + 1 == paths.size() ? ";\n" : "");
    }

    std::string nameOf(const Colour& colour) {
        const std::string hex = hexOf(colour);
        return hex == "000000" ? "black" : hex == "FFFFFF" ? "white" : 'c' + *colours_.insert(hex).first;
    }

    std::string optionsOf(const Stroke& stroke) {
        std::string options = "draw=" + nameOf(stroke.colour) + ", line width=" + lengthText(stroke.width) + "bp";
        const std::vector<double> pattern = patternOf(stroke.dash);
        for (std::size_t k = 0; k < pattern.size(); ++k)
            options += (k == 0       ? ", dash pattern=on "
                        : k % 2 == 0 ? " on "
                                     : " off ") +
                       lengthText(pattern[k] * stroke.width) + "bp";
        return options;
    }

    std::string optionsOf(const Paint& paint) {
        const std::string fill = paint.fill ? "fill=" + nameOf(*paint.fill) : "";
        return paint.rim ? optionsOf(*paint.rim) + ", line join=miter" + (paint.fill ? ", " : "") + fill : fill;
    }

    std::string body_;
    std::set<std::string> colours_;
};

} // namespace

std::string hexOf(const Colour& colour) {
    std::string hex;
    for (int shift = 20; shift >= 0; shift -= 4)
        hex += "0123456789ABCDEF"[(static_cast<std::uint32_t>(rgbOf(colour, Theme::Print)) >> shift) & 0xFU];
    return hex;
}

std::string lengthText(double points) {
    return roundedText(std::round(100 * points) / 100, 8);
}

std::string tikzOf(Figure figure) {
    if (pointCount(figure) > mostTikzPoints)
        thinForPrint(figure, mostTikzPoints);
    TikzSurface surface;
    drawFigure(surface, figure);
    return surface.picture(figure.size);
}

} // namespace phaselab
