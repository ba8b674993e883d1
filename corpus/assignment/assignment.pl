% An assignment for `semrun grade`: the solution, and a directive for each task.
:- expects_dialect(swi).

rev(Xs, Ys) :- rev(Xs, [], Ys).
rev([], Ys, Ys).
rev([X|Xs], Done, Ys) :- rev(Xs, [X|Done], Ys).

app([], Ys, Ys).
app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).

tree(leaf).
tree(node(Left, Right)) :- tree(Left), tree(Right).

height(leaf, 0).
height(node(Left, Right), H) :- height(Left, L), height(Right, R), H is max(L, R) + 1.

shout(Text, Loud) :- string_upper(Text, Upper), string_concat(Upper, "!", Loud).

plus(z, N, N).                             % rule: pz
plus(s(M), N, s(P)) :- plus(M, N, P).      % rule: ps

:- begin_tests(shout).
test(word, Loud == "HI!") :- shout("hi", Loud).
test(nothing, Loud == "!") :- shout("", Loud).
:- end_tests(shout).

:- task(reverse, 3, like_solution(rev(+list(atom), -))).
:- task(splits, 2, answers(app(Front, Back, [1,2]))).
:- task(height, 2, like_solution(height(+tree, -))).
:- task(shout, 1.5, tests(shout)).
:- task(sum, 1.5, proof(plus(s(s(z)), s(z), _))).
