#include "checker/certificate/check.h"

#include <fmt/core.h>

#include <istream>

#include "checker/certificate/allowance.h"
#include "checker/certificate/defined_terms.h"
#include "checker/certificate/writer.h"
#include "checker/make_replay.h"
#include "checker/outline/check.h"
#include "checker/replay/depth_first.h"
#include "semantics/builtins/differences.h"
#include "semantics/languages/languages.h"
#include "semantics/loading/loader.h"
#include "semantics/support/quantities.h"
#include "semantics/syntax/writer.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

using Record = CertificateRecord;

class CertificateCheck {
public:
    CertificateCheck(std::istream& input, const Standard& standard, Recall recall)
        : recall_(recall),
          standard_(standard),
          program_(&standard.program),
          reader_(input),
          terms_(standard.program.symbols, reader_) {}

    std::vector<Finding> check() {
        try {
            check_header(next());
            check_run(next());
            for (const Record* record = &next(); !record->whole; record = &next())
                check_run(*record);
        } catch (const Rejection& rejection) {
            throw Complaint{Complaint::Kind::rejected, reader_.line(), rejection.reason};
        }
        if (reader_.next() != nullptr)
            reader_.unreadable("something follows the certificate's last line");
        return std::move(findings_);
    }

private:
    /// The next record that is no definition of a term.
    const Record& next() {
        for (;;) {
            const Record* const record = reader_.next();
            if (record == nullptr)
                reader_.unreadable("the certificate is cut short: its last line is missing");
            if (!record->term) return *record;
            terms_.define(*record);
        }
    }

    void check_header(const Record& header) {
        if (header.certificate != "semrun" || !header.version) {
            reader_.unreadable(
                R"(a certificate starts with {"certificate": "semrun", "version": 1})");
        }
        if (header.version != certificate_version) {
            reader_.unreadable(
                fmt::format("the format version is {}, and this semcheck reads version {}",
                            *header.version, certificate_version));
        }
        if (header.iso != (program_->flags.dialect == Dialect::iso)) {
            reader_.unreadable(fmt::format("it was made {0} --iso, and has to be checked {0} it",
                                           header.iso ? "with" : "without"));
        }
        if ((header.dialect == "swi") != (program_->flags.dialect == Dialect::swi)) {
            reader_.unreadable(
                fmt::format("it was made with --dialect={}, and has to be checked with it",
                            header.dialect == "swi" ? "swi" : "classic"));
        }
        edition_ = header.edition.value_or(static_cast<std::uint64_t>(Edition::first));
        if (edition_ == 0 || edition_ > static_cast<std::uint64_t>(current_edition))
            reader_.unreadable(
                fmt::format("this semcheck has no edition {} of the library", edition_));
        if (header.dialect &&
            (header.dialect != "swi" || edition_ == static_cast<std::uint64_t>(Edition::first)))
            reader_.unreadable("this semcheck has no such dialect in that edition");
    }

    void check_run(const Record& opening) {
        if (!opening.query || !opening.machine)
            reader_.unreadable("a run starts with its query and its machine");
        const Clause query = read_claimed_query(*opening.query);
        if (opening.machine == "proof") return check_proofs(query);
        const auto machine = machine_named(*opening.machine);
        if (!machine) reader_.unreadable("there is no such machine");
        if (opening.select && opening.select != "left" && opening.select != "right")
            reader_.unreadable("select is left or right");
        check_steps(
            {*machine, opening.select == "right" ? Selection::right : Selection::left, &query});
    }

    Clause read_claimed_query(std::string_view text) {
        try {
            Clause query = read_query(*program_, text);
            if (standard_.query == nullptr || is_variant(query.body(), standard_.query->body()))
                return query;
            throw Rejection{
                fmt::format("it is about {}, not about {}", spell(query), spell(*standard_.query))};
        } catch (const InputError&) {
            reader_.unreadable("the query cannot be read as a goal");
        }
    }

