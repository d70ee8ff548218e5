import type { Speeds } from "./speeds.js";
import { figure } from "./table.js";

const [LEFT, WIDTH, ROW, TOP] = [150, 440, 28, 44];

/** The time for one checked value, as points on a logarithmic scale. */
export function drawChart(speeds: Speeds): string {
  const rows = [...speeds].filter(([id]) => id.startsWith("peers/")).sort(([, a], [, b]) => a - b);
  const decades = Math.ceil(Math.log10(rows.at(-1)![1]));
  const x = (nanoseconds: number): string =>
    (LEFT + (Math.max(0, Math.log10(nanoseconds)) / decades) * WIDTH).toFixed(1);
  const bottom = TOP + rows.length * ROW;

  const grid = Array.from({ length: decades + 1 }, (_, power) => 10 ** power).map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="#ddd"/><text x="${x(tick)}" y="${bottom + 16}" text-anchor="middle" fill="#666">${tick}</text>`,
  );
  const points = rows.map(([id, nanoseconds], index) => {
    const y = TOP + (index + 0.5) * ROW;
    const isOurs = id === "peers/woven";
    return (
      `<text x="${LEFT - 12}" y="${y + 4}" text-anchor="end">${isOurs ? "range-weaver" : id.slice("peers/".length)}</text>` +
      `<circle cx="${x(nanoseconds)}" cy="${y}" r="6" fill="${isOurs ? "#17695c" : "#8a9896"}"/>` +
      `<text x="${x(nanoseconds)}" dx="11" y="${y + 4}">${figure(nanoseconds)}</text>`
    );
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="660" height="${bottom + 30}" font-family="sans-serif" font-size="13" role="img">
<rect width="100%" height="100%" fill="white"/>
<text x="16" y="24" font-weight="bold">Nanoseconds to check and store one value (logarithmic, lower is better)</text>
${[...grid, ...points].join("\n")}
</svg>
`;
}
