#include "semantics/terms/stored_term.h"

#include <algorithm>
#include <bit>
#include <boost/container/small_vector.hpp>
#include <unordered_map>
#include <utility>

namespace semrun {
namespace {

using Tag = Term::Tag;

bool points_to_block(Term term) { return term.is_compound() || term.is_boxed(); }

Term moved(Term pointer, std::uint64_t bytes) {
    return std::bit_cast<Term>(pointer.word() + bytes);
}

std::uint64_t address(const Term* cell) { return Term::variable(cell).word(); }

/// Copies depth first, with offsets for pointers. While it runs, each cell of the source that was
/// copied says where to: a variable holds its number, and a header the offset of the copy.
class Copier {
public:
    explicit Copier(std::vector<Term>* variables) : variables_(variables) {}
    Copier(const Copier&) = delete;
    Copier& operator=(const Copier&) = delete;
    ~Copier() {
        for (const auto& [cell, old] : overwritten_) *cell = old;
    }

    Term copy(Term term) {
        const Term root = start(term);
        while (!open_.empty()) {
            Open& open = open_.back();
            if (open.next == open.end) {
                finish(open);
                open_.pop_back();
            } else {
                const std::size_t index = open.next++;
                const Term arg = start(*open.source++);
                cells_[index] = arg;
            }
        }
        return root;
    }
    std::span<const Term> cells() const { return {cells_.data(), cells_.size()}; }
    std::uint32_t slots() const { return slots_; }

private:
    struct Open {
        const Term* source;
        std::size_t header, next, end;
    };
    struct Overwritten {
        Term* cell;
        Term old;
    };

    Term start(Term term) {
        term = term.deref();
        switch (term.tag()) {
            case Tag::variable: return first_sight(term);
            case Tag::header: return Term::slot(static_cast<std::uint32_t>(term.name()));
            case Tag::slot: return renumbered(term);
            case Tag::compound: return start_compound(term);
            case Tag::boxed: return copy_box(term);
            default: return term;
        }
    }

    Term next_slot(Term variable) {
        if (variables_ != nullptr) variables_->push_back(variable);
        return Term::slot(slots_++);
    }

    // A header is no term, so it tells a variable that was met from a slot of the source.
    Term first_sight(Term variable) {
        overwrite(variable.cell(), Term::header({Atom{slots_}, 0}));
        return next_slot(variable);
    }

    Term renumbered(Term slot) {
        Term& known_slot = old_slots_[slot.slot_index()];
        if (!known_slot) known_slot = next_slot(slot);
        return known_slot;
    }

    Term start_compound(Term term) {
        if (term.cell()->is_compound()) return *term.cell();
        const std::size_t header = cells_.size();
        const Functor functor = term.functor();
        cells_.resize(header + 1 + functor.arity());
        cells_[header] = Term::header(functor);
        open_.push_back({term.cell() + 1, header, header + 1, cells_.size()});
        overwrite(term.cell(), offset(header, Tag::compound));
        return *term.cell();
    }

    Term copy_box(Term box) {
        const Term copy = offset(cells_.size(), Tag::boxed);
        cells_.insert(cells_.end(), box.cell(), box.cell() + 1 + box.cell()->box_words());
        return copy;
    }

    void finish(const Open& open) {
        const auto ground = [&](Term arg) {
            return points_to_block(arg) ? moved(arg, address(cells_.data())).known_ground()
                                        : arg.is_atomic();
        };
        if (std::all_of(cells_.data() + open.header + 1, cells_.data() + open.end, ground)) {
            cells_[open.header].set(Term::Flag::ground);
        }
    }

    void overwrite(Term* cell, Term note) {
        overwritten_.push_back({cell, *cell});
        *cell = note;
    }

    static Term offset(std::size_t index, Tag tag) {
        return moved(Term::pointer(nullptr, tag), index * sizeof(Term));
    }

    // Most terms are small, and are copied with no allocation but that of the result.
    boost::container::small_vector<Term, 64> cells_;
    std::vector<Term>* variables_;
    boost::container::small_vector<Open, 16> open_;
    boost::container::small_vector<Overwritten, 32> overwritten_;
    std::unordered_map<std::uint32_t, Term> old_slots_;
    std::uint32_t slots_ = 0;
};

/// Copies a run of whole blocks, passing each cell that is a term or a header through `change`.
template <class Change>
void copy_cells(std::span<const Term> from, Term* to, Change change) {
    for (std::size_t i = 0; i < from.size(); ++i) {
        const Term cell = from[i];
        to[i] = change(cell);
        if (cell.tag() != Tag::box_header) continue;
        for (std::size_t words = cell.box_words(); words > 0; --words, ++i) to[i + 1] = from[i + 1];
    }
}

bool is_open(Term pattern) { return pattern.is_compound() && !pattern.known_ground(); }

/// The first few levels go on the C++ stack, which is faster. The rest is left in `deep`.
Term substitute_compound(Term pattern, const Term* values, Arena& arena, std::vector<Term*>& deep,
                         int levels = 16) {
    const Term* const from = pattern.cell();
    const std::size_t arity = from->header_functor().arity();
    Term* const cells = arena.allocate(arity + 1);
    bool ground = true;
    for (std::size_t i = 1; i <= arity; ++i) {
        Term arg = from[i];
        if (arg.is_slot()) {
            arg = values[arg.slot_index()].deref();
        } else if (is_open(arg) && levels > 0) {
            arg = substitute_compound(arg, values, arena, deep, levels - 1);
        } else if (is_open(arg)) {
            deep.push_back(cells + i);
        }
        cells[i] = arg;
        ground &= arg.known_ground();
    }
    *cells = Term::header(from->header_functor());
    if (ground) cells->set(Term::Flag::ground);
    return Term::compound(cells);
}

}  // namespace

StoredTerm::StoredTerm(Term term, std::vector<Term>* variables) : root_(term.deref()) {
    if (root_.is_atom() || root_.is_small()) return;
    Copier copier(variables);
    const Term root = copier.copy(term);
    slots_ = copier.slots();
    cells_.resize(copier.cells().size());
    const auto place = [base = address(cells_.data())](Term cell) {
        return points_to_block(cell) ? moved(cell, base) : cell;
    };
    copy_cells(copier.cells(), cells_.data(), place);
    root_ = place(root);
}

Term StoredTerm::instantiate(std::span<const Term> values, Arena& arena) const {
    Term* const copy = arena.allocate(cells_.size());
    const auto place = [&, distance = address(copy) - address(cells_.data())](Term cell) {
        if (cell.is_slot()) return values[cell.slot_index()];
        return points_to_block(cell) ? moved(cell, distance) : cell;
    };
    copy_cells(cells_, copy, place);
    return place(root_).deref();
}

Term substitute(Term pattern, const Term* values, Arena& arena) {
    if (pattern.is_slot()) return values[pattern.slot_index()].deref();
    if (!is_open(pattern)) return pattern;
    std::vector<Term*> deep;
    const Term result = substitute_compound(pattern, values, arena, deep);
    while (!deep.empty()) {
        Term* const cell = deep.back();
        deep.pop_back();
        *cell = substitute_compound(*cell, values, arena, deep);
    }
    return result;
}

}  // namespace semrun
