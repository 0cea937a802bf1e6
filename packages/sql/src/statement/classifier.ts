import { CallFinder } from './calls.js'
import { combine, type Effects, PLAIN } from './effects.js'
import { SettingReader } from './setting-changes.js'
import { tablesNamed } from './tables.js'
import { type Dialect, syntaxAt, type Token } from './tokenizer.js'
import {
  LIVE_STATE,
  PURE,
  RELATIVE_TIME,
  RESERVED,
  VARYING_FUNCTIONS,
  VARYING_WORDS,
  WAITING_FUNCTIONS,
  WRITING_WORDS,
  words,
} from './vocabulary.js'

const MAX_UNKNOWN_FUNCTIONS = 100

const READS = words('select with (')
const ROW_WRITES = words('insert update delete replace merge')
const OTHER_QUERIES = words('values explain copy declare')
const DESCRIPTIONS = words('show describe desc')
const INERT = words('savepoint release rollback abort listen unlisten notify close deallocate')
const DEFINITIONS = words(
  'create alter drop truncate rename comment grant revoke vacuum analyze reindex refresh',
)
const REDEFINITIONS = words('create alter drop')
const BEFORE_TEMPORARY = words('create drop replace global local')
const LOCAL_SETTINGS = words('local transaction constraints')
const LOCKS = words('update share no key')
const LOOKS_BACK = words('found_rows row_count warnings warning_count')

/** `tokens` are those of `sql`. `pure` holds the user's own pure functions, in lower case. */
export function classify(
  sql: string,
  tokens: readonly Token[],
  dialect: Dialect,
  pure: ReadonlySet<string>,
): Effects {
  const statements: Token[][] = [[]]
  for (const token of tokens) {
    if (token.kind === 'mark' && token.value === ';') statements.push([])
    else statements.at(-1)?.push(token)
  }
  const all = statements
    .filter((statement) => statement.length > 0)
    .map((statement) => new Classifier(sql, statement, dialect, pure).run())
  return all.length === 1 && statements.length <= 2 ? (all[0] as Effects) : combine(all, 'change')
}

/** Reads one statement. It begins as a plain read, and each thing that is found can only make it less. */
class Classifier {
  readonly #effects: { -readonly [K in keyof Effects]: Effects[K] } = { ...PLAIN }
  readonly #sql: string
  readonly #tokens: readonly Token[]
  readonly #dialect: Dialect
  readonly #pure: ReadonlySet<string>
  readonly #settings: SettingReader

  constructor(sql: string, tokens: readonly Token[], dialect: Dialect, pure: ReadonlySet<string>) {
    this.#sql = sql
    this.#tokens = tokens
    this.#dialect = dialect
    this.#pure = pure
    this.#settings = new SettingReader(sql, tokens, dialect)
  }

  run(): Effects {
    const effects = this.#effects
    const isPostgres = this.#dialect === 'postgres'
    const [verb, second] = [this.#syntax(0), this.#syntax(1)]
    if (DESCRIPTIONS.has(verb)) this.#varies("reads the server's own state")
    else if (!READS.has(verb)) this.#changes(`is a ${verb.toUpperCase()} statement`)

    if (READS.has(verb) || ROW_WRITES.has(verb) || OTHER_QUERIES.has(verb)) this.#query(verb)
    else if (verb === 'set' && second !== 'statement') this.#set(second)
    else if (isPostgres ? verb === 'reset' || verb === 'discard' : verb === 'use') this.#set('')
    else if ((verb === 'begin' && second !== 'not') || (verb === 'start' && second === 'transaction'))
      effects.begins = true
    else if (verb === 'commit' || verb === 'end') effects.everything = second === 'prepared'
    else if (DEFINITIONS.has(verb)) this.#definition()
    else if (!INERT.has(verb) && !DESCRIPTIONS.has(verb) && !(verb === 'lock' && isPostgres)) {
      effects.changesCatalog = verb === 'do'
      effects.everything = effects.taints = true
    }
    effects.looksBack = effects.kind !== 'plain' && !isPostgres && this.#has(LOOKS_BACK)
    return effects
  }

  #syntax(index: number): string {
    return syntaxAt(this.#tokens, index)
  }

  #has(list: ReadonlySet<string>): boolean {
    return this.#tokens.some(({ kind, value }) => (kind === 'word' || kind === 'name') && list.has(value))
  }

  #varies(reason: string): void {
    if (this.#effects.kind === 'plain') Object.assign(this.#effects, { kind: 'read', reason })
  }

  #changes(reason: string): void {
    if (this.#effects.kind !== 'change') Object.assign(this.#effects, { kind: 'change', reason })
  }

  #taints(reason: string): void {
    Object.assign(this.#effects, { kind: 'change', reason, taints: true })
  }

  #set(second: string): void {
    const isPostgres = this.#dialect === 'postgres'
    // These end with the transaction. In MySQL, LOCAL means the whole connection.
    if (this.#syntax(2) !== '.' && (isPostgres ? LOCAL_SETTINGS.has(second) : second === 'transaction'))
      return
    if (!isPostgres && this.#tokens.some((_, index) => this.#syntax(index) === '(')) this.#scan()
    const settings = this.#settings.statement()
    Object.assign(this.#effects, {
      reason: 'makes a setting',
      names: new Set(),
      settings,
      onlySets: settings.length > 0,
    })
  }

