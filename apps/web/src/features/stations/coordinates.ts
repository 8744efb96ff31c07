/** The parts of a station's position, as they are shown and typed. */
export const coordinates = [
  { key: 'latitude', label: 'Latitude (°N)', decimals: 4, min: -90, max: 90 },
  { key: 'longitude', label: 'Longitude (°E)', decimals: 4, min: -180, max: 180 },
  { key: 'elevation', label: 'Elevation (m)', decimals: 0, min: -500, max: 9000 },
] as const;
