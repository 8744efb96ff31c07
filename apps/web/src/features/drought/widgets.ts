import { lazyWidget, type WidgetRegistry } from '@/shared/results/widget-registry';

export const droughtWidgets: WidgetRegistry = {
  'drought-map': lazyWidget(async () => (await import('./drought-map')).DroughtMapWidget),
};
