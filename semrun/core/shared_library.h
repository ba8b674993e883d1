#pragma once

#include <dlfcn.h>

#include <string>

#include "semantics/text/diagnostic.h"

namespace semrun {

/// A library that most runs do without, so that start-up does not wait for it. It is never unloaded.
class SharedLibrary {
public:
    /// Throws InputError, which names the purpose, if it cannot be loaded.
    SharedLibrary(const char* file, std::string purpose)
        : purpose_(std::move(purpose)), handle_(found(dlopen(file, RTLD_LAZY | RTLD_GLOBAL))) {}

    /// A function or an object of this library, or of one that it uses.
    template <class Symbol>
    Symbol* symbol(const char* name) const {
        return reinterpret_cast<Symbol*>(found(dlsym(handle_, name)));
    }

private:
    void* found(void* address) const {
        if (address != nullptr) return address;
        throw InputError(purpose_ + ", which cannot be loaded: " + dlerror());
    }

    std::string purpose_;
    void* handle_;
};

/// Declares a member that points to the symbol, with its name and the type that its header gives it.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define SEMRUN_SYMBOL(library, name) \
    decltype(::name)* name = (library).symbol<decltype(::name)>(#name)
// NOLINTEND(bugprone-macro-parentheses)

}  // namespace semrun
