#include "checker/outline/reader.h"

#include "checker/verdict/findings.h"
#include "semantics/syntax/reader.h"

namespace semrun {
namespace {

constexpr std::string_view blanks = " \t";
constexpr std::string_view no_break_space = "\xC2\xA0";

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// Takes the indentation off, and gives its width. Word processors indent with no-break spaces.
std::size_t take_indentation(std::string_view& text) {
    constexpr std::size_t tab_stop = 8;
    for (std::size_t width = 0;; ++width) {
        if (text.starts_with('\t')) width += tab_stop - 1 - width % tab_stop;
        if (text.starts_with(no_break_space)) {
            text.remove_prefix(no_break_space.size());
        } else if (text.starts_with(' ') || text.starts_with('\t')) {
            text.remove_prefix(1);
        } else {
            return width;
        }
    }
}

class OutlineReader {
public:
    explicit OutlineReader(Syntax& syntax) : syntax_(syntax) {}

    void read_line(std::string_view text) {
        ++line_;
        const std::size_t indentation = take_indentation(text);
        Reader reader(text, syntax_, {.ending = Ending::anything});
        const ReadResult result = reader.next(outline_.arena);
        if (const auto* const error = std::get_if<SyntaxError>(&result)) unreadable(error->message);
        const auto* const term = std::get_if<ReadTerm>(&result);
        if (term == nullptr) return;
        close_from(indentation);
        if (open_.empty()) variables_.clear();
        share_variables(term->variables);
        open_.push_back(
            {indentation, {line_, term->term.deref(), read_rule(text.substr(term->end))}});
    }

    Outline finish() {
        close_from(0);
        if (outline_.roots.empty())
            throw Complaint{Complaint::Kind::unreadable, 0, "it holds no proof"};
        return std::move(outline_);
    }

private:
    struct Open {
        std::size_t indentation;
        OutlineLine line;
    };

    /// Lines indented this deep or deeper have all their premises.
    void close_from(std::size_t indentation) {
        while (!open_.empty() && open_.back().indentation >= indentation) {
            outline_.lines.push_back(std::move(open_.back().line));
            open_.pop_back();
            (open_.empty() ? outline_.roots : open_.back().line.premises)
                .push_back(outline_.lines.size() - 1);
        }
    }

    /// Within one proof, a name is one variable.
    void share_variables(const std::vector<NamedVariable>& variables) {
        for (const NamedVariable& named : variables) {
            outline_.variable_names[named.variable] = named.name;
            if (named.name != "_")
                *named.variable.cell() =
                    variables_.try_emplace(named.name, named.variable).first->second;
        }
    }

    std::string read_rule(std::string_view rest) const {
        rest = trimmed(rest.substr(0, rest.find('%')));
        take_indentation(rest);
        if (rest.starts_with('.')) rest = trimmed(rest.substr(1));
        if (rest.empty()) return {};
        if (rest.ends_with('.')) rest.remove_suffix(1);
        std::string_view name = rest.substr(std::min<std::size_t>(2, rest.size()));
        if (!rest.starts_with("by") || take_indentation(name) == 0 || name.empty()) {
            unreadable("after the conclusion, only `by RULE` or a comment may follow");
        }
        return std::string(name);
    }

    [[noreturn]] void unreadable(std::string reason) const {
        throw Complaint{Complaint::Kind::unreadable, line_, std::move(reason)};
    }

    Syntax& syntax_;
    Outline outline_;
    std::size_t line_ = 0;
    std::vector<Open> open_;
    std::unordered_map<std::string, Term> variables_;
};

}  // namespace

Outline read_outline(std::string_view text, Syntax& syntax) {
    OutlineReader reader(syntax);
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
        reader.read_line(text.substr(0, text[end - 1] == '\n' ? end - 1 : end));
        text.remove_prefix(end);
    }
    return reader.finish();
}

}  // namespace semrun
