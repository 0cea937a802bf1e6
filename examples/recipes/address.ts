import type { AddressInfo, Server } from 'node:net'

export const host = '127.0.0.1'
export const port = Number(process.env.PORT || 3000)

export function announce(server: Pick<Server, 'address'>, path: string): void {
  console.log(`Try http://${host}:${(server.address() as AddressInfo).port}${path}`)
}
