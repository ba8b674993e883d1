// What `outcome` claims of endless queries, held to long runs.
#include <fmt/format.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include <simdjson.h>

#include <algorithm>
#include <fstream>
#include <map>

#include "semrun/analysis/outcome.h"
#include "semrun/core/session.h"
#include "semrun/testing/cases/dice.h"

namespace semrun {
namespace {

struct Question {
    std::string program;
    std::string query;
    Selection selection = Selection::left;
    Flags flags = {};
};

/// A question in a world of its own.
class Asked {
public:
    explicit Asked(const Question& question)
        : session_(
              {.source = std::make_shared<const Source>(Source{"p.pl", question.program}),
               .flags = question.flags,
               .language = question.program.find(" o- ") != std::string::npos ? Language::linear
                                                                              : Language::prolog},
              console_),
          query_(session_.read(question.query)),
          selection_(question.selection) {}

    Classification claim(std::uint64_t steps) {
        return classify(session_.world, query_, {steps, room}, nullptr, selection_);
    }

    /// What a plain run of so many steps has against the claim. An answering loop may slow down, so only
    /// with `is_brisk` does it have to answer in the last nine tenths of the run.
    std::string objection(const Classification& claim, std::uint64_t steps, bool is_brisk) {
        std::uint64_t last_answer = 0;
        const RunResult run = run_query(session_.world, query_,
                                        {.machine = starter(classifying_machine(selection_)),
                                         .budget = {steps, room},
                                         .selection = selection_},
                                        [&](const Found& found) {
                                            last_answer = found.steps;
                                            return true;
                                        });
        const bool is_full =
            run.end == End::error && run.ball.term().is_compound() &&
            session_.program.symbols.name(run.ball.term().arg(0).name()) == "resource_error";
        const bool goes_on = run.end == End::step_limit || run.end == End::memory_limit || is_full;
        if (claim.outcome <= Outcome::terminates ? run.end != End::exhausted : !goes_on)
            return fmt::format("it ends with {} after {} steps", end_name(run.end), run.steps);
        const bool has_stalled = is_brisk && run.end == End::step_limit && last_answer < steps / 10;
        if (claim.outcome == Outcome::infinitely_many ? has_stalled : run.answers != claim.answers)
            return fmt::format("it has {} answers, the last at step {}", run.answers, last_answer);
        return "";
    }

private:
    static constexpr std::size_t room = std::size_t{4} << 20U;

