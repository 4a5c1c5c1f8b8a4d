# openapi-generator generate -c python.yaml
#
# Give a PATCH a plain dict, or a model from its constructor. A model from from_dict() or from_json() sends null for
# each field that was left out, and null clears the field.
generatorName: python
# This client validates every answer, so it needs the edition with open enums and no bounds.
inputSpec: ${HANDOVER_URL}/openapi-tolerant.yaml
outputDir: handover-python
additionalProperties:
  packageName: handover
