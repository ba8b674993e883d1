#pragma once

#include <cstdlib>
#include <type_traits>

#include "semantics/terms/arena.h"

namespace semrun {

/// A stack that may fill most of the memory budget. Unlike std::vector it grows by `realloc`, which
/// moves pages instead of copying them, and so never holds its contents twice.
template <class Item>
class GrowingArray {
    static_assert(std::is_trivially_copyable_v<Item>);

public:
    GrowingArray() = default;
    GrowingArray(const GrowingArray&) = delete;
    GrowingArray& operator=(const GrowingArray&) = delete;
    ~GrowingArray() { std::free(items_); }

    bool empty() const { return size_ == 0; }
    std::size_t size() const { return size_; }
    Item& operator[](std::size_t index) { return items_[index]; }
    Item& back() { return items_[size_ - 1]; }
    Item* begin() { return items_; }
    Item* end() { return items_ + size_; }

    /// The new item is for the caller to fill in.
    Item& push() {
        if (size_ == capacity_) [[unlikely]]
            reallocate(size_ + size_ / 4 + 16);
        return items_[size_++];
    }
    void truncate(std::size_t size) { size_ = size; }
    void shrink_to_fit() { reallocate(size_ + 1); }

private:
    void reallocate(std::size_t capacity) {
        void* const moved = std::realloc(items_, capacity * sizeof(Item));
        if (moved == nullptr) throw OutOfMemory();
        items_ = static_cast<Item*>(moved);
        capacity_ = capacity;
    }

    Item* items_ = nullptr;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

}  // namespace semrun
