import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

/** Every character that the Latin files of the fonts hold, but for accents that stand alone. Accented letters stay. */
const CODES = Array.from({ length: 0x2300 }, (_, code) => code).filter((code) => code < 0x2b0 || code > 0x36f);
const CHARACTERS = String.fromCodePoint(...CODES);
/** Kerning, and the tabular figures that the styles ask for. */
const FEATURES = ['kern', 'tnum'];

/** Drops the fonts' hinting and their unused features, which are nearly half of their size. */
export function smallFonts(): Plugin {
  return {
    name: 'small-fonts',
    apply: 'build',
    async generateBundle(_, bundle) {
      const options = { targetFormat: 'woff2', noHinting: true, keepFeatures: FEATURES } as const;
      for (const file of Object.values(bundle))
        if (file.type === 'asset' && file.fileName.endsWith('.woff2'))
          file.source = await subsetFont(Buffer.from(file.source), CHARACTERS, options);
    },
  };
}
