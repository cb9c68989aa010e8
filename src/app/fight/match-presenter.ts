import type { Sound } from '../../audio/sound.ts';
import type { Match } from '../../core/match.ts';
import type { InputDevices } from '../../input/input-devices.ts';
import type { FightView } from '../../render/fight-view.ts';
import { rumble } from './rumble.ts';

/** Where a match is heard and felt. */
export interface Feedback {
  readonly sound: Sound;
  readonly input: InputDevices;
}

/** Turns the ticks of a match into pictures, sound and rumble. It never changes the match. */
export class MatchPresenter {
  readonly view: FightView;
  private readonly feedback: Feedback | undefined;

  /** Without `feedback`, the match is only seen, as the one behind the title is. */
  constructor(view: FightView, feedback: Feedback | undefined) {
    this.view = view;
    this.feedback = feedback;
  }

  /** Presents the tick that has just been stepped. */
  present(match: Match): void {
    const { view, feedback } = this;
    view.tick(match);
    if (!feedback) return;
    feedback.sound.playTick(match, view.footfallOf);
    rumble(match, feedback.input);
  }

  /** Starts afresh from the match as it stands, after it has jumped in time. */
  cut(match: Match): void {
    this.view.cut(match);
    this.feedback?.sound.resetHistory();
  }
}
