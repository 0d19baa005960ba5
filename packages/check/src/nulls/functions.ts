// What the engines' own functions do about NULL. A name in none of these lists is left to the engine's description.
const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/))

export const NEVER_NULL =
  names(`count total exists row array row_number rank dense_rank percent_rank cume_dist ntile grouping
  now random rand pi uuid gen_random_uuid version typeof quote printf isnull field concat_ws num_nulls num_nonnulls quote_nullable
  json_object json_array json_build_object json_build_array jsonb_build_object jsonb_build_array json_group_array json_group_object
  current_date current_time current_timestamp localtime localtimestamp current_user true false`)

/** They give NULL for some arguments that are not. */
export const MAKES_NULL =
  names(`nullif nth_value stddev_samp var_samp corr covar_samp json_extract json_value json_query json_search
  json_extract_path json_extract_path_text jsonb_extract_path jsonb_extract_path_text jsonb_path_query_first
  regexp_match array_length array_position array_lower array_upper str_to_date elt`)

/** They give NULL for a NULL, and for nothing else that a column of the right type holds. */
export const PASSES_NULL =
  names(`cast convert upper lower length char_length octet_length substr substring left right trim ltrim rtrim
  replace reverse repeat lpad rpad position instr md5 abs round floor ceil ceiling sign power extract date_trunc date_part date year
  month day first_value last_value any all`)

export const AGGREGATES =
  names(`sum avg min max group_concat string_agg bool_and bool_or every any_value std stddev stddev_pop
  variance var_pop percentile_cont percentile_disc mode`)

/** Aggregates that keep a NULL as an element. */
export const COLLECTORS = names(
  'array_agg json_agg jsonb_agg json_object_agg jsonb_object_agg json_arrayagg json_objectagg',
)

/** Aggregates that have a value for no rows. */
export const COUNTERS = names('count total json_group_array json_group_object')
