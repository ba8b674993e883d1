#include "semantics/library/library.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "semantics/library/shelf.h"
#include "semantics/loading/linker.h"
#include "semantics/syntax/writer.h"

namespace semrun {
namespace {

void expect_defined_calls(const Clause& clause, const Program& program) {
    for (std::vector<Term> goals{clause.body()}; !goals.empty();) {
        const Term goal = goals.back();
        goals.pop_back();
        if (!goal.is_callable()) continue;
        const Procedure* const procedure = program.find(goal.functor());
        ASSERT_NE(procedure, nullptr) << write_term(goal, program);
        for (const std::size_t index : goal_arguments(*procedure)) goals.push_back(goal.arg(index));
    }
}

TEST(Library, CallsOnlyWhatIsDefined) {
    for (const Dialect dialect : {Dialect::relaxed, Dialect::swi}) {
        Program program(Flags{}.in(dialect));
        load_library(program);
        program.read_whole_library();
        ASSERT_GT(program.procedure_count(), 2 * builtin_table().size());
        for (std::uint32_t id = 0; id < program.procedure_count(); ++id) {
            for (const Clause* const clause : program.procedure(ProcedureId{id}).clauses)
                expect_defined_calls(*clause, program);
        }
    }
}

TEST(Library, IsReadOnlyWhereItIsAskedFor) {
    Program program(Flags{}.in(Dialect::swi));
    const std::size_t builtins = program.procedure_count();
    load_library(program);
    EXPECT_EQ(program.procedure_count(), builtins);
    ASSERT_NE(program.find({program.symbols.intern("nextto"), 3}), nullptr);
    EXPECT_EQ(program.procedure_count(), builtins + 1);
}

TEST(Library, IsReadWithItsOwnFlags) {
    Program program({.dialect = Dialect::iso, .double_quotes = DoubleQuotes::atom});
    load_library(program);
    const Procedure* const report = program.find({program.symbols.intern("normalize_space"), 2});
    ASSERT_NE(report, nullptr);
    EXPECT_TRUE(report->clauses.front()->body().arg(0).arg(1).is_cons());
}

/// Where the reader finds a clause in the file, noting the file of each predicate.
std::set<std::size_t> clause_starts(const Shelf::File& file, const Syntax& syntax,
                                    std::map<std::uint64_t, const Shelf::File*>& homes) {
    Arena arena;
    Reader reader(file.text, syntax);
    std::set<std::size_t> starts;
    for (ReadResult result; std::holds_alternative<ReadTerm>(result = reader.next(arena));) {
        const ReadTerm& read = std::get<ReadTerm>(result);
        starts.insert(read.begin);
        if (const auto predicate = defined_by({known("user"), read.term})) {
            EXPECT_EQ(homes.emplace(predicate->functor.bits(), &file).first->second, &file)
                << file.name << ' ' << write_indicator(predicate->functor, syntax);
        }
    }
    return starts;
}

// A clause that does not start its line, or a predicate in two files, would be lost in silence.
TEST(Library, HasEachClauseWhereItsShelfLooks) {
    for (const Shelf* const shelf : {&common_shelf(), &first_edition_shelf(), &swi_shelf()}) {
        const Syntax syntax(Flags{}.in(shelf->dialect));
        std::map<const Shelf::File*, std::set<std::size_t>> starts;
        for (const auto& [name, places] : shelf->clauses) {
            for (const Shelf::Place& place : places) starts[place.file].insert(place.offset);
        }
        std::map<std::uint64_t, const Shelf::File*> homes;
        for (const auto& [file, offsets] : starts)
            EXPECT_EQ(clause_starts(*file, syntax, homes), offsets) << file->name;
    }
}

}  // namespace
}  // namespace semrun
