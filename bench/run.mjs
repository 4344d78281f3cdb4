// Runs gp beside its peers, checks that their answers agree, and prints a Markdown table.
// npm run bench -- [--seeded] [--runs N] [TEXT]     TEXT keeps the jobs whose id holds it.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { findData } from "./data/index.mjs";
import { JOBS } from "./jobs/index.mjs";

const { values: flags, positionals } = parseArgs({
  options: { seeded: { type: "boolean" }, runs: { type: "string", default: "3" } },
  allowPositionals: true,
});
const data = await findData(flags.seeded);

/** A fresh process for every run, so that each is cold and has its own peak memory. */
function measure(job, side) {
  const script = fileURLToPath(new URL("measure.mjs", import.meta.url));
  const runs = Array.from({ length: Number(flags.runs) }, (_, run) => {
    console.error(`${job.id}: ${side}, run ${run + 1}`);
    const output = execFileSync(process.execPath, [script, job.id, side, data.folder], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    });
    return JSON.parse(output.trim().split("\n").at(-1));
  });
  const median = runs.toSorted((a, b) => a.ms - b.ms)[Math.floor(runs.length / 2)];
  return { ...median, megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

function largestDifference(ours, theirs) {
  if (ours.length !== theirs.length) return Infinity;
  return Math.max(
    ...ours.map((value, i) => (value === theirs[i] ? 0 : Math.abs(value / theirs[i] - 1))),
  );
}

const cost = ({ ms, megabytes }) =>
  `${Math.round(ms).toLocaleString("en")} ms, ${Math.round(megabytes)} MB`;
const lines = [
  "| Job | gp | Peer | Peer's cost | Ratio | Target | Answers differ by |",
  "|---|---|---|---|---|---|---|",
];
for (const job of JOBS.filter(({ id }) => id.includes(positionals[0] ?? ""))) {
  const ours = measure(job, "ours");
  const peer = measure(job, "peer");
  const ratio = peer.ms / ours.ms;
  const difference = largestDifference(ours.answer, peer.answer);
  const agrees = difference <= job.tolerance;
  if (!agrees) process.exitCode = 1;
  const isMet = ratio >= job.ratio && ours.megabytes <= (job.megabytes ?? Infinity);
  const target = `${job.ratio}×${job.megabytes ? `, ${job.megabytes} MB` : ""}: ${isMet ? "met" : "MISSED"}`;
  const agreement = `${difference === 0 ? 0 : difference.toExponential(0)}${agrees ? "" : " TOO MUCH"}`;
  lines.push(
    `| ${[job.title, cost(ours), job.peerName, cost(peer), `${ratio.toFixed(1)}×`, target, agreement].join(" | ")} |`,
  );
}
console.log(
  `${data.label}; median of ${flags.runs} cold runs; Node ${process.versions.node}; ${cpus().length} × ${cpus()[0].model}\n`,
);
console.log(lines.join("\n"));
