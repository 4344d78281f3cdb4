import { Option } from "commander";

export interface ProjectFlags {
  project: string;
}

export function projectOption(): Option {
  return new Option("--project <dir>", "the project's folder").default(".", "the current folder");
}
