% library(option). An option is Name(Value), or else Name=Value. Only the first of a name counts.

option(Option, Options) :- select_option(Option, Options, _).
option(Option, Options, Default) :- select_option(Option, Options, _, Default).

select_option(Option, Options, Rest) :-
    '$option_take'(Option, Options, Found, Rest), Option = Found.
select_option(Option, Options, Rest, Default) :-
    (   '$option_take'(Option, Options, Found, Others) -> Option = Found, Rest = Others
    ;   arg(1, Option, Default), Rest = Options
    ).
'$option_take'(Option, Options, Found, Rest) :-
    functor(Option, Name, Arity), functor(Found, Name, Arity),
    (   selectchk(Found, Options, Others) -> Rest = Others
    ;   Found =.. [Name,Value], selectchk(Name=Value, Options, Rest)
    ).

% The new options, and the old ones of other names.
merge_options(New, Old, Merged) :-
    '$map'(New, News, '$option_canonical'), '$map'(Old, Olds, '$option_canonical'),
    (   ( News == [] ; Olds == [] ) -> append(News, Olds, Merged)
    ;   '$partition'(Olds, '$option_named_in'(News), _, Kept),
        append(News, Kept, All), sort(All, Merged)
    ).
'$option_canonical'(Option, Canonical) :-
    ( Option = (Name=Value) -> Canonical =.. [Name,Value] ; Canonical = Option ).
'$option_named_in'(Options, Option) :- same_functor(Option, Any), memberchk(Any, Options).

% Qualifies the values of the options whose names satisfy IsMeta.
meta_options(IsMeta, Qualified, Options) :-
    strip_module(Qualified, Module, Plain),
    '$map'(Plain, Options, '$option_qualified'(IsMeta, Module)).
'$option_qualified'(IsMeta, Module, Option0, Option) :-
    (   (   Option0 = (Name=Value) -> New = (Name=Own:Goal)
        ;   Option0 =.. [Name,Value], New =.. [Name,Own:Goal]
        ),
        call(IsMeta, Name)
    ->  strip_module(Module:Value, Own, Goal), Option = New
    ;   Option = Option0
    ).
