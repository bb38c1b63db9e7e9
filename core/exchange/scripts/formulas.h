#pragma once

#include "core/exchange/translation_text.h"

#include <deque>

namespace phaselab::script {

enum class FormulaId : std::uint32_t {};

/// The numbers of a script, each with how it came about.
class Formulas {
public:
    struct Entry {
        enum class Kind { Literal, Input, Operation, Named };

        Kind kind = Kind::Literal;
        std::string text; ///< The sign or the function; or the name that it would like.
        std::vector<FormulaId> parts;
        double value = 0;
        bool varies = false;
        bool isNameWeak = false; ///< As that of an element of a vector. A better one takes its place.
        std::size_t size = 1;    ///< Written out.
        bool isTruth = false;
        bool isInteger = false;    ///< As Python's 2 is, and its 2.0 is not.
        bool isArithmetic = false; ///< Of bare numbers, as 1/7 is. Under a name it makes a slider.
    };

    Entry& operator[](FormulaId id) { return entries_[static_cast<std::size_t>(id)]; }
    [[nodiscard]] std::size_t count() const { return entries_.size(); }

    FormulaId literal(double value);
    FormulaId truth(bool holds);
    FormulaId input(std::string name, bool isNameWeak);
    /// A sign of Phrase's, or a function of the model language.
    FormulaId applied(const std::string& operation, std::vector<FormulaId> parts);
    FormulaId named(FormulaId id, const std::string& name, bool isWeak);

    /// The equations and all that they need. The first input is the time. A name made from `firstInner` on is no slider
    /// if it is a whole rate. Throws a Refusal if a rate uses some other input.
    std::vector<std::string> write(TranslatedText& text, const std::vector<FormulaId>& inputs,
                                   std::vector<FormulaId> rates, std::size_t firstInner, Span source);

private:
    FormulaId add(Entry entry);
    std::optional<FormulaId> simplified(const std::string& operation, const std::vector<FormulaId>& parts);
    /// 1 or 0.
    FormulaId truthOf(FormulaId id);

    std::deque<Entry> entries_;
};

} // namespace phaselab::script
