import type { WantedSound } from '../conversion.ts';
import { findNamed } from '../files/character.ts';
import type { Definition } from '../files/def.ts';
import type { MugenFolder } from '../files/folder.ts';
import { LIMITS } from '../files/limits.ts';
import { listOfSome, type SkippedList } from '../files/skipped.ts';
import { readSnd, type Sound, writeWav } from '../files/snd.ts';
import { type FolderFiles, inline, textOfLines } from '../yaml-text.ts';

export const SOUNDS_FILE = 'sounds.yaml';

function keyOf({ group, number }: Pick<Sound, 'group' | 'number'>): string {
  return `${group},${number}`;
}

/** A character's sounds, of which those that its moves play are written as WAV files. */
export class SoundBank {
  private readonly file: string;
  private readonly sounds = new Map<string, Sound>();

  static async open(folder: MugenFolder, definition: Definition, skipped: SkippedList): Promise<SoundBank> {
    const source = findNamed(folder, definition, 'sound', skipped);
    if (!source) return new SoundBank(definition.file, [], skipped);
    const file = folder.pathOf(source);
    return new SoundBank(file, readSnd(await folder.read(source, LIMITS.binaryBytes), file), skipped);
  }

  private constructor(file: string, sounds: readonly Sound[], skipped: SkippedList) {
    this.file = file;
    for (const sound of sounds) {
      const key = keyOf(sound);
      if (this.sounds.has(key)) skipped.add({ file, line: 1 }, `a second sound ${key}: the first is used`);
      else if (sound.wav) this.sounds.set(key, sound);
      else skipped.add({ file, line: 1 }, `sound ${key}: it is empty, or is not an uncompressed WAV`);
    }
  }

  has(group: number, number: number): boolean {
    return this.sounds.has(keyOf({ group, number }));
  }

  /** The YAML and the WAV files, or nothing if no sound is wanted. */
  write(wanted: ReadonlyMap<string, WantedSound>, skipped: SkippedList): FolderFiles {
    const files: FolderFiles = new Map();
    const paths = new Map<string, string>();
    const lines: string[] = [];
    for (const [name, sound] of wanted) {
      const key = keyOf(sound);
      const wav = this.sounds.get(key)?.wav;
      if (!wav) continue;
      const path = paths.get(key) ?? `sounds/${name}.wav`;
      if (!paths.has(key)) files.set(path, writeWav(wav));
      paths.set(key, path);
      lines.push(`  ${inline(name)}: ${inline(path)} # ${key}`);
    }
    if (lines.length > 0) files.set(SOUNDS_FILE, textOfLines(['sounds:', ...lines]));
    const unused = [...this.sounds.keys()].filter((key) => !paths.has(key));
    if (unused.length > 0)
      skipped.add({ file: this.file, line: 1 }, `sounds that no move plays: ${listOfSome(unused)}`);
    return files;
  }
}
