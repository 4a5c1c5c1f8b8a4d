# openapi-generator generate -c python.yaml
generatorName: python
# This client validates every answer, so it needs the edition with open enums and no bounds.
inputSpec: ${HANDOVER_URL}/openapi-tolerant.yaml
outputDir: handover-python
additionalProperties:
  packageName: handover
