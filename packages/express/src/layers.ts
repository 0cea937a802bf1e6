import { types } from 'node:util'
import { disguiseAs, type HandlerKind, handlersOf, ownerOf } from '@reqcache/core/internal'
import type { Request, Response } from 'express'

// Express calls every middleware, handler and error handler through two methods of its `Layer` class,
// and enters every router through `handle`. Those are wrapped here, once for each copy of Express. They
// do nothing more for a request without a session, and the application's layers stay as they are.

type Handler = ((...args: never[]) => unknown) & { stack?: unknown; handle?: unknown }
type Method = (this: never, ...args: never[]) => unknown

interface Layer {
  handle: Handler
  route?: object
}

interface Router {
  stack: Layer[]
  params: Record<string, Handler[]>
}

interface App {
  _router?: Router
  router?: Router
  parent?: App
}

/** Marks what is wrapped already, by this copy of the adapter or by another. */
const WRAPPED = Symbol.for('reqcache.v1.express')

/** Node's own `res.end`, as last seen. Comparing with it costs less than asking whether middleware replaced it. */
let inheritedEnd: unknown

const covered = new WeakSet<object>()
const views = new WeakMap<Layer, { handle: Handler; view: Layer }>()

/** Makes sure that the classes behind `app`, its routers and its parents are wrapped. */
export function coverApp(app: object | undefined): void {
  if (app === undefined || covered.has(app)) return
  covered.add(app)
  const { _router, parent } = app as App
  // On Express 4, reading `router` throws.
  coverRouter('lazyrouter' in app ? _router : (app as App).router)
  coverApp(parent)
}

function coverRouter(router: Partial<Router> | undefined): void {
  if (!Array.isArray(router?.stack) || router.params === undefined || covered.has(router)) return
  covered.add(router)
  wrapMethod(router, 'handle', entering)
  wrapParams(router as Router)
  for (const layer of router.stack) {
    const awaits = 'handleRequest' in layer
    wrapMethod(layer, awaits ? 'handleRequest' : 'handle_request', handlingRequest)
    wrapMethod(layer, awaits ? 'handleError' : 'handle_error', handlingError)
    coverRouter(layer.handle as Partial<Router>)
  }
}

/** Wraps the method where `instance` inherits it from. */
function wrapMethod(instance: object, name: string, wrap: (original: Method) => Method): void {
  const owner = ownerOf(instance, name)
  const mark = Symbol.for(`reqcache.v1.express.${name}`)
  if (owner === undefined || Object.hasOwn(owner, mark)) return
  const original: Method = Reflect.get(owner, name)
  Object.defineProperty(owner, mark, { value: true })
  Reflect.set(owner, name, disguiseAs(original, wrap(original)))
}

function entering(original: Method): Method {
  return function (this: Router, ...args: never[]): unknown {
    wrapParams(this)
    return Reflect.apply(original, this, args)
  }
}

function handlingRequest(original: Method): Method {
  const call = original as (this: Layer, req: Request, res: Response, next: unknown) => unknown
  return function (this: Layer, req: Request, res: Response, next: unknown): unknown {
    // A route's own layer only passes the request on to the layers of its handlers.
    const skips = this.route !== undefined || handlersOf(req) === undefined
    return call.call(skips ? this : viewOf(this), req, res, next)
  }
}

function handlingError(original: Method): Method {
  return function (this: Layer, error: unknown, req: Request, res: Response, next: unknown): unknown {
    const handlers = handlersOf(req)
    handlers?.fail()
    return Reflect.apply(original, handlers === undefined ? this : viewOf(this), [error, req, res, next])
  }
}

/** The layer with its function wrapped. Tracers replace that function at any time, so it is checked on each use. */
function viewOf(layer: Layer): Layer {
  const { handle } = layer
  let known = views.get(layer)
  if (known?.handle !== handle) {
    const value = inSession(handle, handle.length === 4 ? 1 : 0, 'handleRequest' in layer)
    known = { handle, view: Object.create(layer, { handle: { value, writable: true } }) }
    views.set(layer, known)
    coverRouter(handle as Partial<Router>)
  }
  return known.view
}

/** Param callbacks are called by no method, so they are wrapped where they are kept. */
function wrapParams({ params, stack }: Router): void {
  for (const name in params) {
    const callbacks = params[name] as Handler[]
    for (let index = 0; index < callbacks.length; index++) {
      const callback = callbacks[index] as Handler
      if (WRAPPED in callback) continue
      const wrapper = inSession(
        callback,
        0,
        stack.some((layer) => 'handleRequest' in layer),
      )
      callbacks[index] = Object.assign(wrapper, { [WRAPPED]: true })
    }
  }
}

/** `req` and `res` are the arguments at `at` and after it. `awaits` is false on Express 4, which drops promises. */
function inSession(handler: Handler, at: number, awaits: boolean): Handler {
  // Only the promise of an async function is certain to have no `catch` on it.
  const rejection = awaits ? 'handled' : types.isAsyncFunction(handler) ? 'unhandled' : 'unknown'
  const kind: HandlerKind = { answers: true, rejection }
  const entersApp = handler.name === 'mounted_app' || typeof handler.handle === 'function'
  return disguiseAs(handler, function (this: unknown, ...args: never[]): unknown {
    const req = args[at] as unknown as Request
    const res = args[at + 1] as unknown as Response
    const handlers = handlersOf(req)
    if (handlers === undefined) return handler.apply(this, args)
    if (res.end !== inheritedEnd) {
      if (Object.hasOwn(res, 'end')) handlers.watchEnd(res)
      else inheritedEnd = res.end
    }
    const result = handlers.call(handler, this, args, kind)
    // A sub-app may be of another copy of Express, and shows itself only once it has the request.
    if (entersApp) coverApp(req.app)
    return result
  })
}
