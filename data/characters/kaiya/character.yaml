format: 1
name: Kaiya
title: The Storm Courier
bio: Outruns the weather across the harbour roofs. Has an answer for every range.
order: 1
include: [normals.yaml, specials.yaml, look.yaml, animations.yaml]

health: 1000
body: { width: 60, height: 175, crouch_height: 118 }
movement: { walk: 4.2, walk_back: 3.2 }

groups:
  normal:
    overrides:
      counter: { damage_bonus: 200, extra_hitstun: 2 }
      punish: { damage_bonus: 200, extra_hitstun: 4 }
  light:
    repeat: 3
    cancels: [{ into: [light, special, super] }]
  special:
    type: special
    weight: heavy
    chip: 12
    meter: { hit: 50, whiff: 12 }
    overrides:
      counter: { damage_bonus: 200 }
      punish: { damage_bonus: 200 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }
