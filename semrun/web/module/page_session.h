#pragma once

#include "semantics/systems/system.h"
#include "semrun/core/session.h"
#include "semrun/web/module/page.h"
#include "semrun/web/module/request.h"

namespace semrun::web {

/// Its time begins now. While a run goes on, the page is sent what it writes.
Budget budget_of(const Request& request, Page& page);

/// The one that was asked for, or else the one that the view or the program implies.
MachineKind machine_of(const Request& request);

std::unique_ptr<const systems::System> load_rules(const Request& request, const Syntax* kin,
                                                  Page& page);

/// The program of a request, and any system of rules.
class PageSession : public Session {
public:
    PageSession(const Request& request, Page& page);

    /// The request's. Throws InputError.
    Clause query() const;
    /// The same, if the rules or else the machine take it.
    Clause query_for(MachineKind machine);

    std::unique_ptr<const systems::System> system;

private:
    const Request& request_;
};

}  // namespace semrun::web
