// Writing terms (ISO 8.14.2).
#include "machines/builtins/io/term_output.h"

#include <algorithm>

#include "machines/builtins/families.h"
#include "machines/builtins/io/stream_arguments.h"
#include "machines/builtins/written.h"
#include "semantics/syntax/spelling.h"

namespace semrun::prolog {
namespace {

constexpr std::string_view domain = "write_option";

struct WriteRequest {
    WriteOptions options{.quoted = false, .numbervars = false};
    VariableNames names;
    bool full_stop = false;
    bool new_line = false;
};

/// Of two names for one variable, the first counts.
VariableNames given_names(WorldCall& call, Term option) {
    const auto [items, tail] = list_parts(option.arg(0));
    if (!instantiated(tail).is_nil()) throw domain_error(domain, option);
    VariableNames names;
    for (const Term item : items) {
        if (!instantiated(item).is(known("=", 2)) || !instantiated(item.arg(0)).is_atom())
            throw domain_error(domain, option);
        names.emplace(item.arg(1), call.name(item.arg(0)));
    }
    return names;
}

std::int64_t count_option(Term option, std::int64_t most) {
    const Term value = instantiated(option.arg(0));
    if (!value.is_small() || value.small_value() < 0 || value.small_value() > most)
        throw domain_error(domain, option);
    return value.small_value();
}

void take_option(WorldCall& call, Term option, WriteRequest& request) {
    const std::string_view name = option.args().size() == 1 ? call.name(option) : "";
    const auto is_extension = [&](std::string_view wanted) {
        return name == wanted && !call.iso();
    };
    WriteOptions& options = request.options;
    if (name == "quoted") {
        options.quoted = boolean_option(call, option, domain);
    } else if (name == "ignore_ops") {
        options.ignore_ops = boolean_option(call, option, domain);
    } else if (name == "numbervars") {
        options.numbervars = boolean_option(call, option, domain);
    } else if (name == "variable_names") {
        request.names = given_names(call, option);
    } else if (is_extension("max_depth")) {
        options.max_depth = as_size(count_option(option, Term::max_small));
    } else if (is_extension("priority")) {
        options.priority = static_cast<int>(count_option(option, 1200));
    } else if (is_extension("spacing")) {
        options.spacing = option_value(call, option, {"standard", "next_argument"}, domain) == 1;
    } else if (is_extension("fullstop")) {
        request.full_stop = boolean_option(call, option, domain);
    } else if (is_extension("nl")) {
        request.new_line = boolean_option(call, option, domain);
    } else if (!is_extension("portray") && !is_extension("cycles") &&
               (!call.swi() || name.empty())) {
        throw domain_error(domain, option);
    }
}

template <std::string (*text_of)(WorldCall&, Term)>
bool output(WorldCall& call) {
    Stream& stream = text_output(call, 1);
    put(call, stream, text_of(call, last_argument(call)));
    return true;
}

std::string plain_text(WorldCall& call, Term term) { return written(call, term, unquoted()); }
std::string plain_line(WorldCall& call, Term term) { return plain_text(call, term) + '\n'; }
std::string quoted_text(WorldCall& call, Term term) { return written(call, term); }

bool write_term(WorldCall& call) {
    if (call.goal().arity() == 3) instantiated(call.arg(0));
    const std::string text =
        text_with_options(call, call.arg(call.goal().arity() - 2), last_argument(call));
    put(call, text_output(call, 2), text);
    return true;
}

constexpr auto term_output_table = std::to_array<Definition<WorldCall>>({
    {"write", 1, output<plain_text>},
    {"write", 2, output<plain_text>},
    {"writeln", 1, output<plain_line>},
    {"writeln", 2, output<plain_line>},
    {"writeq", 1, output<quoted_text>},
    {"writeq", 2, output<quoted_text>},
    {"print", 1, output<quoted_text>},
    {"print", 2, output<quoted_text>},
    {"write_canonical", 1, output<canonical_text>},
    {"write_canonical", 2, output<canonical_text>},
    {"write_term", 2, write_term},
    {"write_term", 3, write_term},
});

}  // namespace

VariableNames letter_names(WorldCall& call, Term term) {
    VariableNames names;
    // The writer meets each occurrence, however much of the term is shared.
    std::unordered_map<Term, std::size_t, TermHash> occurrences;
    written(call, term, {.variable_name = [&](Term variable) {
                ++occurrences[variable];
                return "_";
            }});
    std::int64_t letters = 0;
    for (const Term variable : variables_of(term)) {
        names[variable] =
            occurrences[variable] == 1 ? "_" : spell_numbered_variable(Term::small(letters++));
    }
    return names;
}

std::string canonical_text(WorldCall& call, Term term) {
    WriteOptions options{.ignore_ops = true, .numbervars = false};
    if (call.iso()) return written(call, term, options);
    const VariableNames names = letter_names(call, term);
    options.variable_name = [&](Term variable) { return names.at(variable); };
    return written(call, term, options);
}

std::string text_with_options(WorldCall& call, Term term, Term options) {
    WriteRequest request;
    for (const Term option : options_argument(options)) take_option(call, option, request);
    request.options.variable_name = [&](Term variable) {
        const auto found = request.names.find(variable);
        return found == request.names.end() ? variable_name(call, variable) : found->second;
    };
    std::string text = written(call, term, request.options);
    if (request.full_stop) text += would_fuse(text, ".") ? " ." : ".";
    if (request.full_stop || request.new_line) text += request.new_line ? '\n' : ' ';
    return text;
}

Family term_output_builtins() { return term_output_table; }

}  // namespace semrun::prolog
