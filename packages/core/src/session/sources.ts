import { type Source, sources } from './copies/state.js'

const collected = new FinalizationRegistry<Source>((source) => sources.delete(source))

export function trackSource(target: { stats(): object }, name: string, kind: Source['kind']): void {
  const source = { name, kind, target: new WeakRef(target) }
  sources.add(source)
  collected.register(target, source)
}
