#include "semantics/syntax/writer.h"

#include <algorithm>
#include <unordered_set>

#include "semantics/syntax/priorities.h"
#include "semantics/syntax/spelling.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/numbers.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

/// Where a term stands, as far as that decides on brackets.
struct Place {
    int limit;
    /// Of an operator. There, an atom that is an operator needs brackets.
    bool operand = false;
    /// The priority of the operator that follows. A reader would give that operator to a last
    /// operand that has room for it.
    int follower = term_limit + 1;
};

struct Task {
    enum class Kind : std::uint8_t { term, list_rest, infix, postfix, text };
    Kind kind;
    Term term = {};
    Place place = {term_limit};
    std::size_t depth = 0;
    std::string_view text = {};
};

class Writer {
public:
    Writer(const Syntax& syntax, const WriteOptions& options)
        : syntax_(syntax), options_(options) {}

    std::string write(Term term) {
        root_ = term.deref();
        later(root_, {options_.priority, options_.priority < argument_limit}, 1);
        while (!tasks_.empty()) {
            if (options_.max_length != 0 && out_.size() >= options_.max_length) return out_ + "...";
            const Task task = tasks_.back();
            tasks_.pop_back();
            if (is_time_to_look_for_cycles() && !is_acyclic(root_)) return write_cyclic();
            perform(task);
        }
        return std::move(out_);
    }

private:
    /// Small terms, and short excerpts of large ones, are written without that walk.
    bool is_time_to_look_for_cycles() {
        const bool excerpt = options_.max_length <= 500;
        return ++tasks_done_ == 64 + (excerpt ? 4 * options_.max_length : 0) &&
               options_.max_depth == 0;
    }

    /// Starts again, and now writes `...` for a compound that leads back to itself.
    std::string write_cyclic() {
        out_.clear();
        tasks_.clear();
        after_ = After::anything;
        cyclic_ = true;
        return write(root_);
    }

    /// In a cyclic term, each compound is written in full only once, which also rules out blow-up.
    bool is_repeat(Term compound) { return cyclic_ && !written_.insert(compound).second; }
    bool is_too_deep(std::size_t depth) const {
        return options_.max_depth != 0 && depth > options_.max_depth;
    }

    void later(Term term, Place place, std::size_t depth) {
        tasks_.push_back({Task::Kind::term, term.deref(), place, depth});
    }
    void later(std::string_view text) {
        tasks_.push_back({.kind = Task::Kind::text, .text = text});
    }
    std::string_view comma() const { return options_.spacing ? ", " : ","; }

    void perform(const Task& task) {
        switch (task.kind) {
            case Task::Kind::term: return term(task.term, task.place, task.depth);
            case Task::Kind::list_rest: return list_rest(task.term, task.depth);
            case Task::Kind::infix: return infix_operator(task.term.atom());
            case Task::Kind::postfix: return name(task.term.atom());
            case Task::Kind::text: return token(task.text);
        }
    }

    // Tokens.

    /// What the last token asks of the next.
    enum class After : std::uint8_t { anything, prefix_operator, prefix_minus, spaced_operator };

    bool needs_space_before(char first) const {
        if (after_ == After::anything) return false;
        if (after_ == After::prefix_minus && first >= '0' && first <= '9') return true;
        return after_ == After::spaced_operator || first == '(' || (first == '{' && relaxed());
    }

    void token(std::string_view text) {
        if (text.empty()) return;
        if (needs_space_before(text.front()) || would_fuse(out_, text)) out_ += ' ';
        out_ += text;
        after_ = After::anything;
    }

    void name(Atom atom) {
        const std::string_view text = syntax_.symbols.name(atom);
        const bool mimics_nil = text == "[]" && atom != known("[]");
        if (!options_.quoted || !(needs_quotes(text) || mimics_nil)) return token(text);
        token(quote_name(text, syntax_.flags.dialect));
    }

    void string(std::string_view text) {
        options_.quoted ? token(quote_name(text, syntax_.flags.dialect, '"')) : token(text);
    }

    void infix_operator(Atom atom) {
        if (atom == known(",")) return token(comma());
        if (atom == known("|")) return token("|");
        const std::string_view text = syntax_.symbols.name(atom);
        if (std::ranges::count(syntax_.mixed_names, text) > 0) {
            out_.append(" ").append(text).append(" ");
            return;
        }
        // As in SWI-Prolog, a space on the left is matched by one on the right.
        const std::size_t before = out_.size();
        name(atom);
        if (out_.size() > before && out_[before] == ' ') after_ = After::spaced_operator;
    }

    void open_bracket() {
        token("(");
        later(")");
    }

    // Terms.

    void term(Term term, Place place, std::size_t depth) {
        if (is_too_deep(depth) || (term.is_compound() && is_repeat(term))) return token("...");
        if (term.is_number()) return token(spell_number(term));
        if (term.is_string()) return string(term.text());
        if (term.is_atom()) return atom(term.atom(), place);
        if (!term.is_compound()) return variable(term);
        if (is_numbered_variable(term)) return numbered_variable(term.arg(0));
        if (term.is_cons() && (relaxed() || !options_.ignore_ops)) return list(term, depth);
        if (term.is(known("{}", 1)) &&
            (syntax_.flags.dialect == Dialect::relaxed || !options_.ignore_ops))
            return curly(term, depth);
        if (const std::optional<Operator> op = operator_of(term)) {
            return operation(term, *op, place, depth);
        }
        canonical(term, depth);
    }

