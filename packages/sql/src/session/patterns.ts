import type { Value } from '../statement/values.js'
import type { Source, Sources } from './sources.js'
import { findRow, type Table } from './tables.js'

/** A loop may skip rows. Values that lie further apart than this, on average, fit by chance. */
const MAX_STRIDE = 12

/** Where a loop takes its values from. It holds no value. */
export interface Pattern {
  readonly sourceId: number
  readonly path: string
  /** The inputs that vary, and the column of each. */
  readonly slots: readonly number[]
  readonly columns: readonly string[]
  /** Whether it goes down the rows, or up. */
  readonly step: 1 | -1
}

export interface Match {
  readonly pattern: Pattern
  readonly source: Source
  /** The furthest row that the loop has reached. */
  readonly row: number
  /** How many rows lie between the first and the last that it used. The fewer, the better the fit. */
  readonly span: number
  /** Whether it took its rows in the order of `step`. */
  readonly isInOrder: boolean
}

type History = readonly (readonly Value[])[]

/** Finds the columns that hold the values of `history`, which are the inputs of two or more runs of one statement. */
export function findPattern(sources: Sources, history: History, ownId: number): Match | undefined {
  const [first = []] = history
  const slots = [...first.keys()].filter((slot) => history.some((inputs) => inputs[slot] !== first[slot]))
  if (slots.length === 0 || slots.length > 8) return undefined
  // A statement's own results hold the values that it was asked for, and would always fit best.
  const others = sources.newestFirst().filter(({ id }) => id !== ownId)
  const search = (candidates: Source[], tablesOf: (source: Source) => Iterable<Table>): Match | undefined => {
    let best: Match | undefined
    for (const source of candidates) {
      for (const table of tablesOf(source)) {
        for (const match of matchesIn(source, table, slots, history)) if (isBetter(match, best)) best = match
      }
    }
    return best
  }
  const inColumns = search(others, ({ table }) => [table])
  // Lists cost more to read, so they are looked at only where no column promises more rows.
  if (inColumns !== undefined && hasRowsLeft(inColumns) && inColumns.span < history.length) return inColumns
  const inLists = search(others, ({ lists }) => lists.values())
  return inLists !== undefined && isBetter(inLists, inColumns) ? inLists : inColumns
}

function hasRowsLeft({ source, pattern, row }: Match): boolean {
  return source.tableAt(pattern.path)?.hasRow(row + pattern.step) ?? false
}

/** Another statement of the same loop has the same values in its results, but only as far as the loop has come. */
function isBetter(match: Match, best: Match | undefined): boolean {
  if (best === undefined) return true
  return hasRowsLeft(match) === hasRowsLeft(best) ? match.span < best.span : hasRowsLeft(match)
}

function* matchesIn(source: Source, table: Table, slots: number[], history: History): Generator<Match> {
  if (table.length < history.length) return
  const latest = history.at(-1) as readonly Value[]
  // With several slots, one that is unique, such as the id beside a tenant, finds the row for all.
  for (const leading of slots) {
    for (const [name, cells] of table.columns) {
      const row = cells.indexOf(latest[leading] as string)
      if (row === -1) continue
      const columnOf = (slot: number): string | undefined =>
        latest[slot] === latest[leading]
          ? name
          : [...table.columns].find(([, others]) => others[row] === latest[slot])?.[0]
      const columns = slots.map(columnOf).filter((column) => column !== undefined)
      if (columns.length < slots.length) continue
      const [down, up] = ([1, -1] as const).map((step) =>
        matchOf(source, table, { sourceId: source.id, path: table.path, slots, columns, step }, history),
      )
      const match = down?.isInOrder || !up?.isInOrder ? down : up
      if (match !== undefined) yield match
    }
  }
}

function matchOf(source: Source, table: Table, pattern: Pattern, history: History): Match | undefined {
  const rows = history.map((inputs) => findRow(table, pattern, inputs))
  const [from, to] = [Math.min(...rows), Math.max(...rows)]
  if (from === -1 || to - from > MAX_STRIDE * (history.length - 1)) return undefined
  const isInOrder = rows.every(
    (row, index) => index === 0 || pattern.step * (row - (rows[index - 1] as number)) > 0,
  )
  return { pattern, source, row: pattern.step === 1 ? to : from, span: to - from, isInOrder }
}
