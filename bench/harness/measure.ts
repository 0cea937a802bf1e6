import { formatBytes } from '../report/format.js'
import { Child } from './child.js'
import { loadRound } from './load.js'
import { roundsOf } from './loop.js'
import { quantile } from './statistics.js'
import type { Comparison, Fact, HttpWorkload, Results, Row, Sample, Workload } from './types.js'

const HTTP_WARM_UP_ROUNDS = 6

const worker = new URL('./worker.js', import.meta.url)

interface Side {
  name: string
  child: Child
  round(): Promise<Sample>
  samples: Sample[]
}

export async function measure(workload: Workload): Promise<Results> {
  const children: Child[] = []
  const spawn = (side: string): Child =>
    children[children.push(new Child(worker, [workload.name, side])) - 1] as Child
  try {
    if ('probe' in workload) return { rows: [], facts: await spawn('').receive<Fact[]>() }
    const isHttp = 'servers' in workload
    const sides = isHttp
      ? await startServers(workload, spawn)
      : await startLoops(Object.keys(workload.sides), spawn)
    for (let round = 0; round < (isHttp ? workload.rounds : roundsOf(workload).count); round++) {
      for (const side of round % 2 === 0 ? sides : sides.toReversed()) side.samples.push(await side.round())
    }
    const facts: Fact[] = []
    for (const [name, title] of Object.entries(workload.allocations ?? {})) {
      facts.push({ title, value: formatBytes(await named(sides, name).child.ask('allocation')) })
    }
    return { rows: workload.comparisons.map((comparison) => compare(comparison, sides)), facts }
  } finally {
    for (const child of children) child.stop()
  }
}

async function startLoops(names: string[], spawn: (side: string) => Child): Promise<Side[]> {
  const sides: Side[] = []
  for (const name of names) {
    const child = spawn(name)
    await child.receive()
    sides.push({ name, child, round: () => child.ask('round'), samples: [] })
  }
  return sides
}

async function startServers(workload: HttpWorkload, spawn: (side: string) => Child): Promise<Side[]> {
  const sides: Side[] = []
  let firstBody: string | undefined
  for (const name of Object.keys(workload.servers)) {
    const child = spawn(name)
    const url = `http://127.0.0.1:${await child.receive<number>()}${workload.path}`
    firstBody ??= await (await fetch(url)).text()
    const body = firstBody
    const round = (): Promise<Sample> => loadRound(child, url, workload, body)
    for (let count = 0; count < (workload.warmUpRounds ?? HTTP_WARM_UP_ROUNDS); count++) await round()
    sides.push({ name, child, round, samples: [] })
  }
  return sides
}

function named(sides: Side[], name: string): Side {
  const side = sides.find((each) => each.name === name)
  if (side === undefined) throw new Error(`There is no side "${name}".`)
  return side
}

/** Ratios are taken round by round, so that a slow spell of the machine hits both sides of one. */
function compare(comparison: Comparison, sides: Side[]): Row {
  const { metric = 'time' } = comparison
  const costs = (name: string): number[] =>
    named(sides, name).samples.map((sample) => sample[metric] as number)
  const [ours, peer] = [costs(comparison.ours), costs(comparison.peer)]
  const ratios = peer.map((cost, round) => cost / (ours[round] as number))
  return {
    ...comparison,
    ourCost: quantile(ours, 0.5),
    peerCost: quantile(peer, 0.5),
    ratio: quantile(ratios, 0.5),
    spread: [quantile(ratios, 0.25), quantile(ratios, 0.75)],
  }
}
