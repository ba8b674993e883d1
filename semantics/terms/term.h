#pragma once

#include <cstdint>
#include <span>

#include "semantics/terms/symbols.h"

namespace semrun {

/// A name with an arity, such as plus/3. An atom has arity 0.
class Functor {
public:
    static constexpr std::uint32_t max_arity = (1U << 24U) - 1;

    constexpr Functor(Atom name, std::uint32_t arity)
        : bits_(static_cast<std::uint64_t>(name) << 32U | std::uint64_t{arity} << 8U) {}

    constexpr Atom name() const { return Atom{static_cast<std::uint32_t>(bits_ >> 32U)}; }
    constexpr std::uint32_t arity() const { return static_cast<std::uint32_t>(bits_) >> 8U; }
    /// For hashing, and for `switch`.
    constexpr std::uint64_t bits() const { return bits_; }
    constexpr bool operator==(const Functor&) const = default;

private:
    friend class Term;
    constexpr explicit Functor(std::uint64_t bits) : bits_(bits) {}
    std::uint64_t bits_;
};

consteval Functor known(std::string_view name, std::uint32_t arity) { return {known(name), arity}; }

/// One tagged word: a small value, or a pointer to cells that an Arena or a StoredTerm owns.
///
/// A variable is a cell that points to itself until it is bound. `deref()` follows bindings; the
/// tests and accessors expect a dereferenced term, and `arg()` gives one. `==` compares words, not
/// structure: see `identical`. A default Term is "none".
class Term {
public:
    enum class Tag : std::uint8_t {
        variable,
        compound,  ///< points to a header, which the arguments follow
        atom,
        small,   ///< an integer of 61 bits
        boxed,   ///< a float, a larger integer or a string: points to a box header and raw words
        slot,    ///< the n-th variable of a stored term, such as a clause
        header,  ///< not a term
        box_header,  ///< not a term
    };
    enum class Box : std::uint8_t { real, positive, negative, string };
    /// Bits of a header. `ground` is a cache: when it is clear, nothing is known. The other two
    /// belong to whichever traversal is running, and it clears them again.
    enum class Flag : std::uint8_t { ground = 8, entered = 16, finished = 32 };

    static constexpr std::int64_t max_small = (std::int64_t{1} << 60U) - 1;
    static constexpr std::int64_t min_small = -max_small - 1;
    static constexpr bool fits_small(std::int64_t n) { return min_small <= n && n <= max_small; }

    constexpr Term() = default;
    constexpr Term(Atom atom) : Term(Functor(atom, 0).bits(), Tag::atom) {}
    static constexpr Term small(std::int64_t n) {
        return {static_cast<std::uint64_t>(n) << 3U, Tag::small};
    }
    static constexpr Term slot(std::uint32_t n) { return {std::uint64_t{n} << 3U, Tag::slot}; }
    static Term pointer(const Term* cell, Tag tag) {
        return {reinterpret_cast<std::uint64_t>(cell), tag};
    }
    static Term variable(const Term* cell) { return pointer(cell, Tag::variable); }
    static Term compound(const Term* header) { return pointer(header, Tag::compound); }
    static constexpr Term header(Functor functor) { return {functor.bits(), Tag::header}; }
    static constexpr Term box_header(Box box, std::uint64_t words) {
        return {words << 8U | static_cast<std::uint64_t>(box) << 3U, Tag::box_header};
    }

    constexpr Tag tag() const { return static_cast<Tag>(word_ & 7U); }
    constexpr std::uint64_t word() const { return word_; }
    constexpr explicit operator bool() const { return word_ != 0; }
    constexpr bool operator==(const Term&) const = default;

    Term deref() const {
        Term term = *this;
        while (term.is_variable()) {
            const Term value = *reinterpret_cast<const Term*>(term.word_);
            if (value == term) break;
            term = value;
        }
        return term;
    }

    bool is_variable() const { return tag() == Tag::variable; }
    bool is_compound() const { return tag() == Tag::compound; }
    bool is_atom() const { return tag() == Tag::atom; }
    bool is_small() const { return tag() == Tag::small; }
    bool is_boxed() const { return tag() == Tag::boxed; }
    bool is_slot() const { return tag() == Tag::slot; }
    bool is_float() const { return is_boxed() && cell()->box() == Box::real; }
    bool is_string() const { return is_boxed() && cell()->box() == Box::string; }
    bool is_integer() const { return is_number() && !is_float(); }
    bool is_number() const { return is_small() || (is_boxed() && !is_string()); }
    bool is_atomic() const { return is_atom() || is_small() || is_boxed(); }
    bool is_callable() const { return is_atom() || is_compound(); }
    bool is(Functor wanted) const {
        if (wanted.arity() == 0) return *this == wanted.name();
        return is_compound() && cell()->header_functor() == wanted;
    }
    bool is_cons() const { return is(known(".", 2)); }
    bool is_nil() const { return *this == known("[]"); }
    /// True only of ground terms, but not of all: see `is_ground`.
    bool known_ground() const { return is_compound() ? cell()->has(Flag::ground) : is_atomic(); }

    Atom atom() const { return Atom{static_cast<std::uint32_t>(word_ >> 32U)}; }
    std::int64_t small_value() const { return static_cast<std::int64_t>(word_) >> 3; }
    std::uint32_t slot_index() const { return static_cast<std::uint32_t>(word_ >> 3U); }
    /// Of a string, in UTF-8. It lives as long as the term.
    std::string_view text() const;
    /// The cell of a variable, or the header of a compound or a box.
    Term* cell() const { return reinterpret_cast<Term*>(word_ & ~std::uint64_t{7}); }

    // Of an atom or a compound.
    Functor functor() const { return (is_compound() ? *cell() : *this).header_functor(); }
    Atom name() const { return functor().name(); }
    std::uint32_t arity() const { return functor().arity(); }
    Term arg(std::size_t index) const { return cell()[index + 1].deref(); }
    /// Not dereferenced.
    std::span<Term> args() const {
        if (!is_compound()) return {};
        return {cell() + 1, cell()->header_functor().arity()};
    }

    // Of a header or a box header.
    Functor header_functor() const { return Functor(word_ & ~std::uint64_t{255}); }
    bool has(Flag flag) const { return (word_ & static_cast<std::uint64_t>(flag)) != 0; }
    void set(Flag flag) { word_ |= static_cast<std::uint64_t>(flag); }
    void clear(Flag flag) { word_ &= ~static_cast<std::uint64_t>(flag); }
    Box box() const { return static_cast<Box>(word_ >> 3U & 3U); }
    std::size_t box_words() const { return static_cast<std::size_t>(word_ >> 8U); }

private:
    constexpr Term(std::uint64_t bits, Tag tag) : word_(bits | static_cast<std::uint64_t>(tag)) {}
    std::uint64_t word_ = 0;
};

/// Whether two terms are boxes that hold the same value, bit for bit.
bool same_box(Term left, Term right);

/// Hashes the word, to go with `==`.
struct TermHash {
    std::size_t operator()(Term term) const {
        return static_cast<std::size_t>(term.word() ^ term.word() >> 32U);
    }
};

}  // namespace semrun
