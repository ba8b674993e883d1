#include "semantics/loading/clause_check.h"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/loading/directives.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"
#include "semantics/terms/grammar.h"

namespace semrun {
namespace {

/// No built-ins of the standard, and defining them is a usual exercise.
constexpr auto usual_exercises = std::to_array<std::string_view>(
    {"length", "plus", "between", "succ", "not", "forall", "writeln"});

}  // namespace

std::optional<Clause> ClauseCheck::clause(const Sentence& sentence) {
    const Location& where = sentence.location;
    replaces_ = false;
    const Term term = without_grammar(sentence);
    if (!term) return std::nullopt;
    const bool rule = term.is(known(":-", 2));
    const Term head = without_user(rule ? term.arg(0) : term);
    if (std::optional<std::string> fault = fault_in_head(head)) {
        say(Severity::error, where, std::move(*fault));
        return std::nullopt;
    }
    if (std::pair(head.functor(), sentence.consulted) != previous_) {
        if (!may_define(head.functor(), where)) return std::nullopt;
        check_scattering(head.functor(), sentence);
        previous_ = {head.functor(), sentence.consulted};
    }
    try {
        Clause clause(head, rule ? as_body(term.arg(1), text_.arena) : known("true"),
                      sentence.variables);
        clause.label = sentence.label;
        clause.location = where;
        return clause;
    } catch (const PrologError&) {
        say(Severity::error, where,
            fmt::format("a number{} stands as a goal in this clause, and is not callable",
                        program_.flags.dialect == Dialect::swi ? " or a string" : ""));
        return std::nullopt;
    }
}

Term ClauseCheck::without_grammar(const Sentence& sentence) {
    if (!sentence.term.is(known("-->", 2))) return sentence.term;
    try {
        return translate_grammar_rule(sentence.term, program_.symbols, program_.flags.dialect,
                                      text_.arena);
    } catch (const PrologError& error) {
        say(Severity::error, sentence.location,
            "this is no grammar rule: " + excerpt(error, program_, text_.arena));
        return {};
    }
}

// There is one module, which is `user`.
Term ClauseCheck::without_user(Term head) {
    const bool qualified = head.is(known(":", 2)) && head.arg(0) == program_.symbols.intern("user");
    return qualified ? head.arg(1) : head;
}

std::optional<std::string> ClauseCheck::fault_in_head(Term head) const {
    if (head.is_variable()) {
        return "the head of a clause cannot be a variable; a name starts with a small letter";
    }
    if (head.is_number()) return "the head of a clause cannot be a number";
    if (head.is_cons() || head.is_string()) {
        return "the head of a clause cannot be a list or a string; `:- [file].` loads a file";
    }
    if (head.arity() == 2 && program_.symbols.name(head.name()) == "=>") {
        const std::optional<Operator> op = program_.operators.find(head.name(), Fixity::infix);
        if (op && op->priority == 1200)
            return "semrun has no `Head => Body` rules without --dialect=swi; use :-";
    }
    return std::nullopt;
}

std::vector<Functor> ClauseCheck::declared(const Sentence& directive) {
    const Term goal = directive.term.arg(0);
    const bool scatters = program_.flags.dialect == Dialect::swi
                              ? program_.symbols.name(goal.name()) == "multifile"
                              : classify_directive(goal, program_) == Directive::discontiguous;
    std::vector<Functor> functors;
    for (const Term item : declared_items(goal.arg(0))) {
        const std::optional<Functor> functor =
            indicated(item.is(known(":", 2)) ? item.arg(1) : item);
        if (!functor) {
            say(Severity::error, directive.location,
                fmt::format("{} is not of the form Name/Arity", excerpt(item, program_)));
        } else if (may_define(*functor, directive.location)) {
            functors.push_back(*functor);
            if (scatters) may_scatter_.insert(functor->bits());
        }
    }
    return functors;
}

bool ClauseCheck::may_define(Functor functor, const Location& where) {
    const Procedure* const old = program_.find(functor);
    if (old != nullptr && is_control_construct(*old)) {
        constexpr std::string_view hint =
            "; is a `,` typed for a `.` here, or a `.` for a `,` just before?";
        say(Severity::error, where,
            fmt::format("{} is a control construct, and cannot be redefined{}",
                        write_indicator(functor, program_), functor == known(",", 2) ? hint : ""));
        return false;
    }
    if (!met_.insert(functor.bits()).second) return true;
    predicates_.push_back(functor);
    const std::string_view name = program_.symbols.name(functor.name());
    const bool is_hook =
        functor.arity() == 2 && (name == "term_expansion" || name == "goal_expansion");
    const bool swi = program_.flags.dialect == Dialect::swi;
    if (is_hook && (!swi || name == "goal_expansion")) {
        say(Severity::warning, where,
            fmt::format("semrun does not apply {}/2 in loading{}", name,
                        name == "term_expansion" ? " without --dialect=swi" : ""));
    }
    if (swi && name == "portray" && functor.arity() == 1)
        say(Severity::warning, where, "semrun's print/1 does not call portray/1");
    if (swi && (is_hook || name.starts_with("$test"))) may_scatter_.insert(functor.bits());
    if (old != nullptr && old->owner == Owner::system &&
        std::ranges::count(usual_exercises, name) == 0) {
        say(Severity::warning, where,
            fmt::format("this redefines the built-in {}; the program's definition is used",
                        write_indicator(functor, program_)));
    }
    return true;
}

void ClauseCheck::check_scattering(Functor functor, const Sentence& clause) {
    const auto [first, is_first] = first_clause_.emplace(functor.bits(), &clause);
    if (is_first || may_scatter_.contains(functor.bits())) return;
    const std::string name = write_indicator(functor, program_);
    if (first->second->consulted != clause.consulted &&
        (program_.flags.dialect == Dialect::swi || first->second->earlier != clause.earlier)) {
        say(Severity::warning, clause.location,
            fmt::format("this replaces the {} of {}; with :- multifile both would count", name,
                        file_and_line(first->second->location)));
        first->second = &clause;
        replaces_ = true;
        return;
    }
    if (first->second->consulted != clause.consulted) {
        say(Severity::warning, clause.location,
            fmt::format("{} is defined at {} too; the clauses of both files count", name,
                        file_and_line(first->second->location)));
    } else if (program_.flags.dialect == Dialect::iso) {
        say(Severity::error, clause.location,
            fmt::format("the clauses of {0} are not together, which the standard allows only after "
                        ":- discontiguous({0}).",
                        name));
    } else {
        return;
    }
    may_scatter_.insert(functor.bits());  // once is enough
}

void ClauseCheck::say(Severity severity, const Location& where, std::string message) {
    text_.diagnostics.push_back({severity, where, std::move(message)});
}

}  // namespace semrun
