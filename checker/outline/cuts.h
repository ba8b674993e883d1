#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "semantics/derivation/proof.h"

namespace semrun {

/// To a proof a cut is `true`, so it may use a clause that Prolog would not come to. This tells a
/// reader so.
class CutNotes {
public:
    CutNotes(const Proof& proof, const Program& program);

    /// Empty unless the proof of this step goes through one of the user's predicates that has a cut.
    std::string note_on(ProofId step) const;

private:
    bool has_cut(const Procedure& procedure);

    const Program& program_;
    std::unordered_map<const Procedure*, bool> known_;
    std::vector<const Procedure*> nearest_;  ///< by step; null if there is none
};

}  // namespace semrun
