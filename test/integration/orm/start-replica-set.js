// Makes the new MongoDB at TEST_MONGODB_URL a replica set of one, and waits until it takes writes.
import { setTimeout } from 'node:timers/promises'
import mongoose from 'mongoose'

const url = new URL(process.env.TEST_MONGODB_URL)
const client = await mongoose.mongo.MongoClient.connect(url.href, { serverSelectionTimeoutMS: 120_000 })
const admin = client.db('admin')
await admin.command({ replSetInitiate: { _id: 'tests', members: [{ _id: 0, host: url.host }] } })
for (let tries = 0; !(await admin.command({ hello: 1 })).isWritablePrimary; tries++) {
  if (tries === 600) throw new Error('MongoDB elected no primary within a minute.')
  await setTimeout(100)
}
await client.close()
