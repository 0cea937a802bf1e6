import { Controller, Get, Module, Param } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { reqCache } from '@reqcache/express'
import { announce, host, port } from './address.js'
import { greet } from './greeter.js'

// Controllers and providers stay singletons: nothing needs Scope.REQUEST.
@Controller()
class GreetingController {
  @Get(':id')
  show(@Param('id') id: string): Promise<object> {
    return greet(id)
  }
}

@Module({ controllers: [GreetingController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error'] })

app.use(reqCache())

announce(await app.listen(port, host), '/7')
