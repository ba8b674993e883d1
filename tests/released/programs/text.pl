% Terms, numbers, atoms and strings.
?- var(X), nonvar(a), atom(a), number(1.5), atomic(1), compound(f(X)), callable(a), ground(g(1)).
?- atom(X).
?- a @< b, f(X) == f(X), compare(O, 1, a).
?- compare(O, X, Y).
?- functor(f(a,b), N, A), functor(T, g, 2).
?- arg(N, f(a,b), X).
?- f(a,X) =.. L, T =.. [g,1].
?- copy_term(f(X,Y,X), C), term_variables(C, Vs).
?- subsumes_term(f(_), f(a)), f(X) =@= f(Y), unify_with_occurs_check(Z, a).
?- T = f(X,Y), numbervars(T, 0, End).
?- sub_term(S, f(a)).
?- compound_name_arguments(T, f, [1]), compound_name_arity(T, N, A).
?- between(1, 3, N).
?- between(1, 3, 5).
?- between(1, inf, N), N > 2, !.
?- succ(X, 4), succ(4, Y), plus(1, Z, 3), divmod(7, 2, Q, R).
?- X is random(10), random_between(1, 6, D), random_member(M, [a,b]).
?- atom_length(héllo, N).
?- atom_chars(ab, Cs), atom_codes(A, "hi"), char_code(C, 97).
?- atom_concat(X, Y, ab).
?- sub_atom(abc, B, 2, _, S).
?- number_codes(N, "12"), number_chars(M, ['1','.','5']), atom_number('7', K), name(X, "8").
?- atomic_list_concat([a,1], A), atomic_list_concat(Parts, '-', 'x-y').
?- upcase_atom(ab, U), downcase_atom('AB', D), char_type(a, alpha), code_type(0'1, digit(W)).
?- term_to_atom(f(a), A), atom_to_term('g(X)', T, Names), term_string(U, "h(1)").
?- string_concat("ab", cd, S), string_length(S, N).
?- string_concat(X, Y, "ab").
?- string_chars(S, [a,b]), string_codes(S, Cs), string_code(1, S, C), string_upper(S, U), string_lower(U, L).
?- atom_string(A, "hi"), number_string(N, " 12 "), string_to_atom("x", X).
?- split_string("a, b", ",", " ", Parts), sub_string("hello", 1, 3, _, S).
?- normalize_space(atom(A), "  a   b ").
?- format(atom(A), "~w-~a", [1,b]), with_output_to(atom(B), write(f(x))).
?- write(a), nl, writeln(b), print(c), format("~d~n", [1]), tab(1).
?- read(X).
