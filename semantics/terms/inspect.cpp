#include "semantics/terms/inspect.h"

#include <algorithm>
#include <unordered_set>

namespace semrun {
namespace {

using Flag = Term::Flag;

/// Calls `visit` on each occurrence of a variable in a compound not seen before, until it says no.
template <class Visit>
bool all_variables(Term term, Visit visit) {
    struct Marks {
        std::vector<Term*> headers;
        ~Marks() {
            for (Term* header : headers) header->clear(Flag::entered);
        }
    } marks;
    std::vector<Term> pending{term};
    while (!pending.empty()) {
        const Term next = pending.back().deref();
        pending.pop_back();
        if (next.known_ground()) continue;
        if (!next.is_compound()) {
            if (!visit(next)) return false;
        } else if (!next.cell()->has(Flag::entered)) {
            marks.headers.push_back(next.cell());
            next.cell()->set(Flag::entered);
            pending.insert(pending.end(), next.args().rbegin(), next.args().rend());
        }
    }
    return true;
}

}  // namespace

bool is_ground(Term term) {
    return term.deref().known_ground() || all_variables(term, [](Term) { return false; });
}

std::vector<Term> variables_of(Term term) {
    std::vector<Term> variables;
    std::unordered_set<Term, TermHash> seen;
    all_variables(term, [&](Term variable) {
        if (seen.insert(variable).second) variables.push_back(variable);
        return true;
    });
    return variables;
}

bool occurs_in(Term variable, Term term) {
    return std::ranges::count(variables_of(term), variable) > 0;
}

bool is_acyclic(Term term) { return CycleFinder().acyclic(term); }

// Brent's cycle detection: `landmark` jumps ahead at each power of two.
ListParts list_parts(Term list) {
    ListParts parts{{}, list.deref()};
    Term landmark;
    while (parts.tail.is_cons() && parts.tail != landmark) {
        const std::size_t length = parts.items.size();
        if ((length & (length - 1)) == 0) landmark = parts.tail;
        parts.items.push_back(parts.tail.arg(0));
        parts.tail = parts.tail.arg(1);
    }
    return parts;
}

std::vector<Term> flatten(Term term, Functor connective) {
    std::vector<Term> leaves;
    std::vector<Term> pending{term.deref()};
    while (!pending.empty()) {
        const Term next = pending.back();
        pending.pop_back();
        if (next.is(connective)) {
            pending.insert(pending.end(), {next.arg(1), next.arg(0)});
        } else {
            leaves.push_back(next);
        }
    }
    return leaves;
}

CycleFinder::~CycleFinder() {
    for (Term* header : marked_) {
        header->clear(Flag::entered);
        header->clear(Flag::finished);
    }
}

bool CycleFinder::enter(Term term) {
    if (!term.is_compound()) return true;
    Term* const header = term.cell();
    if (header->has(Flag::entered)) return header->has(Flag::finished);
    marked_.push_back(header);
    header->set(Flag::entered);
    open_.push_back({header, term.args()});
    return true;
}

bool CycleFinder::acyclic(Term term) {
    open_.clear();
    if (!enter(term.deref())) return false;
    while (!open_.empty()) {
        Open& open = open_.back();
        if (open.rest.empty()) {
            open.header->set(Flag::finished);
            open_.pop_back();
            continue;
        }
        const Term arg = open.rest.front().deref();
        open.rest = open.rest.subspan(1);
        if (!enter(arg)) return false;
    }
    return true;
}

}  // namespace semrun
