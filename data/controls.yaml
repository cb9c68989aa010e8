# The game's actions and their default bindings.
#
# keys1, keys2  the two halves of the keyboard, as KeyboardEvent codes or Mouse0 to Mouse4
# keys          keys that belong to neither half
# pad           pads with the standard layout, and those in pads.yaml: button0, axis0-, axis0+ and so on
# stick         other pads and arcade sticks, which may also have hat_up, hat_down, hat_left and hat_right
format: 1

actions:
  up:
    name: Jump
    category: movement
    holds: up
    keys1: KeyW
    keys2: ArrowUp
    pad: &pad_up [button12, axis1-]
    stick: &stick_up [hat_up, axis1-]
  down:
    name: Crouch
    category: movement
    holds: down
    keys1: KeyS
    keys2: ArrowDown
    pad: &pad_down [button13, axis1+]
    stick: &stick_down [hat_down, axis1+]
  left:
    name: Left
    category: movement
    holds: left
    keys1: KeyA
    keys2: ArrowLeft
    pad: &pad_left [button14, axis0-]
    stick: &stick_left [hat_left, axis0-]
  right:
    name: Right
    category: movement
    holds: right
    keys1: KeyD
    keys2: ArrowRight
    pad: &pad_right [button15, axis0+]
    stick: &stick_right [hat_right, axis0+]

  light: { name: Light, category: attack, holds: L, keys1: KeyF, keys2: Comma, pad: button2, stick: button0 }
  medium: { name: Medium, category: attack, holds: M, keys1: KeyG, keys2: Period, pad: button3, stick: button3 }
  heavy: { name: Heavy, category: attack, holds: H, keys1: KeyH, keys2: Slash, pad: button5, stick: button5 }
  special: { name: Special, category: attack, holds: S, keys1: KeyR, keys2: KeyK, pad: button0, stick: button1 }
  enhance: { name: Enhanced, category: attack, holds: E, keys1: KeyT, keys2: KeyL, pad: button1, stick: button2 }
  phase:
    name: Phase
    category: attack
    holds: Z
    keys1: KeyB
    keys2: KeyJ
    pad: button7
    stick: button7
    # It gives way to a player's or an author's binding, and then takes the first of these that is free.
    spare: { keys1: [KeyE, KeyQ, KeyZ], keys2: [KeyO, KeyI, KeyU] }

  throw: { name: Throw, category: macro, holds: [L, M], keys1: KeyY, keys2: Semicolon, pad: button4, stick: button4 }
  # Breaks a throw, and gets up early from a knockdown.
  tech: { name: Tech, category: macro, holds: [L, M, H], keys1: KeyV, keys2: KeyM, pad: button6, stick: button6 }

  # These cannot be rebound, so that no binding can lock a player out of the menus.
  menu_up: { name: Up, category: menu, rebind: false, keys1: KeyW, keys2: ArrowUp, pad: *pad_up, stick: *stick_up }
  menu_down:
    { name: Down, category: menu, rebind: false, keys1: KeyS, keys2: ArrowDown, pad: *pad_down, stick: *stick_down }
  menu_left:
    { name: Left, category: menu, rebind: false, keys1: KeyA, keys2: ArrowLeft, pad: *pad_left, stick: *stick_left }
  menu_right:
    { name: Right, category: menu, rebind: false, keys1: KeyD, keys2: ArrowRight, pad: *pad_right, stick: *stick_right }
  menu_confirm:
    name: Confirm
    category: menu
    rebind: false
    keys: [Enter, NumpadEnter]
    keys1: [KeyF, Space]
    keys2: Comma
    pad: button0
    stick: [button0, button1]
  menu_back:
    name: Back
    category: menu
    rebind: false
    keys: [Escape, Backspace]
    keys1: KeyG
    keys2: Period
    pad: button1
    stick: button2
  menu_swap: { name: Swap sides, category: menu, rebind: false, keys: KeyX, pad: button2, stick: button4 }
  menu_controls: { name: Controls, category: menu, rebind: false, keys: KeyC, pad: button3, stick: button3 }
  # In full screen the browser keeps Escape for itself.
  pause: { name: Pause, category: menu, rebind: false, keys: [Escape, Backspace], pad: button9, stick: button9 }

  # Training's tools. One whose control a player has given to a fight action is left to the on-screen buttons.
  training_reset: { name: Reset, category: menu, keys: Digit1, pad: button8, stick: button8 }
  training_record: { name: Record, category: menu, keys: Digit2, pad: button10, stick: button10 }
  training_play: { name: Play, category: menu, keys: Digit3, pad: button11, stick: button11 }
  training_save: { name: Save state, category: menu, keys: Digit4 }
  training_load: { name: Load state, category: menu, keys: Digit5 }
  training_hold: { name: Hold time, category: menu, keys: Digit6, pad: axis3- }
  training_rewind: { name: Rewind, category: menu, keys: Digit7, pad: axis2- }
  training_step: { name: Step, category: menu, keys: Digit8, pad: axis2+ }
  training_slow: { name: Slow motion, category: menu, keys: Digit9, pad: axis3+ }
  training_menu: { name: Training menu, category: menu, keys: Digit0 }
  tutorial_skip: { name: Skip, category: menu, rebind: false, keys: KeyN, pad: button8, stick: button8 }

# Analogue bindings of these actions are read together, as one stick with eight equal sectors.
axes:
  move: { name: Movement, x: [left, right], y: [up, down], dead_zone: 0.35 }
  menu: { name: Menu cursor, x: [menu_left, menu_right], y: [menu_up, menu_down], dead_zone: 0.6 }
