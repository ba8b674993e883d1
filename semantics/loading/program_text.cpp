#include "semantics/loading/program_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "semantics/loading/conditionals.h"
#include "semantics/loading/confinement.h"
#include "semantics/loading/directives.h"
#include "semantics/loading/imports.h"
#include "semantics/loading/loader.h"
#include "semantics/loading/module_scopes.h"
#include "semantics/loading/sentence_reader.h"
#include "semantics/terms/inspect.h"

namespace semrun {
namespace {

namespace fs = std::filesystem;

class TextReader {
public:
    TextReader(Syntax& syntax, ProgramText& text, Positions positions, const SourceReader& read)
        : syntax_(syntax), text_(text), positions_(positions), read_source_(read) {}

    void read_main(const std::shared_ptr<const Source>& source) {
        const Sentence whole{.term = known("true"),
                             .variables = {},
                             .location = {source, {1, 1}},
                             .label = {},
                             .subterms = {}};
        if (const std::optional<Atom> module = consult(source))
            modules_.import(*module, whole.term, whole);
    }

private:
    /// A file that has been consulted, or is being.
    struct File {
        std::shared_ptr<const Source> source;
        std::optional<Atom> module = {};
    };

    bool swi() const { return syntax_.flags.dialect == Dialect::swi; }

    /// Gives the module that the file is, if it is one.
    std::optional<Atom> consult(const std::shared_ptr<const Source>& source,
                                std::optional<Atom> within = {}) {
        const std::size_t depth = modules_.depth();
        if (within) modules_.reopen(*within);
        read(source, source.get());
        if (!swi()) return std::nullopt;
        const Sentence& end = text_.sentences.emplace_back(Sentence{
            known("end_of_file"), {}, {source, {}}, {}, {}, source.get(), modules_.current()});
        modules_.leave_to(depth, end);
        return seen_.at(file_identity(source->name)).module;
    }

    void read(const std::shared_ptr<const Source>& source, const Source* consulted) {
        open_.push_back(file_identity(source->name));
        seen_.emplace(open_.back(), File{source});
        SentenceReader reader(source, syntax_, text_, positions_);
        Conditionals conditionals(syntax_, text_);
        while (!given_up_) {
            const std::size_t said = text_.diagnostics.size();
            std::optional<Sentence> sentence = reader.next();
            if (conditionals.skipping()) text_.diagnostics.resize(said);
            if (!sentence) break;
            sentence->consulted = consulted;
            sentence->module = modules_.current();
            take(std::move(*sentence), conditionals);
        }
        if (!given_up_) conditionals.close();
        open_.pop_back();
    }

    void take(Sentence sentence, Conditionals& conditionals) {
        if (sentence.term.is(known(":-", 1)) &&
            kind_of(sentence.term.arg(0)) == Directive::conditional) {
            const Term left = conditionals.take(sentence, [&](Term condition) {
                return plain_truth(condition, syntax_, *sentence.location.source, read_source_);
            });
            if (left) keep(left, sentence);
        } else if (conditionals.skipping()) {
            return;
        } else if (is_directive(sentence.term)) {
            split_directive(sentence);
        } else {
            if (!sentence.term.is(known("?-", 1))) warn_of_singletons(sentence);
            text_.sentences.push_back(std::move(sentence));
        }
    }

    Directive kind_of(Term goal) const {
        const Directive kind = classify_directive(goal, syntax_);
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
        if (!whole.term.is(known(":-", 1)) || goal != whole.term.arg(0)) {
            text_.sentences.back().term = text_.arena.compound(known(":-"), {goal});
        }
    }

