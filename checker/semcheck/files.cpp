#include "checker/semcheck/files.h"

#include <fmt/core.h>

#include <array>
#include <sstream>

#include "checker/certificate/check.h"
#include "checker/outline/readings.h"
#include "checker/typed/check.h"
#include "semantics/text/decoding.h"

namespace semrun {
namespace {

/// Decoding and cleaning hold the text several times over.
std::string read_within(std::istream& input, std::size_t memory) {
    constexpr std::size_t copies = 6;
    std::string bytes;
    for (std::array<char, 4096> block{}; input;) {
        input.read(block.data(), std::ssize(block));
        bytes.append(block.data(), static_cast<std::size_t>(input.gcount()));
        if (bytes.size() > memory / copies) throw OutOfMemory();
    }
    return bytes;
}

bool is_certificate(const std::string& text) {
    const std::size_t start = text.find_first_not_of(" \t\n");
    return start != std::string::npos && text[start] == '{';
}

std::vector<Finding> check_typed_text(const std::string& text, const Standard& standard) {
    if (auto findings = typed::check_typed(text, standard)) return std::move(*findings);
    return check_typed_outline(text, standard);
}

std::vector<Finding> check_content(std::istream& input, const Standard& standard) {
    // As it was written, a certificate needs no decoding, and is checked as a stream.
    if (input.peek() == '{') {
        typed::admit_certificate(standard);
        return check_certificate(input, standard);
    }
    const auto decoded_text = decode_text(read_within(input, standard.settings.memory));
    if (!decoded_text)
        throw Complaint{Complaint::Kind::unreadable, 0, "it is a binary file, not plain text"};
    const std::string& text = *decoded_text;
    if (!is_certificate(text)) return check_typed_text(text, standard);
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

template <class Check>
FileReport report_of(const std::string& name, Check check) {
    try {
        return {name, check()};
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

}  // namespace

FileReport check_file(const std::string& name, std::istream& input, const Standard& standard) {
    return report_of(name, [&] { return check_content(input, standard); });
}

FileReport check_typed_file(const Source& file, const Standard& standard) {
    return report_of(file.name, [&] {
        if (!is_certificate(file.text)) return check_typed_text(file.text, standard);
        throw Complaint{Complaint::Kind::unreadable, 0,
                        "it is a certificate, which semcheck reads"};
    });
}

std::optional<std::string> FileReport::strict_failure() const {
    if (const Complaint* const complaint = std::get_if<Complaint>(&result)) {
        return (complaint->line > 0 ? fmt::format("line {}: ", complaint->line) : "") +
               complaint->reason;
    }
    bool establishes = false;
    for (const Finding& finding : std::get<std::vector<Finding>>(result)) {
        const Judgement& judgement = finding.judgement;
        if (judgement.verdict > Verdict::pruned || !judgement.assumptions.empty())
            return fmt::format("{} is only {}", finding.claim, describe(judgement));
        establishes = establishes || judgement.verdict < Verdict::pruned;
    }
    if (establishes) return std::nullopt;
    return "it proves no answer and no complete search";
}

ExitStatus FileReport::status(Strictness strictness) const {
    const Complaint* const complaint = std::get_if<Complaint>(&result);
    if (complaint == nullptr)
        return strictness == Strictness::strict && strict_failure() ? ExitStatus::no
                                                                    : ExitStatus::yes;
    return complaint->kind == Complaint::Kind::rejected ? ExitStatus::rejected
                                                        : ExitStatus::bad_input;
}

std::string FileReport::text(Strictness strictness) const {
    if (const Complaint* const complaint = std::get_if<Complaint>(&result)) {
        return fmt::format(
            "{}{}: {}: {}\n", file, complaint->line > 0 ? fmt::format(":{}", complaint->line) : "",
            status() == ExitStatus::rejected ? "rejected" : "unreadable", complaint->reason);
    }
    std::string lines;
    for (const Finding& finding : std::get<std::vector<Finding>>(result)) {
        lines += fmt::format("{}: {}   {}\n", file, finding.claim, describe(finding.judgement));
        if (!finding.note.empty()) lines += fmt::format("{}: note: {}\n", file, finding.note);
    }
    if (status(strictness) == ExitStatus::no)
        return lines + fmt::format("{}: not established: {}\n", file, *strict_failure());
    return lines.empty() ? file + ": it claims no answer and no end, and so establishes nothing\n"
                         : lines;
}

Json FileReport::json(Strictness strictness) const {
    Json record = Json::object().add("file", file).add("ok", status(strictness) == ExitStatus::yes);
    if (const Complaint* const complaint = std::get_if<Complaint>(&result)) {
        record.add("verdict", status() == ExitStatus::rejected ? "rejected" : "unreadable");
        if (complaint->line > 0) record.add("line", complaint->line);
        return record.add("reason", complaint->reason);
    }
    const auto& findings = std::get<std::vector<Finding>>(result);
    if (const auto verdict = weakest(findings)) record.add("verdict", verdict_name(*verdict));
    if (status(strictness) == ExitStatus::no) record.add("reason", *strict_failure());
    std::vector<Json> claims;
    for (const Finding& finding : findings) {
        Json& claim = claims.emplace_back(Json::object().add("claim", finding.claim));
        add_to(claim, finding.judgement);
        if (!finding.note.empty()) claim.add("note", finding.note);
    }
    return record.add("findings", claims);
}

}  // namespace semrun
