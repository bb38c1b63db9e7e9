#include "core/exchange/sbml/sbml_reader.h"

#include "core/base/number_text.h"
#include "core/exchange/sbml/sbml_math.h"

#include <sbml/SBMLTypes.h>
#include <sbml/extension/SBasePlugin.h>

namespace phaselab {
namespace {

using script::FormulaId;

Span spanOfLine(std::string_view text, unsigned line) {
    std::size_t begin = 0;
    for (; line > 1 && text.find('\n', begin) != std::string_view::npos; --line)
        begin = text.find('\n', begin) + 1;
    return {begin, std::min(text.find('\n', begin), text.size())};
}

/// Identifiers are often such as species_7, so a name is better where it is one word.
std::string labelOf(const SBase& element) {
    const std::string& name = element.getName();
    return name.size() <= 16 && SyntaxChecker::isValidSBMLSId(name) && !name.empty() ? name : element.getId();
}

/// In formulas a species stands for its concentration, unless it is declared an amount.
bool isConcentration(const ::Species& species, const ::Model& model) {
    const ::Compartment* compartment = model.getCompartment(species.getCompartment());
    return !species.getHasOnlySubstanceUnits() &&
           (compartment == nullptr || compartment->getSpatialDimensionsAsDouble() != 0);
}

class SbmlReader {
public:
    SbmlReader(const ::Model& model, std::string_view text) : model_(model), text_(text), math_(model, formulas_) {}

    TranslatedModel run() && {
        refuseWhatIsNoEquation();
        findVariables();
        std::vector<FormulaId> inputs{meanings_[{"", When::Later}] = formulas_.input("t", false)};
        meanings_[{"", When::AtStart}] = formulas_.literal(0);
        for (const SBase* variable : variables_)
            inputs.push_back(meanings_[{variable->getId(), When::Later}] = formulas_.input(labelOf(*variable), false));
        const std::vector<FormulaId> rates = mapped(variables_, [&](const SBase* one) { return rateOf(*one); });
        TranslatedText text;
        std::vector<std::string> starts = formulas_.write(text, inputs, rates, formulas_.count(), {});
        for (std::size_t i = 0; i < starts.size(); ++i)
            starts[i].append(" = ").append(
                exactText(formulas_[meaningOf(variables_[i]->getId(), When::AtStart)].value));
        text.addList("init", starts, {});
        return {text.compiled()};
    }

private:
    enum class When { AtStart, Later };
    struct Part {
        const ::Reaction* reaction = nullptr;
        const SpeciesReference* reference = nullptr;
        bool isProduct = false;
    };

    [[noreturn]] void refuseElement(const SBase& element, Message cause) const {
        refuseAt(spanOfLine(text_, element.getLine()), std::move(cause));
    }

    void refuseWhatIsNoEquation() const {
        if (model_.getNumEvents() > 0)
            refuseElement(*model_.getEvent(0), message("SBML’s “%1” is not read", "event"));
        for (unsigned k = 0; k < model_.getNumRules(); ++k)
            if (model_.getRule(k)->isAlgebraic())
                refuseElement(*model_.getRule(k), message("SBML’s “%1” is not read", "algebraicRule"));
        for (unsigned k = 0; k < model_.getNumReactions(); ++k) {
            const ::Reaction& reaction = *model_.getReaction(k);
            if (reaction.getFast())
                refuseElement(reaction, message("SBML’s “%1” is not read", "fast"));
            if (!reaction.isSetKineticLaw())
                refuseElement(reaction, message("the reaction “%1” has no rate", reaction.getId()));
        }
        for (unsigned k = 0; k < model_.getNumSpecies(); ++k) {
            const ::Species& species = *model_.getSpecies(k);
            const ::Compartment* compartment = model_.getCompartment(species.getCompartment());
            if (compartment != nullptr && model_.getRule(compartment->getId()) != nullptr &&
                isConcentration(species, model_) && model_.getRule(species.getId()) == nullptr)
                refuseElement(species, message("a concentration in a compartment that changes size is not read"));
        }
    }

    void findVariables() {
        for (unsigned k = 0; k < model_.getNumReactions(); ++k) {
            const ::Reaction* reaction = model_.getReaction(k);
            for (unsigned part = 0; part < reaction->getNumProducts(); ++part)
                parts_[reaction->getProduct(part)->getSpecies()].push_back(
                    {reaction, reaction->getProduct(part), true});
            for (unsigned part = 0; part < reaction->getNumReactants(); ++part)
                parts_[reaction->getReactant(part)->getSpecies()].push_back(
                    {reaction, reaction->getReactant(part), false});
        }
        for (unsigned k = 0; k < model_.getNumSpecies(); ++k) {
            const ::Species* species = model_.getSpecies(k);
            if (parts_.contains(species->getId()) && !species->getBoundaryCondition() && !species->getConstant() &&
                model_.getRule(species->getId()) == nullptr)
                variables_.push_back(species);
        }
        for (unsigned k = 0; k < model_.getNumRules(); ++k)
            if (model_.getRule(k)->isRate())
                variables_.push_back(&elementNamed(model_.getRule(k)->getVariable()));
        if (variables_.empty())
            refuse(message("nothing in this SBML model changes by a reaction or a rate rule"));
    }

