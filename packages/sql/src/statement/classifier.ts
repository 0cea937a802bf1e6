import type { Dialect, Token } from './tokenizer.js'
import {
  HARMLESS,
  LIVE_STATE,
  NAMES_FUNCTIONS_TOO,
  NOT_PLAIN,
  PURE,
  RELATIVE_TIME,
  RESERVED,
  SYNTAX_AFTER,
  words,
} from './vocabulary.js'

/** What running a text may do. Each field errs on the side of asking the database again. */
export interface Effects {
  /** One SELECT that writes nothing, locks nothing, and calls only pure functions. */
  plain: boolean
  /** For a plain read, every name in it that may be a table's. Otherwise the tables that it names. */
  names: Set<string>
  /** Whether it may change tables that it does not name. */
  everything: boolean
  begins: boolean
  /** Whether it changes what its connection reads: in a way that its text and values spell out, or in any way. */
  settings: 'none' | 'spelt' | 'unknown'
  /** Whether it asks about the statement before it, as `FOUND_ROWS()` does. */
  looksBack: boolean
}

export const UNKNOWN: Effects = {
  plain: false,
  names: new Set(),
  everything: true,
  begins: false,
  settings: 'unknown',
  looksBack: false,
}

const READS = words('select with (')
const QUERIES = words('select with ( values insert update delete replace merge explain copy declare')
const INERT = words(
  'show describe desc savepoint release rollback abort listen unlisten notify close deallocate',
)
const DEFINITIONS = words(
  'create alter drop truncate rename comment grant revoke vacuum analyze reindex refresh',
)
const TEMPORARY = words('temp temporary pg_temp')
const LOCAL_SETTINGS = words('local transaction constraints')
const BEFORE_TABLES = words('insert replace into update delete from join using copy')
const AFTER_TABLES = words('set where values value select returning default')
const NOT_A_STATEMENT_AFTER = words('key do for then')
const LOCKS = words('update share no key')
const LOOKS_BACK = words('found_rows row_count warnings warning_count')

/** `pure` holds the user's own pure functions, in lower case. */
export function classify(tokens: readonly Token[], dialect: Dialect, pure: ReadonlySet<string>): Effects {
  const parts: Token[][] = [[]]
  for (const token of tokens) {
    if (token.kind === 'mark' && token.value === ';') parts.push([])
    else parts.at(-1)?.push(token)
  }
  const all = parts.filter((part) => part.length > 0).map((part) => new Reading(part, dialect, pure).effects)
  if (all.length === 1 && parts.length <= 2) return all[0] as Effects
  const only = (settings: Effects['settings']): boolean => all.every((each) => each.settings === settings)
  return {
    plain: false,
    names: new Set(all.flatMap(({ plain, names }) => (plain ? [] : [...names]))),
    everything: all.some(({ everything }) => everything),
    begins: all.some(({ begins }) => begins),
    settings: only('none') ? 'none' : only('spelt') ? 'spelt' : 'unknown',
    looksBack: all.some(({ looksBack }) => looksBack),
  }
}

/** Reads one statement. */
class Reading {
  readonly effects: Effects = { ...UNKNOWN, names: new Set(), everything: false, settings: 'none' }
  readonly #tokens: readonly Token[]
  readonly #dialect: Dialect
  readonly #pure: ReadonlySet<string>
  /** The one kind of closing bracket after which an expression begins. */
  readonly #endsOfDistinctOn = new Set<number>()

