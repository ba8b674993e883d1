:- begin_tests(shunting_yard).

test(precedence, all(X == [1, 2, 3, *, +])) :- postfix("1 + 2 * 3", Q), X waits_in Q.
test(left_to_right, all(X == [1, 2, -, 3, -])) :- postfix("1 - 2 - 3", Q), X waits_in Q.
test(own_items, Is == [1, +]) :- items("1 +", Is).
test(items_of_a_stack, N == 1) :- empty_stack(S0), push(a, S0, S), stack_size(S, N).
test(not_imported, error(existence_error(procedure, _))) :- dequeue(_, _, _).

:- end_tests(shunting_yard).