  #definition(): void {
    this.#effects.everything = true
    this.#effects.changesCatalog = REDEFINITIONS.has(this.#syntax(0))
    if (this.#namesTemporaryTable(BEFORE_TEMPORARY)) this.#taints('makes a temporary table')
  }

  #query(verb: string): void {
    const effects = this.#effects
    this.#scan()
    if (effects.kind !== 'change') return
    effects.names = tablesNamed(this.#tokens)
    effects.writesRows = ROW_WRITES.has(verb) || (verb === 'with' && effects.reason === 'writes')
    const mayCreate = verb === 'explain' || (!ROW_WRITES.has(verb) && this.#has(words('into')))
    if (mayCreate && this.#namesTemporaryTable(words('into create global local'))) {
      effects.everything = true
      this.#taints('makes a temporary table')
    }
    if (effects.settings.length === 0) return
    effects.onlySets = this.#settings.selectsOnlySetConfig()
    if (!effects.onlySets) effects.settings = effects.settings.map(({ name }) => ({ name, value: undefined }))
  }

  /** A column may be called `temp` too, so the word counts only after one of `keywords`. */
  #namesTemporaryTable(keywords: ReadonlySet<string>): boolean {
    return this.#tokens.some(
      ({ value }, index) =>
        value === 'pg_temp' ||
        ((value === 'temp' || value === 'temporary') && keywords.has(this.#syntax(index - 1))),
    )
  }

  /** Collects every name, and looks at every call. */
  #scan(): void {
    const isMysql = this.#dialect === 'mysql'
    const calls = new CallFinder(this.#tokens, this.#dialect)
    const names = new Set<string>()
    for (const [index, { kind, value, start }] of this.#tokens.entries()) {
      if (kind === 'number' || kind === 'parameter') continue
      if (kind === 'mark') {
        if (isMysql) this.#mysqlMark(value, index)
      } else if (kind === 'text') {
        // Under ANSI_QUOTES, MySQL's strings in double quotes are names.
        if (isMysql && this.#sql[start] === '"') this.#name(index, calls, names)
        else if (!isMysql && RELATIVE_TIME.test(value)) this.#varies('names a relative time')
      } else this.#name(index, calls, names)
    }
    this.#effects.names = names
  }

  #mysqlMark(mark: string, index: number): void {
    if (mark === ':' || (mark === '@' && this.#syntax(index - 1) === 'into'))
      this.#taints('assigns a variable')
    else if (mark === '@') this.#varies('reads a variable')
  }

  #name(index: number, calls: CallFinder, names: Set<string>): void {
    if (calls.isCall(index)) {
      this.#call(index)
      return
    }
    const { kind, value } = this.#tokens[index] as Token
    const name = kind === 'text' ? value.slice(0, 64).toLowerCase() : value
    const next = this.#syntax(index + 1)
    // After a dot a keyword is only a name, though `sequence.nextval` is more.
    const isKeyword = kind === 'word' && (this.#syntax(index - 1) !== '.' || name.endsWith('val'))
    if (isKeyword) this.#keyword(name, next)
    if (kind !== 'text' && this.#isLiveState(name, next)) this.#varies("reads the server's own state")
    if (next !== '.' && !(isKeyword && RESERVED.has(name))) names.add(name)
  }

  #keyword(word: string, next: string): void {
    if ((word === 'for' && LOCKS.has(next)) || (word === 'lock' && next === 'in')) this.#changes('locks rows')
    else if (WRITING_WORDS.has(word) || (word === 'next' && next === 'value')) this.#changes('writes')
    else if (VARYING_WORDS.has(word) || (word === 'previous' && next === 'value'))
      this.#varies(`uses ${word.toUpperCase()}`)
  }

  #isLiveState(name: string, next: string): boolean {
    if (this.#dialect === 'mysql' && next === '.' && (name === 'mysql' || name === 'sys')) return true
    return LIVE_STATE.has(name) || (name.startsWith('pg_') && name !== 'pg_catalog')
  }

  #call(index: number): void {
    const effects = this.#effects
    const { kind, value } = this.#tokens[index] as Token
    const schema = this.#syntax(index - 1) === '.' ? this.#tokens[index - 2]?.value : undefined
    if (this.#pure.has(value) || this.#pure.has(`${schema}.${value}`)) return
    const builtIn = kind === 'word' && (schema === undefined || schema === 'pg_catalog') ? value : ''
    if (PURE[this.#dialect].has(builtIn)) return
    if (VARYING_FUNCTIONS.has(builtIn)) this.#varies(`calls ${value}()`)
    else if (WAITING_FUNCTIONS.has(builtIn)) this.#changes(`calls ${value}()`)
    else if (builtIn === 'set_config' && this.#dialect === 'postgres') {
      const settings = this.#settings.setConfig(index)
      if (settings === undefined) this.#taints('calls set_config() with a computed name')
      else this.#changes('makes a setting')
      effects.settings = [...effects.settings, ...(settings ?? [])]
    } else if (effects.unknownFunctions.length === MAX_UNKNOWN_FUNCTIONS) {
      effects.everything = true
      this.#taints('calls too many functions to ask about')
    } else if (!effects.unknownFunctions.includes(value)) {
      // A string in MySQL's double quotes may be a user's value, which must not be shown.
      effects.unknownFunctions = [...effects.unknownFunctions, kind === 'text' ? '?' : value]
    }
  }
}
