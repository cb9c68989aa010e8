import type { AppContext } from '../../app/context.ts';
import type { Fight } from '../../app/fight/controller.ts';
import type { Device } from '../../input/device.ts';
import { playableSlots } from '../../lab/training/dummy/recordings.ts';
import { placeAskedBy } from '../../lab/training/reset-positions.ts';
import { TrainingRoom } from '../../lab/training/room.ts';
import type { TrainingStorage } from '../../lab/training/settings.ts';
import { TimeControls } from '../../lab/training/time-controls.ts';
import { actionOf, TOOLS, type TrainingTool } from './tool-names.ts';

/** Ticks for which a tool's feedback message is shown. */
const FEEDBACK_TICKS = 150;

/** A key or button that is also bound to a fight action does not trigger a training tool. */
function isBoundToFight(device: Device, action: string, devices: readonly Device[]): boolean {
  const sharing = devices.filter(({ controlValues: reading }) => reading === device.controlValues);
  const fightActions = device.controls.actions.filter(({ bits }) => bits !== 0);
  return device
    .boundTo(action)
    .some((control) => sharing.some((each) => fightActions.some(({ id }) => each.boundTo(id).includes(control))));
}

/** One match of training. It joins the room to the fight on screen and to the player's controls. */
export class TrainingSession {
  readonly room: TrainingRoom;
  readonly timeControls: TimeControls;
  /** Tools that a finger or the mouse is holding down. */
  readonly heldTools = new Set<TrainingTool>();
  /** A brief message from the last tool used, such as "State 1 saved". */
  feedback = '';
  /** Both players' words for the tick being stepped. */
  words: readonly [number, number] = [0, 0];
  private readonly app: AppContext;
  private readonly fight: Fight;
  private readonly openMenu: () => void;
  private feedbackAge = 0;
  private wasRecording = false;

  constructor(app: AppContext, fight: Fight, storage: TrainingStorage, openMenu: () => void) {
    this.app = app;
    this.fight = fight;
    this.openMenu = openMenu;
    this.room = new TrainingRoom(fight.match, storage, () => fight.jump());
    this.timeControls = new TimeControls(this.room, () => fight.step());
  }

  /** Handles the tools' inputs, and returns the match's speed for this tick of the game loop. */
  tick(): number {
    const { app, room, heldTools } = this;
    if (this.feedbackAge++ === FEEDBACK_TICKS) this.feedback = '';
    for (const tool of TOOLS) if (this.anyDevice(tool, 'wasPressed')) this.use(tool);
    this.fight.presenter.view.options.boxes = room.storage.settings.show_boxes;
    // A recording also ends by itself, at its length limit.
    if (this.wasRecording && !room.activeRecording) this.endRecording(true);
    const isDown = (tool: TrainingTool): boolean => heldTools.has(tool) || this.anyDevice(tool, 'isDown');
    const speed = this.timeControls.tick(app.input.word(0), isDown('rewind'), isDown('step'));
    return app.screens.isEmpty ? speed : 0;
  }

  prepare(): number {
    this.words = this.room.prepare(this.timeControls.takeWord());
    return this.words[0];
  }

  use(tool: TrainingTool): void {
    const { room, timeControls } = this;
    const { state_slot } = room.storage.settings;
    if (tool === 'reset') {
      const asked = placeAskedBy(this.app.input.word(0));
      if (asked.place) room.storage.change(asked);
      room.reset();
    } else if (tool === 'record') this.record();
    else if (tool === 'play') this.play();
    else if (tool === 'save') {
      room.saveState();
      this.showFeedback(`State ${state_slot} saved`);
    } else if (tool === 'load') this.showFeedback(`State ${state_slot} ${room.loadState() ? 'loaded' : 'is empty'}`);
    else if (tool === 'hold') timeControls.isPaused = !timeControls.isPaused;
    else if (tool === 'slow') timeControls.slowDown();
    else if (tool === 'menu') this.openMenu();
  }

  private anyDevice(tool: TrainingTool, test: 'wasPressed' | 'isDown'): boolean {
    const { sharedKeys, devices } = this.app.input;
    const action = actionOf(tool);
    return [sharedKeys, ...devices].some((device) => device[test](action) && !isBoundToFight(device, action, devices));
  }

  private showFeedback(feedback: string): void {
    this.feedback = feedback;
    this.feedbackAge = 0;
  }

  private record(): void {
    const { room } = this;
    if (room.activeRecording) {
      this.endRecording(room.stopRecording());
      return;
    }
    room.startRecording();
    this.wasRecording = true;
    this.timeControls.isPaused = false;
  }

  private endRecording(isKept: boolean): void {
    this.wasRecording = false;
    this.showFeedback(isKept ? `Recorded in slot ${this.room.storage.settings.slot}` : 'Nothing was recorded');
  }

  private play(): void {
    const { room } = this;
    const { storage } = room;
    const isPlaying = storage.settings.control === 'recordings' && !room.activeRecording;
    if (room.activeRecording) this.record();
    room.stopPlaying();
    if (isPlaying) storage.change({ control: 'stance' });
    else if (playableSlots(storage).length > 0) storage.change({ control: 'recordings' });
    else this.showFeedback(`Slot ${storage.settings.slot} is empty: record first`);
  }
}
