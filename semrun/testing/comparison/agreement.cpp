#include "semrun/testing/comparison/agreement.h"

#include <fmt/core.h>

#include <unordered_map>

#include "semantics/terms/inspect.h"
#include "semrun/core/answers.h"

namespace semrun {
namespace {

using Index = std::optional<std::size_t>;

/// Equal for variants. It looks at a bounded part, which is enough to tell most answers apart.
std::size_t fingerprint(const StoredTerm& answer) {
    constexpr std::size_t enough = 64;
    std::size_t hash = 0;
    std::vector<Term> parts{answer.term()};
    for (std::size_t i = 0; i < parts.size() && i < enough; ++i) {
        const Term part = parts[i];
        hash = hash * 1'000'003 + (part.is_compound() ? part.functor().bits()
                                   : part.is_boxed()  ? 0
                                                      : part.word());
        parts.insert(parts.end(), part.args().begin(), part.args().end());
    }
    return hash;
}

/// A run's answers, to be found again by variants.
class Pool {
public:
    explicit Pool(const Transcript& run) {
        for (const StoredTerm& answer : run.answers)
            answers_.emplace(fingerprint(answer), answer.term());
    }
    bool has(const StoredTerm& answer) { return find(answer) != answers_.end(); }
    bool take(const StoredTerm& answer) {
        const auto found = find(answer);
        return found != answers_.end() && (answers_.erase(found), true);
    }

private:
    using Answers = std::unordered_multimap<std::size_t, Term>;

    Answers::iterator find(const StoredTerm& answer) {
        const std::size_t print = fingerprint(answer);
        for (auto entry = answers_.find(print); entry != answers_.end() && entry->first == print;
             ++entry) {
            if (is_variant(entry->second, answer.term())) return entry;
        }
        return answers_.end();
    }

    Answers answers_;
};

Index first_surplus(const Transcript& run, const Transcript& all) {
    Pool pool(all);
    for (std::size_t i = 0; i < run.answers.size(); ++i) {
        if (!pool.take(run.answers[i])) return i;
    }
    return std::nullopt;
}

std::optional<Difference> in_sequence(const Transcript& one, const Transcript& other) {
    const std::size_t common = std::min(one.answers.size(), other.answers.size());
    for (std::size_t i = 0; i < common; ++i) {
        if (!is_variant(one.answers[i].term(), other.answers[i].term()))
            return Difference{i, i, Likeness::sequence};
    }
    const auto next = [&](const Transcript& run) {
        return common < run.answers.size() ? Index(common) : std::nullopt;
    };
    const bool both_go_on = (next(one) || one.finished()) && (next(other) || other.finished());
    const bool same_end =
        one.end == other.end &&
        (one.end != End::error || is_variant(one.error.term(), other.error.term()));
    if (!both_go_on || (!next(one) && !next(other) && same_end)) return std::nullopt;
    return Difference{next(one), next(other), Likeness::sequence};
}

std::string spell(const Party& party, Index place, const Clause& query, const Syntax& syntax) {
    if (place)
        return fmt::format("{} gives {}", party.name,
                           answer_text(query, party.transcript.answers[*place].term(), syntax));
    if (party.transcript.end != End::error)
        return fmt::format("{} has no more answers", party.name);
    return fmt::format("{} raises {}", party.name, mention(party.transcript.error.term(), syntax));
}

/// An answer with no constraints also covers the instances of it that have some.
bool is_covered_by(Term answer, const StoredTerm& general) {
    const std::size_t arity = general.term().args().size();
    if (answer.args().size() <= arity)
        return general.slots() > 0 && is_instance(answer, general.term());
    Arena arena;
    return is_instance(arena.compound(answer.name(), answer.args().first(arity)), general.term());
}

}  // namespace

Likeness likeness_of(MachineKind machine) {
    if (machine == MachineKind::breadth) return Likeness::multiset;
    return machine == MachineKind::fixpoint ? Likeness::instances : Likeness::sequence;
}

Index first_uncovered(const Transcript& run, const Transcript& all) {
    Pool pool(all);
    for (std::size_t i = 0; i < run.answers.size(); ++i) {
        const auto covers = [&](const StoredTerm& general) {
            return is_covered_by(run.answers[i].term(), general);
        };
        if (!pool.has(run.answers[i]) &&
            std::none_of(all.answers.begin(), all.answers.end(), covers))
            return i;
    }
    return std::nullopt;
}

// Out of order, only a run that is exhausted can be said to lack an answer.
std::optional<Difference> first_difference(const Transcript& one, const Transcript& other,
                                           Likeness likeness) {
    if (likeness == Likeness::sequence) return in_sequence(one, other);
    const auto lacking = [&](const Transcript& run, const Transcript& all) -> Index {
        if (all.end != End::exhausted) return std::nullopt;
        return likeness == Likeness::multiset ? first_surplus(run, all) : first_uncovered(run, all);
    };
    if (const Index place = lacking(one, other)) return Difference{place, std::nullopt, likeness};
    if (const Index place = lacking(other, one)) return Difference{std::nullopt, place, likeness};
    return std::nullopt;
}

std::string describe(const Difference& difference, const Party& one, const Party& other,
                     const Clause& query, const Syntax& syntax) {
    const std::string first = spell(one, difference.one, query, syntax);
    const std::string second = spell(other, difference.other, query, syntax);
    if (difference.likeness == Likeness::sequence) {
        const std::size_t place =
            difference.one.value_or(difference.other.value_or(one.transcript.answers.size()));
        return fmt::format("at answer {}, {}, but {}", place + 1, first, second);
    }
    return fmt::format("{}, and {} does not{}", difference.one ? first : second,
                       difference.one ? other.name : one.name,
                       difference.likeness == Likeness::multiset ? ", or not as often" : "");
}

}  // namespace semrun
