// For `node --import @reqcache/sql/register`.
import { start } from './register/start.js'

start(process.env)
