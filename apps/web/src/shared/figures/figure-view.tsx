'use client';

import { ActionIcon, Menu } from '@mantine/core';
import type { Figure } from '@qanat/figures';
import { Download } from 'lucide-react';
import { BlockHeading } from './block-heading';
import { ChartLegend } from './chart-legend';
import { ChartPlot, type ChartPlotProps } from './chart-plot';
import { downloadPng, downloadSvg } from './download';
import { DrawingPlot } from './drawing-plot';
import classes from './figures.module.css';

type FigureViewProps = { figure: Figure } & Omit<ChartPlotProps, 'chart'>;

/** A figure with its title, caption, legend and downloads. The card around it is the caller's. */
export function FigureView({ figure, ...plot }: FigureViewProps) {
  const shown =
    figure.kind === 'chart'
      ? { ...figure, layers: [...figure.layers, ...(plot.extraLayers ?? [])] }
      : figure;
  return (
    <figure className={classes.figure}>
      <BlockHeading title={figure.title} caption={figure.caption}>
        <Menu position="bottom-end">
          <Menu.Target>
            <ActionIcon variant="subtle" color="gray" aria-label={`Download ${figure.title}`}>
              <Download size={16} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item onClick={() => downloadSvg(shown)}>Download SVG</Menu.Item>
            <Menu.Item onClick={() => downloadPng(shown)}>Download PNG</Menu.Item>
          </Menu.Dropdown>
        </Menu>
      </BlockHeading>
      {figure.kind === 'chart' ? (
        <ChartPlot chart={figure} {...plot} />
      ) : (
        <DrawingPlot drawing={figure} height={plot.height} />
      )}
      {shown.kind === 'chart' && <ChartLegend layers={shown.layers} />}
    </figure>
  );
}
