#include "semantics/program/clause_source.h"

#include <algorithm>

#include "semantics/program/clause_text.h"
#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

std::size_t offset_of(const Location& location) {
    const std::string& text = location.source->text;
    std::size_t offset = 0;
    for (std::uint32_t line = 1; line < location.position.line; ++line)
        offset = text.find('\n', offset) + 1;
    for (std::uint32_t column = 1; column < location.position.column; ++column) {
        ++offset;
        while (offset < text.size() && (static_cast<unsigned char>(text[offset]) & 0xC0U) == 0x80U)
            ++offset;
    }
    return std::min(offset, text.size());
}

struct Subterm {
    Term term;
    Position position;
};

/// From left to right, and each before its arguments.
std::vector<Subterm> subterms_of(Subterm whole, const SubtermPositions& positions) {
    std::vector<Subterm> all;
    for (std::vector pending{whole}; !pending.empty();) {
        const Term term = all.emplace_back(pending.back()).term;
        pending.pop_back();
        for (std::size_t i = term.args().size(); i-- > 0;)
            pending.push_back({term.arg(i), positions.of_argument(term, i)});
    }
    return all;
}

/// A clause as it was typed.
class Typed {
public:
    Typed(const Clause& clause, const Syntax& syntax) : clause_(clause), syntax_(syntax) {
        const auto& [source, start] = clause.location;
        if (!source || start.line == 0) return;
        const ReadOptions options{Ending::dot_or_end_of_text, Positions::of_subterms,
                                  offset_of(clause.location), start};
        const ReadResult result = Reader(source->text, syntax, options).next(arena_);
        const ReadTerm* const read = std::get_if<ReadTerm>(&result);
        if (read == nullptr) return;
        parts = subterms_of({read->term, read->position}, read->subterms);
        // Each variable becomes the clause's of that name, so that the two can be compared.
        for (const NamedVariable& variable : read->variables) {
            const auto own =
                std::ranges::find(clause.variables(), variable.name, &NamedVariable::name);
            *variable.variable.cell() =
                own != clause.variables().end() ? own->variable : Term(known("[]"));
        }
    }

    /// Loading may have put a module before the name, and the two lists of a grammar rule after the
    /// arguments. It has made call(G) of a variable G.
    bool became(Term typed, Term goal) const {
        if (!goal.is_callable()) return false;
        if (typed.is_variable()) return goal.is(known("call", 1)) && goal.arg(0) == typed.deref();
        if (!typed.is_callable()) return false;
        const std::string name(syntax_.symbols.name(typed.name()));
        if (goal.name() != typed.name() && !syntax_.symbols.name(goal.name()).ends_with(':' + name))
            return false;
        if (goal.arity() != typed.arity() && goal.arity() != typed.arity() + 2) return false;
        for (std::size_t i = 0; i < typed.arity(); ++i) {
            if (part_text(typed.arg(i), clause_, syntax_) !=
                part_text(goal.arg(i), clause_, syntax_))
                return false;
        }
        return true;
    }

    std::vector<Subterm> parts;

private:
    const Clause& clause_;
    const Syntax& syntax_;
    Arena arena_;
};

}  // namespace

std::vector<Position> positions_of(Atom atom, const Clause& clause, const Syntax& syntax) {
    const Typed typed(clause, syntax);
    std::vector<Position> positions;
    for (const Subterm& part : typed.parts) {
        if (part.term == Term(atom)) positions.push_back(part.position);
    }
    return positions;
}

// Goals that read alike are told apart by how many such goals follow them.
Location location_of(Term goal, const Clause& clause, const Syntax& syntax) {
    const Typed typed(clause, syntax);
    std::vector<Subterm> alike = typed.parts;
    std::erase_if(alike, [&](const Subterm& part) { return !typed.became(part.term, goal); });
    if (alike.empty()) return clause.location;
    const std::vector<Subterm> body = subterms_of({clause.body(), {}}, {});
    const auto from_here = static_cast<std::size_t>(
        std::count_if(std::ranges::find(body, goal, &Subterm::term), body.end(),
                      [&](const Subterm& part) { return typed.became(alike[0].term, part.term); }));
    const Position position =
        alike[alike.size() - std::clamp<std::size_t>(from_here, 1, alike.size())].position;
    return position.line == 0 ? clause.location : Location{clause.location.source, position};
}

}  // namespace semrun
