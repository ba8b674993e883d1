#include "semantics/terms/rename.h"

#include <algorithm>
#include <utility>

namespace semrun {
namespace {

/// While it runs, the header of a compound that was copied holds the copy, and the cell of a variable
/// holds the copy's address under a tag that no term has.
class Renamer {
public:
    explicit Renamer(Arena& arena) : arena_(arena) {}
    Renamer(const Renamer&) = delete;
    Renamer& operator=(const Renamer&) = delete;
    ~Renamer() {
        for (const auto& [cell, old] : overwritten_) *cell = old;
    }

    Term copy(Term term) {
        Term root;
        start(term, root);
        while (!open_.empty()) {
            Open& open = open_.back();
            if (open.next <= open.copy->header_functor().arity()) {
                const std::uint32_t index = open.next++;
                start(overwritten_[open.source].first[index], open.copy[index]);
            } else {
                finish(open);
                open_.pop_back();
            }
        }
        return root;
    }

private:
    struct Open {
        std::size_t source;  ///< in `overwritten_`
        Term* copy;
        Term* place;
        std::uint32_t next = 1;
    };

    void start(Term term, Term& place) {
        term = term.deref();
        if (term.tag() == Term::Tag::header) {
            place = Term::variable(term.cell());
        } else if (term.is_variable()) {
            place = arena_.variable();
            overwrite(term.cell(), Term::pointer(place.cell(), Term::Tag::header));
        } else if (term.is_compound() && term.cell()->is_compound()) {
            place = *term.cell();
        } else if (term.known_ground()) {
            place = term;
        } else {
            Term* const copy = arena_.allocate(term.arity() + 1);
            *copy = Term::header(term.functor());
            open_.push_back({overwritten_.size(), copy, &place});
            overwrite(term.cell(), place = Term::compound(copy));
        }
    }

    void finish(const Open& open) {
        if (!std::ranges::all_of(Term::compound(open.copy).args(), &Term::known_ground)) return;
        auto& [cell, header] = overwritten_[open.source];
        header.set(Term::Flag::ground);
        *cell = header;
        *open.place = Term::compound(cell);
    }

    void overwrite(Term* cell, Term note) {
        overwritten_.emplace_back(cell, *cell);
        *cell = note;
    }

    Arena& arena_;
    std::vector<Open> open_;
    std::vector<std::pair<Term*, Term>> overwritten_;
};

}  // namespace

Term rename_apart(Term term, Arena& arena) {
    term = term.deref();
    return term.known_ground() ? term : Renamer(arena).copy(term);
}

}  // namespace semrun
