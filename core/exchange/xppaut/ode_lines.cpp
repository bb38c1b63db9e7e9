#include "core/exchange/xppaut/ode_lines.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/language/limits.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace phaselab {
namespace {

using LineKind = OdeLine::Kind;

/// The first of blank, =, /, ' and ( decides.
void classify(OdeLine& line) {
    const std::string_view text = trimmed(line.text);
    const std::size_t mark = std::min(text.find_first_of(" \t=/'("), text.size());
    const std::size_t equals = text.find('=');
    const char sign = mark < text.size() ? text[mark] : ' ';
    const bool defines = equals != std::string::npos && trimmed(text.substr(mark, equals - mark)).empty();
    line.head = text.substr(0, mark);
    line.rest = equals == std::string::npos ? "" : text.substr(equals + 1);
    if (text.empty() || text[0] == '#' || text[0] == '"' || text[0] == '%') {
        line.kind = LineKind::Comment;
    } else if (text[0] == '@') {
        line.kind = LineKind::Options;
    } else if (defines) {
        line.kind = LineKind::Quantity;
    } else if (sign == ' ' || sign == '\t') {
        line.kind = LineKind::Command;
        line.head = asciiLowerCase(line.head);
        line.rest = trimmed(text.substr(mark));
    } else if (equals == std::string::npos || mark == 0 ||
               (sign == '/' && (mark < 2 || asciiLowerCase(text.substr(0, 1)) != "d"))) {
        line.kind = LineKind::Other;
    } else {
        line.kind = sign == '(' ? LineKind::Bracketed : LineKind::Equation;
        line.head =
            sign == '(' ? trimmed(text.substr(0, equals)) : std::string_view(line.head).substr(sign == '/' ? 1 : 0);
    }
}

long wholeNumberIn(std::string_view text) {
    return static_cast<long>(std::clamp(leadingNumber(text).value, -1e9, 1e9));
}

struct Repeat {
    std::size_t open = 0;
    std::size_t close = 0;
    long first = 0;
    long last = 0;
};

std::optional<Repeat> repeatIn(const OdeLine& line, OdeWarnings& warnings) {
    const std::string_view text = line.text;
    const std::size_t dots = text.find("..");
    const std::size_t open = text.rfind('[', dots);
    const std::size_t close = text.find(']', open);
    if (dots == std::string::npos || open == std::string::npos || close == std::string::npos || close < dots)
        return std::nullopt;
    const std::array ends{text.substr(open + 1, dots - open - 1), text.substr(dots + 2, close - dots - 2)};
    if (!leadingNumber(ends[0]).isWhole || !leadingNumber(ends[1]).isWhole)
        warnings.add(line.span, message("an array’s ends must be numbers; XPPAUT reads a name as 0"));
    return Repeat{open, close, wholeNumberIn(ends[0]), wholeNumberIn(ends[1])};
}

class Expander {
public:
    explicit Expander(OdeWarnings& warnings) : warnings_(warnings) {}

    /// The lines as a group, for each j.
    void repeat(std::span<const OdeLine> group, const Repeat& range) {
        const long step = range.last < range.first ? -1 : 1;
        for (long j = range.first; j != range.last + step && !group.empty(); j += step)
            for (const OdeLine& line : group)
                add(line, j).isFromArray = true;
    }

    OdeLine& add(OdeLine line, long j) {
        bytes_ += line.text.size() + 8;
        if (bytes_ > 2 * limits::modelBytes)
            refuseAt(line.span, message("written out, the model is longer than the limit of %1 MB",
                                        limits::modelBytes / 1'000'000));
        std::string text;
        std::size_t done = 0;
        for (std::size_t open = 0;
             line.kind != LineKind::Comment && (open = line.text.find('[', done)) != std::string::npos;) {
            const std::size_t close = line.text.find(']', open);
            if (close == std::string::npos)
                refuseAt(line.span, message("a “[” is never closed"));
            text.append(line.text, done, open - done)
                .append(std::to_string(index(line.text.substr(open + 1, close - open - 1), j, line.span)));
            done = close + 1;
        }
        line.text = text + line.text.substr(done);
        classify(line);
        return lines.emplace_back(std::move(line));
    }

    std::vector<OdeLine> lines;

private:
    long index(std::string inside, long j, Span span) {
        std::erase(inside, ' ');
        if (inside == "j" || inside.find("..") != std::string::npos)
            return j;
        const char sign = inside.size() > 1 && inside[0] == 'j' ? inside[1] : ' ';
        std::string digits;
        std::ranges::copy_if(inside, std::back_inserter(digits), isDigit);
        const long k = wholeNumberIn(digits);
        const long value = sign == '+'   ? j + k
                           : sign == '-' ? j - k
                           : sign == '*' ? j * k
                           : sign == ' ' ? wholeNumberIn(inside)
                                         : j;
        if (inside.size() != digits.size() + (sign == '+' || sign == '-' || sign == '*' ? 2 : 0))
            warnings_.add(span,
                          message("XPPAUT knows only [j], [j+k], [j-k] and [j*k], and reads [%1] as %2 where j is %3",
                                  inside, value, j));
        else if (value < 0)
            warnings_.add(span, message("[%1] is %2 where j is %3, and XPPAUT pastes that minus into the formula",
                                        inside, value, j));
        return value;
    }

