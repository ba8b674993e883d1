// Prolog trees. The tree of the query is grown first, and the lines are held to it from the root down.
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "checker/typed/forms/substitution.h"
#include "checker/typed/search/prolog_tree.h"
#include "checker/typed/search/referee.h"
#include "checker/typed/search/states.h"
#include "semantics/terms/inspect.h"
#include "semantics/terms/join.h"

namespace semrun::typed {
namespace {

bool starts_search(const Line& line) {
    return !line.judgment.empty() && line.judgment[0].is({"?-"});
}

Term read_goals(const Line& line, TermReader& reader) {
    const Words words = line.judgment.subspan(starts_search(line) ? 1 : 0);
    if (text_of(words) == "[]" || (words.size() == 1 && words[0].spells("□"))) return known("true");
    return reader.formula(words, Signs::tree, line);
}

class TreeCheck {
public:
    TreeCheck(Sheet& sheet, const Clause& query)
        : sheet_(sheet),
          query_(query),
          nesting_(sheet.lines),
          referee_(sheet.standard, query, sheet.effort),
          tree_(
              grow_tree(sheet.program(), query, sheet.lines.size(), sheet.memory(), sheet.effort)),
          arena_(sheet.memory()) {}

    std::vector<Finding> check() {
        enter_root();
        while (!path_.empty()) {
            Visit& visit = path_.back();
            const std::vector<std::size_t>& typed = nesting_.under[visit.line];
            if (visit.next_line == typed.size()) {
                leave();
                continue;
            }
            const std::size_t line = typed[visit.next_line++];
            sheet_.effort.line = sheet_.lines[line].number;
            if (sheet_.lines[line].breaks_off() && !error_) return break_off(line);
            if (!sheet_.lines[line].breaks_off()) take_child(line);
        }
        if (nesting_.roots.size() > 1) {
            sheet_.lines[nesting_.roots[1]].unreadable(
                "a file holds one tree, and each node is indented under its parent");
        }
        findings_.push_back(error_ ? referee_.error(*error_) : referee_.exhausted());
        return std::move(findings_);
    }

private:
    using Node = PrologTree::Node;
    using Fate = PrologTree::Fate;

    /// A line, with the node that it stands for.
    struct Visit {
        std::size_t line, node;
        Term goals;                   ///< as they were typed
        std::vector<Term> variables;  ///< the student's, by slot
        std::size_t next_line = 0, next_node = 0;
    };

    const Line& line_of(const Visit& visit) const { return sheet_.lines[visit.line]; }

    std::vector<Finding> break_off(std::size_t at) {
        for (const Line& line : sheet_.lines.subspan(at)) {
            if (!line.breaks_off()) line.unreadable("nothing can be checked after `...`");
        }
        if (sheet_.standard.form) sheet_.lines[at].reject("the tree has to go on to its end");
        return std::move(findings_);
    }

    /// The student's variables by slot, if the goals are those of the node.
    std::optional<std::vector<Term>> match(Term goals, const Node& node) {
        Term* const top = arena_.top();
        sheet_.effort.spend(node.resolvent.bytes() / sizeof(Term));
        const std::span<Term> own = arena_.variables(node.resolvent.slots());
        Matcher matcher(sheet_, Matcher::Variables::renamed);
        std::optional<std::vector<Term>> variables;
        if (matcher.match(node.resolvent.instantiate(own, arena_).arg(0),
                          conjunction_of(goals_of(goals, sheet_.effort), arena_))) {
            variables.emplace();
            for (const Term variable : own.first(node.slots)) {
                const auto found = matcher.renaming().find(variable);
                variables->push_back(found != matcher.renaming().end() ? found->second : Term());
            }
        }
        arena_.release(top);
        return variables;
    }

