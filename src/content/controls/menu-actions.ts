/** The actions that the menus are built on. */
export const MENU_ACTIONS = [
  'menu_up',
  'menu_down',
  'menu_left',
  'menu_right',
  'menu_confirm',
  'menu_back',
  'menu_swap',
  'menu_controls',
  'pause',
] as const;
export type MenuAction = (typeof MENU_ACTIONS)[number];
