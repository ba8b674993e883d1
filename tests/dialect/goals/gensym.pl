% library(gensym)
gensym(a, X), gensym(a, Y), gensym(b, Z). reset_gensym(a), gensym(a, X), gensym(b, Y).
reset_gensym, gensym(a, X), gensym(b, Y). reset_gensym(unused). gensym(_, X). gensym(f(x), X).
gensym(1, X). gensym("s", X). gensym(c, c7).
