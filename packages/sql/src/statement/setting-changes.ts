import type { Operand, SettingChange } from './effects.js'
import { type Dialect, syntaxAt, type Token } from './tokenizer.js'
import { VARYING_WORDS, words } from './vocabulary.js'

/** The value of a setting that is back at its default. */
export const DEFAULT = '(default)'

/** Marks a value that is given as it is. In a SET statement, the same text could mean something else. */
export const exactly = (value: string): string => `=${value}`

/** PostgreSQL's own syntax for some settings. */
const SPECIAL_NAMES: readonly [syntax: string, name: string][] = [
  ['time zone', 'timezone'],
  ['session authorization', 'session_authorization'],
  ['xml option', 'xmloption'],
  ['schema', 'search_path'],
  ['names', 'client_encoding'],
  ['all', '(all)'],
]
const SCOPES = words('session local')
const COMPUTING_MARKS = words('( @')

/** Reads the statements that make settings. `tokens` are those of one statement of `sql`. */
export class SettingReader {
  readonly #sql: string
  readonly #tokens: readonly Token[]
  readonly #dialect: Dialect

  constructor(sql: string, tokens: readonly Token[], dialect: Dialect) {
    this.#sql = sql
    this.#tokens = tokens
    this.#dialect = dialect
  }

  /** For SET, RESET, DISCARD and USE. */
  statement(): SettingChange[] {
    const verb = this.#syntax(0)
    if (verb === 'use') return [{ name: '(database)', value: this.#value(1, this.#tokens.length) }]
    if (verb === 'discard') return this.#syntax(1) === 'all' ? [{ name: '(connection)', value: DEFAULT }] : []
    return this.#dialect === 'mysql' ? this.#mysqlSet() : this.#postgresSet()
  }

  /** For the call of `set_config` at `index`. It is `undefined` if not even the setting's name can be told. */
  setConfig(index: number): SettingChange[] | undefined {
    const args = this.#splitAtCommas(index + 2)
    if (args.length !== 3) return undefined
    const [name, given, isLocal] = args.map(([from, to]) => this.#argument(from, to))
    const value = typeof given === 'string' ? exactly(given) : given
    if (isLocal === 'true') return []
    if (name === undefined) return undefined
    if (typeof isLocal === 'number') return [{ name, value, isLocal }]
    return [{ name, value: isLocal === 'false' ? value : undefined }]
  }

  /** Whether it is a SELECT of nothing but calls of `set_config`, each of which then runs exactly once. */
  selectsOnlySetConfig(): boolean {
    return (
      this.#syntax(0) === 'select' &&
      this.#splitAtCommas(1).every(([from, to]) => {
        const call = this.#syntax(from) === 'pg_catalog' ? from + 2 : from
        const close = this.#splitAtCommas(call + 2).at(-1)?.[1] ?? 0
        const hasAlias = this.#syntax(close + 1) === 'as'
        return this.#syntax(call) === 'set_config' && to === close + (hasAlias ? 3 : 1)
      })
    )
  }

  #syntax(index: number): string {
    return syntaxAt(this.#tokens, index)
  }

  #postgresSet(): SettingChange[] {
    const { length } = this.#tokens
    const hasScope = this.#syntax(1) === 'session' && !['authorization', '.'].includes(this.#syntax(2))
    const start = hasScope ? 2 : 1
    if (this.#syntax(start) === 'characteristics') return [this.#wholeText('transaction')]
    let end = start + 1
    while (this.#syntax(end) === '.') end += 2
    let name = this.#words(start, end, '')
    for (const [syntax, special] of SPECIAL_NAMES) {
      const count = syntax.split(' ').length
      if (end === start + 1 && this.#words(start, start + count, ' ') === syntax)
        [name, end] = [special, start + count]
    }
    if (this.#syntax(end) === '=' || this.#syntax(end) === 'to') end++
    const isReset = this.#syntax(0) === 'reset' || this.#syntax(end) === 'default'
    return [{ name, value: isReset ? DEFAULT : this.#value(end, length) }]
  }

  #mysqlSet(): SettingChange[] {
    return this.#splitAtCommas(1).map(([from, to]) => {
      let start = from
      if (this.#syntax(start) === '@' && this.#syntax(start + 1) === '@') start += 2
      if (SCOPES.has(this.#syntax(start))) start += this.#syntax(start + 1) === '.' ? 2 : 1
      let equals = start
      while (equals < to && this.#syntax(equals) !== '=') equals++
      // NAMES, ROLE and TRANSACTION have no equals sign.
      if (equals === to) return this.#wholeText(this.#syntax(start))
      const name = this.#words(
        start,
        this.#syntax(equals - 1) === ':' ? equals - 1 : equals,
        '',
      ).toLowerCase()
      // GLOBAL holds for the assignments that follow it too, which then leave this connection as it was.
      const followsGlobal = /\b(?:global|persist)/.test(this.#words(0, from, ' '))
      return { name, value: followsGlobal ? undefined : this.#value(equals + 1, to) }
    })
  }

  /** For a statement that may set only a part of something, so that it does not replace another like it. */
  #wholeText(subject: string): SettingChange {
    const text = this.#value(1, this.#tokens.length)
    return { name: `${subject} ${text}`, value: text }
  }

  #words(from: number, to: number, separator: string): string {
    return this.#tokens
      .slice(from, to)
      .map(({ value }) => value)
      .join(separator)
  }

  #value(from: number, to: number): Operand | undefined {
    const tokens = this.#tokens.slice(from, to)
    if (tokens.length === 1 && tokens[0]?.kind === 'parameter') return this.#parameter(from)
    const isComputed = ({ kind, value }: Token): boolean =>
      kind === 'parameter' ||
      (kind === 'mark' && COMPUTING_MARKS.has(value)) ||
      (kind === 'word' && (VARYING_WORDS.has(value) || value === 'next' || value === 'nextval'))
    if (tokens.some(isComputed)) return undefined
    return tokens.map(({ start, end }) => this.#sql.slice(start, end)).join(' ')
  }

  /** One string, boolean or parameter, which may be cast to text. */
  #argument(from: number, to: number): Operand | undefined {
    const { kind, value, start } = this.#tokens[from] ?? {}
    if (to > from + 1 && this.#words(from + 1, to, '') !== '::text') return undefined
    if (kind === 'parameter') return this.#parameter(from)
    if (kind === 'word') return value === 'true' || value === 'false' ? value : undefined
    return kind === 'text' && this.#sql[start as number] === "'" && !/['\\]/.test(value as string)
      ? value
      : undefined
  }

  #parameter(index: number): number {
    const { start, end } = this.#tokens[index] as Token
    if (this.#dialect === 'postgres') return Number(this.#sql.slice(start + 1, end)) - 1
    return this.#tokens.slice(0, index).filter(({ kind }) => kind === 'parameter').length
  }

  /** The ranges between commas, from `start` to the bracket that closes the list or to the end. */
  #splitAtCommas(start: number): [from: number, to: number][] {
    const ranges: [number, number][] = []
    let [from, at, depth] = [start, start, 0]
    for (; at < this.#tokens.length; at++) {
      const syntax = this.#syntax(at)
      if (syntax === '(') depth++
      else if (syntax === ')' && depth-- === 0) break
      else if (syntax === ',' && depth === 0) {
        ranges.push([from, at])
        from = at + 1
      }
    }
    return [...ranges, [from, at]]
  }
}
