% library(ugraphs)
vertices_edges_to_ugraph([], [1-3,2-4,4-5,1-5], G). vertices_edges_to_ugraph([7,6], [1-3,1-3], G).
vertices_edges_to_ugraph([], [], G). vertices_edges_to_ugraph([], [a], G).
vertices_edges_to_ugraph(foo, [], G). vertices_edges_to_ugraph([], foo, G).
vertices_edges_to_ugraph(_, [a-b], G). vertices_edges_to_ugraph([], _, G).
vertices([1-[3],2-[],3-[]], V). vertices([], V). vertices(G, [a]). vertices([a], V).
edges([1-[3,5],2-[4],3-[]], E). edges([], E). edges(foo, E).
add_vertices([1-[3],3-[]], [2,0,3], G). add_vertices([], [b,a,b], G). add_vertices([], foo, G).
add_vertices([a-[b],b-[]], [a,a], G).
del_vertices([1-[2,3],2-[3],3-[1]], [3], G). del_vertices([1-[2],2-[]], [5,1], G).
del_vertices([1-[2],2-[]], [], G). del_vertices([1-[2,3],2-[1,3],3-[1,2]], [2,1], G).
add_edges([1-[3],3-[]], [1-2,4-1,1-3], G). add_edges([], [], G). add_edges([], [a], G).
del_edges([1-[2,3],2-[3],3-[]], [1-3,2-3,7-8], G). del_edges([], [a-b], G).
transpose_ugraph([1-[2,3],2-[3],3-[],4-[]], G). transpose_ugraph([1-[2]], G).
neighbours(1, [1-[2,3],2-[]], N). neighbors(2, [1-[2,3],2-[]], N). neighbours(3, [1-[]], N).
neighbours(V, [1-[2],2-[]], N). neighbours(1, [2-[],1-[2]], N). neighbors(1, foo, N).
reachable(1, [1-[3],2-[1],3-[4],4-[1],5-[]], V). reachable(9, [1-[]], V). reachable(1, [1-[2]], V).
reachable(1, [1-[]], V). reachable(X, [1-[]], V).
complement([1-[2],2-[2],3-[]], G). complement([], G).
compose([1-[2],2-[3]], [2-[4],3-[1,2,4]], G). compose([], [a-[b]], G). compose([a-[b]], [], G).
ugraph_union([1-[2],2-[3]], [2-[4],3-[1,2,4]], G). ugraph_union([], [a-[]], G).
transitive_closure([1-[2,3],2-[4,5],4-[6]], G). transitive_closure([a-[b],b-[c],c-[a]], G).
transitive_closure([], G).
top_sort([1-[2],2-[3],3-[]], L). top_sort([a-[b],b-[a]], L). top_sort([], L).
top_sort([a-[],b-[],c-[]], L). top_sort([a-[c,d],b-[c,e],c-[f],d-[],e-[],f-[]], L).
top_sort([a-[b,c,d],b-[],c-[],d-[]], L). top_sort([a-[b]], L). top_sort([a-[a]], L).
top_sort([a-[d],b-[c],c-[],d-[]], L).
top_sort([a-[b],b-[],c-[]], L, T). top_sort([], L, T). top_sort([a-[b],b-[]], L, [z]).
top_sort([a-[b],b-[]], [z], L).
connect_ugraph([1-[2],2-[]], S, G). connect_ugraph([a-[],b-[]], S, G). connect_ugraph([], S, G).
connect_ugraph([a-[]], s, G). connect_ugraph([f(x)-[]], S, G). connect_ugraph([1.5-[]], S, G).
connect_ugraph([b-[]], a, G). connect_ugraph(["s"-[]], S, G). connect_ugraph([5-[]], 1, G).
% Larger graphs, without cycles and with them.
assertz((graph(_Step, _Test, _Graph) :-
    findall(_A-_B, ( between(1, 12, _A), between(1, 12, _B), (_A*_A+_B*_Step) mod 7 =:= 0,
                     call(_Test, _A, _B) ), _Edges),
    vertices_edges_to_ugraph([], _Edges, _Graph))).
between(1, 6, _Step), graph(_Step, <, _G), top_sort(_G, Sorted), transitive_closure(_G, Closure).
between(1, 6, _Step), graph(_Step, \==, _G), transitive_closure(_G, Closure), reachable(1, _G, Vs),
    complement(_G, Complement), transpose_ugraph(_G, Transposed), del_vertices(_G, [3,7], Less).
between(1, 6, _Step), graph(_Step, <, _G), graph(3, \==, _H), compose(_G, _H, Composed),
    ugraph_union(_G, _H, Union), edges(_H, _Edges), del_edges(_G, _Edges, Less).
