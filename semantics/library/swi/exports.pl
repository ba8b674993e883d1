% What each library of SWI-Prolog 9.0 exports, whether or not we have it. This resolves imports,
% and lets the message about an unknown predicate name its library.

'$exports'(lists, [append/2, append/3, clumped/2, delete/3, flatten/2, intersection/3, is_set/1,
    last/2, list_to_set/2, max_list/2, max_member/2, max_member/3, member/2, memberchk/2,
    min_list/2, min_member/2, min_member/3, nextto/3, nth0/3, nth0/4, nth1/3, nth1/4, numlist/3,
    permutation/2, prefix/2, proper_length/2, reverse/2, same_length/2, select/3, select/4,
    selectchk/3, selectchk/4, subset/2, subtract/3, sum_list/2, union/3]).
'$exports'(apply, [convlist/3, exclude/3, foldl/4, foldl/5, foldl/6, foldl/7, include/3, maplist/2,
    maplist/3, maplist/4, maplist/5, partition/4, partition/5, scanl/4, scanl/5, scanl/6, scanl/7]).
'$exports'(pairs, [group_pairs_by_key/2, map_list_to_pairs/3, pairs_keys/2, pairs_keys_values/3,
    pairs_values/2, transpose_pairs/2]).
'$exports'(ordsets, [is_ordset/1, list_to_ord_set/2, ord_add_element/3, ord_del_element/3,
    ord_disjoint/2, ord_empty/1, ord_intersect/2, ord_intersect/3, ord_intersection/2,
    ord_intersection/3, ord_intersection/4, ord_memberchk/2, ord_selectchk/3, ord_seteq/2,
    ord_subset/2, ord_subtract/3, ord_symdiff/3, ord_union/2, ord_union/3, ord_union/4]).
'$exports'(assoc, [assoc_to_keys/2, assoc_to_list/2, assoc_to_values/2, del_assoc/4,
    del_max_assoc/4, del_min_assoc/4, empty_assoc/1, gen_assoc/3, get_assoc/3, get_assoc/5,
    is_assoc/1, list_to_assoc/2, map_assoc/2, map_assoc/3, max_assoc/3, min_assoc/3,
    ord_list_to_assoc/2, put_assoc/4]).
'$exports'(heaps, [add_to_heap/4, delete_from_heap/4, empty_heap/1, get_from_heap/4, heap_size/2,
    heap_to_list/2, is_heap/1, list_to_heap/2, merge_heaps/3, min_of_heap/3, min_of_heap/5,
    singleton_heap/3]).
'$exports'(aggregate, [aggregate/3, aggregate/4, aggregate_all/3, aggregate_all/4, foreach/2,
    free_variables/4]).
'$exports'(solution_sequences, [call_nth/2, distinct/1, distinct/2, group_by/4, limit/2, offset/2,
    order_by/2, reduced/1, reduced/3]).
'$exports'(yall, [(/)/2, (/)/3, (/)/4, (/)/5, (/)/6, (/)/7, (/)/8, (/)/9, (>>)/2, (>>)/3, (>>)/4,
    (>>)/5, (>>)/6, (>>)/7, (>>)/8, (>>)/9, is_lambda/1, lambda_calls/2, lambda_calls/3]).
'$exports'(ugraphs, [add_edges/3, add_vertices/3, complement/2, compose/3, connect_ugraph/3,
    del_edges/3, del_vertices/3, edges/2, neighbors/3, neighbours/3, reachable/3, top_sort/2,
    top_sort/3, transitive_closure/2, transpose_ugraph/2, ugraph_union/3, vertices/2,
    vertices_edges_to_ugraph/3]).
'$exports'(random, [getrand/1, maybe/0, maybe/1, maybe/2, random/1, random/3, random_between/3,
    random_member/2, random_numlist/4, random_perm2/4, random_permutation/2, random_select/3,
    random_subseq/3, randseq/3, randset/3, setrand/1]).
'$exports'(error, [current_type/3, domain_error/2, existence_error/2, existence_error/3,
    instantiation_error/1, is_of_type/2, must_be/2, permission_error/3, representation_error/1,
    resource_error/1, syntax_error/1, type_error/2, uninstantiation_error/1]).
