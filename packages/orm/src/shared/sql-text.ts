// Judges SQL text for every ORM and dialect. In doubt it says write, which costs a query and never a wrong answer.

/** After any brackets and simple comments, the word that a read begins with. */
const BEGINS_AS_READ =
  /^(?:[\s(]|--[^\n\r]*[\n\r]|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\*\/)*(?:select|with|values|table|show|explain|describe)\b/i

const WRITES = 'insert|update|delete|merge|into|call|exec|execute|create|alter|drop|truncate'
/** What is read after a lock must be read anew. A setting may change which rows are visible. */
const LOCKS_AND_SETTINGS =
  'updlock|xlock|tablockx?|holdlock|get_lock|pg_(?:try_)?advisory_\\w+|nextval|setval|set_config'
/** A second statement, an assignment, or a comment that MySQL or MariaDB runs. */
const MARKS = ';\\s*\\S|:=|/\\*m?!'

const SUSPECT = new RegExp(`\\b(?:${WRITES}|${LOCKS_AND_SETTINGS}|share)\\b|${MARKS}`, 'i')
const NOT_PLAIN = new RegExp(
  `\\b(?:${WRITES}|${LOCKS_AND_SETTINGS}|(?:for|key|in)\\s+share)\\b|${MARKS}`,
  'i',
)

/** Where dialects disagree on the end of a string, a name or a comment, or where a function's name is quoted. */
const AMBIGUOUS =
  /[\\#\r]|["`]\(|\$[a-z_]\w*\$|\$\$|--\S|\/\*m?!|\/\*(?:[^*/]|\*(?!\/)|\/(?!\*))*\/\*|\[[^[\]]*['"`]|\bq'/i
const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[\s\S]*?\*\//g

/** A longer text is judged without looking into its strings, so that no pattern can run out of stack. */
const MAX_PARSED_LENGTH = 100_000

/** Whether `sql` neither writes nor locks. It cannot see into a function of the application's own. */
export function isPlainRead(sql: unknown): boolean {
  if (typeof sql !== 'string' || !BEGINS_AS_READ.test(sql.slice(0, MAX_PARSED_LENGTH))) return false
  if (!SUSPECT.test(sql)) return true
  return (
    sql.length <= MAX_PARSED_LENGTH &&
    !AMBIGUOUS.test(sql) &&
    !NOT_PLAIN.test(sql.replace(QUOTED_OR_COMMENT, ' '))
  )
}