    const SBase& elementNamed(const std::string& id) {
        for (const SBase* element : std::initializer_list<const SBase*>{
                 model_.getSpecies(id), model_.getParameter(id), model_.getCompartment(id), model_.getReaction(id),
                 model_.getSpeciesReference(id)})
            if (element != nullptr)
                return *element;
        refuse(message("“%1” has no value at this point of the file", id));
    }

    FormulaId formulaOf(const SBase& owner, const ASTNode* node, When when) {
        const auto* law = dynamic_cast<const KineticLaw*>(&owner);
        try {
            return math_.of(node, [&](const std::string& id) {
                const ::Parameter* local = law != nullptr ? law->getParameter(id) : nullptr;
                if (local != nullptr && !locals_.contains(local))
                    locals_[local] = formulas_.named(declaredValueOf(*local), labelOf(*local), false);
                return local != nullptr ? locals_[local] : meaningOf(id, when);
            });
        } catch (Refusal& refusal) {
            if (!refusal.diagnostic.span)
                refusal.diagnostic.span = spanOfLine(text_, owner.getLine());
            throw;
        }
    }

    FormulaId declaredValueOf(const SBase& element) {
        if (const auto* parameter = dynamic_cast<const ::Parameter*>(&element);
            parameter != nullptr && parameter->isSetValue())
            return formulas_.literal(parameter->getValue());
        // One with no size counts as 1, as it does in other simulators.
        if (const auto* compartment = dynamic_cast<const ::Compartment*>(&element))
            return formulas_.literal(compartment->isSetSize() ? compartment->getSize() : 1);
        if (const auto* reference = dynamic_cast<const SpeciesReference*>(&element))
            return formulas_.literal(reference->getStoichiometry() / reference->getDenominator());
        const auto* species = dynamic_cast<const ::Species*>(&element);
        if (species == nullptr || (!species->isSetInitialAmount() && !species->isSetInitialConcentration()))
            refuseElement(element, message("“%1” has no value at this point of the file", element.getId()));
        const bool isAmount = species->isSetInitialAmount();
        const FormulaId given =
            formulas_.literal(isAmount ? species->getInitialAmount() : species->getInitialConcentration());
        if (isAmount != isConcentration(*species, model_))
            return given;
        const double size = formulas_[meaningOf(species->getCompartment(), When::AtStart)].value;
        return formulas_.literal(isAmount ? formulas_[given].value / size : formulas_[given].value * size);
    }

    FormulaId meaningOf(const std::string& id, When when) {
        if (const auto found = meanings_.find({id, when}); found != meanings_.end())
            return found->second;
        const SBase& element = elementNamed(id);
        const ::Rule* rule = model_.getAssignmentRule(id);
        const InitialAssignment* first = model_.getInitialAssignment(id);
        const auto* reaction = dynamic_cast<const ::Reaction*>(&element);
        if (rule == nullptr && reaction == nullptr && when == When::Later)
            return meaningOf(id, When::AtStart);
        const FormulaId value = reaction != nullptr
                                    ? formulaOf(*reaction->getKineticLaw(), reaction->getKineticLaw()->getMath(), when)
                                : rule != nullptr  ? formulaOf(*rule, rule->getMath(), when)
                                : first != nullptr ? formulaOf(*first, first->getMath(), When::AtStart)
                                                   : declaredValueOf(element);
        const bool isVariable = std::ranges::count(variables_, &element) > 0;
        const bool isPlain = element.getTypeCode() == SBML_COMPARTMENT &&
                             formulas_[value].kind == script::Formulas::Entry::Kind::Literal &&
                             formulas_[value].value == 1;
        return meanings_[{id, when}] = isVariable || isPlain ? value : formulas_.named(value, labelOf(element), false);
    }

    FormulaId countOf(const SpeciesReference& reference) {
        if (reference.isSetStoichiometryMath())
            return formulaOf(reference, reference.getStoichiometryMath()->getMath(), When::Later);
        const bool isSetElsewhere =
            model_.getRule(reference.getId()) != nullptr || model_.getInitialAssignment(reference.getId()) != nullptr;
        return isSetElsewhere ? meaningOf(reference.getId(), When::Later) : declaredValueOf(reference);
    }

