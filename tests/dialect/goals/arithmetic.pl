X is "a" + 0.
X is "ab".
X is [1, 2].
X is 7 / 2, Y is 8 / 2, Z is -7 // 2, W is -7 mod 2, V is -7 rem 2.
X is 2 ** -1, Y is 2 ** 3, Z is 2 ** 3.0, W is 2 ^ 100.
X is log(0).
X is log(-1).
X is atan2(0, 0).
X is copysign(2, -0.0), Y is copysign(2.0, -1).
X is ceil(1.5), Y is integer(2.5), Z is round(-2.5), W is truncate(1.0e20).
X is getbit(5, 2), Y is 6 rdiv 3, Z is numerator(4), W is denominator(4), V is eval(1 + 1).
X is erf(0), Y is lgamma(1), Z is nexttoward(1, 2).
X is 1.0e22, Y is 1.0e-7, Z is 0.1 + 0.2, W is 10.0 ** 15.
X is 1.0e308 * 10.
X is 1 / 0.0.
X is 0.0 / 0.
X is 1.0 mod 2.
X is max(1, 1.0), Y is min(2, 3.0), Z is sign(-0.0), W is gcd(12, -18).
X is msb(0).
X is random(0).
X is foo(1).
X is powm(2, 10 ** 20, 1000), Y is powm(3, 0, 1).
