import type { Dialect } from './tokenizer.js'

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/))

/** Reserved in both dialects, so never the name of a table or, before a bracket, of a user's function. */
export const RESERVED: ReadonlySet<string> = words(`
  all and as asc between by case cross default desc distinct else except exists false for from group having in inner
  intersect into is join left like limit natural not null on or order outer right select table then to true union
  using values when where with`)

/** Reserved words that PostgreSQL lets a function be named all the same. */
export const NAMES_FUNCTIONS_TOO: ReadonlySet<string> = words('by cross inner is join natural outer')

/** Words that are syntax before a bracket, if they come after one of these. */
export const SYNTAX_AFTER: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    by: 'order group partition',
    conflict: 'on',
    cube: 'by',
    first: 'fetch',
    index: 'use force ignore',
    join: 'left right inner outer cross full natural',
    key: 'use force ignore',
    materialized: 'as not',
    next: 'fetch',
    of: 'member',
    rollup: 'by',
    sets: 'grouping',
    varying: 'character char bit',
    zone: 'time',
  }).map(([word, before]) => [word, words(before)]),
)

const PURE_IN_BOTH = `
  abs acos any ascii asin atan atan2 avg bit_and bit_length bit_or bit_xor cast ceil ceiling char char_length
  character_length coalesce concat concat_ws convert cos cot count cume_dist decimal degrees dense_rank exp extract
  first_value floor greatest grouping interval json_array json_arrayagg json_object json_objectagg json_query json_value
  lag last_value lead least left length like right ln log log10 lower lpad ltrim max md5 min mod nth_value ntile nullif octet_length
  percent_rank percentile_cont percentile_disc pi position pow power radians rank regexp_instr regexp_like regexp_replace
  regexp_substr repeat replace reverse round row row_number rpad rtrim sign sin some sqrt stddev stddev_pop stddev_samp
  substr substring sum tan time timestamp date trim upper var_pop var_samp variance`

/** Built-in functions whose result follows from their arguments and the connection's settings. */
export const PURE: Record<Dialect, ReadonlySet<string>> = {
  postgres: words(`${PURE_IN_BOTH}
    array array_agg array_append array_cat array_length array_lower array_position array_positions array_prepend
    array_remove array_replace array_to_json array_to_string array_upper bit bool_and bool_or btrim cardinality cbrt
    character chr date_bin date_part date_trunc decode div encode every format generate_series generate_subscripts
    ilike initcap json_agg json_array_elements json_array_elements_text json_array_length json_build_array json_build_object
    json_each json_each_text json_extract_path json_extract_path_text json_object_agg json_object_keys json_strip_nulls
    json_typeof jsonb_agg jsonb_array_elements jsonb_array_elements_text jsonb_array_length jsonb_build_array
    jsonb_build_object jsonb_each jsonb_each_text jsonb_exists jsonb_extract_path jsonb_extract_path_text
    jsonb_object_agg jsonb_object_keys jsonb_path_exists jsonb_path_query jsonb_path_query_array jsonb_path_query_first
    jsonb_set jsonb_strip_nulls jsonb_typeof lateral make_date make_interval make_timestamp numeric offset overlay
    phraseto_tsquery plainto_tsquery quote_ident quote_literal regexp_match regexp_matches regexp_split_to_array
    returning row_to_json setweight sha256 split_part starts_with string_agg string_to_array strpos timezone to_char
    to_date to_hex to_json to_jsonb to_number to_timestamp to_tsquery to_tsvector translate trunc ts_headline ts_rank
    ts_rank_cd unnest varchar websearch_to_tsquery width_bucket`),
  mysql: words(`${PURE_IN_BOTH}
    adddate addtime bin bin_to_uuid binary conv convert_tz crc32 date_add date_format date_sub datediff day dayname
    dayofmonth dayofweek dayofyear div elt field find_in_set format from_base64 from_unixtime group_concat hex hour if
    ifnull inet_aton inet_ntoa instr isnull json_contains json_contains_path json_extract json_keys json_length
    json_overlaps json_quote json_search json_type json_unquote json_valid last_day lateral lcase locate log2 makedate
    match mid minute month monthname quarter regexp second sha1 sha2 str_to_date strcmp subdate substring_index
    time_format timediff timestampadd timestampdiff to_base64 to_days truncate ucase unhex uuid_to_bin week weekday xor
    year yearweek
    datetime export_set from_days inet6_aton inet6_ntoa json_array_append json_array_insert json_depth
    json_insert json_merge json_merge_patch json_merge_preserve json_pretty json_remove json_replace json_set json_table
    make_set maketime microsecond oct ord period_add period_diff point quote rlike sec_to_time sha soundex space
    st_astext st_contains st_distance st_distance_sphere st_geomfromtext st_within st_x st_y std subtime time_to_sec
    to_seconds varchar weekofyear
    any_value bit_count charset coercibility collation compress double extractvalue float get_format int is_ipv4
    is_ipv4_compat is_ipv4_mapped is_ipv6 is_uuid json_schema_valid json_schema_validation_report json_storage_size
    linestring mbrcontains mbrcoveredby mbrcovers mbrdisjoint mbrequals mbrintersects mbroverlaps mbrtouches mbrwithin
    multipoint nchar polygon st_area st_asbinary st_asgeojson st_aswkb st_aswkt st_buffer st_centroid st_crosses
    st_disjoint st_envelope st_equals st_geohash st_geometrytype st_geomfromgeojson st_geomfromwkb st_intersection
    st_intersects st_isvalid st_latitude st_length st_longitude st_makeenvelope st_overlaps st_pointfromtext st_srid
    st_touches st_transform st_union tinyint uncompress uncompressed_length updatexml varbinary weight_string`),
}

