% The predicates on text that are written in Prolog: ctypes, codesio, writef, file names and others.
atomics_to_string([a,"b",1,2.5], S), atomics_to_string([], E), atomics_to_string([a,b], ", ", T).
atomics_to_string([a,f(x)], _).
atomics_to_string([a,_], _).
atomics_to_string([a|_], _).
atomics_to_string(L, ",", "a,b").
atomics_to_string([a,b], ab).
normalize_space(atom(A), "  a   b \n\tc "), normalize_space(string(S), '  a \v b ').
normalize_space(codes(C), 12), normalize_space(chars(D), '').
normalize_space(current_output, ' a  b').
normalize_space(atom(_), _).
normalize_space(atom(_), f(x)).
atom_prefix(abc, ab), \+ atom_prefix(abc, b).
sub_atom_icasechk('ABCbc', S, bc).
sub_atom_icasechk(abcbc, 3, bc).
sub_atom_icasechk(abc, _, 'BC').
get_string_code(1, "abc", C).
get_string_code(4, "abc", _).
term_string(T, "f(X,Y,X)", [variable_names(V)]).
term_string(f('A',"s",1+2), S, []), term_string(f('A',1+2), T, [quoted(false),ignore_ops(true)]).
term_string(f(_X,_Y), S, [variable_names(['X'=_X,'Y'=_Y])]).
member(S, ["f(a). b", "", "f(a) % c", "1", "a:- \"b\""]), term_string(T, S, []).
catch(term_string(_, "f(", []), error(syntax_error(_), _), true).
read_term_from_atom('f(X,Y,X)', T, []).
read_term_from_atom(_, _, []).
write_length(f('A'), L, [quoted(true)]).
tokenize_atom('Hello, big-world 12 3.5 -4 +5 it''s a_b 3rd x2 1e3 2.', L).

forall(member(P, [is_alnum, is_alpha, is_ascii, is_cntrl, is_csym, is_csymf, is_digit, is_endline,
                  is_graph, is_lower, is_newline, is_newpage, is_period, is_print, is_punct, is_quote,
                  is_space, is_upper, is_white]),
       ( findall(C, ( between(0, 127, C), call(P, C) ), Cs), writeln(P-Cs) )).
is_endfile(-1).
is_paren(L, R).
member(C-B, [0'f-16, 0'F-16, 0'8-8, 0'z-36]), is_digit(C, B, W).
is_digit(C, 16, 11).
member(C, [0'A, 0'a, 0'1, 'A']), to_lower(C, L), to_upper(C, U).
to_lower(L, 0'a), to_upper(U, 0'A).
upper_lower(0'A, L), upper_lower(U, 0'a).
upper_lower(0'a, _).

format_to_codes('~w', [a], A), format_to_codes('~w', [a], B, T), write_to_codes('A'+1, C).
with_output_to_codes(write(a), A), with_output_to_chars(write(b), B, T).
write_term_to_codes('A', C, [quoted(true)]).
read_from_codes(`f(X).`, T), read_from_chars("g(X)", U), read_term_from_codes(`X`, _, [variable_names(V)]).
open_codes_stream(`ab`, _S), get_char(_S, C), close(_S).
format_to_chars('~a', [a], A), write_to_chars(1, B), atom_to_chars(a, C), number_to_chars(1, D).

writef('a%wb%dc%pd%s.', [f('A'), 'B c'+1, 'C', `xy`]).
writef('%n%r|%f|%%|%w|%q', [65, ab, 3]).
writef('<%5l><%5r><%5c><%4c><%5L><%5R><%5C>', [ab, ab, ab, a, a, b, c]).
writef('<%2l><%2r><%3c><%3l><%3r><%4c><%6c>', [abc, abc, abc, abc, abc, abc, abc]).
writef('<%9l><%10r><%5l><%6r><%4r>', [f('A',"s"), 1.5, `ab`, "st", []]).
writef('a\\nb\\lcd\\te\\\\f\\%g\\65h\\065\\1234\\x\\').
writef("a%w\n", [1,2]), writef(`b%w %w`, [1]).
writef('%s %s', ["ab"]), writef('%s', [[a,0'b]]), writef('%5x %12 %r', [a]).
swritef(S, '%w-%w', [a,b]), swritef(T, a).

display([1+2, 'A b', "s", - a, {b}, '$VAR'(1), (c,d)]), nl, display(current_output, a:b).
displayq([1+2, 'A b']), flush.
sformat(S, '~w', [a]), sformat(T, a), substring("hello", 2, 3, U).
proper_list([a]), \+ proper_list([a|_]), 'C'([a|b], X, Y).
sqrt(4, A), pow(2, 3, B), log(1, C), log10(100, D), sin(0, E), cos(0, F), tan(0, G).
floor(1.5, A), ceiling(1.5, B), round(1.5, C), sign(-2, D), simple(a), \+ simple(f(a)).
genarg(N, f(a,b), A).
on_exception(B, raise_exception(ball), true).

member(N, ['a.b.pl', 'a.d/b', a, 'a.']), file_name_extension(B, E, N).
member(B-E, [a-pl, 'a.pl'-pl, a-'.pl', a-'', "a"-"pl"]), file_name_extension(B, E, N).
file_name_extension(B, pl, 'a.pl').
member(P, ['/a/b.c', 'a/b/', a, /, '/a', "x/y"]), file_base_name(P, B), file_directory_name(P, D).
member(D-F, [a-b, 'a/'-b, a-'/b', '..'-b]), directory_file_path(D, F, P).
directory_file_path(D, F, 'a/b/c').
