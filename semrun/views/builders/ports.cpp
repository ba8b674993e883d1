#include "semrun/views/builders/ports.h"

#include "semrun/views/builders/boxes.h"

namespace semrun {
namespace {

class PortsView final : public ViewBuilder, private BoxListener {
public:
    explicit PortsView(const Subject& subject) : limits_(subject.limits), narrator_(subject) {}

    void step(const Step& step) override { boxes_.hear(step.rule); }

    void answer(Term /*answer*/) override {
        add_row({"answer", "", "", "", "", narrator_.answer()});
        narrator_.catch_up();
    }

    void end(End end, const std::optional<Judgement>& /*verdict*/) override { boxes_.end(end); }

    Interest interest() const override {
        if (table_.rows.size() >= limits_.nodes) return Interest::full;
        return narrator_.inside() || is_too_deep_ ? Interest::waiting : Interest::drawing;
    }

    Drawing finish(std::optional<End> end) override {
        Drawing drawing{std::move(table_)};
        if (end && is_cut_short_) drawing.notes.emplace_back("--max-nodes draws the last ports.");
        return drawing;
    }

private:
    void pass(Port port, const Box& box, const std::string& goal) override {
        constexpr std::array names{"Call", "Exit", "Redo", "Fail", "Exception"};
        is_too_deep_ = box.depth > limits_.depth;
        if (is_too_deep_) return;
        std::string clause, bindings;
        if (port == Port::exit) {
            if (box.clause != nullptr) clause = narrator_.search.program.rule_name(*box.clause);
            bindings = narrator_.notation.unifier(narrator_.search.unifier, box.before);
        }
        if (port == Port::fail && box.is_cut && box.clause != nullptr)
            clause = "cut in " + narrator_.search.program.rule_name(*box.clause);
        add_row({names.at(static_cast<std::size_t>(port)),
                 std::to_string(static_cast<std::size_t>(box.id)), std::to_string(box.depth), goal,
                 clause, bindings});
    }

    void add_row(std::vector<Label> cells) {
        is_cut_short_ = table_.rows.size() >= limits_.nodes;
        if (is_cut_short_) return;
        cells.insert(cells.begin(), std::to_string(table_.rows.size() + 1));
        table_.rows.push_back(std::move(cells));
    }

    ViewLimits limits_;
    Narrator narrator_;
    Table table_{{{"", Table::Role::number},
                  {"port", Table::Role::rule},
                  {"box", Table::Role::number},
                  {"depth", Table::Role::number},
                  {"goal", Table::Role::state},
                  {"clause", Table::Role::rule},
                  {"bindings", Table::Role::unifier}},
                 {}};
    bool is_too_deep_ = false;
    bool is_cut_short_ = false;
    Boxes boxes_{narrator_, *this};  ///< last, since it tells of the first call at once
};

}  // namespace

std::unique_ptr<ViewBuilder> make_ports_view(const Subject& subject) {
    return std::make_unique<PortsView>(subject);
}

}  // namespace semrun
