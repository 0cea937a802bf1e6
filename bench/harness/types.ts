import type { Server } from 'node:http'

/** Costs, all of them: less is better. `memory` is a server's peak resident bytes, and the others are ns. */
export type Metric = 'time' | 'cpu' | 'gc' | 'p99' | 'memory'

export type Sample = Partial<Record<Metric, number>>

/** Work that is timed in a loop. Every result is compared with `expected`, so none can be skipped. */
export interface Loop {
  run(): number | Promise<number>
  expected: number
  /** Figures are divided by this, where they are given per call or per entry. */
  units?: number
}

/** One row of the report. Its ratio is the peer's cost over ours. */
export interface Comparison {
  title: string
  ours: string
  peer: string
  metric?: Metric
  /** The least ratio that meets our goal. */
  goal?: number | undefined
}

interface Common {
  name: string
  comparisons: Comparison[]
  /** Sides whose allocation per unit of work is reported, with a title for each. */
  allocations?: Record<string, string>
}

export interface LoopWorkload extends Common {
  sides: Record<string, () => Loop | Promise<Loop>>
  /** Whether a side makes enough garbage to cause full collections. */
  collects?: boolean
  /** For slow work, which the compiler takes longer to see enough of. Default: 400. */
  warmUpMs?: number
}

export interface HttpWorkload extends Common {
  /** Each gives a server that is not yet listening. All must answer `path` with the same body. */
  servers: Record<string, () => Promise<Server>>
  path: string
  /** Default: 20. */
  connections?: number
  /** Requests per round. */
  amount: number
  rounds: number
  /** Default: 6. */
  warmUpRounds?: number | undefined
}

/** Measures memory once, in a process of its own. */
export interface Probe {
  name: string
  probe(): Promise<Fact[]>
}

export type Workload = LoopWorkload | HttpWorkload | Probe

export interface Fact {
  title: string
  value: string
}

export interface Row extends Comparison {
  ourCost: number
  peerCost: number
  ratio: number
  /** The first and third quartiles of the rounds' ratios. */
  spread: [number, number]
}

export interface Results {
  rows: Row[]
  facts: Fact[]
}
