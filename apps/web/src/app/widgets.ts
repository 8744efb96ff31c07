import { droughtModelWidgets } from '@/features/drought-models/widgets';
import { droughtWidgets } from '@/features/drought/widgets';
import { floodWidgets } from '@/features/flood/widgets';
import { jointWidgets } from '@/features/joint/widgets';
import { predictWidgets } from '@/features/predict/widgets';
import { vineWidgets } from '@/features/vine/widgets';
import type { WidgetRegistry } from '@/shared/results/widget-registry';

/** Every interactive part that a presentation can name. Any other name shows its fallback. */
export const widgets: WidgetRegistry = {
  ...droughtModelWidgets,
  ...droughtWidgets,
  ...floodWidgets,
  ...jointWidgets,
  ...predictWidgets,
  ...vineWidgets,
};
