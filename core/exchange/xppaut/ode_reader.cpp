#include "core/exchange/xppaut/ode_reader.h"

#include "core/base/mapped.h"
#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/exchange/translation_text.h"
#include "core/exchange/xppaut/ode_events.h"
#include "core/exchange/xppaut/ode_options.h"
#include "core/model/compile.h"
#include "core/model/system.h"
#include "core/numeric/usable_range.h"

namespace phaselab {
namespace {

using Statement = OdeFile::Statement;
using StatementKind = Statement::Kind;

class Translator {
public:
    Translator(const OdeFile& file, OdeWarnings& warnings, bool guardsDivisors)
        : file_(file), warnings_(warnings), names_(file), formulas_(names_, warnings),
          moved_(parametersMovedByEvents(file, names_)) {
        formulas_.guardsDivisors = guardsDivisors;
    }

    OdeImport run() && {
        for (const Statement& statement : file_.statements)
            translate(statement);
        for (const std::string& line : formulas_.helperLines())
            text_.add(line, {});
        addStart();
        addTimeAndMethod(file_, text_, warnings_);
        addView(file_, names_, outputs_, text_, import_);
        import_.model = text_.compiled();
        import_.sets = mapped(file_.sets, [&](const OdeFile::Set& set) { return translated(set); });
        return std::move(import_);
    }

private:
    [[nodiscard]] const std::string& spellingOf(const std::string& name) const { return names_.find(name)->spelling; }

    void translate(const Statement& statement) {
        const auto& [kind, span, name, formula, items] = statement;
        switch (kind) {
        case StatementKind::Comment: return text_.add('#' + formula, span);
        case StatementKind::Parameters:
        case StatementKind::Numbers: return addParameters(statement);
        case StatementKind::Equation:
            variables_.push_back(name);
            return text_.add(
                spellingOf(name) + (isMap(file_) ? "(t+1) = " : "' = ") + plainOf(formulas_.read(formula, span)), span);
        case StatementKind::Noise:
            return text_.add(spellingOf(name) + " = " + names_.claim("dW" + std::to_string(++noises_)) + "/dt", span);
        case StatementKind::Quantity:
        case StatementKind::Derived: return addQuantity(statement);
        case StatementKind::Function: return addFunction(statement);
        case StatementKind::Output: return addOutput(statement);
        case StatementKind::Event:
            if (const auto line = eventLine(statement, file_.number("t0").value_or(0), names_, formulas_, warnings_))
                text_.add(*line, span);
        }
    }

    void addParameters(const Statement& statement) {
        std::vector<std::string> values;
        for (const auto& [name, value] : statement.items)
            if (!moved_.contains(asciiLowerCase(name)))
                values.push_back(spellingOf(name) + " = " + value);
        text_.addList("par", values, statement.span);
    }

    void addQuantity(const Statement& statement) {
        const OdeNames::Entry& own = *names_.find(statement.spelling);
        text_.add(own.spelling + " = " + plainOf(formulas_.read(statement.formula, statement.span)), statement.span);
        if (const OdeNames::Entry* later = formulas_.latestQuantity;
            later != nullptr && own.kind == OdeNames::Kind::Quantity && later->position > own.position)
            warnings_.add(
                statement.span,
                message(
                    "%1 is defined later, so XPPAUT takes its value from the evaluation before; here it is up to date",
                    later->spelling));
    }

    void addFunction(const Statement& statement) {
        OdeFormulas::Bindings bindings;
        std::vector<Term> arguments;
        for (const OdeFile::Item& argument : statement.items)
            bindings[asciiLowerCase(argument.spelling)] =
                arguments.emplace_back(nameTerm(names_.argument(argument.spelling, arguments.size())));
        text_.add(plainOf(callOf(spellingOf(statement.spelling), arguments)) + " = " +
                      plainOf(formulas_.read(statement.formula, statement.span, bindings)),
                  statement.span);
    }

    void addOutput(const Statement& statement) {
        const Term value = formulas_.read(statement.formula, statement.span);
        const OdeNames::Entry* same = names_.find(statement.spelling);
        const bool isItself = same != nullptr && value == nameTerm(same->spelling);
        const std::string name =
            isItself ? same->spelling : names_.claim(statement.spelling + (same != nullptr ? "_aux" : ""));
        outputs_[asciiLowerCase(statement.spelling)] = name;
        text_.add("output " + name + (isItself ? "" : " = " + plainOf(value)), statement.span);
    }

