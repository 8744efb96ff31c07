import { lazyWidget, type WidgetRegistry } from '@/shared/results/widget-registry';

export const predictWidgets: WidgetRegistry = {
  'conditional-explorer': lazyWidget(
    async () => (await import('./conditional-explorer')).ConditionalExplorerWidget,
  ),
};
