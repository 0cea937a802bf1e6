import autocannon from 'autocannon'

export const seconds = Number(process.env.DEMO_SECONDS || 2)
if (!(seconds >= 1 && seconds <= 60)) throw new Error('DEMO_SECONDS must be a number from 1 to 60.')

const headers = { 'x-user-id': '1' }

/** The responses whose body was compared. */
export let checked = 0

export const bodyOf = async (url: string): Promise<string> => (await fetch(url, { headers })).text()

interface Load {
  url: string
  connections: number
  /** What every response must be. */
  expectBody: string
}

/** Gives requests per second, and the p99 latency in ms. */
export async function underLoad(title: string, given: Load): Promise<[number, number]> {
  console.log(`Loading ${title}`)
  const load = { ...given, headers, timeout: 60 }
  const warmUp = await autocannon({ ...load, amount: 50, sampleInt: 50 })
  const { requests, latency, duration, mismatches, non2xx, errors } = await autocannon({
    ...load,
    duration: seconds,
  })
  if (warmUp.mismatches + mismatches + non2xx + errors > 0) {
    throw new Error(
      `${title}: ${mismatches} bodies differ, ${non2xx} statuses are not 2xx, ${errors} requests failed.`,
    )
  }
  checked += 50 + requests.total
  return [Math.round(requests.total / duration), latency.p99]
}
