import { syntaxAt, type Token } from './tokenizer.js'
import { words } from './vocabulary.js'

const PAGE_WORDS = words('limit offset first next')

/** What a statement does with its inputs: its literals in order, and then its parameters. */
export interface Slots {
  /** The inputs that choose a page, and not which rows there are: LIMIT, OFFSET and the bound of a keyset. */
  readonly paging: ReadonlySet<number>
  /** The length of its longest list of keys or of rows. */
  readonly listLength: number
  /** Whether a parameter may be a list too, as in `= ANY($1)`. */
  readonly takesArrays: boolean
}

/** `literals` are those of `tokens` that may vary. */
export function slotsOf(sql: string, tokens: readonly Token[], literals: ReadonlySet<Token>): Slots {
  const has = (word: string): boolean => tokens.some((_, index) => syntaxAt(tokens, index) === word)
  const isLimited = has('limit') || has('fetch')
  const paging = new Set<number>()
  let [literal, parameter] = [0, 0]
  for (const [index, token] of tokens.entries()) {
    if (!literals.has(token) && token.kind !== 'parameter') continue
    const position = sql[token.start] === '$' ? Number(sql.slice(token.start + 1, token.end)) - 1 : undefined
    const input = literals.has(token) ? literal++ : literals.size + (position ?? parameter++)
    if (isPageSize(tokens, index) || isBound(tokens, index, isLimited)) paging.add(input)
  }
  return { paging, listLength: longestList(tokens), takesArrays: has('any') || has('unnest') }
}

function isPageSize(tokens: readonly Token[], index: number): boolean {
  const before = syntaxAt(tokens, index - 1)
  return PAGE_WORDS.has(before) || (before === ',' && syntaxAt(tokens, index - 3) === 'limit')
}

/** As in `id > ?`, `id >= ?` or `(at, id) > (?, ?)`. */
function isBound(tokens: readonly Token[], index: number, isLimited: boolean): boolean {
  if (!isLimited) return false
  let at = index - 1
  // A keyset has few columns.
  for (let columns = 0; columns < 4 && syntaxAt(tokens, at) === ','; columns++) at -= 2
  if (syntaxAt(tokens, at) === '(') at--
  const operator = `${syntaxAt(tokens, at - 1)}${syntaxAt(tokens, at)}`
  return (
    /[<>]=?$/.test(operator) &&
    operator !== '<>' &&
    operator !== '->' &&
    operator !== '>>' &&
    operator !== '@>'
  )
}

/** Of `IN (a, b)` and of `VALUES (a), (b)`. */
function longestList(tokens: readonly Token[]): number {
  let longest = 0
  /** For each open bracket, the items so far of the list that it is, or that stands in it. */
  const open: (number | undefined)[] = [undefined]
  for (let index = 0; index < tokens.length; index++) {
    const syntax = syntaxAt(tokens, index)
    const top = open.length - 1
    const items = open[top]
    if (syntax === '(') open.push(syntaxAt(tokens, index - 1) === 'in' ? 1 : undefined)
    else if (syntax === ')' && top > 0) open.pop()
    else if (syntax === 'values') open[top] = 1
    else if (syntax === ',' && items !== undefined) open[top] = items + 1
    else if (syntax === 'select' || syntax === 'on' || syntax === 'returning') open[top] = undefined
    longest = Math.max(longest, open.at(-1) ?? 0)
  }
  return longest
}
