# What an operator of the service asks of it.

Health:
  description: The answer of a server that can work.
  type: object
  required: [status, version]
  properties:
    status:
      description: Always `UP`. A server that cannot work answers 503.
      type: string
      maxLength: 20
      example: UP
    version:
      description: The server's version.
      type: string
      maxLength: 40
      example: 1.1.0
