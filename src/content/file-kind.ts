import { isPcamFile } from './pcam/load.ts';
import { rulesSchema } from './rules/schema.ts';
import { isScenarioFile } from './scenario/load.ts';
import { suggestsCharacter } from './schema/character.ts';
import { isLikeSiteFile } from './site/recognize.ts';
import { isMap } from './source/source-map.ts';
import { isStageFile } from './stage/load.ts';

/** `character` covers a part of a character, and anything that is of no other kind. */
export type FileKind = 'scenario' | 'controls' | 'pads' | 'online' | 'site' | 'pcam' | 'stage' | 'rules' | 'character';

const BINDING_KEYS = ['keys', 'keys1', 'keys2', 'pad', 'stick', 'holds'];

function isNamed(path: string, name: string): boolean {
  return new RegExp(`(^|/)${name}\\.(ya?ml|json)$`, 'i').test(path);
}

/** `guard` is a number in a character and a map in the rules. */
function isRulesKey([key, value]: [string, unknown]): boolean {
  return key === 'guard' ? isMap(value) : key !== 'format' && Object.hasOwn(rulesSchema.shape, key);
}

function isCharacterKey(entry: [string, unknown]): boolean {
  return suggestsCharacter(entry[0]) && !isRulesKey(entry);
}

/** A rules file may hold a single key, so the file's name counts too, unless its keys are clearly a character's. */
function isRulesFile(path: string, data: object): boolean {
  if ('arena' in data || 'weights' in data) return true;
  const [ofRules, ofCharacter] = [isRulesKey, isCharacterKey].map((test) => Object.entries(data).some(test));
  return Boolean(isNamed(path, 'rules') ? ofRules || !ofCharacter : ofRules && !ofCharacter);
}

/** A PCAM-24 file has `actions` too, which are told apart by their keys. */
function isControlsFile(path: string, data: object): boolean {
  const actions = 'actions' in data && isMap(data.actions) ? Object.values(data.actions).filter(isMap) : [];
  if ('axes' in data && 'actions' in data) return true;
  if (Object.entries(data).some(isCharacterKey) || actions.some((action) => 'phase_map' in action)) return false;
  if ('axes' in data || actions.some((action) => BINDING_KEYS.some((key) => key in action))) return true;
  return isNamed(path, 'controls') && (!isPcamFile(data) || ('actions' in data && !Array.isArray(data.actions)));
}

function isPadsFile(path: string, data: object): boolean {
  if (Object.entries(data).some(isCharacterKey)) return false;
  return isNamed(path, 'pads') || 'pads' in data || 'layouts' in data;
}

function isOnlineFile(path: string, data: object): boolean {
  if (Object.entries(data).some(isCharacterKey)) return false;
  return isNamed(path, 'online') || ['relays', 'brokers', 'ice_servers'].some((key) => key in data);
}

/** What a file is, by its top-level keys and its name. */
export function kindOf(path: string, data: object): FileKind {
  if (isScenarioFile(data)) return 'scenario';
  if (isControlsFile(path, data)) return 'controls';
  if (isPcamFile(data)) return 'pcam';
  if (isStageFile(data)) return 'stage';
  if (isPadsFile(path, data)) return 'pads';
  if (isOnlineFile(path, data)) return 'online';
  if (isRulesFile(path, data)) return 'rules';
  return isLikeSiteFile(isNamed(path, 'site'), data) ? 'site' : 'character';
}

function hasSixthButton(move: unknown): boolean {
  return isMap(move) && [move.input].flat().some((input) => typeof input === 'string' && /z/i.test(input));
}

/**
 * A system has a character's keys, so only the rules that name a file can say for sure that it is one. Without them, it
 * is a file with no name that has gauges, grey health or a move on the sixth button, or is filed as a system.
 */
export function isLikeSystem(path: string, data: object): boolean {
  if ('name' in data || 'extend' in data || isNamed(path, 'character') || kindOf(path, data) !== 'character')
    return false;
  const moves = 'moves' in data && isMap(data.moves) ? Object.values(data.moves) : [];
  const isFiledSo = /(^|[/.])systems?(\/[^/]+|\.\w+)$/i.test(path) && Object.entries(data).some(isCharacterKey);
  return 'gauges' in data || 'grey_health' in data || moves.some(hasSixthButton) || isFiledSo;
}
