rules:
  acme.plate-thickness:
    examples:
      - name: A 20 mm plate that loses 4 mm is too thin
        given: {plate.thickness: 20 mm, extra.corrosion_allowance: 4 mm}
        status: fail
        utilisation: 1.250
