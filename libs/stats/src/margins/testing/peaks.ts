/** Invented annual peaks with an ordinary skew. */
export const peaks = [
  83, 121, 64, 197, 102, 148, 75, 91, 260, 110, 133, 58, 171, 96, 118, 87, 142, 69, 205, 125, 99,
  156, 79, 113,
];
