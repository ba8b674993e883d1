% Strings as terms.
string("a"), \+ string(a), \+ atom("a"), atomic("a"), \+ callable("a"), \+ is_list("a").
"a" = a.
"ab" = "ab", "" \= '', "12345678" \= "1234567".
atom([]).
atom('[]'), '[]' \== [], atom_length('[]', N), atom_length([], M).
atom_chars(A, ['[', ']']), atom_length(A, N), string_chars(A, Cs).
functor([a], Name, Arity), T =.. ['[|]', a, []].
msort(["b", a, 1, 1.0, f(x), [], '[]', z, 'A', "", "ab", "é"], L).
compare(O, "abc", "abd"), compare(P, "z", a), compare(Q, 1, "a").
sort(0, >=, [1, 3, 2, 3], L).
T =.. ["a"].
T =.. ["a", b].
functor("a", N, A).
call("a").
assertz(said("a")), assertz(said("b")), said("b"), findall(X, said(X), L).
writeq(["a'\"\n", '[]', [], "", 'a"b', "a\\b"]), print("x"), write("y"), write(f("a b", ["c"])).
write_canonical([a, "s", {a}, 1+2]), writeq('$VAR'('Name')), writeq('$VAR'(name)).
X = `ab`, Y = "ab", Z = 0'a.

% Lengths and characters.
atom_length("", N).
atom_length([a, b], N).
atom_length(f(x), N).
atom_length(a, -1).
string_length("héllo", N), string_length(12.5, M).
string_length(_, 1).
atom_chars([], L).
atom_chars(A, "ab").
atom_chars(A, ab).
atom_chars(ab, "ab"), atom_chars(ab, [97, 98]).
atom_chars(A, [a, f(x)]).
atom_chars(A, [a|_]).
atom_chars(ab, [X|Y]).
atom_codes("ab", L), atom_codes(A, [a, b]), atom_codes(12, M).
atom_codes(A, [-1]).
string_chars(S, [a]), string_chars(12, L), string_chars([], M), string_chars(T, "ab").
string_chars(S, [ab]).
string_chars(S, L).
string_codes(S, [a]), string_codes("é", L).
string_code(I, "ab", C).
string_code(0, "a", C).
string_code(-1, "a", C).
char_type("a", alpha), char_type(X, digit(5)).
char_type(a, foo).
code_type(-1, end_of_file).

% Conversions.
atom_string(A, "12"), atom_string(12, S), atom_string([a], T), atom_string(a, a).
atom_string(A, S).
atom_string(f(x), S).
string_to_atom(S, a), string_to_atom([a, b], A).
number_string(N, "+12"), number_string(1.5, S), number_string(12, "012").
number_string(N, "12 a").
number_string(a, S).
atom_number("12", N), atom_number('0x1A', M), atom_number(A, 12).
atom_number(12, N).
atom_number(a, N).
number_codes(N, " 12"), number_chars(12, [X, Y]).
number_chars(N, [a]).
name(A, "ab"), name("ab", L), name(N, `12`).
text_to_string([], S), text_to_string(`ab`, T), text_to_string(ab, U).
text_to_string(12, S).
term_string(f(a, "b"), S), term_string(T, "g(X, Y, X)"), term_to_atom(U, "h(1)").
string_upper("aé", U), string_lower('AB', L), upcase_atom("a", A).
upcase_atom([a], A).

% Joining and splitting.
string_concat(a, 1.5, S), string_concat(a, b, ab).
string_concat(X, Y, "ab").
string_concat(X, b, ab).
string_concat(a, X, Y).
string_concat([a], b, S).
atom_concat("a", b, A), atom_concat(a, b, "ab").
atom_concat(X, Y, "a").
atom_concat([], b, A).
sub_string("hello", 1, 3, A, S).
sub_string(banana, B, _, _, "an").
sub_string("ab", B, L, A, S).
sub_atom("abc", 0, 1, _, S), sub_atom(abc, B, _, _, "b").
sub_atom([], _, _, _, S).
split_string("a, b,,c ", ",", " ", L).
split_string("/a//b/", "/", "", L).
split_string("  a  b ", " ", " ", L).
split_string("", "", "", L).
split_string(12, "", "", L).
atomic_list_concat(["a", 1, b], A), atomic_list_concat(L, ",", "a,1").
atomic_list_concat([a, [b]], A).
atomic_list_concat([a, b], "ab").

% Output and input.
format(string(S), "~w ~a ~s ~q ~p", ["a", "b", "c", "d", "e"]).
format("~w", "a"), format("~I ~:d", [1000000, 1000]).
format("~d", [1.0]).
format("~a", [f(x)]).
with_output_to(string(S), write([1, "a"])).
open_string("p(\"a\"). q.", _In), read(_In, T), read_term(_In, U, []), read(_In, V), close(_In).
phrase(("ab", [X]), `abc`).
phrase("a", "a").
