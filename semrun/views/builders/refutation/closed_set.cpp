#include <fmt/core.h>

#include <string>
#include <utility>

#include "checker/replay/fixpoint.h"
#include "semantics/support/quantities.h"
#include "semantics/terms/inspect.h"
#include "semrun/views/builders/notation.h"
#include "semrun/views/builders/refutation/conclusion.h"
#include "semrun/views/builders/refutation/views.h"

namespace semrun {
namespace {

/// A row for each atom of the set, and for each answer.
class ClosedSetView final : public RefutationView {
public:
    explicit ClosedSetView(const Subject& subject)
        : subject_(subject), replay_(dynamic_cast<const FixpointReplay&>(subject.replay)) {
        table_.columns = {{"", Table::Role::number}, {"the set"}, {"by", Table::Role::rule}};
    }

    void step(const Step& step) override {
        if (step.rule != Rule::consequence) return;
        const Program& program = subject_.program;
        const FixpointReplay::Derived& derived = replay_.atoms().back();
        if (calls_helper(derived.atom, program)) {
            ++private_;
        } else if (has_room()) {
            const bool opaque = is_opaque(program.find(derived.atom.functor()), program);
            table_.rows.push_back(
                {std::to_string(++atoms_),
                 Notation(program, subject_.limits).goal(derived.atom, Notation::Style::prolog),
                 opaque ? "built-in" : program.rule_name(*derived.reason.clause)});
        }
    }

    void answer(Term answer) override {
        RefutationView::answer(answer);
        const Clause& query = *subject_.start.query;
        is_general_ = is_general_ || is_instance(query.head(), answer);
        if (!has_room()) return;
        Notation notation(subject_.program, subject_.limits);
        notation.names.name_copy(query, answer.args().data());
        const std::string values = notation.answer(query, answer.args().data());
        table_.rows.push_back({"", "answer: " + (values.empty() ? "true" : values), "the query"});
    }

    Drawing finish(std::optional<End> end) override {
        if (table_.rows.empty()) table_.rows.push_back({"", private_ > 0 ? "…" : "∅", ""});
        if (left_out_ > 0) table_.rows.push_back({"", fmt::format("… {} more", left_out_), ""});
        Drawing drawing{std::move(table_)};
        // After an answer that leaves no room for another, the set is not checked.
        drawing.notes.push_back(conclusion(
            end, is_general_ ? "an answer is as general as the query"
                             : "from these atoms, the clauses that the query can reach give no "
                               "new atom, and the query gives nothing new"));
        if (private_ > 0)
            drawing.notes.push_back(fmt::format("The set also has {} of the library's own.",
                                                counted(private_, "atom")));
        return drawing;
    }

private:
    /// Counts a row for which there is none.
    bool has_room() {
        if (table_.rows.size() < subject_.limits.nodes) return true;
        ++left_out_;
        return false;
    }

    Subject subject_;
    const FixpointReplay& replay_;
    Table table_;
    std::size_t atoms_ = 0, private_ = 0, left_out_ = 0;
    bool is_general_ = false;
};

}  // namespace

std::unique_ptr<ViewBuilder> make_closed_set(const Subject& subject) {
    return std::make_unique<ClosedSetView>(subject);
}

}  // namespace semrun
