#include "semrun/analysis/type_test.h"

#include <fmt/format.h>

#include <algorithm>

#include "checker/verdict/verdict.h"
#include "semantics/support/quantities.h"
#include "semantics/terms/inspect.h"
#include "semrun/analysis/inputs.h"
#include "semrun/core/answers.h"

namespace semrun {
namespace {

class TypeTest {
public:
    TypeTest(const TypedMode& mode, World& world)
        : mode_(mode), world_(world), maker_(mode, world) {}

    TypeReport run() {
        constexpr std::size_t calls = 200;
        constexpr std::uint64_t most_endless = 10;
        TypeReport report;
        for (const Input& input : maker_.inputs(calls, 1)) {
            if (endless_ == most_endless) break;
            ++report.calls;
            if (fault_of(input).empty()) continue;
            const Input smallest =
                maker_.shrink(input, [&](const Input& each) { return !fault_of(each).empty(); });
            return {TypeReport::Result::failed, report.calls, answers_,
                    query_text(maker_.call(smallest), world_.program), fault_of(smallest)};
        }
        report.answers = answers_;
        if (answers_ > 0) report.result = TypeReport::Result::passed;
        if (answers_ == 0) report.reason = "no call had an answer";
        return report;
    }

private:
    /// Empty if there is none.
    std::string fault_of(const Input& input) {
        const Clause query = maker_.call(input);
        std::vector<StoredTerm> answers;
        const RunResult run =
            run_query(world_, query, {.budget = {50'000, std::size_t{64} << 20U}, .answers = 10},
                      [&](const Found& found) { return answers.emplace_back(found.values), true; });
        answers_ += run.answers;
        if (run.end == End::step_limit || run.end == End::memory_limit) ++endless_;
        for (const StoredTerm& answer : answers) {
            if (std::string fault = fault_in(query, answer.term()); !fault.empty()) return fault;
        }
        const bool is_type_error =
            run.end == End::error &&
            error_text(run.ball.term(), world_.program).starts_with("type_error(");
        return is_type_error ? "raises " + mention(run.ball.term().arg(0), world_.program) : "";
    }

    std::string fault_in(const Clause& query, Term answer) {
        for (std::size_t i = 0; i < mode_.types.size(); ++i) {
            const Term argument = query.body().arg(i);
            const std::optional<Type>& type = mode_.types[i];
            if (!argument.is_slot() || !type) continue;
            const Term value = answer.arg(argument.slot_index());
            if (!is_ground(value) || !is_acyclic(value) || may_have_type(value, *type, world_))
                continue;
            return fmt::format("gives {} = {}, which is no {}",
                               query.variables()[argument.slot_index()].name,
                               mention(value, world_.program), type_text(*type, world_.program));
        }
        return "";
    }

    const TypedMode& mode_;
    World& world_;
    CallMaker maker_;
    std::uint64_t answers_ = 0;
    std::uint64_t endless_ = 0;
};

}  // namespace

std::optional<TypeReport> test_types(const TypedMode& mode, const World& real) {
    if (!mode.unknown.empty())
        return TypeReport{.reason = fmt::format("{} is no type, and no predicate of the program",
                                                mode.unknown.front())};
    if (std::ranges::none_of(mode.types, [](const auto& type) { return type.has_value(); }))
        return std::nullopt;
    if (!mode.has_typed_inputs()) return TypeReport{.reason = "an input has no type"};
    if (real.program.language != Language::prolog)
        return TypeReport{.reason = "the program is linear"};
    if (real.database.changed())
        return TypeReport{.reason = "a directive has changed the database"};
    Console silence;
    silence.sandboxed = true;
    World world(real.program, silence);
    try {
        return TypeTest(mode, world).run();
    } catch (const InputError&) {
        return TypeReport{.reason = "no value of an input's type was found"};
    }
}

std::string TypeReport::text() const {
    switch (result) {
        case Result::passed:
            return fmt::format("  its types held on {}, with {}", counted(calls, "call"),
                               counted(answers, "answer"));
        case Result::failed: return fmt::format("  its types do not hold: {} {}", query, reason);
        case Result::untested: break;
    }
    return "  its types were not tested: " + reason;
}

Json TypeReport::json() const {
    constexpr auto names = std::to_array<std::string_view>({"passed", "failed", "untested"});
    Json record = Json::object().add("result", names.at(static_cast<std::size_t>(result)));
    record.add("calls", calls).add("answers", answers);
    if (!query.empty()) record.add("query", query);
    if (!reason.empty()) record.add("reason", reason);
    return record;
}

}  // namespace semrun
