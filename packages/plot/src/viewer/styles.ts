import { GAP } from "../figures/layout.js";
import { haloRule, THEMES } from "../themes.js";

const { light, dark } = THEMES;

export const STYLES = `
:host {
  --paper: light-dark(${light.paper}, ${dark.paper});
  --panel: light-dark(#f6f7f9, #232429);
  --line: light-dark(#dfe1e6, #393b42);
  --muted: light-dark(#60646e, #a0a3ab);
  --accent: light-dark(#3159c4, #9db6f7);
  display: block;
  container-type: inline-size;
  color: light-dark(${light.ink}, ${dark.ink});
  font-size: 14px;
  line-height: 1.45;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.muted, .note { color: var(--muted); font-size: 13px; font-weight: 400; }
.note:not(:empty) { margin-bottom: 8px; }

.facts { display: flex; flex-wrap: wrap; gap: 6px; margin: 0 0 16px; padding: 0; list-style: none; }
.facts li { padding: 2px 10px; border: 1px solid var(--line); border-radius: 12px; font-size: 13px; overflow-wrap: anywhere; }
.facts .warning { border-color: #e8a013; background: #e8a01326; font-weight: 600; }
.report { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px 28px; align-items: start; }
@container (min-width: 880px) {
  .report { grid-template-columns: minmax(0, 1fr) clamp(340px, 35%, 440px); }
  .plots { position: sticky; top: var(--momdp-top, 12px); }
}

.charts { display: grid; grid-template-columns: minmax(0, 1fr); gap: ${GAP}px; border-radius: 6px; }
.row { display: flex; gap: ${GAP}px; align-items: start; }
.figure { position: relative; min-width: 0; cursor: pointer; user-select: none; -webkit-tap-highlight-color: transparent; }
.figure svg { display: block; max-width: 100%; height: auto; }
.layer { position: absolute; inset: 0; overflow: visible; will-change: transform; pointer-events: none; }
.layer path { fill: none; stroke: currentColor; stroke-linejoin: round; }
.layer .picked { stroke-width: 2.5; filter: drop-shadow(0 0 1.5px var(--paper)); }
.layer .compared { stroke-width: 1.5; stroke-dasharray: 3 3; }
.layer .hovered { stroke-width: 1.5; stroke-opacity: 0.55; }
${haloRule("var(--paper)")}
.tip {
  position: absolute; z-index: 2; width: max-content; max-width: 220px; padding: 6px 10px; pointer-events: none;
  border: 1px solid var(--line); border-radius: 6px; background: var(--paper); box-shadow: 0 2px 10px #0003;
  font-size: 12px; overflow-wrap: anywhere;
}
.axes { display: flex; flex-wrap: wrap; gap: 0 20px; margin-top: 12px; }
.field { display: flex; gap: 8px; align-items: center; max-width: 100%; margin-bottom: 10px; white-space: nowrap; }

.details { padding: 14px 16px 16px; border: 1px solid var(--line); border-radius: 12px; background: var(--panel); }
h2 { margin: 0; font-size: 18px; }
h3 { margin: 18px 0 6px; font-size: 14px; }
.pager p { margin: 0; }
.bar { display: flex; gap: 6px; align-items: center; }
.bar > :first-child { flex: 1; }
.pager .bar { margin-top: 8px; }
.tiles { display: flex; flex-wrap: wrap; gap: 6px; margin: 12px 0 0; }
.tiles div { flex: 1 1 auto; min-width: 29%; padding: 7px 9px; border: 1px solid var(--line); border-radius: 8px; background: var(--paper); overflow-wrap: anywhere; }
dt { font-size: 13px; }
dd { margin: 0; font-size: 17px; font-weight: 600; font-variant-numeric: tabular-nums; }
dd.muted { font-size: 12px; }

button, select, input[type="search"] {
  min-width: 0; height: 34px; padding: 0 10px; border: 1px solid var(--line); border-radius: 8px;
  background: var(--paper); color: inherit; font: inherit;
}
button { flex: none; width: 36px; font-size: 18px; line-height: 1; cursor: pointer; }
button:hover { border-color: var(--accent); }
button[aria-disabled="true"] { opacity: 0.4; cursor: default; }
input[type="search"] { width: 100%; margin-bottom: 6px; }
input[type="radio"] { margin: 0; accent-color: var(--accent); }

.picture { display: grid; grid-template-columns: fit-content(30%) minmax(0, 1fr); gap: 0 6px; margin: 0 0 10px; font-size: 12px; }
.picture figcaption, .legend { grid-column: 1 / -1; }
.picture svg { width: 100%; outline: 1px solid var(--line); background: var(--paper); shape-rendering: crispEdges; }
.picture .rules { stroke: var(--panel); vector-effect: non-scaling-stroke; }
.names div { overflow: hidden; line-height: 17px; text-align: right; text-overflow: ellipsis; white-space: nowrap; }
.steps { display: flex; grid-column: 2; justify-content: space-between; color: var(--muted); }
.legend { display: flex; flex-wrap: wrap; gap: 0 12px; margin: 2px 0 0; padding: 0; list-style: none; overflow-wrap: anywhere; }
.legend i { display: inline-block; width: 10px; height: 10px; margin-right: 5px; outline: 1px solid var(--line); background: var(--paper); }

.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { max-width: 220px; padding: 5px 6px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; overflow-wrap: break-word; }
th { color: var(--muted); font-weight: 500; }
td label { display: flex; gap: 6px; align-items: center; cursor: pointer; }
.differs { background: #e8a01324; }
.differs td:first-child { box-shadow: inset 2px 0 #e8a013; }
.rate { font-weight: 600; white-space: nowrap; }
.better { color: light-dark(#19703a, #6fd392); white-space: nowrap; }
.worse { color: light-dark(#b8341f, #ff9786); white-space: nowrap; }
`;
