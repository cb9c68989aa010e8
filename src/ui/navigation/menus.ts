import type { MenuPress } from '../../input/menu-presses.ts';

interface OpenMenu {
  readonly root: HTMLElement;
  press(press: MenuPress): void;
  /** Puts the focus where it last was in this menu. */
  focus(): void;
}

/** The menus that are open. Only the newest takes presses and the focus. */
export class Menus {
  private readonly open: OpenMenu[] = [];

  /** Returns a function that removes the menu. */
  add(menu: OpenMenu): () => void {
    this.open.push(menu);
    this.activateNewest();
    return () => {
      this.open.splice(this.open.indexOf(menu), 1);
      // The menu beneath can take the focus only once the page has been redrawn.
      queueMicrotask(() => this.activateNewest());
    };
  }

  /** Presses meant for one menu never spill into the one that it opens. */
  press(presses: readonly MenuPress[]): void {
    const newest = this.open.at(-1);
    for (const press of presses) if (this.open.at(-1) === newest) newest?.press(press);
  }

  private activateNewest(): void {
    const newest = this.open.at(-1);
    for (const menu of this.open) menu.root.inert = menu !== newest;
    newest?.focus();
  }
}
