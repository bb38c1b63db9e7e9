#include "core/exchange/written_out.h"

#include "core/base/names.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

using Arguments = std::map<std::string, Term>;

class Expander {
public:
    explicit Expander(const std::vector<Term>& definitions) {
        for (const Term& definition : definitions)
            if (definition.parts[0].kind == Term::Kind::Call)
                functions_[nameKey(definition.parts[0].text)] = definition;
    }

    Term operator()(const Term& term, const Arguments& arguments = {}) {
        const bool isNamed = term.kind == Term::Kind::Name || term.kind == Term::Kind::Call;
        const std::string key = isNamed ? nameKey(term.text) : "";
        const auto argument = term.kind == Term::Kind::Name ? arguments.find(key) : arguments.end();
        size_ += argument != arguments.end() ? sizeOf(argument->second) : 1;
        if (size_ > limits::modelBytes)
            refuse(message("written out, the model is longer than the limit of %1 MB", limits::modelBytes / 1'000'000));
        if (argument != arguments.end())
            return argument->second;
        Term result{term.kind, term.text};
        for (const Term& part : term.parts)
            result.parts.push_back((*this)(part, arguments));
        const auto function = term.kind == Term::Kind::Call ? functions_.find(key) : functions_.end();
        if (function == functions_.end())
            return result;
        Arguments given;
        const std::vector<Term>& names = function->second.parts[0].parts;
        for (std::size_t k = 0; k < names.size(); ++k)
            given[nameKey(names[k].text)] = k < result.parts.size() ? std::move(result.parts[k]) : nameTerm("t");
        return (*this)(function->second.parts[1], given);
    }

private:
    std::map<std::string, Term> functions_;
    std::size_t size_ = 0;
};

} // namespace

WrittenModel withoutFunctions(WrittenModel written) {
    Expander expand(written.definitions);
    std::erase_if(written.definitionOrder,
                  [&](std::size_t index) { return written.definitions[index].parts[0].kind == Term::Kind::Call; });
    for (const std::size_t index : written.definitionOrder)
        written.definitions[index].parts[1] = expand(written.definitions[index].parts[1]);
    for (Term& rate : written.rates)
        rate = expand(rate);
    for (auto& [condition, jumps, period, phase] : written.events) {
        for (std::optional<Term>* part : {&condition, &period, &phase})
            if (*part)
                *part = expand(**part);
        for (Term& jump : jumps)
            jump = expand(jump);
    }
    return written;
}

} // namespace phaselab
