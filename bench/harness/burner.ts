// Keeps the core busy whose number it is given, until its parent ends or for two minutes.
import { spawnSync } from 'node:child_process'
import { setImmediate } from 'node:timers/promises'
import { answerWith } from './child.js'

spawnSync('taskset', ['-cp', process.argv[2] as string, String(process.pid)])
const end = performance.now() + 120_000
answerWith('busy')
while (performance.now() < end) {
  for (const pause = performance.now() + 100; performance.now() < pause; );
  await setImmediate()
}
process.exit()
