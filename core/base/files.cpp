#include "core/base/files.h"

#include "core/base/unicode.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include <atomic>
#include <unistd.h>

namespace phaselab {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

std::error_code lastError() {
    return {errno, std::generic_category()};
}

std::error_code writeNewFile(const fs::path& path, std::string_view bytes) {
    const File file(std::fopen(path.c_str(), "wbx"));
    const bool written = file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
                         std::fflush(file.get()) == 0 && fsync(fileno(file.get())) == 0;
    return written ? std::error_code() : lastError();
}

Message whyUnwritable(std::error_code error) {
    if (error == std::errc::no_space_on_device || error.value() == EDQUOT)
        return message("the disk is full");
    if (error == std::errc::permission_denied || error == std::errc::read_only_file_system)
        return message("its folder is read-only");
    if (error == std::errc::no_such_file_or_directory)
        return message("its folder does not exist");
    return message("%1", error.message());
}

} // namespace

Expected<std::string> readTextFile(const fs::path& path, std::size_t mostBytes) {
    const File file(std::fopen(path.c_str(), "rb"));
    std::string bytes;
    std::array<char, 16384> chunk{};
    while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0 && bytes.size() <= mostBytes)
        bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
    if (!file || std::ferror(file.get()) != 0)
        return refused(message("cannot read the file: %1", lastError().message()));
    if (bytes.size() > mostBytes)
        return refused(message("the file is larger than the limit of %1 MB", mostBytes / 1'000'000));
    auto text = decodeText(bytes);
    if (!text)
        return refused(message("this is not a text file"));
    return std::move(*text);
}

Expected<void> writeFile(const fs::path& path, std::string_view bytes) {
    // Following a link keeps it a link.
    std::error_code ignored;
    fs::path target = fs::weakly_canonical(path, ignored);
    if (target.empty())
        target = path;
    const fs::file_status old = fs::status(target, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old))
        return refused(message("cannot write here: this is not an ordinary file"));
    if (fs::exists(old) && access(target.c_str(), W_OK) != 0)
        return refused(message("cannot write the file: it is read-only"));

    static std::atomic<unsigned> drafts = 0;
    const fs::path draft =
        target.parent_path() / (".phaselab-" + std::to_string(getpid()) + '-' + std::to_string(++drafts) + ".part");
    fs::remove(draft, ignored);
    std::error_code error = writeNewFile(draft, bytes);
    if (!error && fs::exists(old))
        fs::permissions(draft, old.permissions(), ignored);
    if (!error)
        fs::rename(draft, target, error);
    if (!error)
        return {};
    fs::remove(draft, ignored);
    const std::string cause = toText(whyUnwritable(error));
    return refused(fs::exists(old) ? message("cannot write the file: %1. The old one is unchanged", cause)
                                   : message("cannot write the file: %1", cause));
}

} // namespace phaselab
