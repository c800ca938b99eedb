type: object
required: [id]
properties:
  id: { type: integer, minimum: 1, even: true }
  note: { type: string, filter: trim, maxLength: 10 }
  state: { enum: [open, paid], default: open }
  lines:
    type: array
    items: { type: object, required: [amount], properties: { amount: { type: integer, minimum: 1 } } }
  payment: { $ref: payment.yaml }
additionalProperties: { type: string }
