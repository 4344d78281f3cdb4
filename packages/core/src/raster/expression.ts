/** Arithmetic over bands, such as `(d - a) / (d + a)`. It is parsed, and never run as code. */
import { GpError, show } from "../base/errors.js";
import { enforceLimit, type Limits } from "../base/limits.js";

/** A value for one cell, from the cell's value in each band. */
export type CellFunction = (bands: Float64Array) => number;

type Operator = (a: number, b: number) => number;

/** From the loosest binding to the tightest. Comparisons and logic give 1 or 0. */
const OPERATORS: readonly Record<string, Operator>[] = [
  { "||": (a, b) => Number(a !== 0 || b !== 0) },
  { "&&": (a, b) => Number(a !== 0 && b !== 0) },
  {
    "==": (a, b) => Number(a === b),
    "===": (a, b) => Number(a === b),
    "!=": (a, b) => Number(a !== b),
    "!==": (a, b) => Number(a !== b),
  },
  {
    "<": (a, b) => Number(a < b),
    "<=": (a, b) => Number(a <= b),
    ">": (a, b) => Number(a > b),
    ">=": (a, b) => Number(a >= b),
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b, "%": (a, b) => a % b },
];

const FUNCTION_NAMES = [
  "abs",
  "ceil",
  "exp",
  "floor",
  "log",
  "log10",
  "max",
  "min",
  "pow",
  "round",
  "sqrt",
] as const;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[a-z_][\w.]*|[=!]==?|[<>]=?|&&|\|\||\*\*|\S/g;
const isNumber = (token: string | undefined): boolean => /^\.?\d/.test(token ?? "");

class Parser {
  private readonly tokens: string[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly bandCount: number,
    private readonly limits: Partial<Limits> | undefined,
  ) {
    // geoblaze's calculator takes the body of a function.
    const body = text
      .toLowerCase()
      .trim()
      .replace(/^return\b/, "")
      .replace(/;$/, "");
    this.tokens = body.match(TOKEN) ?? [];
  }

  parse(): CellFunction {
    const whole = this.conditional();
    if (this.position < this.tokens.length) this.fail("an operator");
    return whole;
  }

  private get next(): string | undefined {
    return this.tokens[this.position];
  }

  private take(...choices: string[]): boolean {
    const isThere = choices.includes(this.next ?? "");
    if (isThere) this.position++;
    return isThere;
  }

  private expect(token: string): void {
    if (!this.take(token)) this.fail(show(token));
  }

  private fail(wanted: string): never {
    const found = this.next === undefined ? "ends" : `has ${show(this.next)}`;
    throw new GpError(
      "INVALID_ARGUMENT",
      `The expression ${show(this.text)} ${found} where it needs ${wanted}.`,
    );
  }

  private nested(parse: () => CellFunction): CellFunction {
    enforceLimit(
      this.limits,
      "nesting",
      ++this.depth,
      "The nesting of the expression",
      "Simplify it",
    );
    const result = parse();
    this.depth--;
    return result;
  }

  private inner(): CellFunction {
    return this.nested(() => this.conditional());
  }

  private conditional(): CellFunction {
    const test = this.chain(0);
    if (!this.take("?")) return test;
    const ifTrue = this.inner();
    this.expect(":");
    const ifFalse = this.inner();
    return (bands) => (test(bands) ? ifTrue(bands) : ifFalse(bands));
  }

  /** Operands joined by the operators of one level. A loop applies them, so length costs no stack. */
  private chain(level: number): CellFunction {
    const operand = (): CellFunction =>
      level + 1 < OPERATORS.length ? this.chain(level + 1) : this.signed();
    const first = operand();
    const operators: Operator[] = [];
    const others: CellFunction[] = [];
    while (Object.hasOwn(OPERATORS[level], this.next ?? "")) {
      operators.push(OPERATORS[level][this.tokens[this.position++]]);
      others.push(operand());
    }
    if (others.length === 0) return first;
    return (bands) => {
      let value = first(bands);
      for (let i = 0; i < others.length; i++) value = operators[i](value, others[i](bands));
      return value;
    };
  }

  private signed(): CellFunction {
    const sign = this.next;
    if (this.take("+", "-", "!")) {
      const operand = this.nested(() => this.signed());
      return sign === "+"
        ? operand
        : sign === "-"
          ? (bands) => -operand(bands)
          : (bands) => Number(!operand(bands));
    }
    const base = this.primary();
    const isPower = this.take("^", "**");
    // A number in front of a band or a bracket multiplies it, as in 2a.
    if (!isPower && !(isNumber(sign) && /^[a-z(]/.test(this.next ?? ""))) return base;
    const other = this.nested(() => this.signed());
    return isPower ? (bands) => base(bands) ** other(bands) : (bands) => base(bands) * other(bands);
  }

  private primary(): CellFunction {
    const token = this.next ?? "";
    if (this.take("(")) {
      const enclosed = this.inner();
      this.expect(")");
      return enclosed;
    }
    const name = FUNCTION_NAMES.find(
      (candidate) => token === candidate || token === `math.${candidate}`,
    );
    const band = token.length === 1 ? token.charCodeAt(0) - "a".charCodeAt(0) : -1;
    const letters = Math.min(this.bandCount, 26);
    if (!isNumber(token) && !name && !(band >= 0 && band < letters)) {
      this.fail(
        `a number, a band from a to ${String.fromCharCode(96 + letters)}, or one of ${FUNCTION_NAMES.join(", ")}`,
      );
    }
    this.position++;
    if (name) return this.call(name);
    const constant = Number(token);
    return isNumber(token) ? () => constant : (bands) => bands[band];
  }

  private call(name: (typeof FUNCTION_NAMES)[number]): CellFunction {
    this.expect("(");
    const first = this.inner();
    const others: CellFunction[] = [];
    if (name === "pow") this.expect(",");
    if (name === "pow") others.push(this.inner());
    while ((name === "min" || name === "max") && this.take(",")) others.push(this.inner());
    this.expect(")");
    const apply = Math[name] as (a: number, b?: number) => number;
    if (others.length === 0) return (bands) => apply(first(bands));
    return (bands) => others.reduce((value, other) => apply(value, other(bands)), first(bands));
  }
}

export function parseExpression(
  text: string,
  bandCount: number,
  limits?: Partial<Limits>,
): CellFunction {
  return new Parser(text, bandCount, limits).parse();
}
