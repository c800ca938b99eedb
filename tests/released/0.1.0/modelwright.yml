# A project as release 0.1.0 stored and ran it. Never edit it: it stands for what users already have.
defaults:
  enums: true
  immutable: false
targets:
  php:
    source: schemas
    output: out
    namespace: T
    builders: true
    populate: true
    plugins: [plugin.mjs]
    names:
      order.yaml#/properties/lines/items: Line
  typescript:
    source: schemas
    output: ts
    language: typescript
