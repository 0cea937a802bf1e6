#!/usr/bin/env node
// The `reqcache` command.
import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { main } from './command/run.js'

main(process.argv.slice(2), dirname(realpathSync(process.argv[1] as string)))
