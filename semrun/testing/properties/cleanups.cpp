// The property "cleanup": by the end of a search, each setup has been followed by one cleanup.
#include <fmt/format.h>

#include <algorithm>

#include "semrun/core/session.h"
#include "semrun/testing/comparison/transcript.h"
#include "semrun/testing/properties/specimen.h"

namespace semrun {
namespace {

constexpr std::string_view guarded = "setup_call_cleanup(write(s), ({}), write(c))";
/// Each puts a goal into a larger one.
constexpr auto contexts = std::to_array<std::string_view>(
    {guarded, guarded, guarded, "({} ; true)", "({}, fail)", "({}, !)", "({}, throw(ball))",
     "once(({}))", "\\+ ({})", "catch(({}), ball, true)", "({} -> true ; true)",
     "({} *-> true ; true)", "findall(x, ({}), _)", "({0}, {0})"});

struct Tape final : Console {
    void write(Channel /*channel*/, std::string_view text) override { output += text; }
    std::string output;
};

class CleanupSpecimen final : public Specimen {
public:
    explicit CleanupSpecimen(std::vector<std::string_view> layers) : layers_(std::move(layers)) {}

    std::optional<Failure> examine(Bench& bench) const override {
        std::string goal = "(true ; true)";
        for (const std::string_view layer : layers_) goal = fmt::format(fmt::runtime(layer), goal);
        goal = "catch((" + goal + "), ball, true)";
        Tape tape;
        Session session({std::make_shared<Source>(), Flags().in(Dialect::swi)}, tape);
        const Clause query = session.read(goal);
        const Transcript run = transcribe(
            bench.lineup, MachineKind::prolog, session.world, query,
            {{{400, std::size_t{8} << 20U}, Selection::left, &bench.spread}, Budget::unlimited});
        bench.spread.count_case(run.answers.size(), run.end);
        const auto failure = [&](const char* property, std::string explanation) {
            return Failure{property,
                           Evidence::step,
                           std::move(explanation),
                           "--dialect=swi --machine=prolog --check",
                           "",
                           goal};
        };
        if (run.rejection) return failure("proved", "prolog is " + describe(*run.rejection));
        if (run.end != End::exhausted) return std::nullopt;
        bench.spread.count_property("cleanup");
        if (std::ranges::count(tape.output, 's') == std::ranges::count(tape.output, 'c'))
            return std::nullopt;
        return failure("cleanup", "the setups and cleanups are " + tape.output);
    }

    std::vector<Pointer> smaller() const override {
        std::vector<Pointer> specimens;
        for (std::ptrdiff_t i = 0; i < std::ssize(layers_); ++i) {
            std::vector<std::string_view> fewer = layers_;
            fewer.erase(fewer.begin() + i);
            specimens.push_back(std::make_shared<CleanupSpecimen>(std::move(fewer)));
        }
        return specimens;
    }

private:
    std::vector<std::string_view> layers_;  ///< innermost first
};

}  // namespace

Specimen::Pointer generate_cleanup_specimen(Dice& dice) {
    std::vector<std::string_view> layers{guarded};
    for (int n = dice.below(6); n > 0; --n)
        layers.push_back(contexts.at(static_cast<std::size_t>(dice.below(std::ssize(contexts)))));
    return std::make_shared<CleanupSpecimen>(std::move(layers));
}

}  // namespace semrun