/** Built-in functions that change nothing, but whose result may differ from one call to the next. */
export const VARYING_FUNCTIONS: ReadonlySet<string> = words(`
  age clock_timestamp connection_id curdate current_database current_date current_schema current_setting current_time
  current_timestamp current_user currval curtime database found_rows gen_random_uuid hashtext last_insert_id lastval
  localtime localtimestamp now pg_backend_pid rand random random_bytes row_count schema session_user statement_timestamp
  sysdate timeofday transaction_timestamp txid_current unix_timestamp user utc_date utc_time utc_timestamp uuid
  uuid_generate_v4 uuid_short uuidv4 uuidv7 version`)

/** Built-in functions that wait, lock or signal. They change no table and no setting. */
export const WAITING_FUNCTIONS: ReadonlySet<string> = words(`
  get_lock is_free_lock is_used_lock nextval pg_advisory_lock pg_advisory_lock_shared pg_advisory_unlock
  pg_advisory_unlock_all pg_advisory_unlock_shared pg_advisory_xact_lock pg_advisory_xact_lock_shared pg_notify pg_sleep
  pg_sleep_for pg_sleep_until pg_try_advisory_lock pg_try_advisory_lock_shared pg_try_advisory_xact_lock
  pg_try_advisory_xact_lock_shared release_all_locks release_lock setval sleep`)

/** Words that make a SELECT write. */
export const WRITING_WORDS: ReadonlySet<string> = words('delete insert into merge nextval procedure update')

/** Words that make a SELECT differ from one run to the next. */
export const VARYING_WORDS: ReadonlySet<string> = words(`
  current_date current_time current_timestamp currval localtime localtimestamp sql_calc_found_rows sql_no_cache sysdate
  tablesample utc_date utc_time utc_timestamp`)

/** Schemas of the server's live state, and the columns of a sequence. */
export const LIVE_STATE: ReadonlySet<string> = words(
  'information_schema performance_schema last_value is_called next_not_cached_value',
)

/** PostgreSQL reads these as times, in a literal or a parameter. */
export const RELATIVE_TIME: RegExp = /\b(?:now|today|tomorrow|yesterday)\b/i
