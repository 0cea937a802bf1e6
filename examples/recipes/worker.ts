// One session per job. A queue calls its worker in the context of whichever job ran before, and
// runSession starts afresh whatever it finds. The callback of a cron job is wrapped the same way.
import { runSession } from '@reqcache/core'
import fastq from 'fastq'
import { greet } from './greeter.js'

const queue = fastq.promise((userId: string) => runSession(() => greet(userId)), 2)

console.log(JSON.stringify(await Promise.all(['7', '7', '7'].map((userId) => queue.push(userId)))))
