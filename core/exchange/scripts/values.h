#pragma once

#include "core/exchange/scripts/formulas.h"
#include "core/exchange/scripts/phrase.h"

namespace phaselab::script {

struct Collection;
struct Workspace;

/// What an expression of a script stands for. What it points to belongs to the Store.
struct Value {
    enum class Kind { Nothing, Unknown, Number, Text, Collection, Function, Library, Slice };

    Kind kind = Kind::Nothing;
    FormulaId formula{};
    std::string_view text;            ///< Also the name of something from a library, or that which R's p["k"] keeps.
    Collection* collection = nullptr; ///< Also a slice's three ends, or the object of a method.
    const Phrase* function = nullptr;
    Workspace* scope = nullptr;
    const Diagnostic* why = nullptr; ///< It is unknown, or as a value a library's name would be.

    bool operator==(const Value&) const = default;
};

/// An array, column by column; or a list, a structure or an object.
struct Collection {
    std::vector<Value> items;
    std::vector<std::string_view> names; ///< Of the first items.
    bool isArray = true;
    std::size_t rows = 0;   ///< 0 if it has only one dimension.
    bool isOutline = false; ///< Of a long range, with only its two ends.
    bool isClass = false;
    bool isResults = false;         ///< The several results of a MATLAB function.
    Collection* viewed = nullptr;   ///< NumPy's slices share their elements with it.
    std::vector<Collection*> views; ///< Those that share its own; or the objects of a class.
    bool holdsIntegers = false;     ///< NumPy then drops the fraction of what is put in.

    [[nodiscard]] const Value* find(std::string_view name) const;
    void set(std::string_view name, Value value);
    [[nodiscard]] std::size_t height() const { return rows == 0 ? items.size() : rows; }
    [[nodiscard]] std::size_t width() const { return rows == 0 ? 1 : items.size() / rows; }
};

struct Arguments {
    std::vector<Value> values;
    std::vector<std::string_view> names; ///< Empty for one that goes by position.

    void add(Value value, std::string_view name = {});
    /// One for each of the names: by keyword, and else by position.
    [[nodiscard]] std::vector<Value> matched(const std::vector<std::string_view>& wanted) const;
    [[nodiscard]] Value named(std::string_view name) const;
};

/// Thrown where a Refusal would only make a value unknown: it ends the reading.
struct Abandoned : Refusal {
    using Refusal::Refusal;
};

/// Makes values, and counts the work. Its functions throw a Refusal for what they cannot do.
class Store {
public:
    explicit Store(Tongue language) : tongue(language) {}

    void spend(std::size_t work);
    [[nodiscard]] std::size_t spent() const { return spent_; }
    Value unknown(Diagnostic why);
    Value number(double value) { return {Value::Kind::Number, formulas.literal(value)}; }
    Value made(Collection collection);
    /// In MATLAB and R a single number is no array.
    Value array(std::vector<Value> items, std::size_t rows = 0);
    Value list(std::vector<Value> items) { return made({.items = std::move(items), .isArray = false}); }
    /// Notes that the view, if it is one of NumPy's, has the elements of the whole.
    Value sharing(const Value& whole, const Value& view);
    /// After a change to the collection, what shares its elements is no longer known.
    void spoilSharers(Collection& changed, Span span);
    /// `count` values from the first, a step apart.
    Value progression(double first, double step, double count);

    /// A number as an array of one; nested lists of Python's as a matrix.
    Collection arrayOf(const Value& value);
    FormulaId formulaOf(const Value& value);
    double constantOf(const Value& value);
    long wholeNumberOf(const Value& value);
    /// Element by element, with sizes of 1 stretched to fit.
    Value applied(const std::string& operation, const std::vector<Value>& operands);
    /// A sign of Phrase's.
    Value operated(const std::string& sign, const std::vector<Value>& operands);
    Value transposed(const Value& value);
    /// Side by side, or one above the other.
    Value joined(const std::vector<Value>& blocks, bool sideBySide);
    /// The first where the condition holds, and else the second.
    Value merged(const Value& condition, const Value& first, const Value& second, int depth = 0);

    Tongue tongue;
    Formulas formulas;

private:
    Value matrixProduct(const Value& left, const Value& right);

    std::size_t spent_ = 0;
    std::deque<Collection> collections_;
    std::deque<Diagnostic> faults_;
};

/// Refuses an unknown value for its own reason.
const Value& known(const Value& value);
[[noreturn]] void refuseUnread();

} // namespace phaselab::script
