// The module as src/module.ts sees it. Text goes either way as UTF-8 in the module's memory.
#include <cstdlib>
#include <memory>

#include "semrun/web/module/handler.h"

#ifdef __wasm__
#define FROM_PAGE(name) __attribute__((import_module("page"), import_name(name)))
#else
#define FROM_PAGE(name)
#endif

extern "C" {

FROM_PAGE("event") void semrun_event(const char* json, std::size_t size);
FROM_PAGE("reply") void semrun_reply(const char* json, std::size_t size);

/// Room for a request, or null.
char* semrun_reserve(std::size_t size) { return static_cast<char*>(std::malloc(size)); }

/// Takes the room back.
void semrun_ask(char* request, std::size_t size) {
    const std::unique_ptr<char, decltype(&std::free)> owner(request, &std::free);
    const semrun::Json reply = semrun::web::handle({request, size}, [](const semrun::Json& event) {
        semrun_event(event.text().data(), event.text().size());
    });
    semrun_reply(reply.text().data(), reply.text().size());
}
}
