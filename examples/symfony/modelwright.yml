edition: 2
targets:
  shop:
    source: schemas
    output: src/Model
    namespace: App\Model
    integrations: [symfony]
    operations: true
