import type { ReactElement } from "react";

export function Choice(props: {
  label: string;
  value: string;
  choices: readonly string[];
  onChange(value: string): void;
  isBare?: boolean;
}): ReactElement {
  const { label, value, choices, onChange, isBare } = props;
  return (
    <label className="choice">
      {!isBare && label}
      <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
        {[...new Set([...choices, value])].map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    </label>
  );
}
