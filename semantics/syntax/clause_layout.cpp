#include "semantics/syntax/clause_layout.h"

#include "semantics/syntax/spelling.h"
#include "semantics/terms/body.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

class ClauseLayout {
public:
    ClauseLayout(const Symbols& symbols, const TermWriter& write)
        : symbols_(symbols), write_(write) {}

    std::string clause(Term clause, Truth truth) {
        const bool is_rule = clause.is(known(":-", 2)) || clause.is(known("-->", 2));
        if (clause.is(known(":-", 1)) || clause.is(known("?-", 1))) {
            (out_ = symbols_.name(clause.name())) += ' ';
            body(clause.arg(0), out_.size());
        } else if (clause.is(known(":-", 2)) && clause.arg(1) == known("true") &&
                   truth == Truth::omitted) {
            term(clause.arg(0), 1199);
        } else if (is_rule) {
            term(clause.arg(0), 1199);
            (out_ += ' ') += symbols_.name(clause.name());
            new_line(indent);
            body(clause.arg(1), indent);
        } else {
            term(clause, 1200);
        }
        return out_ + (would_fuse(out_, ".") ? " .\n" : ".\n");
    }

private:
    static constexpr std::size_t indent = 4;
    /// Beyond it, goals are written on one line. That bounds the recursion.
    static constexpr std::size_t last_column = 120;

    void new_line(std::size_t column) { (out_ += '\n').append(column, ' '); }

    void term(Term term, int priority) { out_ += write_(term, priority); }

    void body(Term goals, std::size_t column) {
        const std::vector<Term> parts = flatten(goals, known(",", 2));
        for (const Term part : std::span(parts).first(parts.size() - 1)) {
            goal(part, column);
            out_ += ',';
            new_line(column);
        }
        goal(parts.back(), column);
    }

    void goal(Term goal, std::size_t column) {
        if (column <= last_column && is_connective(goal)) {
            branches(goal, column);
        } else if (column <= last_column && goal.is(known("\\+", 1))) {
            out_ += "\\+ ";
            this->goal(goal.arg(0), column + 3);
        } else {
            term(goal, 999);
        }
    }

    void branches(Term rest, std::size_t column) {
        const auto start = [&](std::string_view sign) {
            new_line(column);
            (out_ += sign).append(indent - sign.size(), ' ');
        };
        out_ += "(   ";
        for (;; rest = rest.arg(1), start(";")) {
            const bool is_last = !rest.is(known(";", 2));
            Term branch = is_last ? rest : rest.arg(0);
            if (branch.is(known("->", 2)) || branch.is(known("*->", 2))) {
                body(branch.arg(0), column + indent);
                start(symbols_.name(branch.name()));
                branch = branch.arg(1);
            }
            body(branch, column + indent);
            if (is_last) break;
        }
        new_line(column);
        out_ += ')';
    }

    const Symbols& symbols_;
    const TermWriter& write_;
    std::string out_;
};

}  // namespace

std::string lay_out_clause(Term clause, const Symbols& symbols, const TermWriter& write,
                           Truth truth) {
    return ClauseLayout(symbols, write).clause(clause, truth);
}

}  // namespace semrun
