// Which form a file has, and where its name and title end.
#include "checker/typed/check.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "checker/homework/cleaning.h"
#include "checker/typed/forms/sheet.h"
#include "checker/typed/search/walk.h"
#include "checker/typed/text/judgments.h"
#include "checker/typed/text/system_text.h"
#include "semantics/syntax/reader.h"

namespace semrun::typed {
namespace {

enum class Shape : std::uint8_t { outline, trace, tree, backchain, goalstack, linear, by_rules };

struct Recognised {
    Shape shape = Shape::outline;
    std::size_t first = 0;  ///< the lines before it are a name and a title
};

bool is_state(const Line& line) {
    const std::optional<StateWords> words = state_words(line.judgment);
    if (!words || words->stack.empty() || words->alternatives.empty()) return false;
    const auto is_unit = [](const Word& word) { return word.spells("⊤") || word.spells("⊥"); };
    return is_unit(words->stack.back()) || is_unit(words->alternatives.back());
}

bool is_linear_sequent(const Line& line, const Program& program) {
    const Words words = line.judgment;
    const std::vector<std::size_t> arrows = places_of("→", words);
    return !arrows.empty() &&
           (words[0].is({"Γ", "Gamma"}) ||
            (program.language == Language::linear && !words[arrows[0]].is({"->"})) ||
            (program.language == Language::linear && !places_of(";", words).empty()));
}

bool is_empty_query(const Line& line) {
    return text_of(line.judgment) == "[]" ||
           (line.judgment.size() == 1 && line.judgment[0].spells("□"));
}

bool is_query(const Line& line) { return !line.judgment.empty() && line.judgment[0].is({"?-"}); }

/// The first query, if the rest is under it and it is in no box. Or else the first line that is least
/// indented and has a mark or something under it.
std::size_t root_of_tree(Lines lines) {
    const auto query = std::ranges::find_if(lines, is_query);
    const auto is_under = [&](const Line& line) { return line.indent > query->indent; };
    const auto is_negation = [](const Line& line) {
        return !line.judgment.empty() && line.judgment[0].spells("¬");
    };
    if (query != lines.end() && std::all_of(query + 1, lines.end(), is_under) &&
        std::none_of(lines.begin(), query, is_negation))
        return static_cast<std::size_t>(query - lines.begin());
    const std::size_t margin = std::ranges::min_element(lines, {}, &Line::indent)->indent;
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
        const bool has_children = lines[i + 1].indent > lines[i].indent;
        if (lines[i].indent == margin && (has_children || lines[i].mark != Mark::none)) return i;
    }
    return lines.size() - 1;
}

bool shows_a_tree(Lines lines, std::size_t root) {
    const bool asks = is_query(lines[root]);
    return (asks && lines[root].mark != Mark::none) ||
           std::ranges::any_of(lines.subspan(root + 1), [&](const Line& line) {
               const bool is_leaf = line.mark != Mark::none || is_empty_query(line);
               const bool is_mark_alone =
                   line.judgment.size() == 1 && mark_of(line.judgment[0]) != Mark::none;
               return (line.indent > lines[root].indent && is_leaf) ||
                      (asks && (is_mark_alone || line.breaks_off()));
           });
}

std::size_t first_judgment(Lines lines, const systems::System& system) {
    const SystemText text(system);
    const auto found = std::ranges::find_if(lines, [&](const Line& line) {
        Arena arena;
        const ReadResult read =
            read_whole_term(text.translate(line.judgment), system.program, arena);
        const auto* const term = std::get_if<ReadTerm>(&read);
        const auto is_digits = [](const Word& word) { return word.is_number() || word.is({"/"}); };
        return term != nullptr && system.is_judgment(term->term.deref()) &&
               !std::ranges::all_of(line.judgment, is_digits);
    });
    return found == lines.end() ? 0 : static_cast<std::size_t>(found - lines.begin());
}

Recognised recognise(Lines lines, const Standard& standard) {
    if (standard.rules != nullptr) return {Shape::by_rules, first_judgment(lines, *standard.rules)};
    const Program& program = standard.program;
    const auto is_asked = [&](Form::Kind kind) {
        return standard.form && standard.form->kind == kind;
    };
    // A program that defines `/` has outlines that look like traces.
    const Procedure* const slash = program.find(known("/", 2));
    const bool may_be_trace =
        slash == nullptr || slash->owner != Owner::user || is_asked(Form::Kind::trace);
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (const auto sequent = focusing_words(lines[i].judgment))
            return {stack_words(sequent->right) ? Shape::goalstack : Shape::backchain, i};
        if (is_linear_sequent(lines[i], program)) return {Shape::linear, i};
        if (may_be_trace && is_state(lines[i])) return {Shape::trace, i};
    }
    const std::size_t root = root_of_tree(lines);
    if (shows_a_tree(lines, root) || (is_asked(Form::Kind::tree) && is_query(lines[root])))
        return {Shape::tree, root};
    return {};
}

