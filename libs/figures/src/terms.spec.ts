import { describe, expect, it } from '@jest/globals';
import { reportToHtml } from './render/index.js';
import { termsIn } from './terms.js';

const namesIn = (parts) => termsIn(parts).map(({ name }) => name);

describe('the terms of a result', () => {
  it.each([
    ['The Kendall period is 80 years.', ['Kendall return period']],
    ['Kendall’s τ is 0.6.', ['Kendall’s τ']],
    ['The Mann–Kendall test gives p = 0.2.', ['p-value', 'Mann–Kendall test']],
    ['SPEI-12 and Gaussian JDI', ['SPEI', 'JDI']],
    ['Peak or volume, and the top of a ravine', []],
  ])('are told apart in "%s"', (finding, names) => {
    expect(namesIn({ findings: [finding] })).toEqual(names);
  });

  it("are found in a widget's table by its headings, and not in its cells", () => {
    const table = {
      ...{ kind: 'table', id: 'scores', title: 'Scores' },
      columns: [{ key: 'score', label: 'AICc' }],
      rows: [{ cells: { score: 'Gauge KS' } }],
    };
    const blocks = [{ kind: 'widget', name: 'scores', data: {}, fallback: [table] }];
    expect(namesIn({ sections: [{ id: 'fit', title: 'Fit', blocks }] })).toEqual(['AIC']);
  });

  it('are explained in its report', () => {
    const html = reportToHtml({
      presentation: {
        title: 'Drought',
        findings: ['The JDI is −1.'],
        keyFigures: [],
        sections: [],
        method: '',
      },
      warnings: [],
      provenance: { version: '1.2.3', inputs: [], options: [] },
    });
    expect(html).toContain('Joint Deficit Index');
    expect(html).not.toContain('Akaike');
  });
});
