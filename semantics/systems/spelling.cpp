#include "semantics/systems/spelling.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/syntax/variable_numbering.h"
#include "semantics/syntax/writer.h"
#include "semantics/systems/signs.h"
#include "semantics/terms/body.h"
#include "semantics/text/characters.h"
#include "semantics/text/utf8.h"

namespace semrun::systems {
namespace {

constexpr int an_argument = 999;
constexpr int right_of_equals = 699;
/// This bounds the recursion.
constexpr int deepest_part = 40;
/// How many items are counted in all. Chains may share theirs, or be cyclic.
constexpr std::size_t most_counted = 20'000;

class Speller {
public:
    Speller(const System& system, const Spelling& spelling)
        : system_(system),
          syntax_(system.program),
          spelling_(spelling),
          room_(200 + 8 * std::min<std::size_t>(spelling.items * spelling.items, 1U << 16U)) {}

    Spelled spell(Term goal) {
        write(goal.deref(), {an_argument, Role::goal});
        return std::move(spelled_);
    }
    std::string spell_value(Term value) {
        write(value.deref(), {right_of_equals, Role::part});
        return std::move(spelled_.text);
    }

private:
    enum class Role : std::uint8_t {
        goal,  ///< of the rule's own body, where a connective is Prolog's and has no sign
        part,  ///< of a judgment
        leaf,  ///< a side of ≐
    };
    struct Place {
        int limit;
        Role role;
        int depth = 0;
    };

    void put(std::string_view text) { spelled_.text += text; }

    void write(Term term, Place place) {
        if (room_ == 0) return put("…");
        --room_;
        if (++place.depth > deepest_part) return put("…");
        if (!term.is_callable() || place.role == Role::leaf)
            return put(spelling_.leaf(term, place.limit));
        if (const DeclaredNotation* const notation = system_.notation_of(term.functor()))
            return bracketed(an_argument, place.limit, [&] { fill(*notation, term, place); });
        const Atom name = name_of(term.functor(), place.role);
        if (name != term.name() && term.is_atom()) return put(syntax_.symbols.name(name));
        if (term.is_atom() || (place.role == Role::part && !is_own(term.functor())))
            return put(spelling_.leaf(term, place.limit));
        if (term.is_cons()) return list(term, place);
        const std::optional<Operator> op = operator_of(name, term.arity());
        if (!op) return application(term, place);
        bracketed(op->priority, place.limit, [&] { operation(term, *op, place); });
    }

    bool is_own(Functor functor) const {
        return system_.mentions(functor) || sign_of(functor, syntax_.symbols);
    }

    Atom name_of(Functor functor, Role role) const {
        if (role == Role::goal || !system_.has_signs) return functor.name();
        return sign_of(functor, syntax_.symbols).value_or(functor.name());
    }

    std::optional<Operator> operator_of(Atom name, std::uint32_t arity) const {
        if (arity == 2) return syntax_.operators.find(name, Fixity::infix);
        if (arity != 1) return std::nullopt;
        const auto prefix = syntax_.operators.find(name, Fixity::prefix);
        return prefix ? prefix : syntax_.operators.find(name, Fixity::postfix);
    }

    /// An operator's name needs no quotes in a picture, unless it would not show.
    std::string word(Atom name) const {
        const std::string_view bare = syntax_.symbols.name(name);
        const bool shows = std::ranges::none_of(bare, [](char c) { return c >= 0 && c <= ' '; });
        return shows && !bare.empty() ? std::string(bare) : write_term(name, syntax_);
    }

    template <class Write>
    void bracketed(int priority, int limit, Write inside) {
        if (priority > limit) put("(");
        inside();
        if (priority > limit) put(")");
    }

    static Role role_inside(Term term, Role role) {
        if (role == Role::part && term.is(known("=", 2))) return Role::leaf;
        const bool has_goals = is_connective(term) || term.is(known("\\+", 1));
        return role == Role::goal && has_goals ? Role::goal : Role::part;
    }

    void application(Term term, Place place) {
        put(write_term(term.name(), syntax_));
        for (std::size_t i = 0; i < term.arity(); ++i) {
            put(i == 0 ? "(" : ", ");
            write(term.arg(i), {an_argument, Role::part, place.depth});
        }
        put(")");
    }

    void operation(Term term, const Operator& op, Place place) {
        const Role role = role_inside(term, place.role);
        const Place left{op.left_limit(), role, place.depth};
        const Place right{op.right_limit(), role, place.depth};
        const std::string name = word(op.name);
        switch (fixity_of(op.type)) {
            case Fixity::prefix: put(name + ' '); return write(term.arg(0), right);
            case Fixity::postfix: write(term.arg(0), left); return put(' ' + name);
            case Fixity::infix: break;
        }
        const std::string between = name == "," ? ", " : ' ' + name + ' ';
        if (op.type == OperatorType::xfy) return chain(term, between, left, right);
        write(term.arg(0), left);
        put(between);
        write(term.arg(1), right);
    }

