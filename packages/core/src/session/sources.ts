import { shared } from './shared.js'

/** Something that has counters. Held weakly, so being measured keeps nothing alive. */
export interface Source {
  readonly name: string
  readonly kind: 'cache' | 'bytes'
  readonly target: WeakRef<{ stats(): object }>
}

export const sources: Set<Source> = shared('sources', () => new Set())

const collected = new FinalizationRegistry<Source>((source) => sources.delete(source))

export function trackSource(target: { stats(): object }, name: string, kind: Source['kind']): void {
  const source = { name, kind, target: new WeakRef(target) }
  sources.add(source)
  collected.register(target, source)
}
