#include "semantics/systems/system.h"

#include <fmt/core.h>

#include <utility>

#include "semantics/library/library.h"
#include "semantics/loading/directives.h"
#include "semantics/systems/logged_form.h"
#include "semantics/systems/premises.h"
#include "semantics/systems/signs.h"
#include "semantics/terms/body.h"

namespace semrun::systems {
namespace {

[[noreturn]] void refuse_at(const Location& where, std::string message) {
    throw InputError(Diagnostic{Severity::error, where, std::move(message)});
}

[[noreturn]] void refuse_goal(const Clause& directive) {
    refuse_at(directive.location,
              "a system of rules runs no goals; its directives are start/2, logic_variables, "
              "side_condition/1, notation/2 and op/3");
}

}  // namespace

class System::Reader {
public:
    explicit Reader(System& system) : system_(system), program_(system.program) {}

    void read(const std::shared_ptr<const Source>& source, const LoadHooks& hooks) {
        load_library(program_);
        declare_signs(program_);
        ProgramText text = read_program_text(program_, source, Positions::of_term, hooks.read);
        report(text.diagnostics, {});
        for (Sentence& sentence : std::exchange(text.sentences, {})) {
            if (replace_signs(sentence.term, program_.symbols)) system_.has_signs = true;
            if (!take_directive(sentence)) text.sentences.push_back(std::move(sentence));
        }
        const LoadHooks loading{.run = refuse_goal, .warn = hooks.warn};
        for (const Clause& query : load_text(program_, std::move(text), loading))
            refuse_goal(query);
        gather_rules();
        if (!system_.start_clause_) lack_start(source);
        system_.start = {"start", &*system_.start_clause_};
        note_mentions(*system_.start_clause_);
    }

private:
    bool is(Term term, std::string_view name, std::uint32_t arity) const {
        return term.is(Functor(program_.symbols.intern(name), arity));
    }

    bool take_directive(const Sentence& sentence) {
        if (!sentence.term.is(known(":-", 1))) return false;
        const Term goal = sentence.term.arg(0);
        if (is(goal, "start", 2)) {
            take_start(goal, sentence);
        } else if (is(goal, "logic_variables", 0)) {
            system_.logic_variables = true;
        } else if (is(goal, "side_condition", 1)) {
            for (const Term item : declared_items(goal.arg(0)))
                take_helper(item, sentence.location);
        } else if (is(goal, "notation", 2)) {
            DeclaredNotation notation = read_notation(sentence, program_.symbols);
            system_.notations_[goal.arg(0).functor().bits()] = std::move(notation);
        } else {
            return false;
        }
        return true;
    }

    void take_start(Term goal, const Sentence& sentence) {
        if (system_.start_clause_) refuse_at(sentence.location, "this is a second start directive");
        if (!goal.arg(0).is_variable() || !goal.arg(1).is_callable()) {
            refuse_at(sentence.location,
                      "start takes a variable for the query, and the judgment that is to be "
                      "derived, as in start(G, G / ⊤ / ⊥)");
        }
        Arena arena;
        try {
            system_.start_clause_.emplace(arena.compound(goal.name(), {goal.arg(0)}),
                                          as_body(goal.arg(1), arena), sentence.variables);
        } catch (const PrologError&) {
            refuse_at(sentence.location, "a number stands as a judgment in start");
        }
        system_.start_clause_->location = sentence.location;
    }

    void take_helper(Term indicator, const Location& where) {
        if (!indicator.is(known("/", 2)) || !indicator.arg(0).is_atom() ||
            !indicator.arg(1).is_small() || indicator.arg(1).small_value() < 0 ||
            indicator.arg(1).small_value() > Functor::max_arity)
            refuse_at(where, excerpt(indicator, program_) + " is not of the form Name/Arity");
        const auto arity = static_cast<std::uint32_t>(indicator.arg(1).small_value());
        helpers_.insert(Functor(indicator.arg(0).atom(), arity).bits());
    }

    void gather_rules() {
        for (const Clause& clause : program_.clauses()) {
            const Procedure& procedure = *program_.find(clause.head().functor());
            if (procedure.owner != Owner::user) continue;
            check_head(clause);
            note_mentions(clause);
            if (procedure.dynamic || helpers_.contains(procedure.functor.bits())) continue;
            system_.judgments_.insert(procedure.functor.bits());
            const std::string number = '#' + std::to_string(system_.rules.size() + 1);
            system_.rules.push_back({clause.label.empty() ? number : clause.label, &clause});
        }
    }

    void check_head(const Clause& clause) const {
        const std::string name = program_.rule_name(clause);
        if (system_.inquiries.has(clause.head())) {
            refuse_at(clause.location, fmt::format("the rule {} defines {}/2, which is given", name,
                                                   program_.symbols.name(clause.head().name())));
        }
        if (clause.head().is(known("=", 2))) {
            refuse_at(clause.location,
                      fmt::format("the rule {} concludes an equation; as a part of a judgment, one "
                                  "is written X ≐ Y or (X = Y)",
                                  name));
        }
    }

    void note_mentions(const Clause& clause) {
        std::vector<Term> terms;
        for (const Term goal : goals_in(clause.body(), program_))
            terms.insert(terms.end(), goal.args().begin(), goal.args().end());
        terms.insert(terms.end(), clause.head().args().begin(), clause.head().args().end());
        while (!terms.empty()) {
            const Term term = terms.back();
            terms.pop_back();
            if (!term.is_callable()) continue;
            system_.mentioned_.insert(term.functor().bits());
            terms.insert(terms.end(), term.args().begin(), term.args().end());
        }
    }

    [[noreturn]] void lack_start(const std::shared_ptr<const Source>& source) const {
        const std::string lack =
            "no start directive says which judgment a query G stands for, as "
            "`:- start(G, G / ⊤ / ⊥).` does";
        if (system_.rules.empty()) refuse_at({source, {1, 1}}, lack);
        const UserRule& first = system_.rules.front();
        refuse_at(first.clause->location,
                  fmt::format("{}; put one before the rule {}", lack, first.name));
    }

    System& system_;
    Program& program_;
    std::unordered_set<std::uint64_t> helpers_;
};

System::System(const std::shared_ptr<const Source>& source, const Syntax* kin,
               const LoadHooks& hooks)
    : file(source->name),
      program({}, current_edition, kin),
      inquiries{{program.symbols.intern("definition"), 2},
                {program.symbols.intern("program_clause"), 2}} {
    Reader(*this).read(source, hooks);
    // With no rules, nothing is derived. That is for a test to find, and is no fault of the start.
    if (rules.empty()) {
        for (const Term goal : goals_in(start.clause->body(), program)) {
            if (program.find(goal.functor()) == nullptr && !inquiries.has(goal))
                judgments_.insert(goal.functor().bits());
        }
    } else {
        check_premises(*this);
    }
    add_logged_form(*this);
}

const DeclaredNotation* System::notation_of(Functor functor) const {
    const auto found = notations_.find(functor.bits());
    return found != notations_.end() ? &found->second : nullptr;
}

std::string System::called(const UserRule& rule) const {
    return &rule == &start ? rule.name : "the rule " + rule.name;
}

}  // namespace semrun::systems
