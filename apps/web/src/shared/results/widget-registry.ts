import { createContext, lazy, type ComponentType } from 'react';

/** Each widget knows the shape of the data that its study gives it; the result view does not. */
type AnyWidget = ComponentType<{ data: never }>;

export type WidgetRegistry = Partial<Record<string, AnyWidget>>;

export const WidgetRegistryContext = createContext<WidgetRegistry>({});

/** A widget whose code is fetched when a result first shows it. */
export const lazyWidget = (load: () => Promise<AnyWidget>): AnyWidget =>
  lazy(async () => ({ default: await load() }));
