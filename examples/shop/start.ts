import { database } from './data/database.js'
import { batched } from './data/reads.js'
import { frameworks, serve } from './http/serve.js'
import { Shop } from './services/shop.js'

function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

const [choice = 'fastify'] = process.argv.slice(2)
const framework =
  frameworks.find((name) => name.toLowerCase() === choice) ??
  fail(`Unknown server "${choice}". Use express or fastify.`)

const port = Number(process.env.PORT || 3000)
if (!Number.isInteger(port) || port < 0 || port > 65_535)
  fail(`PORT must be from 0 to 65535; it is "${process.env.PORT}".`)

const { url } = await serve(framework, new Shop(batched), { port, logger: true, serverTiming: true }).catch(
  (error: Error) => fail(`Cannot listen on port ${port}: ${error.message}. Set PORT to another.`),
)

const curl = "curl -H 'x-user-id: 1'"
console.log(`The shop is at ${url} (${framework}, ${database.kind}). Stop it with Ctrl+C. Try:

  ${curl} -i ${url}/orders/1
  ${curl} -X PATCH -H 'content-type: application/json' -d '{"name":"New name"}' ${url}/me
  ${curl} ${url}/recommendations
  ${curl} -s ${url}/prices | ${curl} -H 'content-type: application/octet-stream' --data-binary @- ${url}/prices
  curl ${url}/metrics
`)
