// Retries go inside the fetcher, so all waiters share them, and the session's signal stops them.
import { ReqCache, runSession } from '@reqcache/core'
import pRetry from 'p-retry'

const rates = new ReqCache<string, number>({ name: 'rates' })

// Take the signal at the start of the request. Once its client has left, `currentSession()` may give nothing.
function rateOf(currency: string, ask: () => Promise<number>, signal: AbortSignal): Promise<number> {
  return rates.getOrFetch(currency, () => pRetry(ask, { retries: 5, minTimeout: 10, signal }))
}

await runSession(async ({ signal }) => {
  let attempts = 0
  async function flaky(): Promise<number> {
    if (++attempts < 3) throw new Error('The service is busy.')
    return 1.25
  }
  const answers = await Promise.all([1, 2, 3].map(() => rateOf('USD', flaky, signal)))
  console.log(`Three waiters got ${answers.join(', ')} from ${attempts} attempts.`)
})

await runSession(async (session) => {
  let attempts = 0
  async function down(): Promise<number> {
    // Behind an adapter, it is the client's leaving that aborts the session.
    if (++attempts === 2) session.abort()
    throw new Error('The service is down.')
  }
  await rateOf('USD', down, session.signal).catch(({ name }: Error) =>
    console.log(`${name} after ${attempts} attempts.`),
  )
})
