:- op(9, fy, [fy, f]), op(9, yf, [yf, f]), op(9, xfy, xfy), op(9, yfx, yfx), op(200, xfx, '').
:- op(100, xf, e), op(700, xfx, ⊸), op(0, fy, -), op(1100, xfy, '|'), op(100, xfy, '.').
t(fy 1 yf, (fy 1) yf, 1 xfy 2 yfx 3, f f 0, 1.0 e, 0 '' 1, a ⊸ b, - (1), (fy) yfx (yf)).
