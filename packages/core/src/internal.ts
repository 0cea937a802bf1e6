// For the other reqcache packages, and not for applications. Packages of different releases meet here, so it only grows.

export { enlist, hasCacheTagged, invalidateIn } from './cache/invalidate.js'
export {
  aBoolean,
  aFunction,
  aLimit,
  anInteger,
  anObject,
  checkOptions,
  invalidArgument,
} from './diagnostics/checks.js'
export { warn } from './diagnostics/warnings.js'
export type { HandlerKind } from './http/handler-results.js'
export type { Handlers } from './http/handlers.js'
export { handlersOf } from './http/open-session.js'
export { ofText } from './keys/key-ids.js'
export { afterMicrotasks, backgroundTimer, nextTurn, prepareAfterMicrotasks } from './scheduling/later.js'
export { pauseTag } from './session/bypass.js'
export { applyIn, contextNow, sessionNow } from './session/context.js'
export { enclosingOf } from './session/nesting.js'
export { openedByApplication, setOpenedByApplication } from './session/opener.js'
export { processGlobal as shared, shareWithSandboxes } from './session/process-global.js'
export type { Context, InternalSession, SessionState, TaggedCache } from './session/protocol.js'
export { Scope } from './session/scope.js'
export { trackSource } from './session/sources.js'
export { driverWatches as sqlWatches, storage } from './session/store.js'
export { holdTransaction, noteWrite, Transaction } from './session/writes.js'
export { isPlainObject } from './values/plain-object.js'
export { isThenable, WHEN_SETTLED_FRAMES, whenSettled } from './values/thenable.js'
export { disguiseAs, ownerOf } from './values/wrap-function.js'
