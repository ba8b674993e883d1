// The files of corpus/rules, held to the machines that were written from the same lectures.
#include <gmock/gmock.h>

#include <algorithm>
#include <map>
#include <regex>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "semrun/core/systems/run.h"
#include "semrun/testing/systems/problems.h"
#include "semrun/views/systems/schemas.h"
#include "semrun/views/systems/view.h"
#include "semrun/views/view.h"

namespace semrun::testing {
namespace {

using systems::System;

std::shared_ptr<const Source> corpus_rules(const std::string& name) {
    return read_source(SEMRUN_SOURCE_DIR "/corpus/rules/" + name + ".rules");
}

void make_ground(Node& node) {
    if (node.kind == Node::Kind::variable) node = Node::of("a");
    for (Node& argument : node.args) make_ground(argument);
}

/// One with no variable in its clauses, and with a finite search.
Case some_ground_case() {
    Case made =
        (*rc::gen::suchThat(systems::problems(systems::Goals::ground),
                            [](const systems::Problem& problem) { return !problem.may_loop; }))
            .source;
    for (CaseClause& clause : made.clauses) {
        make_ground(clause.head);
        make_ground(clause.body);
    }
    return made;
}

/// Of a program with no variables: one clause for each head.
Case in_disjunction_form(Case source) {
    std::vector<CaseClause> merged;
    for (auto clause = source.clauses.rbegin(); clause != source.clauses.rend(); ++clause) {
        const auto later = std::ranges::find(merged, clause->head, &CaseClause::head);
        if (later == merged.end()) {
            merged.push_back(*clause);
        } else {
            later->body = Node::of(";", {clause->body, later->body});
        }
    }
    source.clauses = std::move(merged);
    return source;
}

ViewOptions whole_trace() {
    ViewOptions options;
    options.view = ViewKind::trace;
    options.nodes = 300;
    options.limits.term = options.limits.goals = 1000;
    return options;
}

/// Each state with the name of its rule.
using Steps = std::vector<std::pair<std::string, std::string>>;

Steps steps_in(const Drawing& drawing) {
    const auto& table = std::get<Table>(drawing.content);
    Steps steps;
    for (const std::vector<Label>& row : table.rows) {
        auto& [state, rule] = steps.emplace_back();
        for (std::size_t i = 0; i < row.size(); ++i) {
            const Table::Role role = table.columns[i].role;
            if (role == Table::Role::state) state += (state.empty() ? "" : " ") + row[i].text;
            if (role == Table::Role::rule) rule = row[i].text;
        }
    }
    return steps;
}

Steps steps_of(MachineKind machine, const Case& source, std::uint64_t answers) {
    const Instance instance(source);
    Console silent;
    World world(instance.program, silent);
    const ViewOptions options = whole_trace();
    View view(world, options, 1U << 22U, false);
    run_query(
        world, instance.query,
        {.machine = starter(machine), .budget = {280}, .answers = answers, .observers = {&view}});
    Steps steps = steps_in(view.finish());
    RC_PRE(steps.size() < 250U);
    for (auto& [state, rule] : steps) {
        rule = rule.substr(0, rule.find('#') != std::string::npos ? rule.find(' ') : rule.size());
        if (rule == "no clause") rule = "atom";
        if (rule == "stuck") rule = "no rule applies";
        if (state.empty()) rule = "derived";
    }
    return steps;
}

Steps steps_of(const System& system, const Case& source) {
    const Instance instance(source, &system.program);
    Console silent;
    World world(instance.program, silent);
    const ViewOptions options = whole_trace();
    systems::View view(system, world, instance.query, options);
    return steps_in(view.finish(
        run_query(system, world, instance.query, {.budget = {280}, .witness = &view}).run.end));
}

/// Checks the property until it has seen all of these rules, so that none is left out by chance.
template <class Property>
void expect_on_ground_cases(const System& system, std::set<std::string> unseen, Property property) {
    for (int round = 0; round < 20 && (round < 3 || !unseen.empty()); ++round) {
        ASSERT_TRUE(rc::check(system.file, [&] {
            for (const auto& [state, rule] : property(some_ground_case())) unseen.erase(rule);
        }));
    }
    EXPECT_THAT(unseen, ::testing::IsEmpty());
}

TEST(LectureRules, ASFTakesTheStepsOfBacktrack) {
    const System system(corpus_rules("asf"), nullptr);
    expect_on_ground_cases(
        system, {"∧", "⊤", "answer", "∨", "⊥", "≐", "≠", "atom", "no rule applies"},
        [&](const Case& source) {
            Steps expected = steps_of(MachineKind::backtrack, in_disjunction_form(source), 1);
            if (expected.back().second == "answer") expected.emplace_back("", "derived");
            RC_ASSERT(steps_of(system, source) == expected);
            return expected;
        });
}

TEST(LectureRules, GoalStacksTakeTheStepsOfGoalstack) {
    const System system(corpus_rules("goal-stacks"), nullptr);
    expect_on_ground_cases(system,
                           {"FLCL", "id", "⊃L", "∧R", "⊤R", "CFR", "FRCR", "CR", "∨R₁", "∨R₂", "≐R",
                            "no rule applies"},
                           [&](const Case& source) {
                               Steps expected =
                                   steps_of(MachineKind::goalstack, source, Budget::unlimited);
                               RC_ASSERT(steps_of(system, source) == expected);
                               return expected;
                           });
}

TEST(LectureRules, CountingFindsAsManyProofsAsBacktrack) {
    const System system(corpus_rules("counting"), nullptr);
    EXPECT_TRUE(rc::check([&] {
        const Instance instance((*systems::problems(systems::Goals::ground)).source,
                                &system.program);
        Console silent;
        World world(instance.program, silent);
        const RunResult machine =
            run_query(world, instance.query, {starter(MachineKind::backtrack), {1000}});
        RC_PRE(machine.end == End::exhausted);
        std::string count = "0";
        run_query(system, world, instance.query, {.budget = {10'000}}, [&](const Found& found) {
            count = found.results.at(0).second;
            return true;
        });
        RC_ASSERT(count == std::to_string(machine.answers));
    }));
}

/// The premises and the conclusion, with the variables numbered in order of appearance.
std::string shape_of(const Schema& schema) {
    std::string text = schema.conclusion.text;
    for (const Label& premise : schema.premises) text += " from " + premise.text;
    const std::regex word("→[A-Z]+|from|([A-Za-z](₀|₁|₂|′)?)");
    std::map<std::string, std::size_t> numbers;
    std::string shape;
    for (std::smatch found; std::regex_search(text, found, word); text = found.suffix()) {
        shape += found.prefix();
        shape += found[1].matched
                     ? std::to_string(numbers.emplace(found[1], numbers.size()).first->second)
                     : found.str();
    }
    return shape + text;
}

/// `others` are the machine's rules that the file lacks, or for ∃R, has without a substitution.
void expect_same_figures(const std::string& file, MachineKind machine,
                         const std::set<std::string>& others) {
    std::map<std::string, std::string> printed, written;
    for (const Schema& schema : schemas_of(machine)) {
        if (!others.contains(schema.name)) printed[schema.name] = shape_of(schema);
    }
    for (const Schema& schema : schemas_of(System(corpus_rules(file), nullptr))) {
        if (schema.name != "∃R") written[schema.name] = shape_of(schema);
    }
    EXPECT_EQ(written, printed);
}

TEST(LectureRules, TheFiguresAreThoseThatTheMachinesPrint) {
    expect_same_figures(
        "asf", MachineKind::backtrack,
        {"arith", "arith⊥", "∃", "no clause", "built-in", "built-in⊥", "dif⊥", "cases"});
    const std::set<std::string> beyond{"∀L", "∃R", "arithR", "built-inR", "dif⊥", "stuck"};
    expect_same_figures("goal-stacks", MachineKind::goalstack, beyond);
    expect_same_figures("backward-chaining", MachineKind::backchain, beyond);
}

}  // namespace
}  // namespace semrun::testing
