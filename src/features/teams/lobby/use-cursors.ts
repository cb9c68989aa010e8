import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Device } from '../../../input/device.ts';
import type { MenuPress } from '../../../input/menu-presses.ts';
import { MENU_DIRECTIONS, type MenuDirection, neighbour } from '../../../ui/navigation/neighbour.ts';
import { useScreenContext } from '../../../ui/screen-context.ts';
import type { ListedFighter } from '../../../ui/select/listed.ts';
import { at } from '../../../util/lists.ts';
import { type Party, playerOn } from '../session.ts';
import { cellOf, type Pointing } from './target.tsx';

/** The id of the target that starts the match. */
export const START = 'start';

interface Cursors {
  /** For the element that holds every target. */
  readonly board: { current: HTMLDivElement | null };
  readonly pointing: Pointing;
  moveTo(player: number, target: string): void;
  onPress(press: MenuPress): boolean;
}

/** Lets people join the lobby with a press, and gives each a cursor over its targets. */
export function useCursors(party: Party, roster: readonly ListedFighter[], onBack: () => void): Cursors {
  const { input, sound } = useScreenContext();
  const { lobby, devices } = party;
  const board = useRef<HTMLDivElement>(null);
  const positions = useRef(new Map<number, string>()).current;
  /** Whose press is being handled. Undefined for the mouse and the touch screen. */
  const presser = useRef<number | undefined>(undefined);
  const [, setChanges] = useState(0);
  const redraw = (): void => setChanges((count) => count + 1);

  const targets = (): HTMLElement[] => [...(board.current?.querySelectorAll<HTMLElement>('[data-target]') ?? [])];
  const elementOf = (id: string): HTMLElement | undefined => targets().find(({ dataset }) => dataset.target === id);
  const firstCell = (player: number): string => cellOf(at(roster, (player - 1) % roster.length).id);
  const positionOf = (player: number): string =>
    positions.get(player) ?? (lobby.choiceOf(player) ? firstCell(player) : START);
  const moveTo = (player: number, target: string): void => void positions.set(player, target);
  // When a place is filled or emptied, its cursors go to what has replaced their target.
  useLayoutEffect(() => {
    for (const [player, id] of positions) {
      if (elementOf(id)) continue;
      const place = id.replace(/\w+$/, '');
      moveTo(player, [`${place}control`, `${place}add`].find(elementOf) ?? START);
      redraw();
    }
  });

  const join = (device: Device): number | undefined => {
    const player = lobby.join();
    if (player === undefined) return undefined;
    devices.set(player, device);
    moveTo(player, firstCell(player));
    return player;
  };
  // Enter is beside the right half, so it is theirs when two share the keyboard.
  const typist = (): number | undefined =>
    playerOn(party, input.keyboardHalves[1]) ?? playerOn(party, input.keyboardHalves[0]);
  /** A finger is a person of its own. The mouse helps whoever is choosing, or else the first person. */
  const clicker = (): number | undefined => {
    const { touchScreen, keyboardHalves, lastUsed } = input;
    const own = lastUsed === touchScreen ? (playerOn(party, touchScreen) ?? join(touchScreen)) : undefined;
    return own ?? lobby.choosers[0] ?? typist() ?? [...devices.keys()][0] ?? join(keyboardHalves[0]);
  };
  const act: Pointing['act'] = (action) => {
    const player = presser.current ?? clicker();
    if (player === undefined || action(player) === false) sound.menu('deny');
    redraw();
  };

  const onTab = (id: string): void => {
    const player = typist();
    if (player !== undefined) moveTo(player, id);
    redraw();
  };

  const move = (player: number, direction: MenuDirection): void => {
    // Someone who is choosing a fighter stays in the roster.
    const all = targets().filter((target) => !lobby.choiceOf(player) || target.closest('.roster'));
    const from = all.findIndex(({ dataset }) => dataset.target === positionOf(player));
    const boxes = all.map((target) => target.getBoundingClientRect());
    const next = at(all, neighbour(boxes, from, direction));
    sound.menu('move');
    moveTo(player, next.dataset.target ?? START);
    next.focus();
  };
  const undo = (player: number): void => {
    sound.menu('back');
    lobby.undo(player);
    const choice = lobby.choiceOf(player);
    if (choice) moveTo(player, cellOf(choice.fighter));
    if (lobby.people.has(player)) return;
    devices.delete(player);
    positions.delete(player);
    if (devices.size === 0) onBack();
  };
  const click = (player: number, element: HTMLElement | null | undefined): void => {
    presser.current = player;
    element?.click();
    presser.current = undefined;
  };
  const handle = (player: number, { action, device }: MenuPress): void => {
    const direction = MENU_DIRECTIONS[action];
    if (direction) move(player, direction);
    else if (action === 'menu_confirm') click(player, elementOf(positionOf(player)));
    else if (action === 'menu_back') undo(player);
    else if (action === 'menu_swap') sound.menu(lobby.changeSide(player) ? 'move' : 'deny');
    else if (action === 'pause' && device.pad) click(player, elementOf(START));
  };

  const onPress = (press: MenuPress): boolean => {
    const { action, device } = press;
    const isShared = device === input.sharedKeys;
    const player = isShared ? typist() : playerOn(party, device);
    const isOnPrompt =
      isShared && action === 'menu_confirm' && document.activeElement?.matches('[data-aside]:focus-visible');
    if (action === 'menu_controls' || isOnPrompt) return false;
    if (player !== undefined) handle(player, press);
    // Someone who has not joined cannot close the lobby on those who have, except with Esc.
    else if (action === 'menu_back') return !isShared && devices.size > 0;
    else if (isShared && action !== 'menu_confirm') return true;
    // Enter on its own starts the match for those who have joined, and otherwise joins.
    else if (isShared && lobby.canStart) elementOf(START)?.click();
    else sound.menu(join(isShared ? input.keyboardHalves[0] : device) ? 'confirm' : 'deny');
    redraw();
    return true;
  };

  const cursors = [...lobby.people].map(([player, seat]) => ({ player, seat, target: positionOf(player) }));
  return { board, pointing: { cursors, act, onTab }, moveTo, onPress };
}
