import { setTimeout } from 'node:timers/promises'
import { Controller, Get, Inject, Injectable, Module, Param } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { batched } from '@reqcache/core'
import { reqCache } from '@reqcache/express'
import { announce, host, port } from './address.js'

// Controllers and providers stay singletons: nothing needs Scope.REQUEST.
@Injectable()
class UsersService {
  readonly byId = batched((ids: readonly string[]) => this.#findMany(ids), {
    name: 'users',
    keyBy: (user) => user.id,
  })
  #lookups = 0

  /** Stands for one query. Each row says which lookup of this process produced it. */
  #findMany(ids: readonly string[]): Promise<{ id: string; name: string; lookup: number }[]> {
    const lookup = ++this.#lookups
    return setTimeout(
      1,
      ids.map((id) => ({ id, name: `User ${id}`, lookup })),
    )
  }
}

@Controller()
class GreetingController {
  readonly #users: UsersService

  constructor(@Inject(UsersService) users: UsersService) {
    this.#users = users
  }

  @Get(':id')
  async show(@Param('id') id: string): Promise<object> {
    const [user, owner] = await Promise.all([this.#users.byId(id), this.#users.byId('1')])
    return { greeting: `Hello, ${user?.name}, from ${owner?.name}`, lookups: [user?.lookup, owner?.lookup] }
  }
}

@Module({ controllers: [GreetingController], providers: [UsersService] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error'] })

app.use(reqCache())

announce(await app.listen(port, host), '/7')
