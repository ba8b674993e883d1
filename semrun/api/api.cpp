#include "checker/checker.h"
#include "machines/shared/machine.h"
#include "machines/start.h"
#include "semantics/languages/languages.h"
#include "semantics/library/library.h"
#include "semantics/loading/loader.h"
#include "semrun/api/include/semrun/semrun.h"
#include "semrun/core/answers.h"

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

Result search(World& world, const Clause& query, const Settings& settings) {
    const auto kind = static_cast<MachineKind>(settings.machine);
    if (const auto reason = refusal(kind, world, query)) throw InputError(*reason);
    Checker checker(world.program, {settings.memory});
    const auto machine = start_machine(
        kind, world, query,
        {{settings.steps, settings.memory}, Selection::left, settings.check ? &checker : nullptr});
    Result result;
    while (result.answers.size() < settings.answers) {
        const auto next = machine->next();
        if (const Finish* const finish = std::get_if<Finish>(&next)) {
            result.end = static_cast<End>(finish->end);
            result.judgement = exported(checker.judgement());
            if (finish->ball) result.error = error_text(finish->ball, world.syntax());
            break;
        }
        result.answers.push_back(
            {spell_answer(query, std::get<semrun::Answer>(next).values, world.syntax()),
             exported(checker.judgement())});
    }
    if (checker.rejection()) result.judgement = exported(checker.rejection());
    result.steps = machine->steps();
    return result;
}

}  // namespace

struct Program::State {
    semrun::Program program;
    Capture console;
    World world{program, console};
};

Program::Program(std::string text, std::string name) : state_(std::make_unique<State>()) {
    const auto run_directive = [&](const Clause& directive) {
        const Result result = search(state_->world, directive, {.answers = 1});
        if (!result.answers.empty()) return;
        throw InputError(Diagnostic{Severity::error, directive.location,
                                    "the directive did not succeed " + result.error});
    };
    try {
        load_library(state_->program);
        load_source(
            state_->program,
            std::make_shared<const Source>(Source{std::move(name), std::move(text)}),
            {run_directive, {}, [&](Term setting) { state_->world.follow_setting(setting); }});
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
        Result result = search(
            state_->world, read_query(state_->program, query, state_->world.syntax()), settings);
        result.output = std::move(state_->console.output);
        return result;
    } catch (const InputError& error) {
        throw Error(error.what());
    }
}

}  // namespace semrun::api
