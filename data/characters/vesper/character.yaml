format: 1
name: Vesper
title: Keeper of the Tide Clock
bio: Has held back one tide for forty years. Her blows arrive by appointment, and so does the sea.
order: 8
boss: true
stage: tide-clock
include: [normals.yaml, specials.yaml, super.yaml, tide.yaml, look.yaml, flood-look.yaml, animations.yaml]

health: 1120
body: { width: 62, height: 188, crouch_height: 126 }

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
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

quotes:
  - You were exactly on time. I had put you down for a quarter past.
  - I have kept the sea waiting for forty years. You were no trouble.
  - Mind the stairs as you go. The lower ones are under water.
ending:
  - >-
    Forty years ago a boat was late over the bar, and Vesper put her hand on the pendulum. Only until it is in, she
    said. She had wound every other tide since, and kept that one behind the dial.
  - >-
    Now nobody was left who could make her let go, and she found that she had been hoping for somebody. She had the
    quays cleared, climbed the tower, and lifted her hand.
  - >-
    The water rose to the top step and no further. On it came one small boat with its lamp still lit, and a voice
    calling up to ask if she had been waiting long.
