#include "checker/linear/assumption_index.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace semrun::linear {
namespace {

constexpr std::uint64_t open_root = 0;
constexpr std::uint64_t boxed_root = 1;
constexpr std::uint64_t last_root = std::numeric_limits<std::uint64_t>::max();

/// Two atoms whose roots differ, and are not open, do not unify.
std::uint64_t first_root(const Formula& atom) {
    if (!atom.pattern.is_compound()) return open_root;
    Term first = atom.pattern.arg(0);
    if (first.is_slot()) first = atom.values[first.slot_index()].deref();
    if (first.is_variable()) return open_root;
    if (first.is_boxed()) return boxed_root;
    return first.is_compound() ? first.functor().bits() : first.word();
}

}  // namespace

Stored AssumptionIndex::store(const Formula& formula, Depth depth) {
    keys_.resize(branch_.assumptions().size());
    std::set<Key>& keys = keys_.emplace_back();
    for (const Term head : signature_.heads(formula.pattern))
        keys.emplace(head.functor().bits(), first_root({head, formula.values}));
    const Stored stored = branch_.store({formula, Hypothesis::none}, depth);
    toggle(stored);
    return stored;
}

void AssumptionIndex::move(Stored which, Depth depth) {
    toggle(which);
    branch_.move(which, depth);
    toggle(which);
}

std::vector<Stored> AssumptionIndex::candidates(Term atom) const {
    std::vector<Stored> found;
    const std::uint64_t predicate = atom.functor().bits();
    const auto add = [&](Depth depth, std::uint64_t from, std::uint64_t to) {
        const auto end = entries_.upper_bound(
            {depth, {predicate, to}, Stored{std::numeric_limits<std::uint32_t>::max()}});
        for (auto at = entries_.lower_bound({depth, {predicate, from}, Stored{}}); at != end; ++at)
            found.push_back(std::get<Stored>(*at));
    };
    const std::uint64_t root = first_root({atom, {}});
    for (const Depth depth : {Depth::gamma, branch_.now.depth}) {
        add(depth, open_root, root == open_root ? last_root : open_root);
        if (root != open_root) add(depth, root, root);
    }
    std::ranges::sort(found, std::greater());
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

void AssumptionIndex::toggle(Stored which) {
    const Depth depth = branch_[which].depth;
    if (depth == Depth::nowhere) return;
    for (const Key& key : keys_[static_cast<std::size_t>(which)])
        toggle(toggled_.emplace_back(depth, key, which));
}

void AssumptionIndex::toggle(const Entry& entry) {
    if (entries_.erase(entry) == 0) entries_.insert(entry);
}

void AssumptionIndex::undo(std::size_t mark) {
    for (; toggled_.size() > mark; toggled_.pop_back()) toggle(toggled_.back());
}

// Each key and each entry was toggled at least once.
std::size_t AssumptionIndex::bytes() const {
    constexpr std::size_t tree_node = 64;
    return keys_.capacity() * sizeof(decltype(keys_)::value_type) +
           toggled_.size() * (sizeof(Entry) + tree_node);
}

}  // namespace semrun::linear
