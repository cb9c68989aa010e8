format: 1
name: Stance
forms:
  upright:
    moves:
      enter: { input: 22S, frames: { startup: 6, active: 1, recovery: 4 }, script: [change_form: crane] }
  crane:
    movement: { walk: 1.5, walk_back: 1.5 }
    moves:
      peck: { input: 5L, frames: { startup: 5, active: 3, recovery: 9 }, hitbox: { x: [20, 140], y: [90, 150] } }
effects:
  - { name: Toppled, form: crane, trigger: was_hit, script: [change_form: upright] }
