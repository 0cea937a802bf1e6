export type Dialect = 'postgres' | 'mysql'

export interface Token {
  /** `name` is quoted and `word` is not. `text` is a string literal, and `mark` any other character. */
  readonly kind: 'word' | 'name' | 'text' | 'number' | 'parameter' | 'mark'
  /** A word or a name in lower case, the inside of a string, or a mark. */
  readonly value: string
  readonly start: number
  readonly end: number
}

export interface Tokens {
  readonly tokens: Token[]
  /** `open`: a quote or a comment is never closed. `odd`: servers differ in how they read it, or run a comment. */
  fault: 'open' | 'odd' | undefined
  /** Whether the other setting for backslashes would end a string elsewhere. */
  ambiguous: boolean
  /** Whether the text ends in a `--` comment, which would swallow whatever is appended. */
  endsInComment: boolean
}

const NUMBER = /^(?:0x[\da-f_]+|0b[01_]+|0o[0-7_]+|(?:\d[\d_]*\.?[\d_]*|\.\d+)(?:e[+-]?\d+)?)$/i
const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y

const isDigit = (code: number): boolean => code >= 48 && code <= 57
const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13)
const startsWord = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code >= 128
const inWord = (code: number): boolean => startsWord(code) || isDigit(code) || code === 36

/** The word or mark at `index`. It is empty for what is quoted, which is never syntax. */
export function syntaxAt(tokens: readonly Token[], index: number): string {
  const token = tokens[index]
  return token !== undefined && (token.kind === 'word' || token.kind === 'mark') ? token.value : ''
}

/** Splits SQL into tokens in one pass, and drops its comments. `backslashes` is whether they escape in strings. */
export function tokenize(sql: string, dialect: Dialect, backslashes: boolean): Tokens {
  return new Tokenizer(sql, dialect === 'mysql', backslashes).run()
}

class Tokenizer implements Tokens {
  readonly tokens: Token[] = []
  fault: Tokens['fault'] = undefined
  ambiguous = false
  endsInComment = false
  readonly #sql: string
  readonly #mysql: boolean
  readonly #backslashes: boolean

  constructor(sql: string, mysql: boolean, backslashes: boolean) {
    this.#sql = sql
    this.#mysql = mysql
    this.#backslashes = backslashes
  }

  run(): Tokens {
    for (let at = 0; at < this.#sql.length; ) at = this.#read(at)
    return this
  }

  /** Reads what begins at `at`, and returns where it ends. */
  #read(at: number): number {
    const sql = this.#sql
    const mysql = this.#mysql
    const code = sql.charCodeAt(at)
    if (isSpace(code)) return at + 1
    if (startsWord(code)) return this.#word(at)
    const next = sql.charCodeAt(at + 1)
    const char = sql[at] as string
    if (isDigit(code) || (char === '.' && isDigit(next) && !this.#followsName(at))) return this.#number(at)
    if (char === "'" || (char === '"' && mysql)) return this.#quoted('text', at, at, this.#backslashes, true)
    if (char === (mysql ? '`' : '"')) return this.#quoted('name', at, at, false, false)
    if (char === '-' && next === 45 && !(mysql && sql.charCodeAt(at + 2) > 32)) return this.#lineComment(at)
    if (char === '#' && mysql) return this.#lineComment(at)
    if (char === '/' && next === 42) return this.#blockComment(at)
    if (char === '$') return mysql ? this.#word(at) : this.#dollar(at)
    if (char === '\\' || code < 32 || code === 127) this.fault ??= 'odd'
    return this.#add(char === '?' && mysql ? 'parameter' : 'mark', char, at, at + 1)
  }

  #add(kind: Token['kind'], value: string, start: number, end: number): number {
    this.tokens.push({ kind, value, start, end })
    return end
  }

  #followsName(at: number): boolean {
    const last = this.tokens.at(-1)
    return this.#mysql && last?.end === at && (last.kind === 'word' || last.kind === 'name')
  }

