import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import { widgetText } from '../../../i18n/widget-messages.js';
import type { Row } from '../../../model/config.js';
import type { TemplateView } from '../data.js';
import { chartConfig, type Palette } from './chart-config.js';

Chart.register(
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
);

export interface Plot {
  rows: Row[];
  x: string;
  y: string[];
  view: TemplateView;
}

/** The colours that a chart takes from the theme: five of its own, then those of the series. */
const PROBES = 11;

/** Chart.js on a canvas, drawn in the colours that CSS gives its probes. */
export class Canvas {
  readonly element = Object.assign(document.createElement('div'), { className: 'chart' });
  readonly #canvas = Object.assign(document.createElement('canvas'), { role: 'img' });
  readonly #probes = Array.from({ length: PROBES }, () => document.createElement('i'));
  #chart: Chart | undefined;
  #plot: Plot | undefined;
  #frame = 0;

  constructor() {
    this.element.append(...this.#probes, this.#canvas);
    // Each probe's colour has a transition, so any change of theme, token or direction is heard, wherever it was made.
    this.element.addEventListener('transitionend', () => this.show());
  }

  /** Draws in the next frame, when the element is in the page and has its size and colours. */
  show(plot?: Plot): void {
    const before = this.#plot;
    this.#plot = plot ?? before;
    if (
      plot &&
      this.#chart &&
      plot.rows === before?.rows &&
      plot.view.wording === before.view.wording &&
      plot.view.config === before.view.config
    )
      return;
    if (this.#frame) return;
    this.#frame = requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#plot && this.element.isConnected) this.#draw(this.#plot);
    });
  }

  stop(): void {
    this.#chart?.destroy();
    this.#chart = undefined;
  }

  #palette(): Palette {
    const pixel = new OffscreenCanvas(1, 1).getContext('2d', {
      willReadFrequently: true,
    }) as OffscreenCanvasRenderingContext2D;
    // Chart.js reads only the older colour notations, so each goes through a pixel.
    const [text = '', muted = '', grid = '', surface = '', raised = '', ...series] = this.#probes.map(
      (probe) => {
        pixel.fillStyle = getComputedStyle(probe).color;
        pixel.clearRect(0, 0, 1, 1);
        pixel.fillRect(0, 0, 1, 1);
        return `#${[...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((part) => part.toString(16).padStart(2, '0')).join('')}`;
      },
    );
    return {
      text,
      muted,
      grid,
      surface,
      raised,
      series,
      font: getComputedStyle(this.element).fontFamily,
      rightToLeft: this.element.matches(':dir(rtl)'),
    };
  }

  #draw(plot: Plot): void {
    const { wording, config } = plot.view;
    this.#canvas.ariaLabel = wording.say(widgetText.chartOf, {
      name: wording.text(config.title) || plot.y.join(', '),
    });
    const next = chartConfig(plot, this.#palette());
    const chart = this.#chart;
    if (chart && 'type' in chart.config && chart.config.type === next.type) {
      Object.assign(chart, { data: next.data, options: next.options }).update();
    } else {
      chart?.destroy();
      this.#chart = new Chart(this.#canvas, next);
    }
  }
}
