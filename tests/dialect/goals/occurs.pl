% library(occurs)
sub_term(X, f(a,g(b))). sub_term(g(X), f(g(1),Y)). sub_term(X, [a]). sub_term(X, "s").
contains_term(g(_), f(g(1))). contains_term(a, f(X)). contains_term(g(X), f(g(1),g(2))).
contains_term(z, f(a)). free_of_term(z, f(a)). free_of_term(z, f(_)).
contains_var(X, f(g(X))). contains_var(X, f(Y)). contains_var(a, f(a,a)).
free_of_var(X, f(Y)). free_of_var(X, f(X)). sub_var(X, f(X,X)). sub_var(X, f(Y)).
sub_var(a, f(a,a)).
occurrences_of_term(g(_), f(g(1),g(2),X), N). occurrences_of_var(X, f(X,g(X),Y), N).
occurrences_of_var(a, f(a,[a]), N).
sub_term_shared_variables(g(X,Y), f(g(X,Y),Y), Vs).
_S = g(X,Y,Z), sub_term_shared_variables(_S, f(_S,Z,X), Vs).
