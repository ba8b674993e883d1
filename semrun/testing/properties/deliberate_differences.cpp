#include "semrun/testing/properties/deliberate_differences.h"

#include <algorithm>

#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

bool is_odd_numeral(const LibraryCall::Argument& argument) {
    std::string text;
    for (const std::string& part : argument.parts) text += part;
    return text.ends_with("0'") || (text.starts_with('-') && text.find('\'') != std::string::npos &&
                                    argument.form != LibraryCall::Argument::Form::list);
}

/// Two runs of a call that part somewhere.
struct Parting {
    const LibraryCall& call;
    const Transcript& ours;
    const Transcript& theirs;
    const Syntax& syntax;

    bool raises(const Transcript& run, std::string_view start) const {
        return run.end == End::error && write_term(run.error.term(), syntax).starts_with(start);
    }

    bool asks_for_first_argument() const {
        const LibraryCall::Argument& first = call.arguments.front();
        return first.form == LibraryCall::Argument::Form::variable || first.asked_back;
    }
    bool has_empty_brackets() const {
        const auto are_brackets = [](const auto& a, const auto& b) { return a == "(" && b == ")"; };
        return std::ranges::any_of(call.arguments, [&](const LibraryCall::Argument& argument) {
            return std::ranges::adjacent_find(argument.parts, are_brackets) != argument.parts.end();
        });
    }
    bool they_spell_a_variable() const {
        const WriteOptions options{.variable_name = [](Term /*slot*/) { return "V"; }};
        return !theirs.answers.empty() &&
               write_term(theirs.answers.front().term(), syntax, options).find('_') !=
                   std::string::npos;
    }

    bool is_deliberate_for_lists() const {
        // Ours are pure clauses, which fail on what is no list and enumerate an unbound one. A
        // test for either would make their answers conditional.
        if (raises(theirs, "existence_error(matching_rule,")) return true;
        if (call.name == "permutation" && theirs.end == End::error) return true;
        // Its key may also be a path, or that of a dict, which we do not have.
        if (call.name == "sort" && call.arguments.size() == 4) {
            const std::string key = call.arguments.front().text("0");
            if (key.size() > 9 || raises(ours, "type_error(integer,")) return true;
        }
        // Of an item such as f(a), it blames the argument where the standard blames f/1.
        return call.name.ends_with("_list") && raises(ours, "type_error(") &&
               theirs.end == End::error;
    }

    bool is_deliberate_for_text() const {
        // The readers word their complaints differently.
        if (raises(ours, "syntax_error(") && raises(theirs, "syntax_error(")) return true;
        // It reads past the end of a text that stops at 0', and takes no minus before a radix.
        if (std::ranges::any_of(call.arguments, is_odd_numeral)) return true;
        // It fails on a list with a variable for the string, though an instance may hold.
        if (call.name.starts_with("string_c") && call.arguments.size() == 2 &&
            call.arguments.front().form == LibraryCall::Argument::Form::list &&
            raises(ours, "instantiation_error"))
            return true;
        // We have no compound without arguments, and a variable's name comes from its address.
        if (call.name.starts_with("term_")) return has_empty_brackets() || they_spell_a_variable();
        // We enumerate only Latin-1, where these two types have fewer characters than are compared.
        if (call.name.ends_with("_type")) {
            const std::string type = call.arguments.back().text("");
            return asks_for_first_argument() && (type == "space" || type == "period");
        }
        // It takes a character for its code only while it looks for the index: that is no fact.
        return call.name == "string_code" && asks_for_first_argument() &&
               call.arguments.back().text("0").find_first_not_of("0123456789") != std::string::npos;
    }
};

}  // namespace

bool differs_deliberately(const LibraryCall& call, const Transcript& ours, const Transcript& theirs,
                          const Syntax& syntax) {
    const Parting parting{call, ours, theirs, syntax};
    // An index or code beyond a machine word is an error of its own there. Here it is just large.
    return parting.raises(theirs, "representation_error(size_t)") ||
           parting.raises(theirs, "representation_error(int") ||
           parting.is_deliberate_for_lists() || parting.is_deliberate_for_text();
}

}  // namespace semrun