    OdeWarnings& warnings_;
    std::size_t bytes_ = 0;
};

/// The functions that a formula cannot call.
std::optional<Message> forbiddenCallIn(std::string formula) {
    std::erase(formula, ' ');
    formula = asciiLowerCase(formula);
    const auto calls = [&](std::string_view opening) {
        for (std::size_t at = 0; (at = formula.find(opening, at)) != std::string::npos; ++at)
            if (at == 0 || !isOdeNameCharacter(formula[at - 1]))
                return true;
        return false;
    };
    if (calls("del_shft("))
        return message("a shifted delay, del_shft");
    if (calls("int{") || calls("int["))
        return message("a Volterra integral, int{…}");
    for (const std::string name : {"ran", "normal", "poisson"})
        if (calls(name + '('))
            return message("random numbers, from %1", name);
    return std::nullopt;
}

std::optional<Message> forbiddenIn(const OdeLine& line) {
    const std::string head = asciiLowerCase(line.head);
    const auto isCommand = [&](std::string_view prefix) {
        return line.kind == LineKind::Command && head.starts_with(prefix);
    };
    if (isCommand("mark"))
        return message("a markov chain");
    if (isCommand("tab"))
        return message("a table");
    if (isCommand("vol"))
        return message("a volterra equation");
    if (isCommand("spec"))
        return message("a special coupling");
    if (isCommand("sol") || (line.kind == LineKind::Quantity && head == "0"))
        return message("an algebraic equation, with 0= and solve");
    if (isCommand("exp") ||
        (line.kind == LineKind::Options && asciiLowerCase(line.text).find("dll_") != std::string::npos))
        return message("native code, through export or dll_lib");
    if (isCommand("opt") || (line.kind == LineKind::Comment && head == "#include"))
        return message("another file, through %1", head);
    const bool isValue =
        line.kind == LineKind::Bracketed && head.ends_with("(0)") && head.find("..") == std::string::npos;
    const bool hasFormula =
        isCommand("au") || isCommand("g") || (line.kind > LineKind::Command && line.kind < LineKind::Other && !isValue);
    return hasFormula ? forbiddenCallIn(line.rest) : std::nullopt;
}

} // namespace

void OdeWarnings::add(Span span, Message cause) {
    constexpr std::size_t most = 100;
    const auto isSame = [&](const Diagnostic& one) { return one.span == span && one.cause.pattern == cause.pattern; };
    if (all.size() < most && std::ranges::none_of(all, isSame))
        all.push_back({std::move(cause), span});
}

LeadingNumber leadingNumber(std::string_view text) {
    text = trimmed(text);
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    LeadingNumber number;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number.value);
    const std::string_view rest(end, text.data() + text.size());
    number.isWhole = error == std::errc() && std::isfinite(number.value) && (rest.empty() || rest == ";");
    number.value = std::isnan(number.value)   ? 0
                   : std::isinf(number.value) ? std::copysign(1e300, number.value)
                                              : number.value;
    return number;
}

std::vector<OdeLine> odeLines(std::string_view text, OdeWarnings& warnings) {
    if (text.size() > limits::modelBytes)
        refuse(message("the model is longer than the limit of %1 MB", limits::modelBytes / 1'000'000));
    std::vector<OdeLine> lines;
    for (std::size_t at = 0; at < text.size();) {
        OdeLine line{.span = {std::min(text.find_first_not_of(" \t", at), text.size())}};
        std::size_t pieces = 0;
        for (bool goesOn = true; goesOn && at < text.size(); at = line.span.end + 1, ++pieces) {
            line.span.end = std::min(text.find('\n', at), text.size());
            const std::string_view piece = text.substr(at, line.span.end - at);
            const std::size_t slash = piece.find('\\');
            goesOn = slash != std::string::npos && (at > 0 || !piece.starts_with('#'));
            line.text += piece.substr(0, slash);
        }
        classify(line);
        if (line.kind == LineKind::Comment && pieces > 1)
            warnings.add(line.span, message("the backslash in this comment makes XPPAUT skip the next line too"));
        if (line.kind == LineKind::Command && line.head.starts_with('d')) {
            if (line.head != "d" && line.head != "done")
                warnings.add(line.span, message("“%1” ends the file for XPPAUT, as any word in d does", line.head));
            break;
        }
        if (!trimmed(line.text).empty())
            lines.push_back(std::move(line));
    }
    return lines;
}

std::vector<OdeLine> expandedLines(const std::vector<OdeLine>& lines, OdeWarnings& warnings) {
    Expander expander(warnings);
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        const bool isBlock = trimmed(line->text).starts_with("%[");
        const auto range = isBlock || line->kind != LineKind::Comment ? repeatIn(*line, warnings) : std::nullopt;
        if (!range) {
            expander.add(*line, 0);
        } else if (!isBlock) {
            expander.repeat({line, 1}, *range);
        } else {
            const auto end =
                std::find_if(line + 1, lines.end(), [](const OdeLine& one) { return trimmed(one.text) == "%"; });
            if (end == lines.end())
                refuseAt(line->span, message("this block never ends: close it with a lone %"));
            expander.repeat({line + 1, end}, *range);
            line = end;
        }
    }
    return std::move(expander.lines);
}

void refuseWhatIsNoOde(const std::vector<OdeLine>& lines) {
    std::vector<std::string> constructs;
    Span first;
    for (const OdeLine& line : lines) {
        const auto construct = forbiddenIn(line);
        first = constructs.empty() ? line.span : first;
        if (construct && std::ranges::count(constructs, toText(*construct)) == 0)
            constructs.push_back(toText(*construct));
    }
    if (constructs.size() == 1)
        refuseAt(first, message("this line has %1; only ordinary differential equations are read", constructs[0]));
    if (constructs.size() > 1)
        refuseAt(first,
                 message("this line has %1, and later ones have %2; only ordinary differential equations are read",
                         constructs[0], joined({constructs.begin() + 1, constructs.end()}, "; ")));
}

} // namespace phaselab
