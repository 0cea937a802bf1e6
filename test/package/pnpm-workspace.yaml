# A project of its own, so that its tools stay out of the demo's install.
packages: []

engineStrict: true
