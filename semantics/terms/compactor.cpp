#include "semantics/terms/compactor.h"

#include <bit>

namespace semrun {
namespace {

constexpr std::size_t word_bits = 64;

constexpr std::uint64_t bit(std::size_t index) { return std::uint64_t{1} << index % word_bits; }

}  // namespace

Compactor::Compactor(Arena& heap, std::vector<Term*>& trail)
    : heap_(heap),
      trail_(trail),
      base_(heap.base()),
      top_(heap.top()),
      live_(static_cast<std::size_t>(top_ - base_) / word_bits + 1) {}

bool Compactor::on_heap(Term term) const {
    return (term.is_variable() || term.is_compound() || term.is_boxed()) &&
           std::less_equal<>()(base_, term.cell()) && std::less<>()(term.cell(), top_);
}

bool Compactor::live(const Term* cell) const {
    const auto index = static_cast<std::size_t>(cell - base_);
    return (live_[index / word_bits] & bit(index)) != 0;
}

void Compactor::reach(Term* cell) {
    const auto index = static_cast<std::size_t>(cell - base_);
    live_[index / word_bits] |= bit(index);
}

void Compactor::keep(Term& root) {
    if (!on_heap(root)) return;
    roots_.push_back(&root);
    trace(root);
}

void Compactor::keep(const Term*& row, std::size_t count) {
    if (count == 0 || !on_heap(Term::variable(row))) return;
    rows_.push_back(&row);
    for (std::size_t i = 0; i < count; ++i) trace(Term::variable(row + i));
}

// A variable keeps only its own cell alive, not the compound that the cell is an argument of.
void Compactor::trace(Term root) {
    for (pending_.push_back(root); !pending_.empty();) {
        const Term term = pending_.back();
        pending_.pop_back();
        Term* const first = term.cell();
        if (live(first)) continue;
        if (term.is_boxed()) {
            for (std::size_t i = 0; i <= first->box_words(); ++i) reach(first + i);
            continue;
        }
        for (Term* cell = first + term.args().size() + 1; cell-- != first;) {
            if (on_heap(*cell) && !live(cell)) pending_.push_back(*cell);
            reach(cell);
        }
    }
}

Term* Compactor::moved(const Term* cell) const {
    const auto index = static_cast<std::size_t>(cell - base_);
    const std::size_t word = index / word_bits;
    return base_ + live_below_[word] + std::popcount(live_[word] & (bit(index) - 1));
}

Term Compactor::moved(Term term) const {
    return on_heap(term) ? Term::pointer(moved(term.cell()), term.tag()) : term;
}

// An entry is needed only for a live cell that is older than the mark that would undo it.
void Compactor::compact_trail() {
    std::size_t kept = 0;
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        Mark& mark = *marks_[i];
        const std::size_t begin = mark.trail;
        const std::size_t end = i + 1 < marks_.size() ? marks_[i + 1]->trail : trail_.size();
        mark.trail = kept;
        for (std::size_t entry = begin; entry < end; ++entry) {
            if (trail_[entry] < mark.heap && live(trail_[entry]))
                trail_[kept++] = moved(trail_[entry]);
        }
        mark.heap = moved(mark.heap);
    }
    trail_.resize(kept);
}

void Compactor::compact() {
    std::size_t count = 0;
    live_below_.reserve(live_.size());
    for (const std::uint64_t word : live_) {
        live_below_.push_back(count);
        count += static_cast<std::size_t>(std::popcount(word));
    }
    for (Term* root : roots_) *root = moved(*root);
    for (const Term** row : rows_) *row = moved(*row);
    compact_trail();

    Term* to = base_;
    std::size_t raw_words = 0;
    for (std::size_t word = 0; word < live_.size(); ++word) {
        for (std::uint64_t bits = live_[word]; bits != 0; bits &= bits - 1) {
            const Term cell =
                base_[word * word_bits + static_cast<std::size_t>(std::countr_zero(bits))];
            *to++ = raw_words > 0 ? cell : moved(cell);
            if (raw_words > 0) {
                --raw_words;
            } else if (cell.tag() == Term::Tag::box_header) {
                raw_words = cell.box_words();
            }
        }
    }
    heap_.release(to);
}

}  // namespace semrun
