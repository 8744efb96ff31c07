import { createContext, useContext } from 'react';

export interface RunContextValue {
  /** Absent behind a read-only link. */
  projectId?: string;
  runId?: string;
  /** Starts a run with `patch` laid over this one's options. Absent for those who may only read. */
  runAgain?: (patch: Record<string, unknown>) => void;
  /** The address of one of the result's `pages`. */
  pageUrl?: (id: string) => string;
  openPage?: (id: string) => void;
  /** The address from which the export of that name downloads. */
  exportUrl?: (name: string) => string;
}

export const RunContext = createContext<RunContextValue | null>(null);

/** The run whose result is on show; null where a result stands alone. */
export const useRunContext = () => useContext(RunContext);
