#pragma once

#include <vector>

#include "checker/linear/sequent_proof.h"
#include "semantics/linear/formula.h"

namespace semrun::linear {

/// Which context a hypothesis is in: none, Γ, or one of the many Δ of a proof.
enum class Zone : std::uint32_t { nowhere, gamma };

/// A Δ: the hypotheses in one zone.
struct Delta {
    Zone zone;
    std::size_t size = 0;
};

/// The contexts of the kernel. Copying Δ for each premise would make checking quadratic, so each
/// hypothesis says where it is, and changes are undone on the way to a second premise.
class Hypotheses {
public:
    explicit Hypotheses(std::size_t names) : entries_(names) {}

    Delta empty() { return {last_zone_ = Zone{static_cast<std::uint32_t>(last_zone_) + 1}}; }

    bool is_in(Hypothesis name, Zone zone) const {
        return index(name) < entries_.size() && entries_[index(name)].zone == zone;
    }
    const Formula& formula(Hypothesis name) const { return entries_.at(index(name)).formula; }
    /// Lowest name first. It looks at every name, and is for showing a sequent.
    std::vector<Hypothesis> members(Zone zone) const {
        std::vector<Hypothesis> found;
        for (std::uint32_t i = 0; i < entries_.size(); ++i) {
            if (entries_[i].zone == zone) found.push_back(Hypothesis{i});
        }
        return found;
    }

    void put(Hypothesis name, Formula formula, Zone zone) {
        log_.emplace_back(name, entries_.at(index(name)));
        entries_[index(name)] = {formula, zone};
    }

    std::size_t mark() const { return log_.size(); }
    void undo(std::size_t mark) {
        for (; log_.size() > mark; log_.pop_back())
            entries_[index(log_.back().first)] = log_.back().second;
    }

private:
    struct Entry {
        Formula formula;
        Zone zone = Zone::nowhere;
    };
    static std::size_t index(Hypothesis name) { return static_cast<std::size_t>(name); }

    std::vector<Entry> entries_;
    std::vector<std::pair<Hypothesis, Entry>> log_;
    Zone last_zone_ = Zone::gamma;
};

}  // namespace semrun::linear
