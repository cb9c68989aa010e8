import { vi } from 'vitest';

class Param {
  constructor(value) {
    this.value = value;
  }
  cancelScheduledValues() {}
  setValueAtTime() {}
  /** A fade ends at once. */
  linearRampToValueAtTime(value) {
    this.value = value;
  }
}

class Node {
  constructor(context, options = {}) {
    Object.assign(this, options, { context, gain: new Param(options.gain ?? 1) });
  }
  connect(next) {
    this.next = next;
    return next;
  }
}

/** Replaces Web Audio and the page with stand-ins. `sources` lists what was started, and `allows` lets sound run. */
export function fakeAudio() {
  const browser = { allows: true, contexts: [], sources: [], window: new EventTarget(), document: new EventTarget() };
  const globals = {
    window: browser.window,
    document: browser.document,
    navigator: {},
    GainNode: Node,
    StereoPannerNode: Node,
    DynamicsCompressorNode: Node,
    WaveShaperNode: Node,
    AudioContext: class extends EventTarget {
      state = browser.allows ? 'running' : 'suspended';
      sampleRate = 48_000;
      currentTime = 0;
      constructor() {
        super();
        browser.contexts.push(this);
      }
      async resume() {
        if (!browser.allows) return;
        this.state = 'running';
        this.dispatchEvent(new Event('statechange'));
      }
      async decodeAudioData(bytes) {
        return { channels: [new Uint8Array(bytes)] };
      }
    },
    AudioBuffer: class {
      constructor({ length, numberOfChannels }) {
        this.channels = Array.from({ length: numberOfChannels }, () => new Float32Array(length));
      }
      copyToChannel(samples, channel, start) {
        this.channels[channel].set(samples, start);
      }
    },
    AudioBufferSourceNode: class extends Node {
      start() {
        browser.sources.push(this);
      }
      stop() {
        this.isStopped = true;
      }
    },
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return browser;
}
