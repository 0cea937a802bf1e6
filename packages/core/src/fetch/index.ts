export { withRequestSession } from './with-request-session.js'
