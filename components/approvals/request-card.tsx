import type { ReactNode } from "react";
import { Instant } from "@/components/ui/formatted";
import { Card } from "@/components/ui/page";
import type { RequestView } from "@/lib/approvals/step-view";
import { Comment, RequestBadge, StepList } from "./step-list";

export function RequestCard({ title, request }: { title: string; request: RequestView }): ReactNode {
  const { label, status, requesterName, createdAt, comment, steps, ending } = request;
  const asked = (
    <>
      {requesterName} asked for {label} on <Instant at={createdAt} />
    </>
  );
  return (
    <Card title={title} description={asked} actions={<RequestBadge status={status} />}>
      {comment && <Comment>{comment}</Comment>}
      <StepList steps={steps} />
      {status === "withdrawn" && <p className="text-muted">{ending}</p>}
    </Card>
  );
}
