type: object
properties:
  name: { type: string }
  gone: false
  size: { allOf: [{ minimum: 5 }, { multipleOf: 2 }], not: { const: 3 } }
patternProperties: { ^x-: { type: string } }
additionalProperties: { type: object, properties: { price: { type: number, minimum: 0 } } }
dependencies: { size: [unit], gone: { required: [reason] } }
if: { properties: { name: { const: a } } }
else: { required: [owner] }
