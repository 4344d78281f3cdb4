// What the browser tests drive. The service is a stand-in whose replies the test releases.
import { StrictMode, version } from "react";
import { flushSync } from "react-dom";
import { createRoot, hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { Tooltip } from "../../src/compat/index.js";
import { baseTranslations } from "../../src/i18n/all.js";
import * as gp from "../../src/index.js";
import * as compat from "../../stories/compat.stories.js";
import * as components from "../../stories/components.stories.js";
import * as measures from "../../stories/measures.stories.js";

const stories = new Map(
  [components, measures, compat].flatMap(({ default: meta, ...own }) =>
    Object.entries(own).map(([name, story]) => [name, { meta, story }]),
  ),
);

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
  storyNames: [...stories.keys()],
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
  showPopups: () =>
    render(
      {},
      <gp.Card title="Reefs" items={<gp.DataDownload data={[{ n: 1 }]} placement="right" />}>
        <gp.Table
          columns={[
            {
              Header: "N",
              accessor: () => (
                <Tooltip text="A tip that is far wider than its cell" placement="left">
                  ?
                </Tooltip>
              ),
            },
          ]}
          data={[{}]}
        />
      </gp.Card>,
    ),
  async hydrateStory(name) {
    const { meta, story } = stories.get(name);
    const loaded = await meta.loaders?.[0]({ parameters: story.parameters ?? {} });
    const { render: Story = story, parameters } = story;
    const context = { loaded, parameters: { report: { ...parameters?.report, baseTranslations } } };
    const tree = meta.decorators[0](() => Story({}, context), context);
    root?.unmount();
    element.innerHTML = renderToString(tree);
    const served = visibleText();
    root = hydrateRoot(element, tree, { onRecoverableError: console.error });
    await new Promise((done) => setTimeout(done, 100));
    return [served, visibleText()];
  },
});
