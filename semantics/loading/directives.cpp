#include "semantics/loading/directives.h"

#include <algorithm>

#include "semantics/syntax/settings.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

using enum Directive;

struct Row {
    std::string_view name;
    std::uint32_t arity;
    Directive kind;
    std::string_view feature = {};
};

constexpr auto rows = std::to_array<Row>({
    {"include", 1, include},
    {"consult", 1, consult},
    {"reconsult", 1, consult},
    {"ensure_loaded", 1, consult},
    {"use_module", 1, consult},
    {"use_module", 2, consult},
    {"reexport", 1, consult},
    {".", 2, consult},
    {"module", 2, module_header},
    {"style_check", 1, style_check},
    {"meta_predicate", 1, without_effect},
    {"public", 1, without_effect},
    {"encoding", 1, without_effect},
    {"table", 1, unsupported, "tabling"},
    {"if", 1, unsupported, "conditional compilation"},

    {"op", 3, op},
    {"set_prolog_flag", 2, set_flag},
    {"dynamic", 1, dynamic},
    {"discontiguous", 1, discontiguous},
    {"multifile", 1, discontiguous},
    {"mode", 1, mode},
    {"initialization", 1, initialization},
    {"initialization", 2, initialization},
});

Row row_of(Term goal, const Symbols& symbols) {
    const auto* const found = std::ranges::find_if(rows, [&](const Row& row) {
        return goal.is_callable() && goal.arity() == row.arity &&
               symbols.name(goal.name()) == row.name;
    });
    return found == rows.end() ? Row{{}, 0, Directive::goal} : *found;
}

}  // namespace

Directive classify_directive(Term goal, const Symbols& symbols) {
    return row_of(goal, symbols).kind;
}

std::string_view missing_feature(Term goal, const Symbols& symbols) {
    return row_of(goal, symbols).feature;
}

bool apply_setting(Term goal, Syntax& syntax, Arena& arena) {
    if (goal.arity() == 2) return semrun::set_flag(goal.arg(0), goal.arg(1), syntax, arena);
    declare_operators(goal.arg(0), goal.arg(1), goal.arg(2), syntax);
    return true;
}

std::vector<Term> declared_items(Term items) {
    std::vector<Term> found;
    std::vector<Term> pending{items};
    while (!pending.empty()) {
        const Term next = pending.back();
        pending.pop_back();
        if (next.is_cons() || next.is(known(",", 2))) {
            pending.insert(pending.end(), {next.arg(1), next.arg(0)});
        } else if (!next.is_nil()) {
            found.push_back(next);
        }
    }
    return found;
}

std::string excerpt(Term term, const Syntax& syntax) {
    return write_term(term, syntax, {.max_length = 80, .variable_name = [](Term) { return "_"; }});
}

std::string excerpt(const PrologError& error, Syntax& syntax, Arena& arena) {
    return excerpt(error.formal(syntax.symbols, arena), syntax);
}

}  // namespace semrun
