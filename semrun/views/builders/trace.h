#pragma once

#include "semrun/views/builders/narrator.h"

namespace semrun {

/// A row a state: its number, the columns of the state, the rule that is applied to it, and the
/// unifier.
class TraceView : public ViewBuilder {
public:
    Interest interest() const override;
    Drawing finish(std::optional<End> end) override;
    const Table& table() const { return table_; }

protected:
    TraceView(const Subject& subject, const std::vector<std::string>& state_headings);

    void add_row(std::vector<Label> state);
    std::string step_name(Rule rule);
    /// Fills in the last row.
    void apply(const std::string& rule, const std::optional<Move>& move = {});

    Subject subject_;
    Narrator narrator_;
    Table table_;
};

/// `trace`, for the four depth-first machines.
std::unique_ptr<TraceView> make_trace(const Subject& subject);

}  // namespace semrun
