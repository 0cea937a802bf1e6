import type { Token } from './tokenizer.js'

const isLiteral = ({ kind, value }: Token): boolean =>
  kind === 'text' || kind === 'number' || (kind === 'word' && (value === 'true' || value === 'false'))

const isValue = (token: Token | undefined): boolean =>
  token !== undefined && (isLiteral(token) || token.kind === 'parameter')

const isMark = (token: Token | undefined, mark: string): boolean =>
  token?.kind === 'mark' && token.value === mark

/** The statement with `?` for each literal and for a whole IN list, on one line, and without its comments. */
export function shapeOf(sql: string, tokens: readonly Token[]): string {
  const pieces: string[] = []
  let end = tokens[0]?.start ?? 0
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    if (token.start > end) pieces.push(' ')
    const listEnd = endOfList(tokens, index)
    const last = listEnd ?? (isSign(tokens, index) ? index + 1 : index)
    pieces.push(
      listEnd !== undefined || last > index || isLiteral(token) ? '?' : sql.slice(token.start, token.end),
    )
    index = last
    end = (tokens[last] as Token).end
  }
  return pieces.join('')
}

function isSign(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1]
  return (
    isMark(tokens[index], '-') &&
    tokens[index + 1]?.kind === 'number' &&
    before?.kind === 'mark' &&
    before.value !== ')'
  )
}

/** If the values of an IN list begin at `index`, where they end. */
function endOfList(tokens: readonly Token[], index: number): number | undefined {
  const opener = tokens[index - 2]
  if (!isMark(tokens[index - 1], '(') || opener?.kind !== 'word' || opener.value !== 'in') return undefined
  let last: number | undefined
  for (let at = index; ; at += 2) {
    if (isSign(tokens, at)) at++
    if (!isValue(tokens[at])) return last
    last = at
    if (!isMark(tokens[at + 1], ',')) return last
  }
}
