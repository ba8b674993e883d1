#pragma once

#include <string_view>

#include "semrun/web/module/page.h"

namespace semrun::web {

/// Gives the reply to a request, both as semrun/web/src/protocol.ts has them.
Json handle(std::string_view request, const EventSink& tell);

}  // namespace semrun::web
