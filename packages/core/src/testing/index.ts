export { sessionPerTest, type TestHooks } from './session-per-test.js'