    Console console_;
    Session session_;
    Clause query_;
    Selection selection_;
};

TEST(Outcome, SettlesTheEndlessQueriesOfTheCorpus) {
    std::ifstream cases(SEMRUN_SOURCE_DIR "/corpus/endless.jsonl");
    simdjson::dom::parser parser;
    int count = 0;
    int unknown = 0;
    for (std::string line; std::getline(cases, line); ++count) {
        SCOPED_TRACE(line);
        const simdjson::dom::element row = parser.parse(line);
        const Question question{
            read_source(SEMRUN_SOURCE_DIR "/corpus/" + std::string(row["program"]))->text,
            std::string(row["query"]),
            row["select"].is_string() ? Selection::right : Selection::left};
        const Classification claim = Asked(question).claim(20'000);
        if (claim.outcome == Outcome::unknown) {
            ++unknown;
            EXPECT_TRUE(row["unknown"].is_bool());
            continue;
        }
        EXPECT_EQ(outcome_name(claim.outcome), std::string_view(row["outcome"]));
        EXPECT_EQ(Asked(question).objection(claim, 2 * claim.steps + 10'000, true), "");
    }
    EXPECT_GE(count, 40);
    EXPECT_LE(10 * unknown, count);
}

/// Writes two predicates that count and build terms as they call each other. Some of their tests are
/// passed only after more steps than a claim is given.
class Looper {
public:
    explicit Looper(std::uint64_t seed) : dice_(seed) {}

    Question question() {
        Question made;
        if (is_reversed_) made.selection = Selection::right;
        if (dice_.percent(10)) made.flags.occurs_check = OccursCheck::off;
        made.program =
            "nat(z). nat(s(X)) :- nat(X).\n"
            "int(0). int(N) :- " +
            join({"int(M)", "N is M + 1"}) +
            ".\nsize([], z). size([_|T], s(N)) :- size(T, N).\n"
            "add(z, N, N). add(s(M), N, s(P)) :- add(M, N, P).\n";
        const bool has_trap = dice_.percent(50);
        for (const char* name : {"q", "p"}) {
            for (int count = 1 + dice_.below(3); count > 0; --count) {
                if (has_trap && count == 1 && *name == 'p') break;
                const std::string fixed = dice_.percent(25) ? number() : "";
                made.program += fmt::format("{}({}, {}, {}) :- ", name, fixed.empty() ? "N" : fixed,
                                            term(2), term(2));
                made.program += body(fixed, dice_.below(3), count == 1 ? name : "") + ".\n";
            }
        }
        if (has_trap) {
            made.program += trapped_loop();
            made.query = join({dice_.pick({"p(0, z, Y)", "p(0, [], Y)", "p(1, X, Y)"}),
                               dice_.percent(50) ? "true" : body("0", 1, "")});
            return made;
        }
        made.query =
            body(std::to_string(dice_.below(9) - 2), dice_.below(3), dice_.percent(80) ? "p" : "");
        return made;
    }

private:
    std::string join(std::vector<std::string> goals) const {
        if (is_reversed_) std::reverse(goals.begin(), goals.end());
        return fmt::format("{}", fmt::join(goals, ", "));
    }

    std::string body(const std::string& fixed, int length, const std::string& callee) {
        std::vector<std::string> goals(static_cast<std::size_t>(length));
        for (std::string& each : goals) each = goal(1);
        if (!callee.empty()) goals.insert(goals.begin() + dice_.below(length + 1), call(callee));
        goals.insert(
            goals.begin(),
            fmt::format("M is {}",
                        dice_.pick({"N + 1", "N + 1", "N - 1", "N - 1", "N - 2", "2 * N", "1 - N",
                                    "N // 2", "(N + 1) mod 90", "min(N + 1, 120)", "abs(N - 3)"})));
        if (!fixed.empty()) goals.insert(goals.begin(), "N = " + fixed);
        return join(goals);
    }

    std::string trapped_loop() {
        std::vector<std::string> goals{dice_.pick({"M is N + 1", "M is N + 1", "M is N - 1"}),
                                       trap()};
        std::string base_case;
        if (!is_reversed_ && dice_.percent(30)) {
            base_case = fmt::format("p(N, X, _) :- {}, \\+ ({}), !", goals.front(), goals.back());
            base_case += dice_.pick({".\n", ", fail.\n"});
            goals.back() = "true";
        }
        const std::string grown = dice_.pick({"s(X)", "s(X)", "[a|X]", "X"});
        goals.push_back(fmt::format("p(M, {}, {})", grown, term(1)));
        if (dice_.percent(40)) goals.insert(goals.begin() + 1 + dice_.below(3), goal(1));
        return base_case + "p(N, X, " + term(1) + ") :- " + join(goals) + ".\n";
    }

    std::string number() {
        return std::to_string(dice_.percent(40) ? dice_.below(7) - 2 : dice_.below(200) - 100);
    }

    std::string variable() { return dice_.pick({"X", "X", "Y", "Y", "Z", "_", "_"}); }

    std::string term(int depth) {
        if (depth == 0 || dice_.percent(plainness_)) return variable();
        if (dice_.percent(6)) return deep(variable());
        const std::string inner = term(depth - 1);
        const std::string other = term(depth - 1);
        return dice_.pick<std::string>({"z", "[]", "s(" + inner + ')', "s(" + inner + ')',
                                        '[' + other + '|' + inner + ']', "[a|" + inner + ']',
                                        "f(" + other + ", " + inner + ')', "N"});
    }

    std::string call(const std::string& name) {
        const std::string counter = dice_.pick({"M", "M", "M", "N"});
        const std::string first = term(1);
        return fmt::format("{}({}, {}, {})", name, counter, first, term(1));
    }

    std::string comparison(const std::string& left) {
        const std::string relation = dice_.pick({"<", ">", "=<", ">=", "=:=", "=\\="});
        return fmt::format("{} {} {}", left, relation, dice_.percent(85) ? number() : "N");
    }

    /// It holds for many turns of a loop, and then fails, cuts, raises an error or loops in its turn.
    std::string trap() {
        const std::string far = std::to_string(30 + dice_.below(70));
        const std::string subject = variable();
        std::string test = dice_.pick<std::string>(
            {"abs(N) < " + far, "N < " + far, "M > -" + far, "N =\\= " + far,
             "_ is 1 // (" + far + " - N)", subject + " \\== " + deep("z"),
             fmt::format("(var({0}) ; {0} \\= {1})", subject, deep("z"))});
        if (is_reversed_ || dice_.percent(50)) return test;
        return fmt::format("({} -> true ; {})", test,
                           dice_.pick({"!, fail", "!", "throw(out)", "nat(_), fail"}));
    }

    std::string deep(std::string term) {
        const bool is_list = dice_.percent(30);
        for (int i = 0; i < 40; ++i)
            term = is_list ? fmt::format("[a|{}]", term) : fmt::format("s({})", term);
        return term;
    }

    std::string goal(int depth) {
        if (dice_.percent(25)) return trap();
        const std::string a = term(1);
        const std::string b = term(1);
        const std::string c = term(1);
        const std::string k = 'K' + std::to_string(++counters_);
        switch (dice_.below(depth == 0 ? 8 : is_reversed_ ? 9 : 14)) {
            case 0:
            case 1: return comparison(dice_.pick({"N", "M", "N * M", "M mod 7", "100 // abs(M)"}));
            case 2: return a + " = " + term(2);
            case 3: return call(dice_.pick({"p", "q", "q"}));
            case 4: return a + dice_.pick({" \\= ", " == ", " \\== "}) + b;
            case 5:
                return dice_.pick<std::string>(
                    {"var(" + a + ')', "nonvar(" + a + ')', "atom(" + a + ')', "write(N)", "fail"});
            case 6:
                return dice_.pick<std::string>({"nat(" + a + ')', fmt::format("size({}, {})", a, b),
                                                fmt::format("member({}, {})", a, b),
                                                fmt::format("member({}, [z, []])", a),
                                                fmt::format("append({}, {}, {})", a, b, c),
                                                fmt::format("add({}, {}, {})", a, b, c)});
            case 7: {
                if (dice_.percent(25))
                    return fmt::format("length({}, {})", a, dice_.pick({"2", "45"}));
                const std::string source = dice_.pick<std::string>(
                    {"int(" + k + ')', fmt::format("length({}, {})", a, k),
                     "between(N, inf, " + k + ')', "between(0, M, " + k + ')'});
                return '(' + join({source, comparison(k)}) + ')';
            }
            case 8: return compound("({} ; {})");
            case 9:
            case 10: return "!";
            case 11: return compound("\\+ ({})");
            case 12: return compound(dice_.pick({"({} -> {} ; {})", "({} *-> {} ; {})"}));
            default:
                return compound(dice_.pick({"once(({}))", "call(({}, !))", "findall(X, ({}), Z)",
                                            "({} -> throw(out) ; true)"}));
        }
    }

    std::string compound(std::string form) {
        for (auto at = form.find("{}"); at != std::string::npos; at = form.find("{}"))
            form.replace(at, 2, goal(0));
        return form;
    }

    Dice dice_;
    bool is_reversed_ = dice_.percent(15);
    int plainness_ = dice_.pick({55, 75, 90});  ///< how many terms in a hundred are variables
    int counters_ = 0;
};

constexpr std::uint64_t claim_steps = 150;
constexpr std::uint64_t long_run = 5'000;

std::string text_of(const Question& question, const Classification& claim) {
    return fmt::format("{}?- {}.\n{}{}{}\n", question.program, question.query,
                       question.selection == Selection::right ? "--select=right " : "",
                       question.flags.occurs_check == OccursCheck::off ? "--occurs-check=off " : "",
                       outcome_name(claim.outcome));
}

RC_GTEST_PROP(Outcome, OfACountingProgramIsNotContradictedByALongRun, (std::uint64_t seed)) {
    const Question question = Looper(seed).question();
    const Classification claim = Asked(question).claim(claim_steps);
    RC_LOG() << text_of(question, claim);
    if (claim.outcome != Outcome::unknown)
        RC_ASSERT(Asked(question).objection(claim, long_run, false).empty());
}

// The property is worth only as much as its programs, so these are counted.
TEST(Outcome, IsRightOfProgramsOfEachKind) {
    std::map<Outcome, int> outcomes;
    int patterns = 0;
    int late_ends = 0;
    for (std::uint64_t seed = 0; seed < 500; ++seed) {
        const Question question = Looper(seed).question();
        const Classification claim = Asked(question).claim(claim_steps);
        ++outcomes[claim.outcome];
        if (claim.outcome != Outcome::unknown) {
            patterns += claim.loop && claim.loop->kind == Loop::Kind::instance ? 1 : 0;
            EXPECT_EQ(Asked(question).objection(claim, long_run, true), "")
                << text_of(question, claim);
        } else if (claim.end == End::step_limit) {
            const Classification endless{.outcome = Outcome::infinitely_many};
            late_ends += Asked(question).objection(endless, long_run, false).empty() ? 0 : 1;
        }
    }
    for (const Outcome outcome :
         {Outcome::diverges, Outcome::potentially_diverges, Outcome::infinitely_many})
        EXPECT_GE(outcomes[outcome], 5) << outcome_name(outcome);
    EXPECT_GE(patterns, 20);
    EXPECT_GE(late_ends, 10);
}

}  // namespace
}  // namespace semrun
