#include "semantics/terms/numbers.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace semrun {
namespace {

template <class Word>
Term make_box(Term::Box box, std::size_t words, Word word, Arena& arena) {
    Term* const cells = arena.allocate(words + 1);
    cells[0] = Term::box_header(box, words);
    for (std::size_t i = 0; i < words; ++i) cells[i + 1] = std::bit_cast<Term>(word(i));
    return Term::pointer(cells, Term::Tag::boxed);
}

}  // namespace

bool same_box(Term left, Term right) {
    if (!left.is_boxed() || !right.is_boxed() || *left.cell() != *right.cell()) return false;
    return std::equal(left.cell(), left.cell() + 1 + left.cell()->box_words(), right.cell());
}

Term Arena::integer(std::int64_t value) {
    return Term::fits_small(value) ? Term::small(value) : make_integer(big::Integer(value), *this);
}

Term Arena::real(double value) {
    // All NaNs are written alike, so they have to be one term.
    if (std::isnan(value)) value = std::numeric_limits<double>::quiet_NaN();
    return make_box(Term::Box::real, 1, [=](std::size_t) { return value; }, *this);
}

double float_value(Term real) { return std::bit_cast<double>(real.cell()[1]); }

big::Integer integer_value(Term integer) {
    if (integer.is_small()) return integer.small_value();
    const Term header = *integer.cell();
    big::Integer value =
        big::from_words(std::as_bytes(std::span(integer.cell() + 1, header.box_words())));
    if (header.box() == Term::Box::negative) value = -value;
    return value;
}

Term make_integer(const big::Integer& value, Arena& arena) {
    const bool negative = value < 0;
    const std::size_t words = big::word_count(value);
    const std::uint64_t low = big::word(value, 0);
    if (words <= 1 && low <= std::uint64_t{Term::max_small} + (negative ? 1 : 0))
        return Term::small(static_cast<std::int64_t>(negative ? -low : low));
    return make_box(
        negative ? Term::Box::negative : Term::Box::positive, words,
        [&](std::size_t i) { return big::word(value, i); }, arena);
}

}  // namespace semrun
