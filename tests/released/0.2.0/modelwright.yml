# A project as release 0.2.0 stored and ran it. Never edit it: it stands for what users already have.
edition: 2
defaults:
  enums: true
  dateTimes: true
  parameters: [query, path, header]
  overlays: [mend.yaml]
targets:
  php:
    source: schemas/harbour.yaml
    output: out
    namespace: T
  typescript:
    source: schemas/harbour.yaml
    output: ts
    language: typescript
    select: { operations: ["*Boat*"] }
changes:
  rules: { create-order: ignore }
