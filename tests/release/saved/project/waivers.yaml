format: 1
waivers:
  - element: B1
    rule: acme.plate-thickness
    code: acme
    file: ../office.yaml
    utilisation: 1.26
    reason: The plate is galvanised
  - element: G1
    rule: acme.beams
    part: tier 1
    utilisation: 1.34
    reason: Accepted after the load test
