import type { Howl } from 'howler';
import { load } from './load.ts';
import type { Speakers } from './speakers.ts';
import { record } from './studio.ts';

/** At full volume the music still sits under the hits. */
const MIX = 0.5;
const WHILE_PAUSED = 0.35;
const WHILE_DUCKED = 0.25;
const QUICK_MS = 80;
const SLOW_MS = 500;

interface Deck {
  readonly howl: Howl;
  /** Howler's id, once it is playing. */
  voice?: number;
}

function fadeTo({ howl, voice }: Deck, volume: number, milliseconds: number): void {
  if (voice === undefined) return;
  const from = howl.volume(voice) as number;
  // Howler never finishes a fade that has nowhere to go.
  if (from === volume) howl.volume(volume, voice);
  else howl.fade(from, volume, milliseconds, voice);
}

/** Loops one track at a time. */
export class Jukebox {
  private readonly speakers: Speakers;
  /** Tracks made so far. Only the one playing is kept decoded, which takes twice the memory. */
  private readonly files = new Map<string, Blob>();
  private track: string | undefined;
  private deck: Deck | undefined;
  private cancelRecording: (() => void) | undefined;
  private volume = 1;
  private paused = false;
  private duckTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(speakers: Speakers) {
    this.speakers = speakers;
  }

  choose(track: string | undefined): void {
    if (track === this.track) return;
    this.track = track;
    this.cancelRecording?.();
    this.eject();
    if (track === undefined) return;
    const insert = (file: Blob): void => {
      this.files.set(track, file);
      if (track !== this.track || this.deck) return;
      this.deck = { howl: load(file, `"${track}"`, true).once('load', () => this.start()) };
    };
    const file = this.files.get(track);
    if (file) insert(file);
    else this.cancelRecording = record({ track, rate: this.speakers.rate }, (made) => insert(made.file));
  }

  /** Starts the chosen track if it is ready and sound is allowed. */
  start(): void {
    const { deck } = this;
    if (!deck || deck.voice !== undefined || deck.howl.state() !== 'loaded' || !this.speakers.live) return;
    deck.howl.volume(0);
    deck.voice = deck.howl.play();
    this.settle(QUICK_MS);
  }

  setVolume(volume: number): void {
    this.volume = volume;
    this.settle(QUICK_MS);
  }

  setPaused(paused: boolean): void {
    this.paused = paused;
    this.settle(SLOW_MS);
  }

  duck(seconds: number): void {
    clearTimeout(this.duckTimer);
    this.duckTimer = setTimeout(() => {
      this.duckTimer = undefined;
      this.settle(SLOW_MS);
    }, seconds * 1000);
    this.settle(QUICK_MS);
  }

  private settle(milliseconds: number): void {
    const share = this.duckTimer === undefined ? (this.paused ? WHILE_PAUSED : 1) : WHILE_DUCKED;
    if (this.deck) fadeTo(this.deck, this.volume * MIX * share, milliseconds);
  }

  private eject(): void {
    const { deck } = this;
    if (!deck) return;
    this.deck = undefined;
    fadeTo(deck, 0, SLOW_MS);
    setTimeout(() => deck.howl.unload(), SLOW_MS);
  }
}
