import type { Criterion } from "@gp/core";
import type { CriterionRange } from "@gp/core/service";
import type { ReactElement } from "react";

/** A round step, and ends on it that enclose the data and the defaults. */
function scaleOf(range: CriterionRange): { min: number; max: number; step: number } {
  const ends = [range.min_val, range.max_val, range.default_min_val, range.default_max_val];
  const known = ends.filter((end) => end !== null);
  const [least, most] = known.length > 0 ? [Math.min(...known), Math.max(...known)] : [0, 1];
  const step = 10 ** Math.floor(Math.log10((most - least || 1) / 50));
  const tidy = (steps: number): number => Number((steps * step).toPrecision(12));
  return { min: tidy(Math.floor(least / step)), max: tidy(Math.ceil(most / step)), step };
}

export function startingValue(range: CriterionRange): Criterion {
  if (range.classes)
    return { classes: range.default_classes ?? Object.keys(range.classes).map(Number) };
  const { min, max } = scaleOf(range);
  const { default_min_val: lower, default_max_val: upper } = range;
  return [lower === range.min_val ? min : lower, upper === range.max_val ? max : upper];
}

interface Props {
  range: CriterionRange;
  value: Criterion;
  onChange(value: Criterion): void;
}

/** Two sliders for bounds, or a box for each class. */
export function CriterionControl({ range, value, onChange }: Props): ReactElement {
  const title = range.display_title;
  if ("classes" in value) {
    const { classes } = value;
    return (
      <fieldset>
        <legend>{title}</legend>
        {Object.entries(range.classes ?? {}).map(([key, name]) => {
          const isOn = classes.includes(Number(key));
          const others = classes.filter((other) => other !== Number(key));
          return (
            <label key={key} className="gp-toggle">
              <input
                type="checkbox"
                checked={isOn}
                disabled={others.length === 0}
                onChange={() => onChange({ classes: isOn ? others : [...others, Number(key)] })}
              />
              {name}
            </label>
          );
        })}
      </fieldset>
    );
  }
  const [lower, upper] = value as [number, number];
  const slider = (
    end: string,
    at: number,
    tip: string,
    move: (to: number) => Criterion,
  ): ReactElement => (
    <input
      type="range"
      {...scaleOf(range)}
      aria-label={`${title}, ${end}`}
      title={tip || undefined}
      value={at}
      onChange={({ target }) => onChange(move(target.valueAsNumber))}
    />
  );
  return (
    <fieldset title={range.display_subtitle || undefined}>
      <legend>
        {title}
        <span className="gp-note">{`${lower} to ${upper} ${range.units}`}</span>
      </legend>
      {slider("least", lower, range.min_tooltip, (to) => [to, Math.max(to, upper)])}
      {slider("most", upper, range.max_tooltip, (to) => [Math.min(to, lower), to])}
    </fieldset>
  );
}
