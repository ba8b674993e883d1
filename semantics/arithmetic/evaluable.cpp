#include "semantics/arithmetic/evaluable.h"

#include <sys/mman.h>

#include <cmath>

namespace semrun::arithmetic {
namespace {

bool is_special(Term operand) { return operand.is_float() && !std::isfinite(float_value(operand)); }

bool system_has_room(std::size_t bytes) {
    void* const block = mmap(nullptr, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return block != MAP_FAILED && munmap(block, bytes) == 0;
}

}  // namespace

void Operands::require_integers() const {
    if (any_float()) throw type_error("integer", x.is_float() ? x : y);
}

Term Operands::real(double value) const {
    if (!std::isfinite(value) && !is_special(x) && !is_special(y)) {
        throw evaluation_error(std::isnan(value) ? "undefined" : "float_overflow");
    }
    return arena.real(value);
}

void Operands::reserve_bits(double bits) const {
    constexpr double working_copies = 12;
    constexpr double trifle = 1 << 16;
    constexpr double room_of_growing_arena = 1 << 30;
    constexpr double most_for_gmp = 0x1p35;
    const double bytes = bits / 8 * working_copies;
    if (bytes < trifle) return;
    const double room = arena.capacity_bytes() == 0
                            ? room_of_growing_arena
                            : static_cast<double>(arena.capacity_bytes() - arena.used_bytes());
    if (bytes > room || bits > most_for_gmp || !system_has_room(static_cast<std::size_t>(bytes))) {
        throw OutOfMemory();
    }
}

Chance& Operands::draw() const {
    if (chance == nullptr) throw NeedsChance();
    chance->used = true;
    return *chance;
}

double as_double(Term number) {
    if (number.is_small()) return static_cast<double>(number.small_value());
    if (number.is_float()) return float_value(number);
    const double value = big::nearest_double(integer_value(number));
    if (std::isinf(value)) throw evaluation_error("float_overflow");
    return value;
}

double bits_of(Term integer) {
    return integer.is_small() ? 64 : 64 * static_cast<double>(integer.cell()->box_words());
}

int sign_of(Term number) {
    if (number.is_boxed() && !number.is_float()) {
        return number.cell()->box() == Term::Box::negative ? -1 : 1;
    }
    const double value = as_double(number);
    return value < 0 ? -1 : static_cast<int>(value > 0);
}

}  // namespace semrun::arithmetic
