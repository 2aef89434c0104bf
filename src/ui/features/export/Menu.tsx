import type { ReactNode } from "react";

interface Props<Value> {
  label: string;
  value: Value;
  /** Values with their texts. */
  options: readonly (readonly [Value, string])[];
  onChange(value: NoInfer<Value>): void;
}

export function Menu<Value extends string | number>({
  label,
  value,
  options,
  onChange,
}: Props<Value>): ReactNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(options[target.selectedIndex][0])}>
        {options.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
