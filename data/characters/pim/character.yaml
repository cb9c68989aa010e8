format: 1
name: Pim
title: The Yard Apprentice
bio: Borrowed a dockyard loader called Kettle and never gave it back. Runs hot.
order: 4
stage: foundry
include:
  - mech.yaml
  - pilot.yaml
  - systems.yaml
  - look.yaml
  - mech-look.yaml
  - mech-animations.yaml
  - pilot-look.yaml
  - pilot-animations.yaml
  - runaway.yaml
  - super.yaml

health: 950
repairs: 2

forms:
  mech:
    name: Kettle
    body: { width: 92, height: 204, crouch_height: 146 }
    movement:
      walk: 3.1
      walk_back: 2.4
      run: 7
      backdash: { distance: 85, ticks: 24 }
      pre_jump: 5
      jump_forward: 4.4
      landing: 4
  pilot:
    name: Pim
    body: { width: 48, height: 142, crouch_height: 98 }
    movement:
      walk: 4.8
      walk_back: 3.8
      dash: { distance: 130, ticks: 16 }
      pre_jump: 3
      air_jumps: 1
      air_block: true
    stats: { damage_taken: 1150, meter_gain: 1400 }

groups:
  normal:
    overrides:
      counter: { damage_bonus: 200, extra_hitstun: 2 }
      punish: { damage_bonus: 200, extra_hitstun: 4 }
  light:
    repeat: 2
    cancels: [{ into: [light, special, super] }]
  special:
    type: special
    weight: heavy
    chip: 12
    meter: { hit: 50, whiff: 10 }
  weapon:
    group: special
    effects: [{ trigger: move, add_status: { id: heat, target: self } }]
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

quotes:
  - Did you see that? Kettle, did you see what we did?
  - That smoke is normal. Mostly normal.
  - I can knock those dents out for you. Mates' rates!
ending:
  - >-
    The yard foreman was waiting at the gate with a bill for one loader, nine walls and a crane. Pim handed over the
    prize money. It covered the walls.
  - >-
    He walked twice round Kettle, tapping the welds, and asked who had taught her to vent a boiler like that. Nobody,
    said Pim. He tore up the rest of the bill.
  - The sign over the shed now reads Pim and Kettle, Repairs. The tea is always ready.
