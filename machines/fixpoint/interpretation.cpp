#include "machines/fixpoint/interpretation.h"

#include <algorithm>

#include "semantics/terms/inspect.h"

namespace semrun::fixpoint {
namespace {

// About what the containers take, for the memory budget.
constexpr std::size_t bytes_an_atom = 72;
constexpr std::size_t bytes_a_bucket = 96;

template <class Test>
std::uint64_t columns_where(Term atom, Test test) {
    std::uint64_t columns = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(atom.arity(), 64); ++i) {
        if (test(atom.arg(i))) columns |= std::uint64_t{1} << i;
    }
    return columns;
}

/// Of an atom of the table.
std::uint64_t ground_columns(Term atom) {
    return columns_where(atom, [](Term arg) { return arg.known_ground(); });
}

}  // namespace

Candidates::Candidates(const Numbers* keyed, const Numbers* unkeyed, AtomNumber last) {
    const auto range = [last](const Numbers* numbers) -> Range {
        if (numbers == nullptr) return {};
        const auto end = std::ranges::upper_bound(*numbers, last);
        return {numbers, 0, static_cast<std::uint32_t>(end - numbers->begin())};
    };
    ranges_ = {range(keyed), range(unkeyed)};
}

bool Interpretation::add(Term atom) {
    const std::uint64_t before = terms_.work();
    atom = terms_.intern(atom);
    if (members_.contains(atom)) return false;
    Relation& relation = relations_[atom.functor().bits()];
    if (has_more_general(relation, atom, terms_.work() - before)) return false;
    members_.insert(atom);
    atoms_.push_back(atom);
    relation.members.push_back(size());
    bytes_ += bytes_an_atom;
    if (atom.known_ground()) return true;
    const Columns columns = ground_columns(atom);
    file(relation.general[columns], key_of(atom, columns), size());
    return true;
}

bool Interpretation::is_redundant(Term atom) {
    return has_more_general(relations_[atom.functor().bits()], atom, 0);
}

bool Interpretation::has_more_general(const Relation& relation, Term atom, std::uint64_t size) {
    for (const auto& [columns, buckets] : relation.general) {
        ++work_;
        if ((columns & ~ground_columns(atom)) != 0) continue;
        const auto bucket = buckets.find(key_of(atom, columns));
        if (bucket == buckets.end()) continue;
        for (const AtomNumber number : bucket->second) {
            work_ += 1 + size / 4;
            if ((*this)[number] != atom && is_instance(atom, (*this)[number])) return true;
        }
    }
    return false;
}

Candidates Interpretation::candidates(Term goal, AtomNumber last) {
    const auto found = relations_.find(goal.functor().bits());
    if (found == relations_.end() || last == 0) return {};
    const Columns columns =
        columns_where(goal, [](Term arg) { return !arg.is_variable() && is_ground(arg); });
    if (columns == 0) return {&found->second.members, nullptr, last};
    const Index& index = index_of(found->second, columns);
    const auto bucket = index.keyed.find(key_of(goal, columns));
    return {bucket == index.keyed.end() ? nullptr : &bucket->second, &index.unkeyed, last};
}

const Interpretation::Index& Interpretation::index_of(Relation& relation, Columns columns) {
    Index& index = relation.indexes[columns];
    for (; index.seen < relation.members.size(); ++index.seen) {
        const AtomNumber number = relation.members[index.seen];
        const Term atom = (*this)[number];
        if ((columns & ~ground_columns(atom)) == 0) {
            file(index.keyed, key_of(atom, columns), number);
        } else {
            index.unkeyed.push_back(number);
        }
    }
    return index;
}

std::uint64_t Interpretation::key_of(Term atom, Columns columns) {
    std::uint64_t key = 0;
    for (std::size_t i = 0; columns != 0; ++i, columns >>= 1U) {
        if ((columns & 1U) == 0) continue;
        key = (key ^ key >> 32U ^ terms_.intern(atom.arg(i)).word()) * 0x9E3779B97F4A7C15U;
    }
    return key;
}

void Interpretation::file(Buckets& buckets, std::uint64_t key, AtomNumber number) {
    Candidates::Numbers& bucket = buckets[key];
    bytes_ += bucket.empty() ? bytes_a_bucket : 2 * sizeof(AtomNumber);
    bucket.push_back(number);
}

}  // namespace semrun::fixpoint
