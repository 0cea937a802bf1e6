// A worker queue that takes data and no function has no callback to bind. So the session travels in the data.
import { bind, runSession } from '@reqcache/core'
import fastq from 'fastq'
import { greet } from './greeter.js'

interface Job {
  userId: string
  inSession: <T>(work: () => T) => T
}

const queue = fastq.promise(({ userId, inSession }: Job) => inSession(() => greet(userId)), 1)

const enqueue = (userId: string): ReturnType<typeof greet> =>
  queue.push({ userId, inSession: bind(<T>(work: () => T): T => work()) })

/** Stands for a request, which reads the user itself and then again in its job. */
async function request(): Promise<{ lookups: number[] }> {
  const [own] = (await greet('7')).lookups
  const [inJob] = (await enqueue('7')).lookups
  return { lookups: [own ?? 0, inJob ?? 0] }
}

console.log(JSON.stringify(await Promise.all([1, 2, 3].map(() => runSession(request)))))
