import type { Effects } from '../statement/effects.js'
import { syntaxAt, tokenize } from '../statement/tokenizer.js'
import { PURE, RESERVED, VARYING_FUNCTIONS } from '../statement/vocabulary.js'
import type { Question } from './question.js'

const MAX_NAMES = 1000
/** Only such a name is put into the question, where it needs no escaping. */
const SAFE_NAME = /^[a-z_][a-z0-9_$]{0,62}$/

/** All functions of one name, in any schema and with any arguments. */
interface Overloads {
  /** The worst of PostgreSQL's letters for IMMUTABLE, STABLE and VOLATILE. It is empty if there is no such function. */
  volatility: string
  /** The names that their bodies may call. */
  readonly callees: Set<string>
}

/**
 * What the database has said of the functions that no list knows. PostgreSQL lets a STABLE or IMMUTABLE
 * function make a setting, such as the tenant, so one is trusted only if its body and all that it calls show none.
 */
export class FunctionCatalog {
  /** A name has `undefined` from when it is asked about, and for good if that fails. */
  readonly #known = new Map<string, Overloads | undefined>()

  /** Whether the function may write, or make a setting. */
  mayChange(name: string): boolean {
    if (!this.#known.get(name)?.volatility) return true
    for (const each of this.#withCallees([name]))
      if ((this.#known.get(each)?.volatility ?? 'v') === 'v') return true
    return false
  }

  /** What a statement does, given what is known of the functions that it calls. */
  resolve(effects: Effects): Effects {
    const { unknownFunctions: names } = effects
    if (names.length === 0) return effects
    const changing = names.find((name) => this.mayChange(name))
    if (changing !== undefined)
      return { ...effects, kind: 'change', reason: `calls ${changing}()`, everything: true, onlySets: false }
    const stable = names.find((name) => this.#known.get(name)?.volatility === 's')
    if (stable === undefined || effects.kind !== 'plain') return effects
    return { ...effects, kind: 'read', reason: `calls ${stable}(), which is not IMMUTABLE` }
  }

  /** About those of `names`, and of what they call, that nobody has asked about. */
  question(names: readonly string[]): Question | undefined {
    const known = this.#known
    const unasked = [...this.#withCallees(names)].filter((name) => !known.has(name) && SAFE_NAME.test(name))
    if (unasked.length === 0 || known.size >= MAX_NAMES) return undefined
    for (const name of unasked) known.set(name, undefined)
    return {
      sql: questionAbout(unasked),
      learn(rows): void {
        if (rows === undefined) return
        for (const name of unasked) known.set(name, { volatility: '', callees: new Set() })
        for (const [name, volatility, body] of rows) {
          const overloads = known.get(name ?? '')
          if (overloads !== undefined) addOverload(overloads, volatility ?? 'v', body ?? '')
        }
      },
    }
  }

  #withCallees(names: readonly string[]): Set<string> {
    const all = new Set(names)
    for (const name of all) for (const callee of this.#known.get(name)?.callees ?? []) all.add(callee)
    return all
  }
}

/** Each name before a bracket counts as a call. One that is only syntax turns out to be no function. */
function addOverload(overloads: Overloads, volatility: string, body: string): void {
  const { tokens, fault, ambiguous } = tokenize(body, 'postgres', false)
  let isReadable = fault === undefined && !ambiguous
  for (const [index, { kind, value }] of tokens.entries()) {
    // What EXECUTE runs is in no body.
    if (kind === 'word' && value === 'execute') isReadable = false
    if ((kind !== 'word' && kind !== 'name') || syntaxAt(tokens, index + 1) !== '(') continue
    const isInSchema = syntaxAt(tokens, index - 1) === '.' && tokens[index - 2]?.value !== 'pg_catalog'
    const isBuiltIn = RESERVED.has(value) || PURE.postgres.has(value) || VARYING_FUNCTIONS.has(value)
    if (isInSchema || !isBuiltIn) overloads.callees.add(value)
  }
  const own = isReadable ? volatility : 'v'
  if (own > overloads.volatility) overloads.volatility = own
}

/**
 * Functions of `pg_catalog`, whose id is 11, and an extension's compiled ones are taken at their word. Those in
 * SQL or PL/pgSQL come with their bodies. All others count as VOLATILE, and so does any other aggregate, since the
 * catalog calls every aggregate IMMUTABLE.
 */
function questionAbout(names: readonly string[]): string {
  return `select pg_catalog.lower(proname),
      case when pronamespace = 11 or lanname in ('sql', 'plpgsql') or (prosrc <> 'aggregate_dummy' and lanname in ('c', 'internal')
        and exists (select from pg_catalog.pg_depend where classid = p.tableoid and objid = p.oid and deptype = 'e'))
      then provolatile::pg_catalog.text else 'v' end,
      case when pronamespace <> 11 and provolatile <> 'v' and lanname in ('sql', 'plpgsql') then
        case when prosrc = '' then pg_catalog.pg_get_functiondef(p.oid)
        else pg_catalog.concat(pg_catalog.pg_get_function_arguments(p.oid), ' ', prosrc) end end
    from pg_catalog.pg_proc p join pg_catalog.pg_language l on l.oid = prolang
    where pg_catalog.lower(proname) in ('${names.join("', '")}') /* reqcache */`
}
