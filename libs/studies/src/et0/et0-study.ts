import type { Study } from '../study/index.js';
import { computeEt0 } from './compute-et0.js';
import { et0Options, methodLabels, weatherSlots } from './options.js';
import { presentEt0 } from './present-et0.js';
import { et0Series, weatherExport } from './products.js';
import type { Et0Result } from './result.js';

export const et0Study: Study<typeof et0Options, Et0Result> = {
  name: 'et0',
  command: ['et0'],
  title: 'Reference evapotranspiration',
  description: 'How much water does the weather draw from well-watered grass?',
  version: 1,
  inputs: weatherSlots,
  options: et0Options,
  tasks: [],
  run: async (inputs, options) => computeEt0(inputs, options),
  present: ({ result, options }) => presentEt0(result, options),
  exports: ({ result }) => [weatherExport(result)],
  products({ result, options: { method } }) {
    const name = method === 'penman-monteith' ? 'ET0' : `ET0 by ${methodLabels[method]}`;
    return {
      series: [{ series: et0Series(result, name), origin: 'derived', source: result.source }],
    };
  },
};
