- id: is800
  name: Check designs against IS 800
  description: Fails unless every rule that applies was checked and passes.
  entry: is800 check
  language: python
  files: \.(ya?ml|json|xlsx)$
  exclude: (^|/)\.
  require_serial: true
