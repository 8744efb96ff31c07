// Studies that try the machinery. Plain JavaScript, because threads load this file as it is.
import { InputError } from '@qanat/stats';
import { threadId } from 'node:worker_threads';
import { z } from 'zod';

function hoardMemory() {
  const hoard = [];
  for (;;) hoard.push(new Array(10_000).fill(hoard.length));
}

const behaviours = {
  // Early inputs take longest, so outputs come back out of order.
  sum(index) {
    let sum = 0;
    for (let term = 1; term < 200_000 / (index + 1); term++) sum += Math.sin(term * index);
    return sum;
  },
  thread: () => threadId,
  refuse(index) {
    behaviours.sum(index);
    throw new InputError('BAD_ROW', `Row ${index} is bad. Mend it.`, { file: 'a.csv', line: 3 });
  },
  crash: () => null.length,
  hoard: hoardMemory,
  spin() {
    for (;;);
  },
};

const task = { name: 'trial.act', run: ({ behaviour, index }) => behaviours[behaviour](index) };

export const studies = [
  {
    name: 'trial',
    version: 1,
    inputs: [],
    options: z.strictObject({ behaviour: z.string(), inTasks: z.boolean().default(true) }),
    tasks: [task],
    present: () => ({ findings: ['It was tried.'] }),
    async run(_inputs, { behaviour, inTasks }, context) {
      context.progress(0, 'Starting');
      const inputs = Array.from({ length: 20 }, (_, index) => ({ behaviour, index }));
      let done = 0;
      const result = inTasks
        ? await context.map(task, inputs, () => context.progress(++done / inputs.length, 'Acting'))
        : inputs.map(task.run);
      return { result, warnings: [] };
    },
  },
];
