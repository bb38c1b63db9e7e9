#pragma once

#include "app/cli/command_line.h"

#include <QProcess>
#include <nlohmann/json.hpp>

#include <sstream>

namespace phaselab::test {

struct CommandRun {
    ExitCode code;
    QString out;
    QString messages;

    [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out.toStdString()); }
    [[nodiscard]] QStringList lines() const { return out.split(u'\n', Qt::SkipEmptyParts); }
};

/// Runs a command line in this process.
inline CommandRun run(const QString& line) {
    std::vector<std::string> words;
    for (const QString& word : QProcess::splitCommand(line))
        words.push_back(word.toStdString());
    std::ostringstream out;
    std::ostringstream messages;
    const ExitCode code = runCommandLine(words, {out, messages}).code;
    return {code, QString::fromStdString(out.str()), QString::fromStdString(messages.str())};
}

} // namespace phaselab::test
