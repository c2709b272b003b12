import { z } from "zod";
import type { Endpoint } from "./endpoint";
import { ENDPOINTS } from "./endpoints";
import { FILE_NAME_HEADER } from "./endpoints/files";
import { PROBLEM_TYPE, problemSchema } from "./problem";

export const OPENAPI_PATH = "/openapi.json";

/** Read as input, an answer's schema allows more keys, which a later version may add. */
function jsonSchema(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  return { ...z.toJSONSchema(schema, { io: "input" }), $schema: undefined };
}

function parametersOf({ path, query, takesFile }: Endpoint): object[] {
  const { properties = {}, required = [] } = query ? jsonSchema(query) : {};
  const text = { type: "string" };
  return [
    ...(path.includes("{id}") ? [{ name: "id", in: "path", required: true, schema: text }] : []),
    ...(takesFile ? [{ name: FILE_NAME_HEADER, in: "header", schema: text }] : []),
    ...Object.entries(properties).map(([name, schema]) => {
      return { name, in: "query", required: required.includes(name), schema };
    }),
  ];
}

function requestBodyOf({ body, takesFile }: Endpoint): object | undefined {
  if (takesFile) return { required: true, content: { "application/octet-stream": {} } };
  return body && { required: true, content: { "application/json": { schema: jsonSchema(body) } } };
}

function operationOf(endpoint: Endpoint): object {
  const { status = 200, textType = "application/json" } = endpoint;
  return {
    operationId: endpoint.name,
    summary: endpoint.summary,
    security: [{ token: [endpoint.scope] }],
    parameters: parametersOf(endpoint),
    requestBody: requestBodyOf(endpoint),
    responses: {
      [status]: {
        description: "Done.",
        content: { [textType]: { schema: jsonSchema(endpoint.answer) } },
      },
      default: { $ref: "#/components/responses/Problem" },
    },
  };
}

export function openApiDocument(): object {
  return {
    openapi: "3.1.0",
    info: { title: "Matchdesk API", version: "1" },
    servers: [{ url: "/api/v1" }],
    paths: Object.fromEntries(
      ENDPOINTS.map((each) => [each.path, { [each.method.toLowerCase()]: operationOf(each) }]),
    ),
    components: {
      securitySchemes: { token: { type: "http", scheme: "bearer" } },
      responses: {
        Problem: {
          description: "Refused or failed. After 429 or 503, wait and send it again.",
          headers: { "Retry-After": { description: "Seconds.", schema: { type: "integer" } } },
          content: { [PROBLEM_TYPE]: { schema: jsonSchema(problemSchema) } },
        },
      },
    },
  };
}
