import { NO_DATA } from '@qanat/figures/maps';
import type { PrintedReport } from '@qanat/figures/pdf';
import { DRY_SEASON } from '../drought/present/region-figures.js';
import { readableMonth } from '../drought/present/wording.js';
import { analyseRegion, isStale, nameOfMonth, type Analysis } from './analyse-region.js';
import { enteredClasses } from './area-shares.js';
import type { Bulletin, BulletinFile, BulletinRequest } from './bulletin.js';
import { dataFiles } from './data-files.js';
import { shortLabel } from './present/area-tables.js';
import { presentBulletin } from './present/present-bulletin.js';
import { waterYearRain } from './water-year.js';
import { worstStations } from './worst-stations.js';

export const PDF_KEY = 'bulletin.pdf';

function forPrint(analysis: Analysis, { presentation, warnings }: Bulletin): PrintedReport {
  const { region, period, calendar, revision, issuedOn, options } = analysis.request;
  const marks = [
    revision === null && 'Preview, not issued',
    revision && `Revision ${revision}`,
    isStale(analysis) && `Data of ${nameOfMonth(analysis, analysis.now)}`,
  ];
  const swatches = [...analysis.scheme.classes, DRY_SEASON, NO_DATA].flatMap(({ label, colour }) =>
    [label, shortLabel(label), `${shortLabel(label)} or worse`].map(
      (words) => [words, colour] as const,
    ),
  );
  return {
    presentation,
    warnings,
    masthead: {
      issuer: options.issuer,
      title: 'Drought bulletin',
      subject: region.name,
      period: readableMonth(period, calendar),
      dateline: `${revision === null ? 'Made' : 'Issued'} ${issuedOn}`,
      marks: marks.flatMap((mark) => mark || []),
    },
    swatches: new Map(swatches),
  };
}

/** A region's bulletin for one month, with its files. Takes seconds: call it in a thread. */
export async function createBulletin(
  request: BulletinRequest,
): Promise<{ bulletin: Bulletin; files: BulletinFile[] }> {
  const analysis = analyseRegion(request);
  const waterYear = waterYearRain(analysis);
  const worst = worstStations(analysis);
  const bulletin: Bulletin = {
    version: 1,
    month: analysis.result.latestMonth,
    ...presentBulletin(analysis, waterYear, worst),
    entered: enteredClasses(analysis),
  };
  // Loaded only now, since the processes that merely schedule bulletins have no use for it.
  const { reportToPdf } = await import('@qanat/figures/pdf');
  const content = await reportToPdf(forPrint(analysis, bulletin));
  const pdf = { key: PDF_KEY, mediaType: 'application/pdf', content };
  return { bulletin, files: [pdf, ...dataFiles(analysis, waterYear, worst)] };
}
