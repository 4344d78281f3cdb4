// What the browser tests drive. The service is a stand-in whose replies the test releases.
import { StrictMode, version } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { baseTranslations } from "../../src/i18n/all.js";
import * as gp from "../../src/index.js";
import * as stories from "../../stories/components.stories.js";

const seen = { calls: [], shown: [], warnings: [], errors: [] };
console.error = (...parts) => seen.errors.push(parts.join(" "));
window.fetch = (_url, { body, signal }) =>
  new Promise((resolve) =>
    seen.calls.push({
      body: JSON.parse(body),
      signal,
      reply: (task) => resolve(Response.json(task)),
    }),
  );

function Result({ n }) {
  const { data, error, retry } = gp.useFunction("size", { n });
  seen.shown.push([n, data?.n]);
  return (
    <button type="button" onClick={retry}>
      {error ?? data?.n ?? "waiting"}
    </button>
  );
}

const element = document.querySelector("main");
// biome-ignore lint/performance/useDomNodeTextContent: the test is of what a reader sees
const visibleText = () => element.innerText;
let root: ReturnType<typeof createRoot>;
function render(props, children) {
  root ??= createRoot(element);
  const onWarning = (text) => seen.warnings.push(text);
  flushSync(() =>
    root.render(
      <StrictMode>
        <gp.ReportProvider onWarning={onWarning} {...props}>
          {children}
        </gp.ReportProvider>
      </StrictMode>,
    ),
  );
}

Object.assign(window, {
  seen,
  version,
  storyNames: Object.keys(stories).filter((name) => name !== "default"),
  showResults: (n) =>
    render(
      { service: "/gp", sketch: { type: "Point", coordinates: [0, 0] } },
      <>
        <Result n={n} />
        <Result n={n} />
      </>,
    ),
  showLanguage: (language) =>
    render(
      { language },
      <gp.Translator translations={{ xx: { Met: "Xet" } }}>
        <gp.ObjectiveStatus status="yes" />
      </gp.Translator>,
    ),
  showTable: (data) =>
    render({}, <gp.Table columns={[{ Header: "N", accessor: "a.n" }]} data={data} />),
  async hydrateStory(name) {
    const loaded = await stories.default.loaders[0]();
    const story = new Map(Object.entries(stories)).get(name);
    const { render: Story = story, parameters } = story;
    const context = { loaded, parameters: { report: { ...parameters?.report, baseTranslations } } };
    const tree = stories.default.decorators[0](Story, context);
    root?.unmount();
    element.innerHTML = renderToString(tree);
    const served = visibleText();
    root = hydrateRoot(element, tree, { onRecoverableError: console.error });
    await new Promise((done) => setTimeout(done, 100));
    return [served, visibleText()];
  },
});
