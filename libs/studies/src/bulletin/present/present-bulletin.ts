import type { Block, Section } from '@qanat/figures';
import { ADVISED_DROUGHT_YEARS } from '@qanat/hydro';
import { spiSettings } from '../../drought/options.js';
import { describeMethod } from '../../drought/present/method.js';
import { droughtRange } from '../../drought/present/wording.js';
import { isAnalysed } from '../../drought/result.js';
import { counted } from '../../study/index.js';
import { isStale, nameOfMonth, type Analysis, type Area } from '../analyse-region.js';
import { bulletinTitle, type Bulletin } from '../bulletin.js';
import { areaRain, type WaterYear } from '../water-year.js';
import type { WorstStation } from '../worst-stations.js';
import {
  districtClassesTable,
  districtsTable,
  rankedDistricts,
  regionTables,
} from './area-tables.js';
import {
  districtHistoryChart,
  recentSharesChart,
  severityChart,
  waterYearChart,
} from './charts.js';
import { bulletinMaps } from './maps.js';
import { dataFaults, faultsTable, waterYearTable, worstTable } from './station-tables.js';
import { findings, keyFigures, notices } from './summary.js';
import { leadLabel } from './wording.js';

const text = (words: string): Block => ({ kind: 'text', text: words });

function method(analysis: Analysis): string {
  const { result, options, scheme, view, now } = analysis;
  const stations = result.stations.filter(isAnalysed);
  const { calibration } = spiSettings(options);
  const short = stations.filter(({ calibrationYears }) => calibrationYears < ADVISED_DROUGHT_YEARS);
  return [
    calibration
      ? `The calibration period is ${calibration.join('–')}.`
      : `The calibration period is each station's whole record, within ${nameOfMonth(analysis, view.firstMonth)} to ${nameOfMonth(analysis, now)}; ` +
        'values of earlier months may therefore differ a little from those in earlier bulletins.',
    short.length > 0 &&
      `It holds fewer than the advised ${ADVISED_DROUGHT_YEARS} years at ${counted(short.length, 'station')}.`,
    describeMethod({ kind: 'drought', version: 1, result, options, warnings: [] }, stations),
    `In shares of area, land counts as in drought only where ${leadLabel(analysis)} is ${droughtRange(scheme)}, in ${scheme.label}.`,
    'The severity and coverage index is 1·D0 + 2·D1 + 3·D2 + 4·D3 + 5·D4, on the percent of the area in each US Drought Monitor style class.',
    "Return periods come from a copula of the duration and severity of the station's past droughts. Normal rain is the mean of the calibration period.",
  ]
    .filter(Boolean)
    .join(' ');
}

function mapSections(analysis: Analysis, maps: ReturnType<typeof bulletinMaps>): Section[] {
  const { index, shortWindow, longWindow } = analysis.request.options;
  const measured = index === 'spi' ? 'Rain' : 'Rain less evapotranspiration';
  const over = (months: number) =>
    `${measured} over ${counted(months, 'month')}, against the same season of other years.`;
  const captions = {
    jdiGaussian: 'The Joint Deficit Index weighs the rain of the last 1 to 12 months together.',
    [`${index}${shortWindow}`]: `${over(shortWindow)} A short window follows soil moisture and rain-fed crops.`,
    [`${index}${longWindow}`]: `${over(longWindow)} A long window follows rivers, reservoirs and groundwater.`,
  };
  const lead = analysis.result.eventIndex;
  const others = Object.entries(captions).filter(([key]) => key !== lead);
  return [
    {
      id: 'now',
      title: 'Present conditions',
      blocks: [
        maps.classes(
          lead,
          `${captions[lead]} Maps are interpolated; in shares of area, each station stands for the land nearest to it.`,
        ),
      ],
    },
    {
      id: 'windows',
      title: 'Short and long term',
      blocks: others.map((one) => maps.classes(...one)),
    },
    {
      id: 'change',
      title: 'Change and extent',
      blocks: [maps.change(), ...regionTables(analysis)],
    },
  ];
}

function districtSections(analysis: Analysis, districts: Area[]): Section[] {
  if (districts.length === 0) return [];
  const blocks = [
    districtsTable(analysis, districts),
    districtHistoryChart(analysis, districts),
    districtClassesTable(analysis, districts),
  ];
  return [{ id: 'districts', title: 'Districts', blocks }];
}

export function presentBulletin(
  analysis: Analysis,
  waterYear: WaterYear,
  worst: WorstStation[],
): Pick<Bulletin, 'presentation' | 'warnings'> {
  const { request, whole, now } = analysis;
  const maps = bulletinMaps(analysis);
  const districts = rankedDistricts(analysis);
  const faults = dataFaults(analysis);
  const rain = areaRain(waterYear, whole);
  const shown = nameOfMonth(analysis, now);
  const sections: Section[] = [
    ...mapSections(analysis, maps),
    {
      id: 'water-year',
      title: 'Water year',
      blocks: [
        maps.rain(waterYear),
        ...(rain ? [waterYearChart(analysis, waterYear.first, rain)] : []),
        waterYearTable(waterYear, [whole, ...districts]),
      ],
    },
    {
      id: 'history',
      title: 'History',
      blocks: [recentSharesChart(analysis), severityChart(analysis)],
    },
    ...districtSections(analysis, districts),
    {
      id: 'stations',
      title: 'Stations',
      blocks: [
        worst.length > 0
          ? worstTable(analysis, worst)
          : text(`No station with data had a drought under way in ${shown}.`),
        faults.length > 0
          ? faultsTable(faults)
          : text(
              `Every station reported for ${shown}${isStale(analysis) ? ', the month shown' : ''}.`,
            ),
      ],
    },
  ];
  return {
    warnings: notices(analysis, faults),
    presentation: {
      title: bulletinTitle(request.region.name, request.period, request.calendar),
      findings: findings(analysis, districts, waterYear, worst),
      keyFigures: keyFigures(analysis, waterYear),
      sections,
      method: method(analysis),
    },
  };
}
