#include "semantics/loading/conditionals.h"

#include "semantics/loading/imports.h"
#include "semantics/syntax/settings.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

std::optional<bool> flag_has(Term flag, Term value, const Syntax& syntax) {
    if (!flag.is_atom() || !value.is_atom()) return std::nullopt;
    auto flags = flag_values(syntax.flags);
    flags.insert(flags.end(), {{"dialect", "swi"}, {"bounded", "false"}});
    for (const auto& [name, setting] : flags) {
        if (name == syntax.symbols.name(flag.atom()))
            return setting == syntax.symbols.name(value.atom());
    }
    return std::nullopt;
}

bool source_exists(Term name, const Syntax& syntax, const Source& from, const SourceReader& files) {
    const bool is_library = name.is({syntax.symbols.intern("library"), 1});
    const std::string path =
        spelled_path(is_library ? name.arg(0) : name, syntax.symbols).value_or("");
    return is_library ? library_coverage(path, syntax.flags.dialect) == Coverage::covered
                      : find_file(path, from, files).has_value();
}

std::optional<bool> truth_of_test(Term test, const Syntax& syntax, const Source& from,
                                  const SourceReader& files) {
    if (test == known("true")) return true;
    if (test == known("fail") || test == known("false")) return false;
    if (test.is({syntax.symbols.intern("current_prolog_flag"), 2}))
        return flag_has(test.arg(0), test.arg(1), syntax);
    if (test.is({syntax.symbols.intern("exists_source"), 1}))
        return source_exists(test.arg(0), syntax, from, files);
    return std::nullopt;
}

}  // namespace

std::optional<bool> plain_truth(Term condition, const Syntax& syntax, const Source& from,
                                const SourceReader& files) {
    for (Term test : flatten(condition, known(",", 2))) {
        bool wanted = true;
        for (; test.is(known("\\+", 1)); test = test.arg(0)) wanted = !wanted;
        const std::optional<bool> truth = truth_of_test(test, syntax, from, files);
        if (truth != wanted) return truth ? std::optional(false) : std::nullopt;
    }
    return true;
}

Term Conditionals::take(const Sentence& directive, const Decider& decide) {
    const Term goal = directive.term.arg(0);
    const std::string name(syntax_.symbols.name(goal.name()));
    if (name == "if") {
        blocks_.push_back({skipping() ? State::done : State::seeking, directive.location});
    } else if (blocks_.empty()) {
        text_.diagnostics.push_back(
            {Severity::error, directive.location, "this :- " + name + " has no :- if before it"});
        return {};
    }
    const State state = blocks_.back().state;
    if (name == "endif") {
        blocks_.pop_back();
    } else if (state == State::seeking) {
        return try_condition(goal.is_atom() ? known("true") : goal.arg(0), decide);
    } else if (state == State::taking) {
        blocks_.back().state = State::done;
    }
    return state == State::undecided ? goal : Term();
}

Term Conditionals::try_condition(Term condition, const Decider& decide) {
    const std::optional<bool> holds = decide(condition);
    blocks_.back().state = !holds ? State::undecided : *holds ? State::taking : State::seeking;
    return holds ? Term() : text_.arena.compound(syntax_.symbols.intern("if"), {condition});
}

bool Conditionals::skipping() const {
    return !blocks_.empty() &&
           (blocks_.back().state == State::seeking || blocks_.back().state == State::done);
}

void Conditionals::close() {
    for (const Block& block : blocks_)
        text_.diagnostics.push_back({Severity::error, block.opened, "this :- if has no :- endif"});
    blocks_.clear();
}

}  // namespace semrun
