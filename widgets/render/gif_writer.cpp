#include "widgets/render/gif_writer.h"

#include <gif_lib.h>

#include <array>
#include <span>
#include <unordered_map>

namespace phaselab {
namespace {

constexpr std::size_t paletteSize = 256;

void require(int outcome) {
    if (outcome != GIF_OK)
        refuse(message("the animation could not be encoded"));
}

int squaredDistance(QRgb a, QRgb b) {
    const auto squared = [](int part) { return part * part; };
    return squared(qRed(a) - qRed(b)) + squared(qGreen(a) - qGreen(b)) + squared(qBlue(a) - qBlue(b));
}

std::span<const QRgb> pixelsOf(const QImage& image) {
    return {reinterpret_cast<const QRgb*>(image.constBits()), static_cast<std::size_t>(image.width()) * image.height()};
}

/// A figure is a few flat inks and their smoothed edges. The commonest colours are kept exactly, so that nothing
/// needs dithering, and then those that differ enough from the ones before.
std::vector<QRgb> paletteOf(const QImage& image) {
    constexpr int leastDistance = 12;
    constexpr std::size_t exact = 16;
    std::unordered_map<QRgb, std::size_t> counts;
    for (const QRgb pixel : pixelsOf(image))
        ++counts[pixel];
    std::vector<std::pair<std::size_t, QRgb>> byCount;
    byCount.reserve(counts.size());
    for (const auto& [colour, count] : counts)
        byCount.emplace_back(count, colour);
    std::ranges::sort(byCount, std::greater());
    std::vector<QRgb> palette;
    for (const auto& entry : byCount) {
        const auto isNear = [&](QRgb other) {
            return squaredDistance(entry.second, other) < leastDistance * leastDistance;
        };
        if (palette.size() < exact || (palette.size() < paletteSize && std::ranges::none_of(palette, isNear)))
            palette.push_back(entry.second);
    }
    return palette;
}

} // namespace

void GifWriter::Close::operator()(GifFileType* file) const {
    EGifCloseFile(file, nullptr);
}

GifWriter::GifWriter()
    : file_(EGifOpen(
          &bytes_,
          [](GifFileType* file, const GifByteType* data, int count) {
              static_cast<std::string*>(file->UserData)->append(data, data + count);
              return count;
          },
          nullptr)) {
    require(file_ ? GIF_OK : GIF_ERROR);
}

void GifWriter::begin(QSize size) {
    constexpr std::string_view looping = "NETSCAPE2.0";
    constexpr std::array<GifByteType, 3> endless{1, 0, 0};
    EGifSetGifVersion(file_.get(), true);
    require(EGifPutScreenDesc(file_.get(), size.width(), size.height(), 8, 0, nullptr));
    require(EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE));
    require(EGifPutExtensionBlock(file_.get(), looping.size(), looping.data()));
    require(EGifPutExtensionBlock(file_.get(), endless.size(), endless.data()));
    require(EGifPutExtensionTrailer(file_.get()));
    require(EGifPutComment(file_.get(), "Exported by phaselab"));
}

void GifWriter::add(const QImage& frame, double seconds) {
    constexpr int longestSide = 4096;
    if (std::max(frame.width(), frame.height()) > longestSide)
        refuse(
            message("an animation is limited to %1 pixels on a side; lower the size or the resolution", longestSide));
    if (!std::exchange(begun_, true))
        begin(frame.size());
    // A delay is whole hundredths, so each makes up for the rounding of those before.
    const int before = qRound(std::exchange(elapsed_, elapsed_ + 100 * seconds));
    const GraphicsControlBlock timing{DISPOSE_DO_NOT, false, qRound(elapsed_) - before, NO_TRANSPARENT_COLOR};
    std::array<GifByteType, 4> extension{};
    EGifGCBToExtension(&timing, extension.data());
    require(EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));

    const std::vector<QRgb> palette = paletteOf(frame);
    std::array<GifColorType, paletteSize> colours{};
    std::ranges::transform(palette, colours.begin(), [](QRgb colour) {
        return GifColorType{static_cast<GifByteType>(qRed(colour)), static_cast<GifByteType>(qGreen(colour)),
                            static_cast<GifByteType>(qBlue(colour))};
    });
    const ColorMapObject map{paletteSize, 8, false, colours.data()};
    require(EGifPutImageDesc(file_.get(), 0, 0, frame.width(), frame.height(), false, &map));
    std::unordered_map<QRgb, GifPixelType> nearest;
    std::vector<GifPixelType> indices;
    for (const QRgb pixel : pixelsOf(frame)) {
        const auto [known, isNew] = nearest.try_emplace(pixel);
        if (isNew)
            known->second = static_cast<GifPixelType>(
                std::ranges::min_element(palette, {}, [&](QRgb colour) { return squaredDistance(colour, pixel); }) -
                palette.begin());
        indices.push_back(known->second);
    }
    require(EGifPutLine(file_.get(), indices.data(), static_cast<int>(indices.size())));
}

std::string GifWriter::finish() && {
    file_.reset();
    return std::move(bytes_);
}

} // namespace phaselab
