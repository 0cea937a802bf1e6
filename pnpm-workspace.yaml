packages:
  - packages/*
  - examples
  - bench
  - test

verifyDepsBeforeRun: install
engineStrict: true
autoInstallPeers: false

catalog:
  "@fastify/request-context": ^7.0.0
  "@opentelemetry/api": ~1.9.0
  "@types/autocannon": ^7.12.7
  "@types/express": ^5.0.0
  "@types/pg": ^8.15.0
  autocannon: ^9.0.0
  dataloader: ^2.2.3
  express: ^5.1.0
  fastify: ^5.12.0
  pg: ^8.16.0
  prom-client: ^15.1.3

overrides:
  # Later releases depend on cookie 2, whose `engines` leave out Node 20.
  light-my-request: ~6.6.0
