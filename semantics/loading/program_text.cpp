#include "semantics/loading/program_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "semantics/loading/directives.h"
#include "semantics/loading/imports.h"
#include "semantics/loading/loader.h"
#include "semantics/loading/sentence_reader.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

namespace fs = std::filesystem;

/// The same for every name of one file.
fs::path identity(const fs::path& path) {
    std::error_code unusable;
    fs::path canonical = fs::canonical(path, unusable);
    return unusable ? path : canonical;
}

class TextReader {
public:
    TextReader(Syntax& syntax, ProgramText& text, Positions positions, const SourceReader& read)
        : syntax_(syntax), text_(text), positions_(positions), read_source_(read) {}

    void read(const std::shared_ptr<const Source>& source, const Source* consulted) {
        open_.push_back(identity(source->name));
        seen_.insert(open_.back());
        SentenceReader reader(source, syntax_, text_, positions_);
        while (!given_up_) {
            std::optional<Sentence> sentence = reader.next();
            if (!sentence) break;
            sentence->consulted = consulted;
            if (is_directive(sentence->term)) {
                split_directive(*sentence);
            } else {
                if (!sentence->term.is(known("?-", 1))) warn_of_singletons(*sentence);
                text_.sentences.push_back(std::move(*sentence));
            }
        }
        open_.pop_back();
    }

private:
    Directive kind_of(Term goal) const {
        const Directive kind = classify_directive(goal, syntax_.symbols);
        const bool setting = kind == Directive::op || kind == Directive::set_flag;
        return setting && !is_ground(goal) ? Directive::goal : kind;
    }

    /// Older books write `?- op(…)` for `:- op(…)`. A line such as `?- table(X).` stays a query.
    bool is_directive(Term term) const {
        if (!term.is(known("?-", 1))) return term.is(known(":-", 1));
        using enum Directive;
        constexpr std::array declarations{op, set_flag, dynamic, discontiguous, consult};
        const auto declares = [&](Term part) {
            return std::ranges::count(declarations, kind_of(part)) > 0;
        };
        return is_ground(term) &&
               std::ranges::all_of(flatten(term.arg(0), known(",", 2)), declares);
    }

    /// Makes each declaration in a conjunction a directive of its own, up to the first goal with a
    /// variable, on which the rest may depend.
    void split_directive(const Sentence& whole) {
        Term rest = whole.term.arg(0);
        Term goals = rest;  // those since the last declaration
        std::vector<Term> run;
        while (rest) {
            const bool last = !rest.is(known(",", 2));
            const Term goal = last ? rest : rest.arg(0);
            if (kind_of(goal) == Directive::goal && !is_ground(goal)) break;
            rest = last ? Term() : rest.arg(1);
            if (kind_of(goal) == Directive::goal) {
                run.push_back(goal);
                continue;
            }
            if (!run.empty()) keep(conjunction(std::exchange(run, {})), whole);
            declaration(goal, whole);
            goals = rest;
        }
        if (goals) keep(goals, whole);
    }

    Term conjunction(std::vector<Term> goals) {
        Term all = goals.back();
        for (goals.pop_back(); !goals.empty(); goals.pop_back()) {
            all = text_.arena.compound(known(","), {goals.back(), all});
        }
        return all;
    }

    void keep(Term goal, const Sentence& whole) {
        text_.sentences.push_back(whole);
        if (whole.term.is(known("?-", 1)) || goal != whole.term.arg(0)) {
            text_.sentences.back().term = text_.arena.compound(known(":-"), {goal});
        }
    }

    void declaration(Term goal, const Sentence& whole) {
        switch (const Directive kind = kind_of(goal)) {
            case Directive::include:
            case Directive::consult:
                for (const Term name : file_names(goal)) import(name, kind, whole);
                return;
            case Directive::module_header:
                for (const Term item : declared_items(goal.arg(1))) {
                    if (kind_of(item) == Directive::op) declaration(item, whole);
                }
                return;
            case Directive::style_check: return set_style(goal.arg(0));
            case Directive::without_effect: return;
            case Directive::unsupported:
                return say(
                    Severity::error, whole.location,
                    fmt::format("semrun has no {}, which `{}` asks for",
                                missing_feature(goal, syntax_.symbols), excerpt(goal, syntax_)));
            case Directive::op:
            case Directive::set_flag: return setting(goal, whole);
            default: return keep(goal, whole);
        }
    }

    void setting(Term goal, const Sentence& whole) {
        try {
            apply_setting(goal, syntax_, text_.arena);
            keep(goal, whole);
        } catch (const PrologError& error) {
            // Files for other systems set flags and operators that are not to be changed here.
            const bool harmless = kind_of(goal) == Directive::set_flag ||
                                  std::string_view(error.what()) == "permission_error";
            say(harmless ? Severity::warning : Severity::error, whole.location,
                fmt::format("{} cannot be done: {}", excerpt(goal, syntax_),
                            excerpt(error, syntax_, text_.arena)));
        }
    }

