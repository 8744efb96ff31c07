import { expect, it } from '@jest/globals';
import { describeWith, expectClose, readReference, readSharedColumns } from '@qanat/testing';
import { indexAt, parseTime, timeLabel } from '../series/index.js';
import { makeSeries } from '../testing/make-series.js';
import { annualPeaks, baseflowIndex, prepareFlowRecord } from './index.js';

function river(name: string) {
  const { labels, columns } = readSharedColumns(`data/flow/${name}.csv`);
  const record = prepareFlowRecord(makeSeries(columns.discharge, { start: labels[0] }));
  return { record, expected: readReference('events.json').floods[name] };
}

describeWith('shared', 'floods of real rivers, against NumPy', () => {
  it.each(['choptank-greensboro', 'platte-brady', 'cauquenes-el-arrayan'])(
    'has the annual maxima of %s',
    (name) => {
      const { record, expected } = river(name);
      const { peaks, leftOut } = annualPeaks(record, expected.waterYearStartMonth);
      const month = String(expected.waterYearStartMonth).padStart(2, '0');
      expect(expected.annualMaxima).toMatchObject(
        peaks.map((i) => ({ date: timeLabel(record.series, i), peak: record.series.values[i] })),
      );
      expect(expected.leftOut).toEqual(
        leftOut.map((year) => ({
          waterYearStart: `${year.waterYear}-${month}`,
          missingDays: year.missing,
        })),
      );
    },
  );

  // The reference keeps twelve significant digits.
  it.each(['choptank-greensboro', 'platte-brady'])('has the baseflow of %s', (name) => {
    const { record, expected } = river(name);
    const { series, baseflow } = record;
    const tolerance = { relative: 1e-11 };
    expectClose(baseflowIndex(series.values, baseflow), expected.baseflowIndex.plain, tolerance);
    const first = indexAt(series, parseTime(expected.baseflowSample.firstDate));
    expected.baseflowSample.plain.forEach((value: number, day: number) =>
      expectClose(baseflow[first + day], value, tolerance),
    );
  });
});
