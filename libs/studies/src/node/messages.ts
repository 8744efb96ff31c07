import type { Inputs } from '../study/index.js';
import type { Registry } from './registry.js';
import type { Settled } from './settle.js';
import type { Storable } from './storable.js';

/** What a study's own thread is started with. */
export interface StudyRequest {
  registry: Registry;
  study: string;
  inputs: Inputs;
  options: Record<string, unknown>;
  /** The time from which tasks go back to the calling thread, to be shared out from there. */
  delegateFrom: number;
  /** Whether to send the study's estimate first. */
  estimate: boolean;
}

export type FromStudy =
  | { type: 'progress'; fraction: number; label: string }
  | { type: 'estimate'; seconds: number }
  | { type: 'map'; id: number; task: string; inputs: unknown[] }
  | { type: 'finished'; outcome: Settled<Storable> };

export type ToStudy =
  | { type: 'output'; id: number; output: unknown; index: number }
  | { type: 'mapped'; id: number; outcome: Settled<void> };
