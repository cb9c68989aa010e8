import { Howl } from 'howler';

/** Starts decoding a sound file. Until its state is `loaded` it must not be played, or Howler would play it late. */
export function loadHowl(file: Blob, label: string, loop = false): Howl {
  const url = URL.createObjectURL(file);
  // Howler only checks `format` against what the browser can play; the decoder goes by the bytes.
  const howl = new Howl({ src: [url], format: ['wav'], loop });
  howl.once('load', () => URL.revokeObjectURL(url));
  howl.once('loaderror', (_, cause) => {
    URL.revokeObjectURL(url);
    if (howl.state() !== 'unloaded') console.warn(`Could not load the sound ${label}:`, cause);
  });
  return howl;
}
