// Each test gets a session of its own, so nothing has to be cleared between tests.
import assert from 'node:assert/strict'
import { afterEach, beforeEach, test } from 'node:test'
import { currentSession } from '@reqcache/core'
import { sessionPerTest } from '@reqcache/core/testing'
import { greet, users } from './greeter.js'

sessionPerTest({ beforeEach, afterEach })

test('greets a user who was put in the cache', async () => {
  users.put('7', { name: 'a stand-in', lookup: 0 })
  assert.equal((await greet('7')).greeting, 'Hello, a stand-in')
})

test('looks a user up once', async () => {
  assert.equal((await greet('7')).greeting, 'Hello, User 7')
  assert.equal(currentSession()?.summary().caches[0]?.fetches, 1)
})
