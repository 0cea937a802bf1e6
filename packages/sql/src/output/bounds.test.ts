import { expect, it } from 'vitest'
import { QueryLog } from '../report/query-log.js'
import { Statements } from '../statement/statements.js'
import { ConsoleReport } from './console-report.js'
import { findingsIn } from './findings.js'
import { renderPage } from './page.js'
import { RouteTable } from './route-table.js'

const statements = new Statements('postgres')

/** Runs each of `shapes` statements twice, for `ms` each. */
function logOf(shapes, ms = 1) {
  const log = new QueryLog()
  for (let index = 0; index < 2 * shapes; index++) {
    const statement = statements.read(`select a from t${index >> 1}`)
    const event = log.open(statement, '', true, index * ms, index * ms)
    log.addToTimeline(event, statement, [])
    log.close(event, false, (index + 1) * ms)
  }
  return log
}

it('counts every statement of a long job, and keeps only so many shapes and events', () => {
  const log = logOf(20_000)
  const { statements: count, groups } = log.report()
  expect([count, groups.length, groups.at(-1), log.timeline.events.length]).toMatchObject([
    40_000,
    1001,
    { sql: '(other statements)', count: 38_000 },
    300,
  ])
})

it('keeps the worst routes of any number, and shows their names as text', () => {
  const routes = new RouteTable()
  for (let index = 1; index <= 2000; index++) {
    const log = logOf(1, index === 7 ? 1e6 : index)
    routes.add(`GET /<b>${index}`, log, findingsIn(log))
  }
  expect([routes.ranked().length, routes.ranked()[0].name]).toEqual([100, 'GET /<b>7'])
  expect(renderPage(routes)).toContain('GET /&#60;b&#62;7')
})

it('stops printing after a thousand findings, and says so', () => {
  const printed = []
  const output = new ConsoleReport((text) => printed.push(text))
  const log = logOf(1)
  for (let index = 0; index < 2000; index++) output.add(`GET /${index}`, log, findingsIn(log))
  expect([printed.length, printed.at(-1)]).toEqual([1000, expect.stringContaining('no more will be printed')])
})
