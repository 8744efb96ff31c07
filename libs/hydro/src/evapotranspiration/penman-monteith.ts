// Allen et al. (1998), FAO Irrigation and Drainage Paper 56; equations are cited by its numbers.
//
//          0.408 Δ (Rn − G) + γ 900/(T + 273) u₂ (es − ea)
//   ET0 = ─────────────────────────────────────────────────
//                     Δ + γ (1 + 0.34 u₂)
import { clamp } from '@qanat/stats';
import { MM_PER_MEGAJOULE } from './hargreaves.js';
import type { Sun } from './sun.js';
import type { DayWeather, Site } from './weather.js';

const { exp, log, min, sqrt } = Math;
const { isNaN } = Number;

const GRASS_ALBEDO = 0.23;
/** MJ/K⁴/m² a day. */
const STEFAN_BOLTZMANN = 4.903e-9;
/** Rs/Rso where the sun does not rise, and so tells nothing of the clouds. */
const POLAR_NIGHT_CLEARNESS = 0.5;

/** Each from the best to the last resort. */
export const humiditySources = ['dew-point', 'extremes', 'maximum', 'mean', 'temperature'] as const;
export const radiationSources = ['measured', 'sunshine', 'temperature'] as const;
export const windSources = ['measured', 'assumed'] as const;

export interface Sources {
  humidity: (typeof humiditySources)[number];
  radiation: (typeof radiationSources)[number];
  wind: (typeof windSources)[number];
}

/** What stands in for inputs that were not measured. */
export interface Fallbacks {
  /** The shares of Ra that arrive on an overcast day, and besides on a clear one (eq. 35). */
  angstrom: readonly number[];
  /** 0.16 inland, 0.19 on a coast (eq. 50). */
  radiationCoefficient: number;
  /** °C by which the dew point lies below the minimum temperature (eq. 48). */
  dewPointOffset: number;
  /** m/s at 2 m. */
  assumedWind: number;
}

export const standardFallbacks: Fallbacks = {
  angstrom: [0.25, 0.5],
  radiationCoefficient: 0.16,
  dewPointOffset: 0,
  assumedWind: 2,
};

/** kPa (eq. 11). */
const saturationPressure = (celsius: number) => 0.6108 * exp((17.27 * celsius) / (celsius + 237.3));

/** What turns wind at `height` into wind at 2 m (eq. 47, which is 1.0002 there). */
export const windFactor = (height: number) => (height === 2 ? 1 : 4.87 / log(67.8 * height - 5.42));

function humiditySource({ tdew, rhmax, rhmin, rhmean }: DayWeather): Sources['humidity'] {
  if (!isNaN(tdew)) return 'dew-point';
  if (!isNaN(rhmax)) return isNaN(rhmin) ? 'maximum' : 'extremes';
  return isNaN(rhmean) ? 'temperature' : 'mean';
}

function radiationSource({ radiation, sunshine }: DayWeather): Sources['radiation'] {
  if (!isNaN(radiation)) return 'measured';
  return isNaN(sunshine) ? 'temperature' : 'sunshine';
}

/** ea in kPa (eqs. 14, 17–19 and 48), from the saturation pressures at the day's extremes. */
function vapourPressure(day: DayWeather, atMax: number, atMin: number, fallbacks: Fallbacks) {
  switch (humiditySource(day)) {
    case 'dew-point':
      return saturationPressure(day.tdew);
    case 'extremes':
      return (atMin * day.rhmax + atMax * day.rhmin) / 200;
    case 'maximum':
      return (atMin * day.rhmax) / 100;
    case 'mean':
      return ((atMin + atMax) * day.rhmean) / 200;
    case 'temperature':
      return saturationPressure(day.tmin - fallbacks.dewPointOffset);
  }
}

/** Rs in MJ/m² a day. */
function solarRadiation(day: DayWeather, sun: Sun, clearSky: number, fallbacks: Fallbacks) {
  const { angstrom, radiationCoefficient } = fallbacks;
  switch (radiationSource(day)) {
    case 'measured':
      return day.radiation;
    case 'sunshine': {
      const sunny = sun.daylightHours > 0 ? min(1, day.sunshine / sun.daylightHours) : 0;
      return (angstrom[0] + angstrom[1] * sunny) * sun.extraterrestrial;
    }
    case 'temperature':
      return min(clearSky, radiationCoefficient * sqrt(day.tmax - day.tmin) * sun.extraterrestrial);
  }
}

/** Rnl in MJ/m² a day (eq. 39). The floor of 0.3 is the ASCE's: below it the sky would warm the grass. */
function netLongwave({ tmax, tmin }: DayWeather, vapour: number, clearness: number): number {
  const [high, low] = [(tmax + 273.16) * (tmax + 273.16), (tmin + 273.16) * (tmin + 273.16)];
  const emitted = (STEFAN_BOLTZMANN * (high * high + low * low)) / 2;
  return emitted * (0.34 - 0.14 * sqrt(vapour)) * (1.35 * clamp(clearness, 0.3, 1) - 0.35);
}

export interface PenmanMonteith extends Sources {
  /** mm a day; below zero when dew or frost forms. */
  et0: number;
  /** The part of it that wind and dry air drive, as against radiation. */
  aerodynamic: number;
  netRadiation: number;
}

/** The equation at one site. `soilHeat` is G in MJ/m² a day, which is 0 over a single day. */
export function penmanMonteithAt({ elevation, windHeight }: Site, fallbacks = standardFallbacks) {
  const pressure = 101.3 * ((293 - 0.0065 * elevation) / 293) ** 5.26;
  const psychrometric = 0.000665 * pressure;
  const toTwoMetres = windFactor(windHeight);

  return (day: DayWeather, sun: Sun, soilHeat = 0): PenmanMonteith => {
    const temperature = (day.tmax + day.tmin) / 2;
    const [atMax, atMin] = [saturationPressure(day.tmax), saturationPressure(day.tmin)];
    const vapour = vapourPressure(day, atMax, atMin, fallbacks);
    const slope = (4098 * saturationPressure(temperature)) / (temperature + 237.3) ** 2;
    const wind = isNaN(day.wind) ? fallbacks.assumedWind : day.wind * toTwoMetres;

    const clearSky = (0.75 + 2e-5 * elevation) * sun.extraterrestrial;
    const solar = solarRadiation(day, sun, clearSky, fallbacks);
    const clearness = clearSky > 0 ? solar / clearSky : POLAR_NIGHT_CLEARNESS;
    const netRadiation = (1 - GRASS_ALBEDO) * solar - netLongwave(day, vapour, clearness);

    const resistance = slope + psychrometric * (1 + 0.34 * wind);
    const radiative = (MM_PER_MEGAJOULE * slope * (netRadiation - soilHeat)) / resistance;
    const deficit = (atMax + atMin) / 2 - vapour;
    const aerodynamic = (psychrometric * (900 / (temperature + 273)) * wind * deficit) / resistance;
    return {
      et0: radiative + aerodynamic,
      aerodynamic,
      netRadiation,
      humidity: humiditySource(day),
      radiation: radiationSource(day),
      wind: isNaN(day.wind) ? 'assumed' : 'measured',
    };
  };
}
