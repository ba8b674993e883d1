#include "semrun/why/why.h"

#include <fmt/format.h>

#include <utility>

#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/body.h"
#include "semrun/analysis/outcome.h"
#include "semrun/core/answers.h"
#include "semrun/core/error_report.h"
#include "semrun/core/twin.h"
#include "semrun/views/figure/characters.h"
#include "semrun/views/formats/render.h"
#include "semrun/views/view.h"
#include "semrun/why/general.h"
#include "semrun/why/near_misses.h"
#include "semrun/why/slice_text.h"
#include "semrun/why/stops.h"

namespace semrun::why {
namespace {

/// Has the proof of the first answer drawn. After that answer, it lets the run go on only so far.
class FirstProof final : public Observer {
public:
    FirstProof(const World& world, std::size_t memory)
        : view_(std::in_place, world, options_, memory, false) {}

    void start(const Start& start) override { view_->start(start); }
    void step(const Step& step) override {
        constexpr std::uint64_t longest = 300'000;
        if (++steps_ > longest && has_answer_) throw Stop{End::step_limit};
        if (steps_ > longest) view_.reset();
        if (view_) view_->step(step);
    }
    void answer(Term answer) override {
        if (std::exchange(has_answer_, true)) return;
        steps_ = 0;
        if (!view_) return;
        view_->answer(answer);
        drawing = view_->finish();
        view_.reset();
    }
    void end(End /*end*/) override {}

    Drawing drawing;

private:
    const ViewOptions options_{.view = ViewKind::proof,
                               .format = {},
                               .file = {},
                               .nodes = 24,
                               .limits = {},
                               .frame = {},
                               .blanks = {},
                               .rendering = {}};
    std::optional<View> view_;
    std::uint64_t steps_ = 0;
    bool has_answer_ = false;
};

class Explainer {
public:
    Explainer(World& world, const Clause& query, const Budget& budget,
              std::optional<std::size_t> width)
        : world_(world),
          query_(query),
          budget_(budget),
          width_(width.value_or(100)),
          before_(world),
          log_(world, budget.memory),
          proof_(world, budget.memory) {}

    Explanation run() {
        Broadcast witnesses;
        witnesses.add(log_);
        witnesses.add(proof_);
        const Classification run = classify(world_, query_, budget_, &witnesses);
        const Kind kind = kind_of(run);
        constexpr std::array names{"fails", "loops", "error", "succeeds", "unknown"};
        record_.add("why", names.at(static_cast<std::size_t>(kind)));
        Allowance allowance(run.steps, budget_);
        switch (kind) {
            case Kind::fails: failure(allowance); break;
            case Kind::loops: loop(run, allowance); break;
            case Kind::error: error(run); break;
            case Kind::succeeds: success(run, allowance); break;
            case Kind::unknown: unknown(run); break;
        }
        record_.add("answers", run.answers).add("text", text_);
        return {kind, std::move(text_), std::move(record_)};
    }

private:
    static Kind kind_of(const Classification& run) {
        if (run.end == End::error) return Kind::error;
        if (run.outcome == Outcome::fails) return Kind::fails;
        if (run.outcome == Outcome::diverges || run.outcome == Outcome::potentially_diverges)
            return Kind::loops;
        return run.answers > 0 ? Kind::succeeds : Kind::unknown;
    }

    /// A paragraph.
    void say(const std::string& sentences) {
        if (!sentences.empty()) show({sentences}, "");
    }
    void show(const std::vector<std::string>& lines, const std::string& margin) {
        if (!text_.empty() && !lines.empty()) text_ += '\n';
        for (const std::string& line : lines) text_ += margin + line + '\n';
    }
    std::string text_of(const Clause& query) const {
        return shorten(query_text(query, world_.program, world_.syntax()), 200);
    }

    bool is_rejected() const {
        return log_.verdict() && log_.verdict()->verdict == Verdict::rejected;
    }

    void failure(Allowance& allowance) {
        const std::optional<Judgement>& verdict = log_.verdict();
        const bool is_logical = verdict && (verdict->verdict == Verdict::complete ||
                                            verdict->verdict == Verdict::pruned);
        std::optional<Clause> general;
        if (is_logical) general = most_general_failure(query_, before_.world, allowance);
        const Clause& shown = general ? *general : query_;
        const auto name = [&](Term slot) { return shown.variables()[slot.slot_index()].name; };
        record_.add("general", write_term(shown.body(), world_.syntax(),
                                          {.numbervars = false, .variable_name = name}));
        FailureLog again(before_.world, budget_.memory);
        if (general) {
            run_query(before_.world, *general, {.observers = {&again}});
            say(text_of(query_) + " fails, because even this more general query does:");
            show({text_of(*general)}, "    ");
        }
        const FailureLog& log = general ? again : log_;
        std::vector<std::string> stops;
        if (log.is_whole()) stops = where_it_stops(log, world_, is_connective(shown.body()));
        if (!log.is_whole() && !is_rejected())
            stops = {"The search is too long to go through here."};
        const bool speaks_of_query =
            log.is_whole() && !stops.empty() && !is_connective(query_.body());
        if (!general && !speaks_of_query) say(text_of(query_) + " fails.");
        show(stops, "");
        if (log_.is_whole()) {
            for (const std::string& miss : near_misses(log_, world_)) say(miss);
        }
        if (log.verdict()) add_to(record_, *log.verdict());
        say(standing_of_failure(log.verdict()));
    }

