% What library(error) adds to the older library, or does otherwise.

existence_error(Kind, Culprit, Place) :- throw(error(existence_error(Kind, Culprit, Place), _)).
uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).
resource_error(Resource) :- throw(error(resource_error(Resource), _)).
representation_error(Limit) :- throw(error(representation_error(Limit), _)).
syntax_error(Culprit) :- throw(error(syntax_error(Culprit), _)).

% A program adds types of its own by clauses for error:has_type/2.
is_of_type(Type, X) :-
    (   var(Type) -> instantiation_error(Type)
    ;   '$type_holds'(Type, X) -> true
    ;   '$type_is_added'(Type), call(error:has_type(Type, X))
    ).
'$type_is_added'(Type) :- \+ \+ clause(error:has_type(Type, _), _).

must_be(Type, X) :-
    (   is_of_type(Type, X) -> true
    ;   '$type_complaint'(Type, How) -> '$type_complain'(How, Type, X)
    ;   '$type_is_added'(Type) -> '$type_complain'(unless_var, Type, X)
    ;   existence_error(type, Type)
    ).

current_type(Type, X, is_of_type(Type, X)) :- '$type_complaint'(Type, _).

'$type_holds'(any, _).
'$type_holds'(var, X) :- var(X).
'$type_holds'(nonvar, X) :- nonvar(X).
'$type_holds'(ground, X) :- ground(X).
'$type_holds'(acyclic, X) :- acyclic_term(X).
'$type_holds'(cyclic, X) :- \+ acyclic_term(X).
'$type_holds'(atom, X) :- atom(X).
'$type_holds'(symbol, X) :- atom(X).
'$type_holds'(atomic, X) :- atomic(X).
'$type_holds'(constant, X) :- atomic(X).
'$type_holds'(callable, X) :- callable(X).
'$type_holds'(compound, X) :- compound(X).
'$type_holds'(pair, X) :- nonvar(X), X = _-_.
'$type_holds'(boolean, X) :- ( X == true -> true ; X == false ).
'$type_holds'(oneof(Xs), X) :- ground(X), \+ \+ memberchk(X, Xs).
'$type_holds'(number, X) :- number(X).
'$type_holds'(float, X) :- float(X).
'$type_holds'(integer, X) :- integer(X).
'$type_holds'(rational, X) :- integer(X).
'$type_holds'(nonneg, X) :- integer(X), X >= 0.
'$type_holds'(positive_integer, X) :- integer(X), X > 0.
'$type_holds'(negative_integer, X) :- integer(X), X < 0.
'$type_holds'(between(Low, High), X) :-
    (   integer(Low), ( High == inf ; High == infinite ) -> integer(X), X >= Low
    ;   integer(Low), integer(High) -> integer(X), X >= Low, X =< High
    ;   number(X), X >= Low, X =< High
    ).
'$type_holds'(char, X) :- atom(X), atom_length(X, 1).
'$type_holds'(code, X) :- '$type_holds'(between(0, 0x10ffff), X).
'$type_holds'(chars, X) :- '$type_holds'(list(char), X).
'$type_holds'(codes, X) :- '$type_holds'(list(code), X).
'$type_holds'(string, X) :- string(X).
'$type_holds'(text, X) :-
    once(( atom(X) ; string(X) ; '$type_holds'(chars, X) ; '$type_holds'(codes, X) )).
'$type_holds'(list, X) :- is_list(X).
'$type_holds'(proper_list, X) :- is_list(X).
'$type_holds'(list(Type), X) :- is_list(X), '$map'(X, '$type_of_item'(Type)).
'$type_holds'(list_or_partial_list, X) :-
    '$type_list_end'(X, End), ( End == [] -> true ; var(End) ).
'$type_holds'(stream, X) :- ground(X), catch(once(stream_property(X, _)), error(_, _), fail).
'$type_holds'(encoding, X) :-
    memberchk(X, [octet,ascii,iso_latin_1,text,utf8,unicode_be,unicode_le,wchar_t]).
'$type_holds'(type, X) :- ground(X), \+ \+ '$type_complaint'(X, _).
'$type_of_item'(Type, X) :- is_of_type(Type, X).
'$type_list_end'(X, End) :- ( nonvar(X), X = [_|Xs] -> '$type_list_end'(Xs, End) ; End = X ).

% Each type, and how a term that is not of it is reported. No term is a dict.
'$type_complaint'(Type, How) :-
    (   How = unless_var,
        member(Type, [any,nonvar,atom,symbol,atomic,constant,callable,compound,pair,boolean,number,
                      float,integer,nonneg,positive_integer,negative_integer,between(_, _),char,
                      code,proper_list,encoding,dict,type])
    ;   How = unless_open, member(Type, [ground,oneof(_),rational,string,text,stream])
    ;   member(Type-How, [var-bound,acyclic-domain(acyclic_term),cyclic-domain(cyclic_term),
                          list-list(list, any),list(Item)-list(list(Item), Item),
                          chars-list(list(char), char),codes-list(list(code), code),
                          list_or_partial_list-list(list, any)])
    ).

'$type_complain'(unless_var, Type, X) :- ( var(X) -> instantiation_error(X) ; type_error(Type, X) ).
'$type_complain'(unless_open, Type, X) :-
    ( ground(X) -> type_error(Type, X) ; instantiation_error(X) ).
'$type_complain'(bound, _, X) :- uninstantiation_error(X).
'$type_complain'(domain(Domain), _, X) :- domain_error(Domain, X).
'$type_complain'(list(Name, Item), _, X) :-
    '$type_list_end'(X, End),
    (   End == [] -> '$map'(X, '$type_must_be'(Item))
    ;   var(End) -> instantiation_error(X)
    ;   type_error(Name, X)
    ).
'$type_must_be'(Type, X) :- must_be(Type, X).