    FormulaId rateOf(const SBase& variable) {
        if (const ::Rule* rule = model_.getRateRule(variable.getId()))
            return formulaOf(*rule, rule->getMath(), When::Later);
        const auto& species = dynamic_cast<const ::Species&>(variable);
        FormulaId rate = formulas_.literal(0);
        for (const auto& [reaction, reference, isProduct] : parts_[species.getId()])
            rate = formulas_.applied(
                isProduct ? "+" : "-",
                {rate, formulas_.applied("*", {countOf(*reference), meaningOf(reaction->getId(), When::Later)})});
        if (const std::string& factor =
                species.isSetConversionFactor() ? species.getConversionFactor() : model_.getConversionFactor();
            !factor.empty())
            rate = formulas_.applied("*", {meaningOf(factor, When::Later), rate});
        return isConcentration(species, model_)
                   ? formulas_.applied("/", {rate, meaningOf(species.getCompartment(), When::Later)})
                   : rate;
    }

    const ::Model& model_;
    std::string_view text_;
    script::Formulas formulas_;
    SbmlMath math_;
    std::vector<const SBase*> variables_;
    std::map<std::string, std::vector<Part>> parts_; ///< By species.
    std::map<std::pair<std::string, When>, FormulaId> meanings_;
    std::map<const ::Parameter*, FormulaId> locals_;
};

void refuseFaults(const SBMLDocument& document, std::string_view text) {
    for (unsigned k = 0; k < document.getNumErrors(); ++k) {
        const SBMLError& fault = *document.getError(k);
        // The text is decoded already, whatever its heading says.
        const bool isOfEncoding = fault.getErrorId() == MissingXMLEncoding || fault.getErrorId() == NotUTF8;
        if ((fault.isError() || fault.isFatal()) && !isOfEncoding)
            refuseAt(spanOfLine(text, fault.getLine()), message("this is not valid SBML: %1", fault.getShortMessage()));
    }
}

/// libsbml reads by recursion, ignores a number's base and cuts 1,5 short, and an entity could name another file.
void refuseUnsafeXml(std::string_view text) {
    constexpr int deepest = 200;
    for (const char* unread : {"<!ENTITY", " base="})
        if (const std::size_t at = text.find(unread); at != std::string_view::npos)
            refuseAt({at, at}, message("SBML’s “%1” is not read", unread));
    int depth = 0;
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        const std::string_view two = text.substr(at, 2);
        if (text.substr(at, 4) == "<cn>" || text.substr(at, 4) == "<cn ") {
            const std::string_view rest = text.substr(std::min(text.find_first_of("<>", at + 1), text.size() - 1) + 1);
            if (const std::string_view number = rest.substr(0, rest.find('<'));
                number.find(',') != std::string_view::npos)
                refuseAt({at, at}, message("SBML’s “%1” is not read", trimmed(number)));
        }
        depth = std::max(0, depth + (two == "</" || two == "/>"                    ? -1
                                     : two[0] == '<' && two != "<!" && two != "<?" ? 1
                                                                                   : 0));
        if (depth > deepest)
            refuseAt({at, at}, message("brackets are nested deeper than the limit of %1", deepest));
    }
}

} // namespace

Expected<TranslatedModel> readSbml(std::string_view text) {
    return catchRefusal(text, [&] {
        if (text.find("<sbml") == std::string_view::npos)
            refuse(message("this XML is not SBML, the only kind that is read"));
        refuseUnsafeXml(text);
        const std::unique_ptr<SBMLDocument> document(SBMLReader().readSBMLFromString(std::string(text)));
        refuseFaults(*document, text);
        // Its formulas are plain text, in which log and pi have other meanings.
        if (document->getLevel() == 1)
            refuse(message("SBML’s “%1” is not read", "level 1"));
        for (unsigned k = 0; k < document->getNumPlugins(); ++k)
            if (const std::string package = document->getPlugin(k)->getPackageName();
                document->getLevel() > 2 && package != "l3v2extendedmath" &&
                (package == "fbc" || document->getPackageRequired(package)))
                refuse(message("SBML’s package “%1” is not read", package));
        if (!document->isSetModel())
            refuse(message("nothing in this SBML model changes by a reaction or a rate rule"));
        for (const SBMLErrorCategory_t unneeded :
             {LIBSBML_CAT_UNITS_CONSISTENCY, LIBSBML_CAT_MATHML_CONSISTENCY, LIBSBML_CAT_SBO_CONSISTENCY,
              LIBSBML_CAT_OVERDETERMINED_MODEL, LIBSBML_CAT_MODELING_PRACTICE})
            document->setConsistencyChecks(unneeded, false);
        document->checkConsistency();
        refuseFaults(*document, text);
        return SbmlReader(*document->getModel(), text).run();
    });
}

} // namespace phaselab
