#include "semantics/linear/loading.h"

#include <algorithm>
#include <map>
#include <utility>

#include "semantics/linear/fragment.h"
#include "semantics/loading/directives.h"
#include "semantics/terms/inspect.h"

namespace semrun::linear {
namespace {

Position argument_position(const Sentence& sentence, Term compound) {
    const Position position = sentence.subterms.of_argument(compound, 0);
    return position.line != 0 ? position : sentence.location.position;
}

/// The goal of a query. A quantified variable gets a name that answers do not show.
Term query_goal(Fragment& fragment, Term goal, Position position, Sentence& sentence) {
    const std::size_t written = sentence.variables.size();
    goal = fragment.translate(goal, Role::goal, position, sentence);
    std::unordered_set<std::string> taken;
    for (const NamedVariable& each : std::span(sentence.variables).first(written))
        taken.insert(each.name);
    for (NamedVariable& bound : std::span(sentence.variables).subspan(written)) {
        if (bound.name.starts_with('_')) continue;
        while (taken.contains(bound.name)) bound.name.insert(0, "_");
    }
    return goal;
}

struct Placed {
    Term term;
    Position position;
};

/// Puts the occurrences of each variable in the order of the parts that they lie in, which need not
/// be that of the text.
void order_occurrences(std::vector<NamedVariable>& variables, const std::vector<Placed>& parts) {
    const auto place = [](Position at) { return std::pair(at.line, at.column); };
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t, std::greater<>> ranks{
        {{0, 0}, parts.size()}};
    for (std::size_t i = 0; i < parts.size(); ++i) ranks.emplace(place(parts[i].position), i);
    for (NamedVariable& variable : variables) {
        std::ranges::sort(variable.occurrences, {}, [&](Position at) {
            return std::pair(ranks.lower_bound(place(at))->second, place(at));
        });
    }
}

/// Rewrites the sentences of a linear program as those that `load_text` takes.
class Rewriter {
public:
    Rewriter(Program& program, ProgramText& text)
        : program_(program), text_(text), signature_(program), fragment_(signature_, text) {}

    void rewrite() {
        std::deque<Sentence> written = std::exchange(text_.sentences, {});
        for (const Sentence& sentence : written) {
            if (is_declaration(sentence, positive_)) declare_positive(sentence);
        }
        for (Sentence& sentence : written) {
            if (sentence.term.is(known("?-", 1))) {
                query(sentence);
            } else if (is_declaration(sentence, linear_)) {
                resource(sentence);
            } else if (!sentence.term.is(known(":-", 1))) {
                clause(sentence);
            } else if (!is_declaration(sentence, positive_)) {
                directive(sentence);
            }
        }
    }

    std::array<Functor, 2> kept() const { return {positive_, linear_}; }
    /// The predicates that the program declares or assumes. They are its own, like those it defines.
    const std::vector<Functor>& claimed() const { return claimed_; }

private:
    static bool is_declaration(const Sentence& sentence, Functor kind) {
        return sentence.term.is(known(":-", 1)) && sentence.term.arg(0).is(kind);
    }

    void declare_positive(const Sentence& sentence) {
        const Term goal = sentence.term.arg(0);
        for (const Term item : declared_items(goal.arg(0))) {
            const std::optional<Functor> predicate = indicated(item);
            if (!predicate || fragment_.is_reserved(*predicate)) {
                refuse(sentence, argument_position(sentence, goal),
                       excerpt(item, program_) + " is not a predicate of the form Name/Arity");
                continue;
            }
            signature_.declare_positive(*predicate);
            claimed_.push_back(*predicate);
            keep(sentence, known(":-"), {text_.arena.compound(positive_.name(), {item})});
        }
    }

    static std::optional<Functor> indicated(Term item) {
        if (!item.is(known("/", 2)) || !item.arg(0).is_atom() || !item.arg(1).is_small()) return {};
        const std::int64_t arity = item.arg(1).small_value();
        if (arity < 0 || arity > Functor::max_arity) return {};
        return Functor(item.arg(0).atom(), static_cast<std::uint32_t>(arity));
    }

    void query(Sentence& sentence) {
        const Term goal = query_goal(fragment_, sentence.term.arg(0),
                                     argument_position(sentence, sentence.term), sentence);
        if (goal) keep(sentence, known("?-"), {goal});
    }

    // Free variables are universal, as in any clause, and only a clause may stand under ∀.
    void resource(Sentence& sentence) {
        const Term goal = sentence.term.arg(0);
        const Position position = argument_position(sentence, goal);
        const std::size_t written = sentence.variables.size();
        Term formula = fragment_.translate(goal.arg(0), Role::assumption, position, sentence);
        if (!formula) return;
        const std::vector<Term> all = variables_of(formula);
        const std::unordered_set<Term, TermHash> occurring(all.begin(), all.end());
        Term closed = goal.arg(0);
        for (std::size_t i = written; i-- > 0;) {
            const Term variable = sentence.variables[i].variable;
            if (occurring.contains(variable))
                closed = text_.arena.compound(known("forall"), {variable, closed});
        }
        if (closed != goal.arg(0)) {
            sentence.subterms.record(&closed.args()[1], position);
            formula = fragment_.translate(closed, Role::clause, position, sentence);
            if (!formula) {
                text_.diagnostics.back().message.insert(
                    0, "a free variable puts this resource under ∀, and ");
                return;
            }
        }
        claim(formula, Side::assumption);
        keep(sentence, known(":-"), {text_.arena.compound(linear_.name(), {formula})});
    }

