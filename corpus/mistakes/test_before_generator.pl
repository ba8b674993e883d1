age(ada, 71).
age(cleo, 9).
adult(P) :- A >= 18, age(P, A).
