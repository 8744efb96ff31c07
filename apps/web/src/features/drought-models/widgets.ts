import { lazyWidget, type WidgetRegistry } from '@/shared/results/widget-registry';

export const droughtModelWidgets: WidgetRegistry = {
  'drought-calculator': lazyWidget(
    async () => (await import('./drought-calculator')).DroughtCalculatorWidget,
  ),
  'drought-slices': lazyWidget(async () => (await import('./drought-slices')).DroughtSlicesWidget),
};
