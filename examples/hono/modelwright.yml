edition: 2
targets:
  models: { source: schemas, output: src/models, language: typescript, importExtension: ts }
