import type { Value } from '../statement/values.js'

/** The rows of one result, as lists of cells or as objects. */
export interface Rows {
  readonly rows: readonly object[]
  readonly bytes: number
}

/** A longer cell is no key. */
const MAX_KEY_LENGTH = 256
/** In characters. Reading a longer cell would hold up the event loop. */
const MAX_LIST_LENGTH = 2 ** 18
const MAX_NESTING = 4
const MAX_COLUMNS = 200
const MAX_TABLES = 20
/** Of one table of lists. Its items may differ in shape, and every column has a cell for every row. */
const MAX_LIST_CELLS = 20_000

/** Values in which a loop may find its keys, by column. A cell that can be no key is `undefined`. */
export class Table {
  /** Where in a result it is: empty for the result itself, and otherwise the path to a list in a cell. */
  readonly path: string
  readonly columns: Map<string, (string | undefined)[]> = new Map()
  length = 0
  #cells = 0

  constructor(path: string) {
    this.path = path
  }

  hasRow(row: number): boolean {
    return row >= 0 && row < this.length
  }

  /** Sets a cell of the row that is being added, which `length++` completes. */
  set(name: string, cell: unknown): void {
    const key = keyOf(cell)
    if (key === undefined) return
    let column = this.columns.get(name)
    const added = Math.max(0, this.length + 1 - (column?.length ?? 0))
    if (this.#cells + added > MAX_LIST_CELLS) return
    if (column === undefined) {
      if (this.columns.size === MAX_COLUMNS) return
      column = []
      this.columns.set(name, column)
    }
    this.#cells += added
    while (column.length < this.length) column.push(undefined)
    column[this.length] = key
  }
}

function keyOf(cell: unknown): string | undefined {
  if (typeof cell === 'string') return cell.length > MAX_KEY_LENGTH ? undefined : cell
  return typeof cell === 'number' || typeof cell === 'bigint' ? String(cell) : undefined
}

const cellsOf = (row: object): readonly unknown[] => (Array.isArray(row) ? row : Object.values(row))

/** Two columns of a join may have one name, so they go by position. */
export function addRows(table: Table, result: Rows): void {
  const rows = result.rows.map(cellsOf)
  const width = Math.min(rows[0]?.length ?? 0, MAX_COLUMNS)
  for (let index = 0; index < width; index++) {
    const column = table.columns.get(`${index}`) ?? []
    table.columns.set(`${index}`, column)
    column.length = table.length
    for (const cells of rows) column.push(keyOf(cells[index]))
  }
  table.length += rows.length
}

/** Adds the lists that are in JSON and array cells. Each path gets a table, with a row for each item. */
export function addLists(tables: Map<string, Table>, { rows }: Rows): void {
  function addList(path: string, items: readonly unknown[], depth: number): void {
    if (!tables.has(path) && tables.size < MAX_TABLES) tables.set(path, new Table(path))
    const table = tables.get(path)
    if (table === undefined) return
    for (const item of items) {
      addFields(table, '', item, depth)
      table.length++
    }
  }

  function addFields(table: Table, name: string, value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) table.set(name, value)
    else if (depth < MAX_NESTING && !ArrayBuffer.isView(value)) {
      // Drizzle writes a row as an array, so an array may be a list of rows or the fields of one.
      if (Array.isArray(value) && name !== '') addList(`${table.path}${name}`, value, depth + 1)
      for (const [key, field] of Object.entries(value)) addFields(table, `${name}.${key}`, field, depth + 1)
    }
  }

  for (const row of rows) {
    for (const [index, cell] of cellsOf(row).entries()) {
      const value = typeof cell === 'string' ? parseCell(cell) : cell
      if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value))
        addList(`${index}`, Array.isArray(value) ? value : [value], 0)
    }
  }
}

/** JSON, or one of PostgreSQL's arrays. */
function parseCell(cell: string): unknown {
  if ((cell[0] !== '[' && cell[0] !== '{') || cell.length > MAX_LIST_LENGTH) return undefined
  if (cell[0] === '{' && !/^\{\s*"(?:[^"\\]|\\.)*"\s*:/.test(cell)) {
    const items = cell.match(/"(?:[^"\\]|\\.)*"|[^{},]+/g) ?? []
    return items.map((item) => (item[0] === '"' ? item.slice(1, -1).replace(/\\(.)/g, '$1') : item))
  }
  try {
    return JSON.parse(cell)
  } catch {
    return undefined
  }
}

/** The first row from `from` on, in the direction `step`, whose cells in `columns` are the `slots` of `inputs`. It is -1 if none is. */
export function findRow(
  table: Table,
  { columns, slots, step }: { columns: readonly string[]; slots: readonly number[]; step: 1 | -1 },
  inputs: readonly Value[],
  from: number = step === 1 ? 0 : table.length - 1,
): number {
  const cells = columns.map((name) => table.columns.get(name) ?? [])
  for (let row = from; table.hasRow(row); row += step) {
    if (cells[0]?.[row] !== inputs[slots[0] as number]) continue
    if (slots.every((slot, index) => cells[index]?.[row] === inputs[slot])) return row
  }
  return -1
}
