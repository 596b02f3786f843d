import type { ChartConfiguration, ChartOptions } from 'chart.js';
import { widgetText } from '../../../i18n/widget-messages.js';
import { valueAt } from '../../../model/path.js';
import { dateFormat, numberFormat } from '../../../model/values/intl.js';
import { isDay } from '../../../model/values/moment.js';
import { dataColumns, valueFormat } from '../data.js';
import { toNumber } from '../stat.js';
import type { Plot } from './canvas.js';

export interface Palette {
  text: string;
  muted: string;
  grid: string;
  surface: string;
  raised: string;
  series: string[];
  font: string;
  rightToLeft: boolean;
}

/** Text on a canvas runs as the page does, unless it is marked to run its own way. */
const isolated = (text: string): string => `\u2068${text}\u2069`;

function sharedOptions({ view, y }: Plot, palette: Palette): ChartOptions {
  const { text, muted, grid, raised, rightToLeft: rtl } = palette;
  const font = { family: palette.font, size: 12 };
  const format = valueFormat(view);
  const donut = view.config.template === 'donut';
  return {
    locale: view.wording.locale,
    animation: false,
    maintainAspectRatio: false,
    plugins: {
      legend: {
        display: donut || y.length > 1,
        position: donut ? (rtl ? 'left' : 'right') : 'top',
        align: donut ? 'center' : 'end',
        rtl,
        labels: { color: muted, font, usePointStyle: true, boxWidth: 7, boxHeight: 7 },
      },
      tooltip: {
        rtl,
        backgroundColor: raised,
        borderColor: grid,
        borderWidth: 1,
        titleColor: muted,
        bodyColor: text,
        titleFont: { ...font, weight: 'normal' },
        bodyFont: font,
        padding: 10,
        boxPadding: 4,
        usePointStyle: true,
        callbacks: {
          label: ({ dataset, raw }) => `${dataset.label}: ${isolated(format(raw))}`,
        },
      },
    },
  };
}

function donutConfig(
  plot: Plot,
  palette: Palette,
  labels: string[],
  label: string | undefined,
): ChartConfiguration {
  const { series, surface } = palette;
  // A slice cannot be negative; the table under the chart has the true values.
  let slices = plot.rows.map((row, at) => ({
    name: labels[at] ?? '',
    value: Math.max(0, toNumber(valueAt(row, plot.y[0] ?? '')) ?? 0),
  }));
  if (slices.length > series.length) {
    const isOther = ({ name }: { name: string }): number =>
      Number(name === plot.view.wording.say(widgetText.otherSlices));
    const rest = slices
      .sort((a, b) => isOther(a) - isOther(b) || b.value - a.value)
      .splice(series.length - 1);
    slices = [
      ...slices,
      {
        name: plot.view.wording.say(widgetText.otherSlices),
        value: rest.reduce((sum, { value }) => sum + value, 0),
      },
    ];
  }
  const dataset = {
    label: label && isolated(label),
    data: slices.map(({ value }) => value),
    backgroundColor: series,
    borderColor: surface,
    hoverBorderColor: surface,
    borderWidth: 2,
  };
  const config: ChartConfiguration<'doughnut'> = {
    type: 'doughnut',
    data: { labels: slices.map(({ name }) => isolated(name)), datasets: [dataset] },
    options: { ...(sharedOptions(plot, palette) as ChartOptions<'doughnut'>), cutout: '68%' },
  };
  return config as ChartConfiguration;
}

export function chartConfig(plot: Plot, palette: Palette): ChartConfiguration {
  const { rows, x, y, view } = plot;
  const { template, format } = view.config;
  const { locale } = view.wording;
  const [across, ...measures] = dataColumns(rows, view, [x, ...y]);
  const labels = rows.map((row) => across?.text(row) ?? '');
  if (template === 'donut') return donutConfig(plot, palette, labels, measures[0]?.label);
  const bars = template === 'bar';
  const datasets = measures.map((measure, at) => {
    const label = isolated(measure.label);
    const color = palette.series[at % palette.series.length] ?? '';
    const data = rows.map((row) => toNumber(valueAt(row, measure.name)));
    if (bars) return { label, data, backgroundColor: color, borderRadius: 3, maxBarThickness: 36 };
    // A point with no neighbour has no line to show it.
    const pointRadius = data.map((_, index) =>
      typeof data[index - 1] === 'number' || typeof data[index + 1] === 'number' ? 0 : 4,
    );
    const line = {
      borderColor: color,
      borderWidth: 2,
      cubicInterpolationMode: 'monotone' as const,
      fill: template === 'area',
    };
    return {
      label,
      data,
      ...line,
      backgroundColor: `${color}22`,
      pointBackgroundColor: color,
      pointRadius,
      pointHoverRadius: 4,
    };
  });
  const ticks = { color: palette.muted, font: { family: palette.font, size: 12 } };
  const short = numberFormat(locale, {
    ...(typeof format === 'object' && format),
    notation: 'compact',
    minimumFractionDigits: 0,
    maximumFractionDigits: 2,
  });
  const dayTick = (at: number): string => {
    const value = valueAt(rows[at], x);
    return isDay(value)
      ? dateFormat(locale, { month: 'short', day: 'numeric', timeZone: 'UTC' }).format(Date.parse(value))
      : (labels[at] ?? '');
  };
  return {
    type: bars ? 'bar' : 'line',
    data: { labels: labels.map(isolated), datasets },
    options: {
      ...sharedOptions(plot, palette),
      interaction: { mode: 'index', intersect: false },
      scales: {
        x: {
          reverse: palette.rightToLeft,
          offset: bars || rows.length === 1,
          grid: { display: false },
          border: { color: palette.grid },
          ticks: {
            ...ticks,
            maxRotation: 0,
            autoSkipPadding: 16,
            callback: (at) => isolated(dayTick(Number(at))),
          },
        },
        y: {
          position: palette.rightToLeft ? 'right' : 'left',
          beginAtZero: template !== 'line',
          grid: { color: palette.grid, drawTicks: false },
          border: { display: false },
          ticks: {
            ...ticks,
            padding: 8,
            maxTicksLimit: 6,
            precision: datasets.every(({ data }) => data.every((value) => Number.isInteger(value ?? 0)))
              ? 0
              : undefined,
            callback: (value) =>
              isolated(typeof format === 'function' ? format(Number(value)) : short.format(Number(value))),
          },
        },
      },
    },
  };
}
