import { lazyWidget, type WidgetRegistry } from '@/shared/results/widget-registry';

export const vineWidgets: WidgetRegistry = {
  'vine-calculator': lazyWidget(
    async () => (await import('./vine-calculator')).VineCalculatorWidget,
  ),
};
