import { expose } from 'comlink';
import { measureFillRate } from './fill-rate.ts';

function measure(): number | undefined {
  return measureFillRate(new OffscreenCanvas(1, 1));
}

export type MeasureFillRate = typeof measure;

expose(measure);
