# openapi-generator generate -c go.yaml
generatorName: go
inputSpec: ${HANDOVER_URL}/openapi.yaml
outputDir: handover-go
gitHost: example.com
gitUserId: partner
gitRepoId: handover
additionalProperties:
  packageName: handover
  # Several enums have a value of one name, and Go has one namespace for all of them.
  enumClassPrefix: true
  # A value that a later release adds is read as ..._UNKNOWN_DEFAULT_OPEN_API.
  enumUnknownDefaultCase: true
