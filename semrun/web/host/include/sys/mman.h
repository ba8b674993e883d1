#pragma once

// Anonymous mappings, from the heap. WASI's own would clear them, and so touch every page; a browser
// gives a page of the module's memory only when it is first used.

#include <cstddef>
#include <cstdlib>

enum : int {
    PROT_NONE,
    PROT_READ,
    PROT_WRITE,
    MAP_PRIVATE,
    MAP_ANONYMOUS,
    MAP_NORESERVE,
    MADV_HUGEPAGE,
};
inline constexpr void* MAP_FAILED = nullptr;

inline void* mmap(void* /*place*/, std::size_t bytes, int /*protection*/, int /*flags*/,
                  int /*file*/, long /*offset*/) {
    return std::malloc(bytes);
}

inline int munmap(void* block, std::size_t /*bytes*/) {
    std::free(block);
    return 0;
}

inline int madvise(void* /*block*/, std::size_t /*bytes*/, int /*advice*/) { return 0; }
