#pragma once

// What differs between Linux, Windows and macOS.
namespace phaselab {

/// While it lives, the standard streams carry UTF-8 and the same bytes on every system.
class Utf8Streams {
public:
    Utf8Streams();
    ~Utf8Streams();
    Utf8Streams(const Utf8Streams&) = delete;
    Utf8Streams& operator=(const Utf8Streams&) = delete;

private:
    [[maybe_unused]] unsigned formerCodePage_ = 0;
};

bool hasDisplay();

/// The plugin of Qt that draws text with no window. On Windows the offscreen one would not know the system's fonts.
const char* headlessPlatform();

/// Those that a bundle carries beside the program. It needs a QGuiApplication.
void loadBundledFonts();

} // namespace phaselab
