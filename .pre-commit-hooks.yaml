- id: is800
  name: Check designs against IS 800 and IS 456
  description: Fails unless every rule that applies was checked and passes.
  entry: is800 check --changed
  language: python
  files: (?i)\.(ya?ml|json|xls[xmb]?|ods|[ct]sv|anl|txt)$|(^|/)is800\.toml$
  exclude: (^|/)\.
  require_serial: true
