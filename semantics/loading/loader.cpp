#include "semantics/loading/loader.h"

#include <algorithm>
#include <utility>

#include "semantics/loading/clause_check.h"
#include "semantics/loading/directives.h"
#include "semantics/loading/program_text.h"
#include "semantics/loading/string_warning.h"
#include "semantics/loading/swi_loading.h"
#include "semantics/support/overloaded.h"
#include "semantics/terms/body.h"

namespace semrun {
namespace {

/// The second phase. Nothing is added to the program until `catch_up`, so a text with an error leaves
/// none of its clauses behind, unless a goal had to be run on them to come that far.
class Loader {
public:
    Loader(Program& program, ProgramText& text, const LoadHooks& hooks,
           std::span<const Functor> kept)
        : program_(program), text_(text), hooks_(hooks), kept_(kept), check_(program, text) {}

    std::vector<Clause> load() {
        std::deque<Sentence> flat;
        if (program_.flags.dialect == Dialect::swi) {
            feed_swi_text(
                program_, text_, hooks_, flat,
                {[this](const Sentence& sentence) { take(sentence); }, [this] { catch_up(); },
                 [this](const Source* file) { end_of_file(file); }});
        } else {
            warn_of_strings(text_, program_);
            for (const Sentence& sentence : text_.sentences) take(sentence);
        }
        end_of_file(nullptr);
        catch_up();
        return std::move(queries_);
    }

private:
    struct Replacement {
        Functor functor;
    };
    struct Initialization {
        const Sentence* directive;
    };

    void take(const Sentence& sentence) {
        if (sentence.term.is(known("?-", 1))) {
            if (sentence.earlier != nullptr) return;
            queries_.push_back(
                query_of(sentence.term.arg(0), sentence.variables, sentence.location));
        } else if (sentence.term.is(known(":-", 1))) {
            check_directive(sentence);
        } else if (std::optional<Clause> clause = check_.clause(sentence)) {
            if (check_.replaces()) steps_.emplace_back(Replacement{clause->head().functor()});
            steps_.emplace_back(std::move(*clause));
        }
    }

    /// With no file, the end of all. `initialization(Goal, main)` waits for that.
    void end_of_file(const Source* file) {
        std::erase_if(initializations_, [&](const Sentence* directive) {
            const bool due = file == nullptr ||
                             (directive->consulted == file && directive->term.arg(0).arity() == 1);
            if (due) steps_.emplace_back(Initialization{directive});
            return due;
        });
    }

    void catch_up() {
        report(std::exchange(text_.diagnostics, {}), hooks_.warn);
        if (!std::exchange(has_begun_, true)) program_.restore(text_.settings_before);
        for (; defined_ < check_.predicates().size(); ++defined_)
            program_.define(check_.predicates()[defined_]);
        for (const Functor functor : std::exchange(dynamic_, {}))
            program_.define(functor).dynamic = true;
        const Overloaded take_step{
            [&](Clause& clause) { program_.add(std::move(clause)); },
            [&](const Sentence* directive) { perform(*directive); },
            [&](Replacement step) { program_.replace(step.functor); },
            [&](Initialization step) { run(step.directive->term.arg(0).arg(0), *step.directive); }};
        for (; !steps_.empty(); steps_.pop_front()) std::visit(take_step, steps_.front());
    }

    void check_directive(const Sentence& directive) {
        switch (classify_directive(directive.term.arg(0), program_)) {
            case Directive::dynamic:
                std::ranges::copy(check_.declared(directive), std::back_inserter(dynamic_));
                break;
            case Directive::discontiguous: check_.declared(directive); break;
            case Directive::initialization:
                if (directive.earlier == nullptr) initializations_.push_back(&directive);
                break;
            default: steps_.emplace_back(&directive);
        }
    }

    void perform(const Sentence& directive) {
        const Term goal = directive.term.arg(0);
        const Directive kind = classify_directive(goal, program_);
        if (kind == Directive::mode) {
            for (const Term spec : declared_items(goal.arg(0))) {
                declare(text_.arena.compound(goal.name(), {spec}), directive);
            }
        } else if (is_task(goal) ||
                   std::ranges::any_of(kept_, [&](Functor kept) { return goal.is(kept); })) {
            declare(goal, directive);
        } else if (directive.earlier == nullptr &&
                   ((kind != Directive::op && kind != Directive::set_flag) || !try_setting(goal))) {
            run(goal, directive);
        }
    }

    /// Of an assignment. A program that defines task/3 means something else by it.
    bool is_task(Term goal) const {
        const Functor task(program_.symbols.intern("task"), 3);
        return goal.is(task) && program_.find(task) == nullptr;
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
        Declaration& kept =
            program_.declarations.emplace_back(Declaration{StoredTerm(term), directive.location});
        const Clause named = make_query(term, directive.variables);
        for (const NamedVariable& variable : named.variables())
            kept.variable_names.push_back(variable.name);
    }

    void run(Term goal, const Sentence& directive) const {
        if (hooks_.run) hooks_.run(query_of(goal, directive.variables, directive.location));
    }

    Program& program_;
    ProgramText& text_;
    const LoadHooks& hooks_;
    std::span<const Functor> kept_;
    ClauseCheck check_;
    std::deque<std::variant<Clause, const Sentence*, Replacement, Initialization>> steps_;
    std::vector<Functor> dynamic_;
    std::vector<const Sentence*> initializations_;
    std::vector<Clause> queries_;
    std::size_t defined_ = 0;  ///< of the predicates that were met
    bool has_begun_ = false;
};

}  // namespace

std::vector<Clause> load_text(Program& program, ProgramText text, const LoadHooks& hooks,
                              std::span<const Functor> kept) {
    return Loader(program, text, hooks, kept).load();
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

}  // namespace semrun
