overlay: 1.0.0
info: { title: Names are short, version: "1" }
actions:
  - target: $.components.schemas.Boat.properties.name
    update: { maxLength: 9 }
