// Loops whose calls grow, as those of `digit(N) :- digit(s(N))` do.
#include <algorithm>

#include "checker/make_replay.h"
#include "checker/replay/replay.h"
#include "checker/replay/search.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/pair_walk.h"
#include "semrun/analysis/loop.h"
#include "semrun/analysis/rehearsal.h"

namespace semrun {
namespace {

/// What the rigid variables of a pattern stand for.
enum class Reading : std::uint8_t {
    any_terms,     ///< and all its variables are rigid
    ground_terms,  ///< and the others stand for themselves: for distinct, unbound variables
};

/// A call with rigid variables in place of its subterms at some depth.
class Pattern {
public:
    Pattern(Term call, int depth, Reading how) : reading(how) {
        const Term term = cut_off(call, depth);
        if (!usable_ || rigid_.empty()) return;
        query = make_query(term);
        for (const Term variable : variables_of(term))
            is_rigid.push_back(how == Reading::any_terms ||
                               std::ranges::count(rigid_, variable) > 0);
    }

    const Reading reading;
    std::optional<Clause> query;  ///< none if the call has no such pattern, or only a large one
    std::vector<bool> is_rigid;   ///< by slot

private:
    // The recursion is no deeper than `depth`.
    Term cut_off(Term term, int depth) {
        usable_ = usable_ && ++size_ < 2000;
        if (term.is_variable() || !usable_) return term;
        if (depth == 0) {
            usable_ = reading == Reading::any_terms || is_ground(term);
            return rigid_.emplace_back(arena_.variable());
        }
        if (!term.is_compound()) return term;
        std::vector<Term> args;
        for (const Term arg : term.args()) args.push_back(cut_off(arg.deref(), depth - 1));
        return arena_.compound(term.name(), args);
    }

    Arena arena_;
    std::vector<Term> rigid_;
    std::size_t size_ = 0;
    bool usable_ = true;
};

bool are_distinct_variables(std::vector<Term> terms) {
    std::ranges::sort(terms, {}, &Term::word);
    return std::ranges::all_of(terms, &Term::is_variable) &&
           std::ranges::adjacent_find(terms) == terms.end();
}

/// Follows the search for a pattern. A failure holds of all its instances, and so does a success that
/// binds no rigid variable. At anything else it gives up.
class Probe final : public Observer {
public:
    static constexpr std::size_t memory = std::size_t{1} << 20U;

    Probe(const Pattern& pattern, const Program& program) : pattern_(pattern), program_(program) {}

    void start(const Start& start) override {
        replay_ = make_replay(program_, start, {.memory = memory, .scrutiny = Scrutiny::rules});
    }
    void end(End /*end*/) override {}
    void answer(Term answer) override {
        replay_->answer(answer);
        answered_ = true;
    }
    void step(const Step& step) override {
        const Search& search = *replay_->search();
        const bool may_recur = !answered_ || search.stack == FrameId::none;
        if (search.now != StepNumber::none && may_recur && fits(search.goal)) conclude(search);
        if (loop || !is_uniform(search, step.rule)) throw Stop{End::halt};
        replay_->step(step);
        const bool failed = step.rule == Rule::no_clause || step.rule == Rule::unequal;
        if (!failed && !are_distinct_variables(rigid_now())) throw Stop{End::halt};
    }

    std::optional<Loop> loop;

private:
    std::vector<Term> rigid_now() const {
        std::vector<Term> rigid;
        for (std::size_t slot = 0; slot < pattern_.is_rigid.size(); ++slot) {
            if (pattern_.is_rigid[slot])
                rigid.push_back(replay_->search()->variables[slot].deref());
        }
        return rigid;
    }

    /// Whether the step does the same to each instance of its goal.
    bool is_uniform(const Search& search, Rule rule) const {
        if (rule == Rule::throwing || rule == Rule::catching) return false;
        if (search.meaning() < Meaning::findall && rule != Rule::not_apart) return true;
        const bool writes_any_term = search.meaning() == Meaning::output &&
                                     search.goal.arity() == 1 &&
                                     program_.symbols.name(search.goal.name()).starts_with("write");
        return writes_any_term || is_ground(search.goal);
    }

    bool fits(Term call) const {
        const Term pattern = pattern_.query->body();
        if (!call.is(pattern.functor()) || !is_instance(call, pattern)) return false;
        if (pattern_.reading == Reading::any_terms) return true;
        std::vector<Term> values(pattern_.is_rigid.size());
        for (PairWalk walk(pattern, call); !walk.done();) {
            const auto [part, value] = walk.next();
            if (part.is_slot()) values[part.slot_index()] = value;
            walk.open(part, value);
        }
        const std::vector<Term> rigid = rigid_now();
        const auto is_rigid = [&](Term variable) {
            return std::ranges::count(rigid, variable) > 0;
        };
        std::vector<Term> variables = rigid;
        for (std::size_t slot = 0; slot < values.size(); ++slot) {
            if (!pattern_.is_rigid[slot]) {
                variables.push_back(values[slot]);
            } else if (!std::ranges::all_of(variables_of(values[slot]), is_rigid)) {
                return false;
            }
        }
        return are_distinct_variables(variables);
    }

    /// The rigid variables are written T1, T2, … where they stand for any terms, and else G1, G2, ….
    void conclude(const Search& search) {
        const auto number = variable_numbering();
        const std::vector<Term> rigid = rigid_now();
        const auto name = [&](Term variable) {
            if (variable.is_slot() && pattern_.is_rigid[variable.slot_index()])
                variable = search.variables[variable.slot_index()].deref();
            const auto found = std::ranges::find(rigid, variable);
            if (found == rigid.end()) return number(variable);
            return (pattern_.reading == Reading::any_terms ? 'T' : 'G') +
                   std::to_string(found - rigid.begin() + 1);
        };
        const WriteOptions options{.max_length = 400, .variable_name = name};
        loop = {pattern_.reading == Reading::any_terms ? Loop::Kind::instance
                                                       : Loop::Kind::ground_instance,
                answered_ ? Loop::Future::answering : Loop::Future::silent,
                search.derivation.front().clause,
                write_term(pattern_.query->body(), program_, options),
                write_term(search.goal, program_, options)};
    }

    const Pattern& pattern_;
    const Program& program_;
    std::unique_ptr<Replay> replay_;
    bool answered_ = false;
};

std::optional<Loop> try_pattern(const Pattern& pattern, Rehearsal& rehearsal) {
    constexpr std::uint64_t steps = 400;
    Probe probe(pattern, rehearsal.program());
    try {
        rehearsal.run(*pattern.query, {steps, Probe::memory}, &probe);
    } catch (const Rejection&) {
        return std::nullopt;  // a cyclic term was made
    }
    return probe.loop;
}

}  // namespace

std::optional<Loop> find_growth(Term call, Rehearsal& rehearsal) {
    for (const int depth : {1, 2, 3, 4, 6, 11, 16, 32, 128}) {
        for (const Reading reading : {Reading::any_terms, Reading::ground_terms}) {
            const Pattern pattern(call, depth, reading);
            if (!pattern.query) continue;
            if (std::optional<Loop> loop = try_pattern(pattern, rehearsal)) return loop;
        }
    }
    return std::nullopt;
}

}  // namespace semrun