    void enter_root() {
        const Line& line = sheet_.lines.front();
        const Term goals = read_goals(line, sheet_.reader);
        auto variables = match(goals, tree_.nodes.front());
        if (!variables) {
            Phrasing phrasing(sheet_);
            const std::span<Term> own = arena_.variables(query_.slots());
            for (std::uint32_t slot = 0; slot < own.size(); ++slot)
                phrasing.suggest(own[slot], query_.variables()[slot].name);
            const Term asked = substitute(query_.body(), own.data(), arena_);
            line.reject(fmt::format("the root has to be {}, but {} stands here",
                                    phrasing.formula(asked, Phrasing::Style::prolog),
                                    line.quoted()));
        }
        enter({0, 0, goals, std::move(*variables)});
    }

    void take_child(std::size_t at) {
        const Line& line = sheet_.lines[at];
        if (const std::optional<Mark> mark = mark_alone(at)) return expect_mark(*mark, line);
        const Term goals = read_goals(line, sheet_.reader);
        if (take_repetition(at, goals)) return;
        Visit& parent = path_.back();
        if (tree_.nodes[parent.node].fate == Fate::unvisited)
            line.unreadable("what is under a pruned node cannot be checked, and is left out");
        const std::vector<std::size_t>& children = tree_.nodes[parent.node].children;
        if (parent.next_node < children.size() && !starts_search(line) &&
            tree_.nodes[children[parent.next_node]].boxed)
            ++parent.next_node;
        if (parent.next_node == children.size() || is_past_unknown_goal_) reject_surplus(line);
        // Any of the pruned resolvents may be left out.
        for (std::size_t i = parent.next_node; i < children.size(); ++i) {
            const Node& child = tree_.nodes[children[i]];
            const bool is_optional = child.fate == Fate::unvisited;
            auto variables = match(goals, child);
            if (variables && (!is_optional || is_named(child, line) || i + 1 == children.size())) {
                parent.next_node = i + 1;
                expect_edge(child, line);
                return enter({at, children[i], goals, std::move(*variables)});
            }
            if (!is_optional) break;
        }
        const Node& child = tree_.nodes[children[parent.next_node]];
        if (match(goals, child)) expect_edge(child, line);
        line.reject(fmt::format("from line {}, {}, but {} stands here", line_of(parent).number,
                                phrase_child(child), line.quoted()));
    }

    /// `failure` may stand under its node.
    std::optional<Mark> mark_alone(std::size_t at) const {
        const Words words = sheet_.lines[at].judgment;
        if (words.size() != 1 || !nesting_.under[at].empty() ||
            sheet_.program().find({sheet_.program().symbols.intern(words[0].text), 0}) != nullptr)
            return std::nullopt;
        const Mark mark = mark_of(words[0]);
        return mark != Mark::none ? std::optional(mark) : std::nullopt;
    }

    /// `true` and call/1 may have a step of their own, or none.
    bool take_repetition(std::size_t at, Term goals) {
        Visit& parent = path_.back();
        const Line& line = sheet_.lines[at];
        Term first = parent.goals;
        while (first.is(known(",", 2))) first = first.arg(0);
        const bool is_idle = first.is(known("call", 1)) ||
                             (first == known("true") && !line_of(parent).judgment[0].spells("□") &&
                              !line_of(parent).judgment[0].is({"["}));
        const bool is_said = !line.rule.empty() && line.allows("call");
        if ((!is_idle && !is_said) || nesting_.under[parent.line].size() != 1 ||
            starts_search(line))
            return false;
        auto variables = match(goals, tree_.nodes[parent.node]);
        if (!variables) return false;
        parent = {at, parent.node, goals, std::move(*variables)};
        expect_remarks(line);
        return true;
    }

    bool is_named(const Node& child, const Line& line) const {
        sheet_.pay_for_name(line);
        return child.boxed || std::ranges::any_of(child.rules, [&](const std::string& name) {
                   return line.allows(name);
               });
    }

