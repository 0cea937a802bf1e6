import { type InspectOptions, inspect } from 'node:util'
import { type Source, sources } from './store.js'

const collected = new FinalizationRegistry<Source>((source) => sources.delete(source))

/** Lets the exporters find `target`, and makes `util.inspect` show its name and totals. */
export function trackSource(target: { stats(): object }, name: string, kind: Source['kind']): void {
  listSource(target, name, kind)
  showTotals(target, name)
}

export function listSource(target: { stats(): object }, name: string, kind: Source['kind']): void {
  const source = { name, kind, target: new WeakRef(target) }
  sources.add(source)
  collected.register(target, source)
}

export function showTotals(target: { stats(): object }, name: string): void {
  const type = typeof target === 'function' ? 'Function' : target.constructor.name
  const show = (_depth: number, options: InspectOptions): string =>
    `${type} ${inspect(name)} ${inspect(target.stats(), options)}`
  Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), { value: show, configurable: true })
}
