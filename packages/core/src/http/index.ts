export { attachSessions } from './attach-sessions.js'
export { checkSessionOptions, holdSession, openSession, sessionOf } from './open-session.js'
export type { HttpRequest, HttpResponse, HttpSessionOptions } from './types.js'
