# "npm run golden" writes php/ and typescript/ from these targets, without the runtime.
targets:
  php-plain: { source: schemas/plain, output: php/Plain, namespace: Golden\Plain }
  php-api: { source: schemas/api, output: php/Api, namespace: Golden\Api }
  php-operations:
    source: schemas/operations
    output: php/Operations
    namespace: Golden\Operations
    <<: &edition2 { naming: properties, unions: polymorphic, directions: true, parameters: [query] }
    attributes: false
  php-client:
    source: schemas/client
    output: php/Client
    namespace: Golden\Client
    <<: *edition2
    attributes: false
    operations: true
  php-tolerant:
    {
      source: schemas/api,
      output: php/Tolerant,
      namespace: Golden\Tolerant,
      <<: *edition2,
      attributes: false,
      tolerant: true,
      enums: true,
    }
  php-deduplicated:
    {
      source: schemas/repeats,
      output: php/Deduplicated,
      namespace: Golden\Deduplicated,
      attributes: false,
      deduplicate: true,
    }
  php-options:
    source: schemas/options
    output: php/Options
    namespace: Golden\Options
    <<: &options
      immutable: false
      collectErrors: false
      enums: true
      dateTimes: true
      implicitNull: true
      defaultArraysToEmptyArray: true
      dropUndeclared: true
    builders: true
    populate: true
    hideWriteOnly: true
    filters:
      money: { call: App\Money::parse, accepts: [string], returns: App\Money, serialize: App\Money::format }
  typescript-plain: { source: schemas/plain, output: typescript/plain, language: typescript }
  typescript-api: { source: schemas/api, output: typescript/api, language: typescript }
  typescript-operations:
    { source: schemas/operations, output: typescript/operations, language: typescript, <<: *edition2 }
  typescript-client:
    { source: schemas/client, output: typescript/client, language: typescript, <<: *edition2, operations: true }
  typescript-tolerant:
    {
      source: schemas/api,
      output: typescript/tolerant,
      language: typescript,
      <<: *edition2,
      tolerant: true,
      enums: true,
    }
  typescript-options:
    source: schemas/options
    output: typescript/options
    language: typescript
    <<: *options
    filters:
      money: { call: ./money.ts#parse, accepts: [string], returns: ./money.ts#Money, serialize: ./money.ts#format }
