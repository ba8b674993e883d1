% library(error)
type_error(a, b). domain_error(a, b). existence_error(a, b). existence_error(a, b, c).
permission_error(a, b, c). instantiation_error(a). uninstantiation_error(a). resource_error(a).
representation_error(a). syntax_error(a).
must_be(foo, 1). must_be(foo, _). must_be(_, 1). is_of_type(foo, 1). is_of_type(_, 1).
must_be(list(foo), [1]). must_be(list(foo), []).
must_be(oneof(foo), a). must_be(oneof([f(a)]), f(_)). must_be(code, 1114112).
must_be(type, list(foo)). must_be(type, between(_,_)). must_be(text, [a,97]).
current_type(pair, _, _) -> true. current_type(foo, _, _).
% Each type with each kind of term.
assertz((outcome(_Goal, _Outcome) :-
    catch(( _Goal -> _Outcome = yes ; _Outcome = no ), error(_Outcome, _), true))).
assertz((tried(_Type) :-
    forall(member(_X, [_,a,ab,true,[],0,1,-1,7,2.0,"s",f(x),f(_),a-b,[a],[97],[1,a],[_],[[1]],[a|_],
                       [a|b],user_output,utf8,atom]),
           ( outcome(is_of_type(_Type, _X), _Is), outcome(must_be(_Type, _X), _Must),
             driver_write(_X-_Is-_Must) )))).
tried(any). tried(var). tried(nonvar). tried(ground). tried(acyclic). tried(cyclic). tried(atom).
tried(symbol). tried(atomic). tried(constant). tried(callable). tried(compound). tried(pair).
tried(boolean). tried(oneof([a,1])). tried(number). tried(float). tried(integer). tried(rational).
tried(nonneg). tried(positive_integer). tried(negative_integer). tried(between(1,3)).
tried(between(1.0,3)). tried(between(1,inf)). tried(between(-inf,3)). tried(char). tried(code).
tried(chars). tried(codes). tried(string). tried(text). tried(list). tried(proper_list).
tried(list(integer)). tried(list(list(integer))). tried(list(var)). tried(list_or_partial_list).
tried(stream). tried(encoding). tried(dict). tried(type).
dynamic(error:has_type/2), assertz((error:has_type(even, _X) :- integer(_X), _X mod 2 =:= 0)).
tried(even). tried(list(even)). must_be(odd, 1).
