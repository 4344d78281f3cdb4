/** Changes several files of a project together, or none. */
import {
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { cp } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { GpError } from "@gp/core";
import { isProcessAlive } from "gp-internal/process";

const PREFIX = ".gp-import-";
const LOCK = ".gp-lock";
/** A lock is held for milliseconds, so one this old was left by a process that was killed. */
const STALE_LOCK_MS = 5000;

/** Removes the new files that a killed import had staged. The old ones that it set aside stay. */
function sweep(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = name.startsWith(PREFIX) ? /(\d+)-new-/.exec(name)?.[1] : undefined;
    if (pid && !isProcessAlive(Number(pid)))
      rmSync(join(folder, name), { recursive: true, force: true });
  }
}

export class Transaction {
  /** For each path to be replaced, its staged content, or null to remove it. */
  private readonly changes = new Map<string, string | null>();
  private readonly madeFolders: string[] = [];

  constructor(private readonly project: string) {}

  async copy(from: string, to: string): Promise<void> {
    const staged = this.stage(to);
    await cp(from, staged, {
      recursive: true,
      dereference: true,
      mode: constants.COPYFILE_FICLONE,
    });
    // A copy inherits its source's permissions, which may be private or read-only.
    if (statSync(staged).isFile()) chmodSync(staged, 0o644);
  }

  remove(path: string): void {
    this.changes.set(path, null);
  }

  /** `edit` gives the text of further files. It runs under a lock, so imports can run side by side. */
  async commit(edit: () => Map<string, string>): Promise<void> {
    const lock = join(this.project, LOCK);
    await acquire(lock);
    // Nothing below waits, so no signal is handled between the first rename and the last.
    try {
      for (const [path, text] of edit())
        writeFileSync(this.stage(path), text, {
          flush: true,
          mode: statSync(path, { throwIfNoEntry: false })?.mode,
        });
      this.swap();
      this.madeFolders.length = 0;
    } finally {
      rmdirSync(lock);
    }
  }

  /** Removes whatever was staged and not committed. */
  discard(): void {
    for (const staged of this.changes.values())
      if (staged) rmSync(staged, { recursive: true, force: true });
    for (const folder of this.madeFolders.toReversed())
      if (readdirSync(folder).length === 0) rmdirSync(folder);
  }

  private sibling(path: string, role: "new" | "old"): string {
    return join(dirname(path), `${PREFIX}${process.pid}-${role}-${basename(path)}`);
  }

  private makeFolder(folder: string): void {
    if (existsSync(folder)) return;
    this.makeFolder(dirname(folder));
    if (mkdirSync(folder, { recursive: true })) this.madeFolders.push(folder);
  }

  private stage(path: string): string {
    this.makeFolder(dirname(path));
    sweep(dirname(path));
    const staged = this.sibling(path, "new");
    this.changes.set(path, staged);
    return staged;
  }

  private swap(): void {
    const done: [from: string, to: string][] = [];
    const move = (from: string, to: string): void => {
      renameSync(from, to);
      done.push([from, to]);
    };
    try {
      for (const [path, staged] of this.changes) {
        if (existsSync(path)) move(path, this.sibling(path, "old"));
        if (staged) move(staged, path);
      }
    } catch (error) {
      for (const [from, to] of done.toReversed()) renameSync(to, from);
      throw error;
    }
    for (const path of this.changes.keys())
      rmSync(this.sibling(path, "old"), { recursive: true, force: true });
  }
}

async function acquire(lock: string): Promise<void> {
  while (!mkdirSync(lock, { recursive: true })) {
    const age = Date.now() - (statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now());
    if (age > STALE_LOCK_MS) rmSync(lock, { recursive: true, force: true });
    await sleep(20);
  }
}

/** Runs `change`, and cleans up after it however it ends. */
export async function transact(
  project: string,
  change: (transaction: Transaction) => Promise<void>,
): Promise<void> {
  const transaction = new Transaction(project);
  try {
    await change(transaction);
  } catch (cause) {
    if (cause instanceof GpError || typeof (cause as NodeJS.ErrnoException).syscall !== "string")
      throw cause;
    throw new GpError(
      "WRITE_FAILED",
      `Could not write to the project, which is unchanged: ${(cause as Error).message}.`,
      { cause },
    );
  } finally {
    transaction.discard();
  }
}
