import { del, get, set } from 'idb-keyval';
import type { AppContext } from '../context.ts';
import { storeOfSite } from '../storage/site-database.ts';
import { siteKeyOf } from '../storage/site-key.ts';
import { ReceivedFighters } from './received-fighters.ts';
import { type FighterDatabase, ReceivedFiles } from './received-files.ts';

let opened: ReceivedFighters | undefined;

function openDatabase(site: string): FighterDatabase {
  const store = storeOfSite('phasebreak.shared_fighters', 'fighters', site);
  return { get: (id) => get(id, store), set: (id, record) => set(id, record, store), delete: (id) => del(id, store) };
}

/** The fighters that this browser has received on this site. Every call gives the same object. */
export function receivedFighters({ content, storage }: Pick<AppContext, 'content' | 'storage'>): ReceivedFighters {
  const site = siteKeyOf(content.index, location.pathname);
  opened ??= new ReceivedFighters(content, storage, new ReceivedFiles(openDatabase(site)));
  return opened;
}
