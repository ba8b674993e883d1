#include "semrun/api/include/semrun/semrun.h"
#include "semrun/core/answers.h"
#include "semrun/core/session.h"

namespace semrun::api {
namespace {

static_assert(static_cast<MachineKind>(Machine::linear) == MachineKind::linear);
static_assert(static_cast<semrun::Verdict>(Verdict::rejected) == semrun::Verdict::rejected);
static_assert(static_cast<semrun::End>(End::interrupted) == semrun::End::interrupted);

struct Capture final : Console {
    void write(Channel channel, std::string_view text) override {
        if (channel == Channel::output) output += text;
    }
    std::string output;
};

std::optional<Judgement> exported(const std::optional<semrun::Judgement>& judgement) {
    if (!judgement) return std::nullopt;
    return Judgement{static_cast<Verdict>(judgement->verdict), judgement->assumptions,
                     judgement->reason};
}

std::string error_of(const RunResult& run, const Syntax& syntax) {
    return run.end == semrun::End::error ? error_text(run.ball.term(), syntax) : "";
}

Result search(Session& session, const Clause& query, const Settings& settings) {
    const auto kind = static_cast<MachineKind>(settings.machine);
    session.admit(query, {kind});
    const RunRequest request{.machine = starter(kind),
                             .budget = {settings.steps, settings.memory},
                             .answers = settings.answers,
                             .check = settings.check,
                             .shown = Shown::named};
    Result result;
    const RunResult run = run_query(session.world, query, request, [&](const Found& found) {
        SpelledAnswer spelled = spell_answer(query, found.values, session.syntax());
        result.answers.push_back({std::move(spelled.bindings), exported(found.judgement),
                                  std::move(spelled.constraints)});
        return true;
    });
    result.end = static_cast<End>(run.end);
    result.judgement = exported(run.rejection ? run.rejection : run.judgement);
    result.error = error_of(run, session.syntax());
    result.steps = run.steps;
    return result;
}

LoadRequest strictly(Source source) {
    return {.source = std::make_shared<const Source>(std::move(source)),
            .budget = [] { return Budget{Settings().steps, Settings().memory}; },
            .on_failure =
                [](const Clause& directive, const RunResult& run, const Syntax& syntax) {
                    throw InputError(
                        Diagnostic{Severity::error, directive.location,
                                   "the directive did not succeed " + error_of(run, syntax)});
                }};
}

}  // namespace

struct Program::State {
    explicit State(const LoadRequest& request) : session(request, console) {}

    Capture console;
    Session session;
};

Program::Program(std::string text, std::string name) {
    try {
        state_ = std::make_unique<State>(strictly({std::move(name), std::move(text)}));
    } catch (const InputError& error) {
        throw Error(error.what());
    }
}

Program::Program(Program&& other) noexcept = default;
Program& Program::operator=(Program&& other) noexcept = default;
Program::~Program() = default;

Result Program::run(std::string_view query, const Settings& settings) {
    try {
        state_->console.output.clear();
        state_->console.column(Channel::output) = 0;
        Result result = search(state_->session, state_->session.read(query), settings);
        result.output = std::move(state_->console.output);
        return result;
    } catch (const InputError& error) {
        throw Error(error.what());
    }
}

}  // namespace semrun::api
