#include "semantics/loading/loader.h"

#include <algorithm>

#include "semantics/loading/clause_check.h"
#include "semantics/loading/directives.h"
#include "semantics/loading/program_text.h"
#include "semantics/terms/body.h"

namespace semrun {
namespace {

/// The second phase. `check` changes nothing in the program, so a text with an error leaves none
/// of its clauses behind.
class Loader {
public:
    Loader(Program& program, ProgramText& text, const LoadHooks& hooks,
           std::span<const Functor> kept)
        : program_(program), text_(text), hooks_(hooks), kept_(kept), check_(program, text) {}

    void check() {
        for (const Sentence& sentence : text_.sentences) {
            if (sentence.term.is(known("?-", 1))) {
                queries_.push_back(
                    query_of(sentence.term.arg(0), sentence.variables, sentence.location));
            } else if (sentence.term.is(known(":-", 1))) {
                check_directive(sentence);
            } else if (std::optional<Clause> clause = check_.clause(sentence)) {
                steps_.emplace_back(std::move(*clause));
            }
        }
        report(text_.diagnostics, hooks_.warn);
    }

    void leave_out_defined() {
        std::erase_if(steps_, [&](const auto& step) {
            const auto* const clause = std::get_if<Clause>(&step);
            const Procedure* const old = clause ? program_.find(clause->head().functor()) : nullptr;
            return old != nullptr && !old->clauses.empty();
        });
    }

    std::vector<Clause> load(Owner owner) {
        for (const Functor functor : check_.predicates()) program_.define(functor, owner);
        for (const Functor functor : dynamic_) program_.define(functor, owner).dynamic = true;
        for (; !steps_.empty(); steps_.pop_front()) {
            if (auto* const clause = std::get_if<Clause>(&steps_.front())) {
                program_.add(std::move(*clause), owner);
            } else {
                perform(*std::get<const Sentence*>(steps_.front()));
            }
        }
        for (const Sentence* const directive : initializations_) {
            run(directive->term.arg(0).arg(0), *directive);
        }
        return std::move(queries_);
    }

private:
    void check_directive(const Sentence& directive) {
        switch (classify_directive(directive.term.arg(0), program_.symbols)) {
            case Directive::dynamic:
                std::ranges::copy(check_.declared(directive), std::back_inserter(dynamic_));
                break;
            case Directive::discontiguous: check_.declared(directive); break;
            case Directive::initialization: initializations_.push_back(&directive); break;
            default: steps_.emplace_back(&directive);
        }
    }

    void perform(const Sentence& directive) {
        const Term goal = directive.term.arg(0);
        const Directive kind = classify_directive(goal, program_.symbols);
        if (kind == Directive::mode) {
            for (const Term spec : declared_items(goal.arg(0))) {
                declare(text_.arena.compound(goal.name(), {spec}), directive);
            }
        } else if (std::ranges::any_of(kept_, [&](Functor kept) { return goal.is(kept); })) {
            declare(goal, directive);
        } else if ((kind != Directive::op && kind != Directive::set_flag) || !try_setting(goal)) {
            run(goal, directive);
        }
    }

    /// What cannot be done here is left to the machine, which has the other flags and the errors.
    bool try_setting(Term goal) {
        try {
            if (!apply_setting(goal, program_, text_.arena)) return false;
            if (hooks_.applied) hooks_.applied(goal);
            return true;
        } catch (const PrologError&) {
            return false;
        }
    }

    void declare(Term term, const Sentence& directive) {
        program_.declarations.push_back({StoredTerm(term), directive.location});
    }

    void run(Term goal, const Sentence& directive) const {
        if (hooks_.run) hooks_.run(query_of(goal, directive.variables, directive.location));
    }

    Program& program_;
    ProgramText& text_;
    const LoadHooks& hooks_;
    std::span<const Functor> kept_;
    ClauseCheck check_;
    std::deque<std::variant<Clause, const Sentence*>> steps_;
    std::vector<Functor> dynamic_;
    std::vector<const Sentence*> initializations_;
    std::vector<Clause> queries_;
};

}  // namespace

std::vector<Clause> load_text(Program& program, ProgramText text, const LoadHooks& hooks,
                              std::span<const Functor> kept) {
    Loader loader(program, text, hooks, kept);
    loader.check();
    program.restore(text.settings_before);
    return loader.load(Owner::user);
}

Clause query_of(Term goal, const std::vector<NamedVariable>& variables, Location location) {
    Arena arena;
    try {
        goal = as_body(goal, arena);
    } catch (const PrologError&) {
        goal = arena.compound(known("call"), {goal});  // which raises that error when it is run
    }
    Clause query = make_query(goal, variables);
    query.location = std::move(location);
    return query;
}

void load_trusted(Program& program, std::string name, std::string_view text) {
    const Syntax::Settings users = program.settings();
    program.restore({Flags{}, Operators(program.symbols, Dialect::relaxed)});
    ProgramText read = read_program_text(
        program, std::make_shared<const Source>(Source{std::move(name), std::string(text)}));
    const LoadHooks none;
    Loader loader(program, read, none, {});
    loader.check();
    loader.leave_out_defined();
    loader.load(Owner::library);
    program.restore(users);
}

}  // namespace semrun
