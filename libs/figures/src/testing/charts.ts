export const chartOf = (layers, x = {}, y = {}) => ({
  kind: 'chart',
  id: 'trial',
  title: 'Trial',
  x: { label: 'Peak', unit: 'm³/s', ...x },
  y: { label: 'Volume', unit: 'million m³', ...y },
  layers,
});

/** A layer of each type, all called `name`. */
export const everyLayer = (name) => [
  {
    type: 'cells',
    xEdges: [1, 2, 3],
    yEdges: [1, 2],
    values: [[0, null]],
    scale: { label: name, cuts: [0], colours: ['#a6611a', '#018571'] },
  },
  { type: 'spans', name, spans: [[2, 3]] },
  { type: 'band', name, x: [1, 2, 3, 4], lower: [0, 1, null, 2], upper: [2, 3, null, 5] },
  { type: 'polygon', name, x: [1, 2, 3], y: [1, 4, 1] },
  { type: 'bars', name, x: [1, 2, 3], y: [2, null, -1] },
  {
    type: 'boxes',
    name,
    boxes: [
      { x: 4, low: 1, q1: 2, median: 3, q3: 4, high: 5 },
      { x: 5, low: 1, median: 2, high: 3 },
    ],
  },
  { type: 'rule', name, axis: 'y', at: 4, label: name },
  { type: 'line', name, x: [0, 1, 2, 3, 4], y: [0, 2, null, 3, 4], label: { text: name, at: 3 } },
  { type: 'points', name, x: [1, 2], y: [1, 3], labels: [name, name] },
];
