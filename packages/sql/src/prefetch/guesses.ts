import type { Guess } from '../connection/driver-call.js'
import type { Pattern } from '../session/patterns.js'
import { fill, type Template } from '../statement/template.js'
import { NEEDS_NO_ESCAPING, type Value } from '../statement/values.js'
import type { Walk } from './walk.js'

const WHOLE_NUMBER = /^\d{1,18}$/

/** Whether a row's value can stand at `slot` and still be only a value. A parameter always can. */
export function canStandAt({ quoted }: Template, slot: number, value: Value | undefined): boolean {
  if (typeof value !== 'string') return false
  if (slot >= quoted.length) return !value.includes('\0')
  return (quoted[slot] ? NEEDS_NO_ESCAPING : WHOLE_NUMBER).test(value)
}

/** The inputs that the loop would have for each row after its current one. */
export function* comingInputs(
  template: Template,
  current: readonly Value[],
  { pattern, table, row }: Walk,
): Generator<readonly Value[]> {
  const columns = pattern.columns.map((name) => table.columns.get(name) ?? [])
  for (let next = row + pattern.step; table.hasRow(next); next += pattern.step) {
    const inputs = [...current]
    const fits = pattern.slots.every((slot, index) => {
      const value = columns[index]?.[next]
      inputs[slot] = value ?? null
      return canStandAt(template, slot, value)
    })
    if (fits) yield inputs
  }
}

/** The application's own statement, with other inputs. */
export function guessOf(template: Template, inputs: readonly Value[], { slots }: Pattern): Guess {
  const literals = inputs.slice(0, template.quoted.length) as string[]
  const text = slots.some((slot) => slot < literals.length) ? fill(template, literals) : undefined
  return { text, values: inputs.slice(literals.length), result: undefined }
}
