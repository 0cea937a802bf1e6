// In a driver that the cache does not know, statements are only reported, and get the answers that they get alone.
import { cpSync, readdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { anyPostgres, mysqlServer, TEST_MYSQL_URL } from '../../support/databases.js'
import { projectOn } from './projects.js'
import { useDatabase } from './targets.js'

const APP = `const isPg = process.env.DATABASE_URL.startsWith('postgres')
const driver = require(isPg ? './copy' : './copy/promise')
const watch = require('@reqcache/sql').watchQueries(driver, { cache: { maxAgeMs: 1e6 } })
const pool = isPg ? new driver.Pool({ connectionString: process.env.DATABASE_URL }) : driver.createPool(process.env.DATABASE_URL)
require('@reqcache/core').runSession(async () => {
  const seen = []
  for (const n of [1, 1, 2]) seen.push(await pool.query('select ' + n + ' as n').then((result) => (result.rows ?? result[0])[0].n))
  seen.push(await pool.query('select missing').catch(() => 'fails'))
  const { statements, cached } = watch.stats()
  console.log(JSON.stringify({ seen, statements, cached }))
  await pool.end()
})`

/** Runs the application on a copy of the installed package `name`, with `change` applied to each file's text. */
async function outcome(database, name, change) {
  const { cwd, node } = projectOn(database, { 'app.js': APP })
  const [installed, copy] = [realpathSync(join(cwd, 'node_modules', name)), join(cwd, 'copy')]
  cpSync(installed, copy, { recursive: true, filter: (path) => !/(?:typings|node_modules)$/.test(path) })
  for (const file of readdirSync(copy, { recursive: true }).filter((each) => /\.js(?:on)?$/.test(each)))
    writeFileSync(join(copy, file), change(readFileSync(join(copy, file), 'utf8')))
  symlinkSync(dirname(installed), join(copy, 'node_modules'))
  const { out, errors } = await node(['app.js'])
  return {
    ...JSON.parse(out || JSON.stringify({ errors })),
    warnings: errors.match(/(?<=cache is off, because ).*/g),
  }
}

const ANSWERS = { seen: [1, 1, 2, 'fails'], statements: 4 }

describe.each([
  [
    'pg',
    anyPostgres,
    ['_queryQueue', '_pulseQueryQueue', '_activeQuery', 'handleReadyForQuery', 'parsedStatements'],
  ],
  ...(TEST_MYSQL_URL
    ? [['mysql2', mysqlServer, ['addCommand', 'onResult', 'writePacket', 'handlePacket', '_command']]]
    : []),
])('%s', (name, start, parts) => {
  const database = useDatabase({ start })

  it('is cached where only a part that is not used has another name', async () => {
    const change = (text) => text.replaceAll('_allConnections', '_all')
    expect(await outcome(database, name, change)).toEqual({ ...ANSWERS, cached: 1, warnings: null })
  })

  it.each(parts)('is only reported where %s has another name', async (part) => {
    const change = (text) => text.replace(new RegExp(`\\b${part}\\b`, 'g'), `${part}2`)
    expect(await outcome(database, name, change)).toEqual({
      ...ANSWERS,
      cached: 0,
      warnings: [expect.stringContaining(part)],
    })
  })

  it('is only reported in its next major version', async () => {
    const change = (text) => text.replace(/"version": "\d+/, '"version": "99')
    expect(await outcome(database, name, change)).toEqual({
      ...ANSWERS,
      cached: 0,
      warnings: [expect.stringContaining('not a tested version')],
    })
  })

  it.runIf(name === 'pg')('is only reported in version 8.0', async () => {
    expect(await outcome(database, 'pg803', (text) => text)).toEqual({
      ...ANSWERS,
      cached: 0,
      warnings: [expect.stringContaining('8.0.3')],
    })
  })
})
