// Sets a job's measurements against its targets, as a row of Markdown.

export const HEADER =
  "| Job | gp | Beside | Its cost | Ratio | Target | Answers differ by |\n|---|---|---|---|---|---|---|";

function figure(value) {
  const digits = value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 };
  return value.toLocaleString("en", digits);
}

/** Memory is left out where the cost is not simply the process's time. */
const costOf = ({ amount, unit, megabytes }) =>
  unit ? `${figure(amount)} ${unit}` : `${figure(amount)} ms, ${figure(megabytes)} MB`;

function largestDifference({ answer: ours }, { answer: theirs }) {
  if (ours.length !== theirs.length) return Infinity;
  return Math.max(
    ...ours.map((value, i) => (value === theirs[i] ? 0 : Math.abs(value / theirs[i] - 1))),
  );
}

export const agrees = ({ tolerance = 0 }, ours, peer) =>
  tolerance === null || largestDifference(ours, peer) <= tolerance;

function targetOf({ faster, atMost, ms, megabytes }, ours, peer) {
  const targets = [
    faster && peer && [`${faster}×`, peer.amount / ours.amount >= faster],
    atMost && peer && [`at most ${figure(atMost)}×`, ours.amount / peer.amount <= atMost],
    ms && [`${figure(ms)} ms`, ours.amount <= ms],
    megabytes && [`${figure(megabytes)} MB`, ours.megabytes <= megabytes],
  ].filter(Boolean);
  const verdict = targets.every(([, isMet]) => isMet) ? "met" : "MISSED";
  return targets.length > 0 ? `${targets.map(([text]) => text).join(", ")}: ${verdict}` : "";
}

function differenceOf(job, ours, peer) {
  if (!peer || job.tolerance === null) return "";
  const difference = largestDifference(ours, peer);
  const text = difference === 0 ? "0" : difference.toExponential(0);
  return agrees(job, ours, peer) ? text : `${text} TOO MUCH`;
}

function ratioOf({ faster }, ours, peer) {
  if (!peer) return "";
  const share = ours.amount / peer.amount;
  return faster ? `${figure(1 / share)}× as fast` : `${figure(share)}× its cost`;
}

export function rowOf(job, ours, peer) {
  const cells = [
    job.title,
    costOf(ours),
    job.peer?.name ?? "",
    peer ? costOf(peer) : job.peer ? "Not installed" : "",
    ...[ratioOf, targetOf, differenceOf].map((cellOf) => cellOf(job, ours, peer)),
  ];
  return `| ${cells.join(" | ")} |`;
}
