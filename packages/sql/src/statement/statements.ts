import { ofText } from '@reqcache/core/internal'
import { startOfTrailingComment } from './comments.js'
import { parse, type Statement, type Template, unreadable } from './template.js'
import type { Dialect } from './tokenizer.js'
import { RELATIVE_TIME } from './vocabulary.js'

/** A longer text is not read, and counts as a write. */
const MAX_LENGTH = 2 ** 20
const MAX_REMEMBERED_LENGTH = 2 ** 17
/** In characters, over all that is remembered. Each entry counts for some more, for what is known of it. */
const MAX_REMEMBERED = 2 ** 21
const ENTRY_OVERHEAD = 1000

/**
 * Finds what are probably the simple literals, far faster than the tokenizer. The first alternative passes
 * over all that lies between two of them, quoted names included. The others capture a string and a number.
 */
const LITERALS =
  /(?:[^"`'\d]+|"[^"]*"|`[^`]*`)+|'([^'\\\0]*)'|(?<![\w$.\u0080-\uffff])(\d{1,18})(?![\w$.\u0080-\uffff])/g

const UNREADABLE = unreadable('(unreadable)')
const TOO_LONG = unreadable('(longer than 1 MiB)')

/** Reads one dialect's statements. It remembers the latest, so that each template is parsed once. */
export class Statements {
  readonly #dialect: Dialect
  readonly #pure: ReadonlySet<string>
  readonly #byText = new Map<string, Statement>()
  /** By the text without its literals. */
  readonly #templates = new Map<string, Template>()
  #remembered = 0
  /** A pool and then its connection read the same text. */
  #lastText: unknown
  #last: Statement = UNREADABLE

  constructor(dialect: Dialect, pureFunctions: readonly string[] = []) {
    this.#dialect = dialect
    this.#pure = new Set(pureFunctions.map((name) => name.toLowerCase()))
  }

  read(sql: unknown): Statement {
    if (typeof sql !== 'string') return UNREADABLE
    if (sql.length > MAX_LENGTH) return TOO_LONG
    if (sql !== this.#lastText) {
      this.#last = this.#readWithoutComment(sql)
      this.#lastText = sql
    }
    return this.#last
  }

  #readWithoutComment(sql: string): Statement {
    const comment = startOfTrailingComment(sql)
    if (comment !== undefined) {
      const statement = this.#read(sql.slice(0, comment))
      if (statement.template.takesComment) return statement
    }
    return this.#read(sql)
  }

  #read(sql: string): Statement {
    if (sql.length > MAX_REMEMBERED_LENGTH) return parse(sql, this.#dialect, this.#pure)
    return this.#byText.get(ofText(sql)) ?? this.#readByTemplate(sql)
  }

  #readByTemplate(sql: string): Statement {
    const { pieces, literals, namesTime } = this.#split(sql)
    // A text with a NUL in it is never remembered as a template, and could pass for one here.
    const canBeTemplate = !namesTime && !sql.includes('\0')
    const skeleton = pieces.join('\0')
    const known = canBeTemplate ? this.#templates.get(ofText(skeleton)) : undefined
    if (known !== undefined) return { template: known, literals }

    const statement = parse(sql, this.#dialect, this.#pure)
    const { template } = statement
    this.#remembered += sql.length + ENTRY_OVERHEAD
    if (this.#remembered > MAX_REMEMBERED) {
      this.#byText.clear()
      this.#templates.clear()
      this.#remembered = 0
    }
    this.#byText.set(ofText(sql), statement)
    // The quick split is trusted only where the tokenizer has found the very same literals.
    const agrees = template.takesComment && template.pieces.join('\0') === skeleton
    const dependsOnLiterals = template.effects.settings.length > 0 || template.effects.taints
    if (canBeTemplate && agrees && !dependsOnLiterals && !/set_config|pg_temp/i.test(sql))
      this.#templates.set(ofText(skeleton), template)
    return statement
  }

  #split(sql: string): { pieces: string[]; literals: string[]; namesTime: boolean } {
    const pieces: string[] = []
    const literals: string[] = []
    let namesTime = false
    let from = 0
    LITERALS.lastIndex = 0
    for (let match = LITERALS.exec(sql); match !== null; match = LITERALS.exec(sql)) {
      const [, text, number] = match
      const literal = text ?? number
      if (literal === undefined) continue
      const start = text === undefined ? match.index : match.index + 1
      pieces.push(sql.slice(from, start))
      literals.push(literal)
      from = start + literal.length
      namesTime ||= text !== undefined && this.#dialect === 'postgres' && RELATIVE_TIME.test(text)
    }
    pieces.push(sql.slice(from))
    return { pieces, literals, namesTime }
  }
}
