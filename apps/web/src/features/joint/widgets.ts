import { lazyWidget, type WidgetRegistry } from '@/shared/results/widget-registry';

export const jointWidgets: WidgetRegistry = {
  'joint-calculator': lazyWidget(
    async () => (await import('./joint-calculator')).JointCalculatorWidget,
  ),
};
