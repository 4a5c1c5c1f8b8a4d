# openapi-generator generate -c typescript.yaml
generatorName: typescript-fetch
inputSpec: ${HANDOVER_URL}/openapi.yaml
outputDir: handover-typescript
