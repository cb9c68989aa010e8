import type { ConvertedMoves, MoveOptions, MugenCharacter } from '../conversion.ts';
import { STANDARD_PIXEL } from '../files/scale.ts';
import type { TextFile } from '../files/sections.ts';
import type { SkippedList } from '../files/skipped.ts';
import { readCommands } from '../states/commands.ts';
import { Constants } from '../states/constants.ts';
import { Moment, Program } from '../states/moment.ts';
import { readStates, type State } from '../states/state-files.ts';
import { settle } from '../states/variables.ts';
import { switchOffAi } from './ai-switch.ts';
import { Assets } from './assets.ts';
import { ButtonMap } from './buttons.ts';
import { Cancels } from './cancels.ts';
import type { Draft } from './drafts.ts';
import { Entities } from './entities.ts';
import { MoveFinder } from './find-moves.ts';
import { moveBodyOf } from './move.ts';
import { inFileOrder, moveFilesOf, type WrittenMove } from './move-files.ts';
import { Ids, nameMoves } from './names.ts';
import { commentsFor, type Omission, Omissions } from './omissions.ts';
import { COMMAND_STATE } from './openings.ts';
import { Presses } from './presses.ts';
import { prioritiesOf } from './priorities.ts';
import { notationsOf } from './starting.ts';
import { constantsLeftOut, gravityOf, statsOf } from './stats.ts';
import { Units } from './units.ts';
import { commentLines, mapLines } from './yaml.ts';

/** With six attack buttons, Z cannot also be the Phase button. */
const WITHOUT_PHASE = { remove: ['parry', 'break', 'burst'], gauges: { phase: { style: 'hidden' } } };

function programOf(character: MugenCharacter, skipped: SkippedList): Program {
  const { states, commands, common, constants, actions, scale } = character;
  const files = [...states, commands, common].filter((file) => file !== undefined);
  const isZss = ({ file }: TextFile): boolean => /\.zss$/i.test(file);
  for (const { file } of files.filter(isZss))
    skipped.add({ file, line: 1 }, "its states: they are in Ikemen GO's language, ZSS");
  return new Program(
    readStates(
      files.filter((file) => !isZss(file)),
      skipped,
    ),
    actions,
    new Constants(constants, STANDARD_PIXEL / scale.world),
  );
}

/** What is left of the states that no move is made from. */
function statesLeftOut(program: Program, omissions: Omissions): Omission[] {
  return [...program.states.values()].flatMap((state) => {
    const { number } = state;
    if (number === COMMAND_STATE)
      return omissions.leftOf(state, "it is for the character's AI, or needs a case that the import does not follow");
    if (number < 0) return omissions.leftOf(state, 'it applies at all times, and not to one move');
    if (omissions.hasVisited(state)) return [];
    return omissions.add(
      state,
      `state ${number}`,
      program.isMoveState(number) ? 'no imported move goes there' : 'the game has its own',
    );
  });
}

/** Converts everything about a character that plays. */
export function convertMoves(
  character: MugenCharacter,
  { sixButtons, rejected, onProgress }: MoveOptions,
  skipped: SkippedList,
): ConvertedMoves {
  const units = new Units(character.scale);
  const omissions = new Omissions(skipped);
  const standing = settle(new Moment(programOf(character, skipped)));
  const commands = readCommands(character.commands, skipped);
  const general: Omission[] = switchOffAi(standing, commands, omissions);
  const presses = new Presses(commands, standing);
  const { drafts } = new MoveFinder(standing, presses, units, omissions, onProgress);

  const ids = new Ids();
  const names = nameMoves(drafts, ids);
  const assets = new Assets(character, ids);
  const entities = new Entities(ids, rejected);
  const idOf = (draft: Draft | undefined): string | undefined => {
    const id = draft && names.get(draft)?.id;
    return id && !rejected.has(id) ? id : undefined;
  };
  const moves = new Map<Draft, WrittenMove>();
  for (const draft of inFileOrder(drafts)) {
    const { id, shown } = names.get(draft) ?? { id: '', shown: undefined };
    const workings = { id, units, omissions, assets, entities, states: new Set<State>(), notes: [] };
    const place = standing.program.states.get(draft.state);
    if (idOf(draft))
      moves.set(draft, {
        ...moveBodyOf(draft, idOf(draft.counter), gravityOf(standing, units), workings),
        ...workings,
        draft,
        shown,
      });
    else if (place) general.push(omissions.add(place, `the move ${id}`, rejected.get(id) ?? ''));
  }

  const buttons = new ButtonMap(
    drafts.flatMap(({ inputs, links }) => [...inputs, ...links.flatMap((link) => link.inputs)]),
    sixButtons,
  );
  const [cancels, priorities] = [new Cancels(moves, buttons, ids), prioritiesOf(drafts, buttons)];
  const files = moveFilesOf(entities.all, { moves, buttons, omissions, cancels, priorities });
  general.push(
    ...constantsLeftOut(character, omissions),
    ...statesLeftOut(standing.program, omissions),
    ...omissions.leftToGame(),
  );
  const stats = [
    ...mapLines(statsOf(character, standing, units)),
    '',
    ...(moves.size > 0 ? commentLines(`MUGEN's buttons are here: ${buttons.describe().join(', ')}.`) : []),
    ...(sixButtons ? ['# Z is an attack button, so this fighter has no Phase moves.', ...mapLines(WITHOUT_PHASE)] : []),
    '',
    ...commentsFor(general, ''),
  ];
  return {
    stats: `${stats.join('\n').trimEnd()}\n`,
    files,
    moves: [...moves.values()].map(({ id, draft }) => ({
      id,
      state: draft.state,
      input: notationsOf(draft.inputs, buttons)[0] ?? '',
    })),
    animations: assets.animations,
    sounds: assets.sounds,
  };
}
