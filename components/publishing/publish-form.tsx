"use client";

import { CircleAlert, CircleCheck, Rocket } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { publishDraftAction } from "@/app/(app)/catalog/publish/actions";
import { TextField } from "@/components/ui/fields";
import { Form, SubmitButton, useActionForm } from "@/components/ui/form";
import { Card } from "@/components/ui/page";
import { useFormat } from "@/components/ui/use-format";
import { counted } from "@/lib/format/words";
import { publishSchema } from "@/lib/publishing/publish-schema";
import type { DraftReview } from "@/lib/publishing/review-draft";

interface Props {
  note: string;
  review: Pick<DraftReview, "stamp" | "liveVersion" | "changeCount" | "problemCount" | "testCount"> & {
    brokenCount: number;
  };
}

function Check({ passed, children }: { passed: boolean; children: string }): ReactNode {
  const Icon = passed ? CircleCheck : CircleAlert;
  return (
    <li className={`flex items-center gap-1.5 ${passed ? "" : "font-medium text-danger"}`}>
      <Icon className={`size-4 ${passed ? "text-success" : ""}`} aria-hidden />
      {children}
    </li>
  );
}

export function PublishForm({ note, review }: Props): ReactNode {
  const { stamp, liveVersion = 0, changeCount, problemCount, testCount, brokenCount } = review;
  const router = useRouter();
  const format = useFormat();
  const form = useActionForm({
    schema: publishSchema,
    defaultValues: { note },
    action: (values) => publishDraftAction({ ...values, stamp }),
    success: "The catalog is published.",
    onDone() {
      if (location.search) router.replace(location.pathname);
      router.refresh();
    },
    onFailure: ({ kind }) => kind === "conflict" && router.refresh(),
  });
  return (
    <Card title={`Version ${liveVersion + 1}`} description={counted(format, changeCount, "change")}>
      <ul className="flex flex-wrap gap-x-6 gap-y-1">
        <Check passed={problemCount === 0}>
          {problemCount === 0 ? "No problems" : counted(format, problemCount, "problem to mend", "problems to mend")}
        </Check>
        {problemCount === 0 && testCount > 0 && (
          <Check passed={brokenCount === 0}>
            {brokenCount === 0
              ? counted(format, testCount, "price test holds", "price tests hold")
              : counted(format, brokenCount, "price test no longer holds", "price tests no longer hold")}
          </Check>
        )}
      </ul>
      <Form form={form}>
        <div className="flex flex-wrap items-start gap-2">
          <TextField name="note" label="Note" placeholder="What changed, and why" className="flex-1 basis-64" />
          <SubmitButton icon={Rocket} disabled={problemCount + brokenCount > 0} className="sm:mt-[22.5px]">
            Publish
          </SubmitButton>
        </div>
      </Form>
    </Card>
  );
}
