format: 1
name: Bollard
title: The Salvage King
bio: Raised wrecks by hand until the harbour ran out of them. Slow to arrive, hard to move.
order: 2
stage: harbour
include: [normals.yaml, specials.yaml, look.yaml, animations.yaml, super.yaml]

health: 1160
guard: 1150
body: { width: 88, height: 208, crouch_height: 142 }
movement:
  walk: 3.2
  walk_back: 2.2
  dash: { distance: 105, ticks: 20 }
  backdash: { distance: 75, ticks: 25 }
  pre_jump: 5
  jump_speed: 19
  jump_forward: 4.2
  jump_back: 3.4

groups:
  normal:
    overrides:
      counter: { damage_bonus: 200, extra_hitstun: 2 }
      punish: { damage_bonus: 200, extra_hitstun: 4 }
  light:
    repeat: 2
    damage: 40
    cancels: [{ into: [light, special, super] }]
  special:
    type: special
    weight: heavy
    chip: 18
    meter: { hit: 60, whiff: 10 }
    overrides:
      counter: { damage_bonus: 200 }
      punish: { damage_bonus: 200 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

quotes:
  - Stay down. I'll raise you when the tide turns.
  - I have lifted anchors with more fight in them.
  - No hard feelings. Anything that sinks can be mended.
ending:
  - >-
    They offered him the purse, the belt and a statue. Bollard asked how much the statue weighed, and lost interest.
  - >-
    He spent the winnings on chain. At the lowest tide of the year he walked out past the harbour mouth, to the one
    wreck he had never dared to touch: his father's ferry.
  - She runs twice a day now. When the engine fails, he tows her.
