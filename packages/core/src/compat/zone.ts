// Releases before 0.3 have no regions. Their caches pass through wherever the context has a `zone`, and their
// `uncached` makes such a context. Passing through is safe in any region, so each of ours shows them a zone.

interface Zoned {
  readonly region?: object | undefined
  readonly zone?: object | undefined
}

const zones = new WeakMap<object, Map<object, unknown>>()

/** Gives a `zone` to each instance that is in a region. */
export function showZone(prototype: Zoned): void {
  Object.defineProperty(prototype, 'zone', {
    get(this: Zoned): Map<object, unknown> | undefined {
      const { region } = this
      if (region !== undefined && !zones.has(region)) zones.set(region, new Map())
      return region && zones.get(region)
    },
  })
}

/** Whether an earlier release's `uncached` made `context`. */
export function isEarlierUncached(context: Zoned): boolean {
  return context.region === undefined && context.zone !== undefined
}
