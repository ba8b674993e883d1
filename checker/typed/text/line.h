#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checker/homework/lines.h"
#include "checker/typed/text/words.h"

namespace semrun::typed {

/// What a worksheet has in the place of a judgment, a rule or a unifier.
inline constexpr std::string_view gap_to_fill = "____";

/// What is said of a node of a tree.
enum class Mark : std::uint8_t { none, success, failure, error, pruned };
Mark mark_of(const Word& word);
std::string_view name_of(Mark mark);

/// `JUDGMENT   by RULE   with UNIFIER`, and in a tree its marks. It points into its HomeworkLine.
class Line {
public:
    Line(const HomeworkLine& line, const Syntax& syntax);
    Line(Line&&) = default;
    Line& operator=(Line&&) = default;

    /// Whether it is `...`, for what is left out.
    bool breaks_off() const { return judgment.size() == 1 && judgment.front().spells("⋮"); }
    bool has_gap() const;
    /// Whether it names no rule, or that one.
    bool allows(std::string_view rule_name) const;
    /// The judgment, for a message.
    std::string quoted() const { return excerpt_of(judgment); }

    [[noreturn]] void reject(std::string reason) const;
    [[noreturn]] void unreadable(std::string reason) const;

    std::size_t number, indent;
    Words judgment;
    std::string_view rule;
    Words unifier, answer;
    Mark mark = Mark::none;
    std::string_view origin, cuts_to;  ///< labels

private:
    void take_remark(Words remark);

    std::vector<Word> words_;
};
using Lines = std::span<const Line>;

/// Which lines are indented under which.
struct Nesting {
    explicit Nesting(Lines lines);

    bool is_flat() const { return roots.size() == under.size(); }

    std::vector<std::size_t> roots;
    std::vector<std::vector<std::size_t>> under;  ///< by line
};

}  // namespace semrun::typed
