export type Topic =
  "encoding" | "sheet" | "column" | "decimal" | "dates" | "bounds" | "tierMethod" | "zeros" | "priceBook" | "currency";

/** Something that the file leaves open. */
export interface Question {
  /** The topic, with what it is about where there may be several: `decimal:3`. */
  id: string;
  topic: Topic;
  text: string;
  options: { value: string; label: string }[];
  /** Without one, nothing can be imported. */
  answer?: string;
  /** The answer is the importer's own, shown so that it can be changed. */
  assumed?: boolean;
}

interface Asking extends Pick<Question, "topic" | "text" | "options"> {
  about?: string | number;
  assume?: string;
}

/** Gathers the questions of one reading. An answer may be given for one question or for its whole topic. */
export class Questions {
  private readonly asked = new Map<string, Question>();

  constructor(private readonly answers: Record<string, string> = {}) {}

  given(topic: Topic, about?: string | number): string | undefined {
    return this.answers[`${topic}:${about}`] ?? this.answers[topic];
  }

  /** While a question is open its first option stands in, so that the other questions are found in the same pass. */
  ask({ about, assume, ...question }: Asking): string {
    const id = about === undefined ? question.topic : `${question.topic}:${about}`;
    if (!this.asked.has(id)) {
      const given = question.options.find(({ value }) => value === this.given(question.topic, about))?.value;
      this.asked.set(id, { id, ...question, answer: given ?? assume, assumed: !given && assume !== undefined });
    }
    const { answer, options } = this.asked.get(id) as Question;
    return answer ?? options[0]?.value ?? "";
  }

  get all(): Question[] {
    return [...this.asked.values()];
  }

  get open(): Question[] {
    return this.all.filter((question) => question.answer === undefined);
  }
}
