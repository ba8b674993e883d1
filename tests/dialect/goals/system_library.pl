% The built-ins that are written in Prolog: terms, control, state, assertions and messages.
compound_name_arguments(T, f, [a]), compound_name_arguments(g(1,2), N, As).
compound_name_arguments(a, _, _).
compound_name_arguments(_, _, [a]).
compound_name_arguments(_, 1, [a]).
compound_name_arguments(_, f, _).
compound_name_arity(T, f, 2), compound_name_arity([a], N, A).
compound_name_arity(a, _, _).
compound_name_arity(_, f, _).
member(T, [f(a), a, 1, "s"]), functor(T, N, A, Type).
copy_term(f(X,Y,X), C, Gs), copy_term_nat(X-Y, D).
copy_term([X], f(X,Y), Vs, T).
rational(1), \+ rational(1.0).
nonground(f(a,X,_), V), \+ nonground(a, _).
term_singletons(f(X,Y,X,g(Z)), Vs).
var_number('$VAR'(3), N), \+ var_number(_, _).
numbervars(f(X,Y,X,Z,Z), 0, End, [singletons(true)]).
numbervars(f(X,Y,X), 3, End, [functor_name(v)]).
member(T, [a:b:c, c, _:c, _]), strip_module(T, M, G).
comma_list((a,(b,c),d), L), comma_list(G, [a,b,c]), semicolon_list((a;b), M).
comma_list(_, []).

catch_with_backtrace(throw(a), E, true).
call_dcg(([a], [b]), X, Y).
call_dcg((call(succ), call(succ)), 1, Y).
call_dcg(_, _, _).
divmod(-7, 2, Q, R).
divmod(1, 0, _, _).
divmod(1+1, 2, _, _).
forall(( between(1, 4, N), member(X, [0, 1, 7, 8, 15, 16, 17, 1000000000000000000000000]) ),
       ( nth_integer_root_and_remainder(N, X, Root, R), writeln(Root-R) )).
nth_integer_root_and_remainder(3, -28, Root, R).
nth_integer_root_and_remainder(2, -4, _, _).
nth_integer_root_and_remainder(0, 4, _, _).
nth_integer_root_and_remainder(2, 4.0, _, _).
get_flag(f, A), set_flag(f, 3), flag(f, B, B+1), get_flag(f, C).
recorda(k, v, _R), instance(_R, T).
nb_setval(k, 1), nb_current(k, V), \+ nb_current(never_set, _).
is_stream(user_input), \+ is_stream(foo), \+ is_stream(_), \+ is_stream(f(x)).
open_string("", _S), is_stream(_S), close(_S), \+ is_stream(_S).
thread_self(T), mutex_create(m), with_mutex(m, member(X, [1,2])).
mutex_create(m).
mutex_create(_M), mutex_lock(_M), mutex_trylock(_M), mutex_unlock(_M), mutex_unlock(_M), mutex_destroy(_M).
mutex_unlock(m).
mutex_unlock(never_made).

assertion(X = 1).
assertion(fail).
assertion(throw(ball)).
\+ debugging(topic), debug(topic), debugging(topic), nodebug(topic), debugging(topic, State).
debug(quiet, "~w", [a]).
forall(member(E, [type_error(integer,a), type_error(evaluable,a/0), type_error(list,"s"),
                  type_error(atom,[1]), type_error(atom,1.0), domain_error(positive,'A'),
                  instantiation_error, uninstantiation_error(a), existence_error(procedure,zork/1),
                  existence_error(key,k), existence_error(key,k,t), permission_error(open,box,a),
                  permission_error(modify,static_procedure,a/1), evaluation_error(undefined),
                  representation_error(x), resource_error(x), format(bad), mine(1)]),
       ( message_to_string(error(E,_), S), writeln(S) )).
message_to_string(error(type_error(integer,f(x)), context(system:foo/1, 'a remark')), S).
message_to_string(format("a~w", [1]), S), message_to_string(foo("s"), T).
print_message_lines(current_output, 'P ', ['a~w'-[1], nl, b, ansi(bold,'~w',[c]), nl]).
print_message_lines(current_output, kind(error), [a, nl, b, flush]).
assertz((user:message_hook(mine(_), Kind, Lines) :- print(Kind-Lines))), print_message(warning, mine(2)).
