% The example of T_P in Hannes Strass, "Pure Prolog". Its least Herbrand model is {p, q}.

p.
q :- p.
r :- r.
