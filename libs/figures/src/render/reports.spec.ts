import { describe, expect, it } from '@jest/globals';
import { chartOf, everyLayer } from '../testing/charts.js';
import { figureToSvg, reportToHtml, reportToText } from './index.js';

function contentWith(text) {
  const axis = { label: text, unit: text };
  const chart = {
    ...chartOf(everyLayer(text), { ...axis, scale: 'category', categories: [text] }, axis),
    id: text,
    title: text,
    caption: text,
  };
  const table = {
    kind: 'table',
    id: text,
    title: text,
    caption: text,
    inSummary: true,
    visibleRows: 2,
    columns: [
      { key: 'name', label: text, help: text },
      { key: 'peak', label: 'Peak', unit: 'm³/s' },
    ],
    rows: [1234.5, 7, 8].map((peak, i) => ({
      cells: { name: text, peak },
      tone: i === 0 ? 'chosen' : undefined,
    })),
  };
  const widget = { kind: 'widget', name: 'calculator', data: {}, fallback: [chart, table] };
  const fact = { label: text, value: text };
  return {
    chart,
    presentation: {
      title: text,
      findings: [text],
      keyFigures: [{ ...fact, detail: text }],
      sections: [
        { id: text, title: text, lead: text, blocks: [widget, chart, { kind: 'text', text }] },
      ],
      method: text,
    },
    warnings: [{ message: text }],
    provenance: { version: '1.2.3', inputs: [fact], options: [fact], command: text },
  };
}

describe("users' text", () => {
  const content = contentWith('<script>"&\u001b[2J\u0000');

  it.each([
    ['HTML', reportToHtml(content)],
    ['SVG', figureToSvg(content.chart)],
  ])('stays text in %s', (_, markup) => {
    expect(markup).toContain('&lt;script&gt;&quot;&amp;');
    expect(markup).not.toMatch(/<script|"&(?!\w+;)|[^\P{Cc}\n]/u);
  });

  it('cannot steer a terminal', () => expect(reportToText(content)).not.toMatch(/[^\P{Cc}\n]/u));
});

describe('reportToHtml', () => {
  const html = reportToHtml(contentWith('Karun'));

  it("shows a widget's fallback, and where the result came from", () => {
    expect(html.match(/<svg/g)).toHaveLength(2);
    expect(html).toContain('<td class="number">1,235</td>');
    expect(html).toContain('<pre>Karun</pre>');
    expect(html).toContain('Qanat 1.2.3');
  });

  it('loads nothing, and gives each clip path an id of its own', () => {
    expect(html).not.toMatch(/src=|href="(?!#)|@import|url\((?!#)/);
    const ids = html.match(/ id="[^"]+"/g);
    expect(new Set(ids).size).toBe(ids.length);
  });
});

it('prints the answer, the warnings and aligned tables as text', () => {
  expect(reportToText(contentWith('Karun')).split('\n').filter(Boolean)).toEqual([
    'Karun',
    'Karun',
    'Warning: Karun',
    '  Karun  Karun (Karun)',
    'Karun',
    '  Karun   Peak',
    '          m³/s',
    '  ─────  ─────',
    '> Karun  1,235',
    '  Karun      7',
    '  … and 1 more',
  ]);
});
