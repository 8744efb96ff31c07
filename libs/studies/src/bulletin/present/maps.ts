import type { ColourScale, Drawing } from '@qanat/figures';
import { stationMapper, type MapContent } from '@qanat/figures/maps';
import { DRY_SEASON } from '../../drought/present/region-figures.js';
import { colourScaleOf } from '../../drought/present/scales.js';
import { droughtIndexLabel, twoDecimals } from '../../drought/present/wording.js';
import { isAnalysed, isLocated } from '../../drought/result.js';
import { nameOfMonth, type Analysis } from '../analyse-region.js';
import { readingsIn } from '../area-shares.js';
import { againstNormal, type WaterYear } from '../water-year.js';
import { leadLabel, wholeNumber } from './wording.js';

/** Two maps fill a printed page. */
const MAP_HEIGHT = 510;
const DRY_TO_WET: ColourScale['colours'] = [
  '#8c510a',
  '#cf9b4c',
  '#f0dcae',
  '#f4f4f0',
  '#b9e2db',
  '#52aca2',
  '#01665e',
];

/** The change in the lead index since the month before, at each station. */
function changesOf(analysis: Analysis): MapContent['values'] {
  const before = readingsIn(analysis, analysis.now - 1);
  return readingsIn(analysis, analysis.now).map((reading, i) => {
    const earlier = before[i];
    if (reading === null || earlier === null) return null;
    return reading === 'dry-season' || earlier === 'dry-season' ? DRY_SEASON : reading - earlier;
  });
}

export function bulletinMaps(analysis: Analysis) {
  const { result, scheme, now } = analysis;
  const stations = result.stations.filter(isAnalysed).filter(isLocated);
  const places = stations.map((station) => result.stations.indexOf(station));
  const mapper = stationMapper({ basemap: result.region.basemap, stations, height: MAP_HEIGHT });
  const draw = ({ values, ...content }: MapContent) =>
    mapper({ ...content, size: 'hero', values: places.map((place) => values[place]) });
  const month = nameOfMonth(analysis, now);

  return {
    classes: (key: string, caption: string): Drawing =>
      draw({
        id: `map-${key}`,
        title: `${droughtIndexLabel(key)}, ${month}`,
        caption,
        values: readingsIn(analysis, now, key).map((one) =>
          one === 'dry-season' ? DRY_SEASON : one,
        ),
        scale: colourScaleOf(scheme, scheme.label),
        classLabels: scheme.classes.map(({ label }) => label),
        formatValue: twoDecimals,
      }),

    change: (): Drawing =>
      draw({
        id: 'map-change',
        title: `Change in ${leadLabel(analysis)} since ${nameOfMonth(analysis, now - 1)}`,
        caption: 'A step of 0.5 is about one drought class.',
        values: changesOf(analysis),
        scale: {
          label: 'Change in the index',
          cuts: [-1, -0.5, -0.25, 0.25, 0.5, 1],
          colours: DRY_TO_WET,
        },
        classLabels:
          'Much drier,Drier,Slightly drier,Little change,Slightly wetter,Wetter,Much wetter'.split(
            ',',
          ),
        formatValue: twoDecimals,
      }),

    rain: ({ first, stations: rains }: WaterYear): Drawing =>
      draw({
        id: 'map-water-year',
        title: `Rain from ${nameOfMonth(analysis, first)} to ${month}, against normal`,
        caption: 'A station that lacks one of these months has no data.',
        values: rains.map((rain) => {
          const { share } = againstNormal(rain);
          return rain && (share === null ? DRY_SEASON : 100 * share);
        }),
        scale: {
          label: 'Percent of normal',
          cuts: [25, 50, 80, 120, 150, 200],
          colours: DRY_TO_WET,
        },
        formatValue: (value) => `${wholeNumber(value)}%`,
      }),
  };
}
