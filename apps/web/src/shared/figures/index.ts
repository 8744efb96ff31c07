export { ChartPlot, type ChartPlotProps } from './chart-plot';
export { FigureView } from './figure-view';
export { TableView } from './table-view';
