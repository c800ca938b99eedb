openapi: 3.1.0
servers: [{ url: "https://notes.example.com/v1" }]
security: [{ token: [] }]
paths:
  /notes/{id}:
    put:
      operationId: saveNote
      summary: Creates or replaces a note.
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer } }
        - { name: notify, in: query, schema: { type: boolean, default: true } }
      requestBody:
        required: true
        content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } }
      responses:
        200: { content: { application/json: { schema: { $ref: "#/components/schemas/Note" } } } }
        404: {}
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Note: { required: [text], properties: { text: { type: string } } }
