# A project of its own, so that its dependencies stay out of the demo's install.
packages: []

engineStrict: true
autoInstallPeers: false

# The install scripts of protobufjs only check versions.
strictDepBuilds: false

overrides:
  # Later releases depend on cookie 2, whose `engines` leave out Node 20.
  light-my-request: ~6.6.0
