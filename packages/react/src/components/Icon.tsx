import type { ReactElement } from "react";

const PATHS = {
  download: "M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 19.5h14",
  layers: "M12 4l9 5-9 5-9-5zM4 14.5l8 4.5 8-4.5",
};

/** A line drawing in the text's colour, for use beside a label. */
export function Icon({ name }: { name: keyof typeof PATHS }): ReactElement {
  return (
    <svg className="gp-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
