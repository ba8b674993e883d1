% What library(occurs) adds to the older library. A name with `term` unifies, and one with `var`
% compares with ==/2.

contains_term(Part, Term) :- once(sub_term(Part, Term)).
free_of_term(Part, Term) :- \+ sub_term(Part, Term).
occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

sub_var(Part, Term) :- sub_term(Found, Term), Found == Part.
contains_var(Part, Term) :- once(sub_var(Part, Term)).
free_of_var(Part, Term) :- \+ sub_var(Part, Term).
occurrences_of_var(Part, Term, Count) :- aggregate_all(count, sub_var(Part, Term), Count).

% The variables of Part, a subterm of Term, that also occur elsewhere in Term.
sub_term_shared_variables(Part, Term, Shared) :-
    term_variables(Part, Variables), sort(Variables, Sorted),
    '$partition'(Sorted, '$occurs_outside'(Part, Term), Shared, _).
'$occurs_outside'(Part, Term, Variable) :-
    occurrences_of_var(Variable, Part, Inside), occurrences_of_var(Variable, Term, All),
    All > Inside.
