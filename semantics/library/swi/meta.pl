% The arguments of built-in and library predicates that depend on the module, as meta_predicate/1
% would declare them.

% Control.
'$meta'(','(0,0)).
'$meta'(;(0,0)).
'$meta'(->(0,0)).
'$meta'(*->(0,0)).
'$meta'(\+(0)).
'$meta'(^(?,0)).
'$meta'(not(0)).
'$meta'($(0)).
'$meta'(once(0)).
'$meta'(ignore(0)).
'$meta'(forall(0,0)).
'$meta'(catch(0,?,0)).
'$meta'(call(0)).
'$meta'(call(1,?)).
'$meta'(call(2,?,?)).
'$meta'(call(3,?,?,?)).
'$meta'(call(4,?,?,?,?)).
'$meta'(call(5,?,?,?,?,?)).
'$meta'(call(6,?,?,?,?,?,?)).
'$meta'(call(7,?,?,?,?,?,?,?)).
'$meta'(apply(:,?)).
'$meta'(phrase(//,?)).
'$meta'(phrase(//,?,?)).
'$meta'(setup_call_cleanup(0,0,0)).
'$meta'(call_cleanup(0,0)).
'$meta'(call_with_depth_limit(0,?,?)).
'$meta'(call_with_time_limit(?,0)).
'$meta'(freeze(?,0)).
'$meta'(when(?,0)).
'$meta'(time(0)).
'$meta'(assertion(0)).
'$meta'(with_output_to(?,0)).

% All solutions, and sequences of them.
'$meta'(findall(?,0,?)).
'$meta'(findall(?,0,?,?)).
'$meta'(findnsols(?,?,0,?)).
'$meta'(bagof(?,^,?)).
'$meta'(setof(?,^,?)).
'$meta'(aggregate(?,^,?)).
'$meta'(aggregate(?,?,^,?)).
'$meta'(aggregate_all(?,0,?)).
'$meta'(aggregate_all(?,?,0,?)).
'$meta'(foreach(0,0)).
'$meta'(limit(?,0)).
'$meta'(offset(?,0)).
'$meta'(call_nth(0,?)).
'$meta'(distinct(0)).
'$meta'(distinct(?,0)).
'$meta'(order_by(?,0)).
'$meta'(group_by(?,?,0,?)).

% The database.
'$meta'(assert(:)).
'$meta'(asserta(:)).
'$meta'(assertz(:)).
'$meta'(retract(:)).
'$meta'(retractall(:)).
'$meta'(abolish(:)).
'$meta'(abolish(:,?)).
'$meta'(clause(:,?)).
'$meta'(dynamic(:)).
'$meta'(discontiguous(:)).
'$meta'(current_predicate(:)).
'$meta'(current_predicate(?,:)).
'$meta'(predicate_property(:,?)).
'$meta'(listing(:)).

% Lists and other containers.
'$meta'(maplist(1,?)).
'$meta'(maplist(2,?,?)).
'$meta'(maplist(3,?,?,?)).
'$meta'(maplist(4,?,?,?,?)).
'$meta'(checklist(1,?)).
'$meta'(convlist(2,?,?)).
'$meta'(include(1,?,?)).
'$meta'(sublist(1,?,?)).
'$meta'(exclude(1,?,?)).
'$meta'(partition(1,?,?,?)).
'$meta'(partition(2,?,?,?,?)).
'$meta'(foldl(3,?,?,?)).
'$meta'(foldl(4,?,?,?,?)).
'$meta'(foldl(5,?,?,?,?,?)).
'$meta'(foldl(6,?,?,?,?,?,?)).
'$meta'(scanl(3,?,?,?)).
'$meta'(scanl(4,?,?,?,?)).
'$meta'(scanl(5,?,?,?,?,?)).
'$meta'(scanl(6,?,?,?,?,?,?)).
'$meta'(max_member(2,?,?)).
'$meta'(min_member(2,?,?)).
'$meta'(predsort(3,?,?)).
'$meta'(map_list_to_pairs(2,?,?)).
'$meta'(map_assoc(1,?)).
'$meta'(map_assoc(2,?,?)).
'$meta'(mapargs(2,?,?)).
'$meta'(mapsubterms(2,?,?)).
'$meta'(mapsubterms_var(2,?,?)).
'$meta'(foldsubterms(3,?,?,?)).
'$meta'(foldsubterms(4,?,?,?,?)).
'$meta'(meta_options(1,:,?)).

% Lambdas. How many arguments a body gets depends on the number of parameters.
'$meta'(>>(?,0)).
'$meta'(>>(?,:,?)).
'$meta'(>>(?,:,?,?)).
'$meta'(>>(?,:,?,?,?)).
'$meta'(>>(?,:,?,?,?,?)).
'$meta'(>>(?,:,?,?,?,?,?)).
'$meta'(>>(?,:,?,?,?,?,?,?)).
'$meta'(>>(?,:,?,?,?,?,?,?,?)).
'$meta'(/(?,0)).
'$meta'(/(?,1,?)).
'$meta'(/(?,2,?,?)).
'$meta'(/(?,3,?,?,?)).
'$meta'(/(?,4,?,?,?,?)).
'$meta'(/(?,5,?,?,?,?,?)).
'$meta'(/(?,6,?,?,?,?,?,?)).
'$meta'(/(?,7,?,?,?,?,?,?,?)).

% Grammars, text and the system.
'$meta'(sequence(3,?,?,?)).
'$meta'(sequence(3,//,?,?,?)).
'$meta'(sequence(//,3,//,//,?,?,?)).
'$meta'(optional(//,//,?,?)).
'$meta'(foreach(0,//,?,?)).
'$meta'(foreach(0,//,//,?,?)).
'$meta'(indent_lines(1,?,?,?)).
'$meta'(call_dcg(//,?,?)).
'$meta'(catch_with_backtrace(0,?,0)).
'$meta'(with_mutex(?,0)).
'$meta'(phrase_from_file(//,?)).
'$meta'(phrase_from_file(//,?,?)).
'$meta'(phrase_from_stream(//,?)).
'$meta'(with_output_to_codes(0,?)).
'$meta'(with_output_to_codes(0,?,?)).
'$meta'(with_output_to_chars(0,?)).
'$meta'(with_output_to_chars(0,?,?)).
'$meta'(strip_module(:,?,?)).
'$meta'(on_exception(?,0,0)).
