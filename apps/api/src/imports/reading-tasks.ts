import { downsample, summariseSeries } from '@qanat/hydro';
import {
  assessQuality,
  readDataset,
  variableInFileName,
  type Dataset,
  type ReadOptions,
} from '@qanat/readers';
import { serveTasks } from '../threads/serve-tasks.js';

const DETAILED_SERIES = 50;
const PLOT_BUCKETS = 300;

interface File {
  bytes: Uint8Array;
  fileName: string;
  options: ReadOptions;
}

const read = ({ bytes, fileName, options }: File) => readDataset(bytes, fileName, options);

/** Whether storing it would keep a request waiting for more than a second or two. */
function isLarge({ series, events }: Dataset): boolean {
  const values = series.reduce((sum, each) => sum + each.values.length, 0);
  return series.length > 200 || values > 1e6 || (events?.columns[0].values.length ?? 0) > 20_000;
}

const tasks = {
  /** Null for a file that holds too much to be stored at once. */
  readIfSmall(file: File) {
    const dataset = read(file);
    return isLarge(dataset) ? null : dataset;
  },

  /** Values leave the thread only for the series whose name, in lower case, is among `compared`. */
  preview({ compared, ...file }: File & { compared: string[] }) {
    const { series, events, ...dataset } = read(file);
    const wanted = new Set(compared);
    // A header such as "stage" says what its column is, whatever the file is called.
    const isUnsaid =
      series.length > 0 &&
      series.every(({ name, variable }) => variable === null && /\d|^values?$/i.test(name));
    return {
      ...dataset,
      suggestedVariable: isUnsaid ? variableInFileName(file.fileName) : null,
      series: series.map((each, index) => ({
        ...each,
        values: wanted.has(each.name.toLowerCase()) ? each.values : null,
        summary: summariseSeries(each),
        plot: index < DETAILED_SERIES ? downsample(each, { buckets: PLOT_BUCKETS }) : null,
        quality: index < DETAILED_SERIES ? assessQuality(each) : null,
      })),
      events: events && {
        name: events.name,
        count: events.columns[0].values.length,
        columns: events.columns.map(({ values, ...column }) => column),
      },
    };
  },
};
export type ReadingTasks = typeof tasks;

export default serveTasks(tasks);
