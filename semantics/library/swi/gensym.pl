% library(gensym).

gensym(Base, Atom) :-
    atom_concat(Base, '', Name), flag(gensym(Name), N, N+1), M is N+1, atom_concat(Name, M, Atom).

reset_gensym(Base) :- atom_concat(Base, '', Name), flag(gensym(Name), _, 0).

% The library's own counters, whose names begin with `$`, go on.
reset_gensym :-
    forall(( clause('$flag'(gensym(Name), _), true), \+ sub_atom(Name, 0, 1, _, $) ),
           reset_gensym(Name)).
