/** KML wants "x,y,z x,y,z". People type spaces after the commas, or commas between the positions. */

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

const numbersIn = (text: string): string[] => text.split(",").filter(Boolean);

function inRuns(numbers: readonly string[], length: number): string[][] {
  return Array.from({ length: Math.ceil(numbers.length / length) }, (_, i) =>
    numbers.slice(i * length, (i + 1) * length),
  );
}

/** The positions as KML wants them, or undefined if the text cannot be read as positions. */
export function tidyCoordinates(given: string): string | undefined {
  const text = given.replaceAll("−", "-").replace(/\s+/g, " ").trim();
  if (text === "") return "";
  const readings = [
    (): string[][] => text.replace(/ ?, ?/g, ",").split(" ").map(numbersIn),
    (): string[][] =>
      text
        .split(" ")
        .map(numbersIn)
        .filter(({ length }) => length > 0),
    (): string[][] =>
      given
        .trim()
        .split(/\s*\n\s*/)
        .map((line) => line.split(/[\s,]+/).filter(Boolean)),
    // With nothing to part the positions, only a constant height shows where each ends.
    (): string[][] => {
      const runs = inRuns(text.split(/[ ,]+/).filter(Boolean), 3);
      return runs.every((run) => run[2] !== undefined && run[2] === runs[0][2]) ? runs : [[]];
    },
  ];
  for (const read of readings) {
    const positions = read();
    const isFit = positions.every(
      (one) => (one.length === 2 || one.length === 3) && one.every((number) => NUMBER.test(number)),
    );
    if (isFit) return positions.map((position) => position.join()).join(" ");
  }
  return undefined;
}
