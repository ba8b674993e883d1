% Runs one case after another in SWI-Prolog or GNU Prolog, and answers in semrun's JSON Lines.
% A case is a program's terms, followed by '$query'(Goal, Names, MostAnswers).

:- dynamic('$defined'/1).

'$serve' :-
    '$prepare',
    repeat,
    read(Term),
    ( Term == end_of_file -> halt ; '$take'(Term), fail ).

'$prepare' :- catch(set_prolog_flag(occurs_check, true), _, true).

'$take'('$query'(Goal, Names, Most)) :- !,
    '$count'(0),
    catch('$answers'(Goal, Names, Most, End), _, End = error),
    write('{"end": "'), write(End), write('"}'), nl,
    flush_output,
    ( retract('$defined'(Head)), retractall(Head), fail ; true ).
'$take'((:- dynamic(Name/Arity))) :- !,
    functor(Head, Name, Arity),
    '$take'(Head),
    retractall(Head).
'$take'(Clause) :-
    ( Clause = (Head :- _) -> true ; Head = Clause ),
    functor(Head, Name, Arity),
    functor(General, Name, Arity),
    assertz('$defined'(General)),
    assertz(Clause).

'$answers'(Goal, Names, Most, 'answer-limit') :-
    call(Goal),
    \+ \+ '$report'(Names),
    '$counted'(Before),
    Count is Before + 1,
    '$count'(Count),
    Count >= Most, !.
'$answers'(_, _, _, exhausted).

:- dynamic('$counted'/1).

'$count'(Count) :- retractall('$counted'(_)), assertz('$counted'(Count)).

% No generated term has a character that JSON would escape.
'$report'(Names) :-
    numbervars(Names, 0, _),
    write('{"answer": {'), '$values'(Names, ''), write('}}'), nl.

'$values'([], _).
'$values'([Name = Value|Names], Comma) :-
    write(Comma), write('"'), write(Name), write('": "'), writeq(Value), write('"'),
    '$values'(Names, ', ').

% Only bagof/3 and setof/3 know ^ in these systems.
'$exists'(_, Goal) :- call(Goal).
