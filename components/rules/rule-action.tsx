"use client";

import type { ReactNode } from "react";
import { useFormat } from "@/components/ui/use-format";
import type { Rule } from "@/lib/engine/schema/rule";
import { describeAction } from "@/lib/rules/rule-words";

/** What a rule does, with its figures in the reader's locale. */
export function RuleAction({ rule }: { rule: Rule }): ReactNode {
  return describeAction(rule, useFormat().number);
}
