import { type Dialect, syntaxAt, type Token } from './tokenizer.js'
import { NAMES_FUNCTIONS_TOO, RESERVED, SYNTAX_AFTER, words } from './vocabulary.js'

const BEFORE_FIRST_TABLE = words('insert replace copy ignore low_priority high_priority delayed')

/** Tells a call of a function from other syntax that is a name and a bracket. When in doubt, it is a call. */
export class CallFinder {
  readonly #tokens: readonly Token[]
  readonly #dialect: Dialect
  /** The one kind of closing bracket after which an expression begins. */
  readonly #endsOfDistinctOn = new Set<number>()
  /** Each SET that belongs to an UPDATE. */
  readonly #setClauses = new Set<number>()

  constructor(tokens: readonly Token[], dialect: Dialect) {
    this.#tokens = tokens
    this.#dialect = dialect
    const brackets: number[] = []
    let inUpdate = false
    for (let index = 0; index < tokens.length; index++) {
      const syntax = this.#keyword(index)
      if (syntax === '(') brackets.push(index)
      else if (syntax === ')' && this.#syntax((brackets.pop() ?? 0) - 2) === 'distinct')
        this.#endsOfDistinctOn.add(index)
      else if (syntax === 'update') inUpdate = true
      else if (syntax === 'set' && inUpdate) {
        this.#setClauses.add(index)
        inUpdate = false
      }
    }
  }

  /** Whether the name at `index` is that of a function which the statement calls. */
  isCall(index: number): boolean {
    if (this.#syntax(index + 1) !== '(') return false
    // As an argument, a subquery has brackets of its own.
    if (this.#syntax(index + 2) === 'select' || this.#syntax(index + 2) === 'with') return false
    let first = index
    while (this.#syntax(first - 1) === '.') first -= 2
    if (this.#isTableOrType(first, index)) return false
    if (first < index) return true
    if (this.#followsOperand(index)) return false
    return (this.#tokens[index] as Token).kind !== 'word' || !this.#isSyntax(index)
  }

  #syntax(index: number): string {
    return syntaxAt(this.#tokens, index)
  }

  /** After a dot or after AS, a keyword is only a name. */
  #keyword(index: number): string {
    const before = this.#syntax(index - 1)
    return (before === '.' || before === 'as') && this.#tokens[index]?.kind === 'word'
      ? ''
      : this.#syntax(index)
  }

  /** Whether the bracket holds a list of columns, or the size of a type. The name runs from `first` to `last`. */
  #isTableOrType(first: number, last: number): boolean {
    const before = this.#keyword(first - 1)
    if (before === 'as' || before === 'into' || before === 'with') return true
    if (before === ':') return this.#syntax(first - 2) === ':'
    if (before === 'recursive' || before === 'ordinality') return this.#syntax(first - 2) === 'with'
    if (before === ',') return this.#namesSubquery(last)
    let start = first
    while (BEFORE_FIRST_TABLE.has(this.#syntax(start - 1))) start--
    return start === 0 && first > 0
  }

  /** Two operands never stand side by side, so this is an alias or an operator, as in `unnest(a) t(id)`. */
  #followsOperand(index: number): boolean {
    if (this.#syntax(index - 1) === ')') return !this.#endsOfDistinctOn.has(index - 1)
    const { kind } = this.#tokens[index - 1] ?? {}
    return kind === 'name' || kind === 'text'
  }

  #isSyntax(index: number): boolean {
    const word = this.#syntax(index)
    const before = this.#keyword(index - 1)
    if (this.#setClauses.has(index)) return true
    if (word === 'insert' && before === 'then' && this.#dialect === 'postgres') return true
    if (word === 'join' && this.#syntax(index + 2) === 'values' && this.#syntax(index + 3) === '(')
      return true
    if (SYNTAX_AFTER.get(word)?.has(before)) return true
    return RESERVED.has(word) && !(this.#dialect === 'postgres' && NAMES_FUNCTIONS_TOO.has(word))
  }

  /** Whether `name (column, …) AS (` begins at `index`, as in a WITH list. */
  #namesSubquery(index: number): boolean {
    let at = index + 1
    do at += 2
    while (this.#syntax(at) === ',' && this.#tokens[at - 1]?.kind !== 'mark')
    return (
      this.#syntax(0) === 'with' &&
      `${this.#syntax(at)}${this.#syntax(at + 1)}${this.#syntax(at + 2)}` === ')as(' &&
      (this.#syntax(at + 3) === 'select' || this.#syntax(at + 3) === 'values')
    )
  }
}
