import { type Dialect, syntaxAt, type Token } from './tokenizer.js'

/** Hints for the planner, and the comments by which proxies choose a server. */
const ACTED_ON =
  /\/\*(?:\+|!|M!|vt\+)|load balance|master|primary|replica|maxscale|hostgroup|shard|search_path/i

/** Where the text's last comment begins, if it ends in one that no server acts on. Tracers append such comments. */
export function startOfTrailingComment(sql: string): number | undefined {
  const end = sql.endsWith('*/') ? sql.length : sql.endsWith('*/;') ? sql.length - 1 : 0
  const start = end === 0 ? -1 : sql.lastIndexOf('/*', end - 4)
  // After `*` or `/`, its opening could be read as a part of another comment's mark.
  if (start < 1 || '*/'.includes(sql[start - 1] as string)) return undefined
  const comment = sql.slice(start, end)
  const isOne = comment.indexOf('*/', 2) === comment.length - 2 && !comment.includes('/*', 2)
  return isOne && !ACTED_ON.test(comment) ? start : undefined
}

/**
 * The text before each token, and after the last, as it counts for the statement's identity. Comments and
 * white space become one space, unless they can change the answer.
 */
export function gapsOf(sql: string, tokens: readonly Token[], dialect: Dialect): string[] {
  const [first, last] = dialect === 'mysql' ? selectListOf(tokens) : [0, -1]
  return Array.from({ length: tokens.length + 1 }, (_, index) => {
    const [before, after] = [tokens[index - 1], tokens[index]]
    const gap = sql.slice(before?.end ?? 0, after?.start)
    // Two strings are one if a line ends between them.
    const joinsStrings = before?.kind === 'text' && after?.kind === 'text'
    if (gap === '' || joinsStrings || (index >= first && index <= last) || ACTED_ON.test(gap)) return gap
    return before === undefined || after === undefined ? '' : ' '
  })
}

/** MySQL names a column after its text, comments and all. These are the gaps in which that can happen. */
function selectListOf(tokens: readonly Token[]): [first: number, last: number] {
  const isAt = (word: string) => (_: Token, index: number) => syntaxAt(tokens, index) === word
  const lastSelect = tokens.findLastIndex(isAt('select'))
  const lastFrom = tokens.findLastIndex(isAt('from'))
  return [tokens.findIndex(isAt('select')) + 2, lastFrom > lastSelect ? lastFrom : tokens.length - 1]
}
