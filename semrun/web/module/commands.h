#pragma once

#include "semrun/web/module/page.h"
#include "semrun/web/module/request.h"

// Each gives the reply to one kind of request, or throws InputError.
namespace semrun::web {

Json about(const Request& request, Page& page);

Json load(const Request& request, Page& page);
Json run(const Request& request, Page& page);

Json view(const Request& request, Page& page);
Json figures(const Request& request, Page& page);

Json tell_why(const Request& request, Page& page);
Json outcome(const Request& request, Page& page);
Json modes(const Request& request, Page& page);
Json cuts(const Request& request, Page& page);
Json test(const Request& request, Page& page);
Json check(const Request& request, Page& page);

}  // namespace semrun::web
