import { parseInputs } from '../../../content/scenario/inputs.ts';
import { createMatch } from '../../../core/create.ts';
import { step } from '../../../core/step.ts';
import { build, ruleset } from '../../testing/spar.ts';
import { roomSetup, TrainingRoom } from '../room.ts';
import { DEFAULTS } from '../settings.ts';

const blank = await build({});
const compiled = async (character) => (character ? ('code' in character ? character : build(character)) : blank);

/**
 * A room with two characters, written as in a file or already loaded, 80 apart. The dummy's `recordings` are
 * written facing right, like the player's inputs.
 */
export async function practice(one, two = undefined, { recordings = [], gap = 80, seed = 1, ...settings } = {}) {
  const storage = {
    settings: { ...DEFAULTS, ...settings },
    recordings: recordings.map((text) => parseInputs(text, 1).value),
    change: (change) => Object.assign(storage.settings, change),
    saveRecording: (slot, recording) => {
      storage.recordings[slot - 1] = recording;
    },
  };
  const characters = [await compiled(one), await compiled(two)];
  const match = createMatch({ rules: ruleset.rules, characters, seed, ...roomSetup(storage) });
  const room = new TrainingRoom(match, storage, () => undefined);
  const [p1, p2] = match.fighters;
  p1.x = p1.previousX = -gap * 50;
  p2.x = p2.previousX = gap * 50;
  const events = [];
  const tick = (word, dummy) => {
    const words = room.prepare(word);
    step(match, words[0], dummy ?? words[1]);
    for (const event of match.events) events.push({ ...event });
    room.observe();
  };
  const of = (type, player) =>
    events.filter((event) => event.type === type && (player ?? event.player) === event.player);
  const stay = {
    room,
    storage,
    match,
    p1,
    p2,
    tick,
    of,
    ticks: (type, player) => of(type, player).map((event) => event.tick),
    moves: (player) => of('move', player).map(({ move }) => move),
    notes: () => room.readings.explanations.notes.map(({ heading, text }) => `${heading}: ${text}`),
    /** `theirs`, also written facing right, takes the dummy's place. */
    play(inputs, theirs) {
      const words = theirs === undefined ? undefined : parseInputs(theirs, -1).value;
      for (const [index, word] of parseInputs(inputs, 1).value.entries()) tick(word, words && (words[index] ?? 0));
      return stay;
    },
  };
  return stay;
}
