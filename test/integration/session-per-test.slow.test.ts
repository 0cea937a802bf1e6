import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'

const here = import.meta.dirname
const RUNNERS = {
  vitest: [join(here, '../../node_modules/vitest/vitest.mjs'), 'run', '--globals', '--no-cache'],
  Jest: [join(here, 'node_modules/jest/bin/jest.js'), '--cacheDirectory', 'cache'],
  'node:test': ['a.test.js'],
}

function run(runner, tests, NODE_ENV = 'test') {
  mkdirSync(join(here, 'dist'), { recursive: true })
  const cwd = mkdtempSync(join(here, 'dist/runner-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(join(cwd, 'package.json'), '{}')
  writeFileSync(join(cwd, 'vitest.config.mjs'), 'export default {}')
  writeFileSync(
    join(cwd, 'a.test.js'),
    `${runner === 'node:test' ? "const { afterEach, beforeEach, describe, test } = require('node:test')" : ''}
    const assert = require('node:assert/strict')
    const { batched, currentSession, runSession } = require('@reqcache/core')
    require('@reqcache/core/testing').sessionPerTest({ beforeEach, afterEach })
    let batches = 0
    const load = batched(async (keys) => keys.map(() => batches, batches++))
    const sleep = () => new Promise((resolve) => setTimeout(resolve, 20))
    ${tests}`,
  )
  const { status, stdout, stderr } = spawnSync(process.execPath, RUNNERS[runner], {
    cwd,
    env: { ...process.env, NODE_ENV },
    encoding: 'utf8',
  })
  return status === 0 ? 'passed' : stdout + stderr
}

describe.each(Object.keys(RUNNERS))('under %s', (runner) => {
  it('each test has a fresh session, which ends after it', () => {
    const tests = `
      const sessions = []
      for (const name of ['first', 'second'])
        test(name, async () => {
          const own = batches + 1
          assert.deepEqual([...(await Promise.all([load(1), load(2)])), await sleep().then(() => load(1))], [own, own, own])
          assert.equal(await runSession(() => load(1)), own + 1)
          sessions.push(currentSession())
        })
      test('ended', () => assert.deepEqual(sessions.map(({ ended }) => ended), [true, true]))`
    expect(run(runner, tests)).toBe('passed')
  })

  it('it refuses production', () =>
    expect(run(runner, "test('a', () => {})", 'production')).toContain('NODE_ENV is "production"'))
})

it.each([
  ['vitest', "test.concurrent('a', sleep); test.concurrent('b', sleep)"],
  ['node:test', "describe('all', { concurrency: true }, () => { test('a', sleep); test('b', sleep) })"],
])('it refuses tests that overlap under %s', (runner, tests) =>
  expect(run(runner, tests)).toContain('two tests that overlap'),
)

it("Jest calls no hooks for concurrent tests, so they get no session, and never another test's", () => {
  const none = 'async () => assert.equal(await sleep().then(currentSession), undefined)'
  expect(
    run(
      'Jest',
      `test.concurrent('a', ${none}); test('b', () => sleep().then(sleep)); test.concurrent('c', ${none})`,
    ),
  ).toBe('passed')
})

it('a subtest of node:test has its own session, and a test that skips itself is no overlap', () => {
  const tests = `
    test('skips', (t) => t.skip())
    test('parent', async (t) => {
      const parent = currentSession()
      await t.test('child', () => assert.notEqual(currentSession().id, parent.id))
      assert.equal(currentSession(), parent)
    })`
  expect(run('node:test', tests)).toBe('passed')
})