'$exports'(sort, [locale_sort/2, predsort/3]).
'$exports'(occurs, [contains_term/2, contains_var/2, free_of_term/2, free_of_var/2,
    occurrences_of_term/3, occurrences_of_var/3, sub_term/2, sub_term_shared_variables/3,
    sub_var/2]).
'$exports'(terms, [cyclic_term/1, foldsubterms/4, foldsubterms/5, mapargs/3, mapsubterms/3,
    mapsubterms_var/3, same_functor/2, same_functor/3, same_functor/4, subsumes/2, subsumes_chk/2,
    term_factorized/3, term_hash/2, term_hash/4, term_size/2, term_subsumer/3, term_variables/3,
    variant/2]).
'$exports'(varnumbers, [max_var_number/3, numbervars/1, varnumbers/2, varnumbers/3,
    varnumbers_names/3]).
'$exports'(option, [dict_options/2, merge_options/3, meta_options/3, option/2, option/3,
    select_option/3, select_option/4]).
'$exports'(gensym, [gensym/2, reset_gensym/0, reset_gensym/1]).
'$exports'(dcg/basics, [alpha_to_lower/3, atom/3, blank/2, blanks/2, blanks_to_nl/2, digit/3,
    digits/3, eol/2, eos/2, float/3, integer/3, nonblank/3, nonblanks/3, number/3,
    prolog_var_name/3, remainder/3, string/3, string_without/4, white/2, whites/2, xdigit/3,
    xdigits/3, xinteger/3]).
'$exports'(dcg/high_order, [foreach/4, foreach/5, optional/4, sequence/4, sequence/5, sequence/7]).
'$exports'(strings, [dedent_lines/3, indent_lines/3, indent_lines/4, interpolate_string/4, string/4,
    string_lines/2]).
'$exports'(date, [date_time_value/3, day_of_the_week/2, day_of_the_year/2, parse_time/2,
    parse_time/3]).
'$exports'(readutil, [read_file_to_codes/3, read_file_to_string/3, read_file_to_terms/3,
    read_line_to_codes/2, read_line_to_codes/3, read_line_to_string/2, read_stream_to_codes/2,
    read_stream_to_codes/3]).
'$exports'(debug, [assertion/1, debug/1, debug/3, debug_message_context/1, debugging/1, debugging/2,
    list_debug_topics/0, list_debug_topics/1, nodebug/1]).
'$exports'(writef, [swritef/2, swritef/3, writef/1, writef/2]).
'$exports'(ctypes, [is_alnum/1, is_alpha/1, is_ascii/1, is_cntrl/1, is_csym/1, is_csymf/1,
    is_digit/1, is_digit/3, is_endfile/1, is_endline/1, is_graph/1, is_lower/1, is_newline/1,
    is_newpage/1, is_paren/2, is_period/1, is_print/1, is_punct/1, is_quote/1, is_space/1,
    is_upper/1, is_white/1, to_lower/2, to_upper/2, upper_lower/2]).
'$exports'(codesio, [format_to_codes/3, format_to_codes/4, open_codes_stream/2, read_from_codes/2,
    read_term_from_codes/3, with_output_to_codes/2, with_output_to_codes/3, with_output_to_codes/4,
    write_term_to_codes/3, write_term_to_codes/4, write_to_codes/2, write_to_codes/3]).
'$exports'(charsio, [atom_to_chars/2, atom_to_chars/3, format_to_chars/3, format_to_chars/4,
    number_to_chars/2, number_to_chars/3, open_chars_stream/2, read_from_chars/2,
    read_term_from_chars/3, with_output_to_chars/2, with_output_to_chars/3, with_output_to_chars/4,
    write_to_chars/2, write_to_chars/3]).
'$exports'(pure_input, [lazy_list_character_count/3, lazy_list_location/3, phrase_from_file/2,
    phrase_from_file/3, phrase_from_stream/2, stream_to_lazy_list/2, syntax_error/3]).
'$exports'(pio, [lazy_list_character_count/3, lazy_list_location/3, phrase_from_file/2,
    phrase_from_file/3, phrase_from_stream/2, stream_to_lazy_list/2, syntax_error/3]).
