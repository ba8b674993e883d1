#pragma once

#include <map>
#include <vector>

#include "semantics/loading/linker.h"

namespace semrun {

/// Turns the sentences of `swi` into those of a flat program, with no modules, no `=>` and no tests.
class Flattening {
public:
    /// It links the text's modules.
    Flattening(Program& program, ProgramText& text);

    /// None, one, or with the last `=>` rule of a predicate, two.
    std::vector<Term> of(const Sentence& sentence, Term term);
    /// The last clauses of the predicates whose `=>` rules have not been seen to end.
    std::vector<Term> close_rules();

private:
    Term directive(Term goal, Atom module);
    Term test_fact(Term head, Term body, const Sentence& sentence, Term unit);
    Term flat_rule(const Qualified& head, const Qualified& body);
    std::vector<Term> matching_rule(const Qualified& rule);
    Term no_match(Functor functor);
    Term make(std::string_view name, std::initializer_list<Term> args);

    Program& program_;
    ProgramText& text_;
    struct Rules {
        Functor flat;
        std::int64_t to_come = 0;
        bool begun = false;
    };
    std::map<std::uint64_t, Rules> rules_;
};

}  // namespace semrun
