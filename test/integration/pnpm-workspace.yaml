# A project of its own, so that the libraries under test stay out of the demo's install.
packages:
  - orm/earlier

engineStrict: true
autoInstallPeers: false

# Prisma's scripts download engines that its driver adapters do not need.
strictDepBuilds: false

overrides:
  # Later releases of these, or of what they depend on, leave Node 20 out of their `engines`.
  light-my-request@6: ~6.6.0
  "@whatwg-node/promise-helpers": ^1.3.2
  "@prisma/streams-local": "-"
