import { library } from "../../scripts/library-config.js";

export default library({ entry: { index: "src/index.ts" } });
