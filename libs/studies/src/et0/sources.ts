import {
  humiditySources,
  radiationSources,
  windSources,
  type Sources,
  type StepSources,
} from '@qanat/hydro';

/** How each source ends the sentence "Humidity comes from …". */
const sourceWords: Record<keyof Sources, Record<string, string>> = {
  radiation: {
    measured: 'measurement',
    sunshine: 'hours of sunshine',
    temperature: 'the range of temperature',
  } satisfies Record<Sources['radiation'], string>,
  humidity: {
    'dew-point': 'the dew point',
    extremes: 'maximum and minimum relative humidity',
    maximum: 'maximum relative humidity',
    mean: 'mean relative humidity',
    temperature: 'the minimum temperature',
  } satisfies Record<Sources['humidity'], string>,
  wind: {
    measured: 'measurement',
    assumed: 'an assumed speed',
  } satisfies Record<Sources['wind'], string>,
};

const ranked = { radiation: radiationSources, humidity: humiditySources, wind: windSources };

export const sourcedInputs = ['radiation', 'humidity', 'wind'] as const;

export interface SourceUse {
  input: keyof Sources;
  words: string;
  /** Nothing of the input itself was measured. */
  lastResort: boolean;
  indices: number[];
}

/** Each source that was used, with the steps that used it. */
export function sourceUses(sources: StepSources | null): SourceUse[] {
  if (!sources) return [];
  return sourcedInputs
    .flatMap((input) =>
      ranked[input].map((source, rank, all) => ({
        input,
        words: sourceWords[input][source],
        lastResort: rank === all.length - 1,
        indices: [...sources[input].keys()].filter((index) => sources[input][index] === source),
      })),
    )
    .filter(({ indices }) => indices.length > 0);
}
