#include "semantics/loading/linker.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "semantics/loading/directives.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

/// In place of a module, for a predicate of the library's.
constexpr Atom the_library = known("[]");

bool is_definable(Functor functor, const Program& program) {
    const Procedure* const procedure = program.find(functor);
    return procedure == nullptr || !is_control_construct(*procedure);
}

class Linker {
public:
    Linker(Program& program, ProgramText& text) : program_(program), text_(text) {}

    void link() {
        for (const auto& [name, module] : text_.modules) {
            program_.modules.declared[name].parent = module.parent;
            for (const Term item : module.exports) {
                if (const std::optional<Functor> functor = indicated(item))
                    exports_[name].push_back(*functor);
            }
        }
        for (const Sentence& sentence : text_.sentences) note_definitions(sentence);
        for (const Import& import : text_.imports) take(import);
        if (!text_.modules.empty()) {
            for (const Sentence& sentence : text_.sentences) note_assertions(sentence);
        }
        name_all_in(known("user"));
        for (const auto& [module, origins] : origins_) name_all_in(module);
        for (const Sentence& sentence : text_.sentences) note_meta_predicates(sentence);
    }

private:
    /// For each name that a module knows, by `Functor::bits`: where it is defined.
    using Origins = std::map<std::uint64_t, LocalPredicate>;

    void define(const LocalPredicate& predicate) {
        if (is_definable(predicate.functor, program_))
            origins_[predicate.module].emplace(predicate.functor.bits(), predicate);
    }

    Directive kind_of(const Sentence& sentence) const {
        return sentence.term.is(known(":-", 1)) ? classify_directive(sentence.term.arg(0), program_)
                                                : Directive::goal;
    }

    void note_definitions(const Sentence& sentence) {
        const Directive kind = kind_of(sentence);
        if (kind == Directive::dynamic || kind == Directive::discontiguous) {
            const auto [module, items] =
                Qualified{sentence.module, sentence.term.arg(0).arg(0)}.stripped();
            for (const Term item : declared_items(items)) declare({module, item});
        } else if (const auto predicate = defined_by({sentence.module, sentence.term})) {
            define(*predicate);
            makes_clauses_ = makes_clauses_ ||
                             program_.symbols.name(predicate->functor.name()) == "term_expansion";
        }
    }

    void declare(const Qualified& item) {
        auto [module, indicator] = item.stripped();
        if (indicator.args().size() == 2 && indicator.arg(0).is(known(":", 2))) {
            const Qualified name = Qualified{module, indicator.arg(0)}.stripped();
            module = name.module;
            indicator = text_.arena.compound(indicator.name(), {name.term, indicator.arg(1)});
        }
        if (const std::optional<Functor> functor = indicated(indicator)) define({module, *functor});
    }

    /// What a module asserts is its own, unless it has imported that predicate. A unit of
    /// tests shares those of the program.
    void note_assertions(const Sentence& sentence) {
        for (std::vector<Term> pending{sentence.term}; !pending.empty();) {
            const Term term = pending.back().deref();
            pending.pop_back();
            std::ranges::copy(term.args(), std::back_inserter(pending));
            if (term.args().size() != 1 ||
                !program_.symbols.name(term.name()).starts_with("assert") ||
                program_.meaning_of(term) != Meaning::effect)
                continue;
            const auto predicate = defined_by({sentence.module, term.arg(0)});
            if (predicate && predicate->module != known("user") && !is_inherited(*predicate))
                define(*predicate);
        }
    }

    bool is_inherited(const LocalPredicate& predicate) {
        const auto module = text_.modules.find(predicate.module);
        if (module == text_.modules.end() || !module->second.test_unit) return false;
        return origins_[module->second.parent].contains(predicate.functor.bits()) ||
               origins_[known("user")].contains(predicate.functor.bits());
    }

    void take(const Import& import) {
        const bool is_library = !import.from.is_atom();
        const bool excepts = import.selection.is({program_.symbols.intern("except"), 1});
        const std::vector<Term> items =
            !import.selection
                ? std::vector<Term>()
                : declared_items(excepts ? import.selection.arg(0) : import.selection);
        std::vector<Functor> rest;
        if (!import.selection || excepts)
            rest = is_library ? shadowed_exports(import) : exports_[import.from.atom()];
        for (const Term item : items) {
            const bool renames =
                item.is({program_.symbols.intern("as"), 2}) && item.arg(1).is_atom();
            const std::optional<Functor> functor = indicated(renames ? item.arg(0) : item);
            if (!functor) continue;
            std::erase(rest, *functor);
            if (renames || !excepts)
                take_one(import, *functor, renames ? item.arg(1).atom() : functor->name());
        }
        for (const Functor functor : rest) take_one(import, functor, functor.name());
    }