std::string name_of(const Form& form) {
    if (form.kind != Form::Kind::trace)
        return form.kind == Form::Kind::tree ? "a Prolog tree" : "a proof";
    return fmt::format("a {} of {}",
                       form.machine <= MachineKind::goalstack ? "derivation" : "trace",
                       machine_name(form.machine));
}

[[noreturn]] void refuse(const Form& asked, std::string_view given) {
    throw Complaint{Complaint::Kind::unreadable, 0,
                    fmt::format("{} was asked for, and this is {}", name_of(asked), given)};
}

void expect_form(Shape shape, const Form& asked) {
    const bool is_trace = asked.kind == Form::Kind::trace;
    const auto expect = [&](bool fits, std::string_view given) {
        if (!fits) refuse(asked, given);
    };
    switch (shape) {
        case Shape::outline:
            return expect(
                asked.kind == Form::Kind::proof,
                asked.kind == Form::Kind::tree ? "none: its root would start with ?-" : "none");
        case Shape::linear: return expect(asked.kind == Form::Kind::proof, "a linear proof");
        case Shape::tree: return expect(asked.kind == Form::Kind::tree, "a Prolog tree");
        case Shape::trace:
            return expect(is_trace && (asked.machine == MachineKind::backtrack ||
                                       asked.machine == MachineKind::prolog),
                          "a trace of A / S / F");
        case Shape::backchain:
            return expect(is_trace && asked.machine == MachineKind::backchain,
                          "a derivation of backchain");
        case Shape::goalstack:
            return expect(is_trace && asked.machine == MachineKind::goalstack,
                          "a derivation of goalstack");
        case Shape::by_rules: return expect(is_trace, "read as a derivation by rules");
    }
}

/// What is passed over has to be no judgment with a slip in it.
void expect_title(const Line& line) {
    const auto is_sign = [](const Word& word) {
        return word.is({"⊤", "⊥", "_|_", "Γ", "Gamma", "→", "-->"});
    };
    const bool has_term =
        line.judgment.size() > 1 && line.judgment[1].is({"("}) && line.judgment[1].gap == 0;
    const bool is_heading = line.rule.empty() && !line.judgment.empty() &&
                            line.judgment[0].kind == TokenKind::variable &&
                            !line.judgment[0].is({"Γ", "Gamma"});
    if (!is_heading &&
        (std::ranges::any_of(line.judgment, is_sign) || (has_term && !line.rule.empty())))
        line.unreadable(
            "this line is no title, and no judgment of the form that the later ones have");
}

/// The machine that a title names, as in `trace of backtrack`.
std::optional<MachineKind> machine_in(Lines title) {
    for (const Line& line : title) {
        const Words words = line.judgment;
        if (words.size() != 3 || !words[0].is({"trace", "Trace"}) || !words[1].is({"of"})) continue;
        if (words[2].is({"backtrack", "prolog"})) return machine_named(words[2].text);
    }
    return std::nullopt;
}

