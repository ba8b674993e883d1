#include "checker/semcheck/files.h"

#include <fmt/core.h>

#include <iterator>
#include <sstream>

#include "checker/certificate/check.h"
#include "checker/outline/check.h"
#include "checker/outline/reader.h"
#include "checker/typed/check.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

std::vector<Finding> check_content(std::istream& input, const Standard& standard) {
    // As it was written, a certificate needs no decoding, and is checked as a stream.
    if (input.peek() == '{') {
        typed::admit_certificate(standard);
        return check_certificate(input, standard);
    }
    const auto decoded_text = decode_text(std::string(std::istreambuf_iterator<char>(input), {}));
    if (!decoded_text)
        throw Complaint{Complaint::Kind::unreadable, 0, "it is a binary file, not plain text"};
    const std::string& text = *decoded_text;
    const std::size_t start = text.find_first_not_of(" \t\n");
    if (start == std::string::npos || text[start] != '{') {
        if (auto findings = typed::check_typed(text, standard)) return std::move(*findings);
        return check_outline(read_outline(text, standard.program), standard);
    }
    typed::admit_certificate(standard);
    std::istringstream decoded(text);
    return check_certificate(decoded, standard);
}

/// The one that says least.
std::optional<Verdict> weakest(const std::vector<Finding>& findings) {
    std::optional<Verdict> verdict;
    for (const Finding& finding : findings)
        verdict = std::max(verdict, std::optional(finding.judgement.verdict));
    return verdict;
}

}  // namespace

FileReport check_file(const std::string& name, std::istream& input, const Standard& standard) {
    try {
        return {name, check_content(input, standard)};
    } catch (const Complaint& complaint) {
        return {name, complaint};
    } catch (const std::bad_alloc&) {
        return {
            name,
            Complaint{
                Complaint::Kind::unreadable, 0,
                "checking it takes more memory than its size suggests; --memory=SIZE allows more"}};
    }
}

ExitStatus FileReport::status() const {
    const Complaint* const complaint = std::get_if<Complaint>(&result);
    if (complaint == nullptr) return ExitStatus::yes;
    return complaint->kind == Complaint::Kind::rejected ? ExitStatus::rejected
                                                        : ExitStatus::bad_input;
}

std::string FileReport::text() const {
    if (const Complaint* const complaint = std::get_if<Complaint>(&result)) {
        return fmt::format(
            "{}{}: {}: {}\n", file, complaint->line > 0 ? fmt::format(":{}", complaint->line) : "",
            status() == ExitStatus::rejected ? "rejected" : "unreadable", complaint->reason);
    }
    std::string lines;
    for (const Finding& finding : std::get<std::vector<Finding>>(result)) {
        lines += fmt::format("{}: {}   {}\n", file, finding.claim, describe(finding.judgement));
    }
    return lines.empty() ? file + ": it claims no answer and no end, and so establishes nothing\n"
                         : lines;
}

Json FileReport::json() const {
    Json record = Json::object().add("file", file).add("ok", status() == ExitStatus::yes);
    if (const Complaint* const complaint = std::get_if<Complaint>(&result)) {
        record.add("verdict", status() == ExitStatus::rejected ? "rejected" : "unreadable");
        if (complaint->line > 0) record.add("line", complaint->line);
        return record.add("reason", complaint->reason);
    }
    const auto& findings = std::get<std::vector<Finding>>(result);
    if (const auto verdict = weakest(findings)) record.add("verdict", verdict_name(*verdict));
    std::vector<Json> claims;
    for (const Finding& finding : findings)
        add_to(claims.emplace_back(Json::object().add("claim", finding.claim)), finding.judgement);
    return record.add("findings", claims);
}

}  // namespace semrun
