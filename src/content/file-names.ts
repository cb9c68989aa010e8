import { folderOf } from './source/files.ts';

/** A site's data folder. Its name is part of every replay's fingerprint. */
export const DATA_FOLDER = 'data';
/** Holds what a build has compiled from the data folder. */
export const COMPILED_FOLDER = 'compiled';

export const INDEX_FILE = 'index.json';
export const COMPILED_INDEX = `${COMPILED_FOLDER}/${INDEX_FILE}`;
/** Lists the files of a built site, for the page to save for offline play. */
export const OFFLINE_LIST = 'offline.json';
export const SERVICE_WORKER = 'service-worker.js';
/** The endpoint at which a live server sends the paths of changed files: a WebSocket, and an event stream. */
export const CHANGES_FILE = 'changes';
export const RULES_FILE = 'rules.yaml';
/** Inside the data folder: the shipped systems. */
export const SYSTEM_FOLDER = 'system';
/** Inside the data folder: the fighters that were shared with a browser. No server has this folder. */
export const RECEIVED_FOLDER = 'received';
export const CONTROLS_FILE = 'controls.yaml';
export const PADS_FILE = 'pads.yaml';
export const ONLINE_FILE = 'online.yaml';
export const SITE_FILE = 'site.yaml';
export const CHARACTER_FILE = 'character.yaml';

/** A character's id is its folder's or its file's name. */
export function characterId(path: string): string {
  const named = path.endsWith(`/${CHARACTER_FILE}`) ? folderOf(path) : path.replace(/\.(ya?ml|json)$/i, '');
  return named.slice(named.lastIndexOf('/') + 1);
}

/** A stage's id is its folder's or its file's name. */
export function stageId(path: string): string {
  return path.replace(/(\/stage)?\.(ya?ml|json)$/i, '').replace(/.*\//, '');
}

/** An author's folder is served inside the game's data, where it is not on their disk. */
export function asAuthorKnowsIt(text: string): string {
  return text.replaceAll(`${DATA_FOLDER}/yours/`, '');
}
