#pragma once

#include <array>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "semrun/testing/cases/case.h"

namespace semrun {

/// The one model of a stratified case, by brute force. It is an oracle for verdicts, written from the
/// manual's definitions: it shares no code with the checker, and has no terms, unification or search.
///
/// Its domain is a, b, c and three more individuals. With no function symbols and three variables a
/// clause, that is as good as an infinite one.
class BruteForceModel {
public:
    static constexpr int individuals = 6;
    static constexpr std::size_t variables = 3;
    /// An individual for each variable.
    using Valuation = std::array<int, variables>;

    /// Nothing, for a case that shrinking has taken out of the fragment.
    static std::optional<BruteForceModel> of(const Case& source);

    bool query_holds(const Valuation& valuation) const { return holds(query_, valuation); }
    /// Calls `visit` with each way to give these variables values, until it returns true.
    template <class Visit>
    static bool any_valuation(Valuation valuation, unsigned which, Visit visit) {
        for (std::size_t i = 0; i < variables; ++i) {
            if ((which >> i & 1U) != 0) valuation.at(i) = 0;
        }
        for (;;) {
            if (visit(valuation)) return true;
            std::size_t i = 0;
            for (; i < variables && ((which >> i & 1U) == 0 || ++valuation.at(i) == individuals);
                 ++i) {
                if ((which >> i & 1U) != 0) valuation.at(i) = 0;
            }
            if (i == variables) return false;
        }
    }

private:
    /// A goal, with the variables that it quantifies: a bit each.
    struct Formula {
        enum class Kind : std::uint8_t { yes, no, atom, same, both, either, negation, exists };
        Kind kind;
        std::vector<Formula> parts = {};
        unsigned bound = 0;
        std::string_view predicate = {};
        std::vector<int> terms = {};  ///< an individual, or for variable i, -1 - i
    };
    class Translation;

    explicit BruteForceModel(Formula query) : query_(std::move(query)) {}
    bool holds(const Formula& formula, const Valuation& valuation) const;
    static int row_of(const Formula& atom, const Valuation& valuation);

    Formula query_;
    std::map<std::string_view, std::uint64_t> rows_;  ///< of each predicate, a bit each
};

}  // namespace semrun
