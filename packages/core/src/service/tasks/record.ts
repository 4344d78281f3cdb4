/** A task as it is stored. Its result is stored apart, so that the record stays small. */
import type { Progress } from "../../base/work.js";
import type { Failure } from "../failure.js";
import type { TaskStore } from "./store.js";

/** One attempt at a task. Times are milliseconds since 1970. */
export interface Attempt {
  attemptId: string;
  /** The `name` of the runner that it was given to. */
  runner: string;
  startedAt: number;
}

export interface TaskRecord extends Attempt {
  formatVersion: 1;
  title: string;
  status: "pending" | "completed" | "failed";
  /** When a task that is still pending is given up. */
  deadline: number;
  /** A ticket for each caller who is waiting. The task is cancelled when none is left. */
  tickets: string[];
  progress?: Progress;
  duration?: number;
  failure?: Failure;
}

/** Long enough for whoever was waiting to hear of it. */
const FAILURE_LIFETIME = 600_000;

export const taskKey = (id: string): string => `task-${id}`;
export const resultKey = ({ attemptId }: Attempt): string => `result-${attemptId}`;

export async function readRecord(
  store: TaskStore,
  id: string,
): Promise<{ text?: string; record?: TaskRecord }> {
  const text = await store.get(taskKey(id));
  return { text, record: text === undefined ? undefined : JSON.parse(text) };
}

export function swapRecord(
  store: TaskStore,
  id: string,
  expected: string | undefined,
  record: TaskRecord,
  lifetime?: number,
): Promise<boolean> {
  const untilDeadline = record.status === "pending" ? Math.max(0, record.deadline - Date.now()) : 0;
  const text = JSON.stringify(record);
  return store.swap(taskKey(id), expected, text, lifetime ?? untilDeadline + FAILURE_LIFETIME);
}

/** Changes the record, unless this attempt has ended or been replaced. */
export async function updateAttempt(
  store: TaskStore,
  id: string,
  { attemptId }: Attempt,
  change: (record: TaskRecord) => Partial<TaskRecord>,
  lifetime?: number,
): Promise<void> {
  for (;;) {
    const { text, record } = await readRecord(store, id);
    if (record?.attemptId !== attemptId || record.status !== "pending") return;
    if (await swapRecord(store, id, text, { ...record, ...change(record) }, lifetime)) return;
  }
}

export function failed(failure: Failure): (record: TaskRecord) => Partial<TaskRecord> {
  return ({ startedAt }) => ({ status: "failed", failure, duration: Date.now() - startedAt });
}