    void check_steps(const Start& start) {
        const Clause& query = *start.query;
        if (edition_ != static_cast<std::uint64_t>(current_edition) && standard_.first_edition)
            program_ = &standard_.first_edition();
        CheckSettings settings = standard_.settings;
        const bool may_stray =
            start.machine <= MachineKind::goalstack || start.machine == MachineKind::linear;
        settings.recall = may_stray ? recall_ : Recall::state;
        const std::unique_ptr<Replay> replay =
            make_replay(*program_, start, settings, ClauseChoices::any);
        const std::span<const RuleFigure> rules = rules_of(start.machine);
        for (std::uint64_t answers = 0;;) {
            const Record& record = next();
            if (record.rule) {
                take(read_step(record, rules), *replay);
            } else if (record.answer) {
                if (record.answer->size() != query.slots())
                    throw Rejection{"the query has " + counted(query.slots(), "variable")};
                std::vector<std::uint64_t> parts = *record.answer;
                if (record.constraints) parts.push_back(*record.constraints);
                const Term values = terms_.compound(known("$record"), parts);
                const Judgement judgement = replay->answer(values);
                Arena arena;
                Term claim = substitute(query.body(), values.args().data(), arena);
                for (const Term constraint : constraints_of(values, query))
                    claim = arena.compound(known(","), {claim, constraint});
                findings_.push_back({mention(claim, *program_), judgement});
                ++answers;
            } else {
                replay->pass_on_changes(standard_.settings);
                if (read_end(record) != End::exhausted) return;
                const std::string claim =
                    (answers > 0 ? "no more answers to " : "no answers to ") + spell(query);
                if (const auto judgement = replay->exhausted())
                    findings_.push_back({claim, *judgement});
                return;
            }
        }
    }

    void take(const Step& step, Replay& replay) {
        const Search* const search = replay.search();
        if (search == nullptr) return replay.step(step);
        if (!allowance_) allowance_.emplace(*program_, standard_.settings.memory);
        if (!allowance_->covers(*search, [&] { replay.step(step); }))
            throw too_much_work(reader_.line());
    }

    Step read_step(const Record& record, std::span<const RuleFigure> rules) const {
        const auto figure = std::find_if(rules.begin(), rules.end(), [&](const RuleFigure& rule) {
            return rule.id == *record.rule;
        });
        if (figure == rules.end())
            throw Rejection{"this machine has no rule " + Json(*record.rule).text()};
        if (record.clause > std::numeric_limits<std::uint32_t>::max())
            throw Rejection{"there is no such clause"};
        return {figure->rule, record.more, static_cast<ClauseNumber>(record.clause.value_or(0)),
                StepNumber{record.kept.value_or(0)},
                record.with ? terms_.at(*record.with) : Term()};
    }

    End read_end(const Record& record) const {
        const auto end = record.end ? end_named(*record.end) : std::nullopt;
        if (!end) reader_.unreadable("this line is no step, answer or end of the run");
        return *end;
    }

    /// A run of `"machine": "proof"` is an outline in JSON.
    void check_proofs(const Clause& query) {
        Outline outline;
        const auto node = [&](std::uint64_t number) {
            if (number == 0 || number > outline.lines.size()) {
                reader_.unreadable(
                    fmt::format("inference {} is not made before this line", number));
            }
            return number - 1;
        };
        for (;;) {
            const Record& record = next();
            if (record.proved) {
                outline.roots.push_back(node(*record.proved));
            } else if (record.infer) {
                if (record.infer != outline.lines.size() + 1 || !record.conclusion ||
                    !record.premises) {
                    reader_.unreadable(
                        "inferences are numbered in order, and have a conclusion and premises");
                }
                OutlineLine line{reader_.line(), terms_.at(*record.conclusion),
                                 std::string(record.by.value_or(""))};
                for (const std::uint64_t premise : *record.premises)
                    line.premises.push_back(node(premise));
                outline.lines.push_back(std::move(line));
            } else {
                read_end(record);
                break;
            }
        }
        for (Finding& finding : check_outline(
                 outline, {standard_.program, &query, standard_.settings, standard_.first_edition}))
            findings_.push_back(std::move(finding));
    }

    std::string spell(const Clause& query) const {
        const auto name = [&](Term slot) {
            const std::string& given = query.variables()[slot.slot_index()].name;
            return given.starts_with("__") ? "_" : given;
        };
        return write_term(query.body(), *program_, {.max_length = 1000, .variable_name = name});
    }

    Recall recall_;  ///< for the machines whose order a certificate may leave
    Standard standard_;
    Program* program_;
    std::uint64_t edition_ = 0;
    RecordReader reader_;
    DefinedTerms terms_;
    std::optional<Allowance> allowance_;
    std::vector<Finding> findings_;
};

}  // namespace

std::vector<Finding> check_certificate(std::istream& input, const Standard& standard) {
    // Few certificates leave the machine's order. One that does is read again, if it can be.
    if (const std::istream::pos_type start = input.tellg(); start != std::istream::pos_type(-1)) {
        try {
            return CertificateCheck(input, standard, Recall::state).check();
        } catch (const NeedsDerivation&) {
            input.clear();
            input.seekg(start);
        }
    }
    return CertificateCheck(input, standard, Recall::derivation).check();
}

}  // namespace semrun
