/** The first `names` columns are aligned left. */
export function table(rows: unknown[][], names: number): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => String(row[column]).length))
  const align = (cell: unknown, column: number): string =>
    String(cell)[column < names ? 'padEnd' : 'padStart'](widthOf(column))
  return rows.map((row) => row.map(align).join('   ')).join('\n')
}
