#include "core/language/latex_commands.h"

#include "core/base/names.h"
#include "core/language/builtins.h"

#include <map>
#include <ranges>

namespace phaselab {
namespace {

/// The words of the list stand between blanks.
bool isIn(std::string_view list, std::string_view word) {
    return list.find(' ' + std::string(word) + ' ') != std::string_view::npos;
}

} // namespace

CommandRole roleOf(std::string_view command) {
    using enum CommandRole;
    static constexpr auto roles = std::to_array<std::pair<CommandRole, std::string_view>>({
        {Ignored, " , ; : ! > / displaystyle textstyle scriptstyle nonumber notag limits nolimits rm bf it sf cal "
                  "smallskip medskip bigskip hfill hfil thinspace enspace enskip negthinspace space strut mathstrut "
                  "tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge boldmath unboldmath "
                  "noindent centering allowbreak relax xspace "},
        {IgnoredWithArgument, " label tag hspace vspace phantom hphantom vphantom noalign intertext shortintertext "
                              "color textcolor mspace "},
        {Gap, " quad qquad "},
        {NewLine, " \\ cr newline tabularnewline "},
        {Font, " mathrm mathit mathbf mathsf mathtt mathcal mathscr mathbb mathfrak mathnormal boldsymbol bm pmb "
               "operatorname mathop ensuremath boxed lefteqn smash num ce "},
        {Brace, " underbrace overbrace "},
        {Text, " text textrm textit textbf textnormal textup textsf mbox hbox "},
        {Fraction, " frac dfrac tfrac cfrac nicefrac sfrac "},
        {Root, " sqrt "},
        {Dot, " dot Dot "},
        {DoubleDot, " ddot Ddot "},
        {Accent, " bar overline hat widehat tilde widetilde "},
        {Begin, " begin "},
        {End, " end "},
        {OpenDisplay, " [ ( "},
        {CloseDisplay, " ] ) "},
        {Delimiter, " left right mleft mright big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr "},
    });
    static const std::map byWord = [] {
        std::map<std::string_view, CommandRole> all;
        for (const auto& [role, words] : roles)
            for (const auto word : std::views::split(words, ' '))
                if (!word.empty())
                    all.emplace(std::string_view(word.begin(), word.end()), role);
        return all;
    }();
    const auto found = byWord.find(command);
    return found == byWord.end() ? Unknown : found->second;
}

std::string_view plainSpellingOf(std::string_view command) {
    static constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"*", " cdot times ast star centerdot "},
        {"/", " div slash "},
        {"<=", " le leq leqslant "},
        {">=", " ge geq geqslant "},
        {"!=", " ne neq "},
        {"<", " lt "},
        {">", " gt "},
        {"=", " coloneqq "},
        {"∈", " in "},
        {"->", " to rightarrow longrightarrow "},
        {"0", " emptyset varnothing "},
        {":", " colon "},
        {"'", " prime "},
        {"|", " vert lvert rvert "},
        {"[", " lbrack "},
        {"]", " rbrack "},
        {"\\{", " lbrace "},
        {"\\}", " rbrace "},
        {"d", " partial dd diff dif "},
        {"ell", " ell "},
    });
    const auto* found = std::ranges::find_if(spellings, [&](const auto& entry) { return isIn(entry.second, command); });
    if (found != spellings.end())
        return found->first;
    if (command.starts_with("var") && greekLetter(command.substr(3)))
        return command.substr(3);
    return greekLetter(command) || (findBuiltin(command) != nullptr && command != "sqrt") ? command
                                                                                          : std::string_view();
}

bool isConnective(std::string_view word) {
    return isIn(" and with where et avec où ", word);
}

} // namespace phaselab
