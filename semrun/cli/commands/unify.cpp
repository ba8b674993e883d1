#include <fmt/format.h>

#include <algorithm>

#include "semantics/syntax/reader.h"
#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/text/decoding.h"
#include "semrun/analysis/equations.h"
#include "semrun/cli/commands/commands.h"
#include "semrun/cli/terminal/terminal.h"
#include "semrun/views/formats/render.h"

namespace semrun {
namespace {

constexpr const char* unify_examples = R"(  semrun unify 'plus(s(0), s(0), R)' 'plus(s(M), N, s(P))'
  semrun unify N 's(s(N))'

Exit status:
  0 the terms unify, 1 they do not, 2 bad usage or input)";

struct UnifyOptions : Options {
    std::string left, right;
};

/// Two terms in which one name is one variable.
class Problem {
public:
    explicit Problem(const Flags& flags) : syntax_(flags) {}

    Term read(const std::string& bytes) {
        const std::string text = decode_text(bytes).value_or(bytes);
        const ReadResult result = read_whole_term(text, syntax_, arena_);
        if (const auto* const error = std::get_if<SyntaxError>(&result)) {
            const auto source = std::make_shared<const Source>(Source{"term", text});
            throw InputError(Diagnostic{
                Severity::error, {source, error->position}, "syntax: " + error->message});
        }
        const auto* const term = std::get_if<ReadTerm>(&result);
        if (term == nullptr) throw InputError("a term is empty");
        for (const NamedVariable& variable : term->variables) {
            if (variable.name == "_") continue;
            const auto same = std::ranges::find(named_, variable.name, &NamedVariable::name);
            if (same == named_.end()) {
                named_.push_back(variable);
            } else {
                *variable.variable.cell() = same->variable;
            }
        }
        return term->term;
    }

    std::string text(Term term, std::size_t longest = 400) const {
        const auto name = [this](Term variable) {
            const auto found = std::ranges::find(named_, variable, &NamedVariable::variable);
            return found != named_.end() ? found->name : number_(variable);
        };
        return write_term(term, syntax_,
                          {.numbervars = false,
                           .spacing = true,
                           .priority = 699,
                           .max_length = longest,
                           .variable_name = name});
    }

    /// The first few.
    std::vector<std::string> texts(std::span<const Equation> equations) const {
        constexpr std::size_t most = 12;
        std::vector<std::string> items;
        for (auto next = equations.rbegin(); next != equations.rend() && items.size() < most;
             ++next)
            items.push_back(text(next->left) + " = " + text(next->right));
        if (equations.size() > most) items.emplace_back("...");
        return items;
    }

    std::string why_not(const Equation& equation, EquationRule rule) const {
        const Term left = equation.left.deref();
        const Term right = equation.right.deref();
        if (rule == EquationRule::occurs)
            return fmt::format("{} occurs in {}", text(left), text(right));
        const auto root = [&](Term term) {
            return term.is_compound() ? write_indicator(term.functor(), syntax_) : text(term);
        };
        return fmt::format("{} and {} clash", root(left), root(right));
    }

    std::vector<std::pair<std::string, std::string>> unifier() const {
        std::vector<std::pair<std::string, std::string>> values;
        for (const NamedVariable& named : named_) {
            if (named.variable.deref() != named.variable)
                values.emplace_back(named.name, text(named.variable, std::size_t{1} << 20U));
        }
        return values;
    }

private:
    Syntax syntax_;
    Arena arena_;
    std::vector<NamedVariable> named_;
    std::function<std::string(Term)> number_ = variable_numbering();
};

ExitStatus unify(const UnifyOptions& options, StandardStreams& streams) {
    Terminal terminal(streams, options.style);
    const bool json = options.style == Style::json;
    Problem problem(flags_for_source(options.flags, with_environment(options.dialect), {}));
    const Equation equation{problem.read(options.left), problem.read(options.right)};
    Table steps{{{"rule", Table::Role::rule}, {"equations"}}, {}};
    std::string reason;
    const bool unifiable =
        solve_equation(equation, [&](std::span<const Equation> equations, EquationRule rule) {
            const std::vector<std::string> texts = problem.texts(equations);
            if (json)
                terminal.print(Json::object().add("equations", texts).add("rule", name_of(rule)));
            steps.rows.push_back(
                {std::string(name_of(rule)), fmt::format("{}", fmt::join(texts, ",  "))});
            if (rule >= EquationRule::clash) reason = problem.why_not(equations.back(), rule);
        });
    Json values = Json::object();
    std::string unifier;
    for (const auto& [name, value] : problem.unifier()) {
        values.add(name, value);
        unifier += fmt::format("{}{} = {}", unifier.empty() ? "" : ", ", name, value);
    }
    if (json) {
        Json record = Json::object().add("unifiable", unifiable);
        terminal.print(unifiable ? record.add("unifier", values) : record.add("reason", reason));
    } else {
        terminal.print(render(Drawing{std::move(steps)}, {.width = terminal_width()}));
        terminal.print(unifiable ? "unifier: " + (unifier.empty() ? "empty" : unifier)
                                 : "no unifier: " + reason);
    }
    return unifiable ? ExitStatus::yes : ExitStatus::no;
}

}  // namespace

Command unify_command() {
    const auto options = std::make_shared<UnifyOptions>();
    return {"unify",
            "Unifies two terms, equation by equation",
            {{"LEFT", Argument::Count::one, "A term", store(options->left)},
             {"RIGHT", Argument::Count::one, "Another; a name in both is one variable",
              store(options->right)}},
            flags_for(*options, {Option::json, Option::iso}),
            unify_examples,
            [options](StandardStreams& streams) { return unify(*options, streams); }};
}

}  // namespace semrun