'$exports'(plunit, [begin_tests/1, begin_tests/2, current_test/5, current_test_unit/2, end_tests/1,
    load_test_files/1, run_tests/0, run_tests/1, running_tests/0, set_test_options/1,
    test_report/1]).
'$exports'(dif, [dif/2]).
'$exports'(main, [argv_options/3, argv_options/4, argv_usage/1, cli_enable_development_system/0,
    cli_parse_debug_options/2, main/0]).
'$exports'(apply_macros, [expand_phrase/2, expand_phrase/4]).

% Libraries of which we have a few predicates.
'$exports'(backcomp, [('C')/3, at_initialization/1, checklist/2, concat/3, concat_atom/2,
    concat_atom/3, convert_time/2, convert_time/8, current_module/2, current_mutex/3,
    current_thread/2, displayq/1, displayq/2, eval_license/0, export_list/2, feature/2, flush/0,
    free_variables/2, hash/1, hash_term/2, index/1, lock_predicate/2, merge/3, merge_set/3,
    message_queue_size/2, proper_list/1, read_clause/1, read_clause/2, read_history/6,
    read_pending_input/3, read_variables/2, read_variables/3, set_base_module/1, set_feature/2,
    setup_and_call_cleanup/3, setup_and_call_cleanup/4, sformat/2, sformat/3, string_to_atom/2,
    string_to_list/2, sublist/3, substring/4, sumlist/2, thread_at_exit/1, trie_insert_new/3,
    unlock_predicate/2, write_ln/1]).
'$exports'(edinburgh, [debug/0, display/1, display/2, fileerrors/2, nodebug/0, reconsult/1,
    unknown/2]).
'$exports'(quintus, [abs/2, acos/2, asin/2, atan/2, atan2/3, atom_char/2, ceiling/2, compile/1,
    cos/2, current_stream/3, date/1, floor/2, genarg/3, log/2, log10/2, midstring/3, midstring/4,
    midstring/5, midstring/6, mode/1, no_style_check/1, on_exception/3, otherwise/0, pow/3,
    prolog_flag/2, raise_exception/1, round/2, sign/2, simple/1, sin/2, skip_line/0, skip_line/1,
    sqrt/2, stream_position/3, tan/2, unix/1]).
'$exports'(listing, [listing/0, listing/1, listing/2, portray_clause/1, portray_clause/2,
    portray_clause/3]).
'$exports'(statistics, [call_time/2, call_time/3, profile/1, profile/2, profile_data/1,
    profile_procedure_data/2, show_profile/1, statistics/0, statistics/1, thread_statistics/2,
    time/1]).
'$exports'(ansi_term, [ansi_format/3, ansi_get_color/2, ansi_hyperlink/2, ansi_hyperlink/3]).
'$exports'(prolog_code, [body_term_calls/2, comma_list/2, extend_goal/3, head_name_arity/3,
    is_control_goal/1, is_predicate_indicator/1, mkconj/3, mkdisj/3, most_general_goal/2, pi_head/2,
    predicate_label/2, predicate_sort_key/2, semicolon_list/2]).
'$exports'(readln, [readln/1, readln/2, readln/5]).
'$exports'(porter_stem, [atom_to_stem_list/2, porter_stem/2, tokenize_atom/2, unaccent_atom/2]).
'$exports'(filesex, [chmod/2, copy_directory/2, copy_file/2, delete_directory_and_contents/1,
    delete_directory_contents/1, directory_file_path/3, directory_member/3, link_file/3,
    make_directory_path/1, relative_file_name/3, set_time_file/3]).

