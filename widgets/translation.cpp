#include "widgets/translation.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace phaselab {
namespace {

constexpr const char* catalogueName = "catalogue";

void loadFrench(QTranslator& catalogue) {
    if (!catalogue.load(":/translations/phaselab_fr.qm"))
        throw std::runtime_error("the French translation is missing from this build");
}

} // namespace

Translator translatorFor(Language language) {
    if (language == Language::English)
        return {};
    const auto catalogue = std::make_shared<QTranslator>();
    loadFrench(*catalogue);
    return [catalogue](std::string_view pattern) {
        std::string english(pattern);
        for (const char* context : {"core", "library"})
            if (const QString french = catalogue->translate(context, english.c_str()); !french.isEmpty())
                return french.toStdString();
        return english;
    };
}

Translation translationFor(const PrintStyle& style) {
    return Translation(translatorFor(style.language), style.decimalComma ? DecimalMark::Comma : DecimalMark::Point);
}

Language systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages())
        if (const QLocale::Language one = QLocale(name).language(); one == QLocale::French || one == QLocale::English)
            return one == QLocale::French ? Language::French : Language::English;
    return Language::English;
}

void setWindowLanguage(Language language) {
    Translation::setDefault(translatorFor(language));
    qDeleteAll(qApp->findChildren<QTranslator*>(catalogueName));
    if (language == Language::English)
        return;
    const auto install = [](const std::function<void(QTranslator&)>& load) {
        auto* catalogue = new QTranslator(qApp);
        catalogue->setObjectName(catalogueName);
        load(*catalogue);
        QCoreApplication::installTranslator(catalogue);
    };
    install(loadFrench);
    // Without Qt's own catalogue its standard buttons stay in English.
    install([](QTranslator& catalogue) {
        std::ignore = catalogue.load("qtbase_fr", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    });
}

Language windowLanguage() {
    return qApp->findChild<QTranslator*>(catalogueName) != nullptr ? Language::French : Language::English;
}

} // namespace phaselab
