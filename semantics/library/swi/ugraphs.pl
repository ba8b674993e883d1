% library(ugraphs). A graph is a list of Vertex-Neighbours in the order of the vertices, and the
% neighbours are an ordered set.

vertices(Graph, Vertices) :- pairs_keys(Graph, Vertices).

edges([], []).
edges([V-Ns|Graph], Edges) :- '$graph_edges_from'(Ns, V, Edges, More), edges(Graph, More).
'$graph_edges_from'([], _, Edges, Edges).
'$graph_edges_from'([N|Ns], V, [V-N|Edges], Rest) :- '$graph_edges_from'(Ns, V, Edges, Rest).

neighbours(Vertex, [V-Ns|Graph], Found) :-
    ( Vertex == V -> Found = Ns ; neighbours(Vertex, Graph, Found) ).
neighbors(Vertex, Graph, Found) :- neighbours(Vertex, Graph, Found).

vertices_edges_to_ugraph(Vertices, Edges, Graph) :-
    sort(Edges, Sorted), pairs_keys_values(Sorted, Froms, Tos),
    append([Vertices,Froms,Tos], Mentioned), sort(Mentioned, All),
    '$graph_rows'(All, Sorted, Graph).
'$graph_rows'([], _, []).
'$graph_rows'([V|Vs], Edges, [V-Ns|Graph]) :-
    '$same_key'(Edges, V, Ns, Rest), '$graph_rows'(Vs, Rest, Graph).

ugraph_union([], Graph, Graph).
ugraph_union([Row|Rows], Other, Graph) :- '$graph_merge'(Other, Row, Rows, Graph).
'$graph_merge'([], Row, Rows, [Row|Rows]).
'$graph_merge'([W-Ms|Others], V-Ns, Rows, Graph) :-
    (   V @< W -> Graph = [V-Ns|More], '$graph_merge'(Rows, W-Ms, Others, More)
    ;   V == W -> Graph = [V-Both|More], ord_union(Ns, Ms, Both), ugraph_union(Rows, Others, More)
    ;   Graph = [W-Ms|More], '$graph_merge'(Others, V-Ns, Rows, More)
    ).

% A vertex that is given twice is added twice, as SWI-Prolog does it.
add_vertices(Graph0, Vertices, Graph) :-
    msort(Vertices, Sorted), '$graph_rows'(Sorted, [], New), ugraph_union(Graph0, New, Graph).

add_edges(Graph0, Edges, Graph) :-
    vertices_edges_to_ugraph([], Edges, New), ugraph_union(Graph0, New, Graph).

del_vertices(Graph0, Vertices, Graph) :-
    sort(Vertices, Gone), '$graph_without'(Graph0, Gone, Graph).
'$graph_without'([], _, []).
'$graph_without'([V-Ns|Rows], Gone, Graph) :-
    ord_subtract([V], Gone, Kept),
    ( Kept == [] -> Graph = More ; ord_subtract(Ns, Gone, Left), Graph = [V-Left|More] ),
    '$graph_without'(Rows, Gone, More).

del_edges(Graph0, Edges, Graph) :-
    sort(Edges, Gone), edges(Graph0, All), ord_subtract(All, Gone, Left),
    pairs_keys(Graph0, Vertices), '$graph_rows'(Vertices, Left, Graph).

transpose_ugraph(Graph, Transposed) :-
    edges(Graph, Edges), transpose_pairs(Edges, Reversed), pairs_keys(Graph, Vertices),
    vertices_edges_to_ugraph(Vertices, Reversed, Transposed).

complement(Graph, Complement) :-
    pairs_keys(Graph, All), '$graph_complement'(Graph, All, Complement).
'$graph_complement'([], _, []).
'$graph_complement'([V-Ns|Rows], All, [V-Others|More]) :-
    ord_add_element(Ns, V, Near), ord_subtract(All, Near, Others),
    '$graph_complement'(Rows, All, More).

