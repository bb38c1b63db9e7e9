#include "core/exchange/model_names.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/lexer.h"

#include <algorithm>

namespace phaselab {

std::string ModelNames::claim(std::string wanted) {
    std::ranges::replace(wanted, '.', '_');
    wanted.erase(0, wanted.find_first_not_of('_'));
    const std::vector<Token> tokens = tokenize("1 " + wanted);
    if (tokens.size() != 3 || tokens[1].kind != TokenKind::Name || tokens[1].text != wanted)
        wanted = "v";
    // These would read as a derivative, a noise, a statement or a function.
    const bool looksDifferential =
        wanted.starts_with('d') && (wanted.ends_with("dt") || wanted.starts_with("dW") || wanted.starts_with("dB"));
    if (looksDifferential || asciiLowerCase(wanted) == "time" || asciiLowerCase(wanted) == "in" ||
        findBuiltin(wanted) != nullptr)
        wanted = looksDifferential ? 'D' + wanted.substr(1) : wanted + '_';
    std::string name = wanted;
    while (!keys_.insert(nameKey(name)).second)
        name = wanted + '_' + std::to_string(++lastNumbers_.try_emplace(wanted, 1).first->second);
    return name;
}

} // namespace phaselab