    // Other files.

    static std::vector<Term> file_names(Term goal) {
        const Term names = goal.is_cons() ? goal : goal.arg(0);
        const bool string = names.is_cons() && names.arg(0).is_small();
        return string ? std::vector{names} : declared_items(names);
    }

    void import(Term name, Directive kind, const Sentence& directive) {
        const Location& where = directive.location;
        if (name.is(Functor(syntax_.symbols.intern("library"), 1))) return library(name, where);
        const std::optional<std::string> spelled = spelled_path(name, syntax_.symbols);
        const std::optional<fs::path> path =
            spelled ? find_file(*spelled, *where.source) : std::nullopt;
        if (!path) {
            return say(Severity::error, where,
                       fmt::format("there is no file {}, with or without .pl, beside {}",
                                   spelled.value_or(excerpt(name, syntax_)), where.source->name));
        }
        if (kind == Directive::consult && seen_.contains(identity(*path))) return;
        if (std::ranges::count(open_, identity(*path)) > 0) {
            return say(Severity::error, where, path->string() + " includes itself");
        }
        try {
            const auto source = read_source_(*path == "-" ? "./-" : path->string());
            read(source, kind == Directive::include ? directive.consulted : source.get());
        } catch (const InputError&) {
            say(Severity::error, where, path->string() + " cannot be read as plain text");
        }
    }

    void library(Term name, const Location& where) {
        const std::string lack = "semrun has no " + excerpt(name, syntax_);
        switch (library_coverage(spelled_path(name.arg(0), syntax_.symbols).value_or(""))) {
            case Coverage::covered: return;
            case Coverage::missing:
                return say(Severity::warning, where,
                           lack + "; a predicate of it that is not built in will be unknown");
            case Coverage::missing_syntax:
                given_up_ = true;
                return say(Severity::error, where, lack);
        }
    }

    // Warnings.

    void set_style(Term style) {
        if (!style.is_compound() || style.arg(0) != syntax_.symbols.intern("singleton")) return;
        check_singletons_ = style.name() != known("-");
    }

    void warn_of_singletons(const Sentence& clause) {
        std::string names;
        Position first;
        for (const auto& [variable, name, occurrences] : clause.variables) {
            if (occurrences.size() > 1 || name.starts_with('_')) continue;
            if (names.empty()) first = occurrences.front();
            names += (names.empty() ? "" : ", ") + name;
        }
        if (names.empty() || !check_singletons_) return;
        const bool several = names.find(',') != std::string::npos;
        say(Severity::warning, {clause.location.source, first},
            fmt::format("singleton variable{} {}: used only once in this clause",
                        several ? "s" : "", names));
    }

    void say(Severity severity, const Location& where, std::string message) {
        text_.diagnostics.push_back({severity, where, std::move(message)});
    }

    Syntax& syntax_;
    ProgramText& text_;
    Positions positions_;
    const SourceReader& read_source_;
    std::vector<fs::path> open_;
    std::set<fs::path> seen_;
    bool check_singletons_ = true;
    bool given_up_ = false;
};

/// So many are shown, and the rest are counted.
void shorten(std::vector<Diagnostic>& diagnostics, std::size_t most) {
    if (diagnostics.size() <= most) return;
    const std::size_t more = diagnostics.size() - most;
    diagnostics.resize(most);
    diagnostics.push_back({diagnostics.back().severity, {}, fmt::format("and {} more", more)});
}

/// By line within each file, whichever phase found them.
void put_in_order(std::vector<Diagnostic>& diagnostics) {
    std::map<const Source*, std::size_t> rank;
    std::multimap<std::pair<std::size_t, std::uint32_t>, Diagnostic> ordered;
    for (Diagnostic& each : diagnostics) {
        const std::pair place(rank.emplace(each.location.source.get(), rank.size()).first->second,
                              each.location.position.line);
        ordered.emplace(place, std::move(each));
    }
    diagnostics.clear();
    for (auto& [place, each] : ordered) diagnostics.push_back(std::move(each));
}

}  // namespace

ProgramText read_program_text(Syntax& syntax, const std::shared_ptr<const Source>& source,
                              Positions positions, const SourceReader& read) {
    ProgramText text{.settings_before = syntax.settings()};
    TextReader(syntax, text, positions, read).read(source, source.get());
    return text;
}

void report(const std::vector<Diagnostic>& diagnostics,
            const std::function<void(const Diagnostic&)>& warn) {
    std::vector<Diagnostic> errors;
    std::vector<Diagnostic> warnings;
    for (const Diagnostic& each : diagnostics) {
        (each.severity == Severity::error ? errors : warnings).push_back(each);
    }
    put_in_order(errors);
    shorten(errors, 1000);
    if (!errors.empty()) throw InputError(errors);
    put_in_order(warnings);
    shorten(warnings, 100);
    if (warn) std::ranges::for_each(warnings, warn);
}

}  // namespace semrun
