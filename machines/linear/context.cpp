#include "machines/linear/context.h"

#include <algorithm>

namespace semrun::linear {
namespace {

constexpr Key every_key{4};  // the key of no term

Key key_of_head(Term head, const Closure& clause) {
    if (!head.is_compound()) return Key::any;
    const Term first = head.arg(0);
    return key_of(first.is_slot() ? clause.values.arg(first.slot_index()) : first);
}

}  // namespace

AssumptionId Context::add(const Closure& formula, Level level) {
    const std::size_t first_shelf = shelves_.size();
    for (const Term head : signature_.heads(formula.term)) {
        shelves_.emplace_back(head.functor().bits(), every_key);
        if (head.is_compound())
            shelves_.emplace_back(head.functor().bits(), key_of_head(head, formula));
    }
    all_.push_back({formula, Level::gone, first_shelf, shelves_.size()});
    move(newest(), level);
    return newest();
}

void Context::move(AssumptionId id, Level level) {
    moves_.push_back({id, at(id).level});
    refile(id, level);
}

void Context::refile(AssumptionId id, Level level) {
    Assumption& assumption = all_[static_cast<std::size_t>(id) - 1];
    for (std::size_t i = assumption.first_shelf; i < assumption.end_shelf; ++i) {
        if (assumption.level != Level::gone) index_.erase({assumption.level, shelves_[i], id});
        if (level != Level::gone) index_.emplace(level, shelves_[i], id);
    }
    assumption.level = level;
}

AssumptionId Context::candidate(Term atom, Level level, AssumptionId from) const {
    if (index_.empty()) return AssumptionId::none;
    const auto newest_with = [&](Key key) {
        const Shelf shelf{atom.functor().bits(), key};
        return std::max(newest_on(level, shelf, from), newest_on(Level::reusable, shelf, from));
    };
    const Key key = key_of_goal(atom);
    if (key == Key::any) return newest_with(every_key);
    return std::max(newest_with(key), newest_with(Key::any));
}

AssumptionId Context::newest_on(Level level, Shelf shelf, AssumptionId from) const {
    const auto found = index_.lower_bound(Entry{level, shelf, from});
    const bool there = found != index_.end() && std::get<Level>(*found) == level &&
                       std::get<Shelf>(*found) == shelf;
    return there ? std::get<AssumptionId>(*found) : AssumptionId::none;
}

void Context::undo(const Mark& mark) {
    for (; moves_.size() > mark.moves; moves_.pop_back())
        refile(moves_.back().id, moves_.back().from);
    all_.resize(mark.assumptions);
    shelves_.resize(all_.empty() ? 0 : all_.back().end_shelf);
}

void Context::keep(Collector& collector) {
    for (Assumption& assumption : all_) collector.keep(assumption.formula);
}

std::size_t Context::bytes() const {
    constexpr std::size_t tree_node = 48;
    return all_.capacity() * sizeof(Assumption) + shelves_.capacity() * sizeof(Shelf) +
           index_.size() * (sizeof(Entry) + tree_node) + moves_.capacity() * sizeof(Move);
}

}  // namespace semrun::linear
