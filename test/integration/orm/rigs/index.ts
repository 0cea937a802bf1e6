// A rig puts one ORM behind the same few operations, on a table of accounts. `open(url, poolSize, fresh)` makes a client,
// passes it through `fresh`, and gives those operations. Their `db` is the client or a transaction's.
// Each of a rig's `writes` leaves account 1 with a balance of 7, and each of its `reads` changes nothing.
import { rigs as drizzle } from './drizzle.js'
import { rigs as knex } from './knex.js'
import { rigs as kysely } from './kysely.js'
import { rigs as mongoose } from './mongoose.js'
import { rigs as prisma } from './prisma.js'
import { rigs as sequelize } from './sequelize.js'
import { rigs as typeorm } from './typeorm.js'

export const rigs = [...prisma, ...drizzle, ...kysely, ...knex, ...sequelize, ...typeorm, ...mongoose]
