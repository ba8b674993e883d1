% The standard's built-ins that are written in Prolog.
%
% Throughout the library, a helper's name starts with `$`, and a goal is passed only to a control
% built-in. That lets a program take any name for itself without harm to the library.

bagof(Template, Goal, Bag) :-
    '$witness'(Template, Goal, Bag, Witness, Inner),
    '$bag'(Witness, Template, Inner, Bag).

setof(Template, Goal, Set) :-
    '$witness'(Template, Goal, Set, Witness, Inner),
    '$bag'(Witness, Template, Inner, Bag),
    sort(Bag, Set).

'$bag'([], Template, Goal, Bag) :- findall(Template, Goal, All), All = [_|_], Bag = All.
'$bag'([W|Ws], Template, Goal, Bag) :-
    findall([W|Ws]-Template, Goal, Solutions),
    '$groups'(Solutions, [Group|Groups]),
    '$member'(Groups, Group, [W|Ws]-Bag).

'$member'(_, X, X).
'$member'([Y|Ys], _, X) :- '$member'(Ys, Y, X).

phrase(Body, List) :- '$grammar_goal'(Body, List, [], Goal), call(Goal).
phrase(Body, List, Rest) :- '$grammar_goal'(Body, List, Rest, Goal), call(Goal).
