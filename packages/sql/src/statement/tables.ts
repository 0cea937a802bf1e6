import { syntaxAt, type Token } from './tokenizer.js'
import { RESERVED, words } from './vocabulary.js'

const BEFORE_TABLES = words('insert replace into update delete from join using copy')
const AFTER_TABLES = words('set where values value select returning default')
/** After these, UPDATE is a clause and not a statement. */
const BEFORE_UPDATE_CLAUSE = words('key do for then')

/** The tables that a write names. An alias or a column may be among them, which only clears more. */
export function tablesNamed(tokens: readonly Token[]): Set<string> {
  const tables = new Set<string>()
  /** The keyword whose list of tables is being read, here and outside each open bracket. */
  let list = ''
  const outerLists: string[] = []
  for (const [index, { kind, value }] of tokens.entries()) {
    const [before, next] = [syntaxAt(tokens, index - 1), syntaxAt(tokens, index + 1)]
    const syntax = before === '.' || next === '.' ? '' : syntaxAt(tokens, index)
    // Straight after INTO, UPDATE or FROM, even `value` is a table.
    const isName = !RESERVED.has(syntax) && (BEFORE_TABLES.has(before) || !AFTER_TABLES.has(syntax))
    if (list !== '' && kind !== 'mark' && next !== '.' && isName) tables.add(value.toLowerCase())
    if (kind === 'mark' && value === '(') {
      if (list === 'into' || list === 'insert') list = ''
      outerLists.push(list)
    } else if (kind === 'mark' && value === ')') list = outerLists.pop() ?? ''
    else if (AFTER_TABLES.has(syntax)) list = ''
    else if (BEFORE_TABLES.has(syntax) && !(syntax === 'update' && BEFORE_UPDATE_CLAUSE.has(before)))
      list = syntax
  }
  tables.delete('')
  return tables
}
