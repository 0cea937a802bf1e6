import type { QueryLog } from '../report/query-log.js'
import { WAITED } from '../report/repeats.js'
import { plural } from './text.js'

const MAX_NOTES = 100
const MAX_STATEMENTS = 50

/** The repeats that were sent for one reason. They are no finding, since they may be needed. */
export interface Note {
  reason: string
  repeats: number
  statements: string[]
}

/** With the cache off, nobody asks why it did not answer. A wait is still worth telling, since `getOrFetch` saves across it. */
export function notesIn(log: QueryLog, isCacheOn: boolean, isIgnored: (sql: string) => boolean): Note[] {
  const notes: Note[] = []
  for (const { sql, resent } of log.groups.values()) {
    for (const [reason, repeats] of resent)
      if ((isCacheOn || reason === WAITED) && !isIgnored(sql))
        addNote(notes, { reason, repeats, statements: [sql] })
  }
  return notes
}

/** Returns whether its reason is new. */
export function addNote(notes: Note[], { reason, repeats, statements }: Note): boolean {
  const known = notes.find((note) => note.reason === reason)
  if (known === undefined) return notes.length < MAX_NOTES && notes.push({ reason, repeats, statements }) > 0
  known.repeats += repeats
  known.statements = [...new Set([...known.statements, ...statements])].slice(0, MAX_STATEMENTS)
  return false
}

/** The repeats that the application could save by hand. */
export function savableIn(notes: readonly Note[]): number {
  return notes.find(({ reason }) => reason === WAITED)?.repeats ?? 0
}

export function describeNote({ reason, repeats }: Note): string {
  const fix = reason === WAITED ? ' Where the first answer is still good, getOrFetch would save them.' : ''
  return `${plural(repeats, 'equal read')} went to the database again, because ${reason}.${fix}`
}
