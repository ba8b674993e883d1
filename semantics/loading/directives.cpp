#include "semantics/loading/directives.h"

#include <span>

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
    {"module", 2, module_header},
    {"style_check", 1, style_check},
    {"meta_predicate", 1, without_effect},
    {"public", 1, without_effect},
    {"encoding", 1, without_effect},
    {"table", 1, unsupported, "tabling"},
    {"if", 1, unsupported, "conditional compilation without --dialect=swi"},

    {"op", 3, op},
    {"set_prolog_flag", 2, set_flag},
    {"dynamic", 1, dynamic},
    {"discontiguous", 1, discontiguous},
    {"multifile", 1, discontiguous},
    {"mode", 1, mode},
    {"initialization", 1, initialization},
    {"initialization", 2, initialization},
});

/// These come first under `swi`.
constexpr auto swi_rows = std::to_array<Row>({
    {"reexport", 2, consult},
    {"autoload", 1, consult},
    {"autoload", 2, consult},
    {"load_files", 2, consult},
    {"if", 1, conditional},
    {"elif", 1, conditional},
    {"else", 0, conditional},
    {"endif", 0, conditional},
    {"begin_tests", 1, begin_tests},
    {"begin_tests", 2, begin_tests},
    {"end_tests", 1, end_tests},
    {"load_test_files", 1, load_test_files},
    {"meta_predicate", 1, meta_predicate},
    {"thread_local", 1, dynamic},
    {"volatile", 1, without_effect},
    {"det", 1, without_effect},
    {"license", 1, without_effect},
    {"module_transparent", 1, unsupported, "transparent predicates"},
});

Row row_of(Term goal, const Syntax& syntax) {
    if (goal.is_cons()) return {{}, 2, consult};
    const auto is = [&](Term term, std::string_view name, std::uint32_t arity) {
        return term.is_callable() && term.arity() == arity &&
               syntax.symbols.name(term.name()) == name;
    };
    if (is(goal, "expects_dialect", 1) && is(goal.arg(0), "swi", 0)) return {{}, 1, expects_swi};
    const bool swi = syntax.flags.dialect == Dialect::swi;
    for (const std::span<const Row> table :
         {std::span(swi_rows).first(swi ? swi_rows.size() : 0), std::span<const Row>(rows)}) {
        for (const Row& row : table) {
            if (is(goal, row.name, row.arity)) return row;
        }
    }
    return {{}, 0, Directive::goal};
}

}  // namespace

Directive classify_directive(Term goal, const Syntax& syntax) { return row_of(goal, syntax).kind; }

std::string_view missing_feature(Term goal, const Syntax& syntax) {
    return row_of(goal, syntax).feature;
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

std::optional<Functor> indicated(Term indicator) {
    const bool nonterminal = indicator.is(known("//", 2));
    if (!nonterminal && !indicator.is(known("/", 2))) return std::nullopt;
    if (!indicator.arg(0).is_atom() || !indicator.arg(1).is_small()) return std::nullopt;
    const std::int64_t arity = indicator.arg(1).small_value();
    if (arity < 0 || arity + 2 > Functor::max_arity) return std::nullopt;
    return Functor(indicator.arg(0).atom(),
                   static_cast<std::uint32_t>(arity + (nonterminal ? 2 : 0)));
}

std::string excerpt(Term term, const Syntax& syntax) {
    return write_term(term, syntax, {.max_length = 80, .variable_name = [](Term) { return "_"; }});
}

std::string excerpt(const PrologError& error, Syntax& syntax, Arena& arena) {
    return excerpt(error.formal(syntax.symbols, arena), syntax);
}

}  // namespace semrun
