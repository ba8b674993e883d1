#include "semantics/loading/swi_loading.h"

#include <set>

#include "semantics/loading/conditionals.h"
#include "semantics/loading/directives.h"
#include "semantics/loading/flattening.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

class Feeder {
public:
    Feeder(Program& program, ProgramText& text, const LoadHooks& hooks, std::deque<Sentence>& flat,
           const SentenceSink& sink)
        : program_(program), text_(text), hooks_(hooks), flat_(flat), sink_(sink) {}

    void feed(const Sentence& sentence) {
        const Term term = sentence.term;
        const Directive kind =
            term.is(known(":-", 1)) ? classify_directive(term.arg(0), program_) : Directive::goal;
        if (kind == Directive::conditional) {
            conditionals_.take(sentence, [&](Term condition) {
                return std::optional(
                    static_cast<bool>(solve(known("true"), condition, sentence, "this :- if")));
            });
        } else if (!conditionals_.skipping()) {
            const bool is_setting = kind == Directive::op || kind == Directive::set_flag;
            for (const Term made : is_setting ? std::vector{term} : expanded(sentence))
                emit(made, sentence);
            if (term != known("end_of_file")) return;
            pass_on(flattening_.close_rules(), sentence);
            sink_.end_of_file(sentence.consulted);
        }
    }

private:
    /// By the module's own term_expansion/2, or else by that of `user` or `system`.
    std::vector<Term> expanded(const Sentence& sentence) {
        for (const Atom module :
             {sentence.module, known("user"), program_.symbols.intern("system")}) {
            if (!expanding_.contains(module)) continue;
            const Term result = text_.arena.variable();
            const Term hook = text_.arena.compound(hook_.name(), {sentence.term, result});
            const Term made = solve(result, text_.arena.compound(known(":"), {module, hook}),
                                    sentence, "term_expansion/2");
            if (!made) continue;
            std::vector<Term> terms =
                made.is_cons() || made.is_nil() ? list_parts(made).items : std::vector{made};
            for (const Term term : terms) {
                if (const auto predicate = defined_by({sentence.module, term}))
                    defined_name(*predicate, program_);
            }
            return terms;
        }
        return {sentence.term};
    }

    void emit(Term term, const Sentence& sentence) {
        if (term == known("end_of_file")) return;
        const auto predicate = defined_by({sentence.module, term});
        if (predicate && predicate->functor == hook_) expanding_.insert(predicate->module);
        pass_on(flattening_.of(sentence, term), sentence);
    }

    void pass_on(const std::vector<Term>& terms, const Sentence& sentence) {
        for (const Term& term : terms) {
            Sentence& flat = flat_.emplace_back(sentence);
            flat.term = term;
            if (&term != terms.data()) flat.label.clear();
            sink_.take(flat);
        }
    }

    /// The value of `wanted` in the goal's first answer, or none.
    Term solve(Term wanted, Term goal, const Sentence& sentence, std::string_view purpose) {
        sink_.catch_up();
        if (!hooks_.solve) {
            throw InputError(
                Diagnostic{Severity::error, sentence.location,
                           std::string(purpose) +
                               " makes the program by running code, and this command runs none; "
                               "give it what `semrun --dialect=swi PROGRAM listing` prints"});
        }
        Arena& arena = text_.arena;
        const Term result = arena.variable();
        // The first variable of a query is the first value of its answer.
        const Term both =
            arena.compound(known(","), {arena.compound(known("="), {result, wanted}),
                                        flat_goal({sentence.module, goal}, program_, arena)});
        const std::optional<StoredTerm> answer =
            hooks_.solve(query_of(both, {}, sentence.location));
        return answer && is_acyclic(answer->term()) ? answer->instantiate(arena).arg(0) : Term();
    }

    Program& program_;
    ProgramText& text_;
    const LoadHooks& hooks_;
    std::deque<Sentence>& flat_;
    const SentenceSink& sink_;
    Flattening flattening_{program_, text_};
    Conditionals conditionals_{program_, text_};
    const Functor hook_{program_.symbols.intern("term_expansion"), 2};
    std::set<Atom> expanding_;  ///< the modules that have a clause for it so far
};

}  // namespace

void feed_swi_text(Program& program, ProgramText& text, const LoadHooks& hooks,
                   std::deque<Sentence>& flat, const SentenceSink& sink) {
    Feeder feeder(program, text, hooks, flat, sink);
    for (const Sentence& sentence : text.sentences) feeder.feed(sentence);
}

}  // namespace semrun
