#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "semantics/loading/program_text.h"

namespace semrun {
namespace {

/// So many are shown, and the rest are counted.
void shorten(std::vector<Diagnostic>& diagnostics, std::size_t most) {
    if (diagnostics.size() <= most) return;
    const std::size_t more = diagnostics.size() - most;
    diagnostics.resize(most);
    diagnostics.push_back({diagnostics.back().severity, {}, fmt::format("and {} more", more)});
}

/// By line within each file, whichever phase found them.
void put_in_order(std::vector<Diagnostic>& diagnostics) {
    std::map<const Source*, std::size_t> rank;
    std::multimap<std::pair<std::size_t, std::uint32_t>, Diagnostic> ordered;
    for (Diagnostic& each : diagnostics) {
        const std::pair place(rank.emplace(each.location.source.get(), rank.size()).first->second,
                              each.location.position.line);
        ordered.emplace(place, std::move(each));
    }
    diagnostics.clear();
    for (auto& [place, each] : ordered) diagnostics.push_back(std::move(each));
}

}  // namespace

void report(const std::vector<Diagnostic>& diagnostics,
            const std::function<void(const Diagnostic&)>& warn) {
    std::vector<Diagnostic> errors;
    std::vector<Diagnostic> warnings;
    for (const Diagnostic& each : diagnostics) {
        (each.severity == Severity::error ? errors : warnings).push_back(each);
    }
    put_in_order(errors);
    shorten(errors, 1000);
    if (!errors.empty()) throw InputError(errors);
    put_in_order(warnings);
    shorten(warnings, 100);
    if (warn) std::ranges::for_each(warnings, warn);
}

}  // namespace semrun
