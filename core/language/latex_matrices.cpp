#include "core/language/latex_matrices.h"

#include "core/base/names.h"
#include "core/language/latex_layout.h"
#include "core/language/latex_table.h"
#include "core/language/limits.h"

#include <algorithm>

namespace phaselab {
namespace {

using enum TokenKind;
using MatrixEntry = std::vector<Token>;
using MatrixColumn = std::vector<MatrixEntry>;

void extend(MatrixEntry& entry, const MatrixEntry& more) {
    entry.insert(entry.end(), more.begin(), more.end());
}

void extendInBrackets(MatrixEntry& entry, const MatrixEntry& more) {
    appendSigns(entry, more.size() > 1 ? "(" : "", {more.front().span.begin, more.front().span.begin});
    extend(entry, more);
    appendSigns(entry, more.size() > 1 ? ")" : "", {more.back().span.end, more.back().span.end});
}

bool isSignOfSum(const Token& token) {
    return token.kind == Plus || token.kind == Minus;
}

/// Whether it can stand between two statements.
bool partsStatements(const Token& token) {
    const CommandRole role = roleOf(token);
    return endsStatement(token.kind) || token.kind == Gap || token.kind == Comma || token.kind == FullStop ||
           token.text.starts_with('$') || role == CommandRole::Gap || role == CommandRole::NewLine ||
           role == CommandRole::IgnoredWithArgument ||
           (role >= CommandRole::Begin && role <= CommandRole::CloseDisplay);
}

class MatrixEquation {
public:
    MatrixEquation(std::span<const Token> tokens, std::size_t at) : tokens_(tokens), at_(at) {}

    /// Nothing unless all of it is understood.
    std::optional<std::vector<Token>> read() {
        const MatrixEntry derivative = fraction();
        std::optional<LatexTable> left = matrix();
        if (!left || left->rows[0].size() != 1 || !accept(Equals))
            return std::nullopt;
        MatrixColumn right(left->rows.size());
        do {
            if (!addTerm(right))
                return std::nullopt;
        } while (goesOn());
        if (!partsStatements(next()) && !partsStatements(tokens_[end_]))
            return std::nullopt;
        std::vector<Token> rows;
        for (std::size_t i = 0; i < right.size(); ++i) {
            const MatrixEntry& name = left->rows[i][0];
            if (isBareSum(name) || isSignOfSum(name.front()))
                return std::nullopt;
            appendSigns(rows, i == 0 ? "\\relax" : ";", name.front().span);
            extend(rows, derivative);
            extend(rows, name);
            appendSigns(rows, "=", name.back().span);
            extend(rows, right[i]);
        }
        return rows;
    }

    [[nodiscard]] std::size_t end() const { return end_; }

private:
    const Token& next() {
        while (isLatexBlank(tokens_[at_]) || tokens_[at_].kind == Gap)
            ++at_;
        return tokens_[at_];
    }

    bool accept(TokenKind kind) {
        const bool found = next().kind == kind;
        at_ += found ? 1 : 0;
        return found;
    }

    /// Whether another term follows, perhaps on the next line.
    bool goesOn() {
        const std::size_t before = at_;
        at_ += roleOf(next()) == CommandRole::NewLine ? 1 : 0;
        while (roleOf(next()) == CommandRole::Gap)
            ++at_;
        if (isSignOfSum(next()))
            return true;
        at_ = before;
        return false;
    }

    /// One name after a column, as the input of Ax + Bu(t).
    MatrixEntry trailingFactor() {
        const std::span rest = tokens_.subspan(end_);
        if (rest[0].kind != Name && !(rest[0].kind == Command && greekLetter(rest[0].text)))
            return {};
        std::size_t count = rest[1].kind == Subscript ? 2 : 1;
        count += rest[count].kind == Open && rest[count + 1].text == "t" && rest[count + 2].kind == Close ? 3 : 0;
        at_ = end_ += count;
        return {rest.begin(), rest.begin() + static_cast<std::ptrdiff_t>(count)};
    }

    /// The d/dt before a column.
    MatrixEntry fraction() {
        constexpr std::size_t longest = 24;
        MatrixEntry taken;
        for (int depth = 0, arguments = roleOf(tokens_[at_]) == CommandRole::Fraction ? 2 : 0;
             arguments > 0 && taken.size() < longest && tokens_[at_].kind != End; ++at_) {
            taken.push_back(tokens_[at_]);
            depth += taken.back().kind == OpenBrace ? 1 : 0;
            arguments -= taken.back().kind == CloseBrace && --depth == 0 ? 1 : 0;
        }
        return taken;
    }

    /// A prime or a subscript after it goes to each entry.
    std::optional<LatexTable> matrix() {
        next();
        std::optional<LatexTable> table = latexTableAt(tokens_, at_);
        if (!table || (table->name != "pmatrix" && table->name != "bmatrix"))
            return std::nullopt;
        at_ = table->end;
        const bool hasMark = tokens_[at_].kind == Prime || tokens_[at_].kind == Subscript;
        for (auto& row : table->rows) {
            if (row.size() != table->rows[0].size() || std::ranges::any_of(row, &MatrixEntry::empty) ||
                (hasMark && (row.size() > 1 || isBareSum(row[0]))))
                return std::nullopt;
            if (hasMark)
                row[0].push_back({tokens_[at_].kind, row[0].back().span, tokens_[at_].text});
        }
        end_ = at_ += hasMark ? 1 : 0;
        return table;
    }

