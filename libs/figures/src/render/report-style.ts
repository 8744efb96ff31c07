import { palettes } from './palette.js';
import { FONT_FAMILY } from './svg.js';

const { primary, accent, ink, muted, grid } = palettes.light;

export const reportStyle = `
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; background: #f8f7f4; color: ${ink}; font: 15px/1.55 ${FONT_FAMILY}; }
main { max-width: 1032px; margin: 32px auto; padding: 48px 55px; background: #fff;
  border: 1px solid ${grid}; border-radius: 12px; overflow-wrap: break-word; }
h1, h2, h3 { margin: 0; line-height: 1.25; font-weight: 600; break-after: avoid; }
h1 { margin: 6px 0 20px; font-size: 28px; letter-spacing: -0.015em; }
h2 { margin: 44px 0 6px; padding-top: 20px; border-top: 1px solid ${grid}; font-size: 20px; }
h3 { font-size: 15px; }
p { margin: 8px 0; max-width: 50em; }
.brand { margin: 0; color: ${primary}; font-size: 12px; font-weight: 600; letter-spacing: 0.12em;
  text-transform: uppercase; }
.answer p:first-child { font-size: 18px; line-height: 1.45; }
.lead, .caption { color: ${muted}; break-after: avoid; }
.caption { margin: 2px 0 0; font-size: 13px; }
dl, dd { margin: 0; }
dt { color: ${muted}; font-size: 13px; }
.key-figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
  gap: 12px; margin: 24px 0; }
.key-figures div { padding: 12px 14px; border: 1px solid ${grid}; border-radius: 8px; }
.key-figures .value { color: ${primary}; font-size: 20px; font-weight: 600; line-height: 1.3; }
.warnings { margin: 20px 0; padding: 12px 16px; border-left: 3px solid ${accent};
  background: #fdf5ec; font-size: 14px; break-inside: avoid; }
.warnings ul { margin: 4px 0 0; padding-left: 18px; }
.blocks { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 28px; margin-top: 18px; }
.blocks > * { grid-column: 1 / -1; margin: 0; }
.blocks > .half { grid-column: auto; }
figure { display: flex; flex-direction: column; justify-content: space-between; break-inside: avoid; }
svg { max-width: 100%; height: auto; margin-top: 10px; }
.scroll { margin-top: 8px; overflow-x: auto; }
table { width: 100%; max-width: calc(var(--columns) * 170px); border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 8px; border-bottom: 1px solid ${grid}; text-align: left; }
th { border-color: ${muted}; color: ${muted}; font-size: 12px; vertical-align: bottom; }
th span { display: block; font-weight: 400; }
tr { break-inside: avoid; }
nav { display: flex; flex-wrap: wrap; gap: 4px 20px; font-size: 14px; }
.pages { display: block; margin-top: 12px; columns: 160px; }
.pages a { display: block; }
@media print { section:has(> .pages) { display: none; } }
a, summary { color: ${primary}; cursor: pointer; }
summary { margin-top: 6px; font-size: 13px; }
@media screen { .table:has(details:not([open])) [data-folded] { display: none; } }
.number { text-align: right; }
td.number, td.short { white-space: nowrap; }
.chosen { background: #eaf6f7; font-weight: 600; }
.muted { color: ${muted}; }
.facts { margin: 6px 0 20px; columns: 2 320px; column-gap: 28px; font-size: 13px; }
.facts div { display: flex; justify-content: space-between; gap: 16px; padding: 4px 0;
  border-bottom: 1px solid ${grid}; break-inside: avoid; }
.facts dd { min-width: 0; text-align: right; }
.facts.inputs { columns: 1; }
.terms { columns: 2 320px; column-gap: 28px; font-size: 13px; }
.terms div { padding: 4px 0; break-inside: avoid; }
.terms dt { color: inherit; font-weight: 600; }
section > h3 { margin-top: 18px; }
pre { padding: 12px 14px; border-radius: 8px; background: #f1efea; font-size: 13px; white-space: pre-wrap; }
@media screen and (max-width: 720px) {
  main { margin: 0; padding: 24px 16px; border: 0; }
  .blocks > .half { grid-column: 1 / -1; }
}
@page { margin: 16mm; }
@media print {
  body { background: none; zoom: 0.73; }
  main { max-width: none; margin: 0; padding: 0; border: 0; }
  .scroll { overflow: visible; }
  nav, details { display: none; }
}
`;
