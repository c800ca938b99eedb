edition: 2
targets:
  shop:
    source: schemas
    output: app/Model
    namespace: App\Model
    integrations: [laravel]
    operations: true
