#pragma once

#include "semrun/testing/cases/case.h"
#include "semrun/testing/comparison/agreement.h"
#include "semrun/testing/properties/specimen.h"

namespace semrun {

/// One case going through the properties. docs/testing.md says what each claims.
class Examination {
public:
    Examination(const Case& source, Bench& bench)
        : case_(source), bench_(bench), instance_(source) {}

    /// The plainest failure.
    std::optional<Failure> run();

private:
    /// A run with its observer and its budgets.
    Transcript transcribe(MachineKind machine, Program& program, const Clause& query,
                          Selection selection = Selection::left);
    const Transcript& reference() const { return runs_.front(); }
    void fail(std::string_view property, Evidence evidence, MachineKind machine,
              std::string explanation, Selection selection = Selection::left);
    void expect_like(std::string_view property, const Party& expected, const Party& got,
                     Likeness likeness, Selection selection = Selection::left);

    // machine_properties.cpp
    void proved(const Transcript& run, Selection selection);
    bool is_comparable(const Transcript& one, const Transcript& other) const;
    void agree();
    void agree_with_rules();
    void select_right();
    void theorems_inverse(Replay& replay, Term answer, Verdict verdict, MachineKind machine,
                          Selection selection);
    void other_engine();

    // program_properties.cpp
    void normal_forms();
    void erasing_cuts();
    void unifier(const Transcript& run);

    // verdict_properties.cpp
    void model();
    void kernels_agree(Replay& replay, Verdict verdict, MachineKind machine, Selection selection);
    void facts();

    const Case& case_;
    Bench& bench_;
    Instance instance_;
    std::vector<Transcript> runs_;
    std::vector<StoredTerm> proved_answers_;
    std::optional<Failure> failure_;
};

}  // namespace semrun