  #word(start: number): number {
    const sql = this.#sql
    let end = start + 1
    while (inWord(sql.charCodeAt(end))) end++
    const word = sql.slice(start, end).toLowerCase()
    if (word.length === 1 && sql[end] === "'") {
      if (word === 'e' && !this.#mysql) return this.#escapedText(start, end)
      if ('bnx'.includes(word)) return this.#quoted('text', start, end, this.#backslashes, true)
    }
    // U&"…" spells a name with escapes.
    if (word === 'u' && sql[end] === '&' && !this.#mysql) this.fault ??= 'odd'
    return this.#add('word', word, start, end)
  }

  /** A string on the next line continues an E string, escapes and all. */
  #escapedText(start: number, quote: number): number {
    let end = this.#quoted('text', start, quote, true, false)
    for (;;) {
      let next = end
      while (isSpace(this.#sql.charCodeAt(next))) next++
      if (this.#sql.startsWith('--', next)) this.fault ??= 'odd'
      if (this.#sql[next] !== "'") return end
      end = this.#quoted('text', next, next, true, false)
    }
  }

  #number(start: number): number {
    const sql = this.#sql
    let end = start + 1
    for (; ; end++) {
      const code = sql.charCodeAt(end)
      const isSign =
        (code === 43 || code === 45) &&
        (sql.charCodeAt(end - 1) | 32) === 101 &&
        isDigit(sql.charCodeAt(end + 1))
      if (!inWord(code) && code !== 46 && !(isSign && sql[start + 1] !== 'x')) break
    }
    // Some servers read `1into` as two tokens, some as a name, and some refuse it.
    if (end - start > 400 || !NUMBER.test(sql.slice(start, end))) this.fault ??= 'odd'
    return this.#add('number', '', start, end)
  }

  #quoted(kind: 'text' | 'name', start: number, quote: number, escapes: boolean, bySetting: boolean): number {
    const sql = this.#sql
    const mark = sql.charCodeAt(quote)
    for (let at = quote + 1; at < sql.length; at++) {
      const code = sql.charCodeAt(at)
      if (code === 92) {
        const next = sql.charCodeAt(at + 1)
        if (bySetting && next === mark) this.ambiguous = true
        if (escapes || next === 92) at++
      } else if (code === 0) this.fault ??= 'odd'
      else if (code === mark && sql.charCodeAt(++at) !== mark) {
        const inside = sql.slice(quote + 1, at - 1)
        return this.#add(
          kind,
          kind === 'name' ? inside.toLowerCase().replace(/(["`])\1/g, '$1') : inside,
          start,
          at,
        )
      }
    }
    return this.#unclosed(start)
  }

  #dollar(start: number): number {
    const sql = this.#sql
    let end = start + 1
    while (isDigit(sql.charCodeAt(end))) end++
    if (end > start + 1) return this.#add('parameter', '', start, end)
    DOLLAR_TAG.lastIndex = start
    const [tag] = DOLLAR_TAG.exec(sql) ?? []
    if (tag === undefined) return this.#add('mark', '$', start, end)
    const close = sql.indexOf(tag, start + tag.length)
    return close === -1
      ? this.#unclosed(start)
      : this.#add('text', sql.slice(start + tag.length, close), start, close + tag.length)
  }

  #lineComment(start: number): number {
    const sql = this.#sql
    let end = start
    for (; end < sql.length && sql[end] !== '\n' && (this.#mysql || sql[end] !== '\r'); end++) {
      if (sql[end] === '\0') this.fault ??= 'odd'
    }
    this.endsInComment = end === sql.length
    return end
  }

  #blockComment(start: number): number {
    const sql = this.#sql
    if (this.#mysql && (sql[start + 2] === '!' || sql.startsWith('M!', start + 2))) this.fault ??= 'odd'
    for (let at = start + 2, depth = 1; at < sql.length; at++) {
      if (sql[at] === '*' && sql[at + 1] === '/') {
        if (--depth === 0) return at + 2
        at++
      } else if (sql[at] === '/' && sql[at + 1] === '*' && !this.#mysql) {
        depth++
        at++
      }
    }
    return this.#unclosed(start)
  }

  #unclosed(start: number): number {
    this.fault = 'open'
    return this.#add('text', '', start, this.#sql.length)
  }
}