    void addStart() {
        Span source;
        for (const auto& [name, initial] : file_.initials)
            if (const OdeNames::Entry* entry = names_.find(name);
                entry == nullptr || entry->kind != OdeNames::Kind::Variable)
                refuseAt(initial.span, message("“%1” is not a variable: it has no equation", name));
        std::vector<std::string> values = mapped(variables_, [&](const std::string& name) {
            const auto given = file_.initials.find(asciiLowerCase(name));
            const OdeFile::Initial initial = given == file_.initials.end() ? OdeFile::Initial{"0"} : given->second;
            source = initial.isFormula ? initial.span : source;
            return spellingOf(name) + " = " +
                   (initial.isFormula ? plainOf(formulas_.read(initial.value, initial.span)) : initial.value);
        });
        for (const std::string& name : moved_) {
            text_.add(spellingOf(name) + "' = 0  # a parameter that an event changes", {});
            values.push_back(spellingOf(name) + " = " + exactText(*names_.find(name)->value));
        }
        text_.addList("init", values, source);
        if (file_.hasDelays)
            addHistory();
    }

    void addHistory() {
        for (const std::string& name : variables_) {
            const auto given = file_.pasts.find(asciiLowerCase(name));
            const OdeFile::Option past = given == file_.pasts.end() ? OdeFile::Option{"0"} : given->second;
            text_.add("history " + spellingOf(name) + " = " + plainOf(formulas_.read(past.value, past.span)),
                      past.span);
        }
    }

    [[nodiscard]] OdeImport::Set translated(const OdeFile::Set& set) const {
        const Model& model = *import_.model;
        OdeImport::Set result{shortened(set.name, 200)};
        for (const auto& [name, text] : set.items) {
            const OdeNames::Entry* entry = names_.find(name);
            const std::string key = entry != nullptr ? nameKey(entry->spelling) : "";
            const double value = leadingNumber(text).value;
            if (model.variableIndex(key))
                result.start[key] = value;
            else if (model.findParameter(key) != nullptr)
                result.values[key] = decimalOf(value);
            else if (asciiLowerCase(name).starts_with("total") && !faultOf({0, value}))
                result.duration = value;
        }
        return result;
    }

    const OdeFile& file_;
    OdeWarnings& warnings_;
    OdeNames names_;
    OdeFormulas formulas_;
    std::size_t noises_ = 0;
    std::set<std::string> moved_;
    std::vector<std::string> variables_;
    std::map<std::string, std::string> outputs_;
    TranslatedText text_;
    OdeImport import_;
};

bool isDefinedAtStart(const Model& model) {
    const System system = bindParameters(model, {});
    State values = model.stateOf(model.starts.front());
    values.push_back(model.firstTime);
    Evaluator<double> rates(system.tapeOf(system.rates));
    return std::ranges::all_of(rates(values), [](double rate) { return std::isfinite(rate); });
}

/// XPPAUT divides by a tiny number in place of 0. That spoils the algebra, so it is copied only where the start needs
/// it.
OdeImport translated(const OdeFile& file, OdeWarnings& warnings) {
    auto plain = catchRefusal({}, [&] { return Translator(file, warnings, false).run(); });
    if (plain ? isDefinedAtStart(*plain->model) : plain.error().cause != message("this divides by zero")) {
        if (!plain)
            plain.error().place.reset();
        return orRefuse(std::move(plain));
    }
    OdeImport guarded = Translator(file, warnings, true).run();
    if (plain && !isDefinedAtStart(*guarded.model))
        return std::move(*plain);
    warnings.add(plain ? Span() : *plain.error().span,
                 message("a divisor is 0 at the start, and XPPAUT divides by 2.23e-15 instead; so does this model"));
    return guarded;
}

} // namespace

Expected<OdeImport> readOde(std::string_view text) {
    return catchRefusal(text, [&] {
        OdeWarnings warnings;
        OdeImport import = translated(parseOde(text, warnings), warnings);
        import.warnings = std::move(warnings.all);
        if (const auto comments = placedAsComments(import.warnings, text); !comments.empty())
            import.model = compile(joined(comments, "\n") + '\n' + import.model->text).value_or(import.model);
        return import;
    });
}

bool looksLikeOde(std::string_view text) {
    const std::string lower = '\n' + asciiLowerCase(text) + '\n';
    return std::ranges::any_of(std::array{"\ndone\n", "\ndone \n", "\n@ ", "\naux ", "\nglobal 1 ", "\nglobal -1 "},
                               [&](const char* mark) { return lower.find(mark) != std::string::npos; });
}

} // namespace phaselab
