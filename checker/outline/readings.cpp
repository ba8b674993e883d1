#include "checker/outline/readings.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>

#include "checker/outline/check.h"
#include "checker/outline/line_reader.h"
#include "checker/outline/prose.h"
#include "checker/outline/reader.h"

namespace semrun {
namespace {

using Findings = std::vector<Finding>;
using Outcome = std::variant<Findings, Complaint>;

/// Lines and terms are kept outside the heaps that have a budget of their own.
void require_room_for(std::string_view text, std::size_t memory) {
    constexpr std::size_t per_line = 512;
    constexpr std::size_t per_character = 24;
    std::size_t needed = 0;
    char before = '\n';
    for (const char c : text) {
        if (c == '\n' && before != '\n') needed += per_line;
        if (c != '\n' && c != ' ') needed += per_character;
        before = c;
    }
    if (needed > memory) throw OutOfMemory();
}

Outcome check_as(const ProofLines& proof, const Indentation& columns, const Standard& standard) {
    try {
        return check_outline(read_outline(proof, columns, standard.program), standard);
    } catch (const Complaint& complaint) {
        return complaint;
    }
}

/// A step is blamed only if it is wrong however the lines are nested.
Outcome check_each_indentation(const ProofLines& proof, const Standard& standard) {
    std::vector<Indentation> readings = indentations(proof.lines);
    if (auto mended = without_slips(readings.front())) readings.push_back(std::move(*mended));
    std::optional<Complaint> first;
    std::optional<Complaint> doubt;
    for (const Indentation& columns : readings) {
        Outcome outcome = check_as(proof, columns, standard);
        const Complaint* const complaint = std::get_if<Complaint>(&outcome);
        if (complaint == nullptr) return outcome;
        if (!first) first = *complaint;
        if (!doubt && (complaint->line != first->line || complaint->reason != first->reason))
            doubt = ambiguity(proof.lines, readings.front(), columns);
    }
    return doubt ? *doubt : *first;
}

/// `Tom likes tea` reads as a goal with a variable. Says where, if small letters would make a proof.
std::optional<std::size_t> line_spoiled_by_a_capital(ProofLines proof, const Standard& standard) {
    std::optional<std::size_t> first;
    for (CleanLine& line : proof.lines) {
        auto lower = uncapitalised(line.text);
        if (!lower) continue;
        line.text = std::move(*lower);
        Arena arena;
        if (!is_goal(read_statement(line.text, standard.program, arena), standard.program))
            return std::nullopt;
        first = first.value_or(line.number);
    }
    if (first && std::holds_alternative<Findings>(check_each_indentation(proof, standard)))
        return first;
    return std::nullopt;
}

}  // namespace

Findings check_typed_outline(std::string_view decoded_text, const Standard& standard) {
    require_room_for(decoded_text, standard.settings.memory);
    const auto lines_with = [&](DoubtfulMarkers markers) {
        return proof_lines(clean_lines(decoded_text), markers, standard.program);
    };
    ProofLines proof = lines_with(DoubtfulMarkers::dropped);
    Outcome outcome = check_each_indentation(proof, standard);
    if (Findings* const findings = std::get_if<Findings>(&outcome)) return std::move(*findings);
    if (proof.has_doubtful_marker) {
        Outcome other = check_each_indentation(lines_with(DoubtfulMarkers::kept), standard);
        if (Findings* const findings = std::get_if<Findings>(&other)) return std::move(*findings);
    }
    if (const auto line = line_spoiled_by_a_capital(std::move(proof), standard)) {
        throw Complaint{
            Complaint::Kind::unreadable, *line,
            "the line starts with a capital letter, as word processors make, and so with "
            "a variable; with a small one the proof is right"};
    }
    throw Complaint(std::get<Complaint>(outcome));
}

}  // namespace semrun
