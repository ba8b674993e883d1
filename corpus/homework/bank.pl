% Accounts in the database, with exceptions for what may not be done.
:- dynamic account/2.

:- multifile prolog:error_message//1.
prolog:error_message(insufficient_funds(Who, Short)) --> ['~w is ~2d short'-[Who, Short]].

open_account(Who, _) :- account(Who, _), !, permission_error(open, account, Who).
open_account(Who, Cents) :- must_be(nonneg, Cents), assertz(account(Who, Cents)).

balance(Who, Cents) :- ( account(Who, C) -> Cents = C ; existence_error(account, Who) ).

change(Who, Delta) :-
    balance(Who, Old),
    New is Old + Delta,
    (   New < 0
    ->  Short is -New,
        throw(error(insufficient_funds(Who, Short), _))
    ;   retractall(account(Who, _)),
        assertz(account(Who, New))
    ).

% If the money cannot be paid in, it is put back.
transfer(From, To, Cents) :-
    must_be(positive_integer, Cents),
    change(From, -Cents),
    catch(change(To, Cents), Error, (change(From, Cents), throw(Error))).

attempt(Goal) :-
    setup_call_cleanup(
        format("~p: ", [Goal]),
        catch((Goal, write(done)), error(E, _), (message_to_string(error(E, _), S), write(S))),
        nl).

main :-
    maplist(attempt, [ open_account(ann, 10000), open_account(bob, 250), open_account(bob, 1),
                       transfer(ann, bob, 1999), transfer(bob, ann, 5000), transfer(ann, cy, 1),
                       transfer(ann, bob, "ten") ]),
    catch(change(ann, 1 / 0), error(Why, context(Where, _)), (print(Why-Where), nl)),
    listing(account/2).

two_accounts :- open_account(a, 100), open_account(b, 0).
no_accounts :- retractall(account(_, _)).

:- begin_tests(bank, [setup(two_accounts), cleanup(no_accounts)]).
test(transfer, [cleanup(transfer(b, a, 30)), true(A-B == 70-30)]) :-
    transfer(a, b, 30), balance(a, A), balance(b, B).
test(overdraft, error(insufficient_funds(a, 1))) :- transfer(a, b, 101).
test(put_back, A == 100) :- catch(transfer(a, z, 5), error(existence_error(_, z), _), true), balance(a, A).
test(unbound, error(instantiation_error)) :- transfer(a, b, _).
:- end_tests(bank).
