// Which machine has which view.
#include "semrun/views/builders/builder.h"

#include "semantics/languages/languages.h"
#include "semrun/views/builders/derivation.h"
#include "semrun/views/builders/fair.h"
#include "semrun/views/builders/ld_tree.h"
#include "semrun/views/builders/linear/views.h"
#include "semrun/views/builders/partial.h"
#include "semrun/views/builders/ports.h"
#include "semrun/views/builders/proof.h"
#include "semrun/views/builders/refutation/views.h"
#include "semrun/views/builders/theorems.h"
#include "semrun/views/builders/trace.h"
#include "semrun/views/builders/tree.h"
#include "semrun/views/catalogue.h"

namespace semrun {
namespace {

using Built = std::unique_ptr<ViewBuilder>;

MakeBuilder depth_first_builder(ViewKind view) {
    switch (view) {
        case ViewKind::proof: return make_proof_view;
        case ViewKind::derivation: return make_derivation_view;
        case ViewKind::partial: return make_partial_view;
        case ViewKind::trace: return [](const Subject& run) -> Built { return make_trace(run); };
        case ViewKind::ld_tree: return make_ld_tree_view;
        case ViewKind::refutation: return make_search_refutation;
        case ViewKind::ports: return make_ports_view;
        case ViewKind::tree:
            return [](const Subject& run) -> Built { return std::make_unique<TreeView>(run); };
        default: return nullptr;
    }
}

MakeBuilder linear_builder(ViewKind view) {
    switch (view) {
        case ViewKind::proof: return linear::make_proof_view;
        case ViewKind::derivation: return linear::make_derivation_view;
        case ViewKind::partial: return linear::make_partial_view;
        case ViewKind::trace: return linear::make_trace_view;
        case ViewKind::tree: return linear::make_tree_view;
        case ViewKind::refutation: return make_linear_refutation;
        default: return nullptr;
    }
}

MakeBuilder fair_builder(ViewKind view, MachineKind machine) {
    switch (view) {
        case ViewKind::proof: return make_proof_view;
        case ViewKind::derivation: return make_fair_derivation;
        case ViewKind::trace: return make_fair_trace;
        case ViewKind::refutation:
            return machine == MachineKind::breadth ? make_search_refutation : make_closed_set;
        default: return nullptr;
    }
}

}  // namespace

std::optional<MachineKind> only_machine_for(ViewKind view) {
    switch (view) {
        case ViewKind::theorem_1: return MachineKind::goalstack;
        case ViewKind::theorem_3: return MachineKind::backchain;
        case ViewKind::theorem_5_1: return MachineKind::backtrack;
        default: return std::nullopt;
    }
}

MachineKind implied_machine(std::optional<ViewKind> view, std::string_view program) {
    if (const auto only = view ? only_machine_for(*view) : std::nullopt) return *only;
    return is_linear_file(program) ? MachineKind::linear : MachineKind::prolog;
}

MakeBuilder builder_for(ViewKind view, MachineKind machine) {
    if (only_machine_for(view) == machine) return make_theorem_view;
    switch (machine) {
        case MachineKind::backchain:
        case MachineKind::goalstack:
        case MachineKind::backtrack:
        case MachineKind::prolog: return depth_first_builder(view);
        case MachineKind::breadth:
        case MachineKind::fixpoint: return fair_builder(view, machine);
        case MachineKind::linear: return linear_builder(view);
    }
    return nullptr;
}

}  // namespace semrun
