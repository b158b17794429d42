// A list of questions that several instances, on any threads, work through together.
import type { Placement } from "../../encodings/problem.js";
import type { Instance, Limits, Outcome } from "../solver.js";

export interface SharedWork {
  readonly questions: readonly (readonly Placement[])[];
  /** One number in shared memory: the first question that nobody has taken. */
  readonly next: Int32Array;
}

export type Answers = (readonly [question: number, outcome: Outcome])[];

export function shareWork(questions: SharedWork["questions"], first: number): SharedWork {
  return { questions, next: new Int32Array(new SharedArrayBuffer(4)).fill(first) };
}

export function workIsLeft({ questions, next }: SharedWork): boolean {
  return Atomics.load(next, 0) < questions.length;
}

export function withdrawWork({ questions, next }: SharedWork): void {
  Atomics.store(next, 0, questions.length);
}

/** Takes one question after another until none is left. */
export async function takeWork(instance: Instance, { questions, next }: SharedWork, limits?: Limits): Promise<Answers> {
  const answers: Answers = [];
  for (let i = Atomics.add(next, 0, 1); i < questions.length; i = Atomics.add(next, 0, 1)) {
    answers.push([i, await instance.solve(questions[i], limits)]);
  }
  return answers;
}
