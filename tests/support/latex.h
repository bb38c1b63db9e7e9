#pragma once

#include <QFile>
#include <QProcess>

#include <stdexcept>

namespace phaselab::test {

inline QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

inline QString textOf(const QString& path) {
    return QString::fromUtf8(contentsOf(path));
}

inline void writeTo(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("cannot write " + path.toStdString());
}

/// What the program prints. It throws unless the program succeeds.
inline QString outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    const bool succeeded = process.waitForFinished(200'000) && process.exitCode() == 0;
    QString output = QString::fromUtf8(process.readAllStandardOutput());
    if (!succeeded)
        throw std::runtime_error((program + " failed: " + output.mid(output.indexOf("\n!")).left(600)).toStdString());
    return output;
}

/// The words on the pages that pdflatex makes of a document in the current folder.
inline QString typeset(const QString& stem) {
    const QString log = outputOf("pdflatex", {"-interaction=nonstopmode", "-no-shell-escape", stem + ".tex"});
    if (log.contains("Overfull \\hbox"))
        throw std::runtime_error(log.mid(log.indexOf("Overfull \\hbox"), 300).toStdString());
    return outputOf("pdftotext", {stem + ".pdf", "-"}).simplified();
}

/// The same for a part, with only the packages that we promise to need.
inline QString typesetPart(const QByteArray& latex, const QByteArray& packages) {
    writeTo("thesis.tex", "\\documentclass{article}\\usepackage[margin=25mm]{geometry}\\usepackage{" + packages +
                              "}\\begin{document}\n" + latex + "\n\\end{document}\n");
    return typeset("thesis");
}

} // namespace phaselab::test
