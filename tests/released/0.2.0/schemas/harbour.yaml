openapi: 3.1.0
paths:
  /ports/{port}/boats:
    parameters: [{ name: port, in: path, required: true, schema: { type: string } }]
    get:
      operationId: listBoats
      parameters:
        - { name: docked, in: query, schema: { type: boolean } }
        - { name: ids, in: query, explode: false, schema: { type: array, items: { type: integer } } }
        - {
            name: filter,
            in: query,
            style: deepObject,
            schema: { type: object, additionalProperties: { type: string } },
          }
        - { name: X-Trace, in: header, schema: { type: string } }
      responses:
        200:
          content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Boat" } } } }
    post:
      operationId: addBoat
      requestBody: { content: { application/json: { schema: { $ref: "#/components/schemas/Boat" } } } }
components:
  schemas:
    Boat:
      required: [id, kind, name]
      properties:
        id: { type: integer, readOnly: true }
        kind: { type: string }
        name: { type: string }
        state: { type: string, enum: [docked, away] }
        launched_on: { type: string, format: date }
        crew: { $ref: "#/components/schemas/Crew" }
      discriminator: { propertyName: kind }
    Ferry:
      allOf: [{ $ref: "#/components/schemas/Boat" }, { properties: { seats: { type: integer, minimum: 1 } } }]
    Crew:
      properties: { size: { anyOf: [{ type: integer }, { const: full }] } }
      additionalProperties: { $ref: "#/components/schemas/Sailor" }
    Sailor:
      properties: { name: { type: string }, age: { type: integer } }