    /// A module would find the library's other predicates anyway.
    std::vector<Functor> shadowed_exports(const Import& import) {
        std::vector<Functor> found;
        if (import.into == known("user")) return found;
        for (const auto& [module, origins] : origins_) {
            for (const auto& [bits, origin] : origins) {
                if (origin.module == the_library || program_.find(origin.functor) == nullptr)
                    continue;
                const Term library = exporting_library(origin.functor, program_);
                if (library && identical(library, import.from.arg(0)))
                    found.push_back(origin.functor);
            }
        }
        return found;
    }

    void take_one(const Import& import, Functor functor, Atom name) {
        const Functor local(name, functor.arity());
        if (import.exports_too) exports_[import.into].push_back(local);
        const bool is_library = !import.from.is_atom();
        if (is_library && import.into == known("user") && local == functor) return;
        if (!is_library && !origins_[import.from.atom()].contains(functor.bits()) &&
            program_.find(functor) == nullptr && !makes_clauses_) {
            text_.diagnostics.push_back(
                {Severity::warning, import.location,
                 fmt::format("the module {} does not define {}", excerpt(import.from, program_),
                             write_indicator(functor, program_))});
        }
        const LocalPredicate source{is_library ? the_library : import.from.atom(), functor};
        const LocalPredicate origin =
            is_library ? source
                       : origins_[source.module].emplace(functor.bits(), source).first->second;
        const LocalPredicate kept =
            origins_[import.into].emplace(local.bits(), origin).first->second;
        if (is_library || kept.module == origin.module || kept.module == import.into) return;
        text_.diagnostics.push_back(
            {Severity::warning, import.location,
             fmt::format("{} is imported from {} already, and that one is used",
                         write_indicator(local, program_), excerpt(kept.module, program_))});
    }

    void name_all_in(Atom module) {
        const Origins& of_user = origins_[known("user")];
        for (const auto& [bits, origin] : origins_[module]) {
            const auto seen = of_user.find(origin.functor.bits());
            const bool is_plain = seen != of_user.end() && seen->second.module == origin.module &&
                                  seen->second.functor == origin.functor;
            program_.modules.declared[module].names[bits] =
                origin.module == the_library ? library_name(origin.functor, program_)
                : is_plain                   ? origin.functor.name()
                           : private_name(origin.module, origin.functor.name(), program_.symbols);
        }
    }

    void note_meta_predicates(const Sentence& sentence) {
        if (kind_of(sentence) != Directive::meta_predicate) return;
        for (const Term item : declared_items(sentence.term.arg(0).arg(0))) {
            const auto [module, head] = Qualified{sentence.module, item}.stripped();
            if (!head.is_compound()) continue;
            const Functor flat(defined_name({module, head.functor()}, program_), head.arity());
            program_.modules.meta_predicates[flat.bits()] = meta_arguments(head);
        }
    }

    Program& program_;
    ProgramText& text_;
    std::map<Atom, Origins> origins_;
    std::map<Atom, std::vector<Functor>> exports_;
    bool makes_clauses_ = false;
};

}  // namespace

void link_modules(Program& program, ProgramText& text) { Linker(program, text).link(); }

std::optional<LocalPredicate> defined_by(const Qualified& clause) {
    const auto [outer, term] = clause.stripped();
    if (term.is(known(":-", 1)) || term.is(known("?-", 1)) || term == known("end_of_file"))
        return std::nullopt;
    const bool is_grammar = term.is(known("-->", 2));
    const bool has_guard = is_grammar || term.is(known("=>", 2));
    Term left = has_guard || term.is(known(":-", 2)) ? term.arg(0) : term;
    if (has_guard && left.is(known(",", 2))) left = left.arg(0);
    auto [module, head] = Qualified{outer, left}.stripped();
    if (!head.is_callable() || head.is_cons() || head.arity() + 2 > Functor::max_arity)
        return std::nullopt;
    return LocalPredicate{module, {head.name(), head.arity() + (is_grammar ? 2 : 0)}};
}

// Calls before it went by the plain name, if that was free.
Atom defined_name(const LocalPredicate& predicate, Program& program) {
    const auto [module, functor] = predicate;
    if (!is_definable(functor, program)) return functor.name();
    const bool is_free = module == known("user") || (program.find(functor) == nullptr &&
                                                     !program.modules.look_up(module, functor));
    auto& names = program.modules.declared[module].names;
    if (const auto found = names.find(functor.bits()); found != names.end()) return found->second;
    return names[functor.bits()] =
               is_free ? functor.name() : private_name(module, functor.name(), program.symbols);
}

}  // namespace semrun
