#include "semantics/terms/term_table.h"

#include <algorithm>
#include <utility>

#include "semantics/terms/errors.h"

namespace semrun {
namespace {

/// The cells of a compound or a box, with its header.
std::span<const Term> block_of(Term term) {
    return {term.cell(), 1 + (term.is_boxed() ? term.cell()->box_words() : term.arity())};
}

std::uint64_t hash_of(std::span<const Term> block) {
    std::uint64_t hash = 0;
    for (const Term cell : block) {
        hash = (hash ^ cell.word()) * 0x9E3779B97F4A7C15U;
        hash ^= hash >> 32U;
    }
    return hash;
}

}  // namespace

Term TermTable::intern(Term term) {
    // Only a long walk remembers the compounds that it has opened, against sharing and cycles.
    const std::uint64_t long_walk = work_ + 256;
    Copies variables;
    Copies compounds;
    const auto start = [&](Term part) {
        ++work_;
        if (part.is_variable() || part.is_slot()) {
            return variables.try_emplace(part, variable(variables.size())).first->second;
        }
        if (part.is_atom() || part.is_small() || (owns(part) && part.known_ground())) return part;
        if (part.is_boxed()) return find_or_add(block_of(part), Term::Tag::boxed);
        if (work_ > long_walk) {
            const auto [copy, is_new] = compounds.try_emplace(part);
            if (!is_new && !copy->second) throw representation_error("acyclic_term");
            if (!is_new) return copy->second;
        }
        open_.push_back({part, built_.size()});
        return Term::header(part.functor());
    };
    open_.clear();
    built_.clear();
    for (built_.push_back(start(term.deref())); !open_.empty();) {
        const auto [compound, first] = open_.back();
        const std::span block = std::span(built_).subspan(first);
        if (block.size() <= compound.arity()) {
            built_.push_back(start(compound.arg(block.size() - 1)));
            continue;
        }
        if (std::ranges::all_of(block.subspan(1), &Term::known_ground))
            block.front().set(Term::Flag::ground);
        block.front() = find_or_add(block, Term::Tag::compound);
        if (work_ > long_walk) compounds[compound] = block.front();
        built_.resize(first + 1);
        open_.pop_back();
    }
    return built_.front();
}

bool TermTable::owns(Term term) const {
    return std::less_equal<>()(cells_.base(), term.cell()) &&
           std::less<>()(term.cell(), cells_.top());
}

Term TermTable::variable(std::size_t number) {
    if (number == variables_.size()) variables_.push_back(cells_.variable());
    return variables_[number];
}

Term TermTable::find_or_add(std::span<const Term> block, Term::Tag tag) {
    if (2 * count_ > places_.size()) grow();
    Term& place = place_of(block);
    if (place) return place;
    Term* const copy = cells_.allocate(block.size());
    std::ranges::copy(block, copy);
    ++count_;
    work_ += block.size() / 8;
    return place = Term::pointer(copy, tag);
}

Term& TermTable::place_of(std::span<const Term> block) {
    for (std::uint64_t hash = hash_of(block);; ++hash) {
        Term& place = places_[hash & (places_.size() - 1)];
        if (!place || std::ranges::equal(block_of(place), block)) return place;
    }
}

void TermTable::grow() {
    for (const Term term : std::exchange(places_, std::vector<Term>(2 * places_.size()))) {
        if (term) place_of(block_of(term)) = term;
    }
}

}  // namespace semrun
