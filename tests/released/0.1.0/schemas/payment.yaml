oneOf: [{ $ref: "#/definitions/card" }, { $ref: "#/definitions/cash" }]
definitions:
  card: { type: object, required: [kind, number], properties: { kind: { const: card }, number: { type: string } } }
  cash: { type: object, required: [kind], properties: { kind: { const: cash } } }
