import type { UserAttribute } from "@gp/core";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { entriesFor } from "../i18n/codes.js";
import { useReport } from "../state/context.js";
import { Card } from "./cards.js";

/** Older data holds a list as JSON text. */
export function unpack(value: unknown): unknown {
  try {
    return typeof value === "string" && value.startsWith("[") ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/**
 * The answers in the sketch's form, with the form's own translations. `autoHide` shows nothing if
 * it has no fields.
 *
 * @example <SketchAttributesCard autoHide />
 */
export function SketchAttributesCard({
  title,
  autoHide,
}: {
  title?: string;
  autoHide?: boolean;
}): ReactElement | null {
  const { t } = useTranslation();
  const { language, sketchProperties } = useReport();
  const attributes = sketchProperties.userAttributes ?? [];
  if (autoHide && attributes.length === 0) return null;
  const textOf = (value: unknown): string => {
    if (typeof value === "boolean") return value ? t("Yes") : t("No");
    if (Array.isArray(value)) return value.map(textOf).join(", ") || t("Not answered");
    if (value == null || value === "") return t("Not answered");
    return typeof value === "object" ? JSON.stringify(value) : String(value);
  };
  const entry = ({
    exportId,
    label,
    value,
    valueLabel,
    alternateLanguages,
  }: UserAttribute): ReactElement => {
    const own = entriesFor(alternateLanguages ?? {}, language).at(-1);
    return (
      <div key={exportId}>
        <dt>{own?.label || label}</dt>
        <dd>
          <bdi>{textOf(own?.valueLabel || valueLabel || unpack(value))}</bdi>
        </dd>
      </div>
    );
  };
  return (
    <Card title={title ?? t("Attributes")}>
      <dl className="gp-attributes">{attributes.map(entry)}</dl>
    </Card>
  );
}
