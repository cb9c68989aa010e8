import { limit, setLoudness } from '../synth/loudness.ts';
import { renderRecipe } from '../synth/render.ts';
import { fromDecibels, mixInto, type Random, type Stereo, seeded, silence } from '../synth/signal.ts';
import { addEcho, addReverb } from '../synth/space.ts';
import { hzOf } from './harmony.ts';
import { readScore, type Stroke } from './score.ts';
import type { Part, Song } from './song.ts';

const LOUDNESS = -15;
/** Long enough for the last cymbal and its reverberation to die. */
const TAIL_SECONDS = 5;
const ECHO_STEPS = 3;
/** Notes end this share of a sixteenth early, so that repeated ones are heard apart. */
const BREATH = 0.2;

/** A track as it is being played into: the mix, and what is sent to each effect. */
class Desk {
  readonly mix: Stereo;
  readonly reverb: Float32Array;
  readonly echo: Float32Array;
  private readonly rate: number;
  private readonly stepSeconds: number;
  /** A song has thousands of notes, but few different ones. */
  private readonly rendered = new Map<Part, Map<string, Stereo>>();
  private readonly random: Random = seeded('touch');

  constructor(length: number, rate: number, stepSeconds: number) {
    this.mix = silence(length);
    [this.reverb, this.echo] = silence(length);
    this.rate = rate;
    this.stepSeconds = stepSeconds;
  }

  play({ part, pitches, steps, strength }: Stroke, start: number): void {
    const { level = 0, pan = 0, reverb, echo } = part;
    const touch = 1 - 0.12 * this.random();
    const gain = (strength * touch * fromDecibels(level)) / Math.sqrt(pitches.length || 1);
    for (const pitch of pitches.length > 0 ? pitches : [undefined]) {
      const [left, right] = this.note(part, pitch, steps);
      mixInto(this.mix[0], left, start, gain * Math.sqrt(1 - pan));
      mixInto(this.mix[1], right, start, gain * Math.sqrt(1 + pan));
      if (reverb) mixInto(this.reverb, left, start, gain * reverb);
      if (echo) mixInto(this.echo, right, start, gain * echo);
    }
  }

  private note(part: Part, pitch: number | undefined, steps: number): Stereo {
    const notes = this.rendered.get(part) ?? new Map<string, Stereo>();
    const key = `${pitch}:${steps}`;
    const note = pitch === undefined ? undefined : { hz: hzOf(pitch), seconds: (steps - BREATH) * this.stepSeconds };
    const sound = notes.get(key) ?? renderRecipe(part.instrument, this.rate, key, note);
    this.rendered.set(part, notes.set(key, sound));
    return sound;
  }
}

/** One turn of a song's loop. What rings on past the end is heard at the start, so there is no seam. */
export function renderSong(song: Song, rate: number): Stereo {
  const { strokes, steps } = readScore(song);
  const stepSeconds = 60 / song.bpm / 4;
  const length = Math.round(steps * stepSeconds * rate);
  const desk = new Desk(length + TAIL_SECONDS * rate, rate, stepSeconds);
  for (const stroke of strokes) {
    const swung = stroke.step + (stroke.step % 2) * (song.swing ?? 0);
    desk.play(stroke, Math.round(swung * stepSeconds * rate));
  }
  addEcho(desk.mix, desk.echo, rate, ECHO_STEPS * stepSeconds);
  addReverb(desk.mix, desk.reverb, rate, song.hall);

  for (const samples of desk.mix) mixInto(samples, samples.subarray(length), 0, 1);
  const loop: Stereo = [desk.mix[0].subarray(0, length), desk.mix[1].subarray(0, length)];
  setLoudness(loop, rate, length / rate, LOUDNESS);
  limit(loop, rate, true);
  return loop;
}
