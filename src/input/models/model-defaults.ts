import { z } from 'zod';
import type { ControlAction, ControlsConfig, Layout } from '../../content/controls/load.ts';
import type { ListedPad } from '../../content/pads/table.ts';
import { listOf } from '../../content/schema/fields.ts';
import { type Bindings, setupSchema } from '../setup/setup.ts';

/**
 * What an owner has told the game about a model of pad. One with no bindings is a set-up that was declined.
 * Stored: keys can only be added.
 */
export const modelSchema = z.looseObject({ bindings: setupSchema.shape.bindings });

export type ModelSetup = z.infer<typeof modelSchema>;

function controlsOn(lists: Pick<ControlAction, Layout>, layout: Layout, listed: ListedPad | undefined): string[] {
  return listed ? listOf(lists.pad).flatMap((control) => listed.controls[control] ?? []) : listOf(lists[layout]);
}

/** The controls file's defaults for a device. A listed pad takes those of a standard pad, on its own controls. */
export function fileDefaults({ actions }: ControlsConfig, layout: Layout, listed?: ListedPad): Bindings {
  return Object.fromEntries(actions.map((action) => [action.id, controlsOn(action, layout, listed)]));
}

/** The spare controls of the actions that give way, likewise. */
export function fileSpares({ actions }: ControlsConfig, layout: Layout, listed?: ListedPad): Bindings {
  return Object.fromEntries(actions.map(({ id, spare = {} }) => [id, controlsOn(spare, layout, listed)]));
}

/** Lays a set-up over the defaults. An action that it never asked for keeps those that no answer has taken. */
export function withModel(defaults: Bindings, { bindings = {} }: ModelSetup = {}): Bindings {
  const taken = Object.values(bindings).flat();
  return Object.fromEntries(
    Object.entries(defaults).map(([id, controls]) => [
      id,
      bindings[id] ?? controls.filter((control) => !taken.includes(control)),
    ]),
  );
}
