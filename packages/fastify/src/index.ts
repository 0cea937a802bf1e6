export { type ReqCacheFastifyOptions, reqCache, reqCache as default } from './plugin.js'
