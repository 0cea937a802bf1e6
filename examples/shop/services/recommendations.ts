import { ReqCache, type Slab } from '@reqcache/core'

const FEATURES = 128
const SHOWN = 5

export interface Candidate {
  productId: number
  score: number
  features: Float64Array
}

const create = (slab: Slab): Candidate => ({
  productId: 0,
  score: 0,
  features: slab.alloc(Float64Array, FEATURES),
})

// Nothing is reused, so no mistake in a handler can show one request's candidates to another.
const carved = new ReqCache({ name: 'candidates', arena: { size: 1024, create } })

// Reuse is safe here because nothing hands `features` to native code that outlives the request.
const reused = new ReqCache({ name: 'reused-candidates', arena: { size: 1024, create, reuse: true } })

/** Where candidates come from, by the name that `?memory=` takes. */
export const candidateSources = {
  fresh: (): Candidate => ({ productId: 0, score: 0, features: new Float64Array(FEATURES) }),
  default: (): Candidate => carved.newObject(),
  reuse: (): Candidate => reused.newObject(),
}

export const { default: pooledCandidate, fresh: freshCandidate } = candidateSources

/** Hashes eight made-up tags of `id` into a zeroed vector. A real shop would load embeddings. */
function describe(id: number, { features }: Candidate): void {
  let hash = id
  for (let tag = 1; tag <= 8; tag++) {
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + tag
    const index = (hash >>> 8) % FEATURES
    features[index] = (features[index] as number) + 1 / tag
  }
}

function similarity(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let index = 0; index < FEATURES; index++) sum += (a[index] as number) * (b[index] as number)
  return sum
}

/** The products most like the user's taste, best first. */
export function rank(
  userId: number,
  productIds: number[],
  newCandidate: () => Candidate,
): { id: number; score: number }[] {
  const taste = newCandidate()
  describe(-userId, taste)
  const best: Candidate[] = []
  for (const id of productIds) {
    const candidate = newCandidate()
    candidate.productId = id
    describe(id, candidate)
    candidate.score = similarity(candidate.features, taste.features)
    if (best.length === SHOWN && candidate.score <= (best[SHOWN - 1] as Candidate).score) continue
    best.push(candidate)
    best.sort((a, b) => b.score - a.score).splice(SHOWN)
  }
  return best.map(({ productId, score }) => ({ id: productId, score }))
}
