/** A part of a setting: text from the statement, or the index of a parameter. */
export type Operand = string | number

/** One setting that a statement makes on its connection. */
export interface SettingChange {
  readonly name: Operand
  /** `undefined` where the server computes it. */
  readonly value: Operand | undefined
  /** For `set_config` whose third argument is a parameter: which one says whether it ends with the transaction. */
  readonly isLocal?: number | undefined
}

/** What running a text may do. Each field errs on the side of asking the database again. */
export interface Effects {
  /**
   * `plain`: one SELECT whose result follows from the tables and the settings. `read`: one that changes
   * nothing, but may differ each time. `change`: it writes, locks, waits, or is not understood.
   */
  readonly kind: 'plain' | 'read' | 'change'
  /** Why it is not plain. It completes "because it …". */
  readonly reason: string | undefined
  /** For a read, every name in it that may be a table's. For a change, the tables that it names. */
  readonly names: ReadonlySet<string>
  /** Whether it may change tables that it does not name. */
  readonly everything: boolean
  /** Whether it is an INSERT, UPDATE or DELETE. */
  readonly writesRows: boolean
  readonly begins: boolean
  readonly settings: readonly SettingChange[]
  /** Whether `settings` are all that it does. */
  readonly onlySets: boolean
  /** Whether it may change what its connection reads, in a way that `settings` does not show. */
  readonly taints: boolean
  /** The functions that it calls and that no list knows. The other fields take them for pure. */
  readonly unknownFunctions: readonly string[]
  /** Whether it may create or change a function, a table, a view or a policy. */
  readonly changesCatalog: boolean
  /** Whether it asks about the statement before it, as `FOUND_ROWS()` does. */
  readonly looksBack: boolean
}

export const PLAIN: Effects = {
  kind: 'plain',
  reason: undefined,
  names: new Set(),
  everything: false,
  writesRows: false,
  begins: false,
  settings: [],
  onlySets: false,
  taints: false,
  unknownFunctions: [],
  changesCatalog: false,
  looksBack: false,
}

export const UNKNOWN: Effects = {
  ...PLAIN,
  kind: 'change',
  reason: 'is not understood',
  everything: true,
  taints: true,
  // In MySQL it may hide a USE, which outlasts a reset of the connection.
  settings: [{ name: '(database)', value: undefined }],
}

/** All that any of `parts` may do. */
export function combine(parts: readonly Effects[], kind: Effects['kind']): Effects {
  const any = (field: keyof Effects): boolean => parts.some((part) => part[field])
  const onlySets = parts.length > 0 && parts.every((part) => part.onlySets)
  const named = kind === 'change' ? parts.filter((part) => part.kind === 'change') : parts
  const settings = parts.flatMap((part) => part.settings)
  return {
    kind,
    reason:
      (parts.find((part) => part.taints) ?? parts.find((part) => part.reason))?.reason ??
      (kind === 'plain' ? undefined : 'holds several statements'),
    names: new Set(named.flatMap((part) => [...part.names])),
    everything: any('everything'),
    writesRows: any('writesRows'),
    begins: any('begins'),
    // Another change in the text may undo a setting, as ROLLBACK does. A read cannot.
    settings: parts.every((part) => part.onlySets || part.kind !== 'change')
      ? settings
      : settings.map(({ name }) => ({ name, value: undefined })),
    onlySets,
    taints: any('taints'),
    unknownFunctions: [...new Set(parts.flatMap((part) => part.unknownFunctions))],
    changesCatalog: any('changesCatalog'),
    looksBack: any('looksBack'),
  }
}
