import type { Result } from '../../connection/driver-call.js'
import type { Emit, Field, Message } from './types.js'

/** What the heap spends on a row or a value, beside its text, and on a column's description. */
const OVERHEAD = 24
const COLUMN_BYTES = 100
/** Its size varies, as that of a sum does, but it is never large. */
const NUMERIC = 1700

/** The server's messages for one statement that returns rows. */
export class PgResult implements Result {
  readonly rows: (string | null)[][] = []
  bytes = 0
  description: Message | undefined = undefined
  #completion: Message | undefined
  #isSpoilt = false
  readonly #maxBytes: number
  readonly #statement: object | undefined

  /** Results with the same `statement` share their description where it is equal. */
  constructor(maxBytes: number, statement?: object) {
    this.#statement = statement
    this.#maxBytes = maxBytes
  }

  /** Whether it has all of one result, and nothing else. */
  get isWhole(): boolean {
    return this.description !== undefined && this.#completion !== undefined && !this.#isSpoilt
  }

  get width(): Result['width'] {
    let width: Result['width'] = 'fixed'
    for (const { dataTypeSize, dataTypeID, tableID } of (this.description?.fields ?? []) as Field[]) {
      if (dataTypeSize >= 0 || dataTypeID === NUMERIC) continue
      if (tableID === 0) return 'computed'
      width = 'stored'
    }
    return width
  }

  add(name: string, message: Message): void {
    if (this.#isSpoilt) return
    // Whoever got this result from the cache would miss the notice.
    if (name === 'notice') this.#isSpoilt = true
    else if (this.#completion !== undefined)
      this.#isSpoilt = name === 'rowDescription' || name === 'commandComplete'
    else if (name === 'dataRow') this.#addRow(message.fields as (string | null)[])
    else if (name === 'commandComplete') this.#completion = message
    else if (name === 'rowDescription') {
      // The first caller gets the original, and may change it.
      this.description = privateCopyOf(message, this.#statement)
      this.bytes += COLUMN_BYTES * (message.fields?.length ?? 0)
    }
    if (this.bytes <= this.#maxBytes) return
    this.#isSpoilt = true
    this.rows.length = 0
  }

  /** Emits it all again, up to the message that ends every exchange. */
  replay(emit: Emit): void {
    if (this.description !== undefined) emit('rowDescription', copyOf(this.description))
    for (const fields of this.rows) emit('dataRow', { name: 'dataRow', fields, fieldCount: fields.length })
    emit('commandComplete', this.#completion as Message)
  }

  #addRow(fields: (string | null)[]): void {
    this.bytes += OVERHEAD
    for (const value of fields) this.bytes += OVERHEAD + (value?.length ?? 0)
    this.rows.push(fields)
  }
}

/** The last description of each statement. It is often larger than a small result's rows. */
const descriptions = new WeakMap<object, Message>()

function privateCopyOf(description: Message, statement: object | undefined): Message {
  if (statement === undefined) return copyOf(description)
  const last = descriptions.get(statement)
  if (last !== undefined && areSameFields(last.fields as Field[], description.fields as Field[])) return last
  const copy = copyOf(description)
  descriptions.set(statement, copy)
  return copy
}

function areSameFields(first: readonly Field[], second: readonly Field[] = []): boolean {
  if (first.length !== second.length) return false
  for (let index = 0; index < first.length; index++) {
    const a = first[index] as Field
    const b = second[index] as Field
    const isSameColumn = a.name === b.name && a.tableID === b.tableID && a.columnID === b.columnID
    const isSameType =
      a.dataTypeID === b.dataTypeID &&
      a.dataTypeSize === b.dataTypeSize &&
      a.dataTypeModifier === b.dataTypeModifier
    if (!isSameColumn || !isSameType || a.format !== b.format) return false
  }
  return true
}

function copyOf({ length, fields = [] }: Message): Message {
  return {
    name: 'rowDescription',
    length,
    fieldCount: fields.length,
    fields: (fields as Field[]).map(copyField),
  }
}

/** Field by field, since `Object.assign` takes several times as long. */
function copyField(field: Field): Field {
  const copy = new (field.constructor as new () => Field)()
  copy.name = field.name
  copy.tableID = field.tableID
  copy.columnID = field.columnID
  copy.dataTypeID = field.dataTypeID
  copy.dataTypeSize = field.dataTypeSize
  copy.dataTypeModifier = field.dataTypeModifier
  copy.format = field.format
  return copy
}
