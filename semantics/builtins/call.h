#pragma once

#include <algorithm>
#include <span>
#include <string_view>

#include "semantics/arithmetic/evaluate.h"
#include "semantics/program/program.h"

namespace semrun::prolog {

/// What a built-in's result is worth to logic, best first.
enum class Standing : std::uint8_t {
    fact,       ///< no later binding changes it: each solution holds, and there is no other
    spelled,    ///< each solution holds, but so may one that spells the same text another way
    partial,    ///< each solution holds, but some are left out
    momentary,  ///< a later binding could change it, as for var/1
    unordered,  ///< it even depends on which of two variables is older, and so on the machine
};

/// One call of a built-in, by a machine or by the checker, each with unification of its own. The
/// built-in's function returns whether it succeeds, or throws PrologError. It need not undo its
/// bindings when it fails, and may keep a term of the heap for later only through `retry`.
class Call {
public:
    Call(const Program& program, Arena& heap, Term goal, Term progress, bool judge)
        : judged(judge), program_(program), heap_(heap), goal_(goal), progress_(progress) {}
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;
    virtual ~Call() = default;

    Term goal() const { return goal_; }
    /// Dereferenced, from 0.
    Term arg(std::size_t index) const { return goal_.arg(index); }

    virtual bool unify(Term left, Term right) = 0;
    virtual bool unify_with_occurs_check(Term left, Term right) { return unify(left, right); }
    /// Also as far as each open dif/2 goes. Binds nothing.
    virtual bool unifiable(Term left, Term right) = 0;

    /// Asks to be called again on backtracking, or at once if this call fails. It comes at most once
    /// a call, and before anything is bound.
    virtual void retry(Term progress) = 0;
    /// What the last call gave to `retry`. None on the first.
    Term progress() const { return progress_; }

    /// What is left of the memory budget, in bytes.
    virtual std::size_t room() const = 0;
    /// For memory beside the heap. Small amounts are left to the caller's own regular check.
    void require_room(std::uint64_t bytes) const {
        if (bytes > 4096 && bytes > room() / 2) throw OutOfMemory();
    }

    Arena& heap() { return heap_; }
    const Program& program() const { return program_; }
    Dialect dialect() const { return program_.flags.dialect; }
    bool iso() const { return dialect() == Dialect::iso; }
    bool swi() const { return dialect() == Dialect::swi; }

    Atom atom(std::string_view name) const {
        require_room(name.size());
        return program_.symbols.intern(name);
    }
    Term compound(std::string_view name, std::initializer_list<Term> args) {
        return heap_.compound(atom(name), args);
    }
    /// Of an atom or a compound. Any other term has the empty name.
    std::string_view name(Term term) const {
        return term.is_callable() ? program_.symbols.name(term.name()) : "";
    }

    void at_best(Standing worth) { standing = std::max(standing, worth); }

    /// Whether anyone will look at `standing`. If not, a function need not work for it.
    const bool judged;
    Standing standing = Standing::fact;

private:
    const Program& program_;
    Arena& heap_;
    Term goal_;
    Term progress_;
};

template <class Caller>
struct Definition {
    std::string_view name;
    std::uint32_t arity;
    bool (*function)(Caller&);
};

template <class Caller>
using Families = std::initializer_list<std::span<const Definition<Caller>>>;

/// The function of each procedure, by its id. Null where none of the families has one.
template <class Caller>
auto functions_by_id(Families<Caller> usual, Families<Caller> of_swi) {
    std::vector<bool (*)(Caller&)> functions;
    for (const auto& [table, families] :
         {std::pair(builtin_table(), usual), std::pair(swi_builtin_table(), of_swi)}) {
        const std::size_t first = functions.size();
        functions.resize(first + table.size());
        for (const auto family : families) {
            for (const Definition<Caller>& definition : family) {
                const auto row = std::ranges::find_if(table, [&](const Builtin& builtin) {
                    return builtin.arity == definition.arity && builtin.name == definition.name;
                });
                functions.at(first + static_cast<std::size_t>(row - table.begin())) =
                    definition.function;
            }
        }
    }
    return functions;
}

}  // namespace semrun::prolog
