import type { AppContext } from '../../app/context.ts';
import type { Fight } from '../../app/fight/controller.ts';
import type { Device } from '../../input/device.ts';
import { playableSlots } from '../../lab/training/dummy/recordings.ts';
import { placeAskedBy } from '../../lab/training/places.ts';
import { Room } from '../../lab/training/room.ts';
import type { Locker } from '../../lab/training/settings.ts';
import { Transport } from '../../lab/training/transport.ts';
import { actionOf, TOOLS, type Tool } from './tool-names.ts';

/** Ticks for which a tool's answer is shown. */
const ANSWER_TICKS = 150;

/** A control that the player has given to a fight action is theirs, and works no tool. */
function isTaken(device: Device, action: string, devices: readonly Device[]): boolean {
  const sharing = devices.filter(({ reading }) => reading === device.reading);
  const fightActions = device.controls.actions.filter(({ bits }) => bits !== 0);
  return device
    .boundTo(action)
    .some((control) => sharing.some((each) => fightActions.some(({ id }) => each.boundTo(id).includes(control))));
}

/** One match of training. It joins the room to the fight on screen and to the player's controls. */
export class TrainingSession {
  readonly room: Room;
  readonly transport: Transport;
  /** Tools that a finger or the mouse is holding down. */
  readonly gripped = new Set<Tool>();
  /** What the last tool had to say, for a moment. */
  answer = '';
  /** Both players' words for the tick being stepped. */
  words: readonly [number, number] = [0, 0];
  private readonly app: AppContext;
  private readonly fight: Fight;
  private readonly openMenu: () => void;
  private answerAge = 0;
  private wasRecording = false;

  constructor(app: AppContext, fight: Fight, locker: Locker, openMenu: () => void) {
    this.app = app;
    this.fight = fight;
    this.openMenu = openMenu;
    this.room = new Room(fight.match, locker, () => fight.jump());
    this.transport = new Transport(this.room, () => fight.step());
  }

  /** Works the tools, and returns how many of the match's ticks this tick of the loop is worth. */
  tick(): number {
    const { app, room, gripped } = this;
    if (this.answerAge++ === ANSWER_TICKS) this.answer = '';
    for (const tool of TOOLS) if (this.finds(tool, 'wasPressed')) this.use(tool);
    this.fight.presenter.view.options.boxes = room.locker.settings.show_boxes;
    // A take also ends by itself, when it is full.
    if (this.wasRecording && !room.take) this.endTake(true);
    const isDown = (tool: Tool): boolean => gripped.has(tool) || this.finds(tool, 'isDown');
    const speed = this.transport.tick(app.input.word(0), isDown('rewind'), isDown('step'));
    return app.screens.isEmpty ? speed : 0;
  }

  prepare(): number {
    this.words = this.room.prepare(this.transport.takeWord());
    return this.words[0];
  }

  use(tool: Tool): void {
    const { room, transport } = this;
    const { state_slot } = room.locker.settings;
    if (tool === 'reset') {
      const asked = placeAskedBy(this.app.input.word(0));
      if (asked.place) room.locker.change(asked);
      room.reset();
    } else if (tool === 'record') this.record();
    else if (tool === 'play') this.play();
    else if (tool === 'save') {
      room.saveState();
      this.say(`State ${state_slot} saved`);
    } else if (tool === 'load') this.say(`State ${state_slot} ${room.loadState() ? 'loaded' : 'is empty'}`);
    else if (tool === 'hold') transport.isHeld = !transport.isHeld;
    else if (tool === 'slow') transport.slowDown();
    else if (tool === 'menu') this.openMenu();
  }

  private finds(tool: Tool, test: 'wasPressed' | 'isDown'): boolean {
    const { sharedKeys, devices } = this.app.input;
    const action = actionOf(tool);
    return [sharedKeys, ...devices].some((device) => device[test](action) && !isTaken(device, action, devices));
  }

  private say(answer: string): void {
    this.answer = answer;
    this.answerAge = 0;
  }

  private record(): void {
    const { room } = this;
    if (room.take) {
      this.endTake(room.stopRecording());
      return;
    }
    room.startRecording();
    this.wasRecording = true;
    this.transport.isHeld = false;
  }

  private endTake(isKept: boolean): void {
    this.wasRecording = false;
    this.say(isKept ? `Recorded in slot ${this.room.locker.settings.slot}` : 'Nothing was recorded');
  }

  private play(): void {
    const { room } = this;
    const { locker } = room;
    const isPlaying = locker.settings.control === 'recordings' && !room.take;
    if (room.take) this.record();
    room.stopPlaying();
    if (isPlaying) locker.change({ control: 'stance' });
    else if (playableSlots(locker).length > 0) locker.change({ control: 'recordings' });
    else this.say(`Slot ${locker.settings.slot} is empty: record first`);
  }
}
