// The property "calls": under the swi dialect, the text and list predicates do as in SWI-Prolog.
#include <fmt/format.h>

#include "semrun/core/session.h"
#include "semrun/testing/comparison/agreement.h"
#include "semrun/testing/engines/engine.h"
#include "semrun/testing/properties/deliberate_differences.h"
#include "semrun/testing/properties/specimen.h"

namespace semrun {
namespace {

class CallSpecimen final : public Specimen {
public:
    explicit CallSpecimen(LibraryCall call) : call_(std::move(call)) {}

    std::optional<Failure> examine(Bench& bench) const override {
        Console silent;
        Session session({std::make_shared<Source>(), Flags().in(Dialect::swi)}, silent);
        const Clause query = session.read(call_.goal_text());
        std::optional<Failure> failure;
        try {
            failure = compare(bench, session, query);
        } catch (const EngineTrouble& trouble) {
            failure = failed("calls", Evidence::answers, trouble.what());
            failure->shrinks = false;
        }
        if (failure) {
            // As a clause, the goal needs no quoting for a shell.
            failure->query = head_for(query);
            failure->program = fmt::format("{} :- {}.\n", failure->query, call_.goal_text());
        }
        return failure;
    }

    std::vector<Pointer> smaller() const override {
        std::vector<Pointer> specimens;
        for (LibraryCall& simpler : shrink(call_))
            specimens.push_back(std::make_shared<CallSpecimen>(std::move(simpler)));
        return specimens;
    }

private:
    static constexpr std::uint64_t most_answers = 8;
    static constexpr std::uint64_t most_steps = 3'000;
    static constexpr std::size_t most_memory = std::size_t{8} << 20U;

    std::optional<Failure> compare(Bench& bench, Session& session, const Clause& query) const {
        const Transcript ours = transcribe(bench.lineup, MachineKind::prolog, session.world, query,
                                           {{{most_steps, most_memory}}, most_answers});
        bench.spread.count_case(ours.answers.size(), ours.end);
        if (ours.rejection)
            return failed("proved", Evidence::step, "prolog is " + describe(*ours.rejection));
        const Transcript theirs =
            bench.engine->run_call(call_.goal_text(), query, session.syntax(), most_answers);
        std::string explanation;
        if (const auto difference = first_difference(ours, theirs, Likeness::sequence)) {
            explanation =
                describe(*difference, {"prolog", ours}, {"swipl", theirs}, query, session.syntax());
        } else if (theirs.finished() && !ours.finished()) {
            explanation = "the search of swipl ends, and that of prolog does not";
        }
        const bool excused =
            !explanation.empty() && differs_deliberately(call_, ours, theirs, session.syntax());
        bench.spread.count_property(excused ? "calls that differ deliberately" : "calls");
        if (explanation.empty() || excused) return std::nullopt;
        return failed("calls", Evidence::answers, std::move(explanation));
    }

    static Failure failed(std::string property, Evidence evidence, std::string explanation) {
        return {std::move(property), evidence, std::move(explanation),
                fmt::format("--dialect=swi --machine=prolog --check --steps={}", most_steps)};
    }

    static std::string head_for(const Clause& query) {
        std::vector<std::string_view> names;
        names.reserve(query.variables().size());
        for (const NamedVariable& variable : query.variables()) names.push_back(variable.name);
        return names.empty() ? "case" : fmt::format("case({})", fmt::join(names, ", "));
    }

    LibraryCall call_;
};

}  // namespace

Specimen::Pointer generate_call_specimen(Dice& dice) {
    return std::make_shared<CallSpecimen>(generate_library_call(dice));
}

}  // namespace semrun