% An edge of the result is one of the first graph and then one of the second.
compose(First, Second, Graph) :-
    pairs_keys(Second, Vertices), add_vertices(First, Vertices, Whole),
    '$graph_compose'(Whole, Second, Graph).
'$graph_compose'([], _, []).
'$graph_compose'([V-Ns|Rows], Second, [V-Ends|More]) :-
    '$graph_step'(Second, Ns, Sets), ord_union(Sets, Ends), '$graph_compose'(Rows, Second, More).

% The neighbours of each of the vertices that the graph has.
'$graph_step'([], _, []).
'$graph_step'([V-Ns|Rows], Vertices, Sets) :-
    (   Vertices = [W|Ws], W @< V -> '$graph_step'([V-Ns|Rows], Ws, Sets)
    ;   Vertices = [U|Us], U == V -> Sets = [Ns|More], '$graph_step'(Rows, Us, More)
    ;   Vertices = [] -> Sets = []
    ;   '$graph_step'(Rows, Vertices, Sets)
    ).

% The vertices that are reached from Frontier, with those already Seen.
'$graph_reach'([], _, Seen, Seen).
'$graph_reach'([V|Vs], Graph, Seen0, Seen) :-
    '$graph_step'(Graph, [V|Vs], Sets), ord_union(Sets, Next), ord_union(Seen0, Next, Seen1, New),
    '$graph_reach'(New, Graph, Seen1, Seen).

% Fails if it comes to a vertex that has no row.
reachable(Vertex, Graph, Vertices) :-
    '$graph_reach'([Vertex], Graph, [Vertex], Vertices),
    pairs_keys(Graph, All), ord_subset(Vertices, All).

transitive_closure(Graph, Closure) :- '$graph_close'(Graph, Graph, Closure).
'$graph_close'([], _, []).
'$graph_close'([V-Ns|Rows], Graph, [V-Reached|More]) :-
    '$graph_reach'(Ns, Graph, Ns, Reached), '$graph_close'(Rows, Graph, More).

% The vertices that no edge leads to any more wait on a stack. Fails if there is a cycle.
top_sort(Graph, Sorted) :- top_sort(Graph, [], Sorted).
top_sort(Graph, Tail, Sorted) :-
    transpose_ugraph(Graph, Transposed), '$graph_count_in'(Graph, Transposed, Rows, Sources),
    ord_list_to_assoc(Rows, Table), '$graph_peel'(Sources, Table, Order),
    same_length(Graph, Order), append(Order, Tail, Sorted).
'$graph_count_in'([], [], [], []).
'$graph_count_in'([V-Ns|Graph], [V-Ins|Transposed], [V-(Count-Ns)|Rows], Sources) :-
    length(Ins, Count), ( Count =:= 0 -> Sources = [V|More] ; Sources = More ),
    '$graph_count_in'(Graph, Transposed, Rows, More).
'$graph_peel'([], _, []).
'$graph_peel'([V|Stack0], Table0, [V|Order]) :-
    get_assoc(V, Table0, _-Ns), '$graph_release'(Ns, Stack0, Stack, Table0, Table),
    '$graph_peel'(Stack, Table, Order).
'$graph_release'([], Stack, Stack, Table, Table).
'$graph_release'([V|Vs], Stack0, Stack, Table0, Table) :-
    get_assoc(V, Table0, Before-Ns), Count is Before-1, put_assoc(V, Table0, Count-Ns, Table1),
    ( Count =:= 0 -> Stack1 = [V|Stack0] ; Stack1 = Stack0 ),
    '$graph_release'(Vs, Stack1, Stack, Table1, Table).

% Start comes before every vertex, and has an edge to each.
connect_ugraph([], 0, []).
connect_ugraph([First-Ns|Rows], Start, [Start-Vertices,First-Ns|Rows]) :-
    pairs_keys([First-Ns|Rows], Vertices), ( number(First) -> Start is First-1 ; Start = 0 ).
