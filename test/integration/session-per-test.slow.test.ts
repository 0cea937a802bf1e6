import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, it, onTestFinished } from 'vitest'

const here = import.meta.dirname
const RUNNERS = {
  vitest: [join(here, '../../node_modules/vitest/vitest.mjs'), 'run', '--globals', '--no-cache'],
  Jest: [join(here, 'node_modules/jest/bin/jest.js'), '--cacheDirectory', 'cache'],
  Mocha: [join(here, 'node_modules/mocha/bin/mocha.js'), 'a.test.js'],
  'node:test': ['a.test.js'],
}

function run(runner, tests, NODE_ENV = 'test', preamble = '') {
  mkdirSync(join(here, 'dist'), { recursive: true })
  const cwd = mkdtempSync(join(here, 'dist/runner-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(join(cwd, 'package.json'), '{}')
  writeFileSync(join(cwd, 'vitest.config.mjs'), 'export default {}')
  writeFileSync(
    join(cwd, 'a.test.js'),
    `${preamble}${runner === 'node:test' ? "const { afterEach, beforeEach, describe, test } = require('node:test')" : ''}
    ${runner === 'Mocha' ? 'const test = it' : ''}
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

  it("the file's own afterEach finds the test's session", () => {
    const tests = `
      let own
      afterEach(() => assert.equal(currentSession().id, own))
      for (const name of ['first', 'second']) test(name, () => void (own = currentSession().id))`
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

it.each([
  [
    'vitest',
    `const seeded = test.extend({ seed: [async ({}, use) => { load.prime(1, 'seed'); await use(1); assert.equal(await load(1), 'seed') }, { auto: true }] })
    for (const name of ['first', 'second']) seeded(name, async () => assert.equal(await load(1), 'seed'))
    test('finished', ({ onTestFinished }) => onTestFinished(() => load.clear()))`,
  ],
  ['node:test', "test('after', (t) => t.after(() => load.clear()))"],
])('fixtures and clean-up callbacks find the session under %s', (runner, tests) =>
  expect(run(runner, tests)).toBe('passed'),
)

it('an afterEach that fails under vitest fails only its own test', () => {
  const tests = `
    describe('checked', () => { afterEach(() => assert.fail('unused mock')); test('first', () => {}) })
    test('second', () => load(1))`
  expect(stripVTControlCharacters(run('vitest', tests))).toContain('1 failed | 1 passed')
})

it('a server that forgot its adapter fails as in production, and one that has it empties what the test has fetched', () => {
  const tests = `
    const fastify = require('fastify')
    for (const hasAdapter of [false, true])
      test(String(hasAdapter), async () => {
        const app = fastify()
        if (hasAdapter) await app.register(require('@reqcache/fastify').reqCache)
        app.all('/', () => require('@reqcache/core').writing(() => load(1)))
        const [before, url] = [await load(1), await app.listen({ host: '127.0.0.1', port: 0 })]
        const post = { method: 'POST', body: 'x'.repeat(500_000) }
        const statuses = [(await fetch(url)).status, (await fetch(url, post)).status, (await app.inject('/')).statusCode]
        await app.close()
        assert.deepEqual([statuses, (await load(1)) !== before], [Array(3).fill(hasAdapter ? 200 : 500), hasAdapter])
      })`
  expect(run('node:test', tests)).toBe('passed')
})

it.each(['', 'jest.useFakeTimers();'])('arenas and loaders work under Jest with jsdom: %j', (timers) => {
  const tests = `
    const { ReqCache, ReqLoader } = require('@reqcache/core')
    test('all', async () => {
      const cache = new ReqCache({ strict: false, arena: { size: 1, create: () => ({}), reset() {} } })
      runSession(() => [cache.newObject(), runSession(() => cache.newObject())])
      assert.equal(cache.stats().arena.idle, 2)
      assert.equal((await load(1)) + (await new ReqLoader(async (keys) => keys).load(1)), 2)
    })`
  // In two parts, or vitest would take the comment for this file's own.
  const pragma = ['@jest', 'environment jsdom'].join('-')
  expect(run('Jest', tests, 'test', `/** ${pragma} */\n${timers}`)).toBe('passed')
})
