openapi: 3.1.0
info: { title: Shop, version: "1" }
paths:
  /orders/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer, minimum: 1 } }
    patch:
      operationId: changeOrder
      requestBody:
        required: true
        content:
          application/merge-patch+json: { schema: { $ref: order.json } }
      responses:
        200:
          description: The changed order
          content:
            application/json: { schema: { $ref: order.json } }
        4XX:
          description: What is wrong with the request
          content:
            application/problem+json: {}
