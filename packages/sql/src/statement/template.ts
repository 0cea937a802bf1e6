import { createHash } from 'node:crypto'
import { classify } from './classifier.js'
import { gapsOf } from './comments.js'
import { combine, type Effects, UNKNOWN } from './effects.js'
import { fingerprint } from './fingerprint.js'
import { shapeOf } from './shape.js'
import { type Slots, slotsOf } from './slots.js'
import { type Dialect, type Token, tokenize } from './tokenizer.js'

const MAX_SHAPE_LENGTH = 4096
const MAX_STRINGS = 32

/** A whole number, or a string with no quote or backslash in it. One can replace another without changing the syntax. */
const SIMPLE_LITERAL = /^(?:\d{1,18}|'[^'\\\0]*')$/

/** What all texts have in common that differ only in their simple literals. */
export interface Template extends Slots {
  readonly effects: Effects
  /** The fingerprints of `effects.names`. */
  readonly tables: readonly number[]
  /** Equal only for equal templates, whatever comments they have. */
  readonly key: string
  readonly id: number
  /** For reports: the statement with no value in it. */
  readonly shape: string
  /** The text around the literals, with their quotes. */
  readonly pieces: readonly string[]
  /** Whether each literal is a string. */
  readonly quoted: readonly boolean[]
  /** The fingerprints of the first strings that are no simple literal. */
  readonly strings: readonly number[]
  /** Whether a comment that is appended to the text would be read as one. */
  readonly takesComment: boolean
}

/** One text of SQL. */
export interface Statement {
  readonly template: Template
  /** Its simple literals, without their quotes. */
  readonly literals: readonly string[]
}

export const digest = (text: string): string =>
  createHash('sha256').update(text, 'utf16le').digest('base64').slice(0, 22)

export function unreadable(shape: string): Statement {
  const slots = { paging: new Set<number>(), listLength: 0, takesArrays: false }
  const text = { key: '', id: 0, shape, pieces: [], quoted: [], strings: [], takesComment: false }
  return { template: { effects: UNKNOWN, tables: [], ...text, ...slots }, literals: [] }
}

/** The text that `template` has with these literals. */
export function fill({ pieces }: Template, literals: readonly string[]): string {
  return pieces.reduce((text, piece, index) => text + literals[index - 1] + piece)
}

/** Reads a text in full. */
export function parse(sql: string, dialect: Dialect, pure: ReadonlySet<string>): Statement {
  const { tokens, effects, isUnambiguous, endsInComment } = read(sql, dialect, pure)
  const isSimple = ({ kind, start, end }: Token): boolean =>
    (kind === 'number' || kind === 'text') && SIMPLE_LITERAL.test(sql.slice(start, end))
  const simple = new Set(isUnambiguous ? tokens.filter(isSimple) : [])
  const gaps = gapsOf(sql, tokens, dialect)
  const parts = tokens.map((token, index) => {
    const text = simple.has(token) ? `\0${token.kind}` : sql.slice(token.start, token.end)
    return gaps[index] + text
  })
  const key = digest(isUnambiguous ? parts.join('').replace(/ ?;$/, '') + gaps.at(-1) : sql)
  const pieces: string[] = []
  const literals: string[] = []
  let from = 0
  for (const { kind, start, end } of simple) {
    const quote = kind === 'text' ? 1 : 0
    pieces.push(sql.slice(from, start + quote))
    from = end - quote
    literals.push(sql.slice(start + quote, from))
  }
  pieces.push(sql.slice(from))
  const template: Template = {
    effects,
    tables: Array.from(effects.names, (name) => fingerprint(name)),
    key,
    id: fingerprint(key),
    shape: abridge(shapeOf(sql, tokens)),
    pieces,
    quoted: Array.from(simple, ({ kind }) => kind === 'text'),
    strings: tokens
      .filter((token) => token.kind === 'text' && !simple.has(token))
      .slice(0, MAX_STRINGS)
      .map(({ value }) => fingerprint(value)),
    takesComment: isUnambiguous && !endsInComment,
    ...slotsOf(sql, tokens, simple),
  }
  return { template, literals }
}

interface Reading {
  tokens: readonly Token[]
  effects: Effects
  /** Whether every server, under every setting, finds these very tokens. */
  isUnambiguous: boolean
  endsInComment: boolean
}

function read(sql: string, dialect: Dialect, pure: ReadonlySet<string>): Reading {
  const usual = tokenize(sql, dialect, dialect === 'mysql')
  let { tokens } = usual
  let effects = usual.fault === undefined ? classify(sql, tokens, dialect, pure) : UNKNOWN
  if (usual.ambiguous) {
    // A setting decides what a backslash does. Where the text means something under both, it may do what either does.
    const other = tokenize(sql, dialect, dialect !== 'mysql')
    if (usual.fault === 'open') tokens = other.tokens
    if (other.fault !== 'open') {
      const both = [effects, other.fault === undefined ? classify(sql, other.tokens, dialect, pure) : UNKNOWN]
      const kind = (['change', 'read'] as const).find((each) => both.some((one) => one.kind === each))
      effects = combine(both, kind ?? 'plain')
      // Which value a setting gets is not known either.
      effects = { ...effects, settings: effects.settings.map(({ name }) => ({ name, value: undefined })) }
    }
  }
  const isUnambiguous = usual.fault === undefined && !usual.ambiguous
  return { tokens, effects, isUnambiguous, endsInComment: usual.endsInComment }
}

/** Keeps the end, where the conditions are, and a mark that tells it from others with the same ends. */
function abridge(shape: string): string {
  if (shape.length <= MAX_SHAPE_LENGTH) return shape
  const half = MAX_SHAPE_LENGTH / 2
  return [shape.slice(0, half), `…${fingerprint(shape).toString(36)}…`, shape.slice(-half)].join(' ')
}
