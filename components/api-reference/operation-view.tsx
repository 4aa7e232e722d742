import type { ReactNode } from "react";
import { Badge } from "@/components/ui/notice";
import type { OpenApiOperation } from "@/lib/api/openapi";
import type { JsonSchema } from "@/lib/core/json-schema";
import { FieldList, Prose, SchemaView, TypeName } from "./schema-view";

export interface Listed extends OpenApiOperation {
  method: string;
  path: string;
}

function Part({ title, children }: { title: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <div>
      <h4 className="font-medium not-last:border-b not-last:pb-1 text-[13px]">{title}</h4>
      {children}
    </div>
  );
}

export function OperationView({
  operation,
  schemas,
}: {
  operation: Listed;
  schemas: Record<string, JsonSchema>;
}): ReactNode {
  const { operationId, method, path, summary, description, parameters, requestBody, responses } = operation;
  const [status, response] = Object.entries(responses)[0] ?? [];

  /** A schema that only this endpoint has is shown in place, and a shared one is linked. */
  function payload(title: string, schema: JsonSchema | undefined): ReactNode {
    const name = schema?.$ref?.split("/").at(-1) ?? "";
    if (!schema || !isOwnSchema(name, operationId))
      return (
        <Part
          title={
            <>
              {title}: {schema ? <TypeName schema={schema} /> : response?.description}
            </>
          }
        />
      );
    return (
      <Part title={title}>
        <SchemaView schema={schemas[name] ?? {}} />
      </Part>
    );
  }

  return (
    <section id={operationId} className="scroll-mt-4 space-y-3 rounded-lg border bg-surface p-4">
      <h3 className="font-semibold text-base">{summary}</h3>
      <p className="flex items-center gap-2">
        <Badge tone={method === "get" ? "success" : "accent"}>{method.toUpperCase()}</Badge>
        <code className="wrap-anywhere text-[13px]">{path}</code>
      </p>
      {description && (
        <p className="text-muted">
          <Prose text={description} />
        </p>
      )}
      {parameters.some((parameter) => parameter.in !== "path") && (
        <Part title="Parameters">
          <FieldList
            fields={parameters.filter((each) => each.in !== "path").map((each) => ({ ...each, note: each.in }))}
          />
        </Part>
      )}
      {requestBody && payload("Body", requestBody.content["application/json"]?.schema)}
      {payload(`Answer ${status}`, response?.content?.["application/json"]?.schema)}
    </section>
  );
}

export function isOwnSchema(name: string, operationId: string): boolean {
  return ["request", "response"].some((part) => name.toLowerCase() === operationId.toLowerCase() + part);
}
