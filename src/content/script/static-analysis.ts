import { replacedBy } from '../character/merge-data.ts';
import type { CharacterData } from '../schema/character.ts';
import { isContainer } from '../source/source-map.ts';
import { MOVEMENT_ACTIONS } from './actions/movement.ts';
import { TRAVEL_ACTIONS } from './actions/travel.ts';
import { type ParsedAction, parseAction } from './parsed-action.ts';

// Static analysis of scripts: what one may do, found without running it.

type Named = Pick<CharacterData, 'scripts'>;

/** Every action in some data, however deeply nested, and in the scripts that those actions call. */
export function actionsIn(data: unknown, { scripts = {} }: Named): ParsedAction[] {
  const found: ParsedAction[] = [];
  const seen = new Set<object>();
  const visit = (value: unknown): void => {
    if (!isContainer(value) || seen.has(value)) return;
    seen.add(value);
    for (const inner of Object.values(value)) {
      const action = Array.isArray(value) ? parseAction(inner) : undefined;
      if (action) found.push(action);
      const called = action?.name === 'call' || action?.name === 'attach_script' ? String(action.args.script) : '';
      const script = called === 'parent' ? value : scripts[called.replace(/^parent\./, '')];
      visit(called.startsWith('parent') && Array.isArray(script) ? (replacedBy(script) ?? script) : script);
      visit(inner);
    }
  };
  visit(data);
  return found;
}

function isOnSelf({ args: { who = 'self' } }: ParsedAction): boolean {
  return who === 'self' || who === 'owner';
}

/**
 * Whether a script transitions its own fighter. One whose condition tests `thrown` is exempt: its author handles that.
 */
export function changesOwnState(data: unknown, named: Named): boolean {
  return actionsIn(data, named).some(
    (action) => action.name === 'transition' && isOnSelf(action) && !/\bthrown\b/.test(String(action.args.condition)),
  );
}

const MOVING: ReadonlySet<string> = new Set([...Object.keys(MOVEMENT_ACTIONS), ...Object.keys(TRAVEL_ACTIONS)]);

export function movesItself(data: unknown, named: Named): boolean {
  return actionsIn(data, named).some(
    (action) => MOVING.has(action.name) && action.name !== 'look_at' && isOnSelf(action),
  );
}
