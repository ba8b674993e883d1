#include "semantics/terms/arena.h"

#include <sys/mman.h>

#include <algorithm>
#include <cstdlib>

namespace semrun {
namespace {

/// Larger blocks are mapped, so that they cost nothing until they are used.
constexpr std::size_t largest_malloc = std::size_t{16} << 20U;

void* reserve(std::size_t bytes) {
    if (bytes <= largest_malloc) return std::malloc(bytes);
    void* const block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                             MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (block == MAP_FAILED) return nullptr;
    // Large pages make a long run faster, and would make a short one slower to start.
    constexpr std::size_t short_run = std::size_t{2} << 20U;
    madvise(static_cast<char*>(block) + short_run, bytes - short_run, MADV_HUGEPAGE);
    return block;
}

}  // namespace

void Arena::Free::operator()(Term* block) const {
    if (bytes <= largest_malloc) {
        std::free(block);
    } else {
        munmap(block, bytes);
    }
}

// Where the address space is limited, the heap is the largest that can be had.
Arena::Arena(std::size_t bytes) : capacity_(std::max<std::size_t>(bytes / sizeof(Term), 1024)) {
    while (!add_block(capacity_)) {
        capacity_ /= 2;
        if (capacity_ == 0) throw OutOfMemory();
    }
}

bool Arena::add_block(std::size_t cells) {
    if (cells > SIZE_MAX / sizeof(Term)) return false;
    const std::size_t bytes = cells * sizeof(Term);
    std::unique_ptr<Term, Free> block(static_cast<Term*>(reserve(bytes)), Free{bytes});
    if (!block) return false;
    blocks_.push_back(std::move(block));
    top_ = base_ = blocks_.back().get();
    end_ = top_ + cells;
    return true;
}

void Arena::grow(std::size_t cells) {
    const std::size_t usual = std::size_t{64} << std::min<std::size_t>(blocks_.size(), 12);
    if (capacity_ != 0 || !add_block(std::max(cells, usual))) throw OutOfMemory();
}

Term Arena::compound(Atom name, std::span<const Term> args) {
    if (args.empty()) return name;
    if (args.size() > Functor::max_arity) throw OutOfMemory();
    Term* const cells = allocate(args.size() + 1);
    cells[0] = Term::header({name, static_cast<std::uint32_t>(args.size())});
    bool ground = true;
    for (std::size_t i = 0; i < args.size(); ++i) {
        cells[i + 1] = args[i].deref();
        ground = ground && cells[i + 1].known_ground();
    }
    if (ground) cells[0].set(Term::Flag::ground);
    return Term::compound(cells);
}

Term Arena::list(std::span<const Term> items, Term tail) {
    for (auto item = items.rbegin(); item != items.rend(); ++item) {
        tail = compound(known("."), {*item, tail});
    }
    return tail;
}

}  // namespace semrun
