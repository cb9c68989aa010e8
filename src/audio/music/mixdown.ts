import { limit, setLoudness } from '../synth/loudness.ts';
import { renderRecipe } from '../synth/render.ts';
import { addEcho, addReverb } from '../synth/reverb.ts';
import { fromDecibels, mixInto, type Random, type Stereo, seeded, silence } from '../synth/signal.ts';
import { hzOf } from './harmony.ts';
import { readScore, type ScoreNote } from './score.ts';
import type { Song, SongPart } from './song.ts';

const LOUDNESS = -15;
/** Long enough for the last cymbal and its reverberation to die. */
const TAIL_SECONDS = 5;
const ECHO_STEPS = 3;
/** Notes end this fraction of a sixteenth early, so that repeated notes stay distinct. */
const NOTE_GAP = 0.2;

/** Mixes a track's notes into the dry mix and the reverb and echo sends. */
class Mixer {
  readonly mix: Stereo;
  readonly reverb: Float32Array;
  readonly echo: Float32Array;
  private readonly rate: number;
  private readonly stepSeconds: number;
  /** Cache of rendered notes: a song has thousands, but few different ones. */
  private readonly rendered = new Map<SongPart, Map<string, Stereo>>();
  private readonly random: Random = seeded('touch');

  constructor(length: number, rate: number, stepSeconds: number) {
    this.mix = silence(length);
    [this.reverb, this.echo] = silence(length);
    this.rate = rate;
    this.stepSeconds = stepSeconds;
  }

  play({ part, pitches, steps, strength }: ScoreNote, start: number): void {
    const { level = 0, pan = 0, reverb, echo } = part;
    const humanize = 1 - 0.12 * this.random();
    const gain = (strength * humanize * fromDecibels(level)) / Math.sqrt(pitches.length || 1);
    for (const pitch of pitches.length > 0 ? pitches : [undefined]) {
      const [left, right] = this.note(part, pitch, steps);
      mixInto(this.mix[0], left, start, gain * Math.sqrt(1 - pan));
      mixInto(this.mix[1], right, start, gain * Math.sqrt(1 + pan));
      if (reverb) mixInto(this.reverb, left, start, gain * reverb);
      if (echo) mixInto(this.echo, right, start, gain * echo);
    }
  }

  private note(part: SongPart, pitch: number | undefined, steps: number): Stereo {
    const notes = this.rendered.get(part) ?? new Map<string, Stereo>();
    const key = `${pitch}:${steps}`;
    const note = pitch === undefined ? undefined : { hz: hzOf(pitch), seconds: (steps - NOTE_GAP) * this.stepSeconds };
    const sound = notes.get(key) ?? renderRecipe(part.instrument, this.rate, key, note);
    this.rendered.set(part, notes.set(key, sound));
    return sound;
  }
}

/** Renders a song as one loop. The tail past its end is mixed into its start, so that it loops seamlessly. */
export function renderSong(song: Song, rate: number): Stereo {
  const { notes, steps } = readScore(song);
  const stepSeconds = 60 / song.bpm / 4;
  const length = Math.round(steps * stepSeconds * rate);
  const mixer = new Mixer(length + TAIL_SECONDS * rate, rate, stepSeconds);
  for (const scoreNote of notes) {
    const swung = scoreNote.step + (scoreNote.step % 2) * (song.swing ?? 0);
    mixer.play(scoreNote, Math.round(swung * stepSeconds * rate));
  }
  addEcho(mixer.mix, mixer.echo, rate, ECHO_STEPS * stepSeconds);
  addReverb(mixer.mix, mixer.reverb, rate, song.reverbSeconds);

  for (const samples of mixer.mix) mixInto(samples, samples.subarray(length), 0, 1);
  const loop: Stereo = [mixer.mix[0].subarray(0, length), mixer.mix[1].subarray(0, length)];
  setLoudness(loop, rate, length / rate, LOUDNESS);
  limit(loop, rate, true);
  return loop;
}
