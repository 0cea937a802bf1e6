import { randomUUID } from 'node:crypto'
import type { Operand, SettingChange } from '../statement/effects.js'
import { DEFAULT, exactly } from '../statement/setting-changes.js'
import { digest } from '../statement/template.js'
import type { Value } from '../statement/values.js'

/** Past this many, the rest count as one setting with an unknown value. */
const MAX_SETTINGS = 200

/** Settings that change each other, so that the order in which they were made matters. */
const FAMILIES: readonly RegExp[] = [
  /^(?:role|session_authorization)/,
  /^datestyle/,
  /^(?:names|char|collation)/,
  /transaction|^tx_/,
]

const familyOf = (name: string): string => FAMILIES.find((family) => family.test(name))?.source ?? name

/** The settings that a connection has now, by name. It never changes: each method gives a new one. */
export class Settings {
  static readonly NONE: Settings = new Settings(new Map())

  /** Equal for equal settings, however they came about. */
  readonly identity: string
  /** In the order in which each was last set. */
  readonly #values: ReadonlyMap<string, string>

  private constructor(values: ReadonlyMap<string, string>) {
    this.#values = values
    const entries = Array.from(values, ([name, value]) => [familyOf(name), name, value] as const)
    // The sort is stable, so it keeps the order within a family.
    entries.sort(([a], [b]) => (a < b ? -1 : Number(a > b)))
    this.identity = values.size === 0 ? '' : digest(JSON.stringify(entries))
  }

  /** The values of the settings whose names match, as text that is equal where they are. */
  valuesOf(names: RegExp): string {
    return [...this.#values].filter(([name]) => names.test(name)).join()
  }

  /** `isCertain` is false if the statement failed or may yet be rolled back. The values are then unknown. */
  after(changes: readonly SettingChange[], parameters: readonly Value[], isCertain: boolean): Settings {
    const values = new Map(this.#values)
    const parameter = (operand: Operand | undefined): unknown =>
      typeof operand === 'number' ? parameters[operand] : operand
    for (const change of changes) {
      const [name, given, isLocal = 'false'] = [change.name, change.value, change.isLocal].map(parameter)
      if (isLocal === 'true') continue
      const isKnown = isCertain && isLocal === 'false' && typeof given === 'string'
      const value = !isKnown ? randomUUID() : typeof change.value === 'number' ? exactly(given) : given
      if (typeof name !== 'string' || values.size >= MAX_SETTINGS) set(values, '(unknown)', randomUUID())
      else set(values, name.toLowerCase(), value)
    }
    return new Settings(values)
  }

  /** After MySQL's reset of a connection, which keeps the current database. */
  afterReset(): Settings {
    return new Settings(new Map([...this.#values].filter(([name]) => name === '(database)')))
  }
}

function set(values: Map<string, string>, name: string, value: string): void {
  if (value === DEFAULT && (name === '(all)' || name === '(connection)')) {
    // RESET ALL leaves the role as it is, and DISCARD ALL does not.
    const stays = (each: string): boolean => name === '(all)' && /^(?:role|session_auth|\(unknown)/.test(each)
    for (const each of [...values.keys()]) {
      if (stays(each)) continue
      if (each.includes('.')) values.set(each, DEFAULT)
      else values.delete(each)
    }
    return
  }
  // One DateStyle sets the format and another the order, so the second does not replace the first.
  const key = name === 'datestyle' ? `datestyle ${value}` : name
  values.delete(key)
  // A custom setting that was reset reads as '', and one that was never made as NULL.
  if (value !== DEFAULT || name.includes('.') || (familyOf(name) !== name && name !== 'role'))
    values.set(key, value)
}