    //  !∀x.D is D with x free,  !(D₁ & D₂) is both,  and  G₂ ⊸ G₁ ⊸ P  is  G₁ ⊗ G₂ ⊸ P.
    void clause(Sentence& sentence) {
        const Term whole =
            fragment_.translate(sentence.term, Role::clause, sentence.location.position, sentence);
        if (!whole) return;
        std::vector<std::pair<Placed, std::vector<Placed>>> pending{
            {{whole, sentence.location.position}, {}}};
        while (!pending.empty()) {
            auto [rest, goals] = std::move(pending.back());
            pending.pop_back();
            const Term formula = rest.term;
            const auto side = [&](std::size_t index) {
                return Placed{formula.arg(index),
                              formula.is(known("⊸", 2))
                                  ? sentence.subterms.of_argument(formula, index)
                                  : rest.position};
            };
            if (formula.is(known("&", 2))) {
                pending.emplace_back(side(1), goals);
                pending.emplace_back(side(0), std::move(goals));
            } else if (formula.is(known("⊸", 2)) || formula.is(known("forall", 2))) {
                if (formula.is(known("⊸", 2))) claim(goals.emplace_back(side(0)).term, Side::goal);
                pending.emplace_back(side(1), std::move(goals));
            } else if (formula != known("top")) {
                keep_clause(sentence, rest, std::move(goals));
            }
        }
    }

    /// The outermost goal is the first of `goals`, and is solved last.
    void keep_clause(const Sentence& sentence, const Placed& head, std::vector<Placed> goals) {
        Term body;
        for (const Placed& goal : goals)
            body = body ? text_.arena.compound(known(","), {goal.term, body}) : goal.term;
        keep(sentence, known(":-"), {head.term, body ? body : Term(known("true"))});
        goals.push_back(head);
        std::ranges::reverse(goals);
        order_occurrences(text_.sentences.back().variables, goals);
    }

    void directive(const Sentence& sentence) {
        const Directive kind = classify_directive(sentence.term.arg(0), program_);
        if (kind != Directive::goal && kind != Directive::initialization) {
            keep(sentence, known(":-"), {sentence.term.arg(0)});
            return;
        }
        refuse(sentence, argument_position(sentence, sentence.term),
               "a linear program runs no directives; it may declare positive(Name/Arity), "
               "linear(D), modes and operators, and ask `?- Goal.`");
    }

    void claim(Term formula, Side side) {
        const StoredTerm stored(formula);
        for (const Part& part : signature_.parts({stored.term(), side})) {
            if (part.side == Side::assumption && !fragment_.is_reserved(part.term.functor()))
                claimed_.push_back(part.term.functor());
        }
    }

    void keep(const Sentence& from, Atom name, std::initializer_list<Term> args) {
        text_.sentences.push_back({text_.arena.compound(name, args),
                                   from.variables,
                                   from.location,
                                   from.label,
                                   {},
                                   from.consulted});
    }

    void refuse(const Sentence& sentence, Position position, std::string message) {
        text_.diagnostics.push_back(
            {Severity::error, {sentence.location.source, position}, std::move(message)});
    }

    Program& program_;
    ProgramText& text_;
    Signature signature_;
    Fragment fragment_;
    Functor positive_{program_.symbols.intern("positive"), 1};
    Functor linear_{program_.symbols.intern("linear"), 1};
    std::vector<Functor> claimed_;
};

}  // namespace

void adopt_language(Program& program) {
    using enum OperatorType;
    const auto define = [&](int priority, OperatorType type, std::string_view name) {
        program.operators.define({program.symbols.intern(name), type, priority});
    };
    program.language = Language::linear;
    program.flags.unknown = Unknown::fail;
    program.mixed_names = {"-o", "o-"};
    define(1200, yfx, "o-");
    for (const std::string_view arrow : {"-o", "⊸", "=>"}) define(1150, xfy, arrow);
    define(1100, xfy, "⊕");
    define(1050, xfy, "&");
    define(1000, xfy, "⊗");
    define(200, fy, "!");
}

std::vector<Clause> load(Program& program, const std::shared_ptr<const Source>& source,
                         const LoadHooks& hooks) {
    adopt_language(program);
    ProgramText text =
        read_program_text(program, source, Positions::of_subterms, hooks.read, hooks.prelude);
    Rewriter rewriter(program, text);
    rewriter.rewrite();
    std::vector<Clause> queries = load_text(program, std::move(text), hooks, rewriter.kept());
    for (const Functor predicate : rewriter.claimed()) program.define(predicate);
    return queries;
}

Clause query_of(const Program& program, ReadTerm read,
                const std::shared_ptr<const Source>& source) {
    ProgramText text{.settings_before = program.settings()};
    Sentence sentence{read.term,
                      std::move(read.variables),
                      {source, read.position},
                      {},
                      std::move(read.subterms)};
    const bool marked = read.term.is(known("?-", 1)) || read.term.is(known(":-", 1));
    const Signature signature(program);
    Fragment fragment(signature, text);
    const Term goal =
        query_goal(fragment, marked ? read.term.arg(0) : read.term,
                   marked ? argument_position(sentence, read.term) : read.position, sentence);
    report(text.diagnostics, {});
    Clause query = make_query(goal, sentence.variables);
    query.location = sentence.location;
    return query;
}

}  // namespace semrun::linear