    bool addTerm(MatrixColumn& sums) {
        constexpr std::size_t longestFactor = 60;
        MatrixEntry factor;
        if (isSignOfSum(next()))
            factor.push_back(tokens_[at_++]);
        std::vector<LatexTable> matrices;
        for (int depth = 0; next().kind != End && factor.size() < longestFactor; ++at_) {
            if (std::optional<LatexTable> first = matrix()) {
                matrices.push_back(std::move(*first));
                if (depth != 0)
                    return false;
                break;
            }
            const Token& token = tokens_[at_];
            depth += token.kind == Open || token.kind == OpenBrace     ? 1
                     : token.kind == Close || token.kind == CloseBrace ? -1
                                                                       : 0;
            if (partsStatements(token) || token.kind == Equals || (depth == 0 && isSignOfSum(token)))
                return false;
            factor.push_back(token);
        }
        while (!matrices.empty() && matrices.back().rows[0].size() > 1) {
            at_ += next().kind == Times || plainSpellingOf(next().text) == "*" ? 1 : 0;
            std::optional<LatexTable> more = matrix();
            if (!more || more->rows.size() != matrices.back().rows[0].size())
                return false;
            matrices.push_back(std::move(*more));
        }
        if (matrices.empty() || matrices.front().rows.size() != sums.size())
            return false;
        const MatrixColumn column = product(matrices);
        const MatrixEntry last = trailingFactor();
        const bool needsSign =
            !factor.empty() && !isOperator(factor.back().kind) && plainSpellingOf(factor.back().text) != "*";
        for (std::size_t i = 0; i < sums.size(); ++i) {
            extend(sums[i], factor);
            appendSigns(sums[i], needsSign ? "*(" : "(", column[i].front().span);
            extend(sums[i], column[i]);
            appendSigns(sums[i], ")", {matrices.back().span.end, matrices.back().span.end});
            extend(sums[i], last);
            count(factor.size() + column[i].size(), matrices.front().span);
        }
        return true;
    }

    MatrixColumn product(const std::vector<LatexTable>& matrices) {
        MatrixColumn column;
        for (const auto& row : matrices.back().rows)
            column.push_back(row[0]);
        for (auto matrix = matrices.rbegin() + 1; matrix != matrices.rend(); ++matrix) {
            MatrixColumn image;
            for (const auto& row : matrix->rows) {
                MatrixEntry& sum = image.emplace_back();
                for (std::size_t j = 0; j < row.size(); ++j) {
                    appendSigns(sum, j == 0 ? "" : "+", row[j].front().span);
                    extendInBrackets(sum, row[j]);
                    appendSigns(sum, "*", row[j].back().span);
                    extendInBrackets(sum, column[j]);
                    count(row[j].size() + column[j].size(), matrix->span);
                }
            }
            column = std::move(image);
        }
        return column;
    }

    void count(std::size_t written, Span span) {
        written_ += written;
        if (written_ > limits::tokens)
            refuseAt(span, message("the model has more names, numbers and signs than the limit of %1", limits::tokens));
    }

    std::span<const Token> tokens_;
    std::size_t at_;
    std::size_t end_ = 0; ///< After the last matrix.
    std::size_t written_ = 0;
};

/// Whether a statement can begin after these: nothing multiplies it from the left.
bool endsBetweenStatements(std::span<const Token> before) {
    constexpr std::size_t longestLabel = 60;
    const bool isAll = before.size() <= longestLabel;
    before = before.last(std::min(before.size(), longestLabel));
    while (!before.empty() && before.back().kind != LineEnd && isLatexBlank(before.back()))
        before = before.first(before.size() - 1);
    if (!before.empty() && before.back().kind == CloseBrace) {
        const auto opener =
            std::find_if(before.rbegin(), before.rend(), [](const Token& one) { return one.kind == OpenBrace; });
        before = before.first(static_cast<std::size_t>(std::max<std::ptrdiff_t>(before.rend() - opener, 1) - 1));
    }
    return before.empty() ? isAll : partsStatements(before.back());
}

} // namespace

std::vector<Token> withMatricesAsRows(const std::vector<Token>& tokens) {
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size();) {
        const CommandRole role = roleOf(tokens[i]);
        const bool mayOpen =
            role == CommandRole::Fraction || role == CommandRole::Begin || role == CommandRole::Delimiter;
        MatrixEquation equation(tokens, i);
        const auto rows = mayOpen && endsBetweenStatements(result) ? equation.read() : std::nullopt;
        if (!rows) {
            result.push_back(tokens[i++]);
            continue;
        }
        extend(result, *rows);
        i = equation.end();
        if (result.size() > 2 * limits::tokens)
            refuseAt(tokens[i - 1].span,
                     message("the model has more names, numbers and signs than the limit of %1", limits::tokens));
    }
    return result;
}

} // namespace phaselab