std::vector<Finding> check_shape(Shape shape, Lines lines, MachineKind machine,
                                 const Standard& standard) {
    const Syntax& syntax = standard.rules != nullptr ? standard.rules->program : standard.program;
    Sheet sheet{standard, lines, Effort(standard.settings.memory), TermReader(syntax)};
    sheet.effort.line = lines.front().number;
    if (standard.program.language == Language::linear && shape != Shape::linear)
        throw Complaint{Complaint::Kind::unreadable, 0,
                        "a linear program takes a linear proof or a certificate"};
    switch (shape) {
        case Shape::trace: return check_trace(sheet, machine);
        case Shape::tree: return check_tree(sheet);
        case Shape::backchain: return check_focusing(sheet, MachineKind::backchain);
        case Shape::goalstack: return check_focusing(sheet, MachineKind::goalstack);
        case Shape::linear: return check_linear(sheet);
        default: return check_by_rules(sheet);
    }
}

// With no machine named, the complaint is that of the one which gets further.
std::vector<Finding> check_either_trace(Lines lines, const Standard& standard) {
    try {
        return check_shape(Shape::trace, lines, MachineKind::backtrack, standard);
    } catch (const Complaint& first) {
        const bool is_pure_run = !first.reason.starts_with(no_rule_of(MachineKind::backtrack));
        try {
            return check_shape(Shape::trace, lines, MachineKind::prolog, standard);
        } catch (const Complaint& second) {
            if (second.line >= first.line + (is_pure_run ? 1 : 0)) throw;
        }
        throw;
    }
}

std::vector<Line> lines_of(const std::vector<HomeworkLine>& sources, const Syntax& syntax) {
    std::vector<Line> lines;
    lines.reserve(sources.size());
    for (const HomeworkLine& source : sources) lines.emplace_back(source, syntax);
    return lines;
}

/// An outline has its own ways with indentation that can be read twice, so here it is not yet measured.
std::vector<HomeworkLine> roughly_indented(std::string_view text) {
    std::vector<HomeworkLine> lines;
    for (CleanLine& line : clean_lines(text)) {
        if (!line.is_heading())
            lines.push_back(
                {line.number, line.lead.size() + line.marker.size(), std::move(line.text)});
    }
    return lines;
}

/// They are left empty, so that a title has no say in how the rest is indented.
std::string without_first_lines(std::string_view text, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) text.remove_prefix(text.find('\n') + 1);
    return std::string(count, '\n').append(text);
}

}  // namespace

std::optional<std::vector<Finding>> check_typed(std::string_view text, const Standard& standard) {
    const Syntax& syntax = standard.rules != nullptr ? standard.rules->program : standard.program;
    // Each word takes memory of its own, and may be a single byte. A larger file can be an outline.
    if (text.size() > standard.settings.memory / sizeof(Word)) {
        if (standard.rules != nullptr ||
            (standard.form && standard.form->kind != Form::Kind::proof))
            throw OutOfMemory();
        return std::nullopt;
    }
    std::vector<HomeworkLine> sources = roughly_indented(text);
    std::vector<Line> all = lines_of(sources, syntax);
    for (const Line& line : all) {
        if (line.has_gap()) line.unreadable("a gap of the worksheet is not filled in");
    }
    if (all.empty() && standard.rules != nullptr)
        throw Complaint{Complaint::Kind::unreadable, 0, "it holds no derivation"};
    const auto [shape, first] = all.empty() ? Recognised() : recognise(all, standard);
    if (standard.form) expect_form(shape, *standard.form);
    if (shape == Shape::outline) return std::nullopt;
    const Lines title = Lines(all).first(first);
    std::ranges::for_each(title, expect_title);
    std::optional<MachineKind> machine = machine_in(title);
    Lines lines = Lines(all).subspan(first);
    if (shape == Shape::tree || shape >= Shape::linear) {
        sources =
            homework_lines(without_first_lines(text, title.empty() ? 0 : title.back().number));
        lines = all = lines_of(sources, syntax);
    }
    if (lines.empty()) throw Complaint{Complaint::Kind::unreadable, 0, "it holds no derivation"};
    if (shape == Shape::trace && standard.form) {
        if (machine && machine != standard.form->machine)
            refuse(*standard.form, name_of({Form::Kind::trace, *machine}));
        machine = standard.form->machine;
    }
    if (shape == Shape::trace && !machine) return check_either_trace(lines, standard);
    return check_shape(shape, lines, machine.value_or(MachineKind::prolog), standard);
}

void admit_certificate(const Standard& standard) {
    if (standard.form) refuse(*standard.form, "a certificate");
}

}  // namespace semrun::typed
