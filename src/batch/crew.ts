// The threads of a batch, each with a short queue. A thread that dies takes only its current line with it.
import { Worker } from "node:worker_threads";
import { builtFile } from "../../solvers/node/built.js";
import type { ProofSettings, Question, Reply } from "./worker.js";

export interface Crew<Q> {
  /** Resolves once a thread has room for the question. */
  ask(question: Q): Promise<void>;
  /** Resolves once every question has had its reply. */
  finish(): Promise<void>;
  dismiss(): Promise<void>;
}

interface Hand<Q> {
  worker: Worker;
  readonly queue: Q[];
  /** Quick sets are sent ahead, so that the thread never waits. Slow ones are not, so that all threads get some. */
  room: number;
}

const LONGEST_QUEUE = 64;
const SLOW_MILLISECONDS = 100;

function replyAfter(error: NodeJS.ErrnoException): Reply {
  return error.code === "ERR_WORKER_OUT_OF_MEMORY"
    ? { answer: { verdict: "unknown", reason: "out of memory" }, milliseconds: SLOW_MILLISECONDS }
    : { failure: error.message, milliseconds: SLOW_MILLISECONDS };
}

/** Starts threads as they are needed. An error that `hear` throws comes out of the next `ask` or `finish`. */
export function hireCrew<Q extends Question>(
  size: number,
  settings: ProofSettings,
  hear: (question: Q, reply: Reply) => void,
): Crew<Q> {
  const hands: Hand<Q>[] = [];
  let stopped: { readonly error: unknown } | null = null;
  let wake = () => {};

  const receive = (hand: Hand<Q>, reply: Reply) => {
    const question = hand.queue.shift();
    hand.room = reply.milliseconds < SLOW_MILLISECONDS ? Math.min(LONGEST_QUEUE, hand.room + 1) : 1;
    try {
      if (question && !stopped) hear(question, reply);
    } catch (error) {
      stopped = { error };
    }
    wake();
  };
  const start = (handOf: () => Hand<Q>): Worker => {
    const worker = new Worker(builtFile("src/batch/worker.js"), { workerData: settings, execArgv: [] });
    let cause = new Error("a thread ended without an answer");
    worker.on("message", (reply: Reply) => receive(handOf(), reply));
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", () => {
      const hand = handOf();
      receive(hand, replyAfter(cause));
      if (stopped || hand.queue.length === 0) return void hands.splice(hands.indexOf(hand), 1);
      hand.worker = start(handOf);
      for (const question of hand.queue) hand.worker.postMessage(question);
    });
    return worker;
  };
  const freeHand = (): Hand<Q> | undefined => {
    if (hands.length < size && hands.every(({ queue }) => queue.length > 0)) {
      const hand: Hand<Q> = { worker: start(() => hand), queue: [], room: 1 };
      hands.push(hand);
    }
    return hands.filter(({ queue, room }) => queue.length < room).sort((a, b) => a.queue.length - b.queue.length)[0];
  };
  const until = async <T>(ready: () => T | undefined | false): Promise<T> => {
    for (;;) {
      if (stopped) throw stopped.error;
      const value = ready();
      if (value) return value;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  };

  return {
    async ask(question) {
      await until(() => {
        const hand = freeHand();
        hand?.queue.push(question);
        hand?.worker.postMessage(question);
        return hand;
      });
    },
    async finish() {
      await until(() => hands.every(({ queue }) => queue.length === 0));
    },
    async dismiss() {
      stopped ??= { error: new Error("the threads have been dismissed") };
      await Promise.all(hands.map(({ worker }) => worker.terminate()));
    },
  };
}