    void declaration(Term goal, const Sentence& whole) {
        switch (kind_of(goal)) {
            case Directive::include:
            case Directive::consult:
                for (const Term name : file_names(goal)) import(name, goal, whole);
                return;
            case Directive::expects_swi:
                if (swi()) return;
                return say(Severity::warning, whole.location,
                           "this is not read as SWI-Prolog reads it; give --dialect=swi");
            case Directive::begin_tests: return begin_tests(goal, whole);
            case Directive::end_tests: return modules_.end_tests(goal, whole);
            case Directive::load_test_files: return load_test_files(whole);
            case Directive::conditional:
                return say(Severity::error, whole.location,
                           excerpt(goal, syntax_) + " has to be a directive of its own");
            case Directive::module_header:
                if (swi()) begin_module(goal, whole);
                for (const Term item : declared_items(goal.arg(1))) {
                    if (kind_of(item) == Directive::op) declaration(item, whole);
                }
                return;
            case Directive::style_check: return set_style(goal.arg(0));
            case Directive::without_effect: return;
            case Directive::unsupported:
                return say(Severity::error, whole.location,
                           fmt::format("semrun has no {}, which `{}` asks for",
                                       missing_feature(goal, syntax_), excerpt(goal, syntax_)));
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

    // Modules and tests.

    void begin_module(Term header, const Sentence& directive) {
        const Atom outer = modules_.current();
        modules_.begin_module(header, directive);
        if (modules_.current() != outer)
            seen_.at(file_identity(directive.consulted->name)).module = modules_.current();
    }

    /// The tests in NAME.plt are about NAME.pl, which is loaded for them if it has not been.
    void begin_tests(Term goal, const Sentence& directive) {
        fs::path tested = directive.location.source->name;
        if (tested.extension() == ".plt" && is_unseen_file(tested.replace_extension(".pl"))) {
            if (const std::optional<Atom> module = read_file(tested, directive)) {
                modules_.import(*module, known("true"), directive);
                modules_.reopen(*module);
            }
        }
        if (const Term fact = modules_.begin_tests(goal, directive)) {
            Sentence& unit = text_.sentences.emplace_back(directive);
            unit.term = fact;
            unit.module = known("user");
        }
    }

    void load_test_files(const Sentence& directive) {
        for (const auto& [identity, file] : std::map(seen_)) {
            const fs::path tests = fs::path(file.source->name).replace_extension(".plt");
            if (is_unseen_file(tests)) read_file(tests, directive, file.module);
        }
    }

    bool is_unseen_file(const fs::path& path) const {
        return read_source_.identify(path) && !seen_.contains(file_identity(path));
    }

    fs::path file_identity(const fs::path& path) const {
        return read_source_.identify(path).value_or(path);
    }

    // Other files.

    static std::vector<Term> file_names(Term goal) {
        const Term names = goal.is_cons() ? goal : goal.arg(0);
        const bool string = names.is_cons() && names.arg(0).is_small();
        return string ? std::vector{names} : declared_items(names);
    }

    void import(Term name, Term goal, const Sentence& directive) {
        const Location& where = directive.location;
        if (name.is(Functor(syntax_.symbols.intern("library"), 1))) {
            if (swi()) modules_.import(name, goal, directive);
            return library(name, where);
        }
        const std::optional<std::string> spelled = spelled_path(name, syntax_.symbols);
        const std::optional<fs::path> path =
            spelled ? find_file(*spelled, *where.source, read_source_) : std::nullopt;
        if (!path) {
            return say(Severity::error, where,
                       fmt::format("there is no file {}, with or without .pl, beside {}",
                                   spelled.value_or(excerpt(name, syntax_)), where.source->name));
        }
        if (kind_of(goal) == Directive::include) return include(*path, directive);
        const auto seen = seen_.find(file_identity(*path));
        const std::optional<Atom> module =
            seen != seen_.end() ? seen->second.module : read_file(*path, directive);
        if (module) modules_.import(*module, goal, directive);
    }

    void include(const fs::path& path, const Sentence& directive) {
        if (std::ranges::count(open_, file_identity(path)) > 0)
            return say(Severity::error, directive.location, path.string() + " includes itself");
        if (const auto source = source_at(path, directive)) read(source, directive.consulted);
    }

    std::optional<Atom> read_file(const fs::path& path, const Sentence& directive,
                                  std::optional<Atom> within = {}) {
        const auto source = source_at(path, directive);
        return source ? consult(source, within) : std::nullopt;
    }

    std::shared_ptr<const Source> source_at(const fs::path& path, const Sentence& directive) {
        try {
            return read_source_(path == "-" ? "./-" : path.string());
        } catch (const NotHandedIn&) {
            say(Severity::error, directive.location,
                path.string() + " was not handed in, and cannot be loaded in the sandbox");
            return nullptr;
        } catch (const InputError&) {
            say(Severity::error, directive.location,
                path.string() + " cannot be read as plain text");
            return nullptr;
        }
    }

    void library(Term name, const Location& where) {
        const std::string lack = "semrun has no " + excerpt(name, syntax_);
        switch (library_coverage(spelled_path(name.arg(0), syntax_.symbols).value_or(""),
                                 syntax_.flags.dialect)) {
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
    std::map<fs::path, File> seen_;
    ModuleScopes modules_{syntax_, text_,
                          [this](Term goal, const Sentence& cause) { setting(goal, cause); }};
    bool check_singletons_ = true;
    bool given_up_ = false;
};

}  // namespace

ProgramText read_program_text(Syntax& syntax, const std::shared_ptr<const Source>& source,
                              Positions positions, const SourceReader& read) {
    ProgramText text{.settings_before = syntax.settings()};
    TextReader(syntax, text, positions, read).read_main(source);
    return text;
}

}  // namespace semrun
