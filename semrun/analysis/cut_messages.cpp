#include "semrun/analysis/cut_messages.h"

#include <fmt/format.h>

#include "checker/verdict/verdict.h"
#include "semantics/support/quantities.h"
#include "semrun/core/answers.h"

namespace semrun {
namespace {

using Direct = LostAnswer::Direct;

std::vector<std::string> places_of(const std::vector<CutSite>& cuts, const Program& program) {
    std::vector<std::string> places;
    for (const CutSite& site : cuts) {
        const Location location = location_of(site, program);
        places.push_back(fmt::format("{}:{}", file_and_line(location), location.position.column));
    }
    return places;
}

std::string loss_text(const LostAnswer& lost, const Clause& query, const Session& session) {
    Arena arena;
    const Term values = lost.answer.instantiate(arena);
    const std::string goal =
        mention(substitute(query.body(), values.args().data(), arena), session.syntax());
    std::string text = fmt::format(
        "{} is lost to the cut{} at {}", answer_text(query, values, session.syntax()),
        lost.cuts.size() > 1 ? "s" : "", fmt::join(places_of(lost.cuts, session.program), " and "));
    if (lost.direct == Direct::succeeds)
        text += "\n  yet " + goal + " succeeds when asked for directly";
    if (lost.direct == Direct::fails) text += "\n  " + goal + " also fails when asked for directly";
    return text;
}

std::string verdict_text(const CutReport& report) {
    if (report.cuts.empty()) return "green: the query comes to no cut of the program's";
    if (report.colour == Colour::unknown) return "unknown: " + report.obstacle;
    if (report.colour == Colour::red)
        return "red: the cuts change the answers" +
               (report.obstacle.empty() ? "" : "; " + report.obstacle);
    std::string same = "green: the answers are the same without the cuts";
    if (report.answers_with >= report.answers_without) return same;
    return same + ", but for " + counted(report.answers_without - report.answers_with, "repeat");
}

const char* direct_name(Direct direct) {
    if (direct == Direct::unknown) return "unknown";
    return direct == Direct::succeeds ? "succeeds" : "fails";
}

}  // namespace

Account account_of(const CutReport& report, const Clause& query, const Session& session) {
    Account account;
    std::vector<Json> lost;
    std::vector<Json> gained;
    for (const LostAnswer& loss : report.lost) {
        account.lines.push_back(loss_text(loss, query, session));
        lost.push_back(answer_json(query, loss.answer.term(), session.syntax()));
        account.records.push_back(Json::object()
                                      .add("loss", lost.back())
                                      .add("at", places_of(loss.cuts, session.program))
                                      .add("direct", direct_name(loss.direct)));
    }
    for (const StoredTerm& answer : report.gained) {
        account.lines.push_back(answer_text(query, answer.term(), session.syntax()) +
                                " is an answer only with the cuts");
        gained.push_back(answer_json(query, answer.term(), session.syntax()));
    }
    account.lines.push_back(verdict_text(report));
    Json& last = account.records.emplace_back(Json::object());
    last.add("cuts", colour_name(report.colour)).add("lost", lost).add("gained", gained);
    if (!report.obstacle.empty()) last.add("reason", report.obstacle);
    if (report.colour == Colour::red) account.status = ExitStatus::no;
    if (report.colour == Colour::unknown) account.status = ExitStatus::out_of_budget;
    return account;
}

}  // namespace semrun
