"use client";

import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Input, Select } from "@/components/ui/input";
import { Badge } from "@/components/ui/notice";
import { Card } from "@/components/ui/page";
import { type Choices, DEFAULT_BOOK_NAME, NEW_BOOK } from "@/lib/import/choices";
import type { Question } from "@/lib/import/questions";

interface Props {
  questions: Question[];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

const RADIO_OPTIONS = 3;

function QuestionField({
  question,
  value,
  onAnswer,
}: {
  question: Question;
  value: string;
  onAnswer: (value: string) => void;
}): ReactNode {
  const { id, text, options, assumed } = question;
  if (options.length > RADIO_OPTIONS) {
    return (
      <Field label={text} hint={assumed && "Chosen for you. Change it if it is wrong."}>
        {(control) => (
          <Select
            {...control}
            className="max-w-sm"
            options={options}
            empty={value ? undefined : "Choose…"}
            value={value}
            onChange={({ target }) => onAnswer(target.value)}
          />
        )}
      </Field>
    );
  }
  return (
    <fieldset className="min-w-0 space-y-1">
      <legend className="wrap-anywhere mb-1 font-medium text-[13px]">{text}</legend>
      {options.map((option) => (
        <label key={option.value} className="flex w-fit items-center gap-2 py-0.5">
          <input
            type="radio"
            name={id}
            className="size-4 shrink-0 accent-accent-solid"
            checked={value === option.value}
            onChange={() => onAnswer(option.value)}
          />
          {option.label}
        </label>
      ))}
    </fieldset>
  );
}

/** What the file leaves open, and what the importer has taken for granted. */
export function ImportQuestions({ questions, choices, onChange }: Props): ReactNode {
  if (questions.length === 0) return null;
  const open = questions.filter((question) => question.answer === undefined).length;
  function answer({ id, topic }: Question, value: string): void {
    // Another sheet has other columns, to which no earlier choice applies.
    if (topic === "sheet") onChange({ kind: choices.kind, columns: {}, answers: { sheet: value } });
    else onChange({ ...choices, answers: { ...choices.answers, [id]: value } });
  }
  function rename(typed: string): void {
    const newBookName = typed.trim() || undefined;
    if ((newBookName ?? DEFAULT_BOOK_NAME) !== (choices.newBookName ?? DEFAULT_BOOK_NAME))
      onChange({ ...choices, newBookName });
  }
  const chosen = ({ id, options, answer }: Question): string =>
    options.find(({ value }) => value === choices.answers[id])?.value ?? answer ?? "";
  return (
    <Card title="Questions" actions={open > 0 && <Badge tone="warning">{open} to answer</Badge>}>
      <div className="grid gap-x-8 gap-y-4 md:grid-cols-2">
        {questions
          .filter((question) => question.options.length > 1)
          .map((question) => (
            <QuestionField
              key={question.id}
              question={question}
              value={chosen(question)}
              onAnswer={(value) => answer(question, value)}
            />
          ))}
        {questions.some((question) => question.topic === "priceBook" && question.answer === NEW_BOOK) && (
          <Field label="Name of the new price book">
            {(control) => (
              <Input
                {...control}
                className="max-w-sm"
                maxLength={200}
                defaultValue={choices.newBookName ?? DEFAULT_BOOK_NAME}
                onBlur={({ target }) => rename(target.value)}
                onKeyDown={({ key, currentTarget }) => key === "Enter" && rename(currentTarget.value)}
              />
            )}
          </Field>
        )}
      </div>
    </Card>
  );
}
