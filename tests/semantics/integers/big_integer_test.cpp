// Holds Boost's integers, which the browser has, to GMP's.
#include "semantics/integers/big_integer.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>
#include <vector>

#include "semantics/integers/boost.h"

namespace semrun {
namespace {

namespace gmp = gmp_integers;
namespace other = boost_integers;

/// Carries and borrows go wrong at words that are all zeros or all ones.
gmp::Integer random_integer(std::mt19937_64& random) {
    const std::array<std::uint64_t, 7> edges{0,          1,           2,          UINT64_MAX,
                                             UINT32_MAX, 1ULL << 32U, 1ULL << 63U};
    std::vector<std::uint64_t> words(random() % 20 == 0 ? random() % 60 : random() % 5);
    for (std::uint64_t& word : words) word = random() % 2 == 0 ? random() : edges.at(random() % 7);
    const gmp::Integer magnitude = gmp::from_words(std::as_bytes(std::span(words)));
    return random() % 2 == 0 ? magnitude : gmp::Integer(-magnitude);
}

other::Integer converted(const gmp::Integer& x) {
    std::vector<std::uint64_t> words(gmp::word_count(x));
    for (std::size_t i = 0; i < words.size(); ++i) words[i] = gmp::word(x, i);
    const other::Integer magnitude = other::from_words(std::as_bytes(std::span(words)));
    return x < 0 ? -magnitude : magnitude;
}

/// The sign and the words, and one beyond them.
std::vector<std::uint64_t> parts(const gmp::Integer& x) {
    std::vector<std::uint64_t> all{x < 0 ? 1U : 0U};
    for (std::size_t i = 0; i <= gmp::word_count(x); ++i) all.push_back(gmp::word(x, i));
    return all;
}

std::vector<std::uint64_t> parts(const other::Integer& x) {
    std::vector<std::uint64_t> all{x < 0 ? 1U : 0U};
    for (std::size_t i = 0; i <= other::word_count(x); ++i) all.push_back(other::word(x, i));
    return all;
}

template <class Integer>
std::vector<std::vector<std::uint64_t>> operations(const Integer& x, const Integer& y,
                                                   std::uint64_t bits) {
    std::vector<Integer> values{x + y,  x - y, x * y,  x & y,     x | y,     x ^ y,
                                -x - 1, -x,    abs(x), x << bits, gcd(x, y), lcm(x, y)};
    values.insert(values.end(), {Integer(x < y ? 1 : 0), Integer(x == y ? 1 : 0)});
    if (y != 0) values.insert(values.end(), {x / y, x % y});
    std::vector<std::vector<std::uint64_t>> results;
    results.reserve(values.size());
    for (const Integer& value : values) results.push_back(parts(value));
    return results;
}

TEST(BigIntegers, BothLibrariesComputeAlike) {
    std::mt19937_64 random(1);
    for (int round = 0; round < 5000; ++round) {
        const gmp::Integer x = random_integer(random), y = random_integer(random);
        const other::Integer a = converted(x), b = converted(y);
        const std::uint64_t bits = random() % 300;
        SCOPED_TRACE(gmp::to_text(x) + ", " + gmp::to_text(y) + ", " + std::to_string(bits));
        ASSERT_EQ(operations(x, y, bits), operations(a, b, bits));
        for (const std::uint64_t shift : {bits, bits + (std::uint64_t{1} << 40U)})
            ASSERT_EQ(parts(gmp::shifted_right(x, shift)), parts(other::shifted_right(a, shift)));
        ASSERT_EQ(parts(gmp::power(x, bits % 5)), parts(other::power(a, bits % 5)));
        if (y == 0) continue;
        ASSERT_EQ(parts(gmp::modular_power(abs(x), bits % 40, abs(y))),
                  parts(other::modular_power(abs(a), bits % 40, abs(b))));
    }
}

TEST(BigIntegers, BothLibrariesConvertAlike) {
    std::mt19937_64 random(2);
    for (int round = 0; round < 2000; ++round) {
        const gmp::Integer x = random_integer(random);
        const int radix = round % 2 == 0 ? 10 : 2 + static_cast<int>(random() % 35);
        const std::string text = gmp::to_text(x, radix);
        ASSERT_EQ(other::to_text(converted(x), radix), text);
        ASSERT_EQ(parts(other::from_text(text, radix)), parts(x));
        const double whole = std::trunc(std::ldexp(
            static_cast<double>(static_cast<std::int64_t>(random())), round % 1000 - 70));
        ASSERT_EQ(parts(other::Integer(whole)), parts(gmp::Integer(whole))) << whole;
    }
    EXPECT_EQ(other::from_text("0019", 10), 19);
    EXPECT_EQ(other::from_text("0xF", 36), gmp::from_text("0xF", 36).get_si());
}

TEST(BigIntegers, BitsAndOrderAreAsGmpHasThem) {
    std::mt19937_64 random(3);
    for (int round = 0; round < 2000; ++round) {
        const big::Integer x = abs(random_integer(random)) + 1;
        const std::uint64_t index = random() % 400;
        ASSERT_EQ(big::bit_length(x), mpz_sizeinbase(x.get_mpz_t(), 2));
        ASSERT_EQ(big::lowest_bit(x), mpz_scan1(x.get_mpz_t(), 0));
        ASSERT_EQ(big::set_bits(x), mpz_popcount(x.get_mpz_t()));
        ASSERT_EQ(big::bit_at(x, index), mpz_tstbit(x.get_mpz_t(), index) != 0);
        const double near = big::nearest_double(x);
        for (const double real : {near, near + 0.5, near - 0.5, -near, HUGE_VAL})
            ASSERT_TRUE(big::compare(x, real) == (cmp(x, real) <=> 0)) << x << ", " << real;
    }
}

TEST(BigIntegers, NoDoubleIsNearerToAQuotient) {
    std::mt19937_64 random(4);
    for (int round = 0; round < 5000; ++round) {
        const big::Integer x = random_integer(random);
        const big::Integer y = (abs(random_integer(random)) + 1)
                               << (round % 2 == 0 ? 0 : 900 + random() % 300);
        const double nearest = big::nearest_double(x, y);
        mpq_class exact(x, y);
        exact.canonicalize();
        const auto error = [&](double real) { return mpq_class(abs(exact - mpq_class(real))); };
        if (std::isinf(nearest)) {
            ASSERT_GT(abs(exact), mpq_class(std::numeric_limits<double>::max()));
            continue;
        }
        for (const double side : {-HUGE_VAL, HUGE_VAL}) {
            const double neighbour = std::nextafter(nearest, side);
            ASSERT_TRUE(std::isinf(neighbour) || error(nearest) <= error(neighbour)) << exact;
        }
    }
}

TEST(BigIntegers, ATieGoesToTheEvenDouble) {
    const big::Integer one = 1;
    EXPECT_EQ(big::nearest_double((one << 53) + 1), 0x1p53);
    EXPECT_EQ(big::nearest_double((one << 53) + 3), 0x1p53 + 4);
    EXPECT_EQ(big::nearest_double(1, one << 1075), 0);
    EXPECT_EQ(big::nearest_double(-3, one << 1075), -0x1p-1073);
    EXPECT_EQ(big::nearest_double((one << 1024) - (one << 970)), HUGE_VAL);
}

}  // namespace
}  // namespace semrun
