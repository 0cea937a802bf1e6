import { database } from './data/database.js'
import { batched, cached, uncached } from './data/reads.js'
import { frameworks, serve } from './http/serve.js'
import { Shop } from './services/shop.js'

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

const ways = { batched, cached, uncached }
const choices = process.argv.slice(2)
const known = [...frameworks.map((name) => name.toLowerCase()), ...Object.keys(ways)]
const unknown = choices.find((choice) => !known.includes(choice))
if (unknown !== undefined)
  fail(`Unknown choice "${unknown}". Use express or fastify, and batched, cached or uncached.`)
const framework = frameworks.find((name) => choices.includes(name.toLowerCase())) ?? 'Fastify'
const [way, reads] = Object.entries(ways).find(([name]) => choices.includes(name)) ?? ['batched', batched]

const port = Number(process.env.PORT || 3000)
if (!Number.isInteger(port) || port < 0 || port > 65_535)
  fail(`PORT must be from 0 to 65535; it is "${process.env.PORT}".`)

const { url } = await serve(framework, new Shop(reads), { port, logger: true, serverTiming: true }).catch(
  (error: Error) => fail(`Cannot listen on port ${port}: ${error.message}. Set PORT to another.`),
)

const curl = "curl -H 'x-user-id: 1'"
console.log(`The shop is at ${url} (${framework}, ${way} reads, ${database.kind}). Stop it with Ctrl+C. Try:

  ${curl} -i ${url}/orders/1
  ${curl} -X PATCH -H 'content-type: application/json' -d '{"name":"New name"}' ${url}/me
  ${curl} ${url}/recommendations
  ${curl} -s ${url}/prices | ${curl} -H 'content-type: application/octet-stream' --data-binary @- ${url}/prices
  curl ${url}/metrics
`)
