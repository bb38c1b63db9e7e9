#include "widgets/translation.h"

#include <QTranslator>

namespace phaselab {

Translator translatorFor(Language language) {
    if (language == Language::English)
        return {};
    const auto catalogue = std::make_shared<QTranslator>();
    if (!catalogue->load(":/translations/phaselab_fr.qm"))
        throw std::runtime_error("the French translation is missing from this build");
    return [catalogue](std::string_view pattern) {
        const std::string english(pattern);
        const QString french = catalogue->translate("core", english.c_str());
        return french.isEmpty() ? english : french.toStdString();
    };
}

} // namespace phaselab
