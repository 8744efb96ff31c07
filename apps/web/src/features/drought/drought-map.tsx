'use client';

import { Grid, Paper, Select, Stack } from '@mantine/core';
import { classSchemeNames, classSchemes } from '@qanat/hydro';
import {
  areaChart,
  droughtIndexLabel,
  droughtMapper,
  monthRule,
  type RegionView,
} from '@qanat/studies';
import { useDeferredValue, useMemo, useState, type MouseEvent } from 'react';
import { FigureView } from '@/shared/figures';
import { useRunContext } from '@/shared/results/run-context';
import { ClassShares } from './class-shares';
import classes from './drought-map.module.css';
import { MonthSlider } from './month-slider';

const schemes = classSchemeNames.map((value) => ({ value, label: classSchemes[value].label }));

/** Any index in any month: its map, and the share of the region in each class then and over time. */
export function DroughtMapWidget({ data: view }: { data: RegionView }) {
  const [index, setIndex] = useState(view.opening.index);
  const [scheme, setScheme] = useState(view.opening.scheme);
  const [place, setPlace] = useState(view.opening.place);
  // The slider follows the hand even where drawing lags behind it.
  const shown = useDeferredValue(place);

  const draw = useMemo(() => view.basemap && droughtMapper(view, view.basemap), [view]);
  const map = useMemo(() => draw?.({ index, scheme, place: shown }), [draw, index, scheme, shown]);
  const history = useMemo(() => areaChart(view, { index, scheme }), [view, index, scheme]);
  const marker = useMemo(() => [monthRule(view, shown)], [view, shown]);

  const openPage = useRunContext()?.openPage;
  /** A short cut for the pointer; the table of stations has the same links for the keyboard. */
  function openStation({ target }: MouseEvent) {
    const tooltip = target instanceof SVGElement ? target.dataset.tooltip : undefined;
    const station = view.stations.find(({ name }) => tooltip?.startsWith(`${name}: `));
    if (station) openPage?.(station.id);
  }

  return (
    <Paper withBorder p="lg" component="section" aria-label="Drought over the region">
      <Stack gap="lg">
        <Grid gap="xl">
          <Grid.Col span={{ base: 12, md: map ? 3 : 6 }}>
            <Stack gap="md">
              <Select
                label="Index"
                data={view.indexKeys.map((value) => ({ value, label: droughtIndexLabel(value) }))}
                value={index}
                onChange={(value) => value && setIndex(value)}
                allowDeselect={false}
              />
              <Select
                label="Classes"
                data={schemes}
                value={scheme}
                onChange={(value) =>
                  setScheme(classSchemeNames.find((name) => name === value) ?? scheme)
                }
                allowDeselect={false}
              />
              <ClassShares view={view} choice={{ index, scheme, place: shown }} />
            </Stack>
          </Grid.Col>
          {map && (
            <Grid.Col
              span={{ base: 12, md: 9 }}
              className={openPage && classes.linked}
              onClick={openStation}
            >
              <FigureView figure={map} height={560} />
            </Grid.Col>
          )}
        </Grid>
        <MonthSlider view={view} place={place} onChange={setPlace} />
        <FigureView figure={history} extraLayers={marker} />
      </Stack>
    </Paper>
  );
}