    void chain(Term term, const std::string& between, Place item, Place last) {
        // As in the lectures, a conjunction in a disjunction has brackets: (B ∧ S) ∨ F.
        if (term.is(known(";", 2)) && item.role == Role::part) {
            const auto op = operator_of(name_of(known(",", 2), item.role), 2);
            if (op) last.limit = item.limit = std::min(item.limit, op->priority - 1);
        }
        const Term rest = items(term, between, item);
        put(between);
        rest.is(term.functor()) ? put("…") : write(rest, last);
    }

    void list(Term term, Place place) {
        const Place item{an_argument, Role::part, place.depth};
        put("[");
        if (const Term tail = items(term, ", ", item); !tail.is_nil()) {
            put("|");
            tail.is_cons() ? put("…") : write(tail, item);
        }
        put("]");
    }

    /// Writes the left arguments down the right side of the term, and gives what is left there.
    Term items(Term term, std::string_view between, Place place) {
        const Functor link = term.functor();
        std::size_t written = 0, more = 0;
        for (; term.is(link) && (written == 0 || (written < spelling_.items && room_ > 0));
             term = term.arg(1)) {
            if (written++ > 0) put(between);
            write(term.arg(0), place);
        }
        for (; term.is(link) && room_ > 0 && ++counted_ < most_counted; term = term.arg(1)) ++more;
        if (more > 0) put(fmt::format("{}… {} more", between, more));
        return term;
    }

    /// What may stand without brackets beside this word of a notation.
    int limit_beside(std::string_view word) const {
        const auto op = operator_of(syntax_.symbols.intern(word), 2);
        return op ? std::min(op->priority - 1, an_argument) : an_argument;
    }
    int limit_between(std::string_view before, std::string_view after) const {
        before = before.substr(0, before.find_last_not_of(' ') + 1);
        after.remove_prefix(std::min(after.find_first_not_of(' '), after.size()));
        return std::min(limit_beside(before.substr(before.rfind(' ') + 1)),
                        limit_beside(after.substr(0, after.find(' '))));
    }

    void fill(const DeclaredNotation& notation, Term term, Place place) {
        const auto words = [&](std::string_view text) {
            if (const auto arrow = find_arrow(text); arrow && !spelled_.arrow)
                spelled_.arrow = {spelled_.text.size() + arrow->start, arrow->size};
            put(text);
        };
        const auto& holes = notation.holes;
        for (std::size_t i = 0; i < holes.size(); ++i) {
            words(holes[i].before);
            const std::string& next = i + 1 < holes.size() ? holes[i + 1].before : notation.after;
            write(term.arg(holes[i].argument),
                  {limit_between(holes[i].before, next), Role::part, place.depth});
        }
        words(notation.after);
    }

    const System& system_;
    const Syntax& syntax_;
    const Spelling& spelling_;
    std::size_t room_;  ///< in subterms, since shared ones may be too many to write
    std::size_t counted_ = 0;
    Spelled spelled_;
};

}  // namespace

std::optional<Arrow> find_arrow(std::string_view text) {
    constexpr std::string_view arrow = " →";
    const std::size_t space = text.find(arrow);
    if (space == std::string_view::npos) return std::nullopt;
    const std::size_t name = space + arrow.size();
    const std::size_t end = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ", name);
    if (end == name || end == std::string_view::npos || text[end] != ' ') return std::nullopt;
    return Arrow{space + 1, end - space - 1};
}

Spelled spell(Term goal, const System& system, const Spelling& spelling) {
    return Speller(system, spelling).spell(goal);
}

std::string spell_value(Term value, const System& system, const Spelling& spelling) {
    return Speller(system, spelling).spell_value(value);
}

Spelled spell_schema(Term goal, const Clause& rule, const System& system) {
    // `_S` is only a way to say that S occurs once.
    const auto name = [&](Term slot) {
        const std::string& given = rule.variables()[slot.slot_index()].name;
        std::string_view rest = std::string_view(given).substr(1);
        const bool is_marked =
            given.starts_with('_') && !rest.empty() &&
            std::ranges::count(rule.variables(), rest, &NamedVariable::name) == 0 &&
            classify(take_character(rest)) == CharacterClass::capital;
        return is_marked ? given.substr(1) : given;
    };
    const auto leaf = [&](Term term, int priority) {
        return write_term(term, system.program,
                          {.numbervars = false, .priority = priority, .variable_name = name});
    };
    return spell(goal, system, {leaf, 1000});
}

std::string spell_briefly(Term goal, const System& system, const Syntax& program) {
    const auto leaf = [&, name = variable_numbering()](Term term, int priority) {
        return write_term(term, program,
                          {.priority = priority, .max_length = 60, .variable_name = name});
    };
    std::string text = spell(goal, system, {leaf, 4}).text;
    std::size_t longest = 200;
    if (text.size() <= longest) return text;
    while (is_continuation_byte(text[longest])) --longest;
    return text.substr(0, longest) + "…";
}

}  // namespace semrun::systems
