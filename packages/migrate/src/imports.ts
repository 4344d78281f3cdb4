/** Points a file's imports at gp. */
import type { Node } from "@babel/types";
import { ENTRIES, type Entry, entryFor, isUpstream, nameIn, UPSTREAM } from "./entries.js";
import type { Reference, Source } from "./source.js";

const STEP = "imports";

/** A name that the code takes from a module, and how to write another in its place. */
interface Use {
  node: Node;
  name: string;
  spell(other: string): string;
}

/** A short form, such as `{ area }`, keeps its local name after `joint`. */
function useOf(node: Node, local?: Node, joint = " as "): Use[] {
  if (node.type !== "Identifier") return [];
  const isShort = local?.start === node.start;
  return [
    { node, name: node.name, spell: (other) => (isShort ? other + joint + node.name : other) },
  ];
}

/** What is taken from the value of `node`, which is a whole module. */
function usesThrough(source: Source, node: Node): Use[] {
  const parent = source.parents.get(node);
  if (parent?.type === "AwaitExpression") return usesThrough(source, parent);
  if (parent?.type === "MemberExpression" && parent.object === node && !parent.computed)
    return useOf(parent.property);
  if (parent?.type === "TSQualifiedName" && parent.left === node) return useOf(parent.right);
  if (parent?.type !== "VariableDeclarator" || parent.init !== node) return [];
  if (parent.id.type === "Identifier") return usesOfNamespace(source, parent.id.name);
  if (parent.id.type !== "ObjectPattern") return [];
  return parent.id.properties.flatMap((one) =>
    one.type === "ObjectProperty" && !one.computed ? useOf(one.key, one.value, ": ") : [],
  );
}

function usesOfNamespace(source: Source, local: string): Use[] {
  return source
    .all("Identifier")
    .filter(({ name }) => name === local)
    .flatMap((node) => usesThrough(source, node));
}

function usesOf(source: Source, { holder }: Reference): Use[] {
  if (holder.type === "TSImportType") return holder.qualifier ? useOf(holder.qualifier) : [];
  if (!("specifiers" in holder)) return usesThrough(source, holder);
  return (holder.specifiers ?? []).flatMap((one) => {
    if (one.type === "ImportSpecifier") return useOf(one.imported, one.local);
    if (one.type === "ExportSpecifier") return useOf(one.local, one.exported);
    return one.type.startsWith("Import")
      ? usesOfNamespace(source, source.textOf(one).replace(/.*\s/s, ""))
      : [];
  });
}

function noteReplaced(source: Source, entry: Entry, { node, name }: Use): boolean {
  const use = entry.replaced.get(name);
  if (use) source.note(node, `gp has no ${name}. In its place: ${use}.`);
  return Boolean(use);
}

function moveReference(source: Source, reference: Reference, major: number): void {
  const { literal, holder } = reference;
  const uses = usesOf(source, reference);
  const entry = entryFor(
    literal.value,
    uses.map(({ name }) => name),
  );
  if (!entry) {
    if (!uses.some((use) => noteReplaced(source, ENTRIES[0], use)))
      source.note(literal, `gp has nothing like ${literal.value}. Write what you need of it.`);
    return;
  }
  source.replacePath(literal, entry.path, STEP);
  for (const use of uses) {
    const name = nameIn(entry, use.name, major);
    if (name !== use.name) source.replace(use.node, use.spell(name), STEP);
    if (!noteReplaced(source, entry, use) && !entry.names.has(use.name))
      source.note(
        use.node,
        `${use.name} is in neither SeaSketch 6.1 nor 7.0.2, and gp may lack it.`,
      );
  }
  if (holder.type === "ExportAllDeclaration") {
    // A name that is listed takes the place of the one that the star gives.
    for (const name of entry.renamed.keys()) {
      const kind = /^[A-Z]/.test(name) ? "type " : "";
      const line = `export ${kind}{ ${nameIn(entry, name, major)} as ${name} } from "${entry.path}";`;
      if (!kind || /tsx?$/.test(source.file)) source.insert(holder.end, `\n${line}`, STEP);
    }
  }
}

/** The script that writes a project's stories holds their imports as text. */
function moveTemplates(source: Source): void {
  const imported = new RegExp(`(?<=from ["'])${UPSTREAM}[\\w/-]*`, "g");
  for (const element of source.all("TemplateElement")) {
    const text = source.textOf(element);
    const moved = text.replace(imported, (path) => entryFor(path)?.path ?? path);
    if (moved !== text) source.replace(element, moved, STEP);
  }
}

export function moveImports(source: Source, major: number): void {
  for (const reference of source.references) {
    const { literal } = reference;
    const moved = ENTRIES.find(({ path }) => path === literal.value);
    if (isUpstream(literal.value)) moveReference(source, reference, major);
    else if (moved) for (const use of usesOf(source, reference)) noteReplaced(source, moved, use);
    else if (
      literal.value === "aws-sdk" ||
      (literal.value === "@aws-sdk/client-lambda" &&
        /\bnew (LambdaClient|Lambda)\b/.test(source.text))
    )
      source.note(
        literal,
        "This calls AWS itself, even in a local run. For a function of this project, use runLambdaWorker from @gp/core/compat.",
      );
  }
  moveTemplates(source);
}
