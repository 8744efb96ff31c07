import { openConsumer, openProducer, type QueueSettings } from './connection.js';

const QUEUE_NAME = 'reports';

/** The report's row is the truth, and says whether to try again; its job carries nothing else. */
interface ReportJob {
  reportId: string;
}

/** Hands each added report to `handle`, on this worker or another, one at a time on each. */
export async function openReportQueue(
  settings: QueueSettings,
  handle: (reportId: string) => Promise<void>,
) {
  const options = { concurrency: 1, lockDuration: 10_000, stalledInterval: 2500 };
  const consumer = await openConsumer<ReportJob>(QUEUE_NAME, settings, options, ({ reportId }) =>
    handle(reportId),
  );
  const producer = openProducer<ReportJob>(QUEUE_NAME, settings, {
    removeOnComplete: true,
    removeOnFail: true,
  });
  return {
    /** Does nothing if the report has a job already. */
    add: (reportId: string) => producer.add(reportId, { reportId }),
    async close(): Promise<void> {
      await consumer.close();
      await producer.close();
    },
  };
}