    static std::string standing_of_failure(const std::optional<Judgement>& verdict) {
        if (!verdict) return "This is not checked; --check does that.";
        const std::string word = "Checked: " + describe(*verdict);
        switch (verdict->verdict) {
            case Verdict::complete:
                return word + ". No answer follows from the program; --show=refutation draws why.";
            case Verdict::pruned:
                return word + ". A cut or a negation left out a part that may have answers.";
            default: return word + '.';
        }
    }

    void loop(const Classification& run, Allowance& allowance) {
        say(run.answers == 0 ? text_of(query_) + " never ends, and gives no answer."
                             : fmt::format("{} gives {}, and then searches for ever.",
                                           text_of(query_), counted(run.answers, "answer")));
        say(slice(*run.loop, allowance));
    }

    /// Gives the advice on it.
    std::string slice(const Loop& loop, Allowance& allowance) {
        const Program& program = world_.program;
        const std::optional<Slice> slice = failure_slice(query_, world_, allowance);
        std::vector<std::string> names;
        if (!slice) {
            if (loop.clause != nullptr) names.push_back(program.rule_name(*loop.clause));
            record_.add("clauses", names);
            say("Checked: " + describe(loop, program) + '.');
            return {};
        }
        for (const SlicedClause& sliced : slice->clauses) {
            if (sliced.kept > 0) names.push_back(program.rule_name(*sliced.clause));
        }
        record_.add("clauses", names);
        say("This much is enough for an endless search. What is struck out with % has no part in "
            "it:");
        show(slice_lines(*slice, world_.syntax()), "    ");
        say("Checked: " + slice->witness + '.');
        return advice_on(*slice, program, world_.syntax());
    }

    void error(const Classification& run) {
        const Diagnostic report =
            report_error(world_, query_, *run.raised, {.memory = budget_.memory});
        if (run.answers > 0) say("After " + counted(run.answers, "answer") + ':');
        text_ += render(report);
        record_.add("error", error_text(run.raised->ball.term(), world_.syntax()));
        add_place(record_, report.location);
    }

    void success(const Classification& run, Allowance& allowance) {
        const std::string answers = counted(run.answers, "answer");
        say(text_of(query_) + " succeeds, with " +
            (run.outcome == Outcome::terminates        ? answers
             : run.outcome == Outcome::infinitely_many ? "infinitely many answers"
                                                       : "at least " + answers) +
            '.');
        const auto* const panels = std::get_if<Panels>(&proof_.drawing.content);
        if (panels != nullptr && !panels->empty()) {
            text_ += '\n' + render(proof_.drawing, {.width = width_});
        } else if (!is_rejected()) {
            say("The proof is too long to draw here; --show=proof draws it.");
        }
        if (log_.verdict()) {
            add_to(record_, *log_.verdict());
            say("Checked: " + describe(*log_.verdict()) + '.');
        }
        if (run.outcome == Outcome::infinitely_many) slice(*run.loop, allowance);
        if (run.outcome == Outcome::unknown && run.end != End::halt)
            say("Whether the search ends is not known; semrun outcome goes further.");
    }

    void unknown(const Classification& run) {
        record_.add("end", end_name(run.end)).add("reason", run.obstacle);
        say(fmt::format("It is not known what {} does. It gave no answer, and then {}{}.",
                        text_of(query_), run.end == End::halt ? "the program " : "", run.obstacle));
        if (run.loop) say("Seen on the way: " + describe(*run.loop, world_.program) + '.');
    }

    World& world_;
    const Clause& query_;
    const Budget& budget_;
    std::size_t width_;
    Twin before_;
    FailureLog log_;
    FirstProof proof_;
    std::string text_;
    Json record_ = Json::object();
};

}  // namespace

Explanation explain_query(World& world, const Clause& query, const Budget& budget,
                          std::optional<std::size_t> width) {
    return Explainer(world, query, budget, width).run();
}

}  // namespace semrun::why
