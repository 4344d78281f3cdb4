/** Boxes that float beside what opens them. */
import { type ReactElement, type ReactNode, useEffect, useId, useRef } from "react";

export interface Placed {
  /** A side, and perhaps an end of it: `"top"`, `"left-start"`, `"bottom-end"`. */
  placement?: string;
  /** Pixels along that side, and away from it. */
  offset?: { horizontal: number; vertical: number };
}

const GAP = 4;

/** Moves a holder's last child to a side of it, and keeps that within the page. */
function place(holder: HTMLElement, { placement = "auto", offset }: Placed): void {
  const box = holder.lastElementChild as HTMLElement;
  box.style.translate = "none";
  const [anchor, own] = [holder, box].map((element) => element.getBoundingClientRect());
  const [side, end] = placement.split("-");
  const [along, away] = [offset?.horizontal ?? 0, GAP + (offset?.vertical ?? 0)];
  const aligned = (from: number, spare: number): number =>
    from + along + spare * (end === "start" ? 0 : end === "end" ? 1 : 0.5);
  const isBeside = side === "left" || side === "right";
  const isAbove = side === "top" && anchor.top > own.height + away;
  const x = !isBeside
    ? aligned(anchor.left, anchor.width - own.width)
    : side === "left"
      ? anchor.left - own.width - away
      : anchor.right + away;
  const y = isBeside
    ? Math.max(GAP, aligned(anchor.top, anchor.height - own.height))
    : isAbove
      ? anchor.top - own.height - away
      : anchor.bottom + away;
  const left = Math.max(GAP, Math.min(x, document.documentElement.clientWidth - own.width - GAP));
  box.style.translate = `${left - own.left}px ${y - own.top}px`;
}

export interface MenuProps extends Placed {
  trigger: ReactNode;
  /** For screen readers, where the trigger is a picture. */
  label?: string;
  children?: ReactNode;
}

/** It opens in a page without scripts too. */
export function Menu({ trigger, label, children, ...placed }: MenuProps): ReactElement {
  const holder = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const menu = holder.current as HTMLDetailsElement;
    const close = (event: Event): void => {
      const isOutside = event.type === "click" && !event.composedPath().includes(menu);
      if (isOutside || (event as KeyboardEvent).key === "Escape") menu.open = false;
    };
    const listening = new AbortController();
    for (const type of ["click", "keydown"]) document.addEventListener(type, close, listening);
    return () => listening.abort();
  }, []);
  return (
    <details
      ref={holder}
      className="gp-menu gp-screen-only"
      onToggle={({ currentTarget }) => currentTarget.open && place(currentTarget, placed)}
    >
      <summary aria-label={label}>{trigger}</summary>
      <div className="gp-popup">{children}</div>
    </details>
  );
}

export interface TooltipProps extends Placed {
  text: string;
  /** The tip's greatest width in pixels. Default 200. */
  width?: number;
  style?: object;
  children?: ReactNode;
}

/** Shows `text` while its children are under the pointer or have the focus. */
export function Tooltip({
  text,
  width = 200,
  style,
  children,
  ...placed
}: TooltipProps): ReactElement {
  const id = useId();
  const show = ({ currentTarget }: { currentTarget: HTMLElement }): void =>
    place(currentTarget, placed);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the events only place the tip
    <span
      className="gp-tip"
      style={style}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must reach the tip
      tabIndex={0}
      aria-describedby={id}
      onPointerEnter={show}
      onFocus={show}
    >
      {children}
      <span id={id} role="tooltip" className="gp-popup" style={{ maxWidth: width }}>
        {text}
      </span>
    </span>
  );
}
