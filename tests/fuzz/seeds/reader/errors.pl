a(‘b’).
c ← d.e('f).
g(h :- .
caf� (i).
3 :- j.
k, l.
/* m