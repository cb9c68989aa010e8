import { z } from 'zod';
import type { ControlsConfig } from '../content/controls/load.ts';
import { InputDevices } from '../input/input-devices.ts';
import { readKeyLayout } from '../input/labels.ts';
import { modelSchema } from '../input/models/model-defaults.ts';
import { setupSchema } from '../input/setup/setup.ts';
import { watchKeyboard } from '../input/sources/keyboard.ts';
import { Pads } from '../input/sources/pads.ts';
import type { SavedRecords } from './storage/saved-records.ts';

const controlsSchema = z.looseObject({
  devices: z.record(z.string(), setupSchema).default({}).describe('Setups by device id.'),
  models: z.record(z.string(), modelSchema).optional().describe("Set-ups by `pad:` and the browser's id for the pad."),
});

export const DEVICE_SETUPS = { name: 'controls', schema: controlsSchema };

/** The page's devices. Once `stopped` is aborted, keys go back to the browser. */
export async function connectInput(
  controls: ControlsConfig,
  storage: SavedRecords,
  stopped: AbortSignal,
): Promise<InputDevices> {
  const setups = storage.open(DEVICE_SETUPS);
  const keys = watchKeyboard(window, (control) => !stopped.aborted && input.claims(control));
  const input: InputDevices = new InputDevices(controls, keys, new Pads(() => navigator.getGamepads()), {
    load: (id) => setups.value.devices[id] ?? {},
    save: (id, setup) => setups.update((all) => ({ ...all, devices: { ...all.devices, [id]: setup } })),
    loadModel: (id) => setups.value.models?.[`pad:${id}`],
    saveModel: (id, model) => setups.update((all) => ({ ...all, models: { ...all.models, [`pad:${id}`]: model } })),
  });
  if (matchMedia('(pointer: coarse)').matches) input.use(input.touchScreen);
  addEventListener('pointerdown', ({ pointerType }) => {
    if (pointerType === 'touch') input.use(input.touchScreen);
  });
  input.keyLayout = await readKeyLayout(navigator);
  return input;
}
