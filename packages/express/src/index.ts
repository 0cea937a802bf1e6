export { type ReqCacheExpressOptions, reqCache, reqCache as default } from './middleware.js'
export { withSession } from './with-session.js'
