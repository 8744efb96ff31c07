/** Whether a run or an import has yet to end. */
export const isUnderWay = ({ status }: { status: string }) =>
  status === 'queued' || status === 'running';
