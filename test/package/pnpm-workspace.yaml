# A project of its own, so that its tools stay out of the demo's install.
packages: []

engineStrict: true

# These put the binary from a package for this platform in its place.
allowBuilds:
  bun: true
  deno: true
  workerd: true
  sharp: false
