const { max, sqrt } = Math;

/** Millimetres of water that 1 MJ/m² evaporates. */
export const MM_PER_MEGAJOULE = 0.408;

/** Reference evapotranspiration in mm a day from temperature alone: FAO-56 eq. 52. */
export function hargreaves(tmax: number, tmin: number, extraterrestrial: number): number {
  const warmth = max(0, (tmax + tmin) / 2 + 17.8);
  return 0.0023 * warmth * sqrt(tmax - tmin) * MM_PER_MEGAJOULE * extraterrestrial;
}
