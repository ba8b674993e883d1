% What the cases call.
:- dynamic(colour/1).
:- dynamic(route/2).
:- dynamic(nothing/1).

colour(red).
colour(green).
colour(blue).

route(X, X).
route(X, Z) :- road(X, Y), route(Y, Z).

road(a, b).
road(b, c).

price(tea, 2, cup).
price(soup, 5, bowl).
price(milk, 2, cup).

digits([D|Ds]) --> [D], { D >= 0'0, D =< 0'9 }, !, digits(Ds).
digits([]) --> [].

sign_of(Number, Sign) :- ( Number < 0 -> Sign = minus ; Number > 0 -> Sign = plus ; Sign = none ).

nested(0, Term, Term) :- !.
nested(N, Inner, Term) :- M is N-1, nested(M, Inner+1, Term).

doubled(0, Term, Term) :- !.
doubled(N, Inner, Term) :- M is N-1, doubled(M, (Inner, Inner), Term).

grow(Atom) :- atom_concat(Atom, Atom, Twice), grow(Twice).

by_length(Order, A, B) :- atom_length(A, M), atom_length(B, N), compare(Order, M, N).

% Writes a file, and opens it for reading.
file(Text, Options, In) :-
    open('file.txt', write, Out), write(Out, Text), close(Out), open('file.txt', read, In, Options).

height(t, 0).
height(t(_, _, _, L, R), H) :- height(L, A), height(R, B), abs(A-B) =< 1, H is max(A, B)+1.