  constructor(tokens: readonly Token[], dialect: Dialect, pure: ReadonlySet<string>) {
    this.#tokens = tokens
    this.#dialect = dialect
    this.#pure = pure
    const { effects } = this
    const [verb, second] = [this.#syntax(0), this.#syntax(1)]
    if (QUERIES.has(verb)) this.#query(verb)
    else if (verb === 'set' && second !== 'statement') this.#set(second)
    else if (verb === 'use' || verb === 'reset' || verb === 'discard') effects.settings = 'spelt'
    else if ((verb === 'begin' && second !== 'not') || (verb === 'start' && second === 'transaction'))
      effects.begins = true
    else if (verb === 'commit' || verb === 'end') effects.everything = second === 'prepared'
    else if (DEFINITIONS.has(verb)) {
      effects.everything = true
      if (this.#has(TEMPORARY)) effects.settings = 'unknown'
    } else if (!INERT.has(verb) && !(verb === 'lock' && dialect === 'postgres')) this.#unknown()
    effects.looksBack = !effects.plain && dialect === 'mysql' && this.#has(LOOKS_BACK)
  }

  /** The word or mark at `index`, and nothing for what is quoted. */
  #syntax(index: number): string {
    const token = this.#tokens[index]
    return token !== undefined && (token.kind === 'word' || token.kind === 'mark') ? token.value : ''
  }

  #has(list: ReadonlySet<string>): boolean {
    return this.#tokens.some(({ kind, value }) => (kind === 'word' || kind === 'name') && list.has(value))
  }

