// True certificates and their programs are changed at random. What semcheck still accepts has to be
// true of the changed program, by a run that the checker has no part in.
#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <sstream>

#include "checker/certificate/check.h"
#include "checker/certificate/writer.h"
#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/terms/inspect.h"
#include "semrun/testing/cases/generator.h"
#include "tests/support/shell.h"

namespace semrun {
namespace {

constexpr std::size_t memory = std::size_t{4} << 20U;

struct PlainRun {
    std::vector<std::string> answers;  ///< the query under each, as semcheck writes it
    End end = End::answer_limit;
};

PlainRun run(Instance& instance, MachineKind machine, std::uint64_t steps, Observer* observer) {
    Console silent;
    World world(instance.program, silent);
    const auto running =
        start_machine(machine, world, instance.query, {{steps, memory}, Selection::left, observer});
    for (PlainRun result;;) {
        const auto next = running->next();
        if (const Finish* const finish = std::get_if<Finish>(&next))
            return result.end = finish->end, result;
        Arena arena;
        result.answers.push_back(mention(
            substitute(instance.query.body(), std::get<Answer>(next).values.args().data(), arena),
            instance.program));
    }
}

std::vector<std::string> certificate_of(const Case& source, MachineKind machine) {
    Instance instance(source);
    std::string text;
    CertificateWriter writer(instance.program, [&](std::string_view part) { text += part; });
    run(instance, machine, 150, &writer);
    writer.finish();
    return testing::lines_of(text);
}

/// The header, the query and the last line stay, or little would get past the reader.
void mutate(std::vector<std::string>& lines, Dice& dice) {
    const auto any = [&] {
        return lines.begin() + 2 + dice.below(static_cast<int>(lines.size()) - 3);
    };
    const auto line = any();
    const std::size_t digit = line->find_last_of("0123456789");
    switch (dice.below(6)) {
        case 0: *line = ""; break;
        case 1: std::iter_swap(line, any()); break;
        case 2: *line = *any(); break;
        case 3: std::fill(line, lines.end() - 2, ""); break;
        case 4: *(lines.end() - 2) = R"({"end": "exhausted"})"; break;
        default:
            if (digit != std::string::npos)
                (*line)[digit] = static_cast<char>('0' + dice.below(10));
    }
}

void mutate(Case& source, Dice& dice) {
    const std::vector<CaseClause> others = generate_case(dice, source.fragment).clauses;
    if (source.clauses.empty() || others.empty()) return;
    const auto clause =
        source.clauses.begin() + dice.below(static_cast<int>(source.clauses.size()));
    const CaseClause& other =
        others[static_cast<std::size_t>(dice.below(static_cast<int>(others.size())))];
    switch (dice.below(3)) {
        case 0: source.clauses.erase(clause); break;
        case 1: source.clauses.insert(clause, other); break;
        default: clause->body = other.body;
    }
}

void expect_true_in_order(const std::vector<Finding>& findings, const PlainRun& truth) {
    for (std::size_t i = 0; i < findings.size(); ++i) {
        if (findings[i].judgement.verdict == Verdict::proved) {
            RC_ASSERT(findings[i].claim == truth.answers.at(i));
        } else {
            RC_ASSERT(truth.end == End::exhausted && truth.answers.size() == i);
        }
    }
}

/// The focusing rules may take any clause. Where Prolog's search does not end, it may miss an answer.
void expect_true_in_any_order(const std::vector<Finding>& findings, const PlainRun& truth) {
    for (const Finding& finding : findings) {
        if (finding.judgement.verdict == Verdict::proved) {
            RC_ASSERT(truth.end != End::exhausted ||
                      std::ranges::count(truth.answers, finding.claim) > 0);
        } else if (finding.judgement.verdict == Verdict::complete) {
            // An answer with a variable may stand for others.
            const auto is_given = [&](const std::string& answer) {
                return std::ranges::any_of(findings, [&](const Finding& given) {
                    return given.judgement.verdict == Verdict::proved &&
                           (given.claim == answer || given.claim.find('_') != std::string::npos);
                });
            };
            RC_ASSERT(std::ranges::all_of(truth.answers, is_given));
        }
    }
}

/// Whether the changed certificate is accepted. It asserts that the claims are true if so.
bool try_forgery(std::uint64_t seed) {
    Dice dice(seed);
    const auto machine = static_cast<MachineKind>(dice.below(4));
    Case source =
        generate_case(dice, machine == MachineKind::prolog ? Fragment::cuts : Fragment::pure);
    std::vector<std::string> lines = certificate_of(source, machine);
    if (dice.percent(50)) {
        mutate(source, dice);
    } else {
        for (int changes = 1 + dice.below(2); changes > 0; --changes) mutate(lines, dice);
    }
    std::stringstream text;
    for (const std::string& line : lines) text << line << '\n';
    Instance changed(source);
    std::vector<Finding> findings;
    try {
        findings = check_certificate(
            text, {changed.program, &changed.query, {memory, DatabaseState::as_written}});
    } catch (const Complaint&) {
        return false;
    }
    const PlainRun truth = run(changed, MachineKind::prolog, 1000, nullptr);
    if (machine <= MachineKind::goalstack) {
        expect_true_in_any_order(findings, truth);
    } else {
        expect_true_in_order(findings, truth);
    }
    return true;
}

TEST(Forgeries, WhatIsAcceptedIsTrue) {
    constexpr int cases = 3000;
    int accepted = 0;
    const auto property = [&] {
        accepted += try_forgery(*rc::gen::noShrink(
                        rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>())))
                        ? 1
                        : 0;
    };
    rc::detail::TestParams parameters;
    parameters.maxSuccess = cases;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
    // Both outcomes have to be common, or the property says little.
    EXPECT_GT(accepted, cases / 10);
    EXPECT_LT(accepted, cases * 9 / 10);
}

}  // namespace
}  // namespace semrun
