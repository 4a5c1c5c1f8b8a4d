# openapi-generator generate -c java.yaml
generatorName: java
inputSpec: ${HANDOVER_URL}/openapi.yaml
library: native
outputDir: handover-java
additionalProperties:
  groupId: com.example
  artifactId: handover-client
  invokerPackage: com.example.handover
  apiPackage: com.example.handover.api
  modelPackage: com.example.handover.model
  # A value that a later release adds is read as UNKNOWN_DEFAULT_OPEN_API.
  enumUnknownDefaultCase: true
  # Parameters go by name, so that a new optional one changes no call when you generate again.
  useSingleRequestParameter: true
