// The sun's course, after Allen et al. (1998), FAO Irrigation and Drainage Paper 56, eqs. 21–34.
import { clamp } from '@qanat/stats';

const { acos, cos, PI, sin, tan } = Math;

/** MJ/m² a minute. */
const SOLAR_CONSTANT = 0.082;

const radians = (degrees: number) => (degrees * PI) / 180;

/** Half of the angle that the sun travels above the horizon: 0 in polar night, π in polar day. */
function sunsetAngle(latitude: number, declination: number): number {
  return acos(clamp(-tan(radians(latitude)) * tan(declination), -1, 1));
}

export function daylightHours(latitude: number, declination: number): number {
  return (24 / PI) * sunsetAngle(latitude, declination);
}

export interface Sun {
  /** Ra, the radiation above the atmosphere, in MJ/m² a day. */
  extraterrestrial: number;
  /** N, from sunrise to sunset. */
  daylightHours: number;
}

/** `latitude` is in degrees, north positive; 1 January is day 1. */
export function sunOnDay(latitude: number, dayOfYear: number): Sun {
  const season = (2 * PI * dayOfYear) / 365;
  const nearness = 1 + 0.033 * cos(season);
  const declination = 0.409 * sin(season - 1.39);
  const sunset = sunsetAngle(latitude, declination);
  const exposure =
    sunset * sin(radians(latitude)) * sin(declination) +
    cos(radians(latitude)) * cos(declination) * sin(sunset);
  return {
    extraterrestrial: ((24 * 60) / PI) * SOLAR_CONSTANT * nearness * exposure,
    daylightHours: daylightHours(latitude, declination),
  };
}

/** `sunOnDay` for every day of the year, at the index of its number. */
export function sunThroughYear(latitude: number): Sun[] {
  return Array.from({ length: 367 }, (_, dayOfYear) => sunOnDay(latitude, dayOfYear));
}
