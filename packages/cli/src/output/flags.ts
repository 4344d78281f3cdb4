/** A library's message names an option in backticks, with or without a value. Here it is a flag. */
const OPTION =
  /`(asIs|band|classKey|crs|decimal|encoding|format|geography|id|keep|layer|metricGroup|nodata|reduce|replace|resample|select|swapAxes|type|wideEdges|wktColumn|[xy]Column)(?:: "?([^`]*?)"?)?`/g;

export function flagOf(option: string, value?: string): string {
  const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (value === "false") return `--no-${flag}`;
  return value === undefined || value === "true" ? `--${flag}` : `--${flag} ${value}`;
}

export function withFlags(message: string): string {
  return message
    .replace("`fonts`", "--font")
    .replace(OPTION, (_, option, value) => flagOf(option, value));
}
