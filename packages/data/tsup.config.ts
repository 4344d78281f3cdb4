import { library } from "../../scripts/library-config.js";

export default library({
  entry: { index: "src/index.ts" },
  others: { worker: "src/thread/worker.ts" },
  esmOnly: ["betterknown", "flatbush"],
});
