import { classify, type Effects, UNKNOWN } from './classifier.js'
import { fingerprint } from './fingerprint.js'
import { shapeOf } from './shape.js'
import { type Dialect, tokenize } from './tokenizer.js'

/** A longer text is not read, and counts as a write. */
const MAX_LENGTH = 2 ** 20
const MAX_SHAPE_LENGTH = 4096
const MAX_LITERALS = 32

const REMEMBERED = 1000
const MAX_REMEMBERED_LENGTH = 4096

/** All that is known of one text of SQL. */
export interface Statement extends Omit<Effects, 'names'> {
  readonly shape: string
  /** Of the whole text, literals included. */
  readonly fingerprint: number
  /** The fingerprints of its names, and of its first strings. */
  readonly names: readonly number[]
  readonly literals: readonly number[]
}

export const UNREADABLE: Statement = {
  ...UNKNOWN,
  shape: '(unreadable)',
  fingerprint: 0,
  names: [],
  literals: [],
}

/** Reads one dialect's statements, and remembers the latest short ones. */
export class Statements {
  readonly #dialect: Dialect
  readonly #pure: ReadonlySet<string>
  readonly #known = new Map<string, Statement>()

  constructor(dialect: Dialect, pureFunctions: readonly string[] = []) {
    this.#dialect = dialect
    this.#pure = new Set(pureFunctions.map((name) => name.toLowerCase()))
  }

  read(sql: unknown): Statement {
    if (typeof sql !== 'string') return UNREADABLE
    if (sql.length > MAX_LENGTH) return { ...UNREADABLE, shape: '(longer than 1 MiB)' }
    if (sql.length > MAX_REMEMBERED_LENGTH) return this.#analyse(sql)
    let statement = this.#known.get(sql)
    if (statement === undefined) {
      statement = this.#analyse(sql)
      if (this.#known.size === REMEMBERED) this.#known.clear()
      this.#known.set(sql, statement)
    }
    return statement
  }

  #analyse(sql: string): Statement {
    const dialect = this.#dialect
    const usual = tokenize(sql, dialect, dialect === 'mysql')
    let effects = usual.fault === undefined ? classify(usual.tokens, dialect, this.#pure) : UNKNOWN
    let { tokens } = usual
    if (usual.ambiguous) {
      // A setting decides what a backslash does. Where the text means something under both, it must be a read under both.
      const other = tokenize(sql, dialect, dialect !== 'mysql')
      if (usual.fault === 'open') tokens = other.tokens
      if (other.fault !== 'open') {
        const second = other.fault === undefined ? classify(other.tokens, dialect, this.#pure) : UNKNOWN
        effects = either(effects, second)
      }
    }
    const shape = shapeOf(sql, tokens)
    const { plain, everything, begins, settings, looksBack } = effects
    return {
      plain,
      everything,
      begins,
      settings,
      looksBack,
      shape: shape.length > MAX_SHAPE_LENGTH ? abridged(shape) : shape,
      fingerprint: fingerprint(sql),
      names: Array.from(effects.names, (name) => fingerprint(name)),
      literals: tokens
        .filter(({ kind }) => kind === 'text')
        .slice(0, MAX_LITERALS)
        .map(({ value }) => fingerprint(value)),
    }
  }
}

function either(first: Effects, second: Effects): Effects {
  return {
    ...first,
    plain: first.plain && second.plain,
    names: new Set([...first.names, ...second.names]),
    everything: first.everything || second.everything,
    begins: first.begins || second.begins,
    settings: first.settings === second.settings ? first.settings : 'unknown',
  }
}

/** Keeps the end, where the conditions are, and a mark that tells it from others with the same ends. */
function abridged(shape: string): string {
  const half = MAX_SHAPE_LENGTH / 2
  return [shape.slice(0, half), `…${fingerprint(shape).toString(36)}…`, shape.slice(-half)].join(' ')
}
