import { lazyWidget, type WidgetRegistry } from '@/shared/results/widget-registry';

export const floodWidgets: WidgetRegistry = {
  'flood-hydrographs': lazyWidget(
    async () => (await import('./flood-hydrographs')).FloodHydrographsWidget,
  ),
};