    void variable(Term variable) {
        if (options_.variable_name) return token(options_.variable_name(variable));
        constexpr std::uint64_t address_bits = (std::uint64_t{1} << 40U) - 1;
        token("_" + std::to_string((variable.word() & address_bits) / sizeof(Term)));
    }

    bool is_numbered_variable(Term term) const {
        if (!options_.numbervars || !term.is(known("$VAR", 1))) return false;
        const Term which = term.arg(0);
        if (which.is_atom() && syntax_.flags.dialect == Dialect::swi) {
            std::string_view text = syntax_.symbols.name(which.atom());
            return !text.empty() && classify(take_character(text)) == CharacterClass::capital;
        }
        return which.is_integer() && integer_value(which) >= 0;
    }
    void numbered_variable(Term which) {
        which.is_atom() ? token(syntax_.symbols.name(which.atom()))
                        : token(spell_numbered_variable(which));
    }

    void atom(Atom atom, Place place) {
        // In SWI-Prolog the dot is an operator, for dicts.
        const bool is_dot =
            syntax_.flags.dialect == Dialect::swi && syntax_.symbols.name(atom) == ".";
        const bool bracketed = place.operand && (is_dot || syntax_.operators.is_operator(atom));
        if (bracketed) open_bracket();
        name(atom);
    }

    void canonical(Term compound, std::size_t depth) {
        name(compound.name());
        out_ += '(';
        later(")");
        for (std::size_t i = compound.arity(); i-- > 0;) {
            later(compound.arg(i), {argument_limit}, depth + 1);
            if (i > 0) later(comma());
        }
    }

    void curly(Term term, std::size_t depth) {
        token("{");
        later("}");
        later(term.arg(0), {term_limit}, depth + 1);
    }

    void list(Term cons, std::size_t depth) {
        token("[");
        later("]");
        list_item(cons, depth);
    }

    void list_item(Term cons, std::size_t depth) {
        tasks_.push_back({Task::Kind::list_rest, cons.arg(1), {argument_limit}, depth + 1});
        later(cons.arg(0), {argument_limit}, depth);
    }

    void list_rest(Term rest, std::size_t depth) {
        if (rest.is_nil()) return;
        if (!rest.is_cons()) {
            token("|");
            return later(rest, {argument_limit}, depth);
        }
        if (is_too_deep(depth) || is_repeat(rest)) return token("|...");
        token(comma());
        list_item(rest, depth);
    }

    // Operators.

    std::optional<Operator> operator_of(Term term) const {
        if (options_.ignore_ops || !term.is_compound() || term.is_cons()) return std::nullopt;
        if (term.arity() == 2) return syntax_.operators.find(term.name(), Fixity::infix);
        if (term.arity() != 1 || is_numbered_variable(term)) return std::nullopt;
        const std::optional<Operator> postfix =
            syntax_.operators.find(term.name(), Fixity::postfix);
        return postfix ? postfix : syntax_.operators.find(term.name(), Fixity::prefix);
    }

    bool needs_brackets(const Operator& op, Place place) const {
        if (op.priority > place.limit) return true;
        if (fixity_of(op.type) != Fixity::postfix) return place.follower <= op.right_limit();
        return place.operand && syntax_.operators.find(op.name, Fixity::infix);
    }
    static Place left_of(const Operator& op) { return {op.left_limit(), true, op.priority}; }

    void operation(Term term, const Operator& op, Place place, std::size_t depth) {
        if (needs_brackets(op, place)) open_bracket();
        const Place right{op.right_limit(), true};
        switch (fixity_of(op.type)) {
            case Fixity::prefix: return prefix_operation(op.name, term.arg(0), right, depth + 1);
            case Fixity::infix:
                later(term.arg(1), right, depth + 1);
                tasks_.push_back({Task::Kind::infix, op.name});
                break;
            case Fixity::postfix: tasks_.push_back({Task::Kind::postfix, op.name}); break;
        }
        later(term.arg(0), left_of(op), depth + 1);
    }

    // -(1) must not read back as a number. SWI-Prolog writes `- 1`, and the standard `- (1)`.
    void prefix_operation(Atom op, Term operand, Place place, std::size_t depth) {
        name(op);
        after_ = op == known("-") ? After::prefix_minus : After::prefix_operator;
        if (op == known("-") && !relaxed() && may_start_with_digit(operand)) {
            open_bracket();
            place = {term_limit};
        }
        later(operand, place, depth);
    }

    bool may_start_with_digit(Term term) const {
        if (term.is_number()) return spell_number(term).front() != '-';
        const std::optional<Operator> op = operator_of(term);
        return op && fixity_of(op->type) != Fixity::prefix;
    }

    bool relaxed() const { return syntax_.flags.dialect != Dialect::iso; }

    const Syntax& syntax_;
    const WriteOptions& options_;
    Term root_;
    std::string out_;
    After after_ = After::anything;
    std::vector<Task> tasks_;
    std::size_t tasks_done_ = 0;
    bool cyclic_ = false;
    std::unordered_set<Term, TermHash> written_;
};

}  // namespace

std::string write_term(Term term, const Syntax& syntax, const WriteOptions& options) {
    return Writer(syntax, options).write(term);
}

std::string write_indicator(Functor functor, const Syntax& syntax) {
    return write_term(functor.name(), syntax, {.priority = 400}) + '/' +
           std::to_string(functor.arity());
}

}  // namespace semrun
