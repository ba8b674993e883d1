/* A tokeniser for a small imperative language. */

:- use_module(library(dcg/basics)).

tokenise(Text, Tokens) :-
    string_codes(Text, Codes),
    phrase(tokens(Tokens), Codes).

tokens(Ts)     --> blank, !, tokens(Ts).
tokens(Ts)     --> "#", !, string_without("\n", _), tokens(Ts).
tokens([])     --> eos, !.
tokens([T|Ts]) --> token(T), !, tokens(Ts).
tokens(_)      --> [C], { char_code(Char, C), syntax_error(illegal_character(Char)) }.

token(num(N)) --> peek(C), { code_type(C, digit) }, number(N).
token(str(S)) --> "\"", string_without(`"`, Cs), "\"", { string_codes(S, Cs) }.
token(T)      --> [C], { code_type(C, csymf) }, word(Cs), { atom_codes(A, [C|Cs]), classify(A, T) }.
token(op(Op)) --> { member(Op, [:=, <=, <, +, -, *, ;, '(', ')']) }, atom(Op).

word([C|Cs]) --> [C], { code_type(C, csym) }, !, word(Cs).
word([])     --> [].

peek(C), [C] --> [C].

classify(A, key(A)) :- memberchk(A, [if, then, while, do, print]), !.
classify(A, id(A)).

main :-
    tokenise("while n_1 <= 10 do # count\n  n_1 := (n_1 + 2.5); print \"so far\"", Tokens),
    forall(nth1(I, Tokens, T), format("~t~d~3|  ~q~n", [I, T])),
    catch(tokenise("a ? b", _), error(E, _), (print(E), nl)).

:- begin_tests(tokeniser).

test(nothing) :- tokenise("  # only a comment", []).
test(longest_operator, Ts == [id(a), op(<=), id(b)]) :- tokenise("a<=b", Ts).
test(minus_is_an_operator, Ts == [num(1), op(-), num(2)]) :- tokenise("1-2", Ts).
test(keyword, Ts == [key(if), id(iffy)]) :- tokenise("if iffy", Ts).
test(string, Ts == [str("a b")]) :- tokenise('"a b"', Ts).
test(illegal, throws(error(syntax_error(illegal_character(?)), _))) :- tokenise("?", _).

:- end_tests(tokeniser).
