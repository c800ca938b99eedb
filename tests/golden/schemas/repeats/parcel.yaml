type: object
properties:
  from: { type: object, required: [city], properties: { city: { type: string } } }
  to: { type: object, required: [city], properties: { city: { type: string } } }
