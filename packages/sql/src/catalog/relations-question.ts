import { NEEDS_NO_ESCAPING } from '../statement/values.js'

/** By the kind that the question gives. Each follows the relation's name. */
export const REFUSALS: Readonly<Record<string, string>> = {
  view: 'is a view',
  other: 'is no ordinary table, or has a partition that is none',
  policy: "has a policy that runs a subquery, or a function that is not the server's own",
  function: 'may be a function that is written as a column',
}

/** Only Pgpool-II answers this. PostgreSQL logs an error, so the comment says why. */
export const PGPOOL_QUESTION = 'show pool_version /* reqcache: is this Pgpool-II? An error means no. */'

/**
 * Gives one row of `null`, the isolation level and the client's port. Each other row is a relation that has
 * one of `names`, in any schema: its name, why it cannot be guessed, and whether it has values in TOAST.
 */
export function relationsQuestion(names: readonly string[]): string {
  // A name that needs escaping is left out here. Relations with such names are always listed.
  const list = ['', ...names.filter((name) => NEEDS_NO_ESCAPING.test(name))].map(
    (name) => `'${name.slice(0, 63)}'`,
  )
  const isNamed = (column: string): string =>
    `(pg_catalog.lower(${column} collate pg_catalog."C") in (${list})
      or pg_catalog.quote_literal(${column}) !~ '^''[ -&(-~]*''$')`
  // The planner takes this for costly, and would spend a second on compiling what runs in a few milliseconds.
  return `set local jit = off; set local lock_timeout = 100;
    with recursive family (name, oid) as (
      select relname, oid from pg_catalog.pg_class
      where relkind not in ('i', 'I', 'c', 't') and ${isNamed('relname')}
        and relnamespace not in (select oid from pg_catalog.pg_namespace where nspname = 'information_schema')
      union all select name, inhrelid from family join pg_catalog.pg_inherits on inhparent = family.oid)
    select null, pg_catalog.current_setting('default_transaction_isolation'), pg_catalog.inet_client_port()::pg_catalog.text
    union select name::pg_catalog.text,
      case when relkind = 'v' then 'view' when relkind not in ('r', 'p', 'm') then 'other'
        when relrowsecurity and exists (
          select from pg_catalog.pg_policy where polrelid = c.oid and polcmd in ('r', '*') and (
            polqual::pg_catalog.text ~ 'SUBLINK' or exists (
              select from pg_catalog.regexp_matches(polqual::pg_catalog.text, 'funcid ([0-9]+)', 'g') ids
              join pg_catalog.pg_proc f on f.oid = ids[1]::pg_catalog.oid where provolatile = 'v' or pronamespace <> 11)))
        then 'policy' end,
      (reltoastrelid <> 0 and pg_catalog.pg_relation_size(reltoastrelid) > 0)::pg_catalog.text
    from family join pg_catalog.pg_class c using (oid)
    union select proname::pg_catalog.text, 'function', null
    from pg_catalog.pg_proc join pg_catalog.pg_type t on t.oid = proargtypes[0]
    where typtype = 'c' and pronamespace <> 11 and ${isNamed('proname')} /* reqcache */`
}
