// The major versions before the newest, which most applications still run.
export { PrismaPg } from '@prisma/adapter-pg'
export { default as mongoose } from 'mongoose'
export { default as typeorm } from 'typeorm'
export { default as prisma } from './dist/prisma/index.js'
