export { type MemoizeFetchOptions, memoizeFetch } from './memoized/memoize-fetch.js'
export { withRequestSession } from './with-request-session.js'
