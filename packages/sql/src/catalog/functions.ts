import { shared } from '@reqcache/core/internal'
import type { Effects } from '../statement/effects.js'

const MAX_NAMES = 1000
/** Only such a name is put into the question, where it needs no escaping. */
const SAFE_NAME = /^[a-z_][a-z0-9_$]{0,62}$/

/** PostgreSQL's letters for IMMUTABLE, STABLE and VOLATILE. The last also stands for what is not known. */
type Volatility = 'i' | 's' | 'v'

const definitions = shared('sql.v2.definitions', () => ({ count: 0 }))

/** A statement of this process may have created or replaced a function. */
export function forgetFunctions(): void {
  definitions.count++
}

/** What one PostgreSQL database has said of the functions that no list knows. */
export class FunctionCatalog {
  readonly #volatility = new Map<string, Volatility>()
  #asOf = definitions.count

  /** Whether the function may write, or make a setting. */
  mayChange(name: string): boolean {
    return (this.#current().get(name) ?? 'v') === 'v'
  }

  /** What a statement does, given what is known of the functions that it calls. */
  resolve(effects: Effects): Effects {
    const { unknownFunctions: names } = effects
    if (names.length === 0) return effects
    const changing = names.find((name) => this.mayChange(name))
    if (changing !== undefined)
      return { ...effects, kind: 'change', reason: `calls ${changing}()`, everything: true, onlySets: false }
    const stable = names.find((name) => this.#volatility.get(name) === 's')
    if (stable === undefined || effects.kind !== 'plain') return effects
    return { ...effects, kind: 'read', reason: `calls ${stable}(), which is not IMMUTABLE` }
  }

  /** Asks through `run` about those of `names` that nobody has asked about. Returns whether there were any. */
  ask(
    names: Iterable<string>,
    run: (sql: string, done: (rows?: readonly object[]) => void) => void,
  ): boolean {
    const known = this.#current()
    const unasked = [...new Set(names)].filter((name) => !known.has(name) && SAFE_NAME.test(name))
    if (unasked.length === 0 || known.size >= MAX_NAMES) return false
    for (const name of unasked) known.set(name, 'v')
    const asOf = this.#asOf
    run(questionAbout(unasked), (rows = []) => {
      if (asOf !== definitions.count) return
      for (const [name, letter] of rows as [string, string][])
        if (letter === 'i' || letter === 's') known.set(name, letter)
    })
    return true
  }

  #current(): Map<string, Volatility> {
    if (this.#asOf !== definitions.count) {
      this.#asOf = definitions.count
      this.#volatility.clear()
    }
    return this.#volatility
  }
}

/**
 * The worst of all functions of each name, in any schema and with any arguments. The catalog calls every
 * aggregate IMMUTABLE, which can be trusted only for those in `pg_catalog`, whose id is 11.
 */
function questionAbout(names: readonly string[]): string {
  return `select pg_catalog.lower(proname), pg_catalog.max(
    case when prosrc = 'aggregate_dummy' and pronamespace <> 11 then 'v' else provolatile::pg_catalog.text end)
    from pg_catalog.pg_proc where pg_catalog.lower(proname) in ('${names.join("', '")}') group by 1 /* reqcache */`
}
