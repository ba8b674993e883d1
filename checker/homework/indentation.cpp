#include "checker/homework/indentation.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "checker/homework/markers.h"
#include "semantics/text/utf8.h"

namespace semrun {
namespace {

enum class MarkerWidth : std::uint8_t {
    none,  ///< it was put into an indented line, with one space
    own,   ///< the texts are lined up
};

enum class Regularity : std::uint8_t { even, uneven, ragged, flat };

struct Nesting {
    std::vector<std::size_t> depths;
    Regularity regularity = Regularity::flat;
};

std::size_t width_of(std::string_view margin, std::size_t tab_stop) {
    std::size_t width = 0;
    while (!margin.empty())
        width += take_character(margin) == '\t' ? tab_stop - width % tab_stop : 1;
    return width;
}

std::size_t column_of(const CleanLine& line, std::size_t tab_stop, MarkerWidth marker_width) {
    if (marker_width == MarkerWidth::own) return width_of(line.lead + line.marker, tab_stop);
    std::string margin = line.lead;
    bool after_marker = false;
    for (const char c : line.marker) {
        const bool is_blank = c == ' ' || c == '\t';
        if (is_blank && !after_marker) margin += c;
        after_marker = !is_blank;
    }
    return width_of(margin, tab_stop) + 2 * numbered_depth(line.marker);
}

Nesting nesting_of(const Indentation& columns) {
    Nesting nesting;
    std::vector<std::size_t> open;
    std::size_t step = 0;
    bool uneven = false;
    bool ragged = false;
    for (const std::size_t column : columns) {
        std::size_t closed = column;
        for (; !open.empty() && open.back() >= column; open.pop_back()) closed = open.back();
        ragged = ragged || closed != column;
        if (!open.empty()) {
            uneven = uneven || (step != 0 && step != column - open.back());
            step = column - open.back();
        }
        nesting.depths.push_back(open.size());
        open.push_back(column);
    }
    if (step != 0) nesting.regularity = uneven ? Regularity::uneven : Regularity::even;
    if (step != 0 && ragged) nesting.regularity = Regularity::ragged;
    return nesting;
}

}  // namespace

std::vector<Indentation> indentations(std::span<const CleanLine> lines) {
    std::vector<std::pair<Indentation, Nesting>> all;
    Regularity best = Regularity::flat;
    for (const MarkerWidth marker_width : {MarkerWidth::none, MarkerWidth::own}) {
        for (const std::size_t tab_stop : {8U, 4U, 2U}) {
            Indentation columns;
            columns.reserve(lines.size());
            for (const CleanLine& line : lines)
                columns.push_back(column_of(line, tab_stop, marker_width));
            Nesting nesting = nesting_of(columns);
            best = std::min(best, nesting.regularity);
            all.emplace_back(std::move(columns), std::move(nesting));
        }
    }
    // Without markers, a terminal's tabs are always one of the readings.
    if (std::ranges::all_of(lines, &std::string::empty, &CleanLine::marker))
        all.front().second.regularity = best;
    std::vector<Indentation> readings;
    std::vector<std::vector<std::size_t>> seen;
    for (auto& [columns, nesting] : all) {
        if (nesting.regularity != best || std::ranges::count(seen, nesting.depths) > 0) continue;
        readings.push_back(std::move(columns));
        seen.push_back(std::move(nesting.depths));
    }
    return readings;
}

std::optional<Indentation> without_slips(const Indentation& columns) {
    Indentation mended;
    std::vector<std::size_t> open;
    for (std::size_t column : columns) {
        while (!open.empty() && open.back() > column + 1) open.pop_back();
        if (!open.empty() && open.back() + 1 >= column) {
            column = open.back();
        } else {
            open.push_back(column);
        }
        mended.push_back(column);
    }
    const Nesting before = nesting_of(columns);
    const Nesting after = nesting_of(mended);
    if (before.regularity == Regularity::even || after.regularity == Regularity::flat ||
        before.depths == after.depths)
        return std::nullopt;
    return mended;
}

Complaint ambiguity(std::span<const CleanLine> lines, const Indentation& one,
                    const Indentation& other) {
    const std::vector<std::size_t> depths = nesting_of(one).depths;
    const std::vector<std::size_t> others = nesting_of(other).depths;
    const auto place = std::ranges::mismatch(depths, others).in1 - depths.begin();
    const auto so_far = lines.first(std::min(lines.size(), static_cast<std::size_t>(place) + 1));
    const auto has_tab = [](const CleanLine& line) {
        return line.lead.find('\t') != line.lead.npos;
    };
    const std::string cause = std::ranges::any_of(so_far, has_tab) ? "tabs and spaces are mixed"
                              : std::ranges::all_of(so_far, &std::string::empty, &CleanLine::marker)
                                  ? "it is one space off"
                                  : "the bullets or numbers differ in width";
    return {Complaint::Kind::unreadable, so_far.back().number,
            "this line's indentation can be read in two ways, as " + cause +
                "; indent each level by the same number of spaces"};
}

}  // namespace semrun
