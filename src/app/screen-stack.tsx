import { type ComponentChildren, render } from 'preact';
import { SCREEN_CONTEXT, type ScreenContext } from '../ui/screen-context.ts';
import { Notices } from '../ui/widgets/notices.tsx';
import type { Notifications } from './notifications.ts';

/** Called whenever the screens are redrawn, so it shows things as they then are. */
type Draw = () => ComponentChildren;

interface ScreenOptions {
  /** Whether the fight behind it goes on. */
  readonly isLive?: boolean;
  /** Whether it waits for the player however long they take, so that a feature may open a question over it. */
  readonly canWait?: boolean;
}

export interface OpenScreen {
  isTop(): boolean;
  close(): void;
}

/** The stack of open screens, of which the newest is shown. */
export class ScreenStack {
  private stack: ({ readonly key: number; readonly draw: Draw } & Required<ScreenOptions>)[] = [];
  private opened = 0;
  private readonly host: HTMLElement;
  private readonly shell: ScreenContext;
  private readonly notices: Notifications;
  private readonly overlay: Draw;

  /** `overlay` is drawn when no screen is open. */
  constructor(host: HTMLElement, shell: ScreenContext, notices: Notifications, overlay: Draw) {
    this.host = host;
    this.shell = shell;
    this.notices = notices;
    this.overlay = overlay;
  }

  get isEmpty(): boolean {
    return this.stack.length === 0;
  }

  /** Whether the fight behind is running. */
  get isLive(): boolean {
    return this.stack.at(-1)?.isLive ?? true;
  }

  /** Whether a question may be opened over the screen in front. */
  get canWait(): boolean {
    return this.stack.at(-1)?.canWait ?? false;
  }

  push(draw: Draw, options?: ScreenOptions): void {
    this.open(draw, options);
  }

  /** Pushes a screen that its owner will close, whatever has been opened over it by then. */
  open(draw: Draw, { isLive = false, canWait = false }: ScreenOptions = {}): OpenScreen {
    const screen = { key: this.opened++, draw, isLive, canWait };
    this.stack.push(screen);
    this.redraw();
    return {
      isTop: () => this.stack.at(-1) === screen,
      close: () => {
        this.stack = this.stack.filter((other) => other !== screen);
        this.redraw();
      },
    };
  }

  readonly pop = (): void => {
    this.stack.pop();
    this.redraw();
  };

  clear(): void {
    this.stack = [];
    this.redraw();
  }

  redraw(): void {
    render(
      <SCREEN_CONTEXT.Provider value={this.shell}>
        {this.isEmpty && this.overlay()}
        {this.stack.map(({ key, draw }, index) => (
          <div key={key} hidden={index < this.stack.length - 1}>
            {draw()}
          </div>
        ))}
        <Notices messages={this.notices.messages} inMenus={!this.isEmpty} />
      </SCREEN_CONTEXT.Provider>,
      this.host,
    );
  }
}
