framework:
  secret: only-an-example
