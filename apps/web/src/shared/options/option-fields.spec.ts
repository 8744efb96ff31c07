import { describe, expect, it } from '@jest/globals';
import { z } from 'zod';
import { describeValue, optionFields, textToValue, valueToText } from './option-fields';

function fieldOf(schema, meta = {}, columns = []) {
  const options = z.object({ someOption: schema.meta(meta) });
  return optionFields(z.toJSONSchema(options, { io: 'input' }), columns)[0];
}

describe('option fields', () => {
  it("describe a value with its unit, and a study's own column names as words", () => {
    expect(describeValue(fieldOf(z.number(), { unit: 'mm' }), 5)).toBe('5 mm');
    expect(describeValue(fieldOf(z.number(), { unit: '°' }), 38.5)).toBe('38.5°');
    const columns = fieldOf(z.string().array(), { choicesFrom: 'columns' });
    expect(describeValue(columns, ['baseTime', 'Q_max'])).toBe('base time, Q_max');
  });

  it('carries title, unit, default and whether a value is required', () => {
    const meta = { title: 'Threshold', unit: 'm³/s', expert: true };
    expect(fieldOf(z.number().default(3), meta)).toMatchObject({
      ...meta,
      default: 3,
      required: false,
      typed: 'number',
    });
    expect(fieldOf(z.string())).toMatchObject({ title: 'Some option', required: true });
  });

  it('offers labelled whole numbers as choices that stay numbers', () => {
    const month = fieldOf(z.int().optional(), { labels: { 1: 'January', 10: 'October' } });
    expect(month.typed).toBeNull();
    expect(month.choices).toEqual([
      { value: 1, label: 'January' },
      { value: 10, label: 'October' },
    ]);
  });

  it('takes a number or a named value for a union', () => {
    const limit = fieldOf(z.union([z.number(), z.literal('none')]), {
      labels: { none: 'No limit' },
    });
    expect(textToValue(limit, '3.09')).toBe(3.09);
    expect(textToValue(limit, 'no limit')).toBe('none');
    expect(valueToText(limit, 'none')).toBe('No limit');
  });

  it('reads lists of numbers, keeping repeats and leaving other text for the API to refuse', () => {
    const point = fieldOf(z.tuple([z.number(), z.number()]).nullable());
    expect(textToValue(point, '5, 5')).toEqual([5, 5]);
    expect(textToValue(point, '5 high')).toEqual([5, 'high']);
    expect(textToValue(point, '  ')).toBeUndefined();
  });

  it("offers the inputs' columns where there are any, and free text otherwise", () => {
    const schema = z.array(z.string()).length(2);
    const meta = { choicesFrom: 'columns' };
    const offered = fieldOf(schema, meta, ['peak', 'baseTime']);
    expect(offered).toMatchObject({ list: true, maxItems: 2, typed: null });
    expect(offered.choices[1]).toEqual({ value: 'baseTime', label: 'Base time' });
    expect(textToValue(fieldOf(schema, meta), 'peak flow, volume')).toEqual([
      'peak flow',
      'volume',
    ]);
  });
});
