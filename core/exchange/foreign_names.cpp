#include "core/exchange/foreign_names.h"

#include "core/base/names.h"
#include "core/base/unicode.h"

namespace phaselab {

ForeignNames::ForeignNames(const Model& model, Rules rules) : rules_(rules) {
    for (const Variable& variable : model.variables)
        (*this)(variable.name);
    for (const auto& [key, symbol] : model.scope.symbols)
        (*this)(symbol.spelling);
}

const std::string& ForeignNames::operator()(const std::string& spelling) {
    const std::string key = nameKey(spelling);
    const auto known = byKey_.find(key);
    return known != byKey_.end() ? known->second : byKey_[key] = fresh(key);
}

std::string ForeignNames::unusedSpelling(const std::string& stem) {
    for (std::size_t number = 1;; ++number)
        if (std::string spelling = stem + std::to_string(number); !byKey_.contains(nameKey(spelling))) {
            (*this)(spelling);
            return spelling;
        }
}

std::string ForeignNames::fresh(const std::string& wanted) {
    std::string base;
    for (std::size_t at = 0; at < wanted.size(); at += characterAt(wanted, at).bytes)
        base += characterAt(wanted, at).code < 0x80 ? wanted[at] : 'x';
    for (std::size_t tries = 0;; ++tries) {
        const std::string ending = tries == 0   ? ""
                                   : tries == 1 ? "_"
                                                : '_' + std::to_string(tries < 10 ? tries : taken_.size() + tries);
        std::string name = base.substr(0, rules_.longest - ending.size()) + ending;
        const std::string compared = rules_.ignoresCase ? asciiLowerCase(name) : name;
        if (rules_.reserved.find(' ' + compared + ' ') == std::string_view::npos && taken_.insert(compared).second)
            return name;
    }
}

std::string harmlessComment(std::string_view text) {
    std::string plain = shortened(text, 200);
    std::ranges::replace_if(
        plain, [](char character) { return character == '\\' || static_cast<unsigned char>(character) < ' '; }, ' ');
    return plain;
}

} // namespace phaselab
