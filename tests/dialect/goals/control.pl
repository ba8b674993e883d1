% Errors.
catch(atom_length(_, _), error(E, context(Place, _)), true).
catch(_ is 1 / 0, error(E, context(Place, _)), true).
catch(_ is a + 1, error(E, context(Place, _)), true).
catch(no_such_predicate, error(E, context(_, _)), true).
catch(throw(error(mine, here)), error(E, C), true).

% Cleanup.
call_cleanup(between(1, 2, X), write(done)), write(X), fail.
call_cleanup(true, Done = yes).
call_cleanup(( X = 1 ; X = 2 ), Done = yes).
call_cleanup(( true *-> true ; fail ), Done = yes).
assertz(key("a")), assertz(key("b")), call_cleanup(key("a"), Done = yes).
call_cleanup(fail, write(done)).
call_cleanup(true, fail).
call_cleanup(true, throw(a)).
call_cleanup(throw(b), ( write(done), throw(a) )).
call_cleanup(true, _).
once(call_cleanup(member(X, [1, 2]), write(done))), write(after).
\+ call_cleanup(member(_, [1, 2]), write(done)).
catch(( call_cleanup(member(_, [1, 2]), write(done)), throw(e) ), e, write(caught)).
once(( call_cleanup(member(_, [1, 2]), write(a)), call_cleanup(member(_, [1, 2]), write(b)) )), write(c).
once(call_cleanup(call_cleanup(member(_, [1, 2]), write(inner)), write(outer))).
setup_call_cleanup(( write(a), X = 1 ), write(b), write(X)).
setup_call_cleanup(fail, write(b), write(c)).

% Modules that no file declares.
lists:append(X, Y, [a]).
assertz(store:item(1)), store:item(X), \+ catch(item(_), _, fail).
G = store:item, call(G, X), maplist(G, [Y]).
M = store, assertz(M:(twice(X) :- item(Y), X is 2 * Y)), M:twice(Z).
setof(X, user:(Y^member(X-Y, [b-1, a-2])), L).
user:(member(X, [1, 2]), !).
phrase(user:([a], [X]), [a, b]).
M:true.
current_predicate(item, store:item(_)), current_predicate(store:twice/N).
$, $(X = 1).
retract(store:item(X)), \+ store:item(_).

% Flags and all solutions.
current_prolog_flag(no_such_flag, _).
set_prolog_flag(my_flag, 3), current_prolog_flag(my_flag, V).
current_prolog_flag(double_quotes, Q), current_prolog_flag(dialect, D), current_prolog_flag(bounded, B).
findall(x, true, a).
aggregate_all(r(count, sum(_X), max(_X), bag(_X)), member(_X, [2, 5]), R).
aggregate_all(r(count, max(_)), fail, R).
