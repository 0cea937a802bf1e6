export { attachSessions } from './attach-sessions.js'
export { holdSession, openSession, sessionOf } from './open-session.js'
export { checkSessionOptions } from './options.js'
export type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'