  #unknown(): void {
    this.effects.plain = false
    this.effects.everything = true
    this.effects.settings = 'unknown'
  }

  #set(second: string): void {
    // In MySQL, LOCAL means the whole connection.
    if (second === 'transaction' || (this.#dialect === 'postgres' && LOCAL_SETTINGS.has(second))) return
    const computed = this.#has(NOT_PLAIN) || this.#tokens.some((_, index) => this.#syntax(index) === '(')
    if (computed) this.#scan()
    this.effects.settings = computed ? 'unknown' : 'spelt'
  }

  #query(verb: string): void {
    const { effects } = this
    effects.plain = READS.has(verb)
    this.#scan()
    if (effects.plain) return
    effects.names = this.#tablesNamed()
    if (this.#has(TEMPORARY) && this.#has(words('into'))) this.#unknown()
    if (effects.settings === 'spelt' && (verb !== 'select' || effects.names.size > 0))
      effects.settings = 'unknown'
  }

  /** Collects every name, and looks at every call. */
  #scan(): void {
    const { effects } = this
    const mysql = this.#dialect === 'mysql'
    const brackets: number[] = []
    let impure = false
    for (const [index, { kind, value }] of this.#tokens.entries()) {
      const next = this.#syntax(index + 1)
      if (kind === 'mark') {
        if (value === '(') brackets.push(index)
        else if (value === ')' && this.#syntax((brackets.pop() ?? 0) - 2) === 'distinct')
          this.#endsOfDistinctOn.add(index)
        if (!mysql || (value !== '@' && value !== ':')) continue
        impure = true
        if (value === ':' || this.#syntax(index - 1) === 'into') effects.settings = 'unknown'
      } else if (kind === 'text' && !mysql) impure ||= RELATIVE_TIME.test(value)
      else if (kind === 'number' || kind === 'parameter') continue
      else if (next === '(' && this.#isCall(index)) impure = !this.#callIsPure(index) || impure
      else {
        // Under ANSI_QUOTES, MySQL's strings in double quotes are names.
        const name = kind === 'text' ? value.slice(0, 64).toLowerCase() : value
        // After a dot a keyword is only a name, though `sequence.nextval` is more.
        const isKeyword = kind === 'word' && (this.#syntax(index - 1) !== '.' || name.endsWith('val'))
        if ((isKeyword && this.#spoils(name, next)) || (kind !== 'text' && this.#isLiveState(name, next)))
          impure = true
        if (next !== '.' && !(isKeyword && RESERVED.has(name))) effects.names.add(name)
      }
    }
    if (impure) effects.plain = false
    if (impure && effects.settings === 'spelt') effects.settings = 'unknown'
    if (effects.settings !== 'none') effects.plain = false
  }

  #spoils(word: string, next: string): boolean {
    if (word === 'for') return LOCKS.has(next)
    return (
      NOT_PLAIN.has(word) ||
      (word === 'lock' && next === 'in') ||
      (next === 'value' && (word === 'next' || word === 'previous'))
    )
  }

  #isLiveState(name: string, next: string): boolean {
    if (this.#dialect === 'mysql' && next === '.' && (name === 'mysql' || name === 'sys')) return true
    return LIVE_STATE.has(name) || (name.startsWith('pg_') && name !== 'pg_catalog')
  }

  /** Whether the name at `index`, which a bracket follows, is a function's. */
  #isCall(index: number): boolean {
    const { kind, value } = this.#tokens[index] as Token
    let first = index
    while (this.#syntax(first - 1) === '.') first -= 2
    // A keyword after a dot or after AS is only a name.
    const isKeyword = (at: number): boolean => this.#syntax(at - 1) !== '.' && this.#syntax(at - 1) !== 'as'
    const before = isKeyword(first - 1) ? this.#syntax(first - 1) : ''
    // As an argument, a subquery has brackets of its own.
    if (this.#syntax(index + 2) === 'select') return false
    // A list of columns, or the size of a type.
    if (
      before === 'as' ||
      before === 'into' ||
      (before === 'insert' && first === 1) ||
      (before === ':' && this.#syntax(first - 2) === ':')
    )
      return false
    if (before === 'with' || (before === 'recursive' && this.#syntax(first - 2) === 'with')) return false
    if (before === ',' && this.#namesSubquery(index)) return false
    if (kind !== 'word' || first < index) return true
    if (this.#endsOfDistinctOn.has(index - 1)) return !RESERVED.has(value) || NAMES_FUNCTIONS_TOO.has(value)
    if (SYNTAX_AFTER.get(value)?.has(before)) return false
    return !RESERVED.has(value) || NAMES_FUNCTIONS_TOO.has(value)
  }

  /** Whether `name (column, …) AS (` begins at `index`, as in a WITH list. */
  #namesSubquery(index: number): boolean {
    let at = index + 1
    do at += 2
    while (this.#syntax(at) === ',' && this.#tokens[at - 1]?.kind !== 'mark')
    return (
      this.#syntax(0) === 'with' &&
      `${this.#syntax(at)}${this.#syntax(at + 1)}${this.#syntax(at + 2)}` === ')as(' &&
      this.#syntax(at + 3) === 'select'
    )
  }

  /** Notes what else the call may do. */
  #callIsPure(index: number): boolean {
    const { kind, value } = this.#tokens[index] as Token
    const schema = this.#syntax(index - 1) === '.' ? this.#tokens[index - 2]?.value : undefined
    if (this.#pure.has(value) || this.#pure.has(`${schema}.${value}`)) return true
    const builtIn = kind === 'word' && (schema === undefined || schema === 'pg_catalog')
    if (builtIn && PURE[this.#dialect].has(value)) return true
    if (builtIn && value === 'set_config') {
      if (this.effects.settings === 'none') this.effects.settings = 'spelt'
      return true
    }
    if (!builtIn || !HARMLESS.has(value)) this.#unknown()
    return false
  }

  #tablesNamed(): Set<string> {
    const tables = new Set<string>()
    let opener = ''
    for (const [index, { kind, value }] of this.#tokens.entries()) {
      const next = this.#syntax(index + 1)
      const syntax = this.#syntax(index - 1) === '.' || next === '.' ? '' : this.#syntax(index)
      // Straight after INTO, UPDATE or FROM, even `value` is a table.
      const isFirst = BEFORE_TABLES.has(this.#syntax(index - 1))
      if (
        opener !== '' &&
        kind !== 'mark' &&
        next !== '.' &&
        !RESERVED.has(syntax) &&
        (isFirst || !AFTER_TABLES.has(syntax))
      )
        tables.add(value.toLowerCase())
      if (BEFORE_TABLES.has(syntax)) {
        if (syntax !== 'update' || !NOT_A_STATEMENT_AFTER.has(this.#syntax(index - 1))) opener = syntax
      } else if (AFTER_TABLES.has(syntax) || (syntax === '(' && (opener === 'into' || opener === 'insert')))
        opener = ''
    }
    tables.delete('')
    return tables
  }
}
