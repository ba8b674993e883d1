#include "semantics/terms/numbers.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace semrun {
namespace {

static_assert(sizeof(mp_limb_t) == sizeof(Term));

Term make_box(Term::Box box, std::span<const mp_limb_t> words, Arena& arena) {
    Term* const cells = arena.allocate(words.size() + 1);
    cells[0] = Term::box_header(box, words.size());
    std::transform(words.begin(), words.end(), cells + 1,
                   [](mp_limb_t word) { return std::bit_cast<Term>(word); });
    return Term::pointer(cells, Term::Tag::boxed);
}

}  // namespace

bool same_box(Term left, Term right) {
    if (!left.is_boxed() || !right.is_boxed() || *left.cell() != *right.cell()) return false;
    return std::equal(left.cell(), left.cell() + 1 + left.cell()->box_words(), right.cell());
}

Term Arena::integer(std::int64_t value) {
    return Term::fits_small(value) ? Term::small(value) : make_integer(mpz_class(value), *this);
}

Term Arena::real(double value) {
    // All NaNs are written alike, so they have to be one term.
    if (std::isnan(value)) value = std::numeric_limits<double>::quiet_NaN();
    const auto word = std::bit_cast<mp_limb_t>(value);
    return make_box(Term::Box::real, {&word, 1}, *this);
}

double float_value(Term real) { return std::bit_cast<double>(real.cell()[1]); }

mpz_class integer_value(Term integer) {
    if (integer.is_small()) return integer.small_value();
    const Term header = *integer.cell();
    mpz_class value;
    mpz_import(value.get_mpz_t(), header.box_words(), -1, sizeof(Term), 0, 0, integer.cell() + 1);
    if (header.box() == Term::Box::negative) value = -value;
    return value;
}

Term make_integer(const mpz_class& value, Arena& arena) {
    if (value.fits_slong_p() && Term::fits_small(value.get_si()))
        return Term::small(value.get_si());
    const std::span limbs(mpz_limbs_read(value.get_mpz_t()), mpz_size(value.get_mpz_t()));
    return make_box(value < 0 ? Term::Box::negative : Term::Box::positive, limbs, arena);
}

}  // namespace semrun
