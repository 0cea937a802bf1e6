import { Buffer } from 'node:buffer'
import { aBoolean, aLimit, anInteger, checkOptions, invalidOption } from '../../diagnostics/checks.js'
import { digestOf } from '../../keys/encoder.js'
import { ofText } from '../../keys/key-ids.js'

/** What an array must be like, to be written or read. The rules themselves are not written. */
export interface ArrayRules {
  /** The fewest and the most items. */
  min?: number | undefined
  max?: number | undefined
  /** No two items have the same encoded bytes. */
  unique?: boolean | undefined
  /** No item's encoded bytes come before those of the item before it. */
  sorted?: boolean | undefined
}

/** Where a symbol was written or read. */
export interface SymbolUse {
  readonly start: number
  readonly end: number
  readonly symbol: { readonly text: string }
}

const MAX_EXPANDED_SYMBOL = 64

const expansions = new WeakMap<object, string>()

const rules = { min: anInteger(0), max: aLimit(0), unique: aBoolean, sorted: aBoolean }

/** Checks one array, for the writer and the reader alike. Each check gives what is wrong, if anything. */
export class ArrayChecker {
  /** Whether `checkItem` needs the items' bytes. */
  readonly compares: boolean
  readonly #rules: ArrayRules
  readonly #seen = new Set<string>()
  #last = ''

  constructor(owner: string, given: ArrayRules) {
    checkOptions(owner, given, rules)
    const { min = 0, max = Infinity } = given
    if (min > max)
      throw invalidOption(owner, `option "min" must not be above "max"; received ${min} and ${max}.`)
    this.#rules = given
    this.compares = given.unique === true || given.sorted === true
  }

  checkCount(count: number): string | undefined {
    const { min = 0, max = Infinity } = this.#rules
    if (count < min) return `an array has ${count} items, and the least allowed is ${min}`
    return count > max ? `an array has ${count} items, and the most allowed is ${max}` : undefined
  }

  /** `uses` are the symbols in the item, which begins at `start`. Each counts as its text, whichever form it took. */
  checkItem(index: number, bytes: Buffer, start: number, uses: readonly SymbolUse[]): string | undefined {
    let expanded = ''
    let at = 0
    for (const use of uses) {
      expanded += bytes.toString('latin1', at, use.start - start) + this.#expand(use.symbol)
      at = use.end - start
    }
    expanded += bytes.toString('latin1', at)
    if (this.#rules.sorted && expanded < this.#last)
      return `item ${index} of a sorted array comes before the one before it`
    this.#last = expanded
    if (!this.#rules.unique) return undefined
    return this.#seen.size === this.#seen.add(ofText(expanded)).size
      ? `item ${index} of a unique array is a repeat`
      : undefined
  }

  /** Bounded, so that a short input of many references cannot expand to any length. */
  #expand(symbol: SymbolUse['symbol']): string {
    let expansion = expansions.get(symbol)
    if (expansion === undefined) {
      const bytes = Buffer.from(symbol.text).toString('latin1')
      expansion = `${bytes.length > MAX_EXPANDED_SYMBOL ? bytes.slice(0, MAX_EXPANDED_SYMBOL) + digestOf(bytes) : bytes}\0`
      expansions.set(symbol, expansion)
    }
    return expansion
  }
}