% Libraries that we lack.
'$exports'(clpfd, [(#/\)/2, (#<)/2, (#<==)/2, (#<==>)/2, (#=)/2, (#=<)/2, (#==>)/2, (#>)/2, (#>=)/2,
    (#\)/1, (#\)/2, (#\/)/2, (#\=)/2, all_different/1, all_distinct/1, automaton/3, automaton/8,
    chain/2, circuit/1, cumulative/1, cumulative/2, disjoint2/1, element/3, empty_fdset/1,
    empty_interval/2, fd_degree/2, fd_dom/2, fd_inf/2, fd_set/2, fd_size/2, fd_sup/2, fd_var/1,
    fdset_add_element/3, fdset_complement/2, fdset_del_element/3, fdset_disjoint/2, fdset_eq/2,
    fdset_intersect/2, fdset_intersection/3, fdset_interval/3, fdset_max/2, fdset_member/2,
    fdset_min/2, fdset_parts/4, fdset_singleton/2, fdset_size/2, fdset_subset/2, fdset_subtract/3,
    fdset_to_list/2, fdset_to_range/2, fdset_union/2, fdset_union/3, global_cardinality/2,
    global_cardinality/3, (in)/2, (in_set)/2, indomain/1, (ins)/2, is_fdset/1, label/1, labeling/2,
    lex_chain/1, list_to_fdset/2, range_to_fdset/2, scalar_product/4, serialized/2, sum/3,
    transpose/2, tuples_in/2, zcompare/3]).
'$exports'(clpb, [labeling/1, random_labeling/2, sat/1, sat_count/2, taut/2, weighted_maximum/3]).
'$exports'(clpr, [bb_inf/3, bb_inf/5, clp_type/2, dump/3, entailed/1, inf/2, inf/4, maximize/1,
    minimize/1, ordering/1, sup/2, sup/4, ({})/1]).
'$exports'(clpq, [bb_inf/3, bb_inf/4, clp_type/2, dump/3, entailed/1, inf/2, inf/4, maximize/1,
    minimize/1, ordering/1, sup/2, sup/4, ({})/1]).
'$exports'(chr, [chr_leash/1, chr_notrace/0, chr_show_store/1, chr_trace/0, find_chr_constraint/1]).
'$exports'(when, [when/2]).
'$exports'(tabling, []).
'$exports'(dicts, [dict_fill/4, dict_keys/2, dict_no_fill/3, dict_size/2, dicts_join/3,
    dicts_join/4, dicts_same_keys/2, dicts_same_tag/2, dicts_slice/3, dicts_to_compounds/4,
    dicts_to_same_keys/3]).
'$exports'(pcre, [re_compile/3, re_config/1, re_flush/0, re_foldl/6, re_match/2, re_match/3,
    re_matchsub/3, re_matchsub/4, re_replace/4, re_replace/5, re_split/3, re_split/4]).
'$exports'(csv, [csv/3, csv/4, csv_options/2, csv_read_file/2, csv_read_file/3, csv_read_file_row/3,
    csv_read_row/3, csv_read_stream/3, csv_write_file/2, csv_write_file/3, csv_write_stream/3]).
'$exports'(rbtrees, [is_rbtree/1, list_to_rbtree/2, ord_list_to_rbtree/2, rb_apply/4, rb_clone/3,
    rb_del_max/4, rb_del_min/4, rb_delete/3, rb_delete/4, rb_empty/1, rb_fold/4, rb_in/3,
    rb_insert/4, rb_insert_new/4, rb_keys/2, rb_lookup/3, rb_map/2, rb_map/3, rb_max/3, rb_min/3,
    rb_new/1, rb_next/4, rb_partial_map/4, rb_previous/4, rb_size/2, rb_update/4, rb_update/5,
    rb_visit/2]).
'$exports'(nb_set, [add_nb_set/2, add_nb_set/3, empty_nb_set/1, gen_nb_set/2, nb_set_to_list/2,
    size_nb_set/2]).
'$exports'(hashtable, [ht_del/3, ht_gen/3, ht_get/3, ht_is_hashtable/1, ht_keys/2, ht_new/1,
    ht_pairs/2, ht_put/3, ht_put/5, ht_put_new/3, ht_size/2, ht_update/4]).
'$exports'(thread, [call_in_thread/2, concurrent/3, concurrent_and/2, concurrent_and/3,
    concurrent_forall/2, concurrent_forall/3, concurrent_maplist/2, concurrent_maplist/3,
    concurrent_maplist/4, first_solution/3]).
'$exports'(time, [alarm/3, alarm/4, alarm_at/3, alarm_at/4, call_with_time_limit/2, current_alarm/4,
    install_alarm/1, install_alarm/2, remove_alarm/1, uninstall_alarm/1]).
'$exports'(record, [current_record/2, current_record_predicate/2, record/1]).
'$exports'(persistency, [current_persistent_predicate/1, db_attach/2, db_attached/1, db_detach/0,
    db_sync/1, db_sync_all/1, persistent/1]).
'$exports'(lazy_lists, [lazy_engine_next/4, lazy_findall/3, lazy_findall/4, lazy_get_codes/4,
    lazy_list/2, lazy_list/3, lazy_list_iterator/4, lazy_list_length/2, lazy_list_materialize/1,
    lazy_message_queue/4, lazy_read_lines/4, lazy_read_terms/4]).
'$exports'(pprint, [print_term/2]).
'$exports'(optparse, [opt_arguments/3, opt_help/2, opt_parse/4, opt_parse/5]).
'$exports'(http/json, [atom_json_dict/3, atom_json_term/3, is_json_term/1, is_json_term/2,
    json_read/2, json_read/3, json_read_dict/2, json_read_dict/3, json_write/2, json_write/3,
    json_write_dict/2, json_write_dict/3]).
'$exports'(process, [is_process/1, process_create/3, process_group_kill/1, process_group_kill/2,
    process_id/1, process_id/2, process_kill/1, process_kill/2, process_release/1,
    process_set_method/1, process_wait/2, process_wait/3]).
'$exports'(utf8, [utf8_codes/3]).
'$exports'(simplex, [assignment/2, constraint/3, constraint/4, constraint_add/4, gen_state/1,
    gen_state_clpr/1, gen_state_clpr/2, maximize/3, minimize/3, objective/2, shadow_price/3,
    transportation/4, variable_value/3]).
'$exports'(prolog_stack, [backtrace/1, get_prolog_backtrace/2, get_prolog_backtrace/3,
    print_last_choicepoint/0, print_last_choicepoint/2, print_prolog_backtrace/2,
    print_prolog_backtrace/3, prolog_stack_frame_property/2]).

% The built-ins that we lack.
'$exports'(system, [abolish_all_tables/0, abort/0, absolute_file_name/2, absolute_file_name/3,
    access_file/2, assert/2, asserta/2, assertz/2, at_halt/1, attvar/1, b_set_dict/3, blob/2,
    break/0, call_cleanup/3, call_residue_vars/2, call_with_inference_limit/3, character_count/2,
    clause/3, clause_property/2, context_module/1, create_prolog_flag/3,
    current_arithmetic_function/1, current_atom/1, current_functor/2, current_key/1,
    dcg_translate_rule/4, del_attr/2, del_dict/4, delete_directory/1, delete_file/1, dict_create/3,
    dict_pairs/3, directory_files/2, (dynamic)/2, engine_create/3, engine_destroy/1, engine_next/2,
    exists_directory/1, expand_file_name/2, expand_goal/2, frozen/2, get_attr/3, get_dict/3,
    get_dict/5, getenv/2, is_dict/1, is_dict/2, leash/1, line_count/2, line_position/2,
    load_files/2, make_directory/1, message_queue_create/1, module_property/2, nb_delete/1,
    nb_linkarg/3, nb_linkval/2, nb_set_dict/3, nth_clause/3, open_null_stream/1, peek_string/3,
    prolog_load_context/2, prompt1/1, put_attr/3, put_dict/3, put_dict/4, rational/3, rename_file/2,
    reset/3, rule/2, same_term/2, seek/4, set_stream/2, setenv/2, setup_call_catcher_cleanup/4,
    shell/1, shell/2, shift/1, size_file/2, snapshot/1, source_file/1, source_file/2,
    source_location/2, stream_position_data/3, string_bytes/3, term_attvars/2, term_hash/2,
    thread_create/2, thread_create/3, thread_get_message/1, thread_join/1, thread_join/2,
    thread_send_message/2, time_file/2, tmp_file/2, tmp_file_stream/3, tnot/1, transaction/1,
    unifiable/3, variant_sha1/2, wildcard_match/2, working_directory/2]).
