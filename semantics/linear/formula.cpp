#include "semantics/linear/formula.h"

#include <algorithm>
#include <variant>

namespace semrun::linear {
namespace {

struct Infix {
    std::string_view sign;
    int priority;
};

std::optional<Infix> infix(Form form) {
    switch (form) {
        case Form::lolli: return Infix{" ⊸ ", 1150};
        case Form::plus: return Infix{" ⊕ ", 1100};
        case Form::with: return Infix{" & ", 1050};
        case Form::tensor: return Infix{" ⊗ ", 1000};
        default: return std::nullopt;
    }
}

class FormulaWriter {
public:
    FormulaWriter(std::span<const Term> values, const Signature& signature, WriteOptions options)
        : values_(values), signature_(signature), options_(std::move(options)) {}

    std::string write(Term whole) {
        for (tasks_ = {Operand{whole, options_.priority}}; !tasks_.empty();) {
            if (options_.max_length != 0 && text_.size() > options_.max_length)
                return text_ + "...";
            const auto task = tasks_.back();
            tasks_.pop_back();
            if (const auto* const operand = std::get_if<Operand>(&task)) {
                write(*operand);
            } else {
                text_ += std::get<std::string_view>(task);
            }
        }
        return text_;
    }

private:
    struct Operand {
        Term term;
        int limit;  ///< on its priority
    };
    /// A quantifier reaches as far to the right as it can.
    static constexpr int quantifier_priority = 1200;

    void write(const Operand& operand) {
        const Term term = operand.term;
        const Form form = signature_.form(term);
        if (const std::optional<Infix> op = infix(form)) {
            bracket(op->priority, operand);
            tasks_.insert(tasks_.end(), {Operand{term.arg(1), op->priority}, op->sign,
                                         Operand{term.arg(0), op->priority - 1}});
        } else if (form == Form::forall || form == Form::exists) {
            bracket(quantifier_priority, operand);
            text_ += form == Form::forall ? "∀" : "∃";
            write_plain(term.arg(0), 0);
            text_ += ". ";
            tasks_.emplace_back(Operand{term.arg(1), quantifier_priority});
        } else if (form == Form::bang) {
            text_ += '!';
            tasks_.emplace_back(Operand{term.arg(0), 200});
        } else if (form == Form::one || form == Form::zero) {
            text_ += form == Form::one ? '1' : '0';
        } else if (form == Form::top) {
            text_ += "⊤";
        } else {
            write_plain(term, std::min(operand.limit, 999));
        }
    }

    void bracket(int priority, const Operand& operand) {
        if (priority <= operand.limit) return;
        text_ += '(';
        tasks_.emplace_back(")");
    }

    void write_plain(Term pattern, int limit) {
        options_.priority = limit;
        text_ +=
            write_term(Formula{pattern, values_}.built(arena_), signature_.program(), options_);
    }

    std::span<const Term> values_;
    const Signature& signature_;
    WriteOptions options_;
    Arena arena_;
    std::vector<std::variant<Operand, std::string_view>> tasks_;
    std::string text_;
};

}  // namespace

Formula Formula::instance(Term witness, Arena& arena) const {
    const std::span changed(arena.allocate(values.size()), values.size());
    std::ranges::copy(values, changed.begin());
    changed[pattern.arg(0).slot_index()] = witness;
    return {pattern.arg(1), changed};
}

std::string write_formula(const Formula& formula, const Signature& signature,
                          const WriteOptions& options) {
    return FormulaWriter(formula.values, signature, options).write(formula.pattern);
}

}  // namespace semrun::linear
