// For the other reqcache packages, and not for applications. Packages of different releases meet here, so it only grows.
export type { HandlerKind, Handlers } from './http/handlers.js'
export { handlersOf } from './http/open-session.js'
export { disguiseAs } from './values/disguise.js'
