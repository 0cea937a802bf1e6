// Each test gets a session of its own, so nothing has to be cleared between tests.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runSession } from '@reqcache/core'
import { greet, users } from './greeter.js'

test('greets a user who was put in the cache', () =>
  runSession(async () => {
    users.put('7', { name: 'a stand-in', lookup: 0 })
    assert.equal((await greet('7')).greeting, 'Hello, a stand-in')
  }))

test('looks a user up once', () =>
  runSession(async (session) => {
    assert.equal((await greet('7')).greeting, 'Hello, User 7')
    assert.equal(session.summary().caches[0]?.fetches, 1)
  }))