    void expect_edge(const Node& child, const Line& line) {
        const Visit& parent = path_.back();
        if (!is_named(child, line)) {
            line.reject(fmt::format("from line {}, {}, but {} is named", line_of(parent).number,
                                    phrase_child(child), line.rule));
        }
        if (child.fate == Fate::unvisited && line.mark != Mark::pruned && !error_) {
            line.reject(
                fmt::format("Prolog does not come to {}, as it is pruned; leave it out, or "
                            "mark it `pruned`",
                            line.quoted()));
        }
        if (line.unifier.empty()) return;
        Arena scratch;
        check_substitution(
            line.unifier,
            bindings_of(parent.variables,
                        list_parts(child.resolvent.instantiate(scratch).arg(1)).items),
            "the unifier", line, sheet_);
    }

    static std::vector<Binding> bindings_of(std::span<const Term> variables,
                                            std::span<const Term> values) {
        std::vector<Binding> bindings;
        for (std::size_t i = 0; i < variables.size() && i < values.size(); ++i) {
            if (variables[i]) bindings.push_back({variables[i], values[i].deref()});
        }
        return bindings;
    }

    void enter(Visit visit) {
        const Node& node = tree_.nodes[visit.node];
        if (path_.empty()) asked_ = visit.variables;
        path_.push_back(std::move(visit));
        if (!node.error.empty()) error_ = node.error;
        if (node.answer.term())
            findings_.push_back(referee_.answer(node.answer.instantiate(arena_)));
        expect_remarks(line_of(path_.back()));
    }

    void expect_remarks(const Line& line) {
        const Node& node = tree_.nodes[path_.back().node];
        expect_mark(line.mark, line);
        if (!line.origin.empty()) origins_[line.origin] = {path_.back().node, line.number};
        if (node.answer.term() && !line.answer.empty()) {
            Arena scratch;
            check_substitution(line.answer,
                               bindings_of(asked_, node.answer.instantiate(scratch).args()),
                               "the answer", line, sheet_);
        }
        if (!line.cuts_to.empty()) expect_origin(node, line);
    }

    void expect_origin(const Node& node, const Line& line) const {
        const auto found = origins_.find(line.cuts_to);
        if (found == origins_.end())
            line.unreadable(fmt::format("no line above is marked `origin {}`", line.cuts_to));
        const bool cuts = std::ranges::any_of(node.children, [&](std::size_t child) {
            return std::ranges::count(tree_.nodes[child].rules, "cut") > 0;
        });
        if (!cuts && node.fate == Fate::visited) line.reject("no cut is selected here");
        if (!node.origin || *node.origin == found->second.first) return;
        const auto origin = std::ranges::find(path_, *node.origin, &Visit::node);
        line.reject(fmt::format("the origin of this cut is line {}, but line {} is marked",
                                line_of(*origin).number, found->second.second));
    }

    void expect_mark(Mark mark, const Line& line) {
        const Node& node = tree_.nodes[path_.back().node];
        if (mark == Mark::none) return;
        if (is_unfinished(path_.back().node) && tree_.obstacle) give_up(line);
        if (mark == Mark::error && ends_in_box_of(path_.back().node)) return;
        const auto resolvent = std::ranges::find_if(
            node.children, [&](std::size_t child) { return !tree_.nodes[child].boxed; });
        const bool fails = node.fate == Fate::visited && resolvent == node.children.end();
        if (mark == Mark::error && fails && selects_unknown_goal(node)) {
            error_ = "existence_error";
            is_past_unknown_goal_ = true;
            return;
        }
        if ((mark == Mark::success && node.fate == Fate::success) ||
            (mark == Mark::failure && fails) || (mark == Mark::error && node.fate == Fate::error) ||
            (mark == Mark::pruned && node.fate == Fate::unvisited))
            return;
        std::string truth = "it fails";
        if (resolvent != node.children.end()) truth = phrase_child(tree_.nodes[*resolvent]);
        if (mark == Mark::pruned) truth = "no cut prunes it";
        if (node.fate == Fate::success && mark != Mark::pruned) truth = "it is a success";
        if (node.fate == Fate::error) truth = "it raises an error";
        if (node.fate == Fate::unvisited) truth = "it is pruned";
        line.reject(fmt::format("{} is marked `{}`, but {}", line_of(path_.back()).quoted(),
                                name_of(mark), truth));
    }

