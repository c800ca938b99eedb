edition: 2
defaults:
  enums: true
upstreams:
  contracts: { git: https://example.com/contracts.git, ref: ^1.2, path: schemas, into: schemas/contracts }
targets:
  common:
    source: [schemas/common, schemas/contracts]
    output: generated/Common
    namespace: App\Common
  orders:
    source: schemas/orders
    output: generated/Orders
    namespace: App\Orders
    uses: [common]
  billing:
    source: schemas/billing
    output: generated/Billing
    namespace: App\Billing
    uses: [common]
