import { unservedAdvice } from '../../served-files.ts';
import { entriesOf, placeOf, placeOfKey } from '../../source/source-map.ts';
import { nearestOr, type Warn } from './warn.ts';

/** `played` is every name that a script gives to `play_sound`. */
export function warnOfSounds(sounds: Readonly<Record<string, string>>, played: ReadonlySet<string>, warn: Warn): void {
  for (const [name, file] of entriesOf(sounds)) {
    const advice = unservedAdvice(file, 'sound');
    if (advice) warn(placeOf(sounds, name), ...advice);
    if (played.has(name)) continue;
    const others = [...played].filter((other) => !Object.hasOwn(sounds, other));
    const fix = nearestOr(name, others, `add play_sound: ${name} to a script; no sound of yours plays by itself`);
    warn(placeOfKey(sounds, name), `nothing plays the sound "${name}"`, fix);
  }
}