    /// To the lecture such a goal fails, and to Prolog it is an error.
    bool selects_unknown_goal(const Node& node) const {
        Term goal = node.resolvent.term().arg(0);
        while (goal.is(known(",", 2)) || goal.is(known("->", 2))) goal = goal.arg(0);
        return goal.is_callable() && sheet_.program().find(goal.functor()) == nullptr;
    }

    void leave() {
        const Visit& visit = path_.back();
        const Node& node = tree_.nodes[visit.node];
        for (const std::size_t index : std::span(node.children).subspan(visit.next_node)) {
            const Node& child = tree_.nodes[index];
            if (is_past_unknown_goal_ || child.fate == Fate::unvisited || child.boxed) continue;
            line_of(visit).reject(fmt::format("a child of {} is missing: {}",
                                              line_of(visit).quoted(), phrase_child(child)));
        }
        if (is_unfinished(visit.node) && !is_past_unknown_goal_) give_up(line_of(visit));
        if (ends_in_box_of(visit.node)) error_ = tree_.nodes[tree_.last].error;
        path_.pop_back();
    }

    /// Whether the search ends at an error, or is given up, in the node's box.
    bool ends_in_box_of(std::size_t node) const {
        const std::vector<std::size_t>& children = tree_.nodes[node].children;
        if (tree_.is_exhausted || children.empty() || !tree_.nodes[children.back()].boxed)
            return false;
        std::size_t inner = tree_.last;
        for (; inner > children.back(); sheet_.effort.spend()) inner = tree_.nodes[inner].parent;
        return inner == children.back();
    }
    bool is_unfinished(std::size_t node) const {
        return tree_.nodes[node].fate == Fate::unfinished ||
               (ends_in_box_of(node) && tree_.nodes[tree_.last].error.empty());
    }

    [[noreturn]] void give_up(const Line& line) const {
        if (tree_.obstacle)
            throw Complaint{tree_.obstacle->kind, line.number, tree_.obstacle->reason};
        line.reject("the tree goes on below this line");
    }

    [[noreturn]] void reject_surplus(const Line& line) const {
        const Visit& parent = path_.back();
        if (is_unfinished(parent.node)) give_up(line);
        line.reject(fmt::format("{} on line {} has no {}resolvent, but {} stands here",
                                line_of(parent).quoted(), line_of(parent).number,
                                parent.next_line > 1 ? "further " : "", line.quoted()));
    }

    /// Of the last node on the path.
    std::string phrase_child(const Node& child) {
        Phrasing phrasing(sheet_);
        const Term both = child.resolvent.instantiate(arena_);
        for (const auto& [variable, value] :
             bindings_of(path_.back().variables, list_parts(both.arg(1)).items))
            phrasing.suggest(value, sheet_.reader.name_of(variable));
        const std::string goals = both.arg(0) == known("true")
                                      ? "□"
                                      : phrasing.formula(both.arg(0), Phrasing::Style::prolog);
        return child.boxed ? "the search is for " + goals
                           : fmt::format("{} gives {}", child.rules.front(), goals);
    }

    Sheet& sheet_;
    const Clause& query_;
    Nesting nesting_;
    Referee referee_;
    PrologTree tree_;
    Arena arena_;
    std::vector<Visit> path_;
    std::vector<Term> asked_;  ///< the student's variables for the query's
    /// By label: the node and the number of its line.
    std::map<std::string_view, std::pair<std::size_t, std::size_t>> origins_;
    std::vector<Finding> findings_;
    std::optional<std::string> error_;  ///< that has ended the search
    bool is_past_unknown_goal_ = false;
};

}  // namespace

std::vector<Finding> check_tree(Sheet& sheet) {
    const Line& root = sheet.lines.front();
    sheet.effort.line = root.number;
    if (sheet.standard.query != nullptr) return TreeCheck(sheet, *sheet.standard.query).check();
    const Clause query = sheet.reader.query(read_goals(root, sheet.reader), root);
    return TreeCheck(sheet, query).check();
}

}  // namespace semrun::typed
